"""A class list, as course sites export it and as people type it."""

import csv
import re
import unicodedata
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from io import StringIO
from pathlib import Path

from ftgs import InputError
from ftgs.errors import quoted
from ftgs.formats.files import read_bytes
from ftgs.formats.limits import check_bytes
from ftgs.formats.records import File
from ftgs.formats.tables.cells import unguarded
from ftgs.formats.text import decode, normalized
from ftgs.formats.unpacking import unpack

MOST_STUDENTS = 5_000
_TITLE_ROWS = 20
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
_STAFF = re.compile(
    r"teach|instructor|tutor|observer|designer|grader|manager|trainer|dozent|^ta$", re.IGNORECASE
)
# Rows that Canvas and Google Classroom put among the students of a gradebook.
_NO_STUDENTS = {"pointspossible", "studenttest", "teststudent", "date", "points", "classaverage", "total"}

_Rows = list[tuple[int, list[str]]]
"""Each row that is not blank, with its line."""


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


def read_class_list(
    path: Path, name_columns: Sequence[str] = (), id_column: str | None = None, encoding: str | None = None
) -> tuple[list[Person], list[str]]:
    """The students, and notices about what was assumed. The columns are found by their headings."""
    notices: list[str] = []
    data = read_bytes(path)
    try:
        check_bytes(len(data))
        rows, columns = _table(File(path.name, data), name_columns, id_column, encoding, notices)
        people = _people(rows, columns, notices)
    except InputError as error:
        raise InputError(f"{path}: {error}") from None
    if not 0 < len(people) <= MOST_STUDENTS:
        raise InputError(f"{path} lists {len(people):,} students; from 1 to {MOST_STUDENTS:,} are needed.")
    return people, notices


def _table(
    file: File, name_columns: Sequence[str], id_column: str | None, encoding: str | None, notices: list[str]
) -> tuple[_Rows, dict[str, list[int]]]:
    """The rows below the header, and the columns of each role."""
    readings: list[_Rows] = []
    for part in unpack(file, notices):
        if isinstance(part.content, bytes):
            text, guesses = decode(part.content, encoding)
            notices += guesses
            readings += [list(_split(normalized(text), delimiter)) for delimiter in ",;\t|"]
        else:
            width = max((len(row.cells) for row in part.content.rows), default=0)
            readings.append([(row.line, (row.cells + [""] * width)[:width]) for row in part.content.rows])
    # The header is the row that names the most columns, under the delimiter that leaves the fewest too long.
    headers = [
        (columns, cells, rows[place + 1 :], [line for line, row in rows[place:] if any(row[len(cells) :])])
        for rows in readings
        for place, (_, cells) in enumerate(rows[:_TITLE_ROWS])
        if (columns := _columns(cells, name_columns, id_column))
    ]
    if headers:
        columns, heads, rows, too_long = max(
            headers, key=lambda header: (sum(map(len, header[0].values())), -len(header[3]))
        )
        if too_long:
            raise InputError(
                f"Line {too_long[0]} has more cells than the header. Put a name with a comma in quotes."
            )
        named = {
            role: [quoted(heads[column]) for column in found] for role, found in columns.items() if found
        }
        used = (
            f"the {role} from {(' or ' if role == 'id' else ' and ').join(named[role])}" for role in named
        )
        notices.append(f"The class list gives {', '.join(used)}.")
        return [row for row in rows if row[1] != heads], columns
    rows = [(line, list(filter(None, cells))) for line, cells in readings[0]]
    if not rows:
        raise InputError("The file is empty.")
    are_names = all(len(cells) <= 2 and not re.search(r"[\d@;\t|]", "".join(cells)) for _, cells in rows)
    if name_columns or id_column or not are_names:
        raise InputError(
            f"No row has the headings that are needed; line {rows[0][0]} is {quoted(', '.join(rows[0][1]))}. "
            "Put a header such as Name,ID,Email above the students, or give yours with --name and --id."
        )
    notices.append(f"The class list has no header, so each line is a name, from {quoted(rows[0][1][0])} on.")
    return [(line, [", ".join(cells)]) for line, cells in rows], {
        "name": [0],
        "id": [],
        "email": [],
        "role": [],
    }


def _split(text: str, delimiter: str) -> Iterator[tuple[int, list[str]]]:
    """Unlike a graph's table, a class list has no comments: Brightspace starts every row with #."""
    reader = csv.reader(StringIO(text), delimiter=delimiter, skipinitialspace=True)
    line = 1
    try:
        for row in reader:
            if any(cells := list(map(unguarded, row))):
                yield line, cells
            line = reader.line_num + 1
    except csv.Error:
        raise InputError(f"Line {line} opens a quotation mark that is never closed.") from None


def _columns(cells: list[str], name_columns: Sequence[str], id_column: str | None) -> dict[str, list[int]]:
    """The columns of each role if this row is a header, else nothing."""
    heads = [folded(cell[:100]) for cell in cells]

    def find(role: str) -> list[int]:
        return [heads.index(head) for head in _HEADINGS[role].split() if head in heads]

    asked = [folded(head) for head in (*name_columns, *filter(None, [id_column]))]
    if not set(asked) <= set(heads):
        return {}
    both = list(dict.fromkeys(find("first")[:1] + find("last")[:1]))
    alone = [column for column in both if heads[column] not in ("first", "last")]
    name = [heads.index(folded(head)) for head in name_columns] or (
        both if both[1:] else (find("full") + alone)[:1]
    )
    ids = [heads.index(folded(id_column))] if id_column else find("id")
    columns = {"name": name, "id": ids, "email": find("email")[:1], "role": find("role")[:1]}
    return columns if name or ids or columns["email"] else {}


def _is_value(cell: str) -> bool:
    """Exports fill a gap with a dash or an underscore, and spreadsheets with an error."""
    return bool(cell.strip("-–—_.# ")) and not re.fullmatch(r"#?N/A|#[A-Z/0]+[!?]", cell, re.IGNORECASE)


def _people(rows: _Rows, columns: dict[str, list[int]], notices: list[str]) -> list[Person]:
    people: list[Person] = []
    lines: dict[str, tuple[int, Person]] = {}
    left_out = []
    for line, cells in rows:
        found = {
            role: [cells[column] for column in places if column < len(cells) and _is_value(cells[column])]
            for role, places in columns.items()
        }
        if any("\n" in cell and re.search("[,;\t]", cell) for role in found.values() for cell in role):
            raise InputError(f"Line {line} opens a quotation mark that is not closed on that line.")
        name = " ".join(" ".join(found["name"]).split())
        email, role = "".join(found["email"]), "".join(found["role"])
        student_id = next(filter(None, (cell.lstrip("#") for cell in found["id"])), "")
        if re.fullmatch(r"\d[.,]\d+E\+\d+", student_id):
            raise InputError(
                f"Line {line} has the ID {quoted(student_id)}, which a spreadsheet has rounded. "
                "Take the list as the course site exports it."
            )
        person = Person(name or student_id or email, student_id, email)
        is_staff = _STAFF.search(role) and "stud" not in role.lower()
        if is_staff or folded(name) in _NO_STUDENTS or cells[0].startswith("# "):
            left_out.append(name or cells[0])
        elif person.name:
            first_line, first = lines.setdefault(
                student_id or email.lower() or f"line {line}", (line, person)
            )
            if first_line == line:
                people.append(person)
            elif folded(first.name) == folded(person.name):
                notices.append(f"Line {line} repeats {quoted(name)} of line {first_line}, who gets one page.")
            else:
                raise InputError(
                    f"Lines {first_line} and {line} give {quoted(first.name)} and {quoted(name)} the same "
                    f"{'ID' if student_id else 'address'}, {quoted(student_id or email)}. Correct one, "
                    "or choose another column with --id."
                )
    if left_out:
        notices.append(f"Left out, as no students: {', '.join(map(quoted, left_out))}.")
    return people
