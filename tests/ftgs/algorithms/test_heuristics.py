import random
from dataclasses import replace

import pytest

import ftgs
from ftgs.algorithms.local_search.needed import Needs
from ftgs.algorithms.local_search.subgraph import Subgraph
from ftgs.generators import generate
from ftgs.problem import Problem
from tests.support.cases import ALL_VARIANTS, assert_sound, cases, random_instance, sketch

SHAPES = [variant for variant in ALL_VARIANTS if variant.costs == "edge"]


def drawn(variant, directed):
    for seed in range(40):
        instance = random_instance(seed, 9, 24 if directed else 14, 2, 1 + seed % 4, directed)
        yield Problem.of(replace(instance, variant=variant))


def test_path_greedy_keeps_its_guarantee_and_its_bound_on_every_case():
    for case in cases("tiny", "medium"):
        assert_sound(case, case.solve("path-greedy"))


def test_path_greedy_serves_the_dearest_group_first_and_reuses_its_edges():
    ring = sketch("r-a:2 a-b:2 b-c:2 c-d:2 d-r:2 a-d:9", {"Near": "a d", "Far": "b c"})
    result = ftgs.solve(ring, "path-greedy")
    assert (result.cost, result.lower_bound, result.status) == (8, 8, "optimal")


def test_local_search_is_sound_and_never_dearer_than_its_start():
    for case in cases("tiny")[::7]:
        result = case.solve("local-search")
        assert_sound(case, result)
        assert case.optimum is None or result.cost <= case.solve("path-greedy").cost


def test_local_search_mends_a_ring_that_path_greedy_misses():
    case = cases("medium")[4]
    assert case.solve("path-greedy").cost > 1.1 * case.optimum
    assert case.solve("local-search").cost <= 1.015 * case.optimum


def test_local_search_repeats_with_its_seed_and_takes_another_way_with_another():
    instance = generate("planar", 14, groups=4)
    one, again, other = (ftgs.solve(instance, "local-search", seed=s, trace=True) for s in (1, 1, 2))
    assert one.trace.events == again.trace.events != other.trace.events


@pytest.mark.parametrize("directed", [False, True])
@pytest.mark.parametrize("variant", SHAPES, ids=str)
def test_a_subgraph_agrees_with_the_verifier_on_which_groups_it_serves(variant, directed):
    rng = random.Random(0)
    for problem in drawn(variant, directed):
        edges = [edge for edge in range(len(problem.ends)) if rng.random() < 0.85]
        names = list(problem.instance.groups)
        unserved = {names[group] for group in Subgraph(problem, edges).unserved()}
        assert unserved == set(ftgs.verify(problem.instance, edges).cuts)


@pytest.mark.parametrize("directed", [False, True])
@pytest.mark.parametrize("variant", SHAPES, ids=str)
def test_no_spare_chain_is_ruled_out_and_under_edge_connectivity_every_needed_one_is(variant, directed):
    ruled_out = 0
    for problem in drawn(variant, directed):
        part = Subgraph(problem, range(len(problem.ends)))
        while not list(part.unserved()):
            chains = part.chains(problem.terminals)
            spare = [c for c in chains if not list(Subgraph(problem, part.edges.difference(c)).unserved())]
            left = Needs(problem).maybe_spare(part, chains)
            assert all(chain in left for chain in spare)
            assert left == spare or directed or variant.connectivity == "vertex"
            ruled_out += len(chains) - len(left)
            if not spare:
                break
            part.remove(spare[len(spare) // 2])
    assert ruled_out
