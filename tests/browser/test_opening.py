"""The sidebar's menus: files in, graphs generated, files out."""

import json
import re
from pathlib import Path

from playwright.sync_api import expect

from explorer.project import MOST_VERTICES_DRAWN
from ftgs.formats import WRITERS, read, write_bytes
from ftgs.generators import generate
from tests.support.browser import choose
from tests.support.editing import (
    at,
    click_tool,
    close_menu,
    expect_graph,
    expect_run,
    open_menu,
    saved_instance,
)
from tests.support.make_inputs import SITES, WORDS, workbook
from tests.support.readings import edges_of, meaning_of

TOWNS = "from;to;km;toll\nМосква;Тверь;1,5;7\nТверь;Псков;2;8\nПсков;Москва;3;9\n"


def upload(page, name, data):
    page.locator("input[type=file]").set_input_files({"name": name, "mimeType": "text/plain", "buffer": data})


def download(page, button):
    with page.expect_download() as started:
        page.get_by_role("button", name=button).click()
    return Path(started.value.path()).read_bytes()


def open_previewed(page):
    page.get_by_role("button", name="Open the graph").click()
    expect(page.locator(".st-key-import")).to_have_count(0)


def test_a_bad_file_leaves_the_graph_and_a_good_one_can_be_read_another_way(app):
    menu, preview = app.get_by_test_id("stPopoverBody"), app.locator(".st-key-import")
    open_menu(app, "Open")
    upload(app, "book.xlsx", b"PK\x03\x04 and so on")
    expect(menu.get_by_test_id("stAlert")).to_have_count(1)
    expect(menu).to_contain_text("book.xlsx was not opened. The zip archive or workbook is damaged")
    expect_graph(app, "Nested sets", 14)

    upload(app, "towns.csv", TOWNS.encode("cp1251"))
    expect(menu).to_contain_text("name its encoding")
    app.get_by_role("button", name="Change how it is read").click()
    choose(app, "Encoding", "Cyrillic (1251)")
    open_previewed(app)
    expect(app.locator('[data-vertex="Псков"]')).to_have_count(1)
    click_tool(app, "Suggest root and groups")
    expect_run(app)
    click_tool(app, "Edit")
    app.mouse.click(*at(app, "Псков"))
    app.keyboard.press("F2")
    app.keyboard.type("Pskov\n")
    before = saved_instance(app)
    assert "Pskov" in before.index

    open_menu(app, "Open")
    app.get_by_role("button", name="Change how it is read").click()
    choose(app, "toll", "Cost")
    expect(preview.locator('[data-label="cost 0"]')).to_have_text("7")
    preview.get_by_text("Read edges as arcs").click()
    expect(preview).to_contain_text("3 vertices, 3 arcs")
    open_previewed(app)
    expect(app.locator("[data-edge] .arrow")).to_have_count(3)
    after = saved_instance(app)
    assert ([edge.cost for edge in after.edges], after.directed) == ([7, 8, 9], True)
    assert (after.root, after.groups, after.vertices) == (before.root, before.groups, before.vertices)


def test_a_workbook_with_odd_column_names_goes_through_the_preview_to_a_run(app):
    preview = app.locator(".st-key-import")
    trenches = [[u, v, 40 + cost, cost if place != 4 else ""] for place, (u, v, cost) in enumerate(WORDS)]
    book = workbook(
        Trenches=[["Here", "<b>There</b>", "Offer A", "Offer B"], *trenches],
        Places=[["Place", "District", "HQ"], *SITES],
    )
    open_menu(app, "Open")
    upload(app, "survey.xlsx", book)
    expect(preview).to_contain_text("does not show which columns are the ends")
    expect(app.get_by_role("button", name="Open the graph")).to_be_disabled()
    preview.get_by_role("button", name=re.compile("from 'Here' to '<.?b>.?There")).click()
    expect(preview).to_contain_text("each of which could be the cost")
    choose(app, "Offer B", "Cost")
    expect(preview).to_contain_text("could give the root or groups")

    preview.get_by_role("tab", name="Vertices").click()
    choose(app, "District", "Group")
    expect(preview).not_to_contain_text("'District' gives the groups")
    choose(app, "HQ", "Root")
    expect(preview).to_contain_text("1 edge has no 'Offer B' (first: line 6)")
    preview.get_by_role("button", name="Leave such edges out").click()
    expect(preview).to_contain_text("5 vertices, 6 edges · 2 groups · root Oak")
    expect(preview.locator("[data-edge]")).to_have_count(6)
    expect(preview.locator('[data-vertex="Oak"][data-roles~="root"]')).to_have_count(1)
    open_previewed(app)
    expect_graph(app, "survey", 5)
    expect_run(app)
    expect(app.locator("[data-player]")).not_to_have_attribute("data-steps", "0")
    groups = [["Fir", "Ivy"], ["Pine", "Yew"]]
    assert meaning_of(saved_instance(app)) == (edges_of(WORDS[:4] + WORDS[5:]), "Oak", groups)


def test_a_generated_graph_is_the_librarys_and_saves_in_every_format(app):
    open_menu(app, "New")
    app.get_by_text("grid", exact=True).click()
    expect(app.get_by_text("A square grid")).to_be_visible()
    app.get_by_label("Vertices", exact=True).fill("12")
    app.get_by_role("button", name="Next seed").click()
    instance = generate("grid", 12, seed=1)
    expect_graph(app, instance.name, 12)
    close_menu(app)
    open_menu(app, "Save")
    for format, (extension, title, _) in WRITERS.items():
        app.get_by_test_id("stRadio").get_by_text(title).click()
        data, losses = write_bytes(instance, format)
        assert download(app, f"Save {instance.name}{extension}") == data
        expect(app.get_by_test_id("stPopoverBody").get_by_role("listitem")).to_have_count(len(losses))


def test_a_graph_too_large_to_draw_stays_on_the_server_and_is_solved_and_saved(new_page, server):
    page, received = new_page(), []
    page.on("websocket", lambda socket: socket.on("framereceived", received.append))
    page.goto(server.url)
    expect_run(page)
    size = MOST_VERTICES_DRAWN + 1
    open_menu(page, "Open")
    upload(page, "ring.txt", "".join(f"far{v} far{(v + 1) % size} 1\n" for v in range(size)).encode())
    expect(page.get_by_text("too large to draw")).to_be_visible()
    close_menu(page)
    page.get_by_role("button", name="Suggest root and groups").click()
    page.get_by_role("button", name="Solve with").click()
    assert 0 < json.loads(download(page, "Save the result"))["cost"] <= size
    open_menu(page, "Save")
    assert len(read(download(page, "Save ring.json")).instance.vertices) == size
    close_menu(page)
    assert not any(b"far4321" in frame for frame in received)

    page.get_by_role("button", name="Undo").click()
    expect_graph(page, "Nested sets", 14)
    page.locator("[data-player]").press("Control+y")
    expect(page.get_by_role("button", name="Save the result")).to_be_visible()
