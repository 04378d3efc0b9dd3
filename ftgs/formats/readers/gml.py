"""GML. networkx's reader refuses what real files have: repeated labels, undeclared parallel edges, UTF-8."""

import re
from collections.abc import Iterator
from typing import Any

from ftgs.errors import InputError, quoted
from ftgs.formats.limits import check_depth, check_listed
from ftgs.formats.raw import RawGraph
from ftgs.formats.values import one_line, without_entities

_TOKEN = re.compile(r'#[^\n]*+|"[^"]*+"?|[][]|[^]["\s]++')
_KEY = re.compile(r"[^\W\d][\w.:-]*+")


def parse(text: str) -> RawGraph:
    """The graph in a GML file."""
    check_listed(text, r'"[^"]*+"?|#[^\n]*+|\s(?:(?P<vertex>node)|(?P<edge>edge))\s*+\[')
    raw = RawGraph()
    stack: list[tuple[str, int, dict[str, Any]]] = [("", 0, {})]
    tokens = _tokens(text)
    for line, key in tokens:
        if key == "]" and len(stack) > 1:
            _close(raw, stack)
            continue
        if not _KEY.fullmatch(key):
            raise InputError(f"Line {line} has {quoted(key)} where a GML key belongs.")
        value = next(tokens, (line, "]"))[1]
        if value == "]":
            raise InputError(f"Line {line} gives no value for {quoted(key)}.")
        if value == "[":
            check_depth(len(stack), line)
            stack.append((key.lower(), line, {}))
            continue
        if value[0] == '"':
            value = without_entities(value[1:-1]).strip()
        _store(stack[-1][2], key, value)
    if len(stack) > 1:
        raise InputError(f"The {quoted(stack[-1][0])} list that line {stack[-1][1]} opens is never closed.")
    # "directed" may come after the edges.
    directed = raw.attributes.get("directed", "0") != "0"
    raw.links = [link._replace(directed=True) for link in raw.links] if directed else raw.links
    raw.multigraph = raw.attributes.get("multigraph") == "1"
    return raw


def _tokens(text: str) -> Iterator[tuple[int, str]]:
    line, position = 1, 0
    for found in _TOKEN.finditer(text):
        line += text.count("\n", position, found.start())
        position, token = found.start(), found[0]
        if token[0] == '"' and (len(token) == 1 or token[-1] != '"'):
            raise InputError(f"The quotation mark on line {line} is never closed.")
        if token[0] != "#":
            yield line, token


def _store(data: dict[str, Any], key: str, value: object) -> None:
    """A repeated key makes a list, which is how networkx writes one."""
    if key not in data:
        data[key] = value
    elif isinstance(data[key], list):
        data[key].append(value)
    else:
        data[key] = [data[key], value]


def _close(raw: RawGraph, stack: list[tuple[str, int, dict[str, Any]]]) -> None:
    kind, line, data = stack.pop()
    lowered = {key.lower(): _listed(v) if isinstance(v, list) else v for key, v in data.items()}
    outer, _, owner = stack[-1]

    def name(key: str) -> str | None:
        value = lowered.get(key)
        return value if isinstance(value, str) else None

    if kind == "graph" and len(stack) == 1:
        if "graph" in owner:
            raise InputError(f"Line {line} starts a second graph. Keep one graph in a file.")
        owner["graph"] = raw.attributes = lowered
    elif kind in ("node", "edge") and outer != "graph":
        raise InputError(f"The {kind} on line {line} is not directly in the graph. Is a bracket missing?")
    elif kind == "node":
        if label := name("label"):
            lowered["label"] = one_line(label)
        raw.declare(name("id") or name("label"), lowered, f"Line {line}")
    elif kind == "edge":
        attributes = {key: value for key, value in data.items() if key.lower() not in ("source", "target")}
        raw.link(name("source"), name("target"), attributes, line, False)
    elif kind == "graphics" and outer == "node":
        owner |= {axis: lowered[axis] for axis in "xy" if axis in lowered}
    elif kind == "labelgraphics" and name("text"):
        owner.setdefault("label", name("text"))
    elif kind == "groups" and outer == "graph":
        owner["groups"] = {group: _listed(members) for group, members in data.items()}


def _listed(value: object) -> list[object]:
    """networkx puts a mark before a list's only item."""
    items = value if isinstance(value, list) else [value]
    return [item for item in items if item != "_networkx_list_start"]
