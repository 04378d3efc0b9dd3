"""Using the editor and the sidebar's menus as a person does."""

import json
import re
from pathlib import Path

from playwright.sync_api import expect

from ftgs.formats.native import from_document


def open_menu(page, title):
    page.locator(f".st-key-menu-{title} button").first.click()


def close_menu(page):
    page.keyboard.press("Escape")
    expect(page.get_by_test_id("stPopoverBody")).to_have_count(0)


def more_options(page):
    """Unfold the sidebar's Endpoints, Directed, routines and Prune."""
    fold = page.locator(".st-key-more-options details")
    if fold.get_attribute("open") is None:
        fold.locator("summary").click()
    expect(page.get_by_text("Directed", exact=True)).to_be_visible()
    # While it unfolds, a click scrolls its inside, which closes the list that the click has opened.
    page.wait_for_function(
        "fold => fold.scrollHeight <= fold.clientHeight && !fold.getAnimations().length",
        arg=fold.element_handle(),
    )


def click_tool(page, name):
    """Click the player's button of exactly this name."""
    page.locator("[data-player]").get_by_role("button", name=name, exact=True).click()


def enter(page, label, text):
    """Type into one of the editor's boxes."""
    box = page.locator("[data-player]").get_by_label(label, exact=True)
    box.fill(text)
    box.press("Enter")


def expect_run(page, state="fresh"):
    expect(page.locator("[data-player]")).to_have_attribute("data-run", state)


def expect_graph(page, name, vertices=None):
    expect(page.locator("[data-player] .title b")).to_have_text(name)
    if vertices is not None:
        expect(page.locator("[data-vertex]")).to_have_count(vertices)


def start_empty(page):
    open_menu(page, "New")
    page.get_by_role("button", name="Empty graph").click()
    expect_graph(page, "Untitled", 0)
    expect(page.get_by_test_id("stPopoverBody")).to_have_count(0)


def add_vertices(page, number):
    """By keyboard, each on its own."""
    click_tool(page, "Edit")
    for _ in range(number):
        page.keyboard.press("n")


def spot(page, x, y):
    """The point at these shares of the canvas's width and height."""
    box = page.locator(".viewport").bounding_box()
    return box["x"] + x * box["width"], box["y"] + y * box["height"]


def at(page, vertex):
    """The middle of a vertex."""
    script = """id => {
        const vertex = [...document.querySelectorAll("[data-vertex]")].find(v => v.dataset.vertex === id);
        const box = vertex?.querySelector(".body").getBoundingClientRect();
        return box && [box.x + box.width / 2, box.y + box.height / 2];
    }"""
    return page.wait_for_function(script, arg=vertex).json_value()


def drag(page, *points):
    page.mouse.move(*points[0])
    page.mouse.down()
    for point in points[1:]:
        page.mouse.move(*point, steps=2)
    page.mouse.up()


def saved_instance(page):
    """The instance as the server has it, through the Save menu."""
    expect(page.locator("[data-player][data-run=stale]")).to_have_count(0)
    open_menu(page, "Save")
    with page.expect_download() as download:
        page.get_by_role("button", name=re.compile(r"^Save .*json$")).click()
    close_menu(page)
    return from_document(json.loads(Path(download.value.path()).read_text(encoding="utf-8")))


def share_link(page):
    open_menu(page, "Share")
    link = page.get_by_label("Share link").input_value()
    close_menu(page)
    return link


def records(page):
    """The drawings in the browser's storage, as text by key."""
    return {key: text for key, text in page.evaluate("Object.entries(localStorage)") if "ftgs.saved." in key}
