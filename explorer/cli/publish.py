"""Save a live page: one HTML file in which a graph is edited and run, with no server and no network."""

from argparse import ArgumentParser, Namespace
from dataclasses import replace
from pathlib import Path

from explorer.cli import repair, source, tours
from explorer.cli.console import ANSWERED, notify
from explorer.cli.output import check_out
from explorer.project import Project
from explorer.samples import samples
from ftgs import InputError
from ftgs.formats.files import write_atomically


def configure(parser: ArgumentParser) -> None:
    """Add the command's options."""
    source.add_options(parser, optional=True)
    repair.add_option(parser)
    parser.add_argument("--out", required=True, metavar="LIVE.html")


def run(arguments: Namespace) -> int:
    """Write a page that opens on FILE, a graph or a tour, or on the first sample."""
    from explorer.live.page import live_page, live_tour

    out = Path(arguments.out)
    if out.suffix.lower() != ".html":
        raise InputError(f"--out {out} must end in .html.")
    check_out(out)
    project = next(iter(samples().values()))
    tour = tours.tour_in(arguments, configure)
    if arguments.file and not tour:
        instance = repair.repaired(source.open_instance(arguments), arguments)
        project = Project(replace(instance, name=instance.name or Path(arguments.file).stem))
    elif given := source.given_options(arguments):
        raise InputError(f"{given[0]} applies to a graph file. Name one, or choose in the page.")
    write_atomically(out, live_tour(tour) if tour else live_page(project))
    notify(f"Wrote {out}, {out.stat().st_size / 1e6:.1f} MB.")
    return ANSWERED
