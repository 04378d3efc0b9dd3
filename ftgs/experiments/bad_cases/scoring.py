"""How bad an instance is: for an algorithm, or for the LP of ``lp-rounding``.

An optimum takes fifty times as long as a run of most algorithms, so a ratio is measured against a
*witness*: the cheapest solution known. The true ratio is never below that score. The integrality gap has the
optimum above the line, so there a witness can only show that a proof is not worth its time.
"""

import math
from collections.abc import Collection
from dataclasses import dataclass, replace

from ftgs.errors import InputError
from ftgs.model.instance import Instance
from ftgs.problem import Problem
from ftgs.result import Result
from ftgs.run import Options
from ftgs.solver import run_algorithm
from ftgs.verifier import verify

_PROOF = Options(time_limit=20)


@dataclass(frozen=True, slots=True)
class Scored:
    """An instance, the algorithm's result on it, and a witness that costs ``least``.

    With ``gap``, the score is the optimum over the LP's value. Otherwise it is the result over the witness.
    """

    instance: Instance
    result: Result
    witness: frozenset[int]
    least: float
    gap: bool
    proven: bool = False

    @property
    def ratio(self) -> float:
        """Nothing is worse than a plugin that fails, or that pays for what could be free."""
        above, below = (self.least, self.result.lp_value) if self.gap else (self.result.cost, self.least)
        return math.inf if above is None else above / below if below else math.inf if above else 1

    def settled(self) -> "Scored":
        """With an optimum for its witness, so that its ratio is the true one, unless time runs out."""
        if self.proven:
            return self
        best = run_algorithm(Problem.of(self.instance), "exact", _PROOF)
        if best.status != "optimal":
            return self
        return replace(self, witness=frozenset(best.edges), least=best.cost or 0, proven=True)


@dataclass(frozen=True, slots=True)
class Scorer:
    """Scores instances for one algorithm, or with ``gap`` for that algorithm's LP."""

    algorithm: str
    options: Options
    gap: bool = False

    def score(self, instance: Instance, guess: Collection[int] = (), needed: float = 0) -> Scored | None:
        """None if there is no answer, or if the score is below what is ``needed``.

        ``guess`` are edges that may be a cheap solution. If they are none, path-greedy finds the witness.
        """
        problem = Problem.of(instance)
        try:
            result = run_algorithm(problem, self.algorithm, self.options)
        except InputError:  # The change has made a group too large for it, or the like.
            return None
        if result.status in ("infeasible", "stopped"):
            return None

        def against(edges: Collection[int]) -> Scored:
            cost = problem.in_user_units(problem.cost_of(edges))
            return Scored(instance, result, frozenset(edges), cost, self.gap)

        if self.gap and result.status == "optimal":
            scored = replace(against(result.edges), proven=True)
        elif guess and not self.gap and against(guess).ratio < needed:
            return None  # Most changes end here, before the dearer tests.
        else:
            if not verify(instance, guess).feasible:
                guess = run_algorithm(problem, "path-greedy", Options(prune=True)).edges
            scored = against(min([guess, *[result.edges] * (result.cost is not None)], key=problem.cost_of))
        if self.gap and scored.ratio >= needed and not (scored := scored.settled()).proven:
            return None
        return scored if scored.ratio >= needed else None
