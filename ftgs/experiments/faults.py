"""Cut an instance on which an algorithm goes wrong down to a small one on which it does the same."""

from collections.abc import Callable
from dataclasses import dataclass, replace

from ftgs.errors import InputError, quoted
from ftgs.experiments.shrinking import shrink
from ftgs.invariants import audit_run
from ftgs.model.instance import Instance
from ftgs.model.numbers import is_number
from ftgs.plugins.loading import sources
from ftgs.problem import Problem
from ftgs.result import Result
from ftgs.run import Options, Run
from ftgs.solver import run_algorithm
from ftgs.words import count, figure

_SHORTEST_TRIAL = 2  # seconds
_SECONDS_FOR_AN_OPTIMUM = 10


@dataclass(frozen=True)
class Faulty:
    """An instance, and what goes wrong on it as a sentence."""

    instance: Instance
    fault: str

    @property
    def size(self) -> str:
        """``5 vertices, 7 edges and 1 group``."""
        vertices, edges = count(len(self.instance.vertices), "vertex", "vertices"), len(self.instance.edges)
        return f"{vertices}, {count(edges, 'edge')} and {count(len(self.instance.groups), 'group')}"


def _exact(problem: Problem, run: Run) -> Result:
    return run_algorithm(problem, "exact", run.options, cancelled=run.cancelled)


def shrink_fault(
    instance: Instance,
    algorithm: str,
    options: Options,
    *,
    ratio: float | None = None,
    optimum: Callable[[Problem, Run], Result | None] = _exact,
    progress: Callable[[Faulty], object] = lambda found: None,
    cancelled: Callable[[], bool] = lambda: False,
) -> Faulty:
    """Shrink while the run's first fault stays, or with a ``ratio`` while cost ÷ optimum stays above it.

    A fault is a false claim, an exception of one type at one line, or an answer that the verifier rejects.
    ``progress`` is given the instance itself and then each simpler one. If it is cancelled, the last of them
    is returned. An instance without the fault is an `InputError`. ``optimum`` stands in for ``exact``.
    """
    if ratio is not None and not (is_number(ratio) and ratio >= 1):
        raise InputError(f"The ratio is {quoted(ratio)}; give a finite number, 1 or more.")

    def run(instance: Instance, name: str, options: Options, *, trace: bool = False) -> Result:
        return run_algorithm(Problem.of(instance), name, options, trace=trace, cancelled=cancelled)

    def faults(instance: Instance, result: Result) -> dict[object, str]:
        if ratio is None:
            return _faults(result)
        if not result.cost:
            return {}
        # Any solution costs at least the optimum, so a quick one may settle it and a late one will do.
        limited, target = Options(time_limit=_SECONDS_FOR_AN_OPTIMUM), result.cost / ratio
        best: Result | None = run(instance, "path-greedy", replace(limited, prune=True))
        if best and (best.lower_bound or 0) < target <= (best.cost or 0):
            best = optimum(Problem.of(instance), Run(limited, cancelled=cancelled))
        if not best or best.cost is None or result.cost <= ratio * best.cost:
            return {}
        return {ratio: f"{algorithm} pays {figure(result.cost)}, and another answer {figure(best.cost)}."}

    first = run(instance, algorithm, options, trace=ratio is None)
    algorithm = first.algorithm  # ``auto`` might choose another for a smaller instance.
    if not (found := faults(instance, first)):
        raise InputError(_why_not(first, ratio))
    kind, sentence = next(iter(found.items()))
    # A plugin that never ends on some smaller instance must not hold up the search.
    patient = replace(options, time_limit=options.time_limit or max(_SHORTEST_TRIAL, 10 * first.seconds))
    smallest = Faulty(instance, sentence)
    progress(smallest)

    def still_bad(tried: Instance) -> bool:
        nonlocal smallest
        result = run(tried, algorithm, patient, trace=isinstance(kind, str))
        if cancelled() or kind not in (found := faults(tried, result)):
            return False
        described = f"Shrunk from {instance.name or 'a larger instance'}. {found[kind]}"
        smallest = Faulty(
            replace(tried, name=f"Small case for {algorithm}", description=described), found[kind]
        )
        progress(smallest)
        return True

    shrink(instance, still_bad, should_stop=cancelled)
    return smallest


def _faults(result: Result) -> dict[object, str]:
    """What went wrong, earliest first, by what tells it from other faults.

    A plugin's claim goes by its line, and by its text too unless that is computed and so may name what is
    taken away. One of the paper's goes by its id, which is the only key that is a string, and is found in a
    traced run only.
    """
    found: dict[object, str] = {}
    for claim in result.broken_claims:
        is_literal = any(claim.text.encode(errors="replace") in source for _, source in sources())
        found.setdefault((claim.line, is_literal and claim.text), str(claim))
    if result.status == "failed":
        found[result._fault or ()] = result.message
    for check in audit_run(result.trace).checks if result.trace else ():
        if check.witness:
            found.setdefault(
                check.claim.id, f"The claim “{check.claim.title}” is false. {check.witness.text}"
            )
    return found


def _why_not(result: Result, ratio: float | None) -> str:
    name, nothing = result.algorithm, "There is nothing to shrink."
    if result.status == "failed":
        return f"A run that fails has no ratio. Leave the ratio out to keep this fault: {result.message}"
    if result.cost is None:
        return f"{nothing} {result.message}"
    if ratio is None:
        return f"{nothing} {name} gives a feasible answer and breaks no claim. Give a ratio to keep instead."
    return f"{nothing} No solution was found that is over {figure(ratio)} times cheaper than that of {name}."
