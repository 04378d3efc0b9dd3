"""With edge costs: protect the targets by the primal–dual method, within twice the fractional cost.

Under edge connectivity this is `primal-dual`'s cover. That one keeps its sets up to date edge by edge,
which rests on their being subtrees of T. Behind cut vertices they are not, so here they are found afresh.
"""

from collections import Counter
from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass
from fractions import Fraction

from ftgs.events import Event
from ftgs.problem import Problem
from ftgs.run import Run
from ftgs.subroutines.target_cover.sides import Side, find_cores, useful_edges


@dataclass(frozen=True, slots=True)
class MoatsStarted(Event):
    """The ``cores`` of T."""

    cores: Sequence[Side]


@dataclass(frozen=True, slots=True)
class MoatsGrown(Event):
    """The dual of every core has grown by ``rise``, and ``edge`` is paid in full."""

    rise: Fraction
    edge: int


@dataclass(frozen=True, slots=True)
class TightEdgeBought(Event):
    """The edge joins H, which then has these ``cores``."""

    edge: int
    cores: Sequence[Side]


@dataclass(frozen=True, slots=True)
class EdgeReviewed(Event):
    """Without the edge there would be the core ``exposed``. If there is none, the edge is dropped."""

    edge: int
    exposed: Side | None


@dataclass(frozen=True, slots=True)
class MoatsFinished(Event):
    """The edges that were kept ``cost`` at most twice the duals' ``total``."""

    cost: int
    total: Fraction


def cover_by_moats(problem: Problem, tree: Sequence[int], targets: Collection[int], run: Run) -> set[int]:
    """T and more edges, so that no failure cuts a target off. O(n) rounds of O(m) time.

    This is not in the paper. Its ratio is our claim 5 in ``docs/mathematics/lp-rounding.md``.
    """
    bought: list[int] = []
    paid: dict[int, Fraction] = {}
    total = Fraction(0)
    cores = find_cores(problem, tree, targets)
    run.emit(MoatsStarted(cores))
    while cores:
        run.check()
        payers = Counter(edge for core in cores for edge in ways_out(problem, core))
        rise, edge = min(
            ((problem.edge_cost[edge] - paid.setdefault(edge, Fraction(0))) / rate, edge)
            for edge, rate in payers.items()
        )
        paid |= {other: paid[other] + rate * rise for other, rate in payers.items()}
        total += len(cores) * rise
        run.emit(MoatsGrown(rise, edge))
        bought.append(edge)
        cores = find_cores(problem, [*tree, *bought], targets)
        run.emit(TightEdgeBought(edge, cores))
    solution = {*tree, *bought}
    for edge in reversed(bought):
        run.check()
        exposed = find_cores(problem, solution - {edge}, targets)
        if not exposed:
            solution.remove(edge)
        run.emit(EdgeReviewed(edge, exposed[0] if exposed else None))
    run.emit(MoatsFinished(problem.cost_of(solution) - problem.cost_of(tree), total))
    return solution


def ways_out(problem: Problem, side: Side) -> Iterator[int]:
    """The edges that leave a side and would outlast its failure. H has none of them."""
    for vertex in side.vertices:
        for neighbour, edge in useful_edges(problem, vertex):
            if neighbour not in side.vertices and neighbour != side.cut_vertex and edge != side.bridge:
                yield edge
