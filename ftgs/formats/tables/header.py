"""Which rows of an edge list are its title and its header."""

import re
from collections import Counter
from dataclasses import dataclass
from itertools import zip_longest

from ftgs.errors import InputError
from ftgs.formats.headings import cost_rank, end_pairs, heads_vertices, is_neighbours, words
from ftgs.formats.options import Reading, ReadOptions, Unclear, skipping
from ftgs.formats.tables.cells import spells_number
from ftgs.formats.tables.rows import TOP, TextRow, TextRows, cells_in, is_counter, is_numeric, shown

EDGE_FORM = "Give each edge as 'source, target, cost'; the cost is optional."


@dataclass(frozen=True)
class Headed:
    """The columns' names, no two alike, the rows below them, and whether blanks separate the cells."""

    names: list[str]
    body: list[TextRow]
    header: TextRow | None
    is_spaced: bool = False

    @property
    def width(self) -> int:
        """How many columns there are up to the last heading, if there is one."""
        headed = (place for place, name in enumerate(self.names, 1) if name != f"column {place}")
        return max(headed, default=len(self.names))


def named_header(table: TextRows) -> TextRow | None:
    """The row or leading comment that names the columns of the ends."""
    first = table.rows[0]
    leading = [r for r in table.comments[:TOP] if r.line < first.line and len(r.cells) == len(first.cells)]
    for row in (*table.rows[:TOP], *leading[-1:]):
        if any(map(is_neighbours, row.cells[1:3])) and not _recurs(row.cells[:2], row, table.rows):
            return row
        for ends in end_pairs(_headings(row))[:1]:
            names = [row.cells[end] for end in ends]
            # Vertices may be called "start" and "end", or "Site A" and "Site B".
            is_usual = row is first and [name.lower() for name in names] == ["source", "target"]
            if is_usual or not (_recurs(names, row, table.rows) or _has_siblings(ends[0], row, table.rows)):
                return row
    return None


def likely_header(table: TextRows) -> TextRow | None:
    """The row that names the ends, else the first in a sheet that has several words above numbers."""
    if (header := named_header(table)) or not table.is_grid:
        return header
    for place, row in enumerate(table.rows[:TOP]):
        if sum(map(bool, row.cells)) > 2:
            return row if _has_words_above_numbers(row, table.rows[place + 1 :]) else None
    return None


def has_wide_header(rows: list[TextRow]) -> bool:
    """Whether the first row has words above numbers, and more columns than a typed edge and its cost."""
    return len(rows[0].cells) == usual_width(rows) > 2 and _has_words_above_numbers(rows[0], rows[1:])


def find_header(table: TextRows, options: ReadOptions, notices: list[str]) -> Headed:
    """Follow the user, else a header that names the ends, else the cells."""
    rows = table.rows
    header = None if options.header is False else _as_chosen(rows, options) or named_header(table)
    if options.first_row is not None and header is not rows[0]:
        header = None
    if header is None:
        rows = rows[_title_length(rows) :] if options.first_row is None else rows
        is_header = options.header if options.header is not None else _is_header(rows, options)
        header = rows[0] if is_header else None
        if header and header.line:
            notices.append(f"Line {header.line} is taken for a header.")
    top = header.line if header else rows[0].line
    body = [row for row in rows if row.line > top] if header else rows
    if title := [row for row in table.rows if row.line < top]:
        _check_title(title, body, is_headed=header is not None)
        notices.append(f"What stands above line {top} is taken for a title.")
    least = max((len(row.cells) for row in body), default=0) if table.is_grid else _last_chosen(body, options)
    if header is None:
        width = max(usual_width(body), least)
        width = 3 if width <= 2 and any(len(row.cells) == 3 for row in body) else max(width, 2)
        return Headed(column_names([""] * width), body, None, table.delimiter == " ")
    headings, body = _below(header, body, table, notices)
    names = column_names(headings + [""] * (least - len(headings)))
    return Headed(names, body, header, table.delimiter == " ")


def _below(
    header: TextRow, body: list[TextRow], table: TextRows, notices: list[str]
) -> tuple[list[str], list[TextRow]]:
    """The headings, which may take two rows, and the rows of edges."""
    if repeats := [row.line for row in body if row.cells == header.cells]:
        body = [row for row in body if row.cells != header.cells]
        notices.append(f"Line {repeats[0]} repeats the header, and is skipped.")
    headings = _headings(header)
    if table.is_grid and body and _continues(header, body):
        notices.append(f"Line {body[0].line} is taken for a second row of the header.")
        headings, body = _joined(headings, body[0].cells), body[1:]
    if not body:
        raise InputError(f"The file has a header but no edges. {EDGE_FORM}")
    # R's write.table and a printed data frame number the rows, and give that column no heading.
    is_shifted = table.delimiter != "," and {len(row.cells) for row in body} == {len(header.cells) + 1}
    return [""] * (is_shifted and not table.is_grid and is_counter(0, body)) + headings, body


def column_names(headings: list[str]) -> list[str]:
    """A column is known by its heading, and by its number where that is missing or repeated."""
    uses = Counter(heading.lower() for heading in headings)
    return [
        f"column {place}" if not name else f"{name} ({place})" if uses[name.lower()] > 1 else name
        for place, name in enumerate(headings, 1)
    ]


def usual_width(rows: list[TextRow]) -> int:
    """The commonest number of cells, among rows that have several."""
    widths = Counter(len(row.cells) for row in reversed(rows) if len(row.cells) > 1)
    return widths.most_common(1)[0][0] if widths else 1


def _headings(row: TextRow) -> list[str]:
    """A row's cells, without a figure such as 'Budget, 9000' that stands apart on its right."""
    gap = [*row.cells, ""].index("")
    return row.cells[:gap] if gap > 2 and any(map(spells_number, row.cells[gap:])) else row.cells


def _continues(header: TextRow, body: list[TextRow]) -> bool:
    """Whether the row under the header has nothing but words above numbers, such as their units."""
    row, *rest = body[:TOP]
    filled = [column for column, cell in enumerate(row.cells) if cell]
    is_wordy = all(is_numeric(column, rest) and not spells_number(row.cells[column]) for column in filled)
    return row.line == header.line + 1 and filled[0] > 1 and is_wordy


def _joined(upper: list[str], lower: list[str]) -> list[str]:
    """Two rows of headings as one. An upper heading spans the lower ones up to the next.

    >>> _joined(["From", "To", "Offer"], ["", "", "km", "EUR"])
    ['From', 'To', 'Offer (km)', 'Offer (EUR)']
    """
    headings, spanning = [], ""
    for above, below in zip_longest(upper, lower, fillvalue=""):
        spanning = (above or spanning) if below else ""
        headings.append(f"{spanning} ({below.strip('()')})" if spanning else above or below)
    return headings


def _last_chosen(body: list[TextRow], options: ReadOptions) -> int:
    """The last column that the user names by its number, and that some row reaches."""
    named = {str(key).lower().removeprefix("column ") for key in options.columns}
    widest = max((len(row.cells) for row in body), default=0) if named else 0
    return max((place for place in range(1, widest + 1) if str(place) in named), default=0)


def _as_chosen(rows: list[TextRow], options: ReadOptions) -> TextRow | None:
    """The row that has the headings by which the user names columns."""
    wanted = {name for key in options.columns if not re.fullmatch(r"(column )?\d+", name := str(key).lower())}
    return next((row for row in rows[:TOP] if wanted and wanted <= {c.lower() for c in row.cells}), None)


def _recurs(names: list[str], row: TextRow, rows: list[TextRow]) -> bool:
    """Whether other rows have any of these cells, which are then vertices and not headings."""
    wanted = set(names) - {""}
    return any(not wanted.isdisjoint(other.cells) and other.cells != row.cells for other in rows)


def _has_siblings(column: int, row: TextRow, rows: list[TextRow]) -> bool:
    """Whether a cell such as 'Site A' stands above others such as 'Site C'."""
    *stem, last = words(row.cells[column])
    others = (words(cell) for cell in cells_in(column, rows[:TOP]) if cell != row.cells[column])
    if len(last) > 1 or not stem or (row is rows[0] and _has_words_above_numbers(row, rows[1:])):
        return False
    return any(list(other[:-1]) == stem for other in others)


def _title_length(rows: list[TextRow]) -> int:
    """How many leading rows have words that come nowhere else, and not the shape of the rest."""
    width = usual_width(rows)
    has_listed_vertices = any(len(r.cells) == 1 and _recurs(r.cells, r, rows) for r in rows[:3])
    for place, row in enumerate(rows[: min(TOP, len(rows) - 1)]):
        rest, cells = rows[place + 1 :], [cell for cell in row.cells if cell]
        texts = [cell for cell in cells if not spells_number(cell)]
        is_dense = 1 < len(rest) > (rest[-1].line - rest[0].line) / 1.5
        is_set_apart = rest[0].line > row.line + 1 and is_dense
        if len(cells) == 1:
            is_title = width > 1 and not (has_listed_vertices and " " not in cells[0] and not is_set_apart)
        elif len(row.cells) >= width and _has_words_above_numbers(row, rest):
            # Few rows may fill the last columns, so a header can be wider than most.
            is_above_full = len(row.cells) > width and sum(map(bool, rest[0].cells)) >= width
            is_title = is_above_full and _has_words_above_numbers(rest[0], rest[1:])
        elif len(row.cells) > width and not is_set_apart and any(len(r.cells) == len(cells) for r in rest):
            is_title = False
        else:
            is_edge = len(cells) == 3 and spells_number(cells[2]) and not is_set_apart
            is_title = (len(row.cells) != width or is_set_apart) and not is_edge
        if not is_title or not texts or _recurs(texts, row, rows):
            return place
    return min(TOP, len(rows) - 1)


def _check_title(title: list[TextRow], body: list[TextRow], *, is_headed: bool) -> None:
    """A title may say anything but two of the vertices side by side. It is not most of a bare list."""
    if not is_headed and len(title) > len(body):
        text = f"{shown(title[0])}, and most lines are no edges. {EDGE_FORM}"
        raise Unclear(text, skipping([row.line for row in title]))
    names = {cell for row in body for cell in row.cells[:3] if cell and not spells_number(cell)}
    if odd := [row for row in title if len(row.cells) > 1 and names.issuperset(row.cells[:2])]:
        raise Unclear(f"{shown(odd[0])} above the header.", skipping([row.line for row in odd]))


def _has_words_above_numbers(row: TextRow, rest: list[TextRow]) -> bool:
    cells = _headings(row)
    if any(map(spells_number, cells)):
        return False
    above = [column for column, cell in enumerate(cells[:TOP]) if cell and is_numeric(column, rest)]
    if any(cost_rank(cells[column]) is not None for column in above if column > 1):
        return True
    return bool(above) and not _recurs(cells, row, rest)


def _is_header(rows: list[TextRow], options: ReadOptions) -> bool:
    """A header has words above numbers. Where all is words, one that names no vertex is in doubt."""
    row, *rest = rows
    cells = row.cells
    if heads_vertices(cells) and not _recurs(cells, row, rest):
        text = f"Line {row.line} heads a table of vertices, not of edges."
        raise Unclear(f"{text} Open it together with the edges, on the command line with --vertices.")
    if not rest or len(cells) < 2:
        return False
    numbered = cells if cells[0] else cells[1:]
    if numbered == [str(column) for column in range(len(numbered))]:  # as pandas names columns
        return not cells[0] or not is_numeric(0, rest)
    if _has_words_above_numbers(row, rest):
        return True
    if any(map(spells_number, cells)) or _recurs(cells, row, rest):
        return False
    if [cell.lower() for cell in cells[:2]] in (["u", "v"], ["i", "j"]):
        return True
    others = [cell for other in rest for cell in other.cells[:2]]
    if len(set(others)) < len(others) and options.shape != "typed":
        readings = Reading("it is a header", {"header": True}), Reading("it is an edge", {"header": False})
        raise Unclear(f"{shown(row)}, and no other line has these names.", *readings)
    return False
