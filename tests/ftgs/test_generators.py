"""Generated instances repeat, and can be solved."""

import math

import networkx as nx
import pytest

from ftgs import InputError, solve, verify
from ftgs.generators import RANDOM_FAMILIES, generate


@pytest.mark.parametrize("family", RANDOM_FAMILIES)
def test_every_size_is_simple_2_connected_positioned_and_feasible(family):
    for size in (*range(3, 28), 150):
        instance = generate(family, size, group_size=min(size - 1, size % 3 + 1), seed=size)
        graph = nx.Graph(instance.to_networkx())
        assert nx.is_biconnected(graph), size
        assert graph.number_of_edges() == len(instance.edges)
        assert len({(vertex.x, vertex.y) for vertex in instance.vertices}) == size
        assert verify(instance).feasible


@pytest.mark.parametrize("family", RANDOM_FAMILIES)
def test_the_seed_alone_decides(family):
    assert generate(family, 30, seed=1) == generate(family, 30, seed=1)
    assert generate(family, 30, seed=1).edges != generate(family, 30, seed=2).edges


@pytest.mark.parametrize("family", RANDOM_FAMILIES)
def test_groups_are_disjoint_and_may_take_every_vertex_but_the_root(family):
    groups = generate(family, 22, groups=7, group_size=3).groups.values()
    assert [len(members) for members in groups] == [3] * 7
    assert len(set().union(*groups)) == 21


@pytest.mark.parametrize("family", ["tight-mehlhorn", "tight-cover"])
def test_a_tight_family_has_every_size_and_is_2_connected(family):
    for size in range(6, 28):
        instance = generate(family, size)
        assert len({(vertex.x, vertex.y) for vertex in instance.vertices}) == size
        assert nx.is_biconnected(nx.Graph(instance.to_networkx())) and instance.largest_group == 2


@pytest.mark.parametrize(("size", "k", "m"), [(8, 2, 100), (13, 4, 100), (90, 43, 1000)])
def test_mehlhorns_tree_misses_the_hub_whatever_vertices_are_spare(size, k, m):
    instance = generate("tight-mehlhorn", size)
    run, best = solve(instance, "primal-dual"), solve(instance, "exact")
    assert (run.cost, run.guarantee, best.cost) == (k * (4 * m - 1), 4, (k + 2) * (m + 1))
    assert size < 90 or run.cost / best.cost >= 3.6


@pytest.mark.parametrize(("size", "k", "m"), [(9, 2, 100), (17, 4, 100), (90, 29, 1000)])
def test_the_cover_pays_twice_the_optimum_on_top_of_the_cheapest_tree(size, k, m):
    instance = generate("tight-cover", size)
    run, best = solve(instance, "primal-dual", steiner="exact", prune=True), solve(instance, "exact")
    assert (run.cost, run.guarantee, best.cost) == (3 * k * m, 3, (k + 2) * m + k - 1)
    assert size < 90 or run.cost / best.cost >= 2.7


def test_planar_has_lengths_as_costs_and_groups_of_near_vertices():
    instance = generate("planar", 100)
    point = {vertex.id: (vertex.x, vertex.y) for vertex in instance.vertices}
    assert nx.is_planar(instance.to_networkx())
    assert all(e.cost == round(math.dist(point[e.source], point[e.target])) for e in instance.edges)
    assert max(math.dist(point[a], point[b]) for a, b in instance.groups.values()) < 300


@pytest.mark.parametrize(
    ("family", "size", "options", "message"),
    [
        ("star", 9, {}, "no family 'star'"),
        ("grid", 2, {}, "The size is 2"),
        ("grid", 2 * 10**9, {}, "from 3 to 100,000"),
        ("grid", 9.5, {}, "whole number"),
        ("grid", 8, {"groups": 4}, "need 9 vertices"),
        ("grid", 9, {"seed": "x"}, "The seed is 'x'"),
        ("tight-cover", 5, {}, "The size of tight-cover is 5; give a whole number from 6"),
        ("tight-mehlhorn", 10, {"groups": 2}, "its own groups: 4 pairs at size 10"),
        ("tight-mehlhorn", 10, {"group_size": 3}, "its own groups"),
    ],
)
def test_an_impossible_request_is_refused(family, size, options, message):
    with pytest.raises(InputError, match=message):
        generate(family, size, **options)
