"""The remedies for a run that is infeasible or pointless."""

from dataclasses import asdict
from typing import Any

from explorer.app.solving import runs
from explorer.tasks import Outcome, Task
from ftgs import Instance
from ftgs.remedies import why_pointless
from ftgs.remedies.offers import Offer


def find_offers(instance: Instance, outcome: Outcome | None) -> tuple[Offer, ...]:
    """Nothing until a worker has tried them: that may take longer than the run, which should not wait."""
    if not outcome or not (outcome.result.status == "infeasible" or why_pointless(instance)):
        return ()
    tried = runs.outcome("remedies", Task(instance, remedies=True))
    return tried.offers if tried else ()


def facts(instance: Instance, outcome: Outcome | None) -> dict[str, Any]:
    """What the player shows of the remedies."""
    if not (offers := find_offers(instance, outcome)):
        return {}
    feasible = outcome and outcome.result.status != "infeasible"
    return {"remedies": list(map(asdict, offers)), "pointless": why_pointless(instance) if feasible else None}
