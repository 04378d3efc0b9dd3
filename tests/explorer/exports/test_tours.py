import json
import re
from dataclasses import replace

import pytest

from explorer.cli import main
from explorer.exports.latex import escape
from explorer.samples import samples
from tests.explorer.exports.test_slides import pages  # noqa: F401
from tests.support.teaching import AWKWARD
from tests.support.tours import TOUR_1, tour_text, work_of


@pytest.fixture
def export(tmp_path):
    def write(text, suffix):
        (tmp_path / "tour.json").write_text(text, encoding="utf-8")
        out = tmp_path / f"t{suffix}"
        assert main(["trace", str(tmp_path / "tour.json"), "--out", str(out)]) == 0
        return out.read_text(encoding="utf-8")

    return write


def frames_of(deck):
    return deck.split(r"\begin{frame}")[1:]


def test_a_frame_shows_what_is_pinned_failed_asked_and_in_view(export):
    opening, close, broken, tree, asking, solving, _, _ = frames_of(export(TOUR_1.read_text("utf-8"), ".tex"))
    assert escape("Nested sets · EC-FTGS-2 · primal-dual") in opening
    assert r"\clip" in close
    assert r"\clip" not in opening
    assert "ftgs cut" in close or "ftgs blocking" in close
    assert "ftgs set padding" not in close
    assert escape("Without edge r–p, no group is cut off.") in broken
    assert "ftgs route" in broken
    assert "Without vertex p, groups A and B are cut off." in tree
    assert "ftgs stranded" in tree
    assert "Which vertex is their LCA" in asking
    assert "ftgs lca" not in asking
    assert solving.count(r"\path[ftgs chosen] (v") == 3


def test_a_frame_has_the_optimum_stresses_an_edge_and_can_withhold_the_answer(export):
    edge = [{"kind": "edge", "index": 0}]
    views = [{}, {"stressed": edge}, {"mode": "break", "failed": edge, "withheld": True}]
    deck = export(tour_text({"step": 33}, *({"view": view} for view in views)), ".tex")
    end, plain, stressed, withheld = frames_of(deck)
    assert "The optimum is 30, so the true ratio is 1.067." in end
    assert "ftgs lit-edge" in stressed
    assert "ftgs lit-edge" not in plain
    assert "ftgs failed" in withheld
    assert not re.search("ftgs route|cut off", withheld)


def test_every_moment_has_a_frame_with_its_caption_as_text(export, pages, capsys, tmp_path):  # noqa: F811
    draft = replace(samples()["six-places"].instance, groups={})
    moments = [
        {"caption": "\\end{frame} 50% $x_1$"},
        {"caption": "\n".join([*AWKWARD, "https://example.org/" + "a" * 90, "word " * 300]), "step": 999},
        {"caption": "Only a drawing " + "W" * 33, "work": work_of(draft)},
        {"work": work_of("nested-sets", "mine"), "view": {"window": [9, 9, 1e-9, 1e-9]}},
    ]
    deck = export(tour_text(*moments, title="}{ & #"), ".tex")
    assert pages(deck) == 4
    assert "Overfull" not in (tmp_path / "run.log").read_text("latin-1")
    short, gone, drawing, other = frames_of(deck)
    assert escape(moments[0]["caption"]) in short
    assert "step no longer exists" in gone
    assert gone.count("word") == 300
    assert "Only a drawing" in drawing
    assert "has no run" in drawing
    assert "in place of mine" in other
    assert re.findall(r"^Moment (\d)", capsys.readouterr().err, re.MULTILINE) == ["2", "3", "4"]


def test_the_page_holds_each_run_once_and_no_field_of_the_lecturers_own(export):
    page = export(
        tour_text({"step": 1, "note": "my secret"}, {"step": 2}, {"work": work_of("six-places")}), ".html"
    )
    data = json.loads(re.search(r'id="data">(.*?)</script>', page)[1])
    assert [moment["run"] for moment in data["moments"]] == [0, 0, 1]
    assert data["runs"][1]["facts"]["optimum"]["cost"] == 20
    assert "my secret" not in page


@pytest.mark.parametrize(
    ("words", "cause"),
    [("t.html --step 2", "--step does not go"), ("t.tex --prune", "--prune"), ("t.json", ".html or .tex")],
)
def test_options_for_one_graph_are_refused(words, cause, capsys, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    assert main(["trace", str(TOUR_1), "--out", *words.split()]) == 2
    assert cause in capsys.readouterr().err
    assert not list(tmp_path.iterdir())
