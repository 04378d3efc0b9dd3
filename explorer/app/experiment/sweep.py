"""A sweep's charts and tables, or the one run that the visitor has opened."""

from collections.abc import Sequence

import streamlit as st

from explorer.app.experiment import background, player, toolbar
from explorer.app.experiment.state import BY_SIZE, CHARTS, SWEEP, ExperimentState
from explorer.app.ui.chart import chart, clicked_point
from explorer.app.ui.opened_row import open_row, opened_row
from explorer.app.ui.text import plain
from explorer.charts import points
from explorer.comparison import sweep
from explorer.tasks import Task
from ftgs.experiments.csv_layout import CsvLayout
from ftgs.experiments.plan import Plan
from ftgs.experiments.rows import Row
from ftgs.words import at_most, count, listing

_ROOM, _LEAST_HEIGHT, _LINE, _HEADING = 530, 300, 28, 36  # pixels, on a screen of 768
_FEW_POINTS = 1000
_TABLES = {
    "Summary": "Click a point to open its run, or a line below to open that algorithm's worst.",
    "Rows": "Click a point or a row to open its run.",
}
_INTRODUCTION = """
### How close do they come, and how fast?

A sweep runs each algorithm on generated graphs, your own files or networks of the gallery, and proves each
instance's optimum where time allows.

**Run** charts each run's true ratio and time against its size, with the guarantee beside them.
Click any point to step through that run.
"""


def show(experiment: ExperimentState) -> None:
    """The toolbar and the results are redrawn apart, so that Cancel never waits for thousands of points."""
    if not experiment.sweep:
        toolbar.with_views(experiment, SWEEP)
        st.container(key="experiment-empty").markdown(_INTRODUCTION)
        return
    plan, batch = experiment.sweep
    asked = opened_row()
    opened = _row_at(asked, list(batch.items))

    def top() -> None:
        rows = list(batch.items)
        with toolbar.with_views(experiment, SWEEP):
            background.progress(batch, "runs")
            if len(rows) == batch.total:
                st.markdown(_caption(plan, rows), width="stretch")
            _download(plan, rows)

    def results() -> None:
        rows, each = list(batch.items), len(plan.algorithms)
        _open(clicked_point(), rows)
        if opened_row() != asked:
            st.rerun()
        with st.container():
            if not opened:
                charted = rows[: each * _milestone(len(rows) // each)] if batch.running else rows
                _charts(experiment, plan, charted)
        # The browser holds the table's sort, so behind an opened run it stays in its place, unseen.
        with st.container(key="experiment-lines"):
            _table(experiment, plan, rows)

    with st.container():
        if opened:
            _opened(plan, opened)
        else:
            background.live(batch, top)
    background.live(batch, results, 2 if batch.total <= _FEW_POINTS else 5)


def _caption(plan: Plan, rows: Sequence[Row]) -> str:
    proven = {row.case: row.proven for row in rows if row.status != "unreadable"}
    sources = [source for source in plan.sources.values() if not source.unreadable]
    if not sources:
        return "**None of the files can be read.** The rows say why."
    names = dict.fromkeys(source.variant.name(source.group_size) for source in sources)
    families = dict.fromkeys(source.family for source in sources)
    graphs = count(len(sources), "graph") if plan.on_files else listing(list(families))
    problem = f"{listing(list(names))} on {graphs}"
    instances = count(len(proven), "instance")
    unread = len(plan.sources) - len(sources)
    rest = f" {count(unread, 'file')} could not be read: see Rows." * bool(unread)
    return f"**{problem}.** The optimum is proven for {sum(proven.values()):,} of {instances}.{rest}"


def _download(plan: Plan, rows: Sequence[Row]) -> None:
    layout = CsvLayout.of(plan)
    st.download_button(
        "Save as CSV",
        lambda: "".join([layout.header(), *map(layout.line, rows)]),
        "sweep.csv",
        "text/csv",
        on_click="ignore",
        disabled=not rows,
    )


def _milestone(instances: int) -> int:
    """Streamlit blanks a chart whenever its data change, so a running sweep is charted in growing strides."""
    reached = 1
    while (further := reached + 1 + reached // 2) <= instances:
        reached = further
    return reached


def _charts(experiment: ExperimentState, plan: Plan, rows: Sequence[Row]) -> None:
    height = max(_LEAST_HEIGHT, _ROOM - _LINE * max(4, len(plan.algorithms)))
    sizes = [source.size for source in plan.sources.values() if source.size] or [1]
    figures = {
        "experiment-ratios": points.growth(rows, plan.algorithms, sizes, height)
        if experiment.chart == BY_SIZE
        else points.ratios(rows, plan.algorithms, height),
        "experiment-times": points.times(rows, plan.algorithms, sizes, height),
    }
    with st.container(key="experiment-charts"):
        for column, (key, figure) in zip(st.columns(2), figures.items(), strict=True):
            with column:
                chart(figure, key)


def _table(experiment: ExperimentState, plan: Plan, rows: Sequence[Row]) -> None:
    with st.container(horizontal=True, vertical_alignment="center"):
        st.segmented_control(
            "Ratios", CHARTS, required=True, label_visibility="collapsed", **experiment.widget("chart")
        )
        st.segmented_control(
            "Table", list(_TABLES), required=True, label_visibility="collapsed", **experiment.widget("table")
        )
        st.caption(_TABLES[experiment.table], width="stretch")
    summed, key = experiment.table == "Summary", f"experiment-{experiment.table.lower()}"

    def clicked() -> None:
        for line, _ in st.session_state[key].selection.cells:
            _open(sweep.worst(rows, plan.algorithms[line]) if summed else line, rows)
        st.session_state[key] = {"selection": {"cells": []}}  # so that the same cell can be clicked again

    lines = len(plan.algorithms) if summed else max(5, len(plan.algorithms))
    st.dataframe(
        sweep.summary(rows, plan.algorithms) if summed else sweep.listed(rows),
        height=_LINE * lines + _HEADING,
        row_height=_LINE,
        column_config={"Answers": st.column_config.TextColumn(width="medium")}
        | {name: st.column_config.NumberColumn(format="%.4f") for name in ("ratio", "seconds", "lp_gap")},
        placeholder="–",
        key=key,
        on_select=clicked,
        selection_mode="single-cell",
    )


def _open(place: int | None, rows: Sequence[Row]) -> None:
    if _row_at(str(place), rows):
        open_row(str(place))


def _row_at(place: str | None, rows: Sequence[Row]) -> Row | None:
    """The row that the address names, if it has a run to show."""
    runs = {str(at): row for at, row in enumerate(rows) if row.status not in ("unfit", "unreadable")}
    return runs.get(place or "")


def _opened(plan: Plan, row: Row) -> None:
    task = Task(plan.instance(row.case), row.algorithm, plan.options_for(row.case), trace=True)
    found = f"ratio {'' if row.proven else '≤ '}{at_most(row.ratio)}" if row.ratio else row.status
    with toolbar.row():
        st.button("← Back to the charts", on_click=open_row, args=(None,))
        about = f"on {plain(sweep.instance_name(row))}: {found}"
        st.markdown(f"**{plain(row.algorithm)}** {about}", width="stretch")
        player.explore_button(task)
    note = st.container(key="experiment-note")
    player.show(task)
    outcome = player.outcome(task)
    if said := (outcome and sweep.difference(row, outcome.result, plan.options)) or row.message:
        note.markdown(plain(said))
