"""The table, the chart, and two solutions side by side."""

from collections.abc import Mapping
from dataclasses import replace
from typing import Any

import streamlit as st

from explorer.app.compare.choices import ALGORITHMS, FREE, STEPS, Choices, is_large
from explorer.app.solving import runs
from explorer.app.solving.run_request import RunRequest
from explorer.app.ui.chart import chart
from explorer.app.ui.components import component, content
from explorer.app.ui.opened_row import open_row
from explorer.app.ui.text import plain
from explorer.app.ui.widgets import new_click
from explorer.charts import bars
from explorer.comparison import algorithms, variants
from explorer.comparison.table import ComparisonTable
from explorer.jobs import Stop
from explorer.project import drawable
from explorer.session.workspace import Workspace
from ftgs import Instance, Result
from ftgs.algorithms import registry
from ftgs.formats.native import to_document

# In pixels, as the style sheet has them.
_ROW = 31
_AROUND_ROWS = 82  # the heading, and a summary of two lines
_LEAST_HEIGHT = 186
_SWITCH = 36

_ONLY_FAST = "The graph is large, so only the fast algorithms have started. Switch on others above."


def show(workspace: Workspace, chosen: Choices, requests: Mapping[str, RunRequest]) -> None:
    """Only the table is redrawn while runs are under way."""
    if not requests:
        st.info("Choose the algorithms to compare.")
        return
    instance, results = workspace.instance, results_of(requests)
    by_algorithm = chosen.view == ALGORITHMS
    blocked = next((name for name, result in results.items() if result.status == "infeasible"), None)
    if by_algorithm and blocked:
        _infeasible(instance, chosen, blocked, results[blocked])
        return
    comparison = (
        algorithms.comparison(results)
        if by_algorithm
        else variants.comparison(results, instance.variant.endpoints)
    )
    if by_algorithm and is_large(workspace) and not chosen.wished:
        comparison = replace(comparison, summary=f"{comparison.summary} {_ONLY_FAST}")
    height = max(_LEAST_HEIGHT, _AROUND_ROWS + _ROW * len(requests))
    with st.container(key="compare-results"):
        left, right = st.columns([8, 5])
    with left:
        runs.live(lambda: _table(chosen, requests, comparison, height, drawable(instance)))
    with right.container(gap=None):
        if by_algorithm:
            st.segmented_control(
                "Chart",
                bars.MEASURES,
                required=True,
                label_visibility="collapsed",
                **chosen.widget("measure"),
            )
            figure = bars.of_algorithms(list(requests), results, chosen.measure, height - _SWITCH)
        else:
            figure = bars.of_variants(list(requests), results, height)
        chart(figure, "compare-chart")
    if drawable(instance):
        _two_solutions(instance, chosen, results, height)
    else:
        st.caption("This graph is too large to draw, so its solutions are compared by their figures alone.")


def results_of(requests: Mapping[str, RunRequest]) -> dict[str, Result]:
    """The results that have arrived."""
    return {name: outcome.result for name, request in requests.items() if (outcome := request.outcome)}


def own_edges(instance: Instance, result: Result) -> list[int]:
    """A solution without the free edges that make a plain tree a fault-tolerant one."""
    return [edge for edge in result.edges if edge < len(instance.edges)]


def _infeasible(instance: Instance, chosen: Choices, name: str, result: Result) -> None:
    st.warning(plain(f"No algorithm can solve this instance. {result.message}"))
    st.write("**Variants** shows whether a weaker demand can be met.")
    if drawable(instance) and st.button("Show the cut in the player", type="primary"):
        chosen.look = STEPS
        open_row(name)
        st.rerun()


def _table(
    chosen: Choices, requests: Mapping[str, RunRequest], comparison: ComparisonTable, height: int, opens: bool
) -> None:
    rows = [_row(name, request, comparison, opens) for name, request in requests.items()]
    data = {
        "columns": list(comparison.columns.items()),
        "rows": rows,
        "summary": comparison.summary,
        "height": height,
    }
    if not (click := new_click(component("compare_table"), "compare-table", data)):
        return
    name, action = str(click.get("row")), click.get("action")
    if request := requests.get(name):
        if action == "cancel":
            request.cancel()
        elif action == "retry" and not request.pending:
            request.start()
        elif action in ("play", "free"):
            chosen.look = STEPS if action == "play" else FREE
            open_row(name)
        st.rerun()


def _row(name: str, request: RunRequest, comparison: ComparisonTable, opens: bool) -> dict[str, Any]:
    row: dict[str, Any] = {
        "name": name,
        "hint": "",
        "cells": comparison.cells.get(name),
        "text": "",
        "actions": [],
    }
    if request.pending:
        return row | {"state": "pending", "cells": None, "text": request.progress(), "actions": ["cancel"]}
    if not (outcome := request.outcome):
        return row | {"state": "failed", "text": request.failure, "actions": ["retry"]}
    result, stopped = outcome.result, request.stopped
    source = registry.ALGORITHMS[result.algorithm]
    routines = "".join(f"\n{slot}: {routine}" for slot, routine in result.routines.items())
    looks = ["play"] * (name != variants.TREE) + ["free"] * (result.cost is not None)
    doubt = "false claim" if result.broken_claims else None
    return row | {
        "state": "stopped" if stopped else result.status,
        "hint": f"{source.summary} ({source.source}){routines}" if name == source.name else "",
        "text": variants.message(name, result),
        "tag": ("time limit" if stopped is Stop.TIME else "cancelled") if stopped else doubt,
        "actions": ["again"] * bool(stopped) + looks * opens,
    }


def _two_solutions(instance: Instance, chosen: Choices, results: Mapping[str, Result], above: int) -> None:
    costs = {name: result.cost for name, result in results.items() if result.cost is not None}
    solutions = [
        {"name": name, "cost": cost, "edges": own_edges(instance, results[name])}
        for name, cost in costs.items()
    ]
    names = list(costs)
    # At first: the variant's own algorithm beside the cheapest of the others, or the tree beside the next.
    others = sorted(names[:0:-1], key=costs.__getitem__) if chosen.view == ALGORITHMS else names[1:]
    data = {
        "content": content(None, instance=to_document(instance), groups=list(instance.groups)),
        "solutions": solutions,
        "first": [*names[:1], *(others or names)[:1]],
        "height": f"calc(100dvh - 8.3rem - {above}px)",
    }
    component("two_solutions")(key="compare-pair", data=data)
