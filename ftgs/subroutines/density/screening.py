"""A lower bound on the density of each helper's detour, from one pass over the graph for all helpers.

Density is cost ÷ profit, as in the paper's Lemma 6. A helper's *detour* is a cheapest set of new edges that
gives it two disjoint paths to the root, and its profit is that of all the helpers that it serves on the way.

With the edges of H free, `PathPairs` gives every detour's cost at once, as the helper's ``extra``: the length
of the second of Suurballe's searches. A *way* is a shortest path of that search. Several may tie, with
different profits. So we add up the profit behind every blocker above any vertex at which one of them touches
H. That is no less than the profit of any one of them, and the cost divided by it is the bound.
"""

from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from fractions import Fraction
from typing import NamedTuple

from ftgs.subroutines.blockers import Blocker, Blockers
from ftgs.subroutines.path_pairs import PathPairs, arcs_of


class Floor(NamedTuple):
    """A detour's ``density`` is at least this. Helpers with the same ``way`` number have one detour."""

    density: Fraction
    way: int | None = None


class _Ways(NamedTuple):
    """The ways to a node: whether there are 0, 1 or more, and the profit that they may gain between them.

    ``profit`` is a set, with a bit for each unit of profit, so that a union counts none twice.
    """

    count_up_to_two: int
    profit: int


class Screen:
    """Sums up the ways to each node that the helpers' ways pass, in the order of their lengths.

    Moving within H is free, so all ways that step onto H with the same length are summed up together.
    """

    def __init__(
        self, blockers: Blockers, profit_behind: Mapping[Blocker, int], helpers: Collection[int]
    ) -> None:
        problem, in_h, size = blockers.problem, blockers.lowest, blockers.problem.size
        on_edges = [0 if e in blockers.edges else cost * size + 1 for e, cost in enumerate(problem.edge_cost)]
        on_vertices = [0 if v in in_h else cost * size for v, cost in enumerate(problem.vertex_cost)]
        arcs = arcs_of(problem, on_edges, on_vertices, in_h if blockers.by_vertices else ())
        self._size, self._pairs = size, PathPairs(arcs, problem.root, helpers)
        self._above = _profit_bits(blockers, profit_behind)
        self._above |= {vertex + size: bits for vertex, bits in self._above.items()}  # see `arcs_of`
        self._outside: dict[int, _Ways] = {}
        self._onto_h = {0: _Ways(1, 0)}
        self._landings: dict[int, list[int]] = {}  # the nodes of H at which ways end, by their extra
        for node in self._above:
            if node in self._pairs.extra and self._pairs.ways_in.get(node):
                self._landings.setdefault(self._pairs.extra[node], []).append(node)
        for node, extra in filter(self._places_towards(helpers).__contains__, self._pairs.extra.items()):
            arriving = [ways for way_in in self._pairs.ways_in.get(node, ()) for ways in self._to(*way_in)]
            if node not in self._above:
                self._outside[node] = _together(arriving)
            elif arriving:
                so_far = self._onto_h.get(extra, _Ways(0, 0))
                self._onto_h[extra] = _together([so_far, *arriving], self._above[node])

    def floor(self, helper: int) -> Floor:
        """The detour's cost, divided by the most profit that a detour of that cost can have."""
        ways = self._onto_h[extra := self._pairs.extra[helper]]
        density = Fraction(extra // self._size, ways.profit.bit_count())
        return Floor(density, extra if ways.count_up_to_two == 1 else None)

    def vertices_towards(self, helper: int) -> set[int]:
        """All the vertices that the helper's ways may pass."""
        return {node % self._size for node, _ in self._places_towards([helper])}

    def _places_towards(self, helpers: Iterable[int]) -> set[tuple[int, int]]:
        """Each node on a way to one of the helpers, with that way's length on reaching the node."""
        pairs, passed = self._pairs, set[tuple[int, int]]()
        stack, extras = [(helper, pairs.extra[helper]) for helper in helpers], {0}
        while stack:
            if (place := stack.pop()) in passed:
                continue
            passed.add(place)
            node, extra = place
            if node not in self._above:
                stack += [(parent, extra) for parent in pairs.parents[node]]
                stack += pairs.ways_in.get(node, ()) if pairs.extra.get(node) == extra else ()
            elif extra not in extras:
                extras.add(extra)
                for landing in self._landings.get(extra, ()):
                    stack += [(landing, extra), *pairs.ways_in[landing]]
        return passed

    def _to(self, tail: int, extra: int) -> Iterator[_Ways]:
        """The ways that reach the node ``tail`` with the length ``extra``.

        Arcs on shortest paths from the root add nothing to the length, so we follow them backwards: to H,
        or to a node that a way enters with this length.
        """
        passed, seen = [tail], {tail}
        for node in passed:
            if node in self._above:
                if extra in self._onto_h:
                    yield _together([self._onto_h[extra]], self._above[node])
                continue
            if self._pairs.extra.get(node) == extra:
                yield self._outside[node]
            for parent in self._pairs.parents[node]:
                if parent in seen:
                    yield _Ways(2, 0)  # two shortest paths have met, so they may tie
                else:
                    seen.add(parent)
                    passed.append(parent)


def _together(choices: Sequence[_Ways], profit: int = 0) -> _Ways:
    count = 0
    for ways in choices:
        count, profit = count + ways.count_up_to_two, profit | ways.profit
    return _Ways(min(count, 2), profit)


def _profit_bits(blockers: Blockers, profit_behind: Mapping[Blocker, int]) -> dict[int, int]:
    """For each vertex of H, a set that has one bit for each unit of profit behind its blockers."""
    bits: dict[Blocker | None, int] = {None: 0}
    used = 0
    for blocker in blockers.lowest.values():  # from the root downwards
        if blocker and blocker not in bits:
            profit = profit_behind.get(blocker, 0)
            bits[blocker] = bits[blocker.above] | ((1 << profit) - 1) << used
            used += profit
    return {vertex: bits[blocker] for vertex, blocker in blockers.lowest.items()}
