"""Opening files or pasted text."""

import streamlit as st

from explorer.app.importing import state
from explorer.app.ui.text import plain, size_of
from explorer.app.ui.widgets import uploaded
from explorer.session.attempt import Attempt
from explorer.session.workspace import Workspace
from ftgs.formats import READERS, File, write_bytes


def file_picker(workspace: Workspace) -> None:
    """A place to drop a file, or the two tables of one graph."""
    uploaded(
        "Graph file",
        "file",
        lambda files: state.take(workspace, Attempt.of(tuple(File(*file) for file in files))),
        accept_multiple_files=True,
        label_visibility="collapsed",
    )
    if not state.latest(workspace):
        st.caption(
            "A workbook, a table or a typed list, or a file from another graph tool, such as GraphML, GML, "
            "DOT, JSON or STP. A table of edges and one of vertices can be dropped together."
        )
        st.download_button(
            "Download a workbook to fill in", _template, "template.xlsx", on_click="ignore", width="stretch"
        )


def _template() -> bytes:
    from ftgs.formats.writers.tables import TEMPLATE

    return write_bytes(TEMPLATE, "xlsx").data


def text_box(workspace: Workspace) -> None:
    """A place to paste a file's text."""

    def take() -> None:
        text = File("Pasted text", st.session_state.pasted.encode(errors="replace"))
        state.take(workspace, Attempt.of((text,)))

    with st.form("paste", border=False):
        st.text_area("Text in any format", key="pasted", placeholder="r a 2\nr b 3\na b 1")
        st.form_submit_button("Open the text", on_click=take)


def reading(workspace: Workspace) -> None:
    """How the latest files were read, or why they were not, and the way to the preview."""
    if not (attempt := state.latest(workspace)):
        return
    if opened := attempt.opened:
        st.success(plain(f"Opened {attempt.name} as {READERS[opened.format]}: {size_of(opened.instance)}."))
        st.caption("\n".join(f"- {plain(notice)}" for notice in opened.notices))
    else:
        st.error(plain(f"{attempt.name} was not opened. {attempt.doubt}"))
    st.button("Change how it is read", on_click=state.preview, args=(attempt,), width="stretch")
