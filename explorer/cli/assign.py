"""Set homework: a page with an instance of their own for each student of a class list."""

from argparse import ArgumentParser, Namespace
from dataclasses import asdict, replace
from pathlib import Path

from explorer.cli import source
from explorer.cli.console import ANSWERED, notify
from explorer.player.facts import MOST_EDGES_SEARCHED
from ftgs import InputError, Instance, verify
from ftgs.formats import ReadOptions, read_file
from ftgs.formats.files import write_atomically
from ftgs.layout import placed
from ftgs.model.variant import CHOICES
from ftgs.words import count, listing


def configure(parser: ArgumentParser) -> None:
    """Add the command's options."""
    parser.add_argument("class_list", metavar="CLASS", type=Path, help="a class list, as CSV or a workbook")
    parser.add_argument("--out", required=True, metavar="DIR", type=Path, help="the folder for the pages")
    parser.add_argument("--key", required=True, metavar="KEY.json", type=Path, help="made, or added to")
    parser.add_argument("--encoding", metavar="NAME", help="of the class list; by default detected")
    exercise = parser.add_argument_group("the exercise (by default, that of the key if it exists)")
    exercise.add_argument("--title", metavar="TEXT", help="by default Homework")
    exercise.add_argument("--tasks", metavar="solve,break,predict", type=_tasks, help="by default all three")
    graph = exercise.add_mutually_exclusive_group()
    graph.add_argument("--size", metavar="N", type=int, help="vertices, from 8 to 24; by default 12")
    graph.add_argument("--instance", metavar="FILE", help="your own, whose costs are varied for each student")
    source.add_variant_options(exercise)
    exercise.add_argument("--seed", metavar="TEXT", help="sets the same exercises again; by default a secret")


def run(arguments: Namespace) -> int:
    """Add the students that the key lacks to it, and write every page of the key."""
    from explorer.homework.class_list import read_class_list
    from explorer.homework.key import Key, new_entry, newcomers, read_key, render_key
    from explorer.homework.pages import exercise_page, write_pages
    from explorer.homework.setting import Setter, Settings

    out, key_path = arguments.out, arguments.key
    people, notices = read_class_list(arguments.class_list, arguments.encoding)
    for notice in notices:
        notify(notice)
    old = read_key(key_path) if key_path.exists() else None
    usual, entries = (old.settings, list(old.entries)) if old else (Settings(), [])
    given = {
        n: value for n in ("title", "tasks", "size", "seed") if (value := vars(arguments)[n]) is not None
    }
    choices = {field: getattr(arguments, field) for field in CHOICES}
    given["variant"] = usual.variant.overridden(**choices)
    if arguments.instance:
        given["own"] = _own_instance(arguments.instance, asdict(given["variant"]) if old else choices)
        given["variant"] = given["own"].variant
    settings = replace(usual, **given)
    if old and settings != usual:
        differing = [n.replace("own", "instance") for n in given if vars(settings)[n] != vars(usual)[n]]
        raise InputError(
            f"{key_path} holds an assignment with another {listing(differing)}, and a key is never "
            "overwritten. Leave these options out to add students to it, or give another --key."
        )
    write_pages(out, [])  # A bad folder is refused now, as the exercises may take a minute.
    if not key_path.parent.is_dir():
        raise InputError(f"--key {key_path} is in no existing folder.")
    setter, new = Setter(settings), newcomers(people, entries)
    for place, person in enumerate(new, 1):
        if place % 20 == 1:
            notify(f"Setting exercise {place} of {len(new)}…")
        exercise, faults = setter.exercise(str(len(entries)), [entry.exercise.instance for entry in entries])
        entries.append(new_entry(person, exercise, settings))
        if faults:
            notify(f"For {person.name}, {listing(faults)}. A graph with more cycles would give more choice.")
    if new:  # The key comes first, so that no page exists that could not be marked.
        if (read_key(key_path) if key_path.exists() else None) != old:
            raise InputError(f"{key_path} has changed in the meantime, and is left as it is. Run this again.")
        write_atomically(key_path, render_key(Key(settings, entries)))
    write_pages(out, ((entry.stem, exercise_page(entry, settings)) for entry in entries))
    notify(f"Wrote {count(len(entries), 'page')} to {out}, {len(new)} new. Keep {key_path} to yourself.")
    if key_path.resolve().is_relative_to(out.resolve()):
        notify(f"The key lies among the pages, and holds the answers. Move it before you share {out}.")
    return ANSWERED


def _tasks(text: str) -> tuple[str, ...]:
    """Each once, in the order of the page's tabs."""
    return tuple(
        sorted(set(text.lower().replace(",", " ").split()), key=lambda task: (task != "solve", task))
    )


def _own_instance(path: str, choices: dict[str, str | None]) -> Instance:
    opened = read_file(path, ReadOptions())
    for notice in opened.notices:
        notify(notice)
    own = replace(opened.instance, variant=opened.instance.variant.overridden(**choices))
    if own.missing:
        raise InputError(f"{path}: {own.missing} ftgs convert takes --root and --group.")
    if len(own.edges) > MOST_EDGES_SEARCHED:
        raise InputError(f"{path} has {len(own.edges):,} edges, and homework takes {MOST_EDGES_SEARCHED}.")
    if reasons := verify(own).reasons:
        raise InputError(f"{path} has no solution. {next(iter(reasons.values()))}")
    return placed(own)
