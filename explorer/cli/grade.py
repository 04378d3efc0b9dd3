"""Mark the homework that was handed in, against the key that ftgs assign wrote."""

from argparse import ArgumentParser, Namespace
from collections import Counter
from pathlib import Path

from explorer.cli.console import ANSWERED, notify
from ftgs import InputError
from ftgs.formats.files import write_atomically
from ftgs.words import count, listing


def configure(parser: ArgumentParser) -> None:
    """Add the command's options."""
    parser.add_argument("key", metavar="KEY.json", type=Path)
    parser.add_argument("places", metavar="FOLDER", type=Path, nargs="+", help="or a zip, or one hand-in")
    parser.add_argument("--out", required=True, metavar="MARKS.csv", type=Path, help="a row for each student")
    parser.add_argument("--feedback", metavar="DIR", type=Path, help="for a marked page for each student")


def run(arguments: Namespace) -> int:
    """Write the marks, and say which files were passed over."""
    from explorer.homework.grading import grade, marks_table
    from explorer.homework.hand_ins import find_hand_ins
    from explorer.homework.key import read_key
    from explorer.homework.pages import feedback_page, write_pages

    out, key = arguments.out, read_key(arguments.key)
    if out.suffix.lower() != ".csv" or out.resolve() == arguments.key.resolve():
        raise InputError(f"--out {out} must end in .csv, and cannot be the key.")
    # A class list or a gradebook is easily named by mistake.
    if out.is_file() and b",total,out_of,status," not in out.read_bytes()[:200]:
        raise InputError(f"--out {out} exists, and is not as ftgs grade wrote it. Choose another name.")
    grades, strays = grade(key, [file for place in arguments.places for file in find_hand_ins(place)])
    write_atomically(out, marks_table(key, grades))
    statuses = ", ".join(f"{number} {status}" for status, number in Counter(g.status for g in grades).items())
    notify(f"Wrote {out} for {count(len(grades), 'student')}: {statuses}.")
    if arguments.feedback:
        marked = [one for one in grades if one.marks]  # The others may yet hand in, and see no answers.
        pages = ((f"{one.entry.stem}-marked", feedback_page(one, key.settings)) for one in marked)
        write_pages(arguments.feedback, pages)
        notify(f"Wrote {count(len(marked), 'page')} to {arguments.feedback}. They show the right answers.")
    for file in strays:
        if file.code or file.path.lower().endswith((".json", ".zip")):
            notify(f"No student was found for {file.path}, which {file.fault or 'is not for this key'}.")
    if strays:
        notify(f"Passed over {count(len(strays), 'file')}: {listing([file.path for file in strays])}.")
    return ANSWERED
