import csv
import io
import re
import runpy
import sys
from dataclasses import replace

import numpy as np
import pytest

import ftgs
from ftgs.experiments.plan import Plan, generated
from ftgs.experiments.results import ResultsFile
from ftgs.run import Options
from tests.support.cases import CASES
from tests.support.plugins import ROUTINE, forgetting_plugins
from tests.support.sweeps import UNRULY, Inline, timeless

SETTINGS = {
    "families": "planar",
    "sizes": 20,
    "seeds": 2,
    "algorithms": ["primal-dual", "lca-density", "path-greedy"],
    "reference_limit": 0,
}


def sweep(path, executor=None, **changes):
    rows = ftgs.sweep(**SETTINGS | changes, out=path, executor=executor or Inline())
    return [replace(row, seconds=None) for row in rows]


@pytest.fixture
def path(tmp_path):
    sweep(tmp_path / "runs.csv")
    return tmp_path / "runs.csv"


def resaved(text, delimiter=",", cell=str, row=list, quoting=csv.QUOTE_MINIMAL):
    out = io.StringIO()
    rows = (row(map(cell, cells)) for cells in csv.reader(io.StringIO(text)))
    csv.writer(out, delimiter=delimiter, quoting=quoting).writerows(rows)
    return out.getvalue()


def german(cell):
    return {"true": "WAHR", "false": "FALSCH"}.get(cell) or re.sub(r"^(\d+)\.(\d+)$", r"\1,\2", cell)


def test_the_file_reads_back_as_the_rows(path):
    assert sweep(path) == sweep(None)


def test_numpys_numbers_make_the_same_file_as_pythons(tmp_path):
    plain = {"time_limit": 25, "reference_limit": 0.0, "threshold": 2.5, "prune": True}
    sweep(tmp_path / "plain.csv", **plain)
    sweep(tmp_path / "numpy.csv", **{name: np.array(value)[()] for name, value in plain.items()})
    assert timeless(tmp_path / "numpy.csv") == timeless(tmp_path / "plain.csv")


def test_a_file_cut_at_any_byte_resumes_to_the_same_rows(path):
    whole, rows = path.read_bytes(), timeless(path)
    last = whole.rindex(b"\n", 0, -1)
    for length in (*range(0, last, 23), *range(last, len(whole))):
        path.write_bytes(whole[:length])
        sweep(path)
        assert timeless(path) == rows, length


def test_only_missing_rows_are_run_and_they_keep_their_instances_reference(tmp_path):
    path, executor = tmp_path / "runs.csv", Inline()
    (first,) = sweep(path, seeds=1, algorithms="primal-dual", reference_limit=30)
    rows = sweep(path, executor, algorithms=["primal-dual", "path-greedy"], reference_limit=30)
    assert executor.algorithms == ["path-greedy", "exact", "primal-dual", "path-greedy"]
    assert rows[0] == first and (rows[1].reference, rows[1].proven) == (first.reference, True)


@pytest.mark.parametrize(
    "save",
    [
        lambda text: resaved(text, ";", german).encode("cp1252"),
        lambda text: resaved(text, "\t").encode("utf-16"),
        lambda text: ("\ufeff" + resaved(text, "\t")).encode("utf-16-be"),
        lambda text: resaved(text, quoting=csv.QUOTE_ALL).encode("utf-8-sig"),
        lambda text: resaved(text, row=lambda cells: ["mine", *reversed(list(cells))]).encode(),
        lambda text: f"My runs\n\n{text}\n,,\n".encode(),
        lambda text: text.rstrip().encode(),
        lambda text: text.replace("\n", "\r").encode(),
    ],
)
def test_a_file_that_a_spreadsheet_saved_is_continued_and_no_byte_of_it_changes(path, save):
    path.write_bytes(saved := save(path.read_text()))
    assert sweep(path, seeds=3) == sweep(None, seeds=3)
    assert path.read_bytes().startswith(saved)


def test_new_rows_take_the_files_decimal_comma(path):
    path.write_text(resaved(path.read_text(), ";", german))
    sweep(path, seeds=3)
    assert re.search(r";1,\d+;", path.read_text().splitlines()[-1])


@pytest.mark.parametrize(
    ("changes", "cause"),
    [
        ({"connectivity": "vertex"}, "Line 2 .* connectivity 'edge', and this sweep has 'vertex'"),
        ({"groups": 2}, "groups '4', and this sweep has '2'"),
        ({"steiner": "exact"}, "steiner unset, and this sweep has 'exact'"),
        ({"prune": True}, "prune 'false'"),
        ({"time_limit": 5}, "time_limit '30'"),
        ({"families": "grid"}, "family 'planar', which this sweep does not have"),
        ({"seeds": 1}, "Line 5 .* seed '1'"),
    ],
)
def test_a_file_from_other_settings_is_refused_and_kept_even_if_it_is_torn(path, changes, cause):
    path.write_bytes(before := path.read_bytes()[:-9])
    with pytest.raises(ftgs.InputError, match=cause):
        sweep(path, **changes)
    assert path.read_bytes() == before


@pytest.mark.parametrize(
    ("spoil", "cause"),
    [
        (lambda text: "source,target\na,b\n", "not a sweep's CSV"),
        (lambda text: "notes", "not a sweep's CSV"),
        (lambda text: text.replace("proven,", ""), "no column 'proven'"),
        (lambda text: text + text.splitlines()[1] + "\n", "Line 8 .* repeats"),
        (lambda text: text + "Total,12", "Line 8 .* not a whole row"),
        (lambda text: text.replace(",2\n", ",3\n"), "format '3'"),
        (lambda text: text.replace("planar,20,1,", "planar,20,one,"), "seed 'one'"),
    ],
)
def test_a_file_that_is_not_ours_is_refused_and_kept(path, spoil, cause):
    path.write_text(before := spoil(path.read_text()))
    with pytest.raises(ftgs.InputError, match=cause):
        sweep(path)
    assert path.read_text() == before


def sweep_with(plugin, source, path, **changes):
    plugin.write_bytes(source.encode())
    with forgetting_plugins():
        ftgs.plugins.load(plugin)
        return sweep(path, **changes)


@pytest.mark.parametrize(
    ("source", "changes"),
    [
        (UNRULY, {"algorithms": ["path-greedy", "everything"]}),
        (ROUTINE, {"algorithms": ["path-greedy", "primal-dual"], "steiner": "spanning-tree"}),
    ],
    ids=["algorithm", "routine"],
)
def test_rows_from_two_versions_of_a_plugin_are_mixed_only_on_request(tmp_path, source, changes):
    path, plugin, edited = tmp_path / "runs.csv", tmp_path / "p.py", source + "LIMIT = 2\n"
    sweep_with(plugin, source, path, seeds=1, **changes)
    sweep_with(tmp_path / "moved.py", source.replace("\n", "\r\n"), path, **changes)
    before = path.read_text()
    with pytest.raises(ftgs.InputError, match=r"Line 3 .* another version of the plugin.* delete its rows"):
        sweep_with(plugin, edited, path, seeds=3, **changes)
    assert path.read_text() == before
    for mended in (re.sub(r".*sha256:.*\n", "", before), re.sub(r"sha256:\w+", "", before)):
        path.write_text(mended)
        assert len(sweep_with(plugin, edited, path, seeds=3, **changes)) == 6


def test_a_script_that_holds_its_plugin_may_change_all_but_that(tmp_path):
    path, script = tmp_path / "runs.csv", tmp_path / "script.py"

    def run(source, seeds):
        script.write_text(f"{source}SEEDS = {seeds}\n")
        with forgetting_plugins():
            runpy.run_path(str(script), run_name="__main__")
            return sweep(path, algorithms="everything", seeds=seeds)

    assert [len(run(UNRULY, seeds)) for seeds in (1, 10)] == [1, 10]
    with pytest.raises(ftgs.InputError, match="another version"):
        run(UNRULY.replace("noise", "much noise"), 10)


def test_a_stored_file_without_plugin_hashes_resumes(tmp_path):
    path, stored = tmp_path / "runs.csv", (CASES / "stored" / "sweep-1.csv").read_text()
    path.write_text(stored)
    settings = {"families": "grid", "sizes": 9, "algorithms": ["everything", "path-greedy"]}
    rows = sweep_with(tmp_path / "p.py", UNRULY, path, **settings, reference_limit=30)
    assert [row.seed for row in rows] == [0, 0, 1, 1] and path.read_text().startswith(stored)
    assert {row["ftgs_sweep"] for row in timeless(path)} == {"1"} and None not in timeless(path)[-1]


def test_a_stored_file_of_version_2_resumes(tmp_path):
    path, stored = tmp_path / "runs.csv", (CASES / "stored" / "sweep-2.csv").read_text()
    path.write_text(stored)
    rows = sweep(path, families="grid", sizes=9, algorithms="lp-rounding", reference_limit=30)
    assert [row.seed for row in rows] == [0, 1] and path.read_text().startswith(stored)
    assert rows[0].lp_value == float(timeless(path)[0]["lp_value"]) > 0


@pytest.mark.parametrize("name", [".", "absent/runs.csv"])
def test_a_path_that_cannot_be_written_is_named(tmp_path, name):
    with pytest.raises(ftgs.InputError, match="Cannot"):
        sweep(tmp_path / name)


@pytest.mark.skipif(sys.platform == "win32", reason="it has no flock")
def test_two_sweeps_cannot_share_a_file(tmp_path):
    plan = Plan.of(generated("grid", 6, None, 2, ftgs.Variant()), 1, "auto", Options(time_limit=1))
    with ResultsFile(tmp_path / "runs.csv", plan), pytest.raises(ftgs.InputError, match="Another sweep"):
        sweep(tmp_path / "runs.csv")


def test_a_message_stays_one_cell_of_text_in_a_spreadsheet(tmp_path):
    class Odd(Exception):
        pass

    path = tmp_path / "runs.csv"
    rows = sweep(path, Inline(primal_dual=Odd('=1+1,"é"\r\n\x00;@SUM(A1)')), seeds=1)
    assert timeless(path)[0]["message"] == "'=1+1,\"é\" ;'@SUM(A1)"
    assert rows[0].message == '=1+1,"é" ;@SUM(A1)' and len(path.read_bytes().splitlines()) == 4
