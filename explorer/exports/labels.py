"""A free place for every text, as in the player's ``canvas/labels.js``.

Names and costs keep their places for the whole run, and are left out where there is no room.
A step's own texts come first: a name or a cost that they must cover is left out of that step.
"""

import cmath
import re
import unicodedata
from collections.abc import Iterator, Sequence
from copy import copy
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from explorer.exports.marks import LIMITS, PLACING, TABLE
from explorer.exports.placement import Curve, Placement
from explorer.exports.scene import Scene
from explorer.exports.texts import Text, cost_texts, name_text, step_texts, tag_texts

# What a text pays for covering a thin line, a line of the solution, a lasting text, and a vertex.
_THIN, _HEAVY, _LASTING, _SOLID = (PLACING["weights"][name] for name in ("thin", "heavy", "lasting", "solid"))
_GAPS: dict[str, float] = PLACING["gaps"]
_DIRECTIONS = [cmath.rect(1, -sixteenths * cmath.pi / 8) for sixteenths in PLACING["directions"]]
_MOST_LASTING, _MOST_LINKS = 200, 40


@dataclass(frozen=True)
class Label:
    """A text in its place."""

    text: Text
    place: complex
    over_lines: bool


def lines_of(words: str) -> list[str]:
    """A text halved until it is short, at a comma if it has one.

    >>> lines_of("Trivandrum area’s set, y = 4")
    ['Trivandrum', 'area’s set,', 'y = 4']
    """
    spaces = [
        found.start() for found in re.finditer("(?<=,) (?=.)" if re.search(", .", words) else " (?=.)", words)
    ]
    cut = min(spaces, key=lambda place: abs(2 * place - len(words)), default=0)
    if len(words) <= LIMITS["lettersInLine"] or not cut:
        return [words]
    return [*lines_of(words[:cut]), *lines_of(words[cut + 1 :])]


def text_width(text: str, size: float) -> float:
    """About how wide LaTeX sets a text in bold Latin Modern Sans. A missing glyph's box is wide."""

    def ems(letter: str) -> float:
        if letter > "\u03ff" and letter.isalpha():
            return 1.2
        if letter in "iljtfr I.,:'’()":
            return 0.33
        return 0.9 if letter in "mwMW+−=…→%" else 0.72 if letter.isupper() else 0.55

    letters = unicodedata.normalize("NFD", text)
    return size * sum(ems(letter) for letter in letters if not unicodedata.combining(letter))


class _Placer:
    """Remembers boxes on the page. A size is a complex number: its width, and its height."""

    def __init__(self, corner: complex) -> None:
        self._corner = corner
        self._boxes = np.empty((0, 5))

    def occupy(self, centres: Sequence[complex], size: complex, weight: float) -> None:
        boxes = [(centre.real, centre.imag, size.real, size.imag, weight) for centre in centres]
        self._boxes = np.vstack([self._boxes, *boxes])

    def occupy_lines(self, curves: Sequence[Curve], breadth: float, weight: float) -> None:
        pieces = ((curve, int(curve.length / 9) + 2) for curve in curves)
        centres = [curve.at(piece / count) for curve, count in pieces for piece in range(1, count)]
        self.occupy(centres, breadth * (1 + 1j), weight)

    def crowding(self, places: Sequence[complex], size: complex) -> NDArray[np.float64]:
        """For each place, the weight of all that a box there would cover. Beyond the page is solid."""
        at = np.array(places)[:, None]
        x, y, width, height, weight = self._boxes.T
        covers = (2 * abs(at.real - x) < width + size.real) & (2 * abs(at.imag - y) < height + size.imag)
        room = self._corner - size / 2
        outside = (abs(at.real) > room.real) | (abs(at.imag) > room.imag)
        return np.asarray(covers @ weight + _SOLID * outside[:, 0])


class Labels:
    """The texts on one page."""

    def __init__(self, placement: Placement) -> None:
        self._placement = placement
        self._radii = np.array([*map(placement.radius, range(len(placement.points)))])
        self._graph_alone = placer = _Placer(placement.corner)
        for vertex, point in enumerate(placement.points):
            weight = _SOLID if placement.readable or placement.graph.is_main(vertex) else _THIN
            placer.occupy([point], (2 * placement.radius(vertex) + 2) * (1 + 1j), weight)
        bought = [placement.curves[edge] for edge in placement.bought]
        placer.occupy_lines(bought, 7, _HEAVY)
        if placement.readable:
            placer.occupy_lines(placement.curves, 4, _THIN)
            placer.occupy([curve.at(0.5) for curve in bought], 13 + 13j, _HEAVY)  # for ticks
        placer = copy(placer)
        if placement.readable:
            slots = [(vertex, slot) for vertex, own in placement.badges.items() for slot in range(len(own))]
            placer.occupy([placement.badge_place(*slot) for slot in slots], 15 + 15j, 2 * _HEAVY)
            placer.occupy_lines([*map(placement.arc, sorted(placement.links)[:_MOST_LINKS])], 4, _THIN)
        self._lasting: dict[str, Label] = {}
        for text in self._lasting_texts():
            place, crowding = self._best(text, placer, self._places(text, 0))
            if crowding < (3 * _HEAVY if text.style == "name" else _LASTING):
                placer.occupy([place], self._size(text), _SOLID)
                self._lasting[text.key] = Label(text, place, crowding >= _HEAVY)

    def of(self, scene: Scene) -> list[Label]:
        """The labels of one step. No two of them overlap."""
        placement, placer = self._placement, copy(self._graph_alone)
        texts = step_texts(scene, placement.names_inside)
        # A captioned tick needs the place of its edge's cost.
        keys = {text.key or f"cost {text.element}" for text in texts if text.key or text.by == "edge"}
        lasting = [label for key, label in self._lasting.items() if key not in keys]
        for label in lasting:
            placer.occupy([label.place], self._size(label.text), _LASTING)
        shapes = scene.shapes.values() if texts and placement.readable else []
        badges = [placement.badge_place(shape.element, shape.slot) for shape in shapes if shape.mark.corners]
        placer.occupy(badges, 16 + 16j, _SOLID)
        for tick in (shape for shape in shapes if shape.mark.captioned and shape.mark.on == "edge"):
            placer.occupy([placement.curves[tick.element].at(0.5)], 2 * tick.mark.size * (1 + 1j), _LASTING)
        placer.occupy_lines(
            [placement.arc(shape.element) for shape in shapes if shape.mark.on == "link"], 4, _THIN
        )
        placer.occupy_lines(
            [placement.curves[edge] for edge in scene.having("edge", "focus")[:24]], 9, _LASTING
        )
        placer.occupy_lines(
            [placement.curves[edge] for edge in scene.having("edge", "chosen") if texts], 6, 3 * _HEAVY
        )
        written, taken = [], _Placer(placement.corner)
        for text in texts:
            if new := self._write(text, placer, scene):
                written.append(new)
                for one in (placer, taken):
                    one.occupy([new.place], self._size(text), _SOLID)
        return [
            *(old for old in lasting if not taken.crowding([old.place], self._size(old.text))[0]),
            *written,
        ]

    def _lasting_texts(self) -> Iterator[Text]:
        placement, graph = self._placement, self._placement.graph
        vertices = range(len(graph.names))
        main = [vertex for vertex in vertices if graph.is_main(vertex)]
        if not placement.names_inside and len(main) <= _MOST_LASTING:
            yield from (name_text(graph, vertex, "main-name") for vertex in main)
        if not placement.readable:
            return
        for vertex in main:
            if placement.names_inside or not placement.text_inside(vertex):
                yield from tag_texts(graph, vertex)
        if not placement.names_inside:
            yield from (name_text(graph, vertex, "name") for vertex in vertices if not graph.is_main(vertex))
        if graph.shows_costs:
            yield from (text for vertex in vertices for text in cost_texts(graph, "vertex", vertex))
            # A short edge has the fewest places to choose from.
            for edge in sorted(range(len(graph.ends)), key=lambda edge: placement.curves[edge].length):
                yield from cost_texts(graph, "edge", edge)

    def _write(self, text: Text, placer: _Placer, scene: Scene) -> Label | None:
        """Place a step's text, farther out if it must. One that replaces a lasting text stays near that."""
        found = []
        for farther in (0, 10, 24):
            places = (
                self._outside(text, farther, scene) if text.by == "region" else self._places(text, farther)
            )
            if former := self._lasting.get(text.key):
                places = [places[i] for i in np.argsort(abs(np.array(places) - former.place), kind="stable")]
            place, crowding = self._best(text, placer, places)
            found.append((crowding + farther / 2, crowding, place))
            if crowding < _HEAVY:
                break
        _, crowding, place = min(found, key=lambda one: one[0])
        return Label(text, place, crowding > 0 or not self._placement.readable) if crowding < _SOLID else None

    def _best(self, text: Text, placer: _Placer, places: list[complex]) -> tuple[complex, float]:
        """The emptiest place and its crowding. Each place is a little worse than the one before it."""
        crowding = placer.crowding(places, self._size(text))
        if text.style.endswith("name"):
            crowding += self._misleading(text, places) * PLACING["weights"]["misleading"]
        best = int((crowding + np.linspace(0, 1.3, len(places))).argmin())
        return places[best], float(crowding[best])

    def _misleading(self, name: Text, places: list[complex]) -> NDArray[np.bool_]:
        """For each place, whether another vertex is nearer to the name than its own."""
        half, away = self._size(name) / 2, np.array(places)[:, None] - np.array(self._placement.points)
        gaps = (
            np.hypot((abs(away.real) - half.real).clip(0), (abs(away.imag) - half.imag).clip(0)) - self._radii
        )
        return np.asarray(gaps.min(axis=1) < gaps[:, name.element])

    def _places(self, text: Text, farther: float) -> list[complex]:
        placement, element, size = self._placement, text.element, self._size(text)
        if text.by == "vertex":
            return _around(
                placement.points[element], placement.radius(element) + _GAPS["vertex"] + farther, size
            )
        if text.by == "badge":
            return _around(
                placement.badge_place(element.element, element.slot), _GAPS["badge"] + farther, size
            )
        if text.by == "link":
            return _beside(placement.arc(element), _GAPS["link"] + farther, size)
        # An edge of the solution needs room for its ticks and paths.
        gap = _GAPS["solution" if element in placement.bought else "cost" if text.style == "cost" else "edge"]
        return _beside(placement.curves[element], gap + farther, size)

    def _outside(self, text: Text, farther: float, scene: Scene) -> list[complex]:
        """Places along a set's rim. Inside another set, its name would seem to be that one's."""
        placement, size = self._placement, self._size(text)
        anchors = [placement.points[vertex] for vertex in sorted(scene.members(text.element.element))[-12:]]
        gap = placement.padding(text.element.slot) + 2 + farther
        clear = places = [place for anchor in anchors for place in _around(anchor, gap, size)]
        probes = [complex(x * size.real, y * size.imag) for x in (0, -0.48, 0.48) for y in (-0.3, 0.3)]
        for region in scene.regions if placement.readable else ():
            members, padding = scene.members(region.element), placement.padding(region.slot)
            forest = placement.forest(members)
            clear = [
                place
                for place in clear
                if all(placement.gap_to_set(members, forest, place + p) > padding for p in probes)
            ]
        return clear or places or [0j]

    def _size(self, text: Text) -> complex:
        style = TABLE["texts"][text.style]
        size = style["size"] * self._placement.text_scale
        lines = lines_of(text.text)
        width = max(text_width(line, size) for line in lines)
        if "plate" in style:
            return complex(max(1.45 * size, width + 0.7 * size), 1.45 * size)
        return complex(width + 3, 1.15 * size * len(lines))


def _around(point: complex, gap: float, size: complex) -> list[complex]:
    """Places for a box whose near side is ``gap`` from a point."""

    def reach(part: float, side: float) -> float:
        return part * gap + max(-1, min(1, 1.6 * part)) * side / 2

    return [point + complex(reach(way.real, size.real), reach(way.imag, size.imag)) for way in _DIRECTIONS]


def _beside(curve: Curve, gap: float, size: complex) -> list[complex]:
    """Places on both sides of a line, from its middle outwards. The outer side of a bend comes first."""
    places = []
    for t in PLACING["along"]:
        across = 1j * curve.heading(t)
        away = across * (gap + (abs(across.real) * size.real + abs(across.imag) * size.imag) / 2)
        sides = (-1, 1) if (curve.bend or across.imag) < 0 else (1, -1)
        places += [curve.at(t) + side * away for side in sides]
    return places
