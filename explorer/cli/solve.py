"""Solve an instance and print the answer."""

import json
from argparse import ArgumentParser, Namespace
from collections.abc import Iterator
from pathlib import Path

from explorer.cli import repair, running, source
from explorer.cli.console import notify, printable
from explorer.cli.output import check_out
from explorer.exports.answer import answer_csv
from ftgs import InputError, Instance, Result
from ftgs.formats.files import write_atomically
from ftgs.words import at_most, figure, quality


def configure(parser: ArgumentParser) -> None:
    """Add the command's options."""
    source.add_options(parser)
    repair.add_option(parser)
    running.add_options(parser)
    parser.add_argument("--json", action="store_true", help="print the result's fields as JSON")
    parser.add_argument("--out", metavar="ANSWER.csv", type=Path, help="also save the chosen edges")


def run(arguments: Namespace) -> int:
    """Solve and print."""
    if arguments.out:
        if arguments.out.suffix.lower() != ".csv":
            raise InputError(f"--out {arguments.out} must end in .csv. For JSON, use --json.")
        check_out(arguments.out, arguments.file, arguments.vertices)
    instance = repair.repaired(source.open_instance(arguments), arguments)
    result = running.run_interruptibly(instance, arguments, trace=False)
    if arguments.json:
        print(json.dumps(result.to_dict()))
    else:
        rows = list(_report(instance, result))
        width = max(len(name) for name, _ in rows)
        print(printable("\n".join(f"{name:{width}}  {text}" for name, text in rows)))
    if arguments.out and result.cost is None:
        notify(f"There is no answer, so {arguments.out} was not written.")
    elif arguments.out:
        write_atomically(arguments.out, answer_csv(instance, result.edges))
        notify(f"Wrote {arguments.out}.")
    repair.advise(instance, result)
    return running.exit_status(result)


def _report(instance: Instance, result: Result) -> Iterator[tuple[str, str]]:
    yield "problem", result.variant.name(instance.largest_group)
    yield "algorithm", ", ".join([result.algorithm, *(f"{s}: {r}" for s, r in result.routines.items())])
    yield "status", result.status
    if result.cost is None:
        yield "reason", result.message
        return
    before = "" if result.unpruned_cost is None else f" ({figure(result.unpruned_cost)} before pruning)"
    yield "cost", figure(result.cost) + before
    yield "lower bound", figure(result.lower_bound or 0)
    yield "quality", quality(vars(result)) or "unknown"
    yield "guarantee", "no proven ratio" if result.guarantee is None else f"{at_most(result.guarantee)} × OPT"
    yield "edges", ", ".join(map(instance.edge_name, result.edges))
    dash = "→" if instance.directed else "–"
    for group, paths in result.paths.items():
        yield f"group {group}", "  and  ".join(dash.join(map(instance.vertex_name, path)) for path in paths)
