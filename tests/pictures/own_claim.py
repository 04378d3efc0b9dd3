"""Debug at the false claim of the guide's plugin."""

import ftgs
from explorer.player.page import standalone_page
from explorer.samples import samples
from ftgs.plugins.loading import load_source
from tests.pictures.files import photograph, save
from tests.support.plugins import CLAIMING, forgetting_plugins


def make(page, url):
    with forgetting_plugins():
        (algorithm,) = load_source(CLAIMING, "mine.py")
        document = ftgs.solve(samples()["nested-sets"].instance, algorithm, trace=True).trace.to_dict()
    page.set_viewport_size({"width": 1100, "height": 680})
    page.set_content(standalone_page(document, None))
    page.get_by_role("button", name="Show where").click()
    page.mouse.move(0, 0)
    page.wait_for_timeout(800)
    save("own-claim", photograph(page.locator("[data-player]")))
