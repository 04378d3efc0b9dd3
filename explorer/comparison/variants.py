"""One graph under weaker and stronger demands: what does fault tolerance cost?"""

from collections.abc import Iterable, Mapping
from dataclasses import replace

from explorer.comparison.table import ComparisonTable, duration, ratio
from ftgs import Instance, Result
from ftgs.model.variant import CHOICES, Variant
from ftgs.reductions.group_steiner import reduce_group_steiner
from ftgs.remedies.remedy import name_groups
from ftgs.words import figure

TREE = "Group Steiner tree"
"""This row is solved by a reduction. Its run is about the added vertices, so only its answer is shown."""


def name_of(connectivity: str, endpoints: str) -> str:
    """The row of a fault-tolerant variant."""
    return f"{connectivity.title()}-disjoint, {endpoints}"


def instances(instance: Instance, endpoints: Iterable[str]) -> dict[str, Instance]:
    """The plain tree, then both connectivities for each kind of endpoints, all with the instance's costs.

    The tree's instance has further free edges, after the instance's own.
    """
    costs = instance.variant.costs
    rows = {TREE: reduce_group_steiner(replace(instance, variant=Variant(costs=costs)))}
    for ends in endpoints:
        for connectivity in CHOICES["connectivity"]:
            rows[name_of(connectivity, ends)] = replace(instance, variant=Variant(connectivity, costs, ends))
    return rows


def message(name: str, result: Result) -> str:
    """Why a row has no solution. The tree asks for one path, whatever its reduction says."""
    if name == TREE and result.cuts:
        return f"Not even one path leads to the root from {name_groups(list(result.cuts))}."
    return result.message


def comparison(results: Mapping[str, Result], endpoints: str) -> ComparisonTable:
    """Each variant's cost over the tree's and over edge-disjoint paths. ``endpoints`` are summed up."""
    cells = {}
    for name, result in results.items():
        if result.cost is None:
            continue
        variant = result.variant
        weaker = results.get(name_of("edge", variant.endpoints)) if variant.connectivity == "vertex" else None
        cells[name] = (
            figure(result.cost),
            "optimal" if result.status == "optimal" else f"≥ {figure(result.lower_bound or 0)}",
            "" if name == TREE else _premium(result, results.get(TREE)),
            _premium(result, weaker),
            duration(result.seconds),
        )
    columns = {
        "Variant": "",
        "Cost": "The cheapest solution found.",
        "Proven": "Whether that is the optimum, or else a lower bound on the optimum.",
        "Over tree": "The extra cost over one path for each group. ≈ marks costs not proven optimal.",
        "Over edge": "The extra cost over edge-disjoint paths with the same endpoints.",
        "Time": "The time in its worker, with verification.",
    }
    return ComparisonTable(columns, cells, _summary(results, endpoints))


def _premium(result: Result | None, base: Result | None) -> str:
    if not result or not base or result.cost is None or base.cost is None:
        return ""
    about = "" if result.status == base.status == "optimal" else "≈ "
    if (factor := ratio(result.cost, base.cost)) is None:
        return f"{about}+{figure(result.cost)}"
    percent = 100 * (factor - 1)
    digits = f"{percent:+.0f}" if 10 <= abs(percent) < 1e6 else f"{percent:+.2g}"
    return f"{about}{digits.replace('-', '−', percent < 0)}%"


def _summary(results: Mapping[str, Result], endpoints: str) -> str:
    tree = results.get(TREE)
    edge, vertex = (results.get(name_of(kind, endpoints)) for kind in CHOICES["connectivity"])
    if edge and edge.status == "infeasible":
        return f"With {endpoints} endpoints, some group has no two disjoint paths at any cost."
    sentences = []
    if extra := _premium(edge, tree):
        sentences.append(f"Edge-disjoint paths cost {_in_words(extra)} a plain tree.")
    if vertex and vertex.status == "infeasible":
        sentences.append("Some group has no two vertex-disjoint paths at any cost.")
    elif extra := _premium(vertex, edge):
        sentences.append(f"Vertex-disjoint paths cost {_in_words(extra)} edge-disjoint ones.")
    return " ".join(sentences)


def _in_words(premium: str) -> str:
    """
    >>> _in_words("+12%"), _in_words("≈ −3%"), _in_words("+0%")
    ('12% more than', 'about 3% less than', 'the same as')
    """
    about, amount = "about " * premium.startswith("≈"), premium.lstrip("≈ +−")
    if amount == "0%":
        return f"{about}the same as"
    return f"{about}{amount} {'less' if '−' in premium else 'more'} than"
