"""An edge list that is safe to open in a spreadsheet."""

import re
from collections.abc import Iterable, Sequence

from ftgs.formats.records import Written
from ftgs.formats.tables.cells import guarded
from ftgs.formats.text import normalized
from ftgs.formats.writers import aligned_ends, losses
from ftgs.model.instance import Instance
from ftgs.model.variant import Variant

_UNFIT = re.compile(r"\r\n?|\x00|(?<=\n)\ufeff")


def render(instance: Instance) -> Written:
    """One row for each edge, with columns for labels if there are any."""
    labels = {vertex.id: vertex.label or "" for vertex in instance.vertices}
    ends = aligned_ends(instance)
    columns = {"source": [u for u, _ in ends], "target": [v for _, v in ends]}
    optional = {
        "source label": [labels[u] for u, _ in ends],
        "target label": [labels[v] for _, v in ends],
        "edge label": [edge.label or "" for edge in instance.edges],
    }
    optional = {title: names for title, names in optional.items() if any(names)}
    costs = [abs(edge.cost) for edge in instance.edges]
    cells: dict[str, Sequence[object]] = {**columns, "cost": costs, **optional}
    text = render_rows([list(cells), *zip(*cells.values(), strict=True)])
    names = {name for column in (*columns.values(), *optional.values()) for name in column}
    parts = {
        "the root or the groups": instance.root is not None or instance.groups,
        "vertex costs": any(vertex.cost for vertex in instance.vertices),
        "positions": any(vertex.x is not None for vertex in instance.vertices),
        "vertices without an edge": len({end for pair in ends for end in pair}) < len(labels),
        "the name or the description": instance.name or instance.description,
        "the variant": instance.variant != Variant(),
        "the control characters in some names": any(map(_UNFIT.search, names)),
        "accents apart from their letters": any(normalized(name) != name for name in names),
    }
    return Written(text, losses("CSV", instance, parts))


def render_rows(rows: Iterable[Iterable[object]]) -> str:
    """Names stay text, numbers stay numbers, and None is an empty cell."""
    text = "".join(",".join(map(_cell, row)) + "\r\n" for row in rows)
    # Without a byte-order mark, Excel reads UTF-8 in the system's code page.
    return text if text.isascii() else f"\ufeff{text}"


def _cell(name: object) -> str:
    """A spreadsheet may split at any usual separator, so all of them are quoted, not only the comma."""
    if not isinstance(name, str):
        return "" if name is None else str(name)
    cell = guarded(_UNFIT.sub("\ufffd", name))
    return '"' + cell.replace('"', '""') + '"' if re.search(r'[",;|{}\t\n\x1a]', cell) else cell
