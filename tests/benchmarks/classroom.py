"""A hundred visitors on one server: their waits beside a lone visitor's, and the memory of all its processes.

Each visitor is a websocket client on loopback. It edits a graph of its own every 3 to 7 seconds, so no run
comes from the cache, and waits for that run. The times are the server's: nothing is painted.
The graph is the first sample, of 14 vertices, and then two backbones of the gallery.
The lecture begins with everyone opening one link within ten seconds, with an empty browser cache.
"""

import asyncio
import os
import statistics
import time
from contextlib import AsyncExitStack, suppress
from dataclasses import replace
from random import Random

import psutil

from explorer import gallery
from explorer.project import Project, link_fragment
from explorer.samples import samples
from ftgs import Variant
from ftgs.generators import generate
from tests.support.server import Server
from tests.support.visitor import Visitor

VISITORS = 100
EDITS = 6
PAUSE = (3, 7)
LONGEST_SECONDS = 1200
BACKBONES = {"Geant2012": "vertex", "TataNld": "vertex"}
BACKBONE_EDITS = 3


def edited(number, rng, backbone=None):
    """The first sample or a backbone, under the visitor's own name, with another cost on each edge."""
    instance = backbone or next(iter(samples().values())).instance
    edges = [replace(e, cost=rng.randint(1, 20) + (e.cost if backbone else 0)) for e in instance.edges]
    return Project(replace(instance, edges=edges, name=f"visitor <{number}>"))


async def keep_editing(visitor, number, edits, pause, seed, looking=0, backbone=None):
    """``looking`` is the share of edits after which it goes to the Run tab, which asks for the optimum."""
    rng, waits = Random(f"{seed} {number}"), []
    await asyncio.sleep(rng.uniform(0, pause[1]))
    for _ in range(edits):
        waits.append(await visitor.draw(edited(number, rng, backbone)))
        run = visitor.shown["explore"]["run"]
        assert run.count("visitor <") == run.count(f"visitor <{number}>") > 0, "Another's graph was shown."
        if looking and rng.random() < looking:
            await visitor.send(visitor.has_optimum, editing=False)
        await asyncio.sleep(rng.uniform(*pause))
    return waits


async def all_editing(visitors, seed, looking=0, backbone=None):
    edits = BACKBONE_EDITS if backbone else EDITS
    waits = await asyncio.gather(
        *(keep_editing(v, n, edits, PAUSE, seed, looking, backbone) for n, v in enumerate(visitors))
    )
    return [wait for own in waits for wait in own]


async def compare(visitor, delay=0):
    def complete():
        rows = visitor.shown.get("compare_table", {}).get("rows")
        return rows and all(row["cells"] for row in rows)

    await asyncio.sleep(delay)
    return await visitor.open("compare", complete)


async def keep_comparing(visitor):
    rng, waits = Random("compare"), []
    for _ in range(5):
        await visitor.open("", visitor.has_run)
        await visitor.draw(edited(0, rng))
        waits.append(await compare(visitor, 1))
    return waits


async def one_by_one(waits):
    return [await wait for wait in waits]


async def watch_memory(family, peak):
    while True:
        with suppress(psutil.Error):
            processes = family()
            peak["bytes"] = max(peak["bytes"], sum(process.memory_info().rss for process in processes))
            peak["workers"] = max(peak["workers"], len(processes) - 1)
        await asyncio.sleep(0.25)


async def lesson(server, peak):
    """Print a row of the table for each situation."""
    main_process = psutil.Process(server.process.pid)
    watcher = asyncio.create_task(watch_memory(lambda: [main_process, *main_process.children()], peak))

    async def measure(name, waiting):
        before = sum(main_process.cpu_times()[:2])
        waits = await waiting
        cpu = (sum(main_process.cpu_times()[:2]) - before) / len(waits)
        figures = statistics.median(waits), sorted(waits)[int(0.95 * len(waits))], max(waits), cpu
        print(f"| {name} | {len(waits)} | {' | '.join(f'{1000 * f:.0f}' for f in figures)} |", flush=True)

    async with AsyncExitStack() as stack:

        async def arrive():
            visitor = await stack.enter_async_context(Visitor(server))
            await visitor.open("", visitor.has_run)
            return visitor

        first = await arrive()
        await compare(first)
        await first.open("", first.has_run)
        before = first.received
        await measure("edit to run, alone", keep_editing(first, 0, 60, (0.6, 0.8), "alone"))
        peak["sent"] = (first.received - before) / 60
        await measure("Compare to full table, alone", keep_comparing(first))
        room, link = [], link_fragment(edited(0, Random("link")))

        async def follow_link(delay):
            await asyncio.sleep(delay)
            started = time.perf_counter()
            room.append(visitor := await arrive())
            await visitor.send(visitor.has_run, request="link", value=link)
            return time.perf_counter() - started

        await measure("link to run, alone", one_by_one(follow_link(0.5) for _ in range(10)))
        room.clear()
        arrivals = (follow_link(10 * n / VISITORS) for n in range(VISITORS))
        await measure(f"link to run, {VISITORS} within 10 s", asyncio.gather(*arrivals))
        await measure(f"edit to run, {VISITORS} editing", all_editing(room, "room"))
        looking = all_editing(room, "looking", 1 / 3)
        await measure(
            f"edit to run, {VISITORS} editing, and going to Run after a third of the edits", looking
        )
        await first.open("", first.has_run)
        for name, connectivity in BACKBONES.items():
            backbone = replace(gallery.open_network(name), variant=Variant(connectivity))
            graph = f"{name} ({len(backbone.vertices)} vertices, {connectivity}-disjoint)"
            alone = keep_editing(first, 0, 10, (0.6, 0.8), "alone", backbone=backbone)
            await measure(f"edit to run, alone, on {graph}", alone)
            await measure(f"edit to run, {VISITORS} editing {name}", all_editing(room, name, 0, backbone))
        await asyncio.gather(*(visitor.draw(edited(n, Random(n))) for n, visitor in enumerate(room)))
        *rest, researcher = room
        hard = Project(generate("planar", 400, groups=40, group_size=3), "exact")
        await researcher.draw(hard, until=lambda: True)
        await measure(f"edit to run, {len(rest)} editing and one long solve", all_editing(rest, "long"))
        assert not researcher.has_run(), "The long solve ended too early to disturb anybody."
        rush = asyncio.gather(*(compare(visitor, 10 * n / len(rest)) for n, visitor in enumerate(rest)))
        await measure(f"Compare to full table, {len(rest)} within 10 s and one long solve", rush)
        assert not [fault for visitor in room for fault in visitor.faults]
    watcher.cancel()


def main():
    peak, started = {"bytes": 0, "workers": 0}, time.monotonic()
    print("| situation | waits | median ms | 95th percentile ms | longest ms | server CPU ms for each |")
    print("|---|---|---|---|---|---|")
    with Server() as server:
        asyncio.run(asyncio.wait_for(lesson(server, peak), LONGEST_SECONDS))
        workers = psutil.Process(server.process.pid).children()
    left = psutil.wait_procs(workers, timeout=5)[1]
    print(
        f"\nPeak memory of the server and its {peak['workers']} workers: {peak['bytes'] / 1e6:.0f} MB "
        f"(target: under 2,000). Processes left after stopping it: {len(left)}. "
        f"An edit's answer has {peak['sent'] / 1e3:.0f} KB. "
        f"{os.cpu_count()} cores, {time.monotonic() - started:.0f} s."
    )


if __name__ == "__main__":
    main()
