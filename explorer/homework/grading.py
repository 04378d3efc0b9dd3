"""From a key and the files that were handed in to one row of marks for each student."""

import csv
import re
from collections import defaultdict
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, replace
from io import StringIO
from typing import Any

from explorer.homework.class_list import folded, words_of
from explorer.homework.decisions import mark_decisions
from explorer.homework.exercise import FULL_MARKS, TASKS, Exercise, Mark
from explorer.homework.failures import mark_failures
from explorer.homework.hand_ins import HandIn, answer_to
from explorer.homework.key import Entry, Key
from explorer.homework.solutions import mark_solution
from ftgs.formats.tables.cells import guarded

_MARKERS: dict[str, Callable[[Exercise, Any], Mark]] = {
    "solve": mark_solution,
    "break": mark_failures,
    "predict": mark_decisions,
}
_SHORTEST_SIGN = 5  # A shorter name or ID turns up in a path by chance.
_MOST_WORDS_IN_A_NAME = 8


@dataclass(frozen=True)
class Grade:
    """A student's marks by task. ``note`` says what ``status`` is about, unless that is ``marked``."""

    entry: Entry
    status: str
    marks: Mapping[str, Mark]
    note: str = ""
    file: str = ""

    @property
    def total(self) -> int:
        """The points for all tasks."""
        return sum(mark.points for mark in self.marks.values())


def grade(key: Key, files: Sequence[HandIn]) -> tuple[list[Grade], list[HandIn]]:
    """A grade for each student in the key's order, and the files that could be put down to no one."""
    senders, strays = _Senders(key.entries), list[HandIn]()
    sent: dict[str, list[HandIn]] = defaultdict(list)
    for file in files:
        entry = senders.of(file)
        (sent[entry.code] if entry else strays).append(file)
    grades = [_grade(entry, key, sent[entry.code], senders.by_code) for entry in key.entries]
    # A path can name the wrong student by chance, so the only copy of someone's answers is marked after all.
    for place, one in enumerate(grades):
        if one.status == "missing" and (copies := [file for file in files if file.code == one.entry.code]):
            note = "The only file from this page came under another student's name."
            found = _grade(one.entry, key, copies, senders.by_code)
            grades[place] = replace(found, status="other sender", note=note)
    return grades, strays


def marks_table(key: Key, grades: Sequence[Grade]) -> str:
    """The grades as CSV, in which no name can become a formula."""
    tasks, text = key.settings.tasks, StringIO()
    writer = csv.writer(text)
    writer.writerow(["name", "id", "email", *tasks, "total", "out_of", "status", "reason", "file"])
    for one in grades:
        person, points = one.entry.person, [one.marks[task].points for task in tasks]
        reasons = [f"{TASKS[task]}: {one.marks[task].reason}" for task in tasks]
        reason = " ".join([one.note, *reasons * (one.status in ("marked", "twice", "other sender"))]).strip()
        row = [person.name, person.id, person.email, *points, one.total, FULL_MARKS * len(tasks)]
        writer.writerow(
            guarded(cell) if isinstance(cell, str) else cell for cell in [*row, one.status, reason, one.file]
        )
    # Without the mark, Excel reads UTF-8 as the system's old encoding.
    return "\ufeff" * (not text.getvalue().isascii()) + text.getvalue()


def _grade(entry: Entry, key: Key, files: list[HandIn], by_code: Mapping[str, Entry]) -> Grade:
    def marks_for(answers: Mapping[str, Any]) -> dict[str, Mark]:
        return {task: _mark(task, entry.exercise, answers) for task in key.settings.tasks}

    sound = sorted((file for file in files if not file.fault), key=lambda file: (file.saved, file.path))
    if own := [file for file in sound if file.code == entry.code]:
        *earlier, last = own
        result = Grade(entry, "marked", marks_for(last.answers), file=last.path)
        if not earlier:
            return result
        others = [
            replace(result, marks=marks_for(one.answers)) for one in earlier if one.answers != last.answers
        ]
        note = f"Handed in {len(own)} times, with the same answers."
        if others:
            totals = ", ".join(str(other.total) for other in others)
            note = f"Handed in {len(own)} times. The last saved is marked; earlier ones would get {totals}."
        return replace(result, status="twice", note=note)
    if sound:
        owner = by_code.get(sound[-1].code)
        whose = f"the page of {owner.person.name}" if owner else "a page that is not in this key"
        return Grade(
            entry, "other instance", marks_for({}), f"The file was saved from {whose}.", sound[-1].path
        )
    if files:
        # Course sites add receipts, so the file with the student's code says the most.
        file = max(files, key=lambda file: (file.code == entry.code, file.path.lower().endswith(".json")))
        return Grade(entry, "damaged", marks_for({}), f"The file {file.fault}.", file.path)
    return Grade(entry, "missing", marks_for({}), "No file was found.")


def _mark(task: str, exercise: Exercise, answers: Mapping[str, Any]) -> Mark:
    answer = answer_to(task, answers, exercise)
    if answer and any(answer.values()):
        return _MARKERS[task](exercise, answer)
    blank = _MARKERS[task](exercise, answer_to(task, {}, exercise))
    if answer and blank.points:  # Nothing is fatal in this exercise, and nothing was marked.
        return blank
    comparisons = [replace(comparison, is_right=None) for comparison in blank.comparisons]
    return Mark(0, "Not attempted." if answer else "The answer is damaged.", comparisons)


class _Senders:
    """Tells whose a file is. Course sites put the sender's name or ID into its path."""

    def __init__(self, entries: Sequence[Entry]) -> None:
        self.by_code = {entry.code: entry for entry in entries}
        self._by_sign: dict[str, set[str]] = defaultdict(set)
        for entry in entries:
            person, words = entry.person, words_of(entry.person.name)
            # The family name may come first or last, and have several words.
            names = ["".join(words[turn:] + words[:turn]) for turn in range(len(words))]
            signs = [folded(person.id), folded(person.email.partition("@")[0])]
            for sign in names + signs:
                if len(sign) >= _SHORTEST_SIGN or not sign.isascii() or (sign in names and words[1:]):
                    self._by_sign[sign].add(entry.code)

    def of(self, file: HandIn) -> Entry | None:
        """The student whom the path names, else the one whose page saved the file."""
        in_path = (code for code in re.findall(r"[0-9a-f]{12}", file.path) if code in self.by_code)
        owner = self.by_code.get(file.code or next(in_path, ""))
        path = file.path
        if owner:  # The page puts its own student's name into the file's, which says nothing of the sender.
            path = re.sub("-?".join(words_of(owner.stem)), "/", "-".join(words_of(path)))
        for named in map(self._named_in, (path, "" if owner else file.student)):
            if len(named) == 1 and not (owner and owner.code in named):
                return self.by_code[named.pop()]
        return owner

    def _named_in(self, text: str) -> set[str]:
        """The codes of the students of whom a text has the most signs."""
        words, votes = words_of(text), defaultdict[str, int](int)
        spans = (
            (start, start + size + 1) for start in range(len(words)) for size in range(_MOST_WORDS_IN_A_NAME)
        )
        for sign in {"".join(words[start:end]) for start, end in spans} & self._by_sign.keys():
            for code in self._by_sign[sign]:
                votes[code] += len(sign)
        return {code for code in votes if votes[code] == max(votes.values())}
