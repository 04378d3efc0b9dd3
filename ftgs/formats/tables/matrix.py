"""Adjacency matrices: which entries are edges."""

import re
from collections import Counter
from itertools import chain

from ftgs.errors import InputError
from ftgs.formats.options import Reading, ReadOptions, Unclear
from ftgs.formats.preview import ROWS_SHOWN, Grid
from ftgs.formats.raw import RawGraph
from ftgs.formats.tables.cells import numbers_in, spells_number
from ftgs.formats.tables.matrix_shapes import EDGE, NO_EDGE, Matrix, find_matrix, without_totals
from ftgs.formats.tables.rows import TOP, TextRow, TextRows, cells_in, is_counter, shown
from ftgs.formats.values import marks_in, named, number

_R_INDEX = re.compile(r"\[,([0-9]+)\]|\[([0-9]+),\]")
_TICKS = {"x", "×"}


def without_r_indices(text: str) -> str:
    """R prints ``[,1]`` above a matrix and ``[1,]`` beside it."""
    return _R_INDEX.sub(lambda found: found[1] or found[2], text) if _R_INDEX.search(text, 0, 2000) else text


def find_entries(table: TextRows, options: ReadOptions) -> "Entries | None":
    """The table as a matrix. None if it is none, unless the user insists that it is."""
    rows, insist = _without_corner(table.rows, options.header), options.shape == "matrix"
    for start in range(min(TOP, len(rows))):
        is_tall = len(rows) - start > 3 + max(len(row.cells) for row in (*rows[start : start + 2], rows[-1]))
        kept = [] if is_tall else without_totals(rows[start:])
        if found := find_matrix(kept, table.delimiter, insist=insist):
            entries = Entries(found, rows[: start + 1], table.delimiter, options.no_edge)
            entries.notices += ["The matrix's totals are left out."] * (kept != rows[start:])
            return entries
        if len(rows[start].cells) > 1 and any(map(spells_number, rows[start].cells[1:3])):
            break
    if insist:
        last = f"line {rows[-1].line} has {len(rows[-1].cells):,} cells"
        raise InputError(f"This is not a square matrix: there are {len(rows):,} rows, and {last}.")
    return None


def _without_corner(rows: list[TextRow], header: bool | None) -> list[TextRow]:
    """A first row and column of 0, 1, 2 and so on may number the others."""
    head = rows[0]
    if header is False or not 3 < len(rows) == len(head.cells) or not is_counter(0, rows):
        return rows
    if head.cells != cells_in(0, rows) or head.cells[0] != "0":
        return rows
    if header is None:
        meanings = {"they number the vertices": True, "they are costs": False}
        readings = (Reading(text, {"accept": ("matrix",), "header": on}) for text, on in meanings.items())
        raise Unclear(f"{shown(head)}, and so has the first column.", *readings)
    return [head._replace(cells=["", *head.cells[1:]]), *rows[1:]]


class Entries:
    """A matrix, and what its cells mean. ``top`` are the table's rows up to the matrix's first.

    meaning: the value of each cell that is no word for no edge.
    words: the words for no edge that it uses.
    numbers: how often each number occurs off the diagonal.
    absent: the numbers and further words that mean no edge.
    """

    def __init__(self, matrix: Matrix, top: list[TextRow], delimiter: str, no_edge: str | None) -> None:
        self.names, self.listed, self.rows = matrix.names, matrix.rows, dict(matrix.rows)
        self.line, self.title, self.is_spaced = matrix.rows[0][1].line, top[:-1], delimiter == " "
        self.is_headed, self.is_guessed = top[-1].line != self.line, no_edge is None
        self.notices = [f"What stands above line {top[-1].line} is taken for a title."] * bool(self.title)
        self.columns = {name: place for place, name in enumerate(self.names)}
        meaning = numbers_in(chain.from_iterable(row.cells for _, row in matrix.rows), delimiter)
        # Crosses tick the edges where no entry is a cost, and strike them out where others are.
        ticks = EDGE | (set() if any(map(number, meaning.values())) else _TICKS)
        entries = {cell: value for cell, value in meaning.items() if cell.lower() not in NO_EDGE - ticks}
        self.meaning = {cell: 1 if cell.lower() in ticks else value for cell, value in entries.items()}
        above, below = Counter[str](), Counter[str]()
        for place, (name, row) in enumerate(matrix.rows):
            diagonal = self.columns.get(name, len(self.names) if place else -1)
            below.update(row.cells[: max(diagonal, 0)])
            above.update(row.cells[diagonal + 1 :])
        # A half that is all zeros only pads the other.
        used = sum((half for half in (above, below) if any(meaning[c] != 0 for c in half)), Counter[str]())
        self.words = [cell for cell in used if cell and cell not in self.meaning]
        self.numbers = {v: n for cell, n in used.items() if (v := number(self.meaning.get(cell))) is not None}
        usual: list[float | str] = [0, -1] if min(self.numbers, default=0) == -1 else [0]
        self.absent = usual if no_edge is None else marks_in(no_edge)

    def line_of(self, value: float) -> int:
        """The first line that has this number off the diagonal."""
        cells = ((r.line, self.columns.get(v), *at) for v, r in self.listed for at in enumerate(r.cells))
        return next(line for line, own, c, cell in cells if c != own and self.meaning.get(cell) == value)

    def grid(self) -> Grid:
        """Its corner, for the preview."""
        names, rows = self.names[: 2 * ROWS_SHOWN], self.listed[:ROWS_SHOWN]
        roles = {"": "source"} | dict.fromkeys(names, "target")
        cells = [[name, *row.cells, *[""] * len(names)][: len(roles)] for name, row in rows]
        return Grid(roles, cells, tuple(roles), [row.line for _, row in rows])

    def graph(self) -> RawGraph:
        """An edge for each entry that is no mark for none."""
        raw = RawGraph(is_table=True, is_matrix=True, notices=self.notices)
        names, absent = self.names, self.absent
        if "" in names:
            raise InputError(f"Above line {self.line}, column {names.index('') + 1} has no name.")
        if len(self.columns) < len(names):
            raise InputError(f"The header above line {self.line} names a column twice.")
        for name in (name for name in names if name not in self.rows):
            raw.mention(name, self.line)
        for name, row in self.listed:
            raw.declare(name, {}, f"Line {row.line}")
            if len(row.cells) > len(names):
                raise InputError(f"Line {row.line} has {len(row.cells)} entries for {len(names)} vertices.")
        place = {name: place for place, name in enumerate(raw.vertices)}
        entries = {cell: value for cell, value in self.meaning.items() if value not in absent}
        for name, row in self.listed:
            found = [pair for pair in zip(names, row.cells, strict=False) if pair[1] in entries]
            for other, cell in sorted(found, key=lambda pair: place[pair[0]]):
                if other != name or entries[cell]:
                    raw.link(name, other, {"weight": entries[cell]}, row.line)
        if self.is_guessed and -1 in absent and raw.links and all(u == v for u, v, _, _ in raw.links):
            text = f"From line {self.line} on, -1 means no edge, and then there is none."
            raise InputError(f"{text} If this is a Laplacian matrix, write 1 for each edge.")
        size, marks = len(raw.vertices), named(absent) or "no number"
        kind = f"The table is read as a {size} × {size} adjacency matrix"
        raw.notices.append(f"{kind}, in which {marks} mean{'' if absent[1:] else 's'} no edge.")
        return raw
