"""A key and a hand-in as format 1 wrote them, which must never be rewritten, and students who answer."""

import json
from functools import cache
from pathlib import Path

from explorer.homework.decisions import decisions
from explorer.homework.failures import fatal_edges, fatal_vertices
from explorer.homework.key import read_key

_STORED = Path(__file__).parents[1] / "cases" / "stored"
KEY_1, HAND_IN_1 = _STORED / "homework-key-1.json", _STORED / "hand-in-1.json"


@cache
def stored_key():
    return read_key(KEY_1)


def carried_on(exercise, bought=(), stays=(), rounds=()):
    """An answer to Predict that starts like this, and is right from there on."""
    if exercise.algorithm == "path-greedy":
        rest = decisions(exercise, {"rounds": list(rounds)})[len(rounds) :]
        return {"rounds": [*rounds, *(one.right["edge"]["route"] for one in rest), []]}
    bought = list(bought)
    while "purchases" in (view := decisions(exercise, {"bought": bought})[len(bought)].right):
        bought.append(view["edge"]["route"][-1])
    rest = decisions(exercise, {"bought": bought, "stays": list(stays)})[len(bought) + len(stays) :]
    return {"bought": bought, "stays": [*stays, *("dropped" not in one.right["edge"] for one in rest)]}


def right_answers(exercise):
    finders = {"edges": fatal_edges, "vertices": fatal_vertices}
    fatal = {kind: sorted(find(exercise.problem, exercise.fragile)) for kind, find in finders.items()}
    return {"solve": {"edges": list(exercise.optimum)}, "break": fatal, "predict": carried_on(exercise)}


def hand_in(entry, answers=None, **fields):
    """The text of a student's file, by default with the right answers."""
    answers = right_answers(entry.exercise) if answers is None else answers
    head = {
        "ftgs_hand_in": 1,
        "code": entry.code,
        "student": entry.person.name,
        "saved": "2026-01-02T10:00:00Z",
    }
    return json.dumps(head | {"answers": answers} | fields)
