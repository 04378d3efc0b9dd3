"""GeoJSON: each line is an edge, and a point names the vertex at its place."""

import re
from collections import Counter
from collections.abc import Sized
from itertools import chain, pairwise
from typing import Any, NamedTuple

from ftgs.errors import InputError, quoted
from ftgs.formats.headings import cost_rank, end_keys
from ftgs.formats.positions import Point, Positions
from ftgs.formats.raw import Doubtful, RawGraph
from ftgs.formats.values import name_of, number
from ftgs.words import count, fresh

_LENGTH = "line length"
_DIGITS = 7  # of a degree: about a centimetre


class _Feature(NamedTuple):
    place: int
    parts: list[list[Point]]
    properties: dict[str, Any]


def from_document(document: Any) -> RawGraph:
    """The network of the lines. Unless properties name their ends, they meet where they share a point."""
    raw = RawGraph(place_pattern="features[{}]", multigraph=True)
    lines, spots = _features(document, raw.notices)
    if not lines:
        raise InputError("The GeoJSON has no lines, so there are no edges.")
    raw.attributes["name"] = document.get("name")
    is_globe = all(abs(x) <= 360 and abs(y) <= 90 for line in lines for x, y in chain(*line.parts))
    ends = end_keys(list(dict.fromkeys(key for line in lines for key in line.properties)))
    ends = ends if all(name_of(line.properties.get(key)) for line in lines for key in ends) else []
    named = {name_of(line.properties[key]) or "" for line in lines for key in ends}
    at: dict[Point, str] = {}

    def declare(name: str, point: Point, properties: dict[str, Any], place: int) -> str:
        position = {"longitude": point[0], "latitude": point[1]} if is_globe else {"pos": list(point)}
        if name not in raw.vertices:
            raw.declare(name, properties | position, raw.place_pattern.format(place))
        return at.setdefault(point, name) if not ends else name

    taken = set(named)
    for spot in spots:
        name, own = _names_of(spot, named)
        name = name or fresh(own or str(len(raw.vertices) + 1), taken)
        declare(name, spot.parts[0][0], spot.properties, spot.place)
    uses = Counter(point for feature in (*lines, *spots) for part in feature.parts for point in set(part))
    routes: list[list[list[Point]]] = []
    for line in lines:
        # A line that names its ends is one edge, also if it comes in parts.
        pieces = [line.parts] if ends else [[piece] for part in line.parts for piece in _cut(part, uses)]
        properties = {key: _whole(value, pieces) for key, value in line.properties.items() if key not in ends}
        for piece in pieces:
            pair = []
            for side, point in enumerate((piece[0][0], piece[-1][-1])):
                name = name_of(line.properties[ends[side]]) if ends else at.get(point)
                pair.append(declare(name or fresh(str(len(raw.vertices) + 1), taken), point, {}, line.place))
            raw.link(pair[0], pair[1], properties, line.place, False)
        routes += pieces
    _add_lengths(raw, Positions({}, is_globe).lengths(routes))
    if not ends:
        raw.notices.append("Lines are joined where they share a point exactly, not where they only cross.")
    if loose := len(raw.vertices) - len({end for link in raw.links for end in link[:2]}):
        raw.notices.append(f"{count(loose, 'point lies', 'points lie')} on no line.")
    return raw


def _names_of(spot: _Feature, named: set[str]) -> tuple[str | None, str | None]:
    """The name by which the lines know a point, and its own."""
    given = {key.lower(): name_of(value) for key, value in spot.properties.items()}
    names = (given.get("id"), given.get("name"), *given.values())
    return next((name for name in names if name and name in named), None), names[0] or names[1]


def _cut(points: list[Point], uses: Counter[Point]) -> list[list[Point]]:
    cuts = [place for place, point in enumerate(points[1:-1], 1) if uses[point] > 1]
    return [points[start : end + 1] for start, end in pairwise([0, *cuts, len(points) - 1])]


def _add_lengths(raw: RawGraph, lengths: list[float]) -> None:
    """They are the costs, unless a property is named like one and has figures."""
    named = (column.values.values() for column in raw.columns.values() if cost_rank(column.name) is not None)
    has_costs = any(re.search("[0-9]", str(value)) for value in chain.from_iterable(named))
    raw.column(_LENGTH).values = dict(enumerate(lengths))
    raw.fallback_cost, raw.roles = (None, {_LENGTH: "ignored"}) if has_costs else (_LENGTH, {})


def _whole(value: object, pieces: Sized) -> object:
    """A number that belongs to a whole line says nothing of its pieces."""
    reason = f"for a line that others meet midway. Split it there, or choose --cost '{_LENGTH}'"
    return Doubtful(f"{value} {reason}") if len(pieces) > 1 and number(value) is not None else value


def _features(document: Any, notices: list[str]) -> tuple[list[_Feature], list[_Feature]]:
    features = document.get("features", [document]) if isinstance(document, dict) else None
    if not isinstance(features, list):
        raise InputError('GeoJSON needs a list "features".')
    lines, spots, others = [], [], 0
    for place, feature in enumerate(features):
        if not isinstance(feature, dict):
            raise InputError(f"features[{place}] must be an object, but is {quoted(feature)}.")
        objects = {key: value for key, value in feature.items() if isinstance(value, dict)}
        geometry, properties = objects.get("geometry", {}), objects.get("properties", {})
        kind, listed = geometry.get("type"), geometry.get("coordinates", [])
        is_multiple = kind == "MultiLineString" and isinstance(listed, list) and bool(listed)
        if kind == "Point":
            properties = ({"id": feature["id"]} if "id" in feature else {}) | properties
            spots.append(_Feature(place, [_points([listed], place, 1)], properties))
        elif kind == "LineString" or is_multiple:
            parts: list[list[Point]] = []
            for points in (_points(part, place, 2) for part in (listed if is_multiple else [listed])):
                if parts and parts[-1][-1] == points[0]:
                    parts[-1] += points[1:]
                else:
                    parts.append(points)
            lines.append(_Feature(place, parts, properties))
        else:
            others += 1
    if others:
        notices.append(f"{count(others, 'feature is', 'features are')} neither line nor point, and left out.")
    return lines, spots


def _points(listed: object, place: int, least: int) -> list[Point]:
    points = []
    for item in listed if isinstance(listed, list) and len(listed) >= least else [listed]:
        x, y = map(number, item[:2]) if isinstance(item, list) and len(item) > 1 else (None, None)
        if x is None or y is None or max(abs(x), abs(y)) > 1e15:
            raise InputError(f"features[{place}] has {quoted(item)} where coordinates belong.")
        points.append((round(x, _DIGITS), round(y, _DIGITS)))
    if len(points) < least:
        raise InputError(f"features[{place}] is a line with fewer than two points.")
    return points
