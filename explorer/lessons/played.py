"""A real run of a lesson's example, with its events at hand for the text."""

import json
from dataclasses import replace
from functools import cached_property
from typing import Any, TypeVar

from explorer.lessons.model import Scene
from explorer.player.facts import facts_from
from explorer.samples import samples
from explorer.tasks import Task
from ftgs import Instance, Result, solve
from ftgs.events import Event
from ftgs.names import Names
from ftgs.problem import Problem
from ftgs.run import Options
from ftgs.solver import run_algorithm
from ftgs.words import at_most, figure

Kind = TypeVar("Kind", bound=Event)


class Played:
    """One algorithm on one small instance, here and now."""

    def __init__(self, instance: Instance, algorithm: str = "auto", **options: Any) -> None:
        self.instance, self.problem = instance, Problem.of(instance)
        self.task = Task(instance, algorithm, Options(**options), trace=True)
        self.result = run_algorithm(self.problem, algorithm, self.task.options, trace=True)
        assert self.result.trace
        self._trace = self.result.trace
        self.steps: list[dict[str, Any]] = self._trace.to_dict()["steps"]
        self.say = Names(self.problem)

    @property
    def cost(self) -> str:
        """What the answer costs."""
        return cost_of(self.result)

    @property
    def guarantee(self) -> str:
        """The ratio that this run has proven."""
        assert self.result.guarantee
        return at_most(self.result.guarantee)

    @cached_property
    def optimum(self) -> Result:
        """The exact answer, to compare with."""
        return solve(self.instance, "exact")

    def every(self, kind: type[Kind]) -> list[Kind]:
        """The run's events of a kind."""
        return [event for event in self._trace.events if isinstance(event, kind)]

    def first(self, kind: type[Kind]) -> Kind:
        """The first of them."""
        return self.every(kind)[0]

    def at(self, event: Event, mode: str = "run", *, marking: str = "") -> Scene:
        """The player at the first step about an event, or the first of those that puts a certain mark."""
        place = next(place for place, other in enumerate(self._trace.events) if other is event)
        for number, step in enumerate(self.steps):
            if step["event"] == place and marking in (
                "",
                *(change[2] for change in step["changes"] if change[3]),
            ):
                return self.scene(number, mode)
        raise LookupError(f"No step tells {type(event).__name__} {marking}")

    def scene(self, step: int = -1, mode: str = "run") -> Scene:
        """The player at a step, by default the last."""
        extras = facts_from(self.optimum)
        return Scene(self.task, self._document, step % len(self.steps), mode, extras=extras)

    @cached_property
    def _document(self) -> str:
        return json.dumps(self._trace.to_dict(), separators=(",", ":"))


def sample(key: str, **variant: str) -> Instance:
    """One of the shipped samples."""
    return varied(samples()[key].instance, **variant)


def varied(instance: Instance, **variant: str) -> Instance:
    """The instance under another variant."""
    return replace(instance, variant=instance.variant.overridden(**variant))


def cost_of(result: Result) -> str:
    """The cost of a result that has one."""
    assert result.cost is not None
    return figure(result.cost)
