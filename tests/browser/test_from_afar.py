from playwright.sync_api import expect

import ftgs
from ftgs.generators import generate
from tests.support.browser import edges_with
from tests.support.editing import click_tool, drag, spot
from tests.support.jobs import until
from tests.support.picture import drawn_edges, go_to, texts


def test_from_afar_marks_lie_on_their_edges_and_only_the_subject_has_text(play):
    result = ftgs.solve(generate("grid", 900, groups=8), trace=True)
    page = play(result)
    page.emulate_media(reduced_motion="reduce")
    expect(page.locator(".sheet.distant")).to_be_visible()
    page.keyboard.press("-")
    click_tool(page, "Follow")
    page.keyboard.press("0")
    go_to(page, "It closes a cycle")
    (edge,) = edges_with(page, "focus")
    bought = result.trace.problem.instance.edges[edge]
    written = {one["text"] for one in texts(page) if one["style"] != "main-name"}
    assert {bought.source, bought.target, f"+{bought.cost}"} <= written
    assert len(written) < 8
    for key in ("End", "Shift+ArrowLeft", "ArrowLeft"):
        page.keyboard.press(key)
        assert drawn_edges(page, "tree") == edges_with(page, "tree") != set()
        assert drawn_edges(page, "chosen") == edges_with(page, "chosen") - edges_with(page, "tree") != set()
    for _ in range(6):
        page.keyboard.press("+")
    expect(page.locator(".sheet.distant")).to_have_count(0)
    # Close up, only the part in view is written, and a pan writes the next part.
    near = {one["text"] for one in texts(page)}
    assert 20 < len(near) < 200
    drag(page, spot(page, 0.9, 0.5), spot(page, 0.1, 0.5))
    until(lambda: len({one["text"] for one in texts(page)} - near) > 10)
