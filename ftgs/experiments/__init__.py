"""Many runs at once: sweeps over generated instances or files, and the search for bad cases.

Only `sweep` is public. It imports the rest when it is called, so that ``import ftgs`` stays quick.
"""

from collections.abc import Iterable, Iterator
from os import PathLike
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from concurrent.futures import Executor

    from ftgs.experiments.rows import Row
    from ftgs.experiments.sources import Files

USUAL_SECONDS = 30


def sweep(
    families: Iterable[str] | str = (),
    sizes: Iterable[int] | int = (),
    seeds: int = 1,
    algorithms: Iterable[str] | str = "auto",
    *,
    files: "Files | None" = None,
    groups: int | None = None,
    group_size: int = 2,
    connectivity: str | None = None,
    costs: str | None = None,
    endpoints: str | None = None,
    steiner: str | None = None,
    density: str | None = None,
    p_steiner: str | None = None,
    threshold: float | None = None,
    prune: bool = False,
    time_limit: float = USUAL_SECONDS,
    reference_limit: float | None = None,
    executor: "Executor | None" = None,
    out: str | PathLike[str] | None = None,
) -> "Iterator[Row]":
    """Run every algorithm on every family × size × seed, and then return the rows.

    In place of families and sizes, ``files`` takes a folder, paths, or instances by name. Each keeps its own
    variant, but for the choices given here. One that cannot be read gets rows that say why.

    The seeds run from 0 to ``seeds`` − 1. ``exact`` gets ``reference_limit`` seconds, by default the
    ``time_limit``, to find each instance's optimum. The other options are those of `ftgs.solve`.
    Runs go to the ``executor``, or else take turns in this process. Rows are added to the CSV file
    ``out`` as they come and are not held in memory, and those that it already has are not run again.

    >>> [(row.size, row.cost >= row.reference, row.proven) for row in sweep("grid", [6, 9], 1, "auto")]
    [(6, True, True), (9, True, True)]
    """
    from concurrent.futures import ThreadPoolExecutor
    from contextlib import closing, nullcontext

    from ftgs.experiments.plan import Plan, requested
    from ftgs.experiments.results import ResultsFile, read_rows
    from ftgs.experiments.running import run_plan
    from ftgs.run import Options

    choices = {"connectivity": connectivity, "costs": costs, "endpoints": endpoints}
    options = Options(steiner, density, p_steiner, threshold, prune, time_limit)
    sources = requested(families, sizes, groups, group_size, files, choices, out)
    plan = Plan.of(sources, seeds, algorithms, options, reference_limit)
    with ThreadPoolExecutor(1) if executor is None else nullcontext(executor) as workers:
        if out is None:
            return iter(list(run_plan(plan, workers)))
        with ResultsFile(out, plan) as file, closing(run_plan(plan, workers, file.done)) as rows:
            for row in rows:
                file.add(row)
    return read_rows(out, plan)
