"""Which marks and sets a step shows, and how strongly, for the exports that have no browser.

These are the rules of the player's ``model/run_picture.js`` and ``canvas/shapes.js``.
``tests/browser/test_tikz_parity.py`` holds the two together.
"""

from collections import Counter
from collections.abc import Collection, Iterator, Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

from explorer.exports.graph import Document, Graph
from explorer.exports.marks import MARKS, TABLE, Mark
from ftgs.model.instance import PROPOSED

Marks = dict[str, dict[Any, dict[str, Any]]]
"""For each kind of element, each element's roles and values by name."""


@dataclass(frozen=True)
class Shape:
    """A mark on a vertex, an edge, a set, or the link "u-v"."""

    mark: Mark
    element: Any
    strength: str
    """``subject``, ``even`` or ``receded``."""
    slot: int = 0
    """Which of its vertex's badges it is, or how many sets lie within its set."""


@dataclass(frozen=True)
class Scene:
    """A step of a narrated run, with the marks that hold there."""

    run: Document
    graph: Graph
    step: Mapping[str, Any]
    marks: Marks
    pinned: Mapping[str, bool] = field(default_factory=dict)
    """The topics that are on or off whatever the phase."""

    def get(self, kind: str, element: Any, name: str) -> Any:
        """One of an element's roles or values, or None."""
        return self.marks[kind].get(element, {}).get(name)

    def having(self, kind: str, name: str) -> list[Any]:
        """The elements with a role or a value."""
        return [element for element, own in self.marks[kind].items() if name in own]

    def value(self, growing: list[float] | None) -> float:
        """A ``paid`` or ``dual`` mark at this step's clock."""
        base, rate = growing or (0, 0)
        value: float = base + rate * self.step["clock"]
        return 0 if abs(value) <= 1e-12 * abs(base) else value

    def members(self, number: int) -> set[int]:
        """The vertices of one of the run's sets."""
        members: set[int] = set()
        pending = [number]
        while pending:
            defined = self.run["sets"][pending.pop()]
            members.update(defined["vertices"])
            pending += defined["parts"]
        return members

    def filled(self, edge: int, gauge: Mark) -> tuple[float, float]:
        """How much of an edge is filled from each end: evenly by an LP value, or by the sets that paid."""
        value, cost = self.get("edge", edge, gauge.role), self.graph.instance.edges[edge].cost
        if not isinstance(value, list):
            return value / 2, value / 2
        if (paid := self.value(value)) <= 0 or not cost:
            return 0, 0
        u, v = self.graph.ends[edge]
        lead = max(-paid, min(paid, self._potentials.get(u, 0) - self._potentials.get(v, 0)))
        return (paid + lead) / 2 / cost, (paid - lead) / 2 / cost

    def wears(self, mark: str, element: Any) -> bool:
        """Whether a mark is drawn on an element."""
        return (mark, element) in self.shapes

    def look_of_edge(self, edge: int) -> Mark | None:
        """The mark that gives an edge its colour in words: what singles it out, else its line."""
        lines = (mark for mark in MARKS.values() if mark.channel == "line")
        return next((mark for mark in (MARKS["rejected"], *lines) if self.wears(mark.id, edge)), None)

    @cached_property
    def focused_group(self) -> int | None:
        """The group in focus, if there is just one."""
        groups = self.having("group", "focus")
        return groups[0] if len(groups) == 1 else None

    @cached_property
    def shapes(self) -> dict[tuple[str, Any], Shape]:
        """What is drawn on edges, vertices and links, by the mark's id and the element."""
        every = [*self._shapes_on("edge"), *self._shapes_on("vertex"), *self._links()]
        shown = (shape for shape in every if shape.strength != "receded" or shape.mark.recedes)
        return {(shape.mark.id, shape.element): shape for shape in shown}

    @cached_property
    def regions(self) -> list[Shape]:
        """The sets that are drawn, from the smallest up."""
        regions: list[Shape] = []
        levels: dict[int, int] = {}
        members = {number: self.members(number) for number in self.having("set", "style")}
        for number in sorted(members, key=lambda number: len(members[number])):
            mark, focus = MARKS[self.get("set", number, "style")], self.get("set", number, "focus")
            rests = mark.id == "past" and self.run["family"] and not (focus or self.pinned.get("sets"))
            if mark.topic in self._hidden or rests:
                continue
            deepest = max((levels.get(vertex, 0) for vertex in members[number]), default=0)
            level = min(TABLE["padding"]["mostLevels"], deepest)
            levels |= dict.fromkeys(members[number], level + 1)
            regions.append(Shape(mark, number, "subject" if focus else self._rest, level))
        return regions

    @cached_property
    def _hidden(self) -> set[str]:
        """The topics that this phase, or this variant, is not about."""
        connectivity = self.graph.variant.connectivity
        hidden = {
            name
            for name, topic in TABLE["topics"].items()
            if self.step["phase"] in topic["restsIn"]
            or topic.get("connectivity", connectivity) != connectivity
        }
        # Without an uncrossable family, sets are moats or cuts, which come and go with their own steps.
        hidden -= set() if self.run["family"] else {"sets"}
        return {name for name in TABLE["topics"] if not self.pinned.get(name, name not in hidden)}

    @cached_property
    def _rest(self) -> str:
        """The strength of all that the step is not about."""
        sets = [number for number in self.having("set", "focus") if self.get("set", number, "style")]
        return "receded" if sets or self.having("vertex", "focus") or self.having("edge", "focus") else "even"

    @cached_property
    def _potentials(self) -> dict[int, float]:
        """The sum of the duals around each vertex, which tells from which end an edge was paid for."""
        around: dict[int, float] = {}
        for number, own in self.marks["set"].items():
            if dual := self.value(own.get("dual")):
                for vertex in self.members(number):
                    around[vertex] = around.get(vertex, 0) + dual
        return around

    def _shapes_on(self, kind: str) -> Iterator[Shape]:
        """On each element the table's first mark of each channel, and every badge."""
        table = [mark for mark in MARKS.values() if mark.on == kind and mark.topic not in self._hidden]
        for element, own in self.marks[kind].items():
            taken: Counter[str] = Counter()
            for mark in table:
                if (taken[mark.channel] and mark.channel != "badge") or not mark.applies(own):
                    continue
                # The root never fails, so it is no weak point.
                if mark.id == "cut" and element == self.graph.root:
                    continue
                if not mark.gauge or sum(self.filled(element, mark)) > 0:
                    yield Shape(
                        mark, element, "subject" if own.get("focus") else self._rest, taken[mark.channel]
                    )
                    taken[mark.channel] += 1

    def _links(self) -> Iterator[Shape]:
        for ends, own in self.marks["link"].items():
            if "style" in own and MARKS[own["style"]].topic not in self._hidden:
                is_subject = self.get("group", own["group"], "focus") if "group" in own else own.get("note")
                yield Shape(MARKS[own["style"]], ends, "subject" if is_subject else self._rest)


def shown_steps(run: Document) -> list[int]:
    """The steps on the player's timeline while inner steps are folded."""
    return [index for index, step in enumerate(run["steps"]) if not step["inner"]]


def scenes(run: Document, graph: Graph, wanted: Collection[int]) -> Iterator[Scene]:
    """The scenes of some steps, in order."""
    marks: Marks = {kind: {} for kind in ("vertex", "edge", "group", "set", "link", "table")}
    for place, link in enumerate(graph.instance.edges):
        if link.label == PROPOSED:
            marks["edge"][place] = {"proposed": True}
    for index, step in enumerate(run["steps"][: max(wanted) + 1]):
        for kind, element, name, value in step["changes"]:
            if value is not None:
                marks[kind].setdefault(element, {})[name] = value
            elif name in marks[kind].get(element, ()):
                del marks[kind][element][name]
                if not marks[kind][element]:
                    del marks[kind][element]
        if index in wanted:
            now = {kind: {element: dict(own) for element, own in on.items()} for kind, on in marks.items()}
            scene = Scene(run, graph, step, now)
            for kind, element, role in graph.weak_points(scene.having("edge", "chosen")):
                now[kind].setdefault(element, {})[role] = True
            yield scene
