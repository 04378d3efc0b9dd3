"""The optimum or a strong lower bound, found unasked so that the player can say how good an answer is."""

from dataclasses import replace
from typing import Any

from explorer.app.solving import runs
from explorer.jobs import Kind
from explorer.player.facts import MOST_EDGES_SEARCHED, facts_from
from explorer.tasks import Task
from ftgs import Instance, Vertex
from ftgs.algorithms.registry import ALGORITHMS

_SECONDS = 10
_SECONDS_FOR_A_BOUND = 20
_MOST_EDGES_BOUNDED = 1000
_QUICK_LP = 6000  # groups × edges


def facts(instance: Instance, *, search: bool = True, purpose: str = "optimum") -> dict[str, Any]:
    """The player's facts: the optimum or a bound once the search has ended. This never waits.

    Without ``search`` it gives only what was found earlier, and so causes no rerun.
    """
    if instance.missing or len(instance.edges) > _MOST_EDGES_BOUNDED:
        runs.drop(purpose)
        return {}
    # Without positions, moving a vertex does not start the search again.
    bare = replace(instance, vertices=tuple(Vertex(vertex.id, vertex.cost) for vertex in instance.vertices))
    task, seconds = Task(bare, "exact"), _SECONDS
    if len(instance.edges) > MOST_EDGES_SEARCHED:
        task, seconds = Task(bare, _before_the_bound(instance), bound="lp"), _SECONDS_FOR_A_BOUND
    if search:
        # As a long job it never takes the worker that is kept for the runs on screen.
        runs.request_all({purpose: task}, seconds, Kind.LONG)
    outcome = runs.known(purpose, task)
    return facts_from(outcome.result if outcome else None)


def _before_the_bound(instance: Instance) -> str:
    """With few groups the strong bound rises slowly, and lp-rounding's own gets most of the way at once."""
    is_quick = len(instance.groups) * len(instance.edges) <= _QUICK_LP
    fits = not ALGORITHMS["lp-rounding"].misfit(instance, instance.variant)
    return "lp-rounding" if is_quick and fits else "path-greedy"
