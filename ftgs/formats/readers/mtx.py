"""Matrix Market: a square matrix of real numbers, as a list of entries or in full."""

import re
from collections.abc import Iterator

from ftgs.errors import InputError, quoted
from ftgs.formats.limits import MAX_VALUES, check_counts
from ftgs.formats.raw import RawGraph
from ftgs.formats.values import lines_of, number, whole

_BANNER = re.compile(
    r"(?i)%%?MatrixMarket\s+matrix\s+(coordinate|array)\s+(real|double|integer|pattern)\s+(general|symmetric)"
)


def parse(text: str) -> RawGraph:
    """The graph with an edge for each entry. In a full matrix, 0 means no edge."""
    lines = [
        (line, content) for line, content in lines_of(text) if content[0] not in "%#" or _is_banner(content)
    ]
    start = next((place for place, (_, content) in enumerate(lines) if _is_banner(content)), None)
    if start is None or len(lines) < start + 2:
        raise InputError("The file needs a line '%%MatrixMarket matrix ...', and then the matrix's size.")
    if not (banner := _BANNER.fullmatch(lines[start][1])):
        raise InputError(
            f"Line {lines[start][0]} is {quoted(lines[start][1])}; only real, integer and pattern matrices "
            "that are general or symmetric are on offer."
        )
    layout, field, symmetry = map(str.lower, banner.groups())
    (top, size), *entries = ((line, content.split()) for line, content in lines[start + 1 :])
    counts = [whole(word, top) for word in size]
    if len(counts) != (3 if layout == "coordinate" else 2) or counts[0] != counts[1]:
        raise InputError(f"Line {top} is {quoted(' '.join(size))}, which is not the size of a square matrix.")
    raw, side, is_arc = RawGraph(), counts[0], symmetry == "general"
    check_counts(vertices=side, edges=sum(counts[2:]), place=f"Line {top}")
    declared = counts[2] if layout == "coordinate" else side * side if is_arc else side * (side + 1) // 2
    if declared != len(entries) or declared > MAX_VALUES:
        raise InputError(f"Line {top} declares {declared:,} entries, but the file lists {len(entries):,}.")
    raw.number_vertices(side, top)
    places = _by_column(side, is_arc)
    form = "value" if layout == "array" else "row column" if field == "pattern" else "row column value"
    for line, words in entries:
        if len(words) != form.count(" ") + 1:
            raise InputError(f"Line {line} is {quoted(' '.join(words))}, but must read '{form}'.")
        row, column, *value = words if layout == "coordinate" else (*next(places), *words)
        if layout == "coordinate" or number(value[0]) != 0:
            ends = raw.numbered(row, line), raw.numbered(column, line)
            raw.link(*ends, {"weight": value[0]} if value else {}, line, None if is_arc else False)
    return raw


def _is_banner(content: str) -> bool:
    return content.lstrip("%").lower().startswith("matrixmarket")


def _by_column(side: int, is_full: bool) -> Iterator[tuple[str, str]]:
    for column in range(1, side + 1):
        for row in range(1 if is_full else column, side + 1):
            yield str(row), str(column)
