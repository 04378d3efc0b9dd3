"""Propose new links that give every group its two paths.

A group's *bottlenecks* are the edges, and under vertex connectivity the vertices, that all of its routes use.
By Menger's theorem it is served once there is a way around each. This is a heuristic: the links are cheap,
and need not be the cheapest.
"""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from statistics import median_low
from typing import NamedTuple

from ftgs.gc_pause import collector_paused
from ftgs.model.instance import PROPOSED, Edge, Instance
from ftgs.problem import Problem
from ftgs.remedies.distances import Distances
from ftgs.remedies.groups import too_small
from ftgs.remedies.remedy import NoRemedyError, Progress, Remedy, name_groups, whole_graph
from ftgs.words import count, figure, listing

# Looking for needless links takes a pass over the graph for each link. Beyond this, they are left in.
_MOST_EDGE_VISITS = 500_000


class _Link(NamedTuple):
    start: int
    end: int
    cost: float


@collector_paused()
def add_links(instance: Instance, progress: Progress = lambda _: None) -> Remedy:
    """The instance with proposed edges after its own. Every vertex, edge and group stays."""
    if small := too_small(instance):
        raise NoRemedyError(
            f"The paths must start at two members, and no link can give {name_groups(small)} a second one. "
            "Add one, or allow any endpoints."
        )
    problem, distances = Problem.of(instance), Distances.of(instance)
    links: list[_Link] = []
    while (look := _Round(problem, links, distances)).unserved:
        progress(f"{count(len(links), 'link')} so far, {count(len(look.unserved), 'group')} still cut off")
        links += look.plan()
    if len(links) * len(problem.ends) <= _MOST_EDGE_VISITS:
        links = _without_needless(problem, links)
    ids = [vertex.id for vertex in instance.vertices]
    new = [Edge(ids[link.start], ids[link.end], link.cost, PROPOSED) for link in links]
    linked = replace(instance, edges=(*instance.edges, *new))
    names = [linked.edge_name(edge) for edge in range(len(instance.edges), len(linked.edges))]
    total = figure(sum(link.cost for link in links))
    change = f"Adds {count(len(new), 'proposed link')} for {total}: {listing(names)}."
    return Remedy(
        linked, f"{change} {'Prices go by distance.' if distances else _on_backups(problem, links)}"
    )


def _on_backups(problem: Problem, links: Sequence[_Link]) -> str:
    routed = whole_graph(problem).gates
    otherwise = "" if all(link.start in routed for link in links) else ", or else a typical edge"
    return f"A link is priced like the edge that it backs up{otherwise}."


def _with_links(problem: Problem, links: Sequence[_Link]) -> Problem:
    return replace(problem, ends=[*problem.ends, *(link[:2] for link in links)])


def _without_needless(problem: Problem, links: list[_Link]) -> list[_Link]:
    """Drop each link that the others can do without, the dearest first."""
    for link in sorted(links, key=lambda link: -link.cost):
        others = list(links)
        others.remove(link)
        if not any(whole_graph(_with_links(problem, others)).failures()):
            links = others
    return links


@dataclass(frozen=True)
class _Need:
    """A way from some ``starts`` around all the ``bottlenecks``, to a vertex that is not behind the ``gate``.

    Bottlenecks are numbered as in `Dominators`, and the gate is the last. Starts without a route have none.
    """

    starts: Sequence[int]
    bottlenecks: Sequence[int]
    gate: int | None


class _Round:
    """One look at the graph, which serves the worst-off group behind each gate.

    Each search stays behind its gate, so a round takes almost linear time.
    """

    def __init__(self, problem: Problem, links: Sequence[_Link], distances: Distances | None) -> None:
        self.problem, self.distances = _with_links(problem, links), distances
        self.costs = [*(edge.cost for edge in problem.instance.edges), *(link.cost for link in links)]
        self.typical_cost = median_low(self.costs or [1])
        self.tree = whole_graph(self.problem)
        self.unserved = [problem.groups[failure.group] for failure in self.tree.failures()]

    def plan(self) -> list[_Link]:
        """Some new links for the unserved groups."""
        gates = self.tree.gates
        if self.distances:
            self.distances.tree.paint(gates)
        links: list[_Link] = []
        changed: set[int | None] = set()  # where the tree is out of date: gates, and newly routed vertices
        sources = [(self._routed(members), members) for members in self.unserved]
        sources.sort(key=lambda source: -self.tree.count_common(source[0]) if source[0] else 0)
        for routed, members in sources:
            unrouted = [member for member in members if member not in gates]
            if changed.isdisjoint([gates[routed[0]]] if routed else unrouted):
                gate = next((gates[member] for member in routed or members if member in gates), None)
                need = self._need(routed) if routed else _Need(unrouted, [], gate)
                new = [self._shortest(need, self.distances)] if self.distances else list(self._backups(need))
                changed.update([gate] if routed else self._search(unrouted, set(), gate))
                changed.update(gates[link.end] for link in new)
                links += new
        return links

    def _routed(self, members: Sequence[int]) -> list[int]:
        """The members whose routes need a second way, or none if too few have a route at all."""
        endpoints, routed = self.problem.variant.endpoints, self.tree.routed(members)
        if len(routed) < (2 if endpoints == "distinct" else 1):
            return []
        return [min(routed, key=lambda m: self.tree.count_common([m]))] if endpoints == "single" else routed

    def _need(self, routed: Sequence[int]) -> _Need:
        variant, gates = self.problem.variant, self.tree.gates
        bottlenecks = self.tree.common(routed)
        if variant.connectivity == "edge":
            bottlenecks = [node for node in bottlenecks if node >= self.problem.size]
        elif len(routed) == 1:
            bottlenecks.remove(routed[0])  # both paths may start there
        starts = [member for member in routed if member not in bottlenecks]
        return _Need(starts, bottlenecks, gates[routed[0]])

    def _shortest(self, need: _Need, distances: Distances) -> _Link:
        """A link around the last bottleneck, and around those before it where that beats doubling them."""
        problem, gate = self.problem, -1 if need.gate is None else need.gate
        starts, avoided, doubling = need.starts, set(need.bottlenecks), 0.0
        best, least = None, math.inf
        for node in need.bottlenecks or [problem.root]:
            stretch = list(self._search(starts, avoided, need.gate))  # what lies just before this bottleneck
            if pair := distances.closest(stretch, gate, least - doubling):
                link = _Link(*pair, distances.price(*pair))
                if doubling + link.cost < least:
                    best, least = link, doubling + link.cost
            avoided.update(stretch)
            if (edge := node - problem.size) >= 0:
                starts = [end for end in problem.ends[edge] if end not in avoided]
                doubling += self.costs[edge]
            else:
                starts = [node]
            if doubling >= least:
                break
        assert best, "the root is behind no gate"
        return best

    def _backups(self, need: _Need) -> Iterator[_Link]:
        """A link around each bottleneck, at the cost of the edge that leads across it or into it."""
        problem = self.problem
        if not need.bottlenecks:
            yield _Link(need.starts[0], problem.root, self.typical_cost)
            return
        way_in, bottlenecks = self._search(need.starts, set(), need.gate), set(need.bottlenecks)
        vertex = onward = next(reversed(way_in))
        while (edge := way_in[vertex]) is not None:
            before = problem.other_end(edge, vertex)
            if vertex in bottlenecks:
                yield _Link(before, onward, self.costs[edge])
            elif problem.size + edge in bottlenecks and before not in bottlenecks:
                yield _Link(before, vertex, self.costs[edge])
            vertex, onward = before, vertex

    def _search(self, starts: Sequence[int], avoided: set[int], gate: int | None) -> dict[int, int | None]:
        """Breadth first: the edge by which each vertex is reached. It ends at the first past the gate."""
        problem, gates = self.problem, self.tree.gates
        way_in: dict[int, int | None] = dict.fromkeys(starts)
        queue = list(starts)
        for vertex in queue:
            for other, edge in problem.adjacent[vertex]:
                if other not in way_in and other not in avoided and problem.size + edge not in avoided:
                    way_in[other] = edge
                    if gates.get(other, gate) != gate:
                        return way_in
                    queue.append(other)
        return way_in
