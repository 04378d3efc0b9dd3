import re

import pytest
from playwright.sync_api import expect

import ftgs
from ftgs.layout import placed
from tests.support import faults
from tests.support.browser import edges_with, vertices_with
from tests.support.cases import sketch
from tests.support.plugins import ALGORITHM, CRASHING
from tests.support.server import ROOT, Server

NESTED = ftgs.load(ROOT / "sample_graphs" / "01-nested-sets.json")
DETOUR = placed(faults.DETOUR)


@pytest.fixture
def debug(play):
    def open_result(result, pane="Claims"):
        page = play(result)
        page.locator("[data-tab=debug]").click()
        page.locator(f"[data-pane={pane}]").click()
        return page

    return open_result


def sentence(page):
    return page.locator("[data-debug-sentence]")


def click_on(page, element):
    box = element.last.bounding_box()
    page.mouse.click(box["x"] + box["width"] / 2, box["y"] + box["height"] / 2)


def switch_to(page, algorithm):
    page.get_by_role("dialog").get_by_role("combobox", name="Algorithm").fill(algorithm)
    page.get_by_role("option", name=algorithm, exact=True).click()


def test_a_breakpoint_on_a_line_stops_there_in_both_directions(debug):
    page = debug(ftgs.solve(DETOUR, trace=True), "Breakpoints")
    page.get_by_role("button", name="add the first edge paid in full").click()
    expect(page.locator("[data-tick=stop]")).to_have_count(4)
    for edge in ("a–x", "a–y", "b–z", "a–r"):
        page.get_by_role("button", name="Next stop").click()
        expect(sentence(page)).to_contain_text(f"Buy {edge}.")
    expect(page.get_by_role("button", name="Next stop")).to_be_disabled()
    page.keyboard.press("Shift+N")
    expect(sentence(page)).to_contain_text("Buy b–z.")
    expect(page.locator("[data-stops]")).to_have_text("Stop 3 of 4")


def test_play_pauses_at_a_kind_of_event(debug):
    page = debug(ftgs.solve(DETOUR, trace=True), "Breakpoints")
    page.get_by_text("Kinds of event").click()
    page.get_by_role("button", name="Cores found").click()
    page.get_by_label("Speed").select_option("16")
    page.get_by_role("button", name="Play", exact=True).click()
    expect(page.locator("[data-stops]")).to_have_text("Stop 1 of 1")
    expect(page.get_by_role("button", name="Play", exact=True)).to_be_visible()
    expect(sentence(page)).to_contain_text("minimal uncovered set")


def test_an_edges_history_names_its_payers_and_each_line_jumps(debug):
    page = debug(ftgs.solve(DETOUR, trace=True))
    click_on(page, page.locator('[data-edge="3"]'))
    history = page.locator("[data-history]")
    expect(history).to_contain_text("Edge a–r costs 5")
    expect(history).to_contain_text("Paid 5 of 5")
    expect(page.locator("[data-payers] .step-link > b")).to_have_text(["4", "1"])
    history.get_by_role("button", name="Bought").click()
    expect(sentence(page)).to_contain_text("Buy a–r.")
    assert 3 in edges_with(page, "chosen")
    history.get_by_role("button", name="Edge kept").click()
    expect(sentence(page)).to_contain_text("Keep a–r.")
    page.get_by_role("button", name="Stop at it").click()
    page.get_by_role("button", name="Previous stop").click()
    expect(sentence(page)).to_contain_text("Buy a–r.")


def test_the_history_of_an_edge_that_ties_has_the_step_at_which_it_is_paid(debug):
    fan = placed(sketch("r-c c-a c-b a-r:5 b-r:5 a-x:5 a-y:5 b-z:5", {"A": "a b"}))
    page = debug(ftgs.solve(fan, trace=True))
    click_on(page, page.locator('[data-edge="7"]'))
    page.locator("[data-history]").get_by_role("button", name="Paid in full").first.click()
    expect(sentence(page)).to_contain_text("4 more edges are tight too")


def test_a_groups_history_has_the_step_that_serves_it_and_a_vertexs_has_its_edges(debug):
    page = debug(ftgs.solve(DETOUR, trace=True), "History")
    history = page.locator("[data-history]")
    page.locator("[data-group=A]").click()
    history.get_by_role("button", name=re.compile(r"^\d+ ?Served")).click()
    expect(sentence(page)).to_contain_text("Buy a–r.")
    click_on(page, page.locator("[data-vertex=z]"))
    history.get_by_role("button", name="Dropped b–z").click()
    expect(sentence(page)).to_contain_text("Drop b–z")


def test_the_state_has_slacks_and_duals_whose_rows_light_the_graph(debug):
    page = debug(ftgs.solve(DETOUR, trace=True), "Breakpoints")
    page.get_by_role("button", name="raise the minimal sets").click()
    page.keyboard.press("n")
    page.locator("[data-pane=State]").click()
    slack = page.locator(".state tr", has_text="b–r")
    expect(slack.locator("td")).to_have_text(["b–r", "6", "2", "2"])
    slack.hover()
    expect(page.locator('[data-edge="4"][data-roles~=lit]')).to_have_count(1)
    page.locator(".state tr", has_text="grows").hover()
    expect(page.locator("[data-vertex][data-roles~=lit]")).to_have_count(3)
    assert vertices_with(page, "lit") == {"a", "b", "c"}


def test_the_state_has_profits_and_densities(debug):
    instance = placed(sketch("r-c c-a c-b a-r:5 b-r:6", {"A": "a b"}))
    page = debug(ftgs.solve(instance, connectivity="vertex", trace=True), "Breakpoints")
    page.get_by_text("Kinds of event").click()
    page.get_by_role("button", name="Profits counted").click()
    page.keyboard.press("n")
    page.locator("[data-pane=State]").click()
    expect(page.get_by_role("table", name="Profits").locator("td")).to_have_text(list("a1Ab1A"))
    page.keyboard.press("End")
    expect(page.get_by_role("table", name="Purchases").locator("td")).to_have_text(list("a515"))


def test_a_broken_claim_marks_the_timeline_and_shows_its_witness(play):
    page = play(faults.overlooked_edge(DETOUR, 3))
    expect(page.locator("[data-tick=broken]")).to_have_count(1)
    page.get_by_role("button", name="Show where").click()
    claim = page.locator("[data-claim=duals-feasible]")
    expect(claim).to_have_attribute("data-holds", "false")
    expect(claim).to_contain_text("Edge a–r costs 5 and is paid 6.")
    assert edges_with(page, "witness") == {3}
    page.keyboard.press("ArrowLeft")
    expect(claim).to_have_attribute("data-holds", "true")
    assert edges_with(page, "witness") == set()


def test_an_honest_run_raises_no_alarm(debug):
    page = debug(ftgs.solve(NESTED, trace=True))
    page.keyboard.press("End")
    expect(page.locator("[data-claim=twice-duals]")).to_have_attribute("data-holds", "true")
    expect(page.locator("[data-tick=broken], [data-holds=false], .alarming")).to_have_count(0)


SLOW = """import time
@plugins.algorithm("slow")
def slow(run):
    time.sleep(1)
    return range(len(run.instance.edges))
"""
_NOTE_A_BLINK = """(view) => new MutationObserver(() => (window.blinked ||= !view.isConnected))
  .observe(document.body, { childList: true, subtree: true })"""


def test_side_by_side_opens_where_a_new_cost_first_matters_and_can_be_kept(page, tmp_path):
    ftgs.save(DETOUR, tmp_path / "detour.json")
    (tmp_path / "mine.py").write_text(ALGORITHM + CRASHING + SLOW, encoding="utf-8")
    with Server(tmp_path / "detour.json", "--plugin", tmp_path / "mine.py") as server:
        page.goto(server.url)
        page.get_by_role("button", name="What if").click()
        view = page.locator("[data-two-runs]")
        expect(view).to_have_attribute("data-alike", "same")
        left, right = view.locator("[data-player]").all()
        expect(view.get_by_role("button", name="Next difference")).to_be_in_viewport(ratio=1)
        click_on(page, left.locator('[data-edge="3"]'))
        cost = page.get_by_role("spinbutton", name="New cost")
        expect(cost).to_have_value("5")
        cost.fill("")
        cost.press("Enter")
        expect(cost).to_have_value("5")
        cost.fill("7")
        cost.press("Enter")
        expect(left.locator("[data-sentence]")).to_contain_text("Edge a–r is tight")
        expect(right.locator("[data-sentence]")).to_contain_text("Edge b–r is tight")
        assert (edges_with(right, "selected"), edges_with(right, "cursor")) == ({3}, set())
        told = [
            step["text"]
            for step in ftgs.solve(DETOUR, trace=True).trace.to_dict()["steps"]
            if not step["inner"]
        ]
        number = next(number for number, text in enumerate(told, 1) if "Edge a–r is tight" in text)
        expect(view.get_by_role("status").first).to_contain_text(f"decide differently at step {number}.")
        expect(left.locator("h3")).to_contain_text(f"Step {number} ·")
        view.get_by_role("button", name="Next step").click()
        expect(right.locator("[data-sentence]")).to_contain_text("Buy b–r")
        assert (edges_with(left, "apart"), edges_with(right, "apart")) == ({3}, {4})

        switch_to(page, "reverse-greedy")
        expect(right).to_contain_text(re.compile("reverse-greedy · ends at .* no proven ratio"))
        view.evaluate(_NOTE_A_BLINK)
        switch_to(page, "slow")
        expect(right).to_contain_text("slow · ends at")
        assert not page.evaluate("window.blinked")
        switch_to(page, "crashing")
        expect(right).to_contain_text("crashing · failed")
        view.press("End")
        page.get_by_role("button", name="Keep").click()
        expect(view).to_have_count(0)
        expect(page.locator("[data-player]")).to_have_attribute("data-step", "2")
        expect(page.locator("[data-alarm]")).to_contain_text(
            re.compile(r"mine\.py, line \d+: ZeroDivisionError")
        )
