"""The live page as the tests and the benchmark use it."""

import json
import os
from dataclasses import replace
from itertools import product

import pytest
from playwright.sync_api import expect

from explorer.live.packages import PACKAGES
from explorer.project import Project, link_fragment
from explorer.session.workspace import Workspace
from explorer.tasks import perform
from ftgs import InputError, solve
from ftgs.algorithms.registry import ALGORITHMS
from ftgs.model.variant import CHOICES, Variant

NOTE_WORKERS = """window.Worker = class extends Worker {
    constructor(...given) { super(...given); window.worker = this; }
    postMessage(message) {
        if (sessionStorage.slow) setTimeout(() => this.postMessage(message), 50);
        else super.postMessage(message);
    }
}"""
"""Puts the page's worker in ``window.worker``. It hears nothing while ``sessionStorage.slow`` is set."""
_CALL = """([method, values]) => new Promise(resolve => {
    const [own, start] = [worker.onmessage, performance.now()];
    worker.onmessage = ({data}) => {
        if (!data.answer && !data.died) return;
        worker.onmessage = own;
        resolve([data.answer ?? JSON.stringify({error: data.died}), performance.now() - start]);
    };
    worker.postMessage({method, values});
})"""


def require_packages():
    try:
        for package in PACKAGES:
            package.read()
    except InputError as error:
        (pytest.fail if os.environ.get("CI") else pytest.skip)(str(error))


def python_is(page, state="ready"):
    expect(page.locator("[data-python]")).to_have_attribute("data-python", state, timeout=90_000)


def menu(page, title):
    page.locator("aside").get_by_role("button", name=title, exact=True).click()
    return page.get_by_role("dialog")


def follow_link(page, project, step=0):
    page.evaluate("hash => { location.hash = hash; }", f"{link_fragment(project)}&step={step}")
    page.wait_for_function("!location.hash")


def shown(page):
    """The run on screen and the facts about it, once Python has nothing left to do."""
    page.wait_for_function(
        """() => ftgsStore.connection.isCurrent(ftgsServerData.explore.tag)
            && document.querySelector("[data-python=ready]")"""
    )
    data = page.evaluate("ftgsServerData.explore")
    return json.loads(data["run"] or "null"), data["facts"]


def engine(page, method, *values, timed=False):
    """Call the engine behind the page's back, for its answer or its time. This needs `NOTE_WORKERS`."""
    text, milliseconds = page.evaluate(_CALL, [method, json.dumps(values)])
    answer = json.loads(text)
    assert "error" not in answer, answer
    return milliseconds if timed else answer["value"]


def on_offer(instance):
    """The instance under every variant, with every algorithm that the page runs on it."""
    for values in product(*CHOICES.values()):
        posed = replace(instance, variant=Variant(**dict(zip(CHOICES, values, strict=True))))
        for row in ALGORITHMS.values():
            if not row.needs_numpy and not row.misfit(posed, posed.variant):
                yield Project(posed, row.name)


def hand_over(page, project):
    session = engine(page, "exchange", None)["reply"]["tag"]
    message = {"id": os.urandom(8).hex(), "session": session[0], "seen": session[2], "graph": ""}
    engine(page, "exchange", json.dumps(message | {"request": "link", "value": link_fragment(project)}))


def differences(page, project, *, with_optimum):
    """What the page's run gives otherwise than the library: by name, the page's value and the library's."""
    hand_over(page, project)
    theirs = json.loads(engine(page, "run")["run"])["result"]
    ours = json.loads(
        perform(Workspace(project.instance, project.algorithm, project.options).task()).document
    )
    pairs = {name: (theirs[name], ours["result"][name]) for name in ("algorithm", "cost", "guarantee")}
    if with_optimum:
        found = engine(page, "search").get("optimum", {}).get("cost")
        pairs["optimum"] = found, solve(project.instance, "exact").cost
    return {name: pair for name, pair in pairs.items() if pair[0] != pair[1]}
