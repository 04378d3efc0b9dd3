"""What the user may decide about a file, and the error that asks for a decision."""

import re
import shlex
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field, replace
from itertools import groupby
from typing import Any, NamedTuple

from ftgs.errors import InputError, quoted

EDGE_ROLES = {
    "source": "Source",
    "target": "Target",
    "ends": "Both ends",
    "neighbours": "Neighbours",
    "cost": "Cost",
    "label": "Label",
    "exists": "Is a link",
    "of-source": "About the source",
    "of-target": "About the target",
    "ignored": "Ignored",
}
ATTRIBUTE_ROLES = ("cost", "label", "exists", "ignored")
"""The roles that are left where the format says which the ends are."""
VERTEX_ROLES = {
    "id": "Id",
    "label": "Label",
    "cost": "Cost",
    "group": "Group",
    "root": "Root",
    "terminal": "Terminal",
    "kind": "Root or terminal",
    "x": "x",
    "y": "y",
    "longitude": "Longitude",
    "latitude": "Latitude",
    "position": "x and y",
    "ignored": "Ignored",
}
# Giving a column a role takes these from the others. A role that is not listed is only its own rival.
_RIVALS = {
    "source": ("source", "ends"),
    "target": ("target", "ends", "neighbours"),
    "ends": ("source", "target", "ends", "neighbours"),
    "neighbours": ("target", "ends"),
    **dict.fromkeys(("of-source", "of-target", "group", "ignored"), ()),
}
TABLE_FORMATS = ("csv", "matrix", "adjacency", "typed", "orlib")
# The doubts that naming a format accepts. For csv and adjacency it is all about the edges.
_ACCEPTED_BY = {"typed": ("phrase", "lone-name"), "matrix": ("other-columns", "incidence")}
_MOST_SKIPPED = 1_000_000
_MOST_READINGS = 6


@dataclass(frozen=True)
class ReadOptions:
    """None leaves a choice to the file's content.

    directed: read another tool's file as arcs. The files that we write say for themselves.
    cost: one of ``Opened.cost_choices``.
    format: a key of ``READERS``.
    encoding: a Python codec name, such as ``cp1251``.
    columns: one of `EDGE_ROLES` for a column or attribute of the edges, by its name or number.
    vertex_columns: likewise, one of `VERTEX_ROLES`.
    header: whether the first row of the edges names the columns.
    first_row: the line on which the table of edges starts, below any title.
    fill_down: an empty first end repeats the one above it.
    decimal: ``point`` or ``comma``, the decimal mark of a cost such as 1,200 that could have either.
    skip: the lines of the edges' table to leave out.
    empty_cost: a number for edges without a cost, ``drop`` to leave them out, or ``ask``.
    no_edge: the numbers or words that mean no edge, in a matrix or as a cost, between commas, or ``none``.
    sheet: the sheet of a workbook, or the file in an archive, that holds the edges.
    vertex_sheet: the one that holds the vertices, or ``none``.
    accept: the ids of doubts that are unfounded. One of `TABLE_FORMATS` settles only what the table is.
    known: names of vertices. They may have blanks without quotes, and be a root or member without an edge.
    """

    directed: bool = False
    cost: str | None = None
    format: str | None = None
    encoding: str | None = None
    columns: Mapping[str, str] = field(default_factory=dict)
    vertex_columns: Mapping[str, str] = field(default_factory=dict)
    header: bool | None = None
    skip: tuple[int, ...] = ()
    empty_cost: float | str | None = None
    no_edge: str | None = None
    sheet: str | None = None
    vertex_sheet: str | None = None
    first_row: int | None = None
    fill_down: bool = False
    decimal: str | None = None
    accept: tuple[str, ...] = ()
    known: tuple[str, ...] = ()

    def __post_init__(self) -> None:
        for name in ("cost", "format", "encoding", "no_edge", "sheet", "vertex_sheet"):
            if not isinstance(value := getattr(self, name), str | None):
                wanted = "the name of an attribute, distance or unit" if name == "cost" else "a string"
                raise InputError(f"{name} is {quoted(value)}; give {wanted}.")
        for chosen, roles in ((self.columns, EDGE_ROLES), (self.vertex_columns, VERTEX_ROLES)):
            if not isinstance(chosen, Mapping):
                raise InputError(f"The columns are {quoted(chosen)}; give a dictionary from names to roles.")
            for role in chosen.values():
                if not isinstance(role, str) or role not in roles:
                    raise InputError(f"There is no role {quoted(role)}; choose from {', '.join(roles)}.")
        for name, kind in (("skip", int), ("accept", str), ("known", str)):
            value = getattr(self, name)
            if not isinstance(value, tuple | list | range) or any(type(item) is not kind for item in value):
                items = "line numbers" if kind is int else "strings"
                raise InputError(f"{name} is {quoted(value)}; give a list of {items}.")
        if self.first_row is not None and (type(self.first_row) is not int or self.first_row < 1):
            raise InputError(f"The first row is {quoted(self.first_row)}; give a line number, 1 or more.")
        if self.decimal not in (None, "point", "comma"):
            raise InputError(f"decimal is {quoted(self.decimal)}; give point or comma.")

    @property
    def shape(self) -> str | None:
        """The format that the user has named, or has accepted for a table."""
        return self.format or next((name for name in reversed(self.accept) if name in TABLE_FORMATS), None)

    def accepts(self, doubt: str) -> bool:
        """Whether the doubt with this id is settled in favour of the reading as it stands."""
        implied = _ACCEPTED_BY.get(self.format or "", ())
        is_all = self.format == "adjacency" or (self.format == "csv" and doubt != "lone-name")
        return is_all or doubt in (*self.accept, *implied)

    def settled(self, choices: Mapping[str, Any]) -> "ReadOptions":
        """These options with the choices of a `Reading`. Roles and lists add to those here.

        >>> ReadOptions(columns={"a": "source", "km": "cost"}).settled({"columns": {"b": "source"}}).columns
        {'km': 'cost', 'b': 'source'}
        """
        roles, cost = choices.get("columns", {}), choices.get("cost", self.cost)
        columns = _with_roles(self.columns, roles)
        if "cost" in choices:
            columns = {name: role for name, role in columns.items() if role != "cost" and name != cost}
        elif cost in roles or "cost" in roles.values():
            cost = None
        added = {
            "cost": cost,
            "columns": columns,
            "vertex_columns": _with_roles(self.vertex_columns, choices.get("vertex_columns", {})),
            "skip": tuple(sorted({*self.skip, *choices.get("skip", ())})),
            **{name: (*getattr(self, name), *choices.get(name, ())) for name in ("accept", "known")},
        }
        return replace(self, **{**choices, **added})


def _with_roles(roles: Mapping[str, str], more: Mapping[str, str]) -> dict[str, str]:
    taken = {rival for role in more.values() for rival in _RIVALS.get(role, (role,))}
    return {name: role for name, role in roles.items() if role not in taken} | dict(more)


class Reading(NamedTuple):
    """One thing that a file could mean, and the fields of `ReadOptions` that choose it."""

    meaning: str
    choices: Mapping[str, Any]


class Doubt(NamedTuple):
    """What a check found: the ``lines`` that could be left out, and the ``readings`` that options choose.

    as_read: what the file means if the doubt is unfounded. Without it, the doubt cannot be accepted.
    """

    text: str
    lines: Sequence[int] = ()
    readings: Sequence[Reading] = ()
    as_read: str = ""


class Unclear(InputError):
    """A file has several plausible readings, or a line that fits none. The likeliest comes first."""

    def __init__(self, doubt: str, *readings: Reading) -> None:
        self.doubt, self.readings = doubt, readings[:_MOST_READINGS]
        super().__init__(self.asked(as_flags))

    def __reduce__(self) -> tuple[Any, ...]:
        return Unclear, (self.doubt, *self.readings)

    def asked(self, spell: Callable[[Mapping[str, Any]], str]) -> str:
        """The doubt, and each reading with the option that settles it."""
        offers = "; or ".join(f"{meaning} ({spell(choices)[:150]})" for meaning, choices in self.readings)
        return f"{self.doubt} Choose: {offers}." if offers else self.doubt


@contextmanager
def reworded(before: str = "", after: str = "", *ways_out: Reading) -> Iterator[None]:
    """Put words around the message of an error, and offer ``ways_out`` with one that has no readings."""
    try:
        yield
    except InputError as error:
        doubt, readings = (error.doubt, error.readings) if isinstance(error, Unclear) else (str(error), ())
        kind = Unclear if readings or ways_out else InputError
        raise kind(before + doubt + after, *(readings or ways_out)) from None


def accepting(meaning: str, doubt: str) -> Reading:
    """The reading that settles the doubt with this id, and no other."""
    return Reading(meaning, {"accept": (doubt,)})


def skipping(lines: Sequence[int]) -> Reading:
    """The reading that leaves these lines out."""
    which = f"line {lines[0]}" if len(lines) == 1 else f"lines {spelled_lines(lines)[:60]}"
    return Reading(f"leave out {which}", {"skip": tuple(lines)})


def as_flags(choices: Mapping[str, Any]) -> str:
    """
    >>> as_flags({"columns": {"Site A": "source"}, "skip": (1, 2, 3, 9), "header": False})
    "--column 'Site A=source' --skip 1-3,9 --no-header"
    """
    words = []
    for name, value in choices.items():
        flag = name.replace("_", "-")
        if isinstance(value, Mapping):
            words += [f"--{flag[:-1]} {shlex.quote(f'{column}={role}')}" for column, role in value.items()]
        elif isinstance(value, bool):
            words.append(f"--{flag}" if value else f"--no-{flag}")
        else:
            texts = [spelled_lines(value)] if name == "skip" else value if type(value) is tuple else [value]
            words += [f"--{flag}{'=' if t[:1] == '-' else ' '}{shlex.quote(t)}" for t in map(str, texts)]
    return " ".join(words)


def as_keywords(choices: Mapping[str, Any]) -> str:
    """The choices as arguments of ``load``."""
    return ", ".join(f"{name}={value!r}" for name, value in choices.items())


def spelled_lines(lines: Iterable[int]) -> str:
    """``1-3,9``."""
    runs = ([line for _, line in run] for _, run in groupby(enumerate(lines), lambda pair: pair[1] - pair[0]))
    return ",".join(f"{run[0]}-{run[-1]}" if run[1:] else str(run[0]) for run in runs)


def parse_lines(text: str) -> tuple[int, ...]:
    """Undo `spelled_lines`."""
    lines: list[int] = []
    for part in text.replace(",", " ").split():
        if not (run := re.fullmatch(r"([0-9]{1,8})(?:[-–]([0-9]{1,8}))?", part)):
            raise InputError(f"{quoted(part)} is no line number. Give lines such as 1-3,9.")
        span = range(int(run[1]), int(run[2] or run[1]) + 1)
        if not span or len(lines) + len(span) > _MOST_SKIPPED:
            raise InputError(f"The lines {part} run backwards, or are more than {_MOST_SKIPPED:,}.")
        lines += span
    return tuple(sorted(set(lines)))


def offered(wanted: str, names: Sequence[str], kind: str, aliases: Iterable[tuple[str, str]] = ()) -> str:
    """The one of these names that the user means, in any letter case or by an alias."""
    known = dict(aliases) | {name.strip().lower(): name for name in reversed(names)}
    if (name := known.get(str(wanted).strip().lower())) is None:
        offer = f"choose from {', '.join(map(quoted, names[:20]))}" if names else "it has none"
        raise InputError(f"This file has no {kind} {quoted(wanted)}; {offer}.")
    return name


def chosen_roles(chosen: Mapping[str, str], names: Sequence[str]) -> dict[str, str]:
    """The user's roles under the file's own spelling of each column, which may be given by its number."""
    numbers = [(str(place), name) for place, name in enumerate(names, 1)]
    return {offered(column, names, "column", numbers): role for column, role in chosen.items()}
