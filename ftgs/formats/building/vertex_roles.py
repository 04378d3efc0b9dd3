"""What the vertices' attributes mean: labels, costs, coordinates, and marks of the root and the groups."""

import re
from dataclasses import dataclass, field
from itertools import islice

from ftgs.errors import quoted
from ftgs.formats.headings import NO, NOTHING, ROOT_WORDS, YES, vertex_role
from ftgs.formats.options import Reading, ReadOptions, Unclear, chosen_roles
from ftgs.formats.preview import ROWS_SHOWN, Grid, Preview
from ftgs.formats.raw import RawGraph
from ftgs.formats.values import name_of, named, number, plain

# Where several attributes could have one role, these go first, in this order.
_USUAL = ("label", "name", "maintext", "cost", "weight", "group", "groups", "longitude", "latitude", "x", "y")
_KEYS = {role: role for role in ("label", "cost", "x", "y", "longitude", "latitude")} | {"position": "pos"}
_MARKS = ("group", "root", "terminal", "kind")


@dataclass
class Marks:
    """What the vertices say of the task, the attributes that give its groups, and those without a role."""

    roots: list[str] = field(default_factory=list)
    groups: dict[str, dict[str, None]] = field(default_factory=dict)
    terminals: list[str] = field(default_factory=list)
    sources: list[str] = field(default_factory=list)
    chosen: bool = False
    unused: dict[str, dict[str, object]] = field(default_factory=dict)


def apply_roles(raw: RawGraph, options: ReadOptions, preview: Preview) -> Marks:
    """Leave each vertex only ``label``, ``cost`` and its coordinates, under those names. Return its marks."""
    keys = dict.fromkeys([*raw.vertex_headings, *(key for data in raw.vertices.values() for key in data)])
    names = {key: raw.vertex_headings.get(key, key) for key in keys if key != "id" or raw.vertex_id}
    given = chosen_roles(options.vertex_columns, list(names.values()))
    chosen = {name.lower(): role for name, role in given.items()}
    roles = _guessed(raw, [key for key in names if key not in chosen], set(chosen.values())) | chosen
    preview.vertices = _grid(raw, names, roles) if names else None
    unused = {name: _values(raw, key) for key, name in names.items() if raw.vertex_id and key not in roles}
    if unused:
        raw.notices.append(f"Not used of the table of vertices: {named(unused)}.")
    marks = _marks(raw, names, roles, chosen)
    marks.unused = {} if raw.own else unused
    kept = [(key, _KEYS[role]) for key, role in reversed(roles.items()) if role in _KEYS]
    for vertex, data in raw.vertices.items():
        if data:
            raw.vertices[vertex] = {new: data[key] for key, new in kept if key in data}
    return marks


def _marks(raw: RawGraph, names: dict[str, str], roles: dict[str, str], chosen: dict[str, str]) -> Marks:
    marks = Marks(chosen=any(role in _MARKS for role in chosen.values()))
    for key, role in roles.items():
        if role == "root" and raw.vertex_id and (root := _sole_root(raw, _values(raw, key))):
            marks.roots.append(root)
        elif role in _MARKS:
            _mark(marks, role, names[key], _values(raw, key))
        elif role == "cost":
            _check_costs(raw, names[key], _values(raw, key))
    for name, members in list(marks.groups.items()):
        is_root = vertex_role(name) == "root" or ("group" in chosen.values() and plain(name) in ROOT_WORDS)
        if is_root and len(members) == 1 and not marks.roots and not raw.own:
            marks.roots += marks.groups.pop(name)
            raw.notices.append(f"{quoted(marks.roots[0])} alone is marked {quoted(name)}, so it is the root.")
    return marks


def _values(raw: RawGraph, key: str) -> dict[str, object]:
    return {vertex: data[key] for vertex, data in raw.vertices.items() if data.get(key) not in (None, "")}


def _guessed(raw: RawGraph, keys: list[str], taken: set[str]) -> dict[str, str]:
    """A role goes to one attribute. Only labels, and groups with a column each, may come from several."""
    roles = {raw.vertex_id: "id"} if raw.vertex_id in keys and raw.vertex_id else {}
    for key in sorted(keys, key=lambda key: _USUAL.index(key) if key in _USUAL else len(_USUAL)):
        role = vertex_role(raw.vertex_headings.get(key, key))
        if key in roles or role is None or role in taken or not _fits(raw, key, role):
            continue
        is_ticked = role == "group" and set(map(plain, _values(raw, key).values())) <= YES | NO
        if role == "label" or role not in roles.values() or is_ticked:
            roles[key] = role
    return roles


def _fits(raw: RawGraph, key: str, role: str) -> bool:
    """Whether the values bear out what the name suggests. A ``cost`` always does, so that faults are told."""
    values = _values(raw, key).values()
    if role == "cost":
        is_sound = all((cost := number(value)) is not None and cost >= 0 for value in values)
        return bool(values) and (is_sound or key == "cost" or (bool(raw.vertex_id) and key != "weight"))
    if role == "root" and raw.vertex_id and _sole_root(raw, _values(raw, key)):
        return True
    if role in ("root", "terminal"):
        return all(plain(value) in YES | NO | {role} for value in values)
    if role == "kind":
        return any(plain(value) in ("root", "terminal") for value in values)
    return role != "group" or not re.search("size|count|colou?r", key)


def _sole_root(raw: RawGraph, values: dict[str, object]) -> str | None:
    """A column of roots with one entry marks its row in any words, or else names the root."""
    said = {vertex: str(value) for vertex, value in values.items() if plain(value) not in NO}
    if len(said) != 1:
        return None
    ((vertex, entry),) = said.items()
    return entry if entry in raw.vertices and plain(entry) not in YES | {"root"} else vertex


def _mark(marks: Marks, role: str, name: str, values: dict[str, object]) -> None:
    said = {vertex: plain(value) for vertex, value in values.items()}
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
            said_of = f"{quoted(values[vertex])} in {quoted(name)}"
            raise _fault(vertex, f"{said_of}, which is neither yes nor no", name)
    if said and role != "root":
        marks.sources.append(name)


def _group_names(value: object) -> list[str]:
    """A vertex's groups: a list, or names between semicolons, bars or commas."""
    if isinstance(value, str):
        if value[0] == "[":
            value = re.sub(r"""[]['"]""", "", value)
        value = value.split(next((mark for mark in ";|" if mark in value), ","))
    names = (name_of(item) or "" for item in (value if isinstance(value, list) else [value]))
    return [name.strip() for name in names if plain(name) not in NOTHING]


def _check_costs(raw: RawGraph, name: str, values: dict[str, object]) -> None:
    for vertex, value in values.items():
        if (cost := number(value)) is None or cost < 0:
            raise _fault(vertex, f"the cost {quoted(value)}; a cost is a number, 0 or more", name)
    if not raw.own and raw.variant.costs == "edge" and any(map(number, values.values())):
        raw.notices.append(f"Vertex costs come from {quoted(name)}. Only some variants charge them.")
    lacking = [vertex for vertex in raw.vertices if raw.vertex_id and values and vertex not in values]
    raw.note(lacking, "vertex has", "vertices have", f"no {quoted(name)}, so 0 is used")


def _fault(vertex: str, text: str, name: str) -> Unclear:
    unused = Reading(f"do not use {quoted(name)}", {"vertex_columns": {name: "ignored"}})
    return Unclear(f"Vertex {quoted(vertex)} has {text}.", unused)


def _grid(raw: RawGraph, names: dict[str, str], roles: dict[str, str]) -> Grid:
    fixed = {} if raw.vertex_id else {"id": "id"}
    rows = [
        [*([vertex] if fixed else []), *(name_of(data.get(key)) or "" for key in names)]
        for vertex, data in islice(raw.vertices.items(), ROWS_SHOWN)
    ]
    return Grid(fixed | {name: roles.get(key, "ignored") for key, name in names.items()}, rows, tuple(fixed))
