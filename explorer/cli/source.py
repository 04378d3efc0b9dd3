"""The options that say which instance a command works on."""

from argparse import ArgumentParser, BooleanOptionalAction, Namespace, _ArgumentGroup
from dataclasses import replace

from explorer.cli.console import notify
from ftgs import InputError, Instance
from ftgs.errors import quoted
from ftgs.formats import READERS, ReadOptions, read_file
from ftgs.formats.options import EDGE_ROLES, VERTEX_ROLES, parse_lines
from ftgs.formats.task import with_task
from ftgs.model.variant import CHOICES
from ftgs.reductions.group_steiner import reduce_group_steiner

_AS_GIVEN = (
    "first_row",
    "fill_down",
    "decimal",
    "format",
    "encoding",
    "directed",
    "cost",
    "empty_cost",
    "header",
    "no_edge",
    "sheet",
    "vertex_sheet",
    "accept",
    "known",
)
_VARIANT_HELP = {
    "connectivity": "what the two paths may not share",
    "costs": "what is paid for",
    "endpoints": "whether the paths start at two members, at one, or either",
}


def add_options(parser: ArgumentParser, *, optional: bool = False) -> None:
    """Add the file, and the options that complete or override it."""
    parser.add_argument("file", metavar="FILE", nargs="?" if optional else None, help="a graph file")
    _add_reading_options(parser.add_argument_group("reading the file"))
    problem = parser.add_argument_group("the problem (by default, the file's)")
    problem.add_argument("--root", metavar="V", help="the root's id, or the name shown for it")
    problem.add_argument(
        "--group", metavar="NAME=a,b", action="append", default=[], help="add or replace a group; repeatable"
    )
    add_variant_options(problem)
    problem.add_argument(
        "--reduce", choices=["group-steiner"], help="ask for one path per group, by reduction to FTGS"
    )


def _add_reading_options(group: _ArgumentGroup) -> None:
    detected = "by default detected from the content"
    group.add_argument(
        "--format", choices=list(READERS), metavar="NAME", help=f"{', '.join(READERS)}; {detected}"
    )
    group.add_argument("--encoding", metavar="NAME", help=detected)
    group.add_argument("--directed", action="store_true", help="read another tool's edges as arcs")
    group.add_argument("--cost", metavar="NAME", help="an attribute or column, or distance, or unit")
    group.add_argument(
        "--empty-cost", metavar="N", help="the cost of an edge that has none, or drop; by default 1"
    )
    group.add_argument("--ends", metavar="FROM,TO", help="the columns of the ends, or one column with both")
    for flag, roles in (("--column", EDGE_ROLES), ("--vertex-column", VERTEX_ROLES)):
        about = f"a column or attribute, by name or number, as {', '.join(roles)}; repeatable"
        group.add_argument(flag, metavar="NAME=ROLE", action="append", default=[], help=about)
    group.add_argument("--decimal", choices=["point", "comma"], help="the decimal mark, if 1,200 is in doubt")
    group.add_argument("--fill-down", action="store_true", help="an empty first end repeats the one above")
    group.add_argument("--first-row", metavar="LINE", type=int, help="where the table starts, below a title")
    group.add_argument(
        "--header", action=BooleanOptionalAction, help="whether the first row names the columns"
    )
    group.add_argument(
        "--skip", metavar="1-3,9", action="append", default=[], help="lines of a table to leave out"
    )
    group.add_argument("--no-edge", metavar="N,N", help="the entries or costs that mean no edge, or none")
    for flag, about in (("--accept", "a doubt that is unfounded"), ("--known", "a name that has blanks")):
        group.add_argument(flag, metavar="NAME", action="append", default=[], help=f"{about}; repeatable")
    group.add_argument("--vertices", metavar="FILE", help="a table of the vertices")
    group.add_argument("--sheet", metavar="NAME", help="the sheet, or the file in an archive, with the edges")
    group.add_argument("--vertex-sheet", metavar="NAME", help="the one with the vertices, or none")


def add_variant_options(group: _ArgumentGroup) -> None:
    """Add the three choices of a variant."""
    for field, values in CHOICES.items():
        group.add_argument(f"--{field}", choices=values, help=_VARIANT_HELP[field])


def given_options(arguments: Namespace) -> list[str]:
    """Those of `add_options` that the user gave."""
    names = (
        *_AS_GIVEN,
        "ends",
        "column",
        "vertex_column",
        "skip",
        "vertices",
        "root",
        "group",
        *CHOICES,
        "reduce",
    )
    given = [f"--{name.replace('_', '-')}" for name in names if getattr(arguments, name)]
    return given + ["--no-header"] * (arguments.header is False)


def open_instance(arguments: Namespace) -> Instance:
    """Read the file, print what was assumed, and apply the options."""
    opened = read_file(arguments.file, _read_options(arguments), arguments.vertices)
    _notify_all(opened.notices)
    groups = dict(_group(text, opened.instance) for text in arguments.group)
    opened = with_task(replace(opened, notices=()), arguments.root, groups)
    _notify_all(opened.notices)
    choices = {field: getattr(arguments, field) for field in CHOICES}
    instance = replace(opened.instance, variant=opened.instance.variant.overridden(**choices))
    return reduce_group_steiner(instance) if arguments.reduce else instance


def _notify_all(notices: tuple[str, ...]) -> None:
    for notice in notices:
        notify(notice)


def _read_options(arguments: Namespace) -> ReadOptions:
    ends = [] if arguments.ends is None else arguments.ends.split(",")
    if len(ends) > 2 or len(set(ends)) < len(ends):
        raise InputError(f"--ends {quoted(arguments.ends)} is not of the form FROM,TO.")
    columns = dict(zip(ends, ("source", "target") if ends[1:] else ("ends",), strict=False))
    return ReadOptions(
        columns=columns | _roles("--column", arguments.column),
        vertex_columns=_roles("--vertex-column", arguments.vertex_column),
        skip=parse_lines(",".join(arguments.skip)),
        **{name: getattr(arguments, name) for name in _AS_GIVEN},
    )


def _roles(flag: str, texts: list[str]) -> dict[str, str]:
    for text in texts:
        if "=" not in text:
            raise InputError(f"{flag} {quoted(text)} is not of the form NAME=ROLE.")
    return {name: role.strip().lower() for name, _, role in (text.rpartition("=") for text in texts)}


def _group(text: str, instance: Instance) -> tuple[str, tuple[str, ...]]:
    name, _, listed = text.partition("=")
    members = tuple(part if part in instance.index else part.strip() for part in listed.split(","))
    if not name.strip() or not all(members):
        raise InputError(f"--group {quoted(text)} is not of the form NAME=a,b.")
    return name.strip(), members
