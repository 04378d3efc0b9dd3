import os
import re
import shutil
import subprocess
import sys
from itertools import combinations

import pytest

import ftgs
from explorer.cli import main
from explorer.exports import slides
from explorer.exports.graph import Graph
from explorer.exports.labels import Labels, lines_of, text_width
from explorer.exports.latex import escape
from explorer.exports.marks import MARKS, TABLE, Mark
from explorer.exports.narration import quality
from explorer.exports.placement import Placement
from explorer.exports.scene import scenes, shown_steps
from explorer.exports.styles import preamble
from explorer.samples import FOLDER, samples
from tests.support.cases import sketch
from tests.support.teaching import awkward_instance, sample_run, traced

SAMPLE = str(FOLDER / "01-nested-sets.json")


@pytest.fixture
def pages(tmp_path):
    """Compiles a document, and returns its number of pages."""
    if not shutil.which("pdflatex"):
        (pytest.fail if os.environ.get("CI") else pytest.skip)(
            "This needs pdflatex: apt-get install texlive-latex-recommended texlive-pictures lmodern."
        )

    def compile_it(text):
        (tmp_path / "run.tex").write_text(text, encoding="ascii")
        command = ["pdflatex", "-interaction=nonstopmode", "-halt-on-error", "-no-shell-escape", "run.tex"]
        done = subprocess.run(command, cwd=tmp_path, capture_output=True, timeout=600, check=False)
        log = (tmp_path / "run.log").read_text(encoding="latin-1")
        assert done.returncode == 0, log[-2000:]
        assert "Missing character" not in log
        return int(re.search(r"Output written on run.pdf \((\d+) page", log)[1])

    return compile_it


def test_a_deck_with_awkward_names_has_one_page_for_each_step(pages):
    run = traced(awkward_instance()).trace.to_dict()
    # Each frame takes pdflatex a good while, so all but the last step of each phase are folded away.
    kept = {run["steps"][index]["phase"]: index for index in shown_steps(run)}.values()
    steps = [step | {"inner": index not in kept} for index, step in enumerate(run["steps"])]
    assert pages(slides.all_steps(run | {"steps": steps})) == len(kept) > 3


def test_a_directed_step_with_vertex_costs_and_extreme_positions_is_one_page(pages):
    instance = sketch("a-r b-r a-b b-a a-b", {"A": "a b"}, directed=True)
    spots = [ftgs.Vertex(name, 2, x, y) for name, x, y in [("r", 0, 0), ("a", 1e-9, 0), ("b", 1e12, 5)]]
    instance = ftgs.Instance(spots, instance.edges, "r", instance.groups, True)
    run = traced(instance, costs="both").trace.to_dict()
    figure = slides.one_step(run, len(run["steps"]) - 1)
    plain = [line for line in figure.splitlines() if line.lstrip().startswith(r"\path[ftgs plain edge]")]
    assert [bool(re.search(r"\) \(\S+\) -- \(\S+\) -- \(\S+\);", line)) for line in plain] == [True] * 5
    assert pages(figure) == 1


def test_every_character_and_every_style_compiles(pages):
    spelt = [escape(chr(code)) for code in range(0x2800)]
    text = " ".join([*(one for one in spelt if "ftgsmissing" not in one), escape(chr(sys.maxunicode))])
    decks = "\n".join(slides.all_steps(sample_run(key).trace.to_dict()) for key in samples())
    assert r"\ftgsmissing{" not in decks.replace(r"\newcommand{\ftgsmissing}", "")
    defined = re.findall(r"^  (ftgs [\w -]+)/\.style=\{(?!.*#)", preamble(), re.MULTILINE)
    uses = sorted({*defined, *re.findall(r"\\(?:path|node)\[(ftgs[^]]*)\]", decks)})
    marks = [rf"\path[{style}] (0,0) -- (5,0) node[{style}] {{a}};" for style in uses]
    head = decks.partition(r"\begin{document}")[0].replace("[aspectratio=169]", "")
    body = "\n".join([r"\begin{frame}\tiny", text, r"\tikz[ftgs=0.1mm]{", *marks, r"}\end{frame}"])
    assert {f"ftgs {mark}" for mark in MARKS} < set(uses)
    assert pages(rf"{head}\begin{{document}}{body}\end{{document}}") == 1


def test_a_new_mark_in_the_table_is_styled_drawn_and_listed(monkeypatch):
    look = {"name": "Odd one", "colour": "pair", "width": 7, "dash": [2, 3]}
    monkeypatch.setitem(MARKS, "odd", Mark("odd", look, on="edge", role="odd", channel="sleeve"))
    run = sample_run("nested-sets").trace.to_dict()
    figure = slides.one_step(run | {"steps": [run["steps"][0] | {"changes": [["edge", 0, "odd", True]]}]}, 0)
    assert r"ftgs odd/.style={draw=ftgs-pair, ftgs line width=7, dash pattern=on 2\ftgsunit off 3" in figure
    assert r"\path[ftgs odd] (v0) -- (v1);" in figure
    assert "{Odd one}" in figure


def test_the_key_lists_only_what_the_picture_shows():
    run = sample_run("nested-sets").trace.to_dict()
    last = slides.one_step(run, len(run["steps"]) - 1)
    assert re.findall(r"\\ftgskey\{.*?;\}\{(.*?)\}", last) == ["Steiner tree", "Bought"]


@pytest.mark.parametrize("key", ["nested-sets", "backbone", "cut-vertices", "spiders"])
def test_no_two_texts_collide(key):
    run = sample_run(key).trace.to_dict()
    graph = Graph(run)
    sheet = Placement(run, graph, 103, 67, 0.17)
    labels = Labels(sheet)
    for scene in scenes(run, graph, shown_steps(run)):
        boxes = []
        for label in labels.of(scene):
            size = TABLE["texts"][label.text.style]["size"] * sheet.text_scale
            lines = lines_of(label.text.text)
            width = max(text_width(line, size) for line in lines)
            boxes.append((label.place, complex(width, size * len(lines))))
        for (one, size), (other, other_size) in combinations(boxes, 2):
            gap, needed = one - other, (size + other_size) / 2
            assert abs(gap.real) >= needed.real or abs(gap.imag) >= needed.imag


def test_the_opening_frame_names_the_problem_and_only_the_last_states_the_quality():
    run = sample_run("nested-sets").trace.to_dict()
    _, first, *middle, last = slides.all_steps(run).split(r"\begin{frame}")
    assert "Fault-Tolerant Group Steiner" in first
    assert escape(run["steps"][0]["detail"]) in first
    assert last.index("at most 2.286 times the optimum") < last.index("return")
    assert "times the optimum" not in "".join(middle)


@pytest.mark.parametrize(
    ("result", "checks", "statement"),
    [
        ({}, [], "This is at most 3.334 times the optimum."),
        ({"guarantee": 2}, [], "This is at most 2 times the optimum."),
        ({"status": "optimal"}, [], "This is optimal."),
        ({"status": "optimal"}, [{"witness": {"edges": [0]}}], ""),
        ({"lower_bound": 0, "guarantee": None}, [], ""),
        ({"cost": None, "status": "infeasible"}, [], ""),
    ],
)
def test_quality_is_the_best_that_is_proven(result, checks, statement):
    usual = {"status": "feasible", "cost": 10, "lower_bound": 3, "guarantee": 4}
    assert quality({"result": usual | result, "checks": checks}) == statement


def test_step_counts_as_the_player_does(tmp_path):
    run = sample_run("nested-sets").trace.to_dict()
    out = tmp_path / "step.tex"
    assert main(["trace", SAMPLE, "--out", str(out), "--step", "10"]) == 0
    assert out.read_text() == slides.one_step(run, shown_steps(run)[9])
    assert out.read_text().count(r"\begin{tikzpicture}") == 1


@pytest.mark.parametrize(
    ("name", "step", "cause"),
    [("a.tex", "0", "has steps 1 to"), ("a.html", "999", "has steps 1 to"), ("a.json", "1", "every step")],
)
def test_a_step_that_cannot_be_drawn_is_refused_and_nothing_is_written(tmp_path, capsys, name, step, cause):
    assert main(["trace", SAMPLE, "--out", str(tmp_path / name), "--step", step]) == 2
    assert cause in capsys.readouterr().err
    assert not list(tmp_path.iterdir())


def test_what_is_too_large_for_latex_is_refused_with_advice():
    run = sample_run("nested-sets").trace.to_dict()
    with pytest.raises(ftgs.InputError, match="--step N"):
        slides.all_steps(run | {"steps": run["steps"] * 100})
    with pytest.raises(ftgs.InputError, match="as SVG"):
        slides.one_step(run | {"instance": run["instance"] | {"edges": run["instance"]["edges"] * 300}}, 0)
