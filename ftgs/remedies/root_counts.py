"""How many groups each vertex could serve as the root, for all vertices at once, in O(m + t log t) time.

Here t is the total size of the groups. A *block* is a largest piece of the graph that no one failure splits:
2-edge-connected under edge connectivity, and else 2-connected or a single bridge. Blocks and vertices form a
forest. Two members have disjoint paths to a root exactly when the forest's path between them passes through
one of the root's blocks. One member has two exactly when it shares with the root a block that is no bridge.
"""

from collections import Counter, defaultdict
from collections.abc import Collection, Iterable, Mapping

from ftgs.problem import Problem
from ftgs.subroutines.low_points import Links, low_points


def groups_served(problem: Problem) -> list[int]:
    """For each vertex outside the groups. Directions are ignored, so with arcs these are upper bounds."""
    forest, endpoints = _BlockForest(problem), problem.variant.endpoints
    if endpoints == "single":
        return _sharing_a_block(problem, forest)
    spans: dict[tuple[int, int], set[int]] = defaultdict(set)  # by group and tree of the forest
    for group, members in enumerate(problem.groups):
        for member in members:
            span = spans[group, forest.tree_of[member]]
            span.update([member, *forest.cyclic_blocks[member]] if endpoints == "any" else [member])
    through, ending = _count_subtrees(forest.above, [span for span in spans.values() if len(span) > 1])
    # A subtree that meets a vertex's blocks meets the one above it, or else has its top at or just below it.
    served = [through[forest.above[vertex]] + ending[vertex] for vertex in range(problem.size)]
    for node, above in forest.above.items():
        if 0 <= above < problem.size:
            served[above] += ending[node]
    return served


class _BlockForest:
    """Its nodes are the vertices, and from ``problem.size`` the blocks.

    ``above`` has each node's parent, or -1, after that parent's own entry. A vertex's parent is a block.
    """

    def __init__(self, problem: Problem) -> None:
        self.above: dict[int, int] = {}
        self.tree_of: dict[int, int] = {}
        self.cyclic_blocks: list[list[int]] = [[] for _ in range(problem.size)]  # of each vertex: no bridges
        links, by_vertex = _undirected(problem), problem.variant.connectivity == "vertex"
        for start in range(problem.size):
            if start in self.tree_of:
                continue
            way_in, arrival, low = low_points(start, links)
            self.tree_of |= dict.fromkeys(arrival, start)
            self.above |= {problem.size + start: -1, start: problem.size + start}
            self.cyclic_blocks[start].append(problem.size + start)
            for vertex, (parent, _) in way_in.items():
                block, bridge = self.above[parent], low[vertex] == arrival[vertex]
                if bridge or (by_vertex and low[vertex] == arrival[parent]):
                    self.above[problem.size + vertex] = parent if by_vertex else block
                    block = problem.size + vertex
                    if not bridge:
                        self.cyclic_blocks[parent].append(block)
                self.above[vertex] = block
                if not (bridge and by_vertex):
                    self.cyclic_blocks[vertex].append(block)


def _undirected(problem: Problem) -> Links:
    """Two opposite arcs count as one edge: paths that use both can swap their ends and use neither."""
    links: dict[int, dict[int, int]] = {vertex: {} for vertex in range(problem.size)}
    seen: Counter[tuple[int, int]] = Counter()
    for edge, (u, v) in enumerate(problem.ends):
        if problem.directed:
            seen[u, v] += 1
            if seen[u, v] <= seen[v, u]:
                continue
        links[u][edge], links[v][edge] = v, u
    return links


def _sharing_a_block(problem: Problem, forest: _BlockForest) -> list[int]:
    """For each vertex, the groups with a member in one of its blocks that are no bridges."""
    groups_in: dict[int, set[int]] = defaultdict(set)
    for group, members in enumerate(problem.groups):
        for member in members:
            for block in forest.cyclic_blocks[member]:
                groups_in[block].add(group)

    def in_any(blocks: list[int]) -> int:
        # The first is the only one that may lie above the vertex. Many share it, so it is not copied.
        first, *others = [groups_in[block] for block in blocks] or [set()]
        return len(first) + len(set().union(*others) - first)

    return [in_any(blocks) for blocks in forest.cyclic_blocks]


def _count_subtrees(
    above: Mapping[int, int], spans: Iterable[Collection[int]]
) -> tuple[dict[int, int], Counter[int]]:
    """Of the smallest subtrees that hold each of the spans: how many hold each node, and how many end there.

    Going up, each node has the spans that lie only in part below it, each with the number of its nodes that
    do. The smaller of two such tables is merged into the larger.
    """
    sizes, through, ending = [], {}, Counter[int]()
    below: dict[int, dict[int, int]] = defaultdict(dict)
    for number, span in enumerate(spans):
        sizes.append(len(span))
        for node in span:
            below[node][number] = 1
    for node, parent in reversed(list(above.items())):
        partial = below.pop(node, {})
        through[node] = len(partial) + ending[node]
        small, below[parent] = sorted((partial, below[parent]), key=len)
        large = below[parent]
        for number, found in small.items():
            large[number] = large.get(number, 0) + found
            if large[number] == sizes[number]:
                del large[number]
                ending[parent] += 1
    return through, ending
