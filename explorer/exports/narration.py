"""The words beside a step's picture, in LaTeX: its sentence, its figures and its pseudocode."""

from typing import Any

from explorer.exports.graph import Document
from explorer.exports.latex import escape
from explorer.exports.marks import MARKS
from explorer.exports.scene import Scene
from explorer.exports.styles import hue
from explorer.exports.texts import shortened
from ftgs import words
from ftgs.words import figure

_LONGEST_TEXT = 600
_LONGEST_UNBROKEN_NAME = 18
_LEAST_RATIO_SHOWN = 1.001  # A gap too small for a float must not read as none.


def plain(text: str) -> str:
    """Any text, cut to what a page can hold."""
    return escape(shortened(text, _LONGEST_TEXT))


def narration(scene: Scene, optimum: float | None = None) -> str:
    """The step's sentence, then in small its detail, its figures and its place in the paper."""
    step, opens = scene.step, scene.step["kind"] == "Start"
    figures = [f"Cost {figure(step['cost'])}", step["bound"] and f"lower bound {figure(step['bound'])}"]
    standing = "" if opens or scene.run["result"]["cost"] is None else " · ".join(filter(None, figures))
    small = [step.get("detail"), standing, step["cite"]]
    paragraphs = [
        r"{\bfseries\color{ftgs-accent}Fault-Tolerant Group Steiner (FTGS)}" if opens else "",
        _sentence(scene),
        escape(quality(scene.run, optimum)) if step["kind"] == "Finished" else "",
        *(rf"{{\scriptsize\color{{ftgs-quiet}}{plain(text)}\par}}" for text in small if text),
    ]
    return "\\par\\smallskip\n".join(filter(None, paragraphs))


def quality(run: Document, optimum: float | None = None) -> str:
    """The best that is known of a run's answer. A run with a broken claim proves nothing itself."""
    if optimum and (cost := run["result"]["cost"]):
        ratio = words.at_most(max(cost / optimum, _LEAST_RATIO_SHOWN))
        return (
            "This is optimal."
            if cost == optimum
            else f"The optimum is {figure(optimum)}, so the true ratio is {ratio}."
        )
    if run["result"]["cost"] is None or any(check.get("witness") for check in run["checks"]):
        return ""
    proven = words.quality(run["result"])
    return proven and f"This is {proven}."


def pseudocode(scene: Scene) -> str:
    """The listing that holds the step's line, with that line lit."""
    listings, lit = scene.run["listings"], scene.step["line"]
    owner = next((one for one in listings if any(line["id"] == lit for line in one["lines"])), listings[0])
    return "\n".join(
        rf"{{\leftskip={line['indent'] + 1}em\parindent=-1em"
        + (r"\color{ftgs-accent}\bfseries" if line["id"] == lit else "")
        + rf"\relax\indent {plain(line['text'])}\par}}"
        for line in owner["lines"]
    )


def _sentence(scene: Scene) -> str:
    """The step's text, in which a name takes the look of what it names."""
    text, parts, done = shortened(scene.step["text"], _LONGEST_TEXT), [], 0
    for start, end, kind, element in scene.step.get("mentions", ()):
        if end <= len(text):
            parts += [escape(text[done:start]), rf"\textbf{{{_name(scene, text[start:end], kind, element)}}}"]
            done = end
    return "".join([*parts, escape(text[done:])])


def _name(scene: Scene, text: str, kind: str, element: Any) -> str:
    name, look = escape(text), None
    if kind in ("group", "set"):
        fill = (
            f"hue-{hue(element)}"
            if kind == "group"
            else MARKS[scene.get("set", element, "style") or "past"].fill
        )
        # A box cannot be broken, so each word has its own.
        return r"\hspace{-0.03em}".join(
            rf"\ftgsplate{{ftgs-{fill}}}{{{escape(word)}}}" for word in text.split()
        )
    if len(text) > _LONGEST_UNBROKEN_NAME:
        name = name.replace(escape("–"), escape("–") + r"\allowbreak{}")
    elif kind == "vertex" and (groups := scene.graph.groups_of[element]):
        name = rf"\ftgsunderline{{ftgs-hue-{hue(groups[0])}}}{{{name}}}"
    if kind == "edge":
        look = scene.look_of_edge(element)
    elif kind == "vertex":
        look = next(
            (MARKS[mark] for mark in ("blocking", "lca", "helper") if scene.wears(mark, element)), None
        )
    return rf"\textcolor{{ftgs-{look.colour or look.fill}}}{{{name}}}" if look else name
