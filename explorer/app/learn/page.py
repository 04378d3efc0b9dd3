"""The paper as lessons, with its Table 1, its reductions and a glossary."""

import streamlit as st

from explorer.app.learn import lesson, reductions, reference
from explorer.app.learn.place import Place, go, here
from explorer.app.ui import style
from explorer.app.ui.widgets import bound
from explorer.lessons import LESSONS

_SECTIONS = {
    **{key: f"{number} {found.short}" for number, (key, found) in enumerate(LESSONS.items(), 1)},
    "table": "Table 1",
    "reductions": "Reductions",
    "glossary": "Glossary",
}


def show() -> None:
    """The row of sections, and the one that the address names."""
    style.use("learn/learn.css")
    place = here()
    section = place.lesson if place.lesson in _SECTIONS else next(iter(LESSONS))
    if place.lesson != section:
        st.toast("This link names no lesson, so here is the first.")
    st.segmented_control(
        "Lesson",
        list(_SECTIONS),
        format_func=_SECTIONS.__getitem__,
        required=True,
        label_visibility="collapsed",
        width="stretch",
        **bound("learn-section", section, lambda key: go(Place(key))),
    )
    if section == "table":
        reference.show_table()
    elif section == "glossary":
        reference.show_glossary()
    elif section == "reductions":
        reductions.show(place.part)
    else:
        lesson.show(section, place.part)
