"""One step as a TikZ picture, and its key. ``styles`` defines the styles that they name."""

from collections import defaultdict
from collections.abc import Iterable, Iterator

from explorer.exports.labels import Label, Labels, lines_of
from explorer.exports.latex import escape
from explorer.exports.marks import LIMITS, MARKS, TABLE, Mark
from explorer.exports.paths import at, circle, edge_path, figure_at, shape_path, square
from explorer.exports.placement import Placement
from explorer.exports.scene import Scene, Shape
from explorer.exports.styles import hue, style_of

# TeX has the memory for a large graph only if paths of one style share their commands.
_PATHS_PER_COMMAND = 20
_KEY_ORDER = ("line", "tick", "ring", "cross", "region", "sleeve", "badge", "arc", "halo", "pointer")


class Drawing:
    """The pictures of a run. Its vertices, names and costs keep their places in every step."""

    def __init__(self, placement: Placement) -> None:
        self._placement = placement
        self._labels = Labels(placement)

    def picture(self, scene: Scene) -> str:
        """A ``tikzpicture`` in which vertex number i is the coordinate ``(vi)``."""
        placement = self._placement
        plain = (
            ("ftgs plain edge", edge_path(placement, edge, pointed=True))
            for edge in range(len(placement.curves))
        )
        layers = {
            "Sets": [line for region in reversed(scene.regions) for line in self._region(scene, region)],
            "Under the edges": self._marks(scene, "sleeve", "halo"),
            "Edges": self._commands(plain),
            "On the edges": self._marks(scene, "arc", "tick", "line", "cross"),
            "Vertices": self._vertices(scene),
            "On the vertices": self._marks(scene, "ring", "badge", "pointer"),
            "Texts": [*map(_label, self._labels.of(scene))],
        }
        options = [
            f"ftgs={placement.unit:.4f}mm",
            f"ftgs text scale={placement.text_scale:.3g}",
            *_hue_of(scene.focused_group),
        ]
        bounds = r"\clip" if placement.cropped else r"\useasboundingbox"
        lines = [
            rf"\begin{{tikzpicture}}[{', '.join(options)}]",
            f"{bounds} {at(-placement.corner)} rectangle {at(placement.corner)};",
            *(rf"\coordinate (v{vertex}) at {at(point)};" for vertex, point in enumerate(placement.points)),
            *(line for title, layer in layers.items() if layer for line in (f"% {title}", *layer)),
        ]
        return "\n  ".join(lines) + "\n\\end{tikzpicture}"

    def _commands(self, paths: Iterable[tuple[str, str]]) -> list[str]:
        """Commands that draw paths, each given with its options."""
        alike = defaultdict(list)
        for options, path in paths:
            alike[options].append(path)
        share = 1 if self._placement.readable else _PATHS_PER_COMMAND
        return [
            rf"\path[{options}] {' '.join(some[start : start + share])};"
            for options, some in alike.items()
            for start in range(0, len(some), share)
        ]

    def _region(self, scene: Scene, region: Shape) -> Iterator[str]:
        """A broad stroke along a forest of a set's members, with a hole for any other vertex in the way."""
        placement, members = self._placement, scene.members(region.element)
        forest, padding = placement.forest(members), placement.padding(region.slot)
        alone = members.difference(*(placement.graph.ends[edge] for edge in forest))
        strokes = [
            *(f"(v{v}) -- +(0.1,0)" for v in sorted(alone)),
            *(edge_path(placement, edge) for edge in forest),
        ]
        yield rf"\path[{style_of(region)}, ftgs set padding={padding:.3g}] {' '.join(strokes)};"
        for vertex, point in enumerate(placement.points if placement.readable else ()):
            radius = placement.radius(vertex) + 5
            if vertex not in members and placement.gap_to_set(members, forest, point) < padding + radius / 2:
                yield rf"\path[{style_of(region)}, ftgs set hole] {circle(f'(v{vertex})', radius)};"

    def _marks(self, scene: Scene, *channels: str) -> list[str]:
        """The shapes of some channels, from the bottom up. The earlier in the table lies on top."""
        placement, order = self._placement, list(MARKS)
        shapes = [shape for shape in scene.shapes.values() if shape.mark.channel in channels]
        shapes.sort(
            key=lambda s: (channels.index(s.mark.channel), -order.index(s.mark.id), s.strength == "subject")
        )
        # A small subject keeps its size where a large graph's lines are thin.
        subjects = len(scene.having("vertex", "focus")) + len(scene.having("edge", "focus"))
        boost = placement.text_scale if subjects <= LIMITS["smallSubject"] else 1
        paths = []
        for shape in shapes:
            options, scale = style_of(shape), 1.0
            if shape.strength == "subject":
                options = f"ftgs heavier by={boost:.3g}, {options}" if boost > 1 else options
                scale = boost * shape.mark.emphasis
            paths.append((options, shape_path(placement, scene, shape, scale)))
        return self._commands(paths)

    def _vertices(self, scene: Scene) -> list[str]:
        placement, graph = self._placement, scene.graph
        edges = [edge for role in ("chosen", "tree", "focus") for edge in scene.having("edge", role)]
        used = {*scene.having("vertex", "focus"), *(end for edge in edges for end in graph.ends[edge])}
        # Until something is chosen, no vertex matters less than another.
        all_used = not scene.having("edge", "chosen")
        bodies = []
        # Where vertices overlap, the root and the members lie on top.
        for vertex in sorted(range(len(graph.names)), key=graph.is_main):
            radius, groups = placement.radius(vertex), graph.groups_of[vertex]
            path = (square if vertex == graph.root else circle)(f"(v{vertex})", radius)
            if vertex == graph.root:
                options, ink = "ftgs body root", ", text=ftgs-paper"
            elif groups:
                options, ink = f"ftgs group hue={hue(groups[0])}, ftgs body member", ", text=ftgs-on-group"
            elif not placement.room_inside:
                options, ink = "ftgs body speck", ""
            elif all_used or vertex in used:
                options, ink = "ftgs body used", ""
            else:
                options, ink = "ftgs body unused", ", ftgs text name"
            if text := placement.text_inside(vertex):
                fitted = rf"\ftgsnarrow{{{1.6 * radius:.3g}\ftgsunit}}{{{escape(text)}}}"
                path += f" node[ftgs text inside{ink}] {{{fitted}}}"
            bodies.append((options, path))
        return self._commands(bodies)


def key(scene: Scene) -> str:
    """An entry for each named mark that the picture shows, and for the root and the members."""
    shown = {shape.mark for shape in (*scene.shapes.values(), *scene.regions)}
    marks = sorted(
        (mark for mark in MARKS.values() if mark in shown), key=lambda m: _KEY_ORDER.index(m.channel)
    )
    entries = {name: _swatch(mark) for mark in marks if (name := mark.name(scene.run["legend"]))}
    if len(entries) < 2:
        entries["Root"] = rf"\path[ftgs body root] {square('(0,0)', 7)};"
        entries["Group member"] = rf"\path[ftgs group hue=0, ftgs body member] {circle('(0,0)', 7)};"
    tint = [rf"\tikzset{{{option}}}" for option in _hue_of(scene.focused_group)]
    return "%\n".join(
        [*tint, *(rf"\ftgskey{{{swatch}}}{{{escape(name)}}}" for name, swatch in entries.items())]
    )


def _swatch(mark: Mark) -> str:
    """A mark in small."""
    style, stroke = f"ftgs {mark.id}", "(-14,0) -- (14,0)"
    any_edge = ("draw=ftgs-quiet, ftgs line width=2", stroke)
    if mark.channel == "region":
        parts = [(f"{style}, ftgs set padding=8", "(-6,0) -- (6,0)")]
    elif mark.channel == "sleeve":
        parts = [(f"ftgs heavier by=0.8, {style}", "(-10,0) -- (10,0)"), any_edge]
    elif mark.channel == "line":
        parts = (
            [("ftgs plain edge", stroke), (style, "(-13,0) -- (6,0)")] if mark.gauge else [(style, stroke)]
        )
    elif mark.channel == "arc":
        parts = [(style, "(-15,-5) .. controls (-5,8) and (5,8) .. (15,-5)")]
    elif mark.channel in ("tick", "cross", "badge"):
        line = [any_edge] if mark.channel == "tick" else []
        parts = [(style, figure_at(mark, 0, min(1, 10 / (mark.size or 1)))), *line]
    else:
        parts = [("ftgs body unused", circle("(0,0)", 5)), (style, circle("(0,0)", min(10, 5 + mark.size)))]
    return " ".join(rf"\path[{options}] {path};" for options, path in parts)


def _hue_of(group: int | None) -> list[str]:
    """The option that makes ``ftgs-group`` a group's colour, if there is a group."""
    return [] if group is None else [f"ftgs group hue={hue(group)}"]


def _label(label: Label) -> str:
    text = label.text
    options = [
        *_hue_of(text.group),
        *(["ftgs over lines"] if label.over_lines and "plate" not in TABLE["texts"][text.style] else []),
        f"ftgs text {text.style}",
        *(["ftgs text lines"] if len(lines_of(text.text)) > 1 else []),
        *([f"text=ftgs-{text.colour}"] if text.colour else []),
    ]
    # The braces keep a line that starts with [ or * from being read as an option of the break.
    lines = r"\\{}".join(map(escape, lines_of(text.text)))
    return rf"\node[{', '.join(options)}] at {at(label.place)} {{{lines}}};"
