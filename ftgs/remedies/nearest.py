"""The nearest point of another colour, by a k-d tree. Plain Python, as the live page has no NumPy."""

import math
from collections.abc import Mapping, Sequence

Point = tuple[float, ...]

_LARGEST_LEAF = 16
_MIXED, _EMPTY = -2, -3


class Box:
    """Some of the points, cut in two halves across their widest axis. Colours are numbers from -1."""

    __slots__ = ("_axis", "_colour", "_colours", "_cut", "_halves", "_members", "_points")

    def __init__(self, points: Sequence[Point], members: list[int]) -> None:
        self._points, self._members = points, members
        self._halves: tuple[Box, ...] = ()
        if len(members) > _LARGEST_LEAF:
            axes = list(zip(*(points[member] for member in members[:: 1 + len(members) // 32]), strict=True))
            self._axis = axis = max(range(len(axes)), key=lambda axis: max(axes[axis]) - min(axes[axis]))
            members, middle = sorted(members, key=lambda member: points[member][axis]), len(members) // 2
            self._cut, self._members = points[members[middle]][axis], []
            self._halves = Box(points, members[:middle]), Box(points, members[middle:])

    def paint(self, colours: Mapping[int, int]) -> int:
        """Give the points colours. One without a colour is never found. Returns the colour they share."""
        found = {half.paint(colours) for half in self._halves}
        found.update(colours.get(member, _EMPTY) for member in self._members)
        found.discard(_EMPTY)
        self._colours, self._colour = colours, _MIXED if len(found) > 1 else min(found, default=_EMPTY)
        return self._colour

    def nearest(self, point: Point, colour: int, within: float) -> tuple[float, int] | None:
        """The distance to the nearest point that has another colour, and that point, if it is nearer."""
        best, stack = None, [(0.0, self)]
        while stack:
            least, box = stack.pop()
            if least >= within or box._colour in (colour, _EMPTY):
                continue
            if box._halves:
                beyond = point[box._axis] - box._cut
                stack += (max(least, abs(beyond)), box._halves[beyond < 0]), (least, box._halves[beyond >= 0])
            for member in box._members:
                distance = math.dist(point, self._points[member])
                if distance < within and self._colours.get(member, colour) != colour:
                    within, best = distance, (distance, member)
        return best
