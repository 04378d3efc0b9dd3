"""Finding a matrix in a table: square or triangular, with names above, beside, both or neither."""

import re
from itertools import chain
from typing import NamedTuple

from ftgs.errors import InputError, quoted
from ftgs.formats.headings import is_total
from ftgs.formats.options import Unclear, accepting
from ftgs.formats.tables.cells import spells_number
from ftgs.formats.tables.rows import TextRow, cells_in
from ftgs.formats.values import number

_SIGNS = "- -- – — − _ . · / x × ∞ ?"
_WORDS = "inf +inf infinity oo na nan n/a #n/a none null nil false no m"
NO_EDGE = frozenset(["", *_SIGNS.split(), *_WORDS.split()])
EDGE = frozenset(["true", "yes", "✓", "✔"])
_R_NUMBERED = re.compile(r"(?:V|X|)([0-9]+)")


class Matrix(NamedTuple):
    """The columns' names, and each row's name with its entries."""

    names: list[str]
    rows: list[tuple[str, TextRow]]


def find_matrix(rows: list[TextRow], delimiter: str, *, insist: bool) -> Matrix | None:
    """The matrix that these rows are, if they are one."""
    if len(rows) < 2:
        return None
    found = _named_twice(_names_first(rows), delimiter) or _triangle(rows, insist) or _square(rows, insist)
    # A further column may say more about each vertex, such as its address. The diagonal is then one further.
    labels = {cell for cell in cells_in(1, rows[1:]) if not spells_number(cell)} - NO_EDGE
    if found or not 2 < len(labels) == len(rows) - 1:
        return found
    kept = int(labels == set(rows[0].cells[2:]))
    narrow = [TextRow(line, cells[kept : kept + 1] + cells[2:]) for line, cells, _ in rows]
    is_hollow = len(narrow[-1].cells) >= len(rows) and _is_blank(narrow[-1].cells[-1])
    is_matrix = is_hollow and _are_entries(narrow[1:], 1)
    return find_matrix(narrow, delimiter, insist=insist) if is_matrix else None


def without_totals(rows: list[TextRow]) -> list[TextRow]:
    """The rows without a last row or column of totals."""
    head = rows[0].cells
    if len(rows) > 2 and is_total(rows[-1].cells[0]):
        rows = rows[:-1]
    if len(rows) > 2 and len(head) > 2 and is_total(head[-1]):
        width = max(len(row.cells) for row in rows[1:]) - 1
        return [rows[0]._replace(cells=head[:-1]), *(r._replace(cells=r.cells[:width]) for r in rows[1:])]
    return rows


def _is_blank(cell: str) -> bool:
    return cell.lower() in NO_EDGE or number(cell.replace(",", ".")) == 0


def _are_entries(rows: list[TextRow], start: int = 0) -> bool:
    cells = set(chain.from_iterable(row.cells[start:] for row in rows))
    return all(cell.lower() in NO_EDGE or cell.lower() in EDGE or spells_number(cell) for cell in cells)


def _names_first(rows: list[TextRow]) -> list[TextRow]:
    """The rows with their names in front, if these stand in another column under a blank heading."""
    head, *body = rows
    column = [*head.cells, ""].index("")
    if not column or len(body) != len(names := set(head.cells) - {""}) or _are_entries([head]):
        return rows
    if {cell for row in body for cell in row.cells[column : column + 1]} != names:
        return rows
    return [TextRow(n, ["".join(c[column : column + 1]), *c[:column], *c[column + 1 :]]) for n, c, _ in rows]


def _as_beside(above: list[str], beside: list[str]) -> list[str]:
    """R numbers the columns, or respells their names, and a person may only number them."""

    def letters(name: str) -> str:
        return re.sub(r"[\W_]|^X(?=[0-9])", "", name).casefold()

    if len(above) != len(beside) or set(above) == set(beside):
        return above
    numbers = [found[1] if (found := _R_NUMBERED.fullmatch(name)) else "" for name in above]
    is_numbered = any(numbers == [str(n) for n in range(first, first + len(above))] for first in (0, 1))
    return beside if is_numbered or list(map(letters, above)) == list(map(letters, beside)) else above


def _named_twice(rows: list[TextRow], delimiter: str) -> Matrix | None:
    """Names above and beside. The corner may be missing, and a triangle may lack its empty row and column."""
    head, *body = rows
    if min(len(head.cells), len(body)) < 2:
        return None
    beside, are_entries = [row.cells[0] for row in body], _are_entries(body, 1)
    lengths = {len(row.cells) for row in body}
    if head.cells[0].isdigit() and head.cells[0] not in beside and len(lengths) > 2:
        return None  # numbered vertices, each with its neighbours
    is_wider = max(lengths) > len(head.cells)
    cornerless = len(head.cells) == len(body) and (is_wider or set(head.cells) == set(beside))
    names = head.cells if cornerless else head.cells[1:]
    diagonal = ("".join(row.cells[v : v + 1]) for v, row in enumerate(body, 1))
    is_pandas = names[0] == "0" and len(names) <= 3 and not all(map(_is_blank, diagonal))
    if are_entries and not is_pandas and (is_wider or not spells_number(head.cells[0])):
        names = _as_beside(names, beside)
    is_staggered = len(names) > 2 and (names[1:] == beside[:-1] or names[:-1] == beside[1:])
    if head.cells[0]:
        # Without a blank corner, "a b / a c / b c" is an edge list.
        fits = sorted(names) == sorted(names if is_staggered else beside) == sorted(set(names))
        is_list = spells_number(head.cells[0]) and not (cornerless and names[2:] and lengths != {len(names)})
        if is_list or not (fits and are_entries):
            return None
    elif 2 * len(set(names) & set(beside)) < len(names) or (len(names) < 4 and len(body) > len(names)):
        return None
    elif names[0] == "0" and (is_pandas or not are_entries):
        return None  # pandas numbers both the rows and the columns of an edge list
    else:
        _check_names(head, body, set() if is_staggered else set(names) ^ set(beside))
    entries = [TextRow(row.line, row.cells[1:]) for row in body]
    return Matrix(names, list(zip(beside, _aligned(entries, len(names), delimiter), strict=True)))


def _check_names(head: TextRow, body: list[TextRow], odd: set[str]) -> None:
    if nameless := [row.line for row in body if not row.cells[0]]:
        raise InputError(f"Line {nameless[0]} is a row of the matrix, but has no name. Give it one.")
    if odd:
        text = f"The matrix under line {head.line} has {quoted(min(odd))} as a row or as a column"
        raise InputError(f"{text}, but not as both.")


def _aligned(rows: list[TextRow], size: int, delimiter: str) -> list[TextRow]:
    """An upper triangle whose rows are not padded, with its entries in their columns."""
    lengths = [len(row.cells) for row in rows]
    is_upper = lengths in (list(range(size, 0, -1)), list(range(size - 1, -1, -1)))
    if is_upper and (delimiter == " " or all(cell for row in rows for cell in row.cells)):
        return [TextRow(line, [""] * (size - len(cells)) + cells) for line, cells, _ in rows]
    is_lower = lengths in (list(range(size)), list(range(1, size + 1)))
    if delimiter == " " and not is_lower and (short := [row for row in rows if len(row.cells) < size]):
        text = f"Line {short[0].line} has {len(short[0].cells):,} entries for {size:,} vertices."
        raise InputError(f"{text} Write 0 or - where there is no edge.")
    return rows


def _triangle(rows: list[TextRow], insist: bool) -> Matrix | None:
    """Rows that each have one entry more, or one less, than the row before."""
    names = None
    if not any(spells_number(row.cells[0]) or row.cells[0].lower() in NO_EDGE - {"x", "m"} for row in rows):
        names, rows = [row.cells[0] for row in rows], [TextRow(row.line, row.cells[1:]) for row in rows]
    elif not any(_are_entries([row], len(row.cells) - 1) for row in rows):  # a road atlas's chart
        names, rows = [row.cells[-1] for row in rows], [TextRow(row.line, row.cells[:-1]) for row in rows]
    elif not _are_entries(rows[:1]):
        names, rows = rows[0].cells, rows[1:]
    lengths = [len(row.cells) for row in rows]
    is_lower = lengths[0] < lengths[-1]
    rising = lengths if is_lower else lengths[::-1]
    if rising[0] > 1 or rising != list(range(rising[0], rising[0] + len(rows))) or not _are_entries(rows):
        return None
    has_diagonal = rising[0] == 1 and all(_is_blank(row.cells[-1 if is_lower else 0]) for row in rows)
    if rising[0] == 1 and not has_diagonal:
        empty = TextRow(rows[0].line, [])
        if not names and not insist and len(rows) > 2:
            costs = accepting(f"it holds the costs between {len(rows) + 1:,} vertices", "matrix")
            text = f"Lines {rows[0].line} to {rows[-1].line} form a triangle without a diagonal."
            raise Unclear(text, costs, accepting("each row is a vertex and its neighbours", "adjacency"))
        rows = [empty, *rows] if is_lower else [*rows, empty]
    size = len(rows)
    if (len(lengths) < 3 and not insist) or (names and len(names) != size):
        return None
    names = names or [str(vertex) for vertex in range(1, size + 1)]
    padded = rows if is_lower else [TextRow(n, [""] * (size - len(cells)) + cells) for n, cells, _ in rows]
    return Matrix(names, list(zip(names, padded, strict=True)))


def _square(rows: list[TextRow], insist: bool) -> Matrix | None:
    """Names above, beside or nowhere."""
    size, width = len(rows), max(len(row.cells) for row in rows)
    numbered = width > 4 and any(rows[0].cells == [str(n) for n in range(k, k + width)] for k in (0, 1))
    if size == width + 1 and len(rows[0].cells) == width and (numbered or not _are_entries(rows[:1])):
        names, body = rows[0].cells, rows[1:]
    elif size + 1 == width and not any(spells_number(row.cells[0]) for row in rows):
        names, body = [row.cells[0] for row in rows], [TextRow(row.line, row.cells[1:]) for row in rows]
    elif size == width:
        names, body = [str(vertex) for vertex in range(1, size + 1)], rows
    else:
        return None
    size = len(names)
    if any("" in row.cells for row in body):  # empty entries, of which the last were trimmed
        body = [TextRow(line, cells + [""] * (size - len(cells))) for line, cells, _ in body]
    if size < 2 or any(len(row.cells) != size for row in body) or not (insist or _are_entries(body)):
        return None
    is_matrix = size > 4 or insist or _is_small_matrix(body, is_headed=len(body) < len(rows))
    return Matrix(names, list(zip(names, body, strict=True))) if is_matrix else None


def _is_small_matrix(rows: list[TextRow], *, is_headed: bool) -> bool:
    """Up to four columns, the same cells could be an edge list."""
    size, diagonal = len(rows), {row.cells[v] for v, row in enumerate(rows)}
    hollow = all(map(_is_blank, diagonal)) or diagonal == {"-1"}
    symmetric = all(rows[u].cells[v] == rows[v].cells[u] for u in range(size) for v in range(u))
    binary = size > 2 and all(cell in ("0", "1") for row in rows for cell in row.cells)
    is_even = symmetric and len(diagonal) == 1 and size > 2
    if binary or is_even or (hollow and symmetric) or (size == 4 and (hollow or symmetric)):
        return True
    if not hollow and (size < 4 or is_headed):
        return False
    text = f"Lines {rows[0].line} to {rows[-1].line} could be a {size} × {size} matrix or a list of edges."
    raise Unclear(text, accepting("they are a matrix", "matrix"), accepting("they are edges", "csv"))
