"""What a visitor has chosen on the Experiment page, and what has come of it."""

from collections.abc import Iterator
from concurrent.futures import Executor
from dataclasses import dataclass, field, replace
from functools import cache, partial
from typing import Any

import streamlit as st

from explorer import gallery
from explorer.app import connection
from explorer.app.experiment.background import Background
from explorer.app.ui.opened_row import open_row
from explorer.app.ui.widgets import bound
from explorer.jobs.sweep_workers import patience
from ftgs import InputError, Variant
from ftgs.experiments.bad_cases import BadCase, Search
from ftgs.experiments.plan import Plan, generated, parse_sizes
from ftgs.experiments.rows import Done, Row
from ftgs.experiments.running import run_plan
from ftgs.experiments.sources import Source, own_source
from ftgs.run import Options

SWEEP, SEARCH = VIEWS = ("Sweep", "Find a bad case")
GENERATED, OWN = INSTANCES = ("Generated", "Files and gallery")
BY_SIZE, BY_GUARANTEE = CHARTS = ("By size", "By guarantee")
RATIO, GAP = GOALS = ("Ratio", "Integrality gap")
RANDOM, EXPLORED = STARTS = ("Random graphs", "Explore's graph")
MOST_ROWS, LARGEST_SIZE = 5000, 5000

_INSTANCES_AHEAD = 16
_CLIMB_SECONDS, _RUN_SECONDS, _CLIMB_LIMIT = 10, 5, 150


@dataclass
class ExperimentState:
    """The widgets' values, then the latest sweep and search."""

    view: str = SWEEP
    instances: str = GENERATED
    graphs: list[str] = field(default_factory=list)
    uploads: dict[str, Source] = field(default_factory=dict)
    own_variants: bool = True
    families: list[str] = field(default_factory=lambda: ["planar"])
    sizes: str = "10, 20, 40"
    seeds: int = 5
    algorithms: list[str] = field(default_factory=lambda: ["primal-dual", "spider-cover", "path-greedy"])
    time_limit: int = 10
    groups: int | None = None
    group_size: int = 2
    variant: Variant = field(default_factory=Variant)
    prune: bool = False
    steiner: str | None = None
    chart: str = BY_SIZE
    table: str = "Summary"
    goal: str = RATIO
    start: str = RANDOM
    suspect: str = "primal-dual"
    vertices: int = 12
    climbs: int = 8
    seed: int = 0

    sweep: tuple[Plan, Background[Row]] | None = None
    search: tuple[Search, Background[BadCase | None]] | None = None

    def widget(self, name: str) -> dict[str, Any]:
        """Keywords for a widget that shows and sets one of the fields."""
        return bound(f"experiment-{name}", getattr(self, name), partial(setattr, self, name))

    def plan(self) -> Plan:
        """The sweep that the widgets describe. Raises `InputError`."""
        options = Options(self.steiner, prune=self.prune, time_limit=self.time_limit)
        if self.instances == OWN:
            plan = Plan.of(self._sources(), 1, self.algorithms, options)
        elif max(sizes := parse_sizes(self.sizes), default=0) > LARGEST_SIZE or len(sizes) > 20:
            raise InputError(f"This page takes 20 sizes of up to {LARGEST_SIZE:,}. For more, use ftgs sweep.")
        else:
            sources = generated(self.families, sizes, self.groups, self.group_size, self.variant)
            plan = Plan.of(sources, self.seeds, self.algorithms, options)
        if plan.rows > MOST_ROWS:
            raise InputError(
                f"That is {plan.rows:,} runs. This page takes {MOST_ROWS:,}; ftgs sweep has no limit."
            )
        return plan

    def _sources(self) -> Iterator[Source]:
        for name in self.graphs:
            source = self.uploads.get(name) or _network(name)
            if source.size > LARGEST_SIZE:
                raise InputError(
                    f"{name} has over {LARGEST_SIZE:,} vertices. For that, use ftgs sweep --files."
                )
            yield source if self.own_variants else replace(source, variant=self.variant)

    def upload(self, files: list[tuple[str, bytes]]) -> None:
        """Read the files and choose them. A file takes the place of an earlier one of its name."""
        read = {source.file: source for source in (own_source(*file, {}) for file in files)}
        self.uploads = {name: source for name, source in self.uploads.items() if name in self.graphs} | read
        self.graphs = list(dict.fromkeys([*self.graphs, *read]))

    def start_sweep(self) -> None:
        """Replace the last sweep. Raises `InputError`, and then keeps it."""
        plan = self.plan()
        if self.sweep:
            self.sweep[1].cancel()
        self.sweep = plan, Background(partial(_rows, plan), plan.rows, patience(plan))
        open_row(None)

    def start_search(self) -> None:
        """Replace the last search. Raises `InputError`, and then keeps it."""
        gap = self.goal == GAP
        search = Search(
            "lp-rounding" if gap else self.suspect,
            self.variant,
            Options(self.steiner, prune=self.prune, time_limit=_RUN_SECONDS),
            *(self.vertices, self.group_size, self.seed),
            seconds=_CLIMB_SECONDS,
            gap=gap,
            start=connection.current().instance if self.start == EXPLORED else None,
        )
        if self.search:
            self.search[1].cancel()
        self.search = search, Background(partial(_cases, search, self.climbs), self.climbs, _CLIMB_LIMIT)


def current() -> ExperimentState:
    """This visitor's experiment."""
    experiment: ExperimentState = st.session_state.setdefault("experiment", ExperimentState())
    return experiment


@cache
def _network(name: str) -> Source:
    return own_source(name, gallery.open_network(name), {})


def _rows(plan: Plan, executor: Executor, had: list[Row]) -> Iterator[Row]:
    done = Done(plan)
    for row in had:
        done.add(row)
    return run_plan(plan, executor, done, _INSTANCES_AHEAD)


def _cases(search: Search, climbs: int, executor: Executor, had: list[Any]) -> Iterator[BadCase | None]:
    return executor.map(search.climb, range(len(had), climbs))
