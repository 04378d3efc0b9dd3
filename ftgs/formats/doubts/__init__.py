"""What is asked about a finished reading. Each check is a function, and its name is the id of its doubt.

Where no reading can be finished, as when a table may be a matrix or a list, its reader raises `Unclear`.
"""

from collections.abc import Callable
from typing import Any

from ftgs.formats.doubts import columns, graph, matrix, rows
from ftgs.formats.options import Doubt, ReadOptions, Unclear, accepting, skipping, spelled_lines
from ftgs.formats.tables.edge_list import EdgeList
from ftgs.formats.tables.header import Headed
from ftgs.formats.tables.matrix import Entries
from ftgs.formats.tables.typed import TypedRows

CHECKS: dict[type, tuple[Callable[[Any, ReadOptions], Doubt | None], ...]] = {
    TypedRows: (rows.phrase, rows.odd_neighbour),
    Entries: (matrix.other_columns, matrix.incidence, matrix.huge_entry, matrix.two_marks),
    Headed: (rows.blanks_in_names,),
    EdgeList: (
        *(columns.more_edges, columns.points, columns.number_before, columns.word_after, columns.no_heading),
        *(rows.long_row, rows.missing_end, rows.lone_name, rows.punctuation),
        *(rows.unlike_row, rows.stand_in, columns.split_cost, columns.several_targets),
    ),
    graph.Draft: (
        *(graph.no_link, graph.all_pairs, graph.unused_cost),
        *(graph.mixed_units, graph.merged_links, graph.unused_task),
    ),
}
"""The checks of each kind of reading, in the order in which they are asked."""


def ask(reading: object, options: ReadOptions) -> None:
    """Raise the first doubt that the options do not settle."""
    for check in CHECKS.get(type(reading), ()):
        name = check.__name__.replace("_", "-")
        doubt = check(reading, options)
        if doubt and not (doubt.as_read and options.accepts(name)):
            text, lines, readings, as_read = doubt
            if as_read and lines[1:]:
                text += f" Likewise line{'s' * bool(lines[2:])} {spelled_lines(lines[1:])[:60]}."
            offers = [skipping(lines)] if lines else []
            raise Unclear(text, *readings, *offers, *([accepting(as_read, name)] if as_read else []))
