import json
import pickle
import random
from dataclasses import replace
from fractions import Fraction
from itertools import combinations

import networkx as nx
import pytest

import ftgs
from ftgs import Variant, plugins
from ftgs.plugins.faults import LoadError
from ftgs.plugins.loading import load_source, sources
from ftgs.plugins.toolkit import AlgorithmRun
from ftgs.problem import Problem
from ftgs.run import Run
from tests.support.cases import assert_sound, fitting, random_instance, sketch
from tests.support.faults import broken
from tests.support.plugins import CRASHING, STARTERS, forgetting_plugins

KITE = sketch("r-c c-a c-b a-r:5 b-r:6", {"A": "a b"})


@pytest.fixture(autouse=True)
def forget():
    with forgetting_plugins():
        yield


def start(name):
    (algorithm,) = load_source((STARTERS / name).read_text(encoding="utf-8"), name)
    return algorithm


def solve_with(function, instance=KITE, **options):
    plugins.algorithm("mine", directed=True)(function)
    return ftgs.solve(instance, "mine", trace=True, **options)


def marks_at(document, step):
    changes = (change for told in document["steps"][: step + 1] for change in told["changes"])
    marks = {(kind, element, name): value for kind, element, name, value in changes}
    return {key: value for key, value in marks.items() if value is not None}


def members_of(document, number):
    entry = document["sets"][number]
    own = {document["instance"]["nodes"][vertex]["id"] for vertex in entry["vertices"]}
    return frozenset(own.union(*(members_of(document, part) for part in entry["parts"])))


def drawn(document, step, style):
    styled = [key[1] for key, value in marks_at(document, step).items() if key[0] == "set" and value == style]
    return {members_of(document, number) for number in styled}


def at_random(seed, **variant):
    """A run that has bought any edges at all, for half of the seeds on top of the tree."""
    rng = random.Random(seed)
    instance = replace(random_instance(seed, size=rng.randint(1, 3)), variant=Variant(**variant))
    run = AlgorithmRun(Problem.of(instance), Run())
    if seed % 2:
        run.steiner_tree()
    run.buy(rng.sample(range(14), rng.randint(0, 3 if seed % 2 else 10)))
    return run, instance


def test_weak_sets_and_their_edges_meet_the_definition():
    several = 0
    for seed in range(400):
        run, instance = at_random(seed, connectivity=["edge", "vertex"][seed % 3 == 0])

        def leaving(inside, edges=instance.edges):
            return {i for i, edge in enumerate(edges) if (edge.source in inside) != (edge.target in inside)}

        bought = run.bought
        weak = [
            inside
            for size in range(1, 8)
            for inside in map(frozenset, combinations("1234567", size))
            if any(map(inside.issuperset, instance.groups.values())) and len(leaving(inside) & bought) <= 1
        ]
        found = run.weak_sets()
        assert sorted(map(sorted, found)) == sorted(sorted(x) for x in weak if not any(y < x for y in weak))
        assert all(run.edges_leaving(inside) == sorted(leaving(inside) - bought) for inside in found)
        assert (not found) == ftgs.verify(instance, bought, connectivity="edge", endpoints="any").feasible
        several += len(found) > 1
    assert several > 100


def test_lcas_helpers_and_blockers_meet_their_definitions():
    blocked = 0
    for seed in range(1, 300, 2):
        run, instance = at_random(seed, connectivity="vertex")
        bought = nx.Graph([(instance.edges[e].source, instance.edges[e].target) for e in run.bought])
        tree = nx.Graph([(instance.edges[e].source, instance.edges[e].target) for e in run.steiner_tree()])
        for group, members in instance.groups.items():
            if not all(member in tree for member in members):
                continue
            paths = [nx.shortest_path(tree, "0", member) for member in members]
            shared = [at[0] for at in zip(*paths, strict=False) if len(set(at)) == 1]
            below = {path[len(shared)] for path in paths if len(path) > len(shared) > 1}
            assert (run.lca(group), set(run.helpers(group))) == (shared[-1], below)
            rest = {
                v: nx.node_connected_component(nx.restricted_view(bought, [v], []), "0") for v in shared[1:]
            }
            assert run.blockers(group) == [v for v in reversed(rest) if rest[v].isdisjoint(members)]
            blocked += bool(run.blockers(group))
    assert blocked > 100


@pytest.mark.parametrize("steiner", [None, "klein-ravi"])
def test_primal_dual_as_a_plugin_buys_what_the_built_in_one_does(steiner):
    name = start("own_primal_dual.py")
    known = [case for case in fitting(name, "tiny", "medium") if case.optimum is not None]
    instances = [case.instance for case in known] + [random_instance(seed, 12, 24, 4) for seed in range(40)]
    assert known
    for instance in (replace(instance, variant=Variant()) for instance in instances):
        own, built_in = (ftgs.solve(instance, which, steiner=steiner) for which in (name, "primal-dual"))
        assert (own.cost, own.edges, own.routines) == (built_in.cost, built_in.edges, built_in.routines)
        assert own.guarantee is None and not own.lower_bound and not own.broken_claims


@pytest.mark.parametrize("file", sorted(path.name for path in STARTERS.glob("*.py")))
def test_a_starter_is_sound_and_each_of_its_steps_names_a_call_in_its_code(file):
    name, lines = start(file), (STARTERS / file).read_text(encoding="utf-8").splitlines()
    known = fitting(name, "tiny")
    for case in known[:: 1 + len(known) // 25]:
        result = case.solve(name, trace=True)
        assert_sound(case, result)
        document = json.loads(json.dumps(result.trace.to_dict()))
        assert not broken(document) and not any(step["bound"] for step in document["steps"])
        for step in document["steps"]:
            assert "run." in lines[step["code_line"] - 1] if step["event"] >= 0 else "code_line" not in step
        assert result.cost is None or document["steps"][-1]["cost"] == pytest.approx(result.cost)


def test_the_tree_its_lcas_and_the_weak_sets_are_drawn_at_the_plugins_lines():
    @plugins.algorithm("mine", pseudocode="tree\nsets\nbuy")
    def mine(run):
        run.steiner_tree(line=1)
        assert run.weak_sets(line=2) == run.weak_sets() == [{"a", "b", "c"}]
        run.buy([3], line=3)

    document = ftgs.solve(KITE, "mine", trace=True).trace.to_dict()
    at = {step["kind"]: number for number, step in enumerate(document["steps"])}
    told = [
        (step["kind"], step["line"][-1]) for step in document["steps"] if step["line"] and not step["inner"]
    ]
    kinds = [
        "TreeAsked",
        "RegionsGrown",
        "TreeBought",
        "LcaFound",
        "FamilyDefined",
        "WeakSetsFound",
        "Bought",
    ]
    assert told == list(zip(kinds, "1112223", strict=True))
    assert {("edge", 0, "tree"), ("vertex", 1, "lca")} <= marks_at(document, at["Bought"]).keys()
    assert drawn(document, at["WeakSetsFound"], "active") == {frozenset("abc")}
    assert drawn(document, at["Bought"], "past") == {frozenset("abc")}
    assert not any(kind == "set" for kind, _, _ in marks_at(document, at["Finished"]))


def test_what_is_shown_stays_until_it_is_replaced():
    def mine(run):
        run.show("One.", sets={("a", "b"): Fraction(1, 3)}, edges={3: 2.0}, variables={"S": {"b", "a"}})
        run.show("Two.", vertices={"c": "hub"})
        run.show("Three.", sets=[{"c"}], edges={})
        return [3, 4]

    document = solve_with(mine).trace.to_dict()
    second, third = marks_at(document, 2), marks_at(document, 3)
    assert [second["set", 0, "note"], second["edge", 3, "note"], third["vertex", 1, "note"]] == [
        "0.333333",
        f"{KITE.edges[3].cost} [2]",
        "hub",
    ]
    assert third["table", "Variables", "content"]["rows"][0]["cells"] == ["S", "{a, b}"]
    assert drawn(document, 3, "region") == {frozenset("c")} and ("edge", 3, "note") not in third


def test_a_false_claim_is_in_the_result_and_the_trace_and_ends_nothing():
    def mine(run):
        for edge in (3, 4, 0):
            run.buy([edge])
            run.claim(len(run.bought) < 2, "One edge is enough", f"{edge}", edges=[edge], groups="A")

    result = solve_with(mine)
    (claim,) = result.broken_claims
    assert (result.status, claim.edges, claim.groups, claim.detail) == ("feasible", (4,), ("A",), "4")
    assert pickle.loads(pickle.dumps(ftgs.solve(KITE, "mine"))) == result and "is false" in result.message
    document = json.loads(json.dumps(result.trace.to_dict()))
    checks = [check for check in document["checks"] if document["claims"][check["claim"]].get("own")]
    assert [(check["from"], "witness" in check) for check in checks] == [(1, False), (3, True), (5, True)]
    assert document["steps"][3]["code_line"] == claim.line == mine.__code__.co_firstlineno + 3
    assert document["result"]["broken_claims"][0]["text"] == "One edge is enough"
    assert "broken_claims" not in ftgs.solve(KITE).to_dict()


def test_a_routine_may_claim_and_fail_inside_a_plugins_tree():
    plugins.routine("steiner", "bad")(lambda run, terminals: run.claim(False, "Never") or 1 / 0)
    result = ftgs.solve(KITE, start("cheapest_edge.py"), steiner="bad", trace=True)
    assert result.message.startswith("bad failed.") and result.broken_claims[0].text == "Never"
    assert "own:Never" in broken(result.trace.to_dict())


@pytest.mark.parametrize(
    ("function", "words"),
    [
        (lambda run: run.lca("Z"), "no group 'Z'"),
        (lambda run: run.helpers(("a", "b")), "Give a name"),
        (lambda run: run.blockers("A"), "No bought edges join group A"),
        (lambda run: run.edges_leaving([{"a"}]), "no vertex {'a'}"),
        (lambda run: run.reverse_delete(), "group A does not have its two paths yet"),
        (lambda run: run.claim("Fine", True), "True or False first, and not a str"),
        (lambda run: run.claim((edge < 0 for edge in run.bought), "All"), "not a generator"),
        (lambda run: run.show("", sets={"a", "b"}), "write sets=[members]"),
        (lambda run: run.show("", edges=[1]), "give a dictionary"),
        (lambda run: run.show("", sets=[[]]), "empty set"),
    ],
)
def test_a_misuse_of_the_toolkit_is_named(function, words):
    result = solve_with(function)
    assert result.status == "failed" and words in result.message


def test_the_tree_needs_an_undirected_graph():
    arcs = sketch("a-r b-r", {"A": "a b"}, directed=True)
    assert "need an undirected graph" in solve_with(lambda run: run.steiner_tree(), arcs).message


def test_a_text_replaces_all_that_its_file_registered_unless_it_is_broken():
    assert load_source(CRASHING, "mine.py") == ["crashing"]
    assert ftgs.solve(KITE, "crashing", trace=True).trace.to_dict()["steps"][-1]["code_line"] == 5
    mended = CRASHING.replace("1 / 0", "[3, 4]")
    assert load_source(mended, "mine.py") == ["crashing"]
    for text, line in ((CRASHING + "def (", 6), (CRASHING + "\nnothing", 7), (CRASHING * 2, 7), ("", None)):
        with pytest.raises(LoadError) as raised:
            load_source(text, "mine.py")
        assert raised.value.line == line and ftgs.solve(KITE, "crashing").cost == 11
    assert sources() == (("mine.py", mended.encode()),)
    assert load_source(mended.replace("crashing", "sound"), "mine.py") == ["sound"]
    with pytest.raises(ftgs.InputError, match="no algorithm 'crashing'"):
        ftgs.solve(KITE, "crashing")
