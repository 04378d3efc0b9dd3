"""The run as something to hand out: the offline player, or slides."""

import json

import streamlit as st

from explorer.app.solving import optimum, runs
from explorer.app.ui.text import file_stem
from explorer.exports import slides
from explorer.player.page import standalone_page
from explorer.project import drawable
from explorer.session.workspace import Workspace


def show(workspace: Workspace) -> None:
    """One button for each, once there is a run. A file is made only when its button is pressed."""
    if workspace.instance.missing or not drawable(workspace.instance):
        return
    outcome = runs.outcome("explore", workspace.task())
    if not (outcome and outcome.document):
        st.caption("Once the run has ended, you can save it here too.")
        return
    run, facts = json.loads(outcome.document), optimum.facts(workspace.instance)
    fits, stem = slides.fits_a_deck(run), file_stem(workspace.instance)
    st.caption("Or hand out the whole run:")
    with st.container(horizontal=True):
        st.download_button(
            "Offline player (HTML)",
            lambda: standalone_page(run, facts),
            f"{stem}.html",
            "text/html",
            help="One file that plays this run in any browser, with Break it, Predict and Solve it.",
            on_click="ignore",
            width="stretch",
        )
        st.download_button(
            "Beamer slides (TeX)",
            lambda: slides.all_steps(run),
            f"{stem}.tex",
            "application/x-tex",
            help="One frame for each step, for pdflatex." if fits else "This run is too large for slides.",
            on_click="ignore",
            disabled=not fits,
            width="stretch",
        )
