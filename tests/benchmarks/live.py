"""The live page beside the offline player, bare Pyodide and native runs, and its results checked."""

import json
import re
import sys
import tempfile
import time
from dataclasses import replace
from pathlib import Path
from statistics import median

import psutil

from explorer.exports.offline import page_of
from explorer.live.page import live_page
from explorer.project import Project
from explorer.samples import samples
from explorer.session.workspace import Workspace
from explorer.tasks import perform
from ftgs import solve
from ftgs.generators import generate
from tests.benchmarks.browsing import chromium
from tests.support.live import NOTE_WORKERS, differences, engine, hand_over, on_offer, python_is

TRIALS = 5
# Notes the frame in which each selector first matches.
_WATCH = """<script>
window.seen = {};
(function look() {
  for (const [name, selector] of [["picture", "[data-vertex]"], ["ready", "[data-python=ready]"]])
    if (document.querySelector(selector)) seen[name] ??= performance.now();
  requestAnimationFrame(look);
})();
</script>"""
# Pyodide alone, from the same files in the same way. It starts no HiGHS, and imports nothing.
_BARE = """<script>
const text = name => document.querySelector(`[data-part="${name}"]`).textContent;
const all = /const \\[python, highs, sources\\][^]*?\\n}\\n/;
const code = atob(text("worker.js")).replace(all, `await loadPyodide({
  indexURL: "about:/", createPyodideModule: runtime.default,
  lockFileContents: await part("pyodide-lock.json").text() }); }\\n`);
const worker = new Worker(`data:text/javascript;base64,${btoa(code)}`, { type: "module" });
worker.onmessage = ({ data }) => data.answer && (seen.ready = performance.now());
const names = [...document.querySelectorAll("[data-part]")].map(one => one.dataset.part);
worker.postMessage({ parts: Object.fromEntries(names.map(name => [name, text(name)])) });
</script>"""


def first(open_page, path, name):
    times = []
    for _ in range(TRIALS):
        page = open_page(path.as_uri())
        times.append(page.wait_for_function(f"seen.{name}").json_value())
        page.close()
    return median(times)


def memory():
    return sum(child.memory_full_info().pss for child in psutil.Process().children(recursive=True)) / 1e6


def edits(page, project):
    """Median milliseconds to solve and narrate after a change of one cost: in the page, and natively."""
    theirs, ours = [], []
    for cost in range(1, 16):
        edges = project.instance.edges
        changed = replace(
            project, instance=replace(project.instance, edges=(replace(edges[0], cost=cost), *edges[1:]))
        )
        hand_over(page, changed)
        theirs.append(engine(page, "run", timed=True))
        start = time.perf_counter()
        perform(Workspace(changed.instance, changed.algorithm).task())
        ours.append(1000 * (time.perf_counter() - start))
    return median(theirs), median(ours)


def main():
    sample = samples()["nested-sets"]
    live = live_page(sample)
    parts = "".join(re.findall(r'<script type="text/plain".*\n', live))
    pages = {
        "live": live.replace("<body>", f"<body>{_WATCH}<script>{NOTE_WORKERS}</script>"),
        "offline": page_of(solve(sample.instance, trace=True).trace).replace("<body>", f"<body>{_WATCH}"),
        "read": f"<!doctype html>{_WATCH}{parts}<script>seen.ready = performance.now()</script>",
        "bare": f"<!doctype html><meta charset=utf-8>{_WATCH}{parts}{_BARE}",
    }
    with tempfile.TemporaryDirectory() as folder, chromium() as open_page:
        paths = {name: Path(folder, f"{name}.html") for name in pages}
        for name, text in pages.items():
            paths[name].write_text(text, encoding="utf-8")
        print(f"The file has {len(live.encode()) / 1e6:.1f} MB.")
        if "--results" not in sys.argv:
            picture, offline = (first(open_page, paths[name], "picture") for name in ("live", "offline"))
            read, ready, bare = (first(open_page, paths[name], "ready") for name in ("read", "live", "bare"))
            print(f"First picture: {picture:.0f} ms. Offline: {offline:.0f}, reading the file: {read:.0f}.")
            print(f"Python ready: {ready:.0f} ms, {ready / bare:.2f} × bare Pyodide's {bare:.0f}.")
        empty = open_page("about:blank") and memory()
        page = open_page(paths["live"].as_uri())
        python_is(page)
        print(f"Memory: {memory() - empty:.0f} MB more than the browser with a blank page.")
        if "--results" not in sys.argv:
            for name, instance in (
                ("the first sample", sample.instance),
                ("200 vertices", generate("planar", 200)),
            ):
                theirs, ours = edits(page, Project(instance))
                print(f"An edit's run, {name}: {theirs:.0f} ms, {theirs / ours:.1f} × the native {ours:.0f}.")
        if "--times" not in sys.argv:
            results(page)


def results(page):
    runs = optima = 0
    for key, sample in samples().items():
        for project in on_offer(sample.instance):
            with_optimum = project.algorithm == "path-greedy"  # which fits every variant, once
            runs, optima = runs + 1, optima + with_optimum
            if found := differences(page, project, with_optimum=with_optimum):
                print(key, project.instance.variant, project.algorithm, json.dumps(found), flush=True)
    print(
        f"{runs} runs and {optima} optima were compared with the library's. Any that differ are listed above."
    )


if __name__ == "__main__":
    main()
