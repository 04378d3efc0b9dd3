import pytest
from playwright.sync_api import expect

from tests.support.browser import edges_with, vertices_with
from tests.support.picture import drawn_edges, drawn_marks, go_to, ringed_vertices
from tests.support.teaching import sample_run, type_keys


@pytest.fixture
def still(play):
    def open_sample(key):
        page = play(sample_run(key))
        page.emulate_media(reduced_motion="reduce")
        return page

    return open_sample


def switched_on(page):
    return page.locator("[data-switch][aria-pressed=true]").all_inner_texts()


def key(page):
    return page.get_by_role("group", name="Key").locator(".key").all_inner_texts()


def test_each_phase_brings_forward_what_it_is_about(still):
    page = still("nested-sets")
    assert (switched_on(page), key(page)) == ([], ["Root", "Group member"])
    go_to(page, "their LCA")
    assert switched_on(page) == ["Steiner tree", "LCA pairs"]
    assert "Paths to the LCA" in key(page)
    go_to(page, "Buy")
    assert switched_on(page) == ["Steiner tree", "Uncrossable sets"]
    assert key(page) == ["Bought", "Paid", "Cuts a group off", "Other bridge", "Covered set"]
    assert vertices_with(page, "lca") == {"u", "v", "w"}
    assert drawn_marks(page).isdisjoint({"lca", "blocking"})
    assert "past" in drawn_marks(page), "the set that this step covers"
    page = still("cut-vertices")
    go_to(page, "derived pair")
    assert switched_on(page) == ["Steiner tree", "LCA pairs", "Cut vertices"]
    assert ringed_vertices(page, "blocking") == vertices_with(page, "blocking") != set()


def test_a_pin_holds_for_the_whole_run_until_it_is_taken_out(still):
    page = still("nested-sets")
    go_to(page, "their LCA")
    page.locator("[data-switch=tree]").click()
    page.locator("[data-switch=sets]").click()
    page.locator("[data-player]").press("End")
    assert switched_on(page) == ["Uncrossable sets"]
    assert drawn_marks(page) == {"chosen", "past"}
    assert drawn_edges(page, "chosen") == edges_with(page, "chosen") > edges_with(page, "tree") != set()
    for name in ("Steiner tree", "Uncrossable sets"):
        page.get_by_role("button", name=f"Unpin {name}").click()
    assert switched_on(page) == ["Steiner tree"]


def test_a_switch_says_why_a_run_has_no_such_thing(still):
    page = still("bad-path-greedy")
    type_keys(page, "End")
    page.locator("[data-switch=tree]").click()
    expect(page.locator(".why")).to_contain_text("This run builds no Steiner tree")
    assert switched_on(page) == []


@pytest.mark.parametrize("sample", ["nested-sets", "cut-vertices", "spiders", "twin-pairs"])
def test_the_last_step_shows_the_answer_alone_and_a_group_its_two_paths(still, sample):
    page, result = still(sample), sample_run(sample)
    type_keys(page, "End")
    assert drawn_marks(page) <= {"tree", "chosen"}
    assert drawn_edges(page, "tree") | drawn_edges(page, "chosen") == set(result.edges)
    page.locator("[data-group=A]").hover()
    expect(page.locator("[data-roles~=first-path]").first).to_be_attached()
    assert [edges_with(page, "first-path"), edges_with(page, "second-path")] == [
        set(path) for path in result.path_edges["A"]
    ]
    member = result.trace.problem.instance.groups["B"][0]
    page.locator(f'[data-vertex="{member}"]').hover()
    expect(page.locator("[data-group=B]")).to_contain_class("focus")
    assert edges_with(page, "first-path") == set(result.path_edges["B"][0])
