"""The TikZ export decides in Python what the player decides in JavaScript. At every step, they must agree."""

import json
import re
from collections import Counter

import numpy as np
import pytest

from explorer.exports.graph import Graph
from explorer.exports.labels import text_width
from explorer.exports.latex import escape
from explorer.exports.marks import MARKS
from explorer.exports.placement import Placement
from explorer.exports.scene import scenes
from explorer.exports.styles import style_of
from explorer.exports.texts import step_texts
from explorer.exports.tikz import Drawing
from explorer.gallery import open_network
from explorer.samples import samples
from tests.in_view import open_probe
from tests.support.cases import sketch
from tests.support.profiles import Profile
from tests.support.teaching import sample_run, traced

# Only the player invites a click, on the opening step.
_EVERY_STEP = """async (run) => {
  const { player, rest } = probe;
  player.load({ run: JSON.parse(run) });
  await rest();
  const { canvas, playback, graph } = player;
  const texts = [];
  canvas.labels.write = ({ text, style, by, colour }) => texts.push([text, style, by, colour ?? ""]);
  player.on("compose", (picture) => (picture.invitation = null));
  playback.showInner(true);
  player.emit("timeline");
  const steps = playback.visible.map((_, position) => {
    player.goToPosition(position);
    texts.length = 0;
    player.refresh();
    return {
      shapes: [...canvas.shapes.values()].map(({ mark, element, strength }) => [mark.id, element, strength]),
      gauges: [...canvas.shapes.values()].filter((one) => one.filled).map((one) => [one.element, one.filled]),
      sets: canvas.regions.regions.map(({ mark, outline, strength }) => [mark.id, outline.number, strength]),
      texts: [...texts],
    };
  });
  return JSON.stringify({ steps, namesInside: canvas.namesInside, letters: graph.groupLetters });
}"""
# Where the vertices are on screen, and what is written in them, beside them and beside the edges.
_ON_SCREEN = """async (run) => {
  const { player, rest } = probe;
  player.on("compose", (picture) => (picture.invitation = null));
  player.load({ run: JSON.parse(run) });
  await rest();
  return {
    points: [...document.querySelectorAll("[data-vertex]")].map((one) => {
      const { e, f } = one.getScreenCTM();
      return [e, f];
    }),
    inside: [...document.querySelectorAll("[data-vertex]")].map((one) => one.textContent),
    beside: [...document.querySelectorAll("[data-label]")].map((one) => [one.dataset.label, one.textContent]),
  };
}"""
_POINT = r"\((-?[\d.]+),(-?[\d.]+)\)"


def result_of(case):
    if case == "directed":
        arcs = "a-r:3 b-r:2 a-b b-a:2 a-b:4 c-a c-d:2 d-b:3 d-r:7 e-c e-d:2"
        return traced(sketch(arcs, {"North": "a b", "Nile": "c e", "G10": "d e"}, directed=True))
    return traced(open_network(case)) if case == "Agis" else sample_run(case)


@pytest.fixture(scope="module")
def probe_page(browser):
    profile = Profile(browser)
    yield profile.page
    profile.close()
    assert profile.faults == []


def listed(shapes):
    return sorted([shape.mark.id, shape.element, shape.strength] for shape in shapes)


@pytest.mark.parametrize("case", [*samples(), "directed"])
def test_tikz_draws_what_the_player_draws(probe_page, case):
    run = result_of(case).trace.to_dict()
    player = json.loads(open_probe(probe_page, "laptop").evaluate(_EVERY_STEP, json.dumps(run)))

    graph = Graph(run)
    drawing = Drawing(Placement(run, graph, 150, 96, 0.2))
    assert graph.group_letters == player["letters"]
    for scene, drawn in zip(scenes(run, graph, range(len(run["steps"]))), player["steps"], strict=True):
        sentence, shapes = scene.step["text"], scene.shapes.values()
        assert listed(shapes) == sorted(drawn["shapes"]), sentence
        assert listed(scene.regions) == sorted(drawn["sets"]), sentence
        gauges = {one.element: scene.filled(one.element, one.mark) for one in shapes if one.mark.gauge}
        assert gauges == {edge: pytest.approx(tuple(parts)) for edge, parts in drawn["gauges"]}, sentence
        texts = [
            [one.text, one.style, one.by, one.colour] for one in step_texts(scene, player["namesInside"])
        ]
        assert sorted(texts) == sorted(drawn["texts"]), sentence
        styles = re.findall(
            r"\\path\[(?:ftgs heavier by=[\d.]+, )?(ftgs [\w -]+)(?:\]|, ftgs set padding)",
            drawing.picture(scene),
        )
        marks = Counter(style for style in styles if style.split()[1] in MARKS)
        assert marks == Counter(map(style_of, [*shapes, *scene.regions])), sentence


@pytest.mark.parametrize("case", ["nested-sets", "cut-vertices", "directed", "Agis"])
def test_tikz_puts_vertices_names_and_costs_where_the_canvas_does(probe_page, case):
    run = result_of(case).trace.to_dict()
    canvas = open_probe(probe_page, "laptop").evaluate(_ON_SCREEN, json.dumps(run))
    graph = Graph(run)
    picture = Drawing(Placement(run, graph, 150, 96, 0.2)).picture(next(scenes(run, graph, [0])))

    # Paper has y upwards. Apart from that, one is the other, moved and enlarged.
    coordinates = re.findall(rf"\\coordinate \(v\d+\) at {_POINT}", picture)
    paper = np.array([complex(float(x), float(y)) for x, y in coordinates])
    screen = np.array([complex(x, -y) for x, y in canvas["points"]])
    assert (paper - paper.mean()) / paper.std() == pytest.approx(
        (screen - screen.mean()) / screen.std(), abs=0.005
    )

    inside = re.findall(r"\] \(v(\d+)\) .* node\[ftgs text inside.*\{(.*?)\}\};", picture)
    on_paper = {int(vertex): text for vertex, text in inside}
    assert on_paper == {vertex: text for vertex, text in enumerate(canvas["inside"]) if text}

    def gap(key, place, text):
        """From a text's middle to the vertex or the middle part of the edge, less half the text's width."""
        kind, element, *_ = key.split()
        ends = paper[list(graph.ends[int(element)]) if kind == "cost" else [int(element)] * 2]
        return min(abs(np.linspace(*ends, 9)[2:-2] - place)) - text_width(text, 14) / 2

    nodes = re.findall(rf"\\node\[.*\] at {_POINT} \{{(.*)\}};", picture)
    written = [(complex(float(x), float(y)), text) for x, y, text in nodes]
    assert len(written) >= 0.8 * len(canvas["beside"]) > 0
    # Paper may have room for a name that the screen leaves out.
    owners = [*canvas["beside"], *((f"name {vertex}", name) for vertex, name in enumerate(graph.names))]
    for place, text in written:
        gaps = [gap(key, place, own) for key, own in owners if escape(own) == text]
        assert min(gaps, default=np.inf) < 60, text
