import json
from dataclasses import replace

import pytest

from explorer.project import Project, link_fragment
from explorer.samples import samples
from explorer.session.attempt import Attempt
from explorer.tour import is_tour, read_tour
from ftgs import InputError, Vertex
from ftgs.formats import File
from tests.support.stored import FROZEN
from tests.support.tours import TOUR_1, tour_text, work_of


def test_a_tour_of_version_1_opens_whole():
    tour = read_tour(TOUR_1.read_bytes())
    assert tour.title == "Week 3: two paths"
    assert [(moment.project.instance.name, moment.step) for moment in tour.moments] == [
        *(("Nested sets", step) for step in (0, 14, 33, 10, 10, 0)),
        *(("Cut vertices", step) for step in (14, 3)),
    ]
    assert tour.moments[1].caption.startswith("Why this edge? 50% of $x_1$ & <b>more</b>\nA second line")
    assert tour.moments[1].view["pinned"] == {"sets": False, "cuts": True}
    assert tour.moments[2].view["failed"] == [{"kind": "edge", "index": 0}]
    written, stored = json.loads(tour.to_json()), json.loads(TOUR_1.read_bytes())
    assert written == stored | {"moments": [{"view": {}, **moment} for moment in stored["moments"]]}


def test_a_moment_needs_only_its_work_which_may_be_a_links():
    packed = link_fragment(FROZEN).partition("work=")[2]
    (moment,) = read_tour(tour_text({"work": packed})).moments
    assert (moment.project, moment.step, moment.caption) == (FROZEN, 0, "")
    assert list(moment.project.instance.groups) == ["10", "2", "__proto__"]


def test_unknown_fields_are_kept_and_missing_positions_found():
    instance = samples()["six-places"].instance
    bare = replace(instance, vertices=tuple(Vertex(vertex.id) for vertex in instance.vertices))
    tour = read_tour(tour_text({"work": work_of(bare), "note": "slowly"}, course="CS 101"))
    written = json.loads(tour.to_json())
    assert (written["course"], written["moments"][0]["note"]) == ("CS 101", "slowly")
    assert all(vertex.x is not None for vertex in tour.moments[0].project.instance.vertices)


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "cp1252"])
def test_an_editor_may_have_saved_it_in_its_own_way(encoding):
    text = json.dumps(
        json.loads(tour_text({"caption": "Zürich"})), indent=2, ensure_ascii=False, sort_keys=True
    )
    data = text.replace("\n", "\r\n").encode(encoding)
    assert Attempt.of((File("week.txt", data),)).tour.moments[0].caption == "Zürich"


def test_a_graph_that_only_speaks_of_tours_is_none():
    instance = replace(FROZEN.instance, name='"ftgs_tour": 1', groups={"ftgs_tour": ("a", "b")})
    assert not is_tour(json.dumps(json.loads(Project(instance).to_json())["instance"]).encode())
    assert is_tour(TOUR_1.read_bytes()[:500])
    assert is_tour(b"```json\n%s\n```" % TOUR_1.read_bytes())


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("[]", "no tour"),
        (tour_text({})[:300], "not valid JSON"),
        (tour_text({}, ftgs_tour=2), "newer release"),
        (tour_text(), "no moments"),
        (tour_text({}, title=3), "title is 3"),
        (tour_text(moments=[{"caption": "x"}]), 'Moment 1: It has no field "work"'),
        (tour_text({}, {"work": 5}), "Moment 2: It holds no graph"),
        (tour_text({"step": -1}), "step is -1"),
        (tour_text({"step": True}), "whole number"),
        (tour_text({"caption": ["x"]}), "caption"),
        (tour_text({"view": []}), "no object"),
        (tour_text({"view": {"failed": [{"kind": "edge", "index": 99}]}}), '"failed" cannot'),
        (tour_text({"view": {"failed": [{"kind": "vertex", "index": 0}]}}), '"failed" cannot'),
        (tour_text({"view": {"edges": [-1]}}), '"edges" cannot'),
        (tour_text({"view": {"window": [0, 0, 0, 1]}}), '"window" cannot'),
        (tour_text({"view": {"pinned": {"sets": 1}}}), '"pinned" cannot'),
        (tour_text({"note": float("nan")}), "NaN"),
    ],
    ids=lambda value: value[-24:],
)
def test_a_damaged_tour_is_refused_with_its_cause(text, cause):
    with pytest.raises(InputError, match=cause):
        read_tour(text)
