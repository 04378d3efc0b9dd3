"""SteinLib's STP, PACE 2018's subset of it, and the extensions for groups and vertex costs."""

import re
from collections import Counter
from dataclasses import dataclass, field, replace
from itertools import chain

from ftgs.errors import InputError, quoted
from ftgs.formats.limits import check_counts
from ftgs.formats.raw import RawGraph
from ftgs.formats.task import set_terminals
from ftgs.formats.values import lines_of, number, whole

# The sections that are read, and each of their keywords with the words that follow it.
_SECTIONS = {
    "graph": {"nodes": "count", "edges": "count", "arcs": "count", "e": "u v cost", "a": "u v cost"},
    "terminals": {"terminals": "count", "groups": "count", "tp": "vertex prize"}
    | dict.fromkeys(("root", "rootp", "t"), "vertex"),
    "coordinates": {"dd": "vertex x y", "ddd": "vertex x y z"},
    "nodeweights": {},
}
_COMMENTS = {"name": "name", "remark": "description"}
_ANYWHERE = {"nw": "cost", "tg": "vertex group"}


@dataclass
class _Task:
    """What a file says besides its graph. ``declared`` maps a keyword to its count and line."""

    declared: dict[str, tuple[int, int]] = field(default_factory=dict)
    root: str | None = None
    terminals: dict[str, None] = field(default_factory=dict)
    groups: dict[str, dict[str, None]] = field(default_factory=dict)
    weights: list[float] = field(default_factory=list)
    prizes: bool = False


def parse(text: str) -> RawGraph:
    """The graph, root and groups in an STP file."""
    raw, task = RawGraph(), _Task()
    section, title, opened, skipped = None, "", 0, {}
    for line, content in lines_of(text):
        if not (words := content.partition("#")[0].split()):
            continue
        keyword = words[0].lower()
        if keyword == "section":
            if section is not None:
                raise InputError(f"Line {line} starts a section, but the one on line {opened} has no END.")
            section, title, opened = "".join(words[1:]).lower(), " ".join(words[1:]), line
        elif keyword == "end":
            section = None
        elif section in ("comment", "comments"):
            if keyword in _COMMENTS:
                raw.attributes.setdefault(_COMMENTS[keyword], content[len(keyword) :].strip().strip('"'))
        elif section in _SECTIONS or keyword in _ANYWHERE:
            _take(raw, task, section or "", words, line)
        elif section is not None:
            skipped[opened] = title
        elif opened and keyword != "eof":
            raise InputError(f"Line {line} has {quoted(content)} outside any section.")
    if section is not None:
        raise InputError(f"The section on line {opened} has no END. Is the file cut short?")
    for line, name in list(skipped.items())[:5]:
        raw.notices.append(f"The section {quoted(name)} on line {line} is ignored.")
    _check_counts(raw, task)
    if task.weights:
        for attributes, weight in zip(raw.vertices.values(), task.weights, strict=True):
            attributes["cost"] = weight
        raw.variant = replace(raw.variant, costs="both")
        raw.notices.append("Vertex costs come from the NW lines, and are charged with the edges' costs.")
    _set_task(raw, task)
    return raw


def _take(raw: RawGraph, task: _Task, section: str, words: list[str], line: int) -> None:
    keyword, *rest = words
    further = {}
    form = _SECTIONS.get(section, _ANYWHERE).get(key := keyword.lower()) or _ANYWHERE.get(key)
    if form is None:
        raise InputError(f"Line {line} starts with {quoted(keyword)}, which the {section} section lacks.")
    if key in ("e", "a") and len(rest) > 3 and all(number(word) is not None for word in rest[3:]):
        further = {f"column {place}": word for place, word in enumerate(rest[3:], 5)}
    elif len(rest) != form.count(" ") + 1:
        raise InputError(f"Line {line} is {quoted(' '.join(words))}, but must read '{keyword} {form}'.")
    if key in ("e", "a"):
        ends = raw.numbered(rest[0], line), raw.numbered(rest[1], line)
        raw.link(*ends, {"cost": rest[2], **further}, line, key == "a")
    elif key == "nodes":
        raw.number_vertices(whole(rest[0], line), line)
    elif form == "count":
        task.declared[key] = whole(rest[0], line), line
        if key in ("edges", "arcs"):
            check_counts(edges=task.declared[key][0], place=f"Line {line}")
    elif key == "nw":
        if (weight := number(rest[0])) is None or weight < 0:
            raise InputError(f"Line {line} has the cost {quoted(rest[0])}; a cost is a number, 0 or more.")
        task.weights.append(weight)
    elif key in ("dd", "ddd"):
        raw.vertices[raw.numbered(rest[0], line)].update(x=rest[1], y=rest[2])
    elif key == "tg":
        name = f"G{rest[1]}" if re.fullmatch("[0-9]+", rest[1]) else rest[1]
        task.groups.setdefault(name, {})[raw.numbered(rest[0], line)] = None
    elif key in ("t", "tp"):
        task.terminals[raw.numbered(rest[0], line)] = None
        task.prizes |= key == "tp"
    elif task.root is None:
        task.root = raw.numbered(rest[0], line)
    else:
        raise InputError(f"Line {line} names a second root.")


def _check_counts(raw: RawGraph, task: _Task) -> None:
    if links := [task.declared[key] for key in ("edges", "arcs") if key in task.declared]:
        edges, line = sum(amount for amount, _ in links), links[0][1]
        if edges != len(raw.links):
            raise InputError(f"Line {line} declares {edges:,} edges, but the file lists {len(raw.links):,}.")
    if task.weights and len(task.weights) != len(raw.vertices):
        text = f"The file has {len(task.weights):,} NW lines for {len(raw.vertices):,} vertices"
        raise InputError(f"{text}; give one for each.")
    (terminals, line), listed = task.declared.get("terminals", (0, 0)), len(task.terminals)
    if line and not task.groups and terminals not in (listed, len({task.root, *task.terminals} - {None})):
        raw.notices.append(f"Line {line} declares {quoted(terminals)} terminals, but {listed:,} are listed.")


def _set_task(raw: RawGraph, task: _Task) -> None:
    root = task.root
    groups = {name: tuple(members) for name, members in task.groups.items()}
    if wired := root is None and not groups and _without_stand_ins(raw, task):
        groups = wired
        # A root that is in no other group costs only its own.
        smallest = min(map(len, groups.values()))
        shares = Counter(member for group in groups.values() for member in group)
        root = min(chain(*(g for g in groups.values() if len(g) == smallest)), key=shares.__getitem__)
        raw.notices.append(f"The root is vertex {root}, from a smallest group.")
    elif root is None and (root := next(chain(task.terminals, *groups.values()), None)):
        raw.notices.append(f"The file names no root, so the first terminal, {root}, is the root.")
    set_terminals(raw, root, groups, () if wired else task.terminals)
    if task.prizes:
        raw.notices.append("Prizes are ignored: every terminal must be served.")


def _without_stand_ins(raw: RawGraph, task: _Task) -> dict[str, tuple[str, ...]]:
    """Undo the reduction from Group Steiner, if the file is one. Returns the groups.

    There each terminal stands in for a group, and is joined to its members at one cost, which is
    above all other costs together.
    """
    costs = [number(value) for value in raw.column("cost").values.values()]
    members: dict[str, dict[str, None]] = {terminal: {} for terminal in task.terminals}
    joining, others = set(), []
    for index, link in enumerate(raw.links):
        if link.source in members and link.target in members:
            return {}
        if link.source in members or link.target in members:
            terminal, member = link[:2] if link.source in members else link[1::-1]
            members[terminal][member] = None
            joining.add(costs[index])
        else:
            others.append(index)
    if len(members) < 2 or len(joining) != 1 or not others or None in costs or not all(members.values()):
        return {}
    if (big := joining.pop() or 0) <= sum(costs[index] or 0 for index in others) or task.prizes:
        return {}
    raw.links = [raw.links[index] for index in others]
    for column in raw.columns.values():
        column.values = {place: column.values[i] for place, i in enumerate(others) if i in column.values}
    for terminal in members:
        del raw.vertices[terminal]
    text = f"Each of the {len(members):,} terminals stands in for a group, its neighbours, at the cost {big}."
    raw.notices.append(f"{text} The stand-ins are removed.")
    return {f"G{place}": tuple(group) for place, group in enumerate(members.values(), 1)}
