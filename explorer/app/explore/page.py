"""Draw an instance and step through its run."""

from typing import Any

from explorer.app import connection, sidebar
from explorer.app.connection import current
from explorer.app.explore import dead_end, large_graph, shrinking, what_if
from explorer.app.solving import optimum, runs
from explorer.app.ui.components import FULL_HEIGHT, component
from explorer.player.land import land_facts
from explorer.project import drawable
from explorer.session.workspace import Workspace


def show() -> None:
    """The sidebar and the player."""
    workspace = current()
    sidebar.show(workspace)
    if drawable(workspace.instance):
        component("explore_player")(key="explore-player", data={"height": FULL_HEIGHT})
        connection.deliver("explore", explore=_player_data(workspace))
        what_if.show(workspace)
        shrinking.show(workspace)
        if runs.is_quiet("explore") and not (sidebar.menu_is_open() or what_if.is_open(workspace)):
            connection.offer_shortcut(_shortcut(workspace))
    else:
        large_graph.show(workspace)
    runs.status("explore")


def _player_data(workspace: Workspace) -> dict[str, Any]:
    """The browser has the drawing from `connection`. The tag tells it whether this run belongs to it."""
    sync, missing = connection.sync(), workspace.instance.missing
    outcome = None if missing else runs.outcome("explore", workspace.task())
    facts = optimum.facts(workspace.instance, search=not (sync.editing or what_if.is_open(workspace)))
    return {
        "tag": sync.tag,
        "serial": sync.taken,
        "run": outcome.document if outcome else None,
        "notice": missing or runs.notice("explore"),
        "facts": facts | land_facts(workspace.instance) | dead_end.facts(workspace.instance, outcome),
    }


def _shortcut(workspace: Workspace) -> connection.Shortcut:
    """Answers an edit that leaves the sidebar as it is drawn now, if its run comes promptly."""
    drawn, answered = sidebar.outline(workspace), workspace.instance

    def answer() -> dict[str, Any] | None:
        nonlocal answered
        if sidebar.outline(workspace) != drawn or workspace.shrinking:
            return None
        data = _player_data(workspace)
        # With the run on screen already, waiting for its optimum holds nothing up.
        if workspace.instance is answered and not runs.is_quiet("explore"):
            runs.await_briefly()
            data = _player_data(workspace)
        answered = workspace.instance
        return {"explore": data} if runs.is_quiet("explore") else None

    return answer
