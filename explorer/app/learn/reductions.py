"""A reduction whose source the reader edits."""

from functools import partial

import streamlit as st

from explorer.app.learn.place import Place, go, open_in_explore
from explorer.app.solving import runs
from explorer.app.ui.components import component, content
from explorer.app.ui.text import plain
from explorer.app.ui.widgets import bound
from explorer.lessons.demos import DEMOS, showing
from explorer.lessons.demos.model import Demo
from explorer.lessons.demos.showing import Shown
from explorer.tasks import Task
from ftgs import InputError, Result

_LONGEST_TEXT = 400


def show(wanted: str) -> None:
    """The demonstration with this key, or the first."""
    demo = DEMOS.get(wanted) or next(iter(DEMOS.values()))
    texts: dict[str, str] = st.session_state.setdefault(f"learn-source-{demo.key}", dict(demo.fields))
    # While an edit is faulty or being solved, the last good picture stays.
    last: dict[str, Shown] = st.session_state.setdefault("learn-shown", {})
    with st.container(key="learn-columns", horizontal=True):
        side, player = st.container(key="learn-side"), st.container(key="learn-player")
    with side.container(key="learn-text"):
        st.selectbox(
            "Reduce from",
            list(DEMOS),
            format_func=lambda key: DEMOS[key].title,
            **bound("learn-demo", demo.key, lambda key: go(Place("reductions", key))),
        )
        st.markdown(f"{demo.idea} ({demo.cite})")
        fields = st.container(gap="xsmall")  # Their number varies, and what follows must keep its place.
        for number, (label, value) in enumerate(texts.items()):
            field = bound(f"learn-field-{demo.key}-{number}", value, partial(texts.__setitem__, label))
            fields.text_input(label, placeholder=demo.fields[label], **field)
        try:
            if found := _solved(demo, texts):
                last[demo.key] = found
                _report(found)
            else:
                st.info(plain(runs.notice("gadget")))
        except InputError as error:
            st.error(plain(str(error)))
            if demo.key in last:
                st.caption("The picture shows the last source that worked.")
    shown = last.get(demo.key)
    with side.container(horizontal=True, key="learn-tools"):
        unchanged, reset = texts == demo.fields, partial(texts.update, demo.fields)
        st.button(
            "Back to the example", type="tertiary", icon=":material/undo:", disabled=unchanged, on_click=reset
        )
        pressed = st.button(
            "Open in Explore", type="tertiary", icon=":material/open_in_new:", disabled=not shown
        )
        if pressed and shown:
            open_in_explore(shown.scene.link)
    if shown:
        with player:
            component("lesson")(key="lesson", data=content(shown.scene.document, **shown.scene.fields))
    runs.status("gadget")
    runs.status("source")


def _solved(demo: Demo, texts: dict[str, str]) -> Shown | None:
    for label, text in texts.items():
        if len(text) > _LONGEST_TEXT:
            raise InputError(
                f"{label}: this is {len(text)} characters long, and the most is {_LONGEST_TEXT}."
            )
    return showing.show(demo, demo.pose(*texts.values()), _solve)


def _solve(side: str, task: Task) -> Result | None:
    outcome = runs.outcome(side, task)
    return outcome.result if outcome else None


def _report(shown: Shown) -> None:
    st.success(
        f"The source's optimum is **{shown.direct}**, and the gadget's is **{shown.gadget}**.  \n"
        f"Mapped back: {plain(', '.join(shown.answer))}."
    )
    st.caption("Edit the source and press Enter. Step back in the player to see the gadget built.")
