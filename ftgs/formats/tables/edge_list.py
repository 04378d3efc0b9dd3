"""Edge lists: a row for each edge, or for each vertex with its neighbours."""

import re
from collections import Counter
from collections.abc import Iterable, Iterator, Mapping

from ftgs.errors import quoted
from ftgs.formats.headings import NO, YES, is_total, twin_columns, words
from ftgs.formats.options import ATTRIBUTE_ROLES, ReadOptions, Unclear, chosen_roles, skipping
from ftgs.formats.preview import ROWS_SHOWN, Grid
from ftgs.formats.raw import RawGraph
from ftgs.formats.tables.cells import amounts_in, is_amount, spells_number
from ftgs.formats.tables.edge_columns import END_ROLES, Roles, find_roles, has_ends
from ftgs.formats.tables.header import Headed
from ftgs.formats.tables.rows import SAMPLE, TextRow, TextRows, cells_in, is_counter, shown, with_cell
from ftgs.formats.tables.typed import neighbours_in, split_ends
from ftgs.formats.values import number
from ftgs.words import count

_DIRECTED = {"directed": True, "undirected": False}  # Gephi's Type column
_ONE_WAY = _DIRECTED | dict.fromkeys(YES, True) | dict.fromkeys(NO - {"", "-1"}, False)
_DIRECTIONS = {"type": _DIRECTED, "direction": _DIRECTED, "directed": _ONE_WAY, "oneway": _ONE_WAY}
_Pair = tuple[TextRow, str, str, str]


class EdgeList:
    """A table with a role for each column, and its rows sorted out.

    ends: the columns that a row must fill to be an edge.
    edges, lone, lacking: the rows that do, those that name a vertex alone, and the others.
    pairs: the edges, if each has a source and a target.
    uses: how often each name is an end.
    continuing: by line, the first end from above, for rows that have only their second.
    """

    def __init__(self, table: TextRows, headed: Headed, options: ReadOptions, notices: list[str]) -> None:
        self.table, self.names, self.header, self.notices = table, headed.names, headed.header, notices
        self.delimiter, self.is_spaced, self.headed_width = table.delimiter, headed.is_spaced, headed.width
        self.chosen = {self.names.index(n): r for n, r in chosen_roles(options.columns, self.names).items()}
        self.ends_are_guessed = not has_ends(self.chosen)
        self.roles = find_roles(headed, self.chosen, options, notices)
        self.ends = ends = sorted(c for c, role in self.roles.items() if role in ("source", "target", "ends"))
        is_listed = options.format in ("typed", "adjacency")
        body = headed.body if is_listed else _without_sums(headed, ends, notices)
        self.continuing = above = _continuing(body, ends)
        if options.fill_down:
            body = [with_cell(row, ends[0], above[row.line]) if row.line in above else row for row in body]
        self.body, self.sample = body, body[:SAMPLE]
        self.edges: list[TextRow] = []
        self.lone: list[TextRow] = []
        self.lacking: list[TextRow] = []
        for row in body:
            if len(row.cells) > ends[-1] and row.cells[ends[0]] and row.cells[ends[-1]]:
                self.edges.append(row)
            else:
                is_lone = len(row.cells) == ends[0] + 1 and not any(row.cells[:-1])
                (self.lone if is_lone else self.lacking).append(row)
        self.pairs = self.edges if ends[1:] else []
        self.uses = Counter([row.cells[end] for end in ends for row in self.edges])

    def graph(self) -> RawGraph:
        """The vertices and edges, with the other columns as their attributes."""
        raw, names, roles = RawGraph(is_table=True, notices=self.notices), self.names, self.roles
        raw.roles = {names[column]: role for column, role in roles.items() if role not in END_ROLES}
        others = [c for c in range(len(names)) if roles.get(c, "cost") in ATTRIBUTE_ROLES]
        if 0 in others and names[0] == "column 1" and is_counter(0, self.edges):
            raw.roles.setdefault(names[0], "ignored")
        meanings = {column: self._meanings(column) for column in others}
        directions = {c: known for c in others if (known := _DIRECTIONS.get("".join(words(names[c]))))}
        renamed = {} if self.table.guarded else _whole_names(self.uses)
        details = _details(names, roles)
        for row in self.lone:
            raw.mention(row.cells[-1], row.line)
        for (line, cells, extra), source, target, cost in _pairs(self.edges, roles, len(names), raw):
            if len(cells) < len(names):
                cells = cells + [""] * (len(names) - len(cells))
            source, target = renamed.get(source, source), renamed.get(target, target)
            about = raw.mention(source, line), raw.mention(target, line)
            for column, (end, key) in details.items():
                if cells[column]:
                    about[end][key] = cells[column]
            values, directed = {}, None
            for column, meaning in meanings.items():
                if cell := cells[column]:
                    values[names[column]] = meaning[cell]
                    if column in directions:
                        directed = directions[column].get(cell.lower(), directed)
            if cost or extra:
                values |= {"cost": cost} if cost else extra or {}
            raw.link(source, target, values, line, directed)
        for column in others if self.table.is_grid else ():
            raw.column(names[column])
        self._note_comments(raw)
        return raw

    def _meanings(self, column: int) -> Mapping[str, object]:
        """What each cell of a column stands for."""
        name, role, cells = self.names[column], self.roles.get(column), cells_in(column, self.edges)
        if role == "label" or (role is None and name.lower().endswith("label")):
            return {cell: cell for cell in cells}
        amounts = amounts_in(cells, self.delimiter)
        if cells and not spells_number(cell := min(amounts)) and number(amounts[cell]) is not None:
            self.notices.append(f"The unit in {quoted(name)} is left out: {quoted(cell)} is {amounts[cell]}.")
        return amounts

    def _note_comments(self, raw: RawGraph) -> None:
        """A vertex may be called #1, so a comment that looks like an edge is pointed out."""
        rows = [r for r in self.table.comments if r is not self.header and len(r.cells) == len(self.names)]
        if lines := [row.line for row in rows if any(row.cells[end] in raw.vertices for end in self.ends)]:
            some = count(
                len(lines), "comment looks like an edge, and is", "comments look like edges, and are"
            )
            advice = "Put a name in quotes if it starts with #, % or //."
            raw.notices.append(f"{some} skipped (first: line {lines[0]}). {advice}")


def grid_of(table: Headed, roles: Roles) -> Grid:
    """The top of a table, for the preview."""
    rows, width = table.body[:ROWS_SHOWN], len(table.names)
    cells = [(row.cells + [""] * width)[:width] for row in rows]
    named = {name: roles.get(column, "ignored") for column, name in enumerate(table.names)}
    return Grid(named, cells, lines=[row.line for row in rows])


def _pairs(rows: list[TextRow], roles: Roles, width: int, raw: RawGraph) -> Iterator[_Pair]:
    """Each edge's row and ends, and the cost that stands beside a neighbour."""
    place = {role: column for column, role in roles.items()}
    listing = [column for column, role in roles.items() if role == "neighbours"]
    known = {row.cells[place["source"]] for row in rows} if listing else set()
    for row in rows:
        cells = row.cells
        if "target" in place:
            yield row, cells[place["source"]], cells[place["target"]], ""
        elif listing:
            raw.mention(source := cells[place["source"]], row.line)
            for cell in (cell for c, cell in enumerate(cells) if cell and min(c, width - 1) in listing):
                for target, cost in [(cell, "")] if cell in known else neighbours_in(cell, known):
                    yield row, source, target, cost
        elif pair := split_ends(cells[place["ends"]]):
            yield row, *pair, ""
        else:
            raise Unclear(f"{shown(row)}, which does not give two ends such as 'a-b'.", skipping([row.line]))


def _details(names: list[str], roles: Roles) -> dict[int, tuple[int, str]]:
    """For each column about an end: which end, and the key of the vertex's attribute."""
    about = {c: int(role == "of-target") for c, role in roles.items() if role.startswith("of-")}
    stems = {c: " ".join(stem) for _, stem, *pair in twin_columns(names if about else []) for c in pair}
    keys = {c: stems.get(c) or re.sub("^(?:source|target) ", "", names[c].lower()) for c in about}
    return {column: (end, keys[column]) for column, end in about.items()}


def _without_sums(table: Headed, ends: list[int], notices: list[str]) -> list[TextRow]:
    """Under a header, a row is no edge if its only word is 'Total', or it has numbers and neither end."""
    if table.header is None:
        return table.body

    def is_sum(row: TextRow) -> bool:
        named = [row.cells[end] for end in ends if end < len(row.cells) and row.cells[end]]
        if len(ends) < 2:
            return any(map(is_total, named)) and all(map(is_amount, filter(None, row.cells[ends[0] + 1 :])))
        if named:
            return len(named) == 1 and is_total(named[0])
        return all(not cell or is_total(cell) or is_amount(cell) for cell in row.cells)

    if not (sums := {row.line for row in table.body if is_sum(row)}) or len(sums) == len(table.body):
        return table.body
    some = count(len(sums), "row of only totals or numbers is", "rows of only totals or numbers are")
    notices.append(f"{some} left out (first: line {min(sums)}).")
    return [row for row in table.body if row.line not in sums]


def _continuing(body: list[TextRow], ends: list[int]) -> dict[int, str]:
    """The first end from above for each row that has only its second, as merged cells leave them."""
    found, name, line = {}, "", 0
    for row in body:
        if len(row.cells) <= ends[-1] or not row.cells[ends[-1]]:
            continue
        if row.cells[ends[0]] or row.line > line + 1:
            name = row.cells[ends[0]]
        elif name:
            found[row.line] = name
        line = row.line
    return found


def _whole_names(names: Iterable[str]) -> dict[str, str]:
    """NumPy and pandas write vertex 1 as 1.0 or 1.000e+00, at times in one column only."""
    renamed = {}
    for name in names:
        if (value := number(name)) is None or value % 1 or abs(value) > 2**53:
            return {}
        if "." in name:
            renamed[name] = str(int(value))
    return renamed
