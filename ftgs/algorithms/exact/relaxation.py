"""The linear relaxation on HiGHS, and bounds from it that no rounding error can make untrue.

For any multipliers λ ≥ 0 of rows Ax ≥ 0, a solution x costs c·x ≥ (c − λA)·x, and the least that the
right side can be is read off column by column. HiGHS only proposes λ. The sum is then taken in whole
numbers, from costs that were rounded down, so a poor λ gives a weak bound and never a false one.
"""

import math
from dataclasses import dataclass
from fractions import Fraction

import numpy as np
from numpy.typing import NDArray
from scipy.sparse import csr_array, vstack

from ftgs.algorithms.exact.model import Model, Point
from ftgs.run import Run
from ftgs.subroutines.highs import INFEASIBLE, SOLVED
from ftgs.subroutines.highs.native import checked, new_solver, run_solver

Limits = tuple[NDArray[np.int8], NDArray[np.int8]]
"""The least and the greatest value of each column."""

_BITS = 44  # of the amount still to be spent, in the whole numbers of a proof
_SOLVER_UNIT = 2.0**28  # HiGHS sees those numbers divided by this
_FAINT = 2**16
_LARGEST_SUM = 2.0**62
_MOST_IDLE_SOLVES = 5
_FEWEST_ROWS_DROPPED = 30
# Not "threads": HiGHS refuses to run if an earlier solve in the process had another number.
_OPTIONS = {"presolve": "off", "solver": "simplex"}


@dataclass(frozen=True, slots=True)
class Relaxed:
    """A proven ``bound``, at most the cutoff, and the optimal ``point`` if HiGHS found one.

    ``limits`` hold every solution within the given ones that costs less than the cutoff.
    """

    bound: int
    point: Point | None
    limits: Limits
    exact: Fraction
    """The bound before it was rounded up to a possible cost."""
    blurred: bool = False
    """Whether the gap to the cutoff is too small for floating point to see beside the undecided costs."""


class Relaxation:
    """One linear program, whose rows and limits change while its basis is kept."""

    def __init__(self, model: Model, run: Run) -> None:
        self._model, self._run = model, run
        self._costs = np.array([cost // self._model.step for cost in model.costs], object)
        self._prices = np.zeros(len(model.costs), np.int64)
        self._paid, self._shift, self._priced_for_good = 0, 0, False
        self._columns = np.arange(len(model.costs), dtype=np.int32)
        self._highs = new_solver(**_OPTIONS)
        checked(self._highs.addVars(len(model.costs), np.zeros(len(model.costs)), np.ones(len(model.costs))))
        self._rows = model.equations[:0]
        self._idle = np.zeros(0, int)
        self.add(model.equations, 0)
        self.add(model.first_rows)
        self._equations, self._lasting = model.equations.shape[0], self._rows.shape[0]

    def add(self, rows: csr_array, most: float = math.inf) -> None:
        """Keep each row's sum between 0 and ``most``."""
        count = rows.shape[0]
        low, high = np.zeros(count), np.full(count, most)
        checked(self._highs.addRows(count, low, high, rows.nnz, rows.indptr, rows.indices, rows.data))
        self._rows = vstack([self._rows, rows], format="csr")
        self._idle = np.concatenate([self._idle, np.zeros(count, int)])

    def drop_idle_rows(self) -> csr_array | None:
        """Take out the added rows that have long been slack, if there are enough to be worth it."""
        idle = self._idle >= _MOST_IDLE_SOLVES
        idle[: self._lasting] = False
        if idle.sum() < _FEWEST_ROWS_DROPPED:
            return None
        checked(self._highs.deleteRows(idle.sum(), np.flatnonzero(idle)))
        dropped, self._rows, self._idle = self._rows[idle], self._rows[~idle], self._idle[~idle]
        return dropped

    def solve(self, limits: Limits, cutoff: int) -> Relaxed:
        """Bound the solutions within these limits. Only those below ``cutoff`` are of interest."""
        closed = Relaxed(cutoff, None, limits, Fraction(cutoff))
        low, high = limits
        ceiling = cutoff // self._model.step
        self._price(limits, ceiling)
        if self._paid >= ceiling:
            return closed
        # A proof of more than this many price units leaves no room for a cheaper solution.
        enough = _scaled(ceiling - 1 - self._paid, self._shift)
        highs = self._highs
        checked(highs.changeColsBounds(len(low), self._columns, low, high))
        run_solver(highs, self._run)
        self._run.check()
        point, status = None, int(highs.getModelStatus())
        if status in INFEASIBLE and self._refuted(limits):
            return closed
        solution = highs.getSolution()
        if status in SOLVED:
            point = np.array(solution.col_value)
            self._idle = np.where(self._rows @ point > 1e-6, self._idle + 1, 0)
        duals = np.array(solution.row_dual) if solution.dual_valid else np.zeros(len(self._idle))
        proven, reduced = self._prove(self._prices, duals * _SOLVER_UNIT, limits)
        if proven > enough:
            return closed
        free, room = low < high, min(enough - proven, 1 << 62)
        limits = (low | free & (-reduced > room), high & ~(free & (reduced > room)))
        exact = (self._paid + max(proven, 0) / Fraction(2) ** self._shift) * self._model.step
        return Relaxed(
            self._model.round_up(exact), point, limits, exact, room < _FAINT and not self._priced_for_good
        )

    def _price(self, limits: Limits, ceiling: int) -> None:
        """Scale the costs to what may still be spent, so that small ones count beside huge ones."""
        low, high = limits
        if ceiling.bit_length() <= _BITS // 2:
            if self._priced_for_good:
                return
            self._paid, costs = 0, self._costs
            self._priced_for_good = True
        else:
            self._paid, costs = self._costs[low == 1].sum(), np.where(low < high, self._costs, 0)
        left = max(1, ceiling - self._paid)
        self._shift = _BITS - left.bit_length()
        self._prices = np.array([_scaled(min(cost, left), self._shift) for cost in costs], np.int64)
        checked(self._highs.changeColsCost(len(low), self._columns, self._prices / _SOLVER_UNIT))

    def _refuted(self, limits: Limits) -> bool:
        """Whether HiGHS's ray proves that nothing is within the limits: it bounds a cost of 0 above 0."""
        status, exists, ray = self._highs.getDualRay()
        checked(status)
        if not exists or not ray.any():
            return False
        return self._prove(np.zeros_like(self._prices), ray * (2.0**_BITS / abs(ray).max()), limits)[0] > 0

    def _prove(
        self, prices: NDArray[np.int64], duals: Point, limits: Limits
    ) -> tuple[int, NDArray[np.int64]]:
        """The least value of (prices − duals × rows)·x within the limits, and that vector."""
        duals[self._equations :] = np.maximum(duals[self._equations :], 0)
        if not abs(duals).sum() * abs(self._rows.data).max() < _LARGEST_SUM:  # it might overflow
            duals = np.zeros_like(duals)
        reduced = prices - self._rows.T @ np.rint(duals).astype(np.int64)
        return sum((reduced * np.where(reduced > 0, *limits)).tolist()), reduced


def _scaled(amount: int, shift: int) -> int:
    """The amount times 2 to the power ``shift``, rounded down."""
    return amount << shift if shift >= 0 else amount >> -shift
