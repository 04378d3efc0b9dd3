"""Shortest paths from a tree that grows. Each stage searches only where the new vertices are nearest."""

from collections.abc import Set
from heapq import heappop, heappush

from ftgs.problem import Problem


class GrowingPaths:
    """The distances and paths that `shortest_paths` would find afresh, in an undirected graph.

    Where shortest paths tie, Dijkstra's algorithm keeps the one through the neighbour that it settles first.
    New sources change that order, so it is worked out only when a path with a tie is asked for.
    """

    def __init__(self, problem: Problem) -> None:
        self._problem = problem
        self.distance = [-1] * problem.size
        self._sources: Set[int] = set()
        self._via = [-1] * problem.size
        self._tied: set[int] = set()  # holds each vertex that has a second shortest way in
        self._turns: dict[int, tuple[int, int]] = {}
        self._found_by: dict[int, int] = {}  # the free edge into each vertex that has no nearer way in
        self._free: dict[int, list[tuple[int, int]]] = {}  # the free edges at each vertex, once asked for

    def start_from(self, sources: Set[int]) -> None:
        """Let paths start at these vertices, which include all the earlier ones."""
        problem, distance, via, size = self._problem, self.distance, self._via, self._problem.size
        adjacent, edge_cost, vertex_cost = problem.adjacent, problem.edge_cost, problem.vertex_cost
        # An entry is distance × size + vertex: one number compares faster than a pair.
        frontier = sorted(vertex for vertex in sources if distance[vertex])
        self._sources, self._turns, self._found_by = sources, {}, {}
        for vertex in sources:
            distance[vertex], via[vertex] = 0, -1
        while frontier:
            so_far, vertex = divmod(heappop(frontier), size)
            if so_far == distance[vertex]:
                for neighbour, edge in adjacent[vertex]:
                    length = so_far + edge_cost[edge] + vertex_cost[neighbour]
                    if not 0 <= distance[neighbour] <= length:
                        distance[neighbour], via[neighbour] = length, edge
                        heappush(frontier, length * size + neighbour)
                    elif length == distance[neighbour]:
                        self._tied.add(neighbour)

    def last_edge(self, vertex: int) -> int:
        """The edge by which the path comes to a vertex; -1 at a source."""
        if vertex in self._found_by:
            return self._found_by[vertex]
        if vertex not in self._tied or vertex in self._sources:
            return self._via[vertex]
        ways = self._ways_in(vertex)
        nearest = min(self.distance[tail] for tail, _ in ways)
        ways = [way for way in ways if self.distance[way[0]] == nearest]
        return ways[0][1] if len(ways) == 1 else min((self._turn(tail), edge) for tail, edge in ways)[1]

    def path_to(self, vertex: int) -> list[int]:
        """The edges from ``vertex`` back to its source."""
        edges = []
        while (edge := self.last_edge(vertex)) >= 0:
            edges.append(edge)
            vertex = self._problem.other_end(edge, vertex)
        return edges

    def _ways_in(self, vertex: int) -> list[tuple[int, int]]:
        distance, edge_cost = self.distance, self._problem.edge_cost
        before_its_cost = distance[vertex] - self._problem.vertex_cost[vertex]
        return [
            (u, e) for u, e in self._problem.adjacent[vertex] if distance[u] + edge_cost[e] == before_its_cost
        ]

    def _turn(self, vertex: int) -> tuple[int, int]:
        """A key that sorts equally distant vertices in the order in which Dijkstra would settle them.

        It settles the lowest-numbered vertex on its heap. But one that is reached by a free edge enters the
        heap late. So we replay each `_plateau`, and key a vertex by the highest number settled up to it.
        """
        if vertex not in self._turns:
            distance, vertex_cost, plateau = self.distance, self._problem.vertex_cost, self._plateau(vertex)
            if level := distance[vertex]:
                found = {v for v in plateau if any(distance[u] < level for u, _ in self._ways_in(v))}
            else:
                found = plateau.intersection(self._sources)
            frontier, highest = sorted(found), -1
            while frontier:
                highest = max(highest, left := heappop(frontier))
                self._turns[left] = (highest, len(self._turns))
                for neighbour, edge in self._free[left]:
                    if neighbour not in found and neighbour in plateau and not vertex_cost[neighbour]:
                        self._found_by[neighbour] = edge
                        found.add(neighbour)
                        heappush(frontier, neighbour)
        return self._turns[vertex]

    def _plateau(self, start: int) -> set[int]:
        """The equally distant vertices that free edges join to this one."""
        adjacent, edge_cost, distance = self._problem.adjacent, self._problem.edge_cost, self.distance
        plateau, queue = {start}, [start]
        for vertex in queue:
            if vertex not in self._free:
                self._free[vertex] = [
                    (other, edge) for other, edge in adjacent[vertex] if not edge_cost[edge]
                ]
            for other, _ in self._free[vertex]:
                if other not in plateau and distance[other] == distance[start]:
                    plateau.add(other)
                    queue.append(other)
        return plateau
