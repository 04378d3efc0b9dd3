"""The button that saves the chosen edges."""

import streamlit as st

from explorer.app.ui.text import file_stem
from explorer.exports.answer import answer_csv
from ftgs import Instance, Result


def save_answer(instance: Instance, result: Result) -> None:
    """Nothing, if the run has no answer."""
    if result.cost is not None:
        st.download_button(
            "The answer (CSV)",
            lambda: answer_csv(instance, result.edges),
            f"{file_stem(instance)}-answer.csv",
            "text/csv",
            help="The chosen edges with their names and costs, for a spreadsheet.",
            on_click="ignore",
            width="stretch",
        )
