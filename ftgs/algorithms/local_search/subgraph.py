"""The solution that a move works on: edges that come and go, their chains, and the groups served."""

from collections.abc import Collection, Iterable, Iterator

from ftgs.problem import Problem
from ftgs.subroutines.gates import find_gates, serves

Chain = list[int]
"""The edges of a path with no fork, terminal or root inside. It is needed whole or not at all."""


class Subgraph:
    """A set of edges from which some can be taken out and put back."""

    def __init__(self, problem: Problem, edges: Iterable[int]) -> None:
        self.problem = problem
        self.edges: set[int] = set()
        self.links: dict[int, dict[int, int]] = {problem.root: {}}
        """For each vertex, its edges and their other ends."""
        self.add(edges)

    def add(self, edges: Iterable[int]) -> None:
        """Put edges in."""
        ends, links = self.problem.ends, self.links
        for edge in edges:
            u, v = ends[edge]
            self.edges.add(edge)
            links.setdefault(u, {})[edge] = v
            links.setdefault(v, {})[edge] = u

    def remove(self, edges: Iterable[int]) -> None:
        """Take edges out."""
        ends, links = self.problem.ends, self.links
        for edge in edges:
            u, v = ends[edge]
            self.edges.remove(edge)
            del links[u][edge], links[v][edge]

    def chains(self, terminals: Collection[int]) -> list[Chain]:
        """Split the edges into chains."""
        links, root = self.links, self.problem.root
        chains, left = [], set(self.edges)
        while left:
            chain = [left.pop()]
            for vertex in self.problem.ends[chain[0]]:
                edge = chain[0]
                while len(links[vertex]) == 2 and vertex != root and vertex not in terminals:
                    one, other = links[vertex]
                    if (edge := other if one == edge else one) not in left:
                        break
                    left.remove(edge)
                    chain.append(edge)
                    vertex = links[vertex][edge]
            chains.append(chain)
        return chains

    def unserved(self) -> Iterator[int]:
        """The groups that lack two paths."""
        gates, endpoints = find_gates(self.problem, self.links), self.problem.variant.endpoints
        for group, members in enumerate(self.problem.groups):
            if not serves(gates, members, endpoints):
                yield group
