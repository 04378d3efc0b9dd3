"""Build the live page: one HTML file that holds the player, Python, HiGHS and a run made beforehand."""

import base64
import gzip
import hashlib
import json
from dataclasses import replace
from functools import cache
from importlib import metadata
from pathlib import Path
from typing import Any

import networkx

import explorer
import ftgs
from explorer.exports.offline import facts_about
from explorer.lessons.course import course
from explorer.live.engine import MOST_EDGES, MOST_VERTICES, sidebar, too_large
from explorer.live.packages import CODEMIRROR, HIGHS, PYODIDE
from explorer.player.bundle import styles
from explorer.player.facts import is_dead_end
from explorer.player.land import land_facts
from explorer.player.page import html_page
from explorer.project import Project
from explorer.samples import FOLDER
from explorer.session.workspace import Workspace, positioned
from explorer.tasks import Outcome, perform
from explorer.tour import Tour
from ftgs import InputError, Instance, Vertex
from ftgs.formats import WRITERS

_EXPLORER, _FTGS, _NETWORKX = (Path(str(package.__file__)).parent for package in (explorer, ftgs, networkx))
# The worker inherits this, so neither the page nor any code that it runs can reach the network.
_POLICY = (
    "default-src 'none'; script-src 'unsafe-inline' 'unsafe-eval' data:; worker-src data:; "
    "style-src 'unsafe-inline'; img-src data: blob:; form-action 'none'; base-uri 'none'"
)
_SECONDS_TO_RUN = 60  # after which the opening run is left to the page, where it can be cancelled
_STARTERS = ("cheapest_edge", "own_primal_dual", "around_blockers", "dearest_first")
_UNUSED_FOLDERS = {"tests", "app", "charts", "cli", "jobs", "js", "css", "lessons", "homework"}


def live_tour(tour: Tour) -> str:
    """A page that plays a tour, in which each moment's graph can be edited."""
    for number, moment in enumerate(tour.moments, 1):
        if reason := too_large(moment.project.instance):
            raise InputError(f"Moment {number}: {reason}")
    return live_page(tour.moments[0].project, tour=tour)


def live_page(
    project: Project,
    outcome: Outcome | None = None,
    facts: dict[str, Any] | None = None,
    tour: Tour | None = None,
) -> str:
    """A page that opens on the project. ``outcome`` is its traced run, if that has been made.

    ``facts`` may give its optimum. Without them, a short search is made here.
    """
    if reason := too_large(project.instance):
        raise InputError(reason)
    packed, licences = _packed()
    workspace = Workspace(positioned(project.instance))
    workspace.project = project = replace(project, instance=workspace.instance)
    task = None if project.instance.missing else workspace.task()
    if task and not (outcome and outcome.document):
        outcome = perform(replace(task, options=replace(task.options, time_limit=_SECONDS_TO_RUN)))
        outcome = outcome if outcome.result.seconds < _SECONDS_TO_RUN else None
    if not outcome or is_dead_end(project.instance, outcome.result):
        facts = {}  # the page looks for the remedies together with the optimum
    elif facts is None:
        facts = facts_about(project.instance, outcome.result)
    opening = {
        "project": project.to_json(),
        "id": hashlib.sha256((tour or project).to_json().encode()).hexdigest()[:16],
        "step": 0,
        "tour": tour and tour.to_json(),
        "run": outcome and outcome.document,
        "digest": task and task.digest().hex(),
        "facts": land_facts(_all_places(tour) if tour else project.instance) | facts,
        "sidebar": sidebar(workspace),
    }
    data = {
        "opening": opening,
        "formats": [(key, w.title, w.extension) for key, w in WRITERS.items() if key != "xlsx"],
        "about": f"FTGS Explorer {explorer.__version__}. This page takes graphs of up to {MOST_VERTICES:,} "
        f"vertices and {MOST_EDGES:,} edges.",
        "licences": licences,
        "starters": [_starter(name) for name in _STARTERS],
    }
    head = f'<meta http-equiv="Content-Security-Policy" content="{_POLICY}">\n<style>{styles("live")}</style>'
    # The large parts come after the script, so that the first picture does not wait for them.
    return html_page(
        "live", (tour and tour.title) or project.instance.name or "FTGS Explorer", data, head, packed
    )


def _all_places(tour: Tour) -> Instance:
    """A page has one map, so that has to take in the places of every moment."""
    instances = (moment.project.instance for moment in tour.moments)
    places = (vertex for instance in instances if instance.geographic for vertex in instance.vertices)
    return Instance(tuple(Vertex(str(n), x=v.x, y=v.y) for n, v in enumerate(places)), (), geographic=True)


@cache
def _packed() -> tuple[str, list[tuple[str, str]]]:
    """The elements that hold the large files, gzipped and in Base64, and the licences of what is in them."""
    pyodide, highs, editor = PYODIDE.read(), HIGHS.read(), CODEMIRROR.read()
    lock = {"info": json.loads(pyodide["pyodide-lock.json"])["info"], "packages": {}}
    parts = pyodide | {
        "pyodide-lock.json": json.dumps(lock).encode(),
        "highs.mjs": highs["build/highs.mjs"],
        "highs.wasm": highs["build/highs.wasm"],
        "lessons.json": json.dumps(course(), separators=(",", ":")).encode(),
        "sources.json": json.dumps(_sources(), ensure_ascii=False).encode(),
    }
    files = {name: gzip.compress(content, 6, mtime=0) for name, content in parts.items()} | {
        "worker.js": (_EXPLORER / "player/js/live/worker.js").read_bytes(),
        "editor.js": editor["lib/codemirror.js"] + editor["mode/python/python.js"],
        "editor.css": editor["lib/codemirror.css"],
    }
    elements = "".join(
        f'<script type="text/plain" data-part="{name}">{base64.b64encode(content).decode()}</script>\n'
        for name, content in files.items()
    )
    return elements, [
        ("FTGS Explorer", _licence("ftgs-explorer")),
        (
            f"Pyodide {PYODIDE.version}, with Python",
            (_EXPLORER / "live/pyodide-notice.txt").read_text("utf-8"),
        ),
        (f"highs {HIGHS.version}, with HiGHS", highs["LICENSE"].decode()),
        (f"NetworkX {networkx.__version__}", _licence("networkx")),
        (f"CodeMirror {CODEMIRROR.version}", editor["LICENSE"].decode()),
        ("The outlines of land", (_EXPLORER / "player/land/LICENSE").read_text("utf-8")),
    ]


def _sources() -> dict[str, str]:
    """The text of each file that Python needs in the worker, by its path there."""
    sources = {
        f"explorer/sample_graphs/{path.name}": path.read_text("utf-8") for path in FOLDER.glob("*.json")
    }
    for package in (_FTGS, _EXPLORER, _NETWORKX):
        for path in package.rglob("*"):
            inside = path.relative_to(package.parent)
            if path.suffix in (".py", ".json", ".tex") and not _UNUSED_FOLDERS.intersection(inside.parts):
                sources[inside.as_posix()] = path.read_text("utf-8")
    return dict(sorted(sources.items()))


def _starter(name: str) -> tuple[str, str]:
    """A starter's title, which is its first line, and its code."""
    code = (_EXPLORER / "starters" / f"{name}.py").read_text("utf-8")
    return code.partition("\n")[0].strip('"'), code


def _licence(distribution: str) -> str:
    files = metadata.files(distribution) or []
    found = (
        file for file in files if file.name.startswith("LICENSE") and file.parts[0].endswith(".dist-info")
    )
    return "\n".join(file.read_text() for file in found)
