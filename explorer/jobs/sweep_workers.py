"""Worker processes for a sweep. Unlike the standard library's, they can be killed and replaced one by one."""

from collections.abc import Iterator, Sequence
from contextlib import closing, contextmanager
from functools import partial

import psutil

from explorer.jobs import Pool, PoolExecutor
from explorer.jobs.pool import Rules
from ftgs import plugins
from ftgs.algorithms import registry
from ftgs.experiments.plan import Plan

_SLACK_SECONDS = 2


def patience(plan: Plan) -> float:
    """The seconds after which a run has ignored its time limit. Its instance takes a moment to make."""
    return plan.longest_run + _SLACK_SECONDS


@contextmanager
def own_executor(plan: Plan, workers: int) -> Iterator[PoolExecutor]:
    """A pool that nobody shares, which ends with the block."""
    memory = max(Rules().most_memory, psutil.virtual_memory().total // workers)
    rules = Rules(reserved=0, starting=workers, most_memory=memory)
    with closing(Pool(workers, partial(_prepare, plugins.loaded()), rules)) as pool:
        yield PoolExecutor(pool, limit=patience(plan))


def _prepare(plugin_files: Sequence[str]) -> None:
    from ftgs.subroutines.highs.native import checked, new_solver

    # A process's first solve fixes how many threads HiGHS keeps. The pool has pinned those of BLAS.
    checked(new_solver(threads=1).run())
    registry.preload()
    plugins.load(plugin_files)
