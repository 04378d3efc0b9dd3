"""What a plugin's function is handed: the instance in the user's own terms, and a way to report steps."""

from collections.abc import Callable, Iterable, Iterator, Mapping, Set
from dataclasses import replace
from functools import cached_property
from inspect import currentframe
from numbers import Real
from typing import Any, TypeVar

from ftgs.errors import InputError, quoted
from ftgs.events import Noted
from ftgs.model.instance import Edge, Instance, Vertex
from ftgs.plugins.events import ClaimMade, Shown
from ftgs.plugins.faults import edge_indices
from ftgs.problem import Problem
from ftgs.run import BrokenClaim, Run
from ftgs.words import figure, fresh

Key = TypeVar("Key")

_LONGEST_VALUE = 200


class RoutineRun:
    """One call of a plugin's subroutine. Vertices are ids, and edges are indices into ``instance.edges``."""

    def __init__(self, problem: Problem, run: Run, lines: int = 0, file: str = "") -> None:
        self._problem = problem
        self._run = run
        self._lines = lines
        self._file = file
        self._warned = False

    @cached_property
    def instance(self) -> Instance:
        """The instance under the variant being solved. What is not charged, or is bought already, costs 0."""
        return _instance_of(self._problem)

    @property
    def seed(self) -> int:
        """The user's seed, for a plugin that draws random numbers."""
        return self._run.options.seed

    def should_stop(self) -> bool:
        """Whether time is up or the user cancelled. Once told so, the plugin is left to finish.

        A plugin that never asks is ended at its next step.
        """
        self._warned = self._run.should_stop()
        return self._warned

    def note(
        self, text: str, *, vertices: Iterable[str] = (), edges: Iterable[int] = (), line: int | None = None
    ) -> None:
        """Show a step that changes nothing, in which these vertices and edges stand out."""
        place = self._place(line)
        self._run.emit(Noted(str(text), self._vertices(vertices), self._edges(edges), **place))

    def show(
        self,
        text: str,
        *,
        sets: Mapping[Any, object] | Iterable[Iterable[str]] | None = None,
        vertices: Mapping[str, object] | None = None,
        edges: Mapping[int, object] | None = None,
        variables: Mapping[Any, object] | None = None,
        line: int | None = None,
    ) -> None:
        """A step that draws sets, writes values on sets, vertices and edges, and fills a table of variables.

        Each stays until its keyword is given again. ``sets`` is a list, or maps each set to its value.
        """
        place = self._place(line)
        if sets is not None and not isinstance(sets, Mapping):
            sets = list(self._listed(sets))
            if any(isinstance(members, str) for members in sets):
                raise InputError("sets takes a list of sets. To draw one, write sets=[members].")
            sets = {tuple(self._listed(members)): "" for members in sets}
        shown = Shown(
            str(text),
            self._values("sets", sets, self._set),
            self._values("vertices", vertices, lambda vertex: self._vertices([vertex])[0]),
            self._values("edges", edges, lambda edge: self._edges([edge])[0]),
            self._values("variables", variables, self._written),
            **place,
        )
        self._run.emit(shown)

    def claim(
        self,
        holds: object,
        text: str,
        detail: str = "",
        *,
        vertices: Iterable[str] = (),
        edges: Iterable[int] = (),
        groups: Iterable[str] = (),
        line: int | None = None,
    ) -> bool:
        """State an invariant about these elements, and return whether it holds. A false one ends nothing.

        The ``text`` names the claim, so it should be the same each time. Figures go in ``detail``.
        """
        place, names = self._place(line), tuple(self._listed(groups))
        if isinstance(holds, str | Iterator) or callable(holds):  # Any of these would always be true.
            raise InputError(f"A claim takes True or False first, and not a {type(holds).__name__}.")
        about = self._vertices(vertices), self._edges(edges), list(map(self._group, names))
        event = ClaimMade(bool(holds), str(text), str(detail), *about, **place)
        self._run.emit(event)
        if not event.holds and event.text not in self._run.broken_claims:
            problem, own = self._problem, self._problem.instance.vertices
            ids = tuple(own[vertex].id for vertex in problem.own_vertices(event.vertices))
            self._run.broken_claims[event.text] = BrokenClaim(
                event.text, event.detail, event.code_line, ids, tuple(problem.own_edges(event.edges)), names
            )
        return event.holds

    def _place(self, line: int | None) -> dict[str, Any]:
        """Where the plugin is, as the keywords of a `PluginEvent`. A run that must stop ends here."""
        if not self._warned:
            self._run.check()
        if line is not None and line not in range(1, self._lines + 1):
            raise InputError(f"line is {quoted(line)}, but the pseudocode has {self._lines or 'no'} lines.")
        frame = currentframe()
        while frame and frame.f_code.co_filename != self._file:
            frame = frame.f_back
        return {"line": line, "code_line": frame.f_lineno if frame else None}

    @staticmethod
    def _listed(names: Iterable[Any]) -> Iterable[Any]:
        """One name stands for a list of it."""
        return [names] if isinstance(names, str) or not isinstance(names, Iterable) else names

    def _vertices(self, vertices: Iterable[str]) -> list[int]:
        numbers = []
        for vertex in self._listed(vertices):
            if not isinstance(vertex, str) or vertex not in self.instance.index:
                raise InputError(f"There is no vertex {quoted(vertex)}.")
            numbers.append(self.instance.index[vertex])
        return numbers

    def _set(self, vertices: Iterable[str]) -> frozenset[int]:
        if not (members := frozenset(self._vertices(vertices))):
            raise InputError("An empty set cannot be drawn.")
        return members

    def _edges(self, edges: Iterable[int]) -> list[int]:
        return edge_indices(edges, len(self._problem.ends))

    def _group(self, name: str) -> int:
        if not isinstance(name, str) or name not in self.instance.groups:
            raise InputError(f"There is no group {quoted(name)}. Give a name from run.instance.groups.")
        return list(self.instance.groups).index(name)

    def _values(
        self, keyword: str, values: Mapping[Any, object] | None, key: Callable[[Any], Key]
    ) -> dict[Key, str] | None:
        if values is None:
            return None
        if not isinstance(values, Mapping):
            raise InputError(f"{keyword} is {quoted(values)}; give a dictionary with a value for each.")
        return {key(name): self._written(value) for name, value in values.items()}

    @staticmethod
    def _written(value: object) -> str:
        """A number as every other is written, and a set in one order. The plugin may change it later."""
        if isinstance(value, Real) and not isinstance(value, int):
            return figure(float(value))
        text = "{" + ", ".join(sorted(map(str, value))) + "}" if isinstance(value, Set) else str(value)
        return text if len(text) <= _LONGEST_VALUE else text[: _LONGEST_VALUE - 1] + "…"


def _instance_of(problem: Problem) -> Instance:
    """The problem with ids again. A pendant copy is named after its vertex, with primes."""
    own, cost = problem.instance, problem.in_user_units
    vertices = [replace(v, cost=cost(c)) for v, c in zip(own.vertices, problem.vertex_cost, strict=False)]
    taken = set(own.index)
    for original in problem.stands_for[len(vertices) :]:
        vertices.append(Vertex(fresh(own.vertices[original].id, taken)))
    ids = [vertex.id for vertex in vertices]
    labels = dict(enumerate(edge.label for edge in own.edges))
    edges = [
        Edge(ids[u], ids[v], cost(problem.edge_cost[edge]), labels.get(edge))
        for edge, (u, v) in enumerate(problem.ends)
    ]
    groups = {name: tuple(ids[v] for v in of) for name, of in zip(own.groups, problem.groups, strict=True)}
    return replace(own, vertices=tuple(vertices), edges=tuple(edges), groups=groups, variant=problem.variant)
