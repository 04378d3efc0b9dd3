"""With vertex costs: protect the targets by spiders, within 2 × harmonic(p) times the fractional cost.

Under edge connectivity this is `spider-cover`'s cover. Cut vertices add two rules that its search lacks:
a leg may step onto a cut vertex but not go on from it, and several cores' legs may share an idle side.
"""

from collections.abc import Collection, Iterable, Iterator, Sequence, Set
from dataclasses import dataclass
from fractions import Fraction
from heapq import heappop, heappush
from itertools import product

from ftgs.events import Event
from ftgs.problem import Problem
from ftgs.run import Run
from ftgs.subroutines.shortlist import LENGTH
from ftgs.subroutines.spiders import Leg, Spider
from ftgs.subroutines.target_cover.sides import Chain, find_chains, useful_edges


@dataclass(frozen=True, slots=True)
class SpiderChosen(Event):
    """The first of the ``best`` spiders is bought. A leg's foot is its place in ``chains``."""

    chains: Sequence[Chain]
    best: Sequence[Spider]
    cores_left: int


def cover_by_spiders(problem: Problem, tree: Sequence[int], targets: Collection[int], run: Run) -> set[int]:
    """T and more edges, so that no failure cuts a target off. O(p² m log n) time for p cores.

    This is not in the paper. Its ratio is our claim 6 in ``docs/mathematics/lp-rounding.md``.
    """
    solution = set(tree)
    chains = find_chains(problem, solution, targets)
    while chains:
        run.check()
        best = _cheapest_spiders(problem, solution, chains)
        solution.update(best[0].edges)
        before, chains = chains, find_chains(problem, solution, targets)
        run.emit(SpiderChosen(before, best, len(chains)))
    return solution


@dataclass(frozen=True, slots=True)
class _Path:
    """A leg so far: it cost ``length``, and last went along ``edge`` from where the path ``before`` led."""

    length: int
    edge: int | None = None
    before: "_Path | None" = None
    origin: int = -1  # the end of ``edge`` at which it entered


class _Search:
    """Dijkstra from one core, until it meets an *exit*: a vertex of H that its chain does not account for.

    ``arrived`` has the cheapest path to each vertex that a leg may pass, without that vertex's own cost.
    """

    def __init__(self, problem: Problem, solution: Set[int], chain: Chain, foot: int) -> None:
        self.foot = foot
        self.arrived: dict[int, _Path] = {}
        self._problem, self._solution, self._chain = problem, solution, chain
        self._bought = problem.vertices_of(solution)
        # Among paths of one length, the one with the fewest edges wins.
        self._frontier: list[tuple[int, int, int, int, int]] = []
        self._go_on(chain.core.vertices, _Path(0), 0)
        while True:
            length, edges, vertex, edge, origin = heappop(self._frontier)
            if vertex not in self.arrived:
                path = _Path(length, edge, self.arrived[origin], origin)
                if (onward := self._onward(vertex)) is None:
                    self.exit, self.way_out = vertex, path
                    return
                self._go_on(onward, path, edges)

    def price_of(self, vertex: int) -> int:
        """What a leg pays to pass a vertex."""
        return 0 if vertex in self._bought else self._problem.vertex_cost[vertex]

    def leg(self, path: _Path, end: int, toll: int = 0) -> Leg:
        """The path that leads to ``end``, as a leg that pays ``toll`` more."""
        length, edges = path.length + toll, []
        while path.edge is not None and path.before:
            edges.append(path.edge)
            end, path = path.origin, path.before
        return Leg(self.foot, end, edges[::-1], length)

    def _onward(self, vertex: int) -> Iterable[int] | None:
        """From where a leg may go on once it has stepped onto this vertex. None at an exit."""
        if vertex not in self._bought:
            return [vertex]
        for side, idle_sides in zip(self._chain.sides, self._chain.idle, strict=True):
            if vertex in side.vertices or vertex == side.cut_vertex:
                return side.vertices
            for idle in idle_sides:
                if vertex in idle.vertices:
                    return side.vertices | idle.vertices
        return None

    def _go_on(self, vertices: Iterable[int], path: _Path, edges: int) -> None:
        for vertex in vertices:
            if vertex not in self.arrived:
                self.arrived[vertex] = path
                passed = path.length + self.price_of(vertex)
                for neighbour, edge in useful_edges(self._problem, vertex):
                    if edge not in self._solution and neighbour not in self.arrived:
                        length = passed + self._problem.edge_cost[edge]
                        heappush(self._frontier, (length, edges + 1, neighbour, edge, vertex))


def _cheapest_spiders(problem: Problem, solution: Set[int], chains: Sequence[Chain]) -> list[Spider]:
    """The few spiders of lowest rate, best first.

    One whose legs run into each other costs less than it is rated, and is no better than that which has its
    centre where they meet. So it is left out.
    """
    searches = [_Search(problem, solution, chain, foot) for foot, chain in enumerate(chains)]
    paid = problem.cost_of(solution)
    best: dict[frozenset[int], Spider] = {}
    for spider in sorted(_spiders(problem, solution, searches), key=_rank):
        if problem.cost_of([*solution, *spider.edges]) - paid == spider.cost:
            best.setdefault(frozenset(spider.edges), spider)
        if len(best) == LENGTH:
            break
    return list(best.values())


def _rank(spider: Spider) -> tuple[Fraction, int, int]:
    return spider.rate, -len(spider.legs), len(spider.edges)


def _spiders(problem: Problem, solution: Set[int], searches: Sequence[_Search]) -> Iterator[Spider]:
    """Each core's leg to its exit, each centre's best spider, and each edge's best two legs to its ends."""
    visitors: dict[int, list[_Search]] = {}
    for search in searches:
        leg = search.leg(search.way_out, search.exit)
        yield Spider([leg], leg.edges, leg.length, landing=search.exit)
        for vertex in search.arrived:
            visitors.setdefault(vertex, []).append(search)
    for centre, found in visitors.items():
        found.sort(key=lambda search: search.arrived[centre].length)
        if len(found) > 1:
            yield _spider_at(centre, found)
    for edge, (u, v) in enumerate(problem.ends):
        for one, other in product(visitors.get(u, [])[:2], visitors.get(v, [])[:2]):
            if one is not other and edge not in solution:
                legs = [s.leg(s.arrived[end], end, s.price_of(end)) for s, end in ((one, u), (other, v))]
                cost = legs[0].length + problem.edge_cost[edge] + legs[1].length
                yield Spider(legs, [*(e for e in _edges_of(legs) if e != edge), edge], cost)


def _spider_at(centre: int, nearest_first: Sequence[_Search]) -> Spider:
    """Take two legs, and more while they lower the rate."""
    legs: list[Leg] = []
    cost = nearest_first[0].price_of(centre)
    for search in nearest_first:
        path = search.arrived[centre]
        if len(legs) >= 2 and path.length * len(legs) >= cost:
            break
        legs.append(search.leg(path, centre))
        cost += path.length
    return Spider(legs, _edges_of(legs), cost, centre=centre)


def _edges_of(legs: Iterable[Leg]) -> list[int]:
    return list(dict.fromkeys(edge for leg in legs for edge in leg.edges))
