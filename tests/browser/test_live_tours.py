"""A published tour, and the lessons, in the live page."""

import pytest
from playwright.sync_api import expect

from explorer.cli import main
from tests.browser.test_handouts import saved
from tests.browser.test_tours import expect_shown
from tests.support.browser import edges_with
from tests.support.live import menu, require_packages
from tests.support.teaching import push, type_keys
from tests.support.tours import TOUR_1

NO_PYTHON = "window.Worker = class { postMessage() {} terminate() {} }"


@pytest.fixture(scope="module")
def address(tmp_path_factory):
    require_packages()
    path = tmp_path_factory.mktemp("live") / "tour.html"
    assert main(["publish", str(TOUR_1), "--out", str(path)]) == 0
    return path.as_uri()


def test_a_published_tour_plays_returns_after_a_reload_and_goes_into_a_copy(new_page, address, tmp_path):
    page = new_page(offline=True)
    page.goto(address)
    expect(page.locator("[data-caption]")).to_have_text("Every district needs two routes to the root.")
    type_keys(page, "PageDown " * 6)
    expect_shown(page, "Cut vertices", 5)
    type_keys(page, "PageUp " * 4)
    expect_shown(page, "Nested sets", 26)
    page.add_init_script(NO_PYTHON)
    page.reload()
    expect(page.locator("[data-player]")).to_have_attribute("data-mode", "break")
    assert edges_with(page, "failed") == {0}
    page.get_by_role("button", name="Tour", exact=True).click()
    page.get_by_label("Title of the tour").fill("Mine")
    menu(page, "Save")
    saved(page, "Live page").save_as(tmp_path / "copy.html")
    page.goto((tmp_path / "copy.html").as_uri())
    expect(page.locator(".guide .heading")).to_have_text("Mine")


def test_each_kind_of_lesson_shows_without_python(new_page, address):
    page = new_page(offline=True, reduced_motion="reduce")
    page.add_init_script(NO_PYTHON)
    page.goto(address)
    push(page, "Learn it step by step")
    expect(page.locator("h2")).to_have_text("A root and some groups")
    type_keys(page, "PageDown")
    expect(page.locator("[data-player]")).to_have_attribute("data-mode", "break")
    for lesson, mode in (("uncrossable", "cross"), ("hardness", "solve")):
        page.goto(f"{address}#lesson={lesson}&part=try")
        expect(page.get_by_role("combobox", name="Lesson")).to_have_value(lesson)
        expect(page.locator("[data-player]")).to_have_attribute("data-mode", mode)
    page.goto(f"{address}#lesson=duals&part=trap")
    push(page, "Those to h")
    expect(page.locator(".answers")).to_contain_text("Not this one.")
    player = page.locator("[data-player]")
    step = player.get_attribute("data-step")
    type_keys(page, "ArrowRight")
    expect(player).not_to_have_attribute("data-step", step)
    push(page, "Back to the part")
    expect(player).to_have_attribute("data-step", step)
    page.go_back()
    expect(page.get_by_role("combobox", name="Lesson")).to_have_value("hardness")
    push(page, "‹ Explore")
    expect_shown(page, "Nested sets", 0)
