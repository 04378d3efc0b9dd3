"""Make the manual's pictures from the running product: ``python -m tests.pictures [NAME ...]``."""

import sys

from playwright.sync_api import expect, sync_playwright

from tests.pictures import animation, homework, live, marks, own_claim, screens
from tests.support.browser import CHROMIUM_ARGUMENTS, chromium_path
from tests.support.profiles import PATIENCE_MS, Profile
from tests.support.server import Server

MAKERS = {
    "run": animation.make,
    "marks": marks.make,
    "tutorial": screens.tutorial,
    "explore": screens.explore,
    "what-if": screens.what_if,
    "own-claim": own_claim.make,
    "large-graph": screens.large_graph,
    "import": screens.import_preview,
    "remedies": screens.remedies,
    "tour": screens.tour,
    "homework": homework.make,
    "learn": screens.learn,
    "compare": screens.compare,
    "experiment": screens.experiment,
    "live-page": live.make,
}


def main(names):
    if unknown := set(names) - set(MAKERS):
        sys.exit(f"There is no picture {', '.join(sorted(unknown))}. Choose from {', '.join(MAKERS)}.")
    expect.set_options(timeout=PATIENCE_MS)
    with sync_playwright() as playwright, Server() as server:
        browser = playwright.chromium.launch(executable_path=chromium_path(), args=CHROMIUM_ARGUMENTS)
        for name in names or MAKERS:
            scale = 3 if name == "marks" else 1
            profile = Profile(browser, reduced_motion="reduce", device_scale_factor=scale)
            MAKERS[name](profile.page, server.url)
            profile.close()
            assert not profile.faults, profile.faults
            print(name)


if __name__ == "__main__":
    main(sys.argv[1:])
