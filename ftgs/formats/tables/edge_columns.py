"""The role of each column of an edge list: as the user says, as the header says, or as the cells show."""

import re
from itertools import combinations

from ftgs.errors import InputError, quoted
from ftgs.formats import headings
from ftgs.formats.headings import cost_rank, end_pairs, is_neighbours, twin_columns, vertex_role, words
from ftgs.formats.options import Reading, ReadOptions, Unclear
from ftgs.formats.tables.header import EDGE_FORM, Headed
from ftgs.formats.tables.rows import SAMPLE, TextRow, cells_in, is_counter, is_numeric, shown
from ftgs.formats.tables.typed import split_ends
from ftgs.formats.values import named

Roles = dict[int, str]
Pairs = list[tuple[int, int]]
_Cells = dict[int, list[str]]
END_ROLES = ("source", "target", "ends", "neighbours")
_MOST_COMPARED = 12
_TIME = re.compile(r"[0-9]{1,4}[-:/][0-9]{2}[-:/ T0-9]*|(?:19|20)[0-9]{2}")


def find_roles(table: Headed, chosen: Roles, options: ReadOptions, notices: list[str]) -> Roles:
    """The roles that are settled. The cost and the label are chosen later, as for any format."""
    roles = dict(chosen)
    if not has_ends(chosen):
        free = [column for column in range(len(table.names)) if chosen.get(column, "source") in END_ROLES]
        guess = _by_headings(table, free) or _by_cells(table, free, options, notices)
        for column, role in guess.items():
            if role not in chosen.values():  # the user has named one end, perhaps the other of the two
                spare = (c for c in (column, *guess) if c not in roles)
                roles[next(spare, column)] = role
    kinds = sorted(role for role in roles.values() if role in END_ROLES)
    if kinds not in (["source", "target"], ["ends"], [*["neighbours"] * max(1, len(kinds) - 1), "source"]):
        raise InputError("Choose a source column with a target or neighbours, or one with both (--ends).")
    return _unheaded(table, roles) | _details(table, roles) | roles


def has_ends(roles: Roles) -> bool:
    """Whether these roles say where both ends are."""
    kinds = set(roles.values())
    return "ends" in kinds or ("source" in kinds and bool(kinds & {"target", "neighbours"}))


def _details(table: Headed, roles: Roles) -> Roles:
    """Columns that give the ends' labels, groups or coordinates."""
    found: Roles = {}
    for _, stem, source, target in twin_columns(table.names) if table.header else ():
        if vertex_role(" ".join(stem)) not in (None, "cost", "kind") and not {source, target} & set(roles):
            found |= {source: "of-source", target: "of-target"}
    lone = {"source label": "of-source", "target label": "of-target"}
    return found | {c: lone[name.lower()] for c, name in enumerate(table.names) if name.lower() in lone}


def _unheaded(table: Headed, roles: Roles) -> Roles:
    """Right of the headings, neighbours go on, and a few cells are remarks."""
    rows, beyond = table.body[:SAMPLE], range(table.width, len(table.names))
    if roles.get(table.width - 1) == roles.get(table.width, "neighbours") == "neighbours":
        return dict.fromkeys(beyond, "neighbours")
    return {column: "ignored" for column in beyond if 2 * len(cells_in(column, rows)) <= len(rows)}


def _by_headings(table: Headed, free: list[int]) -> Roles:
    if table.header is None:
        return {}
    names = [name * (c in free and not name.startswith("column ")) for c, name in enumerate(table.names)]
    pairs = end_pairs(names)
    if len(pairs) > 1:
        raise _which_ends(table, pairs, "names the ends in several ways")
    if pairs and (rivals := _rivals(table, pairs[0], free)):
        raise _which_ends(table, rivals + pairs)
    if pairs:
        return {pairs[0][0]: "source", pairs[0][1]: "target"}
    listing = [column for column in free[1:] if is_neighbours(names[column])]
    sources = [c for c in free if c < min(listing, default=0) and cost_rank(names[c]) is None]
    return {sources[0]: "source"} | dict.fromkeys(listing, "neighbours") if len(sources) == 1 else {}


def _rivals(table: Headed, pair: tuple[int, int], free: list[int]) -> Pairs:
    """Columns that look more like ends than those under 'Offer A' and 'Offer B', or 'Start' and 'End'."""
    rows = table.body[:SAMPLE]
    meet = _share_names(*(cells_in(end, rows) for end in pair))
    is_vague = any(len(word) == 1 for word in words(table.names[pair[0]])) and is_numeric(pair[0], rows)
    are_times = all(map(_TIME.fullmatch, cells_in(pair[0], rows)))
    if not are_times and ((meet and not is_vague) or table.names[pair[0]].lower() in ("source", "from")):
        return []
    # 'Start town' and 'End town' only say more about 'Start' and 'End'.
    orders = {column: order for order, _, *both in twin_columns(table.names) for column in both}
    cells = {
        column: cells_in(column, rows)
        for column in free[:_MOST_COMPARED]
        if orders.get(column) != orders.get(pair[0])
        and not _is_measure(table.names[column], column, rows)
        and (((is_vague or are_times) and not meet) or not is_numeric(column, rows))
    }
    return [(u, v) for u, v in combinations(cells, 2) if _share_names(cells[u], cells[v])]


def _by_cells(table: Headed, free: list[int], options: ReadOptions, notices: list[str]) -> Roles:
    """The ends are two columns of one kind that share names, or one in which every cell holds two."""
    rows = [row for row in table.body[:SAMPLE] if len(row.cells) > 1] or table.body[:SAMPLE]
    if table.header:
        free = [c for c in free if not _is_measure(table.names[c], c, rows)]
    cells = {c: cells_in(c, rows) for c in free[:_MOST_COMPARED]}
    cells = {c: column for c, column in cells.items() if 2 * len(column) > len(rows)}
    numeric = {c for c in cells if is_numeric(c, rows)}
    alike = [(u, v) for u, v in combinations(cells, 2) if (u in numeric) == (v in numeric)]
    shared = [(u, v) for u, v in alike if _share_names(cells[u], cells[v])]
    texts = [pair for pair in alike if pair[0] not in numeric]
    joined = [c for c in cells if c not in numeric and _hold_both_ends(cells[c])]
    if joined and not set(shared) & set(texts) and not ((shared or joined[1:]) and table.header is None):
        notices.append(f"Both ends of an edge are taken from {quoted(table.names[joined[0]])}.")
        return {joined[0]: "ends"}
    if table.header:
        likely = [pair for pair in shared if pair in texts] or shared or (alike if len(cells) == 2 else [])
        likely = likely or (texts if len(texts) == 1 else [])
    else:
        likely = _without_header(rows, cells, shared, texts, options.shape == "csv")
    return _sole_pair(table, likely, [*shared, *alike, *combinations(cells, 2)], notices)


def _sole_pair(table: Headed, likely: Pairs, others: Pairs, notices: list[str]) -> Roles:
    if len(likely) != 1:
        raise _which_ends(table, list(dict.fromkeys(likely + others)))
    source, target = likely[0]
    if table.header:
        notices.append(f"{named(table.names[end] for end in likely[0])} are taken for the ends.")
    else:
        line = next((row.line for row in table.body if row.cells[1:]), 1)
        columns = f"columns {source + 1} and {target + 1}"
        notices.append(f"There is no header, so line {line} is an edge, with its ends in {columns}.")
    return {source: "source", target: "target"}


def _is_measure(name: str, column: int, rows: list[TextRow]) -> bool:
    if name.lower() in ("label", "type") or name.startswith("column "):
        return not name.startswith("column ") or is_counter(column, rows)
    is_named = cost_rank(name) is not None or headings.is_other_measure(name) or headings.is_bookkeeping(name)
    is_reference = bool(re.search(r"(?i)\w[\W_]*id$", name)) and len(set(cells_in(column, rows))) < len(rows)
    return is_named and is_numeric(column, rows) and not is_reference


def _share_names(first: list[str], second: list[str]) -> bool:
    return not set(first).isdisjoint(second) and len({*first, *second}) > 1


def _hold_both_ends(cells: list[str]) -> bool:
    """Whether each cell joins two names, which meet again in other cells."""
    pairs = [split_ends(cell) for cell in cells]
    sources, targets = ({pair[end] for pair in pairs if pair} for end in (0, 1))
    is_cytoscape = all(re.search(r" \(\w+\) ", cell) for cell in cells)
    return all(pairs) and (is_cytoscape or not sources.isdisjoint(targets))


def _without_header(rows: list[TextRow], cells: _Cells, shared: Pairs, texts: Pairs, insist: bool) -> Pairs:
    """The plausible pairs. The first two columns are the ends unless the cells speak against it."""
    if len(rows) > 1 and (named := [(u, v) for u, v in shared if (u, v) in texts]):
        return named[:1] if named[0] == (0, 1) else named
    if len(texts) == 1 and (texts[0] == (0, 1) or all(len(set(cells[c])) > 1 for c in texts[0])):
        return texts
    if texts or len(cells) < 2:
        return texts[:1] if len(rows) == 1 else []
    first, second, *rest = cells
    # A first column that is the same in every row, or different in each, may mark or number the rows.
    is_marker = len(rows) > 1 and len(set(cells[first])) in (1, len(rows))
    goes_on = bool(rest) and is_marker and (second, rest[0]) in shared
    if is_numeric(first, rows) != is_numeric(second, rows):
        is_between = rest and (first, rest[0]) in shared and len(set(cells[second])) < len(rows)
        if is_between and is_numeric(first, rows):
            return [(first, rest[0])]  # a relation between the ends, as in SIF
        if goes_on:
            return [(second, rest[0])] if rest[1:] else []
        return [] if is_marker and not insist else [(first, second)]
    if len(cells) > 4 and all(is_numeric(column, rows) for column in cells):
        text = f"Line {rows[0].line} starts {len(rows):,} rows of {len(rows[0].cells):,} numbers, which is"
        edges = Reading("they are edges", {"columns": {"column 1": "source", "column 2": "target"}})
        raise Unclear(f"{text} not a square matrix.", edges)
    if rest[1:]:
        is_shifted = goes_on and ((first, second) not in shared or is_counter(first, rows))
    else:
        is_shifted = bool(rest) and _ends_come_last(*cells.values())
    return [(second, rest[0]), (first, second)] if is_shifted and not insist else [(first, second)]


def _ends_come_last(first: list[str], second: list[str], third: list[str]) -> bool:
    """Whether something speaks against reading three columns of numbers as two ends and a cost."""
    has_loops = any(map(str.__eq__, first, second))
    if not has_loops and (len(first) < 5 or _are_numbered_ends(first, second, slack=2)):
        return False
    are_ids = len(set(first)) == len(first) > len(set(second)) and set(first).isdisjoint(second)
    is_simple = len({(u, v) for u, v in zip(second, third, strict=False) if u != v}) == len(third)
    return is_simple and (_are_numbered_ends(second, third) or (are_ids and _share_names(second, third)))


def _are_numbered_ends(sources: list[str], targets: list[str], slack: int = 1) -> bool:
    """Whether there are edges enough to connect the vertices, numbered up to ``slack`` times their count."""
    names = {*sources, *targets}
    numbers = set(map(str, range(slack * len(names) + ("0" not in names))))
    return len(names) <= len(sources) + 1 and names <= numbers


def _which_ends(table: Headed, pairs: Pairs, doubt: str = "") -> Unclear:
    row, names = table.header or table.body[0], table.names
    if not pairs:
        return Unclear(f"{shown(row)}, and no two columns hold the ends of edges. {EDGE_FORM}")
    ends = [{names[u]: "source", names[v]: "target"} for u, v in pairs[:4]]
    readings = (Reading(f"the edges run from {' to '.join(map(quoted, e))}", {"columns": e}) for e in ends)
    return Unclear(f"{shown(row)}, which {doubt or 'does not show which columns are the ends'}.", *readings)
