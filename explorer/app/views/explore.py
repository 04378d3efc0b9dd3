"""Draw an instance and step through its run."""

from explorer.app import keeper, optimum, runs, sidebar, what_if
from explorer.app.components import FULL_HEIGHT, component
from explorer.app.views import large
from explorer.app.workspace import Workspace, current
from explorer.work import drawable


def show() -> None:
    """The sidebar and the player."""
    workspace = current()
    sidebar.show(workspace)
    if drawable(workspace.instance):
        _player(workspace)
        what_if.show(workspace)
    else:
        large.show(workspace)
    runs.status("explore")


def _player(workspace: Workspace) -> None:
    """The browser has the drawing from the keeper. The tag tells it whether this run belongs to it."""
    component("stage")(key="stage", data={"height": FULL_HEIGHT})
    missing = workspace.instance.missing
    outcome = None if missing else runs.outcome("explore", workspace.task())
    data = {
        "tag": keeper.sync().tag,
        "run": outcome.document if outcome else None,
        "notice": missing or runs.notice("explore"),
        "facts": optimum.facts(workspace.instance, search=not what_if.is_open(workspace)),
    }
    component("explore", styled=False)(key="explore", data=data)
