"""The Learn page, as a student goes through it."""

import json
import re

import pytest
from playwright.sync_api import expect

from explorer.lessons import LESSONS
from explorer.lessons.demos import DEMOS
from explorer.lessons.demos.showing import show_example
from tests.support.browser import choose, vertices_with

GADGET = "[data-player] > .frame > .viewport"

# The walk through some fifty parts waits in the page: `expect` would poll, at ever longer intervals.
_SHOWS = """([title, mode, sentence]) =>
  (!title || document.querySelector(".course h2")?.textContent === title) &&
  document.querySelector("[data-player]")?.dataset.mode === mode &&
  (!sentence || document.querySelector("[data-sentence]").textContent === sentence) &&
  document.querySelector(".stApp").dataset.testScriptState === "notRunning"
"""
_SAYS = (
    """(words) => document.querySelector(".course .words, .st-key-learn-text")?.innerText.includes(words)"""
)
_STEPS_LEFT_AT_THE_END = """() => {
  const player = document.querySelector("[data-player]");
  player.dispatchEvent(new KeyboardEvent("keydown", { key: "End", bubbles: true }));
  return player.dataset.steps - 1 - player.dataset.step;
}"""
_OFF_SCREEN = """() => {
  const box = (selector) => document.querySelector(selector).getBoundingClientRect();
  const screen = new DOMRect(0, 0, innerWidth, innerHeight);
  const frames = {
    "[data-player]": screen,
    ".course-text": screen,
    ".course .words": box(".course .said"),
  };
  return Object.keys(frames).filter((selector) => {
    const [part, frame] = [box(selector), frames[selector]];
    return part.top < frame.top - 1 || part.bottom > frame.bottom + 1 || part.right > frame.right + 1;
  });
}"""


@pytest.fixture
def learn(page, server):
    """Opens a link to the Learn page."""

    def open_link(lesson, part=""):
        page.goto(f"{server.url.rstrip('/')}/learn?lesson={lesson}&part={part}")
        return page

    return open_link


def press(page, name):
    page.get_by_role("button", name=re.compile(f"(^| ){re.escape(name)}$")).click()


def pick(page, label):
    page.locator(".course .words").get_by_text(label, exact=True).dispatch_event("click")


def click_on(page, selector):
    """The canvas finds what is under the pointer itself, so aim at the element's middle."""
    box = page.locator(f"{GADGET} {selector}").bounding_box()
    page.mouse.click(box["x"] + box["width"] / 2, box["y"] + box["height"] / 2)


def heading(page):
    return page.locator(".course h2")


def alert(page):
    return page.locator(".st-key-learn-text [data-testid=stAlert]")


def expect_scene(page, scene, title=None):
    step = json.loads(scene.document)["steps"][scene.step]
    mode = "run" if scene.mode == "predict" else scene.mode
    page.wait_for_function(_SHOWS, arg=[title, mode, step["text"] if scene.mode == "run" else None])


def expect_text(page, words):
    page.wait_for_function(_SAYS, arg=words)


def test_next_leads_through_every_lesson_with_text_and_player_on_one_screen(learn):
    page = learn("problem")
    for lesson in LESSONS.values():
        for part in lesson.parts():
            expect_scene(page, scene := part.scene or part.choices[0].scene, part.title)
            if any(choice.right for choice in part.choices):
                pick(page, next(choice.label for choice in part.choices if not choice.right))
                expect_text(page, "Not this one.")
                pick(page, "Show the answer")
                expect_text(page, "Right.")
            elif part.choices:
                pick(page, part.choices[-1].label)
                expect_scene(page, part.choices[-1].scene)
            elif part.solution:
                pick(page, "Show the answer")
                expect_text(page, part.solution)
            elif scene.mode == "run":
                assert page.evaluate(_STEPS_LEFT_AT_THE_END) == 0
            assert page.evaluate(_OFF_SCREEN) == [], part.title
            assert not re.search(r"\*\*|:blue|\$", page.text_content(".course .words")), part.title
            page.dispatch_event(".course .primary", "click")
    expect(page.get_by_text("The paper's Table 1.")).to_be_visible()


def test_a_link_opens_its_part_with_working_keys_and_the_place_outlives_a_visit_to_explore(learn):
    page = learn("spiders", "spider")
    expect(heading(page)).to_have_text("The cheapest spider per core")
    player, sentence = page.locator("[data-player]"), page.locator("[data-sentence]")
    expect(sentence).to_contain_text("The best spider")
    step = int(player.get_attribute("data-step"))
    page.keyboard.press("ArrowRight")
    expect(player).to_have_attribute("data-step", str(step + 1))

    press(page, "Open in Explore")
    expect(page.get_by_role("combobox", name="Algorithm")).to_be_visible()
    expect(heading(page)).to_have_count(0)
    expect(sentence).to_contain_text("The best spider")
    page.get_by_role("link", name="Learn").click()
    expect(heading(page)).to_have_text("The cheapest spider per core")
    expect(page.locator(".lesson [data-player]")).to_be_visible()
    step = int(player.get_attribute("data-step"))
    page.keyboard.press("ArrowLeft")
    expect(player).to_have_attribute("data-step", str(step - 1))

    press(page, "Previous")
    expect(page).to_have_url(re.compile("lesson=spiders&part=shared"))
    expect(heading(page)).to_have_text("One vertex, many cores")
    page.keyboard.press("PageUp")
    expect(heading(page)).to_have_text("Try it: be the algorithm")
    page.go_back()
    expect(heading(page)).to_have_text("One vertex, many cores")


def test_the_certificates_sets_are_drawn_with_their_duals_at_that_step_alone(learn):
    page = learn("duals", "certificate")
    labels, drawn = page.locator(f"{GADGET} text", has_text="y = "), page.locator("[data-set]:has(path)")
    expect(drawn).to_have_count(5)
    listed = page.locator(".course-text td:last-child").all_text_contents()
    assert sorted(labels.all_text_contents()) == sorted(f"y = {dual}" for dual in listed)
    page.keyboard.press("ArrowRight")
    expect(drawn).to_have_count(0)


@pytest.mark.parametrize(("lesson", "part"), [("duals", "tight"), ("hardness", "vertex-cover")])
def test_on_a_phone_the_graph_is_large_and_shares_a_screen_with_its_sentence(page, learn, lesson, part):
    page.set_viewport_size({"width": 390, "height": 844})
    learn(lesson, part)
    expect(page.locator("[data-sentence]")).not_to_be_empty()
    player, graph, sentence = (
        page.locator(selector).bounding_box() for selector in ("[data-player]", GADGET, "[data-sentence]")
    )
    assert player["height"] <= 844 and graph["height"] >= 280
    assert min(graph["width"], sentence["width"]) >= 320


def test_two_picked_sets_show_which_results_are_in_the_family(learn):
    page = learn("uncrossable", "try")
    inside = page.locator("[data-in-family=true] b")
    expect(page.locator("[data-operation]")).to_have_count(4)
    expect(inside).to_have_count(0)
    click_on(page, "[data-vertex=u]")
    click_on(page, "[data-vertex=t]")
    expect(page.locator("[data-edit=X]")).to_have_text("X = {u, a, b, t}")
    expect(inside).to_have_text(["X ∖ Y ∈ F", "Y ∖ X ∈ F"])
    page.locator("[data-edit=Y]").click()
    click_on(page, "[data-vertex=p]")
    expect(inside).to_have_text(["X ∩ Y ∈ F", "X ∪ Y ∈ F"])
    page.locator('[data-operation="Y ∖ X"]').click()
    assert set(json.loads(page.locator("[data-set]").get_attribute("data-members"))) == set("pvcd")
    click_on(page, "[data-vertex=a]")
    expect(page.locator(".cross [data-verdict]")).to_contain_text("Y is not in F (no whole group)")


def test_a_reductions_source_follows_its_gadget_and_its_gadget_follows_an_edit(learn):
    page = learn("hardness", "try")
    source = page.locator("[data-source]")
    click_on(page, '[data-edge="1"]')
    expect(source).to_contain_text("1 vertex picked")
    assert vertices_with(source, "picked") == {"v"}

    press(page, "Edit source")
    expect(page).to_have_url(re.compile("lesson=reductions&part=vertex-cover"))
    # The lesson on hardness shows the others.
    for key in ("overlapping-groups", "any-endpoints", "vertex-cover"):
        shown = show_example(DEMOS[key])
        choose(page, "Reduce from", shown.demo.title)
        expect_scene(page, shown.scene)
        expect_text(page, f"optimum is {shown.direct}, and the gadget's is {shown.direct}")
    edges = page.get_by_role("textbox", name="Edges")
    edges.fill("h-a h-b h-r")
    edges.press("Enter")
    expect(alert(page)).to_contain_text("Mapped back: h.")
    expect(source).to_contain_text("1 vertex picked")
    edges.fill("h-a *b*")
    edges.press("Enter")
    expect(alert(page)).to_contain_text("'*b*' is not an edge")
    expect(edges).to_have_value("h-a *b*")
    assert vertices_with(source, "picked") == {"h"}
    press(page, "Back to the example")
    expect(source).to_contain_text("3 vertices picked")
