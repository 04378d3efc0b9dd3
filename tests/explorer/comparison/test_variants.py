from dataclasses import replace

import pytest

from explorer.comparison import variants
from explorer.samples import samples
from ftgs import Edge, Instance, Vertex, solve
from ftgs.model.variant import CHOICES
from tests.support.cases import sketch

EDGE, VERTEX = variants.name_of("edge", "distinct"), variants.name_of("vertex", "distinct")
# Two paths can meet at m for 5 in all, or keep apart by the edge that costs 8.
BOW = Instance(
    [Vertex(v) for v in "rmxab"],
    [*(Edge(u, v) for u, v in ("am", "bm", "mr", "mx", "xr")), Edge("b", "r", 8)],
    "r",
    {"A": ("a", "b")},
)


def solved(instance, endpoints=("distinct",)):
    return {name: solve(row, "exact") for name, row in variants.instances(instance, endpoints).items()}


def test_each_variant_is_priced_over_the_tree_and_over_edge_disjoint_paths():
    comparison = variants.comparison(solved(BOW), "distinct")
    assert {name: cells[:4] for name, cells in comparison.cells.items()} == {
        variants.TREE: ("2", "optimal", "", ""),
        EDGE: ("5", "optimal", "+150%", ""),
        VERTEX: ("10", "optimal", "+400%", "+100%"),
    }
    assert "150% more than a plain tree" in comparison.summary
    assert "100% more than edge-disjoint" in comparison.summary


def test_a_premium_between_unproven_costs_is_marked_as_rough():
    results = solved(BOW)
    results[EDGE] = replace(results[EDGE], status="feasible", cost=11, lower_bound=4)
    comparison = variants.comparison(results, "distinct")
    assert comparison.cells[EDGE][1:3] == ("≥ 4", "≈ +450%")
    assert comparison.cells[VERTEX][2:4] == ("+400%", "≈ −9.1%")
    assert "about 9.1% less" in comparison.summary


def test_an_infeasible_variant_leaves_the_others_their_prices():
    comparison = variants.comparison(solved(replace(BOW, edges=BOW.edges[:-1])), "distinct")
    assert list(comparison.cells) == [variants.TREE, EDGE]
    assert "no two vertex-disjoint paths" in comparison.summary


@pytest.mark.parametrize("costs", CHOICES["costs"])
def test_a_stronger_demand_never_has_a_lower_optimum(costs):
    instance = samples()["spiders"].instance
    instance = replace(instance, variant=instance.variant.overridden(costs=costs, endpoints="single"))
    results = solved(instance, CHOICES["endpoints"])
    for endpoints in CHOICES["endpoints"]:
        names = [variants.TREE, *(variants.name_of(kind, endpoints) for kind in CHOICES["connectivity"])]
        found = [float("inf") if results[name].cost is None else results[name].cost for name in names]
        assert found == sorted(found)
    assert results[variants.TREE].status == "optimal"


def test_a_tree_that_cannot_be_built_speaks_of_one_path_and_of_no_added_vertex():
    rows = variants.instances(sketch("r-a r-b c-d", {"A": "a b", "B": "c d"}), ["distinct"])
    said = {name: variants.message(name, solve(row, "exact")) for name, row in rows.items()}
    assert said[variants.TREE] == "Not even one path leads to the root from group B."
    assert "two paths" in said[EDGE]
