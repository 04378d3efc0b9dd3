"""The lessons as data for the app and the live page: each part is a `Part` of ``js/lessons/course.js``."""

import re
from functools import cache
from typing import Any
from xml.etree import ElementTree

from markdown_it import MarkdownIt

from explorer.lessons import LESSONS
from explorer.lessons.glossary import terms_in
from explorer.lessons.model import Scene

_MARKDOWN = MarkdownIt("commonmark", {"html": False}).enable("table")

Rich = list[Any]
"""Formatted text: a list of strings, and of elements as ``[tag, *children]``."""


@cache
def course() -> dict[str, Any]:
    """The titles of all lessons, and all their parts in order."""
    titles = [(key, lesson.title) for key, lesson in LESSONS.items()]
    return {"titles": titles, "parts": [part for key in LESSONS for part in parts_of(key)]}


def parts_of(lesson: str) -> list[dict[str, Any]]:
    """Run a lesson's examples."""
    return [
        {
            "lesson": lesson,
            "key": part.key,
            "title": part.title,
            "cite": " · ".join(filter(None, [LESSONS[lesson].title, part.cite])),
            "text": rich(part.markdown),
            "scene": _shown(part.scene),
            "choices": [
                {"label": c.label, "reply": rich(c.verdict), "right": c.right, "scene": _shown(c.scene)}
                for c in part.choices
            ],
            "solution": rich(part.solution),
            "terms": rich("\n\n".join(term.markdown for term in terms_in(part.text))),
            "demo": part.demo,
        }
        for part in LESSONS[lesson].parts()
    ]


def _shown(scene: Scene | None) -> dict[str, Any] | None:
    return {"run": scene.document, "fields": scene.fields, "link": scene.link} if scene else None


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
