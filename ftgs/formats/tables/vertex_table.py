"""A table of vertices that comes with the edges: their labels, costs, groups, root and positions."""

import re
from dataclasses import replace
from difflib import get_close_matches
from itertools import accumulate, pairwise

from ftgs.errors import InputError, quoted
from ftgs.formats.headings import end_pairs, heads_vertices, is_total, vertex_role, words
from ftgs.formats.options import Reading, ReadOptions, Unclear
from ftgs.formats.preview import Preview
from ftgs.formats.raw import Doubtful, RawGraph
from ftgs.formats.tables.cells import amounts_in, is_amount, spells_number
from ftgs.formats.tables.edge_list import grid_of
from ftgs.formats.tables.header import Headed, column_names, likely_header
from ftgs.formats.tables.rows import TOP, TextRow, TextRows, cells_in, drop_margin, shown, with_cell
from ftgs.formats.values import name_of

_NUMERIC_ROLES = ("cost", "x", "y", "longitude", "latitude")
_MOST_COMPARED = 50
_MOST_TRIES = 10
_Listed = dict[str, dict[str, object]]
_Meanings = dict[int, dict[str, object]]
_Rows = list[TextRow]
_Tables = tuple[TextRows, TextRows] | None


def split_tables(table: TextRows) -> tuple[TextRows, TextRows | None]:
    """The edges and the vertices, if one sheet has both: side by side, or one below the other."""
    header = likely_header(table) if table.rows and not table.format else None
    found = _side_by_side(table, header) or _stacked(table, header) if header else _named_numbers(table)
    return found or (table, None)


def _named_numbers(table: TextRows) -> _Tables:
    """Lines of a number and its name, among lines that join those numbers. A lone # marks another format."""
    naming = [r for r in table.rows if r.cells[0].isdigit() and r.cells[1:] and not is_amount(r.cells[1])]
    ids, lines = set(cells_in(0, naming)), {row.line for row in naming}
    if not 1 < len(ids) == len(naming) or table.format or not all(any(r.cells) for r in table.comments):
        return None
    others = [row for row in table.rows if row.line not in lines]
    ends = {end for row in others if row.cells[1:] for end in row.cells[:2]}
    is_plain = all(len(r.cells) == 2 or (table.delimiter == " " and r.cells[-1].isalpha()) for r in naming)
    names = [TextRow(0, ["id", "label"]), *(TextRow(n, [c[0], " ".join(c[1:])]) for n, c, _ in naming)]
    is_named = is_plain and ends and ends <= ids
    return (replace(table, rows=others), replace(table, rows=names)) if is_named else None


def _side_by_side(table: TextRows, header: TextRow) -> _Tables:
    first = end_pairs(header.cells)[:1]
    for gap in (column for column, cell in enumerate(header.cells[:_MOST_COMPARED]) if column and not cell):
        left, right = slice(gap), slice(gap + 1, None)
        edges, vertices = (left, right) if first and first[0][0] < gap else (right, left)
        if not first and not heads_vertices(header.cells[left]):
            edges, vertices = left, right
        if not cells_in(gap, table.rows):
            one, other = _columns(table, edges), _columns(table, vertices)
            beside = [row for row in other.rows if row.line >= header.line]
            if heads_vertices(header.cells[vertices]) or _lists_places(beside, one.rows):
                return one, other
    return None


def _stacked(table: TextRows, header: TextRow) -> _Tables:
    tries = 0
    for place, row in enumerate(table.rows):
        title = table.rows[place - 1] if place and len(table.rows[place - 1].cells) == 1 else None
        is_set_apart = place == 0 or row.line > table.rows[place - 1].line + 1 or title is not None
        may_head = table.is_grid and row.line > header.line and is_set_apart and _is_headings(row)
        tries += may_head
        if (is_set_apart and row is not header and heads_vertices(row.cells)) or (
            may_head and tries <= _MOST_TRIES and _lists_places(table.rows[place:], table.rows[:place])
        ):
            end = header.line if header.line > row.line else table.rows[-1].line + 1
            start = (title or row).line
            inside = [other for other in table.rows if start <= other.line < end]
            if len(inside[-1].cells) == 1 and words(inside[-1].cells[0]) in (("edges",), ("links",)):
                inside.pop()
            outside = [other for other in table.rows if not start <= other.line < end]
            return replace(table, rows=outside), replace(table, rows=inside)
    return None


def _is_headings(row: TextRow) -> bool:
    return len(row.cells) > 1 and all(row.cells) and not any(map(spells_number, row.cells))


def _lists_places(rows: _Rows, edges: _Rows) -> bool:
    """Whether rows under headings of their own each start with another vertex, and name no second one."""
    if len(rows) < 3 or not _is_headings(rows[0]) or end_pairs(rows[0].cells):
        return False
    names = {cell for row in edges[1:] for cell in row.cells if cell and not is_amount(cell)}
    firsts = [row.cells[0] for row in rows[1:]]
    is_listed = len(set(firsts)) == len(firsts) < 2 * len(names.intersection(firsts))
    is_headed = rows[0].cells[1] not in names and all(rows[0].cells != row.cells for row in edges)
    return is_listed and is_headed and all(names.isdisjoint(row.cells[1:]) for row in rows[1:])


def _columns(table: TextRows, columns: slice) -> TextRows:
    rows = [TextRow(row.line, row.cells[columns]) for row in table.rows if any(row.cells[columns])]
    for row in rows:
        while not row.cells[-1]:
            row.cells.pop()
    drop_margin(rows)
    return replace(table, rows=rows)


def attach(table: TextRows, raw: RawGraph, options: ReadOptions, preview: Preview) -> None:
    """Give the graph's vertices the table's columns as attributes, and add the vertices that no edge has."""
    known = known_names(raw)
    top, *rest = [row for row in table.rows if len(row.cells) > 1] or table.rows
    names_root = vertex_role(top.cells[0]) == "root" and known.keys() & top.cells == {top.cells[-1]}
    if names_root and rest and _is_headings(rest[0]) and known.keys().isdisjoint(rest[0].cells):
        raw.attributes.setdefault("root", known[top.cells[-1]])
        table = replace(table, rows=[row for row in table.rows if row is not top])
    headed = _headed(table, known)
    names, rows = headed.names, headed.body
    preview.vertices = grid_of(headed, {})
    chosen = {str(name).lower(): role for name, role in options.vertex_columns.items()}
    roles = [chosen.get(name.lower()) or chosen.get(str(c)) for c, name in enumerate(names, 1)]
    key = roles.index("id") if "id" in roles else _id_column(headed, known)
    if headed.header is None and len(names) > 1 and not chosen:
        other = names[key == 0]
        guesses = ("group", "cost", "label")
        readings = (Reading(f"{other} is the {role}", {"vertex_columns": {other: role}}) for role in guesses)
        raise Unclear(f"{shown(rows[0])}, and no header says what the columns are.", *readings)
    rows = _without_footer(rows, key, known, raw.notices)
    if headed.header and key and (roles[0] or vertex_role(names[0])) == "group" and not raw.own:
        rows = _with_groups_filled(rows, names[0], options, is_chosen=bool(roles[0]))
    meanings = {
        column: amounts_in(cells_in(column, rows), table.delimiter)
        for column, name in enumerate(names)
        if column != key and (roles[column] or vertex_role(name)) in _NUMERIC_ROLES
    }
    _annotate(raw, _listed(Headed(names, rows, None), key, meanings, raw, options.decimal), names, key)


def _listed(table: Headed, key: int, meanings: _Meanings, raw: RawGraph, decimal: str | None) -> _Listed:
    """What the rows say of each vertex. Those that no edge has are added, and pointed out."""
    names, known = table.names, known_names(raw)
    are_members = "members" in words(names[key]) or words(names[key]) in (("vertices",), ("nodes",))
    listed: _Listed = {}
    for row in table.body:
        if len(row.cells) > len(names):
            raise InputError(f"Line {row.line} has {len(row.cells)} cells for {len(names)} columns.")
        if not (cell := "".join(row.cells[key : key + 1])) or (is_total(cell) and cell not in known):
            if any(map(is_total, row.cells)):
                continue
            raise InputError(f"{shown(row)}, which names no vertex.")
        data = {names[c].lower(): meanings.get(c, {}).get(v, v) for c, v in enumerate(row.cells) if v}
        doubts = {name: value for name, value in data.items() if isinstance(value, Doubtful)}
        data |= {name: value.settled(decimal, f"Line {row.line} has") for name, value in doubts.items()}
        parts = re.split(r"\s*[,;|]\s*" if re.search("[,;|]", cell) else r"\s+", cell)
        for name in parts if are_members and cell not in known else [cell]:
            vertex = known.get(name, name)
            raw.mention(vertex, row.line)
            _merge(listed.setdefault(vertex, {}), data | {names[key].lower(): name}, row.line, vertex)
    if lone := [vertex for vertex in listed if vertex not in known]:
        raw.note(lone, "listed vertex has", "listed vertices have", "no edge")
        for near in get_close_matches(lone[0][:99], known.keys() - listed, 1):
            raw.notices[-1] += f" Is it {quoted(near)}?"
    return listed


def _annotate(raw: RawGraph, listed: _Listed, names: list[str], key: int) -> None:
    for vertex, data in listed.items():
        raw.annotate(vertex, data, "The table")
    if raw.vertex_id is None:
        raw.vertex_id = names[key].lower()
        raw.vertices = {vertex: raw.vertices[vertex] for vertex in (*listed, *raw.vertices)}
        unlisted = [vertex for vertex in raw.vertices if vertex not in listed]
        raw.note(unlisted, "vertex is", "vertices are", "not in the table of vertices")
    elif raw.vertex_id != names[key].lower():
        for vertex in listed:
            del raw.vertices[vertex][names[key].lower()]
        names = names[:key] + names[key + 1 :]
    raw.vertex_headings |= {name.lower(): name for name in names}


def _without_footer(rows: _Rows, key: int, known: dict[str, str], notices: list[str]) -> _Rows:
    """Below a blank row, remarks and counts that name no vertex of the edges are not vertices."""
    for place in range(len(rows) - 1, 0, -1):
        cells = rows[place].cells
        if "".join(cells[key : key + 1]) in known or sum(bool(c) and not is_amount(c) for c in cells) > 1:
            break
        if rows[place].line > rows[place - 1].line + 1:
            notices.append(f"From line {rows[place].line} on, the table of vertices is taken for a footnote.")
            return rows[:place]
    return rows


def _with_groups_filled(rows: _Rows, name: str, options: ReadOptions, *, is_chosen: bool) -> _Rows:
    """A first column may name each group once, beside its first member, as merged cells do."""
    groups = cells_in(0, rows)
    if not rows or not rows[0].cells[0] or not len(set(groups)) == len(groups) < len(rows):
        return rows
    if options.fill_down:
        return list(accumulate(rows, lambda above, row: with_cell(row, 0, row.cells[0] or above.cells[0])))
    if is_chosen:
        return rows
    filled = Reading("an empty cell there repeats the one above", {"fill_down": True})
    left = Reading("such a vertex is in no group", {"vertex_columns": {name: "group"}})
    empty = next(row for row in rows if not row.cells[0])
    raise Unclear(f"{shown(empty)}, and nothing in {quoted(name)}.", filled, left)


def known_names(raw: RawGraph) -> dict[str, str]:
    """Each vertex's id by the names that a table may have for it."""
    labels = {name_of(data.get("label", data.get("name"))): vertex for vertex, data in raw.vertices.items()}
    return {label: v for label, v in labels.items() if label} | {vertex: vertex for vertex in raw.vertices}


def _headed(table: TextRows, known: dict[str, str]) -> Headed:
    """The header is the first row as wide as the table, unless that has a number or names a vertex."""
    rows = table.rows
    width = max(len(row.cells) for row in (rows if table.is_grid else rows[:TOP]))
    header = next((row for row in rows[:TOP] if heads_vertices(row.cells)), None)
    wide = [row for row in rows if len(row.cells) >= min(width, 2)]
    first = header or wide[0]
    for title, row in pairwise(wide[:TOP] if header is None else ()):
        if row.line == title.line + 1 or not _is_headings(row) or known.keys() & {*title.cells, *row.cells}:
            break
        first = row
    if header or not any(cell in known or spells_number(cell) for cell in first.cells):
        headings = first.cells + [""] * (width - len(first.cells) if table.is_grid else 0)
        return Headed(column_names(headings), [row for row in rows if row.line > first.line], first)
    return Headed(column_names([""] * width), rows, None)


def _id_column(table: Headed, known: dict[str, str]) -> int:
    """The column that names most of the vertices. Of equals, the first, or one that is headed 'id'."""
    scores = {}
    for column, name in enumerate(table.names[:_MOST_COMPARED]):
        if vertex_role(name) in (None, "label") or column == 0:
            cells = cells_in(column, table.body)
            found = known.keys() & {*cells, *(p for cell in cells for p in re.split(r"\s*[,;|]\s*| ", cell))}
            scores[column] = len(found), len(known.keys() & set(cells)), "id" in words(name), -column
    best = max(scores, key=scores.__getitem__)
    if table.body and not scores[best][0]:
        line = (table.header or table.body[0]).line
        example = quoted(next(iter(known), ""))
        raise InputError(f"No column under line {line} names a vertex of the edges, such as {example}.")
    return best


def _merge(data: dict[str, object], more: dict[str, object], line: int, vertex: str) -> None:
    """A vertex may have a row for each of its groups."""
    for key, value in more.items():
        if key in data and data[key] != value:
            if vertex_role(key) not in ("group", None):
                raise InputError(f"Line {line} gives {quoted(vertex)} a second {quoted(key)}.")
            value = f"{data[key]}; {value}"
        data[key] = value
