"""The task Break it: which edges and vertices of a subgraph are fatal, each cutting a whole group off."""

from collections.abc import Collection, Mapping, Sequence
from random import Random

from explorer.homework.exercise import Comparison, Exercise, Mark, points_for
from ftgs.names import Names
from ftgs.problem import Problem
from ftgs.words import count, listing

_SUBGRAPHS_TRIED = 300


def fatal_edges(problem: Problem, edges: Collection[int]) -> set[int]:
    """The edges whose loss leaves a group without any route to the root. Each group must have one."""
    return {lost for lost in edges if _cut_off(problem, set(edges) - {lost})}


def fatal_vertices(problem: Problem, edges: Collection[int]) -> set[int]:
    """Likewise the vertices. The root never fails."""
    return {lost for lost in problem.vertices_of(edges) - {problem.root} if _cut_off(problem, edges, lost)}


def fragile_subgraph(problem: Problem, rng: Random) -> list[int]:
    """A random route to the root from each member, as near as can be found to a fair puzzle.

    That has 2 or 3 fatal edges, as many fatal vertices, a cycle, and a bridge that is not fatal.
    """
    best, fewest_faults = [], 5
    for _ in range(_SUBGRAPHS_TRIED):
        # Routes along one tree run together and give fatal edges. Those along another close cycles.
        trees = [_routes(problem, range(len(problem.ends)), rng) for _ in range(2)]
        edges = set()
        for vertex in problem.terminals:
            onward = trees[rng.random() < 0.3]
            while onward.get(vertex, -1) >= 0:
                edges.add(onward[vertex])
                vertex = problem.other_end(onward[vertex], vertex)
        fatal, size = fatal_edges(problem, edges), len(problem.vertices_of(edges))
        faults = [
            len(fatal) not in (2, 3),
            len(fatal_vertices(problem, edges)) not in (2, 3),
            len(edges) < size,
            all(len(_routes(problem, edges - {edge})) == size for edge in edges - fatal),
        ]
        if sum(faults) < fewest_faults:
            best, fewest_faults = sorted(edges), sum(faults)
        if not fewest_faults:
            break
    return best


def mark_failures(exercise: Exercise, answer: Mapping[str, Sequence[int]]) -> Mark:
    """The elements rightly marked, as a share of those that are fatal or marked."""
    problem, say = exercise.problem, Names(exercise.problem)
    edges, vertices = set(answer["edges"]), set(answer["vertices"])
    true_edges, true_vertices = (find(problem, exercise.fragile) for find in (fatal_edges, fatal_vertices))
    missed = [*map(say.edge, sorted(true_edges - edges)), *map(say.vertex, sorted(true_vertices - vertices))]
    wrong = [*map(say.edge, sorted(edges - true_edges)), *map(say.vertex, sorted(vertices - true_vertices))]
    fatal = len(true_edges) + len(true_vertices)
    found = f"Found {fatal - len(missed)} of {count(fatal, 'fatal element')}"
    reason = found + (f", and marked {len(wrong)} wrongly." if wrong else ".")
    losses = [(say.edge(e), _cut_off(problem, set(exercise.fragile) - {e})) for e in sorted(true_edges)]
    losses += [(say.vertex(v), _cut_off(problem, exercise.fragile, v)) for v in sorted(true_vertices)]
    text = f"Not marked: {listing(missed)}. " * bool(missed)
    text += f"Marked, but every group survives the loss: {listing(wrong)}. " * bool(wrong)
    text += " ".join(f"Losing {name} cuts off {listing(groups)}." for name, groups in losses)
    yours, right = (
        {"edge": {"chosen": exercise.fragile, "fatal": sorted(some)}, "vertex": {"blocking": sorted(others)}}
        for some, others in ((edges, vertices), (true_edges, true_vertices))
    )
    share = (fatal - len(missed)) / (fatal + len(wrong)) if fatal or wrong else 1
    return Mark(points_for(share), reason, [Comparison("", share == 1, text.strip(), yours, right)])


def _cut_off(problem: Problem, edges: Collection[int], lost_vertex: int = -1) -> list[str]:
    reached = _routes(problem, [edge for edge in edges if lost_vertex not in problem.ends[edge]]).keys()
    groups = zip(problem.instance.groups, problem.groups, strict=True)
    return [f"group {name}" for name, members in groups if reached.isdisjoint(members)]


def _routes(problem: Problem, edges: Collection[int], rng: Random | None = None) -> dict[int, int]:
    """The first edge of a route to the root, for each vertex that has one. The root has -1."""
    adjacent, onward = problem.adjacent_in(edges), dict[int, int]()
    pending = [(problem.root, -1)]
    while pending:
        vertex, edge = pending.pop(rng.randrange(len(pending)) if rng else -1)
        if vertex not in onward:
            onward[vertex] = edge
            pending += [
                (farther, arc)
                for farther, arc in adjacent[vertex]
                if farther not in onward and not (problem.directed and problem.ends[arc][0] == vertex)
            ]
    return onward
