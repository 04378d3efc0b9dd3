"""TSPLIB: a complete graph with the library's own distances, or a list of edges. GTSP sets become groups."""

import math
import re
from collections.abc import Callable, Iterator, Sequence
from itertools import combinations, takewhile

from ftgs.errors import InputError, quoted
from ftgs.formats.limits import check_counts, check_surplus
from ftgs.formats.raw import RawGraph
from ftgs.formats.values import lines_of, number, whole

_Point = Sequence[float]
_Rows = list[tuple[int, list[str]]]
_KEYWORD = re.compile(r"([A-Za-z_]++)\s*+:?\s*+(.*)")
_READ = {"node_coord", "display_data", "edge_weight", "edge_data", "depot", "gtsp_set"}
# Which entries (row, column) each layout lists, row by row. By symmetry, a layout by columns is its mirror's.
_LAYOUTS: dict[str, Callable[[int, int], bool]] = {
    "FULL_MATRIX": lambda row, column: True,
    **dict.fromkeys(("UPPER_ROW", "LOWER_COL"), int.__lt__),
    **dict.fromkeys(("LOWER_ROW", "UPPER_COL"), int.__gt__),
    **dict.fromkeys(("UPPER_DIAG_ROW", "LOWER_DIAG_COL"), int.__le__),
    **dict.fromkeys(("LOWER_DIAG_ROW", "UPPER_DIAG_COL"), int.__ge__),
}


def _degrees(value: float) -> float:
    """TSPLIB writes 16° 47′ as 16.47."""
    return int(value) + 5 * (value - int(value)) / 3


def _on_the_globe(a: _Point, b: _Point) -> int:
    lat_a, lon_a, lat_b, lon_b = (3.141592 * _degrees(value) / 180 for value in (*a[:2], *b[:2]))
    across, apart, together = math.cos(lon_a - lon_b), math.cos(lat_a - lat_b), math.cos(lat_a + lat_b)
    cosine = ((1 + across) * apart - (1 - across) * together) / 2
    return int(6378.388 * math.acos(max(-1, min(1, cosine))) + 1)


def _gaps(a: _Point, b: _Point) -> Iterator[float]:
    return (abs(p - q) for p, q in zip(a, b, strict=True))


_DISTANCES: dict[str, Callable[[_Point, _Point], int]] = {
    **dict.fromkeys(("EUC_2D", "EUC_3D"), lambda a, b: int(math.dist(a, b) + 0.5)),
    **dict.fromkeys(("MAN_2D", "MAN_3D"), lambda a, b: int(sum(_gaps(a, b)) + 0.5)),
    **dict.fromkeys(("MAX_2D", "MAX_3D"), lambda a, b: int(max(_gaps(a, b)) + 0.5)),
    "CEIL_2D": lambda a, b: math.ceil(math.dist(a, b)),
    "ATT": lambda a, b: math.ceil(math.sqrt(sum(gap * gap for gap in _gaps(a, b)) / 10)),
    "GEO": _on_the_globe,
}


def parse(text: str) -> RawGraph:
    """The graph in a TSPLIB file. A single depot is the root."""
    raw = RawGraph()
    header, sections = _parts(text, raw.notices)
    if "dimension" not in header:
        raise InputError("The file has no line 'DIMENSION: VERTICES'.")
    line, size = header["dimension"][0], whole(header["dimension"][1], header["dimension"][0])
    said = {key: value for key, (_, value) in header.items()}
    kind = said.get("edge_weight_type", "").upper()
    is_arcs = said.get("type", "").upper().startswith(("ATSP", "AGTSP"))
    if "edge_data" not in sections:
        check_counts(size, size * (size - 1) // (1 if is_arcs else 2), f"Line {line}")
    raw.number_vertices(size, line)
    raw.attributes = {"name": said.get("name"), "description": said.get("comment")}
    points = _points(raw, sections.get("node_coord") or sections.get("display_data", []), kind)
    if "edge_data" in sections:
        pairs = list(_listed_edges(raw, sections["edge_data"], said.get("edge_data_format", "").upper()))
    else:
        pairs = [(u, v, line) for u, v in combinations(raw.vertices, 2)]
    if "edge_weight" in sections and "edge_data" not in sections:
        _read_matrix(raw, sections["edge_weight"], said.get("edge_weight_format", "").upper(), is_arcs)
    elif (kind in _DISTANCES and len(points) == size) or ("edge_data" in sections and not kind):
        for u, v, place in pairs:
            weight = {"weight": _DISTANCES[kind](points[u], points[v])} if kind else {}
            raw.link(u, v, weight, place, False if kind else None)
    elif kind in _DISTANCES:
        raise InputError(f"Line {line} declares {size:,} vertices, but {len(points):,} have coordinates.")
    else:
        raise InputError(f"The EDGE_WEIGHT_TYPE {quoted(kind)} is not on offer, or its section is missing.")
    depots = [(n, word) for n, word in _words(sections.get("depot", [])) if word != "-1"]
    if len(depots) == 1:
        raw.root = raw.numbered(depots[0][1], depots[0][0])
    # A set is its number, its members and -1, on any number of lines. Without any -1, each line is one.
    rows = sections.get("gtsp_set", [])
    words = _words(rows if any("-1" in row for _, row in rows) else [(n, [*row, "-1"]) for n, row in rows])
    for _, group in words:
        members = tuple(raw.numbered(word, n) for n, word in takewhile(lambda entry: entry[1] != "-1", words))
        raw.groups |= {} if raw.root in members else {f"G{group}": members}
    return raw


def _parts(text: str, notices: list[str]) -> tuple[dict[str, tuple[int, str]], dict[str, _Rows]]:
    header: dict[str, tuple[int, str]] = {}
    sections: dict[str, _Rows] = {}
    rows: _Rows | None = None
    check_surplus(text, r"\S++", "numbers")
    for line, content in lines_of(text):
        if not (found := _KEYWORD.match(content)):
            if rows is not None and content[0] not in "#%":
                rows.append((line, content.split()))
        elif (key := found[1].lower()).endswith("_section"):
            rows = sections.setdefault(key.removesuffix("_section"), [])
            rows += [(line, found[2].split())] if found[2] else []
        else:
            header.setdefault(key, (line, found[2]))
    notices += [f"The {quoted(n.upper())} section is ignored." for n in sorted(sections.keys() - _READ)[:5]]
    return header, sections


def _words(rows: _Rows) -> Iterator[tuple[int, str]]:
    return ((line, word) for line, words in rows for word in words)


def _points(raw: RawGraph, rows: _Rows, kind: str) -> dict[str, _Point]:
    points: dict[str, _Point] = {}
    for line, (word, *rest) in rows:
        point = [value for cell in rest if (value := number(cell)) is not None and abs(value) < 1e15]
        if not len(point) == len(rest) == (3 if kind.endswith("3D") else 2):
            raise InputError(f"Line {line} has {quoted(' '.join(rest))} where coordinates belong.")
        points[vertex := raw.numbered(word, line)] = point
        if kind == "GEO":
            raw.vertices[vertex] = {"latitude": _degrees(point[0]), "longitude": _degrees(point[1])}
        else:
            raw.vertices[vertex] = {"pos": point[:2]}
    return points


def _listed_edges(raw: RawGraph, rows: _Rows, layout: str) -> Iterator[tuple[str, str, int]]:
    ends: list[str] = []
    for line, word in _words(rows):
        if word == "-1":
            ends = []
            continue
        ends.append(raw.numbered(word, line))
        if len(ends) == 2:
            yield ends[0], ends[1], line
            ends = ends[:1] if layout == "ADJ_LIST" else []


def _read_matrix(raw: RawGraph, rows: _Rows, layout: str, is_arcs: bool) -> None:
    if layout not in _LAYOUTS:
        raise InputError(f"The EDGE_WEIGHT_FORMAT {quoted(layout)} is not on offer.")
    vertices = range(1, len(raw.vertices) + 1)
    places = [(row, column) for row in vertices for column in vertices if _LAYOUTS[layout](row, column)]
    entries = list(_words(rows))
    if len(entries) != len(places):
        raise InputError(f"The EDGE_WEIGHT_SECTION needs {len(places):,} entries, but has {len(entries):,}.")
    weights = dict(zip(places, entries, strict=True))
    for (row, column), (line, word) in weights.items():
        is_mirrored = row > column and weights.get((column, row), (0, None))[1] == word and not is_arcs
        if row != column and not is_mirrored:
            raw.link(str(row), str(column), {"weight": word}, line, is_arcs)
