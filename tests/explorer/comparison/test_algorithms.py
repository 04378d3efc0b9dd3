from dataclasses import replace

from explorer.comparison import algorithms
from explorer.samples import samples
from explorer.tasks import Task, perform
from ftgs import Edge, Instance, Result, Variant, Vertex, solve


def result(cost, bound, status="feasible", guarantee=None):
    return Result(status, "some", Variant(), cost, bound, guarantee=guarantee)


def test_ratios_are_to_the_optimum_once_one_row_has_proven_it():
    instance = samples()["nested-sets"].instance
    results = {name: solve(instance, name) for name in ("primal-dual", "exact")}
    comparison = algorithms.comparison(results)
    assert "Ratio to optimum" in comparison.columns
    true_ratio = results["primal-dual"].cost / results["exact"].cost
    assert 1 < true_ratio <= float(comparison.cells["primal-dual"][1]) < true_ratio + 0.001
    assert comparison.cells["exact"][1] == "1.000"


def test_without_a_proof_ratios_are_to_the_best_bound_of_any_row_and_say_so():
    comparison = algorithms.comparison({"a": result(30, 10, guarantee=4), "b": result(None, 20, "stopped")})
    assert "Ratio to bound" in comparison.columns
    assert "Ratio to optimum" not in comparison.columns
    assert list(comparison.cells) == ["a"]
    assert comparison.cells["a"][:3] == ("30", "1.500", "≤ 4")
    assert "not proven" in comparison.summary


def test_a_run_without_a_guarantee_or_a_bound_claims_neither():
    assert algorithms.comparison({"a": result(30, 0)}).cells["a"][1:3] == ("–", "none")


def test_an_optimum_of_nothing_divides_nothing_by_zero():
    edges = [Edge("r", "a", 0), Edge("r", "b", 0)]
    free = solve(Instance([Vertex(v) for v in "rab"], edges, "r", {"A": ("a", "b")}), "exact")
    cells = algorithms.comparison({"exact": free, "dear": replace(free, cost=5, status="feasible")}).cells
    assert (cells["exact"][1], cells["dear"][1]) == ("1.000", "–")


def test_the_lps_value_is_unrounded_and_survives_the_way_from_a_worker():
    """Whole solutions need three of the four edges at b and c. The LP buys half of each."""
    free = [Edge("r", "a", 0), *(Edge("a", v, 0) for v in "xyz")]
    ways = [Edge(v, end, 0.3) for v in "bc" for end in "ar"]
    groups = {"A": ("a", "x"), "B": ("b", "y"), "C": ("c", "z")}
    instance = Instance([Vertex(v) for v in "rabcxyz"], free + ways, "r", groups)
    results = {name: perform(Task(instance, name)).result for name in ("lp-rounding", "exact")}
    assert [result.lp_value for result in results.values()] == [0.6, None]
    assert algorithms.comparison(results).summary.endswith("value is 0.6, a gap of 1.5.")
