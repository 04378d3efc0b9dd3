"""The cost of each edge: from the chosen attribute, or what stands in where none is."""

from dataclasses import dataclass, field

from ftgs.errors import InputError, quoted
from ftgs.formats.options import Reading, ReadOptions, Unclear
from ftgs.formats.positions import Positions
from ftgs.formats.raw import Column, Doubtful, RawGraph
from ftgs.formats.tables.cost_column import is_numeric, likeliest
from ftgs.formats.values import number
from ftgs.words import count, figure


@dataclass(frozen=True)
class Costs:
    """Each link's cost, the choice that gave them, all choices, and the attribute that tells links apart.

    dropped: the links that are left out because they have no cost.
    """

    values: list[float]
    choice: str
    choices: tuple[str, ...]
    listed: Column | None
    dropped: set[int] = field(default_factory=set)


def choose_costs(raw: RawGraph, given: Positions, positions: Positions, options: ReadOptions) -> Costs:
    """Apply the user's choice, or make one and say so. ``positions`` is ``given`` with the gaps filled."""
    wanted = options.cost or next((name for name, role in raw.roles.items() if role == "cost"), None)
    taken = set(raw.columns)
    computed = {kind: f"{kind} (computed)" if kind in taken else kind for kind in ("distance", "unit")}
    is_measurable = len(set(given.points.values())) > 1
    default = computed["distance" if is_measurable and 2 * len(given.points) >= len(raw.vertices) else "unit"]
    try:
        listed = likeliest(raw, default)
    except Unclear:
        if wanted is None:
            raise
        listed = raw.columns.get(wanted.strip().lower())
    offers: dict[str, Column | str] = {
        column.name: column for column in raw.columns.values() if column is listed or is_numeric(column)
    }
    attributes = list(offers)
    offers |= {name: kind for kind, name in computed.items() if kind == "unit" or is_measurable}
    choice = _matching(wanted, offers, raw) if wanted is not None else listed.name if listed else default

    source, dropped = offers.get(choice) or raw.column(choice), set[int]()
    if isinstance(source, Column):
        values, dropped = _read(raw, source, options)
        said = f"Edge costs come from {quoted(choice)}."
    elif source == "distance":
        values, said = positions.distances(link[:2] for link in raw.links), _on_distance(raw, given)
    else:
        values, said = [1] * len(raw.links), "Every edge costs 1."
    if raw.links and not (raw.own and source is listed):
        others = [quoted(name) for name in attributes if name != choice][:6]
        opening = "" if wanted or listed else "The file names no costs. "
        raw.notices.append(opening + said + (f" The file also has {', '.join(others)}." if others else ""))
    return Costs(values, choice, tuple(offers), listed, dropped)


def _matching(wanted: str, offers: dict[str, Column | str], raw: RawGraph) -> str:
    for name in (*offers, *(column.name for column in raw.columns.values() if column.values)):
        if name.lower() == wanted.strip().lower():
            return name
    choices = ", ".join(map(quoted, list(offers)[-20:]))
    raise InputError(f"This file has no cost {quoted(wanted)}; choose from {choices}.")


def _read(raw: RawGraph, column: Column, options: ReadOptions) -> tuple[list[float], set[int]]:
    empty = options.empty_cost
    costs: list[float] = []
    lacking = []
    for index, link in enumerate(raw.links):
        value = column.values.get(index, column.default)
        if isinstance(value, Doubtful) and value.meanings:
            value = _settled(value, options.decimal, f"{raw.place_of(index)} has the cost")
        if value is None and link.source != link.target:
            lacking.append(index)
        cost = 0 if value is None or link.source == link.target else number(value)
        if cost is None or cost < 0:
            raise InputError(
                f"{raw.place_of(index)}: the cost of the edge from {quoted(link.source)} "
                f"to {quoted(link.target)}, in {quoted(column.name)}, is {_fault(value)}."
            )
        costs.append(cost)
    if not lacking:
        return costs, set()
    some = f"{count(len(lacking), 'edge has', 'edges have')} no {quoted(column.name)}"
    first = f"(first: {raw.place_of(lacking[0]).lower()})"
    if empty == "drop":
        raw.notices.append(f"{some}, and {'is' if len(lacking) == 1 else 'are'} left out {first}.")
        return costs, set(lacking)
    # networkx, Gephi and Graphviz all define a missing weight as 1.
    if empty == "ask" and (raw.is_table or column.name.lower() != "weight"):
        fills = {max(costs): ", as much as the dearest edge"} | {1: "", 0: ""}
        raise Unclear(
            f"{some} {first}.",
            Reading("leave such edges out", {"empty_cost": "drop"}),
            *(Reading(f"charge {figure(cost)}{why}", {"empty_cost": cost}) for cost, why in fills.items()),
        )
    if (fill := 1 if empty in (None, "ask") else number(empty)) is None or fill < 0:
        raise InputError(f"An empty cost cannot be {quoted(empty)}; give a number, 0 or more, or drop.")
    for index in lacking:
        costs[index] = fill
    raw.notices.append(f"{some}, so {figure(fill)} is used {first}.")
    return costs, set()


def _settled(value: Doubtful, decimal: str | None, opening: str) -> str:
    if decimal is None:
        readings = (Reading(f"it is {text}", {"decimal": mark}) for mark, text in value.meanings)
        raise Unclear(f"{opening} {value.reason}.", *readings)
    return dict(value.meanings)[decimal]


def _fault(value: object) -> str:
    if isinstance(value, Doubtful):
        return value.reason
    kind = "not a finite number" if number(value) is None else "negative"
    return f"{quoted(value)}, which is {kind}. Correct it, or choose another cost"


def _on_distance(raw: RawGraph, given: Positions) -> str:
    kind = "great-circle distances in km" if given.geographic else "distances between the coordinates"
    guessed = sum(link.source not in given.points or link.target not in given.points for link in raw.links)
    caveat = f" For {count(guessed, 'edge')} that is an estimate, as an end has no coordinates."
    return f"Edge costs are {kind}.{caveat if guessed else ''}"
