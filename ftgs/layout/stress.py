"""The default layout.

networkx's force and stress layouts take quadratic time, so this is the sparse stress model (Ortmann,
Klimenta and Brandes, 2016), started from pivot MDS (Brandes and Pich, 2006).
"""

import math
from typing import Any

import numpy as np
from scipy.sparse.csgraph import dijkstra

from ftgs.layout.geometry import GOLDEN_ANGLE, Points, edge_pull, neighbour_lists, spread
from ftgs.layout.regular import circle

# Vertex-pivot pairs in one round of stress. Up to its square root, every vertex is a pivot.
_PAIRS = 120_000


def force(graph: Any, start: int) -> Points:
    """Distances on the page follow those in the graph. ``start`` is the first pivot."""
    size = graph.shape[0]
    if size <= 3:
        return np.array(circle(neighbour_lists(graph), start))
    pivots, hops = _pivots(graph, start, min(size, max(12, _PAIRS // size)))
    points = _by_scaling(hops) + 0.05 * np.exp(1j * GOLDEN_ANGLE * np.arange(size))
    tails, heads = graph.nonzero()
    points /= np.abs(points[tails] - points[heads]).mean()
    # A pivot speaks for the vertices nearest to it. Neighbours pull through their edge instead.
    weight = np.where(hops > 1, np.bincount(hops.argmin(axis=1)) / np.maximum(hops, 1) ** 2, 0)
    total = weight.sum(axis=1) + np.diff(graph.indptr)
    reach = weight * hops
    for _ in range(min(10 * size, 100 if len(pivots) == size else 40)):
        away = points[:, None] - points[pivots]
        pull = (away * (reach / (np.abs(away) + 1e-9))).sum(axis=1) + (weight * points[pivots]).sum(axis=1)
        points = 0.2 * points + 0.8 * (pull + edge_pull(points, tails, heads)) / total
    # Screens are wide, so the long axis lies flat. A dense graph needs more room than its hops give it.
    points -= points.mean()
    points *= np.exp(-0.5j * np.angle((points**2).sum()))
    points *= max(1, 0.35 * math.sqrt(size) / points.std())
    return spread(points, np.ones(size, bool))


def _pivots(graph: Any, start: int, count: int) -> tuple[list[int], Points]:
    """Vertices far from one another, and the hops from every vertex to each."""
    if count == graph.shape[0]:
        return list(range(count)), dijkstra(graph)
    pivots, columns = [start], [dijkstra(graph, indices=start)]
    nearest = columns[0]
    while len(pivots) < count:
        pivots.append(int(nearest.argmax()))
        columns.append(dijkstra(graph, indices=pivots[-1]))
        nearest = np.minimum(nearest, columns[-1])
    return pivots, np.column_stack(columns)


def _by_scaling(hops: Points) -> Points:
    """The two main axes of the distances to the pivots."""
    squares = hops[:, :: max(1, hops.shape[1] // 50)] ** 2
    centred = squares - squares.mean(axis=0) - squares.mean(axis=1, keepdims=True) + squares.mean()
    axes = np.linalg.eigh(centred.T @ centred)[1]
    points = centred @ axes[:, -1] + 1j * (centred @ axes[:, -2])
    return np.asarray(points * hops.max() / np.abs(points).max())
