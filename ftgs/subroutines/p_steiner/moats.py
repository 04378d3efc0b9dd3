"""The growing sets of the prize-collecting algorithm, kept so that no round touches every edge."""

from collections.abc import Sequence
from dataclasses import dataclass
from fractions import Fraction
from heapq import heappop, heappush

from ftgs.problem import Problem
from ftgs.subroutines.clusters import Cluster, Clusters
from ftgs.subroutines.p_steiner.tree import Request
from ftgs.subroutines.union_find import UnionFind

_TIGHT, _SPENT = 0, 1  # at one instant, edges come first


@dataclass(frozen=True, slots=True)
class Meeting:
    """At ``time`` the moats at the two ends of ``edge`` have paid for it, and become the moat ``merged``.

    ``stopped`` is the one of the two that was not growing, unless that is the root's.
    """

    time: Fraction
    edge: int
    moats: tuple[int, int]
    stopped: int | None
    merged: int
    holds_root: bool


@dataclass(frozen=True, slots=True)
class Exhaustion:
    """At ``time`` the duals inside ``moat`` add up to the prizes of its terminals, and it stops."""

    time: Fraction
    moat: int


@dataclass(slots=True, eq=False)
class _Moat(Cluster):
    number: int = 0
    spent_at: int = 0  # while it grows: the time at which its duals will add up to its prizes


class Moats:
    """Disjoint sets whose duals rise together while they have prize left and lack the root.

    At first there is one for each part that free edges hold together, listed in ``parts``; later ones
    are numbered on from there. Amounts are whole multiples of 1 / ``unit``. Only an edge between two
    growing moats halves a time, and it leaves one fewer, so a factor 2 for each terminal keeps all exact.
    """

    def __init__(self, problem: Problem, request: Request, prize: Fraction) -> None:
        self._problem = problem
        self._clusters = Clusters[_Moat](problem, prize.denominator << len(request.weights))
        self._queue: list[tuple[int, int, int]] = []
        joined = UnionFind()
        self.free_edges = [
            edge
            for edge, cost in enumerate(problem.edge_cost)
            if not cost and joined.join(*problem.ends[edge])
        ]
        moats: dict[int, _Moat] = {}
        for vertex in range(problem.size):
            if (part := joined.find(vertex)) not in moats:
                moats[part] = _Moat(number=len(moats))
            self._clusters.add(moats[part], [vertex])
            moats[part].border += [edge for _, edge in problem.adjacent[vertex]]
        self.parts: Sequence[Sequence[int]] = [tuple(moat.members) for moat in moats.values()]
        self._numbered = list(moats.values())
        self.growing = 0
        for terminal, weight in request.weights.items():
            if weight and (moat := self._clusters.of[terminal]) is not self._clusters.of[problem.root]:
                self._set_rate(moat, 1)
                moat.spent_at += weight * prize.numerator << len(request.weights)
        for moat in self._numbered:
            if moat.rate:
                self._schedule(moat, moat.border)

    def grow(self) -> Meeting | Exhaustion:
        """Raise the duals until an edge is paid for or a moat has spent its prizes."""
        clusters = self._clusters
        while True:
            time, kind, subject = heappop(self._queue)
            if kind == _SPENT:
                if (moat := self._numbered[subject]).number == subject:  # Else it has merged since.
                    clusters.time = time
                    self._set_rate(moat, 0)
                    return Exhaustion(Fraction(time, clusters.unit), subject)
            elif (due := clusters.tight_at(subject)) == time:
                clusters.time = time
                return self._merge(subject)
            elif due is not None and due > time:  # One of its two moats has stopped since.
                heappush(self._queue, (due, _TIGHT, subject))

    def _merge(self, edge: int) -> Meeting:
        clusters, time = self._clusters, self._clusters.time
        one, other = pair = [clusters.of[end] for end in self._problem.ends[edge]]
        numbers, rooted = (one.number, other.number), clusters.of[self._problem.root] in pair
        stopped = None if rooted else next((moat for moat in pair if not moat.rate), None)
        stopped_number = stopped.number if stopped else None
        newly_paid = clusters.edges_out(stopped) if stopped else []
        prize_left = sum(moat.spent_at - time for moat in pair if moat.rate)
        small, large = sorted(pair, key=lambda moat: len(moat.members))
        self._set_rate(small, 0)
        self._set_rate(large, int(not rooted))
        clusters.absorb(large, small)
        small.number = large.number = len(self._numbered)
        self._numbered.append(large)
        if not rooted:
            large.spent_at = time + prize_left
            self._schedule(large, newly_paid)
        return Meeting(Fraction(time, clusters.unit), edge, numbers, stopped_number, large.number, rooted)

    def _set_rate(self, moat: _Moat, rate: int) -> None:
        self.growing += rate - moat.rate
        self._clusters.set_rate(moat, rate)

    def _schedule(self, moat: _Moat, newly_paid: Sequence[int]) -> None:
        """Note when a moat that starts to grow will be spent, and when these edges will be tight."""
        heappush(self._queue, (moat.spent_at, _SPENT, moat.number))
        for edge in newly_paid:
            if (due := self._clusters.tight_at(edge)) is not None:
                heappush(self._queue, (due, _TIGHT, edge))
