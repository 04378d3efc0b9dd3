"""Instances to work by hand: small whole costs, and a drawing without crossings or narrow angles."""

import math
from dataclasses import replace
from itertools import combinations
from random import Random
from statistics import median
from string import ascii_uppercase

import networkx as nx

from ftgs import Edge, Instance, Variant, Vertex

_NAMES = "abcdefghijkmnpqstuvwxyz"  # without r for the root, and without l and o, which look like digits
SIZES = range(8, len(_NAMES) + 2)
_SPACING, _JITTER = (100, 120), 10
_EDGES_PER_VERTEX = 1.7
_TOP_COST = 9
_TOP_OWN_COST, _TYPICAL_OWN_COST, _VARIATION = 20, 5, 0.4


def drawn(size: int, variant: Variant, rng: Random) -> Instance:
    """A 2-connected part of a triangular lattice, with the root on top and a pair for every 4 vertices."""
    columns, shift = math.ceil(math.sqrt(1.25 * size)), rng.randrange(2)
    rows = math.ceil(size / columns)
    # The top row is the short one, and stands in the middle.
    skipped = rows * columns - size
    cells = [(column, row) for row in range(rows) for column in range(columns)]
    cells = cells[skipped // 2 : columns - (skipped + 1) // 2] + cells[columns:]
    points = [(column + (row + shift) % 2 / 2, row * math.sqrt(3) / 2) for column, row in cells]
    near = [(u, v) for u, v in combinations(range(size), 2) if math.dist(points[u], points[v]) < 1.1]
    graph = nx.Graph(near)
    for pair in rng.sample(near, len(near)):
        if len(graph.edges) > round(_EDGES_PER_VERTEX * size):
            graph.remove_edge(*pair)
            if not nx.is_biconnected(graph):
                graph.add_edge(*pair)
    root = (columns - skipped - rng.randrange(2)) // 2
    names = [*_NAMES[:root], "r", *_NAMES[root : size - 1]]
    free, groups = [v for v in rng.sample(range(size), size) if v != root], []
    for _ in range(size // 4):
        first = free.pop()
        second = min(free, key=lambda v: math.dist(points[first], points[v]) + rng.random())
        free.remove(second)
        groups.append(sorted((names[first], names[second])))
    on_edges, on_vertices = variant.costs != "vertex", variant.costs != "edge"
    vertices = []
    for name, point in zip(names, points, strict=True):
        x, y = (round(point[axis] * _SPACING[axis]) + rng.randint(-_JITTER, _JITTER) for axis in (0, 1))
        vertices.append(Vertex(name, rng.randint(1, _TOP_COST) if on_vertices and name != "r" else 0, x, y))
    return Instance(
        tuple(vertices),
        tuple(
            Edge(names[u], names[v], rng.randint(1, _TOP_COST) if on_edges else 0)
            for u, v in near
            if graph.has_edge(u, v)
        ),
        "r",
        {name: tuple(members) for name, members in zip(ascii_uppercase, sorted(groups), strict=False)},
        variant=variant,
    )


def varied(own: Instance, rng: Random) -> Instance:
    """The lecturer's instance, with each cost moved by up to 40% and by up to 1 more. Free stays free.

    Costs are first scaled to a median of 5, unless they are whole and the largest is from 3 to 20.
    """
    on_edges, on_vertices = own.variant.costs != "vertex", own.variant.costs != "edge"
    charged = [one.cost for one in own.edges * on_edges + own.vertices * on_vertices if one.cost]
    are_small = all(cost == int(cost) for cost in charged) and 3 <= max(charged, default=3) <= _TOP_OWN_COST
    scale = 1 if are_small else _TYPICAL_OWN_COST / median(charged)

    def vary(cost: float) -> int:
        moved = min(cost * scale, _TOP_OWN_COST) * rng.uniform(1 - _VARIATION, 1 + _VARIATION)
        return max(1, round(moved + rng.uniform(-1, 1))) if cost else 0

    edges = tuple(replace(edge, cost=vary(edge.cost * on_edges)) for edge in own.edges)
    vertices = tuple(replace(vertex, cost=vary(vertex.cost * on_vertices)) for vertex in own.vertices)
    # A description may well tell the answer.
    return replace(own, vertices=vertices, edges=edges, description="")
