"""A matrix that may be of another kind, and entries that may or may not mean an edge."""

import re

from ftgs.errors import quoted
from ftgs.formats.options import Doubt, Reading, ReadOptions
from ftgs.formats.tables.cells import shape_of
from ftgs.formats.tables.header import EDGE_FORM
from ftgs.formats.tables.matrix import Entries
from ftgs.formats.tables.rows import cells_in, shown
from ftgs.words import figure

_AS_READ = "the columns are the rows' vertices, in their order"


def other_columns(matrix: Entries, _: ReadOptions) -> Doubt | None:
    """The line above the matrix names its columns, and these are not the rows but, say, customers."""
    size, above = len(matrix.names), [cell for row in matrix.title[-1:] for cell in row.cells if cell]
    is_prose = matrix.is_spaced and any("word" in shape_of(cell) for cell in above[-size:])
    if matrix.is_headed or len(above) - size not in (0, 1) or is_prose or above[-size:] == matrix.names:
        return None
    text = f"{shown(matrix.title[-1])}, which are not the names of the rows. {EDGE_FORM}"
    return Doubt(text, as_read=_AS_READ)


def incidence(matrix: Entries, _: ReadOptions) -> Doubt | None:
    """Each column marks two rows, in a matrix that has loops and is not symmetric."""
    rows, size = list(matrix.rows.values()), len(matrix.names)
    has_loops = any(row.cells[v : v + 1] not in (["0"], [""], []) for v, row in enumerate(rows))
    if has_loops and size > 2 and any(cells_in(v, rows) != row.cells for v, row in enumerate(rows)):
        ticks = (sorted(cell for cell in cells_in(v, rows) if cell != "0") for v in range(size))
        if all(column in (["1", "1"], ["-1", "1"]) for column in ticks):
            text = f"From line {rows[0].line} on, each column marks two rows, as in an incidence matrix."
            return Doubt(f"{text} {EDGE_FORM}", as_read=_AS_READ)
    return None


def huge_entry(matrix: Entries, options: ReadOptions) -> Doubt | None:
    """The largest entry looks like a stand-in for infinity."""
    if options.no_edge is not None or (largest := infinity_among(matrix.numbers)) is None:
        return None
    huge, marks = figure(largest) if largest < 1e4 else repr(largest), ",".join(map(str, matrix.absent))
    meanings = {f"{marks},{huge}": "it means no edge", marks: "it is a cost"}
    meanings |= {huge: "it means no edge, and 0 is a cost"} if 0 in matrix.numbers else {}
    return _marks(f"Line {matrix.line_of(largest)} has {huge}, far above every other entry.", meanings)


def two_marks(matrix: Entries, options: ReadOptions) -> Doubt | None:
    """Beside another mark for no edge, '?' may be an unknown cost, and 0 a cost."""
    marks = ",".join(map(str, matrix.absent))
    words = matrix.words + ["-1"] * (-1 in matrix.absent) if options.no_edge is None else []
    if "?" in words and words[1:]:
        text = f"The matrix has both '?' and {quoted(min(set(words) - {'?'}))}. Give each unknown cost."
        return _marks(text, {marks: "both mean no edge"})
    if 0 in matrix.numbers and words and [value for value in matrix.numbers if value > 0] != [1]:
        text = f"Line {matrix.line_of(0)} has a 0, though the matrix has {quoted(words[0])} for no edge."
        free = "-1" if -1 in matrix.absent else "none"
        return _marks(text, {free: "0 is an edge that costs nothing", marks: "0 means no edge too"})
    return None


def infinity_among(uses: dict[float, int]) -> float | None:
    """The largest of some numbers, each with how often it occurs, if it is far above the others."""
    second, largest = sorted([0, 0, *uses])[-2:]
    is_nines = re.fullmatch(r"9{2,}(?:\.0|\.9+)?", str(largest))
    is_round = re.fullmatch(r"10{2,}(?:\.0)?", str(largest))
    factor = 1.5 if is_nines else 3 if is_round else 20 if uses.get(largest, 0) > 2 else 1000
    return largest if largest > second * factor > 0 else None


def _marks(text: str, meanings: dict[str, str]) -> Doubt:
    return Doubt(text, readings=[Reading(meaning, {"no_edge": marks}) for marks, meaning in meanings.items()])
