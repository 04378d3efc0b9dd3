"""Limits are refused before they cost anything."""

import gzip
import io
import tracemalloc

import pytest
from xlsxwriter import Workbook

from ftgs.formats.limits import MAX_BYTES, MAX_VERTICES
from tests.support.files import opened, refusal
from tests.support.make_inputs import zipped

BOMB = '<!DOCTYPE g [<!ENTITY a "aaaaaaaaaa"><!ENTITY b "&a;&a;&a;&a;&a;&a;&a;&a;">]>'


def test_a_file_above_20_mb_is_refused():
    assert "limit of 20 MB" in refusal(b"a" * (MAX_BYTES + 1))


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("p edge 2000000000 1\ne 1 2", "2,000,000,000 vertices; the limit is 100,000"),
        ("*Vertices 2000000000", "2,000,000,000 vertices; the limit is 100,000"),
        ("%%MatrixMarket matrix coordinate real general\n2 2 2000000000", "2,000,000,000 edges"),
        ("DIMENSION: 2000\nNODE_COORD_SECTION\n1 0 0", "1,999,000 edges; the limit is 500,000"),
        ("p sp 2 2000000000\na 1 2 3", "2,000,000,000 edges; the limit is 500,000"),
        ("SECTION Graph\nNodes 2000000000\nEND", "2,000,000,000 vertices; the limit is 100,000"),
        ("SECTION Graph\nNodes 2\nEdges 2000000000\nEND", "2,000,000,000 edges; the limit is 500,000"),
    ],
)
def test_two_billion_declared_elements_allocate_nothing(text, message):
    refusal(text)  # so that the reader's import is not measured
    tracemalloc.start()
    found = refusal(text)
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert message in found
    assert peak < 200_000


def test_the_size_limit_applies_to_all_that_a_file_unpacks_to():
    half = b" " * (MAX_BYTES // 2 + 1)
    for packed in (
        gzip.compress(half * 2, 1),
        zipped({"a.csv": half, "b.csv.gz": gzip.compress(half, 1)}),
        zipped({"xl/workbook.xml": half, "xl/worksheets/sheet1.xml": half}),
    ):
        assert "unpacks to more than the limit of 20 MB" in refusal(packed)


def test_a_workbook_with_a_cell_in_its_far_corner_is_refused():
    with Workbook(output := io.BytesIO(), {"in_memory": True}) as book:
        sheet = book.add_worksheet()
        sheet.write("A1", "from")
        sheet.write("XFD1048576", "stray")
    assert "stray cell far from the table" in refusal(output.getvalue())


def test_the_vertex_limit_is_exact_also_where_nothing_is_declared():
    assert len(opened(f"p edge {MAX_VERTICES} 0").instance.vertices) == MAX_VERTICES
    assert "100,001 vertices" in refusal("graph {" + " ".join(map(str, range(MAX_VERTICES + 1))) + "}")


@pytest.mark.parametrize(
    ("opening", "edge"),
    [("graph {", "a--b;"), ("graph [", " edge []"), ("<graphml>", "<edge />"), ("<gexf>", "<edge />")],
)
def test_too_many_edges_are_counted_before_any_is_parsed(opening, edge):
    assert refusal(opening + edge * 500_002).startswith("The file brings the graph to 500,002 edges")


def test_a_short_dot_file_cannot_multiply_into_too_many_edges():
    side = "{" + " ".join(map(str, range(5000))) + "}"
    assert "25,000,000 edges; the limit is 500,000" in refusal(f"graph {{ {side} -- {side} }}")


@pytest.mark.parametrize(
    "text",
    [
        '{"a":' + "[" * 5000,
        "<graphml>" + "<a>" * 5000,
        "<gexf>" + "<a>" * 5000,
        "graph [" + "a [" * 5000,
        "graph " + "{" * 5000,
    ],
    ids=["json", "graphml", "gexf", "gml", "dot"],
)
def test_deep_nesting_is_refused(text):
    assert "Line 1 is nested too deeply" in refusal(text)


@pytest.mark.parametrize("kind", ["graphml", "gexf"])
def test_xml_entities_are_never_expanded(kind, tmp_path):
    (other := tmp_path / "other.txt").write_text("a")
    for doctype in (BOMB, f'<!DOCTYPE g [<!ENTITY b SYSTEM "{other.as_uri()}">]>'):
        assert "never expanded" in refusal(f'{doctype}<{kind}><graph><node id="&b;"/></graph></{kind}>')


def test_a_document_type_without_entities_is_ignored():
    text = '<!DOCTYPE graphml SYSTEM "graphml.dtd"><graphml><graph><node id="a"/></graph></graphml>'
    assert len(opened(text).instance.vertices) == 1


@pytest.mark.parametrize(
    ("top", "piece", "message"),
    [
        ("%%MatrixMarket matrix array real general\n3000 3000\n", "1\n", "numbers"),
        ("*Vertices 3000\n*Matrix\n", "1\n", "numbers"),
        ("DIMENSION: 5\nEDGE_WEIGHT_SECTION\n", "0\n", "numbers"),
        ("[", "[1,2],", "lists"),
    ],
    ids=["mtx", "pajek", "tsplib", "json"],
)
def test_a_surplus_is_refused_before_it_is_parsed(top, piece, message):
    assert f"over 2,000,000 {message}" in refusal(top + piece * 2_000_001)
