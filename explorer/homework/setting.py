"""Exercises that are all about as hard, found by drawing instances until one has the wanted run."""

from collections.abc import Collection, Iterator
from dataclasses import dataclass, replace
from itertools import islice
from random import Random
from statistics import median_high

from explorer.homework.decisions import TWISTS, Decision, decisions
from explorer.homework.exercise import Exercise
from explorer.homework.failures import fragile_subgraph
from explorer.homework.instances import drawn, varied
from ftgs import InputError, Instance, Variant, solve
from ftgs.algorithms.path_greedy import GroupsPriced
from ftgs.algorithms.registry import ALGORITHMS

_TRIALS = 100
_MOST_DRAWN, _MOST_SOLVED_EXACTLY = 600, 40
_SECONDS_FOR_AN_OPTIMUM = 20
_FEWEST_REAL_DECISIONS = 3
_LEAST_RATIO, _MOST_RATIO = 1.03, 1.25
_NOT_AS_HARD = "the run is longer or shorter than the others"
_TOO_PLAIN = "the algorithm has little to decide"


@dataclass(frozen=True)
class Settings:
    """What an assignment's exercises share. They vary the costs of ``own``, or have ``size`` vertices."""

    title: str
    tasks: tuple[str, ...]
    variant: Variant
    size: int
    own: Instance | None
    seed: str


class Setter:
    """Sets the exercises of one assignment. The same settings and the same label give the same exercise."""

    def __init__(self, settings: Settings) -> None:
        self._settings = settings
        trials = [run for _, run in islice(self._candidates(Random(settings.seed)), _TRIALS)]
        lengths = [len(run) for run in trials if not _is_plain(run)] or list(map(len, trials))
        self._usual_length = median_high(lengths)

    def exercise(self, label: str, taken: Collection[Instance]) -> tuple[Exercise, list[str]]:
        """A new exercise, and in what it falls short if no drawn instance had all that is wanted."""
        rng = Random(f"{self._settings.seed} {label}")
        best: tuple[Exercise, list[str]] | None = None
        reserve: list[tuple[Exercise, list[str]]] = []

        def candidates() -> Iterator[tuple[Exercise, list[str]]]:
            """Those with the wanted run as they come, then the others, the least faulty first."""
            for exercise, run in islice(self._candidates(rng), _MOST_DRAWN):
                if exercise.instance not in taken:
                    if faults := self._faults_of(run):
                        reserve.append((exercise, faults))
                    else:
                        yield exercise, faults
            yield from sorted(reserve, key=lambda pair: len(pair[1]))

        for exercise, faults in islice(candidates(), _MOST_SOLVED_EXACTLY):
            if best and len(best[1]) <= len(faults):
                break
            optimum = solve(exercise.instance, "exact", time_limit=_SECONDS_FOR_AN_OPTIMUM)
            if optimum.status != "optimal":
                raise InputError(
                    f"No optimum was proven in {_SECONDS_FOR_AN_OPTIMUM} seconds. Take a smaller instance."
                )
            least = exercise.problem.cost_of(optimum.edges)
            if not _LEAST_RATIO * least <= exercise.algorithm_cost <= _MOST_RATIO * least or not least:
                is_optimal = exercise.algorithm_cost == least
                faults.append(
                    "the algorithm is " + ("optimal" if is_optimal else "not 3–25% above the optimum")
                )
            if not best or len(faults) < len(best[1]):
                best = replace(exercise, optimum=optimum.edges), faults
            if not faults:
                break
        if not best:
            raise InputError("The instance has too few costs to vary for each student to get their own.")
        return replace(best[0], fragile=fragile_subgraph(best[0].problem, rng)), best[1]

    def _faults_of(self, run: list[Decision]) -> list[str]:
        is_unusual = abs(len(run) - self._usual_length) > self._usual_length // 8
        return [_TOO_PLAIN] * _is_plain(run) + [_NOT_AS_HARD] * is_unusual

    def _candidates(self, rng: Random) -> Iterator[tuple[Exercise, list[Decision]]]:
        settings = self._settings
        while True:
            instance = (
                varied(settings.own, rng) if settings.own else drawn(settings.size, settings.variant, rng)
            )
            exercise = with_algorithm(replace(instance, name=settings.title))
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
