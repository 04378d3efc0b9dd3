"""Pair the steps of two runs on one graph, so that they can be walked side by side.

What a run buys means the same in every algorithm, a plugin's included, so purchases are paired first.
"""

from collections.abc import Callable, Hashable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from difflib import SequenceMatcher
from itertools import zip_longest
from typing import Any, Literal, NamedTuple

Document = Mapping[str, Any]
Verdict = Literal["same", "numbers", "different", "aside"]
Changes = frozenset[tuple[int, bool]]
"""Edges, each with whether it joins H or leaves it."""


class Pair(NamedTuple):
    """A step of each run. ``numbers`` is one decision told with other figures, or on another H.

    Between two algorithms only purchases are decisions, and what they do on the way to one is ``aside``.
    Where one run takes more steps than the other, the other waits at its latest, and ``waits`` says which.
    """

    left: int
    right: int
    verdict: Verdict
    waits: Literal["left", "right"] | None = None


@dataclass
class _Step:
    number: int
    subject: Hashable  # its kind, and what it is about
    moved: Changes
    solution: int  # one bit for each edge of H
    cost: float
    words: object
    coming: Changes = frozenset()  # what the next step to change H does

    @property
    def before(self) -> int:
        """H before the step. Two runs that change the same H are facing the same choice."""
        return self.solution ^ sum(1 << edge for edge, _ in self.moved)


# What makes two steps partners, in the order that counts. A step whose key is false has none by that key.
_KEYS: Sequence[Callable[[_Step], Hashable]] = (
    lambda step: step.moved and (step.solution,),
    lambda step: step.moved and (step.before,),
    lambda step: step.moved,
    lambda step: bool(step.moved),
    lambda step: (step.subject, step.moved),
)


def align(left: Document, right: Document) -> list[Pair]:
    """Every step of both runs, in order. Runs that come back to the same decisions are paired again.

    The inner steps of subroutines count only if both runs use the same ones.
    """
    same_algorithm, same_routines = (
        left["result"][k] == right["result"][k] for k in ("algorithm", "routines")
    )
    shared = {step["kind"] for step in left["steps"]} & {step["kind"] for step in right["steps"]}

    def counts(step: Document, moved: Changes) -> bool:
        if not same_algorithm:
            return not step["inner"]
        # A routine may show a step of its own before it folds the others away.
        return same_routines or not (step["inner"] or (step["kind"] not in shared and not moved))

    ones, others = _steps(left, counts), _steps(right, counts)
    start = _common_start(*([_KEYS[-1](step) for step in steps] for steps in (ones, others)))
    partners = [*zip(ones[:start], others, strict=False), *_partners(ones[start:], others[start:], _KEYS)]
    pairs, latest = [], (ones[0], others[0])
    for one, other in partners:
        latest = one or latest[0], other or latest[1]
        verdict = _verdict(one, other) if same_algorithm else _verdict_on_purchases(one, other, *latest)
        waits: Any = None if one and other else "right" if one else "left"
        pairs.append(Pair(latest[0].number, latest[1].number, verdict, waits))
    return pairs


def _verdict(one: _Step | None, other: _Step | None) -> Verdict:
    if not one or not other or (one.subject, one.moved) != (other.subject, other.moved):
        return "different"
    alike = (one.words, one.cost, one.solution) == (other.words, other.cost, other.solution)
    return "same" if alike else "numbers"


def _verdict_on_purchases(one: _Step | None, other: _Step | None, left: _Step, right: _Step) -> Verdict:
    """``left`` and ``right`` are the steps on screen, of which one may be waiting."""
    if one and other and one.moved and other.moved and (one.moved <= other.moved or other.moved <= one.moved):
        if one.solution == other.solution:
            return "same" if one.cost == other.cost else "numbers"
        return "numbers" if one.moved == other.moved else "different"
    # One run may buy edge by edge what the other is about to buy at once.
    if any(step and not step.moved <= rival.coming for step, rival in ((one, right), (other, left))):
        return "different"
    return "same" if one and other and _verdict(one, other) == "same" else "aside"


def _common_start(ones: Sequence[Hashable], others: Sequence[Hashable]) -> int:
    """It is paired first, as a longer match elsewhere must not hide where the runs part."""
    differ = (place for place, (a, b) in enumerate(zip(ones, others, strict=False)) if a != b)
    return next(differ, min(len(ones), len(others)))


def _partners(
    ones: list[_Step], others: list[_Step], keys: Sequence[Callable[[_Step], Hashable]]
) -> Iterator[tuple[_Step | None, _Step | None]]:
    """Pair the steps that agree in the first key, and those in between by the next."""
    if not (keys and ones and others):
        yield from zip_longest(ones, others)
        return
    places = [[place for place, step in enumerate(steps) if keys[0](step)] for steps in (ones, others)]
    these, those = ([keys[0](steps[p]) for p in at] for steps, at in zip((ones, others), places, strict=True))
    start = _common_start(these, those)
    blocks = SequenceMatcher(None, these[start:], those[start:], autojunk=False).get_matching_blocks()
    i = j = 0
    for a, b, size in [(0, 0, start), *((a + start, b + start, size) for a, b, size in blocks)]:
        for next_i, next_j in zip(places[0][a : a + size], places[1][b : b + size], strict=True):
            yield from _partners(ones[i:next_i], others[j:next_j], keys[1:])
            yield ones[next_i], others[next_j]
            i, j = next_i + 1, next_j + 1
    yield from _partners(ones[i:], others[j:], keys[1:])


def _steps(document: Document, counts: Callable[[Document, Changes], bool]) -> list[_Step]:
    """What a step that does not count does to H is put down to the next that does."""
    steps, about, toggled, solution = [], set[tuple[str, int]](), set[int](), 0
    for index, step in enumerate(document["steps"]):
        for kind, element, mark, _ in step["changes"]:
            if mark == "chosen":
                toggled ^= {element}
                solution ^= 1 << element
            elif mark in ("focus", "first-path", "second-path") and kind != "set":
                about ^= {(kind + mark, element)}
        if counts(step, moved := frozenset((edge, bool(solution >> edge & 1)) for edge in toggled)):
            subject, words = (step["kind"], frozenset(about)), (step["text"], step["bound"])
            steps.append(_Step(index, subject, moved, solution, step["cost"], words))
            toggled = set()
    for earlier, later in zip(steps[-2::-1], reversed(steps), strict=False):
        earlier.coming = later.moved or later.coming
    return steps
