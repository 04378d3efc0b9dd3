"""Which of the edges' attributes is the cost."""

import re
from itertools import islice, pairwise

from ftgs.errors import quoted
from ftgs.formats.headings import (
    COST_NAMES,
    cost_rank,
    is_about_cost,
    is_bookkeeping,
    is_other_measure,
    is_rate,
)
from ftgs.formats.options import Reading, Unclear
from ftgs.formats.raw import Column, Doubtful, RawGraph
from ftgs.formats.tables.cells import numbers_in, without_unit
from ftgs.formats.values import number
from ftgs.words import listing

_SAMPLE = 200
_EARLIEST_TIMESTAMP = 10**8
_WEAKEST_RANK = 5
_COST_PREFIX = re.compile(r"(?i)\A(?:cost|weight|w|c)\s*[=:]\s*|\A\((?=.*\)\Z)|\)\Z")


def likeliest(raw: RawGraph, otherwise: str) -> Column | None:
    """The one attribute that is clearly the cost, or None if none could be.

    A name that says cost goes first, then numbers drawn on the edges, then the only other column of
    numbers. ``otherwise`` is the choice that stands in for None, for a question to offer.
    """
    free = [
        column
        for column in raw.columns.values()
        if (column.values or column.default is not None) and raw.roles.get(column.name) in (None, "cost")
    ]
    if raw.fallback_cost is not None and raw.columns.get(raw.fallback_cost) in free:
        return raw.columns[raw.fallback_cost]
    drawn = _drawn(raw, free)
    named = _named([c for c in free if not (drawn and _yields(raw, c, drawn))])
    if len(named) == 1 and not _has_rival(named[0], free):
        if drawn and named[0].name in raw.layout_hints and not _mostly_agree(named[0], drawn):
            raise _which(raw, [drawn, *named], None)
        return named[0]
    if named:
        raise _which(raw, named if named[1:] else _measures(free), None)
    if drawn:
        return drawn
    measures = _measures(free)
    if not raw.is_table:  # tools attach all sorts of numbers, so only what looks like a cost is in question
        measures = [c for c in measures if _could_be_cost(c, raw)]
    elif len(measures) == 1 and not is_other_measure(measures[0].name) and not _counts_rows(measures[0]):
        return measures[0]
    if not measures and raw.is_table and (timed := next(filter(_holds_durations, free), None)):
        raise Unclear(
            f"{raw.place_of(min(timed.values))} has {quoted(timed.values[min(timed.values)])} in "
            f"{quoted(timed.name)}. If that is the cost, write it as one number, such as minutes.",
            Reading("it is no cost", {"columns": {timed.name: "ignored"}}),
        )
    if measures:
        raise _which(raw, sorted(measures, key=lambda column: is_other_measure(column.name)), otherwise)
    return None


def is_numeric(column: Column) -> bool:
    """Whether an attribute is worth offering as the cost."""
    if is_bookkeeping(column.name) and cost_rank(column.name) is None:
        return False
    return _share_of_numbers(column) > 0 and all(number(v) is not None for v in column.values.values())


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
        and not is_bookkeeping(column.name)
        and not _holds_timestamps(column)
    ] or [column for column in columns if _share_of_numbers(column) and column.name.startswith("column ")]


def _could_be_cost(column: Column, raw: RawGraph) -> bool:
    values = {number(value) for value in column.values.values()}
    is_full = len(column.values) == len(raw.links) and all(v is not None and v >= 0 for v in values)
    return (
        is_full
        and len(values - {0, 1}) > 1
        and not is_other_measure(column.name)
        and not _counts_rows(column)
    )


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
    return (
        len(values) > 3
        and not column.name.startswith("column ")
        and all(b - a == 1 for a, b in pairwise(values))
    )


def _drawn(raw: RawGraph, free: list[Column]) -> Column | None:
    """The edges' labels, if most are numbers. They may have a decimal comma, or a unit that is a cost's."""
    for column in (c for key in ("label", "xlabel") if (c := raw.columns.get(key)) in free and c):
        cells = {link: _COST_PREFIX.sub("", str(label).strip()) for link, label in column.values.items()}
        cells = {link: cell for link, cell in cells.items() if cell}
        if not cells or raw.own or any(map(is_other_measure, islice(cells.values(), _SAMPLE))):
            continue
        bare = without_unit(set(cells.values()))
        meaning = numbers_in(bare.values(), ",")
        values = {link: meaning[bare[cell]] for link, cell in cells.items()}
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


def _which(raw: RawGraph, columns: list[Column], otherwise: str | None) -> Unclear:
    names = [column.name for column in columns[:5]]
    place = raw.place_of(next(iter(columns[0].values), 0)) if raw.links else "The file"
    readings = [Reading(f"the costs are in {quoted(name)}", {"cost": name}) for name in names]
    if otherwise:
        meaning = "every edge costs 1" if otherwise.startswith("unit") else "the costs are distances"
        readings.append(Reading(meaning, {"cost": otherwise}))
    doubt = "each of which could be the cost" if names[1:] else "which may or may not be the cost"
    return Unclear(f"{place} has numbers in {listing(list(map(quoted, names)))}, {doubt}.", *readings)
