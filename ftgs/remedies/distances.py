"""What a new link costs in a graph whose edges cost in proportion to their lengths."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from statistics import median_low

from ftgs.model.instance import Instance
from ftgs.model.numbers import LARGEST_NUMBER
from ftgs.remedies.nearest import Box, Point

# Costs follow lengths if this share of the edges is within this factor of the usual cost per length.
_SHARE, _FACTOR = 0.8, 1.25


@dataclass(frozen=True)
class Distances:
    """The vertices as points, on the unit sphere if ``geographic``. ``rate`` is the cost per length."""

    points: Sequence[Point]
    geographic: bool
    rate: float = 1
    digits: int = 0

    @classmethod
    def of(cls, instance: Instance) -> "Distances | None":
        """None if a vertex has no position, or if the costs tell of something other than distance."""
        if not instance.edges or any(vertex.x is None for vertex in instance.vertices):
            return None
        places = [(vertex.x or 0, vertex.y or 0) for vertex in instance.vertices]
        extent = max(abs(number) for place in places for number in place) or 1  # so that nothing overflows
        points = [_on_sphere(x, y) if instance.geographic else (x / extent, y / extent) for x, y in places]
        unpriced, index = cls(points, instance.geographic), instance.index
        lengths = [unpriced.length(index[edge.source], index[edge.target]) for edge in instance.edges]
        priced = [(edge.cost, length) for edge, length in zip(instance.edges, lengths, strict=True) if length]
        rate = median_low([cost / length for cost, length in priced] or [0])
        agreeing = sum(rate / _FACTOR <= cost / length <= rate * _FACTOR for cost, length in priced)
        if not 0 < rate < math.inf or agreeing < _SHARE * len(priced):
            return None
        costs = [edge.cost for edge in instance.edges if edge.cost]
        whole = all(cost == round(cost) for cost in costs)
        digits = 0 if whole else max(2, 3 - math.floor(math.log10(median_low(costs))))
        return cls(points, unpriced.geographic, rate, digits)

    def length(self, u: int, v: int) -> float:
        """Along the great circle, or else the straight line."""
        chord = math.dist(self.points[u], self.points[v])
        return 2 * math.asin(min(1, chord / 2)) if self.geographic else chord

    def price(self, u: int, v: int) -> float:
        """The cost of a link, to as many digits as the graph's own."""
        cost = min(self.rate * self.length(u, v), LARGEST_NUMBER)
        return round(cost, self.digits) if self.digits else math.ceil(round(cost, 2))

    @cached_property
    def tree(self) -> Box:
        """All the points, for finding the nearest."""
        return Box(self.points, list(range(len(self.points))))

    def closest(self, starts: Sequence[int], colour: int, budget: float) -> tuple[int, int] | None:
        """The start and the vertex of another colour in `tree` that are nearest, if within the budget."""
        within, pair = budget / self.rate, None  # A chord is no longer than its arc.
        for start in starts:
            if found := self.tree.nearest(self.points[start], colour, within):
                within, pair = found[0], (start, found[1])
        return pair


def _on_sphere(east: float, south: float) -> Point:
    east, south = math.radians(east), math.radians(south)
    return math.cos(south) * math.cos(east), math.cos(south) * math.sin(east), math.sin(south)
