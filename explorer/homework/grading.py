"""From a key and the files that were handed in to one row of marks for each student."""

import re
from collections import UserString, defaultdict
from collections.abc import Callable, Mapping, Sequence
from dataclasses import astuple, dataclass, replace
from typing import Any

from explorer.homework.class_list import folded, words_of
from explorer.homework.decisions import mark_decisions
from explorer.homework.exercise import FULL_MARKS, TASKS, Exercise, Mark
from explorer.homework.failures import mark_failures
from explorer.homework.hand_ins import HandIn, answer_to
from explorer.homework.key import Entry, Key
from explorer.homework.solutions import mark_solution
from ftgs.formats.writers.csv import render_rows

_MARKERS: dict[str, Callable[[Exercise, Any], Mark]] = {
    "solve": mark_solution,
    "break": mark_failures,
    "predict": mark_decisions,
}
_SHORTEST_SIGN = 5  # A shorter name or ID turns up in a path by chance.
_LONGEST_NAME = 8  # words


@dataclass(frozen=True)
class Grade:
    """A student's marks by task, if their own page's file was read. ``note`` explains ``status``."""

    entry: Entry
    status: str
    marks: Mapping[str, Mark]
    note: str
    file: str

    @property
    def total(self) -> int:
        """The points for all tasks."""
        return sum(mark.points for mark in self.marks.values())


def grade(key: Key, files: Sequence[HandIn]) -> tuple[list[Grade], list[HandIn]]:
    """A grade for each student in the key's order, and the files that could be put down to no one."""
    by_code = {entry.code: entry for entry in key.entries}
    signs = {entry.code: _signs_of(entry) for entry in key.entries}
    sent: dict[str, list[HandIn]] = defaultdict(list)
    for file in files:
        sent[_sender(file, by_code.get(file.code), signs)].append(file)
    grades = []
    for code, entry in by_code.items():
        # A path can name the wrong student by chance, so the only copy of someone's answers is still marked.
        one = _grade(entry, key, sent[code] or [file for file in files if file.code == code], by_code)
        if one.marks and not sent[code]:
            one = replace(one, status="other sender", note="This page's file came under another's name.")
        grades.append(one)
    return grades, sent[""]


def marks_table(key: Key, grades: Sequence[Grade]) -> str:
    """The grades as CSV, in which no name can become a formula."""
    tasks = key.settings.tasks
    rows: list[list[object]] = [
        ["name", "id", "email", *tasks, "total", "out_of", "status", "reason", "file"]
    ]
    for one in grades:
        reasons = [f"{TASKS[task]}: {mark.reason}" for task, mark in one.marks.items()]
        points = [one.marks[task].points if one.marks else 0 for task in tasks]
        name, student_id, email = astuple(one.entry.person)
        # A gradebook matches an ID to the letter, so 007, which is no formula, goes without its guard.
        who = [name, UserString(student_id) if student_id.isdecimal() else student_id, email]
        outcome = [one.status, " ".join([one.note, *reasons]).strip(), one.file]
        rows.append([*who, *points, one.total, FULL_MARKS * len(tasks), *outcome])
    return render_rows(rows)


def _grade(entry: Entry, key: Key, files: list[HandIn], by_code: Mapping[str, Entry]) -> Grade:
    def graded(status: str, note: str, file: HandIn) -> Grade:
        tasks = key.settings.tasks if file.code == entry.code and not file.fault else ()
        marks = {task: _mark(task, entry.exercise, file.answers) for task in tasks}
        return Grade(entry, status, marks, note, file.path)

    sound = sorted((file for file in files if not file.fault), key=lambda file: (file.saved, file.path))
    own = [file for file in sound if file.code == entry.code]
    if own[1:]:
        totals = ", ".join(str(graded("", "", file).total) for file in own[:-1])
        note = f"Handed in {len(own)} times. The last saved is marked; earlier ones would get {totals}."
        return graded("twice", note, own[-1])
    if own:
        return graded("marked", "", own[0])
    if sound:
        owner = by_code.get(sound[-1].code)
        whose = f"the page of {owner.person.name}" if owner else "a page that is not in this key"
        return graded("other instance", f"The file was saved from {whose}.", sound[-1])
    if files:
        # Course sites add receipts, so the file with the student's code says the most.
        file = max(files, key=lambda file: (file.code == entry.code, file.path.lower().endswith(".json")))
        return graded("damaged", f"The file {file.fault}.", file)
    return graded("missing", "No file was found.", HandIn(""))


def _mark(task: str, exercise: Exercise, answers: Mapping[str, Any]) -> Mark:
    answer = answer_to(task, answers, exercise)
    if answer and any(answer.values()):
        return _MARKERS[task](exercise, answer)
    blank = _MARKERS[task](exercise, answer_to(task, {}, exercise))
    if answer and blank.points:  # Nothing is fatal in this exercise, and nothing was marked.
        return blank
    comparisons = [replace(comparison, is_right=None) for comparison in blank.comparisons]
    return Mark(0, "Not attempted." if answer else "The answer is damaged.", comparisons)


def _signs_of(entry: Entry) -> set[str]:
    """What a course site may put into the path of a student's file, as `folded` spells it."""
    person, words = entry.person, words_of(entry.person.name)
    # The family name may come first or last, and have several words.
    names = {"".join(words[turn:] + words[:turn]) for turn in range(len(words))}
    signs = {*names, entry.code, folded(person.id), folded(person.email.partition("@")[0])}
    return {s for s in signs if len(s) >= _SHORTEST_SIGN or not s.isascii() or (s in names and words[1:])}


def _sender(file: HandIn, owner: Entry | None, signs: Mapping[str, set[str]]) -> str:
    """The code of the one student whom the path names best, else that of the ``owner`` of the file's page."""
    path = "-".join(words_of(file.path))
    if owner:  # The page puts its own student's name into the file's, which says nothing of the sender.
        path = re.sub("-?".join(words_of(owner.stem)), "", path)
    for words in (path.split("-"), [] if owner else words_of(file.student)):
        ends = range(1, len(words) + 1)
        runs = {"".join(words[at:end]) for end in ends for at in range(max(0, end - _LONGEST_NAME), end)}
        votes = {code: sum(map(len, own & runs)) for code, own in signs.items() if not own.isdisjoint(runs)}
        named = [code for code in votes if votes[code] == max(votes.values())]
        if len(named) == 1:
            return named[0]
    return owner.code if owner else ""
