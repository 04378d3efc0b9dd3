"""Make an instance smaller and plainer for as long as it stays feasible and bad.

This is delta debugging. Each *move* has a list of things that it can take away or simplify. All of a list
are tried at once, then each half, each quarter and so on, so a large graph loses most of itself in few runs.
"""

import math
from collections.abc import Callable, Collection, Mapping, Sequence
from dataclasses import replace
from functools import partial
from typing import Any

from ftgs.model.instance import Edge, Instance, Vertex
from ftgs.problem import Problem
from ftgs.subroutines.gates import plainly_feasible
from ftgs.subroutines.union_find import UnionFind
from ftgs.verifier import verify

Move = tuple[Callable[[Instance], Sequence[Any]], Callable[[Instance, Any], Instance]]
"""What it can change in an instance, and the instance with some of that changed."""


def shrink(
    instance: Instance,
    still_bad: Callable[[Instance], bool],
    *,
    progress: Callable[[Instance], object] = lambda smaller: None,
    should_stop: Callable[[], bool] = lambda: False,
) -> Instance:
    """An instance that no single move simplifies any further, or the simplest so far if it should stop.

    ``still_bad`` is asked of feasible instances only, and ``progress`` is given each that passes.
    Vertices keep their ids and places. No parallel edges are made, and a cost above 0 stays above 0.
    """

    def attempt(move: Move, parts: int) -> bool:
        """Try each of so many parts of the move's list. Returns whether they could be smaller."""
        nonlocal instance
        listed, apply = move
        items, start = listed(instance), 0
        size = math.ceil(len(items) / parts)
        while start < len(items) and not should_stop():
            tried = apply(instance, items[start : start + size])
            if tried != instance and _is_feasible(tried) and still_bad(tried):
                instance, items = tried, listed(tried)
                progress(instance)
            else:
                start += size
        return size > 1

    before = None
    while instance is not before:
        before = instance
        for moves in (_SMALLER, _PLAINER):
            parts = 1
            while moves and not should_stop():
                moves, parts = [move for move in moves if attempt(move, parts)], 2 * parts
    return instance


def _is_feasible(instance: Instance) -> bool:
    if instance.missing:
        return False
    return verify(instance).feasible if instance.directed else plainly_feasible(Problem.of(instance))


def _without_groups(instance: Instance, names: Collection[str]) -> Instance:
    return replace(instance, groups={name: of for name, of in instance.groups.items() if name not in names})


def _spare_members(instance: Instance) -> list[tuple[str, str]]:
    """A pair stays one, as that is the paper's plainest case."""
    return [(name, member) for name, of in instance.groups.items() if len(of) > 2 for member in of]


def _without_members(instance: Instance, gone: Collection[tuple[str, str]]) -> Instance:
    groups = {name: tuple(m for m in of if (name, m) not in gone) for name, of in instance.groups.items()}
    return replace(instance, groups=groups)


def _free_vertices(instance: Instance) -> list[str]:
    needed = {instance.root}.union(*instance.groups.values())
    return [vertex.id for vertex in instance.vertices if vertex.id not in needed]


def _without_vertices(instance: Instance, ids: Collection[str]) -> Instance:
    gone = set(ids)
    return replace(
        instance,
        vertices=tuple(vertex for vertex in instance.vertices if vertex.id not in gone),
        edges=tuple(edge for edge in instance.edges if gone.isdisjoint((edge.source, edge.target))),
    )


def _edges(instance: Instance) -> range:
    return range(len(instance.edges))


def _without_edges(instance: Instance, gone: range) -> Instance:
    return replace(instance, edges=instance.edges[: gone.start] + instance.edges[gone.stop :])


def _contracted(instance: Instance, indices: range, *, charged: bool) -> Instance:
    """An end of each edge that is neither root nor member hands its other edges to the other end.

    If ``charged``, those cost more by what that edge did, so that the paths through it keep their length.
    """
    free, index, merged = set(_free_vertices(instance)), instance.index, UnionFind()
    ids, extra = list(index), dict[str, float]()

    def now(vertex: str) -> str:
        return ids[merged.find(index[vertex])]

    for edge in instance.edges[indices.start : indices.stop]:
        gone, kept = sorted((now(edge.source), now(edge.target)), key=lambda end: end not in free)
        if gone != kept and gone in free:
            merged.join(index[gone], into=index[kept])
            extra[gone] = edge.cost if charged and instance.variant.costs != "vertex" else 0

    def link(u: str, v: str) -> Collection[str]:
        return (u, v) if instance.directed else frozenset((u, v))

    edges, linked = [], {link(edge.source, edge.target) for edge in instance.edges}
    for edge in instance.edges:
        u, v = now(edge.source), now(edge.target)
        if (u, v) == (edge.source, edge.target):
            edges.append(edge)
        elif u != v and link(u, v) not in linked:
            linked.add(link(u, v))
            edges.append(Edge(u, v, edge.cost + extra.get(edge.source, 0) + extra.get(edge.target, 0)))
    return replace(
        instance, vertices=tuple(v for v in instance.vertices if v.id not in extra), edges=tuple(edges)
    )


def _costs(instance: Instance) -> dict[int, float]:
    """What is charged and not free, by its place among the edges and then the vertices."""
    uncharged = {"edge": Vertex, "vertex": Edge, "both": ()}[instance.variant.costs]
    elements: list[Edge | Vertex] = [*instance.edges, *instance.vertices]
    return {at: one.cost for at, one in enumerate(elements) if one.cost and not isinstance(one, uncharged)}  # type: ignore[arg-type]


def _with_costs(instance: Instance, costs: Mapping[int, float]) -> Instance:
    elements: list[Any] = [*instance.edges, *instance.vertices]
    for place, cost in costs.items():
        elements[place] = replace(elements[place], cost=cost)
    edges = len(instance.edges)
    return replace(instance, edges=tuple(elements[:edges]), vertices=tuple(elements[edges:]))


def _scaled(instance: Instance, tops: Sequence[int]) -> Instance:
    """Whole costs in about the same proportions, up to the first of the ``tops``."""
    costs = _costs(instance)
    largest = max(costs.values(), default=0)
    if largest <= tops[0] and all(cost % 1 == 0 for cost in costs.values()):
        return instance
    return _with_costs(instance, {at: max(1, round(cost / largest * tops[0])) for at, cost in costs.items()})


def _lowering(lower: Callable[[float], float]) -> Move:
    """The move that makes costs whole, and lower by this rule."""

    def listed(instance: Instance) -> list[tuple[int, int]]:
        return [(at, max(1, int(lower(cost)))) for at, cost in _costs(instance).items() if cost != 1]

    return listed, lambda instance, costs: _with_costs(instance, dict(costs))


_SMALLER: list[Move] = [
    (lambda instance: list(instance.groups), _without_groups),
    (_spare_members, _without_members),
    (_free_vertices, _without_vertices),
    (_edges, _without_edges),
    (_edges, partial(_contracted, charged=True)),
    (_edges, partial(_contracted, charged=False)),
]
_PLAINER: list[Move] = [
    (lambda instance: (3, 5, 10, 20, 100, 1000), _scaled),
    _lowering(lambda cost: 1),
    _lowering(lambda cost: cost / 2),
    _lowering(lambda cost: cost - max(1, cost / 8)),
]
