"""What is typed or pasted arrives, whatever comes next."""

from playwright.sync_api import expect

from tests.support.browser import choose
from tests.support.editing import (
    at,
    click_tool,
    close_menu,
    drag,
    expect_graph,
    expect_run,
    open_menu,
    saved_instance,
    spot,
    start_empty,
)


def test_a_placed_vertex_is_named_by_typing_and_added_edges_are_asked_about(app):
    start_empty(app)
    app.mouse.click(*spot(app, 0.5, 0.2))
    app.keyboard.type("depot\n")
    drag(app, at(app, "depot"), spot(app, 0.3, 0.7))
    app.keyboard.type("Grand Canal\n")
    click_tool(app, "Edges")
    box = app.get_by_label("Edges to add")
    box.fill("depot mill 1,200\nmill inn 3\ngroup North: Grand Canal, inn\ngroup South: mill")
    click_tool(app, "Add")
    app.get_by_role("dialog").get_by_role("button", name="it is 1200").click()
    expect(box).to_have_value("")
    drawn = saved_instance(app)
    assert [(edge.source, edge.target, edge.cost) for edge in drawn.edges] == [
        ("depot", "Grand Canal", 1),
        ("depot", "mill", 1200),
        ("mill", "inn", 3),
    ]
    assert drawn.groups == {"North": ("Grand Canal", "inn"), "South": ("mill",)}

    app.mouse.click(*at(app, "mill"))
    app.keyboard.press("r")
    expect(app.locator("[data-advice]")).to_contain_text("Group South had only the new root, and is gone")
    app.keyboard.press("Control+z")
    assert saved_instance(app) == drawn


def test_a_description_is_saved_at_once_and_outlives_a_reload_and_the_sidebar_can_be_undone(app):
    click_tool(app, "Edit")
    click_tool(app, "Graph")
    box = app.get_by_label("Description of the graph")
    box.fill("Typed, then saved")
    assert saved_instance(app).description == "Typed, then saved"
    box.fill("Typed, then reloaded")
    app.reload()
    expect_run(app)
    assert saved_instance(app).description == "Typed, then reloaded"

    title = app.locator("[data-player] .title span")
    choose(app, "Algorithm", "path-greedy")
    expect(title).to_contain_text("path-greedy")
    app.keyboard.press("Control+z")
    expect(title).to_contain_text("primal-dual")


def test_pasted_graphs_stay_under_recent_and_can_be_told_apart(app):
    for text, size in (("mill inn 1\ninn ford 2", 3), ("quay dock 4", 2)):
        open_menu(app, "Open")
        app.get_by_role("tab", name="Paste").click()
        app.get_by_label("Text in any format").fill(text)
        app.get_by_role("button", name="Open the text").click()
        expect_graph(app, "Pasted text", size)
        close_menu(app)
    start_empty(app)
    app.reload()
    open_menu(app, "Open")
    app.get_by_role("tab", name="Recent").click()
    expect(app.locator("[data-saved]")).to_contain_text(["quay and dock", "mill, inn and ford"])
