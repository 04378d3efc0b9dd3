"""Hand-in files, format 1, and finding them in the folders and zips that course sites download."""

import io
import json
import os
import re
import zipfile
import zlib
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from explorer.homework.exercise import Exercise
from ftgs import InputError
from ftgs.errors import quoted
from ftgs.formats.limits import MAX_BYTES
from ftgs.formats.text import decode

VERSION = 1
_LARGEST_HAND_IN = 2**20
_DEEPEST = 3
_MOST_FILES_IN_A_NESTED_ZIP = 10_000
_ZIP_FAULTS = (OSError, EOFError, ValueError, RuntimeError, OverflowError, zipfile.BadZipFile, zlib.error)
_CODE = re.compile(r'"code"\s*:\s*"([0-9a-f]{12})"')
_FIELDS = {"solve": ("edges",), "break": ("edges", "vertices"), "predict": ("bought", "stays", "rounds")}


@dataclass(frozen=True)
class HandIn:
    """A file that was found. ``fault`` says why it cannot be marked, and the rest is what could be read."""

    path: str
    fault: str = ""
    code: str = ""
    student: str = ""
    saved: str = ""
    answers: Mapping[str, Any] = field(default_factory=dict)


def find_hand_ins(place: Path) -> list[HandIn]:
    """Every file in a folder or a zip, at any depth, or the one file. No bad file stops the others."""
    if not place.exists():
        raise InputError(f"There is no folder or zip {place}.")
    if place.is_file():
        paths, top = [place], place.parent
    else:
        paths, top = sorted(Path(at, name) for at, _, names in os.walk(place) for name in names), place
    found: list[HandIn] = []
    for path in paths:
        name = os.fsencode(path.relative_to(top).as_posix()).decode(errors="replace")
        if not path.is_file() or (path != place and _is_clutter(name)):
            continue
        try:
            with path.open("rb") as file:
                found += _contents(name, file, 0)
        except OSError as error:
            found.append(HandIn(name, f"cannot be read: {error.strerror}"))
    if place.is_file() and len(found) == 1 and found[0].fault and found[0].path == place.name:
        raise InputError(f"{place} {found[0].fault}.")
    return found


def _is_clutter(name: str) -> bool:
    parts = name.lower().split("/")
    return any(re.match(r"\.[^.]|__macosx$|thumbs\.db$|desktop\.ini$", part) for part in parts)


def _contents(name: str, file: io.BufferedIOBase, depth: int) -> Iterator[HandIn]:
    """Archives are read in memory, so the names in them never become paths."""
    data = file.read(_LARGEST_HAND_IN + 1)
    if not data.startswith((b"PK\x03\x04", b"PK\x05\x06")) or re.search(r"\.(\w{3}x|od\w)$", name.lower()):
        yield _read(name, data)
        return
    try:
        archive = zipfile.ZipFile(file)
    except _ZIP_FAULTS:
        yield HandIn(name, "is a damaged zip")
        return
    if depth == _DEEPEST or (depth and len(archive.infolist()) > _MOST_FILES_IN_A_NESTED_ZIP):
        yield HandIn(name, "is a zip with too much inside")
        return
    for member in archive.infolist():
        inner = f"{name}/{member.filename}"
        if member.filename.endswith("/") or _is_clutter(member.filename):
            continue
        try:
            # Python unpacks bzip2 and LZMA a whole block at a time, however large that turns out.
            if member.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
                raise ValueError
            with archive.open(member) as stream:
                content = stream.read(MAX_BYTES if inner.lower().endswith(".zip") else _LARGEST_HAND_IN + 1)
        except _ZIP_FAULTS:
            yield HandIn(inner, "is damaged, locked or compressed in an unusual way")
        else:
            yield from _contents(inner, io.BytesIO(content), depth + 1)


def _read(path: str, data: bytes) -> HandIn:
    try:
        text = decode(data)[0] if len(data) <= _LARGEST_HAND_IN else None
    except InputError:
        text = None
    if text is None:
        return HandIn(path, "is no hand-in file")
    code = found[1] if (found := _CODE.search(text)) else ""
    if code and text.lstrip().lower().startswith("<!doctype"):
        return HandIn(path, "is the page itself, which holds no answers. Its button Hand in saves them", code)
    if text.strip() and "ftgs_hand_in" not in text:
        return HandIn(path, "is no hand-in file")
    try:
        document = json.loads(text, parse_float=lambda text: int(text[:-2]) if text.endswith(".0") else text)
        version, answers = document["ftgs_hand_in"], document["answers"]
    except (ValueError, RecursionError, LookupError, TypeError):
        return HandIn(path, "is damaged or cut short" if text.strip() else "is empty", code)
    if version != VERSION:
        return HandIn(path, f"has format {quoted(version)}, and this release reads format {VERSION}", code)
    if not isinstance(answers, dict) or not code:
        return HandIn(path, "is damaged: its code or its answers are missing", code)
    student, saved = (
        str(document.get(key, "")).encode(errors="replace").decode() for key in ("student", "saved")
    )
    return HandIn(path, "", code, student[:200], saved[:40], answers)


def answer_to(task: str, answers: Mapping[str, Any], exercise: Exercise) -> dict[str, list[Any]] | None:
    """One task's lists, of which those left out are empty. None if they hold what no page would write."""
    given = answers.get(task, {})
    if not isinstance(given, dict):
        return None

    def fits(name: str, value: object) -> bool:
        if name == "rounds":
            return isinstance(value, list) and all(fits("edges", edge) for edge in value)
        if name == "stays":
            return isinstance(value, bool)
        elements = exercise.instance.vertices if name == "vertices" else exercise.instance.edges
        return type(value) is int and 0 <= value < len(elements)

    answer = {name: given.get(name, []) for name in _FIELDS[task]}
    is_sound = all(
        isinstance(some, list) and all(fits(name, one) for one in some) for name, some in answer.items()
    )
    return answer if is_sound else None
