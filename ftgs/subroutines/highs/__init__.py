"""The one way to HiGHS: `native` uses the package highspy, and `web_assembly` the live page's own build."""

from collections.abc import Sequence
from typing import NamedTuple, Protocol

from ftgs.browser import IN_BROWSER
from ftgs.run import Run

# The feasibility jump has a fixed start-up cost, which dwarfs the whole solve of a small model.
OPTIONS = {"mip_rel_gap": 0, "mip_heuristic_run_feasibility_jump": False}
SOLVED, INFEASIBLE = (6, 7), (8, 9)
"""HiGHS's model statuses: empty or optimal, and infeasible or possibly so."""


class Outcome(NamedTuple):
    """The model status with which a solve ended, its objective, and the value of each column."""

    status: int
    objective: float
    values: list[float]


class Rows(NamedTuple):
    """Row r has the ``columns`` and ``weights`` from ``starts[r]`` on. Its sum has two limits."""

    lows: list[float]
    highs: list[float]
    starts: list[int]
    columns: list[int]
    weights: list[float]


class Model(Protocol):
    """A minimisation over columns between 0 and 1, which keeps its basis from one solve to the next."""

    def set_columns(self, costs: list[float], whole: list[int]) -> None:
        """Add columns until there is one for each cost. Those listed in ``whole`` must be 0 or 1."""

    def add_rows(self, rows: Rows) -> None:
        """Append the rows."""

    def delete_rows(self, rows: list[int]) -> None:
        """Take out the rows with these numbers, which are in order."""

    def solve(self, run: Run, *, is_linear: bool) -> Outcome:
        """Solve it, in the time that the run has left."""

    def row_sums(self) -> Sequence[float]:
        """Each row's sum in the last solution."""

    def row_duals(self) -> Sequence[float]:
        """Each row's dual in the last solution."""


def new_model() -> Model:
    """An empty model."""
    if IN_BROWSER:
        from ftgs.subroutines.highs.web_assembly import WebAssemblyModel

        return WebAssemblyModel()
    from ftgs.subroutines.highs.native import NativeModel

    return NativeModel()
