"""A student's page, and a marked one."""

import tempfile
from pathlib import Path

from explorer.homework.grading import grade
from explorer.homework.hand_ins import find_hand_ins
from explorer.homework.pages import exercise_page, feedback_page
from tests.pictures.files import photograph, save
from tests.support.homework import HAND_IN_1, carried_on, stored_key
from tests.support.teaching import click_edge, push


def make(page, url):
    key = stored_key()
    marked = grade(key, find_hand_ins(HAND_IN_1))[0][1]
    page.set_viewport_size({"width": 1100, "height": 580})
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "page.html")
        path.write_text(exercise_page(marked.entry, key.settings), encoding="utf-8")
        page.goto(path.as_uri())
        push(page, "Predict")
        click_edge(page, carried_on(marked.entry.exercise)["bought"][0])
        save("homework", photograph(page.locator("[data-player]")))
        path.write_text(feedback_page(marked, key.settings), encoding="utf-8")
        page.reload()
        save("homework-marked", photograph(page.locator('[data-task="predict"]')))
