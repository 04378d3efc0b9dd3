"""A plugin's function as the routine of each slot. None of them has a proven ratio."""

from collections.abc import Callable, Collection, Mapping, Sequence
from typing import Any

from ftgs.plugins.faults import Code
from ftgs.plugins.runs import RoutineRun
from ftgs.problem import Problem
from ftgs.run import Run
from ftgs.subroutines.density.request import DensityRequest, Purchase
from ftgs.subroutines.p_steiner.tree import PTree, Request
from ftgs.subroutines.rooted_tree import RootedTree
from ftgs.subroutines.steiner.tree import SteinerTree


def _steiner(code: Code, problem: Problem, terminals: Sequence[int], run: Run) -> SteinerTree:
    handed = RoutineRun(problem, run, file=code.file)
    ids = [handed.instance.vertices[terminal].id for terminal in terminals]
    tree = RootedTree(problem, code.edges_in(code.call(handed, ids), len(problem.ends)))
    for terminal in terminals:
        if terminal not in tree:
            name = handed.instance.vertices[terminal].id
            raise code.fault(f"edges that do not join the terminal {name} to the root.")
    return SteinerTree(tree.edges_to(terminals), None)


def _p_steiner(code: Code, problem: Problem, request: Request, run: Run) -> PTree:
    edges = _ask(code, problem, run, request.weights, request.p)
    tree = RootedTree(problem, edges).edges_to(request.weights)
    found = PTree.held_to_budget(problem, request, tree, None)
    reachable = request.weight_of(set(RootedTree(problem, range(len(problem.ends))).order))
    if found.weight < (needed := min(request.p, reachable)):
        raise code.fault(f"edges that join terminals of weight {found.weight} to the root, not {needed}.")
    return found


def _density(code: Code, request: DensityRequest, run: Run) -> Purchase:
    offer = request.offer(_ask(code, request.problem, run, request.profits, request.blockers.edges))
    if not offer.profit:
        raise code.fault("edges that give no helper two disjoint paths to the root.")
    return Purchase(offer)


def _ask(
    code: Code, problem: Problem, run: Run, values: Mapping[int, int], rest: int | Collection[int]
) -> list[int]:
    handed = RoutineRun(problem, run, file=code.file)
    by_id = {handed.instance.vertices[vertex].id: value for vertex, value in values.items()}
    return code.edges_in(code.call(handed, by_id, rest), len(problem.ends))


ADAPTERS: dict[str, Callable[..., Any]] = {"steiner": _steiner, "p_steiner": _p_steiner, "density": _density}
"""For each slot, its routine once the plugin's `Code` is bound as the first argument."""
