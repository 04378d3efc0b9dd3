"""The sidebar: what to run."""

from collections.abc import Callable

import streamlit as st

from explorer.app.experiment.state import LARGEST_SIZE, MOST_ROWS, SWEEP, ExperimentState
from explorer.app.sidebar.controls import control
from explorer.app.solving.workers import LONGEST_SECONDS
from explorer.app.ui.text import plain
from explorer.session.choices import variant_choices
from ftgs import InputError
from ftgs.algorithms import registry
from ftgs.experiments.bad_cases import FEWEST_VERTICES, MOST_VERTICES
from ftgs.generators import FAMILIES
from ftgs.words import count


def show(experiment: ExperimentState) -> None:
    """The settings of the chosen view, and the button that starts it."""
    with st.sidebar:
        (_sweep if experiment.view == SWEEP else _search)(experiment)


def _sweep(experiment: ExperimentState) -> None:
    about = "\n".join(f"- **{name}**: {text}." for name, text in FAMILIES.items())
    st.pills("Families", list(FAMILIES), selection_mode="multi", help=about, **experiment.widget("families"))
    sizes, seeds = st.columns([2, 1])
    sizes.text_input("Sizes", max_chars=200, help="Numbers of vertices.", **experiment.widget("sizes"))
    seeds.number_input("Seeds", 1, MOST_ROWS, **experiment.widget("seeds"))
    names = list(registry.ALGORITHMS)
    st.pills(
        "Algorithms", names, selection_mode="multi", format_func=plain, **experiment.widget("algorithms")
    )
    groups, limit = st.columns(2)
    groups.number_input("Groups", 1, LARGEST_SIZE, None, placeholder="Auto", **experiment.widget("groups"))
    about = "Seconds for each run, and for the search for each instance's optimum."
    limit.number_input("Time limit", 1, LONGEST_SECONDS // 2, help=about, **experiment.widget("time_limit"))
    _problem(experiment)
    try:
        plan = experiment.plan()
    except InputError as error:
        st.button("Run", type="primary", width="stretch", disabled=True, key="experiment-run")
        st.error(plain(str(error)))
        return
    _start("Run", "experiment-run", experiment.start_sweep)
    st.caption(f"{count(plan.rows, 'run')} on {count(plan.rows // len(plan.algorithms), 'instance')}")
    for name in plan.algorithms:
        if misfit := plan.misfit(name):
            st.warning(plain(f"{name} does not fit: {misfit}."))


def _search(experiment: ExperimentState) -> None:
    st.selectbox(
        "Algorithm", [name for name in registry.ALGORITHMS if name != "exact"], **experiment.widget("suspect")
    )
    st.slider("Most vertices", FEWEST_VERTICES, MOST_VERTICES, **experiment.widget("vertices"))
    climbs, seed = st.columns(2)
    about = "Each climb starts from a random graph of its own. More climbs find worse cases."
    climbs.number_input("Climbs", 1, 200, help=about, **experiment.widget("climbs"))
    seed.number_input("Seed", 0, 10**6, **experiment.widget("seed"))
    _problem(experiment)
    _start("Search", "experiment-search", experiment.start_search)


def _problem(experiment: ExperimentState) -> None:
    def choose(field: str, value: str) -> None:
        experiment.variant = experiment.variant.overridden(**{field: value})

    costs = {"edge": "edge costs", "vertex": "vertex costs", "both": "both costs"}[experiment.variant.costs]
    label = f"{experiment.variant.name(experiment.group_size)}, {costs}"
    with st.popover(label, width="stretch", key="experiment-problem"):
        st.number_input("Group size", 1, LARGEST_SIZE, **experiment.widget("group_size"))
        for choice in variant_choices(experiment.variant):
            control(choice, choose, "experiment-")
    st.toggle("Prune at the end", **experiment.widget("prune"))


def _start(label: str, key: str, start: Callable[[], None]) -> None:
    """It starts after the callbacks, so that it has a number that was typed just before the click."""
    if st.button(label, type="primary", width="stretch", key=key):
        try:
            start()
        except InputError as error:
            st.error(plain(str(error)))
