"""Buy everything, then drop the dearest edges

It needs none of the paper's parts, and fits every variant.
"""

import ftgs
from ftgs import plugins


@plugins.algorithm("dearest-first", directed=True)
def dearest_first(run):
    """Start from the whole graph, and drop each edge that no group needs, dearest first."""
    instance = run.instance
    run.buy(range(len(instance.edges)), "The whole graph serves every group.")
    for edge in sorted(run.bought, key=lambda edge: -instance.edges[edge].cost):
        if ftgs.verify(instance, run.bought - {edge}).feasible:
            run.drop([edge], "Every group still has two paths.")
        else:
            run.note(f"Keep {instance.edge_name(edge)}.", edges=[edge])
