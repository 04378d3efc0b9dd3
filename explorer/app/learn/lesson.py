"""One part of a lesson. The browser draws it, as it does in the live page."""

import json

import streamlit as st

from explorer.app.learn.place import Place, go, open_in_explore
from explorer.app.ui.components import component
from explorer.lessons import LESSONS
from explorer.lessons.course import parts_of

_parts = st.cache_resource(show_spinner="Running the lesson's examples…")(parts_of)


def show(lesson: str, wanted: str) -> None:
    """The part with this key, or the first. Of the parts around it, the browser gets only the places."""
    parts = _parts(lesson)
    part = next((one for one in parts if one["key"] == wanted), parts[0])
    order = [*LESSONS, "table"]
    at = order.index(lesson)
    places = [
        *([{"lesson": order[at - 1], "key": "try"}] if at else []),  # Every lesson ends with that part.
        *({"lesson": lesson, "key": one["key"]} for one in parts),
        {"lesson": order[at + 1], "key": "", "label": "" if order[at + 1] in LESSONS else "Table 1"},
    ]
    asked = component("course")(
        key="course",
        data=json.dumps({"places": places, "part": part}),
        on_place_change=lambda: go(Place(*st.session_state["course"]["place"])),
        on_link_change=lambda: None,
    )
    if asked.link:
        open_in_explore(asked.link)
