"""Real backbone networks of the Internet Topology Zoo, from the ``topohub`` package.

Its copies lack the sites that have no coordinates, with their links, and keep one of several parallel links.
The package has other collections too. They stay out: SNDlib's licence is non-commercial.
"""

from dataclasses import dataclass
from functools import cache
from importlib.resources import files
from typing import Any

import topohub

from ftgs import Edge, Instance, Vertex
from ftgs.layout import placed
from ftgs.regions import with_regional_groups

CREDIT = (
    "Network from the Internet Topology Zoo (Knight, Nguyen, Falkner, Bowden and Roughan), "
    "CC BY 4.0, by way of TopoHub."
)
CAVEAT = (
    "TopoHub leaves out parallel links and sites without coordinates, "
    "so the real network may survive failures that this copy does not."
)
FEATURED = {
    "Abilene": "The United States' research backbone",
    "Renater2010": "France's research network",
    "Geant2012": "Europe's research backbone",
    "Surfnet": "The Netherlands' research network",
    "Bellcanada": "A carrier across Canada",
    "TataNld": "A long-distance carrier in India",
}


@dataclass(frozen=True)
class Network:
    """What the gallery lists of a network."""

    name: str
    sites: tuple[str, ...]
    links: int


@cache
def networks() -> dict[str, Network]:
    """Every network, by name."""
    names = sorted(file.name.removesuffix(".json") for file in (files(topohub) / "data/topozoo").iterdir())
    return {
        name: Network(name, tuple(map(_site_name, graph["nodes"])), len(graph["edges"]))
        for name in names
        for graph in [topohub.get(f"topozoo/{name}")]
    }


def search(query: str) -> list[Network]:
    """The networks in whose name, summary or sites every word occurs. Matching names come first.

    >>> search("abil")[0].name, search("Paris pau")[0].name
    ('Abilene', 'Renater2010')
    """
    words = query.casefold().split()

    def matches(*texts: str) -> bool:
        return all(word in " ".join(texts).casefold() for word in words)

    found = [n for n in networks().values() if matches(n.name, FEATURED.get(n.name, ""), *n.sites)]
    return sorted(found, key=lambda network: (not matches(network.name), network.name not in FEATURED))


def open_network(name: str) -> Instance:
    """The network with its links' lengths as costs, a hub as the root, and groups spread over the map."""
    graph = topohub.get(f"topozoo/{name}")
    network = Instance(
        tuple(
            Vertex(site["id"], 0, site["pos"][0], -site["pos"][1], _site_name(site))
            for site in graph["nodes"]
        ),
        # Sites in one city share their coordinates, but a link between them is not free.
        tuple(Edge(link["source"], link["target"], max(1, round(link["dist"]))) for link in graph["edges"]),
        name=name,
        description=f"Costs are kilometres, at least 1. We added the root and the groups. {CREDIT} {CAVEAT}",
        geographic=True,
    )
    return placed(with_regional_groups(network))


def _site_name(site: dict[str, Any]) -> str:
    return str(site["name"]).strip()
