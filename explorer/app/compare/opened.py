"""One row of the comparison, filling the page: its run in the player, or its solution in the free view."""

from collections.abc import Mapping
from dataclasses import replace

import streamlit as st

from explorer.app.compare.choices import ALGORITHMS, FREE, LOOKS, Choices
from explorer.app.compare.results import own_edges, results_of
from explorer.app.frame import page
from explorer.app.solving.run_request import RunRequest
from explorer.app.streamlit_internals import Container
from explorer.app.ui import run_player
from explorer.app.ui.opened_row import open_row
from explorer.app.ui.text import file_stem, plain
from explorer.comparison.variants import TREE, message
from explorer.player.facts import facts_from
from explorer.session.workspace import Workspace
from ftgs import Instance
from ftgs.words import figure


def show(workspace: Workspace, chosen: Choices, name: str, requests: Mapping[str, RunRequest]) -> None:
    """The other rows go on running meanwhile."""
    task = requests[name].task
    with st.container(horizontal=True, vertical_alignment="center", key="compare-toolbar"):
        st.button("← Back to the table", on_click=open_row, args=(None,))
        if name != TREE:
            st.segmented_control(
                "Show", LOOKS, required=True, label_visibility="collapsed", **chosen.widget("look")
            )
        st.markdown(f"**{plain(name)}**", width="stretch")
        tools = st.container(width="content")
    if chosen.look == FREE or name == TREE:
        _free_view(workspace.instance, name, requests[name], tools)
        return
    if tools.button("Continue in Explore"):
        variant = task.instance.variant
        workspace.choose_variant(connectivity=variant.connectivity, endpoints=variant.endpoints)
        workspace.algorithm, workspace.step = task.algorithm, 0
        st.switch_page(page("explore"))
    same_problem = results_of(requests if chosen.view == ALGORITHMS else {name: requests[name]})
    others = [one for row, one in same_problem.items() if row != name or one.status == "optimal"]
    best = max(others, key=lambda one: (one.status == "optimal", one.lower_bound or 0), default=None)
    run_player.show("compare-player", replace(task, trace=True), chosen.seconds, facts_from(best))


def _free_view(instance: Instance, name: str, request: RunRequest, tools: Container) -> None:
    """The row's solution and a button that saves it, or why it has none."""
    if request.pending:
        st.info("Solving…")
        return
    result = request.outcome.result if request.outcome else None
    if not result or result.cost is None:
        why = message(name, result) if result else request.failure
        st.info(plain(f"There is no solution to show. {why}"))
        return
    # pyvis brings IPython with it, which is slow to load.
    from explorer.charts import free_view

    caption = f"{name}: cost {figure(result.cost)}{', optimal' * (result.status == 'optimal')}"
    html = free_view.page(instance, own_edges(instance, result), caption)
    tools.download_button(
        "Save as HTML", lambda: html, f"{file_stem(instance)}-free-view.html", "text/html", on_click="ignore"
    )
    st.container(key="compare-free").iframe(html, height="stretch", alt="The free view")
