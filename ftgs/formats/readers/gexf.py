"""GEXF, Gephi's format, in any version."""

from ftgs.formats.raw import RawGraph
from ftgs.formats.readers.markup import Element, elements
from ftgs.formats.values import number

_EDGE_SYNTAX = {"id", "source", "target", "type", "start", "end"}


def parse(text: str) -> RawGraph:
    """The graph in a GEXF file, with all the vertices and edges that exist at any time."""
    raw = RawGraph()
    titles: dict[tuple[str, str], str] = {}
    vertex_defaults: dict[str, object] = {}
    for element in elements(text):
        given, parent = element.attributes, element.parent
        if parent is None:
            break
        if element.name == "default":
            parent.data["default"] = element.text.strip() or None
        elif element.name == "attribute":
            domain, key = parent.attributes.get("class", "node"), given.get("id", "")
            title = titles[domain, key] = given.get("title", key)
            if (default := element.data.get("default")) is not None and domain == "edge":
                raw.column(title).default = default
            elif default is not None:
                vertex_defaults[title] = default
        elif element.name == "attvalue" and (owner := element.inside("node", "edge")):
            key = given.get("for", given.get("id", ""))
            owner.data[titles.get((owner.name, key), key)] = given.get("value")
        elif element.name == "position":
            height = number(given.get("y"))  # Gephi counts y upwards
            parent.data |= {"x": given.get("x"), "y": None if height is None else 0 - height}
        elif element.name == "node":
            raw.declare(given.get("id"), {**vertex_defaults, **given, **element.data}, f"Line {element.line}")
        elif element.name == "edge":
            _edge(raw, element)
        elif element.name == "description" and parent.name == "meta":
            raw.attributes["description"] = element.text.strip()
        elif element.name == "graph":
            raw.attributes["name"] = given.get("name")
            if given.get("mode") == "dynamic":
                raw.notices.append("The graph changes over time. All times are merged; last values count.")
    return raw


def _edge(raw: RawGraph, element: Element) -> None:
    given, graph = element.attributes, element.inside("graph")
    kind = given.get("type") or (graph.attributes.get("defaultedgetype") if graph else None)
    attributes = {**{key: value for key, value in given.items() if key not in _EDGE_SYNTAX}, **element.data}
    raw.link(given.get("source"), given.get("target"), attributes, element.line, kind == "directed")
