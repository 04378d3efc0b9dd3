"""What every page has around it."""

from functools import cache, partial
from importlib import import_module
from pathlib import Path

import streamlit as st

from explorer.app import connection, plugin_watch, streamlit_internals
from explorer.app.solving import runs
from explorer.app.ui import style
from ftgs import plugins

_ICON = Path(__file__).with_name("icon.svg").read_text(encoding="utf-8")

PAGES = {
    "explore": "explorer.app.explore.page",
    "learn": "explorer.app.learn.page",
    "compare": "explorer.app.compare.page",
    "experiment": "explorer.app.experiment.page",
}
"""Each route's module, which has a function ``show``."""


def page(name: str) -> st.Page:
    """One of `PAGES`, for links and `st.switch_page`. Its module loads when it is first visited."""
    return st.Page(partial(_show_page, name), title=name.title(), url_path=name, default=name == "explore")


def show() -> None:
    """Draw the navigation and the page that it points to."""
    _prepare_process()
    st.set_page_config("FTGS Explorer", _ICON, layout="wide", initial_sidebar_state=264)
    style.use("ui/app.css")
    plugin_watch.show()
    connection.show()
    with runs.attended():
        st.navigation([page(name) for name in PAGES], position="top").run()


@cache
def _prepare_process() -> None:
    """What ``ftgs explore`` does before it starts the server, for an app that ``streamlit run`` started."""
    streamlit_internals.forbid_address_lookup()
    plugins.load()


def _show_page(name: str) -> None:
    import_module(PAGES[name]).show()
