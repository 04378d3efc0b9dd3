"""Edges as people type them: ``A-B = 4``, ``(A, B)``, ``A -> B, C``, ``1: 2, 3``.

One notation must fit a whole list. The result is a plain table of source, target and cost.
"""

import re
from collections.abc import Callable, Collection, Iterable, Iterator
from dataclasses import dataclass, field, replace
from itertools import islice, pairwise
from typing import NamedTuple

from ftgs.errors import quoted
from ftgs.formats.limits import check_counts
from ftgs.formats.options import ReadOptions, Unclear, accepting, skipping
from ftgs.formats.tables.cells import shape_of, spells_number
from ftgs.formats.tables.rows import COMMENT, TOP, TextRow, TextRows, without_remark
from ftgs.formats.text import normalized
from ftgs.formats.values import lines_of

_LONGEST_EDGE = 300
_UNIT = r"(?: ?(?:k?m|mi|miles|min|ms|EUR|USD)\b| ?[€$£])"
_AMOUNT = rf"[$€£]?-?[0-9]++(?:[.,][0-9]++)*+(?:e[-+]?[0-9]++)?{_UNIT}?"
_COST = rf"(?:(?:(?i:costs?|weight|length|distance)|w|c) ?[:=]? ?)?(?P<cost>{_AMOUNT})"
_WORD = r"""[^\s,;:=|()\[\]{}<>"→↔–—]"""
_NAME = rf"""(?:"[^"]++"|{_WORD}+?(?: {_WORD}+?){{0,5}}?)"""
_ARROW = re.compile(
    r" ?(?:<?[-=]++>|-{2,}+|[→↔⟷—]) ?| [-–] | (?i:(?:(?:is )?(?:connected|linked|joined) )?to) "
)
_DASH = re.compile("[-–]")
_BRACKETED = re.compile(
    rf"\w{{0,8}} ?[(\[{{<] ?(?P<u>{_NAME}) ?[,;] ?(?P<v>{_NAME})(?: ?[,;] ?(?P<inner>{_AMOUNT}))? ?[)\]}}>]"
    rf"(?: ?(?:[:=,-]|->)? ?{_COST})?"
)
_COST_BETWEEN = re.compile(
    rf"(?P<u>{_NAME}) ?(?:--| -|-(?=[(\[])) ?[(\[]?{_COST}[)\]]? ?-+>? ?(?P<v>{_NAME})"
)
_NAMED_COST = r"(?:(?i:cost|weight) ?[:=]?|(?i:length|distance) ?[:=]|[wc] ?=) ?[0-9]"
_MARKED_COST = re.compile(rf"(?: ?[:=,;] ?| - | is |,? (?={_NAMED_COST})){_COST}\Z")
_BRACKETED_COST = re.compile(rf" ?[(\[]{_COST}[)\]]\Z")
_SPACED_COST = re.compile(rf" {_COST}\Z")
_NEIGHBOUR = re.compile(
    rf"\( ?([^(),]+?) ?, ?({_AMOUNT}) ?\)|([^\s(),;|:=][^(),;|:=]*?) ?(?:\(({_AMOUNT})\)|[:=] ?({_AMOUNT}))"
)
# A comma before a digit is a decimal mark, or stands within a pair such as "(B, 4)".
_BETWEEN_NEIGHBOURS = re.compile(r"(?<=\))[,;| ]*+|[;|]|(?<=[0-9])(?:, |[, ](?=\D))(?![0-9. ]{1,20}\))")
_NUMBERED = re.compile(" [0-9]+$")
_LIST_HEAD = re.compile(rf"({_NAME})(?: ?(:|-+>|=>|→|=) ?| (-) )(.*)")
_SPREADSHEET_FILLER = re.compile("(?i)sep=.|[,; ]++")
_IS_NAME = re.compile(rf'"[^"]++"|(?!-){_WORD}++(?: (?!-){_WORD}++){{0,5}}')
_TUPLE = re.compile(r'(?<![\w"])\([^(),"\n]++,[^()"\n]*+\)')
_MARKER = re.compile(
    r"^[ \t]*+(?:[0-9]{1,6}[.)]|\([0-9]{1,6}\)|[-*•]|(?i:edge|link) ?[0-9]{0,6} ?:"
    r"|e[0-9]{1,6} ?[:=](?= ?[({]|.{1,40}[-–]))[ \t]++(?=\S)",
    re.MULTILINE,
)


@dataclass
class TypedRows(TextRows):
    """A typed list as a table, with the text of each line."""

    texts: dict[int, str] = field(default_factory=dict)


class _Edge(NamedTuple):
    source: str
    target: str
    cost: str = ""


_Notation = Callable[[str], list[_Edge] | None]
_Lines = list[tuple[int, str]]


def without_markers(text: str) -> str:
    """A numbered or bulleted list without its numbers or bullets."""
    top = [content for _, content in islice(lines_of(text), TOP) if not content.startswith(COMMENT)]
    is_list = 3 * sum(bool(_MARKER.match(content)) for content in top) >= 2 * len(top) > 2
    return _MARKER.sub("", text) if is_list else text


def with_tuples_quoted(text: str) -> str:
    """networkx writes the vertices of a grid as ``(0, 1)``. Two typed edges on a line would not recur."""
    top = [content for _, content in islice(lines_of(text), TOP) if content[0] != "#"]
    names, forms = _TUPLE.findall("\n".join(top)), [_TUPLE.sub("()", content) for content in top]
    fit = all(re.match(r"\(\)(?:$|[ \t,;]\(\))", form) for form in forms) and len(names) > len(top)
    return _TUPLE.sub(r'"\g<0>"', text) if fit and len(set(names)) < len(names) else text


def split_ends(cell: str) -> tuple[str, str] | None:
    """The two names in a cell.

    >>> split_ends("Hub-Mill"), split_ends("Saint-Lô -> Caen"), split_ends("(a, b)"), split_ends("a-b-c")
    (('Hub', 'Mill'), ('Saint-Lô', 'Caen'), ('a', 'b'), None)
    """
    if len(cell) > _LONGEST_EDGE:
        return None
    if found := _BRACKETED.fullmatch(cell):
        return _bare(found["u"]), _bare(found["v"])
    parts = _chain(re.sub(r" \(\w[\w ]*\) ", " -- ", cell))  # Cytoscape has "a (pp) b"
    return (parts[0], parts[1]) if len(parts) == 2 else None


def neighbours_in(text: str, known: Collection[str]) -> list[tuple[str, str]]:
    """The names in a list, each with its cost or "".

    >>> neighbours_in("[B(4), Port Ash: 2]", ()), neighbours_in("B C", "BC")
    ([('B', '4'), ('Port Ash', '2')], [('B', ''), ('C', '')])
    """
    text = text.strip()
    text = text[1:-1].strip() if text[:1] + text[-1:] in ("[]", "{}") else text
    before, _, last = text.rpartition(" and ")
    if before and (last in known or "word" not in shape_of(last)):
        text = f"{before}, {last}"
    if re.search(r"[(:=]", text):
        pieces = filter(str.strip, _BETWEEN_NEIGHBOURS.split(text))
        found = [_NEIGHBOUR.fullmatch(piece.strip()[:_LONGEST_EDGE]) for piece in pieces]
        if all(found):
            return [(_bare(f[1] or f[3]), f[2] or f[4] or f[5]) for f in found if f]
    parts = [_bare(part) for part in re.split(r"[,;|]|->|→", text) if part.strip()]
    if len(parts) == 1 and parts[0] not in known:
        words = re.split(" ?[/&] ?", parts[0])
        words = words if all(word in known for word in words) else parts[0].split()
        parts = words if all(" " not in name for name in islice(known, TOP)) else parts
    costed = [part.rpartition(" ") for part in parts]
    if all(name in known and spells_number(cost) for name, _, cost in costed):
        return [(name, cost) for name, _, cost in costed]
    if parts and list(map(spells_number, parts)) == [False, True] * (len(parts) // 2):  # each with its cost
        return list(zip(parts[::2], parts[1::2], strict=True))
    return [(part, "") for part in parts if part.lower() not in ("-", "none", "null", "nil", "∅")]


def parse(text: str, options: ReadOptions) -> TypedRows | None:
    """The typed edges as a table. None if they are not typed."""
    top, format = _content(islice(lines_of(text), TOP)), options.shape
    fits = {notation: _share(notation, top) for notation in (_edges_in, _letters_in)}
    heads = _heads(top)
    is_list = _share(lambda line: _list_in(line, heads), top) > 0.5
    if max(fits.values()) <= 0.5 and not is_list:
        return None
    lines = _content(lines_of(text))
    heads = _heads(lines)
    notation: _Notation = max(fits, key=fits.__getitem__)
    if is_list and (max(fits.values()) <= 0.5 or _is_by_vertex(lines, heads, format)):
        return replace(_table(lines, lambda line: _list_in(line, heads), options), format="adjacency")
    if format is None and not _is_plainly_typed(top, notation):
        return None
    return _table(lines, _keeping_numbered_names(notation, top), options)


def _content(lines: Iterable[tuple[int, str]]) -> _Lines:
    return [
        (line, " ".join(normalized(without_remark(content)).split()).rstrip(",;. "))
        for line, content in lines
        if not content.startswith(COMMENT) and not _SPREADSHEET_FILLER.fullmatch(content)
    ]


def _share(notation: _Notation, lines: _Lines) -> float:
    """Of the lines that are more than a name, those that fit."""
    telling = [content for _, content in lines if not re.fullmatch(r"\w*", content)]
    return sum(notation(content) is not None for content in telling) / max(len(telling), 1)


def _bare(name: str) -> str:
    name = name.strip()
    return name[1:-1] if len(name) > 2 and name[0] == name[-1] and name[0] in "'\"" else name


def _chain(text: str) -> list[str]:
    """The names between arrows, or else between dashes. Empty if anything else is there."""
    parts = _ARROW.split(text)
    parts = parts if len(parts) > 1 else _DASH.split(text)
    return list(map(_bare, parts)) if len(parts) > 1 and all(map(_IS_NAME.fullmatch, parts)) else []


def _costs_at_end(text: str) -> Iterator[tuple[re.Pattern[str], re.Match[str]]]:
    """Where the cost could start. In "a - c: 4", c is a vertex and not short for cost."""
    for pattern in (_BRACKETED_COST, _MARKED_COST, _SPACED_COST):
        found = pattern.search(text)
        if found and (letter := re.search(r"\b[cw]\b", found[0])) and not _chain(text[: found.start()]):
            found = pattern.search(text, found.start() + letter.end()) or found
        if found:
            yield pattern, found


def _edge_in(text: str) -> list[_Edge] | None:
    """One edge with its cost, or a path without costs."""
    if len(text) > _LONGEST_EDGE:
        return None
    text = re.sub(r"(?i)^(?:\w+ )?from (?=.* to )", "", text)
    if found := _BRACKETED.fullmatch(text):
        cost = found["inner"] or found["cost"] or ""
        edge = _Edge(_bare(found["u"]), _bare(found["v"]), cost)
        return None if found["inner"] and found["cost"] else [edge]
    if (found := _COST_BETWEEN.fullmatch(text)) and not spells_number(found["u"]):
        return [_Edge(_bare(found["u"]), _bare(found["v"]), found["cost"])]
    for pattern, found in _costs_at_end(text):
        ends = text[: found.start()]
        names = _chain(ends)
        if re.match(",[0-9]", found[0]) and [bool(_NUMBERED.search(n)) for n in names] == [False, True]:
            continue  # the comma in "A-B 4,5" is a decimal mark
        if not names and found[0].lstrip()[0] in ":=([":  # the mark shows that two names go before it
            names = [_bare(name) for name in re.split(" ?, ?" if "," in ends else " ", ends)]
            names = names if all(map(_IS_NAME.fullmatch, names)) else []
        if pattern is _SPACED_COST and " " in ends and not _ARROW.search(ends):
            return None  # as in "Saint-Denis Paris 4"
        if len(names) == 2:
            return [_Edge(names[0], names[1], found["cost"])]
    names = _chain(text)
    if " " in text and not _ARROW.search(text):
        return None
    if len(names) == 3 and spells_number(names[2]) and not spells_number(names[1]):
        return [_Edge(*names)]
    is_one_kind = len(set(map(spells_number, names))) == 1 or (len(names) == 2 and bool(_ARROW.search(text)))
    return [_Edge(u, v) for u, v in pairwise(names)] if is_one_kind else None


def _edges_in(line: str) -> list[_Edge] | None:
    """One edge, or several between commas, semicolons or blanks."""
    if edges := _edge_in(line):
        return edges
    for separator in (r" ?; ?", r"(?<=[)\]}>]),? ?(?=[(\[{<])", r", ", r",", r" "):
        if len(pieces := re.split(separator, line)) > 1:
            edges = []
            for piece in pieces:
                if (found := _edge_in(piece.strip())) is None:
                    break
                edges += found
            else:
                return edges
    return None


def _letters_in(line: str) -> list[_Edge] | None:
    """A textbook's ``AB = 4``."""
    found = [re.fullmatch(rf"([A-Z])([A-Z]) ?[:= ] ?({_AMOUNT})", piece) for piece in re.split("[,;] ", line)]
    return [_Edge(*edge.groups()) for edge in found if edge] if all(found) else None


def _heads(lines: _Lines) -> set[str]:
    return {_bare(found[1]) for _, line in lines if (found := _LIST_HEAD.match(line[:_LONGEST_EDGE]))}


def _list_in(line: str, heads: set[str]) -> list[_Edge] | None:
    """A vertex and its neighbours. One that has none is an edge without a target."""
    if not (found := _LIST_HEAD.match(line[:_LONGEST_EDGE])) or _ARROW.search(found[1]):
        return None
    head, listed = _bare(found[1]), neighbours_in(line[found.start(4) :], heads)
    if not all(_IS_NAME.fullmatch(name) for name, _ in listed):
        return None
    if any(spells_number(name) != spells_number(head) and name not in heads for name, _ in listed):
        return None
    return [_Edge(head, *pair) for pair in listed] or [_Edge(head, "")]


def _is_by_vertex(lines: _Lines, heads: set[str], format: str | None) -> bool:
    """For lines that both notations fit, such as ``1 -> 2, 3`` and ``A -> B -> C``."""
    if format is not None:
        return format == "adjacency"
    both = [(n, line, _edges_in(line), _list_in(line, heads)) for n, line in lines]
    listing = [entry for entry in both if entry[3]]
    if any(edges is None for _, _, edges, _ in listing):
        return True
    differing = [(n, line, edges) for n, line, edges, listed in listing if edges and edges != listed]
    if not differing or len(heads) < len(listing) or len(listing) < 2:
        return False
    names = heads | {edge.target for _, _, edges, _ in both for edge in edges or ()}
    costs = [edge.cost for _, _, edges, _ in listing for edge in edges or ()]
    if all(costs) and not names.issuperset(costs):
        return False
    by_vertex = accepting("it lists a vertex and its neighbours", "adjacency")
    by_edge = accepting("it is an edge with its cost" if any(costs) else "it is a path", "typed")
    raise Unclear(f"Line {differing[0][0]} has {quoted(differing[0][1])}.", by_vertex, by_edge)


def _is_plainly_typed(lines: _Lines, notation: _Notation) -> bool:
    """A bare dash may be part of a name, as in ``Jon-Snow,Arya-Stark``, and two capitals may be one."""
    fitting = [(n, line, edges) for n, line in lines if (edges := notation(line))]
    edges = [edge for _, _, found in fitting for edge in found]
    texts, sources = [line for _, line, _ in fitting], {edge.source for edge in edges}
    if notation is _edges_in and any(_ARROW.search(line) or re.search(r"[:=(\[{<]", line) for line in texts):
        return True
    if len(fitting) > 1 and all(len(found) > 1 and re.search("[,; ]", line) for _, line, found in fitting):
        return len({len(found) for _, _, found in fitting}) > 1 and all(" " in line for line in texts)
    is_triple = all(len(found) == 2 and spells_number(found[1].target) for _, _, found in fitting)
    if not is_triple and (len(sources) < len(edges) or any(edge.target in sources for edge in edges)):
        return True
    text = f"Line {fitting[0][0]} could join {quoted(edges[0].source)} to {quoted(edges[0].target)}, or"
    text += f" {quoted(fitting[0][1])} could hold a name. Put commas between the ends and the cost."
    raise Unclear(text, accepting("it joins them", "typed"))


def _keeping_numbered_names(notation: _Notation, lines: _Lines) -> _Notation:
    """In ``Room 1 - Room 2`` the last number is no cost, since the sources end in one too."""
    sources = {edge.source for _, line in lines for edge in notation(line) or ()}
    stems = {name.rpartition(" ")[0] for name in sources if _NUMBERED.search(name)}

    def mended(line: str) -> list[_Edge] | None:
        edges = notation(line)
        return edges and [
            _Edge(e.source, *f"{e.target} {e.cost}".split(",", 1))
            if e.target in stems and f"{e.target} {e.cost}" in line
            else e
            for e in edges
        ]

    return mended


def _table(lines: _Lines, notation: _Notation, options: ReadOptions) -> TypedRows:
    rows, others = [], []
    for line, content in lines:
        if (edges := notation(content)) is None:
            others.append((line, content))
        for edge in edges or ():
            rows.append(TextRow(line, [cell for cell in edge if cell]))
            check_counts(edges=len(rows), place=f"Line {line}")
    names = {name for row in rows for name in row.cells[:2]}
    odd = []
    for line, content in others:
        words = re.findall(r"\w+", content)
        is_above = rows and line < rows[0].line
        is_title = is_above and names.isdisjoint(words) and re.search(r"[^0-9\W]", content)
        if content not in names and options.format == "typed" and len(words) == 1:
            rows.append(TextRow(line, [content]))
        elif content not in names and not is_title:
            odd.append((line, content))
    if odd:
        text = f"Line {odd[0][0]} has {quoted(odd[0][1])}, which is not written like the other edges."
        raise Unclear(text, skipping([line for line, _ in odd]))
    header = TextRow(0, ["source", "target", "cost"][: max([2, *(len(row.cells) for row in rows)])])
    return TypedRows([header, *rows], [], ",", True, "typed", texts=dict(lines))
