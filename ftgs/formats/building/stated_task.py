"""The root and the groups, from the graph's attributes or from marks on its vertices."""

from collections.abc import Iterable
from itertools import chain

from ftgs.errors import InputError, quoted
from ftgs.formats import native
from ftgs.formats.building.vertex_roles import Marks
from ftgs.formats.raw import RawGraph
from ftgs.formats.readers.literals import parse_literal
from ftgs.formats.task import set_terminals, shown_name
from ftgs.formats.values import name_of, named, number, parse_json
from ftgs.model.variant import variant_from
from ftgs.model.vertex_names import VertexNames


def read_task(raw: RawGraph, marks: Marks) -> None:
    """Set the root, groups and variant. The graph's own go before marks, unless the user chose those."""
    if raw.own:
        native.check_version(number(raw.attributes.get("ftgs_format")))
    if isinstance(variant := _structure(raw, "variant"), dict):
        raw.variant = variant_from(variant)
    root, groups, terminals = _stated(raw)
    root, groups = root or raw.root, groups or raw.groups
    if len(marks.roots) > 1:
        raw.notices.append(f"{named(marks.roots)} are all marked as the root, so none is taken. Choose one.")
    elif marks.roots and (marks.chosen or root is None):
        root = marks.roots[0]
    elif marks.roots and marks.roots != [root]:
        raw.notices.append(f"The graph names its root, so the mark on {quoted(marks.roots[0])} is not used.")
    if (marks.groups or marks.terminals) and (marks.chosen or not (groups or terminals)):
        groups = {name: tuple(members) for name, members in marks.groups.items()}
        grouped = set(chain.from_iterable(groups.values()))
        terminals = [vertex for vertex in marks.terminals if vertex not in grouped]
        raw.groups_are_marks = True
        if not raw.own:
            raw.notices.append(f"The groups come from the vertices' {named(marks.sources)}.")
    elif marks.groups or marks.terminals:
        raw.notices.append("The graph lists its groups, so those marked on the vertices are not used.")
    if terminals or raw.groups_are_marks:
        set_terminals(raw, root, groups, terminals)
    else:
        raw.root, raw.groups = root, groups


def _structure(raw: RawGraph, key: str) -> object:
    """An attribute that is an object already, or that spells one in JSON or Python."""
    value = raw.attributes.get(key)
    if not isinstance(value, str) or not value.startswith(("{", "[")):
        return value
    try:
        return parse_json(value) if raw.own else parse_literal(value)
    except InputError as error:
        raise InputError(f"In the graph's {quoted(key)}: {error}") from None


def _stated(raw: RawGraph) -> tuple[str | None, dict[str, tuple[str, ...]], list[str]]:
    """The graph's attributes ``root``, ``groups`` and ``terminals``, as ids."""
    listed, terminals = _structure(raw, "groups"), _structure(raw, "terminals")
    if isinstance(listed, list):
        listed = {f"G{place}": members for place, members in enumerate(listed, 1)}
    if not isinstance(listed, dict) or not all(isinstance(members, list) for members in listed.values()):
        if listed is not None:
            raw.notices.append("The graph's 'groups' are not lists of vertices, and are left out.")
        listed = {}
    if isinstance(terminals, str) and number(terminals) is None:
        terminals = [part.strip() for part in terminals.split("," if "," in terminals else None)]
    if not isinstance(terminals, list):
        if terminals is not None:
            raw.notices.append("The graph's 'terminals' are not a list of vertices, and are left out.")
        terminals = []
    root = name_of(raw.attributes.get("root")) or None
    if root is None and not listed and not terminals:
        return None, {}, []

    def spelled(members: Iterable[object]) -> list[str]:
        return [name_of(member) or quoted(member) for member in members]

    names = VertexNames((vertex, shown_name(raw, vertex)) for vertex in raw.vertices)
    used = [*filter(None, [root]), *spelled(chain(terminals, *listed.values()))]
    # A file names all its vertices one way. Its author saw the labels, and seldom the ids.
    by_label = not raw.own and all(map(names.is_shown_once, used))

    def find(name: str) -> str:
        return names.id_of(name, [] if raw.own else raw.notices, by_label=by_label)

    if root is not None and (root := find(root)) not in raw.vertices and not raw.own:
        raw.notices.append(f"The graph's root {quoted(root)} is not a vertex, and is left out.")
        root = None
    found = list(map(find, spelled(terminals)))
    if unknown := [vertex for vertex in found if vertex not in raw.vertices]:
        raise InputError(f"The terminal {quoted(unknown[0])} is not a vertex of the graph.")
    return root, {str(name): tuple(map(find, spelled(members))) for name, members in listed.items()}, found
