"""Which of the 18 variants the instance poses."""

from collections.abc import Callable
from functools import partial

import streamlit as st

from explorer.app.ui.widgets import mirrored
from explorer.session.workspace import Workspace
from ftgs.model.variant import CHOICES, Variant

_HELP = {
    "connectivity": "What a group's two paths may not share. **Edge**: one of them outlives the loss of any "
    "one edge. **Vertex**: of any one vertex but the root, too.",
    "costs": "What is paid for: each **edge** used, each **vertex** used, or **both**.",
    "endpoints": "Where the two paths start: at two **distinct** members of the group, at a **single** one, "
    "or in **any** of these ways.",
}


def show(workspace: Workspace) -> None:
    """The three choices, under the paper's name for them, and whether edges are arcs."""

    def choose(field: str, value: str) -> None:
        workspace.choose_variant(**{field: value})

    instance = workspace.instance
    st.markdown(f"**{instance.variant.name(instance.largest_group)}**")
    controls(instance.variant, choose)
    st.toggle(
        "Directed",
        help="Each edge is an arc that points the way it was drawn or listed. Paths follow arcs to the root.",
        **mirrored("directed", instance.directed, workspace.choose_directed),
    )


def controls(variant: Variant, choose: Callable[[str, str], None], prefix: str = "") -> None:
    """One control for each field. ``prefix`` keeps them apart from those of another variant."""
    for field, values in CHOICES.items():
        st.segmented_control(
            field.title(),
            values,
            required=True,
            help=_HELP[field],
            width="stretch",
            **mirrored(prefix + field, getattr(variant, field), partial(choose, field)),
        )
