"""Hand-in files, format 1, and finding them in the folders and zips that course sites download."""

import io
import json
import re
import zipfile
import zlib
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, field
from functools import partial
from pathlib import Path
from typing import IO, Any

from explorer.homework.exercise import Exercise
from ftgs import InputError
from ftgs.errors import quoted
from ftgs.formats.limits import MAX_BYTES
from ftgs.formats.text import decode

VERSION = 1
_LARGEST_HAND_IN, _DEEPEST, _MOST_MEMBERS = 2**20, 3, 50_000
_READ_FAULTS = (OSError, EOFError, ValueError, RuntimeError, OverflowError, zipfile.BadZipFile, zlib.error)
_CLUTTER = re.compile(r"(?i)(^|/)(\.[^.]|__macosx/|thumbs\.db$|desktop\.ini$)")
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
    top, paths = (place, sorted(place.rglob("*"))) if place.is_dir() else (place.parent, [place])
    found: list[HandIn] = []
    for path in filter(Path.is_file, paths):
        found += _contents(_text(path.relative_to(top).as_posix()), partial(io.FileIO, path), 0)
    if place.is_file() and found and found[0].fault and found[0].path == place.name:
        raise InputError(f"{place} {found[0].fault}.")
    return [file for file in found if not _CLUTTER.search(file.path)]


def _contents(name: str, opened: Callable[[], IO[bytes]], depth: int) -> Iterator[HandIn]:
    """Unlike a graph's zip, which opens whole or not at all, this one is read member by member."""
    is_zip = name.lower().endswith(".zip") and depth < _DEEPEST
    try:
        with opened() as file:
            if not is_zip:
                yield _read(name, file.read(_LARGEST_HAND_IN))
                return
            archive = zipfile.ZipFile(io.BytesIO(file.read(MAX_BYTES)) if depth else file)
            for member in archive.infolist()[:_MOST_MEMBERS]:
                # Python unpacks bzip2 and LZMA a whole block at a time, however large that turns out.
                if member.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
                    yield HandIn(f"{name}/{member.filename}", "is compressed in an unusual way")
                elif not member.filename.endswith("/"):
                    yield from _contents(
                        f"{name}/{member.filename}", partial(archive.open, member), depth + 1
                    )
    except _READ_FAULTS:
        yield HandIn(name, "is a damaged zip" if is_zip else "is locked or cannot be read")


def _read(path: str, data: bytes) -> HandIn:
    try:
        text = decode(data)[0]
    except InputError:
        return HandIn(path, "is no hand-in file")
    code = found[1] if (found := _CODE.search(text)) else ""
    if code and text.lstrip().lower().startswith("<!doctype"):
        return HandIn(path, "is the page itself, which holds no answers. Its button Hand in saves them", code)
    if text.strip() and "ftgs_hand_in" not in text:
        return HandIn(path, "is no hand-in file")
    try:
        document = json.loads(text, parse_float=lambda word: int(word[:-2]) if word.endswith(".0") else word)
        version, answers = document["ftgs_hand_in"], document["answers"]
    except (ValueError, RecursionError, LookupError, TypeError):
        return HandIn(path, "is damaged or cut short" if text.strip() else "is empty", code)
    if version != VERSION:
        return HandIn(path, f"has format {quoted(version)}, and this release reads format {VERSION}", code)
    if not isinstance(answers, dict) or not code:
        return HandIn(path, "is damaged: its code or its answers are missing", code)
    return HandIn(path, "", code, _text(document.get("student")), _text(document.get("saved", "")), answers)


def _text(value: object) -> str:
    """Text that can be written to a file, whatever bytes it came from."""
    return str(value)[:1000].encode(errors="replace").decode()


def answer_to(task: str, answers: Mapping[str, Any], exercise: Exercise) -> dict[str, list[Any]] | None:
    """One task's lists, of which those left out are empty. None if they hold what no page would write."""

    def fits(name: str, values: object) -> bool:
        if not isinstance(values, list):
            return False
        if name == "rounds":
            return all(fits("edges", edges) for edges in values)
        size = len(exercise.instance.vertices if name == "vertices" else exercise.instance.edges)
        return all(type(one) is (bool if name == "stays" else int) and 0 <= one < size for one in values)

    if not isinstance(given := answers.get(task, {}), dict):
        return None
    answer = {name: given.get(name, []) for name in _FIELDS[task]}
    return answer if all(fits(*item) for item in answer.items()) else None
