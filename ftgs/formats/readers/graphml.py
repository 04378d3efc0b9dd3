"""GraphML: ours, and that of networkx, yEd, Gephi, graphonline and the Topology Zoo."""

import re

from ftgs.errors import InputError, quoted
from ftgs.formats.raw import Link, RawGraph
from ftgs.formats.readers.markup import Element, elements
from ftgs.formats.values import number, one_line

ESCAPE = re.compile(r"_x(00[01][0-9A-F]|005F|FFF[EF])_")
"""How our files spell a character that XML cannot hold, and an underscore that would start such a code."""

_EDGE_SYNTAX = {"id", "source", "target", "vertex1", "vertex2", "directed", "isdirect"}


def parse(text: str) -> RawGraph:
    """The graph in a GraphML file. Nested graphs are flattened, and their group nodes are vertices."""
    reader = _Reader()
    for element in elements(text):
        reader.take(element)
    if reader.raw.own:
        _restore_ids(reader.raw)
    return reader.raw


def _restore_ids(raw: RawGraph) -> None:
    """igraph saves our file with ids of its own, keeps ours as data, and fills each gap with "" or NaN."""
    ours = {vertex: str(data.get("id", "")) for vertex, data in raw.vertices.items()}
    if all(vertex == our for vertex, our in ours.items()) or len(set(ours.values()) - {""}) < len(ours):
        return
    gaps = ("", "NaN", "nan")
    raw.vertices = {ours[v]: {k: d[k] for k in d if d[k] not in gaps} for v, d in raw.vertices.items()}
    raw.links = [Link(ours.get(u, u), ours.get(v, v), place, arc) for u, v, place, arc in raw.links]
    for column in raw.columns.values():
        column.values = {link: value for link, value in column.values.items() if value not in gaps}


class _Reader:
    def __init__(self) -> None:
        self.raw = RawGraph()
        self.names: dict[str, str] = {}
        self.vertex_defaults: dict[str, object] = {}
        self.graphs = 0

    def take(self, element: Element) -> None:
        if element.name in ("geometry", "nodelabel", "edgelabel", "label.text"):
            self._drawing(element)
        elif element.inside("data"):
            return
        elif element.name == "data" and element.parent:
            self._data(element, element.parent)
        elif element.name == "default" and element.parent:
            element.parent.data["default"] = element.text.strip() or None
        elif element.name == "key":
            self._key(element)
        elif element.name == "node":
            vertex = self._text(element.attributes.get("id", ""))
            attributes = {**self.vertex_defaults, **element.attributes, "id": vertex, **element.data}
            self.raw.declare(vertex, attributes, f"Line {element.line}")
        elif element.name == "edge":
            self._edge(element)
        elif element.name == "graph":
            self._graph(element)
        elif element.name == "hyperedge":
            raise InputError(f"Line {element.line} has a hyperedge; only edges with two ends can be read.")

    def _text(self, text: str) -> str:
        return ESCAPE.sub(lambda found: chr(int(found[1], 16)), text) if self.raw.own else text.strip()

    def _key(self, element: Element) -> None:
        key = element.attributes.get("id", "")
        name = self.names[key] = element.attributes.get("attr.name", key).strip()
        self.raw.own |= name == "ftgs_format"
        if (default := element.data.get("default")) is not None:
            domain = element.attributes.get("for", "all")
            if domain in ("edge", "all"):
                self.raw.column(name).default = default
            if domain in ("node", "all"):
                self.vertex_defaults[name] = default

    def _data(self, element: Element, owner: Element) -> None:
        key = element.attributes.get("key", "")
        if (text := self._text(element.text)) or self.raw.own:
            owner.data.setdefault(self.names.get(key, key), text)

    def _drawing(self, element: Element) -> None:
        """yEd draws a group node twice, open and closed. The first is taken."""
        if (owner := element.inside("node", "edge")) is None:
            return
        if element.name != "geometry":
            if label := one_line(element.text):
                owner.data.setdefault("label", label)
            return
        for axis, extent in (("x", "width"), ("y", "height")):
            if (corner := number(element.attributes.get(axis))) is not None:
                owner.data.setdefault(axis, corner + (number(element.attributes.get(extent)) or 0) / 2)

    def _edge(self, element: Element) -> None:
        given, graph = element.attributes, element.inside("graph")
        stated = given.get("directed", given.get("isdirect"))
        if stated is None and graph:
            stated = graph.attributes.get("edgedefault")
        self.raw.link(
            self._text(given.get("source", given.get("vertex1", ""))),
            self._text(given.get("target", given.get("vertex2", ""))),
            {**{key: value for key, value in given.items() if key not in _EDGE_SYNTAX}, **element.data},
            element.line,
            None if stated is None else stated.strip().lower() in ("true", "1", "directed"),
        )

    def _graph(self, element: Element) -> None:
        if element.inside("graph"):
            if self.graphs == 0 and not self.raw.notices:
                group = element.parent.attributes.get("id") if element.parent else None
                text = f"Nested graphs are flattened; the group node {quoted(group)} is a vertex."
                self.raw.notices.append(text)
            return
        self.graphs += 1
        if self.graphs > 1:
            raise InputError(f"Line {element.line} starts a second graph. Keep one graph in a file.")
        self.raw.attributes = {key.lower(): value for key, value in element.data.items()}
        self.raw.directed = element.attributes.get("edgedefault") == "directed"
