"""A project as it leaves the server: in a share link, in the browser's storage, and to the editor."""

import base64
import json
import re
import zlib
from dataclasses import asdict, dataclass, field, replace
from typing import Any
from urllib.parse import parse_qsl

from ftgs import InputError, Instance
from ftgs.errors import quoted
from ftgs.formats.limits import MAX_BYTES
from ftgs.formats.native import from_document, to_document
from ftgs.formats.values import parse_json
from ftgs.run import Options

LINK_VERSION = 1
SAVED_VERSION = 1
MOST_VERTICES_DRAWN = 5_000
MOST_EDGES_DRAWN = 25_000

_LARGEST_WHOLE = 2**53 - 1
_OPTION_KINDS: dict[str, tuple[type, ...]] = {
    "steiner": (str,),
    "density": (str,),
    "p_steiner": (str,),
    "threshold": (int, float),
    "prune": (bool,),
    "time_limit": (int, float),
    "seed": (int,),
}


@dataclass(frozen=True)
class Project:
    """An instance with its variant, and how the user wants it solved.

    ``code`` is a plugin written in the live page. It is only carried here: that page alone runs it.
    """

    instance: Instance
    algorithm: str = "auto"
    options: Options = field(default_factory=Options)
    code: str = field(default="", kw_only=True)

    def to_json(self) -> str:
        """The groups' order is listed apart, because JavaScript sorts keys that look like numbers."""
        defaults = asdict(Options())
        document = {
            "instance": to_document(self.instance),
            "groups": list(self.instance.groups),
            "algorithm": self.algorithm,
            "options": {
                name: value for name, value in asdict(self.options).items() if value != defaults[name]
            },
        } | ({"code": self.code} if self.code else {})
        return json.dumps(document, ensure_ascii=False, separators=(",", ":"))

    @classmethod
    def from_document(cls, document: object) -> "Project":
        """Undo `to_json`, trusting nothing."""
        if not isinstance(document, dict):
            raise InputError("It holds no graph.")
        instance = from_document(document.get("instance"))
        order = document.get("groups")
        if not isinstance(order, list) or not all(map(_is_text, order)) or set(order) != set(instance.groups):
            raise InputError("Its list of groups does not match the graph's.")
        if order != list(instance.groups):
            instance = replace(instance, groups={name: instance.groups[name] for name in order})
        if not _is_text(algorithm := document.get("algorithm", "auto")):
            raise InputError(f"Its algorithm is {quoted(algorithm)}, which is no name.")
        if not _is_text(code := document.get("code", "")):
            raise InputError("Its code is not text.")
        return cls(instance, algorithm, _options(document.get("options", {})), code=code)


def drawable(instance: Instance) -> bool:
    """Whether a browser can take it. A larger graph stays on the server."""
    return len(instance.vertices) <= MOST_VERTICES_DRAWN and len(instance.edges) <= MOST_EDGES_DRAWN


def link_fragment(project: Project) -> str:
    """What follows ``#`` in a share link. The browser appends ``&step=N``."""
    packed = base64.urlsafe_b64encode(zlib.compress(project.to_json().encode(), 9))
    return f"ftgs={LINK_VERSION}&work={packed.decode().rstrip('=')}"


def read_link(fragment: str) -> tuple[Project, int]:
    """The project in a share link's fragment, and the step to show."""
    parts = dict(parse_qsl(fragment))
    version = parts.get("ftgs", "")
    check_version(int(version) if re.fullmatch("[0-9]{1,9}", version) else version, LINK_VERSION)
    # A link at the end of a sentence is often copied with the full stop.
    step = re.match("[0-9]{1,9}", parts.get("step", ""))
    return Project.from_document(parse_json(_unpacked(parts.get("work", "")))), int(step[0]) if step else 0


def read_saved(text: str) -> Project:
    """The project in one of the records that the browser keeps."""
    record = parse_json(text)
    if not isinstance(record, dict):
        raise InputError("It holds no graph.")
    check_version(record.get("ftgs_saved"), SAVED_VERSION)
    return Project.from_document(record.get("work"))


def check_version(version: object, known: int) -> None:
    """Refuse what names no version, or a later one than this release knows."""
    if type(version) is not int or version < 1:
        raise InputError("It is damaged: it names no version.")
    if version > known:
        raise InputError(
            f"It comes from a newer release: its version is {quoted(version)}, and this one reads {known}."
        )


def _unpacked(packed: str) -> str:
    inflater = zlib.decompressobj()
    try:
        data = inflater.decompress(base64.urlsafe_b64decode(packed + "=="), MAX_BYTES + 1)
        text = data.decode() if inflater.eof else None
    except (ValueError, zlib.error):
        data, text = b"", None
    if len(data) > MAX_BYTES:
        raise InputError(f"It unpacks to more than the limit of {MAX_BYTES >> 20} MB.")
    if text is None:
        raise InputError("It is damaged or cut short. Ask for the whole link, or for the graph as a file.")
    return text


def _options(given: Any) -> Options:
    if not isinstance(given, dict):
        raise InputError(f"Its options are {quoted(given)}, which is no object.")
    for name, value in given.items():
        if name not in _OPTION_KINDS:
            raise InputError(f"It has the unknown option {quoted(name)}.")
        least = -_LARGEST_WHOLE if name == "seed" else 0
        if type(value) not in _OPTION_KINDS[name] or not (
            _is_text(value) if isinstance(value, str) else least <= value <= _LARGEST_WHOLE
        ):
            raise InputError(f"Its option {name} cannot be {quoted(value)}.")
    return Options(**given)


def _is_text(value: object) -> bool:
    return isinstance(value, str) and not re.search("[\ud800-\udfff]", value)
