"""In place of the player, for a graph that is too large to draw."""

import json

import streamlit as st

from explorer.app.explore import dead_end
from explorer.app.solving import runs
from explorer.app.ui.answer import save_answer
from explorer.app.ui.text import file_stem, plain
from explorer.project import MOST_EDGES_DRAWN, MOST_VERTICES_DRAWN
from explorer.session.edits import EDITS
from explorer.session.workspace import Workspace
from ftgs import InputError, Instance, Result
from ftgs.words import quality


def show(workspace: Workspace) -> None:
    """The graph's size, and a run without steps on request."""
    instance = workspace.instance
    st.subheader(plain(instance.name or "A large graph"), anchor=False)
    st.info(
        f"This graph is too large to draw: the limit is {MOST_VERTICES_DRAWN:,} vertices and "
        f"{MOST_EDGES_DRAWN:,} edges. It can be solved without steps, and saved. "
        "The browser keeps no copy of it."
    )
    _figures(Vertices=len(instance.vertices), Edges=len(instance.edges), Groups=len(instance.groups))
    _latest_edit(workspace)
    if instance.missing:
        st.write(plain(instance.missing))
        st.button("Suggest root and groups", type="primary", on_click=_edit, args=(workspace, "suggest"))
        return
    task = workspace.task(trace=False)
    if st.session_state.get("large-task") != task:
        start = st.session_state.__setitem__
        st.button(f"Solve with {task.algorithm}", type="primary", on_click=start, args=("large-task", task))
    elif outcome := runs.outcome("explore", task):
        _answer(instance, outcome.result)
        for offer in dead_end.find_offers(instance, outcome):
            with st.container(horizontal=True, vertical_alignment="center"):
                edit = (workspace, "remedy", offer.name, offer.text)
                st.button(offer.title, disabled=not offer.possible, on_click=_edit, args=edit)
                st.write(plain(offer.text))
    else:
        st.write(plain(runs.notice("explore")))


def _edit(workspace: Workspace, kind: str, value: str = "", told: str = "") -> None:
    before = workspace.instance
    try:
        workspace.instance, note = EDITS[kind](before, value)
    except InputError as error:
        st.session_state["large-error"] = str(error)
    else:
        st.session_state["large-edit"] = before, workspace.instance, told or note


def _latest_edit(workspace: Workspace) -> None:
    """What it changed, and the way back: the browser's history does not hold this graph."""
    if error := st.session_state.pop("large-error", None):
        st.error(plain(error))
    before, after, note = st.session_state.get("large-edit", (None, None, ""))
    if after is not workspace.instance:
        st.session_state.pop("large-edit", None)
        return
    st.caption("\n".join(f"- {plain(line)}" for line in note.splitlines()))
    st.button("Take that back", on_click=setattr, args=(workspace, "instance", before))


def _answer(instance: Instance, result: Result) -> None:
    st.markdown(f"**{plain(result.algorithm)}: {result.status}.** {plain(result.message)}")
    if result.cost is not None:
        _figures(
            **{"Cost": result.cost, "Lower bound": result.lower_bound, "Edges chosen": len(result.edges)}
        )
        if proven := quality(vars(result)):
            st.write(f"This answer is {proven}.")
        st.caption(plain(" ".join(result.derivation)))
    with st.container(horizontal=True, width="content"):
        name = f"{file_stem(instance)}-result.json"
        st.download_button("Save the result", lambda: json.dumps(result.to_dict()), name, on_click="ignore")
        save_answer(instance, result)


def _figures(**figures: float | None) -> None:
    for column, (name, value) in zip(st.columns(len(figures)), figures.items(), strict=True):
        column.metric(name, None if value is None else f"{value:,.15g}", border=True)
