import re
import shlex
import shutil
from dataclasses import replace
from itertools import pairwise

import pytest

import ftgs
from explorer.cli import main
from ftgs import InputError, Variant, plugins
from ftgs.experiments.faults import shrink_fault
from ftgs.experiments.shrinking import shrink
from ftgs.generators import generate
from ftgs.plugins.loading import load_source
from ftgs.run import Options
from ftgs.subroutines import dual_cover
from tests.support.cases import ALL_VARIANTS, random_instance
from tests.support.faults import DETOUR
from tests.support.plugins import CLAIMING, GUIDE, HASTY, SOUND, STARTERS, forgetting_plugins
from tests.support.server import ROOT

NESTED = ROOT / "sample_graphs" / "01-nested-sets.json"


@pytest.fixture(autouse=True)
def forget():
    with forgetting_plugins():
        yield


def size(instance):
    return len(instance.vertices), len(instance.edges), len(instance.groups)


@pytest.mark.parametrize("directed", [False, True])
def test_only_feasible_instances_are_tried_and_no_edge_of_the_last_can_go(directed):
    for seed, variant in enumerate(ALL_VARIANTS):
        start = replace(random_instance(seed, 9, 45, size=3, directed=directed), variant=variant)
        if not ftgs.verify(start).feasible:
            continue
        tried, kept = [], [start]

        def still_bad(instance, tried=tried):
            tried.append(instance)
            return len(instance.groups) >= 2

        small = shrink(start, still_bad, progress=kept.append)
        assert small == kept[-1] and len(small.groups) == 2 and len(small.vertices) <= 5
        assert all(ftgs.verify(instance).feasible for instance in tried)
        assert all(
            a >= b for one, other in pairwise(kept) for a, b in zip(size(one), size(other), strict=True)
        )
        edges = set(range(len(small.edges)))
        assert not any(ftgs.verify(small, edges - {edge}).feasible for edge in edges)


def test_a_large_graph_takes_few_trials_and_its_costs_become_plain():
    start, trials = generate("planar", 300, seed=1), []
    start = replace(start, edges=[replace(edge, cost=edge.cost + 0.37) for edge in start.edges])

    def still_bad(instance):
        trials.append(instance)
        costs = [edge.cost for edge in instance.edges]
        return max(costs) > 3 * min(costs)

    assert sorted(edge.cost for edge in shrink(start, still_bad).edges) == [1, 1, 1, 4] and len(trials) < 100


def test_the_same_exception_at_the_same_line_stays():
    @plugins.algorithm("mine")
    def mine(run):
        if len(run.instance.edges) < 6:
            raise KeyError("another fault")
        return 1 / 0

    found = shrink_fault(ftgs.load(NESTED), "mine", Options())
    assert len(found.instance.edges) == 6 and "ZeroDivisionError" in found.fault


@pytest.mark.parametrize(("text", "edges"), [('"Few edges"', 8), ('f"{size} edges are few"', 2)])
def test_a_claim_is_told_from_others_in_its_line_unless_its_text_is_computed(text, edges):
    source = f"""from ftgs import plugins
@plugins.algorithm("mine")
def mine(run):
    size = len(run.instance.edges)
    for holds, text in [(size < 8, {text}), (False, f"Never {{size}}")]:
        run.claim(holds, text)
    return range(size)
"""
    load_source(source, "mine.py")
    assert len(shrink_fault(ftgs.load(NESTED), "mine", Options()).instance.edges) == edges


def test_an_infeasible_answer_stays(tmp_path):
    (tmp_path / "mine.py").write_text(HASTY, encoding="utf-8")
    plugins.load(tmp_path / "mine.py")
    small = shrink_fault(ftgs.load(NESTED), "cheapest-edge", Options()).instance
    assert len(small.edges) <= 6 and "an infeasible answer" in ftgs.solve(small, "cheapest-edge").message


def test_a_broken_claim_of_the_papers_stays(monkeypatch):
    monkeypatch.setattr(dual_cover, "reverse_delete", lambda family, emit: family.bought)
    found = shrink_fault(DETOUR, "auto", Options())
    assert size(found.instance) < size(DETOUR) and found.fault.startswith("The claim")


def test_a_ratio_stays_above_the_one_given():
    start = replace(ftgs.load(ROOT / "sample_graphs" / "11-bad-primal-dual.json"), variant=Variant())
    small = shrink_fault(start, "primal-dual", Options(), ratio=1.6).instance
    assert size(small) < size(start) and ftgs.solve(small).cost > 1.6 * ftgs.solve(small, "exact").cost


@pytest.mark.parametrize(
    ("ratio", "words"), [(None, "breaks no claim"), (4, "over 4 times cheaper"), (0.5, "1 or more")]
)
def test_a_run_without_the_fault_is_refused(ratio, words):
    with pytest.raises(InputError, match=words):
        shrink_fault(ftgs.load(NESTED), "primal-dual", Options(), ratio=ratio)


def test_the_guide_builds_a_starter_and_its_shrinking_prints_what_it_says(tmp_path, monkeypatch, capsys):
    assert (STARTERS / "cheapest_edge.py").read_text(encoding="utf-8").endswith(SOUND)
    shutil.copytree(NESTED.parent, tmp_path / "sample_graphs")
    monkeypatch.chdir(tmp_path)

    def follow(session, plugin, out):
        command, *said = session.splitlines()
        (tmp_path / "mine.py").write_text(plugin, encoding="utf-8")
        with forgetting_plugins():
            assert main(shlex.split(command)) == 0
            assert [line for line in capsys.readouterr().err.splitlines() if "Down to" not in line] == said
            return ftgs.solve(ftgs.load(out), "cheapest-edge", trace=True).trace.to_dict()["steps"]

    for_the_claim, for_the_ratio = re.findall(r"```console\n\$ ftgs (.*?)```", GUIDE, re.DOTALL)
    steps = follow(for_the_claim, CLAIMING, "small.json")
    assert [step["text"].split()[1] for step in steps if step["kind"] == "Dropped"][:2] == ["p–u", "p–c"]
    steps = follow(for_the_ratio, SOUND, "dear.json")
    assert [step["text"].split()[1] for step in steps if step["kind"] == "Bought"] == ["r–e"]


def test_ctrl_c_keeps_the_smallest_so_far(tmp_path, capsys):
    @plugins.algorithm("mine")
    def mine(run):
        print("Hello.")
        if len(run.instance.edges) < 5:
            raise KeyboardInterrupt
        return []

    assert main(["shrink", str(NESTED), "--algorithm", "mine", "--out", str(tmp_path / "small.json")]) == 1
    assert size(small := ftgs.load(tmp_path / "small.json")) < (14, 22, 3) and len(small.edges) >= 5
    printed = capsys.readouterr()
    assert not printed.out and printed.err.count("Hello.") == 1 and "Stopped. Wrote" in printed.err
