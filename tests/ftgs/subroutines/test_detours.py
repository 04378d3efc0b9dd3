"""The short cuts of the greedy density routine and of twin-pairs' bracket, against one flow for each."""

from dataclasses import replace

import pytest

import ftgs
from ftgs import Variant
from ftgs.problem import Problem
from ftgs.run import Run
from ftgs.subroutines.density import SLOT
from ftgs.subroutines.density.detours import detour_through
from ftgs.subroutines.density.greedy import compare_offers
from ftgs.subroutines.density.screening import Screen
from ftgs.subroutines.flows import Router, flow_ratio
from ftgs.subroutines.shortlist import shortlist
from tests.support.cases import random_instance

each_variant = pytest.mark.parametrize(
    "variant",
    [Variant(c, costs) for c in ("edge", "vertex") for costs in ("edge", "vertex", "both")],
    ids=str,
)
SEEDS = range(12)


def graph(seed):
    """Sparse, so that T is deep, and with many ties for two seeds in three."""
    drawn = random_instance(seed, 60, 110, groups=14, size=2 + seed % 2, top_cost=(1, 3, 40)[seed % 3])
    served = ftgs.verify(drawn, connectivity="vertex").paths
    return replace(drawn, groups={name: drawn.groups[name] for name in served} or drawn.groups)


def offers_by_flows(request):
    problem = request.problem
    router = Router(replace(problem, variant=problem.variant.overridden(endpoints="single")))
    router.buy(request.blockers.edges)
    helpers = {request.blockers.lowest[helper]: helper for helper in request.profits}.values()
    return {helper: request.offer(router.serve([helper]).edges) for helper in helpers}


@each_variant
def test_kept_detours_give_the_offers_of_flows_and_no_floor_is_above_one(variant, monkeypatch):
    greedy, exact_floors = SLOT.routines["greedy"], []

    def compared(request, run):
        offers = offers_by_flows(request)
        richest_first = sorted({tuple(o.edges): o for o in offers.values()}.values(), key=lambda o: -o.profit)
        assert compare_offers(request, Run()).best == shortlist(richest_first, lambda offer: offer.density)
        by_way, screen = {}, Screen(request.blockers, request.profit_behind, offers)
        for helper in offers:
            floor, way = screen.floor(helper)
            traced = detour_through(screen.vertices_towards(helper), helper, request.blockers)
            assert set(offers[helper].edges) <= set(traced.edges)
            assert traced.may_tie or traced.edges == offers[helper].edges
            assert floor <= offers[helper].density
            assert way is None or by_way.setdefault(way, offers[helper]) == offers[helper]
            exact_floors.append(floor == offers[helper].density)
        return greedy.call(request, run)

    monkeypatch.setitem(SLOT.routines, "greedy", replace(greedy, call=compared))
    for seed in SEEDS:
        options = {"connectivity": variant.connectivity, "costs": variant.costs}
        ftgs.solve(graph(seed), "twin-pairs", density="greedy", p_steiner="greedy", **options)
    assert sum(exact_floors) > max(30, len(exact_floors) / 2)


@each_variant
def test_one_pass_gives_the_cost_of_every_groups_flow(variant):
    for seed in SEEDS:
        problem = Problem.of(graph(seed), variant)
        router = Router(problem)
        router.buy(range(seed))
        if all(flows := [router.serve(members) for members in problem.groups]):
            for paths, cost in zip(flows, router.flow_costs(problem.groups), strict=True):
                assert paths.cost <= cost <= flow_ratio(problem) * paths.cost, seed
