import random
from dataclasses import replace

import numpy as np
import pytest

import ftgs
from ftgs import Variant
from ftgs.algorithms import exact
from ftgs.algorithms.exact.model import Model
from ftgs.algorithms.exact.record import Record
from ftgs.algorithms.exact.relaxation import Relaxation
from ftgs.events import BoundProven
from ftgs.generators import generate
from ftgs.problem import Problem
from ftgs.run import Run
from tests.benchmarks.plain_flow import plain_flow_optimum
from tests.support.cases import ALL_VARIANTS, assert_honest, assert_sound, cases, random_instance
from tests.support.optima import both_ways, minimal_solutions, repriced

PRICES = {
    "fractional": lambda rng: rng.choice([0.1, 0.2, 0.3, 1 / 3, 2 / 3, rng.random()]),
    "tiny": lambda rng: rng.randint(1, 9) * 1e-300,
    "huge": lambda rng: rng.randint(1, 9) * 1e99,
    "nearly equal": lambda rng: 10**20 + rng.randint(0, 3),
    "two scales": lambda rng: rng.randint(0, 4) * rng.choice([1e-9, 1e12]),
    "every scale": lambda rng: rng.random() * 10.0 ** rng.randint(-200, 90),
}


@pytest.fixture
def no_search(monkeypatch):
    """Without local search to find the optimum first, a bound that is too high shows as a wrong answer."""
    monkeypatch.setattr(Record, "search", lambda *_: None)


def assert_proves(problem, optimum):
    """In whole units, where no difference is too small to see."""
    events = []
    answer = exact.solve(problem, Run(emit=events.append))
    assert problem.cost_of(answer.edges) == answer.lower_bound == optimum
    assert max(event.bound for event in events if isinstance(event, BoundProven)) == optimum


@pytest.mark.parametrize("size", ["tiny", "medium"])
def test_it_finds_every_known_optimum_and_every_infeasible_case(size):
    for case in cases(size):
        result = case.solve("exact", trace=True)
        assert_sound(case, result)
        assert_honest(result)
        assert case.optimum is None or (result.status, result.guarantee) == ("optimal", 1), case


@pytest.mark.parametrize("directed", [False, True])
@pytest.mark.parametrize("variant", [v for v in ALL_VARIANTS if v.costs == "both"], ids=str)
def test_it_equals_brute_force_whatever_the_size_of_the_costs(variant, directed, no_search):
    rng = random.Random(str(variant))
    drawn = (
        replace(random_instance(s, 6 - directed, 10, 2, 2, directed), variant=variant) for s in range(999)
    )
    instance, solutions = next((i, found) for i in drawn if len(found := minimal_solutions(i)) > 3)
    for price in PRICES.values():
        for costs in ("edge", "vertex", "both"):
            priced = repriced(instance, lambda _, price=price: price(rng))
            problem = Problem.of(priced, replace(variant, costs=costs))
            assert_proves(problem, min(map(problem.cost_of, solutions)))


@pytest.mark.parametrize("variant", ALL_VARIANTS, ids=str)
def test_it_equals_the_plain_flow_model_which_ran_first_in_the_same_process(variant, no_search):
    instance = generate("planar", 14, groups=3, group_size=3, seed=ALL_VARIANTS.index(variant))
    for problem in (Problem.of(instance, variant), Problem.of(both_ways(instance), variant)):
        assert_proves(problem, plain_flow_optimum(problem))


def test_a_difference_of_one_counts_beside_costs_that_no_float_tells_apart(no_search):
    instance = generate("grid", 20, groups=4, seed=3)
    modest = Problem.of(repriced(instance, lambda cost: 1000 + cost))
    edges, rest = divmod(plain_flow_optimum(modest), 1000)
    assert_proves(Problem.of(repriced(instance, lambda cost: 10**10 + cost)), edges * 10**10 + rest)
    spur = ftgs.Edge("spur", "0", 10**40)
    forced = replace(
        modest.instance,
        vertices=[*instance.vertices, ftgs.Vertex("spur")],
        edges=[*modest.instance.edges, spur, spur],
        groups={**instance.groups, "Far": ("spur",)},
        variant=Variant(endpoints="any"),
    )
    anywhere = plain_flow_optimum(replace(modest, variant=forced.variant))
    assert_proves(Problem.of(forced), 2 * 10**40 + anywhere)


@pytest.mark.parametrize("size", [1e-3, 1, 1e3, 1e30, float("nan")])
def test_wrong_duals_from_the_solver_cannot_make_a_bound_untrue(size, monkeypatch):
    case, rng = cases("medium")[0], np.random.default_rng(0)
    model = Model(Problem.of(case.instance, case.variant), Run())
    prove = Relaxation._prove

    def misled(self, prices, duals, limits):
        return prove(self, prices, duals * (1 + size * rng.normal(size=len(duals))), limits)

    honest = Relaxation(model, Run()).solve(model.limits(), 2 * case.optimum).bound
    monkeypatch.setattr(Relaxation, "_prove", misled)
    assert Relaxation(model, Run()).solve(model.limits(), 2 * case.optimum).bound <= honest <= case.optimum


def test_at_its_time_limit_it_has_an_answer_and_a_bound_and_claims_no_more():
    case = cases("medium")[18]
    result = case.solve("exact", time_limit=0)
    assert_sound(case, result)
    assert (result.status, result.guarantee) == ("feasible", None) and result.lower_bound > 0


def test_it_prints_nothing(capfd):
    cases("medium")[0].solve("exact")
    assert capfd.readouterr() == ("", "")
