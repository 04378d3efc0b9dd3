"""Cover each weak set by its cheapest edge

A variation on the paper's §2.1 that raises no duals.
"""

from ftgs import plugins


@plugins.algorithm("cheapest-edge", connectivity="edge", endpoints=["distinct", "any"])
def cheapest_edge(run):
    """A Steiner tree, then the cheapest edge out of a weak set until none is left."""
    cost = [edge.cost for edge in run.instance.edges]
    run.steiner_tree()
    while sets := run.weak_sets():
        edge = min(run.edges_leaving(sets[0]), key=cost.__getitem__)
        run.buy([edge], "It is the cheapest way out of this set.")
    run.reverse_delete()
