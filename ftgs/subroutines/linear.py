"""Build a linear or mixed-integer program row by row, and solve it with HiGHS."""

import math
from collections.abc import Iterable
from dataclasses import dataclass
from fractions import Fraction
from typing import NamedTuple

from ftgs.run import Run, Stopped
from ftgs.subroutines.highs import INFEASIBLE, SOLVED, Rows, new_model
from ftgs.subroutines.tolerances import LARGEST_SOLVER_COST

_SLACK = 1e-6
_DUAL_UNIT = 2**60  # duals are rounded to whole multiples of its inverse


class _Row(NamedTuple):
    weights: dict[int, float]
    low: float
    high: float
    is_cut: bool = False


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
        self._rows: list[_Row] = []
        self._columns_passed = self._rows_passed = 0
        self._duals_hold = False
        self._unit: float = 1
        self._model = new_model()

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
        self._rows.append(_Row(row, low, high))
        self._duals_hold = False

    def cut(self, terms: Iterable[tuple[int, float]], low: float) -> None:
        """Require the sum to reach ``low``, until `drop_slack_cuts` finds that it does so anyway."""
        self.require(terms, low)
        self._rows[-1] = self._rows[-1]._replace(is_cut=True)

    def drop_slack_cuts(self) -> None:
        """Forget the cuts that the last solution meets with room to spare. It stays optimal."""
        solved = enumerate(zip(self._rows, self._model.row_sums(), strict=False))
        if slack := {place for place, (row, total) in solved if row.is_cut and total > row.low + _SLACK}:
            self._model.delete_rows(sorted(slack))
            self._rows = [row for place, row in enumerate(self._rows) if place not in slack]
            self._rows_passed -= len(slack)
            self._duals_hold = False

    def solve(self, run: Run) -> Solution | None:
        """An optimum, or None if the program is infeasible. Raises `Stopped` when the run should stop."""
        run.check()
        self._pass_columns()
        self._pass_rows()
        status, objective, values = self._model.solve(run, is_linear=not self._whole)
        self._duals_hold = status in SOLVED
        if status in INFEASIBLE:
            return None
        if status not in SOLVED:
            raise Stopped(f"HiGHS has ended with status {status}.")
        return Solution(values, Fraction(objective) * Fraction(self._unit))

    def proven_bound(self, run: Run) -> Fraction:
        """A bound on this linear program, which no rounding error can lift above its optimum.

        Any multiples of the rows may be taken off the costs, and the least that then remains is read
        off column by column. HiGHS only proposes the multiples. The sums are exact.
        """
        if not self._duals_hold:
            self.solve(run)
        total: int | Fraction = 0
        left = [_exactly(cost) * _DUAL_UNIT for cost in self._costs]
        for row, dual in zip(self._rows, self._model.row_duals(), strict=True):
            if dual and math.isfinite(side := row.low if dual > 0 else row.high):
                multiple = round(dual * _DUAL_UNIT) * int(self._unit)
                total += multiple * _exactly(side)
                for column, weight in row.weights.items():
                    left[column] -= multiple * _exactly(weight)
        return Fraction(total + sum(rest for rest in left if rest < 0), _DUAL_UNIT)

    def _pass_columns(self) -> None:
        if len(self._costs) > self._columns_passed:
            self._unit = max(1, max(map(abs, self._costs)) // LARGEST_SOLVER_COST)
            self._model.set_columns([cost / self._unit for cost in self._costs], self._whole)
            self._columns_passed = len(self._costs)

    def _pass_rows(self) -> None:
        new = self._rows[self._rows_passed :]
        rows = Rows([row.low for row in new], [row.high for row in new], [], [], [])
        for row in new:
            rows.starts.append(len(rows.columns))
            rows.columns.extend(row.weights)
            rows.weights.extend(row.weights.values())
        if new:
            self._model.add_rows(rows)
        self._rows_passed = len(self._rows)


def _exactly(number: float) -> int | Fraction:
    return int(number) if number == int(number) else Fraction(number)
