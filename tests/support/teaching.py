"""Traced samples, awkward names, and a student's hands on the player."""

from dataclasses import asdict, replace
from functools import cache

import ftgs
from explorer.samples import samples
from ftgs import Edge, Instance, Vertex
from ftgs.layout import placed

AWKWARD = [
    "\\input{x}",
    "50%&$#_",
    "}{]~^",
    "</svg>&'\"",
    "Łódź 東京",
    "a\n\nb\x01",
    "\\end{frame}",
    "🙂",
    "[*",
]

_MIDDLE = """path => {
  const point = path.matches(".line") ? path.getPointAtLength(path.getTotalLength() / 2) : { x: 0, y: 0 };
  const { x, y } = new DOMPoint(point.x, point.y).matrixTransform(path.getScreenCTM());
  return [x, y];
}"""


@cache
def sample_run(key):
    sample = samples()[key]
    return ftgs.solve(sample.instance, sample.algorithm, **asdict(sample.options), trace=True)


def traced(instance, algorithm="auto", **options):
    return ftgs.solve(placed(instance), algorithm, trace=True, **options)


def awkward_instance(**fields):
    """A ring on the root whose names would all mean something to LaTeX or to a browser."""
    edges = [Edge(u, v, 1) for u, v in zip(AWKWARD, AWKWARD[1:] + AWKWARD[:1], strict=True)]
    groups = {AWKWARD[2]: AWKWARD[2:4], AWKWARD[6]: AWKWARD[4:6], AWKWARD[3]: AWKWARD[6:8]}
    ring = Instance([*map(Vertex, AWKWARD)], [*edges, Edge(*AWKWARD[:2], 2)], AWKWARD[0], groups)
    return replace(ring, name="".join(AWKWARD), **fields)


def click_edge(page, index):
    page.mouse.click(*page.locator(f'[data-edge="{index}"] .line').evaluate(_MIDDLE))


def click_vertex(page, name):
    page.mouse.click(*page.locator(f'[data-vertex="{name}"] .body').evaluate(_MIDDLE))


def push(page, name):
    page.get_by_role("button", name=name).first.click()


def type_keys(page, keys):
    """Press the keys, which are separated by spaces."""
    for key in keys.split():
        page.keyboard.press(key)
