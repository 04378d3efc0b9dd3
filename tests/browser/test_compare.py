from dataclasses import replace

import pytest
from playwright.sync_api import expect

import ftgs
from explorer.project import Project, link_fragment
from explorer.samples import samples
from ftgs.algorithms.registry import ALGORITHMS
from ftgs.words import figure
from tests.support.browser import choose, edges_with

FIRST = next(iter(samples().values())).instance


@pytest.fixture
def compare(page, server):
    page.goto(f"{server.url}/compare")
    expect(page.locator('[data-row="exact"]')).to_have_attribute("data-state", "optimal")
    expect(page.locator('[data-state="pending"]')).to_have_count(0)
    return page


def test_every_fitting_algorithm_stands_beside_the_optimum_and_an_infeasible_instance_names_its_cut(compare):
    fitting = [name for name, row in ALGORITHMS.items() if not row.misfit(FIRST, FIRST.variant)]
    results = {name: ftgs.solve(FIRST, name) for name in fitting}
    expect(compare.locator("[data-row] td:nth-of-type(1)")).to_have_text(
        [figure(result.cost) for result in results.values()]
    )
    expect(compare.get_by_role("columnheader", name="Ratio to optimum")).to_be_visible()
    expect(compare.locator(".js-plotly-plot .bartext")).to_have_count(len(fitting))
    assert compare.get_by_test_id("stMain").evaluate("main => main.scrollHeight <= main.clientHeight")

    compare.get_by_label("Right solution").select_option("path-greedy")
    left, right = compare.get_by_label("Left drawing"), compare.get_by_label("Right drawing")
    own, other = set(results[fitting[0]].edges), set(results["path-greedy"].edges)
    assert (edges_with(left, "chosen"), edges_with(right, "chosen")) == (own, other)
    assert edges_with(left, "only") == edges_with(right, "missing") == own - other != set()
    assert edges_with(right, "only") == edges_with(left, "missing") == other - own

    width = right.locator(".edges").bounding_box()["width"]
    left.press("+")
    assert right.locator(".edges").bounding_box()["width"] > 1.2 * width

    compare.get_by_role("button", name="exact", exact=True).click()
    expect(compare.get_by_role("columnheader", name="Ratio to bound")).to_be_visible()

    instance = samples()["infeasible"].instance
    choose(compare, "Sample", instance.name)
    expect(compare.get_by_role("alert")).to_contain_text("No algorithm can solve")
    compare.get_by_text("Variants", exact=True).first.click()
    expect(compare.locator('[data-row="Group Steiner tree"]')).to_have_attribute("data-state", "optimal")
    expect(compare.get_by_label("Open Group Steiner tree in the player")).to_be_hidden()
    expect(compare.locator('[data-row^="Edge-disjoint"]')).to_contain_text(ftgs.solve(instance).message)
    assert max(edges_with(compare.get_by_label("Left drawing"), "chosen")) < len(instance.edges)
    compare.get_by_label("Open Edge-disjoint, distinct in the player").click()
    compare.get_by_text("Free view").click()
    expect(compare.get_by_text("There is no solution to show. Group")).to_be_visible()


def test_a_row_opens_in_the_free_view_in_the_player_and_in_explore(compare):
    compare.get_by_label("Open path-greedy in the free view").click()
    expect(compare.frame_locator("iframe").locator("canvas")).to_be_visible()
    with compare.expect_download() as saving:
        compare.get_by_role("button", name="Save as HTML").click()
    assert "path-greedy: cost" in saving.value.path().read_text(encoding="utf-8")

    compare.go_back()
    compare.get_by_label("Open exact in the player").click()
    compare.get_by_role("button", name="Back to the table").click()
    compare.get_by_label("Open spider-cover in the player").click()
    expect(compare.locator('[data-figure="outcome"]')).to_contain_text("true ratio")
    compare.get_by_role("button", name="Continue in Explore").click()
    expect(compare.get_by_role("combobox", name="Algorithm")).to_have_value("spider-cover")
    expect(compare.locator("[data-player] .title")).to_contain_text("spider-cover")
    optimum = figure(ftgs.solve(FIRST, "exact").cost)  # Explore looks for it unasked.
    expect(compare.locator('[data-figure="outcome"]')).to_contain_text(f"optimum {optimum} · true ratio")


def test_two_visitors_never_see_each_others_graph(new_page, server):
    pages, heard = [new_page(), new_page()], [[], []]
    secrets = ["quokka", "axolotl"]
    for page, frames, secret in zip(pages, heard, secrets, strict=True):
        page.on(
            "websocket", lambda socket, frames=frames: socket.on("framereceived", lambda f: frames.append(f))
        )
        # The graphs differ by one label alone, which a careless cache would overlook.
        vertices = (replace(FIRST.vertices[0], label=secret), *FIRST.vertices[1:])
        page.goto(f"{server.url}/#{link_fragment(Project(replace(FIRST, vertices=vertices)))}")
    for page, secret in zip(pages, secrets, strict=True):
        expect(page.get_by_role("region", name="Inspector")).to_contain_text(secret)
    for page in pages:
        page.get_by_role("link", name="Compare").click()
        expect(page.locator('[data-row="exact"]')).to_have_attribute("data-state", "optimal")
        expect(page.get_by_label("Left solution")).to_be_visible()
    seen = [[secret for secret in secrets if any(secret.encode() in f for f in frames)] for frames in heard]
    assert seen == [["quokka"], ["axolotl"]]
