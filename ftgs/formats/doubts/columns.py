"""Columns of an edge list that may hold more than they are read for."""

import re
from itertools import combinations, pairwise

from ftgs.errors import quoted
from ftgs.formats.headings import NO, YES, cost_rank, is_remark
from ftgs.formats.options import Doubt, Reading, ReadOptions, accepting
from ftgs.formats.tables.cells import is_amount, spells_number
from ftgs.formats.tables.edge_columns import END_ROLES
from ftgs.formats.tables.edge_list import EdgeList
from ftgs.formats.tables.rows import TOP, cells_in, is_counter, is_numeric, shown


def more_edges(table: EdgeList, _: ReadOptions) -> Doubt | None:
    """Right of an empty column, pairs of the same names are a second list of edges."""
    rows = table.sample
    for gap, name in enumerate(table.names[:TOP] if table.ends_are_guessed else ()):
        if gap > 1 and name == f"column {gap + 1}" and not cells_in(gap, rows):
            names = {cell for row in rows for cell in row.cells[:gap] if not is_amount(cell)} - YES - NO
            beside = [set(cells_in(column, rows)) for column in range(gap, min(len(table.names), gap + TOP))]
            for sources, targets in pairwise(beside):
                if min(len(sources), len(targets)) > 1 and names & sources and (names | sources) & targets:
                    text = f"There are more edges right of column {gap + 1}. Move them below the others."
                    return Doubt(text, as_read="leave them out")
    return None


def points(table: EdgeList, _: ReadOptions) -> Doubt | None:
    """Rows of three numbers that never meet are more likely numbered vertices with their coordinates."""
    rows = table.sample
    if table.header or not table.ends_are_guessed or len(table.names) != 3 or not rows[2:]:
        return None
    ids, xs, ys = columns = [set(cells_in(column, rows)) for column in range(3)]
    are_points = len(ids) == len(rows) < 2 * len(xs) and all(map(spells_number, ids | xs | ys))
    is_numbered = is_counter(0, rows) or not all(map(str.isdigit, xs))
    if are_points and is_numbered and ys and all(a.isdisjoint(b) for a, b in combinations(columns, 2)):
        text = f"{shown(rows[0])}, and no line names a vertex of another. If these are vertices with their"
        return Doubt(f"{text} coordinates, open them with the edges (--vertices).", as_read="they are edges")
    return None


def number_before(table: EdgeList, options: ReadOptions) -> Doubt | None:
    """Without a header, a number such as '4:' before the ends, which does not count the rows."""
    for column in _unexplained(table, options, range(table.ends[0])):
        cells = cells_in(column, table.sample)
        marked = [found[1] for cell in cells if (found := re.fullmatch("([0-9.]+)[:=]", cell))]
        if marked and marked != [str(int(marked[0] != "0") + place) for place in range(len(marked))]:
            text = f"{shown(table.body[0])}, with a number before the ends. If that is the cost, put it last."
            return Doubt(text, readings=[_as("it is no cost", {table.names[column]: "ignored"})])
    return None


def word_after(table: EdgeList, options: ReadOptions) -> Doubt | None:
    """Without a header, words after the ends may be anything: a remark, more neighbours, half a name."""
    rows, others = table.sample, _unexplained(table, options, range(table.ends[-1] + 1, len(table.names)))
    has_costs = any(re.match(r"\W?[0-9]", cell) for column in others for cell in cells_in(column, rows[:TOP]))
    for column in others:
        texts = [cell for cell in cells_in(column, rows) if not spells_number(cell)]
        if texts and not is_numeric(column, rows) and not (has_costs and table.uses.keys().isdisjoint(texts)):
            line = next(row.line for row in rows if row.cells[column : column + 1] == texts[:1])
            text = f"Line {line} has {quoted(texts[0])} after the ends, which is not a number."
            remark = _as("it is a remark", {table.names[column]: "label"})
            listing = accepting("each line lists a vertex and its neighbours", "adjacency")
            return Doubt(text + " Put names with blanks in quotes." * table.is_spaced, (), [remark, listing])
    return None


def no_heading(table: EdgeList, _: ReadOptions) -> Doubt | None:
    """Right of the last heading, vertices follow a target, or other words follow neighbours."""
    names, column = table.names, table.headed_width
    cells, role = cells_in(column, table.sample), table.roles.get(column - 1)
    ends = {c: role for c, role in table.roles.items() if role in END_ROLES and c < column}
    if not cells or column >= len(names) or column in table.chosen:
        return None
    vertices = {cell for end in ends for cell in cells_in(end, table.sample)}
    is_odd = {"target": vertices.issuperset(cells), "neighbours": vertices.isdisjoint(cells)}
    more = {names[c]: role for c, role in (ends | dict.fromkeys((column - 1, column), "neighbours")).items()}
    readings = _as("they are more neighbours", more), _as("they are remarks", {names[column]: "ignored"})
    text = f"Column {column + 1} has no heading, and cells such as {quoted(cells[0])}."
    return Doubt(text, (), readings) if is_odd.get(role or "") else None


def split_cost(table: EdgeList, _: ReadOptions) -> Doubt | None:
    """A comma in a cost pushes its last digits into the remarks beside it."""
    for column, (before, name) in enumerate(pairwise(table.names), 1):
        if is_remark(name) and cost_rank(before) is not None and column not in table.chosen:
            cells = {r.line: cell for r in table.pairs for cell in r.cells[column : column + 1] if cell}
            if cells and table.delimiter == "," and all(c.isdigit() and len(c) < 4 for c in cells.values()):
                text = f"Line {min(cells)} has {cells[min(cells)]} in {quoted(name)}. If that is the end of"
                return Doubt(f"{text} the cost, put the cost in quotes.", as_read="it is a remark")
    return None


def several_targets(table: EdgeList, options: ReadOptions) -> Doubt | None:
    """A target such as 'B, C' or 'B C' is two targets if both are vertices, and it is no source."""
    split = set(filter(re.compile("[,;|/& ]").search, table.uses))
    rows, (source, target) = table.pairs if split else [], (table.ends[0], table.ends[-1])
    sources = set(cells_in(source, rows))
    for row in rows if options.format is None and target not in table.chosen else ():
        if (cell := row.cells[target]) in split and cell not in sources:
            found = [part.strip() in table.uses for part in re.split("[,;|]", cell)]
            if sum(found) > 1 or (len(found) == 1 and sources >= set(re.split(" ?[/&] ?| and | ", cell))):
                roles = {table.names[source]: "source", table.names[target]: "neighbours"}
                text = f"Line {row.line} has the target {quoted(cell)}."
                return Doubt(text, (), [_as("it lists neighbours", roles)], "it is one name")
    return None


def _unexplained(table: EdgeList, options: ReadOptions, columns: range) -> list[int]:
    """Those of which neither a header nor the user says anything."""
    is_open = table.ends_are_guessed and not table.header and not options.cost
    return [column for column in columns if column not in table.roles][:TOP] if is_open else []


def _as(meaning: str, roles: dict[str, str]) -> Reading:
    return Reading(meaning, {"columns": roles})
