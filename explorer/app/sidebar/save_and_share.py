"""Taking the work away: as a file, or as a link."""

from functools import partial

import streamlit as st

from explorer.app.sidebar import handouts, live_page
from explorer.app.ui.components import component
from explorer.app.ui.text import file_stem, plain
from explorer.app.ui.widgets import bound
from explorer.project import drawable, link_fragment
from explorer.session.workspace import Workspace
from ftgs.formats import WRITERS, write_bytes

# Chromium refuses addresses of more than 2 MB.
_LONGEST_LINK = 1_000_000
_LONGEST_SAFE_LINK = 8_000


def save(workspace: Workspace) -> None:
    """The choice of format, with what it cannot hold of this graph."""
    format = st.session_state.get("format", "json")
    st.radio(
        "Format",
        list(WRITERS),
        format_func=lambda key: WRITERS[key].title,
        **bound("save-format", format, partial(st.session_state.__setitem__, "format")),
    )
    data, losses = write_bytes(workspace.instance, format)
    if losses:
        st.warning("\n".join(f"- {plain(loss)}" for loss in losses))
    else:
        st.caption("This format holds the whole instance.")
    name = file_stem(workspace.instance) + WRITERS[format].extension
    st.download_button(plain(f"Save {name}"), data, name, on_click="ignore", type="primary", width="stretch")
    handouts.show(workspace)
    live_page.show(workspace)


def share(workspace: Workspace) -> None:
    """The link. The browser adds its own address and the step on screen."""
    fragment = link_fragment(workspace.project) if drawable(workspace.instance) else None
    if fragment is None or len(fragment) > _LONGEST_LINK:
        st.info("This graph is too large for a link. Save it as a file instead.")
        return
    component("share_link", styled=False)(key="share-link", data=fragment)
    st.caption(
        "The link itself holds the graph, the variant, the algorithm with its options, and the step. "
        "Whoever can reach this server can open it."
    )
    if len(fragment) > _LONGEST_SAFE_LINK:
        st.warning(f"It has about {len(fragment):,} characters. Some mail and chat programs cut such links.")
