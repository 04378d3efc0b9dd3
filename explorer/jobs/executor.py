"""A pool behind the standard library's `Executor` interface."""

import time
from collections.abc import Callable, Hashable
from concurrent import futures
from functools import partial
from typing import Any, ParamSpec, TypeVar

from explorer.jobs.job import Job
from explorer.jobs.pool import Pool
from ftgs.plugins.loading import Sources, load_sources, sources
from ftgs.waiting import wait_for

P = ParamSpec("P")
T = TypeVar("T")


class PoolExecutor(futures.Executor):
    """One owner's share of a pool. Its jobs are long ones, with the `Job` keywords given here.

    They all run the plugins as these were when it was made, whatever is saved later.
    """

    def __init__(
        self,
        pool: Pool,
        *,
        owner: Hashable = None,
        limit: float | None = None,
        wanted: Callable[[], bool] = lambda: True,
    ) -> None:
        def noted() -> bool:
            if is_wanted := wanted():
                self._last_wanted = time.monotonic()
            return is_wanted

        self._pool, self._last_wanted = pool, time.monotonic()
        self._terms: dict[str, Any] = {"owner": owner, "limit": limit, "wanted": noted}
        self._open: dict[futures.Future[Any], Job[Any]] = {}
        self._shut = False
        self._plugins = sources()

    def submit(self, fn: Callable[P, T], /, *args: P.args, **kwargs: P.kwargs) -> Job[T]:
        """Queue a call. The function and its arguments must pickle."""
        if self._shut:
            raise RuntimeError("The executor has been shut down.")
        job = Job(partial(_call, self._plugins, partial(fn, *args, **kwargs)), **self._terms)
        # Else a stream of quick jobs would run for ever, as none is unwanted for long.
        job.last_wanted = self._last_wanted
        self._open[job] = job
        job.add_done_callback(self._open.pop)
        return self._pool.submit(job)

    def shutdown(self, wait: bool = True, *, cancel_futures: bool = False) -> None:
        """Take no more calls; the pool lives on. ``cancel_futures`` also stops the jobs that are running."""
        self._shut = True
        jobs = list(self._open.values())
        if cancel_futures:
            for job in jobs:
                job.cancel()
            for job in jobs:
                self._pool.stop(job)
        if wait:
            wait_for(jobs)


def _call(plugins: Sources, call: Callable[[], T]) -> T:
    load_sources(plugins)
    return call()
