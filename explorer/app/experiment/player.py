"""One instance of an experiment in the player. The visitor's own graph stays as it is, unless they ask."""

from dataclasses import replace

import streamlit as st

from explorer.app.connection import current
from explorer.app.frame import page
from explorer.app.solving import optimum, runs
from explorer.app.solving.workers import LONGEST_SECONDS
from explorer.app.ui import run_player
from explorer.project import drawable
from explorer.tasks import Outcome, Task

_PURPOSE = "experiment-player"


def show(task: Task) -> None:
    """The task's run, with the optimum once that is known."""
    if drawable(task.instance):
        seconds = task.options.time_limit or LONGEST_SECONDS
        run_player.show(_PURPOSE, task, seconds, optimum.facts(task.instance))
    else:
        st.info("This graph is too large to draw. Explore can still solve and save it.")


def outcome(task: Task) -> Outcome | None:
    """What `show` has shown, once it is there."""
    return runs.known(_PURPOSE, task)


def explore_button(task: Task) -> None:
    """Make the instance the visitor's own, to edit, compare or save it."""
    if st.button("Continue in Explore"):
        current().open(task.instance, task.algorithm, replace(task.options, time_limit=None))
        st.switch_page(page("explore"))
