"""From a graph as listed to an instance: the assumptions that all formats share, each with its notice."""

from collections import defaultdict
from collections.abc import Hashable, Iterable, Mapping
from itertools import islice

from ftgs.errors import InputError, quoted
from ftgs.formats.building.costs import Costs, read_costs
from ftgs.formats.building.stated_task import read_task
from ftgs.formats.building.vertex_roles import apply_roles
from ftgs.formats.doubts import ask
from ftgs.formats.doubts.graph import Draft
from ftgs.formats.limits import check_counts
from ftgs.formats.options import ATTRIBUTE_ROLES, ReadOptions, Unclear, accepting, chosen_roles
from ftgs.formats.positions import Positions
from ftgs.formats.preview import ROWS_SHOWN, Grid, Preview
from ftgs.formats.raw import Column, RawGraph
from ftgs.formats.records import Opened
from ftgs.formats.tables.cost_column import CostChoice, choose_cost
from ftgs.formats.text import normalized
from ftgs.formats.values import name_of, number
from ftgs.model.instance import Edge, Instance, Vertex
from ftgs.words import count

_COORDINATES = {"x", "y", "longitude", "latitude", "pos"}


def build(raw: RawGraph, format: str, name: str, options: ReadOptions, preview: Preview) -> Opened:
    """The instance that a parsed file means. ``name`` is used if the file gives none."""
    if not raw.vertices and not raw.own:
        raise InputError("The file holds no vertices.")
    for index, end in ((i, v) for i, link in enumerate(raw.links) for v in link[:2] if v not in raw.vertices):
        if "unlisted" not in options.accept:
            text = f"{raw.place_of(index)} names the unknown vertex {quoted(end)}."
            raise Unclear(text, accepting("add such vertices", "unlisted"))
        raw.mention(end, raw.links[index].place)
    if preview.edges is None:
        preview.edges = _choose_roles(raw, options)
    read_task(raw, marks := apply_roles(raw, options, preview))
    if not raw.own:
        raw.notices += _twins(raw.vertices, "vertices") + _twins(raw.groups, "groups")
    given = Positions.of(raw)
    positions = given if raw.own and options.cost is None else given.completed(raw)
    _note_positions(raw, given)
    choice = choose_cost(raw, options, given.points.values())
    labels = _label_column(raw, choice)
    _show_roles(preview.edges, choice, labels)
    ask(Draft(raw, choice, marks.unused), options)
    costs = read_costs(raw, choice, given, positions, options)
    directed = raw.directed if raw.own else options.directed
    titles = (_text(raw.attributes.get(key)) for key in ("name", "label", "network"))
    instance = Instance(
        _vertices(raw, given if raw.own else positions),
        tuple(_edges(raw, costs, _kept(raw, costs, choice, directed, options), labels, directed)),
        raw.root,
        raw.groups,
        directed,
        next(filter(None, titles), "" if raw.own else name),
        _text(raw.attributes.get("description")) or "",
        raw.variant,
        given.geographic and bool(given.points),
    )
    return Opened(instance, format, tuple(raw.notices), choice.name, choice.offers, raw.groups_are_marks)


def _text(value: object) -> str | None:
    return str(value) if isinstance(value, str | int | float) else None


def _choose_roles(raw: RawGraph, options: ReadOptions) -> Grid:
    """Note the user's roles for a file whose format says which the ends are. Returns its edges as a table."""
    columns = [column for key, column in raw.columns.items() if key not in ("source", "target")]
    chosen = {name: role for name, role in options.columns.items() if raw.roles.get(name.lower()) != role}
    raw.roles |= (chosen := chosen_roles(chosen, [column.name for column in columns]))
    for name, role in chosen.items():
        if role not in ATTRIBUTE_ROLES:
            raise InputError(f"In this format {quoted(name)} can be the cost, the label, exists or ignored.")
    rows = [
        [*link[:2], *(name_of(column.values.get(index, column.default)) or "" for column in columns)]
        for index, link in enumerate(islice(raw.links, ROWS_SHOWN))
    ]
    ends = {"source": "source", "target": "target"}
    return Grid(ends | {column.name: "ignored" for column in columns}, rows, tuple(ends))


def _show_roles(grid: Grid, cost: CostChoice, labels: Column | None) -> None:
    for name, role in grid.roles.items():
        if role in ("cost", "label", "ignored") and name not in grid.fixed:
            is_label = labels is not None and name == labels.name
            grid.roles[name] = "cost" if name == cost.name else "label" if is_label else "ignored"


def _note_positions(raw: RawGraph, given: Positions) -> None:
    lacking = [vertex for vertex in raw.vertices if vertex not in given.points]
    faulty = [vertex for vertex in lacking if _COORDINATES.intersection(raw.vertices[vertex])]
    raw.note(faulty, "vertex has", "vertices have", "coordinates that are not two numbers, and are left out")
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


def _kept(raw: RawGraph, costs: Costs, cost: CostChoice, directed: bool, options: ReadOptions) -> list[int]:
    """The links that become edges."""
    loops = [index for index, link in enumerate(raw.links) if link.source == link.target]
    raw.note(loops, "loop is", "loops are", "left out, as no path can use one")
    kept = [i for i, link in enumerate(raw.links) if link.source != link.target and costs[i] is not None]
    are_arcs = directed and all(link.directed is not False for link in raw.links)
    if raw.own or are_arcs or "parallel" in options.accept:
        return kept
    return _merged(raw, costs, cost.listed, kept, directed)


def _edges(raw: RawGraph, costs: Costs, kept: list[int], shown: Column | None, directed: bool) -> list[Edge]:
    links, labels = raw.links, {index: _text(v) for index, v in shown.values.items()} if shown else {}
    edges = []
    for index in kept:
        source, target, _, arc = links[index]
        edges.append(Edge(source, target, costs[index] or 0, labels.get(index)))
        if directed and arc is False:
            edges.append(Edge(target, source, costs[index] or 0, labels.get(index)))
    check_counts(edges=len(edges))
    if doubled := len(edges) - len(kept):
        raw.notices.append(f"{count(doubled, 'undirected edge is', 'undirected edges are')} an arc each way.")
    if not directed and any(link.directed for link in links):
        raw.notices.append("Directions are ignored. Open the file as directed to keep them.")
    return edges


def _label_column(raw: RawGraph, cost: CostChoice) -> Column | None:
    if chosen := [name for name, role in raw.roles.items() if role == "label"]:
        return raw.column(chosen[0])
    for key in ("edge label", "xlabel", "text", "label"):
        if (column := raw.columns.get(key)) and column.values and column.name not in raw.roles:
            # Labels that are all numbers show a cost, and would contradict any other that is chosen.
            are_numbers = all(number(value) is not None for value in column.values.values())
            if raw.own or not (column is cost.listed or (are_numbers and key == "label")):
                return column
    return None


def _merged(raw: RawGraph, costs: Costs, listed: Column | None, kept: list[int], directed: bool) -> list[int]:
    """Make one edge of each link that is listed once each way, pairing equal costs first.

    Edges that the file calls undirected are parallel if their costs differ or it declares a multigraph.
    """
    links, stated = raw.links, listed.values if listed else {}
    arcs = {links[index][:2] for index in kept}
    two_way = [index for index in kept if (links[index].target, links[index].source) in arcs]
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
            if costs[first] != costs[index]:
                costs[first] = min(costs[first] or 0, costs[index] or 0)
                uneven.append(index)
    if dropped:
        some, each = count(len(dropped), "link is", "links are"), " each" if len(dropped) > 1 else ""
        raw.notices.append(f"{some} listed once each way, and read as one edge{each}.")
    raw.note(uneven, "of them has", "of them have", "two costs that differ, and the lower is used")
    kept = [index for index in kept if index not in dropped]
    pairs = {(u, v) if u < v else (v, u) for u, v, _, _ in map(links.__getitem__, kept)}
    if parallel := len(kept) - len(pairs):
        raw.notices.append(f"{count(parallel, 'edge runs', 'edges run')} parallel to another; all are kept.")
    return kept
