"""A new graph: an empty one to draw on, or a generated one."""

from dataclasses import replace
from functools import partial
from typing import Any

import streamlit as st

from explorer.app.ui.text import plain
from explorer.app.ui.widgets import bound
from explorer.session.workspace import Workspace
from ftgs import InputError, Instance
from ftgs.formats.limits import MAX_VERTICES
from ftgs.generators import FAMILIES, generate
from ftgs.generators.tight import TIGHT_FAMILIES

_NUMBERS = {
    "size": ("Vertices", 3),
    "groups": ("Groups", 1),
    "group_size": ("Group size", 1),
    "seed": ("Seed", 0),
}


def show(workspace: Workspace) -> None:
    """The same numbers always give the same graph."""
    wish: dict[str, Any] = st.session_state.setdefault(
        "generator", {"family": "planar", "size": 24, "groups": None, "group_size": 2, "seed": 0}
    )

    def setting(name: str) -> dict[str, Any]:
        return bound(f"generate-{name}", wish[name], partial(wish.__setitem__, name))

    def begin() -> None:
        _open(workspace, Instance((), (), name="Untitled"))
        st.session_state["menu-New"] = False

    def make(next_seed: bool) -> None:
        # A number typed just before the click may not have reached its callback yet.
        wish.update({name: st.session_state[f"generate-{name}"] for name in wish})
        wish["seed"] = (wish["seed"] + next_seed) % (MAX_VERTICES + 1)
        try:
            tight = wish["family"] in TIGHT_FAMILIES
            _open(workspace, generate(wish["family"], wish["size"]) if tight else generate(**wish))
        except InputError as error:
            st.session_state["generator-error"] = str(error)

    st.button("Empty graph", icon=":material/edit:", width="stretch", on_click=begin)
    st.pills("Or generate one", list(FAMILIES), required=True, **setting("family"))
    only_size = wish["family"] in TIGHT_FAMILIES
    st.caption(f"{FAMILIES[wish['family']]}.")
    for column, (name, (label, least)) in zip(st.columns(len(_NUMBERS)), _NUMBERS.items(), strict=True):
        start: Any = None if name == "groups" else "min"
        off = only_size and name != "size"
        column.number_input(
            label, least, MAX_VERTICES, start, placeholder="Auto", disabled=off, **setting(name)
        )
    with st.container(horizontal=True):
        st.button("Generate", type="primary", width="stretch", on_click=make, args=(False,))
        st.button("Next seed", width="stretch", on_click=make, args=(True,), disabled=only_size)
    if error := st.session_state.pop("generator-error", None):
        st.error(plain(error))


def _open(workspace: Workspace, instance: Instance) -> None:
    """A new graph poses the problem that the sidebar shows, as far as it can."""
    variant = workspace.instance.variant
    if instance.largest_group == 1 and variant.endpoints == "distinct":
        variant = variant.overridden(endpoints=instance.variant.endpoints)
    workspace.open(replace(instance, variant=variant), workspace.algorithm, workspace.options)
    if workspace.misfit(workspace.algorithm):
        workspace.algorithm = "auto"
