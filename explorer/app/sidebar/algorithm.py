"""Which algorithm runs, and with which routines."""

from dataclasses import replace
from typing import Any

import streamlit as st

from explorer.app.ui.text import plain
from explorer.app.ui.widgets import mirrored
from explorer.session.workspace import Workspace
from ftgs.algorithms import registry
from ftgs.problem import Problem
from ftgs.subroutines.slot import Slot

_UNFIT = " (does not fit)"


def show(workspace: Workspace) -> None:
    """Every algorithm can be picked, so that one that does not fit can say why."""
    row, wished = workspace.row(), workspace.algorithm
    own = registry.choose("auto", workspace.instance, workspace.instance.variant).name

    def choose(name: str) -> None:
        workspace.algorithm = "auto" if name == own else name

    st.selectbox(
        "Algorithm",
        list(registry.ALGORITHMS),
        format_func=lambda name: name + _UNFIT * bool(workspace.misfit(name)),
        help=plain(f"{row.summary} ({row.source})"),
        **mirrored("algorithm", wished if wished in registry.ALGORITHMS else own, choose),
    )
    if misfit := workspace.misfit(wished):
        st.warning(plain(f"{wished} does not fit: {misfit}. {row.name} runs instead."))
    if workspace.instance.missing:
        return
    problem = Problem.of(workspace.instance)
    for name in row.slots:
        routine_box(workspace, registry.slot(name), problem)
    if row.name == "split-by-size":
        st.number_input(
            "Threshold",
            min_value=0.0,
            step=1.0,
            format="%g",
            placeholder="The paper's",
            help="Groups with more members than this each get one flow. Clear it for the paper's value.",
            **_option(workspace, "threshold"),
        )
    if row.name == "local-search":
        st.number_input("Seed", step=1, **_option(workspace, "seed"))
    prune_switch(workspace)


def outline(workspace: Workspace) -> list[object]:
    """All that `show` depends on."""
    row = workspace.row()
    own = registry.choose("auto", workspace.instance, workspace.instance.variant).name
    parts: list[object] = [
        workspace.algorithm,
        workspace.options,
        own,
        *map(workspace.misfit, registry.ALGORITHMS),
    ]
    if not workspace.instance.missing:
        problem = Problem.of(workspace.instance)
        for slot in map(registry.slot, row.slots):
            parts += [slot.default(problem), *(routine.misfit(problem) for routine in slot.routines.values())]
    return parts


def prune_switch(workspace: Workspace) -> None:
    """Whether runs end by pruning."""
    st.toggle(
        "Prune at the end",
        help="The paper's algorithms overbuy. A last phase drops the edges that no group needs.",
        **_option(workspace, "prune"),
    )


def routine_box(workspace: Workspace, slot: Slot[Any], problem: Problem) -> None:
    """Which routine fills a slot."""
    default = slot.default(problem)
    routine = slot.routines.get(getattr(workspace.options, slot.name)) or slot.routines[default]

    def choose(name: str) -> None:
        _set(workspace, slot.name, None if name == default else name)

    st.selectbox(
        slot.title,
        list(slot.routines),
        format_func=lambda name: (
            slot.routines[name].title + _UNFIT * bool(slot.routines[name].misfit(problem))
        ),
        help="\n".join(f"- **{plain(r.title)}**: {plain(r.ratio)}" for r in slot.routines.values()),
        **mirrored(slot.name, routine.name, choose),
    )
    if misfit := routine.misfit(problem):
        instead = slot.routines[default].title
        st.warning(plain(f"{routine.title} does not fit: {misfit}. {instead} runs instead."))


def _option(workspace: Workspace, name: str) -> dict[str, Any]:
    return mirrored(name, getattr(workspace.options, name), lambda value: _set(workspace, name, value))


def _set(workspace: Workspace, name: str, value: Any) -> None:
    workspace.options = replace(workspace.options, **{name: value})
