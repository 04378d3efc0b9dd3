"""One vertex for each group whose two paths to the root would serve it, and for which the LP has paid."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from fractions import Fraction

from ftgs.algorithms.lp_rounding.heavy_members import HeavyMembers
from ftgs.algorithms.lp_rounding.relaxation import LpOptimum
from ftgs.events import Event
from ftgs.problem import Problem
from ftgs.run import Run
from ftgs.subroutines.helper_lemma import helpers_of
from ftgs.subroutines.max_flow import max_flow
from ftgs.subroutines.rooted_tree import RootedTree

_UNIT = 720_720  # flows are whole numbers, and this is a multiple of 1 to 16


@dataclass(frozen=True, slots=True)
class TargetChosen(Event):
    """The group's ``members`` in T meet at ``lca``. If that is the root, it needs no ``target``.

    ``detours`` has what the shares carry from each helper past a failed LCA, where that was worked out.
    ``margin`` is what they are proven to carry from the target past any failure. It is None unless the
    target is new.
    """

    group: int
    members: Sequence[int]
    lca: int
    target: int | None
    detours: Mapping[int, Fraction]
    margin: Fraction | None


@dataclass(frozen=True, slots=True)
class Targets(Event):
    """The ``groups`` that each target stands for, and the least ``margin``: the proof's φ."""

    groups: Mapping[int, Sequence[int]]
    margin: Fraction

    @property
    def vertices(self) -> list[int]:
        """The targets."""
        return list(self.groups)


def choose_targets(
    problem: Problem, tree: RootedTree, shares: LpOptimum, heavy: HeavyMembers, run: Run
) -> Targets:
    """The LCA itself under edge connectivity, else its child with the widest detour (our claims 2 and 4)."""
    groups: dict[int, list[int]] = {}
    margins = [Fraction(1)]
    for group, everyone in enumerate(problem.groups):
        run.check()
        members = [member for member in everyone if member in tree]
        lca, target, margin = tree.lca(members), None, None
        detours: dict[int, Fraction] = {}
        if lca != tree.root:
            helpers = helpers_of(problem, tree, members)
            target = next((helper for helper in helpers if helper in groups), None)
            if target is None:
                target, margin = lca, heavy.surplus(group)
                if problem.variant.connectivity == "vertex":
                    detours = _detours(problem, tree, shares, lca, helpers)
                    target = max(helpers, key=detours.__getitem__)
                    margin = min(margin, detours[target])
                margins.append(margin)
            groups.setdefault(target, []).append(group)
        run.emit(TargetChosen(group, members, lca, target, detours, margin))
    targets = Targets(groups, min(margins))
    run.emit(targets)
    return targets


def _detours(
    problem: Problem, tree: RootedTree, shares: LpOptimum, failed: int, helpers: Sequence[int]
) -> dict[int, Fraction]:
    """Each helper's largest flow to the root without the ``failed`` vertex, up to 1.

    T carries all of it, and any other element its share. Vertex v is an arc from node 2v to node 2v + 1.
    """
    arcs: dict[tuple[int, int], int] = {}
    for vertex, share in ({**shares.vertices, **dict.fromkeys(tree.order, Fraction(1))}).items():
        if vertex != failed:
            arcs[2 * vertex, 2 * vertex + 1] = round(share * _UNIT)
    for edge, share in ({**shares.edges, **dict.fromkeys(tree.edges, Fraction(1))}).items():
        u, v = problem.ends[edge]
        for arc in ((2 * u + 1, 2 * v), (2 * v + 1, 2 * u)):
            arcs[arc] = min(_UNIT, arcs.get(arc, 0) + round(share * _UNIT))
    return {helper: Fraction(max_flow(arcs, 2 * helper, 2 * problem.root), _UNIT) for helper in helpers}
