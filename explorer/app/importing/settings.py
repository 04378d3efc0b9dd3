"""The preview's choices that belong to no column. Each is shown only where it could matter."""

from collections.abc import Callable, Mapping
from typing import Any

import streamlit as st

from explorer.app.importing import state
from explorer.app.ui.text import plain
from explorer.app.ui.widgets import mirrored
from explorer.session.attempt import Attempt
from ftgs import InputError
from ftgs.formats import READERS
from ftgs.formats.options import parse_lines, spelled_lines

_ENCODINGS = {
    "utf-8": "UTF-8",
    "utf-16-le": "UTF-16",
    "cp1252": "Western (1252)",
    "cp1250": "Central European (1250)",
    "cp1251": "Cyrillic (1251)",
    "cp1253": "Greek (1253)",
    "cp1254": "Turkish (1254)",
    "cp1255": "Hebrew (1255)",
    "cp1256": "Arabic (1256)",
    "cp1257": "Baltic (1257)",
    "mac-roman": "Mac Roman",
    "cp932": "Japanese (Shift JIS)",
    "gb18030": "Chinese (GB)",
    "big5": "Chinese (Big5)",
    "cp949": "Korean (949)",
}
_COSTS = {"unit": "1 for every edge", "distance": "Distance"}
_HEADERS = {True: "Names the columns", False: "Is an edge"}
_DETECT = "detect"
_TYPING_ERROR = "import-typing-error"
_WIDTH = 160
_LONGEST_ROW = 60


def show(attempt: Attempt) -> None:
    """The boxes, in as many rows as they need."""
    options, preview, opened = attempt.options, attempt.preview, attempt.opened
    with st.container(key="import-settings", horizontal=True, vertical_alignment="bottom"):
        if preview.sheets:
            sheets = {name: name for name in preview.sheets}
            _choice(attempt, "Sheet of edges", "sheet", sheets, preview.edge_sheet)
            _choice(
                attempt,
                "Sheet of vertices",
                "vertex_sheet",
                sheets | {"none": "None"},
                *preview.vertex_sheets[:1],
            )
        _choice(attempt, "Format", "format", READERS, opened and opened.format)
        if preview.has_text:
            _choice(attempt, "Encoding", "encoding", _ENCODINGS)
        if preview.is_table and not (preview.edges and preview.edges.fixed):
            rows = {line: f"{line}: {text[:_LONGEST_ROW]}" for line, text in preview.top_rows.items()}
            _choice(attempt, "Table starts at", "first_row", rows, preview.first_row)
            _choice(attempt, "First row", "header", _HEADERS, preview.has_header)
        if preview.is_table:
            _text(
                attempt,
                "Lines to leave out",
                "skip",
                spelled_lines(options.skip),
                "Such as 1-3,9",
                parse_lines,
            )
        if preview.is_matrix:
            _text(
                attempt,
                "Marks for no edge",
                "no_edge",
                options.no_edge or "",
                "Such as 0,999",
                lambda t: t or None,
            )
        if opened:
            costs = {choice: _COSTS.get(choice, choice) for choice in (*opened.cost_choices, opened.cost)}
            _box("Edge cost", "cost", costs, opened.cost, lambda cost: attempt.answered({"cost": cost}))
        if options.empty_cost != "ask":
            _text(
                attempt,
                "Empty costs",
                "empty_cost",
                str(options.empty_cost),
                "A number, or drop",
                lambda t: t or "ask",
            )
        st.toggle(
            "Read edges as arcs",
            **mirrored(
                "import-directed", options.directed, lambda on: state.preview(attempt.changed("directed", on))
            ),
        )
    if error := st.session_state.pop(_TYPING_ERROR, None):
        st.error(plain(error))


def _choice(attempt: Attempt, label: str, option: str, titles: Mapping[Any, str], found: Any = None) -> None:
    """A box that shows the user's choice, else what the reading ``found``."""
    chosen = getattr(attempt.options, option)
    shown = next((value for value in (chosen, found) if value in titles), _DETECT)
    _box(
        label,
        option,
        {_DETECT: "From the content", **titles},
        shown,
        lambda value: attempt.changed(option, None if value == _DETECT else value),
    )


def _box(
    label: str, option: str, titles: Mapping[Any, str], shown: Any, read: Callable[[Any], Attempt]
) -> None:
    st.selectbox(
        label,
        list(titles),
        format_func=titles.__getitem__,
        width=_WIDTH,
        **mirrored(f"import-{option}", shown, lambda value: state.preview(read(value))),
    )


def _text(
    attempt: Attempt, label: str, option: str, shown: str, hint: str, parse: Callable[[str], Any]
) -> None:
    def change(text: str) -> None:
        try:
            state.preview(attempt.changed(option, parse(text.strip())))
        except InputError as error:
            st.session_state[_TYPING_ERROR] = str(error)

    st.text_input(label, placeholder=hint, width=_WIDTH, **mirrored(f"import-{option}", shown, change))
