"""Carries the user's edits over to another reading of the same file, as a three-way merge."""

from collections import Counter, defaultdict
from collections.abc import Mapping
from dataclasses import asdict, replace
from typing import Any

from ftgs import Edge, Instance, Variant, Vertex

_WHOLE = ("root", "directed", "name", "description")


def carried_over(before: Instance, edited: Instance, fresh: Instance) -> tuple[Instance, list[str]]:
    """``fresh`` with the edits that turned ``before`` into ``edited``, and those that no longer apply.

    Where the user and the new reading have changed the same thing, the reading wins.
    """
    if edited == before:
        return fresh, []
    renamed = {old: new for old, new in _renamed(before, edited).items() if new not in fresh.index}
    lost: list[str] = []

    def merged(old: Any, own: Any, new: Any, *path: Any) -> Any:
        if own == old:
            return new
        if new in (old, own) or own is None:
            return own
        if not (isinstance(own, dict) and isinstance(new, dict)):
            lost.append(_in_words(*path))
            return new
        parts = {
            key: merged((old or {}).get(key), own.get(key), new.get(key), *path, key) for key in new | own
        }
        return {key: part for key, part in parts.items() if part is not None}

    parts = merged(_parts(before, renamed), _parts(edited, {}), _parts(fresh, renamed))
    ids = parts["vertex"]

    def stays(is_sound: bool, *path: Any) -> bool:
        lost.extend([] if is_sound else [_in_words(*path)])
        return is_sound

    whole = {name: parts[name] for name in _WHOLE if name in parts}
    if (root := whole.get("root")) and not stays(root in ids, "root"):
        del whole["root"]
    groups = {
        name: tuple(id for id in members if stays(id in ids and id != root, "group", name, id))
        for name, members in parts["group"].items()
    }
    edges = [
        Edge(*key[:2], **edge)
        for key, edge in parts["edge"].items()
        if stays(key[0] in ids and key[1] in ids, "edge", key)
    ]
    # Positions come from one side as a whole, since the two may differ in scale.
    old_places, places = _places(before, renamed), _places(fresh, renamed)
    is_moved = any(old_places.get(id) != places.get(id) for id in ids)
    places, geographic = (places, fresh.geographic) if is_moved else (_places(edited, {}), edited.geographic)
    vertices = [replace(Vertex(id, **vertex), **places.get(id, {})) for id, vertex in ids.items()]
    groups = {name: members for name, members in groups.items() if members or not parts["group"][name]}
    variant = Variant(**parts["variant"])
    instance = Instance(
        tuple(vertices), tuple(edges), groups=groups, variant=variant, geographic=geographic, **whole
    )
    return instance, lost


def _parts(instance: Instance, renamed: Mapping[str, str]) -> dict[str, Any]:
    """The instance as nested dictionaries. An edge's key is its ends and its number among their edges."""
    ids = {id: renamed.get(id, id) for id in instance.index}
    edges, parallel = {}, Counter[tuple[str, str]]()
    for edge in instance.edges:
        parallel[ends := (ids[edge.source], ids[edge.target])] += 1
        edges[*ends, parallel[ends]] = {"cost": edge.cost, "label": edge.label}
    return {name: getattr(instance, name) for name in _WHOLE} | {
        "root": instance.root and ids[instance.root],
        "variant": asdict(instance.variant),
        "vertex": {ids[v.id]: {"cost": v.cost, "label": v.label} for v in instance.vertices},
        "edge": edges,
        "group": {name: {ids[id]: True for id in members} for name, members in instance.groups.items()},
    }


def _places(instance: Instance, renamed: Mapping[str, str]) -> dict[str, dict[str, Any]]:
    return {renamed.get(v.id, v.id): {"x": v.x, "y": v.y} for v in instance.vertices if v.x is not None}


def _in_words(kind: str, key: Any = None, part: str = "") -> str:
    if kind == "group":
        return f"{part} in group {key}" if part else f"group {key}"
    if kind not in ("vertex", "edge"):
        return f"the {key or kind}"
    element = f"edge {key[0]}–{key[1]}" if kind == "edge" else f"vertex {key}"
    return f"the {part} of {element}" if part else element


def _renamed(before: Instance, edited: Instance) -> dict[str, str]:
    """A new name is a new id, so a vertex that has gone is paired with the new one that has its edges."""
    common = before.index.keys() & edited.index.keys()

    def edges_at(instance: Instance) -> dict[str, Counter[object]]:
        found: dict[str, Counter[object]] = defaultdict(Counter)
        for edge in instance.edges:
            for end, other in ((edge.source, edge.target), (edge.target, edge.source)):
                if end not in common:
                    found[end].update([other if other in common else None, edge.cost])
        return found

    gone, come = edges_at(before), edges_at(edited)
    pairs = sorted(
        (((a - b) + (b - a)).total(), abs(before.index[old] - edited.index[new]), old, new)
        for old, a in gone.items()
        for new, b in come.items()
        if 2 * (a & b).total() > min(a.total(), b.total())
    )
    renamed: dict[str, str] = {}
    for *_, old, new in pairs:
        if old not in renamed and new not in renamed.values():
            renamed[old] = new
    return renamed
