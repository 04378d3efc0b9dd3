"""From an instance to its points, by way of arrays."""

import math
from typing import Any

import numpy as np
from scipy.sparse import csr_array

from ftgs.layout.completion import completed, usual_length
from ftgs.layout.geometry import UNIT, Points, neighbour_lists, packed, unstacked, with_room_for_names
from ftgs.layout.regular import REGULAR
from ftgs.layout.stress import force
from ftgs.model.instance import Instance

_MOST_LETTERS_WITHOUT_ROOM = 5  # numbers and codes fit beside any vertex


def drawn_afresh(instance: Instance, layout: str) -> list[complex]:
    """A point for each vertex."""

    def regular(graph: Any, start: int) -> Points:
        return np.array(REGULAR[layout](neighbour_lists(graph), start))

    root = None if instance.root is None else instance.index[instance.root]
    points = packed(_adjacency(instance), force if layout == "force" else regular, root)
    letters = np.median([len(vertex.label or vertex.id) for vertex in instance.vertices])
    if layout == "force" and letters > _MOST_LETTERS_WITHOUT_ROOM:
        points = with_room_for_names(points)
    return list(unstacked(np.round(points * UNIT, 1), UNIT).tolist())


def filled_in(instance: Instance, given: list[complex | None]) -> list[complex]:
    """The given points, and a new one for each vertex that has none, or an earlier vertex's."""
    graph = _adjacency(instance)
    known = np.array([point is not None for point in given])
    points = np.array([point or 0j for point in given])
    origin, unit = points[known][0], usual_length(graph, points, known)
    relative = completed(graph, np.where(known, points - origin, 0) / unit, known)
    digits = 3 - math.floor(math.log10(unit))
    guesses = origin + unit * relative
    points[~known] = [complex(round(p.real, digits), round(p.imag, digits)) for p in guesses[~known].tolist()]
    order = np.argsort(~known, kind="stable")
    points[order] = unstacked(points[order], unit)
    return list(points.tolist())


def _adjacency(instance: Instance) -> Any:
    index, size = instance.index, len(instance.vertices)
    ends = np.array([(index[e.source], index[e.target]) for e in instance.edges], np.int32).reshape(-1, 2)
    graph = csr_array((np.ones(ends.size), (ends.ravel(), ends[:, ::-1].ravel())), shape=(size, size))
    graph.data[:] = 1
    return graph
