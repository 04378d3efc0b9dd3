"""The visitor's latest files, and the reading of them that is in the preview."""

from dataclasses import dataclass

import streamlit as st

from explorer.session.attempt import Attempt
from explorer.session.rereading import carried_over
from explorer.session.workspace import Workspace
from ftgs import Instance
from ftgs.words import listing

_LATEST, _PREVIEWED = "upload", "import-preview"


@dataclass(frozen=True)
class _Upload:
    attempt: Attempt
    opening: int


def take(workspace: Workspace, attempt: Attempt) -> None:
    """Open new files if they are clear. If not, ask in the preview, unless it would have nothing to show."""
    if attempt.tour:
        st.session_state["menu-Open"] = False
        workspace.open_tour(attempt.tour)
        return
    if attempt.opened:
        workspace.open(attempt.opened.instance, notices=attempt.opened.notices, brought=True)
    elif attempt.readings or attempt.preview.edges:
        preview(attempt)
    st.session_state[_LATEST] = _Upload(attempt, workspace.openings)


def latest(workspace: Workspace) -> Attempt | None:
    """The latest files, until another graph is opened."""
    upload: _Upload | None = st.session_state.get(_LATEST)
    return upload.attempt if upload and upload.opening == workspace.openings else None


def preview(attempt: Attempt) -> None:
    """Show this reading in the preview. The graph on screen stays until it is accepted."""
    if not previewed():
        st.session_state["menu-Open"] = False
    st.session_state[_PREVIEWED] = attempt


def previewed() -> Attempt | None:
    """The reading in the preview, while that is open."""
    attempt: Attempt | None = st.session_state.get(_PREVIEWED)
    return attempt


def close_preview() -> None:
    """Forget the choices that were not accepted."""
    st.session_state.pop(_PREVIEWED, None)


def with_edits(workspace: Workspace, fresh: Instance) -> tuple[Instance, str]:
    """A file read again, with what the user has done to it since, and a sentence on what is not kept."""
    before = latest(workspace)
    if not before or not before.opened:
        return fresh, ""
    instance, lost = carried_over(before.opened.instance, workspace.instance, fresh)
    return instance, f"Read this way, the graph loses your changes to {listing(lost)}." if lost else ""


def accept(workspace: Workspace) -> None:
    """Open the graph of the preview."""
    attempt, before = previewed(), latest(workspace)
    if not attempt or not (opened := attempt.opened):
        return
    instance, loss = with_edits(workspace, opened.instance)
    notices = (loss, *opened.notices) if loss else opened.notices
    if before and before.opened:
        workspace.open(instance, workspace.algorithm, workspace.options, notices=notices, brought=True)
    else:
        workspace.open(instance, notices=notices, brought=True)
    st.session_state[_LATEST] = _Upload(attempt, workspace.openings)
    close_preview()
