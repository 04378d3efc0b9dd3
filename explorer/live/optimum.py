"""An optimum for a small instance, where `exact` cannot run because there is no NumPy."""

from ftgs import Result, verify
from ftgs.problem import Problem
from ftgs.run import Run, Stopped
from ftgs.subroutines.linear import Program
from ftgs.subroutines.tolerances import doubt

_MOST_FLOW_VARIABLES = 10_000


def optimum(problem: Problem, run: Run) -> Result | None:
    """Buy edges and vertices that carry two units of flow from each group to the root.

    None unless HiGHS proves the optimum in time, to the last whole unit, and the verifier accepts it.
    """
    if 2 * len(problem.ends) * len(problem.groups) > _MOST_FLOW_VARIABLES:
        return None
    program = Program()
    edges = [program.variable(cost, whole=True) for cost in problem.edge_cost]
    vertices = [program.variable(cost, whole=True) for cost in problem.vertex_cost]
    for edge, ends in zip(edges, problem.ends, strict=True):
        for end in ends:
            program.require([(vertices[end], 1), (edge, -1)], low=0)
    for members in problem.groups:
        _carry_two(program, problem, members, edges, vertices)
    try:
        solution = program.solve(run)
    except Stopped:
        return None
    if solution is None:
        return None
    chosen = [edge for edge, column in enumerate(edges) if solution.values[column] > 0.5]
    variant, cost = problem.variant, problem.cost_of(chosen)
    verdict = verify(problem.instance, chosen, connectivity=variant.connectivity, endpoints=variant.endpoints)
    if not verdict.feasible or doubt(cost) or cost != round(solution.objective):
        return None
    return Result("optimal", "exact", variant, cost=problem.in_user_units(cost), edges=chosen)


def _carry_two(
    program: Program, problem: Problem, members: tuple[int, ...], edges: list[int], vertices: list[int]
) -> None:
    """One group's flow. A member that is bought may start one of its units, or both."""
    leaving: list[list[tuple[int, float]]] = [[] for _ in vertices]
    entering: list[list[tuple[int, float]]] = [[] for _ in vertices]
    for edge, (u, v) in zip(edges, problem.ends, strict=True):
        ways = []
        for tail, head in [(u, v)] if problem.directed else [(u, v), (v, u)]:
            if tail != problem.root:
                ways.append((flow := program.variable(), -1.0))
                leaving[tail].append((flow, 1))
                entering[head].append((flow, -1))
        program.require([(edge, 1), *ways], low=0)
    endpoints, starts_both = problem.variant.endpoints, {}
    for member in members:
        starts = [] if endpoints == "single" else [(program.variable(), -1.0)]
        if endpoints != "distinct":
            starts_both[member] = program.variable(whole=True)
            starts.append((starts_both[member], -2))
        program.require([(vertices[member], 1), *((column, -1) for column, _ in starts)], low=0)
        entering[member] += starts
    program.require(entering[problem.root], -2, -2)
    for vertex, column in enumerate(vertices):
        if vertex != problem.root:
            program.require(leaving[vertex] + entering[vertex], 0, 0)
            if problem.variant.connectivity == "vertex":
                second = [(starts_both[vertex], -1.0)] if vertex in starts_both else []
                program.require([*leaving[vertex], (column, -1), *second], high=0)
