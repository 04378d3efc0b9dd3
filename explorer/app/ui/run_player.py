"""One task's run in a player that fills the page below a toolbar."""

from collections.abc import Mapping
from typing import Any

from explorer.app.solving import runs
from explorer.app.ui.components import component, content
from explorer.jobs import Kind
from explorer.player.land import land_facts
from explorer.tasks import Task
from ftgs.formats.native import to_document

# A page whose toolbar takes two lines sets the variable.
_HEIGHT = "calc(100dvh - var(--around-player, 7.2rem))"


def show(purpose: str, task: Task, seconds: float, facts: Mapping[str, Any]) -> None:
    """The bare graph until the traced run is there. The run may take so many ``seconds``."""
    if outcome := runs.request_all({purpose: task}, seconds, Kind.URGENT)[purpose].outcome:
        shown = content(outcome.document)
    else:
        shown = content(None, instance=to_document(task.instance), notice=runs.notice(purpose))
    data = {
        "key": purpose,
        "content": shown,
        "facts": {**facts, **land_facts(task.instance)},
        "height": _HEIGHT,
    }
    component("viewer")(key=purpose, data=data)
    runs.status(purpose)
