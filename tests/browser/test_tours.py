import json

from playwright.sync_api import expect

from explorer.cli import main
from tests.browser.test_handouts import saved
from tests.support.browser import choose, edges_with, vertices_with
from tests.support.editing import click_tool, open_menu
from tests.support.teaching import click_edge, push, sample_run, type_keys
from tests.support.tours import TOUR_1, tour_text, work_of

CAPTION = "Why <b>this</b> edge?</script>"


def offline(page, tour, folder):
    assert main(["trace", str(tour), "--out", str(folder / "tour.html")]) == 0
    page.goto((folder / "tour.html").as_uri())
    return page.locator("[data-player]"), page.locator("[data-moment]")


def span(page):
    """The pixels from vertex u to vertex w, which tell the zoom."""
    left, right = (page.locator(f'[data-vertex="{name}"] .body').bounding_box()["x"] for name in "uw")
    return round(right - left)


def add(page, caption):
    push(page, "Add this moment")
    page.keyboard.insert_text(caption)
    page.keyboard.press("Escape")


def open_tour(page, text):
    push(page, "Tours…")
    with page.expect_file_chooser() as chooser:
        push(page, "Open a file")
    chooser.value.set_files({"name": "tour.json", "mimeType": "", "buffer": text.encode()})


def expect_captions(page, *captions):
    expect(page.locator(".tour-strip li b")).to_have_text(
        [f"{n} {text}" for n, text in enumerate(captions, 1)]
    )


def expect_shown(page, name, step):
    expect(page.locator(".title b")).to_have_text(name)
    expect(page.locator("[data-player]")).to_have_attribute("data-run", "fresh")
    expect(page.locator("[data-player]")).to_have_attribute("data-step", str(step))


def test_a_tour_over_two_instances_is_built_reloaded_presented_and_saved(app, tmp_path):
    page, player = app, app.locator("[data-player]")
    page.get_by_role("button", name="Tour", exact=True).click()
    type_keys(page, "ArrowRight ArrowRight ArrowRight")
    add(page, CAPTION)
    type_keys(page, "End")
    push(page, "Break it")
    click_edge(page, 0)
    add(page, "Broken")
    push(page, "Ask first")
    choose(page, "Sample", "Cut vertices")
    expect_shown(page, "Cut vertices", 0)
    add(page, "Other")
    player.focus()
    type_keys(page, "ArrowRight")
    push(page, "Update")
    push(page, "Move earlier")
    push(page, "Remove")
    expect_captions(page, CAPTION, "Broken")
    push(page, "Undo in the tour")
    expect_shown(page, "Cut vertices", 1)

    page.reload()
    expect_captions(page, CAPTION, "Other", "Broken")
    push(page, "Present tour")
    expect_shown(page, "Nested sets", 3)
    expect(page.locator("[data-caption]")).to_have_text(CAPTION)
    type_keys(page, "PageDown")
    expect_shown(page, "Cut vertices", 1)
    type_keys(page, "PageDown")
    expect(player).to_have_attribute("data-mode", "break")
    assert (edges_with(page, "failed"), edges_with(page, "route")) == ({0}, set())
    expect(page.get_by_text("every group still reaches").first).to_be_hidden()
    type_keys(page, "PageDown")
    expect(page.get_by_text("every group still reaches").first).to_be_visible()
    assert edges_with(page, "route")
    assert page.evaluate("document.fullscreenElement !== null")
    type_keys(page, "Escape")
    page.wait_for_function("!document.fullscreenElement")

    open_menu(page, "Save")
    assert saved(page, "Tour slides").path().read_text().count(r"\begin{frame}") == 3
    assert [
        moment["step"] for moment in json.loads(saved(page, "Tour file").path().read_text())["moments"]
    ] == [10, 1, 33]
    for name in ("Tour page", "Offline player"):
        saved(page, name).save_as(tmp_path / f"{name}.html")
    page.goto((tmp_path / "Tour page.html").as_uri())
    expect(page.locator("[data-caption]")).to_have_text(CAPTION)
    page.goto((tmp_path / "Offline player.html").as_uri())
    expect(player).to_have_attribute("data-step", "26")


def test_the_app_opens_a_tour_file_and_keeps_the_tour_before_it(app, tmp_path):
    page = app
    open_menu(page, "Open")
    page.locator("input[type=file]").set_input_files(TOUR_1)
    expect(page.locator(".tour-strip li")).to_have_count(8)
    expect(page.get_by_text("Make it fail")).to_have_count(0)
    page.locator("[data-player]").press("F5")
    expect(page.locator("[data-caption]")).to_be_visible()
    type_keys(page, "PageDown " * 7 + "Escape")
    expect(page.locator(".tour-strip li").last).to_be_in_viewport(ratio=0.9)
    open_tour(page, tour_text({"step": -1}))
    expect(page.locator(".ftgs-banner")).to_contain_text("Moment 1: Its step is -1")
    plugged = {"work": work_of("nested-sets", "mine"), "caption": "Mine"}
    open_tour(page, tour_text({"step": 500, "caption": "Kept"}, plugged))
    expect_captions(page, "Kept", "Mine")
    expect(page.locator(".tour-strip")).to_contain_text("step no longer exists")
    push(page, "2 Mine")
    expect(page.locator(".tour-strip")).to_contain_text("shows primal-dual in place of mine")
    choose(page, "Sample", "Cut vertices")
    expect(page.locator(".tour-strip .problem")).to_be_empty()
    push(page, "Tours…")
    page.locator(".kept").get_by_role("button", name="Open").click()
    expect(page.get_by_label("Title of the tour")).to_have_value("Week 3: two paths")
    expect_shown(page, "Nested sets", 0)


def test_a_moment_added_in_edit_points_at_the_changed_edge(app):
    page = app
    page.get_by_role("button", name="Tour", exact=True).click()
    add(page, "Before")
    click_tool(page, "Edit")
    click_edge(page, 0)
    type_keys(page, "4 0 Enter")
    add(page, "After")
    expect(page.locator(".tour-strip li span")).to_have_text(["Step 1 · Nested sets", "Step 1 · edited"])
    type_keys(page, "PageUp")
    expect_shown(page, "Nested sets", 0)
    assert edges_with(page, "lit") == set()
    type_keys(page, "PageDown")
    expect(page.locator('[data-edge="0"][data-roles~="lit"]')).to_have_count(1)


def test_the_page_shows_each_moment_as_it_was_kept_and_comes_back_from_a_detour(page, tmp_path):
    player, guide = offline(page, TOUR_1, tmp_path)
    back = page.get_by_role("button", name="Back to the moment")
    whole = span(page)
    type_keys(page, "PageDown")
    expect(page.locator("[data-switch=cuts]")).to_have_attribute("aria-pressed", "true")
    expect(page.locator("[data-switch=sets]")).to_have_attribute("aria-pressed", "false")
    close = span(page)
    assert close > 1.1 * whole
    expect(back).to_be_hidden()
    type_keys(page, "ArrowRight 0")
    push(page, "Break it")
    expect(back).to_be_visible()
    type_keys(page, "PageUp")
    expect(player).to_have_attribute("data-step", "7")
    expect(player).to_have_attribute("data-mode", "run")
    assert span(page) == close

    type_keys(page, "PageDown PageDown")
    assert (edges_with(page, "failed"), vertices_with(page, "failed")) == (set(), {"p"})
    expect(page.locator(".inspector")).to_contain_text("Without vertex p, groups A and B are cut off.")
    type_keys(page, "PageDown")
    expect(page.locator("[data-question]")).to_contain_text("LCA")
    push(page, "Show me")
    back.click()
    expect(page.locator("[data-question]")).to_contain_text("LCA")
    type_keys(page, "PageDown")
    assert edges_with(page, "chosen") == {0, 1, 2}
    type_keys(page, "PageDown PageDown PageDown")
    expect(page.locator(".switches .pin:visible")).to_have_count(0)
    page.wait_for_function("location.hash === '#moment=8'")
    page.reload()
    expect(guide).to_have_attribute("data-moment", "7")
    expect(page.locator(".title b")).to_have_text("Cut vertices")
    page.set_viewport_size({"width": 390, "height": 844})
    assert page.locator("[data-caption]").bounding_box()["width"] > 320


def test_the_offline_player_keeps_its_step_and_presenting_keeps_space(play):
    page = play(sample_run("nested-sets"))
    type_keys(page, "ArrowRight ArrowRight")
    page.wait_for_function("location.hash === '#step=2'")
    page.reload()
    expect(page.locator("[data-player]")).to_have_attribute("data-step", "2")
    push(page, "Present")
    for names in (["Save the picture", "Close"], ["Costs"]):
        for name in names:
            push(page, name)
        type_keys(page, "Space")
        expect(page.get_by_role("button", name="Pause")).to_be_visible()
        type_keys(page, "Space")
    type_keys(page, "Escape")
    page.wait_for_function("!document.fullscreenElement")
