"""Where a graph lies on paper. Points are complex numbers, y upwards, in the pixels of ``marks.json``."""

import cmath
import math
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise

import networkx as nx
import numpy as np
from numpy.typing import NDArray
from scipy.spatial import KDTree

from explorer.exports.graph import Document, Graph
from explorer.exports.marks import FIGURES, LAYOUT, LIMITS, MARKS, TABLE

_LARGEST_SIDE = 2000  # Millimetres. TeX cannot measure much more than twice that.
_MARGINS = (46, 42)
_ROOM_FOR_A_VERTEX = 18
# Sizes, where 1 is that of the table. Each part stops shrinking where it would be lost.
_SMALLEST_VERTEX, _SMALLEST_DETAIL = TABLE["smallest"]["vertex"], TABLE["smallest"]["detail"]
# Paper is read from nearer than a screen.
_SMALLEST_LINE, _SMALLEST_WITH_TEXT_INSIDE, _SMALLEST_TEXT, _LARGEST = 0.3, 0.68, 0.85, 1.15


@dataclass(frozen=True, slots=True)
class Curve:
    """A straight line, or a parabola whose middle lies ``bend`` to one side."""

    start: complex
    end: complex
    bend: float = 0

    @property
    def length(self) -> float:
        """From end to end, and never 0."""
        return abs(self.end - self.start) or 1e-3

    def at(self, t: float) -> complex:
        """The point that far along, from 0 to 1."""
        chord = self.end - self.start
        return self.start + chord * (t + 4j * t * (1 - t) * self.bend / self.length)

    def heading(self, t: float) -> complex:
        """The direction in which the line runs there, with length 1."""
        return cmath.rect(1, cmath.phase(self.at(t + 0.01) - self.at(t - 0.01)))

    def gap_to(self, point: complex) -> float:
        """About how far away a point is."""
        along = ((point - self.start) * (self.end - self.start).conjugate()).real / self.length**2
        return abs(point - self.at(min(1, max(0, along))))


class Placement:
    """A run's graph, fitted around the origin into a box of so many millimetres.

    ``pixel`` is the usual length of a pixel in millimetres, and ``unit`` its length for this graph's lines.
    Plain vertices are ``vertex_scale`` times as large as that, and texts ``text_scale`` times.
    With a ``window``, as in ``js/tours/view.js``, that part is fitted, and the rest is `cropped`.
    """

    def __init__(
        self,
        run: Document,
        graph: Graph,
        width: float,
        height: float,
        pixel: float,
        window: Sequence[float] = (),
    ) -> None:
        self.graph, self.cropped = graph, bool(window)
        given = np.array([(vertex.x, vertex.y) for vertex in graph.instance.vertices], dtype=float) * (1, -1)
        if graph.instance.geographic:  # A degree of longitude is shorter than one of latitude.
            latitude = math.radians((given[:, 1].min() + given[:, 1].max()) / 2)
            given[:, 0] *= max(LAYOUT["leastSqueeze"], math.cos(latitude))
        given /= np.abs(given).max() or 1
        gaps = KDTree(given).query(given, k=2)[0][:, 1]
        world = given * LAYOUT["spacing"] / (np.quantile(gaps, LAYOUT["closeShare"], method="lower") or 1)
        if graph.instance.geographic and len(world) <= LIMITS["verticesWithDetours"]:
            _push_apart(world)
        world -= (world.min(axis=0) + world.max(axis=0)) / 2
        box = np.array([width, height]) / pixel
        zoom = min(2.5, *((box - 2 * np.array(_MARGINS)) / np.ptp(world, axis=0).clip(1)))
        if window:
            side = np.ptp(world, axis=0).max() or 1
            world -= np.clip(window[:2], -1, 1) * (side, -side)
            zoom = min(*(box / window[2:] / side), _LARGEST_SIDE / pixel / side)
        roomy = math.sqrt(box.prod() / len(world)) / 150
        size = float(max(_SMALLEST_VERTEX, min(0.9, roomy), min(_LARGEST, 1.1 * zoom)))
        pen = max(size, _SMALLEST_LINE + (1 - _SMALLEST_LINE) * size)
        self.unit, self.vertex_scale, self.text_scale = pixel * pen, size / pen, max(1, _SMALLEST_TEXT / pen)
        self.corner = complex(width, height) / 2 / self.unit
        self.readable, self.room_inside = size >= _SMALLEST_DETAIL, size >= _SMALLEST_WITH_TEXT_INSIDE
        short = not graph.instance.geographic and max(map(len, graph.names)) <= LIMITS["lettersInside"]
        self.names_inside = self.room_inside and short
        self.points = [complex(x, y) for x, y in world * zoom / pen]
        self.curves = self._curves()
        # What any step will draw, so that names and costs can leave it room and keep their places.
        self.bought: dict[int, int] = {}
        self.badges: dict[int, set[str]] = defaultdict(set)
        self.links: set[str] = set()
        badges = {mark.role for mark in MARKS.values() if mark.channel == "badge"}
        changes = ((step["inner"], *change) for step in run["steps"] for change in step["changes"])
        for inner, kind, element, name, _ in changes:
            if kind == "edge" and name == "chosen":
                self.bought.setdefault(element, len(self.bought))
            elif kind == "vertex" and name in badges:
                self.badges[element].add(name)
            elif kind == "link" and not inner:
                self.links.add(element)

    def radius(self, vertex: int) -> float:
        """Of a vertex's disc, or half the side of the root's square."""
        radii: dict[str, float] = TABLE["radii"]
        if vertex == self.graph.root:
            return radii["root"]
        if self.names_inside:
            return radii["named"] * self.vertex_scale
        return radii["member"] if self.graph.groups_of[vertex] else radii["plain"] * self.vertex_scale

    def text_inside(self, vertex: int) -> str:
        """A vertex's name where all names are short, and otherwise the letters of its only group."""
        graph, groups = self.graph, self.graph.groups_of[vertex]
        if self.names_inside:
            return graph.names[vertex]
        holds_letters = self.room_inside and len(groups) == 1 and vertex != graph.root
        letters = graph.group_letters[groups[0]] if holds_letters else ""
        return letters if len(letters) <= LIMITS["lettersInside"] else ""

    def badge_place(self, vertex: int, slot: int) -> complex:
        """Where one of a vertex's badges lies: in the widest gap between its edges."""
        point, own = self.points[vertex], zip(self.graph.ends, self.curves, strict=True)
        angles = sorted(cmath.phase(curve.at(0.5) - point) for ends, curve in own if vertex in ends) or [0]
        low, high = max(pairwise([*angles, angles[0] + math.tau]), key=lambda gap: gap[1] - gap[0])
        away = self.radius(vertex) + FIGURES["badgeGap"] + slot * FIGURES["badgePitch"]
        return point + cmath.rect(away, (low + high) / 2)

    def arc(self, link: str) -> Curve:
        """The link "u-v". It bends well away from a straight edge, to the side that is emptier."""
        u, v = map(int, link.split("-"))
        shape = LAYOUT["arc"]
        bend = min(
            shape["most"], shape["least"] + abs(self.points[u] - self.points[v]) / shape["lengthPerPixel"]
        )
        arcs = [Curve(self.points[u], self.points[v], side * bend) for side in shape["sides"]]
        rooms = {arc: self._room(arc) for arc in arcs}
        near = max(arcs[:2], key=rooms.__getitem__)
        return near if rooms[near] > _ROOM_FOR_A_VERTEX + 6 else max(arcs, key=rooms.__getitem__)

    def padding(self, level: int) -> float:
        """How far beyond its members' centres a set reaches that has so many sets within it."""
        return float(TABLE["padding"]["first"] + level * TABLE["padding"]["perLevel"]) * self.vertex_scale

    def forest(self, members: set[int]) -> list[int]:
        """Edges that span a set as far as any can, by preference those bought first, then short ones."""
        ends, joined, forest = self.graph.ends, nx.utils.UnionFind(), []
        inside = [edge for edge, (u, v) in enumerate(ends) if u in members and v in members]
        for edge in sorted(inside, key=lambda e: (self.bought.get(e, math.inf), self.curves[e].length)):
            u, v = ends[edge]
            if joined[u] != joined[v]:
                joined.union(u, v)
                forest.append(edge)
        return forest

    def gap_to_set(self, members: set[int], forest: list[int], point: complex) -> float:
        """How far a point is from a set's members and from the edges that span it."""
        gaps = [abs(self.points[member] - point) for member in members]
        return min([*gaps, *(self.curves[edge].gap_to(point) for edge in forest)], default=math.inf)

    def _curves(self) -> list[Curve]:
        """Parallel edges fan out, and an edge bends so as not to seem to end at a third vertex."""
        bundles: dict[tuple[int, int], list[int]] = defaultdict(list)
        for edge, (u, v) in enumerate(self.graph.ends):
            bundles[min(u, v), max(u, v)].append(edge)
        curves = {}
        for (low, high), bundle in bundles.items():
            tried = (Curve(self.points[low], self.points[high], bend) for bend in (0, *LAYOUT["detours"]))
            room = _ROOM_FOR_A_VERTEX * self.vertex_scale
            middle = next((one.bend for one in tried if self._room(one) > room + (10 if one.bend else 0)), 0)
            for place, edge in enumerate(bundle):
                u, v = self.graph.ends[edge]
                bend = (
                    middle + (place - (len(bundle) - 1) / 2) * LAYOUT["betweenParallels"] * self.vertex_scale
                )
                curves[edge] = Curve(self.points[u], self.points[v], bend if u == low else -bend)
        return [curves[edge] for edge in sorted(curves)]

    def _room(self, curve: Curve) -> float:
        """How far a line keeps from the vertices that are not at its ends. In a large graph, it need not."""
        points = self.points if len(self.points) <= LIMITS["verticesWithDetours"] else []
        others = (p for p in points if min(abs(p - curve.start), abs(p - curve.end)) > _ROOM_FOR_A_VERTEX)
        return min(map(curve.gap_to, others), default=math.inf)


def _push_apart(points: NDArray[np.float64]) -> None:
    """Part the sites that would hide each other on a map, as ``pointsOf`` does for the canvas."""
    apart = LAYOUT["apart"]
    least = apart["shareOfEvenGap"] * np.ptp(points, axis=0).max() / math.sqrt(len(points))
    for _ in range(apart["rounds"]):
        away = points[:, None] - points
        gaps = np.linalg.norm(away, axis=2, keepdims=True).clip(1e-6)
        points += apart["push"] * (away * (least / gaps - 1).clip(0)).sum(axis=1)
