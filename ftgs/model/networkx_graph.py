"""Instances from networkx graphs, and back. ``Instance`` has the public methods."""

import warnings
from collections.abc import Hashable, Iterable, Mapping
from dataclasses import asdict
from numbers import Number
from typing import Any

import networkx as nx

from ftgs.errors import InputError, quoted
from ftgs.model.groups import members_of
from ftgs.model.instance import Edge, Instance, Vertex, given
from ftgs.model.variant import variant_from
from ftgs.words import count, listing


def from_graph(graph: Any, root: Hashable | None, groups: Any, cost: str | None) -> Instance:
    """See ``Instance.from_networkx``."""

    def cost_in(data: Mapping[str, Any], default: int) -> Any:
        return data.get(cost, default) if cost else data.get("cost", data.get("weight", default))

    def id_of(node: Any) -> str:
        """networkx takes 1 and 1.0 for one node, but gives each back as it was spelt."""
        return ids[node] if node in graph else str(node)

    def vertex(node: Hashable, data: Mapping[str, Any]) -> Vertex:
        x, y = data["pos"][:2] if _is_point(data.get("pos")) else (data.get("x"), data.get("y"))
        return Vertex(str(node), cost_in(data, 0), x, y, _label_in(data))

    if not isinstance(graph, nx.Graph):
        raise InputError(f"A networkx graph is needed, but this has the type {type(graph).__name__}.")
    if cost and graph.number_of_edges():
        attributes = [data for *_, data in (*graph.edges(data=True), *graph.nodes(data=True))]
        if not any(cost in data for data in attributes):
            raise InputError(f"No edge or vertex has the attribute {quoted(cost)}.")
    root = graph.graph.get("root") if root is None else root
    groups = graph.graph.get("groups", {}) if groups is None else groups
    if not isinstance(groups, Iterable):
        raise InputError(f"groups is {quoted(groups)}; give a dictionary or a list of groups.")
    if not isinstance(groups, Mapping):
        groups = {f"G{number}": members for number, members in enumerate(groups, 1)}
    ids = {node: str(node) for node in graph}
    links = [link for link in graph.edges(data=True) if link[0] != link[1]]
    choices = graph.graph.get("variant")
    if doubt := _doubt_about_costs(links, cost):
        warnings.warn(doubt, stacklevel=3)
    return Instance(
        vertices=tuple(vertex(node, data) for node, data in graph.nodes(data=True)),
        edges=tuple(Edge(ids[u], ids[v], cost_in(d, 1), _label_in(d)) for u, v, d in links),
        root=None if root is None else id_of(root),
        groups={str(name): tuple(map(id_of, members_of(name, members))) for name, members in groups.items()},
        directed=graph.is_directed(),
        name=str(graph.graph.get("name", "")),
        description=str(graph.graph.get("description", "")),
        variant=variant_from(choices if isinstance(choices, Mapping) else {}),
        geographic=graph.graph.get("geographic") is True,
    )


def to_graph(instance: Instance) -> Any:
    """See ``Instance.to_networkx``."""
    graph = nx.MultiDiGraph() if instance.directed else nx.MultiGraph()
    graph.graph.update(name=instance.name, description=instance.description, root=instance.root)
    graph.graph.update(groups=dict(instance.groups), variant=asdict(instance.variant))
    if instance.geographic:
        graph.graph["geographic"] = True
    graph.add_nodes_from((v.id, given(cost=v.cost, x=v.x, y=v.y, label=v.label)) for v in instance.vertices)
    graph.add_edges_from(
        (e.source, e.target, index, given(cost=e.cost, label=e.label))
        for index, e in enumerate(instance.edges)
    )
    return graph


def _doubt_about_costs(links: list[tuple[Any, Any, Mapping[str, Any]]], cost: str | None) -> str:
    """What to say if edges cost 1 for want of an attribute, although some have one that could be the cost."""
    keys = {cost} if cost else {"cost", "weight"}
    lacking = [(u, v) for u, v, data in links if keys.isdisjoint(data)]
    items = (item for *_, data in links for item in data.items()) if lacking else ()
    numeric = dict.fromkeys(key for key, v in items if isinstance(v, Number) and not isinstance(v, bool))
    used = [quoted(key) for key in numeric if key in keys]
    others = [] if cost else [quoted(key) for key in numeric if key not in keys]
    if not used and not others:
        return ""
    some, name = count(len(lacking), "edge has", "edges have"), used[0] if used else "'cost' or 'weight'"
    doubt = f"{some} no {name}, so 1 is used (first: {quoted(lacking[0])})."
    if others:
        return f"{doubt} Not used: {listing(others)}. Choose one, as with cost={others[0]}."
    return f"{doubt} Give every edge its {name}, or name another attribute with cost=."


def _label_in(data: Mapping[str, Any]) -> str | None:
    return None if data.get("label") is None else str(data["label"])


def _is_point(value: Any) -> bool:
    return not isinstance(value, str) and hasattr(value, "__len__") and len(value) >= 2
