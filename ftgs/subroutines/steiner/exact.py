"""A cheapest Steiner tree, by integer programming."""

from collections.abc import Sequence
from dataclasses import dataclass
from fractions import Fraction

from ftgs.events import Event
from ftgs.problem import Problem
from ftgs.run import Run
from ftgs.subroutines.steiner.flow_model import cheapest_tree
from ftgs.subroutines.steiner.tree import SteinerTree
from ftgs.subroutines.tolerances import LARGEST_EXACT_COST, SOLVER_SLACK


@dataclass(frozen=True, slots=True)
class CheapestTreeFound(Event):
    """No tree on the ``terminals`` costs less than these ``edges``."""

    terminals: Sequence[int]
    edges: Sequence[int]


def exact(problem: Problem, terminals: Sequence[int], run: Run) -> SteinerTree:
    """The cheapest tree that reaches all of the terminals."""
    others = dict.fromkeys(terminals[1:], 1)
    edges = cheapest_tree(problem, others, len(others), run) or []
    run.emit(CheapestTreeFound(terminals, edges))
    blurred = problem.cost_of(edges) > LARGEST_EXACT_COST
    return SteinerTree(edges, Fraction(1), SOLVER_SLACK if blurred else Fraction(0))
