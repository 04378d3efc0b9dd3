"""The instance file, format 1: node-link JSON with the root and groups under ``graph``."""

import json
from dataclasses import asdict, replace
from typing import Any, TypeVar

from ftgs.errors import InputError, quoted
from ftgs.formats.limits import check_counts
from ftgs.formats.options import offered
from ftgs.formats.records import Opened
from ftgs.model.instance import Edge, Instance, Vertex, given
from ftgs.model.variant import variant_from

VERSION = 1

_KEYS = {
    "": {"directed", "multigraph", "graph", "nodes", "edges", "links"},
    "graph.": {"ftgs_format", "name", "description", "root", "groups", "variant", "geographic"},
    "nodes.": {"id", "label", "cost", "x", "y"},
    "edges.": {"source", "target", "cost", "label", "key"},
}
_Kind = TypeVar("_Kind")
_KIND_NAMES = {dict: "an object", list: "a list", str: "a string", bool: "true or false"}


def is_marked(document: object) -> bool:
    """Whether parsed JSON claims to be an instance file, of whatever version."""
    graph = document.get("graph") if isinstance(document, dict) else None
    return isinstance(graph, dict) and "ftgs_format" in graph


def check_version(version: object) -> None:
    """Refuse what a later release wrote, rather than read a part of it."""
    if isinstance(version, bool) or version != VERSION:
        raise InputError(f"graph.ftgs_format is {quoted(version)}; this release reads format {VERSION}.")


def open_document(document: dict[str, Any], cost: str | None) -> Opened:
    """Open format 1, with its own edge costs unless ``cost`` is ``distance`` or ``unit``."""
    instance = from_document(document)
    points = {v.id: (v.x, v.y) for v in instance.vertices if v.x is not None and v.y is not None}
    measurable = len(points) == len(instance.vertices) and len(set(points.values())) > 1
    choices = ("cost", "distance", "unit") if measurable else ("cost", "unit")
    choice = offered("cost" if cost is None else cost, choices, "cost")
    notices = []
    if unknown := _unknown_keys(document):
        notices.append(f"Format 1 has no place for {', '.join(map(quoted, unknown[:6]))}: left out.")
    if choice != "cost":
        from ftgs.formats.positions import Positions

        ends = [(edge.source, edge.target) for edge in instance.edges]
        is_unit = choice == "unit"
        costs = [1] * len(ends) if is_unit else Positions(points, instance.geographic).distances(ends)
        edges = tuple(replace(edge, cost=new) for edge, new in zip(instance.edges, costs, strict=True))
        instance = replace(instance, edges=edges)
        notices.append(f"The file's edge costs are replaced by {1 if is_unit else 'distances'}.")
    return Opened(instance, "json", tuple(notices), choice, choices)


def from_document(document: object) -> Instance:
    """Build an instance from format 1, already parsed as JSON."""
    top = _expect(document, dict, "The file")
    graph = _expect(top.get("graph"), dict, '"graph"')
    check_version(graph.get("ftgs_format"))
    nodes = _expect(top.get("nodes"), list, '"nodes"')
    edges = _expect(_edges_in(top), list, '"edges"')
    check_counts(len(nodes), len(edges))
    groups = _optional(graph, "groups", dict, "graph.") or {}
    return Instance(
        vertices=tuple(_vertex(node, i) for i, node in enumerate(nodes)),
        edges=tuple(_edge(edge, i) for i, edge in enumerate(edges)),
        root=_optional(graph, "root", str, "graph."),
        groups={name: tuple(_expect(ids, list, f"Group {quoted(name)}")) for name, ids in groups.items()},
        directed=_optional(top, "directed", bool, "") or False,
        name=_optional(graph, "name", str, "graph.") or "",
        description=_optional(graph, "description", str, "graph.") or "",
        variant=variant_from(_optional(graph, "variant", dict, "graph.") or {}),
        geographic=_optional(graph, "geographic", bool, "graph.") or False,
    )


def to_document(instance: Instance) -> dict[str, Any]:
    """Format 1 as plain dictionaries and lists."""
    graph: dict[str, Any] = {"ftgs_format": VERSION, "name": instance.name}
    if instance.description:
        graph["description"] = instance.description
    graph["root"] = instance.root
    graph["groups"] = {name: list(members) for name, members in instance.groups.items()}
    graph["variant"] = asdict(instance.variant)
    if instance.geographic:
        graph["geographic"] = True
    nodes = [given(id=v.id, label=v.label, cost=v.cost, x=v.x, y=v.y) for v in instance.vertices]
    edges = [given(source=e.source, target=e.target, cost=e.cost, label=e.label) for e in instance.edges]
    return {"directed": instance.directed, "multigraph": True, "graph": graph, "nodes": nodes, "edges": edges}


def render(instance: Instance) -> str:
    """The text of a format-1 file, one vertex or edge a line."""
    dumps = json.JSONEncoder(ensure_ascii=False).encode

    def block(value: object) -> str:
        if isinstance(value, dict):
            return "{\n" + ",\n".join(f"  {dumps(key)}: {dumps(v)}" for key, v in value.items()) + "\n }"
        if isinstance(value, list) and value:
            return "[\n" + ",\n".join(f"  {dumps(item)}" for item in value) + "\n ]"
        return dumps(value)

    parts = (f' "{key}": {block(part)}' for key, part in to_document(instance).items())
    return "{\n" + ",\n".join(parts) + "\n}\n"


def _vertex(node: object, place: int) -> Vertex:
    data = _expect(node, dict, f"nodes[{place}]")
    name = _expect(data.get("id"), str, f"nodes[{place}].id")
    label = _optional(data, "label", str, f"nodes[{place}].")
    return Vertex(name, data.get("cost", 0), data.get("x"), data.get("y"), label)


def _edge(edge: object, place: int) -> Edge:
    data = _expect(edge, dict, f"edges[{place}]")
    source, target = (_expect(data.get(end), str, f"edges[{place}].{end}") for end in ("source", "target"))
    if "cost" not in data:
        raise InputError(f"Edge {place} ({quoted(source)} to {quoted(target)}) has no cost.")
    return Edge(source, target, data["cost"], _optional(data, "label", str, f"edges[{place}]."))


def _expect(value: object, kind: type[_Kind], place: str) -> _Kind:
    if not isinstance(value, kind):
        found = "missing" if value is None else quoted(value)
        raise InputError(f"{place} must be {_KIND_NAMES[kind]}, but is {found}.")
    return value


def _optional(data: dict[str, Any], key: str, kind: type[_Kind], prefix: str) -> _Kind | None:
    return None if data.get(key) is None else _expect(data[key], kind, prefix + key)


def _edges_in(document: dict[str, Any]) -> Any:
    """Before version 3.6, networkx saves the edges as "links"."""
    return document.get("edges", document.get("links"))


def _unknown_keys(document: dict[str, Any]) -> list[str]:
    """A misspelt optional key would otherwise pass unnoticed."""
    parts = {"": [document], "graph.": [document["graph"]], "nodes.": document["nodes"]}
    parts["edges."] = _edges_in(document)
    return sorted(part + key for part, items in parts.items() for key in set().union(*items) - _KEYS[part])
