"""The guide to writing an algorithm, followed in the app."""

from playwright.sync_api import expect

from tests.support.browser import choose, edges_with
from tests.support.editing import click_tool, expect_graph
from tests.support.plugins import CLAIMING, SOUND
from tests.support.server import ROOT, Server


def test_a_plugin_is_run_again_when_saved_and_its_false_claim_is_found_and_shrunk(page, tmp_path):
    file, player = tmp_path / "mine.py", page.locator("[data-player]")
    file.write_text(SOUND, encoding="utf-8")
    with Server(ROOT / "sample_graphs" / "01-nested-sets.json", "--plugin", file) as server:
        page.goto(server.url)
        choose(page, "Algorithm", "cheapest-edge")
        expect(player.locator(".title")).to_contain_text("cheapest-edge")
        for _ in range(9):
            click_tool(page, "Next step")
        sentence = player.locator("[data-sentence]")
        expect(sentence).to_contain_text("It is the cheapest way")
        for topic in ("tree", "sets", "pairs", "cuts"):
            expect(page.locator(f"[data-switch={topic}]")).not_to_have_attribute("data-missing", "")

        file.write_text(SOUND.replace("is the cheapest way", "is a way"), encoding="utf-8")
        expect(sentence).to_contain_text("It is a way out")
        file.write_text(SOUND + "def (", encoding="utf-8")
        error = page.get_by_text("mine.py, line 13: SyntaxError")
        expect(error).to_be_in_viewport()
        expect(sentence).to_contain_text("It is a way out")
        expect(player).to_have_attribute("data-step", "9")
        file.write_text(CLAIMING, encoding="utf-8")
        expect(error).to_have_count(0)
        expect(page.locator("[data-alarm]")).to_contain_text("A drop")
        page.get_by_role("button", name="Show where").click()
        expect(page.locator("[data-debug-sentence]")).to_contain_text("A claim is false")
        expect(page.locator("[data-holds=false]")).to_contain_text("A drop leaves no weak set line 16")
        assert len(edges_with(page, "witness")) == 1
        page.locator("[data-pane=Breakpoints]").click()
        page.get_by_text("Where a claim is checked").click()
        page.get_by_role("button", name="A drop leaves no weak set").click()
        click_tool(page, "Previous stop")
        expect(page.locator("[data-debug-sentence]")).to_contain_text("Drop ")

        click_tool(page, "Shrink")
        expect_graph(page, "Small case for cheapest-edge", 5)
        expect(page.locator("[data-tab=debug].alarming")).to_have_attribute("aria-pressed", "true")
        click_tool(page, "Shrink")
        expect(page.get_by_text("found nothing that it could take away")).to_be_visible()
        file.write_text(SOUND, encoding="utf-8")
        expect(page.locator(".alarming")).to_have_count(0)
        page.get_by_role("button", name="Undo").click()
        expect_graph(page, "Nested sets")
        choose(page, "Sample", "European backbone")
        expect_graph(page, "European backbone")
        expect(player.locator(".title")).to_contain_text("cheapest-edge")
