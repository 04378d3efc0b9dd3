"""A text on the left and its player on the right."""

import streamlit as st

from explorer.app.connection import current
from explorer.app.frame import page
from explorer.app.streamlit_internals import Container
from explorer.app.ui.components import component, content
from explorer.lessons.model import Scene


def columns() -> tuple[Container, Container, Container]:
    """The places for the text, the buttons under it, and the player."""
    with st.container(key="learn-columns", horizontal=True):
        with st.container(key="learn-side"):
            text, buttons = st.container(key="learn-text"), st.container(key="learn-buttons")
        return text, buttons, st.container(key="learn-player")


def player(scene: Scene) -> None:
    """Show a scene. The player starts afresh when the scene changes, and only then."""
    component("lesson")(key="lesson", data=content(scene.document, **scene.fields))


def open_in_explore(scene: Scene | None) -> None:
    """A button that takes the scene's instance and algorithm to the Explore page."""
    pressed = st.button("Open in Explore", type="tertiary", icon=":material/open_in_new:", disabled=not scene)
    if pressed and scene:
        task = scene.task
        current().open(task.instance, task.algorithm, task.options, 0 if scene.scripted else scene.step)
        st.switch_page(page("explore"))
