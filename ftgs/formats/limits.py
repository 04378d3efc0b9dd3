"""How much a file may hold. Readers check before they allocate."""

import re
from collections import Counter
from itertools import islice

from ftgs.errors import InputError, quoted

MAX_BYTES = 20 * 2**20
MAX_VERTICES = 100_000
MAX_EDGES = 500_000
MAX_VALUES = 10_000_000
MAX_DEPTH = 100
MAX_SHEETS = 100
NOT_ZERO = r"[1-9]\S*+"


def check_bytes(count: int) -> None:
    """Refuse a file that is too large."""
    if count > MAX_BYTES:
        raise InputError(f"The file is larger than the limit of {MAX_BYTES >> 20} MB.")


def check_counts(vertices: int = 0, edges: int = 0, place: str = "The file") -> None:
    """Refuse too many vertices or edges, whether declared or found."""
    for count, limit, kind in ((vertices, MAX_VERTICES, "vertices"), (edges, MAX_EDGES, "edges")):
        if count > limit:
            amount = f"{count:,}" if count < 10**20 else quoted(count)
            raise InputError(f"{place} brings the graph to {amount} {kind}; the limit is {limit:,}.")


def check_listed(text: str, pattern: str) -> None:
    """Refuse a long file before it is parsed, by counting the pattern's groups ``vertex`` and ``edge``."""
    if len(text) > 2**20:
        found = Counter(match.lastgroup for match in re.finditer(pattern, text, re.DOTALL))
        check_counts(found["vertex"], found["edge"])


def check_surplus(text: str, pattern: str, kind: str) -> None:
    """Refuse a file before it is parsed, if it has more matches than the largest graph needs."""
    if next(islice(re.finditer(pattern, text), most := 4 * MAX_EDGES, None), None):
        raise InputError(f"The file holds over {most:,} {kind}; the limit is {MAX_EDGES:,} edges.")


def check_depth(depth: int, line: int) -> None:
    """Refuse nesting that no graph needs."""
    if depth > MAX_DEPTH:
        raise InputError(f"Line {line} is nested too deeply; the limit is {MAX_DEPTH} levels.")


def check_values(count: int, place: str) -> None:
    """Refuse attributes that multiply, as when DOT gives one long list to a long chain of edges."""
    if count > MAX_VALUES:
        raise InputError(f"{place} brings the attributes beyond the limit of {MAX_VALUES:,} values.")
