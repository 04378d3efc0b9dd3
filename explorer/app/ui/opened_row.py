"""The row of a table that fills the page. It lives in the address, so that Back returns to the table."""

import streamlit as st

_NAME = "row"


def opened_row() -> str | None:
    """What the address names, which may be no row at all."""
    return st.query_params.get(_NAME)


def open_row(row: str | None) -> None:
    """Go to a row, or with None to the table. Each change is one entry in the browser's history."""
    if row is None:
        st.query_params.pop(_NAME, None)
    elif row != opened_row():
        st.query_params[_NAME] = row
