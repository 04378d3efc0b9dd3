"""Where a graph comes from, and where it goes."""

from collections.abc import Callable

import streamlit as st

from explorer.app.sidebar import gallery, generate, save_and_share, upload
from explorer.app.ui.components import component
from explorer.app.ui.text import plain
from explorer.app.ui.widgets import mirrored
from explorer.samples import samples
from explorer.session.choices import sample_shown
from explorer.session.workspace import Workspace


def show(workspace: Workspace) -> None:
    """The sample picker, the menus, and what was assumed in opening the graph on screen."""
    with st.container(
        key="ready-made", horizontal=True, gap="xxsmall", wrap=False, vertical_alignment="bottom"
    ):
        _sample_picker(workspace)
        _menu("Gallery", gallery.show, workspace)
    with st.container(key="menus", horizontal=True, gap="xxsmall", wrap=False):
        for title, fill in _MENUS.items():
            _menu(title, fill, workspace)
    if workspace.notices:
        with st.expander(f"Assumed in opening ({len(workspace.notices)})"):
            st.caption("\n".join(f"- {plain(notice)}" for notice in workspace.notices))


def _menu(title: str, fill: Callable[[Workspace], None], workspace: Workspace) -> None:
    # A closed menu costs a rerun nothing.
    with (menu := st.popover(title, key=f"menu-{title}", on_change="rerun", width="stretch")):
        if menu.open:
            with st.container(width=440):
                fill(workspace)


def menu_is_open() -> bool:
    """An open menu may show anything of the graph."""
    return any(st.session_state.get(f"menu-{title}") for title in ("Gallery", *_MENUS))


def _sample_picker(workspace: Workspace) -> None:
    def open_sample(key: str | None) -> None:
        if sample := samples().get(key or ""):
            algorithm = workspace.plugin_for(sample.instance) or sample.algorithm
            workspace.open(sample.instance, algorithm, sample.options)

    st.selectbox(
        "Sample",
        list(samples()),
        format_func=lambda key: samples()[key].instance.name,
        placeholder="Choose a sample",
        **mirrored("sample", sample_shown(workspace.instance), open_sample),
    )


def _open_menu(workspace: Workspace) -> None:
    file, text, recent = st.tabs(["File", "Paste", "Recent"])
    with file:
        upload.file_picker(workspace)
    with text:
        upload.text_box(workspace)
    with recent:
        component("recent", styled=False)(key="recent")
    upload.reading(workspace)


_MENUS: dict[str, Callable[[Workspace], None]] = {
    "Open": _open_menu,
    "New": generate.show,
    "Save": save_and_share.save,
    "Share": save_and_share.share,
}
