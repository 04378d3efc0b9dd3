"""What the player is told besides its run: the `Facts` of ``js/player.js``."""

from collections.abc import Sequence
from dataclasses import asdict
from typing import Any

from ftgs import Instance, Result
from ftgs.remedies import why_pointless
from ftgs.remedies.offers import Offer

MOST_EDGES_SEARCHED = 200
"""On a larger graph, nothing looks for the optimum unasked."""


def facts_from(result: Result | None) -> dict[str, Any]:
    """The optimum if this result proves one, else its lower bound."""
    if result and result.status == "optimal":
        return {"optimum": {"cost": result.cost, "edges": result.edges}}
    return {"bound": result.lower_bound} if result and result.lower_bound else {}


def is_dead_end(instance: Instance, result: Result) -> bool:
    """Whether the run is infeasible or pointless, so that remedies are worth trying."""
    return result.status == "infeasible" or bool(why_pointless(instance))


def remedy_facts(instance: Instance, result: Result, offers: Sequence[Offer]) -> dict[str, Any]:
    """The ways on from a dead end."""
    pointless = None if result.status == "infeasible" else why_pointless(instance)
    return {"remedies": list(map(asdict, offers)), "pointless": pointless} if offers else {}
