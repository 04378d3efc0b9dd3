"""XML as a stream of finished elements, with no entities and bounded depth."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from xml.parsers import expat

from ftgs.errors import InputError
from ftgs.formats.limits import check_depth, check_listed

# The text is decoded already, and a document type without definitions says nothing that we need.
_DECLARATION = re.compile(r"\s*+<\?xml\s[^>]*+>")
_PLAIN_DOCTYPE = re.compile(r"(?:\s++|<!--.*?-->)*+<!DOCTYPE[^[>]*+>", re.DOTALL)
_CHUNK = 2**18


@dataclass(slots=True)
class Element:
    """An element, named in lower case without prefix. ``data`` is where its children's findings gather."""

    name: str
    attributes: dict[str, str]
    line: int
    parent: "Element | None"
    parts: list[str] = field(default_factory=list)
    data: dict[str, object] = field(default_factory=dict)

    @property
    def text(self) -> str:
        """The text directly inside."""
        return "".join(self.parts)

    def inside(self, *names: str) -> "Element | None":
        """The nearest enclosing element with one of these names."""
        element = self.parent
        while element and element.name not in names:
            element = element.parent
        return element


def elements(text: str) -> Iterator[Element]:
    """Each element as it closes, so children come before their parent. No tree is kept."""
    check_listed(text, r"<(?:(?P<vertex>node\s)|(?P<edge>edge\s)|!--.*?(?:-->|\Z))")
    for pattern in (_DECLARATION, _PLAIN_DOCTYPE):
        if found := pattern.match(text):
            text = "\n" * found[0].count("\n") + text[found.end() :]
    parser = expat.ParserCreate()
    stack: list[Element] = []
    closed: list[Element] = []

    def start(name: str, attributes: dict[str, str]) -> None:
        line = parser.CurrentLineNumber
        check_depth(len(stack) + 1, line)
        lowered = {key.lower(): value for key, value in attributes.items()}
        stack.append(Element(name.rpartition(":")[2].lower(), lowered, line, stack[-1] if stack else None))

    def characters(data: str) -> None:
        if stack[-1].name not in ("graph", "nodes", "edges"):
            stack[-1].parts.append(data)

    def refuse(*_: object) -> None:
        text = f"Line {parser.CurrentLineNumber} defines XML entities or a document type"
        raise InputError(f"{text}, which are never expanded. Remove the DOCTYPE.")

    parser.buffer_text = True
    parser.StartElementHandler = start
    parser.EndElementHandler = lambda _: closed.append(stack.pop())
    parser.CharacterDataHandler = characters
    parser.StartDoctypeDeclHandler = refuse
    for offset in range(0, len(text) + 1, _CHUNK):
        try:
            parser.Parse(text[offset : offset + _CHUNK], offset + _CHUNK > len(text))
        except expat.ExpatError as error:
            place = f"Line {error.lineno}, column {error.offset + 1}"
            raise InputError(f"{place} is not valid XML: {expat.ErrorString(error.code)}.") from None
        yield from closed
        closed.clear()
