"""Something in a file of any format that could change the graph, and is about to be passed over."""

from collections import Counter
from dataclasses import dataclass
from itertools import pairwise
from math import comb

from ftgs.errors import quoted
from ftgs.formats.doubts.matrix import infinity_among
from ftgs.formats.headings import NO, NO_LINK, ROOT_WORDS, YES, is_remark, words
from ftgs.formats.options import Doubt, Reading, ReadOptions, accepting
from ftgs.formats.raw import RawGraph
from ftgs.formats.tables.cells import is_unit
from ftgs.formats.tables.cost_column import CostChoice
from ftgs.formats.values import named, number, plain

_LINK_WORDS = {"edge", "link", "linked", "connected", "adjacent", "exists", "status", "service", "active"}
_LINK_WORDS |= {"available", "enabled", "open", "allowed", "possible", "feasible"}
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
    """Some rows may say that there is no link, by a 'no' or a 'closed' in a column for that."""
    raw, settled = draft.raw, {*draft.raw.roles, options.cost}
    is_open = not raw.own and "exists" not in raw.roles.values()
    is_bare = draft.cost.column is None and _has_all_pairs(raw)
    for column in (c for c in raw.columns.values() if is_open and c.name not in settled):
        if is_bare or _LINK_WORDS.intersection(words(column.name)[-1:]):
            said = {link: plain(value) for link, value in column.values.items()}
            absent = [link for link, word in said.items() if word in NO_LINK]
            others = set(said.values()) - NO_LINK
            if absent and others and (others <= YES or (len(others) < 3 and all(map(str.isalpha, others)))):
                text = f"{raw.place_of(absent[0])} has {quoted(said[absent[0]])} in {quoted(column.name)}."
                reading = Reading("such a row is no link", {"columns": {column.name: "exists"}})
                return Doubt(text, (), [reading], "every row is a link")
    return None


def all_pairs(draft: Draft, options: ReadOptions) -> Doubt | None:
    """A table that lists every pair of vertices may mark those without a link by their cost."""
    raw, cost = draft.raw, draft.cost.column
    if not cost or raw.own or raw.is_matrix or options.no_edge is not None or not _has_all_pairs(raw):
        return None
    costs = {link: number(cost.values.get(link)) for link in _arcs(raw).values()}
    uses = Counter(value for value in costs.values() if value is not None)
    mark, size = infinity_among(uses) or 0, len(raw.vertices)
    # A bare list of numbers names each pair once by chance.
    is_planned = len(costs) == size * (size - 1) or not cost.name.startswith("column ")
    if not is_planned or "exists" in raw.roles.values() or uses[mark] < (2 if mark else len(costs) / 4):
        return None
    place = raw.place_of(next(link for link in costs if costs[link] == mark))
    reading = Reading("it means no link", {"no_edge": str(mark)})
    return Doubt(f"{place} has {mark}, in a table of all pairs.", (), [reading], "it is a cost")


def unused_cost(draft: Draft, _: ReadOptions) -> Doubt | None:
    """An attribute could be the cost, instead of another or of what stands in where none is."""
    raw, chosen, rivals = draft.raw, draft.cost.column, draft.cost.rivals[:5]
    if not rivals:
        return None
    readings = [Reading(f"the costs are in {quoted(c.name)}", {"cost": c.name}) for c in rivals]
    names, place = named(c.name for c in rivals), raw.place_of(min(rivals[0].values, default=0))
    if chosen:
        value = next(map(quoted, chosen.values.values()), "empty")
        text = f"{quoted(chosen.name)} is {value} throughout, but {names} could be the cost."
        return Doubt(text, (), readings, f"the costs are in {quoted(chosen.name)}" * bool(chosen.values))
    stand_in = "every edge costs 1" if draft.cost.name.startswith("unit") else "the costs are distances"
    doubt = "each of which could be the cost" if rivals[1:] else "which may or may not be the cost"
    readings.append(Reading(stand_in, {"cost": draft.cost.name}))
    return Doubt(f"{place} has numbers in {names}, {doubt}.", (), readings)


def mixed_units(draft: Draft, _: ReadOptions) -> Doubt | None:
    """The column after the costs gives their units, and not one for all."""
    for before, column in pairwise(draft.raw.columns.values()):
        units = list(dict.fromkeys(map(str, column.values.values()))) if before is draft.cost.column else []
        if units[1:] and all(map(is_unit, units)) and not draft.raw.own:
            place = draft.raw.place_of(next(n for n, unit in column.values.items() if unit != units[0]))
            text = f"{place} has the unit {quoted(units[1])}, and others have {quoted(units[0])}. Use one."
            return Doubt(text, as_read="the numbers are the costs as they stand")
    return None


def merged_links(draft: Draft, options: ReadOptions) -> Doubt | None:
    """Two links run opposite ways but differ in an id or a word, in a file that lists most only once."""
    raw = draft.raw
    others = [column for column in raw.columns.values() if column is not draft.cost.column]
    if raw.own or options.directed or "parallel" in options.accept or not others:
        return None
    arcs = {ends: link for ends, link in _arcs(raw).items() if raw.links[link].directed is None}
    pairs = [(arcs[v, u], link) for (u, v), link in arcs.items() if arcs.get((v, u), link) < link]
    for column in others if 3 * len(pairs) <= len(arcs) else ():
        is_id = _ID_WORDS.intersection(words(column.name)[-1:])
        for pair in pairs:
            said = {plain(column.values.get(link, "")) for link in pair} - NO
            if len(said) > 1 and (is_id or all(word[0].isalpha() for word in said)):
                first, second = (f"{raw.place_of(link)} ({quoted(column.values[link])})" for link in pair)
                text = f"{first} and {second[0].lower()}{second[1:]} join the same vertices, in opposite"
                both = accepting("such links are two edges", "parallel")
                return Doubt(f"{text} directions.", (), [both], "they are one edge, at the lower cost")
    return None


def unused_task(draft: Draft, _: ReadOptions) -> Doubt | None:
    """A table of vertices may give the missing root or groups under any heading."""
    raw, offers, ticked = draft.raw, [], []
    for name, values in draft.unused.items():
        said = {vertex: plain(value) for vertex, value in values.items() if plain(value) not in NO}
        called = [vertex for vertex, word in said.items() if word in ROOT_WORDS]
        root = f"{quoted(called[0])} as the root" if raw.root is None and len(called) == 1 else ""
        is_ticked = YES.issuperset(said.values())
        are_classes = _CLASS_WORDS.intersection(words(name)) or all(number(w) is None for w in said.values())
        recur = len(set(said.values())) < len(said)
        if are_classes and recur and not (raw.groups or is_ticked or is_remark(name)):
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
    meanings = [*meanings[:5], ("do not use that", doubted)]
    readings = [Reading(meaning, {"vertex_columns": roles}) for meaning, roles in meanings]
    text = f"{named(doubted)} in the table of vertices could give the root or groups."
    return Doubt(text, (), readings) if doubted else None


def _arcs(raw: RawGraph) -> dict[tuple[str, str], int]:
    return {link[:2]: index for index, link in enumerate(raw.links) if link.source != link.target}


def _has_all_pairs(raw: RawGraph) -> bool:
    pairs = comb(len(raw.vertices), 2)
    return raw.is_table and 3 < pairs <= len(raw.links) and len(set(map(frozenset, _arcs(raw)))) == pairs
