"""Text that would pass for an edge list and give a wrong graph. Each kind is refused by name."""

from ftgs.formats.detect import ADVICE
from ftgs.formats.options import Unclear, accepting
from ftgs.formats.tables.rows import TOP, TextRows


def refuse_other_lists(table: TextRows) -> None:
    """Formats without a signature, told by how their lines fit together."""
    for name, finder in (("Trivial Graph", _tgf), ("LGL", _lgl), ("METIS", _metis)):
        if line := finder(table):
            text = f"Line {line} marks the {name} format, {ADVICE}"
            raise Unclear(text, accepting("it is a list of edges all the same", "csv"))


def _tgf(table: TextRows) -> int | None:
    """Lines of 'id label', then a lone #, then the edges."""
    for mark in (row for row in table.comments[:TOP] if not any(row.cells)):
        above = [row.cells[0] for row in table.rows if row.line < mark.line]
        below = {cell for row in table.rows if row.line > mark.line for cell in row.cells[:2]}
        labels = {cell for row in table.rows if row.line < mark.line for cell in row.cells[1:2]}
        if below and len(set(above)) == len(above) and below <= set(above) and not labels <= set(above):
            return mark.line
    return None


def _lgl(table: TextRows) -> int | None:
    """A line '# vertex', then a line 'neighbour weight' for each of its edges."""
    headings = {row.line: row.cells[0] for row in table.comments if len(row.cells) == 1}
    if table.rows[0].line - 1 not in headings or any(len(row.cells) > 2 for row in table.rows):
        return None
    if any(headings.get(row.line - 1) == row.cells[0] for row in table.rows):
        return None
    return min(headings) if {row.cells[0] for row in table.rows} & set(headings.values()) else None


def _metis(table: TextRows) -> int | None:
    """The numbers of vertices and edges, then each vertex's neighbours on a line."""
    first, *rest = table.rows
    edges = sum(len(row.cells) for row in rest) // 2
    return first.line if edges != len(rest) and first.cells == [str(len(rest)), str(edges)] else None
