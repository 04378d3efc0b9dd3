"""Instances in and out of files. A format's module is imported only when a file needs it."""

import logging
from collections.abc import Mapping, Sequence
from importlib import import_module
from pathlib import PurePath
from typing import Any

from ftgs.errors import InputError, quoted
from ftgs.formats import native
from ftgs.formats.files import PathLike, check_path, read_bytes, write_atomically
from ftgs.formats.limits import check_bytes, check_counts
from ftgs.formats.options import Reading, ReadOptions, Unclear, as_keywords, reworded
from ftgs.formats.preview import Preview
from ftgs.formats.records import File, Opened, Saved, Writer, Written
from ftgs.model.instance import Instance, check_instance

__all__ = [
    "READERS",
    "WRITERS",
    "File",
    "Opened",
    "Preview",
    "ReadOptions",
    "Reading",
    "Unclear",
    "Written",
    "load",
    "read",
    "read_file",
    "read_together",
    "save",
    "write",
    "write_bytes",
]

READERS = {
    "json": "JSON",
    "csv": "Table of edges",
    "typed": "Typed list",
    "adjacency": "Adjacency list",
    "matrix": "Adjacency matrix",
    "orlib": "Counts, edges and terminals",
    "python": "Python data",
    "graphml": "GraphML",
    "gml": "GML",
    "gexf": "GEXF",
    "dot": "Graphviz DOT",
    "stp": "SteinLib STP or PACE",
    "dimacs": "DIMACS",
    "sndlib": "SNDlib native",
    "sndlib-xml": "SNDlib XML",
    "tsplib": "TSPLIB",
    "pajek": "Pajek",
    "mtx": "Matrix Market",
    "geojson": "GeoJSON",
}
WRITERS = {
    "json": Writer(".json", "Instance file (format 1)", ".native"),
    "graphml": Writer(".graphml", "GraphML", ".writers.graphml"),
    "csv": Writer(".csv", "CSV edge list", ".writers.csv"),
    "dot": Writer(".dot", "Graphviz DOT", ".writers.dot"),
    "stp": Writer(".stp", "SteinLib STP", ".writers.stp"),
    "xlsx": Writer(".xlsx", "Excel workbook", ".writers.tables"),
    "zip": Writer(".zip", "CSV tables in a zip", ".writers.tables"),
}

_PACKED = ("xlsx", "zip")
_DEFAULTS = ReadOptions()


def read(data: bytes, filename: str = "", options: ReadOptions = _DEFAULTS) -> Opened:
    """Open a file's content, or pasted text, in any of ``READERS``. ``filename`` names a nameless graph.

    >>> opened = read(b"a b 2\\nb c 3")
    >>> opened.format, [edge.cost for edge in opened.instance.edges], opened.cost_choices
    ('csv', [2, 3], ('column 3', 'unit'))
    """
    return read_together([File(filename, data)], options)


def read_together(
    files: Sequence[File],
    options: ReadOptions = _DEFAULTS,
    vertices: File | None = None,
    preview: Preview | None = None,
) -> Opened:
    """Open files that hold one graph, such as its edges and its ``vertices``, and fill ``preview``."""
    from ftgs.formats.reading import open_files

    if options.format is not None and options.format not in READERS:
        raise InputError(f"There is no format {quoted(options.format)}; choose from {', '.join(READERS)}.")
    check_bytes(sum(len(file.data) for file in (*files, vertices) if file))
    return open_files(files, vertices, options, preview or Preview())


def read_file(path: PathLike, options: ReadOptions = _DEFAULTS, vertices: PathLike | None = None) -> Opened:
    """Open a file, with a table of its vertices if there is one. Errors start with its path."""
    file = File(PurePath(path).name, read_bytes(path))
    table = None if vertices is None else File(PurePath(vertices).name, read_bytes(vertices))
    with reworded(f"{path}: "):
        return read_together([file], options, table)


def write(instance: Instance, format: str) -> Written:
    """The text of a file in one of the ``WRITERS`` that are text, and what it cannot hold."""
    if format not in WRITERS or format in _PACKED:
        choices = ", ".join(key for key in WRITERS if key not in _PACKED)
        raise InputError(f"Cannot write text as {quoted(format)}; choose from {choices}.")
    module = import_module(WRITERS[format].module, __name__)
    text, losses = (native.render(instance), ()) if module is native else module.render(instance)
    return Written(text, (*losses, *_beyond_limits(instance, len(text.encode()))))


def write_bytes(instance: Instance, format: str) -> Saved:
    """The content of a file in any of ``WRITERS``, and what it cannot hold."""
    if format not in _PACKED:
        text, losses = write(instance, format)
        return Saved(text.encode(), losses)
    from ftgs.formats.writers import tables

    data, losses = tables.workbook(instance) if format == "xlsx" else tables.archive(instance)
    return Saved(data, (*losses, *_beyond_limits(instance, tables.unpacked_size(data))))


def _beyond_limits(instance: Instance, size: int) -> list[str]:
    try:
        check_bytes(size)
        check_counts(len(instance.vertices), len(instance.edges))
    except InputError as error:
        return [f"{error} It cannot be opened here again."]
    return []


def load(
    path: PathLike,
    *,
    directed: bool = False,
    cost: str | None = None,
    vertices: PathLike | None = None,
    root: str | None = None,
    groups: Mapping[str, Sequence[str]] | None = None,
    **choices: Any,
) -> Instance:
    """Read a graph file in any format. What was assumed is logged as warnings.

    ``directed`` keeps the directions in another tool's file. ``cost`` names the edge attribute that
    is the cost, or is ``distance`` or ``unit``. ``vertices`` is a file with a table of the vertices.
    ``root`` and ``groups`` complete the file's own, by ids or by the names that are shown.

    A file that could mean several things is refused. The message names the ``choices`` that settle it, which
    are the other fields of `ReadOptions`, such as ``format``, ``columns``, ``skip`` and ``accept``.
    """
    from ftgs.formats.task import note_clash, with_task

    check_path(path)
    check_path(path if vertices is None else vertices)
    try:
        opened = read_file(path, ReadOptions(directed, cost, **choices), vertices)
    except Unclear as error:
        raise InputError(error.asked(as_keywords)) from None
    opened = note_clash(opened) if root is None and groups is None else with_task(opened, root, groups or {})
    for notice in opened.notices:
        logging.getLogger(__name__).warning("%s: %s", path, notice)
    return opened.instance


def save(instance: Instance, path: PathLike) -> tuple[str, ...]:
    """Write a file atomically in the format of its extension. Returns what that format could not hold."""
    check_instance(instance)
    check_path(path)
    formats = {writer.extension: format for format, writer in WRITERS.items()}
    if (format := formats.get(PurePath(path).suffix.lower())) is None:
        raise InputError(f"Cannot tell how to save {path}; end its name with one of {', '.join(formats)}.")
    data, losses = write_bytes(instance, format)
    write_atomically(path, data)
    return losses
