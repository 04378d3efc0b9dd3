"""The work as a live page, to hand out."""

import streamlit as st

from explorer.app.solving import optimum, runs
from explorer.app.ui.text import file_stem, plain
from explorer.live.engine import too_large
from explorer.live.packages import PACKAGES
from explorer.live.page import live_page
from explorer.session.workspace import Workspace
from ftgs import InputError

_TITLE = "Live page (HTML)"
_HELP = "One file in which this graph can be edited and run in any browser, with no server."


def show(workspace: Workspace) -> None:
    """One button. The first time, it fetches what such a page is made of."""
    project = workspace.project
    if reason := too_large(project.instance):
        st.button(_TITLE, help=plain(reason), disabled=True, width="stretch")
    elif all(package.is_kept() for package in PACKAGES):
        outcome = None if project.instance.missing else runs.outcome("explore", workspace.task())
        facts = optimum.facts(project.instance)
        st.download_button(
            _TITLE,
            lambda: live_page(project, outcome, facts),
            f"{file_stem(project.instance)}-live.html",
            "text/html",
            help=_HELP,
            on_click="ignore",
            width="stretch",
        )
    elif st.button("Prepare a live page", help=f"{_HELP} Its parts are fetched once.", width="stretch"):
        try:
            with st.spinner("Fetching Python for the browser…"):
                for package in PACKAGES:
                    package.read()
        except InputError as error:
            st.error(plain(str(error)))
        else:
            st.rerun()
