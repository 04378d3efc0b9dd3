"""Save a run or a tour: as a player in one HTML file that works offline, as JSON, or as TikZ."""

import json
from argparse import ArgumentParser, Namespace
from dataclasses import replace
from pathlib import Path

from explorer.cli import repair, running, source, tours
from explorer.cli.console import notify
from explorer.cli.output import check_out
from ftgs import InputError
from ftgs.formats.files import write_atomically
from ftgs.layout import placed
from ftgs.trace import Trace

_SUFFIXES = (".html", ".json", ".tex")


def configure(parser: ArgumentParser) -> None:
    """Add the command's options."""
    source.add_options(parser)
    repair.add_option(parser)
    running.add_options(parser)
    parser.add_argument("--out", required=True, metavar="|".join(f"RUN{suffix}" for suffix in _SUFFIXES))
    parser.add_argument(
        "--step",
        metavar="N",
        type=int,
        help="as the player counts: the one step that RUN.tex draws, or where RUN.html opens",
    )


def run(arguments: Namespace) -> int:
    """Solve with a trace, and write it."""
    out = Path(arguments.out)
    if (suffix := out.suffix.lower()) not in _SUFFIXES:
        raise InputError(f"--out {out} must end in {' or '.join(_SUFFIXES)}.")
    if suffix == ".json" and arguments.step is not None:
        raise InputError("--step goes with .html or .tex; a .json trace always holds every step.")
    check_out(out, arguments.file, called="the file that is read")
    if tour := tours.tour_in(arguments, configure):
        return tours.write(tour, out)
    instance = repair.repaired(source.open_instance(arguments), arguments)
    instance = placed(replace(instance, name=instance.name or Path(arguments.file).stem))
    result = running.run_interruptibly(instance, arguments, trace=True)
    assert result.trace is not None
    write_atomically(out, _render(result.trace, suffix, arguments.step))
    notify(f"Wrote {out}. {result.message}".strip())
    document = result.trace.to_dict()
    told = {"verified"}  # which the message has said
    for check in document["checks"]:
        if "witness" in check and check["claim"] not in told:
            told.add(check["claim"])
            notify(f"Broken claim: {document['claims'][check['claim']]['title']}. {check['text']}")
    repair.advise(instance, result)
    return running.exit_status(result)


def _render(trace: Trace, suffix: str, number: int | None) -> str:
    document = trace.to_dict()
    if suffix == ".json":
        return json.dumps(document, separators=(",", ":")) + "\n"
    from explorer.exports import offline, scene, slides

    steps = scene.shown_steps(document)
    if number is not None and not 1 <= number <= len(steps):
        raise InputError(f"--step {number} is not in this run, which has steps 1 to {len(steps)}.")
    index = 0 if number is None else steps[number - 1]
    if suffix == ".html":
        return offline.page_of(trace, index)
    return slides.all_steps(document) if number is None else slides.one_step(document, index)
