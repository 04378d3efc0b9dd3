"""What a stranger meets first, on a laptop and on a phone."""

from playwright.sync_api import expect

import ftgs
from ftgs.generators import generate
from tests.support.editing import click_tool
from tests.support.teaching import sample_run, type_keys

PHONE = {"width": 390, "height": 844}

# Each arrow of a select box and each help icon counts. What shows only on hover or focus does not.
_CONTROLS = """() => [...document.querySelectorAll(`a[href], button, input, select, textarea, summary,
    [role=slider], [role=button], [role=tab], [role=radio]`)]
  .filter((control) => control.checkVisibility({ visibilityProperty: true, opacityProperty: true }))
  .filter((control) => (({ width, bottom }) => width > 1 && bottom > 0)(control.getBoundingClientRect()))
  .map((control) => control.ariaLabel || control.textContent)"""


def test_the_first_screen_has_45_controls_at_most(app):
    expect(app.get_by_role("button", name="What if")).to_be_visible()
    expect(app.locator("[data-figure=outcome]")).to_contain_text("optimum")
    controls = app.evaluate(_CONTROLS)
    assert {"Play", "Sample", "Learn"} <= set(controls)
    assert len(controls) <= 45, controls


def test_the_first_step_shows_the_problem_and_only_the_last_how_it_ends(play):
    page = play(sample_run("nested-sets"), {"optimum": {"cost": 30, "edges": []}})
    inspector = page.get_by_role("region", name="Inspector")
    later = [".pseudocode", "[data-group]", "[data-figure=cost]", ".speed"]
    expect(page.locator(", ".join(later)).filter(visible=True)).to_have_count(0)
    for _ in range(int(page.locator("[data-player]").get_attribute("data-steps")) - 1):
        assert "Ends at" not in (text := inspector.inner_text()) and "optimum 30" not in text
        type_keys(page, "ArrowRight")
    expect(page.get_by_text("Ends at 32 · optimum 30")).to_be_visible()

    page.locator(".phase span", has_text="Steiner tree").click()
    expect(page.locator("[data-player]")).to_have_attribute("data-step", "1")
    for part in later:
        expect(page.locator(part).first).to_be_visible()
    page.get_by_text("How it ends").click()
    expect(page.get_by_text("Ends at 32 · optimum 30")).to_be_visible()


def test_on_a_laptop_the_title_is_whole_beside_every_tool(play, page):
    page.set_viewport_size({"width": 990, "height": 740})  # what the sidebar leaves of 1280 by 800
    play(ftgs.solve(generate("planar", 30), trace=True))
    type_keys(page, "End")
    expect(page.get_by_role("button", name="Spread")).to_be_visible()
    assert page.locator(".title").evaluate("title => title.clientWidth") > 300


def test_on_a_phone_a_step_starts_at_the_top_and_what_a_tap_opens_is_seen(play, page):
    page.set_viewport_size(PHONE)
    play(sample_run("nested-sets"))
    for line in page.locator(".title > *").all():
        expect(line).to_be_in_viewport(ratio=1)
    inspector = page.get_by_role("region", name="Inspector")
    for _ in range(4):
        inspector.evaluate("panel => new Promise((done) => { panel.scrollTop = 999; setTimeout(done, 50); })")
        click_tool(page, "Next step")
        expect(page.locator("[data-sentence]")).to_be_in_viewport(ratio=1)
    page.locator(".term", has_text="LCA").click()
    expect(page.locator(".definition")).to_be_in_viewport(ratio=1)
    click_tool(page, "Debug")
    click_tool(page, "History")
    expect(page.locator("[aria-label=Pane] + *")).to_be_in_viewport()
