"""In Learn, each Back goes exactly one place back, and Forward returns."""

import pytest
from playwright.sync_api import expect

from explorer.lessons import LESSONS

_IDLE = "document.querySelector('.stApp')?.dataset.testScriptState === 'notRunning'"


class Reader:
    """Notes each screen as its address and heading, to find them again in the history."""

    def __init__(self, page, server):
        self.page, self.home, self.trail = page, server.url, []

    def sees(self, address, title):
        heading = self.page.locator(".course h2")
        expect(heading).to_have_text([title] if title else [])
        expect(self.page).to_have_url(self.home + address)
        self.page.wait_for_function(_IDLE)

    def reaches(self, address, title=None):
        self.sees(address, title)
        self.trail.append((address, title))

    def reaches_lesson(self, lesson, number=None):
        """Without a number, the address names no part."""
        part = LESSONS[lesson].parts()[number or 0]
        self.reaches(f"/learn?lesson={lesson}" + ("" if number is None else f"&part={part.key}"), part.title)

    def follows(self, name):
        self.page.get_by_test_id("stTopNavLink").filter(has_text=name).click()

    def turns(self, direction):
        self.page.get_by_role("button", name=direction.title(), exact=True).click()

    def retraces(self):
        for screen in reversed(self.trail[:-1]):
            self.page.go_back()
            self.sees(*screen)
        for screen in self.trail[1:]:
            self.page.go_forward()
            self.sees(*screen)
        assert not self.page.evaluate("navigation.canGoForward")


@pytest.fixture
def reader(page, server):
    return Reader(page, server)


def test_back_retraces_pages_and_lessons_entered_by_the_navigation(app, reader):
    reader.reaches("/")
    reader.follows("Learn")
    reader.reaches_lesson("problem")
    reader.turns("next")
    reader.reaches_lesson("problem", 1)
    reader.turns("previous")
    reader.reaches_lesson("problem", 0)
    app.locator(".st-key-learn-section button").filter(has_text=LESSONS["spiders"].short).click()
    reader.reaches_lesson("spiders")
    reader.retraces()


@pytest.mark.parametrize(("query", "lesson"), [("", "problem"), ("?lesson=spiders", "spiders")])
def test_the_first_back_returns_to_where_a_link_led(reader, query, lesson):
    reader.page.goto(f"{reader.home}/learn{query}")
    reader.reaches_lesson(lesson)
    reader.turns("next")
    reader.reaches_lesson(lesson, 1)
    reader.retraces()


def test_returning_from_another_page_resumes_in_one_step_of_the_history(reader):
    reader.page.goto(f"{reader.home}/learn?lesson=spiders")
    reader.reaches_lesson("spiders")
    reader.turns("next")
    reader.reaches_lesson("spiders", 1)
    for _ in range(2):
        reader.follows("Explore")
        reader.reaches("/")
        reader.follows("Learn")
        reader.reaches_lesson("spiders", 1)
    reader.follows("Learn")
    reader.sees(*reader.trail[-1])
    reader.turns("next")
    reader.reaches_lesson("spiders", 2)
    reader.retraces()
