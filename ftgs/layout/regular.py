"""Layouts in rows and rings, each for a connected graph."""

import cmath
import math
from statistics import median

Neighbours = list[list[int]]


def layers(neighbours: Neighbours, start: int) -> list[complex]:
    """One row for each depth below ``start``."""
    column, depth = _tidy_tree(neighbours, start)
    row = max(1, 0.55 * max(column) / max(depth))
    return [complex(x, y * row) for x, y in zip(column, depth, strict=True)]


def radial(neighbours: Neighbours, start: int) -> list[complex]:
    """One ring for each depth around ``start``."""
    column, depth = _tidy_tree(neighbours, start)
    leaves = 2 * column[start]
    ring = max(1, leaves / math.tau / median(filter(None, depth)))
    return [cmath.rect(ring * y, math.tau * x / leaves) for x, y in zip(column, depth, strict=True)]


def circle(neighbours: Neighbours, start: int) -> list[complex]:
    """One circle, in depth-first order from ``start``."""
    place: dict[int, int] = {}
    stack = [start]
    while stack:
        if (u := stack.pop()) not in place:
            place[u] = len(place)
            stack += reversed(neighbours[u])
    top = -0.5j / math.sin(math.pi / len(place))
    return [top * cmath.rect(1, math.tau * place[v] / len(place)) for v in range(len(place))]


REGULAR = {"layers": layers, "radial": radial, "circle": circle}


def _tidy_tree(neighbours: Neighbours, start: int) -> tuple[list[float], list[int]]:
    """Each vertex's column and depth in a breadth-first tree whose leaves take one column each."""
    parent, order = {start: start}, [start]
    for u in order:
        for v in neighbours[u]:
            if v not in parent:
                parent[v] = u
                order.append(v)
    leaves, left, depth = ([0] * len(order) for _ in range(3))
    for v in order[:0:-1]:
        leaves[v] = leaves[v] or 1
        leaves[parent[v]] += leaves[v]
    free = left.copy()
    for v in order[1:]:
        left[v] = free[v] = free[parent[v]]
        free[parent[v]] += leaves[v]
        depth[v] = depth[parent[v]] + 1
    return [first + count / 2 for first, count in zip(left, leaves, strict=True)], depth
