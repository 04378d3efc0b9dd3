from playwright.sync_api import expect

import ftgs
from ftgs.generators import generate
from tests.support.browser import edges_with, vertices_with

# The elements whose middle on screen lies in the stroke, or the fill, of some of the shapes.
_COVERED = """([kind, shapes, test]) => {
  const paths = [...document.querySelectorAll(`.sheet .batch${shapes}`)];
  return [...document.querySelectorAll(`[data-${kind}]`)].filter((element) => {
    const { x, y, width, height } = element.getBoundingClientRect();
    const middle = new DOMPoint(x + width / 2, y + height / 2);
    return paths.some((path) => path[test](middle.matrixTransform(path.getScreenCTM().inverse())));
  }).map((element) => element.dataset[kind]);
}"""


def test_marks_drawn_from_afar_lie_on_their_elements_and_give_way_up_close(play):
    page = play(ftgs.solve(generate("grid", 400, groups=8), trace=True))
    expect(page.locator(".sheet.distant")).to_be_visible()
    double_line = page.locator(".legend .core")
    expect(double_line).to_have_css("display", "none")
    for key in ("End", "Shift+ArrowLeft", "Shift+ArrowLeft"):
        page.keyboard.press(key)
        lines = page.evaluate(_COVERED, ["edge", ":is(.tree, .chosen) .line", "isPointInStroke"])
        assert set(map(int, lines)) == edges_with(page, "chosen") != set()
        diamonds = page.evaluate(_COVERED, ["vertex", " .decor.lca", "isPointInFill"])
        assert set(diamonds) == vertices_with(page, "lca") != set()
    for _ in range(6):
        page.keyboard.press("+")
    expect(page.locator(".sheet .batch :is(.line, .decor, .glow)")).to_have_count(0)
    expect(page.locator("[data-vertex] .decor.lca")).to_have_count(len(diamonds))
    expect(double_line).not_to_have_css("display", "none")
