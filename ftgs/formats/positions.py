"""Where a file puts its vertices, and how far apart they are."""

import math
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from statistics import median_low

from ftgs.formats.raw import RawGraph
from ftgs.formats.values import number
from ftgs.model.instance import Edge, Instance, Vertex

Point = tuple[float, float]
_EARTH_RADIUS = 6371.0


@dataclass(frozen=True)
class Positions:
    """Points with y growing downwards. Geographic ones are (longitude, −latitude) in degrees."""

    points: Mapping[str, Point]
    geographic: bool = False

    @classmethod
    def of(cls, raw: RawGraph) -> "Positions":
        """The kind of coordinates that most vertices have."""
        vertices = raw.vertices.items()
        globe = _points(((v, a.get("longitude"), a.get("latitude")) for v, a in vertices if a), -1)
        page = _points(((v, a.get("x"), a.get("y")) for v, a in vertices if a), 1)
        # Graphviz and matplotlib, which both read "pos", count y upwards.
        plot = _points(((v, *_pair(a["pos"])) for v, a in vertices if "pos" in a), -1)
        in_range = all(abs(x) <= 360 and abs(y) <= 90 for x, y in globe.values())
        on_map = raw.attributes.get("geographic") in (True, "true")
        return max(cls(globe, in_range), cls(page, on_map), cls(plot, on_map), key=lambda k: len(k.points))

    def completed(self, raw: RawGraph) -> "Positions":
        """These points, and one beside its neighbours for each vertex that lacks one."""
        if len(self.points) in (0, len(raw.vertices)):
            return self
        from ftgs.layout import placed

        drawing = Instance(
            tuple(Vertex(v, 0, *self.points.get(v, (None, None))) for v in raw.vertices),
            tuple(Edge(link.source, link.target) for link in raw.links if link.source != link.target),
        )
        guesses = {v.id: (v.x or 0, v.y or 0) for v in placed(drawing).vertices}
        return replace(self, points={**guesses, **self.points})

    def distances(self, pairs: Iterable[tuple[str, str]]) -> list[float]:
        """Kilometres on the globe, else straight lines, to two decimals or four digits of a usual length."""
        return self.lengths([(self.points[u], self.points[v])] for u, v in pairs)

    def lengths(self, routes: Iterable[Iterable[Sequence[Point]]]) -> list[float]:
        """`distances` along routes, each in parts of several points."""
        measure = great_circle if self.geographic else math.dist
        lengths = [sum(sum(map(measure, part, part[1:])) for part in route) for route in routes]
        usual = median_low([length for length in lengths if length] or [1])
        digits = max(2, 3 - math.floor(math.log10(usual)))
        return [round(length, digits) for length in lengths]


def _pair(value: object) -> tuple[object, object]:
    parts = value.strip("[]()! ").replace(",", " ").split() if isinstance(value, str) else value
    return (parts[0], parts[1]) if isinstance(parts, list) and len(parts) in (2, 3) else (None, None)


def _points(listed: Iterable[tuple[str, object, object]], sign: int) -> dict[str, Point]:
    numbers = ((vertex, number(x), number(y)) for vertex, x, y in listed if x is not None)
    return {vertex: (x, sign * y + 0) for vertex, x, y in numbers if x is not None and y is not None}


def great_circle(a: Point, b: Point) -> float:
    """The kilometres between two points, each a longitude and a latitude."""
    x1, y1, x2, y2 = map(math.radians, (*a, *b))
    haversine = math.sin((y2 - y1) / 2) ** 2 + math.cos(y1) * math.cos(y2) * math.sin((x2 - x1) / 2) ** 2
    return 2 * _EARTH_RADIUS * math.asin(math.sqrt(min(1, max(0, haversine))))
