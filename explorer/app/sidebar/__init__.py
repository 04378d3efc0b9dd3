"""The sidebar of the pages that work on the visitor's instance."""

import streamlit as st

from explorer.app.importing import dialog
from explorer.app.sidebar import algorithm, sources, variant
from explorer.app.sidebar.sources import menu_is_open
from explorer.session.workspace import Workspace

__all__ = ["menu_is_open", "outline", "show"]


def show(workspace: Workspace, *, with_algorithm: bool = True) -> None:
    """Where the graph comes from, which problem it poses, and what solves it."""
    with st.sidebar:
        sources.show(workspace)
        variant.show(workspace)
        if with_algorithm:
            algorithm.show(workspace)
    dialog.show(workspace)


def outline(workspace: Workspace) -> tuple[object, ...]:
    """All that `show` depends on while its menus are closed. Most edits change none of it."""
    instance = workspace.instance
    source = workspace.openings, sources.sample_shown(instance)
    problem = instance.variant, instance.variant.name(instance.largest_group), instance.directed
    return source, problem, algorithm.outline(workspace)
