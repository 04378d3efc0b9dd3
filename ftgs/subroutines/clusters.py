"""What the duals have paid for each edge, in a primal–dual method, without touching each edge in each round.

The sets with duals are laminar, and a *cluster* is an outermost one. Let d(v) be the sum of the duals of the
sets that hold v. An edge u–v between two clusters has then been paid d(u) + d(v). Only outermost sets grow,
so d rises alike for all vertices of a cluster. We therefore keep one *clock* for each cluster, which runs
while its dual rises, and for each vertex the constant by which d(v) is ahead of that clock.
"""

from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import Generic, TypeVar

from ftgs.problem import Problem


@dataclass(slots=True, eq=False)
class Cluster:
    """Its clock reads ``offset + rate × time``. The ``rate`` is 1 while its dual rises, else 0."""

    members: list[int] = field(default_factory=list)
    border: list[int] = field(default_factory=list)  # every edge that leaves it, and some that once did
    offset: int = 0
    rate: int = 0


Kind = TypeVar("Kind", bound=Cluster)


class Clusters(Generic[Kind]):
    """The cluster ``of`` each vertex that has one. The caller sets ``time``, in steps of 1 / ``unit``."""

    def __init__(self, problem: Problem, unit: int) -> None:
        self.unit = unit
        self.time = 0
        self.of: dict[int, Kind] = {}
        self._ends, self._edge_cost = problem.ends, problem.edge_cost
        self._ahead = [0] * problem.size

    def set_rate(self, cluster: Kind, rate: int) -> None:
        """Start or stop its clock, which keeps its present reading."""
        cluster.offset += (cluster.rate - rate) * self.time
        cluster.rate = rate

    def add(self, cluster: Kind, vertices: Iterable[int]) -> None:
        """Take in vertices that were in no set, so that d is 0 for them. The caller extends the border."""
        ahead = -cluster.offset - cluster.rate * self.time
        for vertex in vertices:
            self.of[vertex], self._ahead[vertex] = cluster, ahead
            cluster.members.append(vertex)

    def absorb(self, large: Kind, small: Kind) -> None:
        """Move the vertices of ``small`` to the clock of ``large``. Each keeps its d(v)."""
        lead = small.offset - large.offset + (small.rate - large.rate) * self.time
        for vertex in small.members:
            self.of[vertex] = large
            self._ahead[vertex] += lead
        large.members += small.members
        large.border += small.border

    def edges_out(self, cluster: Kind) -> list[int]:
        """The edges that leave it now. Those that have come to lie inside are taken off its border."""
        ends, of = self._ends, self.of.get
        cluster.border = [edge for edge in cluster.border if of(ends[edge][0]) is not of(ends[edge][1])]
        return list(cluster.border)

    def tight_at(self, edge: int) -> int | None:
        """When the edge is paid in full at the present rates; None if nothing is paying for it."""
        u, v = self._ends[edge]
        one, other = self.of.get(u), self.of.get(v)
        if one is other:
            return None
        owed, rate = self._edge_cost[edge] * self.unit, 0
        if one:
            owed -= self._ahead[u] + one.offset
            rate += one.rate
        if other:
            owed -= self._ahead[v] + other.offset
            rate += other.rate
        return owed // rate if rate else None
