from dataclasses import replace
from random import Random

import pytest

import ftgs
from explorer.live.optimum import optimum
from ftgs.problem import Problem
from ftgs.run import Options, Run
from tests.support.cases import ALL_VARIANTS, cases, random_instance


def cost(instance, variant=None, run=None):
    found = optimum(Problem.of(instance, variant), run or Run())
    return found and found.cost


def test_it_finds_known_optima_under_every_variant():
    chosen = Random(0).sample(cases("tiny"), 90)
    assert {case.variant for case in chosen} == set(ALL_VARIANTS)
    assert [cost(case.instance, case.variant) for case in chosen] == [case.optimum for case in chosen]


@pytest.mark.parametrize("variant", ALL_VARIANTS[::2], ids=str)
def test_it_agrees_with_exact_on_arcs(variant):
    instance = replace(random_instance(3, edges=30, directed=True), variant=variant)
    assert cost(instance) == ftgs.solve(instance, "exact").cost is not None


def test_it_claims_nothing_when_it_is_stopped_or_costs_are_beyond_floating_point():
    instance = random_instance(1, edges=20)
    assert cost(instance) is not None
    assert cost(instance, run=Run(Options(time_limit=0))) is None
    assert cost(replace(instance, edges=[replace(e, cost=e.cost + 10**9) for e in instance.edges])) is None
