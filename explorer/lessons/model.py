"""What a lesson is made of. All texts are Markdown, and hold no text of a user's."""

import json
import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Any

from explorer.project import link_fragment
from explorer.tasks import Task

_FORMULA = re.compile(r"\s[∩∪∖×=≤≥+]\s|[OΩ]\([^()]*\)")


def unbroken(text: str) -> str:
    """The text with no-break spaces in its formulas."""
    return _FORMULA.sub(lambda found: re.sub(r"\s", "\u00a0", found[0]), text)


@dataclass(frozen=True)
class Scene:
    """What the player shows: a document at a step, in a mode. ``task`` is what Explore opens.

    A ``scripted`` document was narrated for a lesson, so its steps are not the task's.
    ``extras`` are further fields of the `Scene` in ``player/js/lessons/lesson_player.js``.
    """

    task: Task
    document: str
    step: int = 0
    mode: str = "run"
    scripted: bool = False
    extras: Mapping[str, Any] = field(default_factory=dict)

    @property
    def fields(self) -> dict[str, Any]:
        """What the player is told besides the document."""
        return {"step": self.step, "mode": self.mode, "scripted": self.scripted, **self.extras}

    @property
    def link(self) -> str:
        """The fragment of a share link that opens the task."""
        return f"{link_fragment(self.task)}&step={0 if self.scripted else self.step}"

    def with_extras(self, **extras: Any) -> "Scene":
        """The scene with further ``extras``."""
        return replace(self, extras={**self.extras, **extras})

    def stressing(
        self, vertices: Sequence[int] = (), edges: Sequence[int] = (), sets: Mapping[int, str] | None = None
    ) -> "Scene":
        """The scene with more in the subject of its opening step. ``sets`` has a label for each number."""
        return self.with_extras(stress={"vertices": vertices, "edges": edges, "sets": dict(sets or {})})

    def set_marks(self, name: str) -> dict[int, Any]:
        """The sets that have a mark at the opening step, by number, with its value."""
        steps = json.loads(self.document)["steps"][: self.step + 1]
        changes = (change for step in steps for change in step["changes"])
        last = {number: value for kind, number, mark, value in changes if (kind, mark) == ("set", name)}
        return {number: value for number, value in last.items() if value is not None}


@dataclass(frozen=True)
class Choice:
    """An answer to a question, or without ``right`` one of several things to look at."""

    label: str
    reply: str
    scene: Scene | None = None
    right: bool | None = None

    @property
    def verdict(self) -> str:
        """The reply, after a word on whether it is right."""
        if self.right is None:
            return self.reply
        return f"**{'Right' if self.right else 'Not this one'}.** {self.reply}"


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
    def markdown(self) -> str:
        """The text without its indentation in the source, and with formulas that stay on one line."""
        return unbroken("\n".join(line.lstrip() for line in self.text.strip().splitlines()))
