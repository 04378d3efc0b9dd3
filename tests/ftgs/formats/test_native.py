"""Format 1, the instance file."""

import json
import subprocess
import sys

import networkx as nx
import pytest

import ftgs
from ftgs import Edge, InputError, Instance, Variant, Vertex
from ftgs.formats import write
from tests.support.files import SAMPLES, listed, opened, refusal, said

# Users have files like this one. Never edit it to make a test pass.
FROZEN = SAMPLES / "format-1.json"
TEXT = FROZEN.read_text(encoding="utf-8")


def test_the_frozen_file_means_what_it_always_did():
    assert ftgs.load(FROZEN) == Instance(
        [
            Vertex("k", 0, 0, 0, "Köln"),
            Vertex("l", 2, -140, 30, "Liège"),
            Vertex("Bonn", 1.5, 15, 20),
            Vertex("Metz", 0, -80, 180),
            Vertex("Trier"),
        ],
        [
            Edge("k", "l", 12.5, "A4"),
            Edge("k", "Bonn", 3),
            Edge("l", "Metz", 1750.25),
            Edge("Bonn", "Trier", 14),
            Edge("Metz", "Trier", 9.75),
            Edge("l", "Trier", 20),
        ],
        root="k",
        groups={"South": ("Trier", "Metz"), "Near": ("l", "Bonn")},
        name="Rhineland",
        description="Five towns with invented costs.",
        variant=Variant("vertex", "both", "any"),
    )


def test_the_frozen_file_is_written_again_as_it_is_and_nothing_is_assumed():
    assert write(opened(TEXT).instance, "json").text == TEXT
    assert said(TEXT) == ""


def test_networkx_reads_it_and_gives_it_back():
    instance = opened(TEXT).instance
    graph = nx.node_link_graph(json.loads(TEXT), edges="edges")
    for back in (
        Instance.from_networkx(graph),
        opened(json.dumps(nx.node_link_data(graph, edges="links"))).instance,
    ):
        assert (back.vertices, back.groups, back.variant) == (
            instance.vertices,
            instance.groups,
            instance.variant,
        )
        assert set(back.edges) == set(instance.edges)


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ('"root": "k",', '"root": "k"', "Line 9, column 3 is not valid JSON"),
        ("\n}\n", "", "the file ends too early"),
        ('"cost": 3}', '"cost": -3}', "Edge 1 ('k' to 'Bonn') has the negative cost -3"),
        ('"cost": 3}', '"cost": NaN}', "Edge 1 ('k' to 'Bonn') has the cost nan; a cost is a finite number"),
        ('"cost": 3}', '"cost": 1e999}', "Edge 1 ('k' to 'Bonn') has the cost inf"),
        ('"cost": 3}', '"cost": "3"}', "Edge 1 ('k' to 'Bonn') has the cost '3'"),
        ('"cost": 3}', '"cost": true}', "Edge 1 ('k' to 'Bonn') has the cost True"),
        ('"cost": 3}', '"weight": 3}', "Edge 1 ('k' to 'Bonn') has no cost"),
        ('"cost": 1.5', '"cost": -Infinity', "Vertex 'Bonn' has the cost -inf"),
        ('"target": "Bonn"', '"target": "Bon"', "Edge 1 ('k' to 'Bon') names the unknown vertex 'Bon'"),
        ('"target": "Bonn"', '"target": "k"', "Edge 1 ('k' to 'k') is a loop"),
        ('["l", "Bonn"]', '["l", "Bon"]', "Group 'Near' names the unknown vertex 'Bon'"),
        ('["l", "Bonn"]', '["l", "k"]', "Group 'Near' holds the root 'k'"),
        ('["l", "Bonn"]', '"l"', "Group 'Near' must be a list"),
        ('"Near"', '"South"', "The key 'South' appears twice"),
        ('"root": "k"', '"root": "Ulm"', "The root 'Ulm' is not a vertex"),
        ('"id": "Metz"', '"id": "Bonn"', "Two vertices have the id 'Bonn'"),
        ('"id": "Metz"', '"id": 4', "nodes[3].id must be a string"),
        ('"x": 15, ', "", "Vertex 'Bonn' is at x = None"),
        ('"both"', '"all"', "costs is 'all'; choose from edge, vertex, both"),
        ('"endpoints"', '"ends"', "graph.variant has the unknown key 'ends'"),
        ('"ftgs_format": 1', '"ftgs_format": 2', "ftgs_format is 2; this release reads format 1"),
        ('"A4"', '"\\ud800"', "lone surrogate"),
    ],
)
def test_bad_input_gets_one_message_that_names_the_place(old, new, message):
    found = refusal(TEXT.replace(old, new))
    assert message in found
    assert "\n" not in found


def test_a_missing_root_opens_as_a_draft_that_cannot_be_solved():
    draft = opened(TEXT.replace('"root": "k",', "")).instance
    with pytest.raises(InputError, match="has no root"):
        ftgs.solve(draft)


def test_a_misspelt_key_is_pointed_out():
    assert "'graph.grups'" in said(TEXT.replace('"groups"', '"grups"'))


def test_its_costs_can_be_replaced_but_not_its_directions():
    assert listed(TEXT, cost="unit", directed=True).startswith("Köln–Liège:1 Köln–Bonn:1")
    assert "saved as undirected" in said(TEXT, directed=True)


def test_an_error_starts_with_the_path(tmp_path):
    with pytest.raises(InputError, match=r"Cannot read .*absent\.json: No such file"):
        ftgs.load(tmp_path / "absent.json")
    (tmp_path / "cut.json").write_text("{")
    with pytest.raises(InputError, match=r"cut\.json: Line 1"):
        ftgs.load(tmp_path / "cut.json")


def test_loading_it_imports_no_other_reader_and_no_heavy_library():
    code = "import sys, ftgs; ftgs.load(sys.argv[1]); print(*sys.modules)"
    run = subprocess.run(
        [sys.executable, "-c", code, FROZEN],
        cwd=SAMPLES.parents[3],
        capture_output=True,
        text=True,
        check=True,
    )
    loaded = set(run.stdout.split())
    assert "ftgs.formats.native" in loaded
    assert loaded.isdisjoint({"networkx", "scipy", "pandas", "xml.parsers.expat", "ftgs.formats.building"})
