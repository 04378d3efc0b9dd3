"""Cut an instance down for as long as an algorithm still goes wrong on it."""

import sys
import time
from argparse import ArgumentParser, Namespace
from contextlib import ExitStack, redirect_stdout
from pathlib import Path

from explorer.cli import running, source
from explorer.cli.console import ANSWERED, UNANSWERED, notify
from explorer.cli.output import check_out
from ftgs import InputError
from ftgs.formats import WRITERS, save

_SECONDS_BETWEEN_LINES = 1


def configure(parser: ArgumentParser) -> None:
    """Add the command's options."""
    source.add_options(parser)
    running.add_options(parser, bound=False)
    parser.add_argument(
        "--ratio",
        metavar="R",
        type=float,
        help="keep cost ÷ optimum above R, and not the run's false claim, exception or infeasible answer",
    )
    parser.add_argument("--out", required=True, metavar="SMALL.json", help="written after Ctrl-C too")


def run(arguments: Namespace) -> int:
    """Shrink, and write the smallest instance that was found."""
    from ftgs.experiments.faults import Faulty, shrink_fault

    out, extensions = Path(arguments.out), [writer.extension for writer in WRITERS.values()]
    if out.suffix.lower() not in extensions:
        raise InputError(f"--out {out} must end in one of {', '.join(extensions)}.")
    check_out(out, arguments.file)
    instance, options = running.solvable(source.open_instance(arguments)), running.options_of(arguments)
    smallest: Faulty | None = None
    told, quiet = 0.0, ExitStack()

    def progress(found: Faulty) -> None:
        nonlocal smallest, told
        if not smallest:
            notify(f"{found.fault}\nShrinking {found.size}. Ctrl-C keeps the smallest so far.")
            told = time.monotonic()
            # What a plugin prints is wanted once, and not for each trial.
            quiet.enter_context(redirect_stdout(None))
        elif time.monotonic() > told + _SECONDS_BETWEEN_LINES:
            notify(f"Down to {found.size}.")
            told = time.monotonic()
        smallest = found

    # Anything that Ctrl-C interrupts is only a trial, so there is nothing to wait for.
    try:
        with redirect_stdout(sys.stderr), quiet:
            shrink_fault(instance, arguments.algorithm, options, ratio=arguments.ratio, progress=progress)
        status = ANSWERED
    except KeyboardInterrupt:
        status = UNANSWERED
    if not smallest:
        raise KeyboardInterrupt
    for loss in save(smallest.instance, out):
        notify(loss)
    notify(f"{'Stopped. ' * (status != ANSWERED)}Wrote {out}, with {smallest.size}. {smallest.fault}")
    return status
