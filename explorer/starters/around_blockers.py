"""Go round each blocking vertex

A greedy way to vertex-disjoint paths, with the LCAs and helpers of §3 on show.
"""

from itertools import pairwise

import networkx as nx

from ftgs import plugins


@plugins.algorithm("around-blockers", connectivity="vertex", costs="edge", endpoints="distinct")
def around_blockers(run):
    """A Steiner tree, then for each group the cheapest way round each vertex that blocks it."""
    graph, root = run.instance.to_networkx(), run.instance.root

    def price(edge):
        return 0 if edge in run.bought else run.instance.edges[edge].cost

    run.steiner_tree()
    for group, members in run.instance.groups.items():
        run.helpers(group)
        while blockers := run.blockers(group):
            rest = nx.restricted_view(graph, blockers[:1], [])
            starts = set(members) - {blockers[0]}
            _, way = nx.multi_source_dijkstra(
                rest, sorted(starts), root, weight=lambda u, v, e: min(map(price, e))
            )
            run.buy([min(graph[u][v], key=price) for u, v in pairwise(way)], "That avoids the nearest one.")
            run.claim(blockers[0] not in run.blockers(group), "The way avoids the blocker", groups=[group])
    run.reverse_delete()
