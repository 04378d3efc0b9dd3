"""The search for a bad case: its progress, and the worst find so far in the player."""

import math
from collections.abc import Iterable

import streamlit as st

from explorer.app.experiment import background, player, toolbar
from explorer.app.experiment.state import SEARCH, ExperimentState
from explorer.app.ui.text import plain
from explorer.tasks import Task
from ftgs.experiments.bad_cases import BadCase, Search
from ftgs.words import at_most, figure

_INTRODUCTION = """
### How bad can it get?

Random graphs are kind to an algorithm. This search is not: it keeps changing the edges, groups and costs
of a small graph, so as to drive up what the algorithm pays over the optimum. It can also drive up the
integrality gap, and start from the graph in Explore.

**Search** in the sidebar starts it. The worst find is simplified for as long as its ratio holds,
and opens here.
"""


def show(experiment: ExperimentState) -> None:
    """The introduction stands in for the player until there is a find."""
    if not experiment.search:
        toolbar.with_views(experiment, SEARCH)
        _introduce()
        return
    search, batch = experiment.search
    case = _worst(batch.items)
    task = Task(case.instance, search.algorithm, search.options, trace=True) if case else None

    def top() -> None:
        if _worst(batch.items) is not case:
            st.rerun()
        with toolbar.with_views(experiment, SEARCH):
            if case:
                st.markdown(_finding(search, case), width="stretch")
            elif len(batch.items) == batch.total:
                st.markdown(plain(f"{search.algorithm} gave no answer in time."))
            background.progress(batch, "climbs")
            if task and not batch.running:
                player.explore_button(task)

    background.live(batch, top)
    if task:
        player.show(task)
    else:
        _introduce()


def _introduce() -> None:
    st.container(key="experiment-empty").markdown(_INTRODUCTION)


def _worst(cases: Iterable[BadCase | None]) -> BadCase | None:
    return max(filter(None, cases), key=lambda case: case.badness, default=None)


def _finding(search: Search, case: BadCase) -> str:
    algorithm, optimum = search.algorithm, figure(case.optimum)
    ratio = at_most(case.ratio) if case.ratio < math.inf else "∞"
    if search.gap and math.isclose(case.ratio, 1):
        return "**No gap.** The LP's value was the optimum on all that the search kept."
    if search.gap:
        return f"**Gap {ratio}**: the optimum is {optimum}, the LP's value {figure(case.lp_value or 0)}."
    if case.cost is None:
        return f"**{plain(algorithm)} fails** on this instance."
    if case.cost == case.optimum:
        return f"**No bad case.** {plain(algorithm)} was optimal on all that the search kept."
    return f"**Ratio {ratio}**: {plain(algorithm)} pays {figure(case.cost)}, the optimum {optimum}."
