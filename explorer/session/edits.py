"""The edits that the browser leaves to the library. Each returns the new instance and a message."""

from collections.abc import Callable
from dataclasses import replace

from ftgs import InputError, Instance, Vertex
from ftgs.formats import ReadOptions, Unclear, read
from ftgs.remedies import REMEDIES, NoRemedyError, fitting
from ftgs.words import count


def _layout(instance: Instance, name: str) -> tuple[Instance, str]:
    from ftgs.layout import arrange

    return arrange(instance, name), ""


def _suggest(instance: Instance, _: str) -> tuple[Instance, str]:
    """The message has a line for each change."""
    from ftgs.suggest import describe_changes, suggest

    new = suggest(instance)
    return new, "\n".join(" ".join(change.split()) for change in describe_changes(instance, new))


def _remedy(instance: Instance, name: str) -> tuple[Instance, str]:
    if instance.missing or name not in fitting(instance):
        raise InputError("That remedy does not fit the graph as it now is.")
    try:
        return REMEDIES[name].apply(instance).instance, ""
    except NoRemedyError as error:
        raise InputError(str(error)) from None


def _paste(instance: Instance, text: str) -> tuple[Instance, str]:
    """Add the text's edges. Its vertices are those of the drawing that show the same name, or new ones."""
    from ftgs.layout import placed

    try:
        opened = read(text.encode(errors="replace"), options=ReadOptions(directed=instance.directed))
    except Unclear as question:
        raise InputError(f"{question.doubt} Correct it, or choose a reading under Open › Paste.") from None
    known = {id: id for id in instance.index} | {v.label or v.id: v.id for v in reversed(instance.vertices)}
    # The text's own positions would not fit those of a drawing that has begun.
    fresh = [
        Vertex(v.id, v.cost, label=v.label) if instance.vertices else v
        for v in opened.instance.vertices
        if v.id not in known
    ]
    edges = [
        replace(edge, source=known.get(edge.source, edge.source), target=known.get(edge.target, edge.target))
        for edge in opened.instance.edges
    ]
    merged = replace(instance, vertices=(*instance.vertices, *fresh), edges=(*instance.edges, *edges))
    added = f"Added {count(len(edges), 'edge')} and {count(len(fresh), 'vertex', 'vertices')}."
    return placed(merged), " ".join((added, *opened.notices))


EDITS: dict[str, Callable[[Instance, str], tuple[Instance, str]]] = {
    "layout": _layout,
    "suggest": _suggest,
    "remedy": _remedy,
    "paste": _paste,
}
