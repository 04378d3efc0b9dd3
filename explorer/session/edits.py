"""The edits that the browser leaves to the library. Each returns the new instance and a message."""

from collections.abc import Callable
from dataclasses import replace

from explorer.session.attempt import Attempt
from ftgs import InputError, Instance, Variant, Vertex
from ftgs.formats import File, Opened, ReadOptions
from ftgs.formats.values import parse_json
from ftgs.remedies import REMEDIES, NoRemedyError, fitting
from ftgs.words import count, listing


class Question(InputError):
    """An edit that waits for the user to choose one of the ``readings``, if there are any."""

    def __init__(self, doubt: str, readings: list[str]) -> None:
        super().__init__(doubt)
        self.readings = readings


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


def _paste(instance: Instance, value: str) -> tuple[Instance, str]:
    """Add a text's edges, root and groups. A name means the drawing's vertex that shows it, or a new one."""
    from ftgs.layout import placed

    known = {id: id for id in instance.index} | {v.label or v.id: v.id for v in reversed(instance.vertices)}
    opened = _read(value, ReadOptions(instance.directed, empty_cost="ask", known=tuple(known)))
    given = opened.instance
    ids = {v.id: known.get(v.id, v.id) for v in given.vertices}
    # The text's own positions would not fit those of a drawing that has begun.
    fresh = [
        Vertex(v.id, v.cost, label=v.label) if instance.vertices else v
        for v in given.vertices
        if v.id not in known
    ]
    edges = [replace(edge, source=ids[edge.source], target=ids[edge.target]) for edge in given.edges]
    added = f"Added {count(len(edges), 'edge')} and {count(len(fresh), 'vertex', 'vertices')}."
    said = [added] if edges or fresh else []
    root, groups = instance.root, dict(instance.groups)
    if given.root is not None:
        root = ids[given.root]
        said.append(f"The root is {given.vertex_name(given.root)}.")
    for name, members in given.groups.items():
        groups[name] = tuple(dict.fromkeys((*groups.get(name, ()), *map(ids.__getitem__, members))))
    if given.groups:
        said.append(f"Added to {count(len(given.groups), 'group')}: {listing(list(given.groups))}.")
    for name in [name for name, members in groups.items() if root in members]:
        groups[name] = tuple(member for member in groups[name] if member != root)
        said.append(f"No group may hold the root, so it has left {name}.")
    merged = replace(
        instance,
        vertices=(*instance.vertices, *fresh),
        edges=(*instance.edges, *edges),
        root=root,
        groups=groups,
        variant=instance.variant if given.variant == Variant() else given.variant,
        geographic=instance.geographic if instance.vertices else given.geographic,
    )
    return placed(merged), " ".join((*said, *opened.notices))


def _read(value: str, options: ReadOptions) -> Opened:
    """``value`` is JSON: the text, and then the place of the reading chosen for each question so far."""
    match parse_json(value):
        case [str(text), *answers]:
            attempt = Attempt.of((File("Pasted text", text.encode(errors="replace")),), options=options)
        case _:
            raise InputError("The browser's request is damaged.")
    attempt = attempt.answered_in_turn(answers)
    if not attempt.opened:
        raise Question(attempt.doubt, [reading.meaning for reading in attempt.readings])
    return attempt.opened


EDITS: dict[str, Callable[[Instance, str], tuple[Instance, str]]] = {
    "layout": _layout,
    "suggest": _suggest,
    "remedy": _remedy,
    "paste": _paste,
}
