"""The remedies for a run that is infeasible or pointless."""

from typing import Any

from explorer.app.solving import runs
from explorer.player.facts import is_dead_end, remedy_facts
from explorer.tasks import Outcome, Task
from ftgs import Instance
from ftgs.remedies.offers import Offer


def find_offers(instance: Instance, outcome: Outcome | None) -> tuple[Offer, ...]:
    """Nothing until a worker has tried them: that may take longer than the run, which should not wait."""
    if not outcome or not is_dead_end(instance, outcome.result):
        return ()
    tried = runs.outcome("remedies", Task(instance, remedies=True))
    if failure := runs.failure("remedies"):
        return (Offer("failed", "Remedies", f"Looking for remedies has failed. {failure}"),)
    return tried.offers if tried else ()


def facts(instance: Instance, outcome: Outcome | None) -> dict[str, Any]:
    """What the player shows of the remedies."""
    return remedy_facts(instance, outcome.result, find_offers(instance, outcome)) if outcome else {}
