"""Lines among the edges that state the root, the terminals, a group or the vertices."""

import re
from collections.abc import Collection
from dataclasses import dataclass, field, replace
from itertools import islice

from ftgs.errors import quoted
from ftgs.formats.options import ReadOptions, Unclear, accepting, skipping
from ftgs.formats.raw import RawGraph
from ftgs.formats.tables.cells import spells_number
from ftgs.formats.tables.header import likely_header
from ftgs.formats.tables.rows import TOP, TextRows, joined
from ftgs.formats.values import lines_of

_STATEMENT = re.compile(
    r"""(?im)^[ \t]*+(?P<remark>(?:\#|%|//)[ \t]*+)?
    (?P<keyword>root|terminals?|groups?|vertices|nodes|edges|links)\b
    (?P<rest>[^\n]*+)""",
    re.VERBOSE,
)
_MARKED = re.compile(r"[ \t]*+((?:\w[\w ]{0,60}?)?)[ \t]*+[:=](?!>)[ \t]*+(.*)")
_STATING_CELL = re.compile(
    r"(?i)(?:(?P<root>root)(?: node| vertex)?|terminals|group (?P<title>\w[\w ]{0,60}?)) ?[:=]?"
)
_SET = re.compile(r"(?:\b(\w{1,60}+) ?[:=] ?)?[{\[(]([^][(){}]++)[]})]")
_MOST_STATEMENTS = 100_000


@dataclass
class Statements:
    """What such lines say, each name with its line. A comment counts only if it names vertices."""

    lists: dict[tuple[str, str], list[tuple[str, int, bool]]] = field(default_factory=dict)

    def add(self, kind: str, title: str, names: list[str], line: int, *, is_remark: bool) -> None:
        """Note what a line lists. A group without a title gets a number."""
        key = kind, title or (f"G{len(self.lists) + 1}" if kind == "group" else "")
        self.lists.setdefault(key, []).extend((name, line, is_remark) for name in names)

    def apply(self, raw: RawGraph, known: Collection[str]) -> None:
        """Add the vertices, and leave the rest among the graph's attributes."""
        groups = {}
        for (kind, title), listed in sorted(self.lists.items(), key=lambda item: item[0][0] != "vertices"):
            for name, line, is_remark in listed:
                if (name in known or kind == "vertices") and not is_remark:
                    raw.mention(name, line)
            if unknown := [entry for entry in listed if entry[0] not in raw.vertices]:
                name, line, is_remark = unknown[0]
                if is_remark:
                    continue
                raise Unclear(f"Line {line} names {quoted(name)}, which no edge has.", skipping([line]))
            names = list(dict.fromkeys(name for name, _, _ in listed))
            if kind == "root" and len(names) > 1:
                raise Unclear(f"Line {listed[-1][1]} names a second root.", skipping([listed[-1][1]]))
            if kind == "group":
                groups[title] = names
            elif kind != "vertices":
                raw.attributes[kind] = names[0] if kind == "root" else names
        if groups:
            raw.attributes["groups"] = groups


def take_statements(text: str, options: ReadOptions) -> tuple[str, Statements]:
    """The text with such lines left empty, and what they say. In the format ``csv`` there are none."""
    statements, format, known = Statements(), options.format, set(options.known)
    found = list(islice(_STATEMENT.finditer(text), _MOST_STATEMENTS + 1)) if format != "csv" else []
    if not found or len(found) > _MOST_STATEMENTS:
        return text, statements
    others = [content for _, content in islice(lines_of(text), TOP) if not _STATEMENT.match(content)]
    # Among edges without costs, "root A" has the shape of an edge.
    stands_out = 2 * sum(len(re.findall(r"\w+|\W?[-:>]", content)) > 2 for content in others) > len(others)
    stands_out |= format == "typed" or "statement" in options.accept
    has_vertex_root = bool(re.search(r"(?im)\w[^\w\n#%/]++root\b", text))
    pieces, position, line, quotes = [], 0, 1, 0
    for match in found:
        line += text.count("\n", position, match.start())
        quotes += text.count('"', position, match.start())
        pieces.append(text[position : match.start()])
        position = match.start()
        if match["keyword"].lower() == "groups":
            if not quotes % 2 and (sets := _sets_in(match["rest"])):
                for title, names in sets:
                    statements.add("group", title, names, line, is_remark=bool(match["remark"]))
                position = position if match["remark"] else match.end()
            continue
        stated = None if quotes % 2 else _stated(match, others, known, has_vertex_root)
        if stated is None:
            continue
        kind, title, names, is_marked = stated
        if not is_marked and not stands_out and not match["remark"]:
            if len(re.findall(rf"(?im)^[ \t]*{match['keyword']}\b", text)) > 1:
                break
            if "keyword" in options.accept:
                continue
            readings = accepting(f"it names the {kind}", "statement"), accepting("it is an edge", "keyword")
            raise Unclear(f"Line {line} has {quoted(match[0].strip())}.", *readings)
        if names:
            statements.add(kind, title, names, line, is_remark=bool(match["remark"]))
        position = position if match["remark"] else match.end()
    return "".join([*pieces, text[position:]]), statements


def take_stating_cells(table: TextRows) -> tuple[TextRows, Statements]:
    """A sheet without such rows below it, and what cells such as 'Root' say above, beside and below it."""
    statements, header = Statements(), likely_header(table)
    if header is None:
        return table, statements
    rows, gap = table.rows, [*header.cells, ""].index("", 1)
    end = len(rows)
    while rows[end - 1] is not header and _STATING_CELL.fullmatch(rows[end - 1].cells[0]):
        end -= 1
    # Straight under the edges, or named by one of them, "Root" may be a vertex.
    keywords = {row.cells[0] for row in rows[end:]}
    is_named = any(keywords.intersection(row.cells) for row in rows[:end] if keywords)
    if is_named or (keywords and rows[end].line == rows[end - 1].line + 1):
        end = len(rows)
    above = set()
    for place, row in enumerate(rows):
        is_outside = row.line < header.line or place >= end
        cells = [cell for cell in row.cells[0 if is_outside else gap :] if cell]
        if cells[1:] and (found := _STATING_CELL.fullmatch(cells[0])):
            kind = "root" if found["root"] else "group" if found["title"] else "terminals"
            names = [n.strip() for cell in cells[1:] for n in ([cell] if found["root"] else cell.split(","))]
            statements.add(kind, found["title"] or "", names, row.line, is_remark=place < end)
            if row.line < header.line and not any(map(spells_number, cells[2:])):
                above.add(row.line)
    return replace(table, rows=[row for row in rows[:end] if row.line not in above]), statements


def _sets_in(rest: str) -> list[tuple[str, list[str]]]:
    """The groups that follow the word "groups", unless anything else does.

    >>> _sets_in(": {a, b}, North = [c]"), _sets_in(": {a, b} and more")
    ([('', ['a', 'b']), ('North', ['c'])], [])
    """
    if rest.lstrip()[:1] not in (":", "=") or re.search(r"\w", _SET.sub("", rest)):
        return []
    return [(title, _names_in(listed)) for title, listed in _SET.findall(rest)]


def _names_in(text: str) -> list[str]:
    parts = re.split(r"[,;\t]", text) if re.search(r"[,;\t]", text) else text.split()
    return [name for part in parts if (name := part.strip(" \"'"))]


def _stated(
    match: re.Match[str], others: list[str], known: set[str], has_vertex_root: bool
) -> tuple[str, str, list[str], bool] | None:
    """A line's kind, its group's name, the names it lists, and whether a colon marks it. None for an edge."""
    keyword, rest = match["keyword"].lower(), match["rest"]
    kind = {"terminal": "terminals", "nodes": "vertices", "links": "edges"}.get(keyword, keyword)
    title, marked = "", _MARKED.fullmatch(rest)
    if marked and (kind == "group" or marked[1].lower() in ("", "node", "nodes", "vertex", "vertices")):
        title, rest = marked[1] if kind == "group" else "", marked[2]
    elif marked or rest[:1] not in ("", " ", "\t", ",", ";") or re.search(r"[-–→>=]", rest[:200]):
        return None
    if _is_row(match[0], others, is_marked=bool(marked)):
        return None
    rest = rest.strip(" \t,;.{}[]")
    names = joined(_names_in(rest), known) if known else _names_in(rest)
    if kind == "group" and not marked:
        title, names = "".join(names[:1]), names[1:]
    if kind in ("edges", "vertices") and (not names or (len(names) == 1 and names[0].isdigit())):
        return kind, "", [], True  # a heading, or a count
    if kind == "root" and marked and len(names) > 1 and not re.search("[,;\t]", rest):
        names = [rest]
    is_sound = {
        "root": len(names) == 1 and not has_vertex_root,
        "terminals": len(names) == 1 or keyword == "terminals" or bool(marked),
        "group": len(names) > 1 or bool(marked),
        "vertices": bool(marked) or len(names) > 2,
    }
    return (kind, title, names, bool(marked) or len(names) > 2) if names and is_sound.get(kind) else None


def _is_row(line: str, others: list[str], *, is_marked: bool) -> bool:
    """Whether a line fills the columns of a table up to its cost, whatever its first name is."""
    for mark in ",;\t":
        cells, model = line.split(mark), "".join(others[:1]).split(mark)
        if len(cells) == len(model) > 2 and spells_number(cells[2]):
            return not (is_marked and spells_number(cells[0].split()[-1])) or model[0].lower() == "source"
    return False
