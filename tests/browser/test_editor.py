"""Edit mode, by mouse, touch and keyboard."""

import re

from playwright.sync_api import expect

import ftgs
from tests.support.browser import choose, edges_with, vertices_with
from tests.support.editing import (
    add_vertices,
    at,
    click_tool,
    drag,
    enter,
    expect_graph,
    expect_run,
    more_options,
    saved_instance,
    share_link,
    spot,
    start_empty,
)
from tests.support.teaching import type_keys


def edges_of(instance):
    return [(edge.source, edge.target, edge.cost) for edge in instance.edges]


def test_an_instance_drawn_from_nothing_runs_and_survives_undo_reload_and_sharing(app, new_page):
    start_empty(app)
    for place in [(0.5, 0.15), (0.5, 0.45), (0.25, 0.75), (0.75, 0.75)]:
        app.mouse.click(*spot(app, *place))
    for source, target, cost in ["ra3", "ab2", "ac4", "bc1"]:
        drag(app, at(app, source), at(app, target))
        type_keys(app, f"{cost} Enter")
    app.mouse.click(*at(app, "r"))  # A selected root must not keep the group from being made.
    click_tool(app, "+ New group")
    drag(app, at(app, "b"), at(app, "c"))
    expect(app.locator("[data-group=A]")).to_contain_text("is cut off by edge r–a")
    assert edges_with(app, "choke") == {0}

    app.keyboard.press("Escape")
    drag(app, at(app, "r"), at(app, "c"))
    type_keys(app, "1 2 Enter")
    answer = app.locator("[data-answer] b")
    expect(app.locator("[data-group=A]")).to_have_attribute("data-served", "true")
    expect(answer).to_have_text(re.compile("Cost 1[78]"))
    drawn = saved_instance(app)
    assert edges_of(drawn) == [("r", "a", 3), ("a", "b", 2), ("a", "c", 4), ("b", "c", 1), ("r", "c", 12)]
    assert (drawn.root, drawn.groups) == ("r", {"A": ("b", "c")})
    expect(answer).to_have_text(f"Cost {ftgs.solve(drawn).cost}")

    app.mouse.click(*at(app, "a"))
    app.keyboard.press("Delete")
    expect(answer).to_have_text("No solution")
    app.keyboard.press("Control+z")
    app.reload()
    expect(answer).to_have_text(f"Cost {ftgs.solve(drawn).cost}")

    click_tool(app, "Watch the run ›")
    type_keys(app, "ArrowRight ArrowRight ArrowRight")
    sentence = app.locator("[data-sentence]").inner_text()
    other = new_page()
    other.goto(share_link(app))
    expect(other.locator("[data-player]")).to_have_attribute("data-step", "3")
    expect(other.locator("[data-sentence]")).to_have_text(sentence)
    assert saved_instance(other) == drawn


def test_100_rapid_edits_all_arrive_and_no_old_run_is_ever_shown_as_fresh(app):
    before = saved_instance(app)
    click_tool(app, "Edit")
    click_tool(app, "Edges")
    stale = app.evaluate("""async () => {
        const player = document.querySelector("[data-player]");
        let stale = 0;
        for (let edit = 0; edit < 100; edit++) {
            const box = player.querySelectorAll(".cells .number")[edit % 10];
            box.value = Number(box.value) + 1;
            box.dispatchEvent(new Event("input"));
            box.dispatchEvent(new KeyboardEvent("keydown", { key: "Enter" }));
            stale += player.dataset.run === "stale" && player.dataset.steps === "0";
            await new Promise(resolve => setTimeout(resolve, edit % 7 * 6));
        }
        return stale;
    }""")
    assert stale == 100
    expect_run(app)
    after = saved_instance(app)
    assert [new.cost - old.cost for old, new in zip(before.edges, after.edges, strict=True)][:11] == [
        10
    ] * 10 + [0]
    expect(app.locator("[data-answer] b")).to_have_text(f"Cost {ftgs.solve(after).cost}")


def test_the_keyboard_alone_draws_an_instance(app):
    start_empty(app)
    app.locator("[data-player]").focus()
    type_keys(app, "n v Enter n n")  # the path r, a, b
    type_keys(app, "F2 H u b Enter 7 Enter ArrowDown")
    type_keys(app, "Shift+Enter c 2 . 5 Enter")  # the cursor is still on r
    type_keys(app, "v Enter v Shift+Enter g")
    expect_run(app)
    drawn = saved_instance(app)
    assert edges_of(drawn) == [("a", "r", 1), ("Hub", "a", 1), ("Hub", "r", 2.5)]
    assert (drawn.groups, drawn.vertices[2].cost) == ({"A": ("a", "Hub")}, 7)


def test_touch_draws_paints_and_deletes_on_a_tablet(new_page, server):
    page = new_page(has_touch=True, viewport={"width": 820, "height": 1180})
    page.goto(server.url)
    expect_run(page)
    start_empty(page)
    fingers = page.context.new_cdp_session(page)

    def swipe(start, end):
        for kind, points in (("Start", [start]), ("Move", [end]), ("End", [])):
            touches = [{"x": x, "y": y} for x, y in points]
            fingers.send("Input.dispatchTouchEvent", {"type": f"touch{kind}", "touchPoints": touches})

    page.touchscreen.tap(*spot(page, 0.5, 0.2))
    for x in (0.2, 0.5, 0.8):
        swipe(at(page, "r"), spot(page, x, 0.7))
    page.touchscreen.tap(*at(page, "b"))
    page.get_by_role("button", name="Delete", exact=True).tap()
    for _ in range(2):
        page.touchscreen.tap(
            *[(2 * end + start) / 3 for start, end in zip(at(page, "r"), at(page, "a"), strict=True)]
        )
    expect(page.get_by_label("Cost of edge r–a")).to_be_focused()
    page.keyboard.type("4")
    page.touchscreen.tap(*spot(page, 0.1, 0.1))
    expect(page.locator("[data-vertex]")).to_have_count(3)
    page.get_by_role("button", name="New group").tap()
    for vertex in "ac":
        page.touchscreen.tap(*at(page, vertex))
    expect(page.locator("[data-answer] b")).to_have_text("Cost 5")
    assert vertices_with(page, "terminal") == {"a", "c"}


def test_the_group_brush_is_put_down_by_a_visit_to_run(app):
    click_tool(app, "Edit")
    brush = app.locator("[data-group=A] .brush")
    brush.click()
    expect(brush).to_have_attribute("aria-pressed", "true")
    click_tool(app, "Run")
    click_tool(app, "Edit")
    expect(brush).to_have_attribute("aria-pressed", "false")
    app.mouse.click(*at(app, "s"))
    assert vertices_with(app, "selected") == {"s"}
    assert "s" not in vertices_with(app, "terminal")


def test_stray_clicks_remove_nothing_and_moves_layouts_and_deletions_are_undone(app):
    before = saved_instance(app)
    click_tool(app, "Edit")
    x, y = at(app, "v")
    drag(app, (x, y), (x + 8, y))
    app.mouse.click(*spot(app, 0.05, 0.1))
    app.mouse.click(*spot(app, 0.05, 0.1), button="right")
    app.mouse.move(x, y)
    app.mouse.down()
    app.mouse.move(*at(app, "r"))
    app.keyboard.press("Escape")
    app.mouse.up()
    expect(app.get_by_role("button", name="Undo", exact=True)).to_be_disabled()

    click_tool(app, "Move")
    (left, top), (right, bottom) = at(app, "a"), at(app, "b")
    drag(app, (left - 40, top - 40), (right + 40, bottom + 40))
    assert vertices_with(app, "selected") == {"a", "b"}
    drag(app, (left, top), (left + 30, top - 20))
    moved = saved_instance(app)
    assert {new.id for old, new in zip(before.vertices, moved.vertices, strict=True) if old != new} == {
        "a",
        "b",
    }
    click_tool(app, "Delete")
    expect(app.locator("[data-group=A]")).to_contain_text("no members")
    expect(app.get_by_role("button", name="Solve it")).to_be_disabled()
    app.get_by_label("Arrange").select_option("circle")
    expect(app.get_by_role("button", name="Undo", exact=True)).to_have_attribute(
        "title", re.compile("layout")
    )
    choose(app, "Algorithm", "path-greedy")
    expect(app.get_by_role("button", name="Undo", exact=True)).to_have_attribute(
        "title", re.compile("sidebar")
    )
    for _ in range(4):
        click_tool(app, "Undo")
    expect(app.locator("[data-player] .title")).to_contain_text("primal-dual")
    assert saved_instance(app) == before
    click_tool(app, "Redo")
    assert saved_instance(app) == moved


def test_the_tables_edit_the_same_instance_and_any_name_stays_text(app):
    advice, markup = app.locator("[data-advice]"), '<img src=x onerror="throw 1">, **b**'
    start_empty(app)
    click_tool(app, "Edges")
    app.get_by_label("Edges to add").fill("a b 1\nb c -2")
    click_tool(app, "Add")
    app.get_by_role("dialog").get_by_role("button", name="Cancel").click()
    expect(advice).to_have_attribute("data-kind", "failure")
    app.get_by_label("Edges to add").fill("a b 1\nb c 2\nc d 3\nd a 4")
    click_tool(app, "Add")
    expect(app.get_by_label("Edges to add")).to_have_value("")
    for label, text, cause in [
        ("Cost of edge a–b", "-1", "is no cost"),
        ("Cost of edge a–b", "1,000", "1000 or 1.000"),
        ("End of edge a–b", "a", "loop"),
        ("End of edge a–b", "z", "no vertex “z”"),
    ]:
        enter(app, label, text)
        expect(advice).to_contain_text(cause)
    enter(app, "Cost of edge a–b", "0,5")
    click_tool(app, "Suggest root and groups")
    expect(app.get_by_label("What Suggest changed")).to_contain_text("Group G1 is new")
    expect_run(app)

    click_tool(app, "Vertices")
    click_tool(app, "Make vertex a the root")
    enter(app, "Name of vertex b", "__proto__")
    enter(app, "Name of vertex c", markup)
    enter(app, "Name of vertex d", "a")
    expect(advice).to_contain_text("already")
    enter(app, "Cost of vertex d", "6")
    click_tool(app, "Groups")
    enter(app, "Name of group G1", "10")
    enter(app, "Members of group 10", "__proto__, d")
    for name in ("2", "__proto__"):
        click_tool(app, "+ New group")
        enter(app, "Name of group A", name)
        enter(app, f"Members of group {name}", 'd, "{}"'.format(markup.replace('"', '""')))
    click_tool(app, "Graph")
    enter(app, "Name of the graph", markup)
    app.get_by_label("Description of the graph").fill("Two\nlines")
    more_options(app)
    app.get_by_text("Directed", exact=True).click()
    expect(app.locator("[data-edge] .arrow")).to_have_count(4)

    app.reload()
    expect_graph(app, markup, 4)
    drawn = saved_instance(app)
    assert list(drawn.groups.items()) == [
        ("10", ("__proto__", "d")),
        ("2", ("d", markup)),
        ("__proto__", ("d", markup)),
    ]
    assert edges_of(drawn)[:2] == [("a", "__proto__", 0.5), ("__proto__", markup, 2)]
    assert (drawn.root, drawn.directed, drawn.description, drawn.vertices[3].cost) == (
        "a",
        True,
        "Two\nlines",
        6,
    )
    expect(app.locator("[data-player] img")).to_have_count(0)


def test_a_pasted_graphs_groups_are_judged_anew_when_the_variant_changes(app):
    start_empty(app)
    add_vertices(app, 1)
    app.evaluate(
        """text => {
        const clipboardData = new DataTransfer();
        clipboardData.setData("text", text);
        document.activeElement.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true }));
    }""",
        "r a\nr b\na c\nb c\nc d\nc e\nd e\ne f\ne g",
    )
    expect(app.locator("[data-edge]")).to_have_count(9)
    click_tool(app, "+ New group")
    enter(app, "Members of group A", "d, e")
    expect(app.locator("[data-group=A]")).to_have_attribute("data-served", "true")
    app.get_by_role("radiogroup", name="Connectivity").get_by_text("vertex", exact=True).click()
    expect(app.locator("[data-group=A]")).to_contain_text("is cut off by vertex c")
    more_options(app)
    app.get_by_role("radiogroup", name="Endpoints").get_by_text("single", exact=True).click()
    expect(app.locator("[data-player] .title span")).to_have_text(re.compile("^Single VC-FTGS ·"))
