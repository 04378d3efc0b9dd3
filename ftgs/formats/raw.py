"""A graph as its file lists it. Every parser fills one, and ``build`` makes the assumptions for all."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from ftgs.errors import InputError, quoted
from ftgs.formats.limits import MAX_EDGES, MAX_VALUES, check_counts, check_values
from ftgs.formats.options import Reading, Unclear
from ftgs.formats.values import whole
from ftgs.model.variant import Variant
from ftgs.words import count

Attributes = Mapping[str, object]
Id = str | None


class Link(NamedTuple):
    """A listed edge. ``directed`` is None where the file does not say."""

    source: str
    target: str
    place: int
    directed: bool | None


@dataclass(frozen=True)
class Doubtful:
    """A cell that could be either of two numbers. It is an error only if it is needed.

    meanings: what it is with each decimal mark, if that is the doubt.
    """

    reason: str
    meanings: tuple[tuple[str, str], ...] = ()

    def settled(self, decimal: str | None, opening: str) -> str:
        """The cell with the user's decimal mark. Without one, a question that starts with ``opening``."""
        if decimal is None or not self.meanings:
            readings = (Reading(f"it is {text}", {"decimal": mark}) for mark, text in self.meanings)
            raise Unclear(f"{opening} {self.reason}.", *readings)
        return dict(self.meanings)[decimal]


@dataclass(eq=False)
class Column:
    """One edge attribute: its name as the file spells it, and its values by link."""

    name: str
    values: dict[int, object] = field(default_factory=dict)
    default: object = None


@dataclass
class RawGraph:
    """Vertices, links and attributes. Keys are in lower case, and values as the file has them.

    own: we wrote the file, so it means exactly what it says.
    multigraph: the file declares that repeated undirected edges are parallel.
    is_table: a person laid the file out, so a lone column of numbers is meant as the cost.
    lists_vertices: the file declares them. Otherwise an edge adds those of its ends that are new.
    fallback_cost: the key of the attribute that the format itself makes the cost.
    layout_hints: the edge attributes that a drawing program reads, and that may be no costs.
    roles: the edge attributes whose role is settled, by name.
    vertex_id: the key of the ids' column, if the vertices come with a table of their own.
    vertex_headings: that table's headings, by key.
    place_pattern: how to name the place of a link or vertex in a message.
    """

    vertices: dict[str, dict[str, object]] = field(default_factory=dict)
    links: list[Link] = field(default_factory=list)
    columns: dict[str, Column] = field(default_factory=dict)
    attributes: dict[str, object] = field(default_factory=dict)
    root: str | None = None
    groups: dict[str, tuple[str, ...]] = field(default_factory=dict)
    variant: Variant = field(default_factory=Variant)
    notices: list[str] = field(default_factory=list)
    directed: bool = False
    own: bool = False
    multigraph: bool = False
    is_table: bool = False
    is_matrix: bool = False
    lists_vertices: bool = True
    groups_are_marks: bool = False
    fallback_cost: str | None = None
    layout_hints: tuple[str, ...] = ()
    roles: dict[str, str] = field(default_factory=dict)
    vertex_id: str | None = None
    vertex_headings: dict[str, str] = field(default_factory=dict)
    place_pattern: str = "Line {}"
    _listed: int = 0
    _values: int = 0

    def declare(self, vertex: Id, attributes: Attributes, place: str) -> None:
        """Add a vertex that the file must list only once."""
        if not vertex:
            raise InputError(f"{place} has a vertex without an id.")
        if vertex in self.vertices:
            raise InputError(f"{place} has a second vertex with the id {quoted(vertex)}.")
        self.vertices[vertex] = {}
        check_counts(vertices=len(self.vertices), place=place)
        if attributes:
            self.annotate(vertex, attributes, place)

    def annotate(self, vertex: str, attributes: Attributes, place: str) -> None:
        """Set attributes of a vertex."""
        self._values += len(attributes)
        check_values(self._values, place)
        self.vertices[vertex].update((key.lower(), value) for key, value in attributes.items())

    def mention(self, vertex: str, line: int) -> dict[str, object]:
        """The attributes of a vertex that exists by being named."""
        if vertex not in self.vertices:
            self.declare(vertex, {}, self.place_pattern.format(line))
        return self.vertices[vertex]

    def number_vertices(self, size: int, line: int) -> None:
        """Add the vertices 1 to ``size``."""
        if self.vertices:
            raise InputError(f"Line {line} gives the number of vertices a second time.")
        check_counts(vertices=size, place=f"Line {line}")
        self.vertices = {str(vertex): {} for vertex in range(1, size + 1)}

    def numbered(self, word: str, line: int) -> str:
        """The id of the vertex with this number."""
        if word in self.vertices:
            return word
        if (vertex := str(whole(word, line))) not in self.vertices:
            known = f"they run from 1 to {len(self.vertices):,}" if self.vertices else "none is declared yet"
            raise InputError(f"Line {line} names the vertex {quoted(word)}, but {known}.")
        return vertex

    def link(self, source: Id, target: Id, values: Attributes, place: int, arc: bool | None = None) -> None:
        """Add an edge. Its ends may be declared later."""
        if not source or not target:
            lack = "target" if source else "source"
            raise InputError(f"{self.place_pattern.format(place)} has an edge without a {lack}.")
        for end in () if self.lists_vertices else (source, target):
            self.mention(end, place)
        self.links.append(Link(source, target, place, arc))
        self.describe(len(self.links) - 1, values, place)

    def describe(self, link: int, attributes: Attributes, place: int) -> None:
        """Set attributes of an edge. This counts as listing it, also when a file repeats the edge."""
        self._listed += 1
        self._values += len(attributes)
        if self._listed > MAX_EDGES or self._values > MAX_VALUES:
            check_counts(edges=self._listed, place=self.place_pattern.format(place))
            check_values(self._values, self.place_pattern.format(place))
        for name, value in attributes.items():
            if value is not None and (value != "" or self.own):
                self.column(name).values[link] = value

    def column(self, name: str) -> Column:
        """The edge attribute of this name, in any letter case."""
        if (key := name.lower()) not in self.columns:
            self.columns[key] = Column(name)
        return self.columns[key]

    def note(self, items: Sequence[int | str], one: str, several: str, text: str) -> None:
        """Say what happens to these links or vertices, if there are any, and which is the first."""
        if items:
            first = self.place_of(items[0]).lower() if isinstance(items[0], int) else quoted(items[0])
            self.notices.append(f"{count(len(items), one, several)} {text} (first: {first}).")

    def place_of(self, link: int) -> str:
        """Where a link stands in the file."""
        return self.place_pattern.format(self.links[link].place)
