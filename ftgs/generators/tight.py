"""Two families on which ``primal-dual`` comes as close to its guarantee as one likes.

They are this project's examples, not peer-reviewed. docs/mathematics/tight-examples.md has the argument,
whose names these are: k pairs, the amount M, and one more pair Z whose way to the root is free.
"""

from collections.abc import Callable, Mapping
from dataclasses import dataclass

from ftgs.model.instance import Edge, Instance, Vertex

_Points = dict[str, tuple[float, float]]
_Graph = tuple[_Points, list[Edge], list[tuple[str, str]]]
_SPACING = 100


@dataclass(frozen=True)
class TightFamily:
    """A graph of ``fixed`` vertices, and ``per_pair`` more for each of the k pairs."""

    summary: str
    fixed: int
    per_pair: int
    build: Callable[[int, int], _Graph]

    def size(self, pairs: int) -> int:
        """The vertices that so many pairs need."""
        return self.fixed + self.per_pair * pairs

    def pairs(self, size: int) -> int:
        """The most pairs that fit, besides Z."""
        return (size - self.fixed) // self.per_pair

    def instance(self, size: int, name: str) -> Instance:
        """Vertices that are too few for another pair lie on the free edge r–z1, where they change nothing."""
        k = self.pairs(size)
        # M is at least 10k, so that the ±1 in the costs fades as k grows.
        points, edges, pairs = self.build(k, 10 ** (len(str(k - 1)) + 1))
        spare = [f"s{number}" for number in range(1, size - self.size(k) + 1)]
        (x0, y0), (x1, y1) = points["r"], points["z1"]
        for place, vertex in enumerate(spare, 1):
            share = place / (len(spare) + 1)
            points[vertex] = x0 + share * (x1 - x0), y0 + share * (y1 - y0)
        free = [Edge(u, v, 0) for u, v in zip(["r", *spare, "z1"], [*spare, "z1", "z2"], strict=True)]
        return Instance(
            tuple(
                Vertex(v, int(v != "r"), round(x * _SPACING), round(y * _SPACING))
                for v, (x, y) in points.items()
            ),
            (*free, *edges),
            "r",
            {f"P{i}": pair for i, pair in enumerate(pairs, 1)} | {"Z": ("z1", "z2")},
            name=f"{name}-{size}",
            description=f"{self.summary}. This is the project's own example, with k = {k}.",
        )


def _hub(k: int, m: int) -> _Graph:
    """The pairs stand side by side, inside the frame r, z1, z2, h."""
    width, height = 1.5 * (k + 1), 4 + 0.7 * k
    points: _Points = {"r": (width, 0), "z1": (0, 0), "z2": (0, height), "h": (width, height)}
    edges = [Edge("r", "h", m + 1), Edge("z2", "h", m + 1)]
    for i in range(1, k + 1):
        a, b = f"a{i}", f"b{i}"
        points |= {a: (1.5 * i, 0.3 * height), b: (1.5 * i, 0.56 * height)}
        edges += [Edge("r", a, 0), Edge(a, b, 2 * m - 1), Edge(b, "z2", 2 * m), Edge(b, "h", m + 1)]
    return points, edges, [(f"a{i}", f"b{i}") for i in range(1, k + 1)]


def _chain(k: int, m: int) -> _Graph:
    """The chain a1, b1, c1, a2… zigzags down and up, with r above it and z2 below. No edges cross."""
    width, height = 1.5 * (k + 1), 4 + 0.7 * k
    points: _Points = {"r": (width, 0), "z1": (0, 0), "z2": (0, height)}
    edges = []
    for i in range(1, k + 1):
        a, b, c, onward = f"a{i}", f"b{i}", f"c{i}", f"a{i + 1}" if i < k else "r"
        points |= {v: (1.5 * i, share * height) for v, share in ((a, 0.3), (b, 0.5), (c, 0.7))}
        edges += [Edge("r", a, m), Edge(a, b, 0), Edge(b, c, 0), Edge(c, onward, m + 1), Edge(c, "z2", 2 * m)]
    return points, edges, [(f"b{i}", f"c{i}") for i in range(1, k + 1)]


TIGHT_FAMILIES: Mapping[str, TightFamily] = {
    "tight-mehlhorn": TightFamily(
        "Pairs round a hub that primal-dual overlooks: its ratio nears 4 as they grow in number", 4, 2, _hub
    ),
    "tight-cover": TightFamily(
        "A chain of pairs on which primal-dual's ratio nears 3, even with the cheapest tree", 3, 3, _chain
    ),
}
