"""Pajek's NET format, also as networkx and igraph write it."""

import re
from itertools import product

from ftgs.errors import InputError, quoted
from ftgs.formats.limits import NOT_ZERO, check_surplus
from ftgs.formats.raw import RawGraph
from ftgs.formats.values import lines_of, number, whole

_WORD = re.compile(r'"([^"]*+)"|(\S++)')
_SHAPES = {"ellipse", "box", "diamond", "triangle", "cross", "empty", "house", "man", "woman"}
_SECTIONS = ("network", "vertices", "edges", "arcs", "edgeslist", "arcslist", "matrix")
_LOOKS = re.compile("[wsap]|[ahk][12]|ap|l[aprc]|lphi|fos")
# These say more about a project's vertices, each after a line '*Vertices' of its own.
_SKIPPED = ("partition", "vector", "permutation", "cluster", "hierarchy", "description")
# The number of a line's relation, and the times at which a vertex or a line exists.
_EXTRAS = re.compile(r"^[0-9]++:\s*+|\s\[[-0-9*, ]*+\]$")


def parse(text: str) -> RawGraph:
    """The graph in a Pajek file. All its relations and times are merged."""
    check_surplus(text if "*matrix" in text.lower() else "", NOT_ZERO, "numbers")
    raw = RawGraph()
    section, first_mode, entries = "", 0, list[tuple[int, str]]()
    for line, content in (entry for entry in lines_of(text + "\n*description") if entry[1][0] not in "%#"):
        words = [quote or bare for quote, bare in _WORD.findall(_EXTRAS.sub("", content))] or [content]
        if content[0] == "*":
            if section == "matrix":
                _matrix(raw, entries, first_mode, line)
            name, entries = words[0][1:].partition(":")[0].lower(), []
            if name not in _SECTIONS + _SKIPPED or (name == "network" and raw.vertices):
                raise InputError(f"Line {line} starts the section {quoted(name)}. Keep only one network.")
            section = section if name == "vertices" and section in _SKIPPED[:-1] else name
            if section == "network":
                raw.attributes["name"] = " ".join(words[1:])
            elif section == "vertices":
                raw.number_vertices(whole(words[1] if words[1:] else content, line), line)
                first_mode = whole(words[2], line) if "".join(words[2:3]).isdigit() else 0
            elif name in _SKIPPED[:-1] and len(raw.notices) < 5:
                raw.notices.append(f"The section {quoted(name)} on line {line} is ignored.")
        elif section == "vertices":
            _vertex(raw, words, line)
        elif section == "matrix":
            entries.append((line, content))
        elif section.startswith(("edges", "arcs")):
            _edges(raw, section, words, line)
        elif section == "network":
            raise InputError(f"Line {line} has {quoted(content)} outside any section.")
    if len({(data.get("x"), data.get("y")) for data in raw.vertices.values()}) == 1:  # networkx's 0.0 0.0
        raw.vertices = {v: {k: d[k] for k in d if k not in ("x", "y")} for v, d in raw.vertices.items()}
    return raw


def _edges(raw: RawGraph, section: str, words: list[str], line: int) -> None:
    """One edge with its cost and its looks, or a vertex with its neighbours, whose sign is only a style."""
    if is_list := section.endswith("list"):
        words, attributes = [word.removeprefix("-") for word in words], {}
    elif len(words) < 2:
        raise InputError(f"Line {line} is {quoted(words[0])}; an edge reads 'u v cost'.")
    else:
        has_weight = len(words) % 2 == 1 or (len(words) > 2 and number(words[2]) is not None)
        attributes = _pairs(words[2 + has_weight :]) | ({"weight": words[2]} if has_weight else {})
    for word in words[1:] if is_list else words[1:2]:
        raw.link(raw.numbered(words[0], line), raw.numbered(word, line), attributes, line, section[0] == "a")


def _matrix(raw: RawGraph, lines: list[tuple[int, str]], first_mode: int, end: int) -> None:
    """Rows may run over several lines. With two modes, the rows are the first and the columns the second."""
    names = list(raw.vertices)
    rows, columns = names[: first_mode or None], names[first_mode:]
    if (listed := sum(len(content.split()) for _, content in lines)) != len(rows) * len(columns):
        size = f"{len(rows):,} × {len(columns):,}"
        raise InputError(f"The matrix above line {end} has {listed:,} entries, not {size}.")
    words = ((line, word) for line, content in lines for word in content.split())
    for (source, target), (line, word) in zip(product(rows, columns), words, strict=True):
        if word != "0" and number(word) != 0:
            raw.link(source, target, {"weight": word}, line)


def _vertex(raw: RawGraph, words: list[str], line: int) -> None:
    """A number, a label, up to three coordinates, a shape, and then names with values."""
    label, rest = words[1:2], words[2:]
    given = next((place for place, word in enumerate(rest) if number(word) is None), len(rest))
    position, rest = rest[:given], rest[given:]
    rest = rest[1:] if rest and rest[0].lower() in _SHAPES else rest
    if len(rest) % 2:
        raise InputError(f"Line {line} has {quoted(rest[-1])} without a value. Quote a label with blanks.")
    attributes = _pairs(rest) | dict(zip(("label", "x", "y"), label + position, strict=False))
    raw.annotate(raw.numbered(words[0], line), attributes, f"Line {line}")


def _pairs(words: list[str]) -> dict[str, str]:
    """Pajek's ``l`` is a line's label. Its other short keys, such as ``w`` for the width, are looks."""
    pairs = zip(map(str.lower, words[::2]), words[1::2], strict=False)
    return {"label" if key == "l" else key: value for key, value in pairs if not _LOOKS.fullmatch(key)}
