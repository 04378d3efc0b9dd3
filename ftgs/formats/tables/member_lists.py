"""Sheets that list the members of groups, the terminals or the root, and have no column that says so."""

from dataclasses import replace

from ftgs.formats.headings import vertex_role
from ftgs.formats.options import Reading, Unclear
from ftgs.formats.raw import RawGraph
from ftgs.formats.tables.header import column_names
from ftgs.formats.tables.rows import TextRow, TextRows, cells_in, shown
from ftgs.formats.tables.vertex_table import known_names

_MARKS = {"group", "root", "terminal", "kind"}


def by_vertex(table: TextRows, title: str, raw: RawGraph) -> TextRows:
    """The sheet with a row for each member, if its title or its headings say that it lists members."""
    head, *body = rows = table.rows
    known, roles = known_names(raw), [vertex_role(cell) for cell in head.cells]
    role = vertex_role(title) if set(roles) != {"group"} else "group"
    if role not in ("group", "terminal", "root"):
        return table

    def are_members(cells: list[str]) -> bool:
        return any(cells) and all(cell in known for cell in cells if cell)

    def listed(members: list[tuple[int, str, str]]) -> TextRows:
        found = [TextRow(line, [name, mark]) for line, name, mark in members if name]
        return replace(table, rows=[TextRow(0, ["id", role]), *found])

    width = max(len(row.cells) for row in rows)
    if role != "group" and width == 1:
        return listed([(row.line, row.cells[0], "yes") for row in (rows if head.cells[0] in known else body)])
    is_headed, full = not known.keys() & head.cells, [are_members(cells_in(c, body)) for c in range(width)]
    is_labelled = "group" in roles and set(roles) != {"group"}  # as in "Vertex, Group"
    if role == "group" and is_headed and not is_labelled and all((*head.cells, *full, width == len(roles))):
        return listed([(r.line, *pair) for r in body for pair in zip(r.cells, head.cells, strict=False)])
    groups = (rows if are_members(head.cells[1:]) else body) if role == "group" else []
    if groups and all(row.cells[0] not in known and are_members(row.cells[1:]) for row in groups):
        return listed([(row.line, name, row.cells[0]) for row in groups for name in row.cells[1:]])
    if {vertex_role(cell) for row in rows[:5] for cell in row.cells} & _MARKS:
        return table
    names = head.cells if is_headed else column_names([""] * width)
    others = [name for name, is_full in zip(names, full, strict=False) if name and not is_full]
    readings = [Reading(f"{name} is the {role}", {"vertex_columns": {name: role}}) for name in others[:4]]
    readings.append(Reading("leave the sheet out", {"vertex_sheet": "none"}))
    raise Unclear(f"{shown(head)}, and no column says which vertices are meant as the {role}.", *readings)
