"""What a visitor has chosen on the Compare page, and the tasks that this asks for."""

from dataclasses import dataclass, field
from functools import partial
from typing import Any

import streamlit as st

from explorer.app.ui.opened_row import open_row
from explorer.app.ui.widgets import bound
from explorer.comparison import variants
from explorer.session.workspace import Workspace
from explorer.tasks import Task
from ftgs.algorithms import registry
from ftgs.model.variant import CHOICES
from ftgs.run import Options

ALGORITHMS, VARIANTS = VIEWS = ("Algorithms", "Variants")
STEPS, FREE = LOOKS = ("Player", "Free view")
SOLVERS = ("exact", "local-search", "path-greedy")
"""The algorithms that fit every variant, slowest first."""

_EDGES_FOR_ALL = 1000


@dataclass
class Choices:
    """``wished`` are the algorithms switched on or off by hand; the rest follow the graph's size.

    ``look`` is the one of `LOOKS` in which an opened row fills the page.
    """

    view: str = ALGORITHMS
    measure: str = "Cost"
    seconds: int = 30
    wished: dict[str, bool] = field(default_factory=dict)
    solver: str | None = None
    more_endpoints: bool = False
    look: str = STEPS
    openings: int = 0

    def algorithms(self, workspace: Workspace) -> dict[str, bool]:
        """Each algorithm that fits, and whether it runs. On a large graph, only fast ones do unasked."""
        instance = workspace.instance
        fast = (registry.choose("auto", instance, instance.variant).name, "path-greedy")
        return {
            name: self.wished.get(name, not is_large(workspace) or name in fast)
            for name in registry.ALGORITHMS
            if not workspace.misfit(name)
        }

    def variant_solver(self, workspace: Workspace) -> str:
        """The one of `SOLVERS` that solves each variant."""
        return self.solver or SOLVERS[-1 if is_large(workspace) else 0]

    def tasks(self, workspace: Workspace) -> dict[str, Task]:
        """The rows of the table, by name."""
        if self.view == ALGORITHMS:
            names = [name for name, runs in self.algorithms(workspace).items() if runs]
            return {name: workspace.task(name, trace=False) for name in names}
        instance, solver = workspace.instance, self.variant_solver(workspace)
        endpoints = CHOICES["endpoints"] if self.more_endpoints else [instance.variant.endpoints]
        options = Options(prune=workspace.options.prune, seed=workspace.options.seed)
        return {
            name: Task(row, solver, options) for name, row in variants.instances(instance, endpoints).items()
        }

    def widget(self, name: str) -> dict[str, Any]:
        """Keywords for a widget that shows and sets one of the fields."""
        return bound(f"compare-{name}", getattr(self, name), partial(setattr, self, name))


def is_large(workspace: Workspace) -> bool:
    """Whether the slower algorithms should wait to be asked."""
    return len(workspace.instance.edges) > _EDGES_FOR_ALL


def current(workspace: Workspace) -> Choices:
    """This visitor's choices. Those that depend on the graph start afresh with another one."""
    chosen: Choices = st.session_state.setdefault("compare", Choices())
    if chosen.openings != workspace.openings:
        chosen.wished, chosen.solver, chosen.openings = {}, None, workspace.openings
        open_row(None)
    return chosen
