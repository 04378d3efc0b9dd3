"""Giving a graph its root and groups, whether a file names them or the user does."""

from collections.abc import Iterable, Mapping
from dataclasses import replace

from ftgs.errors import InputError, quoted
from ftgs.formats.raw import RawGraph
from ftgs.formats.records import Opened
from ftgs.formats.values import name_of, named
from ftgs.model.groups import members_of
from ftgs.model.vertex_names import VertexNames
from ftgs.words import count

Groups = Mapping[str, tuple[str, ...]]


def with_task(opened: Opened, root: object, groups: Mapping[str, Iterable[object]]) -> Opened:
    """An opened file with another root, or with more groups, named by ids or as the vertices are shown."""
    instance, notices = opened.instance, list(opened.notices)
    if not isinstance(groups, Mapping):
        raise InputError(f"groups is {quoted(groups)}; give a dictionary from names to members.")
    names = VertexNames((vertex.id, vertex.label or vertex.id) for vertex in instance.vertices)
    found = instance.root if root is None else names.id_of(str(root), notices)
    kept = {name: members for name, members in instance.groups.items() if name not in groups}
    kept = without_root(kept, found, notices) if opened.groups_are_marks else kept
    added = {n: tuple(names.id_of(str(m), notices) for m in members_of(n, ms)) for n, ms in groups.items()}
    ordered = {name: kept.get(name, ()) for name in instance.groups if name in kept or name in added}
    instance = replace(instance, root=found, groups=ordered | added)
    return replace(opened, instance=instance, notices=tuple(notices))


def note_clash(opened: Opened) -> Opened:
    """Warn a program that will name vertices itself, if one is shown by the id of another."""
    instance = opened.instance
    for vertex in instance.vertices:
        label = vertex.label or ""
        if label in instance.index and instance.vertex_name(label) != label:
            notice = f"The vertex shown as {quoted(label)} has the id {quoted(vertex.id)}, and another has"
            notice += f" the id {quoted(label)}. In a root or a group, the id wins."
            return replace(opened, notices=(*opened.notices, notice))
    return opened


def set_terminals(raw: RawGraph, root: str | None, groups: Groups, terminals: Iterable[str]) -> None:
    """Make each terminal a group of one vertex. Without a root, the first terminal is the root."""
    shown = {vertex: shown_name(raw, vertex) for vertex in terminals}
    if root is None and shown:
        root = next(iter(shown))
        raw.notices.append(f"The file names no root, so the first terminal, {shown[root]}, is the root.")
    shown = shown if len(set(shown.values())) == len(shown) else {vertex: vertex for vertex in shown}
    if singles := {f"T{name}": (vertex,) for vertex, name in shown.items() if vertex != root}:
        some = count(len(singles), "terminal is a group", "terminals are groups")
        raw.notices.append(f"{some} of one vertex.")
    if clash := singles.keys() & groups.keys():
        raise InputError(f"The group name {quoted(min(clash))} is needed for a terminal. Rename the group.")
    raw.root = root
    raw.groups = without_root({**groups, **singles}, root, raw.notices)
    if not raw.own and any(len(members) == 1 for members in raw.groups.values()):
        raw.variant = replace(raw.variant, endpoints="any")
        raw.notices.append("Both paths of a group may start at one member, as some groups have only one.")


def without_root(groups: Groups, root: str | None, notices: list[str]) -> dict[str, tuple[str, ...]]:
    """The groups that do not hold the root."""
    if dropped := [name for name, members in groups.items() if root in members]:
        notices.append(f"A group that holds the root needs no path, and is dropped: {named(dropped)}.")
    return {name: members for name, members in groups.items() if root not in members}


def shown_name(raw: RawGraph, vertex: str) -> str:
    """A vertex's label, else its id."""
    return name_of(raw.vertices[vertex].get("label")) or vertex
