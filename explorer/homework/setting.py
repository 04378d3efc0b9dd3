"""Exercises that are all about as hard, found by drawing instances until one has the wanted run."""

import secrets
from collections.abc import Collection, Iterator
from dataclasses import dataclass, field, replace
from functools import cached_property
from itertools import islice
from random import Random
from statistics import median_high

from explorer.homework.decisions import TWISTS, Decision, decisions
from explorer.homework.exercise import TASKS, Exercise
from explorer.homework.failures import fragile_subgraph
from explorer.homework.instances import SIZES, drawn, varied
from ftgs import InputError, Instance, Variant, solve
from ftgs.algorithms.path_greedy import GroupsPriced
from ftgs.algorithms.registry import ALGORITHMS
from ftgs.errors import quoted

_TRIALS = 100
_MOST_DRAWN, _MOST_SOLVED_EXACTLY = 600, 40
_SECONDS = 20
_FEWEST_REAL_DECISIONS = 3


@dataclass(frozen=True)
class Settings:
    """What an assignment's exercises share. They vary the costs of ``own``, or have ``size`` vertices."""

    title: str = "Homework"
    tasks: tuple[str, ...] = tuple(TASKS)
    variant: Variant = field(default_factory=Variant)
    size: int = 12
    own: Instance | None = None
    seed: str = field(default_factory=lambda: secrets.token_hex(8))

    def __post_init__(self) -> None:
        if self.size not in SIZES:
            raise InputError(
                f"The size is {quoted(self.size)}; give from {SIZES[0]} to {SIZES[-1]} vertices."
            )
        if not self.tasks or not set(self.tasks) <= TASKS.keys():
            raise InputError(f"The tasks are {quoted(self.tasks)}; choose from {', '.join(TASKS)}.")


@dataclass
class Setter:
    """Sets the exercises of one assignment. The same settings and the same label give the same exercise."""

    settings: Settings

    @cached_property
    def _usual_length(self) -> int:
        runs = [run for _, run in islice(self._candidates(Random(self.settings.seed)), _TRIALS)]
        return median_high([len(run) for run in runs if not _is_plain(run)] or map(len, runs))

    def exercise(self, label: str, taken: Collection[Instance]) -> tuple[Exercise, list[str]]:
        """A new exercise, and in what it falls short if no drawn instance had all that is wanted."""
        rng = Random(f"{self.settings.seed} {label}")
        best: tuple[Exercise, list[str]] | None = None
        for exercise, faults in islice(self._best_first(rng, taken), _MOST_SOLVED_EXACTLY):
            if best and len(best[1]) <= len(faults):
                break
            optimum = solve(exercise.instance, "exact", time_limit=_SECONDS)
            if optimum.status != "optimal":
                raise InputError(f"No optimum was proven in {_SECONDS} seconds. Take a smaller instance.")
            if exercise.algorithm_cost == (least := exercise.problem.cost_of(optimum.edges)):
                faults.append("the algorithm is optimal")
            elif not 1.03 * least <= exercise.algorithm_cost <= 1.25 * least:
                faults.append("the algorithm is not 3–25% above the optimum")
            if not best or len(faults) < len(best[1]):
                best = replace(exercise, optimum=optimum.edges), faults
            if not faults:
                break
        if not best:
            raise InputError("The instance has too few costs to vary for each student to get their own.")
        return replace(best[0], fragile=fragile_subgraph(best[0].problem, rng)), best[1]

    def _best_first(self, rng: Random, taken: Collection[Instance]) -> Iterator[tuple[Exercise, list[str]]]:
        """Exercises with the wanted run as they are drawn, then the others with their runs' faults."""
        reserve = []
        for exercise, run in islice(self._candidates(rng), _MOST_DRAWN):
            faults = ["the algorithm has little to decide"] * _is_plain(run)
            if abs(len(run) - self._usual_length) > self._usual_length // 8:
                faults.append("the run is longer or shorter than the others")
            if exercise.instance in taken:
                continue
            if faults:
                reserve.append((exercise, faults))
            else:
                yield exercise, faults
        yield from sorted(reserve, key=lambda pair: len(pair[1]))

    def _candidates(self, rng: Random) -> Iterator[tuple[Exercise, list[Decision]]]:
        own, size, variant = self.settings.own, self.settings.size, self.settings.variant
        while True:
            instance = varied(own, rng) if own else drawn(size, variant, rng)
            exercise = with_algorithm(replace(instance, name=self.settings.title))
            yield exercise, decisions(exercise, {})


def with_algorithm(instance: Instance) -> Exercise:
    """An algorithm that can be worked by hand: ``primal-dual`` if it fits, else ``path-greedy``."""
    variant = instance.variant
    if variant.endpoints == "distinct" and not ALGORITHMS["primal-dual"].misfit(instance, variant):
        result = solve(instance, "primal-dual")
        start = result.certificate["tree"]
    else:
        result = solve(instance, "path-greedy", trace=True)
        assert result.trace
        start = next(event.order for event in result.trace.events if isinstance(event, GroupsPriced))
    return Exercise(instance, result.algorithm, list(start), algorithm_cost=int(result.cost or 0))


def _is_plain(run: list[Decision]) -> bool:
    twists = {decision.twist for decision in run}
    real = sum(decision.is_real for decision in run)
    return real < min(_FEWEST_REAL_DECISIONS, len(run)) or not any(map(twists.issuperset, TWISTS.values()))
