"""What the commands do with a tour file in place of a graph."""

import json
import sys
from argparse import ArgumentParser, Namespace
from collections.abc import Callable
from contextlib import redirect_stdout
from pathlib import Path

from explorer.cli.console import ANSWERED, notify
from explorer.tour import Tour, is_tour, read_tour
from ftgs import InputError
from ftgs.formats.files import read_bytes, write_atomically


def tour_in(arguments: Namespace, configure: Callable[[ArgumentParser], None]) -> Tour | None:
    """The tour in FILE, if it holds one. ``configure`` adds the command's options, which are for graphs."""
    # A pipe can be read only once, and is left to the readers of graphs.
    if (
        not arguments.file
        or not Path(arguments.file).is_file()
        or not is_tour(data := read_bytes(arguments.file))
    ):
        return None
    configure(parser := ArgumentParser())
    for name, default in vars(parser.parse_args(["FILE", "--out", "OUT"])).items():
        if name not in ("file", "out", "plugin") and getattr(arguments, name) != default:
            flag = f"--{name.replace('_', '-')}"
            raise InputError(
                f"{flag} does not go with a tour, whose moments each have their own graph and step."
            )
    try:
        return read_tour(data)
    except InputError as error:
        raise InputError(f"The tour {arguments.file} was not opened. {error}") from None


def write(tour: Tour, out: Path) -> int:
    """Run the tour's projects, and write its page or its deck."""
    from explorer.exports import tour_runs
    from explorer.exports.offline import facts_about
    from explorer.exports.tour_slides import tour_deck
    from explorer.tasks import perform

    if out.suffix.lower() not in (".html", ".tex"):
        raise InputError(f"--out {out} must end in .html or .tex for a tour.")
    runs = {}
    for key, project in tour_runs.projects_of(tour).items():
        try:
            if missing := project.instance.missing:
                raise InputError(missing)
            with redirect_stdout(sys.stderr):  # what a plugin prints
                outcome = perform(tour_runs.task_of(project))
            facts = facts_about(project.instance, outcome.result)
            runs[key] = tour_runs.MomentRun(json.loads(outcome.document or "null"), facts)
        except InputError as error:
            runs[key] = tour_runs.MomentRun(None, notice=str(error))
    write_atomically(out, (tour_deck if out.suffix.lower() == ".tex" else tour_runs.tour_page)(tour, runs))
    for line in (f"Wrote {out}.", *tour_runs.problems_of(tour, runs)):
        notify(line)
    return ANSWERED
