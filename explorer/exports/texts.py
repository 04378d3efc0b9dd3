"""What is written on a picture, by the rules of the player's ``canvas/texts.js``."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import Any

from explorer.exports.graph import Graph
from explorer.exports.marks import LIMITS, MARKS
from explorer.exports.scene import Scene
from ftgs.words import figure

_FEW, _MOST_TAGS, _MOST_NOTES = LIMITS["subjectsWithText"], LIMITS["tags"], LIMITS["notes"]
_LONGEST_NAME, _LONGEST_NOTE = LIMITS["lettersInName"], LIMITS["lettersInNote"]


@dataclass(frozen=True)
class Text:
    """Words in one of the table's text styles, beside a vertex, an edge, a link, a badge or a region."""

    text: str
    style: str
    by: str
    element: Any
    """An index, a link's ends, or the `Shape` of a badge or a region."""
    key: str = ""
    """A text that lasts for the whole run has one. A step's text with the same takes its place."""
    colour: str = ""
    group: int | None = None


def shortened(text: str, most: int) -> str:
    """At most so many characters."""
    return text if len(text) <= most else f"{text[: most - 1]}…"


def name_text(graph: Graph, vertex: int, style: str) -> Text:
    """A vertex's name."""
    return Text(shortened(graph.names[vertex], _LONGEST_NAME), style, "vertex", vertex, f"name {vertex}")


def tag_texts(graph: Graph, vertex: int) -> Iterator[Text]:
    """The letters of a member's groups."""
    groups = graph.groups_of[vertex]
    for place, group in enumerate(groups[:_MOST_TAGS], 1):
        more = f" +{len(groups) - place}" if place == _MOST_TAGS < len(groups) else ""
        yield Text(
            graph.group_letters[group] + more, "tag", "vertex", vertex, f"tag {vertex} {group}", group=group
        )


def cost_texts(graph: Graph, kind: str, element: int) -> Iterator[Text]:
    """The cost of a vertex or an edge, if the variant counts it."""
    cost = (graph.instance.edges if kind == "edge" else graph.instance.vertices)[element].cost
    if graph.variant.costs in (kind, "both") and (cost or kind == "edge"):
        style = "cost" if kind == "edge" else "price"
        yield Text(_rounded(cost, 4), style, kind, element, f"{style} {element}")


def step_texts(scene: Scene, names_inside: bool) -> list[Text]:
    """The texts of one step, the most needed first."""
    focus = (scene.having(kind, "focus") for kind in ("edge", "vertex"))
    edges, vertices = (some if len(some) <= _FEW else [] for some in focus)
    noted = scene.having("edge", "note")[:_MOST_NOTES] if scene.graph.shows_costs else []
    texts = [
        *(() if names_inside else _names(scene, vertices, edges)),
        *(_edge_text(scene, edge, "subject") for edge in edges),
        *_captions(scene),
        *_region_texts(scene),
        *_vertex_texts(scene, vertices, edges),
        *_link_texts(scene),
        *(_edge_text(scene, edge, "note") for edge in noted if edge not in edges),
    ]
    return [replace(text, text=shortened(text.text, _LONGEST_NOTE)) for text in texts if text.text]


def _names(scene: Scene, vertices: list[int], edges: list[int]) -> Iterator[Text]:
    """The vertices that the step is about, then those that its sentence names."""
    graph = scene.graph
    named: list[int] = []
    for start, end, kind, element in scene.step.get("mentions", ()):
        named += _vertices_in(graph, scene.step["text"][start:end], kind, element)
    central = [*vertices, *(end for edge in edges for end in graph.ends[edge])]
    for vertex in dict.fromkeys([*central, *named]):
        yield name_text(graph, vertex, "subject-name" if vertex in central else "main-name")


def _vertices_in(graph: Graph, words: str, kind: str, element: Any) -> list[int]:
    """The vertices whose names a mention spells out. A long route or set leaves some out."""
    if kind in ("vertex", "edge"):
        return [element] if kind == "vertex" else list(graph.ends[element])
    if kind not in ("route", "vertices"):
        return []
    spelt = re.split(r"[–→{}]|, | and \d+ more| \(\d+\)", words)
    vertices = [end for edge in element for end in graph.ends[edge]] if kind == "route" else element

    def is_spelt(name: str) -> bool:
        return name in (words if re.search("[–→{},(]", name) else spelt)

    return [vertex for vertex in vertices if is_spelt(graph.names[vertex])]


def _edge_text(scene: Scene, edge: int, style: str) -> Text:
    """An edge's note, how far it is filled, or else its cost, with a sign if the edge comes or goes."""
    own, look = scene.marks["edge"][edge], scene.look_of_edge(edge)
    turnover = [value for *what, value in scene.step["changes"] if what == ["edge", edge, "chosen"]]
    sign = ("+" if turnover[-1] else "−") if turnover else ""
    if own.get("note"):
        text = own["note"]
    elif scene.wears("share", edge):
        text = f"x = {_rounded(own['share'], 2)}"
    elif scene.wears("paid", edge):
        text = f"{_rounded(scene.value(own['paid']), 4)}/{_rounded(scene.graph.instance.edges[edge].cost, 4)}"
    elif look is not MARKS["rejected"] and (sign or not own.get("tree")):
        text = "".join(sign + cost.text for cost in cost_texts(scene.graph, "edge", edge))
    else:
        text = ""
    return Text(text, style, "edge", edge, f"cost {edge}", look.colour if look else "")


def _captions(scene: Scene) -> Iterator[Text]:
    """The name of a mark, beside the one that the step is about."""
    climbs = bool(scene.having("edge", "climb"))
    captioned = [
        shape
        for shape in scene.shapes.values()
        if shape.mark.captioned and (shape.mark.on == "edge" or shape.strength == "subject")
    ]
    for shape in captioned if len(captioned) <= 2 else ():
        name = shape.mark.name(scene.run["legend"])
        if shape.mark.on == "edge":
            yield Text(name, "subject", "edge", shape.element, colour=shape.mark.colour)
            continue
        # A member in focus may be the LCA of another group.
        if climbs and len(captioned) == 1 and scene.focused_group is not None:
            name += f" of {shortened(scene.graph.group_names[scene.focused_group], _LONGEST_NAME)}"
        yield Text(name, "subject", "badge", shape, colour=shape.mark.fill)


def _region_texts(scene: Scene) -> Iterator[Text]:
    """A set's note, or the name and the dual of one that the step is about."""
    notes = {}
    for region in scene.regions:
        own = scene.marks["set"][region.element]
        dual = scene.value(own.get("dual"))
        label = shortened(scene.run["sets"][region.element].get("label") or "", _LONGEST_NOTE)
        words = [label, f"y = {_rounded(dual, 4)}" if dual else ""]
        if note := own.get("note", ", ".join(filter(None, words)) if own.get("focus") else ""):
            notes[region] = note
    for region, note in notes.items() if len(notes) <= _FEW else ():
        is_long = len(note) > 2 * LIMITS["lettersInLine"]
        style = "note" if region.strength == "receded" or len(notes) > 2 or is_long else "subject"
        yield Text(note, style, "region", region, colour=region.mark.look.get("text", ""))


def _vertex_texts(scene: Scene, vertices: list[int], edges: list[int]) -> Iterator[Text]:
    """Notes on vertices, and the costs of those that the step's edges bring with them."""
    graph, noted = scene.graph, scene.having("vertex", "note")
    for vertex in (noted if graph.shows_costs or len(noted) <= _FEW else vertices)[:_MOST_NOTES]:
        note = scene.get("vertex", vertex, "note") or ""
        yield Text(note, "note", "vertex", vertex, colour="ink" if vertex in vertices else "")
    traded = [edge for edge in edges if not graph.shows_costs and not scene.get("edge", edge, "tree")]
    for vertex in dict.fromkeys(end for edge in traded for end in graph.ends[edge]):
        yield from cost_texts(graph, "vertex", vertex)


def _link_texts(scene: Scene) -> Iterator[Text]:
    """An arc carries its note, or else the letters of its group."""
    links = [shape for shape in scene.shapes.values() if shape.mark.on == "link"]
    for link in links if len(links) <= (_MOST_NOTES if scene.graph.shows_costs else 2 * _FEW) else ():
        own = scene.marks["link"][link.element]
        text = own.get("note", scene.graph.group_letters[own["group"]] if "group" in own else "")
        style = "subject" if own.get("note") and "group" in own else "note"
        yield Text(text, style, "link", link.element, colour=link.mark.colour)


def _rounded(value: float, digits: int) -> str:
    """To so many significant digits, but never with the whole part rounded."""
    value *= 1 + 1e-15  # so that a half goes up, as in the player
    return figure(round(value, 1) if abs(value) >= 10 ** (digits - 2) else float(f"{value:.{digits}g}"))
