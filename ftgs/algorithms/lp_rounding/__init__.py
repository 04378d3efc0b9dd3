"""Round one linear program: a tree on the members that it favours, then one target for each group.

This algorithm is the project's own, not the paper's. It is not peer-reviewed, and its novelty is not
established. docs/mathematics/lp-rounding.md has the proof, whose numbered claims the comments here cite.
"""

from dataclasses import replace
from fractions import Fraction
from functools import partial
from typing import Any

from ftgs.algorithms import path_greedy
from ftgs.algorithms.lp_rounding.events import HeavyMembersJoined, Rounded, SharesFound
from ftgs.algorithms.lp_rounding.guarantee import guarantee_of
from ftgs.algorithms.lp_rounding.heavy_members import HeavyMembers, keep_heavy_members
from ftgs.algorithms.lp_rounding.relaxation import LpOptimum, solve_relaxation
from ftgs.algorithms.lp_rounding.targets import choose_targets
from ftgs.events import ignore, routine
from ftgs.problem import Problem
from ftgs.run import Answer, Run, Stopped
from ftgs.subroutines.rooted_tree import RootedTree
from ftgs.subroutines.steiner import SLOT
from ftgs.subroutines.target_cover.moats import cover_by_moats
from ftgs.subroutines.target_cover.sides import find_cores
from ftgs.subroutines.target_cover.spiders import cover_by_spiders


def solve(problem: Problem, run: Run) -> Answer:
    """Serve groups of up to k members within 4k times the optimum, or O(k log n) with vertex costs.

    For pairs and edge costs the ratio is 6, and 4 under edge connectivity. Nearly all the time goes into
    the LP, which has 2qm columns for q groups and m edges.
    """
    root_cost = problem.cost_of([])
    shares = solve_relaxation(problem, _some_solutions_cost(problem, run) - root_cost, run)
    run.emit(SharesFound(root_cost + shares.bound, shares))
    heavy = keep_heavy_members(problem.groups, shares.supplies, run.emit)
    joined = _join(problem, heavy, run)
    targets = choose_targets(problem, joined.tree, shares, heavy, run)
    cores = len(find_cores(problem, joined.tree.edges, targets.vertices))
    cover = cover_by_moats if problem.variant.costs == "edge" else cover_by_spiders
    edges = cover(problem, joined.tree.edges, targets.vertices, run)
    guarantee = guarantee_of(problem, shares, heavy, joined, targets, cores, edges)
    run.emit(Rounded(problem.cost_of(edges), guarantee.ratio if guarantee else None))
    return Answer(edges, root_cost + shares.bound, guarantee, partial(_certificate, problem, shares))


def _certificate(problem: Problem, shares: LpOptimum) -> dict[str, Any]:
    """The LP's solution. Rounding errors may not lift its value above the bound, which is exact."""
    instance = problem.instance
    return {
        "lp_value": problem.in_user_units(problem.cost_of([]) + min(shares.value, Fraction(shares.bound))),
        "edges": {edge: float(shares.edges[edge]) for edge in problem.own_edges(shares.edges)},
        "vertices": {
            v.id: float(shares.vertices[n]) for n, v in enumerate(instance.vertices) if n in shares.vertices
        },
    }


def _some_solutions_cost(problem: Problem, run: Run) -> int:
    """What path-greedy pays. It only tells the LP which costs are too large to matter."""
    edges = path_greedy.solve(problem, replace(run, emit=ignore)).edges
    if edges is None:
        raise Stopped
    return problem.cost_of(edges)


def _join(problem: Problem, heavy: HeavyMembers, run: Run) -> HeavyMembersJoined:
    """T, on the root and the heavy members. Both routines keep their ratio against the LP (our claim 3)."""
    chosen = SLOT.routines["mehlhorn" if problem.variant.costs == "edge" else "klein-ravi"]
    # A pendant copy brings its member along, as it has no other way to the root.
    terminals = dict.fromkeys([problem.root, *heavy.vertices, *problem.own_vertices(heavy.vertices)])
    with routine(run.emit, SLOT.name, chosen.name):
        found = chosen.call(problem, list(terminals), run)
    assert found.ratio, "both routines have one"
    joined = HeavyMembersJoined(RootedTree(problem, found.edges), chosen.title, found.ratio)
    run.emit(joined)
    return joined
