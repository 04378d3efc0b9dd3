"""The spiders of lowest cost per foot, for Klein–Ravi's trees and for spider-cover's cores.

A spider is a set of disjoint paths, its *legs*, that meet in one place. Each leg starts in another *foot*:
one of Klein–Ravi's trees, or a core of the paper's uncrossable family. Its *rate* is its cost ÷ its feet.
"""

from collections.abc import Iterator, Mapping, Sequence, Set
from dataclasses import dataclass, field
from fractions import Fraction
from heapq import heappop, heappush
from itertools import count, starmap
from math import inf
from typing import NamedTuple

from ftgs.problem import Problem
from ftgs.subroutines.shortlist import LENGTH


@dataclass(frozen=True, slots=True)
class Leg:
    """A path from ``start``, in foot number ``foot``. Its ``edges`` and ``length`` omit what is bought."""

    foot: int
    start: int
    edges: Sequence[int]
    length: int


@dataclass(frozen=True, slots=True)
class Spider:
    """Disjoint legs, and the new ``edges`` and ``cost`` of buying them together.

    The legs meet at the unbought vertex ``centre``. Without one, two legs meet on an edge between
    bought vertices, or a single leg escapes to the bought vertex ``landing``.
    """

    legs: Sequence[Leg]
    edges: Sequence[int]
    cost: int
    centre: int | None = None
    landing: int | None = None

    @property
    def rate(self) -> Fraction:
        """The cost for each foot."""
        return Fraction(self.cost, len(self.legs))


@dataclass(frozen=True, slots=True)
class Terrain:
    """Where legs may go. A leg starts anywhere in its foot, and keeps to unbought vertices and its own.

    ``owner`` gives every bought vertex the number of a foot, or None. A leg may not leave a vertex along
    the edge that ``barred`` gives it. With ``escapes``, one leg to a vertex not its own is a spider too.
    """

    feet: Mapping[int, Sequence[int]]
    owner: Mapping[int, int | None]
    bought: Set[int]
    barred: Mapping[int, int] = field(default_factory=dict)
    escapes: bool = False


_CENTRE, _EDGE, _ESCAPE = range(3)

_Site = tuple[int, int]
"""Where a spider's legs end: (_CENTRE, a vertex), (_EDGE, an edge between two feet), or for a single leg
(_ESCAPE, its search's serial number). Only the best spider at each site is kept."""

_Rank = tuple[int, int, float]
"""Orders spiders by rate, without fractions: ⌊2 × rate⌋, which is compared with the search radius; then
⌊n² × rate⌋, which differs for any two rates; then, for a free spider, the most new edges on one leg."""


class _Visit(NamedTuple):
    """Dijkstra's label for a vertex: the path to it ends in ``via``, and ``before`` were settled earlier."""

    length: int
    new_edges: int
    before: int
    via: int


@dataclass(slots=True, eq=False)
class _Reach:
    """One foot's Dijkstra search so far.

    ``visits`` are the settled vertices, and ``waiting`` the best heap entry of each other one. ``exit`` is
    the nearest bought vertex that the foot does not own. The ``sites`` are void once this search is dropped.
    """

    foot: int
    visits: dict[int, _Visit] = field(default_factory=dict)
    waiting: dict[int, tuple[int, int, int, int, int]] = field(default_factory=dict)
    sites: list[_Site] = field(default_factory=list)
    exit: int | None = None


_Tip = tuple[_Reach, int]
"""A leg's far end: a search and a vertex that it has settled. Following ``via`` back gives the leg."""


class SpiderSearch:
    """One Dijkstra search from each foot, all on one heap, so that they stop at a common radius.

    A spider with a leg of length d costs at least d/2 per foot, or is no better than without that leg.
    So once the radius passes twice a site's rate, no later site can match it. After a purchase,
    a search is kept unless its foot has changed, or it has settled an end of a newly bought edge.
    """

    def __init__(self, problem: Problem) -> None:
        self._problem = problem
        self._terrain = Terrain({}, {}, set())
        self._serials = count()
        self._serial_of: dict[tuple[frozenset[int], frozenset[int]], int] = {}  # by starts and owned vertices
        self._reaches: dict[int, _Reach] = {}  # by serial number
        self._of_foot: dict[int, _Reach] = {}
        self._visitors: dict[int, dict[_Reach, _Visit]] = {}
        # Length, new edges, serial number, vertex and edge. Of equally long paths, the fewest new edges win.
        self._frontier: list[tuple[int, int, int, int, int]] = []
        self._ranks: dict[_Site, _Rank] = {}
        self._ranking: list[tuple[_Rank, _Site]] = []  # a heap; entries unlike _ranks are skipped
        self._steps = problem.size**2  # two rates with at most n feet differ by 1/n² or more

    def cheapest(self, terrain: Terrain) -> list[Spider]:
        """The few spiders of lowest rate, best first, and all that tie with the best unless it is free.

        Each centre and each escaping foot is listed once, with its best spider. The ``terrain`` must
        be a new object, and may not have lost a bought vertex since the last call.
        """
        self._move_to(terrain)
        best: dict[frozenset[int], Spider] = {}
        taken: list[_Site] = []
        lowest = None
        for rank, spiders in self._by_rank(taken):
            for spider in spiders:
                lowest = lowest or rank
                if len(best) < LENGTH or (rank == lowest and spider.cost):
                    best.setdefault(frozenset(spider.edges), spider)
                else:
                    break
            if len(best) >= LENGTH:  # All that tie with the best have its rank, unless it is free.
                break
        for site in taken:
            heappush(self._ranking, (self._ranks[site], site))
        return list(best.values())

    def _move_to(self, terrain: Terrain) -> None:
        """Keep the searches that the change leaves valid, and start the others afresh."""
        old, self._terrain = self._terrain, terrain
        changed = {end for edge in terrain.bought ^ old.bought for end in self._problem.ends[edge]}
        changed.update(terrain.owner.keys() - old.owner.keys())
        changed.update(vertex for vertex, _ in terrain.barred.items() ^ old.barred.items())
        disturbed = {reach for vertex in changed for reach in self._visitors.get(vertex, ())}
        owned: dict[int | None, list[int]] = {foot: [] for foot in (None, *terrain.feet)}
        for vertex, owner in terrain.owner.items():
            owned[owner].append(vertex)
        former, self._serial_of, self._of_foot = self._serial_of, {}, {}
        for foot, starts in terrain.feet.items():
            ground = (frozenset(starts), frozenset(owned[foot]))
            is_intact = ground in former and self._reaches[former[ground]] not in disturbed
            serial = self._serial_of[ground] = former.pop(ground) if is_intact else self._start(foot, starts)
            self._of_foot[foot] = self._reaches[serial]
            self._of_foot[foot].foot = foot
        self._forget([self._reaches.pop(serial) for serial in former.values()])

    def _start(self, foot: int, starts: Sequence[int]) -> int:
        serial = next(self._serials)
        reach = self._reaches[serial] = _Reach(foot)
        for vertex in starts:
            reach.waiting[vertex] = (0, 0, serial, vertex, -1)
            heappush(self._frontier, reach.waiting[vertex])
        return serial

    def _forget(self, reaches: Sequence[_Reach]) -> None:
        """Drop these searches, and rate each centre that they had reached again without them."""
        for reach in reaches:
            for vertex in reach.visits:
                del self._visitors[vertex][reach]
            for site in reach.sites:
                self._ranks.pop(site, None)
        for vertex in set[int]().union(*(reach.visits for reach in reaches)):
            if self._ranks.pop((_CENTRE, vertex), None) and len(self._visitors[vertex]) > 1:
                self._rate_centre(vertex)

    def _by_rank(self, taken: list[_Site]) -> Iterator[tuple[_Rank, Iterator[Spider]]]:
        """Every spider, by rising rate. Sites popped off the heap go to ``taken``, to be pushed back."""
        ranking = self._ranking
        while self._search_past_the_best():
            rank, tied = ranking[0][0], set()
            while ranking and ranking[0][0] == rank:
                if self._ranks.get(site := heappop(ranking)[1]) == rank:
                    tied.add(site)
            taken += tied
            # Ties go to the spider whose longest leg is shortest. That order is the same whether a
            # search was kept from an earlier round or is new, so keeping searches changes no answer.
            found = [(site, self._tips(site)) for site in tied]
            if len(found) > 1:
                found.sort(key=lambda pair: (_moment(pair[1][-1]), pair[0]))
            yield rank, filter(None, starmap(self._traced, found))

    def _search_past_the_best(self) -> bool:
        """Search on until nothing can tie with the first site of the ranking. False if there is no site."""
        frontier, ranking = self._frontier, self._ranking
        while frontier:
            if ranking:
                twice_the_rate, _, new_edges = ranking[0][0]
                if (twice_the_rate, new_edges) < frontier[0][:2]:
                    break
            length, new_edges, serial, vertex, via = heappop(frontier)
            if (reach := self._reaches.get(serial)) and vertex not in reach.visits:
                self._visit(serial, reach, vertex, _Visit(length, new_edges, len(reach.visits), via))
        return bool(ranking)

    def _visit(self, serial: int, reach: _Reach, vertex: int, visit: _Visit) -> None:
        problem, terrain, foot = self._problem, self._terrain, reach.foot
        owner, bought, edge_cost = terrain.owner, terrain.bought, problem.edge_cost
        length, new_edges, _, _ = reach.visits[vertex] = visit
        visitors = self._visitors.setdefault(vertex, {})
        visitors[reach] = visit
        if not (is_bought := vertex in owner):
            if len(visitors) > 1:
                self._rate_centre(vertex)
            length += problem.vertex_cost[vertex]
        elif owner[vertex] != foot:
            if terrain.escapes and reach.exit is None:
                reach.exit = vertex
                self._rate((_ESCAPE, serial), length, [visit], reach)
            return
        visits, waiting = reach.visits, reach.waiting
        for neighbour, edge in problem.adjacent[vertex]:
            if is_bought and edge in bought:
                if edge == terrain.barred.get(vertex):
                    continue
                entry = (length, new_edges, serial, neighbour, edge)
            else:
                if (other := owner.get(neighbour, foot)) != foot:
                    if is_bought and other is not None:
                        self._rate_edge(edge, reach, visit, self._of_foot[other], neighbour)
                    if not terrain.escapes:
                        continue
                entry = (length + edge_cost[edge], new_edges + 1, serial, neighbour, edge)
            if neighbour not in visits and (neighbour not in waiting or entry < waiting[neighbour]):
                waiting[neighbour] = entry
                heappush(self._frontier, entry)

    def _rate_edge(self, edge: int, reach: _Reach, visit: _Visit, other: _Reach, its_end: int) -> None:
        if met := other.visits.get(its_end):
            cost = met.length + self._problem.edge_cost[edge] + visit.length
            self._rate((_EDGE, edge), cost, [met, visit], reach, other)

    def _rate_centre(self, centre: int) -> None:
        if centre not in self._terrain.owner:
            nearest_first = sorted(self._visitors[centre].values())
            cost, legs = self._best_at(centre, nearest_first)
            self._rate((_CENTRE, centre), cost, nearest_first[:legs])

    def _best_at(self, centre: int, nearest_first: Sequence[_Visit]) -> tuple[int, int]:
        """The cost and the number of legs. Each further foot lowers the rate, until one fails to."""
        cost, legs = self._problem.vertex_cost[centre], 0
        for visit in nearest_first:
            if legs >= 2 and visit.length * legs >= cost:
                break
            cost, legs = cost + visit.length, legs + 1
        return cost, legs

    def _rate(self, site: _Site, cost: int, legs: Sequence[_Visit], *finders: _Reach) -> None:
        new_edges = inf if cost else max(visit.new_edges for visit in legs)
        rank = (2 * cost // len(legs), cost * self._steps // len(legs), new_edges)
        if self._ranks.get(site) != rank:
            self._ranks[site] = rank
            heappush(self._ranking, (rank, site))
        for reach in finders:
            reach.sites.append(site)

    def _tips(self, site: _Site) -> list[_Tip]:
        kind, place = site
        if kind == _ESCAPE:
            reach = self._reaches[place]
            assert reach.exit is not None
            return [(reach, reach.exit)]
        if kind == _EDGE:
            owner = self._terrain.owner
            ends = [
                (self._of_foot[f], end) for end in self._problem.ends[place] if (f := owner[end]) is not None
            ]
            return sorted(ends, key=_moment)
        tips = sorted(((reach, place) for reach in self._visitors[place]), key=_moment)
        return tips[: self._best_at(place, [reach.visits[place] for reach, _ in tips])[1]]

    def _traced(self, site: _Site, tips: Sequence[_Tip]) -> Spider | None:
        """The site's spider, unless its legs run into each other.

        Legs that meet early make a spider at that point which is at least as good.
        """
        problem, bought, legs, passed = self._problem, self._terrain.bought, [], set()
        edges: list[int] = []
        length = 0
        for reach, tip in tips:
            vertex, new = tip, []
            while (via := reach.visits[vertex].via) >= 0:
                if via not in bought:
                    new.append(via)
                vertex = problem.other_end(via, vertex)
                if vertex in passed:
                    return None
                passed.add(vertex)
            new.reverse()
            legs.append(leg := Leg(reach.foot, vertex, new, reach.visits[tip].length))
            edges, length = edges + new, length + leg.length
        kind, place = site
        if kind == _EDGE:
            return Spider(legs, [*edges, place], length + problem.edge_cost[place])
        if kind == _ESCAPE:
            return Spider(legs, edges, length, landing=tips[0][1])
        return Spider(legs, edges, length + problem.vertex_cost[place], centre=place)


def _moment(tip: _Tip) -> tuple[int, int, int, int]:
    """The order in which new searches on one heap would settle vertices: by length, then by foot."""
    reach, vertex = tip
    length, new_edges, before, _ = reach.visits[vertex]
    return length, new_edges, reach.foot, before
