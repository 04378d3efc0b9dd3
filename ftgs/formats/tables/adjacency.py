"""Adjacency lists without punctuation: a vertex, then its neighbours, as networkx writes them."""

from ftgs.formats.limits import check_counts
from ftgs.formats.options import Reading, Unclear, accepting
from ftgs.formats.tables.cells import spells_number
from ftgs.formats.tables.rows import TextRow, TextRows, cells_in, shown


def is_adjacency(rows: list[TextRow]) -> bool:
    """Whether rows without a header are clearly such a list. Raises if they could be one, or edges."""
    heads = {row.cells[0] for row in rows}
    long = next((row for row in rows if len(row.cells) > 2), None)
    if long is None or len(heads) < len(rows) or len(rows) < 2 or _have_relations(rows):
        return False
    arcs = {(row.cells[0], cell) for row in rows for cell in row.cells[1:] if cell}
    names = heads | {target for _, target in arcs}
    numbers = [name for name in names if spells_number(name)]
    if numbers and not all(map(str.isdigit, names)):
        return False
    lengths = {len(row.cells) for row in rows}
    is_even = len(lengths - {1}) == 1 and (1 not in lengths or (numbers and names != heads))
    is_symmetric = all((target, source) in arcs for source, target in arcs)
    if is_symmetric or (names == heads and (not numbers or len(lengths) > 2)):
        if not numbers or len(lengths) > 1 or max(lengths) > 3:
            return True
    elif is_even and (numbers or heads.isdisjoint(cell for row in rows for cell in row.cells[2:])):
        return False
    rest = " with costs." if numbers else ". If names have blanks, put them in quotes."
    remarks = Reading("each row is an edge with a remark", {"accept": ("csv",), "cost": "unit"})
    edges = accepting("each row is an edge with its cost", "csv") if numbers else remarks
    text = f"{shown(long)}, so the rows could be an adjacency list or edges{rest}"
    raise Unclear(text, accepting("each row is a vertex and its neighbours", "adjacency"), edges)


def _have_relations(rows: list[TextRow]) -> bool:
    """Whether each row has a word between two names, and the word is never a name, as in SIF."""
    if any(len(row.cells) != 3 for row in rows):
        return False
    first, between, last = (set(cells_in(column, rows)) for column in range(3))
    return between.isdisjoint(first | last) and not first.isdisjoint(last) and all(map(str.isalpha, between))


def as_edges(table: TextRows) -> TextRows:
    """A table with a row for each edge, and one for each vertex that lists no neighbour."""
    check_counts(edges=sum(len(row.cells) - 1 for row in table.rows))
    rows = [TextRow(0, ["source", "target"])]
    for line, (head, *others), _ in table.rows:
        rows += [TextRow(line, [head, other]) for other in others if other] or [TextRow(line, [head])]
    return TextRows(rows, [], table.delimiter, table.guarded)
