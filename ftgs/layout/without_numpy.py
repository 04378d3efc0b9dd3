"""The layouts for the live page, whose graphs are small and whose Python has no NumPy.

Points are complex numbers in units of one edge. ``force`` is stress minimised by stochastic gradient descent
(Zheng, Pawar and Goodman, 2019), which needs no linear algebra for a good start.
"""

import cmath
import math
from random import Random
from statistics import median

from ftgs.layout.regular import REGULAR, Neighbours
from ftgs.model.instance import Instance

_UNIT = 100
_ROUNDS = 30
_PAIRS = 16_000  # of a vertex and a pivot. Up to its square root, every vertex is a pivot.
_GAP, _NAME_ASPECT, _MOST_LETTERS_WITHOUT_ROOM = 0.55, 1.7, 5


def drawn_afresh(instance: Instance, layout: str) -> list[complex]:
    """A point for each vertex. Components stand side by side."""
    neighbours = _neighbours(instance)
    if layout == "force":
        points = _by_stress(neighbours, [None] * len(neighbours))
        middle = sum(points) / len(points)
        flat = cmath.exp(-0.5j * cmath.phase(sum((point - middle) ** 2 for point in points)))
        points = _spread([(point - middle) * flat for point in points], [True] * len(points))
        letters = median(len(vertex.label or vertex.id) for vertex in instance.vertices)
        aspect = _NAME_ASPECT if letters > _MOST_LETTERS_WITHOUT_ROOM else 1
        return [_scaled(complex(point.real * aspect, point.imag)) for point in points]
    found: dict[int, complex] = {}
    for start in (instance.index.get(instance.root or "", 0), *range(len(neighbours))):
        if start not in found:
            number = {vertex: place for place, vertex in enumerate(_hops(neighbours, start))}
            part = [[number[v] for v in neighbours[u]] for u in number]
            points = REGULAR[layout](part, 0) if part[0] else [0j]
            left = max((p.real + 1 for p in found.values()), default=0) - min(p.real for p in points)
            found |= {vertex: point + left for vertex, point in zip(number, points, strict=True)}
    return [_scaled(found[vertex]) for vertex in range(len(neighbours))]


def filled_in(instance: Instance, given: list[complex | None]) -> list[complex]:
    """The given points, and one near its neighbours for each vertex that has none, or an earlier one's."""
    neighbours, first = _neighbours(instance), {point: v for v, point in reversed(list(enumerate(given)))}
    known = {v: point for point, v in first.items() if point is not None}
    lengths = [abs(known[u] - known[v]) for u in known for v in neighbours[u] if v in known]
    origin = next(iter(known.values()))
    span = max(abs(point - origin) for point in known.values())
    unit = median(lengths) if lengths else span / math.sqrt(len(known)) or _UNIT
    fixed = [(known[v] - origin) / unit if v in known else None for v in range(len(given))]
    points = _spread(_by_stress(neighbours, fixed), [point is None for point in fixed])
    return [known.get(v, origin + unit * point) for v, point in enumerate(points)]


def _by_stress(neighbours: Neighbours, fixed: list[complex | None]) -> list[complex]:
    """Pull pairs of vertices, one at a time and ever more gently, to the distance of their hops."""
    random, size = Random(0), len(neighbours)
    pivots = set(random.sample(range(size), min(size, _PAIRS // size)))
    pairs = {}
    for u in range(size):
        hops = _hops(neighbours, u, size if u in pivots else 2)
        beyond = max(hops.values()) + 2  # where another component stands
        for v in range(size) if u in pivots else hops:
            if u != v and None in (fixed[u], fixed[v]):
                pairs[min(u, v), max(u, v)] = hops.get(v, beyond)
    order = [(u, v, apart, fixed[u] is None, fixed[v] is None) for (u, v), apart in pairs.items()]
    points = [complex(random.random(), random.random()) if point is None else point for point in fixed]
    first = max(pairs.values(), default=1) ** 2
    for number in range(_ROUNDS):
        pace = first * (0.03 / first) ** (number / (_ROUNDS - 1))
        if number % 3 == 0:
            random.shuffle(order)
        for u, v, apart, u_moves, v_moves in order:
            away = points[u] - points[v]
            move = away * (1 - apart / (abs(away) + 1e-9)) * min(1, pace / apart**2) / (u_moves + v_moves)
            points[u] -= move * u_moves
            points[v] += move * v_moves
    return points


def _spread(points: list[complex], movable: list[bool]) -> list[complex]:
    """Push movable vertices away from those that crowd them."""
    for _ in range(_ROUNDS):
        order = sorted(range(len(points)), key=lambda v: points[v].real)
        for place, u in enumerate(order):
            for v in order[place + 1 :]:
                away = points[v] - points[u] or 1e-3j
                if away.real > _GAP:
                    break
                push = away * max(0, _GAP / abs(away) - 1) / 2
                points[u] -= push * movable[u]
                points[v] += push * movable[v]
    return points


def _scaled(point: complex) -> complex:
    return complex(round(point.real * _UNIT, 1), round(point.imag * _UNIT, 1))


def _hops(neighbours: Neighbours, start: int, most: float = math.inf) -> dict[int, int]:
    hops, queue = {start: 0}, [start]
    for u in queue:
        for v in neighbours[u] if hops[u] < most else ():
            if v not in hops:
                hops[v] = hops[u] + 1
                queue.append(v)
    return hops


def _neighbours(instance: Instance) -> Neighbours:
    found: list[set[int]] = [set() for _ in instance.vertices]
    for edge in instance.edges:
        u, v = instance.index[edge.source], instance.index[edge.target]
        found[u].add(v)
        found[v].add(u)
    return [sorted(others - {vertex}) for vertex, others in enumerate(found)]
