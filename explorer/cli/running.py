"""The options that choose an algorithm, and a run that Ctrl-C ends with its best answer."""

import os
import sys
import threading
from argparse import ArgumentParser, Namespace, _ArgumentGroup
from concurrent.futures import Future
from contextlib import redirect_stdout
from dataclasses import fields

from explorer.cli.console import ANSWERED, UNANSWERED, notify
from ftgs import InputError, Instance, Result
from ftgs.algorithms.registry import ALGORITHMS
from ftgs.problem import Problem
from ftgs.run import Options
from ftgs.solver import run_algorithm
from ftgs.waiting import wait_for

_GRACE_SECONDS = 4


def add_options(parser: ArgumentParser, *, bound: bool = True) -> None:
    """Add the algorithm and the keywords of `ftgs.solve`."""
    group = parser.add_argument_group("the algorithm")
    group.add_argument(
        "--algorithm",
        metavar="A",
        default="auto",
        help=f"auto (the first that fits), {', '.join(ALGORITHMS)}",
    )
    add_routine_options(group)
    if bound:
        group.add_argument(
            "--bound", choices=["lp"], help="take time to prove a lower bound close to the optimum"
        )
    group.add_argument(
        "--time-limit", metavar="SECONDS", type=float, help="then return the best answer so far"
    )
    group.add_argument("--seed", metavar="N", type=int, default=0, help="for local-search and plugins")
    add_plugin_option(parser)


def add_routine_options(group: _ArgumentGroup) -> None:
    """Add what changes how an algorithm works."""
    group.add_argument("--steiner", metavar="R", help="mehlhorn, robins-zelikovsky, klein-ravi or exact")
    group.add_argument("--density", metavar="R", help="lp, exact or greedy")
    group.add_argument("--p-steiner", metavar="R", help="prize-collecting, lp, exact or greedy")
    group.add_argument(
        "--threshold", metavar="N", type=float, help="split-by-size uses flows above this size"
    )
    group.add_argument("--prune", action="store_true", help="drop needless edges at the end")


def add_plugin_option(parser: ArgumentParser) -> None:
    """Add ``--plugin``. The files are loaded before the command runs."""
    parser.add_argument(
        "--plugin",
        metavar="FILE",
        action="append",
        default=[],
        help="a Python file that registers your own algorithm or subroutine; repeatable",
    )


def solvable(instance: Instance) -> Instance:
    """The instance, unless it is a draft."""
    if instance.missing:
        raise InputError(f"{instance.missing} Use --root V and --group NAME=a,b.")
    return instance


def options_of(arguments: Namespace) -> Options:
    """What `add_options` has gathered."""
    return Options(**{field.name: getattr(arguments, field.name) for field in fields(Options)})


def run_interruptibly(instance: Instance, arguments: Namespace, *, trace: bool) -> Result:
    """Solve in a thread, so that Ctrl-C is heard even while a solver's own code runs."""
    problem, options = Problem.of(solvable(instance)), options_of(arguments)
    cancelled = threading.Event()
    outcome: Future[Result] = Future()

    def work() -> None:
        try:
            with redirect_stdout(sys.stderr):  # what a plugin prints is no part of the result
                result = run_algorithm(
                    problem,
                    arguments.algorithm,
                    options,
                    bound=arguments.bound,
                    trace=trace,
                    cancelled=cancelled.is_set,
                )
            for claim in () if trace else result.broken_claims:  # A trace reports its own.
                notify(str(claim))
            outcome.set_result(result)
        except BaseException as error:
            outcome.set_exception(error)

    try:
        threading.Thread(target=work, daemon=True).start()
        wait_for([outcome])
        return outcome.result()
    except KeyboardInterrupt:
        cancelled.set()
        notify("Stopping with the best answer so far.")
    try:
        return outcome.result(_GRACE_SECONDS)
    except (TimeoutError, KeyboardInterrupt):
        notify("The run stopped before it had an answer.")
        os._exit(UNANSWERED)  # A solver's threads would hold up a normal exit.


def exit_status(result: Result) -> int:
    """0 with an answer, else 1."""
    return UNANSWERED if result.cost is None else ANSWERED
