"""Something in a file of any format that could change the graph, and is about to be passed over."""

from collections import Counter
from collections.abc import Container, Mapping
from dataclasses import dataclass

from ftgs.errors import quoted
from ftgs.formats.doubts.matrix import infinity_among
from ftgs.formats.headings import NO, ROOT_WORDS, YES, is_remark, words
from ftgs.formats.options import Doubt, Reading, ReadOptions, accepting
from ftgs.formats.raw import Column, RawGraph
from ftgs.formats.tables.cost_column import CostChoice
from ftgs.formats.values import number, plain
from ftgs.words import listing

_LINK_WORDS = {"edge", "link", "linked", "connected", "adjacent", "exists"}
_ID_WORDS = {"id", "name", "circuit", "line", "link", "edge"}
_CLASS_WORDS = {"zone", "cluster", "district", "region", "category", "set"}


@dataclass(frozen=True)
class Draft:
    """A graph with its root, its groups and the choice of its costs.

    unused: the columns of a table of vertices that have no role, each with its values by vertex.
    """

    raw: RawGraph
    cost: CostChoice
    unused: dict[str, dict[str, object]]


def no_link(draft: Draft, options: ReadOptions) -> Doubt | None:
    """Some rows may say that there is no link: by a 'no', or in a table of all pairs by their cost."""
    raw, size, cost = draft.raw, len(draft.raw.vertices), draft.cost.column
    if not raw.is_table or raw.own or options.no_edge is not None or "exists" in raw.roles.values():
        return None
    is_square = size > 3 and len(raw.links) >= size * (size - 1) == len(_arcs(raw))
    for column in (c for c in raw.columns.values() if c.name not in raw.roles and c.name != options.cost):
        if (is_square and cost is None) or _LINK_WORDS.intersection(words(column.name)[-1:]):
            said = {link: plain(value) for link, value in column.values.items()}
            if (no := _first(said, NO)) is not None and YES >= set(said.values()) - NO > set():
                text = f"{raw.place_of(no)} has {quoted(said[no])} in {quoted(column.name)}."
                reading = Reading("such a row is no link", {"columns": {column.name: "exists"}})
                return Doubt(text, (), [reading], "every row is a link")
    if is_square and cost and not raw.is_matrix:
        costs = {link: number(cost.values.get(link)) for link in _arcs(raw).values()}
        uses = Counter(value for value in costs.values() if value is not None)
        if (mark := infinity_among(uses) or (0 if uses[0] > size else None)) is not None:
            text = f"{raw.place_of(_first(costs, {mark}) or 0)} has {mark}, in a table of all pairs."
            return Doubt(text, (), [Reading("it means no link", {"no_edge": str(mark)})], "it is a cost")
    return None


def unused_cost(draft: Draft, _: ReadOptions) -> Doubt | None:
    """An attribute could be the cost, instead of another or of what stands in where none is."""
    raw, chosen, rivals = draft.raw, draft.cost.column, draft.cost.rivals[:5]
    if not rivals:
        return None
    readings = [Reading(f"the costs are in {quoted(c.name)}", {"cost": c.name}) for c in rivals]
    names, place = listing([quoted(c.name) for c in rivals]), raw.place_of(min(rivals[0].values, default=0))
    if chosen:
        text = f"{quoted(chosen.name)} is {_sole_value(chosen)} throughout, but {names} could be the cost."
        return Doubt(text, (), readings, f"the costs are in {quoted(chosen.name)}" * bool(chosen.values))
    stand_in = "every edge costs 1" if draft.cost.name.startswith("unit") else "the costs are distances"
    doubt = "each of which could be the cost" if rivals[1:] else "which may or may not be the cost"
    return Doubt(
        f"{place} has numbers in {names}, {doubt}.",
        (),
        [*readings, Reading(stand_in, {"cost": draft.cost.name})],
    )


def merged_links(draft: Draft, options: ReadOptions) -> Doubt | None:
    """Two links with ids of their own run opposite ways, in a file that lists most links only once."""
    raw = draft.raw
    named = [c for c in raw.columns.values() if _ID_WORDS.intersection(words(c.name)[-1:])]
    ids = [c for c in named if len(set(map(str, c.values.values()))) == len(raw.links)]
    if not ids or raw.own or options.directed or "parallel" in options.accept or ids[0] is draft.cost.column:
        return None
    arcs = {ends: link for ends, link in _arcs(raw).items() if raw.links[link].directed is None}
    pairs = [(arcs[v, u], link) for (u, v), link in arcs.items() if arcs.get((v, u), link) < link]
    if not 0 < 4 * len(pairs) < len(arcs):
        return None
    first, second = (f"{raw.place_of(link)} ({quoted(ids[0].values[link])})" for link in pairs[0])
    text = f"{first} and {second[0].lower()}{second[1:]} join the same vertices, in opposite directions."
    both = accepting("such links are two edges", "parallel")
    return Doubt(text, (), [both], "they are one edge, at the lower cost")


def unused_task(draft: Draft, _: ReadOptions) -> Doubt | None:
    """A table of vertices may give the missing root or groups under any heading."""
    raw, offers, ticked = draft.raw, [], []
    for name, values in draft.unused.items():
        said = {vertex: plain(value) for vertex, value in values.items() if plain(value) not in NO}
        called = [vertex for vertex, word in said.items() if word in ROOT_WORDS]
        root = f"{quoted(called[0])} as the root" if raw.root is None and len(called) == 1 else ""
        is_ticked = YES.issuperset(said.values())
        are_classes = _CLASS_WORDS.intersection(words(name)) or all(number(w) is None for w in said.values())
        if (
            are_classes
            and len(set(said.values())) < len(said)
            and not (raw.groups or is_ticked or is_remark(name))
        ):
            offers.append((name, "group", f"the groups, and {root}" if root else "the groups"))
        if root:
            offers.append((name, "kind", f"only {root}"))
        elif raw.root is None and is_ticked and len(said) == 1:
            offers.append((name, "root", f"{quoted(min(said))} as the root"))
        elif not raw.groups and is_ticked and 1 < len(said) < len(raw.vertices):
            ticked.append(name)
    meanings = [(f"{quoted(name)} gives {what}", {name: role}) for name, role, what in offers]
    if ticked:
        meanings.insert(0, (f"{quoted(ticked[0])} gives the terminals", {ticked[0]: "terminal"}))
        meanings.insert(0, ("each ticked column is a group", dict.fromkeys(ticked, "group")))
    doubted = dict.fromkeys([*(offer[0] for offer in offers), *ticked], "ignored")
    text = f"{listing(list(map(quoted, doubted)))} in the table of vertices could give the root or groups."
    readings = [
        Reading(m, {"vertex_columns": roles}) for m, roles in (*meanings[:5], ("do not use that", doubted))
    ]
    return Doubt(text, (), readings) if doubted else None


def _arcs(raw: RawGraph) -> dict[tuple[str, str], int]:
    return {link[:2]: index for index, link in enumerate(raw.links) if link.source != link.target}


def _first(values: Mapping[int, object], wanted: Container[object]) -> int | None:
    return next((link for link, value in values.items() if value in wanted), None)


def _sole_value(column: Column) -> str:
    return quoted(next(iter(column.values.values()))) if column.values else "empty"
