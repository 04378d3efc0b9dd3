"""Algorithms against each other over the rows of a sweep."""

import math
from collections import Counter
from collections.abc import Sequence
from dataclasses import asdict
from statistics import fmean, median
from typing import Any

from explorer.comparison.table import duration, in_column
from ftgs import Result
from ftgs.experiments.rows import Row
from ftgs.run import Options
from ftgs.words import at_most, figure

_NOTHING = "–"


def summary(rows: Sequence[Row], algorithms: Sequence[str]) -> list[dict[str, str]]:
    """One line for each algorithm. A figure that rests on a lower bound is marked ≤, and a count ≥."""
    own = [[row for row in rows if row.algorithm == name] for name in algorithms]
    gaps = [{"Widest LP gap": _widest_gap(some)} if any(r.lp_gap for r in rows) else {} for some in own]
    return [_line(name, some) | gap for name, some, gap in zip(algorithms, own, gaps, strict=True)]


def listed(rows: Sequence[Row]) -> list[dict[str, Any]]:
    """The rows as a table, without the columns that none of them fills."""
    lines = [
        {"file": row.file, **asdict(row), "size": row.size or None, "lp_gap": row.lp_gap} for row in rows
    ]
    empty = {
        name for name in ("file", "family", "lp_value", "lp_gap") if not any(line[name] for line in lines)
    }
    return [{name: value for name, value in line.items() if name not in empty} for line in lines]


def worst(rows: Sequence[Row], algorithm: str) -> int | None:
    """The place of the algorithm's first run that failed or broke a claim, or else of its worst ratio."""
    badness = {
        place: math.inf if row.status == "failed" or row.breaks_a_claim else row.ratio or 0
        for place, row in enumerate(rows)
        if row.algorithm == algorithm
    }
    return max(filter(badness.get, badness), key=badness.__getitem__, default=None)


def instance_name(row: Row) -> str:
    """Which instance a row is about. A file's name is the user's text."""
    return (
        f"{row.file}, {row.size} vertices"
        if row.file
        else f"{row.family}, {row.size} vertices, seed {row.seed}"
    )


def difference(row: Row, again: Result, options: Options) -> str | None:
    """Why the run that was made to show a row's steps ends otherwise than the row. None if it does not."""
    if again.cost == row.cost and (again.cost is not None or again.status == row.status):
        return None
    now, then = (
        "has no answer" if cost is None else f"pays {figure(cost)}" for cost in (again.cost, row.cost)
    )
    if row.cut_short or row.status == "stopped":
        why = "The time limit cut the row's run short, and how far a run gets in that time varies."
    elif again.status == "stopped" or again.seconds >= (options.time_limit or math.inf):
        why = "This run was cut short. Recording the steps makes a run slower."
    elif "failed" in (row.status, again.status):
        why = f"Only one of the two failed. {row.message if row.status == 'failed' else again.message}"
    else:
        why = "The algorithm has changed since, or it uses chance that does not come from the seed."
    return f"This run {now}, and the one in the row {then}. {why}"


def _line(name: str, rows: Sequence[Row]) -> dict[str, str]:
    answers = [row for row in rows if row.cost is not None]
    ratios = [row.ratio for row in answers if row.ratio]
    exact = all(row.proven for row in answers)
    measured, mark = ratios and len(ratios) == len(answers), "" if exact else "≤ "
    lacking = Counter(
        row.status if row.cost is None else "cut short" for row in rows if row.cost is None or row.cut_short
    )
    lacking.update("with a false claim" for row in rows if row.breaks_a_claim)
    return {
        "Algorithm": name,
        "Answers": ", ".join([f"{len(answers)} of {len(rows)}", *(f"{n} {s}" for s, n in lacking.items())]),
        "Optimal": f"{'' if exact else '≥ '}{ratios.count(1)}" if answers else _NOTHING,
        "Mean ratio": mark + in_column(fmean(ratios)) if measured else _NOTHING,
        "Worst ratio": mark + in_column(max(ratios)) if measured else _NOTHING,
        "Guarantee": _guarantees(answers) if answers else _NOTHING,
        "Median time": duration(median(row.seconds or 0 for row in answers)) if answers else _NOTHING,
    }


def _widest_gap(rows: Sequence[Row]) -> str:
    """A lower bound in place of the optimum understates the gap."""
    if not (solved := [row for row in rows if row.lp_gap]):
        return _NOTHING
    widest = max(row.lp_gap or 1 for row in solved)
    return (
        in_column(widest)
        if all(row.proven for row in solved)
        else f"≥ {math.floor(1000 * widest) / 1000:.3f}"
    )


def _guarantees(answers: Sequence[Row]) -> str:
    given = [row.guarantee for row in answers if row.guarantee]
    if not given:
        return "none"
    span = " to ".join(
        dict.fromkeys(at_most(math.ceil(g) if g > 100 else g) for g in (min(given), max(given)))
    )
    return span if len(given) == len(answers) else f"{span}, or none"
