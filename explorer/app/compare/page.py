"""Algorithms, or variants, against each other on the visitor's instance."""

import streamlit as st

from explorer.app import sidebar
from explorer.app.compare import choices, opened, results, toolbar
from explorer.app.connection import current
from explorer.app.frame import page
from explorer.app.solving import runs
from explorer.app.ui import style
from explorer.app.ui.opened_row import opened_row
from explorer.app.ui.text import plain, size_of
from ftgs import Instance
from ftgs.words import count

_PURPOSE = "compare "


def show() -> None:
    """The table, chart and two solutions, or the one row that the visitor has opened."""
    style.use("compare/compare.css")
    workspace = current()
    sidebar.show(workspace, with_algorithm=False)
    st.sidebar.caption(plain(_described(workspace.instance)))
    if missing := workspace.instance.missing:
        st.info(plain(f"There is nothing to compare yet. {missing}"))
        if st.button("Finish it in Explore", type="primary"):
            st.switch_page(page("explore"))
        return
    chosen = choices.current(workspace)
    tasks = chosen.tasks(workspace)
    # The other view's runs are not asked for, so they end soon unless the visitor comes back.
    prefix = f"{_PURPOSE}{chosen.view} "
    placed = runs.request_all({prefix + name: task for name, task in tasks.items()}, chosen.seconds)
    runs.drop_others(prefix)
    requests = {name: placed[prefix + name] for name in tasks}
    if (row := opened_row()) and row in requests:
        opened.show(workspace, chosen, row, requests)
    else:
        toolbar.show(workspace, chosen)
        results.show(workspace, chosen, requests)


def _described(instance: Instance) -> str:
    return f"{instance.name or 'The graph'}: {size_of(instance)}, {count(len(instance.groups), 'group')}"
