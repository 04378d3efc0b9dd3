"""An instance: a multigraph with costs, a root and named groups."""

import re
from collections.abc import Hashable, Iterable, Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

from ftgs.errors import InputError, quoted
from ftgs.model.display import html_of
from ftgs.model.groups import read_only
from ftgs.model.numbers import LARGEST_NUMBER, built_in, is_number
from ftgs.model.variant import Variant
from ftgs.model.vertex_names import VertexNames

PROPOSED = "proposed"
"""The label of an edge that a remedy has added. As a label, it survives in every format that has them."""

_MOST_ELEMENTS_PRINTED = 1_000
_PLAIN = frozenset({int, float, type(None)})
_SURROGATE = re.compile("[\ud800-\udfff]")


@dataclass(frozen=True, slots=True)
class Vertex:
    """A vertex. ``id`` is its key and ``label`` what is shown; ``y`` grows downwards, as on a screen."""

    id: str
    cost: float = 0
    x: float | None = None
    y: float | None = None
    label: str | None = None

    def __post_init__(self) -> None:
        if not {type(self.cost), type(self.x), type(self.y)} <= _PLAIN:
            for name in ("cost", "x", "y"):
                object.__setattr__(self, name, built_in(getattr(self, name)))


@dataclass(frozen=True, slots=True)
class Edge:
    """An edge, or in a directed instance an arc from ``source`` to ``target``."""

    source: str
    target: str
    cost: float = 1
    label: str | None = None

    def __post_init__(self) -> None:
        if type(self.cost) not in _PLAIN:
            object.__setattr__(self, "cost", built_in(self.cost))


@dataclass(frozen=True)
class Instance:
    """A validated, immutable instance. An edge is named by its index in ``edges``.

    An instance without a root, without groups or with an empty group is a *draft*: it can be
    drawn and saved, but not solved. The root and the members may be given by id or by label; an id wins.
    Use ``dataclasses.replace`` to derive a changed copy.
    In a ``geographic`` one, x is a vertex's longitude and y is minus its latitude, in degrees.
    """

    vertices: tuple[Vertex, ...]
    edges: tuple[Edge, ...]
    root: str | None = None
    groups: Mapping[str, tuple[str, ...]] = field(default_factory=dict, hash=False)
    directed: bool = False
    name: str = ""
    description: str = ""
    variant: Variant = field(default_factory=Variant)
    geographic: bool = False

    def __post_init__(self) -> None:
        if not isinstance(self.groups, Mapping):
            raise InputError(f"groups is {quoted(self.groups)}; give a dictionary from names to members.")
        if not isinstance(self.variant, Variant):
            raise InputError(f"variant is {quoted(self.variant)}; give a Variant.")
        for flag in ("directed", "geographic"):
            if (value := getattr(self, flag)) not in (True, False):
                raise InputError(f"{flag} is {quoted(value)}; give True or False.")
            object.__setattr__(self, flag, bool(value))
        object.__setattr__(self, "vertices", _all_of(Vertex, "vertices", self.vertices))
        object.__setattr__(self, "edges", _all_of(Edge, "edges", self.edges))
        object.__setattr__(self, "groups", read_only(self.groups))
        self._check_vertices()
        self._check_edges()
        self._resolve_names()
        self._check_root_and_groups()
        self._check_texts()

    def __setstate__(self, state: dict[str, Any]) -> None:
        vars(self).update(state, groups=read_only(state["groups"]))

    def _repr_html_(self) -> str | None:
        return html_of(self)

    def _repr_pretty_(self, printer: Any, cycle: bool) -> None:
        """IPython's text, which a notebook saves beside the picture. In full it could take many megabytes."""
        if len(self.vertices) + len(self.edges) <= _MOST_ELEMENTS_PRINTED:
            printer.text(repr(self))
        else:
            printer.text(f"<Instance {self.name!r}: {len(self.vertices)} vertices, {len(self.edges)} edges>")

    @classmethod
    def from_networkx(
        cls,
        graph: Any,
        root: Hashable | None = None,
        groups: Mapping[Any, Iterable[Hashable]] | Iterable[Iterable[Hashable]] | None = None,
        cost: str | None = None,
    ) -> "Instance":
        """Convert any networkx graph. Nodes become their ``str``, and loops are left out.

        ``groups`` maps names to members, or lists groups that are then named G1, G2 and so on.
        ``cost`` names the cost attribute: by default ``cost``, else ``weight``. Where it is
        missing an edge costs 1 and a vertex 0. A warning says so if other edges have it, or another
        attribute could be the cost. Root and groups default to ``graph.graph``'s, and so does the variant.

        >>> import networkx as nx
        >>> Instance.from_networkx(nx.cycle_graph(3), root=0, groups=[[1, 2]]).groups
        {'G1': ('1', '2')}
        """
        from ftgs.model.networkx_graph import from_graph

        return from_graph(graph, root, groups, cost)

    def to_networkx(self) -> Any:
        """A networkx multigraph whose edge keys are the edges' indices."""
        from ftgs.model.networkx_graph import to_graph

        return to_graph(self)

    @cached_property
    def index(self) -> Mapping[str, int]:
        """Each vertex id's place in ``vertices``."""
        return {vertex.id: place for place, vertex in enumerate(self.vertices)}

    @property
    def largest_group(self) -> int:
        """The paper's k."""
        return max(map(len, self.groups.values()), default=0)

    @property
    def missing(self) -> str | None:
        """What a draft still lacks, as a sentence; None when the instance can be solved."""
        if self.root is None:
            return "The instance has no root. Choose the vertex that the groups must reach."
        if not self.groups:
            return "The instance has no groups. Add at least one group of vertices."
        for name, members in self.groups.items():
            if not members:
                return f"Group {quoted(name)} has no members. Add some, or remove the group."
        return None

    def vertex_name(self, vertex_id: str) -> str:
        """What a vertex is called in sentences: its label, else its id."""
        return self.vertices[self.index[vertex_id]].label or vertex_id

    def edge_name(self, index: int) -> str:
        """What an edge is called in sentences."""
        edge = self.edges[index]
        return (
            f"{self.vertex_name(edge.source)}{'→' if self.directed else '–'}{self.vertex_name(edge.target)}"
        )

    def _check_vertices(self) -> None:
        seen: set[str] = set()
        for place, vertex in enumerate(self.vertices):
            if not isinstance(vertex.id, str) or not vertex.id:
                raise InputError(
                    f"Vertex {place} has the id {quoted(vertex.id)}; an id is a non-empty string."
                )
            if vertex.id in seen:
                raise InputError(f"Two vertices have the id {quoted(vertex.id)}.")
            seen.add(vertex.id)
            if fault := _cost_fault(vertex.cost):
                raise InputError(f"Vertex {quoted(vertex.id)} {fault}.")
            if (vertex.x, vertex.y) != (None, None) and not (is_number(vertex.x) and is_number(vertex.y)):
                raise InputError(
                    f"Vertex {quoted(vertex.id)} is at x = {quoted(vertex.x)}, y = {quoted(vertex.y)}; "
                    "give two finite numbers or neither."
                )

    def _check_edges(self) -> None:
        for place, edge in enumerate(self.edges):
            if not self._has(edge.source) or not self._has(edge.target):
                unknown = edge.target if self._has(edge.source) else edge.source
                fault: str | None = f"names the unknown vertex {quoted(unknown)}"
            elif edge.source == edge.target:
                fault = "is a loop, which no path can use; remove it"
            else:
                fault = _cost_fault(edge.cost)
            if fault:
                raise InputError(f"Edge {place} ({quoted(edge.source)} to {quoted(edge.target)}) {fault}.")

    def _resolve_names(self) -> None:
        """A root or a member that is no id may be the label of a vertex."""
        named = [self.root, *(member for members in self.groups.values() for member in members)]
        if all(not isinstance(name, str) or name in self.index for name in named):
            return
        names = VertexNames((v.id, v.label if isinstance(v.label, str) else v.id) for v in self.vertices)

        def find(name: Any) -> Any:
            return names.id_of(name, []) if isinstance(name, str) else name

        groups = {name: map(find, members) for name, members in self.groups.items()}
        object.__setattr__(self, "root", find(self.root))
        object.__setattr__(self, "groups", read_only(groups))

    def _check_root_and_groups(self) -> None:
        if self.root is not None and not self._has(self.root):
            raise InputError(f"The root {quoted(self.root)} is not a vertex of the graph.")
        for name, members in self.groups.items():
            if not isinstance(name, str) or not name:
                raise InputError(f"A group is named {quoted(name)}; a name is a non-empty string.")
            seen: set[str] = set()
            for member in members:
                if not self._has(member):
                    raise InputError(f"Group {quoted(name)} names the unknown vertex {quoted(member)}.")
                if member == self.root:
                    raise InputError(f"Group {quoted(name)} holds the root {quoted(member)}; no group may.")
                if member in seen:
                    raise InputError(f"Group {quoted(name)} lists {quoted(member)} twice.")
                seen.add(member)

    def _check_texts(self) -> None:
        """Half of a surrogate pair, which JSON can spell, cannot be shown, sent or saved."""
        labels = [vertex.label for vertex in self.vertices] + [edge.label for edge in self.edges]
        texts = {
            "The name or description": [self.name, self.description],
            "The group name": list(self.groups),
            "The vertex id": list(self.index),
            "The label": [label for label in labels if label is not None],
        }
        for what, values in texts.items():
            for text in values:
                if not isinstance(text, str):
                    raise InputError(f"{what} {quoted(text)} is not a string.")
                if not text.isascii() and _SURROGATE.search(text):
                    raise InputError(f"{what} {quoted(text)} holds half a character (a lone surrogate).")

    def _has(self, vertex_id: object) -> bool:
        return isinstance(vertex_id, str) and vertex_id in self.index


def check_instance(value: object) -> None:
    """Refuse what is passed in place of an instance, and say how to make one of it."""
    if not isinstance(value, Instance):
        advice = "Make one with Instance.from_networkx(graph, root, groups), or read a file with load(path)."
        raise InputError(f"An Instance is needed, but this has the type {type(value).__name__}. {advice}")


def check_solvable(instance: Instance) -> None:
    """Refuse a draft, and what is no instance at all."""
    check_instance(instance)
    if instance.missing:
        raise InputError(instance.missing)


def given(**values: object) -> dict[str, object]:
    """The attributes that have a value."""
    return {key: value for key, value in values.items() if value is not None}


def _all_of(kind: type, name: str, elements: Iterable[Any]) -> tuple[Any, ...]:
    if not isinstance(elements, Iterable):
        raise InputError(f"{name} is {quoted(elements)}; give a list of {kind.__name__} objects.")
    listed = tuple(elements)
    for element in listed:
        if not isinstance(element, kind):
            raise InputError(f"{name} holds {quoted(element)}; give a list of {kind.__name__} objects.")
    return listed


def _cost_fault(cost: float) -> str | None:
    if not is_number(cost):
        return f"has the cost {quoted(cost)}; a cost is a finite number, at most {LARGEST_NUMBER:g}"
    return f"has the negative cost {quoted(cost)}; costs are 0 or more" if cost < 0 else None
