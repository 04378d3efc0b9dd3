"""Our style sheets and scripts select Streamlit's own elements, whose test ids and nesting may change."""

import re

from playwright.sync_api import expect

from explorer.project import Project, link_fragment
from ftgs.generators import generate
from tests.browser.test_experiment import start
from tests.support.editing import open_menu
from tests.support.server import ROOT

# What depends on the pointer or on what our own page holds just now, and not on Streamlit.
_STATE = r"::[\w-]+|:(hover|active|focus[\w-]*)|:not\(:has\(\.st-key-[^()\[]*\)\)|:has\(\.st-key-[^()\[]*\)"
_UNMATCHED = "(selectors) => selectors.filter((one) => !document.querySelector(one))"


def alternatives(selector):
    """Each selector of a list on its own, and likewise each part of an ``:is()`` that has test ids."""
    if found := re.search(r":is\(([^()]*data-testid[^()]*)\)", selector):
        parts = (selector.replace(found[0], part.strip()) for part in found[1].split(","))
        return {one for part in parts for one in alternatives(part)}
    listed = re.findall(r"(?:[^,(]|\((?:[^()]|\([^()]*\))*\))+", selector)
    return {re.sub(_STATE, "", one).strip() for one in listed}


def selectors():
    written = []
    for path in (ROOT / "explorer").rglob("*.css"):
        written += re.findall(r"([^{};]+)\{", re.sub(r"/\*.*?\*/", "", path.read_text("utf-8"), flags=re.S))
    for path in (ROOT / "explorer/player/js").rglob("*.js"):
        written += [text for _, text in re.findall(r"""(["'`])(.*?)\1""", path.read_text("utf-8"))]
    found = {one for text in written if "data-testid" in text for one in alternatives(text)}
    return sorted(one for one in found if "data-testid" in one)


def test_every_selector_with_a_test_id_matches_on_some_screen(app, server):
    unmatched = selectors()
    assert len(unmatched) > 40

    def see(*awaited):
        for selector in awaited:
            expect(app.locator(selector).first).to_be_attached()
        unmatched[:] = app.evaluate(_UNMATCHED, unmatched)

    def go(title):
        app.get_by_role("link", name=title, exact=True).click()

    app.get_by_role("button", name="What if").click()
    see(".st-key-what-if")
    app.keyboard.press("Escape")
    go("Compare")
    see(".js-plotly-plot .xtick text", ".st-key-compare-rows")
    app.get_by_label("Open path-greedy in the player").click()
    see(".st-key-compare-toolbar [data-testid=stMarkdown]")
    go("Experiment")
    start(app, "9", "1", 3)
    see(".st-key-experiment-ratios .js-plotly-plot", ".st-key-experiment-toolbar [data-testid=stMarkdown]")
    go("Learn")
    app.get_by_text("Reductions", exact=True).click()
    see(".st-key-learn-text input[placeholder]", ".st-key-learn-text [data-testid=stAlert] p")
    app.get_by_text("Table 1", exact=True).click()
    see(".st-key-learn-table [data-testid=stCaptionContainer]")
    slow = Project(generate("planar", 200, groups=20, group_size=3), "exact")
    app.goto(f"{server.url}/#{link_fragment(slow)}")
    see("[class*=st-key-run-line]")
    app.get_by_role("button", name="Cancel", exact=True).click()
    open_menu(app, "Open")
    see("[data-testid=stFileUploader] input")
    table = {"name": "links.csv", "mimeType": "text/csv", "buffer": b"from,to,km\na,b,1\nb,c,2\nc,a,3\n"}
    app.locator("[data-testid=stFileUploader] input").set_input_files(table)
    app.get_by_role("button", name="Change how it is read").click()
    see(".st-key-import-buttons", ".st-key-import-columns input")
    assert unmatched == []
