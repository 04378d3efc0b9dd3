import re
from dataclasses import replace
from functools import cache

import networkx as nx
import pytest

import ftgs
from explorer import gallery
from ftgs.generators import generate
from ftgs.narration import folding
from tests.ftgs.narration.test_sentences import assert_exact_mentions
from tests.support.shown import in_letters, shown_steps

RUNS = {
    "primal-dual": {},
    "spider-cover": {"costs": "both"},
    "lca-density": {"connectivity": "vertex"},
    "twin-pairs": {},
    "path-greedy": {"prune": True},
}


@cache
def network(seed):
    return generate("planar", 300, groups=12, seed=seed)


def narrated(algorithm="primal-dual", seed=0):
    return ftgs.solve(network(seed), algorithm, trace=True, **RUNS[algorithm]).trace.to_dict()


def timeline(document):
    return [step for step in document["steps"] if not step["inner"] and not step.get("folded")]


@pytest.mark.parametrize("algorithm", RUNS)
def test_300_vertices_take_under_80_steps_and_no_step_changes_its_number_or_words(algorithm, monkeypatch):
    document = narrated(algorithm)
    shown = timeline(document)
    assert len(shown) < 80
    assert (shown[0]["kind"], shown[-1]["kind"]) == ("Start", "Finished")
    assert_exact_mentions(document | {"steps": [s["summary"] for s in shown if "summary" in s]}, network(0))
    monkeypatch.setattr(folding, "RULES", {})
    plain = [{k: v for k, v in step.items() if k not in ("folded", "summary")} for step in document["steps"]]
    assert plain == narrated(algorithm)["steps"] != document["steps"]


@pytest.mark.parametrize(("costs", "groups"), [("edge", 12), ("vertex", 16)])
def test_lp_rounding_folds_its_groups_its_growth_and_its_deletions(costs, groups):
    instance = generate("sparse", 120, groups=groups, group_size=3)
    result = ftgs.solve(instance, "lp-rounding", connectivity="vertex", costs=costs, trace=True)
    document = result.trace.to_dict()
    shown = timeline(document)
    kinds = [step["kind"] for step in shown]
    assert len(shown) < 50 and kinds.count("HeavyMembers") == 1 and "TargetChosen" not in kinds
    assert len(shown) < sum(not step["inner"] for step in document["steps"])
    assert_exact_mentions(document | {"steps": [s["summary"] for s in shown if "summary" in s]}, instance)


@pytest.mark.parametrize("algorithm", ["lca-density", "twin-pairs"])
def test_the_lp_routines_for_vertex_costs_keep_300_vertices_under_80_steps(algorithm):
    options = {"connectivity": "vertex", "costs": "vertex", "density": "lp", "p_steiner": "lp"}
    result = ftgs.solve(generate("sparse", 300, groups=12), algorithm, trace=True, **options)
    assert result.guarantee and len(timeline(result.trace.to_dict())) < 80


def test_a_classroom_graph_is_not_folded():
    steps = ftgs.solve(generate("planar", 30, groups=5), trace=True).trace.to_dict()["steps"]
    assert not any("folded" in step or "summary" in step for step in steps)


@pytest.mark.parametrize("seed", range(4))
def test_exactly_the_purchases_that_close_a_cycle_stay_and_each_summary_is_true(seed):
    document, edges = narrated(seed=seed), network(seed).edges
    solution, dropped, joined, kept = nx.MultiGraph(), [], 0, []
    for step in document["steps"]:
        changed = {edge: on for _, edge, name, on in step["changes"] if name == "chosen"}
        if step["kind"] == "EdgeBought":
            (edge,) = changed
            closes = all(end in solution for end in (edges[edge].source, edges[edge].target))
            assert closes == ("folded" not in step)
            joined = 0 if closes else joined + 1
        solution.add_edges_from((edges[e].source, edges[e].target) for e, on in changed.items() if on)
        dropped += list(changed) * (step["kind"] == "EdgeDeleted")
        text = step.get("summary", {}).get("text", "")
        if found := re.search(r"take in (\d+)", text):
            assert int(found[1]) == joined
        if found := re.match(r"Drop (\d+) edges .* save (\d+)", text):
            assert step["summary"]["focus"] == {"edge": sorted(dropped)}
            assert (int(found[1]), int(found[2])) == (len(dropped), sum(edges[e].cost for e in dropped))
        if step["kind"] == "EdgeKept" and "folded" not in step:
            kept += step["summary"]["focus"]["edge"] if text else [step["mentions"][0][3]]
        if step["kind"] == "EdgeDeleted" and "folded" not in step:
            dropped = []
    tree = {edge for step in document["steps"] for _, edge, name, _ in step["changes"] if name == "tree"}
    assert (dropped, sorted(kept)) == ([], sorted(set(document["result"]["edges"]) - tree))
    assert len(timeline(document)) < 80


def exposed(shown, edges):
    """The groups that these edges do not serve."""
    variant = shown.variant
    verdict = ftgs.verify(
        shown.instance, edges, connectivity=variant.connectivity, endpoints=variant.endpoints
    )
    return set(verdict.cuts)


def lcas_are_true(shown, fold, groups, served=None):
    at_the_root = len(shown.instance.groups) - len(exposed(shown, shown.H))
    assert (int(groups), int(served or 0)) == (len(fold), at_the_root) and len(fold) == len(
        shown.instance.groups
    )


def all_are_served(shown, fold):
    assert not exposed(shown, shown.H)


def helpers_are_true(shown, fold, blocked):
    needs = shown.event.needs
    names = list(shown.instance.groups)
    assert int(blocked) == len(needs) == len({need.group for need in needs})
    tree = shown.own(shown.event.tree.edges)
    assert {names[need.group] for need in needs} <= exposed(shown, tree)
    assert {
        helper for need in needs for helper in shown.trace.problem.own_vertices(need.helpers)
    } <= shown.marked("vertex", "helper")


def targets_are_true(shown, fold, unserved, groups, child):
    chosen = {step.event.group: step.event for step in fold if step.kind == "TargetChosen"}
    assert int(groups) == len(chosen) == len(shown.instance.groups)
    assert int(unserved) == len(exposed(shown, shown.H))
    tree = shown.last("HeavyMembersJoined").event.tree
    for event in chosen.values():
        assert event.target is None or event.lca == (tree.parent[event.target] if child else event.target)


def growth_is_true(shown, fold, rises, vertices):
    def reached(step):
        return {end for edge in step.H for end in step.ends(edge)}

    start, (edge,) = fold[0].before, [m[3] for m in shown.step["summary"]["mentions"]]
    assert bool(rises) == (sum(shown.duals().values()) > sum(start.duals().values()) + 1e-9)
    assert int(vertices) == len(reached(shown) - reached(start)) == len(shown.H - start.H)
    assert shown.value("edge", "paid", edge) == pytest.approx(shown.instance.edges[edge].cost)
    bought = [step for step in fold if step.H != step.before.H]
    for step in bought:
        assert min(step.duals()[number] for number in step.marked("set", "focus")) == pytest.approx(
            0, abs=1e-9
        )


def keeping_is_true(shown, fold, branching, length):
    summary = shown.step["summary"]
    edges, (*_, (*_, kind, failure)) = (
        summary["focus"]["edge"],
        [m for m in summary["mentions"] if m[2] != "group"],
    )
    path = shown.graph(edges).edge_subgraph((*shown.ends(edge), edge) for edge in edges)
    tips = {vertex for vertex, degree in path.degree if degree == 1}
    assert int(length) == len(edges) and set(edges) <= shown.H and nx.is_connected(path)
    assert bool(branching) == (max(degree for _, degree in path.degree) > 2)
    assert branching or tips == {m[3] for m in summary["mentions"][:2]}
    lost = {failure} if kind == "edge" else {edge for edge in shown.H if failure in shown.ends(edge)}
    root = shown.instance.index[shown.instance.root]
    left = nx.node_connected_component(shown.graph(shown.H - set(edges) - lost), root)
    groups = [shown.trace.problem.groups[group] for group in summary["focus"]["group"]]
    assert (
        left.isdisjoint(groups[0])
        if groups
        else shown.marked("vertex", "helper") - left - {failure if kind == "vertex" else None}
    )


def dropping_is_true(shown, fold, edges, saved):
    """Verdicts that change nothing may lie between the drops."""
    start = fold[0].before
    assert int(edges) == len(start.H - shown.H) and shown.step["summary"]["focus"]["edge"] == sorted(
        start.H - shown.H
    )
    assert float(saved) == pytest.approx(start.cost - shown.cost, rel=1e-5, abs=1e-9)
    assert not exposed(shown, shown.H)


SUMMARIES = {
    r"Each of the (\d+) groups .* cut the group off(?:, except for (\d+) groups? whose LCA is the root)?\.": (
        lcas_are_true
    ),
    r"Each of .* T serves them already\.|T serves every group\.": all_are_served,
    r"(\d+) groups are blocked at or above their LCAs\. .*": helpers_are_true,
    r"T leaves (\d+) of the (\d+) groups unserved\. Each gets a target, (a child of )?its LCA, .*": (
        targets_are_true
    ),
    r"The (duals rise and the )?sets take in (\d+) vert\w+, until \S+ is tight\.": growth_is_true,
    r"Keep the (branching )?path of (\d+) edges .*": keeping_is_true,
    r"Drop (\d+) edges that no group needs, and save ([\d.]+)\.": dropping_is_true,
}


def checked_summaries(instance, algorithm, **options):
    """Check each summary against the steps that it stands for. Returns the checks that were used."""
    used, fold = set(), []
    for shown in shown_steps(ftgs.solve(in_letters(instance), algorithm, trace=True, **options)):
        fold += [] if shown.step["inner"] else [shown]
        if text := shown.step.get("summary", {}).get("text"):
            ((found, check),) = [(m, f) for words, f in SUMMARIES.items() if (m := re.fullmatch(words, text))]
            check(shown, fold, *found.groups())
            used.add(check)
        if not shown.step["inner"] and not shown.step.get("folded"):
            fold = []
    return used


FOLDED = [
    ("primal-dual", 2, {"prune": True}),
    ("lca-density", 2, {"connectivity": "vertex", "density": "greedy"}),
    ("twin-pairs", 3, {"density": "greedy", "prune": True}),
    ("lp-rounding", 3, {}),
    ("lp-rounding", 3, {"connectivity": "vertex"}),
    ("lp-rounding", 2, {"endpoints": "any"}),
]


def test_every_folded_sentence_is_true_of_the_steps_that_it_sums_up():
    used = set()
    for algorithm, size, options in FOLDED:
        for family in ("planar", "sparse"):
            used |= checked_summaries(generate(family, 50, groups=7, group_size=size), algorithm, **options)
    star = replace(generate("planar", 31), groups={})
    star = replace(
        star,
        edges=[ftgs.Edge(star.root, vertex.id, 1) for vertex in star.vertices if vertex.id != star.root],
    )
    star = replace(star, groups={str(n): (star.edges[n].target, star.edges[-n].target) for n in range(1, 6)})
    for algorithm in ("primal-dual", "lp-rounding"):
        used |= checked_summaries(star, algorithm)
    assert used == set(SUMMARIES.values())


def test_a_group_whose_lca_is_the_root_is_not_said_to_be_in_danger():
    steps = ftgs.solve(gallery.open_network("Geant2012"), trace=True).trace.to_dict()["steps"]
    (text,) = [step["summary"]["text"] for step in steps if step["kind"] == "LcaFound" and "summary" in step]
    assert text.endswith("would cut the group off, except for 2 groups whose LCA is the root.")
