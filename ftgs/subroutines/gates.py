"""Whether a subgraph serves a group, in every variant.

A vertex's *gate* is the element nearest to the root that may fail and that all its routes use. A vertex
without one is *safe*, and is its own gate. By Menger's theorem two members have disjoint paths exactly
when their gates differ, and one member has two paths exactly when it is safe.

The two searches here find the gates and nothing else, as local search needs them thousands of times.
`Dominators` finds them too, more slowly, and can say what lies behind them.
"""

from collections.abc import Iterable, Mapping

from ftgs.problem import Problem

Gates = Mapping[int, int]
"""The gate of each vertex that has a route to the root. An edge is some number that no vertex has."""
Links = Mapping[int, Mapping[int, int]]
"""For each vertex of a subgraph, its edges and their other ends."""


def serves(gates: Gates, members: Iterable[int], endpoints: str) -> bool:
    """Whether these members have two disjoint paths to the root."""
    first = None
    for member in members:
        if (gate := gates.get(member)) is None:
            continue
        if gate == member and endpoints != "distinct":
            return True
        if first is None:
            first = gate
        elif gate != first and endpoints != "single":
            return True
    return False


def find_gates(problem: Problem, links: Links) -> Gates:
    """The gates of a subgraph. A gate that is an edge is ``~v``, for its end v away from the root."""
    return (_by_spreading if problem.directed else _by_low_points)(problem, links)


def _by_low_points(problem: Problem, links: Links) -> Gates:
    """Tarjan's low points: how high an edge from each subtree of a depth-first tree reaches."""
    root = problem.root
    depth, low, parent = {root: 0}, {root: 0}, {}
    stack = [(root, -1, iter(links[root].items()))]
    while stack:
        vertex, above, rest = stack[-1]
        for edge, neighbour in rest:
            if neighbour not in depth:
                depth[neighbour] = low[neighbour] = len(stack)
                parent[neighbour] = vertex
                stack.append((neighbour, edge, iter(links[neighbour].items())))
                break
            if edge != above and depth[neighbour] < low[vertex]:
                low[vertex] = depth[neighbour]
        else:
            stack.pop()
            if stack and low[vertex] < low[up := parent[vertex]]:
                low[up] = low[vertex]
    by_vertex = problem.variant.connectivity == "vertex"
    gate = {root: root}
    for vertex, up in parent.items():
        if gate[up] != up or (by_vertex and up != root and low[vertex] >= depth[up]):
            gate[vertex] = gate[up]
        else:
            gate[vertex] = vertex if low[vertex] < depth[vertex] else ~vertex
    return gate


def _by_spreading(problem: Problem, links: Links) -> Gates:
    """Spread gates from the safe vertices, against the arcs. Where two meet is safe too; start again."""
    ends, root, by_vertex = problem.ends, problem.root, problem.variant.connectivity == "vertex"
    safe = {root}
    while True:
        gate, queue, met = {vertex: vertex for vertex in safe}, list(safe), set()
        for head in queue:
            # Each arc into this vertex is a way of its own if only edges fail, or at the root.
            open_ = head == root or (head in safe and not by_vertex)
            for edge, tail in links[head].items():
                if ends[edge][1] != head or tail in safe:
                    continue
                if tail not in gate:
                    gate[tail] = ~tail if open_ else gate[head]
                    queue.append(tail)
                elif open_ or gate[tail] != gate[head]:
                    met.add(tail)
        if not met:
            return gate
        safe |= met
