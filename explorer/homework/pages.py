"""A student's two pages: the exercise, and afterwards their answers beside right ones."""

from collections.abc import Iterable
from dataclasses import asdict
from pathlib import Path
from typing import Any

from explorer.homework.exercise import FULL_MARKS, SCORING, TASKS
from explorer.homework.grading import Grade
from explorer.homework.hand_ins import VERSION
from explorer.homework.key import Entry
from explorer.homework.setting import Settings
from explorer.player.land import land_facts
from explorer.player.page import html_page
from ftgs import InputError
from ftgs.formats.files import write_atomically
from ftgs.formats.native import to_document


def exercise_page(entry: Entry, settings: Settings) -> str:
    """The page to work in. It holds what the chosen tasks start from, and nothing of their answers."""
    exercise, tasks = entry.exercise, settings.tasks
    data = _shared(entry) | {"version": VERSION, "code": entry.code, "stem": entry.stem, "tasks": tasks}
    data["fragile"] = exercise.fragile if "break" in tasks else []
    data["start"] = exercise.start if "predict" in tasks else []
    return html_page("homework", f"{settings.title}: {entry.person.name}", data)


def feedback_page(grade: Grade, settings: Settings) -> str:
    """The page with the marks."""
    marks = [asdict(mark) | {"id": task, "title": TASKS[task]} for task, mark in grade.marks.items()]
    data = _shared(grade.entry) | {"start": grade.entry.exercise.start, "marks": marks, "full": FULL_MARKS}
    return html_page("feedback", f"{settings.title}, marked: {grade.entry.person.name}", data)


def write_pages(folder: Path, pages: Iterable[tuple[str, str]]) -> None:
    """Write each page under its name, in a folder that is made if need be."""
    try:
        folder.mkdir(parents=True, exist_ok=True)
    except OSError as error:
        raise InputError(f"Cannot make the folder {folder}: {error.strerror}.") from None
    for name, page in pages:
        write_atomically(folder / f"{name}.html", page)


def _shared(entry: Entry) -> dict[str, Any]:
    person, instance = entry.person, entry.exercise.instance
    return {
        "student": f"{person.name} ({person.id})" if person.id not in ("", person.name) else person.name,
        "scoring": SCORING,
        "algorithm": entry.exercise.algorithm,
        "content": {"instance": to_document(instance), "groups": list(instance.groups)},
        "facts": land_facts(instance) if instance.geographic else {},
    }
