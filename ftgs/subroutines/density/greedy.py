"""Density by trying one helper at a time. It is fast, and has no proven ratio."""

from bisect import insort
from collections.abc import Sequence
from dataclasses import dataclass, replace
from fractions import Fraction

from ftgs.events import Event
from ftgs.gc_pause import collector_paused
from ftgs.run import Run
from ftgs.subroutines.density.detours import Detour, detour_through
from ftgs.subroutines.density.request import DensityRequest, Offer, Purchase
from ftgs.subroutines.density.screening import Floor, Screen
from ftgs.subroutines.flows import Router
from ftgs.subroutines.shortlist import LENGTH, shortlist

_SEARCHES_PER_PASS = 6  # a `Screen` takes about as long as so many searches of the whole graph
_FEWEST_SCREENED = 2 * LENGTH


@dataclass(frozen=True, slots=True)
class OffersCompared(Event):
    """The ``best`` of the offers that ``tried`` flows gave, least density first."""

    best: Sequence[Offer]
    tried: int


def greedy(request: DensityRequest, run: Run) -> Purchase:
    """Find each helper's cheapest two paths, and take those that cost least for all that they 2-connect."""
    compared = compare_offers(request, run)
    run.emit(compared)
    return Purchase(compared.best[0], is_minimal=True)


@collector_paused()
def compare_offers(request: DensityRequest, run: Run) -> OffersCompared:
    """Rate one offer for each helper. Those that cannot make the shortlist are never worked out."""
    # Helpers behind the same blocker need the same edges.
    helpers = {request.blockers.lowest[helper]: helper for helper in request.profits}.values()
    survey = _Survey(request, list(helpers), run)
    offers: dict[int, Offer] = {}
    by_way: dict[int | None, Offer] = {}
    densities: list[Fraction] = []  # of the different offers so far, rising
    for helper in sorted(helpers, key=lambda helper: survey.floors[helper].density):
        floor, way = survey.floors[helper]
        if len(densities) >= LENGTH and floor > densities[LENGTH - 1]:
            break
        if way is None or way not in by_way:
            by_way[way] = _offer(request, helper, survey.detour(helper), run)
        if by_way[way] not in offers.values():
            insort(densities, by_way[way].density)
        offers[helper] = by_way[way]
    different = {tuple(offers[helper].edges): offers[helper] for helper in helpers if helper in offers}
    richest_first = sorted(different.values(), key=lambda offer: -offer.profit)
    return OffersCompared(shortlist(richest_first, lambda offer: offer.density), len(helpers))


class _Survey:
    """A lower bound on each helper's density: by a search each, or by one `Screen` once that is quicker."""

    def __init__(self, request: DensityRequest, helpers: Sequence[int], run: Run) -> None:
        self._blockers = request.blockers
        self._detours: dict[int, Detour] = {}
        self.floors: dict[int, Floor] = {}
        size, before = request.problem.size, request.detours.vertices_searched
        for place, helper in enumerate(helpers):
            run.check()
            searched, left = request.detours.vertices_searched - before, len(helpers) - place
            # At the pace so far, would the helpers that are left take longer than a pass?
            if (
                searched > size
                and left > _FEWEST_SCREENED
                and searched * left > place * _SEARCHES_PER_PASS * size
            ):
                self._screen = Screen(request.blockers, request.profit_behind, helpers[place:])
                self.floors |= {helper: self._screen.floor(helper) for helper in helpers[place:]}
                break
            detour = self._detours[helper] = request.detours.of(helper, request.blockers)
            self.floors[helper] = Floor(Fraction(detour.cost, request.profit_above(detour.ends)))

    def detour(self, helper: int) -> Detour:
        """The helper's detour: from its own search, or else along the ways that the pass has found."""
        if helper in self._detours:
            return self._detours[helper]
        return detour_through(self._screen.vertices_towards(helper), helper, self._blockers)


def _offer(request: DensityRequest, helper: int, detour: Detour, run: Run) -> Offer:
    """The helper's cheapest two paths. A min-cost flow chooses among those that tie."""
    run.check()
    problem, edges = request.problem, detour.edges
    if detour.may_tie:
        alone = replace(problem, variant=problem.variant.overridden(endpoints="single"))
        router = Router(alone, run.check, within=[*request.blockers.edges, *edges])
        router.buy(request.blockers.edges)
        paths = router.serve([helper])
        assert paths, "a detour 2-connects its helper"
        edges = sorted(set(paths.edges) - request.blockers.edges)
    passed = request.blockers.above(problem.vertices_of(edges))
    helpers = [helper for helper in request.profits if request.blockers.lowest[helper] in passed]
    return Offer(edges, detour.cost, helpers, sum(request.profits[helper] for helper in helpers))
