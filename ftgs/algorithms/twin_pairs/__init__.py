"""EC- and VC-FTGS-k: guess OPT, collect the members that an optimum uses, and 2-connect helpers (§3.2)."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace
from fractions import Fraction
from itertools import count

from ftgs.algorithms.twin_pairs.events import GuessChosen, GuessTried, OptimumBracketed
from ftgs.algorithms.twin_pairs.guarantee import guarantee
from ftgs.algorithms.twin_pairs.phases import Attempt, KnownWork, run_phases
from ftgs.events import Event
from ftgs.problem import Problem
from ftgs.run import Answer, Run, Stopped
from ftgs.subroutines.flows import Router, flow_bound

_MOST_GROUPS_ALL_ROUTED = 10


def solve(problem: Problem, run: Run) -> Answer:
    """Serve every group within O(k log² n) times the optimum, if the routines have ratios (Theorem 1(ii)).

    It tries O(log q) guesses of OPT for q groups of up to k members. Each makes O(q) density calls and
    O(k log q) p-Steiner calls, so the time is polynomial unless a routine is `exact`.
    """
    return extend(problem, [], range(len(problem.groups)), run)


def extend(problem: Problem, bought: Sequence[int], groups: Sequence[int], run: Run) -> Answer:
    """Add to ``bought`` what these unserved groups need. The guarantee is for what is added.

    Only the winning guess reports its own events, once all guesses have run. Of equally cheap guesses
    the highest wins. A run that must stop returns the best guess so far, without a guarantee.
    """
    bracket = _bracket(problem, bought, groups, run)
    run.emit(bracket)
    attempts: list[Attempt] = []
    known = KnownWork(problem)
    bound, best, complete = bracket.low + problem.cost_of([]), None, False
    for budget in _powers_of_two(bracket.low, problem.scale):
        attempt = Attempt(problem, budget, list(bought), groups, known)
        events: list[Event] = []
        try:
            run_phases(attempt, replace(run, emit=events.append))
        except Stopped:
            break
        attempts.append(attempt)
        bound = max(bound, _bound(attempt))
        cost = problem.cost_of(attempt.bought)
        guess = GuessTried(budget, attempt.bought, cost, attempt.phases, attempt.left, bound)
        run.emit(guess)
        if not guess.left and (best is None or cost <= best[0].cost):
            best = (guess, events)
        if complete := best is not None and budget >= bracket.high:
            break
    if best is None:
        return Answer(None, bound)
    for event in (GuessChosen(best[0]), *best[1]):
        run.emit(event)
    return Answer(best[0].edges, bound, guarantee(problem, groups, attempts, run) if complete else None)


def _bracket(problem: Problem, bought: Sequence[int], groups: Sequence[int], run: Run) -> OptimumBracketed:
    """An optimum costs at least the dearest group's flow, and at most one flow after another for all."""
    alone, together = Router(problem, run.check), Router(problem, run.check)
    alone.buy(bought)
    together.buy(bought)
    high = 0
    for group in groups:
        paths = together.serve(problem.groups[group])
        assert paths, "the problem is feasible"
        together.buy(paths.edges)
        high += paths.cost
    dearest, cost = _dearest(alone, groups)
    return OptimumBracketed(groups, flow_bound(problem, cost), high, dearest, problem.cost_of(bought))


def _dearest(router: Router, groups: Sequence[int]) -> tuple[int, int]:
    """The first of the groups whose flow costs most, and that cost. Of many, only the likely are routed."""
    members = router.problem.groups
    ceilings: dict[int, float] = dict.fromkeys(groups, math.inf)
    if len(groups) > _MOST_GROUPS_ALL_ROUTED:
        ceilings.update(zip(groups, router.flow_costs([members[group] for group in groups]), strict=True))
    costs: dict[int, int] = {}
    for group in sorted(groups, key=lambda group: -ceilings[group]):
        if ceilings[group] >= max(costs.values(), default=0):
            paths = router.serve(members[group])
            assert paths, "the problem is feasible"
            costs[group] = paths.cost
    dearest = max((group for group in groups if group in costs), key=costs.__getitem__)
    return dearest, costs[dearest]


def _powers_of_two(low: int, scale: int) -> Iterator[int]:
    """The powers of two in the user's units, rounded down to whole units, from about ``low`` / 8 on.

    The ratio needs none below ``low``. But a low guess buys fewer trees, and often wins.
    """
    if not low:
        yield 0
    for exponent in count(low.bit_length() - scale.bit_length() - 3):
        if budget := math.floor(Fraction(2) ** exponent * scale):
            yield budget


def _bound(attempt: Attempt) -> int:
    """What the attempt proves of the optimum. With sound trees, only a guess below it is abandoned."""
    refuted = attempt.left and all(tree.ratio for tree in attempt.trees)
    bounds = [attempt.budget + 1 if refuted else 0, *(done.bound for done in attempt.rounds)]
    return max(bounds) + attempt.problem.cost_of([])
