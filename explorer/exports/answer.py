"""An answer as a table for a spreadsheet."""

from collections.abc import Sequence

from ftgs import Instance
from ftgs.formats.writers.csv import render_rows


def answer_csv(instance: Instance, edges: Sequence[int]) -> str:
    """A row for each chosen edge, by the names on screen. The costs add up to the answer's.

    Where vertices are paid for, each that the answer uses follows in a row without a target.
    Labels come along if there are any, and ids if two vertices of the graph go by one name.
    """
    name, charged = instance.vertex_name, instance.variant.costs
    chosen = [instance.edges[edge] for edge in edges]
    items = [(e.source, e.target, 0 if charged == "vertex" else e.cost, e.label) for e in chosen]
    if charged != "edge":
        used = {instance.root, *(end for edge in chosen for end in (edge.source, edge.target))}
        items += [(vertex.id, "", vertex.cost, None) for vertex in instance.vertices if vertex.id in used]
    columns: dict[str, Sequence[object]] = {
        "source": [name(source) for source, *_ in items],
        "target": [target and name(target) for _, target, *_ in items],
        "cost": [cost for _, _, cost, _ in items],
    }
    if any(edge.label for edge in chosen):
        columns["edge label"] = [label for *_, label in items]
    if len(set(map(name, instance.index))) < len(instance.index):
        columns |= {"source id": [item[0] for item in items], "target id": [item[1] for item in items]}
    return render_rows([list(columns), *zip(*columns.values(), strict=True)])
