from dataclasses import replace

import pytest

from explorer.charts import points
from explorer.comparison.sweep import difference, summary, worst
from ftgs import Result, Variant
from ftgs.experiments.rows import CUT_SHORT, Row
from ftgs.run import BrokenClaim, Options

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
    assert "Widest LP gap" not in first


def test_the_worst_is_a_failure_before_any_ratio():
    stopped = replace(FAILED, status="stopped")
    assert (worst(ROWS, "primal-dual"), worst([UNPROMISED, stopped, FAILED], "mine")) == (2, 2)
    assert worst([stopped], "mine") is None


def test_a_false_claim_is_counted_and_is_worse_than_any_ratio():
    claim = BrokenClaim("Cheap", "", 7, (), (), ())
    rows = [replace(UNPROMISED, ratio=9), replace(UNPROMISED, message=str(claim))]
    assert (summary(rows, ["mine"])[0]["Answers"], worst(rows, "mine")) == ("2 of 2, 1 with a false claim", 1)


def test_growth_has_the_worst_the_mean_and_the_guarantee_at_each_size():
    rows = [*ROWS, replace(BOUNDED, seed=1, ratio=2.5, guarantee=3)]
    chart = points.growth(rows, NAMES, [10, 20], 300)
    lines = [(line.line.dash, line.y) for line in chart.data if line.mode == "lines"]
    assert lines[:3] == [("solid", (1, 2.5)), ("dot", (1, 2)), ("dash", (4, 4))] and lines[5] == ("dash", ())
    assert [trace.customdata for trace in marks(chart)] == [(1, 2, 4), (3,)]
    assert 10 ** chart.layout.yaxis.range[1] > 4 and not chart.layout.annotations


def test_a_guarantee_too_high_to_draw_is_written():
    chart = points.growth([replace(PROVEN, guarantee=239.5)], NAMES, [10], 300)
    assert 10 ** chart.layout.yaxis.range[1] < 2 and "primal-dual: 240" in chart.layout.annotations[0].text
    assert not any(line.y for line in chart.data if line.line.dash == "dash")


def test_a_run_that_was_cut_short_is_ringed_and_counted():
    rows = [PROVEN, replace(BOUNDED, message=CUT_SHORT)]
    ring, dots, _ = marks(points.growth(rows, NAMES, [10, 20], 300))
    assert (ring.name, ring.customdata, ring.y) == ("cut short", (1,), (1.5,)) and "cut short" in dots.text[1]
    assert summary(rows, NAMES)[0]["Answers"] == "2 of 2, 1 cut short"


def test_a_gap_from_a_bound_is_only_a_least_gap():
    gaps = [summary([replace(row, lp_value=9)], NAMES)[0]["Widest LP gap"] for row in (PROVEN, BOUNDED)]
    assert gaps == ["1.334", "≥ 2.222"]


@pytest.mark.parametrize(
    ("row", "cost", "seconds", "why"),
    [
        (
            replace(PROVEN, message=CUT_SHORT),
            13,
            1,
            "pays 13, and the one in the row pays 12. The time limit",
        ),
        (PROVEN, 13, 5, "This run was cut short"),
        (PROVEN, 13, 1, "chance"),
        (replace(FAILED, message="Out of memory."), 13, 1, "has no answer. Only one of the two failed. Out"),
    ],
)
def test_an_opened_run_that_differs_from_its_row_says_why(row, cost, seconds, why):
    again = Result("feasible", row.algorithm, Variant(), cost, seconds=seconds)
    assert why in difference(row, again, Options(time_limit=5))
    assert difference(row, replace(again, cost=row.cost, status=row.status), Options(time_limit=5)) is None
