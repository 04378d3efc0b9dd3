import json
from dataclasses import replace
from itertools import count

import pytest

from explorer.project import MOST_VERTICES_DRAWN, Project
from explorer.session.sync import Sync
from explorer.session.workspace import Workspace
from ftgs import Edge, Instance, Vertex, verify
from ftgs.generators import generate
from tests.support.stored import FROZEN, LINK_1

GRID = generate("grid", 9)
EDITED = replace(GRID, edges=GRID.edges[1:])
IDS = count()


@pytest.fixture
def sync():
    return Sync(Workspace(GRID))


def message(sync, instance=None, **fields):
    project = instance and json.loads(Project(instance).to_json())
    known = {"id": str(next(IDS)), "session": sync.session, "seen": sync.version, "graph": sync.graph}
    return json.dumps({**known, "project": project, **fields})


def project_in(reply):
    return Project.from_document(json.loads(reply["project"]))


def test_an_edit_is_taken_and_not_echoed(sync):
    assert project_in(sync.exchange(None)).instance == GRID
    reply = sync.exchange(message(sync, EDITED, id="first"))
    assert sync.workspace.instance == EDITED
    assert (reply["tag"], reply["project"]) == ([sync.session, "first", 1], None)


def test_a_message_that_is_offered_again_does_not_undo_a_later_choice(sync):
    text = message(sync, EDITED)
    sync.exchange(text)
    sync.workspace.algorithm = "exact"
    for _ in range(2):
        assert project_in(sync.exchange(text)) == Project(EDITED, "exact")


def test_an_edit_that_crosses_a_choice_keeps_both(sync):
    text = message(sync, EDITED)
    sync.workspace.choose_variant(connectivity="vertex")
    instance = project_in(sync.exchange(text)).instance
    assert (instance.edges, instance.variant.connectivity) == (EDITED.edges, "vertex")


def test_an_edit_that_crosses_an_opening_leaves_the_opened_graph_alone(sync):
    text = message(sync, EDITED, request="layout", value="circle")
    sync.workspace.open(FROZEN.instance)
    reply = sync.exchange(text)
    assert (project_in(reply).instance, reply["opened"]) == (FROZEN.instance, 2)


def test_undoing_an_opening_counts_as_another_graph_and_drops_its_notices(sync):
    first = sync.graph
    sync.workspace.open(FROZEN.instance, notices=("Assumed.",))
    sync.exchange(None)
    assert sync.exchange(message(sync, GRID, graph=first))["project"] is None
    assert (sync.workspace.instance, sync.workspace.notices, sync.workspace.openings) == (GRID, (), 2)


@pytest.mark.parametrize("text", [7, "", "[]", "{}", '{"id": 1, "session": 2, "seen": "x", "graph": null}'])
def test_what_is_no_message_changes_nothing(sync, text):
    assert sync.exchange(text) == sync.exchange(None)
    assert sync.workspace.instance == GRID


def test_a_message_to_an_earlier_session_changes_nothing(sync):
    sync.exchange(message(sync, EDITED, session="old"))
    assert sync.workspace.instance == GRID


def test_an_invalid_drawing_is_refused_and_the_last_good_one_sent_back(sync):
    reply = sync.exchange(message(sync, GRID).replace('"root": "0"', '"root": "nowhere"'))
    assert "nowhere" in reply["error"]
    assert project_in(reply).instance == GRID


@pytest.mark.parametrize(
    ("kind", "value"),
    [("layout", "spiral"), ("shred", ""), ([], ""), ("paste", 3), ("paste", "7"), ("link", "")],
)
def test_a_bad_request_gives_an_error_and_keeps_the_edit_that_came_with_it(sync, kind, value):
    assert sync.exchange(message(sync, EDITED, request=kind, value=value))["error"]
    assert sync.workspace.instance == EDITED


def test_a_link_opens_at_its_step(sync):
    reply = sync.exchange(message(sync, request="link", value=LINK_1))
    assert (project_in(reply), reply["step"]) == (FROZEN, 2)
    assert reply["brought"]


def test_a_suggestion_makes_a_draft_feasible(sync):
    reply = sync.exchange(message(sync, replace(GRID, root=None, groups={}), request="suggest"))
    assert verify(project_in(reply).instance).feasible


def test_pasted_edges_join_vertices_by_the_name_shown_and_place_the_new_ones(sync):
    reply = sync.exchange(
        message(sync, FROZEN.instance, request="paste", value=json.dumps(["Zürich;x;2,5\nx;c;1"]))
    )
    instance = project_in(reply).instance
    assert [(e.source, e.target, e.cost) for e in instance.edges[6:]] == [("a", "x", 2.5), ("x", "c", 1)]
    assert instance.vertices[:4] == FROZEN.instance.vertices
    assert instance.vertices[4].x is not None
    assert reply["note"].startswith("Added 2 edges and 1 vertex.")


def test_pasted_root_and_group_lines_may_name_the_drawings_vertices(sync):
    text = "x y 2\ny 0 3\nroot: 4\ngroup New: x, 1\ngroup Old: y"
    drawing = replace(GRID, root="0", groups={"Old": ("4", "8")})
    reply = sync.exchange(message(sync, drawing, request="paste", value=json.dumps([text])))
    instance = project_in(reply).instance
    assert (instance.root, instance.groups) == ("4", {"Old": ("8", "y"), "New": ("x", "1")})
    assert "The root is 4." in reply["note"] and "has left Old" in reply["note"]
    reply = sync.exchange(message(sync, request="paste", value=json.dumps(["group Last: 2, 3"])))
    assert project_in(reply).instance == replace(instance, groups={**instance.groups, "Last": ("2", "3")})


def test_a_pasted_line_of_several_words_is_asked_about_unless_the_drawing_has_the_name(sync):
    text = "Depot Mill 3\nTown Hall Depot 7\nMill Farm 2\nroot: Depot\ngroup G: Mill, Farm"
    reply = sync.exchange(message(sync, request="paste", value=json.dumps([text])))
    assert sync.workspace.instance == GRID
    answer = next(place for place, meaning in enumerate(reply["readings"]) if "'Town Hall'" in meaning)
    reply = sync.exchange(message(sync, request="paste", value=json.dumps([text, answer])))
    instance = project_in(reply).instance
    assert (instance.edge_name(-2), instance.root) == ("Town Hall–Depot", "Depot")
    assert instance.groups["G"] == ("Mill", "Farm")
    reply = sync.exchange(message(sync, request="paste", value=json.dumps(["Farm Town Hall 4"])))
    assert project_in(reply).instance.edges[-1] == Edge("Farm", "Town Hall", 4)


def test_a_pasted_text_that_could_mean_two_things_waits_for_the_answer(sync):
    text = "a,b,2\nb,c,"
    reply = sync.exchange(message(sync, request="paste", value=json.dumps([text])))
    assert sync.workspace.instance == GRID and "line 2" in reply["error"]
    answer = reply["readings"].index("charge 0")
    reply = sync.exchange(message(sync, request="paste", value=json.dumps([text, answer])))
    assert [edge.cost for edge in project_in(reply).instance.edges[-2:]] == [2, 0] and not reply["readings"]


def test_a_graph_too_large_to_draw_is_never_sent_but_can_be_returned_to(sync):
    large, first = Instance([Vertex(str(v)) for v in range(MOST_VERTICES_DRAWN + 1)], []), sync.graph
    sync.workspace.open(large)
    reply = sync.exchange(None)
    assert len(json.dumps(reply)) < 300
    sync.exchange(message(sync, GRID, graph=first))
    assert sync.exchange(message(sync, request="held", value=reply["graph"]))["project"] is None
    assert sync.workspace.instance == large


def test_directed_stands_beside_an_edit_that_crosses_it(sync):
    crossing = message(sync, EDITED)
    sync.workspace.choose_directed(True)
    sync.exchange(crossing)
    assert sync.workspace.instance == replace(EDITED, directed=True)


@pytest.mark.parametrize("name", ["links", "no such remedy"])
def test_a_remedy_that_does_not_fit_changes_nothing(sync, name):
    assert "does not fit" in sync.exchange(message(sync, request="remedy", value=name))["error"]
    assert sync.workspace.instance == GRID
