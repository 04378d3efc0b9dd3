"""Numbers, names and JSON as files spell them."""

import html
import json
import re
from collections.abc import Iterable, Iterator
from io import StringIO
from itertools import accumulate
from typing import Any

from ftgs.errors import InputError, quoted
from ftgs.formats.limits import MAX_DEPTH, check_depth
from ftgs.formats.text import line_at
from ftgs.model.numbers import is_number
from ftgs.words import listing

_NUMBER = re.compile(r"[+-]?(?:[0-9]++\.?[0-9]*+|\.[0-9]++)(?:[eE][+-]?[0-9]++)?")
_LONGEST_NUMBER = 400
_JSON_STRING = r'"(?:[^"\\]++|\\.)*+"?'
_NOT_BRACKETS = re.compile(rf'(?:{_JSON_STRING}|[^][{{}}"]++)++', re.DOTALL)
_JSON_SLIPS = {"": "the file ends too early", "/": "JSON has no comments", "'": "JSON needs double quotes"}
_STEP = {"[": 1, "{": 1, "]": -1, "}": -1}


def number(value: object) -> float | None:
    """The finite number that a value is or spells, else None. Whole numbers stay exact.

    >>> number(" 12 "), number("1e-2"), number("nan"), number("1_000"), number(True)
    (12, 0.01, None, None, None)
    """
    if isinstance(value, str):
        if len(value) > _LONGEST_NUMBER or not _NUMBER.fullmatch(text := value.strip().replace("−", "-")):
            return None
        value = int(text) if text.lstrip("+-").isdigit() else float(text)
    return value if is_number(value) else None


def marks_in(no_edge: str) -> list[float | str]:
    """The numbers and words that the option ``no_edge`` lists."""
    parts = [part.strip() for part in no_edge.split(",") if plain(part) != "none"]
    return [part if (value := number(part)) is None else value for part in parts]


def named(names: Iterable[object]) -> str:
    """``'a', 'b' and 'c'``."""
    return listing(list(map(quoted, names)))


def plain(value: object) -> str:
    """A value as it is compared with words such as yes and no."""
    return str(value).strip().lower()


def whole(word: str, line: int) -> int:
    """A count, or the number of a vertex."""
    if not (word.isascii() and word.isdigit() and len(word) <= _LONGEST_NUMBER):
        raise InputError(f"Line {line} has {quoted(word)} where a whole number belongs.")
    return int(word)


def lines_of(text: str) -> Iterator[tuple[int, str]]:
    """Each line that is not blank, trimmed, with its number."""
    return ((line, content) for line, content in enumerate(map(str.strip, StringIO(text)), 1) if content)


def one_line(text: str) -> str:
    """A label without the line breaks and padding that a drawing tool gave it."""
    return " ".join(text.split())


def without_entities(text: str) -> str:
    """Resolve ``&amp;`` and ``&#252;``, and leave a bare ``&`` alone."""
    return re.sub(r"&#?\w{1,32};", lambda found: html.unescape(found[0]), text) if "&" in text else text


def parse_json(text: str) -> Any:
    """JSON within the depth limit, in which no object repeats a key."""
    if max(accumulate(map(_STEP.__getitem__, _NOT_BRACKETS.sub("", text))), default=0) > MAX_DEPTH:
        depth = 0
        for token in re.finditer(rf"{_JSON_STRING}|[][{{}}]", text, re.DOTALL):
            if (depth := depth + _STEP.get(token[0], 0)) > MAX_DEPTH:
                check_depth(depth, line_at(text, token.start()))
    try:
        return json.loads(text, object_pairs_hook=_without_repeats)
    except json.JSONDecodeError as error:
        cause = _JSON_SLIPS.get(text[error.pos : error.pos + 1]) or error.msg.removesuffix(" at")
        raise InputError(f"Line {error.lineno}, column {error.colno} is not valid JSON: {cause}.") from None
    except InputError:
        raise
    except ValueError:
        digits = max(re.finditer(r"[0-9]+", text), key=lambda found: len(found[0]))
        raise InputError(f"Line {line_at(text, digits.start())} has a number with too many digits.") from None


def _without_repeats(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    """JSON lets a repeated key overwrite the first, which would lose a group without a word."""
    data = dict(pairs)
    if len(data) < len(pairs):
        repeated = next(key for key, _ in pairs if data.pop(key, data) is data)
        raise InputError(f"The key {quoted(repeated)} appears twice in one JSON object.")
    return data


def name_of(value: object) -> str | None:
    """An id as text. networkx saves a tuple as a list, and a table may have turned 1 into 1.0."""
    if isinstance(value, float) and value.is_integer():
        return str(int(value))
    if isinstance(value, list):
        return str(tuple(value))
    return str(value) if isinstance(value, str | int | float) else None
