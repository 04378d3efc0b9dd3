"""Rule out most of a solution's chains as needed in one pass, so that few are left to try one by one.

Fix a spanning tree of H. Label each edge with the fundamental cycles through it, and with the terminals
below it. Two edges form a cut exactly when they lie on the same cycles, and that cut parts from the root
the terminals that are below just one of them. If those hold a whole group, both edges are needed.
"""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from functools import reduce
from operator import and_, or_

from ftgs.algorithms.local_search.subgraph import Chain, Subgraph
from ftgs.problem import Problem


class Needs:
    """Sets of terminals and of cycles are the bits of whole numbers."""

    def __init__(self, problem: Problem) -> None:
        self._problem = problem
        self._bit = {terminal: 1 << place for place, terminal in enumerate(problem.terminals)}
        self._groups = [sum(self._bit[member] for member in members) for members in problem.groups]

    def maybe_spare(self, part: Subgraph, chains: Sequence[Chain]) -> list[Chain]:
        """The chains of a feasible solution, less some that it cannot do without.

        Under edge connectivity on an undirected graph, each one that is left is spare on its own.
        """
        if self._problem.directed:
            needed = self._only_ways_out(part)
            return [chain for chain in chains if chain[0] not in needed]
        cycles, below, reached = self._labels(part)
        classes: dict[int, list[int]] = defaultdict(list)
        for chain in chains:
            classes[cycles.get(chain[0], 0)].append(chain[0])
        if self._problem.variant.endpoints == "single":
            reached &= ~reduce(or_, (below[bridge] for bridge in classes.pop(0, ())), 0)
        groups = [group & reached for group in self._groups]
        needed = set()
        for on_cycles, edges in classes.items():
            needed.update(self._in_cuts({edge: below[edge] for edge in edges}, groups, not on_cycles))
        return [chain for chain in chains if chain[0] not in needed]

    def _labels(self, part: Subgraph) -> tuple[dict[int, int], dict[int, int], int]:
        """For each edge its cycles and the terminals below it; and the terminals that reach the root."""
        root, links = self._problem.root, part.links
        order, above = [root], {root: -1}
        cycles: dict[int, int] = {}
        leaving = {}  # the cycles that leave each vertex's subtree
        for vertex in order:
            odd = 0
            for edge, neighbour in links[vertex].items():
                if neighbour not in above:
                    above[neighbour] = edge
                    order.append(neighbour)
                elif edge != above[vertex]:
                    odd ^= cycles.setdefault(edge, 1 << len(cycles))
            leaving[vertex] = odd
        below: dict[int, int] = defaultdict(int)
        for vertex in order[:0:-1]:
            edge = above[vertex]
            parent = links[vertex][edge]
            cycles[edge] = leaving[vertex]
            leaving[parent] ^= leaving[vertex]
            below[edge] |= self._bit.get(vertex, 0)
            below[above[parent]] |= below[edge]
        return cycles, below, below[-1]

    def _in_cuts(self, below: dict[int, int], groups: list[int], bridges: bool) -> Iterator[int]:
        """Of some edges that lie on the same cycles, those that a group needs."""
        endpoints = self._problem.variant.endpoints
        parted = reduce(or_, below.values()) & ~(0 if bridges else reduce(and_, below.values()))
        for group in groups:
            if endpoints == "single":
                yield from () if group & ~parted else below
            elif (lone := bridges and endpoints == "distinct") or not group & ~parted:
                sides = {terminals & group for terminals in below.values()}
                for edge, terminals in below.items():
                    rest = group & ~terminals
                    if rest in sides or (lone and rest.bit_count() == 1):
                        yield edge

    def _only_ways_out(self, part: Subgraph) -> set[int]:
        """Arcs that some path must take: all that leave a vertex, if as many paths must leave it."""
        problem, needed = self._problem, set()
        paths = 1 if problem.variant.endpoints == "distinct" else 2
        for members in problem.groups:
            present = [member for member in members if part.links.get(member)]
            starts = [(member, paths) for member in present] if len(present) * paths == 2 else []
            seen = set(starts)
            for vertex, wanted in starts:
                out = [edge for edge in part.links[vertex] if problem.ends[edge][0] == vertex]
                if len(out) == wanted and vertex != problem.root:
                    needed.update(out)
                    onward = {(problem.ends[edge][1], 1) for edge in out} - seen
                    seen |= onward
                    starts += onward
        return needed
