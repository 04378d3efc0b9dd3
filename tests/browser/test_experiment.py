import csv
import re

import pytest
from playwright.sync_api import expect

import ftgs
from ftgs.generators import generate
from tests.support.browser import edges_with

POINTS = ".st-key-experiment-ratios .scatterlayer .point"
_HIGHEST = """(points) => points.map((point) => point.getBoundingClientRect())
  .map(({ x, y, width, height }) => [x + width / 2, y + height / 2])
  .reduce((best, next) => (next[1] < best[1] ? next : best))"""


@pytest.fixture
def lab(page, server):
    page.goto(f"{server.url}/experiment")
    return page


def fill(page, label, value):
    field = page.get_by_test_id("stSidebar").locator(f'input[aria-label="{label}"]')
    field.fill(value)
    field.press("Enter")


def start(page, sizes, seeds, runs):
    fill(page, "Sizes", sizes)
    fill(page, "Seeds", seeds)
    expect(page.get_by_text(f"{runs:,} runs on")).to_be_visible()
    page.get_by_role("button", name="Run", exact=True).click()


def expect_more_runs_than(page, runs):
    done = r"document.querySelector('[data-testid=stProgress]')?.innerText.replace(',', '').match(/^\d+/)"
    page.wait_for_function(f"{done} > {runs}")


def back_returns_to_the_sorted_table(page):
    table, names = page.get_by_test_id("stDataFrame"), page.locator("td[data-testid^=glide-cell-0-]")
    expect(names).to_have_count(3)
    in_order = sorted(unsorted := names.all_text_contents())
    assert in_order != unsorted
    table.click(position={"x": 30, "y": 18}, delay=50)
    expect(names).to_have_text(in_order)
    for back in (page.go_back, page.get_by_role("button", name="Back to the charts").click):
        table.click(position={"x": 30, "y": 50}, delay=50)
        expect(page.locator("[data-player] .title")).to_contain_text(in_order[0])
        back()
        expect(page.locator(POINTS)).to_have_count(12)
        expect(names).to_have_text(in_order)


def test_a_point_opens_its_run_and_a_sweep_outlives_the_page_and_a_cancel(lab):
    start(lab, "9, 12", "2", 12)
    expect(lab.get_by_text("The optimum is proven for 4 of 4 instances")).to_be_visible()
    expect(lab.locator(POINTS)).to_have_count(12)
    assert lab.get_by_test_id("stMain").evaluate("main => main.scrollHeight <= main.clientHeight")
    with lab.expect_download() as download:
        lab.get_by_role("button", name="Save as CSV").click()
    rows = list(csv.DictReader(download.value.path().read_text().splitlines()))
    worst = max(rows, key=lambda row: float(row["ratio"]))
    assert len(rows) == 12

    x, y = lab.locator(POINTS).evaluate_all(_HIGHEST)
    lab.mouse.move(x, y)
    lab.mouse.down()
    # Streamlit replaces a chart whose data change, and may do so in the middle of a click.
    lab.locator(".st-key-experiment-ratios .js-plotly-plot").evaluate("chart => chart.replaceChildren()")
    lab.mouse.up()
    expect(lab.get_by_text(f"on planar, {worst['size']} vertices, seed {worst['seed']}:")).to_be_visible()
    player = lab.locator("[data-player]")
    expect(player).to_contain_text(f"optimum {worst['reference']}")
    player.press("End")
    instance = generate("planar", int(worst["size"]), seed=int(worst["seed"]))
    assert edges_with(player, "chosen") == set(ftgs.solve(instance, worst["algorithm"]).edges)

    lab.get_by_role("button", name="Continue in Explore").click()
    expect(lab.get_by_role("combobox", name="Sample")).to_be_visible()
    expect(player).to_contain_text(instance.name)
    lab.get_by_role("link", name="Experiment").click()
    expect(lab.locator(POINTS)).to_have_count(12)
    back_returns_to_the_sorted_table(lab)

    start(lab, "40", "1000", 3000)  # far more than it gets through
    expect_more_runs_than(lab, 0)
    lab.get_by_role("button", name="Cancel").click()
    kept = int(lab.get_by_text("Stopped at").inner_text().split()[2].replace(",", ""))
    expect(lab.locator(POINTS)).to_have_count(kept)
    lab.get_by_role("button", name="Resume").click()
    expect_more_runs_than(lab, kept)
    lab.get_by_role("button", name="Cancel").click()
    expect(lab.get_by_role("button", name="Resume")).to_be_visible()


def test_the_search_opens_its_worst_find(lab):
    lab.get_by_text("Find a bad case").click()
    lab.get_by_role("slider", name="Most vertices").press("Home")
    fill(lab, "Climbs", "1")
    lab.get_by_role("button", name="Search", exact=True).click()
    finding = lab.get_by_text(re.compile(r"primal-dual pays \d+, the optimum \d+"))
    cost, optimum = re.findall(r"(?:pays|optimum) (\d+)", finding.inner_text().replace("\u2060", ""))
    expect(lab.locator("[data-player]")).to_contain_text(f"Ends at {cost} · optimum {optimum}")
    expect(lab.get_by_role("button", name="Continue in Explore")).to_be_visible()
