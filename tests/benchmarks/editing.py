"""The editor: from an edit to its drawing and to its fresh run, beside an empty Streamlit rerun."""

import tempfile
from pathlib import Path
from statistics import median

import ftgs
from ftgs.generators import generate
from tests.benchmarks.browsing import baseline_app, chromium
from tests.support.editing import click_tool
from tests.support.server import Server

TRIALS = 15

_UNTIL = """const until = (done) => new Promise((resolve) => {
  const check = () => done() && (observer.disconnect(), resolve());
  const observer = new MutationObserver(check);
  observer.observe(document.body, { subtree: true, attributes: true, childList: true, characterData: true });
});"""
_RERUN = f"""async (step) => {{
  {_UNTIL}
  const start = performance.now();
  document.querySelector("[data-testid=stButton] button").click();
  await until(() => document.querySelector("[data-testid=stText]")?.textContent === `Step ${{step}}`);
  return performance.now() - start;
}}"""
# Each cost is new, so that no run comes from the cache.
_EDIT = f"""async () => {{
  {_UNTIL}
  const box = document.querySelector(".cells .number");
  box.value = Number(box.value) + 1;
  box.dispatchEvent(new Event("input"));
  const start = performance.now();
  box.dispatchEvent(new KeyboardEvent("keydown", {{ key: "Enter" }}));
  const drawn = performance.now() - start;
  await until(() => document.querySelector("[data-player]").dataset.run === "fresh");
  return [drawn, performance.now() - start];
}}"""


def timed(page, script):
    """The script's results, but for the first, which warms the server up."""
    results = []
    for trial in range(1, TRIALS + 2):
        page.wait_for_timeout(1000)
        results.append(page.evaluate(script, trial))
    page.close()
    return results[1:]


def empty_rerun(open_page, collect_garbage):
    with baseline_app("empty_app.py", collect_garbage) as address:
        page = open_page(address)
        page.get_by_text("Step 0").wait_for()
        return median(timed(page, _RERUN))


def main(sizes=(None, 500, 2000)):
    print("| graph | edit to drawing | edit to fresh run | empty rerun | with Streamlit's defaults |")
    print("|---|---|---|---|---|")
    with chromium() as open_page, tempfile.TemporaryDirectory() as folder:
        reruns = [empty_rerun(open_page, collect_garbage) for collect_garbage in (False, True)]
        for size in sizes:
            files = [Path(folder, "planar.json")] if size else []
            for path in files:
                ftgs.save(generate("planar", size, groups=size // 50), path)
            with Server(*files) as server:
                page = open_page(server.url)
                page.wait_for_selector("[data-run=fresh]")
                click_tool(page, "Edit")
                click_tool(page, "Edges")
                drawn, fresh = map(median, zip(*timed(page, _EDIT), strict=True))
            name = f"planar, {size} vertices" if size else "the first sample"
            beside = " | ".join(f"{rerun:.0f} ms ({fresh / rerun:.1f}×)" for rerun in reruns)
            print(f"| {name} | {drawn:.0f} ms | {fresh:.0f} ms | {beside} |", flush=True)


if __name__ == "__main__":
    main()
