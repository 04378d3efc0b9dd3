"""An edit that leaves `sidebar.outline` as it is redraws no sidebar, so it must not change the sidebar."""

from dataclasses import replace

import streamlit as st
from streamlit.testing.v1 import AppTest

from explorer.app import sidebar
from explorer.samples import samples
from explorer.session.workspace import Workspace
from ftgs import Vertex
from ftgs.generators import generate

SCRIPT = """
import streamlit as st
from explorer.app import sidebar
sidebar.show(st.session_state.workspace)
st.session_state.outline = sidebar.outline(st.session_state.workspace)
"""
SAMPLE = next(iter(samples().values())).instance
OTHERS = [vertex.id for vertex in SAMPLE.vertices if vertex.id != SAMPLE.root]
EDITS = [
    {},
    {"name": "Renamed"},
    {"description": "Described"},
    {"edges": SAMPLE.edges[1:]},
    {"edges": [replace(edge, cost=0.5) for edge in SAMPLE.edges]},
    {"vertices": [*SAMPLE.vertices, Vertex("new")]},
    {"vertices": [replace(vertex, cost=2) for vertex in SAMPLE.vertices]},
    {"root": None},
    {"groups": {}},
    {"groups": {"all": OTHERS}},
    {"groups": {"pair": OTHERS[:2]}},
    {"groups": {name: [name] for name in OTHERS}},
    {"directed": True},
    *(
        {"variant": SAMPLE.variant.overridden(**{field: value})}
        for field, value in [("connectivity", "vertex"), ("costs", "both"), ("endpoints", "any")]
    ),
]


def drawn(node):
    """What a part of the page shows, without the ids that a widget gets anew with each value."""
    proto = getattr(node, "proto", None)
    own = (
        [(field.name, str(value)) for field, value in proto.ListFields() if field.name != "id"]
        if proto
        else []
    )
    return own, [drawn(child) for child in getattr(node, "children", {}).values()]


def test_workspaces_with_one_outline_have_one_sidebar():
    st.cache_resource.clear()  # Components belong to the runtime, which each test makes anew.
    first = Workspace(SAMPLE)
    workspaces = [Workspace(replace(SAMPLE, **edit)) for edit in EDITS]
    workspaces += [
        Workspace(generate("planar", 60, groups=20)),
        replace(first, algorithm="lca-density"),
        replace(first, options=replace(first.options, prune=True)),
        replace(first, options=replace(first.options, steiner="exact")),
        replace(first, notices=("Assumed.",), openings=1),
    ]
    seen, app = [], AppTest.from_string(SCRIPT, default_timeout=120)
    for workspace in workspaces:
        app.session_state.workspace, app.session_state.unfolded = workspace, False
        assert not app.run().exception
        outline, shown = app.session_state.outline, drawn(app.sidebar)
        assert all(shown == theirs for other, theirs in seen if other == outline), workspace
        seen.append((outline, shown))
    assert 5 < len({repr(outline) for outline, _ in seen}) < len(seen) - 4


def test_an_open_menu_changes_the_outline(monkeypatch):
    closed = sidebar.outline(Workspace(SAMPLE))
    monkeypatch.setattr(st, "session_state", {"menu-Save": True})
    assert sidebar.outline(Workspace(SAMPLE)) != closed
