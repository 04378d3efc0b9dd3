"""What a step names is in view, legible and uncovered. `python -m tests.in_view` checks the whole gallery."""

import json
import random
from functools import cache

import pytest

from explorer.gallery import networks
from tests.in_view import CONNECTIVITIES, SCREENS, open_probe, run_on, walk
from tests.support.teaching import sample_run

# Two sites of Dataxchange lie almost on one spot.
_SHARE = ["Geant2012", "Dataxchange", *random.Random(0).sample(sorted(networks()), 2)]
_ALL_NAMED = """() => probe.faultsOf({
  vertices: [...document.querySelectorAll('[data-label^="name "]:not([display])')]
    .map(({ dataset }) => Number(dataset.label.split(" ")[1])),
  groups: [],
})"""
run_of = cache(run_on)


@pytest.mark.parametrize("screen", SCREENS)
def test_every_step_shows_the_vertices_and_the_groups_that_it_names(new_page, screen):
    page = open_probe(new_page(), screen)
    for network in _SHARE:
        for connectivity in CONNECTIVITIES:
            report = walk(page, run_of(network, connectivity))
            assert report["vertices"] and report["groups"]
            assert report["faults"] == [], (network, connectivity)


def test_the_check_finds_what_is_off_screen_under_the_overview_or_unnamed(new_page):
    page = open_probe(new_page(), "laptop")
    faults = page.evaluate(
        """async (run) => {
          const { player, rest, faultsOf } = probe;
          const { camera, labels } = player.canvas;
          player.load({ run: JSON.parse(run) });
          await rest();
          const { root } = player.graph;
          const at = (x, y) => {
            camera.lookAt({ centre: player.canvas.points[root], scale: 2 });
            camera.pan(x - camera.size.width / 2, y - camera.size.height / 2);
            camera.settle();
            return faultsOf({ vertices: [root], groups: [] }).map(([kind]) => kind);
          };
          const found = [at(300, 300), at(-50, 300), at(50, 50)];
          at(300, 300);
          labels.place();
          return [...found, faultsOf({ vertices: [root], groups: [] }).map(([kind]) => kind)];
        }""",
        run_of("Geant2012", "edge"),
    )
    assert faults == [
        [],
        ["a vertex is out of view"],
        ["a vertex is under a control"],
        ["a name is missing or cut"],
    ]


def test_in_half_a_window_each_name_stands_by_its_own_vertex(new_page):
    page = open_probe(new_page(), "laptop")
    page.evaluate("run => probe.player.load({ run: JSON.parse(run) })", run_of("Renater2010", "edge"))
    for width in (440, 520, 600):
        page.locator("main").evaluate(f"main => {{ main.style.width = '{width}px'; return probe.rest(); }}")
        assert page.locator('[data-text$="name"]').count() > 10
        assert page.evaluate(_ALL_NAMED) == [], width


def test_framed_candidates_come_into_view_whatever_their_order(new_page):
    page = open_probe(new_page(), "phone")
    first, second = page.evaluate(
        """async (run) => {
          const { player, rest, faultsOf } = probe;
          let vertices = [];
          player.listeners.get("compose").unshift((picture) => picture.frame({ vertices }));
          const views = [];
          for (const order of [[3, 17, 9], [9, 3, 17]]) {
            vertices = [];
            player.load({ run: JSON.parse(run) });
            await rest();
            player.canvas.camera.lookAt({ centre: { x: 0, y: 0 }, scale: 2 });
            vertices = order;
            player.refresh();
            await rest();
            const faults = faultsOf({ vertices, groups: [] }).filter(([kind]) => kind.startsWith("a vertex"));
            views.push({ ...player.canvas.camera.drawn, faults });
          }
          return views;
        }""",
        run_of("Geant2012", "edge"),
    )
    assert first == second and first["faults"] == []


def test_among_nested_sets_each_label_leads_to_its_own_outline(new_page):
    page, run = open_probe(new_page(), "laptop"), sample_run("nested-sets").trace.to_dict()
    step = max(index for index, step in enumerate(run["steps"]) if step["kind"] == "FamilyCovered")
    outlines_met = page.evaluate(
        """async ([run, step]) => {
          probe.player.on("compose", (picture) => {
            for (const one of picture.outlines)
              if (picture.valueOf(picture.get("set", one.number, "dual")))
                Object.assign(one, { note: one.key, focus: true });
          });
          probe.player.load({ run: JSON.parse(run), step });
          await probe.rest();
          return [...document.querySelectorAll("[data-text=note]:has(path)")].map((label) => {
            const leader = label.querySelector("path");
            const [, x, y] = /L(\\S+) (\\S+?)M/.exec(leader.getAttribute("d"));
            const isMet = ({ children: [rim] }) => {
              const toSet = rim.getScreenCTM().inverse().multiply(leader.getScreenCTM());
              const around = [[2, 0], [-2, 0], [0, 2], [0, -2]].map(([a, b]) => new DOMPoint(+x + a, +y + b));
              return new Set(around.map((one) => rim.isPointInStroke(one.matrixTransform(toSet)))).size === 2;
            };
            const met = [...document.querySelectorAll("[data-set]:has(path)")].filter(isMet);
            return [label.textContent, met.map((one) => one.dataset.set)];
          });
        }""",
        [json.dumps(run), step],
    )
    assert len(outlines_met) == 5
    assert all(met == [label] for label, met in outlines_met), outlines_met
