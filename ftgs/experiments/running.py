"""A plan's runs, on any executor."""

from collections import deque
from collections.abc import Generator, Iterator, Sequence
from concurrent.futures import BrokenExecutor, CancelledError, Executor, Future
from dataclasses import dataclass

from ftgs import plugins
from ftgs.algorithms import registry
from ftgs.errors import InputError
from ftgs.experiments.plan import Case, Plan
from ftgs.experiments.rows import CUT_SHORT, Done, Measurement, Reference, Row
from ftgs.experiments.sources import Source
from ftgs.plugins.decorators import plugin_hash
from ftgs.problem import Problem
from ftgs.run import Options
from ftgs.solver import run_algorithm
from ftgs.waiting import wait_for
from ftgs.words import figure

_AHEAD = 1000
_EXACT = "exact"


@dataclass(frozen=True, slots=True)
class _Batch:
    """The runs on one instance. Those of ``algorithms`` become rows; one more may be for the reference."""

    case: Case
    source: Source
    algorithms: Sequence[str]
    runs: dict[str, Future[Measurement]]
    reference: Reference | None

    def rows(self) -> Iterator[Row]:
        measured = {name: _awaited(run) for name, run in self.runs.items()}
        if self.source.unreadable:
            measured = dict.fromkeys(self.algorithms, Measurement("unreadable"))
        reference = self.reference or Reference.of(measured.values())
        return (reference.row(self.case, name, measured[name], self.source.note) for name in self.algorithms)


def run_plan(
    plan: Plan, executor: Executor, done: Done | None = None, ahead: int = _AHEAD
) -> Generator[Row, None, None]:
    """The rows that are not ``done``, in the plan's order. At most ``ahead`` instances are under way.

    Closing the generator cancels the runs that have not started.
    """
    done, files = done or Done(plan), plugins.loaded()
    waiting: deque[_Batch] = deque()
    try:
        for case in plan.cases():
            if not (names := done.missing(case)):
                continue
            # Rows of one instance share one reference, even if some are from an earlier sitting.
            source, narrowed = plan.sources[case.source], plan.narrowed(case)
            waiting.append(batch := _Batch(case, source, names, {}, done.references.get(case)))
            jobs = dict.fromkeys(names, plan.options_for(case))
            if not batch.reference and plan.reference_limit and _EXACT not in names:
                jobs = {_EXACT: Options(time_limit=plan.reference_limit), **jobs}
            for name, options in () if source.unreadable else jobs.items():
                batch.runs[name] = executor.submit(measure, narrowed, case, name, options, files)
            while waiting and (len(waiting) >= ahead or all(r.done() for r in waiting[0].runs.values())):
                yield from waiting[0].rows()
                waiting.popleft()
        while waiting:
            yield from waiting[0].rows()
            waiting.popleft()
    finally:
        for batch in waiting:
            for run in batch.runs.values():
                run.cancel()


def measure(plan: Plan, case: Case, algorithm: str, options: Options, files: Sequence[str]) -> Measurement:
    """One run, in a worker that may know nothing yet of the plugin ``files``."""
    plugins.load(files)
    if algorithm not in registry.ALGORITHMS:
        return Measurement("failed", f"This worker has no plugin with the algorithm {algorithm}.")
    if plugin_hash(algorithm, options) != plan.plugin_hashes.get(algorithm, ""):
        return Measurement("failed", "This worker has another version of the plugin. Restart after an edit.")
    registry.preload()
    problem = Problem.of(plan.instance(case))
    try:
        result = run_algorithm(problem, algorithm, options)
    except InputError as error:
        return Measurement("unfit", str(error))
    message, limit = result.message, options.time_limit
    if result.status in ("feasible", "stopped") and limit is not None and result.seconds >= limit:
        outcome = "had no answer yet" if result.cost is None else "may do better with more time"
        message = f"{CUT_SHORT} of {figure(limit)} s, and {outcome}."
    figures = result.cost, result.lower_bound or 0, result.guarantee, result.seconds, result.lp_value
    return Measurement(result.status, message, *figures, problem.scale)


def _awaited(run: Future[Measurement]) -> Measurement:
    """A run's fault is its row. A cancelled or broken executor is no fault of a run, and ends the sweep."""
    wait_for([run])
    error = run.exception()
    if error is None:
        return run.result()
    if isinstance(error, CancelledError | BrokenExecutor | KeyboardInterrupt):
        raise error
    return Measurement("stopped" if isinstance(error, TimeoutError) else "failed", explained(error))


def explained(error: BaseException) -> str:
    """An error as a sentence. Python's own need their name to be understood."""
    return f"{type(error).__name__}: {error}" if type(error).__module__ == "builtins" else str(error)
