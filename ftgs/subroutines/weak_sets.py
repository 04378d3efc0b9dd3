"""The minimal uncovered sets of §2.1, for any subgraph H.

`CutFamily` keeps them up to date while a cover of T grows. This works them out afresh, so H need not
hold a tree, and may have lost edges.
"""

from collections.abc import Collection, Iterator, Sequence
from dataclasses import replace

from ftgs.problem import Problem
from ftgs.subroutines.blockers import Blockers


def weak_sets(problem: Problem, edges: Collection[int]) -> list[frozenset[int]]:
    """The minimal sets that hold a whole group but not the root, and that at most one of the edges leaves."""
    by_bridges = replace(problem, variant=replace(problem.variant, connectivity="edge"))
    at_root = Blockers(by_bridges, edges)
    found = {candidate for members in problem.groups for candidate in _around(members, at_root)}
    minimal: list[frozenset[int]] = []
    for candidate in sorted(found, key=len):
        if not any(smaller <= candidate for smaller in minimal):
            minimal.append(candidate)
    return sorted(minimal, key=sorted)


def _around(members: Sequence[int], at_root: Blockers) -> Iterator[frozenset[int]]:
    """Weak sets that hold these members, the minimal ones among them.

    Such a set is made of whole components of H, but for one that may be cut at a bridge.
    """
    components: list[Blockers] = []  # those with a member and without the root, each hung from a member
    apart: frozenset[int] = frozenset()
    for member in members:
        if member not in at_root.lowest and member not in apart:
            components.append(Blockers(replace(at_root.problem, root=member), at_root.edges))
            apart = apart.union(components[-1].lowest)
    if joined := [member for member in members if member in at_root.lowest]:
        shared = set.intersection(*(set(at_root.of(member)) for member in joined))
        if lowest := next((bridge for bridge in at_root.of(joined[0]) if bridge in shared), None):
            yield apart.union(at_root.far_side(lowest))
        return
    yield apart
    for component in components:
        for bridge in component.above(component.lowest) - component.above(members):
            yield apart.difference(component.far_side(bridge))
