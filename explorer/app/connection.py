"""The unseen components on every page that keep the visitor's project: autosave, undo and share links.

The exchange is a fragment, so a message from the browser reruns only that. Most edits change nothing on the
page but the run, and are answered there and then. Any other message goes on to rerun the whole page.
"""

import hashlib
import secrets
from collections.abc import Callable
from functools import cache
from typing import Any

import streamlit as st

from explorer.app import launch_options
from explorer.app.ui.components import component
from explorer.project import Project
from explorer.samples import samples
from explorer.session.sync import Sync
from explorer.session.workspace import Workspace, positioned

Shortcut = Callable[[], dict[str, Any] | None]
"""Gives what the browser needs after an edit, or None if the page has to be drawn again."""


def current() -> Workspace:
    """This visitor's workspace."""
    if "workspace" not in st.session_state:
        first = launch_options.instance or next(iter(samples().values())).instance
        st.session_state.workspace = Workspace(positioned(first))
    workspace: Workspace = st.session_state.workspace
    return workspace


def sync() -> Sync:
    """This visitor's end of the exchange with the browser."""
    if "sync" not in st.session_state:
        st.session_state.sync = Sync(
            current(), Project(launch_options.instance) if launch_options.instance else None
        )
    found: Sync = st.session_state.sync
    return found


def show() -> None:
    """Bring the workspace up to date. It comes before the page, which may then `offer_shortcut`."""
    st.session_state.shortcut = None
    with_page = True

    @st.fragment
    def exchange() -> None:
        nonlocal with_page
        alone, with_page = not with_page, False
        # Read here and not in a callback, which a newer rerun may cut off for good.
        message = st.session_state.get("inbox-reply", {}).get("message")
        reply = {**sync().exchange(message), "launch": _launch()}
        deliver("reply", reply=reply, **(_take_shortcut() if alone else {}))

    component("session", styled=False)(key="session", on_wake_change=lambda: None)
    with st.container(key="connection"):
        exchange()


def offer_shortcut(shortcut: Shortcut) -> None:
    """Answer edits like this until the page is next drawn."""
    st.session_state.shortcut = shortcut


def deliver(key: str, **data: Any) -> None:
    """Hand the browser a `Delivery` of ``js/session/server_data.js``."""
    component("inbox", styled=False)(key=f"inbox-{key}", data=data, on_message_change=lambda: None)


def _take_shortcut() -> dict[str, Any]:
    shortcut: Shortcut | None = st.session_state.shortcut
    # The browser should not wait for a run before it sees a change that the server has made.
    if not shortcut or sync().has_news or (data := shortcut()) is None:
        st.rerun()
    return data


@cache
def _launch() -> dict[str, str] | None:
    """Names this start of ``ftgs explore FILE``, and the file's content."""
    if not launch_options.instance:
        return None
    content = hashlib.sha256(Project(launch_options.instance).to_json().encode()).hexdigest()[:16]
    return {"start": secrets.token_hex(8), "file": content}
