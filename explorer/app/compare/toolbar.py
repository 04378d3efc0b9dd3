"""The row above the table: what is compared, and how it is run."""

from functools import partial

import streamlit as st

from explorer.app.compare.choices import ALGORITHMS, SOLVERS, VIEWS, Choices
from explorer.app.sidebar.controls import control
from explorer.app.solving.workers import LONGEST_SECONDS
from explorer.app.ui.text import plain
from explorer.app.ui.widgets import bound
from explorer.session.choices import choose, prune_choice, routine_choice
from explorer.session.workspace import Workspace
from ftgs.algorithms import registry
from ftgs.problem import Problem


def show(workspace: Workspace, chosen: Choices) -> None:
    """The view, its rows, and the settings."""
    with st.container(horizontal=True, vertical_alignment="center", key="compare-toolbar"):
        st.segmented_control(
            "Compare", VIEWS, required=True, label_visibility="collapsed", **chosen.widget("view")
        )
        with st.container(horizontal=True, vertical_alignment="center", key="compare-rows"):
            (_algorithms if chosen.view == ALGORITHMS else _variants)(workspace, chosen)
        with st.popover("Settings"):
            _settings(workspace, chosen)


def _algorithms(workspace: Workspace, chosen: Choices) -> None:
    states = chosen.algorithms(workspace)

    def choose(names: list[str]) -> None:
        chosen.wished |= {name: not runs for name, runs in states.items() if runs != (name in names)}

    st.pills(
        "Algorithms to run",
        list(states),
        selection_mode="multi",
        format_func=plain,
        wrap=True,
        label_visibility="collapsed",
        **bound("compare-algorithms", [name for name, runs in states.items() if runs], choose),
    )


def _variants(workspace: Workspace, chosen: Choices) -> None:
    def choose(name: str) -> None:
        chosen.solver = name

    st.markdown("Solved by", width="content")
    st.pills(
        "Solved by",
        SOLVERS,
        required=True,
        label_visibility="collapsed",
        **bound("compare-solver", chosen.variant_solver(workspace), choose),
    )
    st.toggle("All endpoints", **chosen.widget("more_endpoints"))


def _settings(workspace: Workspace, chosen: Choices) -> None:
    st.number_input(
        "Time limit for each run, in seconds", 1, LONGEST_SECONDS, step=10, **chosen.widget("seconds")
    )
    control(prune_choice(workspace), partial(choose, workspace))
    if chosen.view != ALGORITHMS:
        return
    rows = [registry.ALGORITHMS[name] for name, runs in chosen.algorithms(workspace).items() if runs]
    problem = Problem.of(workspace.instance)
    for slot in dict.fromkeys(slot for row in rows for slot in row.slots):
        control(routine_choice(workspace, slot, problem), partial(choose, workspace))
    for name in registry.ALGORITHMS:
        if misfit := workspace.misfit(name):
            st.caption(plain(f"{name} does not fit: {misfit}."))
