"""The task Solve it: a cheap solution."""

from collections.abc import Mapping, Sequence

from explorer.homework.exercise import Comparison, Exercise, Mark, points_for
from ftgs import verify
from ftgs.words import listing

_SHARE_AT_ALGORITHMS_COST = 0.6


def mark_solution(exercise: Exercise, answer: Mapping[str, Sequence[int]]) -> Mark:
    """Full marks for an optimum, 60% at the algorithm's cost, none at twice that, and linear in between."""
    edges = sorted(set(answer["edges"]))
    cost, least = map(exercise.problem.cost_of, (edges, exercise.optimum))
    usual, unserved = exercise.algorithm_cost, list(verify(exercise.instance, edges).cuts)
    if unserved:
        share, reason = 0.0, f"Does not serve group{'s' * (len(unserved) > 1)} {listing(unserved)}."
    elif cost <= least:
        share, reason = 1.0, f"Costs {cost}, which is optimal."
    else:
        reason = f"Costs {cost}, which is {cost - least} more than the optimum."
        if cost < usual:
            share = 1 - (1 - _SHARE_AT_ALGORITHMS_COST) * (cost - least) / (usual - least)
        else:
            share = _SHARE_AT_ALGORITHMS_COST * (2 - cost / max(usual, 0.5))
    # There may be several optima, and a student who has found one is shown no other.
    optimum = edges if share == 1 else exercise.optimum
    yours, right = (
        {"edge": {"chosen": some, "only": sorted(set(some) - set(others)) if edges else []}}
        for some, others in ((edges, optimum), (optimum, edges))
    )
    text = f"An optimum costs {least}, and {exercise.algorithm} pays {usual}."
    return Mark(points_for(share), reason, [Comparison("", share == 1, text, yours, right)])
