"""The small vocabulary in which a run is drawn. The player knows these marks and no algorithm."""

from collections.abc import Iterable, Mapping, Sequence
from typing import Any

from ftgs.names import Names, TableRow
from ftgs.problem import Problem

# What each mark is called in the legend, unless a narrator renames it. Roles are on or off.
VERTEX_ROLES = {
    "lca": "LCA",
    "helper": "Helper",
    "centre": "Centre",
    "candidate": "Candidate",
    "stranded": "Cut off",
}
EDGE_ROLES = {
    "chosen": "Bought",
    "tree": "Tree T",
    "endangered": "Endangered",
    "candidate": "Candidate",
    "rejected": "Rejected",
    "dropped": "Dropped",
    "first-path": "Two paths",
    "second-path": "Two paths",
    "climb": "Paths to the LCA",
    "route": "Route",
}
SET_STYLES = {"active": "Uncovered set", "past": "Covered set", "region": "Region", "zone": "Zone"}
LINK_STYLES = {"pair": "Pair", "link": "Link"}
# Marks that carry a value: ``note`` is a short text on any element; an edge's ``paid`` and a set's
# ``dual`` are [base, rate] and read base + rate × the step's clock; ``share`` is between 0 and 1;
# a link's ``group`` is the index of the group whose pair it joins.
VALUES = {"paid": "Paid", "share": "LP value", "note": "Notes"}

_KNOWN = {
    "vertex": {*VERTEX_ROLES, "focus", "note"},
    "edge": {*EDGE_ROLES, "focus", *VALUES},
    "group": {"focus", "note"},
    "set": {"style", "focus", "note", "dual"},
    "link": {"style", "note", "group"},
    "table": {"content"},
}

Key = tuple[str, int | str, str]
"""The kind of element, which one, and the mark's name."""


def table_content(problem: Problem, columns: Sequence[str], rows: Iterable[TableRow]) -> dict[str, Any]:
    """A table in the user's own elements, ready for JSON."""
    listed = [
        {
            "cells": list(row.cells),
            "vertices": problem.own_vertices(row.vertices),
            "edges": problem.own_edges(row.edges),
            "lit": row.lit,
        }
        for row in rows
    ]
    return {"columns": list(columns), "rows": listed}


class Marks:
    """The marks now on the picture, and how they have changed since the last step.

    Methods take the problem's numbers and store the user's own elements. A mark stays until it is
    taken off, unless it is ``brief``: then it lasts for the next step only.
    """

    def __init__(self, problem: Problem, say: Names) -> None:
        self.sets: list[dict[str, Any]] = []
        self.legend = VERTEX_ROLES | EDGE_ROLES | SET_STYLES | LINK_STYLES | VALUES
        self._problem = problem
        self._plain = say.plain
        self._own = problem.stands_for
        self._edge_count = len(problem.instance.edges)
        # In each of these, None stands for no mark.
        self._shown: dict[Key, Any] = {}  # in the last step
        self._next: dict[Key, Any] = {}  # what has been written since
        self._lasting: dict[Key, Any] = {}  # what a brief mark goes back to
        self._brief: dict[Key, Any] = {}

    def put(
        self,
        name: str,
        value: Any = True,
        *,
        vertices: Iterable[int] = (),
        edges: Iterable[int] = (),
        groups: Iterable[int] = (),
        sets: Iterable[int] = (),
        brief: bool = False,
    ) -> None:
        """Give elements a mark. The value None takes it off."""
        kept, coming = self._brief if brief else self._lasting, self._next
        for vertex in vertices:
            key: Key = ("vertex", self._own[vertex], name)
            kept[key] = coming[key] = value
        for edge in edges:
            if edge < self._edge_count:
                key = ("edge", edge, name)
                kept[key] = coming[key] = value
        for group in groups:
            key = ("group", group, name)
            kept[key] = coming[key] = value
        for number in sets:
            key = ("set", number, name)
            kept[key] = coming[key] = value

    def put_each(self, name: str, values: Mapping[int, Any]) -> None:
        """Give edges a lasting mark, each with a value of its own."""
        lasting, coming = self._lasting, self._next
        for edge, value in values.items():
            if edge < self._edge_count:
                key = ("edge", edge, name)
                lasting[key] = coming[key] = value

    def clear(self, kind: str, name: str | None = None) -> None:
        """Take one mark, or all marks, off every element of a kind."""
        for key in (*self._lasting, *self._brief):
            if key[0] == kind and name in (None, key[2]):
                self._lasting.pop(key, None)
                self._next[key] = None

    def define_set(
        self,
        vertices: Iterable[int],
        parts: Iterable[int] = (),
        name: str = "",
        label: str = "",
        cut_vertex: int | None = None,
    ) -> int:
        """Number the union of these vertices and earlier sets. It shows once it has a ``style``.

        One that gets a ``dual`` needs a ``name`` of its own, for tables. The ``label`` is what
        sentences call it, and a set may hand that on to the one that takes its place. Its dual pays
        for no edge to its ``cut_vertex``.
        """
        self.sets.append({"parts": list(parts), "vertices": self._problem.own_vertices(vertices)})
        if name:
            self.sets[-1]["name"] = self._plain(name)
        if label:
            self.sets[-1]["label"] = self._plain(label)
        if cut_vertex is not None:
            self.sets[-1]["cut_vertex"] = self._own[cut_vertex]
        return len(self.sets) - 1

    def link(
        self,
        u: int,
        v: int,
        style: str | None,
        note: str | None = None,
        *,
        group: int | None = None,
        brief: bool = False,
    ) -> None:
        """Draw an arc between two vertices that is no edge of the graph. The style None removes it."""
        a, b = sorted((self._own[u], self._own[v]))
        if a != b:
            self._write(("link", f"{a}-{b}", "style"), style, brief)
            self._write(("link", f"{a}-{b}", "note"), note and self._plain(note), brief)
            self._write(("link", f"{a}-{b}", "group"), group, brief)

    def table(
        self, title: str, columns: Sequence[str], rows: Iterable[TableRow], *, brief: bool = False
    ) -> None:
        """Show a table beside the graph, in place of any with this title. No rows remove it."""
        content = table_content(self._problem, columns, rows)
        for row in content["rows"]:
            row["cells"] = list(map(self._plain, row["cells"]))
        self._write(("table", title, "content"), content if content["rows"] else None, brief)

    def take_changes(self) -> list[list[Any]]:
        """End a step: its changes as [kind, element, name, value]."""
        shown, changes = self._shown, []
        for key, value in self._next.items():
            if shown.get(key) != value:
                kind, element, name = key
                if name not in _KNOWN[kind]:
                    raise ValueError(f"The player knows no {kind} mark {name!r}.")
                shown[key] = value
                changes.append([kind, element, name, value])
        self._next.clear()
        for key in self._brief:
            self._next[key] = self._lasting.get(key)
        self._brief.clear()
        return changes

    def _write(self, key: Key, value: Any, brief: bool) -> None:
        (self._brief if brief else self._lasting)[key] = self._next[key] = value
