"""The sidebar of the pages that work on the visitor's instance."""

import streamlit as st

from explorer.app.importing import dialog
from explorer.app.sidebar import controls, sources
from explorer.app.sidebar.sources import menu_is_open
from explorer.session.choices import choices, sample_shown
from explorer.session.workspace import Workspace

__all__ = ["menu_is_open", "outline", "show"]


def show(workspace: Workspace, *, with_algorithm: bool = True) -> None:
    """Where the graph comes from, which problem it poses, and what solves it."""
    with st.sidebar:
        sources.show(workspace)
        controls.show(workspace, with_algorithm=with_algorithm)
    dialog.show(workspace)


def outline(workspace: Workspace) -> tuple[object, ...]:
    """All that `show` depends on while its menus are closed. Most edits change none of it.

    A tap that ends typing and opens a menu reaches the server as one message, which looks like an edit alone.
    """
    return menu_is_open(), workspace.openings, sample_shown(workspace.instance), choices(workspace)
