"""The key, format 1: an assignment's settings, and each student's whole exercise with its optimum.

Marking needs nothing else, so a key outlives any change in how exercises are drawn.
"""

import hashlib
import json
import re
from collections.abc import Sequence
from dataclasses import asdict, dataclass
from pathlib import Path
from typing import Any

from explorer.homework.class_list import Person, folded
from explorer.homework.exercise import TASKS, Exercise
from explorer.homework.setting import Settings
from ftgs import InputError, Variant, verify
from ftgs.errors import quoted
from ftgs.formats.native import from_document, to_document
from ftgs.formats.text import decode, normalized

VERSION = 1
_LONGEST_STEM = 40
_EXERCISE_LISTS = ("start", "fragile", "optimum")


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
    for field in ("id", "email", "name"):
        known: dict[str, list[Person]] = {}
        for person in unclaimed:
            known.setdefault(_spelling(person, field), []).append(person)
        known.pop("", None)
        for person in list(waiting):
            alike = known.get(_spelling(person, field), [])
            if match := next((one for one in alike if field != "name" or not _differ(one, person)), None):
                alike.remove(match)
                unclaimed.remove(match)
                waiting.remove(person)
    return waiting


def _spelling(person: Person, field: str) -> str:
    """A spreadsheet takes an ID for a number, and sites differ in which name comes first."""
    if field == "name":
        return " ".join(sorted(map(folded, person.name.split()))).strip() or person.name
    return (
        person.email.lower()
        if field == "email"
        else folded(person.id.removesuffix(".0")).lstrip("0") or person.id
    )


def _differ(one: Person, other: Person) -> bool:
    return bool((one.id and other.id) or (one.email and other.email))


def render_key(key: Key) -> str:
    """The text of a key, one student a line."""
    settings = key.settings
    head = vars(settings) | {"variant": asdict(settings.variant)}
    head["own"] = settings.own and to_document(settings.own)
    students = [
        asdict(entry.person)
        | {"code": entry.code, "stem": entry.stem, "algorithm": entry.exercise.algorithm}
        | {name: getattr(entry.exercise, name) for name in ("algorithm_cost", *_EXERCISE_LISTS)}
        | {"instance": to_document(entry.exercise.instance)}
        for entry in key.entries
    ]
    first, *lines = (
        json.dumps(part, ensure_ascii=False, separators=(",", ":")) for part in (head, *students)
    )
    listed = ",\n".join(lines)
    return f'{{"ftgs_homework_key":{VERSION},\n"settings":{first},\n"students":[\n{listed}\n]}}\n'


def read_key(path: Path) -> Key:
    """Open a key. A large class takes more than a graph file may, so there is no limit on its size."""
    try:
        document = json.loads(decode(path.read_bytes())[0])
    except OSError as error:
        raise InputError(f"Cannot read {path}: {error.strerror}.") from None
    except (ValueError, RecursionError) as error:
        raise InputError(f"{path} is no homework key, or is damaged: {str(error).rstrip('.')}.") from None
    if not isinstance(document, dict) or "ftgs_homework_key" not in document:
        raise InputError(f"{path} is no homework key. That is the file that ftgs assign wrote for --key.")
    if (version := document["ftgs_homework_key"]) != VERSION:
        raise InputError(f"{path} is a key of format {quoted(version)}; this release reads format {VERSION}.")
    place = "Its settings are"
    try:
        settings, entries = _settings(document["settings"]), list[Entry]()
        place = "Its list of students is"
        for number, record in enumerate(document["students"], 1):
            place = f"Its student {number} is"
            entries.append(_entry(record))
    except (LookupError, TypeError, ValueError, OverflowError) as error:
        cause = f"{error} is missing" if isinstance(error, KeyError) else str(error).rstrip(".")
        raise InputError(f"The key {path} cannot be used. {place} damaged: {cause}.") from None
    return Key(settings, entries)


def _settings(record: dict[str, Any]) -> Settings:
    tasks = tuple(record["tasks"])
    if not tasks or not set(tasks) <= set(TASKS):
        raise ValueError(f"the tasks are {quoted(record['tasks'])}")
    own = from_document(record["own"]) if record["own"] else None
    variant = Variant(**record["variant"])
    return Settings(str(record["title"]), tasks, variant, int(record["size"]), own, str(record["seed"]))


def _entry(record: dict[str, Any]) -> Entry:
    instance, code, stem = from_document(record["instance"]), record["code"], normalized(record["stem"])
    start, fragile, optimum = (record[name] for name in _EXERCISE_LISTS)
    if not re.fullmatch(r"[0-9a-f]{12}", code) or not re.fullmatch(r"[\w-]+", stem):
        raise ValueError(f"{quoted(code)} is no code, or {quoted(stem)} is no plain file name")
    verify(instance, [*start, *fragile])  # which refuses an edge that the instance lacks
    if not verify(instance, optimum).feasible:
        raise ValueError("the optimum is no solution")
    exercise = Exercise(instance, record["algorithm"], start, fragile, int(record["algorithm_cost"]), optimum)
    return Entry(Person(*(str(record[field]) for field in ("name", "id", "email"))), code, stem, exercise)
