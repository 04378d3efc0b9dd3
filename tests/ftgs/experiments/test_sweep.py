import subprocess
import sys
from concurrent.futures import BrokenExecutor, CancelledError, Executor, Future, ProcessPoolExecutor
from dataclasses import replace
from multiprocessing import get_context

import pytest

import ftgs
from ftgs.experiments.plan import Plan, generated
from ftgs.experiments.rows import Measurement, Reference
from ftgs.experiments.running import measure, run_plan
from ftgs.generators import generate
from ftgs.run import Options
from tests.support.plugins import CRASHING, forgetting_plugins
from tests.support.sweeps import UNRULY, Inline, timeless

TWO = ["primal-dual", "path-greedy"]


def test_each_row_is_its_run_against_the_optimum_which_is_sought_once():
    executor = Inline()
    rows = list(ftgs.sweep(["planar", "tree"], [8, 11], 2, TWO, executor=executor))
    assert len({(row.case, row.algorithm) for row in rows}) == len(rows) == 16
    assert executor.algorithms.count("exact") == 8
    for row in rows:
        instance = generate(row.family, row.size, seed=row.seed)
        result, best = ftgs.solve(instance, row.algorithm), ftgs.solve(instance, "exact")
        assert (row.status, row.cost, row.guarantee) == (result.status, result.cost, result.guarantee)
        assert (row.reference, row.proven, row.ratio) == (best.cost, True, result.cost / best.cost)


def test_exact_among_the_algorithms_is_the_reference_too():
    executor = Inline()
    first, second = ftgs.sweep("planar", 12, 1, ["path-greedy", "exact"], executor=executor)
    assert executor.algorithms == ["path-greedy", "exact"]
    assert first.proven and first.reference == second.cost


def test_without_a_proof_the_reference_is_the_best_bound_and_says_so():
    rows = list(ftgs.sweep("planar", 20, 1, TWO, reference_limit=0))
    instance = generate("planar", 20)
    bound = max(ftgs.solve(instance, name).lower_bound for name in TWO)
    for row in rows:
        assert not row.proven
        assert bound <= row.reference < min(bound + 1, ftgs.solve(instance, "exact").cost)


def test_one_runs_bound_can_prove_anothers_cost_optimal():
    runs = [Measurement("feasible", cost=7), Measurement("feasible", cost=9, lower_bound=6.5)]
    assert Reference.of(runs) == Reference(7, True)
    assert Reference.of([Measurement("failed")]) == Reference(None, False)
    tenths = [Measurement("feasible", cost=0.7, lower_bound=bound, scale=10) for bound in (0.6, 0.61, 0.7)]
    assert [Reference.of([run]) for run in tenths] == [Reference(0.6, False), *[Reference(0.7, True)] * 2]


def test_a_run_that_the_time_limit_cut_short_says_so():
    names = ["local-search", "lp-rounding"]
    hurried, stopped = ftgs.sweep("planar", 30, 1, names, time_limit=0)
    assert (hurried.status, hurried.cut_short, stopped.status) == ("feasible", True, "stopped")
    assert "time limit of 0 s" in hurried.message and "no answer" in stopped.message
    assert [(row.cut_short, row.message) for row in ftgs.sweep("grid", 6, 1, names)] == [(False, "")] * 2


def test_tight_and_random_families_share_a_sweep_and_its_file(tmp_path):
    for _ in range(2):
        tight, _ = ftgs.sweep(["tight-mehlhorn", "grid"], 12, 1, "primal-dual", out=tmp_path / "runs.csv")
        assert (tight.cost, tight.reference, tight.proven) == (1596, 606, True)
    assert [row["groups"] for row in timeless(tmp_path / "runs.csv")] == ["5", "2"]


def test_groups_and_variant_reach_the_instance():
    (row,) = ftgs.sweep("sparse", 12, 1, "auto", groups=2, group_size=3, connectivity="vertex", costs="both")
    instance = generate("sparse", 12, groups=2, group_size=3)
    result = ftgs.solve(instance, connectivity="vertex", costs="both")
    assert (row.algorithm, row.cost) == (result.algorithm, result.cost)


def test_a_run_without_an_answer_is_a_row(tmp_path):
    (tmp_path / "p.py").write_text(CRASHING)
    executor = Inline(path_greedy=TimeoutError("Too slow."), local_search=MemoryError(), exact=KeyError(1))
    names = ["crashing", "lca-density", "path-greedy", "local-search", "primal-dual"]
    with forgetting_plugins():
        ftgs.plugins.load(tmp_path / "p.py")
        rows = list(ftgs.sweep("planar", 20, 1, names, executor=executor))
    assert [row.status for row in rows] == ["failed", "unfit", "stopped", "failed", "feasible"]
    assert "line 5: ZeroDivisionError" in rows[0].message and "does not fit" in rows[1].message
    assert [row.ratio is None for row in rows] == [True] * 4 + [False]
    assert not any(row.proven for row in rows)


@pytest.mark.parametrize("fault", [BrokenExecutor(), CancelledError()])
def test_an_executor_that_gives_up_is_not_blamed_on_a_run(tmp_path, fault):
    with pytest.raises(type(fault)):
        ftgs.sweep("grid", 6, 1, TWO, executor=Inline(path_greedy=fault), out=tmp_path / "runs.csv")
    assert len((tmp_path / "runs.csv").read_text().splitlines()) == 1


def test_a_fresh_process_pool_gives_the_same_rows_with_a_plugin(tmp_path):
    (tmp_path / "p.py").write_text(UNRULY)
    with forgetting_plugins(), ProcessPoolExecutor(1, get_context("spawn")) as pool:
        ftgs.plugins.load(tmp_path / "p.py")
        here, there = (
            [replace(row, seconds=0) for row in ftgs.sweep("grid", 9, 2, ["everything", *TWO], executor=e)]
            for e in (None, pool)
        )
    assert here == there and here[0].ratio > 1


def test_a_worker_that_lacks_the_plugin_or_reads_it_after_an_edit_runs_nothing(tmp_path):
    (plugin := tmp_path / "p.py").write_text(UNRULY)
    with forgetting_plugins():
        ftgs.plugins.load(plugin)
        plan = Plan.of(generated("grid", 6, None, 2, ftgs.Variant()), 1, "everything", Options(time_limit=1))
    plugin.write_text(UNRULY.replace("noise", "silence"))
    for files, cause in (([], "no plugin"), ([plugin], "another version")):
        with forgetting_plugins():
            run = measure(plan, next(plan.cases()), "everything", plan.options, files)
        assert run.status == "failed" and cause in run.message


def test_a_huge_sweep_holds_few_runs_and_cancels_them_when_it_is_closed():
    class Late(Executor):
        """Answers an instance's runs only when the fifth after it is handed in."""

        def submit(self, fn, /, *args):
            futures.append(Future())
            if len(futures) >= 5:
                futures[-5].set_result(Measurement("stopped"))
            return futures[-1]

    futures = []
    plan = Plan.of(generated("grid", 6, None, 2, ftgs.Variant()), 10**12, "auto", Options(time_limit=1), 0)
    rows = run_plan(plan, Late(), ahead=5)
    assert [next(rows).seed for _ in range(100)] == list(range(100))
    rows.close()
    assert len(futures) == 104 and all(future.cancelled() for future in futures[100:])


@pytest.mark.parametrize(
    ("change", "cause"),
    [
        ({"families": "torus"}, "no family 'torus'"),
        ({"sizes": []}, "at least one size"),
        ({"sizes": [9, 2]}, "size is 2"),
        ({"seeds": 0}, "number of seeds"),
        ({"algorithms": ["primal"]}, "no algorithm 'primal'"),
        ({"groups": 5}, "need 11 vertices"),
        ({"steiner": "oak"}, "no steiner routine 'oak'"),
        ({"time_limit": float("nan")}, "time limit is nan"),
        ({"group_size": 1, "endpoints": "distinct"}, "Groups of one"),
        ({"families": "tight-cover", "groups": 2}, "its own groups"),
        ({"files": "."}, "Leave out the family"),
    ],
)
def test_bad_settings_are_refused_before_a_file_is_made(tmp_path, change, cause):
    settings = {"families": "grid", "sizes": 9, "seeds": 1, "algorithms": "auto"} | change
    with pytest.raises(ftgs.InputError, match=cause):
        ftgs.sweep(**settings, out=tmp_path / "runs.csv")
    assert not any(tmp_path.iterdir())


def test_importing_ftgs_loads_none_of_the_sweep():
    code = "import sys, ftgs; sys.exit(any(m.startswith('ftgs.experiments.') for m in sys.modules))"
    assert subprocess.run([sys.executable, "-c", code], timeout=60).returncode == 0
