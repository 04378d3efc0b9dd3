"""A screenshot of the live page."""

import tempfile
from pathlib import Path

from playwright.sync_api import expect

from explorer.live.page import live_page
from explorer.samples import samples
from tests.pictures.files import photograph, save
from tests.support.live import shown


def make(page, _):
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "live.html")
        path.write_text(live_page(samples()["nested-sets"]), encoding="utf-8")
        page.goto(path.as_uri())
    page.locator("[data-tab=code]").click()
    page.locator("[data-run-code]").click()
    expect(page.locator(".title")).to_contain_text("cheapest-edge")
    shown(page)
    while not page.locator(".current-line:has-text('run.buy')").count():
        page.keyboard.press("ArrowRight")
    page.mouse.move(0, 0)
    page.wait_for_timeout(800)
    save("live-page", photograph(page))
