"""Move the root to where most groups can be served."""

from collections import defaultdict
from dataclasses import replace

from ftgs.gc_pause import collector_paused
from ftgs.model.instance import Instance
from ftgs.problem import Adjacency, Problem
from ftgs.remedies.remedy import NoRemedyError, Progress, Remedy, tell_outcome
from ftgs.remedies.root_counts import groups_served
from ftgs.subroutines.dominators import Dominators
from ftgs.subroutines.gates import serves
from ftgs.words import count


@collector_paused()
def move_root(instance: Instance, progress: Progress = lambda _: None) -> Remedy:
    """The best root among the vertices that are in no group. Nothing else changes."""
    problem = Problem.of(instance)
    best = _best_root(problem, progress)
    if best == problem.root:
        raise NoRemedyError("No vertex outside the groups can serve more of them than the root does.")
    moved = replace(instance, root=instance.vertices[best].id)
    old, new = (instance.vertex_name(str(root)) for root in (instance.root, moved.root))
    outcome = tell_outcome(moved, "no vertex outside the groups can serve more")
    return Remedy(moved, f"Moves the root from {old} to {new}. {outcome}", vertices=[best])


def _best_root(problem: Problem, progress: Progress) -> int:
    """Try each vertex whose upper bound beats the best so far, the highest bound first.

    In an undirected graph the bounds are exact, so one try settles it. With arcs it may take many, and each
    takes time linear in the part of the graph that can reach the vertex.
    """
    entering: list[list[tuple[int, int]]] = [[] for _ in range(problem.size)]
    for tail, arcs in enumerate(problem.adjacent):
        for head, edge in arcs:
            entering[head].append((tail, edge))
    groups_of: dict[int, list[int]] = defaultdict(list)
    for group, members in enumerate(problem.groups):
        for member in members:
            groups_of[member].append(group)
    bound = groups_served(problem)
    candidates = [v for v in range(problem.size) if len(entering[v]) > 1 and v not in groups_of]
    candidates.sort(key=lambda vertex: (-bound[vertex], -len(entering[vertex])))
    best, most = problem.root, -1
    for place, root in enumerate([problem.root, *candidates]):
        if bound[root] <= most:
            continue
        progress(f"{place:,} of {count(len(candidates), 'vertex', 'vertices')} looked at")
        gates = Dominators(replace(problem, root=root), _edges_towards(root, entering)).gates
        behind: dict[int, set[int]] = defaultdict(set)  # the groups with a member behind each gate
        for member in gates.keys() & groups_of.keys():
            behind[gates[member]].update(groups_of[member])
        reaching = set().union(*behind.values())
        served = {g for g in reaching if serves(gates, problem.groups[g], problem.variant.endpoints)}
        if len(served) > most:
            best, most = root, len(served)
        for vertex, gate in gates.items():
            # Whatever reaches a safe vertex twice reaches this root twice, unless that vertex is its gate.
            if gate == vertex < problem.size:
                bound[vertex] = min(bound[vertex], len(served) + len(behind[gate] - served))
    return best


def _edges_towards(root: int, entering: Adjacency) -> set[int]:
    """The edges from which the root can be reached."""
    reached, queue = {root}, [root]
    for vertex in queue:
        queue += (fresh := {tail for tail, _ in entering[vertex]} - reached)
        reached |= fresh
    return {edge for vertex in queue for _, edge in entering[vertex]}
