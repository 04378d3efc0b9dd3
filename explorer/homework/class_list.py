"""A class list, as course sites export it and as people type it."""

import re
import unicodedata
from dataclasses import dataclass
from pathlib import Path

from ftgs import InputError
from ftgs.errors import quoted
from ftgs.formats.files import read_bytes
from ftgs.formats.limits import check_bytes
from ftgs.formats.records import File
from ftgs.formats.tables.rows import TOP, TextRow, split_rows
from ftgs.formats.text import decode, normalized
from ftgs.formats.unpacking import Part, unpack
from ftgs.words import listing

MOST_STUDENTS = 5_000
# Headings as `folded` spells them. Of those that a list has, the earliest here is taken.
_HEADINGS = {
    "full": "fullname studentname student name displayname sortablename vollstandigername nomcomplet "
    "nombrecompleto names students learner participant nom nombre nome naam",
    "first": "firstname firstnames givenname givennames forename forenames first studentfirstname vorname "
    "prenom voornaam nombre nome",
    "last": "lastname surname familyname last studentlastname nachname familienname nomdefamille achternaam "
    "apellido apellidos cognome sobrenome name nom",
    "id": "studentid studentnumber studentno sisuserid sisid orgdefinedid idnumber sid matriculationnumber "
    "matrikelnummer matrikelnr idnummer numerodidentification numerodeid rollnumber rollno userid username "
    "sisloginid loginid login netid id identifier",
    "email": "email emailaddress studentemail mail emailadresse adressedecourriel courriel correo "
    "direcciondecorreo correoelectronico",
    "role": "role roles rolle rollen",
}
_STAFF = re.compile(r"(?i)(?!.*stud).*(teach|instructor|tutor|observer|designer|grader|manager|trainer|^ta$)")
# Exports fill a gap with a dash or an underscore, and spreadsheets with an error.
_GAP = re.compile(r"(?i)[-–—_.# ]*|#?N/A|#[A-Z/0]+[!?]")
# Rows that Canvas and Google Classroom put among the students of a gradebook.
_NO_STUDENTS = {"pointspossible", "studenttest", "teststudent", "date", "points", "classaverage", "total"}


@dataclass(frozen=True)
class Person:
    """Someone on the class list. ``id`` and ``email`` may be empty."""

    name: str
    id: str = ""
    email: str = ""


def words_of(text: str) -> list[str]:
    """A text's words in small letters without accents, as course sites spell names in file names.

    >>> words_of("Zoë O'Neil_12")
    ['zoe', 'o', 'neil', '12']
    """
    bare = (c for c in normalized(text, "NFKC").casefold() for c in unicodedata.normalize("NFD", c))
    return re.findall(r"[^\W_]+", "".join(c for c in bare if not unicodedata.category(c).startswith("M")))


def folded(text: str) -> str:
    """`words_of`, run together."""
    return "".join(words_of(text))


def read_class_list(path: Path, encoding: str | None = None) -> tuple[list[Person], list[str]]:
    """The students, and notices about what was assumed. The columns are found by their headings."""
    notices: list[str] = []
    data = read_bytes(path)
    try:
        check_bytes(len(data))
        sheets = [_rows(part, encoding, notices) for part in unpack(File(path.name, data), notices)]
        people = _people(*_table(sheets, notices), notices)
    except InputError as error:
        raise InputError(f"{path}: {error}") from None
    if not 0 < len(people) <= MOST_STUDENTS:
        raise InputError(f"{path} lists {len(people):,} students; from 1 to {MOST_STUDENTS:,} are needed.")
    return people, notices


def _rows(part: Part, encoding: str | None, notices: list[str]) -> list[TextRow]:
    if not isinstance(part.content, bytes):
        return part.content.rows
    text, guesses = decode(part.content, encoding)
    notices += guesses
    # Brightspace starts every row with #. The guard keeps such a row from being a comment.
    table = split_rows(re.sub(r"(?m)^(?=#\S)", "'", text))
    return _joined(table.rows, " ") if table.delimiter == " " else table.rows


def _joined(rows: list[TextRow], separator: str) -> list[TextRow]:
    return [TextRow(row.line, [separator.join(filter(None, row.cells))]) for row in rows]


def _table(sheets: list[list[TextRow]], notices: list[str]) -> tuple[list[TextRow], dict[str, list[int]]]:
    """The rows below the header, which is the row with the most known headings, and each role's columns."""
    tails = [rows[place:] for rows in sheets for place in range(min(TOP, len(rows)))]
    if not tails:
        raise InputError("The file is empty.")
    header, *rows = max(tails, key=lambda tail: sum(map(len, _columns(tail[0]).values())))
    if not (columns := _columns(header)):
        rows = [header, *rows]
        if any(row.cells[2:] or re.search(r"[\d@;|]", "".join(row.cells)) for row in rows):
            raise InputError(
                f"No row has known headings; line {header.line} is {quoted(', '.join(header.cells))}. "
                "Head the columns that matter Name, or First name and Last name, then ID and Email."
            )
        notices.append(f"With no header, each line is taken for a name, from {quoted(header.cells[0])} on.")
        return _joined(rows, ", "), {"name": [0]}
    if not header.cells[1:]:
        rows = _joined(rows, ", ")
    if too_long := [row.line for row in rows if len(row.cells) > len(header.cells)]:
        raise InputError(f"Line {too_long[0]} has more cells than the header. Quote a name with a comma.")
    used = [quoted(header.cells[column]) for found in columns.values() for column in found]
    notices.append(f"Of the class list, these columns are read: {', '.join(used)}.")
    return [row for row in rows if row.cells != header.cells], columns


def _columns(row: TextRow) -> dict[str, list[int]]:
    """The columns of each role if this row is a header, else nothing."""
    heads = [folded(cell[:100]) for cell in row.cells]
    full, first, last, ids, email, role = (
        [heads.index(head) for head in known.split() if head in heads] for known in _HEADINGS.values()
    )
    parts = list(dict.fromkeys(first[:1] + last[:1]))
    name = parts if parts[1:] else (full + [one for one in parts if heads[one] not in ("first", "last")])[:1]
    return {"name": name, "id": ids, "email": email[:1], "role": role[:1]} if name or ids or email else {}


def _people(rows: list[TextRow], columns: dict[str, list[int]], notices: list[str]) -> list[Person]:
    """One for each ID, else for each address, else for each row."""
    people: dict[str | int, tuple[int, Person]] = {}
    left_out = []
    for line, cells, _ in rows:
        names, ids, emails, roles = (
            [cells[at] for at in columns.get(role, ()) if at < len(cells) and not _GAP.fullmatch(cells[at])]
            for role in ("name", "id", "email", "role")
        )
        student_id, email = "".join(ids[:1]).lstrip("#"), "".join(emails)
        name = " ".join(" ".join(names).split()) or student_id or email
        if re.fullmatch(r"\d[.,]\d+E\+\d+", student_id):
            raise InputError(f"Line {line} has the ID {quoted(student_id)}, which a spreadsheet has rounded.")
        if any(map(_STAFF.match, roles)) or folded(name) in _NO_STUDENTS:
            left_out.append(quoted(name))
        elif name:
            sign = student_id or email.lower() or line
            first_line, first = people.setdefault(sign, (line, Person(name, student_id, email)))
            if folded(first.name) != folded(name):
                raise InputError(
                    f"Lines {first_line} and {line} give {quoted(first.name)} and {quoted(name)} the same "
                    f"{'ID' if student_id else 'address'}, {quoted(sign)}."
                )
            if first_line != line:
                notices.append(f"Line {line} repeats {quoted(name)} of line {first_line}, who gets one page.")
    if left_out:
        notices.append(f"Left out, as no students: {listing(left_out)}.")
    return [person for _, person in people.values()]
