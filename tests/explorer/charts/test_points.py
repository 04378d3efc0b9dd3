from dataclasses import replace

import pytest

from explorer.charts import points
from explorer.comparison.sweep import summary, worst
from ftgs.experiments.rows import Row

PROVEN = Row("grid", 10, 0, "primal-dual", "feasible", 12, 12, True, 1.0, 4, 0.002, "")
BOUNDED = replace(PROVEN, size=20, cost=30, reference=20, proven=False, ratio=1.5, seconds=0.004)
FAILED = replace(PROVEN, algorithm="mine", status="failed", cost=None, ratio=None, guarantee=None)
UNPROMISED = replace(PROVEN, algorithm="mine", seed=1, guarantee=None)
ROWS, NAMES = [FAILED, PROVEN, BOUNDED, UNPROMISED], ["primal-dual", "mine"]


def marks(chart):
    return [trace for trace in chart.data if trace.mode == "markers"]


def test_each_answer_is_a_point_that_knows_its_row():
    for chart in (points.ratios(ROWS, NAMES, 300), points.times(ROWS, NAMES, [10, 20], 300)):
        assert [trace.customdata for trace in marks(chart)] == [(1, 2), (3,)]


def test_a_ratio_to_a_bound_is_hollow_and_no_guarantee_is_not_drawn_as_one():
    chart = points.ratios(ROWS, NAMES, 300)
    first, second = marks(chart)
    assert first.y == (1, 1.5) and [s.endswith("-open") for s in first.marker.symbol] == [False, True]
    assert "lower bound 20" in first.text[1]
    assert chart.layout.xaxis.ticktext[-1] == "none"
    assert second.x[0] == pytest.approx(chart.layout.xaxis.tickvals[-1], rel=0.05)


def test_the_summary_claims_no_more_than_is_proven():
    first, second = summary(ROWS, NAMES)
    assert (first["Optimal"], first["Mean ratio"], first["Worst ratio"]) == ("≥ 1", "≤ 1.250", "≤ 1.500")
    assert (second["Answers"], second["Worst ratio"]) == ("1 of 2, 1 failed", "1.000")
    assert (first["Guarantee"], second["Guarantee"]) == ("4", "none")
    assert (worst(ROWS, "primal-dual"), worst([FAILED], "mine")) == (2, None)
