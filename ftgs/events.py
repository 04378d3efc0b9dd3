"""What algorithms report while they run.

An event states a fact in the problem's terms: vertex, edge and group numbers of the `Problem`, and
costs in its whole units. It is immutable, names no colour and builds no sentence. Events that one
algorithm alone emits are defined beside that algorithm; these are the ones that any may use.
"""

from collections.abc import Callable, Collection, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from fractions import Fraction


class Event:
    """Base of every event."""

    __slots__ = ()


Emit = Callable[[Event], None]


def ignore(event: Event) -> None:
    """The `Emit` of an untraced run."""


@dataclass(frozen=True, slots=True, kw_only=True)
class PluginEvent(Event):
    """What a plugin did at a ``line`` of its pseudocode, and at a ``code_line`` of its file."""

    line: int | None = None
    code_line: int | None = None


@dataclass(frozen=True, slots=True)
class Bought(PluginEvent):
    """Edges join the solution."""

    edges: Sequence[int]
    reason: str = ""


@dataclass(frozen=True, slots=True)
class Dropped(PluginEvent):
    """Edges leave the solution."""

    edges: Sequence[int]
    reason: str = ""


@dataclass(frozen=True, slots=True)
class Noted(PluginEvent):
    """A remark about some vertices and edges, which changes nothing."""

    text: str
    vertices: Sequence[int] = ()
    edges: Sequence[int] = ()


@dataclass(frozen=True, slots=True)
class BoundProven(Event):
    """No solution costs less than ``bound``."""

    bound: int | Fraction


@dataclass(frozen=True, slots=True)
class BoundStrengthened(BoundProven):
    """After the algorithm, the LP that ``bound="lp"`` asks for has proven more than the algorithm did."""


@dataclass(frozen=True, slots=True)
class SolutionFound(Event):
    """These edges serve every group, and ``cost`` less than any solution found before.

    Algorithms emit their own kinds of this and of `BoundProven`; to show progress, watch for both.
    """

    edges: Collection[int]
    cost: int


@dataclass(frozen=True, slots=True)
class RoutineStarted(Event):
    """The events up to the matching `RoutineEnded` are a subroutine's inner work."""

    slot: str
    name: str


@dataclass(frozen=True, slots=True)
class RoutineEnded(Event):
    """The innermost running subroutine has returned."""


@contextmanager
def routine(emit: Emit, slot: str, name: str) -> Iterator[None]:
    """Bracket a subroutine's events, so that the player can fold its steps away."""
    emit(RoutineStarted(slot, name))
    yield
    emit(RoutineEnded())
