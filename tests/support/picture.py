"""Reading what the player has drawn."""

# Each text that shows on the canvas, with its box on screen. The browser's box includes the space that a font
# wants between lines, from 0.15 to 0.4 of its size, so the height is taken from the size alone.
_TEXTS = """player => [...player.querySelectorAll(".sheet text")]
  .filter((text) => text.getClientRects().length && !text.closest("[display=none]"))
  .map((text) => {
    const { x, width, y: above, height: spaced } = text.getBoundingClientRect();
    const height = 1.16 * parseFloat(text.style.fontSize) * text.getScreenCTM().a;
    return {
      text: text.textContent,
      style: text.parentNode.dataset.text ?? "inside",
      ...new DOMRect(x, above + (spaced - height) / 2, width, height).toJSON(),
    };
  })"""
_UNDER = """([mark, kind]) => {
  const paths = [...document.querySelectorAll(`.sheet [data-mark="${mark}"] path:not(.moving)`)];
  return [...document.querySelectorAll(`[data-${kind}]`)].filter((element) => {
    const line = element.querySelector(".line");
    const { x, y } = line ? line.getPointAtLength(line.getTotalLength() / 2) : { x: 0, y: 0 };
    const spot = new DOMPoint(x, y).matrixTransform((line ?? element).getScreenCTM());
    return paths.some((path) => {
      const own = spot.matrixTransform(path.getScreenCTM().inverse());
      return line ? path.isPointInStroke(own) : path.isPointInFill(own);
    });
  }).map((element) => element.dataset[kind]);
}"""


def texts(page):
    return page.locator("[data-player]").evaluate(_TEXTS)


def drawn_edges(page, mark):
    """The edges on whose middle a mark of marks.json lies."""
    return set(map(int, page.evaluate(_UNDER, [mark, "edge"])))


def ringed_vertices(page, mark):
    return set(page.evaluate(_UNDER, [mark, "vertex"]))


def drawn_marks(page):
    """The ids of the marks on the canvas, with the styles of the sets."""
    found = page.locator(".sheet :is([data-mark]:has(path), [data-set]:has(path))")
    return set(found.evaluate_all("all => all.map(({ dataset }) => dataset.mark ?? dataset.style)"))


def go_to(page, words):
    """Step on to the first sentence with these words."""
    player = page.locator("[data-player]")
    for _ in range(int(player.get_attribute("data-steps"))):
        if words in page.locator("[data-sentence]").inner_text():
            return
        player.press("ArrowRight")
    raise AssertionError(f"No step says {words!r}")
