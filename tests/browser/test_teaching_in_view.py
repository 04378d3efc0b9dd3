"""Whatever Predict asks about, and whatever answers a tap, is seen without scrolling or panning."""

from playwright.sync_api import expect

import ftgs
from explorer.gallery import open_network
from tests.support.browser import edges_with
from tests.support.picture import drawn_marks
from tests.support.teaching import click_edge, click_vertex, push, sample_run, type_keys

_UNSEEN = """indices => {
  const room = document.querySelector(".viewport").getBoundingClientRect();
  return indices.filter((id) => {
    const box = document.querySelector(`[data-vertex="${id}"] .body`)?.getBoundingClientRect();
    if (!box?.width) return true;
    return box.left < room.left || box.right > room.right || box.top < room.top || box.bottom > room.bottom;
  });
}"""


def next_question(page):
    while not page.locator("[data-question]").count():
        type_keys(page, "ArrowRight")


def test_on_a_backbone_right_and_wrong_answers_are_in_view_and_the_run_folds_again(new_page, play):
    instance = open_network("TataNld")
    result = ftgs.solve(instance, trace=True)
    page, run = play(result, on=new_page(reduced_motion="reduce")), result.trace.to_dict()
    player = page.locator("[data-player]")
    folded = player.get_attribute("data-steps")
    type_keys(page, "p")
    lcas, tight = ([q for q in run["questions"] if q["topic"] == topic] for topic in ("lca", "tight"))
    for question in [*lcas, *tight[:3]]:
        next_question(page)
        answers = [answer for reply in question["replies"][:2] for answer in reply["answers"]]
        ids = [instance.vertices[vertex].id for vertex in answers if question in lcas]
        for edge in answers * (question in tight):
            ids += [instance.edges[edge].source, instance.edges[edge].target]
        page.wait_for_function(f"ids => !({_UNSEEN})(ids).length", arg=ids)
        page.get_by_role("button", name="Show me").dispatch_event("click")
        player.focus()
    assert run["steps"][tight[2]["step"]]["folded"]
    type_keys(page, "p")
    expect(player).to_have_attribute("data-steps", folded)


def test_on_a_phone_each_reply_and_the_comparison_are_in_view(new_page, play):
    result = sample_run("nested-sets")
    page = play(
        result, {"optimum": {"cost": 1, "edges": [0]}}, new_page(viewport={"width": 390, "height": 844})
    )
    reply = page.locator("[data-reply]")
    push(page, "Predict")
    next_question(page)
    for vertex, words in (("t", "Try again"), ("u", "Right")):
        click_vertex(page, vertex)
        expect(reply).to_contain_text(words)
        expect(reply).to_be_in_viewport(ratio=0.99)
    push(page, "Solve it")
    push(page, "Compare")
    expect(page.locator(".comparison")).to_be_in_viewport(ratio=0.99)
    click_edge(page, 0)
    expect(page.locator("[data-outcome]")).to_be_in_viewport(ratio=0.99)


def test_a_step_after_the_invitation_goes_on_with_the_run(play):
    result = sample_run("nested-sets")
    page = play(result)
    player = page.locator("[data-player]")
    click_edge(page, result.edges[0])
    assert edges_with(page, "failed") == {result.edges[0]}
    type_keys(page, "ArrowRight")
    expect(player).to_have_attribute("data-mode", "run")
    expect(player).to_have_attribute("data-step", "1")
    # Where nothing is chosen yet, a failure has nothing to mark.
    push(page, "Break it")
    click_edge(page, result.edges[0])
    type_keys(page, "Home ArrowRight")
    assert "failed-edge" not in drawn_marks(page)
