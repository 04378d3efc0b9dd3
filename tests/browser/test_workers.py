"""Long runs in the app. Two plugins stand in for them, so that a test decides when they end."""

import psutil
import pytest
from playwright.sync_api import expect

from tests.support.browser import choose
from tests.support.editing import click_tool, expect_run
from tests.support.jobs import is_gone, until
from tests.support.server import Server

PLUGIN = """
import os, time
from pathlib import Path
from ftgs import plugins

HERE = Path(__file__).parent

def work(run, name, listens):
    (HERE / f"{name}.pid").write_text(str(os.getpid()))
    while not (HERE / "gate").exists() and not (listens and run.should_stop()):
        time.sleep(0.02)
    (HERE / f"{name}.pid").unlink()
    run.buy(range(len(run.instance.edges)))

@plugins.algorithm("polite")
def polite(run):
    work(run, "polite", True)

@plugins.algorithm("deaf")
def deaf(run):
    work(run, "deaf", False)
"""


class ExperimentState:
    def __init__(self, folder, server):
        self.folder, self.server = folder, server

    def pid(self, name):
        """The process in which a plugin runs, once it does."""
        path = self.folder / f"{name}.pid"
        return int(until(lambda: path.exists() and path.read_text()))

    def start(self, page, name, mode="Run"):
        page.goto(self.server.url)
        expect_run(page)
        click_tool(page, mode)
        choose(page, "Algorithm", name)
        expect(page.get_by_role("button", name="Cancel")).to_be_visible()
        return self.pid(name)


@pytest.fixture(scope="module")
def shared_lab(browser, tmp_path_factory):
    folder = tmp_path_factory.mktemp("lab")
    (folder / "slow.py").write_text(PLUGIN)
    with Server("--plugin", folder / "slow.py") as server:
        yield ExperimentState(folder, server)
        workers = [child.pid for child in psutil.Process(server.process.pid).children()]
    until(lambda: all(map(is_gone, workers)))


@pytest.fixture
def lab(shared_lab):
    """The server keeps finished runs, so no test may finish a run that another needs to be slow."""
    for name in ("gate", "polite.pid", "deaf.pid"):
        (shared_lab.folder / name).unlink(missing_ok=True)
    yield shared_lab
    assert "Traceback" not in shared_lab.server.log


def test_cancel_ends_the_process_and_a_killed_worker_gives_a_message_and_a_retry(lab, page):
    pid = lab.start(page, "deaf", "Break it")
    page.get_by_role("button", name="Allow 600 s").click()
    expect(page.get_by_text("s of 600")).to_be_visible()
    page.get_by_role("button", name="Cancel").click()
    expect(page.get_by_text("cancelled before it had an answer").first).to_be_visible()
    assert is_gone(pid)

    page.get_by_role("button", name="Retry").click()
    psutil.Process(until(lambda: lab.pid("deaf") != pid and lab.pid("deaf"))).kill()
    expect(page.get_by_text("worker process ended unexpectedly").first).to_be_visible()

    (lab.folder / "gate").touch()
    page.get_by_role("button", name="Retry").click()
    expect(page.locator("[data-player] .title")).to_contain_text("deaf")
    expect(page.locator("[data-player]")).to_have_attribute("data-mode", "break")
    expect(page.get_by_role("button", name="Retry")).to_have_count(0)


def test_a_long_run_stalls_nobody_else_and_ends_when_its_visitor_leaves(lab, page, new_page):
    first, second = new_page(), page
    lab.start(first, "polite")
    second.goto(lab.server.url)
    choose(second, "Algorithm", "spider-cover")
    expect(second.locator("[data-player] .title")).to_contain_text("spider-cover")
    assert (lab.folder / "polite.pid").exists()
    first.close()
    until(lambda: not (lab.folder / "polite.pid").exists())


def test_a_cancelled_row_keeps_its_answer_and_a_row_that_ends_leaves_the_player_alone(lab, page):
    with page.expect_websocket() as socket:
        page.goto(f"{lab.server.url}/compare")
    row = page.locator('[data-row="polite"]')
    expect(row).to_contain_text("s of 30")
    page.get_by_role("button", name="Settings").click()
    page.get_by_role("spinbutton", name="Time limit").fill("600")
    page.keyboard.press("Enter")
    expect(row).to_contain_text("s of 600")
    page.keyboard.press("Escape")
    page.get_by_label("Cancel polite").click()
    expect(row).to_contain_text("cancelled")
    expect(page.get_by_label("Open polite in the player")).to_be_visible()

    page.get_by_label("Open primal-dual in the player").click()
    player = page.get_by_label("Algorithm player")
    expect(player).not_to_have_attribute("data-steps", "0")
    expect(page.locator("[data-row]")).to_have_count(0)
    player.press("ArrowRight")
    player.press("ArrowRight")
    player.evaluate("element => { window.home = element.parentElement; }")
    lab.pid("deaf")
    with socket.value.expect_event("framereceived"):
        (lab.folder / "gate").touch()
        until(lambda: not (lab.folder / "deaf.pid").exists())
    # The page polls twice a second, and is drawn again at the poll that finds the row ended.
    for _ in range(4):
        socket.value.wait_for_event("framereceived")
        page.wait_for_timeout(500)
    expect(player).to_have_attribute("data-step", "2")
    expect(player).to_be_focused()
    assert player.evaluate("element => element.parentElement === window.home")
    page.get_by_role("button", name="Back to the table").click()
    expect(page.locator('[data-row="deaf"]')).to_have_attribute("data-state", "feasible")
