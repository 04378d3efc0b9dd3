"""The first rows of the edges and of the vertices, under the role of each column."""

from collections.abc import Sequence
from functools import partial
from html import escape

import streamlit as st

from explorer.app.importing import state
from explorer.app.ui.text import plain
from explorer.app.ui.widgets import mirrored, uploaded
from explorer.session.attempt import Attempt
from ftgs.formats import File, ReadOptions
from ftgs.formats.options import ATTRIBUTE_ROLES, EDGE_ROLES, VERTEX_ROLES
from ftgs.formats.preview import Grid

_MOST_COLUMNS = 40
_LONGEST_CELL = 100


def show(attempt: Attempt) -> None:
    """A tab for each table, as far as the reading came."""
    edges, vertices = attempt.preview.edges, attempt.preview.vertices
    if not edges:
        return
    of_edges, of_vertices = st.tabs(["Edges", "Vertices"])
    with of_edges:
        _table(attempt, "columns", edges, ATTRIBUTE_ROLES if edges.fixed else list(EDGE_ROLES))
    with of_vertices:
        if vertices:
            offered = [role for role in VERTEX_ROLES if role != "id" or not vertices.fixed]
            _table(attempt, "vertex_columns", vertices, offered)
        if not attempt.vertices and not (vertices and not vertices.fixed):
            uploaded(
                "A table of the vertices can give their groups, costs and positions, and the root.",
                "import-vertices",
                lambda files: _add_vertices(attempt, File(*files[0])),
            )


def _add_vertices(attempt: Attempt, file: File) -> None:
    state.preview(Attempt.of(attempt.files, file, attempt.options))


def _table(attempt: Attempt, option: str, grid: Grid, offered: Sequence[str]) -> None:
    """``option`` is the field of `ReadOptions` that holds this table's roles."""

    def choose(name: str, role: str) -> None:
        state.preview(attempt.answered({option: {name: role}}))

    # A reading that stopped at a question has not yet given the columns the roles that were chosen.
    roles = grid.roles if attempt.opened else grid.roles | _chosen(attempt.options, option)
    with st.container(
        key=f"import-{option}", horizontal=True, wrap=False, gap=None, vertical_alignment="bottom"
    ):
        if any(grid.lines):
            st.html(_cells([str(line) for line in grid.lines], "lines"), width=36)
        for place, name in enumerate(list(grid.roles)[:_MOST_COLUMNS]):
            cells = _cells([row[place] for row in grid.rows], roles[name])
            if name in grid.fixed:
                st.html(f'<div class="import-heading">{escape(name[:_LONGEST_CELL])}</div>{cells}', width=84)
                continue
            with st.container(width=128, gap=None):
                st.selectbox(
                    plain(name[:_LONGEST_CELL]),
                    list(dict.fromkeys([*offered, roles[name]])),
                    format_func=(EDGE_ROLES | VERTEX_ROLES).__getitem__,
                    **mirrored(f"import-{option}-{place}", roles[name], partial(choose, name)),
                )
                st.html(cells)
    if len(grid.roles) > _MOST_COLUMNS:
        st.caption(f"These are the first {_MOST_COLUMNS} of {len(grid.roles):,} columns.")


def _chosen(options: ReadOptions, option: str) -> dict[str, str]:
    cost = {options.cost: "cost"} if option == "columns" and options.cost else {}
    return {**getattr(options, option), **cost}


def _cells(texts: Sequence[str], kind: str) -> str:
    rows = "".join(f"<div>{escape(text[:_LONGEST_CELL])}</div>" for text in texts)
    return f'<div class="import-cells {kind}">{rows}</div>'
