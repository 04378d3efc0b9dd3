"""Dictionaries and lists as Python, JavaScript or a blackboard spell them. Nothing is ever evaluated."""

import json
import re
from typing import Any, NoReturn

from ftgs.errors import InputError, quoted
from ftgs.formats.limits import MAX_EDGES, check_depth
from ftgs.formats.text import line_at
from ftgs.formats.values import name_of, number

_TOKEN = re.compile(
    r"""(?:\s++|(?:\#|//)[^\n]*+|(?<![^\n])(?:import|from)\ [^\n]*+)*+
    (?: (?P<string>"(?:[^"\\\n]++|\\.)*+"|'(?:[^'\\\n]++|\\.)*+'|[‘“][^’”\n]*+[’”])
      | (?P<word>[-+]?[\w.∞]++(?:(?<=[0-9][eE])[-+][0-9]++)?)
      | (?P<mark>.) | \Z)""",
    re.VERBOSE,
)
_CLOSING = {"(": ")", "[": "]", "{": "}"}
_AS_JSON = {"\\'": "'", '"': '\\"', "\\x": "\\u00"}
_CONSTANTS = {"None": None, "null": None, "True": True, "true": True, "False": False, "false": False}
# These only wrap the data that they are given.
_WRAPPER = re.compile(
    r"(?:\w+\.)*(?:array|matrix|float\d*|int\d*|str_|set|frozenset|list|tuple|dict|\w*View|(?:Multi)?(?:Di)?Graph"
    r"|add_(?:weighted_)?edges_from)"
)
_MOST_TOKENS = 16 * MAX_EDGES


class Pair(str):
    """A dictionary's key that is a tuple: its text, with the tuple's items in ``items``."""

    items: list[Any]


def parse_literal(text: str) -> Any:
    """One value, or a dictionary of the values that are assigned to names. Tuples and sets become lists.

    >>> parse_literal("{'a': [('b', 2.5)], 3: {c, d},}"), parse_literal("root = 'a'\\nedges = [(a, 1)]")
    ({'a': [['b', 2.5]], '3': ['c', 'd']}, {'root': 'a', 'edges': [['a', 1]]})
    """
    return _Parser(text).document()


class _Parser:
    def __init__(self, text: str) -> None:
        self.text = text
        self.tokens = enumerate(_TOKEN.finditer(text))
        self.kind, self.token, self.start = "", "", 0
        self._advance()

    def _advance(self) -> str:
        passed = self.token
        count, found = next(self.tokens, (0, None))
        if count > _MOST_TOKENS:
            raise InputError(f"The file exceeds the limit of {_MOST_TOKENS:,} names, numbers and marks.")
        if found and (kind := found.lastgroup):
            self.kind, self.token, self.start = kind, found[kind], found.start(kind)
        else:
            self.kind, self.token = "end", ""
        return passed

    def _accept(self, mark: str) -> bool:
        if found := self.token == mark:
            self._advance()
        return found

    def _refuse(self, cause: str = "") -> NoReturn:
        if self.kind == "end":
            cause = "ends the file too early"
        cause = cause or f"has {quoted(self.token)} where a name, a number, a list or a dictionary belongs"
        line = line_at(self.text, self.start)
        raise InputError(f"Line {line} {cause}. Only data is read, and no code is run.")

    def document(self) -> Any:
        named: dict[str, Any] = {}
        while self.kind != "end":
            if self.token in ("const", "let", "var"):
                self._advance()
            is_bare, value = self.kind == "word", self._value(0)
            name = "edges"
            if is_bare and isinstance(value, str):
                if not self._accept("="):
                    self._refuse(f"has the code {quoted(value)}")
                name, value = value, self._value(0)
            if name in named:
                self._refuse("follows a second value for the same thing")
            if value != []:  # as of G = nx.Graph()
                named[name] = value
            self._accept(";")
        return next(iter(named.values())) if len(named) == 1 else named

    def _value(self, depth: int) -> Any:
        if self.kind == "string":
            return self._string()
        if self.token in _CLOSING:
            return self._collection(depth + 1)
        if self.token == "-" or self.kind != "word":
            self._refuse()
        end, word = self.start + len(self.token), self._advance()
        if self.token == "(" and self.start == end:
            if not _WRAPPER.fullmatch(word):
                self._refuse(f"calls {quoted(word)}")
            inner = self._collection(depth + 1)
            return inner[0] if len(inner) == 1 else inner
        if word in _CONSTANTS:
            return _CONSTANTS[word]
        return found if (found := number(word)) is not None else re.sub(r"^(?:np|numpy|math)\.", "", word)

    def _string(self) -> str:
        inner = self.token[1:-1]
        if "\\" in inner:
            escaped = re.sub(r"""\\(x|.)|\"""", lambda found: _AS_JSON.get(found[0], found[0]), inner)
            try:
                inner = json.loads(f'"{escaped}"', strict=False)
            except ValueError:
                self._refuse("has a backslash that starts no character")
        self._advance()
        return inner

    def _collection(self, depth: int) -> Any:
        if depth > 50:
            check_depth(depth, line_at(self.text, self.start))
        opening = self._advance()
        items: list[Any] = []
        entries: dict[str, Any] = {}
        while not self._accept(_CLOSING[opening]):
            item = self._value(depth)
            if opening == "{" and not items and self._accept(":"):
                if (key := _key(item)) in entries:
                    self._refuse(f"repeats the key {quoted(str(key))}")
                entries[key] = self._value(depth)
            elif entries:
                self._refuse("has a key without a value")
            else:
                items.append(item)
            # NumPy prints numbers and rows without commas. A blank between words is code or half a name.
            is_name = isinstance(item, str) and item != "inf"
            if not self._accept(",") and is_name and self.kind in ("word", "string"):
                self._refuse("lacks a comma, or quotes around a name")
        return entries if entries or (opening == "{" and not items) else items


def _key(item: Any) -> str:
    if not isinstance(item, list):
        return name_of(item) or ""
    key = Pair(name_of(item))
    key.items = item
    return key
