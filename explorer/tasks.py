"""A run as plain data, so that it can be cached or sent to another process."""

import hashlib
import json
from collections.abc import Callable
from dataclasses import dataclass, field, replace

from explorer.project import Project
from ftgs import Instance, Result
from ftgs.events import BoundProven, Emit, Event, SolutionFound, ignore
from ftgs.plugins.loading import Sources, sources
from ftgs.problem import Problem
from ftgs.remedies.offers import Offer, offers
from ftgs.solver import run_algorithm
from ftgs.words import figure


@dataclass(frozen=True)
class Task(Project):
    """A project to be run, under its instance's own variant, with or without its steps.

    With ``remedies``, no algorithm runs: the ways on from a dead end are tried instead.
    With ``shrink``, the instance is cut down while the run's fault stays, or else its ``ratio``.
    ``plugins`` are the files that are loaded, so that a saved change makes another task.
    """

    trace: bool = False
    remedies: bool = False
    bound: str | None = None
    shrink: bool = False
    ratio: float | None = None
    plugins: Sources = field(default_factory=sources)

    def same(self, other: "Task") -> bool:
        """Equal, with the groups in the same order too: that order decides ties and numbers the steps."""
        return self == other and list(self.instance.groups) == list(other.instance.groups)

    def digest(self) -> bytes:
        """A short name that only the `same` task has."""
        return hashlib.sha256(repr(self).encode()).digest()


@dataclass(frozen=True)
class Outcome:
    """A task's result and, if it was traced, the player's document as JSON."""

    result: Result
    document: str | None = None
    offers: tuple[Offer, ...] = ()
    shrunk: Instance | None = None


@dataclass(frozen=True)
class Progress:
    """The best cost and the best lower bound of a run so far, in the user's units."""

    cost: float | None = None
    bound: float | None = None
    size: str = ""
    """How far shrinking has got."""

    def phrases(self) -> list[str]:
        """What is known, for a status line."""
        if self.size:
            return [f"down to {self.size}"]
        best = [] if self.cost is None else [f"best {figure(self.cost)}"]
        return [*best, f"bound {figure(self.bound)}"] if self.bound else best


@dataclass(frozen=True, slots=True)
class _Shrunk(Event):
    size: str


def perform(task: Task, watch: Emit = ignore, cancelled: Callable[[], bool] = lambda: False) -> Outcome:
    """Run the task here and now."""
    unsolved = Result("stopped", task.algorithm, task.instance.variant)
    if task.remedies:
        return Outcome(unsolved, offers=tuple(offers(task.instance)))
    if task.shrink:
        from ftgs.experiments.faults import shrink_fault  # here, so that the live page starts without it

        smallest = shrink_fault(
            task.instance,
            task.algorithm,
            task.options,
            ratio=task.ratio,
            progress=lambda found: watch(_Shrunk(found.size)),
            cancelled=cancelled,
        )
        return Outcome(unsolved, shrunk=smallest.instance)
    problem = Problem.of(task.instance)
    result = run_algorithm(
        problem,
        task.algorithm,
        task.options,
        bound=task.bound,
        trace=task.trace,
        watch=watch,
        cancelled=cancelled,
    )
    document = json.dumps(result.trace.to_dict(), separators=(",", ":")) if result.trace else None
    if result.lp_value is None:  # Compare shows that. Other certificates can be far larger than the graph.
        result = replace(result, _certify=None)
    return Outcome(replace(result, trace=None), document)


def reporting(task: Task, report: Callable[[Progress], None]) -> Emit:
    """A ``watch`` for `perform` that reports each better answer and bound."""
    problem, progress = Problem.of(task.instance), Progress()

    def watch(event: Event) -> None:
        nonlocal progress
        if isinstance(event, SolutionFound):
            progress = replace(progress, cost=problem.in_user_units(event.cost))
        elif isinstance(event, BoundProven):
            progress = replace(progress, bound=max(progress.bound or 0, problem.in_user_units(event.bound)))
        elif isinstance(event, _Shrunk):
            progress = Progress(size=event.size)
        else:
            return
        report(progress)

    return watch
