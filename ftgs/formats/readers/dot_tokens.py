"""The words of the DOT language."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from ftgs.errors import InputError, quoted
from ftgs.formats.values import one_line

_TOKEN = re.compile(
    r"""(?:\s++|(?://|\#)[^\n]*+|/\*.*?\*/)*+
    (?: (?P<mark>--|->|[][{}=;,:+])
      | (?P<word>-?(?:[0-9]++\.?[0-9]*+|\.[0-9]++)(?:[eE][+-]?[0-9]++)?(?![\w.])|[\w\x80-\U0010ffff]++)
      | "(?P<string>(?:[^"\\]++|\\.)*+)"
      | (?P<other>.|\Z))""",
    re.VERBOSE | re.DOTALL,
)
_ANGLE = re.compile(r"[<>]")
_KEYWORDS = {"strict", "graph", "digraph", "subgraph", "node", "edge"}
_ESCAPE = re.compile(r"\\(.)", re.DOTALL)
_ESCAPES = {"\\": "\\", '"': '"', "n": "\n", "l": "\n", "r": "\r", "0": "\0", "\n": ""}


class Token(NamedTuple):
    """``kind`` is ``id``, ``end``, or the keyword or mark itself."""

    kind: str
    text: str
    line: int


def tokens(text: str) -> Iterator[Token]:
    """Each token, and then ``end`` for ever. An HTML label becomes its text."""
    line, counted, position = 1, 0, 0
    while found := _TOKEN.match(text, position):
        kind, position = str(found.lastgroup), found.end()
        line += text.count("\n", counted, found.start(kind))
        counted, word = found.start(kind), found[kind]
        if kind == "string":
            yield Token("id", _ESCAPE.sub(lambda pair: _ESCAPES.get(pair[1], pair[0]), word), line)
        elif kind == "word":
            yield Token(word.lower() if word.lower() in _KEYWORDS else "id", word, line)
        elif kind == "mark" or not word:
            yield Token(word or "end", word, line)
        elif word == "<":
            position = _html_end(text, position, line)
            yield Token("id", one_line(re.sub(r"<[^<>]*+>", " ", text[counted + 1 : position - 1])), line)
        elif word == '"' or text.startswith("/*", counted):
            opening = "comment" if word == "/" else "quotation mark"
            raise InputError(f"The {opening} on line {line} is never closed.")
        else:
            raise InputError(f"Line {line} has a stray {quoted(word)}. Put a name that holds it in quotes.")


def _html_end(text: str, position: int, line: int) -> int:
    depth = 1
    for angle in _ANGLE.finditer(text, position):
        if (depth := depth + (1 if angle[0] == "<" else -1)) == 0:
            return angle.end()
    raise InputError(f"The HTML label on line {line} is never closed.")
