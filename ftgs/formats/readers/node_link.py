"""Other tools' node-link JSON: networkx of any age, D3, vis.js, Cytoscape.js and graphology."""

from typing import Any

from ftgs.errors import InputError, quoted
from ftgs.formats.headings import cost_rank, end_keys
from ftgs.formats.limits import check_counts
from ftgs.formats.options import ReadOptions
from ftgs.formats.raw import RawGraph
from ftgs.formats.values import name_of

_SOURCES = ("source", "from")
_TARGETS = ("target", "to")


def fits(document: object) -> bool:
    """Whether parsed JSON has a list of links, or networkx's ``adjacency``."""
    _, _, holder = _parts(document)
    edges = holder.get("edges", holder.get("links"))
    if not isinstance(edges, list):
        return False
    has_nodes = any(isinstance(n, dict) for key in ("nodes", "vertices") for n in _items(holder.get(key)))
    first = edges[0] if edges else {"source": None}
    if isinstance(first, dict):
        return has_nodes or not lowered(_flat(first)).keys().isdisjoint(_SOURCES + _TARGETS)
    # With a name in third place, the cost may stand in the first.
    plain = (isinstance(e, list) and len(e) in (2, 3) and str not in map(type, e[2:]) for e in edges)
    return has_nodes or not isinstance(first, list) or all(plain)


def _items(value: object) -> list[object]:
    return list(value.values()) if isinstance(value, dict) else value if isinstance(value, list) else []


def _parts(document: object) -> tuple[dict[str, Any], dict[str, Any], dict[str, Any]]:
    """The top object, the graph's attributes, and the object that holds the lists."""
    top = _sorted_out(document)
    graph = lowered(top.get("graph"))
    holder = next((part for part in (top, graph, _sorted_out(top.get("elements"))) if "nodes" in part), top)
    nodes, lists = holder.get("nodes"), holder.get("adjacency")
    if isinstance(nodes, list) and isinstance(lists, list) and all(isinstance(node, dict) for node in nodes):
        edges = [
            {key: value for key, value in lowered(entry).items() if key not in ("id", "key")}
            | {"source": node.get("id"), "target": lowered(entry).get("id")}
            for node, entries in zip(nodes, lists, strict=False)
            for entry in _items(entries)
        ]
        return top | {"multigraph": False}, graph, holder | {"edges": edges}
    return top, graph, holder


def from_document(document: object, options: ReadOptions) -> RawGraph:
    """The graph in parsed JSON."""
    top, graph, holder = _parts(document)
    key = "edges" if "edges" in holder else "links"
    nodes, edges = holder.get("nodes", holder.get("vertices")), holder.get(key)
    if isinstance(nodes, dict):  # the JSON Graph Format keys them by id
        nodes = [lowered(node) | {"id": name} for name, node in nodes.items()]
    if not isinstance(edges, list) or not isinstance(nodes, list | None):
        raise InputError('This JSON is not a node-link graph: it needs lists "nodes" and "edges" or "links".')
    if "edges" in holder and holder.get("links"):
        raise InputError('The JSON has both "edges" and "links". Keep one of them.')
    check_counts(len(nodes or ()), len(edges))
    raw = RawGraph(attributes=top | graph, lists_vertices=nodes is not None, place_pattern=key + "[{}]")
    raw.multigraph = top.get("multigraph") is True
    if edges and "from" in lowered(edges[0]):  # in vis.js, the length of an edge's spring
        raw.layout_hints = ("length",)
    ids = [_declare(raw, node, place) for place, node in enumerate(nodes or ())]
    renamed = _renamed_ends(raw, edges[0] if edges else None, options)
    links = [_link(edge, renamed, raw.place_pattern.format(place)) for place, edge in enumerate(edges)]
    for name, values in top.items():  # the costs may stand in a list of their own
        if isinstance(values, list) and len(values) == len(links) and cost_rank(name) is not None:
            links = [(u, v, {name: value} | rest) for (u, v, rest), value in zip(links, values, strict=True)]
    ends = [end for source, target, _ in links for end in (source, target)]
    by_index = _hold_indices(raw, ids, ends, key)
    directed = top.get("directed", graph.get("directed"))
    for place, (source, target, attributes) in enumerate(links):
        pair = [name_of(ids[end] if by_index else end) for end in (source, target)]
        raw.link(pair[0], pair[1], attributes, place, directed if isinstance(directed, bool) else None)
    return raw


def lowered(value: object) -> dict[str, Any]:
    """An object with its keys in lower case. Anything else has none."""
    return {key.strip().lower(): item for key, item in value.items()} if isinstance(value, dict) else {}


def _sorted_out(value: object) -> dict[str, Any]:
    """An object, or the object that a list stands for: pandas' edge records, or Cytoscape's elements."""
    if not isinstance(value, list) or not all(isinstance(item, dict) for item in value):
        return lowered(value)
    nodes: list[object] = []
    edges: list[object] = []
    for item in value:
        (nodes if lowered(_flat(item)).keys().isdisjoint(_SOURCES + _TARGETS) else edges).append(item)
    return {"nodes": nodes or None, "edges": edges or None}


def _flat(element: dict[str, Any]) -> dict[str, Any]:
    """Some tools keep an element's attributes one level down."""
    for key in ("data", "attributes", "metadata", "properties", "position"):
        if isinstance(element.get(key), dict):
            element = element[key] | element
    return element


def _declare(raw: RawGraph, node: object, place: int) -> object:
    data = lowered(_flat(node)) if isinstance(node, dict) else {"id": node}
    key = next((data[name] for name in ("id", "key", "name") if name in data), place)
    raw.declare(name_of(key), data, f"nodes[{place}]")
    return key


def _renamed_ends(raw: RawGraph, edge: object, options: ReadOptions) -> dict[str, str]:
    """The keys that stand for "source" and "target", if an edge has neither. The user may have named them."""
    data = lowered(_flat(edge)) if isinstance(edge, dict) else {}
    if not data or data.keys() & {*_SOURCES, *_TARGETS}:
        return {}
    raw.roles = {name.lower(): role for name, role in options.columns.items() if role in ("source", "target")}
    naming = [key for key, value in data.items() if name_of(value) in raw.vertices]
    if raw.roles or (keys := end_keys(list(data)) or naming * (len(naming) == 2)):
        return dict(raw.roles or zip(keys, ("source", "target"), strict=True))
    raise InputError("The first edge has no source and target. Name the keys of its ends (--ends).")


def _link(edge: object, renamed: dict[str, str], place: str) -> tuple[Any, Any, dict[str, Any]]:
    if isinstance(edge, list) and len(edge) in (2, 3):
        rest = edge[2] if edge[2:] else {}
        return edge[0], edge[1], rest if isinstance(rest, dict) else {"weight": rest}
    if not isinstance(edge, dict):
        raise InputError(f"{place} must be an object with a source and a target, but is {quoted(edge)}.")
    source = target = None
    attributes = {}
    for key, value in _flat(edge).items():
        # After a simulation, D3 has put the whole node in place of its id.
        end = value.get("id", value.get("index")) if isinstance(value, dict) else value
        name = renamed.get(name := key.strip().lower(), name)
        if name in _SOURCES and (source is None or name == "source"):
            source = end
        elif name in _TARGETS and (target is None or name == "target"):
            target = end
        else:
            attributes[key.strip()] = value
    return source, target, attributes


def _hold_indices(raw: RawGraph, ids: list[object], ends: list[Any], key: str) -> bool:
    """Whether links name nodes by their place in the list, as networkx 1 and D3 3 do."""
    if not ends or not all(type(end) is int and 0 <= end < len(ids) for end in ends):
        return False
    if all(name_of(ids[end]) == str(end) for end in ends):
        return False
    if not all(str(end) in raw.vertices for end in ends):
        raw.notices.append(f'The {key} name their ends by place in "nodes", counting from 0.')
        return True
    by_index = key == "links" and all(isinstance(vertex, str) for vertex in ids)
    if key == "links":
        read = "places, since the ids are strings" if by_index else "ids, as networkx 2 and later mean them"
        doubt = 'The numbers in "links" could be ids or places in "nodes".'
        raw.notices.append(f"{doubt} They are read as {read}.")
    return by_index
