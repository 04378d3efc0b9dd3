"""What every remedy returns, and the question that they all ask."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass

from ftgs.gc_pause import collector_paused
from ftgs.model.instance import Instance
from ftgs.problem import Problem
from ftgs.subroutines.dominators import Dominators
from ftgs.words import listing

Progress = Callable[[str], None]
"""Hears again and again, in words, how far a slow remedy has come."""


class NoRemedyError(Exception):
    """A remedy cannot help this instance. The message says why."""


@dataclass(frozen=True)
class Remedy:
    """A changed instance, and sentences that say what changes and what, if anything, stays cut off.

    ``vertices`` and ``edges`` are those that it concerns, as indices into the instance before the change.
    """

    instance: Instance
    change: str
    vertices: Sequence[int] = ()
    edges: Sequence[int] = ()


def whole_graph(problem: Problem) -> Dominators:
    """The dominator tree when every edge is bought."""
    return Dominators(problem, range(len(problem.ends)))


@collector_paused()
def cut_off(instance: Instance) -> list[str]:
    """The groups that cannot have two paths, even if every edge is bought."""
    names = list(instance.groups)
    return [names[failure.group] for failure in whole_graph(Problem.of(instance)).failures()]


def name_groups(names: Sequence[str]) -> str:
    """``group A``, ``groups A and B``."""
    return f"{'group' if len(names) == 1 else 'groups'} {listing(names)}"


def tell_outcome(instance: Instance, reason: str) -> str:
    """A sentence on what can be served after a change, with the ``reason`` if that is not every group."""
    left = cut_off(instance)
    if not left:
        return "Every group can then be served."
    return f"That still leaves {name_groups(left)} cut off: {reason}."
