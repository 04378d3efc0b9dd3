"""Questions that the player may ask just before a step. It shows them and judges nothing itself."""

from collections import Counter
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, Concatenate, Literal, ParamSpec

from ftgs.problem import Problem

Facts = ParamSpec("Facts")

# A question weighs every vertex or edge, so a large graph gets only the first few of each sort.
_ELEMENTS_WEIGHED = 20_000
_FEWEST_QUESTIONS = 3


@dataclass(frozen=True, slots=True)
class Reply:
    """What to say when one of the ``answers`` is given, and the edges of a ``route`` that shows why.

    Answers are the user's own vertices or edges, or places in the question's ``choices``.
    """

    answers: Sequence[int]
    right: bool
    text: str
    route: Sequence[int] = ()


@dataclass(frozen=True, slots=True)
class Question:
    """Something to predict, with a reply to each answer. ``otherwise`` is why the rest are wrong.

    While it is open, the marks that it ``hides`` are off the picture, and those that it ``shows``
    are on: ``{"edge": {"tree": [0, 3]}}``.
    """

    topic: str
    prompt: str
    kind: Literal["vertex", "edge", "choice"]
    replies: Sequence[Reply]
    otherwise: str = ""
    choices: Sequence[str] = ()
    hides: Sequence[str] = ()
    shows: Mapping[str, Mapping[str, Sequence[int]]] = field(default_factory=dict)


class Quiz:
    """A run's questions, each with the number of the step that answers it."""

    def __init__(self, problem: Problem, steps: Sequence[object]) -> None:
        self.questions: list[dict[str, Any]] = []
        self._problem = problem
        self._steps = steps
        self._asked: Counter[object] = Counter()
        self._most = max(_FEWEST_QUESTIONS, _ELEMENTS_WEIGHED // (problem.size + len(problem.ends)))

    def ask(
        self,
        pose: Callable[Concatenate[Problem, Facts], Question | None],
        *facts: Facts.args,
        **named: Facts.kwargs,
    ) -> None:
        """Put ``pose(problem, *facts)`` before the next step, unless there are enough of its sort."""
        if self._asked[pose] < self._most:
            self._asked[pose] += 1
            if question := pose(self._problem, *facts, **named):
                fields = _for_json(question) | {"replies": list(map(_for_json, question.replies))}
                self.questions.append({"step": len(self._steps), **fields})


def _for_json(record: Question | Reply) -> dict[str, Any]:
    values = {name: getattr(record, name) for name in record.__dataclass_fields__}
    return {name: list(value) if isinstance(value, tuple | list) else value for name, value in values.items()}
