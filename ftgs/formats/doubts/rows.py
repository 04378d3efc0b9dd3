"""Rows that are no edges, or may be none, and names that may be something else."""

import re
from collections import Counter
from collections.abc import Callable

from ftgs.errors import quoted
from ftgs.formats.headings import is_remark, is_total
from ftgs.formats.options import Doubt, Reading, ReadOptions, skipping
from ftgs.formats.tables.cells import shape_of, spells_number
from ftgs.formats.tables.edge_list import EdgeList
from ftgs.formats.tables.header import EDGE_FORM, Headed
from ftgs.formats.tables.rows import TOP, TextRow, cells_in, shown
from ftgs.formats.tables.typed import TypedRows

_KEYWORD = re.compile(r"(?i)(?:root|terminals?|groups?|nodes|vertices|edges)[:=]?")
# What is left of a typed edge when its line is cut at blanks or commas.
_PUNCTUATION = re.compile(r"[\W_]{1,3}|.*(?:->|--|=>|[→↔=]).*|[(\[{][^)\]}]*|[^(\[{]*[)\]}]|.*[:,;]")
_STAND_INS = frozenset(["ditto", '"', "〃", "tbd", "tbc", "?", "??", "???", "n/a", "-", "–"])
_SHEET_ERROR = re.compile(r"(?i)#(?:n/a|[a-z/0]{3,6}[!?])|(?-i:NaN|nan|NULL)")
_SAMPLE = 1_000


def phrase(table: TypedRows, _: ReadOptions) -> Doubt | None:
    """In a typed list, 'York is' and 'C ?' are a vertex and something that was not understood."""
    rows = table.rows[1:]
    lines = {name: row.line for row in reversed(rows) for name in row.cells[:2]}
    is_costed = 2 * sum(len(row.cells) > 2 for row in rows) > len(rows)
    uncosted = {row.cells[-1] for row in rows if is_costed and len(row.cells) == 2}
    for name, line in sorted(lines.items(), key=lambda pair: pair[1]):
        rest = [word for word in name.split() if word not in lines]
        is_named = any(word[0].isupper() or word.isdigit() for word in rest)
        hides_cost = name in uncosted and re.search(r" [0-9]\S* ", name)
        if hides_cost or (len(rest) < len(name.split()) > 1 and not is_named):
            text = f"Line {line} has {quoted(name)}, which is more than a vertex's name."
            return Doubt(f"{text} Write each edge as 'A - B: 4'.", as_read="it is another vertex")
    return None


def odd_neighbour(table: TypedRows, _: ReadOptions) -> Doubt | None:
    """A neighbour without a line of its own may be a remark, if it is named or set off unlike the others."""
    heads = {row.cells[0] for row in table.rows[1:]}
    arcs = [row for row in table.rows[1:] if len(row.cells) > 1 and table.format == "adjacency"]
    shapes, lengths = set(map(shape_of, heads)), Counter(row.line for row in arcs)
    are_alike = any(shape_of(row.cells[1]) in shapes for row in arcs)
    spaced = {line: not re.search("[,;|]", table.texts[line]) for line in lengths if lengths[line] > 1}
    is_mixed = not all(spaced.values())
    for line, (head, name, *_cost), _extra in arcs:
        is_unlike = (are_alike and shape_of(name) not in shapes) or (is_mixed and spaced.get(line))
        if name not in heads and (is_unlike or is_remark(name) or is_remark(head)):
            text = f"Line {line} lists {quoted(name)}, which has no line of its own and is unlike the others."
            return Doubt(f"{text} If it is a remark, put # before it.", as_read="it is a neighbour")
    return None


def blanks_in_names(table: Headed, _: ReadOptions) -> Doubt | None:
    """Lines that all end in a number have more than two words before it, and these are no further column."""
    rows = [row for row in table.body if len(row.cells) > 2 and row.extra is None] if table.is_spaced else []
    if not rows or not all(spells_number(row.cells[-1]) for row in rows):
        return None
    longest, shortest = (pick(rows, key=lambda row: len(row.cells)) for pick in (max, min))
    words, ends = longest.cells[:-1], {name for row in rows for name in row.cells[:2]}
    splits = ((" ".join(words[:cut]), " ".join(words[cut:])) for cut in range(1, min(len(words), 6)))
    readings = [Reading(f"it joins {quoted(u)} to {quoted(v)}", {"known": (u, v)}) for u, v in splits]
    advice = "Put names with blanks in quotes, or put commas between the cells."
    are_numbers = all(map(spells_number, words[2:]))
    if len(longest.cells) > len(shortest.cells) and not (are_numbers and spells_number(shortest.cells[0])):
        text = f"Line {longest.line} has {len(words) + 1} cells, but line {shortest.line} has"
        return Doubt(f"{text} {len(shortest.cells)}. {advice}", readings=readings)
    is_lone = len(ends) == 2 * len(rows) == 2 * len(set(cells_in(2, rows)))
    if is_lone and words[2:] and not table.header and not any(map(spells_number, words)):
        return Doubt(f"{shown(longest)}. {advice}", (), readings, "a remark follows the ends")
    return None


def long_row(table: EdgeList, _: ReadOptions) -> Doubt | None:
    """A row has more cells than the table has columns. networkx's dictionary follows the ends at once."""
    width = len(table.names)
    long = [row for row in table.body if len(row.cells) > (width if row.extra is None else 2)]
    if not long or table.roles.get(width - 1) == "neighbours":
        return None
    (line, cells, extra), widest = long[0], max(len(row.cells) for row in long)
    hint = "Put names with blanks in quotes." if table.is_spaced else "Is a decimal comma not quoted?"
    beyond = {f"column {column + 1}": "ignored" for column in range(width, widest)}
    keeping = [Reading("the further cells are remarks", {"columns": beyond})] if extra is None else []
    text = f"Line {line} has {len(cells)} cells, but the table has {width if keeping else 2} columns. {hint}"
    return Doubt(text, [row.line for row in long], keeping)


def missing_end(table: EdgeList, _: ReadOptions) -> Doubt | None:
    """A row has several cells, but not both ends. Below a row with both, the first may be a merged cell."""
    if merged := [row for row in table.lacking if row.line in table.continuing]:
        fill = Reading("an empty cell there repeats the one above", {"fill_down": True})
        return _about(merged, f"and nothing in {quoted(table.names[table.ends[0]])}.", "", fill)
    return _about(table.lacking, f"which lacks an end. {EDGE_FORM}")


def lone_name(table: EdgeList, _: ReadOptions) -> Doubt | None:
    """A name that no edge has is alone on its line, and not in a list of vertices at the top."""
    listed = {row.line: row.cells[-1] for row, top in zip(table.lone, table.body, strict=False) if row is top}
    used = sum(name in table.uses for name in listed.values())
    listed = listed if 2 * used > max(len(listed), 2) and len(set(listed.values())) == len(listed) else {}
    rows = [row for row in table.lone if row.cells[-1] not in table.uses or spells_number(row.cells[-1])]
    rows = [row for row in rows if row.line not in listed]
    return _about(rows, f"which lacks an end. {EDGE_FORM}", "a name alone on its line is a vertex")


def punctuation(table: EdgeList, _: ReadOptions) -> Doubt | None:
    """Without a header, an end such as '=' or 'A->' is a piece of some other notation."""
    names = table.uses if table.header is None and table.pairs[1:] else ()
    marks = {name for name in names if _PUNCTUATION.fullmatch(name) and not spells_number(name)}
    rows = [row for row in table.pairs if not marks.isdisjoint(row.cells)] if marks else []
    mark = next((cell for row in rows for cell in row.cells if cell in marks), "")
    return _about(rows, f"in which {quoted(mark)} is hardly a name. {EDGE_FORM}", "it is an edge")


def unlike_row(table: EdgeList, _: ReadOptions) -> Doubt | None:
    """A row has two names, but is unlike the rest: a count, a query, a total, an end mark, a heading."""
    edges, ends = table.pairs, table.ends
    if not edges[1:] or not (odd := list(filter(_oddness(table), edges))):
        return None
    start = edges.index(odd[0])
    names = {row.cells[end] for row in edges[:start] for end in ends}
    is_apart = all(row.cells[end] not in names for row in edges[start:] for end in ends)
    if start and is_apart and not _has_number(odd[0]) and len(odd) < len(edges) - start:
        rest = skipping([row.line for row in edges[start:]])
        return _about(odd, "and seems to start another table.", "it is an edge", rest)
    return _about(odd, "which is unlike the edges around it.", "it is an edge")


def stand_in(table: EdgeList, _: ReadOptions) -> Doubt | None:
    """An end is 'ditto', 'TBD', a spreadsheet's error or the like."""
    names = {name for name in table.uses if name.lower() in _STAND_INS or _SHEET_ERROR.fullmatch(name)}
    odd = {r.line: r.cells[end] for r in table.pairs if names for end in table.ends if r.cells[end] in names}
    for line, name in odd.items():
        text = f"Line {line} has {quoted(name)} for an end. Write the vertex's name there."
        return Doubt(text, list(odd), as_read="that is its name")
    return None


def _about(rows: list[TextRow], text: str, as_read: str = "", *readings: Reading) -> Doubt | None:
    return Doubt(f"{shown(rows[0])}, {text}", [row.line for row in rows], readings, as_read) if rows else None


def _has_number(row: TextRow) -> bool:
    return any(map(spells_number, row.cells))


def _oddness(table: EdgeList) -> Callable[[TextRow], bool]:
    """A test of whether a row is unlike the table's others."""
    edges, ends, uses = table.pairs, table.ends, table.uses
    full = [row.line for row in edges if len(row.cells) > ends[1] + 1 or row.extra is not None]
    mostly_full = 2 * len(full) >= len(edges)
    mostly_numbers = 2 * sum(map(_has_number, edges[:TOP])) > len(edges[:TOP])
    words = {name for name in uses if name[0].isalpha() or not spells_number(name)}
    are_numbered = 2 * len(words) < len(uses)

    def meets(row: TextRow) -> bool:
        return uses[row.cells[ends[0]]] + uses[row.cells[ends[1]]] > 2

    # A row that meets no other is in doubt if its names are of another shape than theirs.
    meeting = list(filter(meets, edges[:_SAMPLE]))
    last_meeting = next(filter(meets, reversed(edges)), edges[-1]).line
    usual = {shape_of(row.cells[end]) for row in meeting or edges[1:-1] or edges for end in ends}

    def is_odd(row: TextRow) -> bool:
        source, target = row.cells[ends[0]], row.cells[ends[1]]
        is_new = uses[source] == 1 + (source == target)
        if not is_new and (table.header or len(row.cells) > ends[1] + 1):
            return False
        is_short = mostly_full and len(row.cells) == ends[1] + 1 and row.extra is None
        is_keyword = is_new and bool(_KEYWORD.fullmatch(source))
        is_alone = is_new and uses[target] == uses[source]
        is_phrase = is_alone and not usual.issuperset(map(shape_of, (source, target)))
        if table.header:
            leading = row.cells[0], source
            is_note = is_alone and mostly_numbers and not _has_number(row)
            is_sum = (is_total(source) and row is edges[-1]) or (is_alone and any(map(is_total, leading)))
            return is_note or is_sum or (is_phrase and row.line > last_meeting) or (is_keyword and is_short)
        if is_short:
            is_vertex_cost = source in words and target not in words
            return is_new or is_vertex_cost or (are_numbered and not full[0] < row.line < full[-1])
        is_end_mark = row is edges[-1] and source == target and source in ("0", "-1")
        return (is_keyword and not mostly_full) or (is_new and (is_end_mark or is_phrase or is_total(source)))

    return is_odd
