"""The player's table of marks, ``marks.json``. ``js/canvas/marks.js`` says what each field means."""

import json
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, fields
from importlib.resources import files
from typing import Any

TABLE: dict[str, Any] = json.loads((files("explorer.player") / "marks.json").read_text(encoding="utf-8"))
FIGURES: dict[str, float] = TABLE["figures"]
LAYOUT: dict[str, Any] = TABLE["layout"]
LIMITS: dict[str, int] = TABLE["limits"]
PLACING: dict[str, Any] = TABLE["placing"]


@dataclass(frozen=True, eq=False)
class Mark:
    """One way to draw on an element. ``look`` is its whole entry in the table."""

    id: str
    look: Mapping[str, Any]
    on: str
    role: str
    channel: str
    topic: str = ""
    colour: str = ""
    fill: str = ""
    size: float = 0
    corners: Sequence[Sequence[float]] = ()
    gauge: bool = False
    captioned: bool = False
    emphasis: float = 1
    recedes: float = 1

    def applies(self, own: Mapping[str, Any]) -> bool:
        """Whether an element with these roles and values wears it."""
        look = self.look
        if ("with" in look and not own.get(look["with"])) or ("without" in look and own.get(look["without"])):
            return False
        return any(map(own.get, [self.role, *look.get("also", ())]))

    def name(self, legend: Mapping[str, str]) -> str:
        """What the key calls it in a run with this legend. Some marks have no name."""
        usual: str = self.look.get("name", "")
        if not usual or self.look.get("keepsName"):
            return usual
        return legend.get(self.id, legend.get(self.role, usual))


def _mark(name: str, look: Mapping[str, Any]) -> Mark:
    known = {field.name: look[field.name] for field in fields(Mark) if field.name in look}
    return Mark(name, look, **{"role": name, **known})


MARKS = {name: _mark(name, look) for name, look in TABLE["marks"].items()}
