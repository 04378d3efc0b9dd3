"""An instance as a table of edges and one of vertices, in a workbook or a zip."""

import io
import zipfile
from dataclasses import replace

import pytest

from ftgs import Edge, Instance, Variant, Vertex
from ftgs.formats import read, write_bytes
from ftgs.formats.writers.tables import TEMPLATE
from tests.support.files import refusal
from tests.support.make_inputs import zipped

NAMES = [
    "=1+1",
    "007",
    "1.0",
    "1/2",
    "root",
    "Total",
    "a, b",
    "x;=1",
    "#1",
    "'t Zand",
    "source",
    "A - B",
    "é",
]
ODD = Instance(
    [Vertex(name, place / 2, place, -place, NAMES[place - 1]) for place, name in enumerate(NAMES)],
    [Edge(u, v, 1.125 * place, u) for place, (u, v) in enumerate(zip(NAMES[2:], NAMES[1:], strict=False))],
    "007",
    {"=B": ("1.0", "root"), "1": ("root", "Total")},
    name="@home",
    description="Two\nlines",
    variant=Variant("vertex", "both", "any"),
)
INSTANCES = {
    "template": TEMPLATE,
    "odd names": ODD,
    "directed map": replace(ODD, directed=True, geographic=True),
    "words of tables": Instance(
        [Vertex("Total"), Vertex("-"), Vertex("TBD", 0, 0.1 + 0.2, 1)],
        [Edge("Total", "-", 2), Edge("-", "TBD", 3)],
        groups={"Schools, north": ("TBD", "-"), "a; b": ("Total",), "none": ()},
    ),
    "draft": Instance([Vertex("1"), Vertex("2")], [Edge("1", "2", 0), Edge("2", "1", 0)]),
}


@pytest.mark.parametrize("format", ["xlsx", "zip"])
@pytest.mark.parametrize("name", INSTANCES)
def test_it_comes_back_whole(name, format):
    data, losses = write_bytes(INSTANCES[name], format)
    assert (read(data).instance, losses) == (INSTANCES[name], ())


def test_no_name_becomes_a_formula():
    book, tables = (zipfile.ZipFile(io.BytesIO(write_bytes(ODD, kind).data)) for kind in ("xlsx", "zip"))
    assert b"<t>=1+1</t>" in book.read("xl/sharedStrings.xml")
    assert not any(b"<f>" in book.read(name) for name in book.namelist())
    assert b"\r\n'=1+1," in tables.read("vertices.csv")


@pytest.mark.parametrize(("format", "most"), [("xlsx", 32_767), ("zip", 131_072)])
def test_a_cell_that_is_too_long_is_said(format, most):
    full = replace(TEMPLATE, description="x" * most)
    data, losses = write_bytes(full, format)
    assert (read(data).instance, losses) == (full, ())
    halves = {letter * (most // 2 + 1): ("Ash",) for letter in "ab"}
    (loss,) = write_bytes(replace(TEMPLATE, groups=halves), format).losses
    assert f"{most:,} characters, so row 3 of Vertices" in loss


def test_edited_tables_follow_their_columns_and_are_still_checked():
    saved = replace(TEMPLATE, groups={"West": ("Birch", "Ash"), "East": ("Cedar", "Dale")})
    with zipfile.ZipFile(io.BytesIO(write_bytes(saved, "zip").data)) as archive:
        files = {name: archive.read(name).decode() for name in archive.namelist()}
    files["vertices.csv"] = files["vertices.csv"].replace("West", "").replace("East", "Far")
    assert dict(read(zipped(files)).instance.groups) == {"Far": ("Cedar", "Dale")}
    files["edges.csv"] += "Ash,TBD,4\n"
    assert "'TBD' for an end" in refusal(zipped(files))
