"""Which of the edges' attributes is the cost."""

import re
from collections.abc import Collection
from itertools import islice, pairwise
from typing import NamedTuple

from ftgs.formats.headings import COST_NAMES, cost_rank, is_bookkeeping, is_other_measure, is_qualified, words
from ftgs.formats.options import ReadOptions, offered
from ftgs.formats.raw import Column, Doubtful, RawGraph
from ftgs.formats.tables.cells import amounts_in
from ftgs.formats.values import number

_SAMPLE = 200
_EARLIEST_TIMESTAMP = 10**8
_WEAKEST_RANK = 5
# Names that mostly style the edges, but that people also give to a cost.
_VAGUE = re.compile("(?i)(?:pen|line.?)?width|thickness|size")
_COST_PREFIX = re.compile(r"(?i)\A(?:cost|weight|w|c)\s*[=:]\s*|\A\((?=.*\)\Z)|\)\Z")


class CostChoice(NamedTuple):
    """Where the costs come from: an attribute, or else the distances or 1.

    listed: the attribute that tells links apart, which is the cost unless the user chooses another.
    rivals: the attributes that could be the cost instead.
    unused: the names of the others that hold amounts.
    """

    name: str
    column: Column | None
    offers: tuple[str, ...]
    listed: Column | None
    rivals: list[Column]
    unused: list[str]


def choose_cost(raw: RawGraph, options: ReadOptions, points: Collection[object]) -> CostChoice:
    """Apply the user's choice, or make one. ``points`` are the positions that the file gives."""
    wanted = options.cost or next((name for name, role in raw.roles.items() if role == "cost"), None)
    distance, unit = (f"{kind} (computed)" if kind in raw.columns else kind for kind in ("distance", "unit"))
    free = [column for column in raw.columns.values() if raw.roles.get(column.name) in (None, "cost")]
    listed, rivals = _likeliest(raw, [c for c in free if c.values or c.default is not None])
    if wanted is None and not rivals and not raw.own:
        rivals, listed = _passed_over(raw, free, listed, options)
    elif rivals and wanted:
        listed, rivals = raw.columns.get(wanted.strip().lower()), []
    numeric = [c.name for c in raw.columns.values() if c is listed or _is_on_offer(c, free)]
    offers = (*numeric, *[distance] * (len(set(points)) > 1), unit)
    stand_in = distance if distance in offers and 2 * len(points) >= len(raw.vertices) else unit
    others = ((key, column.name) for key, column in raw.columns.items() if column.values)
    name = listed.name if listed else stand_in
    name = name if wanted is None else offered(wanted, offers, "cost", others)
    figures = (c.name for c in free if _amounts(c) and not c.name.lower().endswith(("id", "key")))
    amounts = numeric if listed or wanted else figures
    unused = [other for other in amounts if other != name]
    return CostChoice(name, raw.columns.get(name.lower()), offers, listed, rivals, unused)


def _is_on_offer(column: Column, free: list[Column]) -> bool:
    is_measure = _share_of_numbers(column) > 0 and not _is_incidental(column, free)
    return is_measure and None not in map(number, column.values.values())


def _likeliest(raw: RawGraph, free: list[Column]) -> tuple[Column | None, list[Column]]:
    """The one attribute that is clearly the cost, or else those that are in question.

    A name that says cost goes first, then numbers drawn on the edges, then the only other column of numbers.
    """
    if raw.fallback_cost is not None and raw.columns.get(raw.fallback_cost) in free:
        return raw.columns[raw.fallback_cost], []
    drawn = _drawn(raw, free)
    named = _named([c for c in free if not (drawn and _yields(raw, c, drawn))])
    measures = _measures(free)
    is_sole = len(named) == 1
    if is_sole and is_qualified(named[0].name):  # as 'Cost per km' is, which is clear only if nothing else is
        is_sole = all(other is named[0] or is_other_measure(other.name) for other in measures)
    if is_sole:
        if drawn and named[0].name in raw.layout_hints and not _mostly_agree(named[0], drawn):
            return None, [drawn, *named]
        return named[0], []
    if named or drawn:
        return (None, named if named[1:] else measures) if named else (drawn, [])
    if not raw.is_table:  # tools attach all sorts of numbers, so only what looks like a cost is in question
        measures = [c for c in measures if _could_be_cost(c, raw) and _is_full(c, raw)]
    elif len(measures) == 1 and not is_other_measure(measures[0].name) and not _counts_rows(measures[0]):
        return measures[0], []
    return None, sorted(measures, key=lambda column: is_other_measure(column.name))


def _passed_over(
    raw: RawGraph, free: list[Column], listed: Column | None, options: ReadOptions
) -> tuple[list[Column], Column | None]:
    """The attributes that could be the cost although another, or none, was found. Then that other."""
    is_asking = options.empty_cost == "ask"
    if listed is None:
        open_ = [c for c in free if c.values and (_VAGUE.fullmatch(c.name) or not _is_incidental(c, free))]
        is_sole = len(open_) == 1 and open_[0].name not in ("penwidth", "size") and _is_full(open_[0], raw)
        is_asking |= is_sole and options.format != "csv"
        timed = [c for c in free if raw.is_table and _holds_durations(c)]
        return timed or [c for c in open_ if is_asking and _could_be_cost(c, raw)], None
    empty = [c for c in free if raw.is_table and not c.values and cost_rank(c.name) == 0]
    if empty and cost_rank(listed.name):  # a program may write formulas without their values
        return [listed], empty[0]
    # A tool fills a cost that nobody gave with one number.
    first = number(listed.values.get(0))
    if first is None or raw.fallback_cost or any(number(value) != first for value in listed.values.values()):
        return [], listed
    rivals = [c for c in _measures(free) if len(listed.values) > 2 and _could_be_cost(c, raw)]
    return [c for c in rivals if is_asking or first == 0 or cost_rank(c.name) is not None], listed


def _is_incidental(column: Column, columns: list[Column]) -> bool:
    """Whether it numbers, dates, places or styles the rows. An x needs a y for that, and an r a g."""
    first, *rest = words(column.name) or ("",)
    partners = {"x": "y", "y": "x", "z": "xy", "r": "g", "g": "r", "b": "rg"}.get(first, "")
    is_lone = any(all(partner not in words(other.name) for other in columns) for partner in partners)
    return is_bookkeeping(" ".join(rest) if is_lone else column.name) and cost_rank(column.name) is None


def _share_of_numbers(column: Column) -> float:
    values = _sample(column) or [column.default]
    return sum(isinstance(value, Doubtful) or number(value) is not None for value in values) / len(values)


def _named(columns: list[Column]) -> list[Column]:
    """Those whose names say cost most strongly. A plain name counts even if its values are faulty."""
    ranked: dict[int, list[Column]] = {}
    for column in columns:
        rank = cost_rank(column.name)
        if rank is None or (rank == _WEAKEST_RANK and _holds_timestamps(column)):
            continue
        if column.name.lower() in COST_NAMES[:5] or _share_of_numbers(column) or _amounts(column):
            ranked.setdefault(rank, []).append(column)
    best = ranked[min(ranked)] if ranked else []
    plain = [column for name in COST_NAMES for column in best if column.name.lower() == name]
    return plain[:1] or best[:1] + [column for column in best[1:] if column.values != best[0].values]


def _amounts(column: Column) -> set[object]:
    """Its first values that are numbers or start with one."""
    values = (value for value in _sample(column) if isinstance(value, str | int | float | Doubtful))
    found = (v for v in values if isinstance(v, Doubtful) or re.match(r"\W?[0-9]", str(v)))
    return {value if number(value) is None else number(value) for value in found}


def _measures(columns: list[Column]) -> list[Column]:
    numeric = [c for c in columns if _share_of_numbers(c) >= 0.5 and not _holds_timestamps(c)]
    unheaded = [c for c in columns if _share_of_numbers(c) and c.name.startswith("column ")]
    return [c for c in numeric if not _is_incidental(c, columns)] or unheaded


def _could_be_cost(column: Column, raw: RawGraph) -> bool:
    """Whether it holds various amounts, which are no other quantity. A tool's '10G' is a label."""
    is_other = is_other_measure(column.name) or _holds_timestamps(column) or _counts_rows(column)
    amounts = [a for a in _amounts(column) - {0, 1} if raw.is_table or number(a) or cost_rank(str(a))]
    return not is_other and len(amounts) > 1 and not any(is_other_measure(str(a)) for a in amounts)


def _is_full(column: Column, raw: RawGraph) -> bool:
    values = map(number, column.values.values())
    return len(column.values) == len(raw.links) and all(v is not None and v >= 0 for v in values)


def _sample(column: Column) -> list[object]:
    return list(islice(column.values.values(), _SAMPLE))


def _holds_timestamps(column: Column) -> bool:
    others = (value for value in _sample(column) if (number(value) or 0) <= _EARLIEST_TIMESTAMP)
    return bool(column.values) and all(re.match("[0-9]+[-:/][0-9]", str(value)) for value in others)


def _holds_durations(column: Column) -> bool:
    is_named = bool(column.values) and cost_rank(column.name) is not None
    return is_named and all(re.fullmatch("[0-9]{1,2}:[0-9]{2}", str(value)) for value in _sample(column))


def _counts_rows(column: Column) -> bool:
    """Whether a column with a heading goes up by one from row to row, as an id does."""
    values = [number(value) or 0 for value in column.values.values()]
    is_headed = not column.name.startswith("column ")
    return len(values) > 3 and is_headed and all(b - a == 1 for a, b in pairwise(values))


def _drawn(raw: RawGraph, free: list[Column]) -> Column | None:
    """The edges' labels, if most are numbers. They may have a decimal comma, or a unit that is a cost's."""
    for column in (c for key in ("label", "xlabel") if (c := raw.columns.get(key)) in free and c):
        cells = {link: _COST_PREFIX.sub("", str(label).strip()) for link, label in column.values.items()}
        cells = {link: cell for link, cell in cells.items() if cell}
        if not cells or raw.own or any(map(is_other_measure, islice(cells.values(), _SAMPLE))):
            continue
        meaning = amounts_in(cells.values(), ",")
        values = {link: meaning[cell] for link, cell in cells.items()}
        if 2 * sum(not isinstance(value, str) for value in values.values()) > len(values):
            column.values = values
            return column
    return None


def _yields(raw: RawGraph, column: Column, drawn: Column) -> bool:
    """Whether an attribute only steers the layout, to judge by the numbers that are drawn."""
    if column.name not in raw.layout_hints or _mostly_agree(column, drawn):
        return False
    is_partial = len(column.values) < len(drawn.values) or len(set(map(str, column.values.values()))) == 1
    return column.name != "weight" or is_partial


def _mostly_agree(column: Column, drawn: Column) -> bool:
    same = sum(number(column.values.get(link)) == value for link, value in drawn.values.items())
    return 2 * same > len(drawn.values)
