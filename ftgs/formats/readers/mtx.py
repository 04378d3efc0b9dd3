"""Matrix Market: a square matrix of real numbers, as a list of entries or in full."""

import re
from itertools import dropwhile, islice

from ftgs.errors import InputError, quoted
from ftgs.formats.limits import NOT_ZERO, check_counts, check_surplus
from ftgs.formats.raw import RawGraph
from ftgs.formats.values import lines_of, number, whole

_BANNER = re.compile(
    r"(?i)%%?MatrixMarket\s+matrix\s+(coordinate|array)\s+(real|double|integer|pattern)\s+(general|symmetric)"
)


def parse(text: str) -> RawGraph:
    """The graph with an edge for each entry. In a full matrix, 0 means no edge."""
    lines = dropwhile(lambda entry: not re.match("(?i)%*matrixmarket", entry[1]), lines_of(text))
    first, heading = next(lines, (0, ""))
    entries = ((line, content.split()) for line, content in lines if content[0] not in "%#")
    top, size = next(entries, (0, []))
    if not size:
        raise InputError("The file needs a line '%%MatrixMarket matrix ...', and then the matrix's size.")
    if not (banner := _BANNER.fullmatch(heading)):
        kinds = "real, integer and pattern matrices that are general or symmetric"
        raise InputError(f"Line {first} is {quoted(heading)}; only {kinds} are on offer.")
    layout, field, symmetry = map(str.lower, banner.groups())
    counts = [whole(word, top) for word in size]
    if len(counts) != (3 if layout == "coordinate" else 2) or counts[0] != counts[1]:
        raise InputError(f"Line {top} is {quoted(' '.join(size))}, which is not the size of a square matrix.")
    raw, side, is_arc = RawGraph(), counts[0], symmetry == "general"
    check_counts(vertices=side, edges=sum(counts[2:]), place=f"Line {top}")
    declared = counts[2] if layout == "coordinate" else side * side if is_arc else side * (side + 1) // 2
    check_surplus(text, NOT_ZERO, "numbers")
    raw.number_vertices(side, top)
    places = ((str(r), str(c)) for c in range(1, side + 1) for r in range(1 if is_arc else c, side + 1))
    form = "value" if layout == "array" else "row column" if field == "pattern" else "row column value"
    listed = 0
    for line, words in islice(entries, declared):
        listed += 1
        if len(words) != form.count(" ") + 1:
            raise InputError(f"Line {line} is {quoted(' '.join(words))}, but must read '{form}'.")
        row, column, *value = words if layout == "coordinate" else (*next(places), *words)
        if layout == "coordinate" or (value != ["0"] and number(value[0]) != 0):
            ends = raw.numbered(row, line), raw.numbered(column, line)
            raw.link(*ends, {"weight": value[0]} if value else {}, line, None if is_arc else False)
    if listed < declared or next(entries, None):
        found = f"{listed:,}" if listed < declared else "more"
        raise InputError(f"Line {top} declares {declared:,} entries, but the file lists {found}.")
    return raw
