"""What one student is asked, and what marking says about an answer."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any

from ftgs import Instance
from ftgs.problem import Problem

TASKS = {"solve": "Solve it", "break": "Break it", "predict": "Predict"}
FULL_MARKS = 10
"""For each task."""
SCORING = {
    "solve": "An optimum gets 10 points. Matching the algorithm gets 6, and leaving a group unserved gets 0.",
    "break": "All that is fatal gets 10 points. A mark too many costs about as much as one too few.",
    "predict": "The whole run gets 10 points, and a part its share. Each slip takes off at least 2.",
}
"""As the students are told."""

View = Mapping[str, Any]
"""A picture for the feedback page, as the `View` of ``js/entries/feedback.js``."""


@dataclass(frozen=True)
class Exercise:
    """An instance, and what its three tasks start from. Edges and groups are indices.

    algorithm: the one to carry out in Predict, and to beat in Solve it.
    start: what it is given: the edges of T for ``primal-dual``, the groups' order for ``path-greedy``.
    fragile: the edges in which Break it looks for single points of failure.
    algorithm_cost, optimum: what the algorithm pays, and the edges of an optimum. No page holds them.
    """

    instance: Instance
    algorithm: str
    start: Sequence[int]
    fragile: Sequence[int] = ()
    algorithm_cost: int = 0
    optimum: Sequence[int] = ()

    @cached_property
    def problem(self) -> Problem:
        """The numbered instance. Its costs are whole, so they are the ones that the student sees."""
        return Problem.of(self.instance)


@dataclass(frozen=True)
class Comparison:
    """An answer, or one decision of it, beside a right one. ``is_right`` is None if none was given."""

    title: str
    is_right: bool | None
    text: str
    yours: View
    right: View


@dataclass(frozen=True)
class Mark:
    """The points for one task, a short reason, and the comparisons that the feedback page shows."""

    points: int
    reason: str
    comparisons: Sequence[Comparison]


def points_for(share: float) -> int:
    """A share of `FULL_MARKS` as whole points. Only a faultless answer gets them all.

    >>> points_for(1), points_for(0.99), points_for(0.25), points_for(-1)
    (10, 9, 3, 0)
    """
    return FULL_MARKS if share >= 1 else max(0, min(FULL_MARKS - 1, int(share * FULL_MARKS + 0.5)))
