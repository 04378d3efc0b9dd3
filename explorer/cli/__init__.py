"""The ``ftgs`` command. Each subcommand is a module with ``configure(parser)`` and ``run(arguments)``."""

import argparse
import io
import os
import sys
from collections.abc import Sequence
from contextlib import redirect_stdout

from explorer import __version__
from explorer.cli import assign, convert, explore, grade, publish, shrink, solve, sweep, trace
from explorer.cli.console import BAD_INPUT, UNANSWERED, notify
from ftgs import InputError, plugins

_COMMANDS = (explore, solve, trace, shrink, publish, convert, sweep, assign, grade)


def main(argv: Sequence[str] | None = None) -> int:
    """Run a command and return its exit status."""
    parser = argparse.ArgumentParser(
        prog="ftgs",
        description="Fault-Tolerant Group Steiner algorithms, step by step.",
        epilog="Exit status: 0 answered, 1 infeasible, stopped or failed, 2 bad input.",
    )
    parser.add_argument("--version", action="version", version=f"ftgs {__version__}")
    commands = parser.add_subparsers(required=True, metavar="COMMAND")
    for module in _COMMANDS:
        name = module.__name__.rpartition(".")[2]
        command = commands.add_parser(
            name, help=module.__doc__, description=module.__doc__, allow_abbrev=False
        )
        module.configure(command)
        command.set_defaults(run=module.run)
    arguments = parser.parse_args(argv)
    if isinstance(sys.stdout, io.TextIOWrapper):
        # Output is often a file in the making, and files are UTF-8 whatever the locale.
        sys.stdout.reconfigure(encoding="utf-8", errors="backslashreplace")
    try:
        if "plugin" in arguments:
            with redirect_stdout(sys.stderr):
                plugins.load(arguments.plugin)
        status: int = arguments.run(arguments)
        sys.stdout.flush()
    except InputError as error:
        notify(f"ftgs: {error}")
        return BAD_INPUT
    except KeyboardInterrupt:
        notify("Stopped.")
        return UNANSWERED
    except BrokenPipeError:
        # The reader, such as `head`, has seen enough.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return UNANSWERED
    return status
