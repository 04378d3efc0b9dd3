"""All lessons as data for a page without Streamlit: the `Course` of ``player/js/lessons/course.js``."""

import re
from functools import cache
from typing import Any
from xml.etree import ElementTree

from markdown_it import MarkdownIt

from explorer.lessons import LESSONS
from explorer.lessons.glossary import terms_in
from explorer.lessons.model import Part, Scene
from explorer.project import link_fragment

_MARKDOWN = MarkdownIt("commonmark", {"html": False}).enable("table")

Rich = list[Any]
"""Formatted text: a list of strings, and of elements as ``[tag, *children]``."""


@cache
def course() -> dict[str, Any]:
    """Run every lesson's examples. A run that several parts show is listed once."""
    runs: dict[str, int] = {}

    def shown(scene: Scene | None) -> dict[str, Any] | None:
        if not scene:
            return None
        return {
            "run": runs.setdefault(scene.document, len(runs)),
            "fields": scene.fields,
            "link": f"{link_fragment(scene.task)}&step={0 if scene.scripted else scene.step}",
        }

    def screen(lesson: str, part: Part) -> dict[str, Any]:
        return {
            "lesson": lesson,
            "key": part.key,
            "title": part.title,
            "cite": part.cite,
            "text": rich(part.markdown),
            "scene": shown(part.scene),
            "choices": [
                {
                    "label": one.label,
                    "reply": rich(one.verdict),
                    "right": one.right,
                    "scene": shown(one.scene),
                }
                for one in part.choices
            ],
            "solution": rich(part.solution),
            "terms": rich("\n\n".join(term.markdown for term in terms_in(part.text))),
        }

    parts = [screen(key, part) for key, lesson in LESSONS.items() for part in lesson.parts()]
    return {
        "lessons": [(key, lesson.title) for key, lesson in LESSONS.items()],
        "parts": parts,
        "runs": [*runs],
    }


def rich(markdown: str) -> Rich:
    r"""A lesson's Markdown, with Streamlit's ``:blue[...]`` and the powers in a ``$formula$``.

    >>> rich(r":blue[**Step**] to $2^{\log n}$")
    [['p', ['mark', ['strong', 'Step']], ' to 2', ['sup', 'log n']]]
    """

    def formula(found: re.Match[str]) -> str:
        return found[1].replace("\\", "").replace("^{", "<sup>").replace("}", "</sup>")

    text = re.sub(r":blue\[(.*?)\]", r"<mark>\1</mark>", _MARKDOWN.render(markdown), flags=re.DOTALL)
    return _children(ElementTree.fromstring("<all>" + re.sub(r"\$(.*?)\$", formula, text) + "</all>"))


def _children(element: ElementTree.Element) -> Rich:
    found: Rich = [element.text]
    for child in element:
        found += [[child.tag, *_children(child)], child.tail]
    holds_blocks = element.tag in ("all", "table", "thead", "tbody", "tr", "ol", "ul", "blockquote")
    return [one for one in found if one and not (holds_blocks and one == "\n")]
