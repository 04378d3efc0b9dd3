"""Run algorithms on generated instances or on files, on all cores, with one CSV row for each run."""

import os
import signal
import sys
import time
from argparse import ArgumentParser, Namespace
from collections import Counter
from collections.abc import Iterator
from contextlib import ExitStack, closing, contextmanager
from dataclasses import fields
from functools import partial
from typing import TYPE_CHECKING

from explorer.cli import running, source
from explorer.cli.console import ANSWERED, UNANSWERED, notify
from ftgs import InputError
from ftgs.experiments import USUAL_SECONDS
from ftgs.model.variant import CHOICES
from ftgs.run import Options
from ftgs.words import count

if TYPE_CHECKING:
    from ftgs.experiments.plan import Plan

_BAR = 24
_REDRAW_SECONDS = 0.1


def configure(parser: ArgumentParser) -> None:
    """Add the command's options."""
    group = parser.add_argument_group("the instances")
    families = "planar (the default), sparse, grid, tree, tight-mehlhorn or tight-cover"
    group.add_argument("--family", metavar="F,...", help=families)
    either = group.add_mutually_exclusive_group(required=True)
    either.add_argument("--sizes", metavar="N,...", help="numbers of vertices")
    either.add_argument("--files", metavar="DIR", nargs="+", help="folders or files of your own graphs")
    group.add_argument("--seeds", metavar="N", type=int, default=1, help="use the seeds 0 to N - 1")
    group.add_argument("--groups", metavar="N", type=int, help="by default about 0.8 * sqrt(size)")
    group.add_argument("--group-size", metavar="N", type=int, default=2, help="pairs by default")
    source.add_variant_options(group)
    group = parser.add_argument_group("the algorithms")
    group.add_argument("--algorithms", metavar="A,...", default="auto", help="the names that solve takes")
    running.add_routine_options(group)
    seconds = partial(group.add_argument, metavar="SECONDS", type=float)
    seconds("--time-limit", default=USUAL_SECONDS, help="for each run; by default %(default)s")
    seconds(
        "--reference-limit", help="for each instance's optimum; by default the time limit, and 0 skips it"
    )
    running.add_plugin_option(parser)
    parser.add_argument("--workers", metavar="N", type=int, default=_cores(), help="by default one per core")
    parser.add_argument("--out", metavar="FILE", help="a CSV to write or resume; else standard output")


def run(arguments: Namespace) -> int:
    """Sweep. Runs without an answer are rows, so only an interruption makes the status 1."""
    from explorer.jobs.sweep_workers import own_executor
    from ftgs.experiments.csv_layout import CsvLayout
    from ftgs.experiments.results import ResultsFile
    from ftgs.experiments.running import run_plan

    plan, out = _plan(arguments), arguments.out
    if arguments.workers < 1:
        raise InputError(f"--workers is {arguments.workers}; give 1 or more.")
    statuses: Counter[str] = Counter()
    with ExitStack() as stack:
        file = stack.enter_context(ResultsFile(out, plan)) if out else None
        had, layout = file.done.count if file else 0, CsvLayout.of(plan)
        if file and (had or file.torn):
            torn = " Its torn last line is dropped." * file.torn
            notify(f"{out} has {had:,} of the {plan.rows:,} rows.{torn}")
        for name in plan.algorithms:
            if misfit := plan.misfit(name):
                notify(f"{name} does not fit: {misfit}. Its rows will say so.")
        if not file:
            sys.stdout.write(layout.header())
        executor = stack.enter_context(own_executor(plan, arguments.workers))
        ahead = max(100, 25 * arguments.workers)
        rows = stack.enter_context(closing(run_plan(plan, executor, file.done if file else None, ahead)))
        bar = _Bar(had, plan.rows, shown=sys.stderr.isatty() and bool(file or not sys.stdout.isatty()))
        try:
            with _terminable(), closing(bar):
                for row in rows:
                    if file:
                        file.add(row)
                    else:
                        print(layout.line(row), end="", flush=True)
                    statuses[row.status + " at the time limit" * row.cut_short] += 1
                    bar.draw(statuses.total())
        except KeyboardInterrupt:
            kept = f" They are in {out}, and the same command resumes." if file else ""
            notify(f"Stopped after {had + statuses.total():,} of {plan.rows:,} rows.{kept}")
            return UNANSWERED
    tally = ", ".join(f"{number:,} {status}" for status, number in statuses.most_common())
    notify(f"Wrote {count(statuses.total(), 'row')}: {tally}." if statuses else "Nothing is left to run.")
    return ANSWERED


def _plan(arguments: Namespace) -> "Plan":
    from ftgs.experiments.plan import Plan, parse_sizes, requested

    usual = "" if arguments.files else "planar"
    sources = requested(
        (usual if arguments.family is None else arguments.family).replace(",", " ").split(),
        parse_sizes(arguments.sizes or ""),
        arguments.groups,
        arguments.group_size,
        arguments.files,
        {field: getattr(arguments, field) for field in CHOICES},
        arguments.out,
    )
    algorithms = arguments.algorithms.replace(",", " ").split()
    options = Options(**{f.name: getattr(arguments, f.name) for f in fields(Options) if f.name != "seed"})
    return Plan.of(sources, arguments.seeds, algorithms, options, arguments.reference_limit)


def _cores() -> int:
    """A cluster's scheduler may allow fewer than the machine has."""
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


@contextmanager
def _terminable() -> Iterator[None]:
    """A scheduler ends a job with SIGTERM. Take that as Ctrl-C."""
    before = signal.signal(signal.SIGTERM, signal.default_int_handler)
    try:
        yield
    finally:
        signal.signal(signal.SIGTERM, before)


class _Bar:
    """A progress bar on one line of the terminal."""

    def __init__(self, had: int, total: int, *, shown: bool) -> None:
        self._had, self._total, self._shown = had, total, shown
        self._started, self._next = time.monotonic(), 0.0
        self.draw(0)

    def draw(self, new: int) -> None:
        if not self._shown or ((now := time.monotonic()) < self._next and new > 1):
            return
        self._next, done = now + _REDRAW_SECONDS, self._had + new
        line = f"[{'#' * (_BAR * done // self._total):-<{_BAR}}] {done:,} of {self._total:,} rows"
        if new <= 1:
            self._started = now  # the workers' start says nothing of the pace
        else:
            minutes, seconds = divmod(round((now - self._started) / (new - 1) * (self._total - done)), 60)
            line += f", about {minutes}:{seconds:02} left"
        print(f"\r{line:78}", end="", file=sys.stderr, flush=True)

    def close(self) -> None:
        if self._shown:
            print(f"\r{'':78}\r", end="", file=sys.stderr, flush=True)
