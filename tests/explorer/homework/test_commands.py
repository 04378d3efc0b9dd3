import csv
import io
import json
import re
import shutil
import zipfile
from dataclasses import replace
from pathlib import Path

import pytest

import ftgs
from explorer.cli import main
from explorer.homework import setting
from explorer.homework.class_list import Person
from explorer.homework.key import Key, new_entry, read_key, render_key
from explorer.homework.pages import exercise_page
from tests.support.cases import sketch
from tests.support.homework import HAND_IN_1, KEY_1, hand_in, right_answers, stored_key

ASSIGN = "assign class.csv --out pages --key key.json"


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    shutil.copy(KEY_1, "key.json")
    Path("class.csv").write_text("Name,ID\nFirst Student,s1001\n")


def zipped(files):
    with zipfile.ZipFile(data := io.BytesIO(), "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in files.items():
            archive.writestr(name, content)
    return data.getvalue()


def graded(files, *options):
    """The rows for some files in a folder."""
    for name, content in files.items():
        (path := Path("in", name)).parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(content if isinstance(content, bytes) else content.encode())
    assert main(["grade", "key.json", "in", "--out", "marks.csv", *options]) == 0
    with Path("marks.csv").open(encoding="utf-8-sig", newline="") as table:
        return list(csv.DictReader(table))


def outcomes(rows):
    return [(row["status"], int(row["total"])) for row in rows]


def test_the_stored_key_and_hand_in_keep_their_marks():
    row = graded({"a.json": HAND_IN_1.read_bytes()})[1]
    assert (row["name"], row["solve"], row["break"], row["predict"]) == ("Second Student", "6", "8", "8")


def test_a_score_in_a_file_counts_for_nothing_and_a_bad_answer_spoils_one_task():
    first, second, _ = stored_key().entries
    answers = right_answers(second.exercise) | {"solve": {"edges": [0, 999]}}
    rows = graded({"a.json": hand_in(first, {}, total=30, points=30), "b.json": hand_in(second, answers)})
    assert outcomes(rows) == [("marked", 0), ("marked", 20), ("missing", 0)]
    assert "Solve it: The answer is damaged." in rows[1]["reason"]


@pytest.mark.parametrize("value", [None, "3", [[]], [True], [-1], [1.5], {"a": 1}, [None]])
def test_no_value_in_an_answer_stops_the_marking(value):
    fields = dict.fromkeys(("edges", "vertices", "bought", "stays", "rounds"), value)
    entries = stored_key().entries
    answers = [dict.fromkeys(("solve", "break", "predict"), task) for task in (fields, value)] + [value]
    rows = graded(
        {f"{n}.json": hand_in(entries[n], {}).replace("{}", json.dumps(answers[n])) for n in range(3)}
    )
    assert [row["total"] for row in rows] == ["0"] * 3


def test_downloads_of_course_sites_are_searched_to_any_depth(capsys):
    first, second, third = stored_key().entries
    download = {
        "First Student_77_assignsubmission_file_/work.zip": zipped(
            {"notes.docx": zipped({"word/document.xml": ""}), "x/answer.txt": hand_in(first)}
        ),
        f"studentsecond_LATE_12_345_{second.stem}-1.json": hand_in(second).encode("utf-16"),
        f"__MACOSX/._{third.stem}.json": b"\0\5\26\7",
        "Homework_s1002_attempt_2026-01-02.txt": "Name: Second Student",
        "../../index.html": "<html>",
    }
    assert outcomes(graded({"all.zip": zipped(download)})) == [("marked", 30), ("marked", 30), ("missing", 0)]
    assert "index.html" in capsys.readouterr().err
    assert main(["grade", "key.json", "in/all.zip", "--out", "marks.csv"]) == 0


def test_a_damaged_file_is_put_down_to_its_student():
    first, second, _ = stored_key().entries
    page = exercise_page(second, stored_key().settings)
    rows = graded({"a.json": hand_in(first)[:80], "b.html": page, "Student Zoe_9_file/c.zip": b"PK\3\4 cut"})
    assert outcomes(rows) == [("damaged", 0)] * 3
    for row, cause in zip(rows, ("cut short", "the page itself", "damaged zip"), strict=True):
        assert cause in row["reason"]


def test_of_two_files_the_one_saved_last_is_marked():
    first, second, _ = stored_key().entries
    later = hand_in(first, {"solve": {"edges": first.exercise.optimum}}, saved="2026-01-03T08:00:00Z")
    files = {
        "a.json": later,
        "b.json": hand_in(first),
        "c.json": hand_in(second),
        "c (1).json": hand_in(second),
    }
    rows = graded(files)
    assert outcomes(rows)[:2] == [("twice", 10), ("twice", 30)]
    assert "would get 30" in rows[0]["reason"]


def test_a_classmates_file_and_last_weeks_earn_nothing():
    first, _, third = stored_key().entries
    files = {f"{who}_1_file/{first.stem}.json": hand_in(first) for who in ("First Student", "Second Student")}
    rows = graded(files | {"old.json": hand_in(third, code="0123456789ab")}, "--feedback", "back")
    assert outcomes(rows) == [("marked", 30), ("other instance", 0), ("other instance", 0)]
    assert "the page of First Student" in rows[1]["reason"]
    # Those who may yet hand in are not shown their answers.
    assert [path.name for path in Path("back").iterdir()] == [f"{first.stem}-marked.html"]


def test_a_path_that_names_another_student_takes_no_marks_away():
    rows = graded({"course-s1003/work.json": hand_in(stored_key().entries[0]).replace("]", ".0]", 1)})
    assert outcomes(rows) == [("other sender", 30), ("missing", 0), ("other instance", 0)]


def test_names_stay_text_and_steer_no_path():
    key, names = (
        stored_key(),
        ["=1+1", "../../up", "C:\\con", "</script><b>", "東" * 300, "Same Name", "Same Name"],
    )
    exercise = key.entries[0].exercise
    exercises = [
        replace(exercise, instance=replace(exercise.instance, name=str(n))) for n in range(len(names))
    ]
    entries = [
        new_entry(Person(name, "007"), one, key.settings) for name, one in zip(names, exercises, strict=True)
    ]
    Path("key.json").write_text(render_key(Key(key.settings, entries)), encoding="utf-8")
    rows = graded({f"@{n}.json": hand_in(entry) for n, entry in enumerate(entries)}, "--feedback", "back")
    assert [row["name"] for row in rows] == ["'=1+1", *names[1:]]
    assert [(row["id"], row["file"]) for row in rows[-2:]] == [("007", "'@5.json"), ("007", "'@6.json")]
    assert [path.parent.name for path in Path().rglob("*.html")] == ["back"] * len(names)
    assert exercise_page(entries[3], key.settings).count("</script>") == 2


def test_a_page_holds_only_what_its_tasks_start_from():
    key = stored_key()
    page = exercise_page(key.entries[0], replace(key.settings, tasks=("solve",)))
    data = json.loads(re.search(r'id="data">(.*?)</script>', page)[1])
    assert (
        " ".join(sorted(data))
        == "algorithm code content facts fragile scoring start stem student tasks version"
    )
    assert (set(data["content"]), data["facts"], data["start"], data["fragile"]) == (
        {"instance", "groups"},
        {},
        [],
        [],
    )
    assert key.settings.seed not in page


def test_a_second_assign_adds_latecomers_and_changes_no_one():
    assert main(ASSIGN.split()) == 0
    assert Path("key.json").read_bytes() == KEY_1.read_bytes()
    pages = {path: path.read_bytes() for path in Path("pages").iterdir()}
    Path("class.csv").write_text("ID,Name\ns1004,First Student\ns1002,Renamed\n")
    assert main(ASSIGN.split()) == 0
    *kept, late = read_key(Path("key.json")).entries
    assert (kept, late.person) == (stored_key().entries, Person("First Student", "s1004"))
    assert {path: path.read_bytes() for path in pages} == pages
    assert len(list(Path("pages").iterdir())) == 4


def test_an_own_instance_that_is_too_plain_is_set_with_a_warning(capsys, monkeypatch):
    monkeypatch.setattr(setting, "_MOST_DRAWN", 5)
    ftgs.save(sketch("r-a:4 a-b:6 b-r:5", {"A": "a b"}), "own.json")
    command = (
        "assign class.csv --out pages --key new.json --instance own.json --tasks solve --connectivity vertex"
    )
    assert main(command.split()) == main(command.split()) == 0
    assert re.search("For First Student, .* the algorithm is optimal", capsys.readouterr().err)
    key = read_key(Path("new.json"))
    assert (key.settings.tasks, key.entries[0].exercise.algorithm) == (("solve",), "path-greedy")


@pytest.mark.parametrize(
    ("command", "cause"),
    [
        (f"{ASSIGN} --size 16", "another size, and a key is never overwritten"),
        (f"{ASSIGN} --connectivity vertex", "another variant"),
        (f"{ASSIGN} --size 99", "from 8 to 24"),
        (f"{ASSIGN} --tasks solve,draw", "choose from solve, break, predict"),
        ("assign class.csv --out pages --key class.csv", "cannot be used as a homework key"),
        ("assign class.csv --out class.csv --key key.json", "Cannot make the folder"),
        ("grade key.json . --out class.csv", "exists, and is not as ftgs grade wrote it"),
        ("grade key.json . --out key.json", "must end in .csv"),
        ("grade key.json nowhere --out marks.csv", "no folder or zip"),
    ],
)
def test_a_bad_command_names_its_cause_and_changes_no_file(command, cause, capsys):
    before = {path: path.read_bytes() for path in Path().iterdir()}
    assert main(command.split()) == 2
    assert cause in capsys.readouterr().err
    assert {path: path.read_bytes() for path in Path().iterdir()} == before


@pytest.mark.parametrize(
    ("old", "new", "cause"),
    [
        ('_key":1', '_key":2', "its version is 2, and this one reads 1"),
        ('"stem":"Second', '"stem":"../Second', "of 'Second Student' is damaged"),
        ('"optimum"', '"best"', "'optimum' is missing"),
        ('"size":12', '"size":Infinity', "cannot be used as a homework key"),
        ("\n]}", "", "ends too early"),
    ],
)
def test_a_damaged_key_is_refused(old, new, cause):
    Path("key.json").write_text(KEY_1.read_text(encoding="utf-8").replace(old, new), encoding="utf-8")
    with pytest.raises(ftgs.InputError, match=cause):
        read_key(Path("key.json"))
