"""JSON and Python data in any usual shape: node-link, a dictionary of neighbours, or a list of rows."""

from dataclasses import replace
from itertools import chain
from typing import Any

from ftgs.errors import InputError, quoted
from ftgs.formats.headings import end_pairs, is_neighbours
from ftgs.formats.limits import check_counts, check_surplus, check_values
from ftgs.formats.options import TABLE_FORMATS, ReadOptions, Unclear, accepting, reworded
from ftgs.formats.preview import Preview
from ftgs.formats.raw import RawGraph
from ftgs.formats.readers import geojson, node_link
from ftgs.formats.readers import table as tables
from ftgs.formats.readers.literals import Pair, parse_literal
from ftgs.formats.tables.counted import add_numbered
from ftgs.formats.tables.rows import TextRow, TextRows
from ftgs.formats.values import name_of, number, parse_json

_TASK = ("root", "groups", "terminals", "name", "description")
_VERTICES = ("nodes", "vertices", "v")
_GRAPH = ("graph", "g", "adj", "adjacency", "edges", "matrix")
_SHAPES = 'Give "nodes" and "edges", a dictionary of neighbours, a list of edges, or a matrix.'


def parse(text: str, format: str) -> tuple[str, Any]:
    """The data in a text, and ``json`` or ``python`` for how it is spelt."""
    if '"ftgs_format"' not in text:
        check_surplus(text, r"[\[({]", "lists and objects")
    if format != "python":
        try:
            return "json", parse_json(text)
        except InputError as error:
            if format == "geojson" or '"ftgs_format"' in text or "valid JSON" not in str(error):
                raise
            try:
                return "python", parse_literal(text)
            except InputError:
                if "'" in text or "(" in text or not text.lstrip().startswith(("{", "[")):
                    raise
                raise error from None
    return "python", parse_literal(text)


def read(document: Any, format: str, options: ReadOptions, preview: Preview) -> tuple[str, RawGraph]:
    """The format and the graph."""
    top = node_link.lowered(document)
    if options.format == "geojson" or top.get("type") in ("FeatureCollection", "Feature"):
        return "geojson", geojson.from_document(document)
    if top.get("type") == "Topology":
        raise InputError("The file is TopoJSON, which is not on offer. Export its lines as GeoJSON.")
    if node_link.fits(document):
        raw = node_link.from_document(document, options)
        if type(top.get("n")) is int and top.keys().isdisjoint(_VERTICES):
            add_numbered(raw, top["n"], 1)
        return format, raw
    # The graph may stand beside its root, its groups and a list of its vertices.
    held = [key for key in top if key not in _TASK + _VERTICES and isinstance(top[key], dict | list)]
    is_wrapped = len(held) == 1 and (len(top) > 1 or held[0] in _GRAPH)
    is_wrapped &= not isinstance(top.get("root"), dict | list)  # a vertex of that name
    raw = _graph(top[held[0]] if is_wrapped else document, options, preview)
    if is_wrapped:
        raw.attributes = {key: top[key] for key in _TASK if key in top}
        listed: list[Any] = next((top[key] for key in _VERTICES if isinstance(top.get(key), list)), [])
        _name_vertices(raw, [name for vertex in listed if (name := name_of(vertex))], preview)
    return format, raw


def _name_vertices(raw: RawGraph, names: list[str], preview: Preview) -> None:
    """A list of vertices names the rows of a matrix, and adds to any other graph."""
    if preview.is_matrix and len(names) == len(raw.vertices):
        for data, name in zip(raw.vertices.values(), names, strict=True):
            data["label"] = name
    else:
        for name in names:
            raw.mention(name, 1)


def _graph(data: Any, options: ReadOptions, preview: Preview) -> RawGraph:
    if isinstance(data, dict) and data:
        if all(isinstance(key, Pair) and len(key.items) == 2 for key in data):
            return _from_entries([(*key.items, value) for key, value in data.items()])
        is_table = end_pairs(list(data)) and all(isinstance(column, dict | list) for column in data.values())
        targets = (name_of(item) for value in data.values() for item in value)
        if is_table and (next(iter(data)).lower() in ("source", "from") or data.keys().isdisjoint(targets)):
            columns = [list(c.values()) if isinstance(c, dict) else c for c in data.values()]
            if len(set(map(len, columns))) > 1:
                raise InputError("The columns of this table differ in length.")
            return _from_rows([list(data), *map(list, zip(*columns, strict=True))], options, preview)
        if all(isinstance(value, dict | list | None) for value in data.values()):
            return _from_neighbours(data, options)
    if isinstance(data, list) and data:
        check_counts(edges=len(data) - 1)
        if all(isinstance(item, dict) for item in data):
            keys = list(dict.fromkeys(key for item in data for key in item))
            check_values(len(keys) * len(data), "The list")
            rows = [keys, *([item.get(key) for key in keys] for item in data)]
            _spell_neighbours(rows)
            return _from_rows(rows, replace(options, header=True), preview, first=0)
        if all(isinstance(item, list) for item in data):
            return _from_lists(data, options, preview)
    raise InputError(f"This data is no graph. {_SHAPES}")


def _spell_neighbours(rows: list[list[Any]]) -> None:
    """In records, the only column of lists holds neighbours if it names what the first column does."""
    head, *body = rows
    listing = [c for c in range(len(head)) if any(isinstance(row[c], list) for row in body)]
    if len(listing) != 1 or not listing[0] or end_pairs(head):
        return
    column = listing[0]
    lists = [row[column] if isinstance(row[column], list) else [row[column]] for row in body]
    names = [[name for item in items if (name := name_of(item))] for items in lists]
    if not {name_of(row[0]) for row in body}.isdisjoint(chain.from_iterable(names)):
        head[column] = head[column] if is_neighbours(head[column]) else f"{head[column]} (neighbours)"
        for row, listed in zip(body, names, strict=True):
            row[column] = "; ".join(listed)


def _from_lists(data: list[list[Any]], options: ReadOptions, preview: Preview) -> RawGraph:
    """Rows of a table, unless each row lists the neighbours of the vertex at its place."""
    if all(len(row) == 3 and isinstance(row[2], dict) for row in data):
        return _from_entries([(u, v, rest) for u, v, rest in data])
    by_place = {str(place): row for place, row in enumerate(data)}
    cells = [cell for row in data for cell in row]
    if options.shape == "adjacency" or (cells and all(isinstance(cell, list) for cell in cells)):
        return _from_neighbours(by_place, options)
    are_places = all(type(cell) is int and 0 <= cell < len(data) for cell in cells)
    if options.shape is None and are_places and all(len(set(row)) == len(row) for row in data):
        arcs = {(place, cell) for place, row in enumerate(data) for cell in row}
        is_symmetric = all(u != v and (v, u) in arcs for u, v in arcs)
        is_ragged = len(set(map(len, data))) > 1
        if is_symmetric and is_ragged:
            return _from_neighbours(by_place, options)
        if is_symmetric or is_ragged:
            listing = accepting("it lists the neighbours of vertex 0", "adjacency")
            raise Unclear(f"The first item is {quoted(data[0])}.", listing, accepting("it is an edge", "csv"))
    return _from_rows(data, options, preview)


def _from_rows(rows: list[list[Any]], options: ReadOptions, preview: Preview, first: int = 1) -> RawGraph:
    """Each item counts as a line."""
    check_counts(edges=len(rows) - 1)
    skipped, listed = set(options.skip), []
    for line, row in enumerate(rows, first):
        if any(isinstance(cell, dict) for cell in row) and first:
            raise InputError(f"Item {line} is {quoted(row)}, which is neither an edge nor a row of a matrix.")
        cells = [name_of(cell) or "" for cell in row]
        while cells and not cells[-1] and len(row) != len(rows):
            cells.pop()
        if any(cells) and line not in skipped:
            listed.append(TextRow(line, cells))
    if not listed:
        raise InputError("The file holds no vertices.")
    options = options if options.format in TABLE_FORMATS else replace(options, format=None)
    with reworded(after=" Each item of the list counts as a line."):
        _, raw = tables.parse(TextRows(listed, [], ",", guarded=True), options, preview)
    raw.place_pattern = "Item {}"
    return raw


def _from_neighbours(data: dict[str, Any], options: ReadOptions) -> RawGraph:
    """``{a: {b: 4}}``, ``{a: {b: {weight: 4}}}``, ``{a: [b, c]}`` or ``{a: [(b, 4)]}``."""
    pairs = [item for row in data.values() if isinstance(row, list) for item in row if _is_pair(item, data)]
    firsts, seconds = (sum(name_of(pair[place]) in data for pair in pairs) for place in (0, 1))
    is_cost_first = seconds > firsts and all(number(pair[0]) is not None for pair in pairs)
    entries: list[tuple[Any, Any, Any]] = []
    for source, value in data.items():
        for item in value.items() if isinstance(value, dict) else value or ():
            if isinstance(item, tuple):
                entries.append((source, item[0], item[1]))
            elif _is_pair(item, data):
                entries.append((source, item[is_cost_first], item[not is_cost_first]))
            elif isinstance(item, dict):
                entries.append(_described(source, item))
            else:
                entries.append((source, item, None))
    known = sum(name_of(target) in data for _, target, _ in entries)
    if 4 * known < len(entries) and options.shape != "adjacency" and len(data) > 1:
        source, target, _ = next(entry for entry in entries if name_of(entry[1]) not in data)
        text = f"{quoted(source)} lists {quoted(target)}, which like most others has no entry of its own"
        listing = accepting("these are its neighbours", "adjacency")
        raise Unclear(f"{text}, so this may be no graph. {_SHAPES}", listing)
    return _from_entries(entries, list(data))


def _is_pair(item: object, data: dict[str, Any]) -> bool:
    return isinstance(item, list) and len(item) == 2 and name_of(item) not in data


def _described(source: str, item: dict[str, Any]) -> tuple[Any, Any, Any]:
    for key in ("id", "node", "to", "target", "neighbor", "neighbour", "vertex", "name"):
        if key in item:
            return source, item[key], {name: value for name, value in item.items() if name != key}
    if len(item) != 1:
        raise InputError(f"{quoted(source)} lists {quoted(item)}, which names no neighbour.")
    return (source, *next(iter(item.items())))


def _from_entries(entries: list[tuple[Any, ...]], vertices: list[str] | None = None) -> RawGraph:
    raw = RawGraph(is_table=True, lists_vertices=False, place_pattern="Edge {}")
    for vertex in vertices or ():
        raw.declare(str(vertex), {}, "The dictionary")
    for place, (source, target, rest) in enumerate(entries, 1):
        if str(rest).lower() in ("inf", "infinity"):
            continue
        # A multigraph of networkx has one more level, with an entry for each parallel edge.
        is_multiple = isinstance(rest, dict) and rest and all(isinstance(one, dict) for one in rest.values())
        for one in rest.values() if is_multiple else [rest]:
            raw.link(name_of(source), name_of(target), one if isinstance(one, dict) else {"cost": one}, place)
    return raw
