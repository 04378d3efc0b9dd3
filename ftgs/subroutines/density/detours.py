"""The cheapest new edges that 2-connect one helper, by a search that stays near it.

A min-cost flow from the root finds the same price, but passes over the whole graph for each helper.
"""

from collections.abc import Sequence, Set
from dataclasses import dataclass
from heapq import heappop, heappush
from math import inf

from ftgs.subroutines.blockers import Blocker, Blockers


@dataclass(frozen=True, slots=True)
class Detour:
    """What 2-connecting a helper costs, and the ``edges`` of the cheapest way, with the fewest new edges.

    ``may_tie``: another set of edges may be as cheap, and ``edges`` is then the union of all of them.
    ``ends``: the vertices at which the edges touch H.
    ``seen``: the vertices that the search reached. The detour stays valid until an edge at one is bought.
    """

    cost: int
    edges: Sequence[int]
    ends: Set[int]
    may_tie: bool
    seen: Set[int]


class Detours:
    """Each helper's detour, kept from round to round until a purchase comes near it."""

    def __init__(self) -> None:
        self._bought: Set[int] = frozenset()
        self._known: dict[int, Detour] = {}
        self.vertices_searched = 0

    def of(self, helper: int, blockers: Blockers) -> Detour:
        """The detour of a helper that the whole graph 2-connects and H does not. O(m log n) at worst."""
        if blockers.edges is not self._bought:
            if not self._bought <= blockers.edges:
                self._known.clear()
            touched = {end for edge in blockers.edges - self._bought for end in blockers.problem.ends[edge]}
            self._known = {h: known for h, known in self._known.items() if known.seen.isdisjoint(touched)}
            self._bought = blockers.edges
        if helper not in self._known:
            self._known[helper] = _Search(helper, blockers).detour()
            self.vertices_searched += len(self._known[helper].seen)
        return self._known[helper]


def detour_through(vertices: Set[int], helper: int, blockers: Blockers) -> Detour:
    """A helper's detour, if all cheapest ones lie within these vertices. Its ``seen`` is incomplete."""
    return _Search(helper, blockers, vertices).detour()


class _Search:
    """Dijkstra's algorithm, from the far side of the helper's nearest blocker to the root's side.

    The helper's blockers are numbered from it towards the root: that is their *level*. A path that reaches
    H above some of them has bypassed those. It may then go on, at no cost, from any vertex that the next
    blocker cuts off. A length is the cost times n, plus the number of new edges, which breaks ties.
    """

    def __init__(self, helper: int, blockers: Blockers, within: Set[int] | None = None) -> None:
        self._blockers, self._problem, self._within = blockers, blockers.problem, within
        self._unit = self._problem.size
        self._chain = list(blockers.of(helper))
        self._level = {blocker: level for level, blocker in enumerate(self._chain)}
        self._level_of_cut_vertex = {
            b.vertex: level for b, level in self._level.items() if blockers.by_vertices
        }
        self._opened = -1  # the search may go on from all that this level cuts off
        self._length: dict[int, int] = {}  # of the vertices that are reached, and may be left
        self._best: dict[int, int] = {}
        self._ways_in: dict[int, list[int]] = {}  # the last edges of the shortest ways to each vertex
        self._landings: dict[int, list[int]] = {}  # the vertices of H that were stepped on, by length
        self._frontier: list[tuple[int, int]] = []

    def detour(self) -> Detour:
        frontier, in_h, goal = self._frontier, self._blockers.lowest, inf
        for vertex in self._open(0):
            self._leave(vertex, 0)
        exits = []
        while frontier and frontier[0][0] <= goal:
            length, vertex = heappop(frontier)
            if length > self._best[vertex] or self._length.get(vertex, length) < length:
                continue
            if vertex not in in_h:
                self._leave(vertex, length)
                continue
            level, idle = self._place(vertex)
            if level == len(self._chain):
                goal = length
                exits.append(vertex)
                continue
            self._landings.setdefault(length, []).append(vertex)
            for opened in (*self._open(level), *(self._blockers.far_side(idle) if idle else ())):
                if opened not in self._length:
                    self._leave(opened, length)
        assert exits, "the whole graph 2-connects every helper of a request"
        return self._traced(exits)

    def _place(self, vertex: int) -> tuple[int, Blocker | None]:
        """The lowest level that a path has not bypassed when it reaches this vertex of H.

        That level's cut vertex may cut off other branches too. If the vertex is in one, its blocker follows.
        """
        if vertex in self._level_of_cut_vertex:
            return self._level_of_cut_vertex[vertex], None
        for blocker in self._blockers.of(vertex):
            if blocker in self._level:
                return self._level[blocker], None
            if blocker.vertex in self._level_of_cut_vertex:
                return self._level_of_cut_vertex[blocker.vertex], blocker
        return len(self._chain), None

    def _open(self, level: int) -> Sequence[int]:
        """The vertices that this level cuts off, less those of the levels that were opened before."""
        if level <= self._opened:
            return []
        inner, self._opened = self._chain[self._opened] if self._opened >= 0 else None, level
        return self._blockers.far_side(self._chain[level], without=inner)

    def _leave(self, vertex: int, length: int) -> None:
        self._length[vertex] = length
        if self._within is not None and vertex not in self._within:
            return
        problem, best, reached, bought = self._problem, self._best, self._length, self._blockers.edges
        unit, edge_cost = self._unit, problem.edge_cost
        length += 1 if vertex in self._blockers.lowest else 1 + problem.vertex_cost[vertex] * unit
        for neighbour, edge in problem.adjacent[vertex]:
            if neighbour not in reached and edge not in bought:
                total, least = length + edge_cost[edge] * unit, best.get(neighbour, inf)
                if total < least:
                    best[neighbour], self._ways_in[neighbour] = total, [edge]
                    heappush(self._frontier, (total, neighbour))
                elif total == least:
                    self._ways_in[neighbour].append(edge)

    def _traced(self, exits: Sequence[int]) -> Detour:
        """Collect the edges of all shortest paths, backwards from the root's side.

        Moving within H is free, so a path that left H may have entered it at any vertex of the same length.
        """
        in_h, may_tie = self._blockers.lowest, len(exits) > 1
        heads, edges = list(exits), set[int]()
        followed = set(exits)
        for head in heads:
            may_tie |= len(self._ways_in[head]) > 1
            for edge in self._ways_in[head]:
                edges.add(edge)
                tail = self._problem.other_end(edge, head)
                earlier = self._landings.get(self._length[tail], []) if tail in in_h else [tail]
                may_tie |= len(earlier) > 1
                heads += set(earlier) - followed
                followed.update(earlier)
        ends = {end for edge in edges for end in self._problem.ends[edge] if end in in_h}
        seen = self._length.keys() | {v for v, length in self._best.items() if length <= self._best[exits[0]]}
        return Detour(self._best[exits[0]] // self._unit, sorted(edges), ends, may_tie, seen)
