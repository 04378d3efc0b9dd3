"""Which of the edges' attributes is the cost."""

import re
from collections.abc import Collection
from itertools import islice, pairwise
from typing import NamedTuple

from ftgs.errors import InputError, quoted
from ftgs.formats.headings import (
    COST_NAMES,
    cost_rank,
    is_about_cost,
    is_bookkeeping,
    is_other_measure,
    is_rate,
    words,
)
from ftgs.formats.options import ReadOptions
from ftgs.formats.raw import Column, Doubtful, RawGraph
from ftgs.formats.tables.cells import amounts_in
from ftgs.formats.values import number

_SAMPLE = 200
_EARLIEST_TIMESTAMP = 10**8
_WEAKEST_RANK = 5
_LINE_WIDTH = re.compile("(?i)(?:pen|line.?)?width|thickness")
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
        rivals, listed = _passed_over(raw, free, listed, is_asking=options.empty_cost == "ask")
    elif rivals and wanted:
        listed, rivals = raw.columns.get(wanted.strip().lower()), []
    kept = [c for c in raw.columns.values() if c is listed or not _is_incidental(c, free)]
    numeric = [
        c
        for c in kept
        if c is listed or (_share_of_numbers(c) and None not in map(number, c.values.values()))
    ]
    offers = (*(column.name for column in numeric), *[distance] * (len(set(points)) > 1), unit)
    name = (
        listed.name
        if listed
        else distance
        if distance in offers and 2 * len(points) >= len(raw.vertices)
        else unit
    )
    name = name if wanted is None else _spelled_as_offered(wanted, offers, raw)
    unused = [
        c.name for c in (numeric if listed or wanted else filter(_starts_with_digits, kept)) if c.name != name
    ]
    return CostChoice(name, raw.columns.get(name.lower()), offers, listed, rivals, unused)


def _spelled_as_offered(wanted: str, offers: tuple[str, ...], raw: RawGraph) -> str:
    for name in (*offers, *(column.name for column in raw.columns.values() if column.values)):
        if name.lower() == wanted.strip().lower():
            return name
    raise InputError(
        f"This file has no cost {quoted(wanted)}; choose from {', '.join(map(quoted, offers[-20:]))}."
    )


def _likeliest(raw: RawGraph, free: list[Column]) -> tuple[Column | None, list[Column]]:
    """The one attribute that is clearly the cost, or else those that are in question.

    A name that says cost goes first, then numbers drawn on the edges, then the only other column of numbers.
    """
    if raw.fallback_cost is not None and raw.columns.get(raw.fallback_cost) in free:
        return raw.columns[raw.fallback_cost], []
    drawn = _drawn(raw, free)
    named = _named([c for c in free if not (drawn and _yields(raw, c, drawn))])
    if len(named) == 1 and not _has_rival(named[0], free):
        if drawn and named[0].name in raw.layout_hints and not _mostly_agree(named[0], drawn):
            return None, [drawn, *named]
        return named[0], []
    if named or drawn:
        return (None, named if named[1:] else _measures(free)) if named else (drawn, [])
    measures = _measures(free)
    if not raw.is_table:  # tools attach all sorts of numbers, so only what looks like a cost is in question
        measures = [c for c in measures if _could_be_cost(c) and _is_full(c, raw)]
    elif len(measures) == 1 and not is_other_measure(measures[0].name) and not _counts_rows(measures[0]):
        return measures[0], []
    return None, sorted(measures, key=lambda column: is_other_measure(column.name))


def _passed_over(
    raw: RawGraph, free: list[Column], listed: Column | None, *, is_asking: bool
) -> tuple[list[Column], Column | None]:
    """The attributes that could be the cost although another, or none, was found. Then that other."""
    if listed is None:
        open_ = [
            c for c in free if c.values and (_LINE_WIDTH.fullmatch(c.name) or not _is_incidental(c, free))
        ]
        is_sole = len(open_) == 1 and open_[0].name.lower() != "penwidth" and _is_full(open_[0], raw)
        timed = [c for c in free if raw.is_table and _holds_durations(c)]
        return timed or [c for c in open_ if (is_asking or is_sole) and _could_be_cost(c)], None
    empty = [c for c in free if raw.is_table and not c.values and cost_rank(c.name) == 0]
    if empty and cost_rank(listed.name):  # a program may write formulas without their values
        return [listed], empty[0]
    # A tool fills a cost that nobody gave with one number.
    first = number(listed.values.get(0))
    if (
        first is None
        or len(listed.values) < 3
        or (first and listed.name.lower() == "cost")
        or raw.fallback_cost
    ):
        return [], listed
    named = [c for c in _measures(free) if cost_rank(c.name) is not None and _could_be_cost(c)]
    return named if all(number(value) == first for value in listed.values.values()) else [], listed


def _is_incidental(column: Column, columns: list[Column]) -> bool:
    """Whether it numbers, dates, places or styles the rows. An x without a y is no coordinate."""
    first, *rest = words(column.name) or ("",)
    partner = {"x": "y", "r": "g"}.get(first)
    is_lone = partner is not None and not any(partner in words(other.name) for other in columns)
    return is_bookkeeping(" ".join(rest) if is_lone else column.name) and cost_rank(column.name) is None


def _share_of_numbers(column: Column) -> float:
    values = list(islice(column.values.values(), _SAMPLE)) or [column.default]
    return sum(isinstance(value, Doubtful) or number(value) is not None for value in values) / len(values)


def _named(columns: list[Column]) -> list[Column]:
    """Those whose names say cost most strongly. A plain name counts even if its values are faulty."""
    ranked: dict[int, list[Column]] = {}
    for column in columns:
        rank = cost_rank(column.name)
        if rank is None or (rank == _WEAKEST_RANK and _holds_timestamps(column)):
            continue
        if column.name.lower() in COST_NAMES[:5] or _share_of_numbers(column) or _starts_with_digits(column):
            ranked.setdefault(rank, []).append(column)
    best = ranked[min(ranked)] if ranked else []
    plain = [column for name in COST_NAMES for column in best if column.name.lower() == name]
    return plain[:1] or best[:1] + [column for column in best[1:] if column.values != best[0].values]


def _has_rival(column: Column, columns: list[Column]) -> bool:
    """A 'Cost per km' or a 'Cost centre' is clearly the cost only if nothing else could be."""
    if not is_rate(column.name) and not is_about_cost(column.name):
        return False
    return any(other is not column and not is_other_measure(other.name) for other in _measures(columns))


def _starts_with_digits(column: Column) -> bool:
    return any(re.match(r"\W?[0-9]", str(value)) for value in islice(column.values.values(), _SAMPLE))


def _measures(columns: list[Column]) -> list[Column]:
    return [
        column
        for column in columns
        if _share_of_numbers(column) >= 0.5
        and not _is_incidental(column, columns)
        and not _holds_timestamps(column)
    ] or [column for column in columns if _share_of_numbers(column) and column.name.startswith("column ")]


def _could_be_cost(column: Column) -> bool:
    """Whether it holds various numbers, which are no other quantity."""
    is_other = is_other_measure(column.name) or _holds_timestamps(column) or _counts_rows(column)
    return not is_other and len(set(map(number, column.values.values())) - {None, 0, 1}) > 1


def _is_full(column: Column, raw: RawGraph) -> bool:
    values = map(number, column.values.values())
    return len(column.values) == len(raw.links) and all(v is not None and v >= 0 for v in values)


def _holds_timestamps(column: Column) -> bool:
    values = list(islice(column.values.values(), _SAMPLE))
    return bool(values) and all(
        (number(value) or 0) > _EARLIEST_TIMESTAMP or re.match(r"[0-9]+[-:/][0-9]", str(value))
        for value in values
    )


def _holds_durations(column: Column) -> bool:
    values = list(islice(column.values.values(), _SAMPLE))
    is_named = bool(values) and cost_rank(column.name) is not None
    return is_named and all(re.fullmatch("[0-9]{1,2}:[0-9]{2}", str(value)) for value in values)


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
