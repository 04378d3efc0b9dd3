"""What a lesson is made of. All texts are Markdown, and hold no text of a user's."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

from explorer.tasks import Task
from ftgs import Instance

_FORMULA = re.compile(r"\s[∩∪∖×=≤≥+]\s|[OΩ]\([^()]*\)")


def unbroken(text: str) -> str:
    """The text with no-break spaces in its formulas."""
    return _FORMULA.sub(lambda found: re.sub(r"\s", "\u00a0", found[0]), text)


@dataclass(frozen=True)
class Scene:
    """What the player shows: a document at a step, in a mode. ``task`` is what Explore opens.

    A ``board`` was narrated for a lesson, so its steps are not the task's.
    ``extras`` are further fields of the `Staging` in ``player/js/lesson.js``.
    """

    task: Task
    document: str
    step: int = 0
    mode: str = "run"
    board: bool = False
    extras: Mapping[str, Any] = field(default_factory=dict)


def omitted(instance: Instance, *, plain: bool = False) -> list[str]:
    """The derived marks that would only distract: under edge connectivity, cut vertices do no harm."""
    if plain:
        return ["edge:bridge", "vertex:cut", "vertex:blocking"]
    return ["vertex:cut", "vertex:blocking"] if instance.variant.connectivity == "edge" else []


@dataclass(frozen=True)
class Choice:
    """An answer to a question, or without ``right`` one of several things to look at."""

    label: str
    reply: str
    scene: Scene | None = None
    right: bool | None = None


@dataclass(frozen=True)
class Part:
    """One screen of a lesson. ``key`` is its name in links. Without a ``scene`` it opens on its first choice.

    ``solution`` is shown on request, for a task that is done in the player.
    ``demo`` names the reduction whose source the reader can go on to edit.
    """

    key: str
    title: str
    text: str
    scene: Scene | None
    cite: str = ""
    choices: Sequence[Choice] = ()
    solution: str = ""
    demo: str = ""

    @property
    def asks(self) -> bool:
        """Whether its choices are right or wrong."""
        return any(choice.right for choice in self.choices)

    @property
    def markdown(self) -> str:
        """The text without its indentation in the source, and with formulas that stay on one line."""
        return unbroken("\n".join(line.lstrip() for line in self.text.strip().splitlines()))
