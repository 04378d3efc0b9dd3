"""Sweeps over the user's own graphs."""

import csv
import io
import re
from dataclasses import replace

import pytest

import ftgs
from ftgs import Edge, Instance, Variant, Vertex
from tests.support.cases import CASES
from tests.support.sweeps import Inline, timeless

RING = Instance(
    [Vertex(v) for v in "rabc"],
    [Edge("r", "a", 0.125), Edge("a", "b", 1.25), Edge("b", "c", 0.1), Edge("c", "r", 1.009)],
    "r",
    {"A": ("a", "b")},
)


def sweep(folder, executor=None, **changes):
    settings = {"algorithms": "path-greedy", "out": folder / "runs.csv", "executor": executor or Inline()}
    return [replace(row, seconds=None) for row in ftgs.sweep(files=folder, **settings | changes)]


@pytest.fixture
def folder(tmp_path):
    (tmp_path / "more").mkdir()
    ftgs.save(RING, tmp_path / "=Zürich, 1.json")
    ftgs.save(replace(RING, variant=Variant("vertex")), tmp_path / "more" / "vc.graphml")
    (tmp_path / "broken.json").write_text('{"nodes": [')
    (tmp_path / ".hidden").write_text("a b")
    return tmp_path


def test_each_file_has_its_own_variant_and_an_unreadable_one_a_row_with_the_reason(folder):
    first, broken, last = sweep(folder, algorithms="auto")
    assert (first.file, first.algorithm, first.size) == ("=Zürich, 1.json", "primal-dual", 4)
    assert (last.file, last.algorithm) == ("more/vc.graphml", "lca-density")
    assert (last.cost, last.reference, last.proven, last.ratio) == (1.234, 1.234, True, 1)
    assert (broken.status, broken.cost) == ("unreadable", None) and "JSON" in broken.message
    assert [first, broken, last] == sweep(folder, algorithms="auto")
    assert timeless(folder / "runs.csv")[0]["file"].startswith("'=")


def test_a_choice_overrides_every_files_own(folder):
    rows = sweep(folder, algorithms="auto", connectivity="vertex")
    assert [row.algorithm for row in rows] == ["lca-density", "auto", "lca-density"]


def test_a_bare_graph_gets_groups_and_its_row_says_so(tmp_path):
    (tmp_path / "bare.txt").write_text("a b 1\nb c 2\nc a 3\n")
    (row,) = sweep(tmp_path)
    assert row.proven and "lacks a root or groups" in row.message


def test_instances_can_be_given_by_name_and_a_free_answer_has_the_ratio_1():
    free = replace(RING, edges=[replace(edge, cost=0) for edge in RING.edges])
    rows = ftgs.sweep(files={"free": free, "ring": RING})
    assert [(row.file, row.cost, row.proven) for row in rows] == [("free", 0, True), ("ring", 1.234, True)]
    assert next(ftgs.sweep(files={"free": free})).ratio == 1


@pytest.mark.parametrize("cause", ["before that changed", "not given"])
def test_rows_about_a_changed_or_missing_file_are_refused_and_kept(folder, cause):
    sweep(folder)
    before, graph = (folder / "runs.csv").read_bytes(), folder / "more" / "vc.graphml"
    graph.unlink() if cause == "not given" else ftgs.save(replace(RING, edges=RING.edges[1:]), graph)
    with pytest.raises(ftgs.InputError, match=f"Line 4 .*more/vc.graphml.*{cause}.*delete its rows"):
        sweep(folder)
    assert (folder / "runs.csv").read_bytes() == before


def test_a_mended_file_is_run_and_a_renamed_one_is_not(folder):
    sweep(folder)
    ftgs.save(replace(RING, name="mended"), folder / "broken.json")
    (folder / "more" / "vc.graphml").rename(folder / "vc.graphml")
    rows = sweep(folder, executor := Inline())
    assert executor.algorithms == ["exact", "path-greedy"]
    assert [(row.file, row.cost) for row in rows[1:]] == [("vc.graphml", 1.234), ("broken.json", 1.234)]


def test_a_file_cut_within_a_name_resumes(folder):
    rows, whole = sweep(folder), (folder / "runs.csv").read_bytes()
    for length in range(whole.index(b"\n"), whole.index(b"\n") + 26):
        (folder / "runs.csv").write_bytes(whole[:length])
        assert sweep(folder, reference_limit=30) == rows, length


def test_decimal_costs_and_names_survive_a_german_spreadsheet(folder):
    rows, saved = sweep(folder), io.StringIO()
    lines = csv.reader((folder / "runs.csv").read_text(encoding="utf-8").splitlines())
    german = ([re.sub(r"^(\d+)\.(\d+)$", r"\1,\2", cell) for cell in line] for line in lines)
    csv.writer(saved, delimiter=";").writerows(german)
    (folder / "runs.csv").write_bytes(saved.getvalue().encode("cp1252"))
    sweep(folder, seeds=2)
    assert sweep(folder, seeds=2)[:3] == rows


def test_a_stored_sweep_of_files_resumes(tmp_path):
    stored = (CASES / "stored" / "sweep-2-files.csv").read_text()
    (tmp_path / "runs.csv").write_text(stored)
    (tmp_path / "ring.txt").write_bytes(b"r a 0.5\na b 1.25\nb r 2\nroot r\ngroup A: a b\n")
    (tmp_path / "empty.txt").touch()
    rows = sweep(tmp_path, seeds=2)
    assert [row.cost for row in rows] == [None, 2.5] * 2
    assert (tmp_path / "runs.csv").read_text().startswith(stored)


def test_files_that_cannot_make_a_sweep_are_named(folder):
    (folder / "none").mkdir()
    for files, cause in (
        (folder / "absent", "no file or folder"),
        (folder / "none", "no graph"),
        ([folder, folder / "broken.json"], "Two of the files are called 'broken.json'"),
        ([3], "path is needed"),
    ):
        with pytest.raises(ftgs.InputError, match=cause):
            ftgs.sweep(files=files)
