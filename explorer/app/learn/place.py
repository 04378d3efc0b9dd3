"""Where the reader is. It lives in the address, so that every screen has a link and one step of Back."""

from typing import NamedTuple
from urllib.parse import urlencode

import streamlit as st

from explorer.app.connection import current
from explorer.app.frame import page
from explorer.lessons import LESSONS
from explorer.project import read_link

_LAST = "learn-place"

# `st.query_params` can only add an entry to the history, and Back would then lead to the same screen.
_COMPLETE_ADDRESS = """
<style>.stElementContainer:has(#learn-address) { display: none; }</style>
<script id="learn-address">{
  const address = new URL(location);
  if (address.pathname.includes("/learn") && !address.searchParams.get("lesson")) {
    for (const [name, value] of new URLSearchParams("QUERY")) address.searchParams.set(name, value);
    history.replaceState(history.state, "", address);
  }
}</script>
"""


class Place(NamedTuple):
    """A lesson or another section, and one of its parts. An empty or unknown ``part`` is the first."""

    lesson: str
    part: str = ""


def here() -> Place:
    """The place in the address. Without one, where the reader was last, or else the first lesson.

    That place is then written into the address, so that Back and Forward find it there later.
    """
    place = Place(st.query_params.get("lesson", ""), st.query_params.get("part", ""))
    slot = st.empty()  # What follows must keep its position, or the player would start afresh.
    if not place.lesson:
        place = st.session_state.get(_LAST) or Place(next(iter(LESSONS)), place.part)
        slot.html(_COMPLETE_ADDRESS.replace("QUERY", urlencode(_query(place))), unsafe_allow_javascript=True)
    st.session_state[_LAST] = place
    return place


def go(place: Place) -> None:
    """Move there. Call it before the page is drawn, as a widget's callback."""
    st.query_params.from_dict(_query(place))


def open_in_explore(link: str) -> None:
    """Leave for the Explore page, with what a share link's fragment holds."""
    project, step = read_link(link)
    current().open(project.instance, project.algorithm, project.options, step)
    st.switch_page(page("explore"))


def _query(place: Place) -> dict[str, str]:
    return {name: value for name, value in place._asdict().items() if value}
