"""A table of edges, one of vertices and one of settings: as a workbook, or as CSV files in a zip."""

import csv
import datetime
import io
import json
import re
import zipfile
from dataclasses import asdict

from ftgs.formats.native import VERSION
from ftgs.formats.records import Saved
from ftgs.formats.tables.settings import respelled
from ftgs.formats.text import normalized
from ftgs.formats.writers.csv import render_rows
from ftgs.model.instance import Edge, Instance, Vertex

_Cell = str | float | None
_Table = list[list[_Cell]]
_LONGEST_CELL = 32_767
# What a cell would not give back: control characters, Excel's own escapes, and blanks around a text.
_UNFIT = r"[\x00-\x08\x0b-\x1f\ufeff\ufffe\uffff]|_(?=x[0-9A-Fa-f]{4})|\A\s|\s\Z"
# What would make a group's name read as a list, or as none.
_NO_GROUP = r";|\A\[|\A(?=(?i:none|null|nan|n/?a|[-–—]|-1|false)\Z)."
# With a fixed date, an instance always gives the same bytes.
_DATE = datetime.datetime(2000, 1, 1)

_PLACES = {"Depot": (0, 60), "Ash": (90, 0), "Birch": (90, 120), "Cedar": (200, 0), "Dale": (200, 120)}
_LINKS = "Depot Ash 4, Depot Birch 6, Ash Birch 3, Ash Cedar 7, Birch Dale 5, Cedar Dale 2"
TEMPLATE = Instance(
    tuple(Vertex(name, 0, *place) for name, place in _PLACES.items()),
    tuple(Edge(u, v, int(cost)) for u, v, cost in map(str.split, _LINKS.split(","))),
    "Depot",
    {"West": ("Ash", "Birch"), "East": ("Cedar", "Dale")},
    name="My network",
)
"""A small instance to save as a workbook and type over."""


def workbook(instance: Instance) -> Saved:
    """Names are written as text, so none becomes a formula, a number or a date."""
    from xlsxwriter import Workbook

    output, tables = io.BytesIO(), _tables(instance)
    with Workbook(output, {"in_memory": True}) as book:
        book.set_properties({"created": _DATE})
        bold, text = book.add_format({"bold": True, "bottom": 1}), book.add_format({"num_format": "@"})
        for title, rows in tables.items():
            sheet = book.add_worksheet(title)
            sheet.freeze_panes(1, 0)
            for column, heading in enumerate(rows[0]):
                is_numeric = heading in ("Cost", "X", "Y", "Longitude", "Latitude")
                sheet.set_column(column, column, 10 if is_numeric else 18, None if is_numeric else text)
            for line, row in enumerate(rows):
                for column, cell in enumerate(row):
                    # A workbook keeps 16 digits of a number.
                    if isinstance(cell, int | float) and float(f"{cell:.16g}") == cell:
                        sheet.write_number(line, column, cell)
                    elif cell:
                        sheet.write_string(line, column, str(cell), text if line else bold)
    losses = _too_long(tables, _LONGEST_CELL, "A workbook's cell holds", "is cut short")
    return Saved(output.getvalue(), losses)


def archive(instance: Instance) -> Saved:
    """The same tables as ``edges.csv``, ``vertices.csv`` and ``settings.csv``."""
    output, tables = io.BytesIO(), _tables(instance)
    with zipfile.ZipFile(output, "w") as files:
        for title, rows in tables.items():
            entry = zipfile.ZipInfo(f"{title.lower()}.csv", _DATE.timetuple()[:6])
            files.writestr(entry, render_rows(rows), zipfile.ZIP_DEFLATED)
    losses = _too_long(tables, csv.field_size_limit(), "A CSV cell may hold", "will not open here")
    return Saved(output.getvalue(), losses)


def unpacked_size(data: bytes) -> int:
    """What the size limit applies to."""
    with zipfile.ZipFile(io.BytesIO(data)) as files:
        return sum(entry.file_size for entry in files.infolist())


def _tables(instance: Instance) -> dict[str, _Table]:
    def escaped(text: str, also: str = "%|") -> str:
        unfit = also + _UNFIT + f"|{_NO_GROUP}" * (text in saved.groups)
        unfit += r"|[^ -~]" * (normalized(text) != text)
        return re.sub(unfit, lambda found: "".join(f"%{b:02X}" for b in found[0].encode()), text) or "%"

    saved = instance
    if has_escapes := respelled(saved, lambda text: escaped(text, "")) != saved:
        instance = respelled(saved, escaped)
    groups: dict[str, list[str]] = {}
    for name, members in instance.groups.items():
        for member in members:
            groups.setdefault(member, []).append(name)
    edges: _Table = [["Source", "Target", "Cost", "Label"]]
    edges += [[e.source, e.target, e.cost, e.label] for e in instance.edges]
    axes, sign = (("Longitude", "Latitude"), -1) if instance.geographic else (("X", "Y"), 1)
    vertices: _Table = [["Id", "Label", "Group", "Root", "Cost", *axes]]
    for v in instance.vertices:
        listed = "; ".join(groups.get(v.id, ()))
        listed += ";" * bool(re.search("[,|]", listed) and ";" not in listed)  # or else these would separate
        root = "yes" if v.id == instance.root else ""
        vertices.append([v.id, v.label, listed, root, v.cost, v.x, v.y and sign * v.y])
    settings = {
        "Setting": "Value",
        "ftgs_format": str(VERSION),
        "name": instance.name,
        "description": instance.description,
        "directed": "yes" if instance.directed else "no",
        **asdict(instance.variant),
        "order of groups": "; ".join(instance.groups),
    }
    place = instance.index.__getitem__
    unsorted = {name: g for name, g in instance.groups.items() if not g or list(g) != sorted(g, key=place)}
    settings |= {"order of members": json.dumps(unsorted)} if unsorted else {}
    settings |= {"geographic": "yes"} if instance.geographic else {}
    settings |= {"escapes": "%3B is ; as in a web address"} if has_escapes else {}
    return {"Edges": edges, "Vertices": vertices, "Settings": [list(pair) for pair in settings.items()]}


def _too_long(tables: dict[str, _Table], most: int, holder: str, fate: str) -> tuple[str, ...]:
    rows = ((f"row {n} of {title}", row) for title in tables for n, row in enumerate(tables[title], 1))
    long = next((place for place, row in rows if any(len(str(cell)) > most for cell in row)), None)
    return (f"{holder} {most:,} characters, so {long} {fate}.",) if long else ()
