"""From a graph as listed to an instance: the assumptions that all formats share, each with its notice."""

from collections import defaultdict
from collections.abc import Hashable, Iterable, Mapping
from itertools import islice

from ftgs.errors import InputError, quoted
from ftgs.formats.building.costs import Costs, choose_costs
from ftgs.formats.building.stated_task import read_task
from ftgs.formats.building.vertex_roles import apply_roles
from ftgs.formats.limits import check_counts
from ftgs.formats.options import ATTRIBUTE_ROLES, ReadOptions, chosen_roles
from ftgs.formats.positions import Positions
from ftgs.formats.preview import ROWS_SHOWN, Grid, Preview
from ftgs.formats.raw import Column, RawGraph
from ftgs.formats.records import Opened
from ftgs.formats.text import normalized
from ftgs.formats.values import name_of, number
from ftgs.model.instance import Edge, Instance, Vertex
from ftgs.words import count

_COORDINATES = {"x", "y", "longitude", "latitude", "pos"}


def build(raw: RawGraph, format: str, name: str, options: ReadOptions, preview: Preview) -> Opened:
    """The instance that a parsed file means. ``name`` is used if the file gives none."""
    if not raw.vertices and not raw.own:
        raise InputError("The file holds no vertices.")
    for index, link in enumerate(raw.links):
        for end in link[:2]:
            if end not in raw.vertices:
                raise InputError(f"{raw.place_of(index)} names the unknown vertex {quoted(end)}.")
    if preview.edges is None:
        preview.edges = _choose_roles(raw, options)
    read_task(raw, marks := apply_roles(raw, options, preview))
    if not raw.own:
        raw.notices += _twins(raw.vertices, "vertices") + _twins(raw.groups, "groups")
    given = Positions.of(raw)
    positions = given if raw.own and options.cost is None else given.completed(raw)
    _note_positions(raw, given)
    costs = choose_costs(raw, given, positions, options)
    labels = _label_column(raw, costs)
    _show_roles(preview.edges, costs, labels)
    if marks.doubt:
        raise marks.doubt
    directed = raw.directed if raw.own else options.directed
    titles = (_text(raw.attributes.get(key)) for key in ("name", "label", "network"))
    instance = Instance(
        _vertices(raw, given if raw.own else positions),
        _edges(raw, costs, labels, directed),
        raw.root,
        raw.groups,
        directed,
        next(filter(None, titles), "" if raw.own else name),
        _text(raw.attributes.get("description")) or "",
        raw.variant,
        given.geographic and bool(given.points),
    )
    return Opened(instance, format, tuple(raw.notices), costs.choice, costs.choices, raw.groups_are_marks)


def _text(value: object) -> str | None:
    return str(value) if isinstance(value, str | int | float) else None


def _choose_roles(raw: RawGraph, options: ReadOptions) -> Grid:
    """Note the user's roles for a file whose format says which the ends are. Returns its edges as a table."""
    columns = [column for key, column in raw.columns.items() if key not in ("source", "target")]
    raw.roles |= chosen_roles(options.columns, [column.name for column in columns])
    for name, role in raw.roles.items():
        if role not in ATTRIBUTE_ROLES:
            raise InputError(f"In this format {quoted(name)} can be the cost, the label or ignored.")
    rows = [
        [*link[:2], *(name_of(column.values.get(index, column.default)) or "" for column in columns)]
        for index, link in enumerate(islice(raw.links, ROWS_SHOWN))
    ]
    ends = {"source": "source", "target": "target"}
    return Grid(ends | {column.name: "ignored" for column in columns}, rows, tuple(ends))


def _show_roles(grid: Grid, costs: Costs, labels: Column | None) -> None:
    for name, role in grid.roles.items():
        if role in ATTRIBUTE_ROLES and name not in grid.fixed:
            is_label = labels is not None and name == labels.name
            grid.roles[name] = "cost" if name == costs.choice else "label" if is_label else "ignored"


def _note_positions(raw: RawGraph, given: Positions) -> None:
    lacking = [vertex for vertex in raw.vertices if vertex not in given.points]
    faulty = [vertex for vertex in lacking if _COORDINATES.intersection(raw.vertices[vertex])]
    if faulty:
        raw.notices.append(
            f"The coordinates of {count(len(faulty), 'vertex', 'vertices')} are not two numbers, "
            f"and are left out (first: {quoted(faulty[0])})."
        )
    if lacking and given.points and not raw.own:
        some = count(len(lacking), "vertex has", "vertices have")
        raw.notices.append(f"{some} no coordinates, so the layout chose some.")


def _twins(names: Iterable[str], kind: str) -> list[str]:
    """Where naming a vertex or a group creates it, a slip of the pen makes two of one."""
    first: dict[str, str] = {}
    for name in names:
        plain = normalized(name, "NFKC").casefold().strip(" .,;:'")
        plain = plain.lstrip("0") or "0" if plain.isdigit() else plain
        if (twin := first.setdefault(plain, name)) != name:
            return [f"{quoted(twin)} and {quoted(name)} are two {kind}. If they are one, spell them alike."]
    return []


def _vertices(raw: RawGraph, positions: Positions) -> tuple[Vertex, ...]:
    def vertex(key: str, attributes: Mapping[str, object]) -> Vertex:
        label = _text(attributes.get("label"))
        x, y = positions.points.get(key, (None, None))
        # A script that saves a missing label writes "None", as for the Topology Zoo's junctions.
        label = label if raw.own or label not in (key, "", "None") else None
        return Vertex(key, 0 if (cost := number(attributes.get("cost"))) is None else cost, x, y, label)

    return tuple(vertex(key, attributes) for key, attributes in raw.vertices.items())


def _edges(raw: RawGraph, costs: Costs, shown: Column | None, directed: bool) -> tuple[Edge, ...]:
    links, labels = raw.links, {index: _text(v) for index, v in shown.values.items()} if shown else {}
    kept = [index for index, link in enumerate(links) if link.source != link.target]
    if loops := len(links) - len(kept):
        first = next(index for index, link in enumerate(links) if link.source == link.target)
        raw.notices.append(
            f"{count(loops, 'loop is', 'loops are')} left out, as no path can use one "
            f"(first: {raw.place_of(first).lower()})."
        )
    kept = [index for index in kept if index not in costs.dropped]
    if not raw.own and not (directed and all(link.directed is not False for link in links)):
        kept = _without_return_links(raw, costs, kept, directed)
    edges = []
    for index in kept:
        source, target, _, arc = links[index]
        edges.append(Edge(source, target, costs.values[index], labels.get(index)))
        if directed and arc is False:
            edges.append(Edge(target, source, costs.values[index], labels.get(index)))
    check_counts(edges=len(edges))
    if doubled := len(edges) - len(kept):
        raw.notices.append(f"{count(doubled, 'undirected edge is', 'undirected edges are')} an arc each way.")
    if not directed and any(link.directed for link in links):
        raw.notices.append("Directions are ignored. Open the file as directed to keep them.")
    return tuple(edges)


def _label_column(raw: RawGraph, costs: Costs) -> Column | None:
    if chosen := [name for name, role in raw.roles.items() if role == "label"]:
        return raw.column(chosen[0])
    for key in ("edge label", "xlabel", "text", "label"):
        if (column := raw.columns.get(key)) and column.values and column.name not in raw.roles:
            # Labels that are all numbers show a cost, and would contradict any other that is chosen.
            are_numbers = all(number(value) is not None for value in column.values.values())
            if raw.own or not (column is costs.listed or (are_numbers and key == "label")):
                return column
    return None


def _without_return_links(raw: RawGraph, costs: Costs, kept: list[int], directed: bool) -> list[int]:
    """Make one edge of each link that is listed once each way, pairing equal costs first.

    Edges that the file calls undirected are parallel if their costs differ or it declares a multigraph.
    """
    links = raw.links
    listed = {links[index][:2] for index in kept}
    two_way = [index for index in kept if (links[index].target, links[index].source) in listed]
    stated = costs.listed.values if costs.listed else {}
    paired: set[int] = set()
    dropped: set[int] = set()
    uneven = []
    for by_cost in (True, False):
        waiting: defaultdict[tuple[str, str, Hashable], list[int]] = defaultdict(list)
        for index in two_way:
            source, target, _, arc = links[index]
            if index in paired or ((raw.multigraph or not by_cost) if arc is False else directed):
                continue
            cost = number(stated.get(index)) if by_cost else None
            if not (partners := waiting.get((target, source, cost))):
                waiting[source, target, cost].append(index)
                continue
            first = partners.pop()
            paired.update((first, index))
            dropped.add(index)
            if costs.values[first] != costs.values[index]:
                costs.values[first] = min(costs.values[first], costs.values[index])
                uneven.append(index)
    if dropped:
        raw.notices.append(
            f"{count(len(dropped), 'link is', 'links are')} listed once each way, and read as one edge"
            f"{' each' if len(dropped) > 1 else ''}."
        )
    if uneven:
        raw.notices.append(
            f"For {len(uneven):,} of them the two costs differ, and the lower is used "
            f"(first: {raw.place_of(uneven[0]).lower()})."
        )
    kept = [index for index in kept if index not in dropped]
    pairs = {(u, v) if u < v else (v, u) for u, v, _, _ in map(links.__getitem__, kept)}
    if parallel := len(kept) - len(pairs):
        raw.notices.append(f"{count(parallel, 'edge runs', 'edges run')} parallel to another; all are kept.")
    return kept
