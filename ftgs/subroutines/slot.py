"""A place in an algorithm where the user may choose among routines."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Generic, TypeVar

from ftgs.browser import IN_BROWSER, WITHOUT_NUMPY
from ftgs.errors import InputError, quoted
from ftgs.problem import Problem

Call = TypeVar("Call")


@dataclass(frozen=True, slots=True)
class Routine(Generic[Call]):
    """One row of a slot's table. ``ratio`` is for display; a run's own ratio comes with its output."""

    name: str
    title: str
    ratio: str
    call: Call
    costs: tuple[str, ...] = ("edge", "vertex", "both")
    needs_numpy: bool = False

    def misfit(self, problem: Problem) -> str | None:
        """Why this routine cannot run on the problem, as a clause; None if it can."""
        if self.needs_numpy and IN_BROWSER:
            return WITHOUT_NUMPY
        if problem.variant.costs in self.costs:
            return None
        return f"it takes {' or '.join(self.costs)} costs only"


class Slot(Generic[Call]):
    """The routines that can fill one slot, and a default that depends on the problem alone."""

    def __init__(
        self, name: str, title: str, default: Callable[[Problem], str], *routines: Routine[Call]
    ) -> None:
        self.name = name
        self.title = title
        self.default = default
        self.routines = {routine.name: routine for routine in routines}

    def choose(self, problem: Problem, name: str | None) -> Routine[Call]:
        """The routine of this name, or the default."""
        routine = self.routines.get(name or self.default(problem))
        misfit = routine.misfit(problem) if routine else "there is no such routine"
        if routine is None or misfit:
            fitting = ", ".join(other.name for other in self.routines.values() if not other.misfit(problem))
            raise InputError(f"The {self.name} routine {quoted(name)} does not fit: {misfit}. Use {fitting}.")
        return routine
