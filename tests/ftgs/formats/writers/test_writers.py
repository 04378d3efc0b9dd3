"""What is saved comes back whole, or the loss is said."""

import csv
import io
import os
from dataclasses import replace

import networkx as nx
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import ftgs
from ftgs import Edge, InputError, Instance, Vertex
from ftgs.formats import WRITERS, write, write_bytes
from ftgs.generators import generate
from tests.support.cases import ALL_VARIANTS
from tests.support.files import SAMPLES, opened

HOSTILE = [
    *(
        "Schools, north",
        "Total",
        "-",
        "TBD",
        "root",
        "Root",
        "neighbours",
        "ftgs_format",
        "%41",
        "a {}\nb",
        "[x]",
        "x\n*vertices",
    ),
    *("x,=1", "x;=1", "x;'=1", 'x\n"=1'),
    *(
        "=1+1",
        "+1",
        "-2",
        "@SUM(A1)",
        "\t=1",
        "'=1",
        "007",
        "1",
        "1.0",
        "1e3",
        "1/2",
        "#1",
        "//",
        " a ",
        "None",
    ),
    *('a" -- "b', "a\\", "\\N", "<b>x</b>", "&amp;", "]]>", "_x000A_", "node", "source", "target", "cost"),
    *(
        "a,b",
        "a;b",
        "a|b",
        "{'w': 1}",
        "--",
        "a\nb",
        "\r\n",
        "\x00",
        "\x1a",
        "\ufeff",
        "e\u0301",
        "Köln 🙂",
        "END",
    ),
]
texts = st.sampled_from(HOSTILE) | st.text(min_size=1, max_size=5)
labels = st.none() | st.just("") | texts
costs = st.integers(0, 10**20) | st.floats(0, 1e300) | st.sampled_from([0, 1.125, 0.1])
points = st.just((None, None)) | st.tuples(st.floats(-1e9, 1e9), st.integers(-999, 999))
seeded = settings(max_examples=100, derandomize=True, deadline=None, database=None)


@st.composite
def instances(draw, least_edges=0):
    ids = draw(st.lists(texts, unique=True, min_size=2 * least_edges, max_size=5))
    pairs = [(u, v) for u in ids for v in ids if u != v]
    ends = draw(st.lists(st.sampled_from(pairs), min_size=least_edges, max_size=6)) if pairs else []
    root = draw(st.sampled_from([None, *ids]))
    others = [vertex for vertex in ids if vertex != root]
    members = st.lists(st.sampled_from(others), unique=True) if others else st.just([])
    return Instance(
        [Vertex(vertex, draw(costs), *draw(points), draw(labels)) for vertex in ids],
        [Edge(u, v, draw(costs), draw(labels)) for u, v in ends],
        root,
        draw(st.dictionaries(texts, members, max_size=3)),
        draw(st.booleans()),
        draw(labels) or "",
        draw(labels) or "",
        draw(st.sampled_from(ALL_VARIANTS)),
    )


def edges_of(instance, name=lambda vertex: vertex):
    kind = tuple if instance.directed else frozenset
    return [(kind(map(name, (edge.source, edge.target))), edge.cost) for edge in instance.edges]


@seeded
@given(instances())
def test_format_1_graphml_and_dot_round_trip_whole(instance):
    for format in ("json", "graphml", "dot"):
        text, losses = write(instance, format)
        back = opened(text, "other-name").instance
        assert (back, list(back.groups), losses) == (instance, list(instance.groups), ()), format


@pytest.mark.parametrize(("format", "examples"), [("zip", 100), ("xlsx", 20)])
def test_the_two_tables_round_trip_whole(format, examples):
    @settings(seeded, max_examples=examples)
    @given(instances(), st.booleans())
    def check(instance, geographic):
        instance = replace(instance, geographic=geographic)
        data, losses = write_bytes(instance, format)
        back = opened(data, "other-name").instance
        assert (back, list(back.groups), losses) == (instance, list(instance.groups), ())

    check()


@seeded
@given(instances(least_edges=1))
def test_csv_and_stp_keep_every_edge(instance):
    text, losses = write(instance, "csv")
    if not any("control characters" in loss or "accents" in loss for loss in losses):
        assert edges_of(opened(text, directed=instance.directed).instance) == edges_of(instance)
    # Without a root, terminals that hang by dear edges would open as stand-ins.
    instance = instance if instance.root else replace(instance, groups={})
    back = opened(write(instance, "stp").text, directed=instance.directed).instance
    assert edges_of(back, back.index.get) == edges_of(instance, instance.index.get)


def test_stp_keeps_root_groups_vertex_costs_and_positions():
    instance = generate("planar", 12)
    back = opened(write(instance, "stp").text).instance
    assert [(v.cost, v.x, v.y) for v in back.vertices] == [(v.cost, v.x, v.y) for v in instance.vertices]
    assert back.root == "1"
    assert back.groups == {name: tuple(str(int(m) + 1) for m in ms) for name, ms in instance.groups.items()}


@pytest.mark.parametrize(
    ("format", "parts"),
    [
        ("csv", ["root or the groups", "vertex costs", "positions", "the name", "the variant"]),
        ("stp", ["vertex names", "group names", "edge labels", "the variant"]),
    ],
)
def test_a_format_says_what_it_cannot_hold_and_no_more(format, parts):
    losses = write(ftgs.load(SAMPLES / "format-1.json"), format).losses
    assert all(part in loss for part, loss in zip(parts, losses, strict=True))
    assert write(Instance([Vertex("1"), Vertex("2")], [Edge("1", "2")]), format).losses == ()


@pytest.mark.parametrize("delimiter", ",;\t")
def test_no_csv_cell_is_a_formula_whatever_a_spreadsheet_splits_at(delimiter):
    names = HOSTILE
    instance = Instance([Vertex(v, label=v) for v in (*names, "hub")], [Edge(v, "hub", 1, v) for v in names])
    text = write(instance, "csv").text
    cells = [cell for row in csv.reader(io.StringIO(text, newline=""), delimiter=delimiter) for cell in row]
    assert "'=1+1" in text
    assert not [cell for cell in cells if cell.lstrip().startswith(("=", "+", "-", "@"))]


def test_networkx_reads_our_graphml():
    graph = nx.parse_graphml(write(ftgs.load(SAMPLES / "format-1.json"), "graphml").text)
    assert (graph.graph["root"], graph.nodes["k"]["label"], graph.size("cost")) == ("k", "Köln", 1809.5)


def test_save_goes_by_the_extension(tmp_path):
    instance = generate("grid", 9)
    for writer in WRITERS.values():
        ftgs.save(instance, path := tmp_path / f"grid{writer.extension.upper()}")
        assert len(ftgs.load(path).edges) == 12
    with pytest.raises(InputError, match=r"end its name with one of \.json"):
        ftgs.save(instance, tmp_path / "grid.docx")


def test_a_failed_write_leaves_the_old_file_and_no_litter(tmp_path, monkeypatch):
    def disk_full(_):
        raise OSError(28, "No space left on device")

    (path := tmp_path / "work.json").write_text("old")
    monkeypatch.setattr(os, "fsync", disk_full)
    with pytest.raises(InputError, match="No space left"):
        ftgs.save(generate("grid", 9), path)
    assert (path.read_text(), list(tmp_path.iterdir())) == ("old", [path])
