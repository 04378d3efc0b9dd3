"""Real networks to open: a few featured ones, and a search through the rest."""

import streamlit as st

from explorer import gallery
from explorer.app.ui.text import plain
from explorer.session.workspace import Workspace
from ftgs.words import count

_MOST_LISTED = 30
_CREDIT = (
    "From the [Internet Topology Zoo](https://topology-zoo.org/) by Knight, Nguyen, Falkner, Bowden and "
    "Roughan, under [CC BY 4.0](https://creativecommons.org/licenses/by/4.0/), by way of "
    "[TopoHub](https://github.com/piotrjurkiewicz/topohub). "
    f"{gallery.CAVEAT} We add the root and the groups."
)


def show(workspace: Workspace) -> None:
    """A click on a network opens its run."""

    def open_network(name: str) -> None:
        workspace.open(gallery.open_network(name))
        st.session_state["menu-Gallery"] = False

    networks = gallery.networks()
    query = st.text_input(
        "Search the gallery",
        type="search",
        live=True,
        placeholder=f"Search {len(networks)} real networks by name or city",
        label_visibility="collapsed",
    ).strip()
    found = gallery.search(query) if query else [networks[name] for name in gallery.FEATURED]
    with st.container(key="gallery", gap="xxsmall"):
        for network in found[:_MOST_LISTED]:
            size = f"{count(len(network.sites), 'site')}, {count(network.links, 'link')}"
            st.button(
                f"**{plain(network.name)}** :gray[{size}]  \n{plain(_summary(network, query))}",
                key=f"gallery-{network.name}",
                width="stretch",
                wrap=True,
                on_click=open_network,
                args=(network.name,),
            )
        if not found:
            st.write("No network has such a name or site.")
        elif len(found) > _MOST_LISTED:
            st.caption(f"{len(found) - _MOST_LISTED} more match. Type on to narrow them down.")
    st.caption(_CREDIT)


def _summary(network: gallery.Network, query: str) -> str:
    """What a featured network is, or else some of its sites, first those that were asked for."""
    words = query.casefold().split()
    sites = sorted(
        dict.fromkeys(network.sites), key=lambda site: not any(w in site.casefold() for w in words)
    )
    return gallery.FEATURED.get(network.name) or ", ".join(sites[:3]) + " …" * (len(sites) > 3)
