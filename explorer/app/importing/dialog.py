"""The preview: the first rows with their roles, and the graph that they give or the question they raise."""

import streamlit as st

from explorer.app.importing import settings, state, tables
from explorer.app.ui import style
from explorer.app.ui.components import component, content
from explorer.app.ui.text import plain, size_of
from explorer.player.land import land_facts
from explorer.session.attempt import Attempt
from explorer.session.workspace import Workspace
from ftgs import Instance
from ftgs.formats import Opened
from ftgs.formats.native import to_document
from ftgs.words import count

# The picture is laid out anew with each choice.
_MOST_VERTICES_DRAWN, _MOST_EDGES_DRAWN = 500, 3_000


def show(workspace: Workspace) -> None:
    """The preview, while it is open."""
    if attempt := state.previewed():
        st.dialog(plain(f"Open {attempt.name}"), width="large", on_dismiss=state.close_preview)(_fill)(
            workspace
        )


def _fill(workspace: Workspace) -> None:
    if not (attempt := state.previewed()):
        st.rerun()
    style.use("importing/preview.css")
    with st.container(key="import"):
        left, right = st.columns([5, 3], gap="medium")
        with left:
            tables.show(attempt)
            settings.show(attempt)
        with right:
            if attempt.opened:
                _graph(workspace, attempt.opened)
            else:
                _question(attempt)
            _buttons(workspace, attempt)


def _question(attempt: Attempt) -> None:
    (st.warning if attempt.readings else st.error)(plain(attempt.doubt))
    for place, (meaning, choices) in enumerate(attempt.readings):
        st.button(
            plain(meaning if meaning.startswith("column ") else meaning[0].upper() + meaning[1:]),
            key=f"import-reading-{place}",
            on_click=lambda choices: state.preview(attempt.answered(choices)),
            args=(choices,),
            width="stretch",
        )


def _graph(workspace: Workspace, opened: Opened) -> None:
    instance, loss = state.with_edits(workspace, opened.instance)
    if loss:
        st.warning(plain(loss))
    root = f"root {instance.vertex_name(instance.root)}" if instance.root else "no root"
    groups = count(len(instance.groups), "group") if instance.groups else "no groups"
    st.markdown(f"**{size_of(instance)}** · {plain(f'{groups} · {root}')}")
    if len(instance.vertices) <= _MOST_VERTICES_DRAWN and len(instance.edges) <= _MOST_EDGES_DRAWN:
        data = {"content": _drawing(instance), "facts": land_facts(instance)}
        component("import_preview")(key="import-picture", data=data)
    if opened.notices:
        with st.container(key="import-notices"):
            st.caption("\n".join(f"- {plain(notice)}" for notice in opened.notices))


def _drawing(instance: Instance) -> str:
    from ftgs.layout import placed

    return content(None, instance=to_document(placed(instance)), groups=list(instance.groups))


def _buttons(workspace: Workspace, attempt: Attempt) -> None:
    with st.container(horizontal=True, horizontal_alignment="right", key="import-buttons"):
        st.button(
            "Reset",
            on_click=lambda: state.preview(Attempt.of(attempt.files)),
        )
        st.button(
            "Open the graph",
            type="primary",
            disabled=not attempt.opened,
            on_click=state.accept,
            args=(workspace,),
        )
