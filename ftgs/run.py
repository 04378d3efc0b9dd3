"""What an algorithm is handed, and what it hands back."""

import time
from collections.abc import Callable, Collection
from dataclasses import dataclass, field
from fractions import Fraction
from typing import Any, ClassVar

from ftgs.events import Emit, ignore


def _never() -> bool:
    return False


@dataclass(frozen=True, slots=True)
class Options:
    """The user's choices besides the variant and the algorithm. None means the default."""

    steiner: str | None = None
    density: str | None = None
    p_steiner: str | None = None
    threshold: float | None = None
    prune: bool = False
    time_limit: float | None = None
    seed: int = 0


@dataclass(frozen=True, slots=True)
class BrokenClaim:
    """A plugin's claim where it was first false: at a ``line`` of its file, and about these elements."""

    OPENING: ClassVar[str] = "The claim “"

    text: str
    detail: str
    line: int | None
    vertices: tuple[str, ...]
    edges: tuple[int, ...]
    groups: tuple[str, ...]

    def __str__(self) -> str:
        return f"{self.OPENING}{self.text}” in line {self.line} is false. {self.detail}".strip()


@dataclass(frozen=True, slots=True)
class Run:
    """One call of an algorithm: its options, where its events go, and when it must stop.

    A plugin's ``broken_claims`` are kept here by their text, as an untraced run keeps no events.
    """

    options: Options = field(default_factory=Options)
    emit: Emit = ignore
    cancelled: Callable[[], bool] = _never
    started: float = field(default_factory=time.perf_counter)
    broken_claims: dict[str, BrokenClaim] = field(default_factory=dict, compare=False)

    def seconds_left(self) -> float | None:
        """The time to the limit, or None without one."""
        if self.options.time_limit is None:
            return None
        return max(0.0, self.started + self.options.time_limit - time.perf_counter())

    def should_stop(self) -> bool:
        """Whether time is up or the user cancelled. An algorithm with an answer returns it then."""
        return self.cancelled() or self.seconds_left() == 0

    def check(self) -> None:
        """End the run without an answer if it should stop. Call this in every long loop."""
        if self.should_stop():
            raise Stopped


class Stopped(Exception):
    """The run ended before it had an answer."""


@dataclass(frozen=True, slots=True)
class Guarantee:
    """A proven ratio between this run's cost and the optimum, with the argument in a few sentences."""

    ratio: float
    derivation: tuple[str, ...]


@dataclass(frozen=True, slots=True)
class Answer:
    """An algorithm's output, in the `Problem`'s numbers and whole units.

    ``edges`` is None if the run stopped without a solution. A ``lower_bound`` that reaches the cost
    makes the result optimal. ``certificate`` writes out evidence in the user's ids and units.
    """

    edges: Collection[int] | None
    lower_bound: int | Fraction = 0
    guarantee: Guarantee | None = None
    certificate: Callable[[], Any] | None = None
