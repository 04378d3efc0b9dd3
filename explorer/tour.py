"""A tour: a lecturer's moments, each a project at a step with a caption. ``js/tours/`` makes and plays it."""

import json
import re
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field, replace
from typing import Any

from explorer.project import Project, check_version, drawable, read_link
from ftgs import InputError, Instance
from ftgs.errors import quoted
from ftgs.formats.limits import check_bytes
from ftgs.formats.text import decode
from ftgs.formats.values import parse_json
from ftgs.layout import placed

TOUR_VERSION = 1

_SIGNATURE = re.compile(rb'(?<!\\)"ftgs_tour"\s*:')


@dataclass(frozen=True)
class Moment:
    """``step`` counts all steps from 0, and ``view`` is the `View` of ``js/tours/view.js``.

    ``rest`` has the file's other fields, which are only passed on.
    """

    project: Project
    step: int = 0
    caption: str = ""
    view: Mapping[str, Any] = field(default_factory=dict)
    rest: Mapping[str, Any] = field(default_factory=dict)


@dataclass(frozen=True)
class Tour:
    """It has at least one moment, and every vertex in it has a position."""

    title: str
    moments: tuple[Moment, ...]
    rest: Mapping[str, Any] = field(default_factory=dict)

    def to_json(self) -> str:
        """The text of a tour file."""
        moments = [
            {"caption": one.caption, "step": one.step, "view": one.view, **one.rest}
            | {"work": json.loads(one.project.to_json())}
            for one in self.moments
        ]
        document = {"ftgs_tour": TOUR_VERSION, "title": self.title, **self.rest, "moments": moments}
        return json.dumps(document, separators=(",", ":"))


def is_tour(data: bytes) -> bool:
    """Whether a file means to be a tour and not a graph. It may still be damaged."""
    narrow = data.replace(b"\0", b"")  # UTF-16 spells ASCII with zeros between.
    start = narrow.lstrip(b"\xef\xbb\xbf\xff\xfe \t\r\n")
    if not start.startswith((b"{", b"```")) or not _SIGNATURE.search(narrow):
        return False
    try:
        return "ftgs_tour" in parse_json(decode(data)[0])
    except InputError:
        return True


def read_tour(content: str | bytes) -> Tour:
    """The tour in a file, trusting nothing. A step beyond its run's end is no error here."""
    check_bytes(len(content))
    document = parse_json(content.removeprefix("\ufeff") if isinstance(content, str) else decode(content)[0])
    if not isinstance(document, dict) or "ftgs_tour" not in document:
        raise InputError('It is no tour: it has no field "ftgs_tour".')
    check_version(document.pop("ftgs_tour"), TOUR_VERSION)
    title, listed = _text(document.pop("title", None), "title"), document.pop("moments", None)
    if not isinstance(listed, list) or not listed:
        raise InputError('It has no moments: "moments" must be a list of at least one.')
    moments = []
    for number, given in enumerate(listed, 1):
        try:
            moments.append(_moment(given))
        except InputError as error:
            raise InputError(f"Moment {number}: {error}") from None
    return Tour(title, tuple(moments), _passed_on(document))


def _moment(given: object) -> Moment:
    if not isinstance(given, dict) or "work" not in given:
        raise InputError('It has no field "work", which holds its graph.')
    work = given.pop("work")
    project = read_link(f"ftgs=1&work={work}")[0] if isinstance(work, str) else Project.from_document(work)
    if not drawable(project.instance):
        raise InputError("Its graph is too large to draw.")
    if type(step := given.pop("step", 0)) is not int or step < 0:
        raise InputError(f"Its step is {quoted(step)}, and must be a whole number from 0 up.")
    caption, view = _text(given.pop("caption", None), "caption"), given.pop("view", {})
    _check_view(view, project.instance)
    project = replace(project, instance=placed(project.instance))
    return Moment(project, step, caption, _passed_on(view), _passed_on(given))


def _text(value: object, name: str) -> str:
    if not isinstance(value, str | None):
        raise InputError(f"Its {name} is {quoted(value)}, which is no text.")
    # Half of an emoji, as a cut may leave, could not be written to a file.
    return re.sub("[\ud800-\udfff]", "\ufffd", value or "")


def _passed_on(fields: dict[str, Any]) -> dict[str, Any]:
    try:
        json.dumps(fields, allow_nan=False)
    except ValueError:
        raise InputError("It holds NaN or an infinite number, which a browser cannot read.") from None
    return fields


def _check_view(view: object, instance: Instance) -> None:
    sizes = {"vertex": len(instance.vertices), "edge": len(instance.edges)}

    def exists(kind: object, index: object) -> bool:
        return type(index) is int and isinstance(kind, str) and 0 <= index < sizes.get(kind, 0)

    def is_element(target: object) -> bool:
        return isinstance(target, dict) and exists(target.get("kind"), target.get("index"))

    def can_fail(target: Any) -> bool:
        return is_element(target) and (
            target["kind"] == "edge" or instance.vertices[target["index"]].id != instance.root
        )

    def is_window(sides: list[Any]) -> bool:
        in_range = all(type(side) in (int, float) and abs(side) < 1e6 for side in sides)
        return not sides or (len(sides) == 4 and in_range and min(sides[2:]) > 0)

    rules: dict[str, tuple[type, Callable[[Any], bool]]] = {
        **dict.fromkeys(("inner", "costs", "fatal", "withheld"), (bool, lambda _: True)),
        **dict.fromkeys(("mode", "arrangement", "solution", "predict"), (str, lambda _: True)),
        "pinned": (dict, lambda pins: all(type(on) is bool for on in pins.values())),
        "failed": (list, lambda targets: all(map(can_fail, targets))),
        "stressed": (list, lambda targets: all(map(is_element, targets))),
        "edges": (list, lambda edges: all(exists("edge", edge) for edge in edges)),
        "window": (list, is_window),
    }
    if not isinstance(view, dict):
        raise InputError(f"Its view is {quoted(view)}, which is no object.")
    for name, (kind, holds) in rules.items():
        if name in view and not (type(view[name]) is kind and holds(view[name])):
            raise InputError(f'In its view of this graph, "{name}" cannot be {quoted(view[name])}.')
