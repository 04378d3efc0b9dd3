"""Text and sheets that a person laid out: matrices, and typed, counted, adjacency or edge lists."""

import re
from contextlib import suppress
from dataclasses import replace
from itertools import takewhile

from ftgs.errors import InputError
from ftgs.formats.doubts import ask
from ftgs.formats.limits import MAX_EDGES
from ftgs.formats.options import ReadOptions, Unclear, accepting, skipping
from ftgs.formats.preview import ROWS_SHOWN, Preview
from ftgs.formats.raw import RawGraph
from ftgs.formats.tables import adjacency, matrix, typed
from ftgs.formats.tables.counted import find_counts
from ftgs.formats.tables.edge_list import EdgeList, grid_of
from ftgs.formats.tables.header import Headed, column_names, find_header, has_wide_header, named_header
from ftgs.formats.tables.look_alikes import refuse_other_lists
from ftgs.formats.tables.rows import TextRow, TextRows, joined, shown, split_rows
from ftgs.formats.tables.statements import Statements, take_statements, take_stating_cells
from ftgs.formats.values import number, one_line

_WIDEST_SHOWN = 200
_SAVED_HEADER = re.compile(r"source,target,cost(?:,(?:source|target|edge) label)*+\n")


def rows_of(text: str, options: ReadOptions) -> tuple[TextRows, Statements]:
    """A text as a table, and the lines of it that state the task."""
    if skipped := set(options.skip):
        text = "\n".join("" if line in skipped else part for line, part in enumerate(text.split("\n"), 1))
    if options.format is None and options.header is None and (saved := _as_saved_here(text)):
        return saved, Statements()
    text, statements = take_statements(matrix.without_r_indices(text), options)
    text = typed.with_tuples_quoted(typed.without_markers(text))
    may_be_typed = options.shape in (None, "typed", "adjacency") and not options.header
    try:
        table = split_rows(text)
    except InputError:
        if may_be_typed and (found := typed.parse(text, options)):
            return found, statements
        raise
    if not table.rows and statements.lists and options.known:  # only a task, for a graph that is there
        return replace(table, rows=[TextRow(0, ["source", "target"])], format="typed"), statements
    if not table.rows:
        raise InputError("The file has no edges." if statements.lists else "The file holds only comments.")
    header = named_header(table) if may_be_typed else None
    is_headed = table.delimiter != " " and (header is not None or has_wide_header(table.rows))
    if may_be_typed and not is_headed:
        table = typed.parse(text, options) or table
    stated = (name for listed in statements.lists.values() for name, _, _ in listed)
    if table.delimiter == " " and (known := {name for name in (*options.known, *stated) if " " in name}):
        table.rows = [row._replace(cells=joined(row.cells, known)) for row in table.rows]
    return table, statements


def _as_saved_here(text: str) -> TextRows | None:
    """An edge list in the very form that we save holds only edges, whatever its vertices are called."""
    if not _SAVED_HEADER.match(text):
        return None
    table = split_rows(text)
    is_full = all(len(row.cells) > 2 and number(row.cells[2]) is not None for row in table.rows[1:])
    return replace(table, format="csv") if is_full and table.rows[1:] else None


def from_sheet(table: TextRows, options: ReadOptions) -> tuple[TextRows, Statements]:
    """A sheet as it is, unless text has been pasted into its first column."""
    if any(len(row.cells) > 1 for row in table.rows) or table.rows[-1].line > MAX_EDGES:
        is_plain = "csv" in (options.format, table.format)
        return (table, Statements()) if is_plain else take_stating_cells(table)
    lines = {row.line: one_line(row.cells[0]) for row in table.rows}
    return rows_of("\n".join(lines.get(line, "") for line in range(1, max(lines) + 1)), options)


def parse(table: TextRows, options: ReadOptions, preview: Preview) -> tuple[str, RawGraph]:
    """The format and the graph. Unless the user names the format, the table's shape tells it."""
    format, preview.is_table = options.shape, True
    if table.format:
        ask(table, options)
        return table.format, _listed(table, options, preview)
    is_open = not options.header and not named_header(table)
    if format == "matrix" or (format is None and is_open and not options.columns):
        _ask_if_matrix_above_notes(table, options)
        if entries := matrix.find_entries(table, options):
            preview.edges, preview.is_matrix = entries.grid(), True
            ask(entries, options)
            return "matrix", entries.graph()
    if is_open and format is None:
        refuse_other_lists(table)
    if is_open and format != "adjacency" and (counted := find_counts(table.rows, format)):
        raw = _edges(replace(table, rows=counted.edges), replace(options, format="csv"), preview)
        counted.apply(raw)
        return "orlib", raw
    is_unsettled = format is None and not options.columns and options.header is None
    if is_open and (format == "adjacency" or (is_unsettled and adjacency.is_adjacency(table.rows))):
        return "adjacency", _listed(adjacency.as_edges(table), options, preview)
    return "csv", _edges(table, options, preview)


def _ask_if_matrix_above_notes(table: TextRows, options: ReadOptions) -> None:
    notes = list(takewhile(lambda row: len(row.cells) == 1, reversed(table.rows)))[::-1]
    above, entries = table.rows[: len(table.rows) - len(notes)], None
    if notes and above and table.is_grid and all(notes[0].cells[0] not in row.cells for row in above):
        with suppress(InputError):
            entries = matrix.find_entries(replace(table, rows=above), options)
    if entries:
        readings = skipping([row.line for row in notes]), accepting("the rows above are edges", "csv")
        raise Unclear(f"{shown(notes[0])}, below a matrix.", *readings)


def _edges(table: TextRows, options: ReadOptions, preview: Preview) -> RawGraph:
    """The graph in a list of edges. The preview shows as much as is known when a question comes."""
    notices: list[str] = []
    width = min(max(len(row.cells) for row in table.rows[:ROWS_SHOWN]), _WIDEST_SHOWN)
    preview.edges = grid_of(Headed(column_names([""] * width), table.rows, None), {})
    headed = find_header(table, options, notices)
    preview.edges, preview.has_header = grid_of(headed, {}), headed.header is not None
    preview.first_row = (headed.header or headed.body[0]).line
    ask(headed, options)
    edges = EdgeList(table, headed, options, notices)
    preview.edges = grid_of(headed, edges.roles)
    ask(edges, options)
    return edges.graph()


def _listed(table: TextRows, options: ReadOptions, preview: Preview) -> RawGraph:
    """A table with a header of our own, in which a lone name is a vertex and no row is in doubt."""
    if len(table.rows) == 1:
        return RawGraph()
    raw = _edges(table, replace(options, format="adjacency", header=None), preview)
    if preview.edges and table.format != "csv":
        preview.edges.fixed = ("source", "target")
    return raw
