"""The sidebar: what to run."""

from collections.abc import Callable, Sequence

import streamlit as st

from explorer import gallery
from explorer.app import connection
from explorer.app.experiment.state import (
    EXPLORED,
    GOALS,
    INSTANCES,
    LARGEST_SIZE,
    MOST_ROWS,
    OWN,
    RATIO,
    STARTS,
    SWEEP,
    ExperimentState,
)
from explorer.app.sidebar.controls import control
from explorer.app.solving.workers import LONGEST_SECONDS
from explorer.app.streamlit_internals import Container
from explorer.app.ui.text import plain, size_of
from explorer.app.ui.widgets import uploaded
from explorer.session.choices import variant_choices
from ftgs import InputError
from ftgs.algorithms import registry
from ftgs.experiments.bad_cases import FEWEST_VERTICES, MOST_VERTICES
from ftgs.generators import FAMILIES
from ftgs.words import MOST_LISTED, count


def show(experiment: ExperimentState) -> None:
    """The settings of the chosen view, and the button that starts it."""
    with st.sidebar:
        (_sweep if experiment.view == SWEEP else _search)(experiment)


def _sweep(experiment: ExperimentState) -> None:
    _either("Instances", INSTANCES, experiment, "instances")
    own = experiment.instances == OWN
    (_own_graphs if own else _families)(experiment)
    names = list(registry.ALGORITHMS)
    st.pills(
        "Algorithms", names, selection_mode="multi", format_func=plain, **experiment.widget("algorithms")
    )
    about = "Seconds for each run, and for the search for each instance's optimum."
    with _options(experiment, generated=not own, graphs=own):
        st.number_input("Time limit", 1, LONGEST_SECONDS // 2, help=about, **experiment.widget("time_limit"))
    try:
        plan = experiment.plan()
    except InputError as error:
        st.button("Run", type="primary", width="stretch", disabled=True, key="experiment-run")
        if experiment.graphs or not own:
            st.error(plain(str(error)))
        return
    _start("Run", "experiment-run", experiment.start_sweep)
    st.caption(f"{count(plan.rows, 'run')} on {count(plan.seeds * len(plan.sources), 'instance')}")
    for name in plan.algorithms:
        if misfit := plan.misfit(name):
            st.warning(plain(f"{name} does not fit: {misfit}."))
    for source in [source for source in plan.sources.values() if source.unreadable][:MOST_LISTED]:
        st.warning(plain(f"{source.file} cannot be read. {source.note}"))


def _families(experiment: ExperimentState) -> None:
    about = "\n".join(f"- **{name}**: {text}." for name, text in FAMILIES.items())
    st.pills("Families", list(FAMILIES), selection_mode="multi", help=about, **experiment.widget("families"))
    sizes, seeds = st.columns([2, 1])
    sizes.text_input("Sizes", max_chars=200, help="Numbers of vertices.", **experiment.widget("sizes"))
    seeds.number_input("Seeds", 1, MOST_ROWS, **experiment.widget("seeds"))


def _own_graphs(experiment: ExperimentState) -> None:
    uploaded(
        "Graph files", "sweep", experiment.upload, accept_multiple_files=True, label_visibility="collapsed"
    )
    names = list(dict.fromkeys([*experiment.uploads, *gallery.FEATURED, *gallery.networks()]))
    # Wrapped, it shrinks when it loses the focus, and Run moves away from under the click.
    st.multiselect(
        "Graphs", names, placeholder="Add gallery networks", wrap=False, **experiment.widget("graphs")
    )


def _search(experiment: ExperimentState) -> None:
    about = "**Ratio**: an algorithm's cost ÷ the optimum. **Gap**: the optimum ÷ lp-rounding's LP value."
    _either("Drive up", GOALS, experiment, "goal", about)
    if experiment.goal == RATIO:
        names = [name for name in registry.ALGORITHMS if name != "exact"]
        st.selectbox("Algorithm", names, **experiment.widget("suspect"))
    _either("Start from", STARTS, experiment, "start")
    if experiment.start == EXPLORED:
        instance = connection.current().instance
        problem = instance.variant.name(instance.largest_group)
        st.caption(plain(f"{instance.name or 'Untitled'}, as {problem}: {size_of(instance)}."))
    st.slider("Most vertices", FEWEST_VERTICES, MOST_VERTICES, **experiment.widget("vertices"))
    climbs, seed = st.columns(2)
    about = "Each climb makes random changes of its own. More climbs find worse cases."
    climbs.number_input("Climbs", 1, 200, help=about, **experiment.widget("climbs"))
    seed.number_input("Seed", 0, 10**6, **experiment.widget("seed"))
    _options(experiment, generated=experiment.start != EXPLORED, graphs=False)
    _start("Search", "experiment-search", experiment.start_search)


def _either(
    label: str, values: Sequence[str], experiment: ExperimentState, name: str, about: str | None = None
) -> None:
    st.segmented_control(label, values, required=True, width="stretch", help=about, **experiment.widget(name))


def _options(experiment: ExperimentState, *, generated: bool, graphs: bool) -> Container:
    """The problem, unless Explore's graph poses it. Then the algorithms' options, whose menu is returned."""

    def choose(field: str, value: str) -> None:
        experiment.variant = experiment.variant.overridden(**{field: value})

    costs = {"edge": "edge costs", "vertex": "vertex costs", "both": "both costs"}[experiment.variant.costs]
    label = f"{experiment.variant.name(experiment.group_size if generated else 3)}, {costs}"
    as_saved = graphs and experiment.own_variants
    if generated or graphs:
        with st.popover(
            "Each graph's own variant" if as_saved else label, width="stretch", key="experiment-problem"
        ):
            if graphs:
                st.toggle("Each graph's own variant", **experiment.widget("own_variants"))
            else:
                if experiment.view == SWEEP:
                    st.number_input(
                        "Groups", 1, LARGEST_SIZE, None, placeholder="Auto", **experiment.widget("groups")
                    )
                st.number_input("Group size", 1, LARGEST_SIZE, **experiment.widget("group_size"))
            for choice in () if as_saved else variant_choices(experiment.variant):
                control(choice, choose, "experiment-")
    changed = [f"{experiment.steiner} tree"] * bool(experiment.steiner) + ["pruned"] * experiment.prune
    menu = st.popover(plain(", ".join(["Options", *changed])), width="stretch", key="experiment-options")
    routines = list(registry.slot("steiner").routines)
    menu.selectbox("Steiner tree", routines, None, placeholder="The default", **experiment.widget("steiner"))
    menu.toggle("Prune at the end", **experiment.widget("prune"))
    return menu


def _start(label: str, key: str, start: Callable[[], None]) -> None:
    """It starts after the callbacks, so that it has a number that was typed just before the click."""
    if st.button(label, type="primary", width="stretch", key=key):
        try:
            start()
        except InputError as error:
            st.error(plain(str(error)))
