"""A tidy picture of a dozen vertices: on a grid, with the root on top and as few crossings as can be found.

The layouts of `ftgs.layout` are made for large graphs, and do not count crossings.
"""

import math
from collections.abc import Sequence
from dataclasses import replace
from itertools import product
from random import Random

from ftgs.model.instance import Instance

MOST_DRAWN = 16

_SPOTS = [complex(x, y) for x, y in product(range(7), range(1, 6))]
_TOP = complex(3, 0)
_SPACING = 90
_MOVES_PER_VERTEX = 400
_CROSSING, _CLEARANCE, _REPULSION, _HOTTEST = 12, 0.95, 5, 6


def renamed(instance: Instance) -> Instance:
    """With the groups A, B…, their members a1, a2, b1…, the root r and a letter for each other vertex."""
    groups = dict(zip("ABCDEFGHIJKLMNO", instance.groups.values(), strict=False))
    names = {v: f"{g.lower()}{n}" for g, members in groups.items() for n, v in enumerate(members, 1)}
    names[str(instance.root)] = "r"
    names |= zip([v for v in instance.index if v not in names], "stuvwxyzpqmnkjh", strict=False)
    return replace(
        instance,
        vertices=tuple(replace(vertex, id=names[vertex.id]) for vertex in instance.vertices),
        edges=tuple(replace(e, source=names[e.source], target=names[e.target]) for e in instance.edges),
        root="r",
        groups={g: tuple(names[v] for v in members) for g, members in groups.items()},
    )


def drawn(instance: Instance, rng: Random) -> Instance:
    """The instance with a position for every vertex, found by annealing."""
    index, size = instance.index, len(instance.vertices)
    links = [(index[edge.source], index[edge.target]) for edge in instance.edges]
    root, points = index[str(instance.root)], rng.sample(_SPOTS, size)
    points[root], movable = _TOP, [v for v in range(size) if v != root]

    def clutter(moved: set[int]) -> float:
        own = [link for link in links if not moved.isdisjoint(link)]
        rest = [link for link in links if moved.isdisjoint(link)]
        total = 0.1 * sum(abs(points[v].real - _TOP.real) for v in moved)
        total += sum(
            _REPULSION / abs(points[v] - points[w]) for v in moved for w in range(size) if w not in moved
        )
        for place, (u, v) in enumerate(own):
            total += 0.8 * (abs(points[u] - points[v]) - 1.9) ** 2
            total += sum(_crowding(points, u, v, w) for w in range(size) if w not in (u, v))
            total += _CROSSING * sum(_cross(points, u, v, *other) for other in own[:place] + rest)
        return total + sum(_crowding(points, u, v, w) for u, v in rest for w in moved)

    moves = _MOVES_PER_VERTEX * size
    for move in range(moves):
        vertex, spot, before = rng.choice(movable), rng.choice(_SPOTS), list(points)
        other = points.index(spot) if spot in points else vertex
        old = clutter({vertex, other})
        points[other], points[vertex] = points[vertex], spot
        if clutter({vertex, other}) > old + _HOTTEST * (1 - move / moves) ** 2 * rng.expovariate(1):
            points[:] = before
    vertices = (
        replace(vertex, x=round(point.real) * _SPACING, y=round(point.imag) * _SPACING)
        for vertex, point in zip(instance.vertices, points, strict=True)
    )
    return replace(instance, vertices=tuple(vertices), geographic=False)


def _crowding(points: Sequence[complex], u: int, v: int, w: int) -> float:
    """The price of a vertex w that is too near the edge u–v. On the edge, it costs more than crossings do."""
    line = points[v] - points[u]
    seen = (points[w] - points[u]) / line
    gap = abs(seen.imag) * abs(line) if 0 < seen.real < 1 else math.inf
    return 3 * _CROSSING * (1 - gap / _CLEARANCE) if gap < _CLEARANCE else 0


def _cross(points: Sequence[complex], u: int, v: int, s: int, t: int) -> bool:
    a, b, c, d = points[u], points[v], points[s], points[t]
    return _parts(a, b, c, d) and _parts(c, d, a, b)


def _parts(a: complex, b: complex, c: complex, d: complex) -> bool:
    """Whether c and d lie on opposite sides of the line through a and b."""
    turn = (b - a).conjugate()
    return (turn * (c - a)).imag * (turn * (d - a)).imag < 0
