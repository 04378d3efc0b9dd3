"""The DIMACS challenges' graph formats: ``p edge``, ``p col`` and ``p sp``."""

from ftgs.errors import InputError, quoted
from ftgs.formats.limits import check_counts
from ftgs.formats.raw import RawGraph
from ftgs.formats.values import lines_of, whole

_PROBLEMS = ("edge", "edges", "col", "sp")


def parse(text: str) -> RawGraph:
    """The graph in a DIMACS file. ``n vertex cost`` and ``v vertex x y`` lines are read too."""
    raw = RawGraph()
    declared = declared_on = 0
    for line, content in lines_of(text):
        first, *rest = content.partition(" #")[0].split()
        if (kind := first.lower()) == "c" or kind[0] in "#%":
            continue
        if kind == "p" and len(rest) == 3:
            if rest[0].lower() not in _PROBLEMS:
                text = f"Line {line} starts a DIMACS {quoted(rest[0])} problem"
                raise InputError(f"{text}; only 'edge', 'col' and 'sp' are on offer.")
            declared, declared_on = whole(rest[2], line), line
            check_counts(edges=declared, place=f"Line {line}")
            raw.number_vertices(whole(rest[1], line), line)
        elif kind in ("e", "a") and len(rest) in (2, 3):
            source, target = raw.numbered(rest[0], line), raw.numbered(rest[1], line)
            raw.link(source, target, {"weight": rest[2]} if rest[2:] else {}, line, kind == "a")
        elif kind == "n" and len(rest) == 2:
            raw.vertices[raw.numbered(rest[0], line)]["cost"] = rest[1]
        elif kind == "v" and len(rest) == 3:
            raw.vertices[raw.numbered(rest[0], line)].update(x=rest[1], y=rest[2])
        elif declared_on:
            raise InputError(f"Line {line} is {quoted(content)}; an edge reads 'e u v' or 'a u v cost'.")
    if not declared_on:
        raise InputError("The file has no line 'p edge VERTICES EDGES' or 'p sp VERTICES ARCS'.")
    if (listed := len(raw.links)) != declared:
        mismatch = f"Line {declared_on} declares {declared:,} edges, but the file lists {listed:,}."
        # Published files count an edge once or once each way, whichever way they list it.
        if listed < declared and 2 * listed != declared:
            raise InputError(f"{mismatch} Is it cut short?")
        raw.notices.append(mismatch)
    return raw
