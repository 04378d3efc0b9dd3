"""The `Choices` of variant, algorithm and routines as Streamlit's widgets."""

from collections.abc import Callable
from functools import partial
from typing import Any

import streamlit as st

from explorer.app.ui.text import plain
from explorer.app.ui.widgets import mirrored
from explorer.session.choices import Choice, choices, choose
from explorer.session.workspace import Workspace

Choose = Callable[[str, Any], None]
"""Takes a choice's name and its new value."""


def show(workspace: Workspace, *, with_algorithm: bool) -> None:
    """Without the algorithm, only what poses the problem."""
    offered, take = choices(workspace), partial(choose, workspace)

    def draw(some: tuple[Choice, ...]) -> None:
        for choice in some:
            if with_algorithm or choice.kind == "segments" or choice.name == "directed":
                control(choice, take)

    st.markdown(f"**{offered.problem}**")
    draw(offered.up_front)
    if offered.has_code:
        st.info("This work holds code, which a server never runs. It can run in **Save › Live page**.")
    # Once it has opened for a value that is set, it does not close under the hand that resets it.
    st.session_state.unfolded = unfolded = offered.unfolded or st.session_state.get("unfolded", False)
    with st.container(key="more-options"), st.expander("More options", unfolded):
        draw(offered.more)


def control(choice: Choice, take: Choose, prefix: str = "") -> None:
    """One widget. ``prefix`` keeps it apart from another of the same name."""
    lines, labels = list(map(plain, choice.help)), dict(choice.options)
    shared = mirrored(prefix + choice.name, choice.value, partial(take, choice.name))
    shared["help"] = "\n".join(f"- {line}" for line in lines) if len(lines) > 1 else "".join(lines) or None
    if choice.kind == "segments":
        st.segmented_control(choice.title, list(labels), required=True, width="stretch", **shared)
    elif choice.kind == "list":
        st.selectbox(choice.title, list(labels), format_func=labels.__getitem__, **shared)
    elif choice.kind == "switch":
        st.toggle(choice.title, **shared)
    elif choice.default is None:
        st.number_input(choice.title, 0.0, step=1.0, format="%g", placeholder="The paper's", **shared)
    else:
        st.number_input(choice.title, step=1, **shared)
    if choice.warning:
        st.warning(plain(choice.warning))
