"""The Experiment page's charts: one point for each run. A point's ``customdata`` is its row's place."""

import math
from collections.abc import Callable, Mapping, Sequence
from statistics import fmean, median
from typing import Any

from explorer.charts import style
from explorer.comparison.sweep import instance_name
from explorer.comparison.table import duration
from ftgs.experiments.rows import Row
from ftgs.words import at_most, figure, listing

_TIMES = {
    10.0**power: f"{10 ** (power + 3):g} ms" if power < 0 else f"{10**power} s" for power in range(-5, 4)
}
_SMALL_GUARANTEES = (1, 2, 3, 4, 6, 10)
_GUARANTEES = (1, 2, 4, 10, 20, 40, *(10**power for power in range(2, 8)))
_RATIOS = (1, 1.1, 1.25, 1.5, 2, 3, 4, 6, 10, 20, 50, 100, 1000)
_HIGHEST_LINE = 10  # A guarantee above this would flatten the ratios, unless they are half as high.
_MOST_SIZE_TICKS = 12
_HOVER = "%{text}<br><i>Click to open</i><extra></extra>"
_CORNER = {"x": 0, "y": 1, "xref": "paper", "yref": "paper", "xanchor": "left", "yanchor": "top"}
_CORNER |= {"font": {"size": 12}, "showarrow": False}


def ratios(rows: Sequence[Row], algorithms: Sequence[str], height: int) -> Any:
    """What each run did against what it promised. Runs that promise nothing have their own column."""
    measured = [row for row in rows if row.ratio]
    top = 1 + 1.1 * (max([1.2, *(row.ratio or 1 for row in measured)]) - 1)
    widest = max([4, *(row.guarantee or 1 for row in measured)])
    apart = 1.8 * widest**1.1
    marked = _SMALL_GUARANTEES if widest <= _SMALL_GUARANTEES[-1] else _GUARANTEES
    ticks = {float(value): f"{value:,}" for value in marked if value <= 1.2 * widest}
    if any(row.guarantee is None for row in measured):
        ticks[apart] = "none"
    proven = all(row.proven for row in measured)
    chart = _frame(
        height,
        _log_axis("Guarantee: the worst ratio proven for the run", ticks)
        | {"range": _padded(1, max(widest, *ticks))},
        {"title": "Cost ÷ optimum" if proven else "Cost ÷ optimum (hollow: ÷ bound)"}
        | {"range": [1 - (top - 1) / 20, top]},
    )
    _beyond_guarantee(chart, top)
    for name in algorithms:
        places = _places(rows, name, lambda row: row.ratio)
        aside = _aside(chart, name, algorithms)
        spots = {p: ((rows[p].guarantee or apart) * aside, rows[p].ratio) for p in places}
        _points(chart, name, rows, spots, hollow=True)
    return chart


def growth(rows: Sequence[Row], algorithms: Sequence[str], sizes: Sequence[int], height: int) -> Any:
    """Each run's ratio against its size, with lines for each algorithm's worst, mean and guarantee."""
    measured = [row for row in rows if row.ratio]
    worst = max([1.2, *(row.ratio or 1 for row in measured)])
    reach = max(_HIGHEST_LINE, 2 * worst)
    top = max([worst, *(row.guarantee for row in measured if row.guarantee and row.guarantee <= reach)])
    ticks = {ratio: f"{ratio:g}" for ratio in _RATIOS if ratio == 1 or ratio > top**0.09}
    title = "Cost ÷ optimum" if all(row.proven for row in measured) else "Cost ÷ optimum (hollow: ÷ bound)"
    span = [-0.04 * math.log10(top), 1.12 * math.log10(top)]
    sizes_axis = _size_axis("Vertices (― worst, ··· mean, – – guarantee)", sizes)
    chart = _frame(height, sizes_axis, _log_axis(title, ticks) | {"range": span})
    beyond = []
    for name in algorithms:
        places, aside = _places(rows, name, lambda row: row.ratio), _aside(chart, name, algorithms)
        by_size = _by_size(rows, places)
        ratios = {size * aside: [row.ratio or 1 for row in own] for size, own in by_size.items()}
        _line(chart, name, {x: max(found) for x, found in ratios.items()})
        _line(chart, name, {x: fmean(found) for x, found in ratios.items()}, "dot")
        # The largest guarantee at a size holds for all its runs, unless one of them has none.
        promised = {size: max(row.guarantee or math.inf for row in own) for size, own in by_size.items()}
        finite = {size * aside: value for size, value in promised.items() if value < math.inf}
        if len(set(sizes)) == 1:  # A line needs two ends.
            finite = {size * side: value for size, value in finite.items() for side in (0.5, 2)}
        _line(chart, name, {x: value for x, value in finite.items() if value <= top}, "dash")
        if finite and max(finite.values()) > top:
            beyond.append(f"{style.literal(name)}: {at_most(math.ceil(max(finite.values())))}")
        _points(chart, name, rows, {p: (rows[p].size * aside, rows[p].ratio) for p in places}, hollow=True)
    if beyond:
        chart.add_annotation(**_CORNER, text=f"↑ guarantee of {listing(beyond)}")
    return chart


def times(rows: Sequence[Row], algorithms: Sequence[str], sizes: Sequence[int], height: int) -> Any:
    """Each answer's time, and a line through each algorithm's medians. Both axes are logarithmic."""
    seconds = [row.seconds for row in rows if row.seconds and row.cost is not None] or [0.01]
    span = [math.floor(math.log10(min(seconds))) - 0.05, math.ceil(math.log10(max(seconds)) + 0.01) + 0.05]
    chart = _frame(
        height,
        _size_axis("Vertices", sizes),
        _log_axis("Time (lines: median)", _TIMES) | {"range": span},
    )
    for name in algorithms:
        places = _places(rows, name, lambda row: row.cost is not None and row.seconds)
        aside, by_size = _aside(chart, name, algorithms), _by_size(rows, places)
        _line(chart, name, {n * aside: median(row.seconds or 0 for row in own) for n, own in by_size.items()})
        _points(chart, name, rows, {p: (rows[p].size * aside, rows[p].seconds) for p in places}, hollow=False)
    return chart


def _by_size(rows: Sequence[Row], places: Sequence[int]) -> dict[int, list[Row]]:
    by_size: dict[int, list[Row]] = {}
    for row in sorted((rows[place] for place in places), key=lambda row: row.size):
        by_size.setdefault(row.size, []).append(row)
    return by_size


def _line(chart: Any, name: str, heights: Mapping[Any, float], dash: str = "solid") -> None:
    chart.add_scatter(
        x=list(heights),
        y=list(heights.values()),
        mode="lines",
        line={"color": style.marker(name)["color"], "width": 2, "dash": dash},
        legendgroup=name,
        showlegend=False,
        hoverinfo="skip",
    )


def _size_axis(title: str, sizes: Sequence[int]) -> dict[str, Any]:
    """Files come in any number of sizes, so those too near the last tick get none."""
    apart, ticks = (max(sizes) / min(sizes)) ** (1 / _MOST_SIZE_TICKS), [min(sizes)]
    for size in sorted(sizes):
        if size > ticks[-1] * apart:
            ticks.append(size)
    return _log_axis(title, {size: f"{size:,}" for size in ticks}) | {
        "range": _padded(min(sizes), max(sizes))
    }


def _frame(height: int, x: Mapping[str, Any], y: Mapping[str, Any]) -> Any:
    axes = [{**axis, "title": {"text": axis["title"], "standoff": 8}, "showgrid": True} for axis in (x, y)]
    return style.figure(
        height,
        xaxis=axes[0],
        yaxis=axes[1],
        showlegend=True,
        legend={"title": None, "font": {"size": 13}},
        hovermode="closest",
        hoverlabel={"align": "left"},
        dragmode="zoom",
    )


def _log_axis(title: str, ticks: Mapping[Any, str]) -> dict[str, Any]:
    return {"title": title, "type": "log", "tickvals": list(ticks), "ticktext": list(ticks.values())}


def _padded(least: float, most: float) -> list[float]:
    margin = 0.07 * max(0.1, math.log10(most / least))
    return [math.log10(least) - margin, math.log10(most) + margin]


def _aside(chart: Any, name: str, algorithms: Sequence[str]) -> float:
    """A factor that moves an algorithm's points a few pixels sideways, so that no other's hide them."""
    low, high = chart.layout.xaxis.range
    step = min(0.014, 0.042 / len(algorithms)) * (high - low)
    return float(10 ** (step * (algorithms.index(name) - (len(algorithms) - 1) / 2)))


def _places(rows: Sequence[Row], algorithm: str, shown: Callable[[Row], object]) -> list[int]:
    return [place for place, row in enumerate(rows) if row.algorithm == algorithm and shown(row)]


def _points(
    chart: Any, name: str, rows: Sequence[Row], spots: Mapping[int, tuple[Any, Any]], *, hollow: bool
) -> None:
    """With ``hollow``, a run on an instance without a proven optimum is not filled."""
    look = style.marker(name)
    endings = ["-open" if hollow and not rows[place].proven else "" for place in spots]
    if ringed := {place: spot for place, spot in spots.items() if rows[place].cut_short}:
        chart.add_scatter(
            name="cut short",
            legendgroup="cut short",
            legendrank=2000,
            showlegend=not any(trace.name == "cut short" for trace in chart.data),
            mode="markers",
            x=[x for x, _ in ringed.values()],
            y=[y for _, y in ringed.values()],
            customdata=list(ringed),
            marker={"color": style.NEUTRAL, "symbol": "circle-open", "size": 19, "line": {"width": 2}},
            hoverinfo="skip",
        )
    chart.add_scatter(
        name=style.literal(name),
        legendgroup=name,
        mode="markers",
        x=[x for x, _ in spots.values()],
        y=[y for _, y in spots.values()],
        customdata=list(spots),
        text=[_caption(rows[place]) for place in spots],
        marker={
            "color": look["color"],
            "symbol": [look["symbol"] + ending for ending in endings] if any(endings) else look["symbol"],
            "size": 9,
            "opacity": 0.75,
            "line": {"width": 1.5, "color": look["color"]},
        },
        hovertemplate=_HOVER,
    )


def _caption(row: Row) -> str:
    lines = [f"<b>{style.literal(row.algorithm)}</b>", style.literal(instance_name(row))]
    if row.ratio:
        against = "optimum" if row.proven else "lower bound"
        lines.append(
            f"cost {figure(row.cost or 0)} ÷ {against} {figure(row.reference or 0)} = {at_most(row.ratio)}"
        )
    if row.lp_value:
        lines.append(f"LP value {figure(row.lp_value)}")
    if row.cut_short:
        lines.append("cut short by the time limit")
    promise = "no guarantee" if row.guarantee is None else f"guarantee {at_most(row.guarantee)}"
    return "<br>".join([*lines, f"{promise}, {duration(row.seconds or 0)}"])


def _beyond_guarantee(chart: Any, top: float) -> None:
    """Shade where the true ratio would exceed the guarantee."""
    curve = [top ** (step / 20) for step in range(21)]
    chart.add_scatter(
        x=[0.1, *curve, 0.1],
        y=[1, *curve, top],
        mode="none",
        fill="toself",
        fillcolor="rgba(135, 147, 166, 0.22)",
        showlegend=False,
        hoverinfo="skip",
    )
    chart.add_annotation(**_CORNER, text="above the guarantee", textangle=-90, yshift=-6)
