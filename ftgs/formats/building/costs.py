"""The cost of each edge: from the chosen attribute, or what stands in where none is."""

from ftgs.errors import InputError, quoted
from ftgs.formats.headings import NO_LINK, words
from ftgs.formats.options import Reading, ReadOptions, Unclear
from ftgs.formats.positions import Positions
from ftgs.formats.raw import Column, Doubtful, Link, RawGraph
from ftgs.formats.tables.cost_column import CostChoice
from ftgs.formats.tables.matrix_shapes import NO_EDGE
from ftgs.formats.values import marks_in, number, plain
from ftgs.words import count, figure

_UNCALCULATED = "a formula without a result, until a spreadsheet program has saved the file"

Costs = list[float | None]
"""Each link's cost, or None for one that is left out."""


def read_costs(
    raw: RawGraph, choice: CostChoice, given: Positions, positions: Positions, options: ReadOptions
) -> Costs:
    """The costs as chosen, and a notice of the choice. ``positions`` is ``given`` with the gaps filled."""
    flags = [raw.column(name) for name, role in raw.roles.items() if role == "exists"]
    absent = {i for flag in flags for i in range(len(raw.links)) if plain(flag.values.get(i, "")) in NO_LINK}
    if choice.column:
        costs = _read(raw, choice.column, absent, options)
        said = f"Edge costs come from {quoted(choice.name)}."
    elif choice.name.startswith("distance"):
        costs, said = [*positions.distances(link[:2] for link in raw.links)], _on_distance(raw, given)
    else:
        costs, said = [1] * len(raw.links), "Every edge costs 1."
    others = ", ".join(map(quoted, choice.unused[:6]))
    if choice.listed or choice.column or options.cost:
        said += f" The file also has {others}." if others else ""
    elif others:
        said += f" Not used: {others}. Choose a cost with --cost."
    else:
        said = f"The file names no costs. {said}"
    if raw.links and not (raw.own and choice.column is choice.listed is not None):
        raw.notices.append(said)
    raw.note(sorted(absent), "row is", "rows are", "marked as no link, and left out")
    return [None if index in absent else cost for index, cost in enumerate(costs)]


def _add_reverse_links(raw: RawGraph, column: Column, absent: set[int], *, directed: bool) -> None:
    """pgRouting gives a link's cost for each way, and a negative or huge one for a way that is closed."""
    name = ("reverse", *words(column.name))
    reverse = next((other for other in raw.columns.values() if words(other.name) == name), None)
    if reverse and (directed or any(not 0 <= (number(value) or 0) < 1e6 for value in column.values.values())):
        for link, back in reverse.values.items():
            source, target, place, _ = raw.links[link]
            is_closed = (number(column.values.get(link)) or 0) < 0
            if (number(back) or 0) < 0 or link in absent:
                absent |= {link} if is_closed else set()
            elif is_closed:
                raw.links[link], column.values[link] = Link(target, source, place, True), back
            else:
                raw.link(target, source, {column.name: back}, place, True)


def _read(raw: RawGraph, column: Column, absent: set[int], options: ReadOptions) -> Costs:
    """Links that turn out to be none are added to ``absent``."""
    _add_reverse_links(raw, column, absent, directed=options.directed)
    empty, marks = options.empty_cost, marks_in(options.no_edge or "none")
    costs: Costs = []
    lacking = []
    for index, link in enumerate(raw.links):
        is_used = link.source != link.target and index not in absent
        value = column.values.get(index, column.default)
        if isinstance(value, Doubtful) and value.meanings:
            value = value.settled(options.decimal, f"{raw.place_of(index)} has the cost")
        cost = number(value) if is_used else 0
        if is_used and value is None:
            lacking.append(index)
        elif is_used and (value if cost is None else cost) in marks:
            absent.add(index)
        elif cost is None or cost < 0:
            raise _fault(raw, index, column, value, options.no_edge or "0" * raw.is_matrix)
        costs.append(cost)
    if not lacking:
        return costs
    if empty == "drop":
        raw.note(lacking, "edge is", "edges are", f"left out, having no {quoted(column.name)}")
        return costs
    # networkx, Gephi and Graphviz all define a missing weight as 1.
    if empty == "ask" and (raw.is_table or column.name.lower() != "weight"):
        fills = {max(filter(None, costs), default=0): ", as much as the dearest edge"} | {1: "", 0: ""}
        charges = (Reading(f"charge {figure(n)}{why}", {"empty_cost": n}) for n, why in fills.items())
        some, first = count(len(lacking), "edge has", "edges have"), raw.place_of(lacking[0]).lower()
        text = f"{some} no {quoted(column.name)} (first: {first})."
        raise Unclear(text, Reading("leave such edges out", {"empty_cost": "drop"}), *charges)
    if (fill := 1 if empty in (None, "ask") else number(empty)) is None or fill < 0:
        raise InputError(f"An empty cost cannot be {quoted(empty)}; give a number, 0 or more, or drop.")
    for index in lacking:
        costs[index] = fill
    raw.note(lacking, "edge has", "edges have", f"no {quoted(column.name)}, so {figure(fill)} is used")
    return costs


def _fault(raw: RawGraph, index: int, column: Column, value: object, marks: str) -> Unclear:
    source, target = raw.links[index][:2]
    is_formula, is_negative = str(value).startswith("="), number(value) is not None
    kind = "negative" if is_negative else _UNCALCULATED if is_formula else "not a finite number"
    fault = f"{quoted(value)}, which is {kind}. Correct it, or choose another cost (--cost)"
    text = f"{raw.place_of(index)}: the cost of the edge from {quoted(source)} to {quoted(target)}, in"
    text += f" {quoted(column.name)}, is {value.reason if isinstance(value, Doubtful) else fault}."
    is_mark = is_negative or (isinstance(value, str) and plain(value) in NO_LINK | NO_EDGE)
    meaning = Reading("it means no edge", {"no_edge": f"{marks},{value}".lstrip(",")})
    return Unclear(text, meaning) if is_mark else Unclear(text)


def _on_distance(raw: RawGraph, given: Positions) -> str:
    kind = "great-circle distances in km" if given.geographic else "distances between the coordinates"
    guessed = sum(link.source not in given.points or link.target not in given.points for link in raw.links)
    caveat = f" For {count(guessed, 'edge')} that is an estimate, as an end has no coordinates."
    return f"Edge costs are {kind}.{caveat if guessed else ''}"
