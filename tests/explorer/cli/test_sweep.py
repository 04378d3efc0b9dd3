import signal
import subprocess
import sys
import time
from concurrent.futures import CancelledError
from contextlib import closing
from functools import partial

import psutil
import pytest

import ftgs
from explorer.cli import main
from explorer.jobs import Pool, PoolExecutor
from explorer.jobs.pool import Rules
from ftgs.generators import generate
from tests.support.plugins import forgetting_plugins
from tests.support.server import ROOT
from tests.support.sweeps import UNRULY, timeless


def workers():
    return {child for child in psutil.Process().children() if child.status() != psutil.STATUS_ZOMBIE}


def test_the_documented_command_writes_twelve_rows_and_leaves_no_process(tmp_path, capsys):
    command = "sweep --family planar --sizes 15,25 --seeds 3 --algorithms primal-dual,path-greedy --out"
    arguments, before = [*command.split(), str(tmp_path / "runs.csv")], workers()
    assert main(arguments) == 0
    rows = timeless(tmp_path / "runs.csv")
    assert len({(row["size"], row["seed"], row["algorithm"]) for row in rows}) == len(rows) == 12
    for row in rows:
        assert (row["status"], row["proven"]) == ("feasible", "true")
        assert 1 <= float(row["ratio"]) == int(row["cost"]) / int(row["reference"]) <= float(row["guarantee"])
    assert workers() <= before
    assert main(arguments) == 0
    assert "has 12 of the 12 rows" in capsys.readouterr().err


def test_a_worker_that_dies_or_never_returns_costs_one_row(tmp_path, capsys, monkeypatch):
    monkeypatch.setattr("explorer.jobs.sweep_workers.Rules", partial(Rules, grace=0.5))
    (tmp_path / "p.py").write_text(UNRULY)
    command = "sweep --sizes 6 --time-limit 0.5 --workers 2 --algorithms dying,endless,everything --plugin"
    before = workers()
    with forgetting_plugins():
        assert main([*command.split(), str(tmp_path / "p.py")]) == 0
    (tmp_path / "out.csv").write_text(capsys.readouterr().out)
    dying, endless, everything = timeless(tmp_path / "out.csv")
    assert (dying["status"], endless["status"], everything["status"]) == ("failed", "stopped", "feasible")
    assert "ended unexpectedly" in dying["message"] and "time limit" in endless["message"]
    assert workers() <= before


@pytest.mark.skipif(sys.platform == "win32", reason="it has no such signals")
def test_a_sweep_that_is_terminated_and_then_killed_resumes_to_the_same_rows(tmp_path):
    """The plugin holds the sweep at a seed for as long as that seed's file exists."""
    (tmp_path / "p.py").write_text(
        "import pathlib, time\nfrom ftgs import plugins\n@plugins.algorithm('held')\ndef held(run):\n"
        "    while pathlib.Path(__file__).with_name(run.instance.name[-1]).exists(): time.sleep(0.05)\n"
        "    return range(len(run.instance.edges))\n"
    )
    command = "sweep --sizes 8 --seeds 6 --time-limit 600 --workers 1 --algorithms primal-dual,held --plugin"
    arguments, path = [*command.split(), str(tmp_path / "p.py"), "--out"], tmp_path / "runs.csv"
    for seed, ending, status in ((2, signal.SIGTERM, 1), (4, signal.SIGKILL, -signal.SIGKILL)):
        (tmp_path / str(seed)).touch()
        with subprocess.Popen([sys.executable, "-m", "explorer", *arguments, path], cwd=ROOT) as sweep:
            while sweep.poll() is None and not (path.exists() and len(timeless(path)) == 2 * seed):
                time.sleep(0.05)
            children = psutil.Process(sweep.pid).children(recursive=True)
            sweep.send_signal(ending)
        assert sweep.returncode == status and children
        _, left = psutil.wait_procs(children, 10)
        assert all(child.status() == psutil.STATUS_ZOMBIE for child in left)
        (tmp_path / str(seed)).unlink()
    with forgetting_plugins():
        assert main([*arguments, str(path)]) == 0
        ftgs.sweep("planar", 8, 6, ["primal-dual", "held"], time_limit=600, out=tmp_path / "whole.csv")
    assert timeless(path) == timeless(tmp_path / "whole.csv") and len(timeless(path)) == 12


def test_a_stream_of_quick_jobs_ends_once_nobody_wants_it():
    with closing(Pool(1, rules=Rules(reserved=0, absence=1))) as pool:
        present = [True]
        executor = PoolExecutor(pool, wanted=lambda: bool(present))
        executor.submit(int).result()
        present.clear()
        jobs = [executor.submit(time.sleep, 0.05) for _ in range(3)]
        with pytest.raises(CancelledError):
            for oldest in range(200):
                jobs[oldest].result()
                jobs.append(executor.submit(time.sleep, 0.05))


@pytest.mark.parametrize(
    ("options", "cause"),
    [("--sizes 15-25", "'15-25' is no size"), ("--sizes 9 --workers 0", "--workers is 0")],
)
def test_bad_options_are_named(options, cause, capsys):
    assert main(["sweep", *options.split()]) == 2
    assert cause in capsys.readouterr().err


def test_a_folder_is_swept_past_a_file_that_cannot_be_read(tmp_path, capsys):
    ftgs.save(generate("tight-mehlhorn", 10), tmp_path / "tight.json")
    (tmp_path / "empty.txt").touch()
    assert (
        main(["sweep", "--files", str(tmp_path), "--workers", "1", "--out", str(tmp_path / "runs.csv")]) == 0
    )
    rows = [(row["file"], row["status"], row["cost"]) for row in timeless(tmp_path / "runs.csv")]
    assert rows == [("empty.txt", "unreadable", ""), ("tight.json", "feasible", "1197")]
    assert "1 unreadable, 1 feasible" in capsys.readouterr().err
