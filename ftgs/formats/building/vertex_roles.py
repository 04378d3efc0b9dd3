"""What the vertices' attributes mean: labels, costs, coordinates, and marks of the root and the groups."""

import re
from dataclasses import dataclass, field
from itertools import islice

from ftgs.errors import InputError, quoted
from ftgs.formats.headings import NO, NOTHING, ROOT_WORDS, YES, is_remark, vertex_role, words
from ftgs.formats.options import Reading, ReadOptions, Unclear, chosen_roles
from ftgs.formats.preview import ROWS_SHOWN, Grid, Preview
from ftgs.formats.raw import RawGraph
from ftgs.formats.values import name_of, number
from ftgs.words import count, listing

# Where several attributes could have one role, these go first, in this order.
_USUAL = ("label", "name", "maintext", "cost", "weight", "group", "groups", "longitude", "latitude", "x", "y")
_KEYS = {"label": "label", "cost": "cost", "position": "pos"} | {
    axis: axis for axis in ("x", "y", "longitude", "latitude")
}
_MARKS = ("group", "root", "terminal", "kind")
_CLASS_WORDS = {"zone", "cluster", "district", "region", "category", "set"}


@dataclass
class Marks:
    """What the vertices say of the task, the attributes that give its groups, and what is left to ask."""

    roots: list[str] = field(default_factory=list)
    groups: dict[str, dict[str, None]] = field(default_factory=dict)
    terminals: list[str] = field(default_factory=list)
    sources: list[str] = field(default_factory=list)
    chosen: bool = False
    doubt: Unclear | None = None


def apply_roles(raw: RawGraph, options: ReadOptions, preview: Preview) -> Marks:
    """Leave each vertex only ``label``, ``cost`` and its coordinates, under those names. Return its marks."""
    keys = dict.fromkeys([*raw.vertex_headings, *(key for data in raw.vertices.values() for key in data)])
    names = {key: raw.vertex_headings.get(key, key) for key in keys if key != "id" or raw.vertex_id}
    given = chosen_roles(options.vertex_columns, list(names.values()))
    chosen = {name.lower(): role for name, role in given.items()}
    roles = _guessed(raw, [key for key in names if key not in chosen], set(chosen.values())) | chosen
    preview.vertices = _grid(raw, names, roles) if names else None
    if raw.vertex_id and (unused := [quoted(name) for key, name in names.items() if key not in roles]):
        raw.notices.append(f"Not used of the table of vertices: {listing(unused)}.")

    marks = Marks(chosen=any(role in _MARKS for role in chosen.values()))
    for key, role in roles.items():
        if role == "root" and raw.vertex_id and (root := _sole_root(raw, _values(raw, key))):
            marks.roots.append(root)
        elif role in _MARKS:
            _mark(marks, role, names[key], _values(raw, key))
        elif role == "cost":
            _check_costs(raw, names[key], _values(raw, key))
    for name, members in list(marks.groups.items()):
        is_root = vertex_role(name) == "root" or ("group" in chosen.values() and _word(name) in ROOT_WORDS)
        if is_root and len(members) == 1 and not marks.roots and not raw.own:
            marks.roots += marks.groups.pop(name)
            raw.notices.append(f"{quoted(marks.roots[0])} alone is marked {quoted(name)}, so it is the root.")
    if raw.vertex_id and not raw.own:
        marks.doubt = _doubt(raw, {key: name for key, name in names.items() if key not in roles}, marks)
    kept = [(key, _KEYS[role]) for key, role in reversed(roles.items()) if role in _KEYS]
    for vertex, data in raw.vertices.items():
        if data:
            raw.vertices[vertex] = {new: data[key] for key, new in kept if key in data}
    return marks


def _doubt(raw: RawGraph, unused: dict[str, str], marks: Marks) -> Unclear | None:
    """A table of vertices may give the missing root or groups under any heading."""
    lacks_root = not (marks.roots or raw.root or raw.attributes.get("root"))
    lacks_groups = not (
        marks.groups or marks.terminals or raw.groups or {"groups", "terminals"} & {*raw.attributes}
    )
    offers: list[tuple[str, str, str]] = []
    ticked = []
    for key, name in unused.items():
        said = {vertex: _word(value) for vertex, value in _values(raw, key).items() if _word(value) not in NO}
        called = [vertex for vertex, word in said.items() if word in ROOT_WORDS]
        root = f"{quoted(called[0])} as the root" if lacks_root and len(called) == 1 else ""
        is_ticked = YES.issuperset(said.values())
        is_named = not _CLASS_WORDS.isdisjoint(words(name))
        are_words = all(number(word) is None for word in said.values())
        are_classes = len(set(said.values())) < len(said) and (are_words or is_named)
        if lacks_groups and are_classes and not is_ticked and not is_remark(name):
            offers.append((name, "group", f"the groups, and {root}" if root else "the groups"))
        if root:
            offers.append((name, "kind", f"only {root}"))
        elif lacks_root and is_ticked and len(said) == 1:
            offers.append((name, "root", f"{quoted(min(said))} as the root"))
        elif lacks_groups and is_ticked and 1 < len(said) < len(raw.vertices):
            ticked.append(name)
    readings = [
        Reading(f"{quoted(n)} gives {what}", {"vertex_columns": {n: role}}) for n, role, what in offers
    ]
    if ticked:
        readings[:0] = [
            Reading("each ticked column is a group", {"vertex_columns": dict.fromkeys(ticked, "group")}),
            Reading(f"{quoted(ticked[0])} gives the terminals", {"vertex_columns": {ticked[0]: "terminal"}}),
        ]
    if doubted := dict.fromkeys([*(name for name, _, _ in offers), *ticked], "ignored"):
        return Unclear(
            f"{listing(list(map(quoted, doubted)))} in the table of vertices could give the root or groups.",
            *readings[:5],
            Reading("do not use that", {"vertex_columns": doubted}),
        )
    return None


def _values(raw: RawGraph, key: str) -> dict[str, object]:
    return {vertex: data[key] for vertex, data in raw.vertices.items() if data.get(key) not in (None, "")}


def _word(value: object) -> str:
    return str(value).strip().lower()


def _guessed(raw: RawGraph, keys: list[str], taken: set[str]) -> dict[str, str]:
    """A role goes to one attribute. Only labels, and groups with a column each, may come from several."""
    roles = {raw.vertex_id: "id"} if raw.vertex_id in keys and raw.vertex_id else {}
    for key in sorted(keys, key=lambda key: _USUAL.index(key) if key in _USUAL else len(_USUAL)):
        role = vertex_role(raw.vertex_headings.get(key, key))
        if key in roles or role is None or role in taken or not _fits(raw, key, role):
            continue
        if role == "label" or role not in roles.values() or (role == "group" and _are_flags(raw, key)):
            roles[key] = role
    return roles


def _are_flags(raw: RawGraph, key: str) -> bool:
    return all(_word(value) in YES | NO for value in _values(raw, key).values())


def _fits(raw: RawGraph, key: str, role: str) -> bool:
    """Whether the values bear out what the name suggests. A ``cost`` always does, so that faults are told."""
    values = _values(raw, key).values()
    if role == "cost":
        is_sound = all((cost := number(value)) is not None and cost >= 0 for value in values)
        return bool(values) and (is_sound or key == "cost" or (bool(raw.vertex_id) and key != "weight"))
    if role == "root" and raw.vertex_id and _sole_root(raw, _values(raw, key)):
        return True
    if role in ("root", "terminal"):
        return all(_word(value) in YES | NO | {role} for value in values)
    if role == "kind":
        return any(_word(value) in ("root", "terminal") for value in values)
    return role != "group" or not re.search("size|count|colou?r", key)


def _sole_root(raw: RawGraph, values: dict[str, object]) -> str | None:
    """A column of roots with one entry marks its row in any words, or else names the root."""
    said = {vertex: str(value) for vertex, value in values.items() if _word(value) not in NO}
    if len(said) != 1:
        return None
    ((vertex, entry),) = said.items()
    return entry if entry in raw.vertices and _word(entry) not in YES | {"root"} else vertex


def _mark(marks: Marks, role: str, name: str, values: dict[str, object]) -> None:
    said = {vertex: _word(value) for vertex, value in values.items()}
    # A column such as "Group North" ticks its members. Under a plain "group", 0 and 1 are names.
    own_name = re.sub(r"(?i)^(?:is|in)?[\W_]*groups?[\W_]*(?:id$|no$)?", "", name)
    is_ticked = bool(own_name) and all(word in YES | NO for word in said.values())
    roots = {"root"} if {"root", "terminal"} & set(said.values()) else ROOT_WORDS
    for vertex, word in said.items():
        if role == "group":
            for group in ([own_name] * (word in YES)) if is_ticked else _group_names(values[vertex]):
                marks.groups.setdefault(group, {})[vertex] = None
        elif role == "kind":
            if word in roots or word == "terminal":
                (marks.roots if word in roots else marks.terminals).append(vertex)
        elif word in YES or word == role:
            (marks.roots if role == "root" else marks.terminals).append(vertex)
        elif word not in NO:
            raise InputError(
                f"Vertex {quoted(vertex)} has {quoted(values[vertex])} in {quoted(name)}, "
                "which is neither yes nor no."
            )
    if said and role != "root":
        marks.sources.append(name)


def _group_names(value: object) -> list[str]:
    """A vertex's groups: a list, or names between semicolons, bars or commas."""
    if isinstance(value, str):
        if value[0] == "[":
            value = re.sub(r"""[]['"]""", "", value)
        value = value.split(next((mark for mark in ";|" if mark in value), ","))
    names = (name_of(item) or "" for item in (value if isinstance(value, list) else [value]))
    return [name.strip() for name in names if _word(name) not in NOTHING]


def _check_costs(raw: RawGraph, name: str, values: dict[str, object]) -> None:
    for vertex, value in values.items():
        if (cost := number(value)) is None or cost < 0:
            raise InputError(
                f"Vertex {quoted(vertex)} has the cost {quoted(value)}; a cost is a number, 0 or more."
            )
    if not raw.own and raw.variant.costs == "edge" and any(map(number, values.values())):
        raw.notices.append(f"Vertex costs come from {quoted(name)}. Only some variants charge them.")
    if raw.vertex_id and values and (lacking := len(raw.vertices) - len(values)):
        raw.notices.append(
            f"{count(lacking, 'vertex has', 'vertices have')} no {quoted(name)}, so 0 is used."
        )


def _grid(raw: RawGraph, names: dict[str, str], roles: dict[str, str]) -> Grid:
    fixed = {} if raw.vertex_id else {"id": "id"}
    rows = [
        [*([vertex] if fixed else []), *(name_of(data.get(key)) or "" for key in names)]
        for vertex, data in islice(raw.vertices.items(), ROWS_SHOWN)
    ]
    return Grid(fixed | {name: roles.get(key, "ignored") for key, name in names.items()}, rows, tuple(fixed))
