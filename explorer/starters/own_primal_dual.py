"""The paper's primal–dual algorithm

Theorem 2 with its duals on show, ready to be changed.
"""

from collections import Counter
from fractions import Fraction

from ftgs import plugins


@plugins.algorithm(
    "own-primal-dual", connectivity="edge", costs="edge", endpoints="distinct", pairs_only=True
)
def own_primal_dual(run):
    """A Steiner tree, then the weak sets raise their duals until an edge is paid for."""
    cost = [Fraction(str(edge.cost)) for edge in run.instance.edges]
    paid, total, duals = Counter(), 0, Counter()
    tree = run.steiner_tree()
    while sets := run.weak_sets():
        payers = Counter(edge for members in sets for edge in run.edges_leaving(members))
        rise, tight = min(((cost[edge] - paid[edge]) / payers[edge], edge) for edge in payers)
        paid.update({edge: rise * payers[edge] for edge in payers})
        duals.update(dict.fromkeys(sets, rise))
        total += rise * len(sets)
        run.show(
            f"Each dual rises by {float(rise):g}.",
            sets={members: f"y = {float(duals[members]):g}" for members in sets},
            edges={edge: f"{float(paid[edge]):g} paid" for edge in payers},
            variables={"sum of the duals": total},
        )
        overpaid = [edge for edge in payers if paid[edge] > cost[edge]]
        run.claim(not overpaid, "The duals overpay no edge", edges=overpaid)
        run.buy([tight], "It is paid in full.")
    run.reverse_delete()
    added = sum(cost[edge] for edge in run.bought - tree)
    run.claim(added <= 2 * total, "The added edges cost at most twice the duals", edges=run.bought - tree)
