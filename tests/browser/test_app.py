from playwright.sync_api import expect

from tests.support.browser import choose
from tests.support.editing import click_tool, more_options


def test_it_opens_on_the_first_sample_with_every_control_on_screen_and_reloads_into_its_mode(app):
    player = app.locator("[data-player]")
    expect(player).to_have_attribute("data-step", "0")
    expect(player).to_contain_text("Nested sets")
    expect(player).to_be_in_viewport(ratio=1)
    more_options(app)
    expect(app.get_by_text("Prune at the end")).to_be_in_viewport()
    click_tool(app, "Break it")
    app.reload()
    expect(player).to_have_attribute("data-mode", "break")


def test_stepping_needs_no_server(new_page, server):
    page, sent = new_page(), []
    page.on("websocket", lambda socket: socket.on("framesent", sent.append))
    page.goto(server.url)
    player = page.locator("[data-player]")
    expect(player).to_contain_text("true ratio")
    page.wait_for_load_state("networkidle")
    player.focus()
    assert sent
    sent.clear()
    page.on("request", sent.append)
    for step in range(1, int(player.get_attribute("data-steps"))):
        page.keyboard.press("ArrowRight")
        expect(player).to_have_attribute("data-step", str(step))
    assert sent == []


def test_the_keys_step_after_a_click_in_the_sidebar_but_not_after_tab(app):
    player = app.locator("[data-player]")
    choose(app, "Sample", "European backbone")
    expect(player).to_contain_text("Frankfurt")
    expect(app.get_by_role("listbox")).to_have_count(0)
    app.keyboard.press("ArrowRight")
    expect(player).to_have_attribute("data-step", "1")
    expect(app.locator("[data-edge]")).to_have_count(33)
    app.get_by_role("button", name="New", exact=True).press("Tab")
    app.keyboard.press("ArrowRight")
    expect(app.get_by_role("button", name="Save", exact=True)).to_be_focused()
    expect(player).to_have_attribute("data-step", "1")


def test_the_optimum_stays_known_behind_what_if(app):
    outcome = app.locator('[data-figure="outcome"]')
    expect(outcome).to_contain_text("optimum 30")
    app.get_by_role("button", name="What if").click()
    expect(app.locator("[data-two-runs]")).to_have_attribute("data-alike", "same")
    expect(outcome).to_contain_text("optimum 30")


def test_the_sidebar_swaps_a_routine_says_what_does_not_fit_and_lets_the_variant_pick_its_algorithm(app):
    player = app.locator("[data-player]")
    expect(player).to_contain_text("≤ 4 × OPT")
    more_options(app)
    choose(app, "Steiner tree", "Exact")
    expect(player).to_contain_text("≤ 3 × OPT")

    choose(app, "Algorithm", "lca-density (does not fit)")
    expect(app.get_by_role("alert")).to_contain_text("it finds vertex-disjoint paths only")
    expect(player).to_contain_text("EC-FTGS-2 · primal-dual")
    choose(app, "Algorithm", "primal-dual")
    expect(app.get_by_role("alert")).to_have_count(0)

    app.get_by_role("radiogroup", name="Connectivity").get_by_text("vertex").click()
    expect(player).to_contain_text("VC-FTGS-2 · lca-density")
    expect(app.get_by_role("combobox", name="Density")).to_be_visible()


def test_a_sample_opens_with_its_own_algorithm_and_its_long_panels_fit_a_laptop_and_a_tablet(app):
    choose(app, "Sample", "Twin pairs")
    expect(app.locator("[data-player]")).to_contain_text("· twin-pairs")
    for _ in range(4):
        app.locator("[data-player]").press("ArrowRight")
    expect(app.get_by_text("Guesses of OPT")).to_be_visible()
    for width, height in ((1366, 768), (820, 1180)):
        app.set_viewport_size({"width": width, "height": height})
        for part in ('[data-group="C"]', "[data-line][aria-current]", ".quality summary"):
            expect(app.locator(part)).to_be_in_viewport(ratio=0.95)
        assert app.locator(".title span").evaluate("line => line.scrollWidth <= line.clientWidth")
    for mode, button in (("Break it", "Try every failure"), ("Solve it", "Compare")):
        click_tool(app, mode)
        click_tool(app, button)
        expect(app.locator('[data-group="C"]')).to_be_in_viewport(ratio=0.95)
