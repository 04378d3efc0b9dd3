import pytest
import xlsxwriter

from explorer.homework.class_list import Person, read_class_list
from explorer.homework.key import Entry, newcomers
from ftgs import InputError

BOTH = [Person("Zoë First", "007", "z@example.org"), Person("Two Second", "8", "t@example.org")]
NAMES = [Person("Zoë First"), Person("Two Second")]
LISTS = {
    "Moodle": (
        '"First name","Last name","ID number",Institution,"Email address","Course total"\n'
        "Zoë,First,007,,z@example.org,-\nTwo,Second,8,,t@example.org,-",
        BOTH,
    ),
    "Moodle in German": (
        "Vorname;Nachname;Matrikelnummer;E-Mail-Adresse\n"
        "Zoë;First;007;z@example.org\nTwo;Second;8;t@example.org",
        BOTH,
    ),
    "Name as the family name": ("Name;Vorname\nFirst;Zoë\nSecond;Two", NAMES),
    "Brightspace": (
        "OrgDefinedId,Username,Last Name,First Name,Email,End-of-Line Indicator\n"
        "#007,#zf,First,Zoë,z@example.org,#\n#8,#ts,_,Two Second,t@example.org,#",
        BOTH,
    ),
    "Canvas": (
        "Student,ID,SIS User ID,Section,Quiz (5)\n,,,,Manual Posting\n    Points Possible,,,,10\n"
        '"First, Zoë",1,007,A,3\n"Second, Two",8,,A,\n"Student, Test",9,,A,',
        [Person("First, Zoë", "007"), Person("Second, Two", "8")],
    ),
    "Blackboard": (
        '"Last Name"\t"First Name"\t"Username"\t"Student ID"\n'
        '"First"\t"Zoë"\t"zf"\t"007"\n"Second"\t"Two"\t"8"\t""',
        [Person("Zoë First", "007"), Person("Two Second", "8")],
    ),
    "a title, gaps, staff and a repeated row": (
        "Class list, week 3\n\nName,ID,Email,Role\n-,#N/A,-\nZoë First,007,z@example.org,Student\n"
        "The Tutor,1,,Teacher\n"
        "Two Second,8,t@example.org,Student\nZoë First,007,z@example.org,Student",
        BOTH,
    ),
    "a sep line and a margin": ("sep=;\n;Name;Group\n;Zoë First;a,b\n;Two Second;c,d", NAMES),
    "one column with commas only": ("Name\nA, B\nC, D", [Person("A, B"), Person("C, D")]),
    "bare names": ("Zoë First\n\n Two Second \n", NAMES),
    "bare names with commas": ("First, Zoë\nSecond, Two", [Person("First, Zoë"), Person("Second, Two")]),
    "one column with commas": ("Name\nFirst, Zoë", [Person("First, Zoë")]),
    "namesakes": ("Name\nSame Name\nSame Name", [Person("Same Name")] * 2),
    "numbers alone": ("Student ID\n007\n8", [Person("007", "007"), Person("8", "8")]),
}


def read(tmp_path, text, encoding="utf-8"):
    (path := tmp_path / "class.csv").write_bytes(text.encode(encoding))
    return read_class_list(path)[0]


@pytest.mark.parametrize("site", LISTS)
def test_a_list_gives_its_students_in_any_usual_encoding(tmp_path, site):
    text, people = LISTS[site]
    for encoding in ("utf-8", "utf-8-sig", "utf-16", "cp1252"):
        assert read(tmp_path, text.replace("\n", "\r\n"), encoding=encoding) == people


def test_a_workbook_is_a_list_too(tmp_path):
    with xlsxwriter.Workbook(path := tmp_path / "class.xlsx") as book:
        sheet = book.add_worksheet()
        for place, row in enumerate([("Name", "ID"), ("Zoë First", "007"), ("Two Second", 8)]):
            sheet.write_row(place, 0, row)
    assert read_class_list(path)[0] == [Person("Zoë First", "007"), Person("Two Second", "8")]


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("", "is empty"),
        ("Imię,Nazwisko,Numer\nZoë,First,007", "No row has known headings; line 1 is"),
        ("Name,ID\nFirst, Zoë,5", "Line 2 has more cells than the header"),
        ("Name,ID\n", "lists 0 students"),
        ("Name,ID\nOne,5\nTwo,5", "Lines 2 and 3 give 'One' and 'Two' the same ID"),
        ('Name,ID\n"One,5\nTwo,6\nThree,7', "Line 2 has a quotation mark"),
        ("Name,ID\nOne,1.23457E+11", "Line 2 has the ID '1.23457E.11', which a spreadsheet has rounded"),
    ],
)
def test_a_faulty_list_is_refused_with_its_cause(tmp_path, text, cause):
    with pytest.raises(InputError, match=cause):
        read(tmp_path, text)


def test_students_are_known_again_in_another_export():
    known = [Person("Zoë First", "007"), Person("Same Name"), Person("Mail Only", "", "m@example.org")]
    entries = [Entry(person, "", "", None) for person in known]
    again = [Person("Zoë Married", "7"), Person("Name, Same", "9"), Person("Other", "3", "M@example.org")]
    assert newcomers(again, entries) == []
    new = [Person("Zoë First", "008"), Person("Same Name")]
    assert newcomers([Person("Same Name"), *new], entries) == new
