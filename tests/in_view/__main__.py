"""Checks every step of the gallery's networks, under both connectivities, on a laptop and on a phone."""

import argparse
import json
import sys
from collections import Counter
from pathlib import Path

from playwright.sync_api import sync_playwright

from explorer.gallery import networks
from tests.in_view import CONNECTIVITIES, SCREENS, open_probe, run_on, walk
from tests.support.browser import CHROMIUM_ARGUMENTS, chromium_path


def check(names):
    """Yields each network's reports, one for each connectivity and screen."""
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=chromium_path(), args=CHROMIUM_ARGUMENTS)
        pages = {screen: open_probe(browser.new_page(), screen) for screen in SCREENS}
        for name in names:
            runs = {connectivity: run_on(name, connectivity) for connectivity in CONNECTIVITIES}
            yield [
                {"network": name, "connectivity": connectivity, "screen": screen, **walk(page, run)}
                for connectivity, run in runs.items()
                for screen, page in pages.items()
            ]


def main():
    parser = argparse.ArgumentParser(prog="python -m tests.in_view", description=__doc__)
    parser.add_argument("networks", nargs="*", help="all of them by default")
    parser.add_argument("--log", type=Path, help="a file that keeps the results, so that a next call goes on")
    options = parser.parse_args()
    kept = options.log.read_text("utf-8").splitlines() if options.log and options.log.exists() else []
    reports = [report for line in kept for report in json.loads(line)]
    done = {report["network"] for report in reports}
    for found in check([name for name in options.networks or networks() if name not in done]):
        reports += found
        if options.log:
            with options.log.open("a", encoding="utf-8") as log:
                print(json.dumps(found), file=log)
    for report in reports:
        for step, kind, name in report["faults"]:
            print("{network}, {connectivity}, {screen},".format(**report), f"step {step}: {kind}: {name}")
    steps, vertices, groups = (sum(one[key] for one in reports) for key in ("steps", "vertices", "groups"))
    faulty = sum(len({step for step, *_ in report["faults"]}) for report in reports)
    print(f"{len({report['network'] for report in reports})} of {len(networks())} networks")
    print(f"{steps:,} steps, which name a vertex {vertices:,} times and a group {groups:,} times")
    print(f"{faulty:,} steps with a fault")
    for kind, times in Counter(kind for report in reports for _, kind, _ in report["faults"]).most_common():
        print(f"{times:7,} × {kind}")
    return bool(faulty)


if __name__ == "__main__":
    sys.exit(main())
