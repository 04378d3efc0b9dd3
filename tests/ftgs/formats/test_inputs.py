"""People's own tables and lists open as they are meant, or the reader asks. None is misread."""

import json
import re
from pathlib import Path

import pytest

from ftgs.formats import ReadOptions, read
from tests.support.files import listed, refusal
from tests.support.own_inputs import CASES
from tests.support.readings import verdict

FOLDER = Path(__file__).with_name("inputs")
EXPECTED = json.loads((FOLDER / "expected.json").read_text("utf-8"))
REFUSALS = {
    "adjacency-or-edges.csv": "adjacency list or edges with costs.*--accept adjacency.*--accept csv",
    "blanks-in-names.txt": "Line [12] has . cells, but line . has .*names with blanks in quotes",
    "vertices-node-x-y.csv": "Line 1 heads a table of vertices, not of edges",
    "chart.mmd": "Line 1 marks the Mermaid format",
    "error-cell.xlsx": "Line 3: .* is '#DIV/0!'",
    "error-in-matrix.xlsx": "Line 2: .* from 'A' to 'B'.* is '#DIV/0!'",
    "formulas-never-calculated.xlsx": r"Line 2: .* '=D2\*100', which is a formula without a result",
    "graph6.g6": "Line 1 is in the graph6 format",
    "mixed-units.csv": "Line 2: .* '1.2 km', though '400 m'",
    "two-doubts.csv": "Line 7 has 'All links 22'",
}
# These have their meaning in words in the folder's list.
MEANT = {
    "licensed-links.zip": "A–B:4 B–C:6 C–A:3",
    "line-in-parts.geojson": "West–East:8385.49 West–Bay:1823.69",
    "merged-cost.xlsx": "A–B:4 B–C:4 C–A:3 C–D:7 D–A:5",
    "road-limits.geojson": "1–2:157.25 2–3:458.32",
    "asymmetric.gtsp": "1→2:1 1→3:50 2→1:90 2→3:2 3→1:3 3→2:70",
}
# Each of these has several readings, and the question offers the right one.
ASKING = """
OR-Library: k on top | adjacency: bar | adjacency: linked list | book: two years | cost: cost centre
cost: only a capacity | cost: rate and length | cost: rate and total | cost: two unknown
cost: two without header | cost: two years | cost: unit cost | cost: unknown attribute
ends: fbus | ends: offers | ends: ports | ends: times | lines: END
lines: Person, Friend | lines: SQL | lines: Spanish header | lines: directed | lines: end mark
lines: footnote | lines: marker e, no costs | lines: n = 5 | lines: n m k | lines: queries
lines: root, no costs | lines: row numbers | lines: row numbers, no costs | lines: source and sink
lines: start | lines: subtotal | lines: test count | lines: total, blanks
lines: units row | lines: v and e | lines: vertex costs below | lines: vertices on a line | matrix: 100
matrix: 1e9, bare | matrix: 999 | matrix: 9999 on the diagonal | matrix: the largest int
lines: numbered title | lines: good luck | lines: sum in words | lines: total and budget | lines: TBD
ends: slash | ends: and | matrix: 0 in the corner | data: cost first, numbered | lines: blanks in names
"""
# These have a meaning, but must be rewritten before they open.
REFUSED = """
adjacency: Node 1 | adjacency: tab and commas | lines: sideways | data: keys with dashes | data: strings
lines: blanks in every name | lines: blanks, no costs | matrix: MATLAB
typed: Mermaid's arrows | typed: calls | typed: cost first | typed: semicolons
typed: slash
"""
VERDICTS = {
    name.strip(): kind
    for kind, names in (("asked", ASKING), ("refused", REFUSED))
    for name in re.split("[|\n]", names)
}


@pytest.mark.parametrize("name", CASES)
def test_a_made_up_file_is_never_misread(name):
    content, edges, task = CASES[name]
    data = content.encode() if isinstance(content, str) else content
    assert verdict(data, "", edges, **task or {}) == VERDICTS.get(name, "right" if edges else "refused")


@pytest.mark.parametrize(
    "name", [name for name in EXPECTED if name not in {*REFUSALS, *MEANT, "wrapped-set.gtsp"}]
)
def test_a_collected_file_opens_as_it_is_meant(name):
    meant, data = EXPECTED[name], (FOLDER / name).read_bytes()
    groups = meant.get("groups", {}).values()
    found = verdict(data, name, meant["edges"], meant.get("root"), groups, meant["vertices"])
    assert found in ("right", "asked" if meant.get("may_ask") else "right")
    if costs := meant.get("vertex_costs"):
        instance = read(data, name).instance
        assert {instance.vertex_name(vertex.id): vertex.cost for vertex in instance.vertices} == costs


@pytest.mark.parametrize("name", MEANT)
def test_a_collected_file_has_the_edges_that_its_note_describes(name):
    assert listed((FOLDER / name).read_bytes(), directed=name.endswith("gtsp")) == MEANT[name]


def test_a_set_ends_at_minus_one():
    groups = read((FOLDER / "wrapped-set.gtsp").read_bytes()).instance.groups
    assert dict(groups) == {"G1": ("1", "2"), "G2": ("3", "4", "5", "6")}


def test_a_column_says_which_edges_are_one_way():
    data = b"From,To,Cost,One way\nA,B,4,yes\nB,C,5,no"
    arcs = read(data, options=ReadOptions(directed=True)).instance.edges
    assert [arc.source + arc.target for arc in arcs] == ["AB", "BC", "CB"]
    assert "Directions are ignored" in " ".join(read(data).notices)


def test_a_count_in_json_adds_the_vertices_that_no_edge_has():
    assert list(read(b'{"n": 3, "edges": [[0, 1, 4]]}').instance.index) == ["0", "1", "2"]


@pytest.mark.parametrize(
    ("data", "said"),
    [
        (b"graph { root=a; a -- b }", "the root 'a' only centres a layout"),
        (b"From,To\n01,2\n1,3", "'01' and '1' are two vertices"),
    ],
)
def test_what_may_surprise_is_said(data, said):
    assert said in " ".join(read(data).notices)


@pytest.mark.parametrize("name", REFUSALS)
def test_a_collected_file_without_one_reading_is_refused_with_its_cause(name):
    assert re.search(REFUSALS[name], refusal((FOLDER / name).read_bytes()))
