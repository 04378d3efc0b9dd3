"""The key, format 1: an assignment's settings, and each student's whole exercise with its optimum.

Marking needs nothing else, so a key outlives any change in how exercises are drawn.
"""

import hashlib
import json
import re
from collections.abc import Sequence
from dataclasses import asdict, dataclass, fields
from functools import cache
from pathlib import Path
from typing import Any

from explorer.homework.class_list import Person, words_of
from explorer.homework.exercise import Exercise
from explorer.homework.setting import Settings
from explorer.project import check_version
from ftgs import InputError, Instance, Variant, verify
from ftgs.errors import quoted
from ftgs.formats.native import from_document, to_document
from ftgs.formats.text import decode, normalized
from ftgs.formats.values import parse_json

VERSION = 1
_LONGEST_STEM = 40


@dataclass(frozen=True)
class Entry:
    """A student and their exercise. Hand-ins name it by ``code``, and their files are called ``stem``."""

    person: Person
    code: str
    stem: str
    exercise: Exercise


@dataclass(frozen=True)
class Key:
    """An assignment."""

    settings: Settings
    entries: Sequence[Entry]


def new_entry(person: Person, exercise: Exercise, settings: Settings) -> Entry:
    """The code is in the stem, so no two students share a file, even from two assignments."""
    identity = json.dumps([settings.seed, asdict(person), to_document(exercise.instance), settings.tasks])
    code = hashlib.sha256(identity.encode()).hexdigest()[:12]
    words = re.findall(r"[^\W_]+", f"{person.name[:_LONGEST_STEM]} {person.id[: _LONGEST_STEM // 2]}")
    return Entry(person, code, "-".join([*words, code]).encode()[-200:].decode(errors="ignore"), exercise)


def newcomers(people: Sequence[Person], entries: Sequence[Entry]) -> list[Person]:
    """Those without an entry. A student is known by ID, else by address, else by name if neither differs."""
    waiting, unclaimed = list(people), [entry.person for entry in entries]
    for way in range(3):
        for person in list(waiting):
            if match := next((known for known in unclaimed if _likeness(known, person)[way]), None):
                unclaimed.remove(match)
                waiting.remove(person)
    return waiting


def _likeness(one: Person, other: Person) -> tuple[bool, bool, bool]:
    """A spreadsheet drops an ID's leading zeros, and sites differ in which name comes first."""
    have_ids, have_emails = bool(one.id and other.id), bool(one.email and other.email)
    return (
        have_ids and one.id.lower().lstrip("0") == other.id.lower().lstrip("0"),
        have_emails and one.email.lower() == other.email.lower(),
        not (have_ids or have_emails) and _name_parts(one.name) == _name_parts(other.name),
    )


@cache
def _name_parts(name: str) -> list[str]:
    return sorted(words_of(name))


def render_key(key: Key) -> str:
    """The text of a key, one student a line."""
    students = [
        asdict(entry.person)
        | {"code": entry.code, "stem": entry.stem}
        | {part.name: getattr(entry.exercise, part.name) for part in fields(Exercise)}
        for entry in key.entries
    ]
    first, *lines = (
        json.dumps(part, ensure_ascii=False, separators=(",", ":"), default=_plain)
        for part in (key.settings, *students)
    )
    listed = ",\n".join(lines)
    return f'{{"ftgs_homework_key":{VERSION},\n"settings":{first},\n"students":[\n{listed}\n]}}\n'


def _plain(value: Any) -> dict[str, Any]:
    if isinstance(value, Instance):
        return to_document(value)
    return {part.name: getattr(value, part.name) for part in fields(value)}


def read_key(path: Path) -> Key:
    """Open a key. A large class takes more than a graph file may, so there is no limit on its size."""
    try:
        document = parse_json(decode(path.read_bytes())[0])
        check_version(document["ftgs_homework_key"], VERSION)
        return Key(_settings(document["settings"]), list(map(_entry, document["students"])))
    except OSError as error:
        raise InputError(f"Cannot read {path}: {error.strerror}.") from None
    except (LookupError, TypeError, ValueError, OverflowError) as error:
        cause = f"The field {error} is missing." if isinstance(error, KeyError) else error
        raise InputError(f"{path} cannot be used as a homework key. {cause}") from None


def _settings(record: dict[str, Any]) -> Settings:
    own = from_document(record["own"]) if record["own"] else None
    tasks, variant = tuple(record["tasks"]), Variant(**record["variant"])
    return Settings(str(record["title"]), tasks, variant, int(record["size"]), own, str(record["seed"]))


def _entry(record: dict[str, Any]) -> Entry:
    person = Person(*(str(record[part.name]) for part in fields(Person)))
    instance, code, stem = from_document(record["instance"]), record["code"], normalized(record["stem"])
    start, fragile, optimum = record["start"], record["fragile"], record["optimum"]
    verify(instance, [*start, *fragile])  # which refuses an edge that the instance lacks
    if not (re.fullmatch(r"[\w-]+", stem) and stem.endswith(code) and verify(instance, optimum).feasible):
        raise InputError(f"The code, the file name or the optimum of {quoted(person.name)} is damaged.")
    exercise = Exercise(instance, record["algorithm"], start, fragile, int(record["algorithm_cost"]), optimum)
    return Entry(person, code, stem, exercise)
