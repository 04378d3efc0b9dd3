"""Why a subgraph does not serve a group, read off its dominator tree. This covers every variant.

An element *dominates* a vertex if all of the vertex's routes to the root use it. The one nearest to the
root that may fail is the vertex's gate, which decides what is served: see `ftgs.subroutines.gates`.
"""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property

from ftgs.problem import Problem
from ftgs.subroutines.gates import serves


@dataclass(frozen=True, slots=True)
class Failure:
    """Why a group is not served: each member has all its routes through one of the ``edges`` or ``vertices``.

    Or two members must start a path, and none has a route but the ``lone`` one.
    """

    group: int
    edges: Sequence[int] = ()
    vertices: Sequence[int] = ()
    lone: int | None = None


class Dominators:
    """The dominator tree of a subgraph. Its nodes are the vertices, then from ``problem.size`` the edges."""

    def __init__(self, problem: Problem, edges: Iterable[int]) -> None:
        self._problem = problem
        size, directed = problem.size, problem.directed
        before: dict[int, list[int]] = {problem.root: []}  # the nodes one step further from the root
        for edge in edges:
            source, target = problem.ends[edge]
            before[size + edge] = [source] if directed else [source, target]
            before.setdefault(target, []).append(size + edge)
            if not directed:
                before.setdefault(source, []).append(size + edge)
        self._above = _immediate_dominators(problem.root, before)
        self.gates = gate = {problem.root: problem.root}
        first_to_fail = 0 if problem.variant.connectivity == "vertex" else size
        for node, above in self._above.items():
            gate[node] = gate[above] if above != problem.root and gate[above] >= first_to_fail else node

    def failures(self) -> Iterator[Failure]:
        """One for each group that is not served."""
        problem, endpoints = self._problem, self._problem.variant.endpoints
        for group, members in enumerate(problem.groups):
            if serves(self.gates, members, endpoints):
                continue
            if len(routed := self.routed(members)) == 1 and endpoints == "distinct":
                yield Failure(group, lone=routed[0])
            else:
                gates = {self.gates[member] for member in routed}
                yield Failure(group, self._edges(gates), sorted(v for v in gates if v < problem.size))

    def routed(self, vertices: Iterable[int]) -> list[int]:
        """Those of the vertices that have a route to the root."""
        return [vertex for vertex in vertices if vertex in self.gates]

    def common_edges(self, vertices: Iterable[int]) -> list[int]:
        """The edges that dominate all of these vertices."""
        return self._edges(self.common(vertices))

    def common(self, vertices: Iterable[int]) -> list[int]:
        """The nodes that dominate all of these vertices, on the way to the root. Each dominates itself."""
        first, *others = [list(self._chain(vertex)) for vertex in vertices] or [[]]
        shared = set(first).intersection(*others)
        return [node for node in first if node in shared]

    def count_common(self, vertices: Iterable[int]) -> int:
        """The length of `common`, in O(log n) time for each vertex: the depth of their LCA in this tree."""
        (depth, jump), above, (node, *others) = self._jumps, self._above, vertices
        for other in others:
            while node != other:
                if depth[node] < depth[other]:
                    node, other = other, node
                if depth[node] > depth[other]:
                    node = jump[node] if depth[jump[node]] >= depth[other] else above[node]
                else:
                    up = jump if jump[node] != jump[other] else above
                    node, other = up[node], up[other]
        return depth[node]

    @cached_property
    def _jumps(self) -> tuple[dict[int, int], dict[int, int]]:
        """Each node's depth, and an ancestor 1, 3, 7, … levels up: a step and two equal jumps make one."""
        root = self._problem.root
        depth, jump = {root: 0}, {root: root}
        for node, above in self._above.items():
            depth[node], far = depth[above] + 1, jump[above]
            jump[node] = jump[far] if depth[above] - depth[far] == depth[far] - depth[jump[far]] else above
        return depth, jump

    def _chain(self, node: int) -> Iterator[int]:
        while node in self._above:
            yield node
            node = self._above[node]

    def _edges(self, nodes: Iterable[int]) -> list[int]:
        size = self._problem.size
        return sorted(node - size for node in nodes if node >= size)


def _immediate_dominators(start: int, successors: dict[int, list[int]]) -> dict[int, int]:
    """Each other node that ``start`` reaches, after its immediate dominator, by the Semi-NCA method.

    Pruning calls this for each trial, where building a networkx graph alone would take longer.
    """
    place: dict[int, int] = {}
    parent: list[int] = []
    predecessors: list[list[int]] = []
    stack = [(start, 0)]
    while stack:
        node, origin = stack.pop()
        if node in place:
            predecessors[place[node]].append(origin)
            continue
        here = place[node] = len(parent)
        parent.append(origin)
        predecessors.append([])
        for successor in successors.get(node, ()):
            stack.append((successor, here))
    semi, least, ancestor = list(parent), list(range(len(parent))), list(parent)
    for here in range(len(parent) - 1, 0, -1):
        for origin in predecessors[here]:
            path = [origin]
            while ancestor[path[-1]] > here:
                path.append(ancestor[path[-1]])
            upper = path.pop()
            for lower in reversed(path):
                least[lower], ancestor[lower] = min(least[lower], least[upper]), ancestor[upper]
                upper = lower
            semi[here] = min(semi[here], least[origin])
        least[here] = semi[here]
    for here in range(1, len(parent)):
        while parent[here] > semi[here]:
            parent[here] = parent[parent[here]]
    nodes = list(place)
    return {node: nodes[above] for node, above in zip(nodes[1:], parent[1:], strict=True)}
