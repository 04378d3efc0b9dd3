"""SNDlib's native format. Only its nodes and links are read."""

import re

from ftgs.errors import InputError, quoted
from ftgs.formats.raw import RawGraph
from ftgs.formats.values import lines_of, number

_NODE = re.compile(r"([^\s()]++)\s*+(?:\(\s*+([^\s(),]++)[\s,]++([^\s()]++)\s*+\))?")
_LINK = re.compile(r"[^\s()]++\s*+\(\s*+([^\s()]++)\s++([^\s()]++)\s*+\)([^()]*+)\(([^()]*+)\)")
_FIGURES = ("capacity", "capacity_cost", "routing_cost", "setup_cost")


def parse(text: str) -> RawGraph:
    """The graph in an SNDlib file.

    A link's cost is the first of these that is not 0 throughout: its setup cost, the cost of its
    cheapest module, its routing cost, and the cost of its installed capacity.
    """
    raw = RawGraph()
    section, opened, depth = "", 0, 0
    for line, content in lines_of(text):
        if named := re.fullmatch(r"#\s*network\s+(\S+)", content):
            raw.attributes.setdefault("name", named[1])
        if not (content := content.partition("#")[0].strip()):
            continue
        if depth == 0:
            if heading := re.fullmatch(r"(\w++)\s*+\(", content):
                section, opened, depth = heading[1].lower(), line, 1
            elif opened and not re.fullmatch(r"\w++\s*+\(\s*+\)", content):
                raise InputError(f"Line {line} has {quoted(content)} outside any section.")
        elif section not in ("nodes", "links") or content == ")":
            depth += content.count("(") - content.count(")")
        elif section == "links":
            _link(raw, content, line)
        elif node := _NODE.fullmatch(content):
            position = {"longitude": node[2], "latitude": node[3]} if node[2] else {}
            raw.declare(node[1], position, f"Line {line}")
        else:
            raise InputError(f"Line {line} is {quoted(content)}; a node reads 'id ( longitude latitude )'.")
    if depth:
        raise InputError(f"The section on line {opened} is never closed. Is the file cut short?")
    choose_cost(raw)
    return raw


def choose_cost(raw: RawGraph) -> None:
    """Drop the figures that are 0 throughout, and make the first of the usual ones the cost."""
    raw.columns = {key: c for key, c in raw.columns.items() if any(number(v) != 0 for v in c.values.values())}
    usual = ("setup_cost", "module_cost", "routing_cost", "capacity_cost")
    raw.fallback_cost = next((key for key in usual if key in raw.columns), None)


def _link(raw: RawGraph, content: str, line: int) -> None:
    link = _LINK.fullmatch(content)
    figures, modules = (link[3].split(), link[4].split()) if link else ([], [])
    prices = [price for word in modules[1::2] if (price := number(word)) is not None]
    if not link or len(figures) != len(_FIGURES) or len(modules) != 2 * len(prices):
        form = "'id ( source target )', four numbers, and '( capacity cost ... )'"
        raise InputError(f"Line {line} is {quoted(content)}; a link reads {form}.")
    attributes = {**dict(zip(_FIGURES, figures, strict=True)), "module_cost": min(prices, default=None)}
    raw.link(link[1], link[2], attributes, line)
