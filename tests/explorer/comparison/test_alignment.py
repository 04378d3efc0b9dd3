from dataclasses import replace

import ftgs
from explorer.comparison.alignment import align
from ftgs.generators import generate
from tests.support.cases import sketch
from tests.support.plugins import STARTERS, forgetting_plugins


def run(instance, algorithm="auto", **options):
    return ftgs.solve(instance, algorithm, trace=True, **options).trace.to_dict()


def kite(left, right):
    return run(sketch(f"r-c c-a c-b a-r:{left} b-r:{right}", {"A": "a b"}))


def first(pairs, verdict):
    return next((pair for pair in pairs if pair.verdict == verdict), None)


def test_a_cost_that_does_not_matter_changes_no_step():
    one = kite(5, 6)
    assert align(one, kite(5, 9)) == [(step, step, "same", None) for step in range(len(one["steps"]))]


def test_a_cost_that_changes_no_decision_changes_numbers_only():
    one = kite(5, 6)
    pairs = align(one, kite(4, 6))
    assert first(pairs, "different") is None
    assert one["steps"][first(pairs, "numbers").left]["kind"] == "EdgeTightened"


def test_runs_part_at_the_first_decision_that_differs_and_meet_again():
    one, other = kite(5, 6), kite(7, 6)
    pairs = align(one, other)
    parting = first(pairs, "different")
    assert "a–r is tight" in one["steps"][parting.left]["text"]
    assert "b–r is tight" in other["steps"][parting.right]["text"]
    assert pairs[-1] == (len(one["steps"]) - 1, len(other["steps"]) - 1, "numbers", None)


def test_two_routines_that_build_one_tree_do_not_differ_in_their_inner_steps():
    instance = sketch("r-c c-a c-b a-r:5 b-r:6", {"A": "a b"})
    assert first(align(run(instance), run(instance, steiner="klein-ravi")), "different") is None


def test_every_step_of_both_runs_comes_once_and_in_order():
    for seed in range(10):
        instance = generate("planar", 30, seed=seed)
        one = run(instance)
        dear = one["result"]["edges"][0]
        edges = [
            replace(edge, cost=999) if place == dear else edge for place, edge in enumerate(instance.edges)
        ]
        other = run(replace(instance, edges=edges))
        pairs = align(one, other)
        assert [pair.left for pair in pairs if pair.waits != "left"] == list(range(len(one["steps"])))
        assert [pair.right for pair in pairs if pair.waits != "right"] == list(range(len(other["steps"])))


def purchases(document, pairs, side):
    moves = (
        (place, [change for change in document["steps"][pair[side]]["changes"] if change[2] == "chosen"])
        for place, pair in enumerate(pairs)
        if pair.waits != ("left", "right")[side]
    )
    return [(place, changes) for place, changes in moves if len(changes) == 1]


def test_a_plugin_is_lined_up_with_the_papers_run_by_what_it_buys():
    with forgetting_plugins():
        ftgs.plugins.load([STARTERS / "own_primal_dual.py", STARTERS / "cheapest_edge.py"])
        for seed in range(5):
            instance = generate("planar", 30, seed=seed)
            paper, twin, other = (
                run(instance, name) for name in ("auto", "own-primal-dual", "cheapest-edge")
            )
            pairs = align(paper, twin)
            assert {pair.verdict for pair in pairs} == {"same", "aside"}
            assert purchases(paper, pairs, 0) == purchases(twin, pairs, 1) != []
            pairs = align(paper, other)
            both = zip(purchases(paper, pairs, 0), purchases(other, pairs, 1), strict=False)
            here, there = next((a[0], b[0]) for a, b in both if a[1] != b[1])
            assert here == there and first(pairs, "different") == pairs[here]


def test_edges_bought_at_once_or_one_by_one_are_no_difference():
    with forgetting_plugins():
        ftgs.plugins.algorithm("at-once")(lambda run: run.buy([0, 1, 2]))
        ftgs.plugins.algorithm("in-turn")(lambda run: [run.buy([edge]) or edge for edge in (2, 0, 1)])
        one, other = (run(sketch("r-a a-b b-r", {"A": "a b"}), name) for name in ("at-once", "in-turn"))
    pairs = align(one, other)
    assert first(pairs, "different") is None and (1, 3, "same", None) in pairs
