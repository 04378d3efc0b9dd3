import csv

from playwright.sync_api import expect

from explorer.cli import main
from explorer.homework.decisions import decisions
from explorer.homework.exercise import Exercise
from explorer.homework.grading import grade
from explorer.homework.hand_ins import find_hand_ins
from explorer.homework.key import Key, new_entry
from explorer.homework.pages import exercise_page
from tests.support.browser import edges_with, vertices_with
from tests.support.homework import KEY_1, carried_on, right_answers, stored_key
from tests.support.picture import drawn_marks, texts
from tests.support.teaching import click_edge, click_vertex, push, type_keys


def open_page(page, entry, folder):
    (path := folder / f"{entry.stem}.html").write_text(exercise_page(entry, stored_key().settings), "utf-8")
    page.goto(path.as_uri())


def work_through(page, exercise, answers):
    push(page, "Solve it")
    for edge in answers["solve"]["edges"]:
        click_edge(page, edge)
    assert drawn_marks(page) == {"chosen"}  # and no weak point, which Break it asks for
    push(page, "Break it")
    for edge in answers["break"]["edges"]:
        click_edge(page, edge)
    for vertex in answers["break"]["vertices"]:
        click_vertex(page, exercise.instance.vertices[vertex].id)
    push(page, "Predict")
    for edge in answers["predict"]["bought"]:
        click_edge(page, edge)
    page.reload()
    for stays in answers["predict"]["stays"]:
        push(page, "It stays" if stays else "It goes")
    expect(page.locator("[data-outcome]")).to_contain_text("Your run is complete")


def hand_in(page, folder):
    with page.expect_download() as download:
        push(page, "Hand in")
    download.value.save_as(path := folder / "in" / download.value.suggested_filename)
    expect(page.locator("[data-receipt]")).to_contain_text(f"Saved {path.name}")


def with_slips(exercise):
    """One edge too many, one fatal vertex too few, and a wrong first purchase."""
    answers, edges = right_answers(exercise), range(len(exercise.instance.edges))
    answers["solve"]["edges"].append(min(set(edges) - set(exercise.optimum)))
    answers["break"]["vertices"].pop()
    wrong = next(edge for edge in edges if decisions(exercise, {"bought": [edge]})[0].is_right is False)
    return answers | {"predict": carried_on(exercise, [wrong])}


def test_one_page_done_right_and_one_wrong_are_handed_in_and_marked(new_page, tmp_path):
    page, (first, second, _) = new_page(), stored_key().entries
    for entry, solver in ((first, right_answers), (second, with_slips)):
        open_page(page, entry, tmp_path)
        work_through(page, entry.exercise, solver(entry.exercise))
        hand_in(page, tmp_path)
    marks = tmp_path / "marks.csv"
    assert (
        main(list(map(str, ["grade", KEY_1, tmp_path / "in", "--out", marks, "--feedback", tmp_path]))) == 0
    )
    rows = list(csv.reader(marks.read_text(encoding="utf-8-sig").splitlines()))
    assert [row[3:6] for row in rows[1:]] == [["10", "10", "10"], ["6", "8", "8"], ["0", "0", "0"]]

    push(page, "Break it")
    push(page, "Clear")
    push(page, "Tasks")
    expect(page.locator("[data-receipt]")).to_contain_text("changed since")

    page.goto((tmp_path / f"{second.stem}-marked.html").as_uri())
    given, right = with_slips(second.exercise), right_answers(second.exercise)
    for side, answers in (("yours", given), ("right", right)):
        solve, fatal, predict = page.locator(f'[data-side="{side}"]').all()
        assert edges_with(solve, "chosen") == set(answers["solve"]["edges"])
        assert len(vertices_with(fatal, "blocking")) == len(answers["break"]["vertices"])
        assert answers["predict"]["bought"][0] in edges_with(predict, "route")


def test_the_page_shows_the_payments_that_marking_uses_and_takes_only_possible_decisions(new_page, tmp_path):
    page, entry = new_page(), stored_key().entries[1]
    exercise, bought = entry.exercise, with_slips(entry.exercise)["predict"]["bought"]
    open_page(page, entry, tmp_path)
    push(page, "Predict")
    click_edge(page, exercise.start[0])
    expect(page.locator(".lead")).to_contain_text("is in T")
    for edge, decision in zip(bought, decisions(exercise, {"bought": bought}), strict=False):
        cost, left = exercise.instance.edges[edge].cost, float(decision.text.split(" has ")[1].split()[0])
        assert (f"{cost - left:g}/{cost}" if left < cost else str(cost)) in {
            one["text"] for one in texts(page)
        }
        click_edge(page, edge)
    # A second tab has the work and its history, and the first follows what is done there.
    other = page.context.new_page()
    other.goto(page.url)
    type_keys(other, "Control+z")
    expect(page.locator("[data-outcome]")).to_contain_text("goes tight")
    assert edges_with(other, "chosen") == {*exercise.start, *bought[:-1]}


def test_path_greedy_is_carried_out_on_a_phone_that_stores_nothing(new_page, tmp_path):
    page, key = new_page(viewport={"width": 390, "height": 844}), stored_key()
    page.add_init_script("Storage.prototype.setItem = () => { throw new Error('full'); }")
    old = key.entries[0].exercise
    exercise = Exercise(old.instance, "path-greedy", [2, 0, 1], old.fragile, old.algorithm_cost, old.optimum)
    entry = new_entry(key.entries[0].person, exercise, key.settings)
    open_page(page, entry, tmp_path)
    push(page, "Predict")
    expect(page.get_by_text("This browser will not keep your work")).to_be_in_viewport()
    expect(page.get_by_role("button", name="Next group")).to_be_disabled()
    expect(page.locator(".groups")).to_be_in_viewport(ratio=0.99)
    for edges, onward in zip(carried_on(exercise)["rounds"], ["Next group"] * 2 + ["Finish"], strict=False):
        for edge in edges:
            click_edge(page, edge)
        push(page, onward)
    hand_in(page, tmp_path)
    (marked,), _ = grade(Key(key.settings, [entry]), find_hand_ins(tmp_path / "in"))
    assert marked.marks["predict"].points == marked.total == 10
