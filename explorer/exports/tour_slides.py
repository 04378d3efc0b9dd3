"""A tour as a Beamer deck with a frame for each moment."""

import re
from collections.abc import Mapping
from dataclasses import replace
from typing import Any

import networkx as nx

from explorer.exports.graph import Document, Graph
from explorer.exports.latex import escape
from explorer.exports.narration import narration, plain
from explorer.exports.placement import Placement
from explorer.exports.scene import Marks, Scene, scenes
from explorer.exports.slides import FRAME_PICTURE, LARGEST_FRAME, deck, frame, size_of
from explorer.exports.texts import shortened
from explorer.exports.tikz import Drawing, key
from explorer.exports.tour_runs import MomentRun, Runs, problem_of
from explorer.tour import Moment, Tour
from ftgs import words

# A longer caption goes beside the picture. There it shrinks to fit, which TeX can do only up to a point.
_LONGEST_TITLE, _LONGEST_CAPTION = 48, 10_000
_KINDS = ("vertex", "edge", "group", "set", "link", "table")


def tour_deck(tour: Tour, runs: Runs) -> str:
    """Every moment has its frame and its caption, even where it can have no picture."""
    frames = []
    for number, moment in enumerate(tour.moments, 1):
        run = runs[moment.project.to_json()]
        caption, place = moment.caption.strip(), f"{number} of {len(tour.moments)}"
        name = shortened(tour.title or moment.project.instance.name, _LONGEST_TITLE)
        if caption and len(caption) <= _LONGEST_TITLE and "\n" not in caption:
            title, corner, lead = caption, " · ".join(filter(None, [shortened(name, 24), place])), ""
        else:
            title, corner, lead = name, place, _paragraphs(caption)
        picture, legend, told = _shown(moment, run)
        problem = problem_of(moment, run)
        texts = [lead, problem and rf"{{\color{{ftgs-danger}}{plain(problem)}}}", told]
        beside = "\\par\\medskip\n".join(filter(None, texts))
        heading, corner = (
            rf"\ftgsnarrow{{108mm}}{{{escape(title)}}}",
            rf"\ftgsnarrow{{42mm}}{{{escape(corner)}}}",
        )
        frames.append(frame(heading, corner, picture, legend, beside, _about(moment, run)))
    return deck(frames)


def _about(moment: Moment, run: MomentRun) -> str:
    """What tells the moments' runs apart, as the player's title does."""
    instance = moment.project.instance
    ran = (
        [instance.variant.name(instance.largest_group), run.document["algorithm"]["name"]]
        if run.document
        else []
    )
    return escape(" · ".join(filter(None, [shortened(instance.name, _LONGEST_TITLE), *ran])))


def _paragraphs(caption: str) -> str:
    """The caption in bold with its own lines. A long word, such as an address, may break anywhere."""

    def word(text: str) -> str:
        return escape(text) if len(text) <= 20 else r"\allowbreak{}".join(map(escape, text))

    lines = shortened(caption, _LONGEST_CAPTION).splitlines()
    spelt = ("".join(map(word, re.split(r"(\s)", line))) for line in lines)
    return caption and "{\\bfseries\\color{ftgs-accent}%s\\par}" % "\\par\\smallskip\n".join(spelt)  # noqa: UP031


def _shown(moment: Moment, played: MomentRun) -> tuple[str, str, str]:
    """A moment's picture, its key, and what the player would say of it."""
    run, view = played.document, moment.view
    if not run:
        return "", "", ""
    if size_of(run) > LARGEST_FRAME:
        return (
            "",
            "",
            f"This graph is too large for a frame, which holds {LARGEST_FRAME:,} vertices and edges.",
        )
    graph, index = Graph(run), min(moment.step, len(run["steps"]) - 1)
    (scene,) = scenes(run, graph, {index})
    scene = replace(scene, pinned=view.get("pinned", {}))
    graph.shows_costs = view.get("costs", graph.shows_costs or view.get("mode") == "solve")
    question = next((one for one in run["questions"] if one["step"] > index), None)
    if view.get("mode") in ("break", "solve"):
        scene, told = _solution(scene, view, played.facts)
    elif question and view.get("predict") == "asking":
        scene, told = _asking(scene, question), plain(question["prompt"])
    else:
        scene = scene if view.get("inner") or view.get("predict") else _as_fold(scene)
        told = narration(scene, played.facts.get("optimum", {}).get("cost"))
    marks = _without(scene.marks, {"stranded", "dead", "route"} if view.get("withheld") else set())
    for target in view.get("stressed", ()):
        for role in ("focus", "lit"):
            _put(marks, target["kind"], [target["index"]], role)
    scene, told = replace(scene, marks=marks), "" if view.get("withheld") else told
    # A window is a part of the arrangement on screen, and a frame has the graph's own.
    window = view.get("window", ()) if view.get("arrangement", "own") == "own" else ()
    return Drawing(Placement(run, graph, *FRAME_PICTURE, window)).picture(scene), key(scene), told


def _without(marks: Marks, names: set[str]) -> Marks:
    return {
        kind: {
            element: {name: value for name, value in own.items() if name not in names}
            for element, own in on.items()
            if own.get("style") not in names or kind != "link"
        }
        for kind, on in marks.items()
    }


def _put(marks: Marks, kind: str, elements: Any, role: str) -> None:
    for element in elements:
        marks[kind].setdefault(element, {})[role] = True


def _as_fold(scene: Scene) -> Scene:
    """On a large graph a step may stand for those before it, with other words and another subject."""
    summary = scene.step.get("summary", {})
    marks = _without(scene.marks, {"focus", "climb"}) if "focus" in summary else scene.marks
    for kind, elements in summary.get("focus", {}).items():
        _put(marks, kind, elements, "focus")
    return replace(scene, step={**scene.step, **summary}, marks=marks)


def _asking(scene: Scene, question: Document) -> Scene:
    """The step before a question, without the marks that would give its answer away."""
    marks = _without(scene.marks, {"focus", "rejected", "climb", "note", *question["hides"]})
    for kind, shown in question["shows"].items():
        for role, elements in shown.items():
            _put(marks, kind, elements, role)
    pinned = {**scene.pinned, "tree": True, **({"sets": True} if question["topic"] == "tight" else {})}
    return replace(scene, step={**scene.step, "mentions": [], "changes": []}, marks=marks, pinned=pinned)


def _solution(scene: Scene, view: Mapping[str, Any], facts: Mapping[str, Any]) -> tuple[Scene, str]:
    """The edges that Break it or Solve it shows, with what the failures do to them."""
    graph, result = scene.graph, scene.run["result"]
    which = view.get("solution", "answer" if view["mode"] == "break" else "yours")
    known = {
        "answer": result["edges"],
        "step": scene.having("edge", "chosen"),
        "optimum": facts.get("optimum", result if result["status"] == "optimal" else {}).get("edges"),
    }
    edges = view.get("edges", []) if known.get(which) is None else known[which]
    marks: Marks = {kind: {} for kind in _KINDS}
    _put(marks, "edge", edges, "chosen")
    for kind, element, role in graph.weak_points(edges) if view.get("fatal") else ():
        if role == "blocking":
            _put(marks, kind, [element], "fatal" if kind == "edge" else role)
    legend = {"chosen": "Solution", "route": "Surviving route", "blocking": "Fatal vertex"}
    step = {**scene.step, "phase": "", "mentions": [], "changes": []}
    shown = Scene({**scene.run, "legend": legend}, graph, step, marks, {"cuts": True})
    failed = [(target["kind"], target["index"]) for target in view.get("failed", ())]
    told = _fail(shown, failed) if failed else ""
    return shown, plain(told) if edges else ""


def _fail(scene: Scene, failed: list[tuple[str, int]]) -> str:
    """Mark the failures, what they cut off and the routes that are left, and say so."""
    graph, marks, edges = scene.graph, scene.marks, scene.having("edge", "chosen")

    def routes(lost: list[tuple[str, int]]) -> dict[int, list[int]]:
        """The edges of a shortest route to the root from each vertex that has one."""
        outwards = nx.DiGraph() if graph.instance.directed else nx.Graph()
        outwards.add_node(graph.root)
        for edge in edges:
            u, v = graph.ends[edge]
            if not {("edge", edge), ("vertex", u), ("vertex", v)}.intersection(lost):
                outwards.add_edge(v, u, edge=edge)
        found: dict[int, list[int]] = {graph.root: []}
        for near, far in nx.bfs_edges(outwards, graph.root):
            found[far] = [*found[near], outwards[near][far]["edge"]]
        return found

    before, after, cut_off = routes([]), routes(failed), []
    for name in graph.group_names:
        members = [graph.instance.index[member] for member in graph.instance.groups[name]]
        if left := [vertex for vertex in after if vertex in members]:
            _put(marks, "edge", after[left[0]], "route")
        elif before.keys() & members:
            _put(marks, "vertex", members, "stranded")
            cut_off.append(name)
    _put(marks, "edge", [edge for edge in edges if not after.keys() >= {*graph.ends[edge]}], "dead")
    names = []
    for kind, index in failed:
        _put(marks, kind, [index], "failed")
        ends = graph.ends[index] if kind == "edge" else [index]
        names.append(f"{kind} " + "–→"[graph.instance.directed].join(graph.names[end] for end in ends))
    groups = "groups {} are" if len(cut_off) > 1 else "group {} is" if cut_off else "no group is"
    return f"Without {words.listing(names)}, {groups.format(cut_off and words.listing(cut_off))} cut off."
