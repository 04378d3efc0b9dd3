"""Search small instances for the worst true ratio of an algorithm, or the widest integrality gap.

A search is any number of independent *climbs*. Each anneals an instance, shrinks the worst that it met,
proves that one's optimum, and draws it.
"""

import math
import time
from collections.abc import Callable
from dataclasses import dataclass, field, replace
from random import Random

from ftgs.algorithms import registry
from ftgs.errors import InputError
from ftgs.experiments.bad_cases.changes import USUAL_COST, Change, random_start, scaled_up, top_cost
from ftgs.experiments.bad_cases.drawing import MOST_DRAWN, drawn, renamed
from ftgs.experiments.bad_cases.scoring import Scored, Scorer
from ftgs.experiments.plan import check_groups
from ftgs.experiments.shrinking import shrink
from ftgs.layout import placed
from ftgs.model.instance import Instance, check_solvable
from ftgs.model.variant import Variant
from ftgs.problem import Problem
from ftgs.run import Options
from ftgs.verifier import verify
from ftgs.words import figure

FEWEST_VERTICES, MOST_VERTICES = 4, MOST_DRAWN
MOST_EDGES_AT_START = 120

_FIRST_VERTICES = 7  # of a random start; a structure is found while it is small, and then copied
_HOTTEST = 0.03
_PER_EDGE = 0.002  # what an edge must add to the ratio's logarithm to be worth reading
_SETTLE_EVERY = 400


@dataclass(frozen=True)
class BadCase:
    """An instance, what the algorithm pays on it (None if it fails), and the proven optimum.

    ``ratio`` is the true ratio, or in a search for the gap the optimum over ``lp_value``.
    """

    instance: Instance
    cost: float | None
    optimum: float
    guarantee: float | None
    ratio: float
    lp_value: float | None

    @property
    def badness(self) -> tuple[float, int, int]:
        """Greater for a worse ratio, and then for a smaller graph."""
        return self.ratio, -len(self.instance.vertices), -len(self.instance.edges)


@dataclass(frozen=True)
class Search:
    """What to look for. A climb tries ``steps`` changes, or as many as fit in ``seconds`` of computing.

    With ``gap``, it looks for the integrality gap of ``lp-rounding``'s LP. With a ``start``, every climb
    begins there, under that instance's own variant, and may keep its vertices even if they are too many.
    """

    algorithm: str
    variant: Variant = field(default_factory=Variant)
    options: Options = field(default_factory=Options)
    vertices: int = 12
    group_size: int = 2
    seed: int = 0
    steps: int = 4000
    seconds: float = math.inf
    gap: bool = False
    start: Instance | None = None

    def __post_init__(self) -> None:
        if self.gap and self.algorithm != "lp-rounding":
            raise InputError("The integrality gap is that of lp-rounding's LP. Choose that algorithm.")
        if self.start:
            _check_start(self.start)
        else:
            least = max(FEWEST_VERTICES, self.group_size + 1)
            if not least <= self.vertices <= MOST_VERTICES:
                allowed = f"allow {least} to {MOST_VERTICES} vertices"
                raise InputError(f"With groups of {self.group_size}, {allowed}.")
            check_groups(self.group_size, self.variant)
        first = self._first(Random(0))
        for slot in registry.choose(self.algorithm, first, first.variant).slots:
            registry.slot(slot).choose(Problem.of(first), getattr(self.options, slot))

    def climb(self, number: int) -> BadCase | None:
        """The same number gives the same case, unless time ran out. None if nothing was proven in time."""
        rng, scorer = Random(f"{self.seed} {number}"), Scorer(self.algorithm, self.options, self.gap)
        if not (first := scorer.score(self._first(rng))):
            return None
        found = _shrunk(self._annealed(first.settled(), scorer, rng), scorer, _timer(self.seconds / 2))
        if not found.proven:
            return None
        instance, result = found.instance if self.start else renamed(found.instance), found.result
        outcome = "fails" if result.cost is None else f"pays {figure(result.cost)}"
        subject = (
            f"The LP's value is {figure(result.lp_value or 0)}" if self.gap else f"{self.algorithm} {outcome}"
        )
        instance = replace(
            drawn(instance, rng) if len(instance.vertices) <= MOST_DRAWN else placed(instance),
            name="Integrality gap" if self.gap else f"Bad case for {self.algorithm}",
            description=f"{subject} where the optimum is {figure(found.least)}.",
        )
        return BadCase(instance, result.cost, found.least, result.guarantee, found.ratio, result.lp_value)

    def _first(self, rng: Random) -> Instance:
        if self.start:
            return scaled_up(self.start)
        size = min(self.vertices, max(_FIRST_VERTICES, 2 * self.group_size + 2))
        return random_start(self.variant, size, self.group_size, rng)

    def _annealed(self, current: Scored, scorer: Scorer, rng: Random) -> Scored:
        worst, is_over = current, _timer(self.seconds)
        most = max(self.vertices, len(current.instance.vertices))
        top = 2 * max(2 * USUAL_COST, top_cost(current.instance))
        # A change moves the ratio of a large graph less, so the heat that it can bear is lower.
        hottest = _HOTTEST * min(1, _FIRST_VERTICES / len(current.instance.vertices))
        for step in range(1, self.steps + 1):
            if worst.ratio == math.inf or is_over():
                break
            if step % _SETTLE_EVERY == 0:
                current = current.settled()
            if changed := Change(current.instance, current.witness, most, top, rng).outcome():
                more_edges = len(changed[0].edges) - len(current.instance.edges)
                slack = hottest * (1 - step / self.steps) * rng.expovariate(1) - _PER_EDGE * more_edges
                current = scorer.score(*changed, needed=current.ratio * math.exp(-slack)) or current
            worst = max(worst, current, key=lambda scored: (scored.ratio, -len(scored.instance.edges)))
        return worst.settled()


def _check_start(start: Instance) -> None:
    check_solvable(start)
    if len(start.edges) > MOST_EDGES_AT_START:
        raise InputError(
            f"This graph has {len(start.edges):,} edges. The search proves many optima, "
            f"so it can start from {MOST_EDGES_AT_START} at most."
        )
    if not (verdict := verify(start)).feasible:
        raise InputError(
            f"The search needs a start that has a solution. {next(iter(verdict.reasons.values()))}"
        )


def _shrunk(found: Scored, scorer: Scorer, is_over: Callable[[], bool]) -> Scored:
    """As simple as it can be made while the ratio does not fall."""

    def still_bad(smaller: Instance) -> bool:
        nonlocal found
        used = {(edge.source, edge.target) for edge in map(found.instance.edges.__getitem__, found.witness)}
        guess = [place for place, edge in enumerate(smaller.edges) if (edge.source, edge.target) in used]
        if scored := scorer.score(smaller, guess, found.ratio):
            found = scored
        return scored is not None

    shrink(found.instance, still_bad, should_stop=is_over)
    return found.settled()


def _timer(seconds: float) -> Callable[[], bool]:
    """Whether so many seconds of computing have passed, or on a busy machine four times that on the clock."""
    computed, clock = time.process_time() + seconds, time.perf_counter() + 4 * seconds
    return lambda: time.process_time() > computed or time.perf_counter() > clock
