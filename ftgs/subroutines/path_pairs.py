"""The length of the shortest two disjoint paths from the root, to every vertex at once.

J. W. Suurballe and R. E. Tarjan, A quick method for finding shortest pairs of disjoint paths, 1984.
One pass takes O(m log² n) time, where a flow for each of q targets takes O(qm log n).
"""

from collections.abc import Container, Iterable, Sequence
from heapq import heappop, heappush
from math import inf

from ftgs.problem import Problem

Arcs = list[list[tuple[int, int]]]
"""For each node, the other end and the length of its arcs."""


def arcs_of(
    problem: Problem, edge_price: Sequence[int], vertex_price: Sequence[int], split: Container[int]
) -> Arcs:
    """The graph, in which an arc pays for the vertex that it enters.

    Only one path can pass a ``split`` vertex v: its one arc leads to the node n + v, which has the rest.
    """
    arcs: Arcs = [[] for _ in range(2 * problem.size)]
    for vertex, neighbours in enumerate(problem.adjacent):
        way_out = vertex
        if vertex in split and vertex != problem.root:
            way_out += problem.size
            arcs[vertex].append((way_out, 0))
        arcs[way_out] = [(head, edge_price[edge] + vertex_price[head]) for head, edge in neighbours]
    return arcs


class PathPairs:
    """The shortest two paths to a node v that share no arc are 2 × ``distance[v]`` + ``extra[v]`` long.

    ``distance`` is from the root. ``extra[v]`` is what Suurballe's second search finds: the distance to v
    once the shortest path to v is reversed, and each arc u→w is reduced by distance[w] − distance[u].
    One heap serves the second searches of all nodes. It settles them by rising ``extra``, until it has the
    ``targets``. A settled node is taken out of the tree of shortest paths, which falls into pieces. An arc
    that now joins two of them offers its head that node's ``extra`` plus the arc's reduced length.

    ``parents[v]`` has the tail of each arc on a shortest path to v. ``ways_in[v]`` has each best offer to v
    by any other arc, as its tail and the ``extra`` of the node that was being settled.
    """

    def __init__(self, arcs: Arcs, root: int, targets: Iterable[int]) -> None:
        self.distance = [-1] * len(arcs)
        self.parents: dict[int, list[int]] = {}
        self.extra: dict[int, int] = {}
        self.ways_in: dict[int, list[tuple[int, int]]] = {}
        self._tree: dict[int, set[int]] = {}  # without the nodes that have their extra
        self._leaving: dict[int, list[tuple[int, int]]] = {}  # outside the tree, with reduced lengths
        self._entering: dict[int, list[tuple[int, int]]] = {}
        self._piece = [0] * len(arcs)  # numbers the pieces into which the tree has fallen
        self._pieces = 1
        self._best: list[float] = [inf] * len(arcs)
        self._best[root] = 0
        self._frontier = [root]  # An entry is length × nodes + node: one number compares faster than a pair.
        self._sort_arcs(arcs, root, self._find_distances(arcs, root))
        wanted, extra = set(targets), 0
        while self._frontier and (wanted or self._frontier[0] // len(arcs) == extra):
            extra, node = divmod(heappop(self._frontier), len(arcs))
            if node not in self.extra:
                self.extra[node] = extra
                wanted.discard(node)
                self._cut_tree_at(node, extra)

    def _find_distances(self, arcs: Arcs, root: int) -> list[int]:
        """Dijkstra's algorithm. Returns the nodes that it reaches, nearest first."""
        distance, frontier, reached, size = self.distance, [root], [], len(arcs)
        distance[root] = 0
        while frontier:
            so_far, tail = divmod(heappop(frontier), size)
            if so_far == distance[tail]:
                reached.append(tail)
                for head, length in arcs[tail]:
                    if not 0 <= distance[head] <= so_far + length:
                        distance[head] = so_far + length
                        heappush(frontier, distance[head] * size + head)
        return reached

    def _sort_arcs(self, arcs: Arcs, root: int, reached: Sequence[int]) -> None:
        """The tree takes the first arc into each node that lies on a shortest path."""
        distance, parents, tree, entering = self.distance, self.parents, self._tree, self._entering
        for node in reached:
            parents[node], entering[node] = [], []
        tree[root] = set()
        for tail in reached:
            so_far = distance[tail]
            leaving = self._leaving[tail] = []
            for head, length in arcs[tail]:
                if not (reduced := so_far + length - distance[head]):
                    parents[head].append(tail)
                    if head not in tree:
                        tree[tail].add(head)
                        tree[head] = {tail}
                        continue
                leaving.append((head, reduced))
                entering[head].append((tail, reduced))

    def _cut_tree_at(self, cut: int, extra: int) -> None:
        """Take a settled node out of the tree, and offer each arc that now joins two pieces of its piece."""
        piece, old, best, neighbours = self._piece, self._piece[cut], self._best, self._tree[cut]
        for neighbour in neighbours:
            self._tree[neighbour].remove(cut)
        for nodes in ([cut], *(self._all_but_the_largest(neighbours) if len(neighbours) > 1 else ())):
            for node in nodes:
                piece[node] = self._pieces
            self._pieces += 1
            for node in nodes:
                for head, length in self._leaving[node]:
                    if piece[head] == old and extra + length <= best[head]:
                        self._offer(node, head, extra, length)
                for tail, length in self._entering[node] if node != cut else ():
                    if piece[tail] == old and extra + length <= best[node]:
                        self._offer(tail, node, extra, length)

    def _all_but_the_largest(self, starts: Iterable[int]) -> list[list[int]]:
        """The pieces of the tree that hold these nodes, without the largest.

        All are explored in turn, a node at a time, until one is left. So a node is only ever renumbered
        with at most half of its former piece, which happens O(log n) times.
        """
        tree, seen, finished = self._tree, set(starts), []
        walks, step = [[start] for start in seen], 0
        while len(walks) > 1:
            for nodes in walks:
                for onward in tree[nodes[step]]:
                    if onward not in seen:
                        seen.add(onward)
                        nodes.append(onward)
            step += 1
            if step in map(len, walks):
                finished += [nodes for nodes in walks if len(nodes) == step]
                walks = [nodes for nodes in walks if len(nodes) > step]
        return finished

    def _offer(self, tail: int, head: int, extra: int, length: int) -> None:
        """This arc is at least as good a way to its head as any so far."""
        if extra + length < self._best[head]:
            self._best[head], self.ways_in[head] = extra + length, []
            heappush(self._frontier, (extra + length) * len(self._best) + head)
        if length:
            self.ways_in[head].append((tail, extra))
