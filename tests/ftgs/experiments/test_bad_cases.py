from dataclasses import replace

import pytest

import ftgs
from ftgs import Edge, Variant
from ftgs.experiments.bad_cases import Search
from ftgs.generators import generate
from ftgs.run import Options
from tests.support.optima import minimal_solutions
from tests.support.plugins import CRASHING, forgetting_plugins


def optimum_of(instance):
    return min(sum(instance.edges[e].cost for e in edges) for edges in minimal_solutions(instance))


@pytest.fixture(scope="module")
def found():
    return Search("primal-dual", vertices=8, steps=1000).climb(2)


def test_a_short_climb_takes_primal_dual_beyond_twice_the_optimum(found):
    instance = found.instance
    assert (found.cost, found.optimum) == (ftgs.solve(instance, "primal-dual").cost, optimum_of(instance))
    assert found.ratio == found.cost / found.optimum > 2 and len(instance.vertices) <= 8
    assert all(isinstance(edge.cost, int) for edge in instance.edges)


def test_a_climb_from_a_given_graph_keeps_its_names_and_never_ends_below_it():
    start = generate("tight-mehlhorn", 10)
    case = Search("primal-dual", start=start, vertices=4, steps=100).climb(0)
    assert case.ratio >= 1197 / 505 and {"r", "h"} <= case.instance.index.keys()


def test_a_start_may_be_directed_with_parallel_edges_decimals_and_groups_that_overlap():
    ring = generate("sparse", 6, groups=1)
    arcs = [
        Edge(*ends, e.cost / 100) for e in ring.edges for ends in ((e.source, e.target), (e.target, e.source))
    ]
    start = replace(ring, edges=(*arcs, arcs[0]), directed=True, groups={"A": ("1", "2"), "B": ("2", "3")})
    case = Search("path-greedy", start=start, steps=100).climb(0)
    assert [case.cost, case.optimum] == [ftgs.solve(case.instance, a).cost for a in ("path-greedy", "exact")]
    assert case.instance.directed and case.ratio > 1


def test_the_gap_is_the_optimum_over_the_lps_value():
    case = Search("lp-rounding", vertices=7, steps=150, gap=True).climb(1)
    value = ftgs.solve(case.instance, "lp-rounding").lp_value
    assert case.ratio == optimum_of(case.instance) / value > 1.17 and case.lp_value == value


def test_the_same_seed_finds_the_same_case_and_another_seed_another():
    first, again, other = (Search("primal-dual", vertices=6, steps=150, seed=s).climb(0) for s in (1, 1, 2))
    assert first == again != other


def test_the_find_is_drawn_with_the_root_on_top_and_no_vertex_on_an_edge(found):
    at = {vertex.id: complex(vertex.x, vertex.y) for vertex in found.instance.vertices}
    assert len(set(at.values())) == len(at) and at["r"].imag == min(point.imag for point in at.values())
    for edge in found.instance.edges:
        a, b = at[edge.source], at[edge.target]
        assert all(abs(p - a) + abs(p - b) > abs(a - b) + 5 for p in at.values() if p not in (a, b))


@pytest.mark.parametrize(
    ("algorithm", "variant", "group_size"),
    [
        ("spider-cover", Variant(costs="vertex"), 2),
        ("path-greedy", Variant("vertex", "both", "single"), 1),
        ("twin-pairs", Variant(endpoints="any"), 3),
    ],
)
def test_the_ratio_is_true_in_other_variants(algorithm, variant, group_size):
    case = Search(algorithm, variant, vertices=6, group_size=group_size, steps=60).climb(0)
    assert (case.instance.variant, case.instance.largest_group) == (variant, group_size)
    assert [case.cost, case.optimum] == [ftgs.solve(case.instance, a).cost for a in (algorithm, "exact")]


def test_a_plugin_that_fails_is_its_own_worst_case(tmp_path):
    (tmp_path / "p.py").write_text(CRASHING)
    with forgetting_plugins():
        ftgs.plugins.load(tmp_path / "p.py")
        case = Search("crashing").climb(0)
    assert case.cost is None and len(case.instance.vertices) == 3


@pytest.mark.parametrize(
    ("algorithm", "settings", "cause"),
    [
        ("lca-density", {}, "does not fit"),
        ("primal-dual", {"gap": True}, "lp-rounding's LP"),
        ("spider-cover", {"variant": Variant(costs="both"), "options": Options("mehlhorn")}, "mehlhorn"),
        ("primal-dual", {"start": generate("grid", 100)}, "180 edges"),
        ("primal-dual", {"start": replace(generate("grid", 9), root=None)}, "no root"),
        ("primal-dual", {"start": replace(generate("grid", 9), edges=())}, "has a solution"),
    ],
)
def test_what_cannot_be_searched_is_refused_at_once(algorithm, settings, cause):
    with pytest.raises(ftgs.InputError, match=cause):
        Search(algorithm, **settings)
