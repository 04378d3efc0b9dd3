"""Set homework: a page with an instance of their own for each student of a class list."""

import secrets
import sys
from argparse import ArgumentParser, Namespace
from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING

from explorer.cli import source
from explorer.cli.console import ANSWERED, notify
from explorer.player.facts import MOST_EDGES_SEARCHED
from ftgs import InputError, Instance, Variant, verify
from ftgs.errors import quoted
from ftgs.formats import ReadOptions, read_file
from ftgs.formats.files import write_atomically
from ftgs.layout import placed
from ftgs.model.variant import CHOICES
from ftgs.words import count, listing

if TYPE_CHECKING:
    from explorer.homework.class_list import Person
    from explorer.homework.key import Key
    from explorer.homework.setting import Settings

_USUAL_SIZE = 12


def configure(parser: ArgumentParser) -> None:
    """Add the command's options."""
    parser.add_argument("class_list", metavar="CLASS", type=Path, help="a class list, as CSV or a workbook")
    parser.add_argument("--out", required=True, metavar="DIR", type=Path, help="the folder for the pages")
    parser.add_argument(
        "--key",
        required=True,
        metavar="KEY.json",
        type=Path,
        help="for ftgs grade; new students are added to it",
    )
    exercise = parser.add_argument_group("the exercise (by default, that of the key if it exists)")
    exercise.add_argument("--title", metavar="TEXT", help="by default Homework")
    exercise.add_argument("--tasks", metavar="solve,break,predict", help="by default all three")
    graph = exercise.add_mutually_exclusive_group()
    graph.add_argument(
        "--size", metavar="N", type=int, help=f"vertices, from 8 to 24; by default {_USUAL_SIZE}"
    )
    graph.add_argument("--instance", metavar="FILE", help="your own, whose costs are varied for each student")
    source.add_variant_options(exercise)
    exercise.add_argument("--seed", metavar="TEXT", help="sets the same exercises again; by default a secret")
    reading = parser.add_argument_group("reading the class list (by default, detected)")
    reading.add_argument("--name", metavar="HEADING", action="append", default=[], help="repeatable")
    reading.add_argument("--id", metavar="HEADING")
    reading.add_argument("--encoding", metavar="NAME")


def run(arguments: Namespace) -> int:
    """Add the students that the key lacks to it, and write every page of the key."""
    from explorer.homework.class_list import read_class_list
    from explorer.homework.key import Key, newcomers, read_key, render_key
    from explorer.homework.pages import exercise_page

    out, key_path = arguments.out, arguments.key
    people, notices = read_class_list(arguments.class_list, arguments.name, arguments.id, arguments.encoding)
    for notice in notices:
        notify(notice)
    old = read_key(key_path) if key_path.exists() else None
    settings = _settings(arguments, old.settings if old else None)
    key = old or Key(settings, [])
    make_folder(out)
    if not key_path.parent.is_dir():  # Said now, as the exercises may take a minute.
        raise InputError(f"--key {key_path} is in no existing folder.")
    if new := newcomers(people, key.entries):
        key = _extended(key, new)
        # The key comes first, so that no page exists that could not be marked.
        if (read_key(key_path) if key_path.exists() else None) != old:
            raise InputError(f"{key_path} has changed in the meantime, and is left as it is. Run this again.")
        write_atomically(key_path, render_key(key))
    for entry in key.entries:
        write_atomically(out / f"{entry.stem}.html", exercise_page(entry, settings))
    kept = (
        f" {count(len(old.entries), 'student')} kept their exercise, and {len(new)} got a new one."
        if old
        else ""
    )
    notify(f"Wrote {count(len(key.entries), 'page')} to {out}.{kept} Keep {key_path} to yourself.")
    if key_path.resolve().is_relative_to(out.resolve()):
        notify(f"The key lies among the pages, and holds the answers. Move it before you share {out}.")
    return ANSWERED


def make_folder(path: Path) -> None:
    """Make a folder, unless it is there."""
    try:
        path.mkdir(parents=True, exist_ok=True)
    except OSError as error:
        raise InputError(f"Cannot make the folder {path}: {error.strerror}.") from None


def _extended(key: "Key", people: "list[Person]") -> "Key":
    from explorer.homework.key import new_entry
    from explorer.homework.setting import Setter

    setter, entries = Setter(key.settings), list(key.entries)
    taken = {entry.exercise.instance for entry in entries}
    shortfalls: dict[str, list[str]] = {}
    for place, person in enumerate(people, 1):
        if sys.stderr.isatty():
            print(f"Setting exercise {place} of {len(people)}", end="\r", file=sys.stderr)
        exercise, faults = setter.exercise(str(len(entries)), taken)
        taken.add(exercise.instance)
        entries.append(new_entry(person, exercise, key.settings))
        for fault in faults:
            shortfalls.setdefault(fault, []).append(person.name)
    for fault, names in shortfalls.items():
        notify(f"For {listing(names)}, {fault}: no better costs were found. Try a graph with more cycles.")
    return replace(key, entries=entries)


def _settings(arguments: Namespace, old: "Settings | None") -> "Settings":
    """What the options ask for. With a key, they may only repeat what it has."""
    from explorer.homework.exercise import TASKS
    from explorer.homework.instances import SIZES
    from explorer.homework.setting import Settings

    usual = old or Settings("Homework", tuple(TASKS), Variant(), _USUAL_SIZE, None, secrets.token_hex(8))
    given = {
        name: value for name in ("title", "size", "seed") if (value := getattr(arguments, name)) is not None
    }
    if given.get("size", _USUAL_SIZE) not in SIZES:
        raise InputError(f"--size is {arguments.size}; give from {SIZES[0]} to {SIZES[-1]} vertices.")
    if arguments.tasks is not None:
        tasks = {task.strip().lower() for task in arguments.tasks.split(",")}
        if not tasks <= TASKS.keys():
            raise InputError(f"--tasks is {quoted(arguments.tasks)}; choose from {', '.join(TASKS)}.")
        given["tasks"] = tuple(task for task in TASKS if task in tasks)
    choices = {field: getattr(arguments, field) for field in CHOICES}
    given["variant"] = usual.variant.overridden(**choices)
    if arguments.instance:
        own = given["own"] = _own_instance(arguments.instance, choices, old.variant if old else None)
        given["variant"] = own.variant
    settings = replace(usual, **given)
    if old and settings != old:
        differing = [
            "instance" if name == "own" else name for name in given if given[name] != getattr(old, name)
        ]
        raise InputError(
            f"{arguments.key} holds an assignment with another {listing(differing)}, and a key is never "
            "overwritten. Leave these options out to add students to it, or give another --key."
        )
    return settings


def _own_instance(path: str, choices: dict[str, str | None], variant: Variant | None) -> Instance:
    opened = read_file(path, ReadOptions())
    for notice in opened.notices:
        notify(notice)
    own = replace(opened.instance, variant=(variant or opened.instance.variant).overridden(**choices))
    if own.missing:
        raise InputError(f"{path}: {own.missing} ftgs convert takes --root and --group.")
    if len(own.edges) > MOST_EDGES_SEARCHED:
        raise InputError(f"{path} has {len(own.edges):,} edges, and homework takes {MOST_EDGES_SEARCHED}.")
    if reasons := verify(own).reasons:
        raise InputError(f"{path} has no solution. {next(iter(reasons.values()))}")
    return placed(own)
