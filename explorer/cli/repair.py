"""The option that applies a remedy to an infeasible instance, and the advice that names it."""

import sys
import time
from argparse import ArgumentParser, Namespace
from collections.abc import Iterator

from explorer.cli.console import notify
from ftgs import InputError, Instance, Result
from ftgs.remedies import REMEDIES, NoRemedyError, Remedy, cut_off, why_pointless
from ftgs.remedies.links import add_links
from ftgs.remedies.root import move_root
from ftgs.remedies.steiner import is_benchmark
from ftgs.words import figure

_REPAIRS = {
    "links": "proposes new links",
    "root": "moves the root",
    "groups": "sets aside the groups that are cut off",
}
_SECONDS_BETWEEN_REPORTS = 2


def add_option(parser: ArgumentParser) -> None:
    """Add ``--repair``."""
    effects = "; ".join(f"{name} {effect}" for name, effect in _REPAIRS.items())
    parser.add_argument(
        "--repair",
        choices=list(_REPAIRS),
        action="append",
        default=[],
        help=f"if there is no solution: {effects}; repeatable",
    )


def repaired(instance: Instance, arguments: Namespace) -> Instance:
    """The instance after each remedy asked for. What it changed, or why it could not, is printed."""
    for name in arguments.repair:
        if instance.missing:
            raise InputError(f"--repair needs a root and groups. {instance.missing}")
        if not cut_off(instance):
            notify(f"--repair {name} changes nothing: every group can be served.")
            continue
        try:
            remedy = _apply(name, instance)
        except NoRemedyError as error:
            notify(f"--repair {name} cannot help. {error}")
        else:
            notify("\n  ".join([f"--repair {name}: {remedy.change}", *_in_full(instance, remedy.instance)]))
            instance = remedy.instance
    return instance


def _apply(name: str, instance: Instance) -> Remedy:
    """A remedy that takes long says how far it has come."""
    last_told = time.monotonic()

    def progress(text: str) -> None:
        nonlocal last_told
        if time.monotonic() - last_told >= _SECONDS_BETWEEN_REPORTS:
            notify(f"--repair {name}: {text}…")
            last_told = time.monotonic()

    slow = {"links": add_links, "root": move_root}.get(name)
    return slow(instance, progress) if slow else REMEDIES[name].apply(instance)


def _in_full(before: Instance, after: Instance) -> Iterator[str]:
    """Every new link and removed group, where the remedy's own sentence names only a few."""
    for edge in range(len(before.edges), len(after.edges)):
        yield f"+ {after.edge_name(edge)}, cost {figure(after.edges[edge].cost)}"
    for name, members in before.groups.items():
        if name not in after.groups:
            yield f"- {name}: {', '.join(map(before.vertex_name, members))}"


def advise(instance: Instance, result: Result) -> None:
    """After a run that led nowhere, name the ways on."""
    sys.stdout.flush()  # so that the advice comes last
    if result.status == "infeasible":
        ways = [f"--repair {name} {effect}" for name, effect in _REPAIRS.items()]
        if is_benchmark(instance):
            ways.append("--reduce group-steiner solves it as a Steiner tree")
        notify("\n  ".join(["There is no solution. To go on:", *ways]))
    elif pointless := why_pointless(instance):
        notify(f"{pointless} Give the vertices costs, or use --costs edge.")
