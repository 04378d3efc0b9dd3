"""Telling a file's format from its content."""

import re
from math import comb
from pathlib import PurePath

from ftgs.errors import InputError
from ftgs.formats.text import line_at

_FLAGS = re.IGNORECASE | re.MULTILINE
_COMMENTS = r"(?:\s++|(?:#|//)[^\n]*+|/\*(?s:.*?)\*/)*+"
_DOT_NAME = r"""(?:"(?:[^"\\]++|\\.)*+"|[^\s{\[=]*+)"""

SAVED_HEADER = r"source,target,cost\b|Id,Label,Group,Root,|Setting,Value\n"
"""How the tables start that we save, in any letter case."""

# What a file opens with, after any comments.
_OPENINGS = {
    "table": rf"""["']?(?:sep=|source["']?[ \t]*[,;\t]|{SAVED_HEADER})""",
    "xml": r"<(?:[?!]|[a-z][\w:.-]*+(?![ ]*,))",
    "dot": rf"(?:strict\s++)?(?:di)?graph\b{_COMMENTS}{_DOT_NAME}{_COMMENTS}\{{",
    "gml": r'(?:\w++\s++(?:"[^"]*+"|[\w.]++)\s++){0,5}graph\s*+\[',
}
# What starts one of a file's lines, which may follow a title.
_LINES = {
    "pajek": r"\*(?:vertices|network)\b",
    "mtx": r"%%?MatrixMarket",
    "tsplib": r"(?:NODE_COORD|EDGE_WEIGHT|EDGE_DATA)_SECTION",
    "stp": r"33D32945|section[ \t]+(?:graph|comments?)[ \t]*$",
    "sndlib": r"\?SNDlib|nodes[ \t]*\([ \t]*$",
    "dimacs": r"p[ \t]+(?:edges?|col|sp|max|min|asn|tw|td|ds|cnf)[ \t]+[0-9]+[ \t]+[0-9]+[ \t]*$",
    "gml": r"graph\s*+\[",
    "dot": r"(?:strict[ \t]+)?(?:di)?graph\b[^\n{=]{0,200}\{[ \t]*$",
}
# Each of these would pass for an edge list, and give a wrong graph.
_NOT_ON_OFFER = {
    "LEDA": r"LEDA\.GRAPH",
    "UCINET DL": r"dl[ \t,]*+\n?[ \t]*+n[ \t]*=",
    "GUESS GDF": r"nodedef>",
    "LEMON LGF": r"@nodes[ \t]*$",
    "Tulip": r"\(tlp\b",
    "graph6": r">>(?:graph|sparse|digraph)6<<|\A[:&](?-i:[?-~]){3,}\s*\Z",
    "Mermaid": r"(?:graph|flowchart)[ \t]+(?:TD|TB|BT|LR|RL)[ \t;]*$",
    "YAML": r"(?:nodes|edges|links):[ \t]*\n[ \t]*-",
    "TikZ": r"\\(?:begin\{(?:tikzpicture|tabular)|documentclass)",
    "PlantUML": r"@startuml",
    "AMPL": r"(?:param|set)\b[^\n]{0,200}:=",
    "RTF": r"\{\\rtf",
}
_LOOK_ALIKES = {".tgf": "Trivial Graph", ".metis": "METIS", ".lgl": "LGL", ".g6": "graph6", ".s6": "sparse6"}
# One edge in brackets, such as "[a, b]" or "{a, b} 4", starts a typed list and no dictionary.
_BRACKETED_EDGE = r"""[\[{][^][{}():\n]++[]}](?![ \t]*+\Z)"""
_LITERAL = re.compile(
    rf"""(?:(?:import|from)[ ][^\n,;]++\n\s*+)*+
    (?: (?!{_BRACKETED_EDGE}|\[,1\]|\{{\\rtf)[\[{{]
      | (?:(?:const|let|var)[ ]++)?\w++[ ]*+=[ ]*+
        (?:[\w.]++\(|[\[{{]|['"0-9][^\n]*+\n(?s:.{{0,500}}?)=[ ]*+[\[{{])
      | [\w.]*(?:array|View|edges_from)\( )""",
    re.VERBOSE,
)
_NETWORKX_ADJACENCY = re.compile(r"^# GMT \w{3} \w{3} ", re.MULTILINE)
ADVICE = "which is not on offer. Export the graph as GraphML, GML or an edge list."


def detect(text: str, filename: str) -> str:
    """A key of ``READERS``, or ``table`` for what a person may have laid out."""
    start = _after_comments(text)
    for format, pattern in _OPENINGS.items():
        if re.compile(pattern, _FLAGS).match(text, start):
            return _xml_format(text) if format == "xml" else format
    if is_literal(text):
        return "json"
    head = text[: start + 200_000]
    for name, pattern in _NOT_ON_OFFER.items():
        if found := _line(pattern, head):
            raise InputError(f"Line {line_at(text, found.start())} marks the {name} format, {ADVICE}")
    for format, pattern in _LINES.items():
        if _line(pattern, head):
            return format
    if (suffix := PurePath(filename).suffix.lower()) in _LOOK_ALIKES:
        raise InputError(f"The extension {suffix} marks the {_LOOK_ALIKES[suffix]} format, {ADVICE}")
    # The first character counts the vertices, and each further one holds six entries of half the matrix.
    is_coded = re.fullmatch(r"(?:[?-~]++\n?)++", head)
    if is_coded and len(head.split()[0]) == 1 + (comb(ord(head[0]) - 63, 2) + 5) // 6:
        raise InputError(f"Line 1 is in the graph6 format, {ADVICE}")
    if _NETWORKX_ADJACENCY.search(head) and "{" in head:
        raise InputError(f"The file is a multiline adjacency list of networkx, {ADVICE}")
    return "adjacency" if suffix == ".adjlist" or _NETWORKX_ADJACENCY.search(head) else "table"


def is_literal(text: str) -> bool:
    """Whether a text starts as JSON, or as a list or a dictionary in Python."""
    return bool(_LITERAL.match(text, _after_comments(text)))


def _after_comments(text: str) -> int:
    found = re.match(_COMMENTS, text)
    return found.end() if found else 0


def _line(pattern: str, text: str) -> re.Match[str] | None:
    return re.search(rf"^[ \t]*+(?:{pattern})", text, _FLAGS)


def _xml_format(text: str) -> str:
    if found := re.search(r"<(?:\w{1,20}:)?(?:(graphml|gexf)|networkStructure)[\s>/]", text, re.IGNORECASE):
        return (found[1] or "sndlib-xml").lower()
    first = re.search(r"<([a-z][\w:.-]{0,40})", text, re.IGNORECASE)
    if first is None:
        raise InputError("The file starts as XML, but holds no element.")
    place = f"Line {line_at(text, first.start())}"
    if first[1].lower() == "html":
        raise InputError(f"{place} starts a web page, not a graph. Download the raw file.")
    raise InputError(f"{place} starts XML of the kind <{first[1]}>, {ADVICE}")
