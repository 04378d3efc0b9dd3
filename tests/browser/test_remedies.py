"""Ways on from a dead end, and the gallery."""

from playwright.sync_api import expect

from explorer.project import Project, link_fragment
from ftgs.layout import placed
from tests.support.browser import edges_with, vertices_with
from tests.support.cases import sketch
from tests.support.editing import enter, expect_graph, expect_run, more_options, open_menu, saved_instance


def test_a_dead_end_shows_its_cause_and_each_remedy_is_one_click_and_one_undo(page, server):
    edges = "a-r r-b a-b b-c:5 c-d d-e e-c"
    instance = placed(sketch(edges, {"A": "a b", "<b>B": "d e"}, name="Stalk"))
    page.goto(f"{server.url}/#{link_fragment(Project(instance))}")
    remedies, key = page.locator("[data-remedy]"), page.locator("[data-player] .legend")

    def remedy(name):
        return page.locator(f"[data-remedy={name}]")

    expect(remedy("groups")).to_contain_text("Removes group <b>B")
    assert (edges_with(page, "rejected"), vertices_with(page, "stranded")) == ({3}, {"d", "e"})
    assert page.locator("[data-sentence]").bounding_box()["y"] < remedies.first.bounding_box()["y"]

    remedy("links").hover()
    expect(key).to_contain_text("Link to add")
    remedy("links").dblclick()
    expect(key).to_contain_text("Proposed link")
    expect(remedies).to_have_count(0)
    page.locator(".ftgs-banner").get_by_role("button", name="Undo").click()
    expect(remedy("groups")).to_be_visible()
    assert saved_instance(page) == instance

    remedy("groups").click()
    expect(remedies).to_have_count(0)
    more_options(page)
    page.get_by_text("Directed", exact=True).click()
    expect(page.locator("[data-sentence]")).to_contain_text("away from the root")
    remedy("arcs").click()
    expect(remedies).to_have_count(0)

    page.get_by_role("radiogroup", name="Costs").get_by_text("vertex").click()
    expect(page.locator("[data-remedies]")).to_contain_text("any answer is optimal")
    remedy("enter").click()
    enter(page, "Cost of vertex a", "7")
    expect(page.locator("[data-answer]")).to_contain_text("Cost 7")


def test_two_clicks_lead_from_the_gallery_to_a_run_on_the_map(app):
    open_menu(app, "Gallery")
    menu = app.get_by_test_id("stPopoverBody")
    expect(menu).to_contain_text("CC BY 4.0")
    menu.get_by_role("button", name="Abilene").click()
    expect_graph(app, "Abilene", 11)
    expect_run(app)
    expect(app.locator(".land")).to_be_visible()
    expect(menu).to_have_count(0)

    open_menu(app, "Gallery")
    app.get_by_label("Search the gallery").fill("hobart")
    menu.get_by_role("button", name="Aarnet").click()
    expect_graph(app, "Aarnet")
