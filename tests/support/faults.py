"""Faults planted in the algorithms, each with a traced run that shows it."""

from dataclasses import replace
from unittest.mock import patch

import ftgs
from ftgs.invariants import audit_run
from ftgs.subroutines import dual_cover, helper_lemma
from ftgs.subroutines.clusters import Clusters
from tests.support.cases import correction, sketch

DETOUR = sketch("r-c c-a c-b a-r:5 b-r:6 a-x:4 a-y:4 b-z:4", {"A": "a b"})
"""primal-dual buys the three dead ends to x, y and z, then a–r, and drops the dead ends again."""


def skipped_reverse_delete(instance):
    with patch.object(dual_cover, "reverse_delete", lambda family, emit: family.bought):
        return ftgs.solve(instance, "primal-dual", trace=True)


def overlooked_edge(instance, edge):
    """The duals never notice that this edge is paid for, and so go on paying."""
    due = Clusters.tight_at
    with patch.object(Clusters, "tight_at", lambda self, other: None if other == edge else due(self, other)):
        return ftgs.solve(instance, "primal-dual", trace=True)


def printed_helper_rule(trace=True):
    """Lemma 9 as printed: where one member is the other's ancestor, that member is the helper."""
    corrected = helper_lemma.helpers_of

    def printed(problem, tree, members):
        lca = tree.lca(members)
        return [lca] if lca in members else corrected(problem, tree, members)

    with patch.object(helper_lemma, "helpers_of", printed):
        return ftgs.solve(correction("ancestor"), "lca-density", connectivity="vertex", trace=trace)


def doctored(result, kind, change):
    """The claims that the run would break, had ``change`` been made to its first event of a kind."""
    events = list(result.trace.events)
    place = next(place for place, event in enumerate(events) if isinstance(event, kind))
    events[place] = change(events[place])
    return {
        check.claim.id for check in audit_run(replace(result.trace, events=events)).checks if check.witness
    }


def broken(document):
    """The first broken check of each claim."""
    return {check["claim"]: check for check in reversed(document["checks"]) if "witness" in check}
