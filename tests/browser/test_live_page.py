"""The live page from a file. Python takes seconds to start, so most tests share one page."""

import json
import re
from dataclasses import replace
from pathlib import Path
from random import Random

import pytest
from playwright.sync_api import expect

import ftgs
from explorer.live.page import live_page
from explorer.project import Project, read_link
from explorer.samples import samples
from ftgs.generators import generate
from ftgs.run import Options
from tests.support import other_browsers
from tests.support.editing import at, click_tool, drag, expect_graph, expect_run, open_menu, spot
from tests.support.live import (
    NOTE_WORKERS,
    differences,
    follow_link,
    menu,
    on_offer,
    python_is,
    require_packages,
    shown,
)
from tests.support.profiles import Profile
from tests.support.server import require

FIRST = samples()["nested-sets"]
_PLAYER = "document.querySelector('[data-player]')"


@pytest.fixture(scope="module")
def address(tmp_path_factory):
    require_packages()
    path = tmp_path_factory.mktemp("live") / "live.html"
    path.write_text(live_page(FIRST), encoding="utf-8")
    assert path.stat().st_size <= 15_000_000
    return path.as_uri()


@pytest.fixture(scope="module")
def profile(browser, address):
    profile = Profile(browser, offline=True)
    profile.page.add_init_script(NOTE_WORKERS)
    profile.page.goto(address)
    yield profile
    profile.close()


@pytest.fixture
def live(profile):
    profile.page.evaluate("delete sessionStorage.slow")
    python_is(profile.page)
    profile.page.keyboard.press("Escape")
    follow_link(profile.page, FIRST)
    shown(profile.page)
    yield profile.page
    assert profile.faults == []


def paste(page, text):
    dialog = menu(page, "Open")
    dialog.get_by_label("Text in any format").fill(text)
    dialog.get_by_role("button", name="Open the text").click()
    return dialog


def downloaded(page, button):
    with page.expect_download() as download:
        button.click()
    return Path(download.value.path())


def run_code(page, code=None):
    page.locator("[data-tab=code]").click()
    if code:
        page.locator(".CodeMirror").click()
        page.keyboard.press("ControlOrMeta+a")
        page.keyboard.insert_text(code)
    page.locator("[data-run-code]").click()


def plugin(body):
    return f'from ftgs import plugins\n@plugins.algorithm("mine")\ndef mine(run): {body}\n'


def test_draw_run_reload_and_change_a_cost_while_python_starts(live):
    menu(live, "New")
    expect_graph(live, "Untitled", 0)
    for place in ((0.5, 0.2), (0.25, 0.7), (0.75, 0.7)):
        live.mouse.click(*spot(live, *place))
    for source, target, cost in ("ra3", "rb4", "ab1"):
        drag(live, at(live, source), at(live, target))
        live.keyboard.type(f"{cost}\n")
    click_tool(live, "+ New group")
    drag(live, at(live, "a"), at(live, "b"))
    expect(live.locator("[data-answer] b")).to_have_text("Cost 8")

    live.evaluate("sessionStorage.slow = 'yes'")
    live.reload()
    expect_graph(live, "Untitled", 3)
    click_tool(live, "Edges")
    live.locator("input[aria-label^='Cost of']").first.fill("10")
    live.keyboard.press("Enter")
    python_is(live, "starting")
    expect_run(live, "stale")
    live.evaluate("delete sessionStorage.slow")
    expect(live.locator("[data-answer] b")).to_have_text(re.compile("Cost 1[45]"))
    click_tool(live, "Run")
    assert shown(live)[1]["optimum"]["cost"] == 14


def test_a_worker_that_dies_is_started_again_with_the_work_intact(live):
    live.evaluate("worker.onerror({message: 'Out of memory.'})")
    live.get_by_role("group", name="Connectivity").get_by_label("vertex").check()
    expect(live.locator(".title")).to_contain_text("Nested setsVC-FTGS-2")


def test_a_seeded_share_of_the_runs_and_optima_are_the_librarys(live):
    projects = [project for sample in samples().values() for project in on_offer(sample.instance)]
    Random(0).shuffle(projects)
    chosen = [*{project.algorithm: project for project in projects}.values(), *projects[:6]]
    chosen += [replace(FIRST, options=Options(steiner="exact")), samples()["lp-rounding"]]
    # Here the LP has tied optima, and the cost is 22 or 43 by the release of HiGHS.
    tied = replace(samples()["bad-primal-dual"].instance, variant=ftgs.Variant("edge", "both", "any"))
    chosen.append(Project(tied, "twin-pairs"))
    assert len({project.algorithm for project in chosen}) >= 8
    assert [differences(live, project, with_optimum=True) for project in chosen] == [{}] * len(chosen)


def test_choices_come_from_the_registry_and_a_link_holds_them(live):
    live.get_by_role("group", name="Connectivity").get_by_label("vertex").check()
    expect(live.locator(".title")).to_contain_text("VC-FTGS-2 · lca-density")
    live.locator("select[name=algorithm]").select_option(label="exact (in the full app only)")
    expect(live.locator("aside .warning")).to_contain_text("full app only. lca-density runs instead")
    project, _ = read_link(menu(live, "Share").get_by_label("Share link").input_value().partition("#")[2])
    assert (project.algorithm, project.instance.variant.connectivity) == ("exact", "vertex")


def test_a_pasted_table_is_asked_about_laid_out_remedied_and_saved(live):
    dialog = paste(live, "from,to,copper,fibre\nr,a,1,7\na,b,2,8\nb,c,3,9\nroot r\ngroup A a c\n")
    dialog.get_by_role("button", name="fibre").click()
    expect(live.locator("[data-vertex]")).to_have_count(4)
    live.locator("[data-remedy=links]").click()
    expect(live.locator("[data-edge]")).not_to_have_count(3)
    assert shown(live)[0]["result"]["cost"] > 24
    saved = ftgs.load(downloaded(live, menu(live, "Save").get_by_role("button", name="Save the file")))
    assert [edge.cost for edge in saved.edges[:3]] == [7, 8, 9]
    assert len({(vertex.x, vertex.y) for vertex in saved.vertices}) == 4


def test_a_choice_in_the_sidebar_is_undone_and_added_edges_are_asked_about(live):
    title = live.locator("[data-player] .title span")
    live.locator("select[name=algorithm]").focus()
    live.locator("select[name=algorithm]").select_option("path-greedy")
    expect(title).to_contain_text("path-greedy")
    live.keyboard.press("Control+z")
    expect(title).to_contain_text("primal-dual")
    click_tool(live, "Edit")
    click_tool(live, "Edges")
    live.get_by_label("Edges to add").fill("Town Hall r 7")
    click_tool(live, "Add")
    live.get_by_role("button", name="'Town Hall' to").click()
    expect(live.locator("[data-vertex='Town Hall']")).to_have_count(1)


def test_a_graph_above_the_limit_points_to_the_full_app(live):
    dialog = paste(live, "".join(f"v{n} v{n + 1} 1\n" for n in range(500)))
    expect(dialog.get_by_role("alert")).to_contain_text("501 vertices")
    expect(dialog.get_by_role("alert")).to_contain_text("full app")
    expect_graph(live, "Nested sets")


def test_a_copy_opens_on_the_work_in_a_frame_that_has_no_storage(live, new_page, tmp_path):
    name = "</script><b>"
    follow_link(live, Project(replace(generate("grid", 9), name=name)), step=2)
    shown(live)
    downloaded(live, menu(live, "Save").get_by_role("button", name="Live page")).replace(
        tmp_path / "copy.html"
    )
    (tmp_path / "course.html").write_text(
        '<iframe sandbox="allow-scripts" src="copy.html" width="1300" height="700"></iframe>'
    )
    page = new_page()
    page.goto((tmp_path / "course.html").as_uri())
    frame = page.frame_locator("iframe")
    expect_graph(frame, name, 9)
    expect_run(frame)
    expect(frame.locator("[data-player]")).not_to_have_attribute("data-step", "0")
    expect(frame.get_by_role("alert")).to_contain_text("storage")
    frame.get_by_role("group", name="Connectivity").get_by_label("vertex").check()
    expect(frame.locator(".title")).to_contain_text("VC-FTGS")


def test_code_runs_prints_lights_its_line_and_downloads_as_a_plugin(live, tmp_path):
    run_code(live)
    expect(live.locator(".title")).to_contain_text("cheapest-edge")
    cost = shown(live)[0]["result"]["cost"]
    click_tool(live, "Next step")
    expect(live.locator(".current-line")).to_contain_text("run.steiner_tree()")
    text = downloaded(live, live.get_by_role("button", name="Download")).read_text()
    assert text == (Path(ftgs.__file__).parents[1] / "explorer/starters/cheapest_edge.py").read_text()
    assert cost >= ftgs.solve(FIRST.instance, "exact").cost

    run_code(live, "x = 1\nx = (\n")
    expect(live.locator(".wrong-line")).to_contain_text("x = (")
    expect(live.locator(".fault")).to_contain_text("line 2")
    run_code(live, plugin('print("<b>edges", len(run.instance.edges)); 1 / 0'))
    expect(live.locator("[data-printed]")).to_have_text("<b>edges 22")
    expect(live.locator(".wrong-line")).to_contain_text("1 / 0")
    link = menu(live, "Share").get_by_label("Share link").input_value()
    assert read_link(link.partition("#")[2])[0].code.endswith("1 / 0\n")


def test_debug_shrinks_a_ratio_and_cancel_keeps_the_smallest_so_far(live):
    run, facts = shown(live)
    ratio = run["result"]["cost"] / facts["optimum"]["cost"]
    live.locator("[data-tab=debug]").click()
    live.get_by_role("button", name="Shrink").click()
    expect_graph(live, "Small case for primal-dual")
    run, facts = shown(live)
    assert run["result"]["cost"] / facts["optimum"]["cost"] > ratio - 0.011

    follow_link(live, FIRST)
    run_code(live, plugin("any(iter(int, 1)) if len(run.instance.edges) < 9 else 1 / 0"))
    expect(live.locator(".wrong-line")).to_be_visible()
    live.locator("[data-tab=debug]").click()
    live.get_by_role("button", name="Shrink").click()
    expect(live.locator(".live-status")).to_contain_text(re.compile(r"down to .* (9|1\d) edges"))
    live.get_by_role("button", name="Cancel").click()
    expect_graph(live, "Small case for mine")
    assert shown(live)[0]["result"]["status"] == "failed"


def test_a_links_code_waits_for_a_click_is_shut_in_and_can_be_cancelled(live):
    code = """import js
print("page", hasattr(js, "document"), hasattr(js, "localStorage"), js.origin)
request = js.XMLHttpRequest.new()
request.open("GET", "data:,even this", False)
for way in (lambda: js.indexedDB.open("x"), request.send):
    try:
        way()
    except Exception:
        print("refused")
""" + plugin("any(iter(int, 1))")
    follow_link(live, replace(FIRST, algorithm="mine", code=code))
    expect(live.locator(".CodeMirror")).to_contain_text("import js")
    assert shown(live)[0]["algorithm"]["name"] == "primal-dual"
    expect(live.locator("[data-printed]")).to_be_empty()

    run_code(live)
    expect(live.locator("[data-printed]")).to_have_text("page False False null refused refused")
    live.get_by_role("button", name="Cancel").click()
    expect(live.locator(".live-status")).to_contain_text("The run was cancelled.")
    assert live.evaluate("ftgsStore.project.code") == code
    follow_link(live, samples()["ties"])
    assert shown(live)[0]["result"]["cost"] == ftgs.solve(samples()["ties"].instance).cost


def test_the_app_opens_a_link_with_code_without_running_it_and_saves_a_live_page(address, app, tmp_path):
    mark = tmp_path / "ran"
    project = replace(samples()["ties"], algorithm="mine", code=f"open({str(mark)!r}, 'w')")
    follow_link(app, project)
    expect_graph(app, project.instance.name)
    expect(app.get_by_text("which a server never runs")).to_be_visible()
    open_menu(app, "Save")
    text = downloaded(app, app.get_by_role("button", name="Live page")).read_text(encoding="utf-8")
    data = json.loads(text.partition('id="data">')[2].partition("</script>")[0])
    assert Project.from_document(json.loads(data["opening"]["project"])) == project
    assert not mark.exists()


def test_firefox_draws_runs_changes_a_cost_and_reloads(address, tmp_path):
    require("firefox-esr")
    with other_browsers.firefox(tmp_path) as browser:
        draw_and_reload(browser, address)


def draw_and_reload(browser, address):
    vertices = "document.querySelectorAll('[data-vertex]').length"
    browser.open(address)
    browser.wait(f"{_PLAYER}?.dataset.run === 'fresh'")
    browser.drag(browser.middle("[data-tab=edit]"))
    browser.wait(f"{_PLAYER}.dataset.mode === 'edit'")
    box = browser.evaluate("document.querySelector('.viewport').getBoundingClientRect()")
    corner = box["left"] + 30, box["top"] + box["height"] / 6
    browser.drag(corner)
    browser.wait(f"{vertices} === 15")
    browser.drag(corner, browser.middle("[data-vertex=s]"))
    for key in "37\ue007":  # the last is Enter
        browser.press(key)
    edges = "JSON.parse(ftgsServerData.explore.run ?? 'null')?.instance.edges"
    is_run = f"{_PLAYER}?.dataset.run === 'fresh' && {edges}.some(edge => edge.cost === 37)"
    browser.wait(is_run)
    browser.open("about:blank")
    browser.open(address)
    browser.wait(f"{vertices} === 15 && {is_run}")
