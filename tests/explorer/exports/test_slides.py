import os
import re
import shutil
import subprocess
import sys

import pytest

import ftgs
from explorer.cli import main
from explorer.exports import slides
from explorer.exports.latex import escape
from explorer.exports.scene import shown_steps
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
    assert figure.count(r"\draw[ftgs arrow") == 5
    assert pages(figure) == 1


def test_every_character_and_every_style_compiles(pages):
    spelt = [escape(chr(code)) for code in range(0x2800)]
    text = " ".join([*(one for one in spelt if "ftgsmissing" not in one), escape(chr(sys.maxunicode))])
    decks = "\n".join(slides.all_steps(sample_run(key).trace.to_dict()) for key in samples())
    assert r"\ftgsmissing{" not in decks.replace(r"\newcommand{\ftgsmissing}", "")
    uses = sorted(set(re.findall(r"\\(draw|node)\[(ftgs[^]]*)\]", decks)))
    marks = [rf"\{how}[{style}] " + ("{};" if how == "node" else "(0,0) -- (5,0);") for how, style in uses]
    preamble = decks.partition(r"\begin{document}")[0].replace("[aspectratio=169]", "")
    body = "\n".join([r"\begin{frame}\tiny", text, r"\tikz[ftgs=0.1mm]{", *marks, r"}\end{frame}"])
    assert len(uses) > 25
    assert pages(rf"{preamble}\begin{{document}}{body}\end{{document}}") == 1


def test_step_counts_as_the_player_does(tmp_path):
    run = sample_run("nested-sets").trace.to_dict()
    out = tmp_path / "step.tex"
    assert main(["trace", SAMPLE, "--out", str(out), "--step", "10"]) == 0
    assert escape(run["steps"][shown_steps(run)[9]]["text"]) in out.read_text()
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
