"""Graphviz DOT, by recursive descent over its grammar. pydot's parser backtracks, and is far from linear."""

import re
from itertools import pairwise, product

from ftgs.errors import InputError, quoted
from ftgs.formats.limits import check_counts, check_depth, check_listed
from ftgs.formats.raw import RawGraph
from ftgs.formats.readers.dot_tokens import tokens
from ftgs.formats.values import one_line, without_entities

# Graphviz has fewer attributes than this, and each default is copied to every edge.
_MOST_DEFAULTS = 200

_Attributes = dict[str, str]


def parse(text: str) -> RawGraph:
    """The graph in a DOT file. Subgraphs are flattened, and ports ignored."""
    check_listed(text, r'"(?:[^"\\]++|\\.)*+"?|(?:#|//)[^\n]*+|/\*.*?(?:\*/|\Z)|(?P<edge>-[->])')
    return _Parser(text).graph()


class _Parser:
    def __init__(self, text: str) -> None:
        self.raw = RawGraph(layout_hints=("len", "weight"))
        self.tokens = tokens(text)
        self.next = next(self.tokens)
        self.strict: dict[tuple[str, ...], int] | None = None
        self.subgraphs: dict[str, dict[str, None]] = {}

    def graph(self) -> RawGraph:
        raw = self.raw
        self.strict = {} if self._accept("strict") else None
        raw.directed = self._accept("digraph")
        if not raw.directed:
            self._expect("graph")
        if self.next.kind == "id":
            raw.attributes["name"] = self._id()
        self._block({"node": {}, "edge": {}}, 1)
        self._accept(";")
        if self.next.kind != "end":
            raise InputError(f"Line {self.next.line} goes on after the graph. Keep one graph in a file.")
        if raw.own:
            raw.columns.pop("label", None)  # it repeats the cost, for Graphviz to draw
        else:
            if centre := raw.attributes.pop("root", None):
                text = f"To Graphviz the root {quoted(centre)} only centres a layout, so it is left out."
                raw.notices.append(text)
            raw.attributes.pop("label", None)
        for vertex, attributes in raw.vertices.items():
            if "label" in attributes:
                attributes["label"] = self._label(str(attributes["label"]), vertex)
        for column in (raw.columns[key] for key in ("label", "xlabel") if key in raw.columns):
            column.values = {link: self._label(str(label), "") for link, label in column.values.items()}
        return raw

    def _label(self, text: str, vertex: str) -> str:
        if self.raw.own:
            return without_entities(text)
        if "|" in text and re.search(r"<\w++>|\{", text):  # a record, with its ports and rows
            text = re.sub(r"<[^<>|]*+>|[{}|]", " ", text)
        return without_entities(one_line(text.replace("\\N", vertex)))

    def _accept(self, kind: str) -> bool:
        if found := self.next.kind == kind:
            self.next = next(self.tokens)
        return found

    def _expect(self, kind: str) -> str:
        token = self.next
        if not self._accept(kind):
            found = "ends the file" if token.kind == "end" else f"has {quoted(token.text)}"
            wanted = "a name" if kind == "id" else quoted(kind)
            raise InputError(f"Line {token.line} {found} where {wanted} belongs.")
        return token.text

    def _id(self) -> str:
        parts = [self._expect("id")]
        while self._accept("+"):
            parts.append(self._expect("id"))
        return "".join(parts)

    def _attributes(self) -> _Attributes:
        attributes = {}
        while self._accept("["):
            while not self._accept("]"):
                key = self._id().lower()
                attributes[key] = self._id() if self._accept("=") else "true"
                if not self._accept(","):
                    self._accept(";")
        return attributes

    def _block(self, defaults: dict[str, _Attributes], depth: int) -> dict[str, None]:
        """Read the statements in braces, and return the vertices that they name."""
        check_depth(depth, self.next.line)
        self._expect("{")
        named: dict[str, None] = {}
        while not self._accept("}"):
            if (kind := self.next.kind) == "end":
                self._expect("}")
            elif kind in ("graph", "node", "edge"):
                self._accept(kind)
                attributes = self._attributes()
                if kind == "graph":
                    self._describe(attributes, depth)
                else:
                    defaults[kind] = defaults[kind] | attributes
                    if len(defaults[kind]) > _MOST_DEFAULTS:
                        raise InputError(f"Line {self.next.line} has more than {_MOST_DEFAULTS} defaults.")
            elif not self._accept(";"):
                self._statement(defaults, depth, named)
        return named

    def _describe(self, attributes: _Attributes, depth: int) -> None:
        if depth == 1:
            self.raw.attributes.update(attributes)
            self.raw.own |= "ftgs_format" in attributes

    def _statement(self, defaults: dict[str, _Attributes], depth: int, named: dict[str, None]) -> None:
        """A graph attribute, vertices, a subgraph, or a chain of edges between vertices and subgraphs."""
        chain: list[tuple[int, dict[str, None]]] = []
        arrow, wrong_arrow = ("->", "--") if self.raw.directed else ("--", "->")
        is_subgraph = self.next.kind in ("subgraph", "{")
        while not chain or self._accept(arrow):
            line = self.next.line
            if self.next.kind in ("subgraph", "{"):
                vertices = self._subgraph()
                vertices |= (listed := self._block(dict(defaults), depth + 1))
            else:
                first = self._id()
                if not chain and self._accept("="):
                    self._describe({first.lower(): self._id()}, depth)
                    return
                vertices = listed = self._vertices(first, defaults["node"], line)
            chain.append((line, vertices))
            named |= listed
        if (token := self.next).kind == wrong_arrow:
            kind = "digraph" if self.raw.directed else "graph"
            raise InputError(f"Line {token.line} has {wrong_arrow}, but a {kind} joins vertices by {arrow}.")
        attributes = self._attributes()
        if len(chain) == 1 and not is_subgraph:
            for vertex in chain[0][1]:
                self.raw.annotate(vertex, attributes, f"Line {chain[0][0]}")
        attributes = defaults["edge"] | attributes
        for (_, sources), (line, targets) in pairwise(chain):
            check_counts(edges=len(sources) * len(targets), place=f"Line {line}")
            for source, target in product(sources, targets) if sources and targets else ():
                self._edge(source, target, attributes, line)

    def _subgraph(self) -> dict[str, None]:
        """The vertices that the subgraph ahead has already, as it goes on when it is named again."""
        is_named = self._accept("subgraph") and self.next.kind == "id"
        return self.subgraphs.setdefault(self._id(), {}) if is_named else {}

    def _vertices(self, vertex: str, defaults: _Attributes, line: int) -> dict[str, None]:
        vertices: dict[str, None] = {}
        while True:
            if vertex not in self.raw.vertices:
                self.raw.declare(vertex, defaults, f"Line {line}")
            vertices[vertex] = None
            while self._accept(":"):
                self._id()
            if not self._accept(","):
                return vertices
            vertex = self._id()

    def _edge(self, source: str, target: str, attributes: _Attributes, line: int) -> None:
        raw, direction = self.raw, attributes.get("dir")
        if raw.directed and direction == "back":
            source, target = target, source
        if self.strict is not None:  # a repeated edge is the same edge
            ends = (source, target) if raw.directed else tuple(sorted((source, target)))
            if (first := self.strict.setdefault(ends, len(raw.links))) < len(raw.links):
                raw.describe(first, attributes, line)
                return
        raw.link(source, target, attributes, line, raw.directed and direction not in ("none", "both"))
