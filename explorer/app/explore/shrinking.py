"""Debug's Shrink: a worker cuts the instance down, and the small one is opened in its place."""

from dataclasses import replace

import streamlit as st

from explorer.app.solving import runs, workers
from explorer.jobs import Kind
from explorer.session.workspace import Workspace
from ftgs import InputError

_PURPOSE = "shrink"


def show(workspace: Workspace) -> None:
    """The progress of the shrinking that the browser has asked for. Cancel opens the smallest so far."""
    task = workspace.shrinking
    if (
        task
        and not workspace.instance.missing
        and replace(task, shrink=False, ratio=None) == workspace.task()
    ):
        outcome = runs.request_all({_PURPOSE: task}, workers.LONGEST_SECONDS, Kind.LONG)[_PURPOSE].outcome
        if outcome and outcome.shrunk:
            try:
                workspace.open_shrunk(outcome.shrunk)
                st.rerun()
            except InputError as error:
                st.toast(str(error))
        runs.status(_PURPOSE)
    else:
        workspace.shrinking = None
        runs.drop(_PURPOSE)
