"""Calls to HiGHS that notice its errors, and that stop for a cancel, a time limit or Ctrl-C."""

import math
import signal
import threading
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from functools import partial
from typing import Any

from highspy import Highs, HighsStatus

from ftgs.errors import AlgorithmError
from ftgs.run import Run
from ftgs.subroutines.highs import OPTIONS, Outcome, Rows
from ftgs.subroutines.highs.apart import solve_apart

_MOST_NONZEROS_UNWATCHED = 3000  # of a linear program; so few take milliseconds
_MOST_NONZEROS_IN_PROCESS = 40_000  # of an integer program; beyond, HiGHS can be deaf for a second and more
_SIGNALS = [getattr(signal, name) for name in ("SIGINT", "SIGTERM", "SIGALRM") if hasattr(signal, name)]


class NativeModel:
    """The `Model` on highspy."""

    def __init__(self) -> None:
        self._highs = new_solver(**OPTIONS)

    def set_columns(self, costs: list[float], whole: list[int]) -> None:
        highs, count = self._highs, len(costs)
        new = count - highs.getNumCol()
        checked(highs.addVars(new, [0] * new, [1] * new))
        checked(highs.changeColsCost(count, list(range(count)), costs))
        checked(highs.changeColsIntegrality(len(whole), whole, [1] * len(whole)))

    def add_rows(self, rows: Rows) -> None:
        lows, highs, starts, columns, weights = rows
        checked(self._highs.addRows(len(starts), lows, highs, len(columns), starts, columns, weights))

    def delete_rows(self, rows: list[int]) -> None:
        checked(self._highs.deleteRows(len(rows), rows))

    def solve(self, run: Run, *, is_linear: bool) -> Outcome:
        highs, left = self._highs, run.seconds_left()
        if not is_linear and highs.getNumNz() > _MOST_NONZEROS_IN_PROCESS:
            return solve_apart(highs, OPTIONS, run)
        checked(highs.setOptionValue("time_limit", math.inf if left is None else highs.getRunTime() + left))
        run_solver(highs, run, is_linear=is_linear)
        return Outcome(
            int(highs.getModelStatus()), highs.getObjectiveValue(), list(highs.getSolution().col_value)
        )

    def row_sums(self) -> Sequence[float]:
        return list(self._highs.getSolution().row_value)

    def row_duals(self) -> Sequence[float]:
        return list(self._highs.getSolution().row_dual)


def checked(status: HighsStatus) -> None:
    """Raise if a call failed. HiGHS only returns a status, and to go on after an error can crash Python."""
    if status == HighsStatus.kError:
        raise AlgorithmError("The solver HiGHS has reported an error.")


def new_solver(**options: bool | int | str) -> Any:
    """A silent HiGHS with these options."""
    highs: Any = Highs()
    for name, value in {"output_flag": False, **options}.items():
        checked(highs.setOptionValue(name, value))
    return highs


def run_solver(highs: Any, run: Run, *, is_linear: bool = False) -> None:
    """Solve the model. Raises `Stopped` when the run should stop, and `KeyboardInterrupt` on Ctrl-C.

    A small model that ``is_linear`` is over so soon that it is not worth interrupting.
    """
    is_brief = is_linear and highs.getNumNz() <= _MOST_NONZEROS_UNWATCHED
    if (highs.run() if is_brief else _run_until_stopped(highs, run)) == HighsStatus.kError:
        # The simplex method can fail on an ill-conditioned basis that an earlier solve left behind.
        checked(highs.clearSolver())
        checked(_run_until_stopped(highs, run))


def _run_until_stopped(highs: Any, run: Run) -> HighsStatus:
    """No exception may pass through HiGHS, which would lose it. One is kept until HiGHS has returned."""
    raised: list[BaseException] = []

    def ask_whether_to_stop(event: Any) -> None:
        _keeping_exceptions(raised, run.check)
        event.interrupt(bool(raised))

    callbacks = (highs.cbSimplexInterrupt, highs.cbIpmInterrupt, highs.cbMipInterrupt)
    for callback in callbacks:
        callback.subscribe(ask_whether_to_stop)
    with _signals_kept_in(raised):
        status: HighsStatus = highs.run()
    for callback in callbacks:
        callback.clear()
    if raised:
        # An interrupt outranks the `Stopped` of a time limit, which callers catch.
        raise next((error for error in raised if not isinstance(error, Exception)), raised[0])
    return status


@contextmanager
def _signals_kept_in(raised: list[BaseException]) -> Iterator[None]:
    """Let signal handlers run as ever, but keep what they raise. They run in the main thread only."""
    in_main_thread = threading.current_thread() is threading.main_thread()
    handlers = {n: handler for n in _SIGNALS if in_main_thread and callable(handler := signal.getsignal(n))}
    try:
        for number, handler in handlers.items():
            signal.signal(number, partial(_keeping_exceptions, raised, handler))
        yield
    finally:
        for number, handler in handlers.items():
            signal.signal(number, handler)


def _keeping_exceptions(raised: list[BaseException], call: Callable[..., object], *arguments: object) -> None:
    try:
        call(*arguments)
    except BaseException as error:
        raised.append(error)
