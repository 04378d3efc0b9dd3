"""What if? The run beside one with another cost, subroutine or algorithm, from where they part."""

import json
from collections.abc import Callable
from dataclasses import dataclass, replace
from typing import Any

import streamlit as st

from explorer.app.solving import runs
from explorer.app.ui.components import component
from explorer.app.ui.text import plain
from explorer.app.ui.widgets import bound
from explorer.comparison.alignment import align
from explorer.session.workspace import Workspace
from ftgs import InputError, Instance
from ftgs.algorithms import registry
from ftgs.problem import Problem
from ftgs.words import figure, listing

_KEY = "what-if"

Element = tuple[str, int]
"""``edge`` or ``vertex``, and its index."""


@dataclass
class _Alternative:
    """The ``other`` run's settings, which began as the workspace's."""

    other: Workspace
    element: Element | None = None
    error: str = ""
    kept_at: int | None = None
    """The other run's step at which Keep was pressed."""


def show(workspace: Workspace) -> None:
    """The sidebar's button, and the dialog while it is open."""
    st.sidebar.button(
        "What if… side by side",
        icon=":material/difference:",
        width="stretch",
        help="Change a cost or a subroutine, and see both runs from the first step where they differ.",
        disabled=bool(workspace.instance.missing),
        on_click=lambda: _begin(workspace),
    )
    if is_open(workspace):
        _dialog(workspace, st.session_state[_KEY])
    else:
        _end()


def is_open(workspace: Workspace) -> bool:
    """Whether the dialog shows. Streamlit hides it while the whole page reruns, so that must be rare."""
    alternative: _Alternative | None = st.session_state.get(_KEY)
    return bool(
        alternative and alternative.other.openings == workspace.openings and not workspace.instance.missing
    )


def _begin(workspace: Workspace) -> None:
    st.session_state[_KEY] = _Alternative(replace(workspace))


def _reset(workspace: Workspace, alternative: _Alternative) -> None:
    alternative.other, alternative.element, alternative.error = replace(workspace), None, ""


def _end() -> None:
    st.session_state.pop(_KEY, None)


@st.dialog("What if…", width="large", on_dismiss=_end)
def _dialog(workspace: Workspace, alternative: _Alternative) -> None:
    tasks = {"explore": workspace.task(), _KEY: alternative.other.task()}
    sides = [runs.outcome(purpose, task) for purpose, task in tasks.items()]
    changes = _changes(workspace, alternative.other)
    with st.container(horizontal=True, vertical_alignment="bottom", key="what-if"):
        _algorithm_boxes(alternative)
        _cost_boxes(alternative)
        st.button("Reset", disabled=not changes, on_click=lambda: _reset(workspace, alternative))
    if alternative.kept_at is not None:
        other = alternative.other
        workspace.open(other.instance, other.algorithm, other.options, alternative.kept_at, code=other.code)
        st.rerun()
    if alternative.error:
        st.error(plain(alternative.error))
    lacking = next((purpose for purpose, side in zip(tasks, sides, strict=True) if not side), None)
    left, right = (side.document if side else None for side in sides)
    data = {
        "runs": [left, right],
        "pairs": _aligned(left, right) if left and right else None,
        "waits": bool(lacking and not runs.failure(lacking)),
        "notice": runs.notice(lacking) if lacking else "",
        "changes": listing(changes),
        "picked": alternative.element,
    }
    # While it waits, the component asks again and again, which reruns the dialog alone.
    component("what_if")(
        key="two-runs",
        data=data,
        on_picked_change=lambda: _picked(alternative),
        on_kept_change=lambda: _kept(alternative),
        on_asked_change=lambda: None,
    )


@st.cache_data(max_entries=16, show_spinner=False)
def _aligned(left: str, right: str) -> str:
    return json.dumps(align(json.loads(left), json.loads(right)), separators=(",", ":"))


def _bound(
    alternative: _Alternative, name: str, value: Any, change: Callable[[Any], object]
) -> dict[str, Any]:
    def edit(new: Any) -> None:
        alternative.error = ""
        try:
            change(new)
        except InputError as error:
            alternative.error = str(error)

    return bound(f"what-if-{name}", value, edit)


def _algorithm_boxes(alternative: _Alternative) -> None:
    other, problem = alternative.other, Problem.of(alternative.other.instance)
    st.selectbox(
        "Algorithm",
        [name for name in registry.ALGORITHMS if not other.misfit(name)],
        **_bound(alternative, "algorithm", other.row().name, lambda name: setattr(other, "algorithm", name)),
    )
    for slot_name, running in _routines(other).items():
        slot = registry.slot(slot_name)

        def choose(name: Any, slot_name: str = slot_name) -> None:
            other.options = replace(other.options, **{slot_name: name})

        titles = {r.name: r.title for r in slot.routines.values() if not r.misfit(problem)}
        st.selectbox(
            slot.title,
            titles,
            format_func=titles.__getitem__,
            **_bound(alternative, slot_name, running, choose),
        )


def _cost_boxes(alternative: _Alternative) -> None:
    other, element = alternative.other, alternative.element
    costs = _costs(other.instance)

    def change(cost: float | None) -> None:
        if element and cost is not None:
            other.instance = _with_cost(other.instance, element, int(cost) if cost.is_integer() else cost)

    names = {key: _name(other.instance, key) for key in costs}
    if len(set(names.values())) < len(names):  # parallel edges, or labels that repeat
        names = {key: f"{name} (#{key[1]})" for key, name in names.items()}
    st.selectbox(
        "Cost of",
        names,
        format_func=names.__getitem__,
        placeholder="Choose, or click the graph",
        **_bound(alternative, "element", element, lambda key: setattr(alternative, "element", key)),
    )
    st.number_input(
        "New cost",
        min_value=0.0,
        value=None,  # With any other default, a field that is emptied would hold that.
        step=1.0,
        format="%g",
        disabled=element is None,
        **_bound(alternative, "cost", float(costs[element]) if element else None, change),
    )


def _picked(alternative: _Alternative) -> None:
    picked = st.session_state["two-runs"].get("picked")
    found = (
        key for key in _costs(alternative.other.instance) if isinstance(picked, list) and [*key] == picked[:2]
    )
    alternative.element = next(found, alternative.element)


def _kept(alternative: _Alternative) -> None:
    match st.session_state["two-runs"].get("kept"):
        case [int(step), _]:
            alternative.kept_at = max(0, step)


def _routines(workspace: Workspace) -> dict[str, str]:
    """The routine that runs in each slot."""
    problem, options = Problem.of(workspace.instance), workspace.task().options
    return {s: registry.slot(s).choose(problem, getattr(options, s)).name for s in workspace.row().slots}


def _costs(instance: Instance) -> dict[Element, float]:
    """The cost of everything that the variant charges for."""
    costs = {"edge": [e.cost for e in instance.edges], "vertex": [v.cost for v in instance.vertices]}
    charged = [kind for kind in costs if instance.variant.costs in (kind, "both")]
    return {(kind, index): cost for kind in charged for index, cost in enumerate(costs[kind])}


def _name(instance: Instance, element: Element) -> str:
    kind, index = element
    return instance.edge_name(index) if kind == "edge" else instance.vertex_name(instance.vertices[index].id)


def _with_cost(instance: Instance, element: Element, cost: float) -> Instance:
    kind, index = element
    field = "edges" if kind == "edge" else "vertices"
    elements: Any = list(getattr(instance, field))
    elements[index] = replace(elements[index], cost=cost)
    return replace(instance, **{field: elements})


def _changes(workspace: Workspace, other: Workspace) -> list[str]:
    """Each way in which the other run is set up differently, in words."""
    name, routines, costs = other.row().name, _routines(workspace), _costs(workspace.instance)
    return [
        *([name] if name != workspace.row().name else []),
        *(
            f"{registry.slot(slot).title} by {registry.slot(slot).routines[routine].title}"
            for slot, routine in _routines(other).items()
            if routines.get(slot, routine) != routine
        ),
        *(
            f"{_name(other.instance, key)} at {figure(cost)}, not {figure(costs[key])}"
            for key, cost in _costs(other.instance).items()
            if costs.get(key, cost) != cost
        ),
    ]
