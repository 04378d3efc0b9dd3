import csv
import io
from dataclasses import replace

import pytest

import ftgs
from explorer.cli import main
from explorer.exports.answer import answer_csv
from explorer.samples import FOLDER, samples
from ftgs import Edge, Instance, Variant, Vertex


def rows_of(text):
    return list(csv.reader(io.StringIO(text.removeprefix("\ufeff"), newline="")))


def triangle(*labels, edge_label=None):
    vertices = [Vertex(v, cost, label=label) for v, cost, label in zip("rab", (5, 6, 7), labels, strict=True)]
    edges = [Edge("r", "a", 1.5, edge_label), Edge("a", "b", 9), Edge("b", "r", 2)]
    return Instance([*vertices, Vertex("unused", 8)], edges, "r", {"A": ("a", "b")})


def test_the_chosen_edges_come_with_the_names_on_screen_and_their_costs():
    assert rows_of(answer_csv(triangle("Depot", "Köln, Süd", None), [0, 2])) == [
        ["source", "target", "cost"],
        ["Depot", "Köln, Süd", "1.5"],
        ["b", "Depot", "2"],
    ]


def test_no_name_becomes_a_formula_or_a_date():
    rows = rows_of(answer_csv(triangle("=1+1", "3/4", "@x", edge_label="-2+3"), [0, 2]))
    assert rows[1:] == [["'=1+1", "'3/4", "1.5", "'-2+3"], ["'@x", "'=1+1", "2", ""]]


def test_vertices_of_one_name_are_told_apart_by_their_ids():
    heading, *rows = rows_of(answer_csv(triangle("Hub", "Paris", "Paris"), [0, 2]))
    assert [row[3:] for row in (heading, *rows)] == [["source id", "target id"], ["r", "a"], ["b", "r"]]


@pytest.mark.parametrize("costs", ["edge", "vertex", "both"])
def test_the_costs_add_up_to_the_answers(costs):
    for plain in (triangle(None, None, None), samples()["spiders"].instance):
        instance = replace(plain, variant=Variant(costs=costs))
        result = ftgs.solve(instance)
        _, *rows = rows_of(answer_csv(instance, result.edges))
        assert sum(float(row[2]) for row in rows) == result.cost
        assert sum(bool(row[1]) for row in rows) == len(result.edges)


def test_solve_saves_the_answer_and_prints_what_it_always_does(tmp_path, capsys):
    file, out = FOLDER / "02-backbone.json", tmp_path / "answer.csv"
    assert main(["solve", str(file)]) == 0
    printed = capsys.readouterr().out
    assert main(["solve", str(file), "--out", str(out)]) == 0
    assert capsys.readouterr() == (printed, f"Wrote {out}.\n")
    instance = ftgs.load(file)
    assert out.read_bytes().decode() == answer_csv(instance, ftgs.solve(instance).edges)


def test_without_an_answer_an_earlier_file_stays(tmp_path, capsys):
    (out := tmp_path / "answer.csv").write_text("earlier")
    assert main(["solve", str(FOLDER / "05-infeasible.json"), "--out", str(out)]) == 1
    assert out.read_text() == "earlier" and "was not written" in capsys.readouterr().err


@pytest.mark.parametrize(
    ("out", "reason"),
    [("a.xlsx", "end in .csv"), ("e.csv", "overwrite"), ("v.csv", "overwrite"), ("no/a.csv", "no existing")],
)
def test_a_bad_name_is_refused_before_the_run(out, reason, tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)
    assert main(["solve", "e.csv", "--vertices", "v.csv", "--out", out]) == 2
    assert reason in capsys.readouterr().err
