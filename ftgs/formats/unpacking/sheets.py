"""Several sheets or files as one graph: which holds the edges, and which say more about the vertices."""

import re
from contextlib import AbstractContextManager
from dataclasses import replace
from itertools import combinations
from pathlib import PurePosixPath

from ftgs.errors import InputError, quoted
from ftgs.formats.detect import detect
from ftgs.formats.headings import heads_vertices, words
from ftgs.formats.options import Reading, ReadOptions, Unclear, offered, reworded
from ftgs.formats.preview import Preview
from ftgs.formats.raw import RawGraph
from ftgs.formats.tables import member_lists, vertex_table
from ftgs.formats.tables.cells import spells_number
from ftgs.formats.tables.header import likely_header, named_header
from ftgs.formats.tables.rows import TOP, TextRows, cells_in, split_rows
from ftgs.formats.tables.settings import apply_settings, settings_in
from ftgs.formats.text import decode
from ftgs.formats.unpacking import Part
from ftgs.formats.values import named

_EDGE_WORDS = {"edges", "edge", "edgelist", "links", "arcs", "lines", "connections", "kanten", "matrix"}
_LEAVE_OUT = Reading("leave it out", {"vertex_sheet": "none"})
_SAVED_VERTICES = ["Id", "Label", "Group", "Root", "Cost"]
_VERTEX_WORDS = {"vertices", "vertex", "nodes", "node", "sites", "knoten", "groups", "terminals", "root"}


def inside(name: str | None, *ways_out: Reading) -> AbstractContextManager[None]:
    """Have errors name the sheet or file that they are about."""
    return reworded("" if name is None else f"In {quoted(name)}: ", "", *ways_out)


class Sheets:
    """The parts of what the user opened, and of what was ``added`` as the vertices."""

    def __init__(self, parts: list[Part], added: list[Part], options: ReadOptions) -> None:
        self.options = options
        self.parts: dict[str, Part] = {}
        for part in parts + added:
            self.parts[part.name + f" ({len(self.parts) + 1})" * (part.name in self.parts)] = part
        self.tables: dict[str, TextRows] = {}
        self.graphs: list[str] = []
        self.unread: dict[str, InputError] = {}
        for name, part in self.parts.items():
            try:
                self._sort(name, part.content)
            except InputError as error:
                self.unread[name] = error
        self.joined: dict[str, list[str]] = {}
        self.settings_sheet = next((n for n, t in self.tables.items() if settings_in(t)), None)
        self.settings = settings_in(self.tables[self.settings_sheet]) if self.settings_sheet else {}
        saved = (name for name, table in self.tables.items() if table.rows[0].cells[:5] == _SAVED_VERTICES)
        self.saved_vertices = list(saved) if self.settings else []
        self.of_vertices = {*self.saved_vertices, *list(self.parts)[len(parts) :] * (len(added) == 1)}
        if parts[1:]:
            self._join_alike()

    def _join_alike(self) -> None:
        """Offer the tables that share a header as a further part, one below the other."""
        headers = {name: header for name, table in self.tables.items() if (header := likely_header(table))}
        alike = [name for name in headers if headers[name].cells == next(iter(headers.values())).cells]
        if len(alike) < 2 or len({self.tables[name].delimiter for name in alike}) > 1:
            return
        rows = list(self.tables[alike[0]].rows)
        for name in alike[1:]:
            top, end = headers[name].line, rows[-1].line
            rows += [r._replace(line=r.line - top + end) for r in self.tables[name].rows if r.line > top]
        title = " + ".join(alike)
        self.parts[title] = Part(title, replace(self.tables[alike[0]], rows=rows))
        self.joined[title] = alike

    def _sort(self, name: str, content: bytes | TextRows) -> None:
        if isinstance(content, bytes):
            text, _ = decode(content, self.options.encoding)
            if detect(text, name) not in ("table", "adjacency"):
                self.graphs.append(name)
                return
            content = split_rows(text)
        if content.rows:
            self.tables[name] = content

    def edges(self) -> str:
        """The name of the part that holds the edges."""
        if self.options.sheet is not None:
            return self._named(self.options.sheet)
        taken = {self.settings_sheet, *self.of_vertices, self.options.vertex_sheet}
        tables = {n: t for n, t in self.tables.items() if n not in taken and _has_two_columns(t)}
        headed = [*self.graphs, *(name for name, table in tables.items() if named_header(table))]
        others = [n for n, t in tables.items() if not any(heads_vertices(row.cells) for row in t.rows[:5])]
        others = [name for name in others if not _hints(name, _VERTEX_WORDS)] or others
        likely = headed or [name for name in others if _hints(name, _EDGE_WORDS)] or others
        if not headed and (joining := [name for name in likely if _could_hold_edges(tables[name])]):
            likely = joining
        if not likely:
            for name, error in self.unread.items():
                with inside(name):
                    raise error
            likely = [name for name in self.parts if name not in taken]
        if len(likely) == 1:
            return likely[0]
        joined = [name for name, alike in self.joined.items() if alike == likely]
        readings = [Reading(f"they are in {quoted(name)}", {"sheet": name}) for name in likely[:5]]
        readings += [Reading("they are in all of these", {"sheet": name}) for name in joined]
        raise Unclear(f"The edges could be in {named(likely or self.parts)}.", *readings)

    def as_saved(self, name: str) -> Part:
        """The part of the edges. If each is as we save one, between listed vertices, no name is in doubt."""
        table, ids = self.tables.get(name), set(self._saved_ids())
        if self.saved_vertices and table and table.rows[0].cells == ["Source", "Target", "Cost", "Label"]:
            rows = (row.cells for row in table.rows[1:])
            if all(ids.issuperset(cells[:2]) and spells_number("".join(cells[2:3])) for cells in rows):
                return Part(name, replace(table, format="csv"))
        return self.parts[name]

    def _saved_ids(self) -> list[str]:
        rows = (row for name in self.saved_vertices for row in self.tables[name].rows)
        return [row.cells[0] for row in rows if row.cells[0] and spells_number("".join(row.cells[4:5]))]

    def complete(self, raw: RawGraph, edges: str, preview: Preview) -> None:
        """Add what the other parts say of the graph, and note those that say nothing."""
        if self.settings:
            apply_settings(raw, self.settings)
        taken = {edges, self.settings_sheet, *self.joined, *self.joined.get(edges, ())}
        others = [name for name in self.parts if name not in taken]
        if (chosen := self.options.vertex_sheet) is not None:
            used = [] if chosen.lower() == "none" else [self._named(chosen)]
        else:
            used = [name for name in others if name in self.of_vertices or self._lists_vertices(name, raw)]
        preview.vertex_sheets = used
        if self.saved_vertices and used == self.saved_vertices:
            raw.vertices = {vertex: {} for vertex in self._saved_ids()} | raw.vertices
        for name in used:
            with inside(name, _LEAVE_OUT):
                if name not in self.tables:
                    raise self.unread.get(name) or InputError("This is no table of vertices.")
                table = self.tables[name]
                if not self.options.vertex_columns:
                    table = member_lists.by_vertex(table, PurePosixPath(name).stem, raw)
                vertex_table.attach(table, raw, self.options, preview)
        if unused := [name for name in others if name not in used]:
            raw.notices.append(f"The edges come from {quoted(edges)}. Not used: {named(unused)}.")

    def _lists_vertices(self, name: str, raw: RawGraph) -> bool:
        if name not in self.tables:
            return _hints(name, _VERTEX_WORDS) and name in self.unread
        table = self.tables[name]
        if named_header(table):
            return False
        if _hints(name, _VERTEX_WORDS) or any(heads_vertices(row.cells) for row in table.rows[:5]):
            return True
        known, rows = vertex_table.known_names(raw), table.rows[1:]
        columns = (cells_in(column, table.rows[: 20 * TOP]) for column in range(TOP))
        if not any(2 * sum(cell in known for cell in cells) >= len(cells) > 1 for cells in columns):
            return False
        names_two = any(sum(c in raw.vertices and not c.isdigit() for c in row.cells) > 1 for row in rows)
        if names_two or len(rows) > len({row.cells[0] for row in rows}):
            using = Reading("it is the table of vertices", {"vertex_sheet": name})
            raise Unclear(f"{quoted(name)} names vertices too.", _LEAVE_OUT, using)
        return True

    def _named(self, wanted: str) -> str:
        short = ((PurePosixPath(name).name.lower(), name) for name in reversed(self.parts))
        return offered(wanted, list(self.parts), "sheet", short)


def _hints(name: str, known: set[str]) -> bool:
    return not known.isdisjoint(words(PurePosixPath(name).name))


def _has_two_columns(table: TextRows) -> bool:
    return any(row.cells[1:] or (n and re.search("[-–>]", row.cells[0])) for n, row in enumerate(table.rows))


def _could_hold_edges(table: TextRows) -> bool:
    """Whether two columns share several cells, as the ends of edges do and a list of places does not."""
    columns = [set(cells_in(column, table.rows[: 20 * TOP])) for column in range(TOP)]
    return any(len(first & second) > 1 for first, second in combinations(columns, 2))
