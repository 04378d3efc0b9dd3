"""A visitor's request for one task: met from the cache, on the spot, or by a worker."""

import logging
import time
from collections.abc import Callable
from concurrent import futures
from contextlib import suppress
from functools import partial

from explorer.app.solving import workers
from explorer.jobs import Job, JobError, Kind, Stop
from explorer.jobs.cache import Cache
from explorer.jobs.tasks import perform_as_job
from explorer.tasks import Outcome, Progress, Task, perform
from ftgs import InputError
from ftgs.algorithms.registry import ALGORITHMS

_CACHE: Cache[Outcome] = Cache(100_000_000)
_SMALL_EDGES = 60
_MOMENT = 2


class RunRequest:
    """Read its state in the order `pending`, then `outcome` or `failure`: a worker may finish at any time."""

    def __init__(self, task: Task, wanted: Callable[[], bool], limit: float, kind: Kind) -> None:
        self.task, self._limit = task, limit
        self._wanted, self._kind = wanted, kind
        self._extended = False
        self.start()

    def start(self) -> None:
        """Begin, or begin again."""
        task, key = self.task, self.task.digest()
        self.job: Job[Outcome] | None = None
        self._known = _CACHE.get(key) or (self._on_the_spot(key) if self._kind is Kind.URGENT else None)
        if self._known:
            return
        searches = task.algorithm in ("exact", "local-search") and not _is_small(task)
        self.job = Job(
            partial(perform_as_job, task),
            owner=workers.visitor(),
            kind=Kind.LONG if searches else self._kind,
            limit=self._limit,
            wanted=self._wanted,
        )
        self.job.add_done_callback(partial(_record, key, task))
        workers.pool().submit(self.job)

    def _on_the_spot(self, key: bytes) -> Outcome | None:
        """Until the first worker is up, solve a small task here, so that the first page need not wait."""
        pool, task = workers.pool(), self.task
        if pool.warm or not _is_small(task) or not _is_a_usual_approximation(task):
            return None
        deadline = time.thread_time() + _MOMENT
        with suppress(Exception):  # A worker will meet the same error, and report it.
            outcome = perform(task, cancelled=lambda: time.thread_time() > deadline)
            pool.warm_up()
            if time.thread_time() <= deadline and not _timed_out(task, outcome):
                _CACHE.put(key, outcome)
                return outcome
        return None

    def renew(self, limit: float) -> None:
        """It is asked for again, perhaps with another time limit. If that could help, it begins again."""
        limit = workers.LONGEST_SECONDS if self._extended else limit
        longer, self._limit = limit > self._limit, limit
        if self.job and self.pending:
            self.job.limit = limit
        elif self.stopped is Stop.ABANDONED or (self.stopped is Stop.TIME and longer):
            self.start()

    def extend(self) -> None:
        """Allow it the longest time there is, whatever limit it is asked for with."""
        self._extended = True
        self.renew(self._limit)

    @property
    def extensible(self) -> bool:
        """Whether `extend` could help."""
        needs_time = self.pending or self.stopped is Stop.TIME
        return needs_time and self._limit < workers.LONGEST_SECONDS and self.task.options.time_limit is None

    def cancel(self) -> None:
        """End the job, with its best answer if that comes promptly."""
        if self.job:
            workers.pool().stop(self.job)

    @property
    def pending(self) -> bool:
        """Whether it is waiting for a worker, or running."""
        return bool(self.job and not self.job.done())

    @property
    def outcome(self) -> Outcome | None:
        """None while it is pending, and after a `failure`."""
        job = self.job
        return job.result() if job and job.done() and not job.exception() else self._known

    @property
    def failure(self) -> str | None:
        """Why it ended without an outcome."""
        error = self.job.exception() if self.job and self.job.done() else None
        if error is None:
            return None
        if isinstance(error, JobError | InputError):
            return str(error)
        return f"The run failed with an unexpected {type(error).__name__}: {error}"

    @property
    def stopped(self) -> Stop | None:
        """What cut the run short, if anything did."""
        outcome = self.outcome
        if outcome and outcome.result.status in ("optimal", "infeasible"):
            return None
        if self.job and self.job.stopped:
            return self.job.stopped
        return Stop.TIME if outcome and _timed_out(self.task, outcome) else None

    def progress(self) -> str:
        """What a pending request is doing, as a phrase."""
        if not (job := self.job):
            return ""
        if job.started is None:
            ahead = workers.pool().ahead(job)
            return f"queued, {ahead} ahead" if ahead else "queued, next in line"
        if job.stopped:
            return "stopping"
        known: Progress = job.progress or Progress()
        return " · ".join([f"{job.seconds:.0f} s of {job.limit:g}", *known.phrases()])


def _is_small(task: Task) -> bool:
    """Whether even a search for the optimum is likely to be short."""
    return len(task.instance.edges) <= _SMALL_EDGES


def _is_a_usual_approximation(task: Task) -> bool:
    """Whether it is one of the paper's algorithms or lp-rounding, with routines that are no plugin's."""
    row = ALGORITHMS.get(task.algorithm)
    return bool(
        row and row.papers_variants_only and not any(getattr(task.options, slot) for slot in row.slots)
    )


def _timed_out(task: Task, outcome: Outcome) -> bool:
    limit = task.options.time_limit
    return limit is not None and outcome.result.seconds >= limit


def _record(key: bytes, task: Task, job: futures.Future[Outcome]) -> None:
    """Cache what any visitor would get again, and log a fault for whoever runs the server."""
    assert isinstance(job, Job)
    if (error := job.exception()) is None:
        # A bound that ran out of time is true all the same, and not worth that time again.
        if (task.bound and job.stopped is Stop.TIME) or not (job.stopped or _timed_out(task, job.result())):
            _CACHE.put(key, job.result())
    elif (notes := getattr(error, "__notes__", None)) and not isinstance(error, InputError):
        logging.getLogger(__name__).error("%s failed in a worker.\n%s", task.algorithm, notes[-1])
