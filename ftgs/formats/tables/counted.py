"""Lists that start with their counts, as in OR-Library's Steiner problems and in programming contests."""

from dataclasses import dataclass
from itertools import takewhile

from ftgs.errors import InputError, quoted
from ftgs.formats.limits import check_counts
from ftgs.formats.options import Unclear, accepting, skipping
from ftgs.formats.raw import RawGraph
from ftgs.formats.tables.rows import TextRow, shown


@dataclass(frozen=True)
class Counted:
    """The line of the counts, the number of vertices if it is given, the edges, and the terminals."""

    line: int
    vertices: int | None
    edges: list[TextRow]
    terminals: list[str]

    def apply(self, raw: RawGraph) -> None:
        """Add the numbered vertices that no edge has, and the terminals."""
        raw.notices.insert(0, f"Line {self.line} is taken for counts.")
        if self.vertices:
            add_numbered(raw, self.vertices, self.line)
        if self.terminals:
            raw.attributes["terminals"] = self.terminals


def add_numbered(raw: RawGraph, count: int, line: int) -> None:
    """If the vertices are numbered within this count, add those that no edge has."""
    if all(map(_is_count, raw.vertices)):
        first = 0 if "0" in raw.vertices else 1
        check_counts(vertices=count, place=f"Line {line}")
        if all(int(vertex) < first + count for vertex in raw.vertices):
            for vertex in range(first, first + count):
                raw.mention(str(vertex), line)


def find_counts(rows: list[TextRow], format: str | None) -> Counted | None:
    """The parts of such a list, if the numbers at its top are borne out by the rest."""
    found = _counts_at_top(rows)
    if found is None:
        if format == "orlib":
            raise InputError(f"{shown(rows[0])}, which does not count the vertices and the edges below it.")
        return None
    vertices, edges, top = found
    first, body, rest = rows[0], rows[top : top + edges], rows[top + edges :]
    names = {name for row in body for name in row.cells[:2]}
    if format != "orlib" and len(first.cells) == len(body[0].cells):
        is_exact = vertices == len(names)
        # The first of some edges may seem to count the others by chance.
        is_short = edges < (vertices or 0) or (rest and (len(rest), first.cells[-1]) != (1, "3"))
        is_edge = is_short and all(len(row.cells) == 3 for row in rows) and first.cells[0] != first.cells[1]
        if format is not None or is_edge or (rest[3:] and not is_exact) or (len(rest) > edges) or edges < 2:
            return None
        if len(first.cells) > 2 or rest or not is_exact:
            counting = accepting("it counts the vertices and the edges", "orlib")
            text = f"{shown(first)}, and {edges:,} rows follow it."
            raise Unclear(text, counting, accepting("it is an edge", "csv"))
    if format is None and vertices is None and len(body[0].cells) == 2 and len(names) > edges + 1 > 3:
        text = f"{shown(first)}, and the pairs below it are too few to connect what they name. If they are"
        raise Unclear(f"{text} points, give the edges between them.", accepting("they are edges", "orlib"))
    return Counted(first.line, vertices, body, _terminals(first, rest, names, edges))


def _terminals(first: TextRow, rest: list[TextRow], names: set[str], edges: int) -> list[str]:
    """What follows the edges. The first line counts it, or else a line of its own."""
    terminals = [cell for row in rest for cell in row.cells]
    if first.cells[2:3] != [str(len(terminals))]:
        is_counted = bool(rest) and len(rest[0].cells) == 1 and terminals[0] == str(len(terminals) - 1)
        if rest and not is_counted:
            doubt = f"{shown(rest[0])}, after the {edges:,} edges that line {first.line} counts."
            raise Unclear(doubt, skipping([row.line for row in rest]))
        terminals = terminals[1:]
    if unknown := [name for name in terminals if name not in names and not _is_count(name)]:
        raise InputError(f"Line {rest[0].line} starts the terminals, but {quoted(unknown[0])} is no vertex.")
    return terminals


def _is_count(cell: str) -> bool:
    return cell.isascii() and cell.isdigit() and len(cell) < 10


def _counts_at_top(rows: list[TextRow]) -> tuple[int | None, int, int] | None:
    """The numbers of vertices and of edges, and how many rows give them."""
    lone = list(takewhile(lambda row: len(row.cells) == 1, rows[:3]))
    cells = [row.cells[0] for row in lone] or rows[0].cells
    top = len(lone) or 1
    if len(lone) > 2 or len(cells) > 4 or not all(map(_is_count, cells)) or len(rows) == top:
        return None
    width = len(rows[top].cells)
    alike = sum(1 for _ in takewhile(lambda row: len(row.cells) == width, rows[top:]))
    if len(cells) == 1:  # the number of either
        names = {name for row in rows[top:] for name in row.cells[:2]}
        count, is_whole = int(cells[0]), top + alike == len(rows)
        is_vertices = count == len(names) or (count != alike and count > len(names))
        is_borne_out = is_whole and (is_vertices or count == alike)
        return (count if is_vertices else None, alike, top) if is_borne_out else None
    vertices, edges = int(cells[0]), int(cells[1])
    names = {name for row in rows[top : top + edges] for name in row.cells[:2]}
    is_in_range = len(names) <= vertices and all(int(n) <= vertices for n in names if _is_count(n))
    return (vertices, edges, top) if 0 < edges <= alike and width > 1 and is_in_range else None
