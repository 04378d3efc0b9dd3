"""Delimited text as rows of cells, whatever separates them."""

import csv
import re
from collections.abc import Collection, Iterable, Iterator
from dataclasses import dataclass
from io import StringIO
from itertools import islice
from typing import NamedTuple

from ftgs.errors import InputError, quoted
from ftgs.formats.detect import SAVED_HEADER
from ftgs.formats.headings import end_pairs, is_neighbours
from ftgs.formats.limits import MAX_EDGES, check_counts
from ftgs.formats.tables.cells import spells_number, unguarded
from ftgs.formats.text import normalized

TOP = 50
"""How many rows are searched for a header."""

SAMPLE = 5_000
"""How many rows are looked at to tell what a column holds."""

COMMENT = ("#", "%", "//")
_SEPARATOR = re.compile(r'\s*+"?sep=(.)"?[^\w\n]*+$', re.IGNORECASE | re.MULTILINE)
_DELIMITERS = ("\t", ";", "|", ",")
_RULE = re.compile(r"(?=.*(?:--|==))[\s|:+=-]++")
_SPACED_DECIMALS = re.compile(r"(?:[^\s,]++\s++){2,}+[0-9.]++,[0-9]++(?:\s++[0-9.]++(?:,[0-9]++)?)*+\s*+")
_PAIR = re.compile(r"""(['"])([^'"]{1,100})\1:\s*+(?:np\.\w{1,9}\()?('[^']*+'|"[^"]*+"|[^,})]++)""")


class TextRow(NamedTuple):
    """Trimmed cells, without blank ones at the end. ``extra`` is networkx's ``{'weight': 3}``."""

    line: int
    cells: list[str]
    extra: dict[str, str] | None = None


@dataclass
class TextRows:
    """The rows that are not blank, and the comment lines without their marks.

    guarded: apostrophes may keep names text, and then names are meant to the letter.
    format: the key of ``READERS`` if we laid these rows out ourselves, under a header.
    is_grid: every row has a cell in every column, as in a sheet, so no cell can have slipped sideways.
    """

    rows: list[TextRow]
    comments: list[TextRow]
    delimiter: str
    guarded: bool
    format: str | None = None
    is_grid: bool = False


def is_numeric(column: int, rows: list[TextRow]) -> bool:
    """Whether most of a column's first cells are numbers."""
    cells = cells_in(column, rows[:TOP])
    return 2 * sum(map(spells_number, cells)) > len(cells)


def cells_in(column: int, rows: list[TextRow]) -> list[str]:
    """A column's cells that are not empty."""
    return [row.cells[column] for row in rows if column < len(row.cells) and row.cells[column]]


def with_cell(row: TextRow, column: int, cell: str) -> TextRow:
    """The row with another cell in this column."""
    return row._replace(cells=[*row.cells[:column], cell, *row.cells[column + 1 :]])


def joined(words: list[str], known: Collection[str]) -> list[str]:
    """Words, with those that make up a known name as one.

    >>> joined(["Town", "Hall", "Depot", "7"], {"Town Hall"})
    ['Town Hall', 'Depot', '7']
    """
    names, start = [], 0
    while start < len(words):
        end = next((e for e in range(start + 6, start, -1) if " ".join(words[start:e]) in known), start + 1)
        names.append(" ".join(words[start:end]))
        start = end
    return names


def shown(row: TextRow) -> str:
    """How a message starts that is about a row."""
    return f"Line {row.line} has {quoted(' '.join(filter(None, row.cells[:50])))}"


def is_counter(column: int, rows: list[TextRow]) -> bool:
    """Whether a column numbers several rows, from 0 or from 1."""
    counts = (enumerate(rows, start) for start in (0, 1) if rows[1:])
    return any(all(row.cells[column : column + 1] == [str(n)] for n, row in count) for count in counts)


def split_rows(text: str) -> TextRows:
    """Split by what a ``sep=`` line names, else by what the first lines have in common."""
    text = normalized(text)  # an accent is one character or two, by where it was typed
    if stated := _SEPARATOR.match(text):
        delimiter = stated[1]
        if delimiter == '"':
            raise InputError("The sep= line names no separator.")
        text = "\n" * stated[0].count("\n") + text[stated.end() :]
    else:
        delimiter = "," if re.match(SAVED_HEADER, text, re.IGNORECASE) else _delimiter(text)
    try:
        table = _split(text, delimiter)
    except InputError:
        # Blanks after a closing quote are not CSV, but people who line up columns type them.
        tidied = re.sub(rf'" ++(?={re.escape(delimiter)}|$)', '"', text, flags=re.MULTILINE)
        if delimiter == " " or tidied == text:
            raise
        table = _split(tidied, delimiter)
    drop_margin(table.rows)
    return table


def drop_margin(rows: list[TextRow]) -> None:
    """A table may start in any column of its sheet."""
    if any(len(row.cells) > 1 and row.cells[0] for row in rows):
        return
    body = [row for row in rows if len(row.cells) > 1]
    if margin := min((next(i for i, cell in enumerate(row.cells) if cell) for row in body), default=0):
        for row in body:
            del row.cells[:margin]


def _delimiter(text: str) -> str:
    lines = (line for line in StringIO(text) if line.strip() and not line.lstrip().startswith(COMMENT))
    # Quoted text and attribute dictionaries may hold anything.
    sample = [re.sub(r"\s\{['\"].*", "", line[:5000]).rstrip("\n") for line in islice(lines, 2 * TOP)]
    for line in sample[:TOP]:
        for delimiter in _DELIMITERS:
            cells = [cell.strip('" \t') for cell in re.findall(rf'(?:"[^"]*+"|[^{delimiter}])++', line)]
            if end_pairs(cells) or any(map(is_neighbours, cells[1:2])):
                return delimiter
    sample = [re.sub(r'"[^"]*+"', "x", line).strip() for line in sample]
    for delimiter in _DELIMITERS:
        using = [line for line in sample if delimiter in line]
        if delimiter == "\t":
            using = [line for line in using if "\t" in re.sub(r"[,;|]\s++", "", line)]
        if delimiter == "," and all(map(_SPACED_DECIMALS.fullmatch, using)):
            continue
        widths = [line.count(delimiter) for line in using]
        if 2 * len(using) > len(sample) or (2 * len(using) == len(sample) > 0 and min(widths) > 1):
            return delimiter
    has_colons = sample[1:] and all(re.fullmatch(r"[^\s:]++(?::[^\s:]++){3,}", line) for line in sample)
    return ":" if has_colons else " "


def _split(text: str, delimiter: str) -> TextRows:
    table = TextRows([], [], delimiter, "'" in text)
    first_line, extra = 0, None
    widths = set()

    def records(lines: Iterable[str]) -> Iterator[str]:
        """Comments end here, so that a quote in one opens nothing. ``first_line`` is 0 between rows."""
        nonlocal first_line, extra
        for line, content in enumerate(lines, 1):
            if not first_line:
                if not (trimmed := content.strip()) or _RULE.fullmatch(trimmed):
                    continue
                if trimmed.startswith(COMMENT):
                    if len(table.comments) < MAX_EDGES:
                        words = trimmed.lstrip("#%/ ").split(None if delimiter == " " else delimiter)
                        table.comments.append(TextRow(line, [word.strip() for word in words]))
                    continue
                first_line, extra = line, None
                brace = trimmed[-1] == "}" and re.search(r"[\s,;]\{(?=['\"}])", content)
                if brace and not content.count('"', 0, brace.start()) % 2:
                    pairs = _PAIR.findall(content, brace.end())
                    extra = {key: value.strip("'\" ") for _, key, value in pairs}
                    content = content[: brace.start()]
                if delimiter == " ":
                    content = re.sub(r"\s", " ", without_remark(content))
            yield content

    reader = csv.reader(records(StringIO(text)), delimiter=delimiter, skipinitialspace=True, strict=True)
    try:
        for cells in reader:
            cells = list(map(unguarded if table.guarded else str.strip, cells))
            if any(cells):
                widths.add(len(cells))
                while not cells[-1]:
                    cells.pop()
                table.rows.append(TextRow(first_line, cells, extra))
                if len(table.rows) > MAX_EDGES + TOP:
                    check_counts(edges=len(table.rows), place=f"Line {first_line}")
            first_line = 0
    except csv.Error:
        fault = f"Line {first_line} has a quotation mark that is not closed where its cell ends"
        raise InputError(f"{fault}, or a cell of more than {csv.field_size_limit():,} characters.") from None
    table.is_grid = len(widths) == 1 and delimiter != " "
    return table


def without_remark(line: str) -> str:
    """A trimmed line, up to a # or // that stands between blanks."""
    return re.split(r"\s(?:#|//)\s", line.strip(), maxsplit=1)[0].rstrip()
