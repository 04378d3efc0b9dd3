"""The pipeline: unpack, decode, tell the format, parse, add the vertices' tables, and build the instance."""

from collections.abc import Sequence
from dataclasses import replace
from importlib import import_module
from pathlib import PurePath
from typing import Any

from ftgs.errors import InputError
from ftgs.formats import native
from ftgs.formats.detect import detect, is_literal
from ftgs.formats.options import ReadOptions
from ftgs.formats.preview import Preview
from ftgs.formats.raw import RawGraph
from ftgs.formats.readers import documents
from ftgs.formats.readers import table as tables
from ftgs.formats.records import File, Opened
from ftgs.formats.tables import vertex_table
from ftgs.formats.tables.rows import TOP, TextRows
from ftgs.formats.tables.settings import restored
from ftgs.formats.tables.statements import Statements
from ftgs.formats.text import decode
from ftgs.formats.unpacking import Part, unpack
from ftgs.formats.unpacking.sheets import Sheets, inside

_Parsed = tuple[str, RawGraph | dict[str, Any]]
_STRICT = ("graphml", "gml", "gexf", "dot", "stp", "dimacs", "sndlib", "sndlib-xml", "tsplib", "pajek", "mtx")


def open_files(
    files: Sequence[File], vertices: File | None, options: ReadOptions, preview: Preview
) -> Opened:
    """Read files that belong together. ``vertices`` is known to be a table of vertices."""
    notices: list[str] = []
    parts = [part for file in files for part in unpack(file, notices)]
    added = unpack(vertices, notices) if vertices else []
    preview.has_text = any(isinstance(part.content, bytes) for part in parts + added)
    sheets, main, place = None, parts[0], None
    if len(parts) + len(added) > 1:
        sheets = Sheets(parts, added, options)
        preview.sheets = list(sheets.parts)
        place = sheets.edges() if parts[1:] else preview.sheets[0]
        main, preview.edge_sheet = sheets.as_saved(place), place
    with inside(place if parts[1:] else None):
        format, parsed = _parse(main, options, preview, notices)
    if isinstance(parsed, RawGraph):
        if sheets and place is not None:
            sheets.complete(parsed, place, preview)
        from ftgs.formats.building import build

        name = PurePath((main if files[1:] else files[0]).name.removesuffix(".gz")).stem
        opened = build(parsed, format, name.encode(errors="replace").decode(), options, preview)
        if sheets and sheets.settings:
            opened = replace(opened, instance=restored(opened.instance, sheets.settings))
    elif vertices or options.columns or options.vertex_columns:
        raise InputError("An instance file says itself what its vertices and edges have.")
    else:
        opened = native.open_document(parsed, options.cost)
    if options.directed and not opened.instance.directed:
        notices.append("This instance was saved as undirected, and stays so.")
    return replace(opened, notices=(*notices, *opened.notices))


def _parse(part: Part, options: ReadOptions, preview: Preview, notices: list[str]) -> _Parsed:
    """A part's format, and its graph or its document in format 1."""
    if isinstance(part.content, TextRows):
        skipped = set(options.skip)
        rows = [row for row in part.content.rows if row.line not in skipped]
        if not rows:
            raise InputError("All rows are left out.")
        return _parse_table(*tables.from_sheet(replace(part.content, rows=rows), options), options, preview)
    text, said = decode(part.content, options.encoding)
    notices += said
    if not text or text.isspace():
        raise InputError("The file is empty.")
    format = options.format or detect(text, part.name)
    if format in _STRICT:
        return format, import_module(f"ftgs.formats.readers.{format.replace('-', '_')}").parse(text)
    if format in ("json", "python", "geojson") or is_literal(text):
        format, document = documents.parse(text, format)
        if native.is_marked(document):
            return "json", document
        return documents.read(document, format, options, preview)
    preview.is_table = True
    options = options if format == "table" else replace(options, format=format)
    return _parse_table(*tables.rows_of(text, options), options, preview)


def _parse_table(table: TextRows, statements: Statements, options: ReadOptions, preview: Preview) -> _Parsed:
    edges, vertices = vertex_table.split_tables(table)
    if not edges.format:
        preview.top_rows = {row.line: ", ".join(filter(None, row.cells[:9])) for row in edges.rows[:TOP]}
        if first := options.first_row:
            edges = replace(edges, rows=[row for row in edges.rows if row.line >= first])
            if not edges.rows:
                raise InputError(f"The table ends above line {first}.")
    format, raw = tables.parse(edges, options, preview)
    if vertices:
        vertex_table.attach(vertices, raw, options, preview)
    statements.apply(raw, set(options.known))
    return format, raw
