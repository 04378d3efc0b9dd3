"""One part of a lesson."""

import streamlit as st

from explorer.app.learn import text_and_player
from explorer.app.learn.place import Place, go
from explorer.app.ui.widgets import bound
from explorer.lessons import LESSONS, Lesson
from explorer.lessons.glossary import terms_in
from explorer.lessons.model import Choice, Part


@st.cache_resource(show_spinner="Running the lesson's examples…")
def _parts(key: str) -> list[Part]:
    return LESSONS[key].parts()


def show(lesson: Lesson, wanted: str) -> None:
    """The part with this key, or the first."""
    parts = _parts(lesson.key)
    keys = [part.key for part in parts]
    number = keys.index(wanted) if wanted in keys else 0
    part = parts[number]
    text, buttons, player = text_and_player.columns()
    with text:
        st.caption(" · ".join(filter(None, [lesson.title, part.cite])))
        st.subheader(part.title, anchor=False)
        st.markdown(part.markdown)
        chosen = _choose(f"learn-choice-{lesson.key}-{part.key}", part) if part.choices else None
        if part.solution:
            st.expander("Show the answer", key=f"learn-answer-{lesson.key}").markdown(part.solution)
    scene = (chosen and chosen.scene) or part.scene
    assert scene
    with buttons:
        with st.container(horizontal=True, key="learn-tools"):
            with st.popover("Terms", type="tertiary", icon=":material/dictionary:"):
                st.markdown("  \n".join(term.markdown for term in terms_in(part.text)))
            if part.demo:
                editor = Place("reductions", part.demo)
                st.button("Edit source", type="tertiary", icon=":material/edit:", on_click=go, args=[editor])
            text_and_player.open_in_explore(scene)
        _turn_pages(lesson, keys, number)
    with player:
        text_and_player.player(scene)


def _choose(key: str, part: Part) -> Choice | None:
    """The reader's choice, with its reply. It is remembered for the whole visit."""
    choices = {choice.label: choice for choice in part.choices}
    made: dict[str, str | None] = st.session_state.setdefault("learn-choices", {})
    label = made.get(key) or (None if part.asks else part.choices[0].label)

    def choose(label: str | None) -> None:
        made[key] = label

    st.pills(
        "Your answer" if part.asks else "Show",
        list(choices),
        required=not part.asks,
        label_visibility="collapsed",
        **bound(key, label, choose),
    )
    chosen = choices.get(label or "")
    if chosen:
        {None: st.info, True: st.success, False: st.warning}[chosen.right](chosen.verdict)
    if part.asks and not (chosen and chosen.right):
        right = next(choice.label for choice in part.choices if choice.right)
        st.button(
            "Show the answer", type="tertiary", icon=":material/lightbulb:", on_click=choose, args=[right]
        )
    return chosen


def _turn_pages(lesson: Lesson, keys: list[str], number: int) -> None:
    order = list(LESSONS)
    at = order.index(lesson.key)
    # Every lesson ends with its part "try".
    before = Place(order[at - 1], "try") if at else None
    after = Place(order[at + 1]) if at + 1 < len(order) else Place("table")
    previous, _, following = [before, *(Place(lesson.key, key) for key in keys), after][number : number + 3]
    onward = "Next" if number + 1 < len(keys) else "Next lesson" if after.lesson in LESSONS else "Table 1"
    with st.container(horizontal=True, vertical_alignment="center", key="learn-pages"):
        st.button("Previous", key="learn-previous", disabled=not previous, on_click=go, args=[previous])
        st.caption(f"{number + 1} of {len(keys)}", text_alignment="center")
        st.button(onward, key="learn-next", type="primary", on_click=go, args=[following])
