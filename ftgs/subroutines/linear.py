"""Build a linear or mixed-integer program row by row, and solve it with HiGHS."""

import math
from collections.abc import Iterable
from dataclasses import dataclass
from fractions import Fraction
from typing import Any

from highspy import Highs, HighsModelStatus

from ftgs.run import Run, Stopped
from ftgs.subroutines.tolerances import LARGEST_EXACT_COST

_NO_SOLUTION = (HighsModelStatus.kInfeasible, HighsModelStatus.kUnboundedOrInfeasible)
_SLACK = 1e-6


@dataclass(frozen=True, slots=True)
class Solution:
    """Optimal values by column, and the objective in the units that the costs came in."""

    values: list[float]
    objective: Fraction


class Program:
    """A minimisation. Columns are the numbers that `variable` returns.

    A linear program is solved by the simplex method, so its solution is a vertex. After more rows
    are added, the next `solve` starts from that vertex, which makes cutting planes cheap.
    """

    def __init__(self) -> None:
        self._costs: list[float] = []
        self._whole: list[int] = []
        self._new_rows: list[tuple[dict[int, float], float, float]] = []
        self._cut_floors: list[float] = []  # for each row that HiGHS has or will get; infinite unless a cut
        self._unit: float = 1
        self._highs: Any = Highs()
        self._highs.silent()
        self._highs.setOptionValue("mip_rel_gap", 0)
        # This heuristic has a fixed start-up cost, which dwarfs the whole solve of a small model.
        self._highs.setOptionValue("mip_heuristic_run_feasibility_jump", False)

    def variable(self, cost: float = 0, whole: bool = False) -> int:
        """A new column between 0 and 1."""
        if whole:
            self._whole.append(len(self._costs))
        self._costs.append(cost)
        return len(self._costs) - 1

    def require(
        self, terms: Iterable[tuple[int, float]], low: float = -math.inf, high: float = math.inf
    ) -> None:
        """Keep the sum of the (column, weight) terms between ``low`` and ``high``."""
        row: dict[int, float] = {}
        for column, weight in terms:
            row[column] = row.get(column, 0) + weight
        self._new_rows.append((row, low, high))
        self._cut_floors.append(math.inf)

    def cut(self, terms: Iterable[tuple[int, float]], low: float) -> None:
        """Require the sum to reach ``low``, until `drop_slack_cuts` finds that it does so anyway."""
        self.require(terms, low)
        self._cut_floors[-1] = low

    def drop_slack_cuts(self) -> None:
        """Forget the cuts that the last solution meets with room to spare. It stays optimal."""
        sums, floors = self._highs.getSolution().row_value, self._cut_floors
        slack = {row for row, total in enumerate(sums) if total > floors[row] + _SLACK}
        self._highs.deleteRows(len(slack), sorted(slack))
        self._cut_floors = [floor for row, floor in enumerate(floors) if row not in slack]

    def solve(self, run: Run) -> Solution | None:
        """An optimum, or None if the program is infeasible. Raises `Stopped` when the run should stop."""
        run.check()
        self._pass_columns()
        self._pass_rows()
        highs, left = self._highs, run.seconds_left()
        highs.setOptionValue("time_limit", math.inf if left is None else highs.getRunTime() + left)
        if self._whole:
            highs.cbMipInterrupt.subscribe(lambda event: event.interrupt(run.should_stop()))
        highs.run()
        highs.cbMipInterrupt.clear()
        status = highs.getModelStatus()
        if status in _NO_SOLUTION:
            return None
        if status not in (HighsModelStatus.kOptimal, HighsModelStatus.kModelEmpty):
            raise Stopped(highs.modelStatusToString(status))
        objective = Fraction(highs.getObjectiveValue()) * Fraction(self._unit)
        return Solution(list(highs.getSolution().col_value), objective)

    def _pass_columns(self) -> None:
        highs, count = self._highs, len(self._costs)
        if new := count - highs.getNumCol():
            highs.addVars(new, [0] * new, [1] * new)
            # HiGHS works with absolute tolerances, so large costs are scaled down.
            self._unit = max(1, max(map(abs, self._costs)) // LARGEST_EXACT_COST)
            highs.changeColsCost(count, list(range(count)), [cost / self._unit for cost in self._costs])
            highs.changeColsIntegrality(len(self._whole), self._whole, [1] * len(self._whole))

    def _pass_rows(self) -> None:
        starts: list[int] = []
        columns: list[int] = []
        weights: list[float] = []
        for row, _, _ in self._new_rows:
            starts.append(len(columns))
            columns += row
            weights += row.values()
        lows, highs = ([row[side] for row in self._new_rows] for side in (1, 2))
        self._highs.addRows(len(starts), lows, highs, len(columns), starts, columns, weights)
        self._new_rows = []
