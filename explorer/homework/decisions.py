"""The task Predict: an algorithm's decisions, each judged in the state that the student's earlier ones left.

Where the student's answer ends, the algorithm goes on by itself. So an empty answer gives its whole run.
"""

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from fractions import Fraction
from typing import Any

from explorer.homework.exercise import Comparison, Exercise, Mark, points_for
from explorer.homework.failures import fatal_edges
from ftgs import verify
from ftgs.events import ignore
from ftgs.names import Names
from ftgs.narration.questions import next_tight
from ftgs.problem import Problem
from ftgs.subroutines.cut_family import define_family
from ftgs.subroutines.flows import Router, TwoPaths
from ftgs.subroutines.rooted_tree import RootedTree
from ftgs.words import count

TWISTS = {"primal-dual": {"dearer edge", "drop"}, "path-greedy": {"reuse"}}
"""What a run should hold, so that the obvious guess is not always right: a tight edge that is not the
cheapest on offer, an edge that reverse delete drops, and paths that use edges bought for another group."""

_LEAST_SHARE_OF_A_SLIP = 0.2


@dataclass(frozen=True)
class Decision(Comparison):
    """``is_real`` if there is something to work out. ``twist`` is one of `TWISTS`, or empty."""

    is_real: bool = True
    twist: str = ""


def decisions(exercise: Exercise, answer: Mapping[str, Sequence[Any]]) -> list[Decision]:
    """Every decision of the run that the student's answer starts."""
    walk = _primal_dual if exercise.algorithm == "primal-dual" else _path_greedy
    return list(walk(exercise, defaultdict(list, answer)))


def mark_decisions(exercise: Exercise, answer: Mapping[str, Sequence[Any]]) -> Mark:
    """The share of the run that was carried out, less a fifth for each slip, or more in a short run."""
    run = decisions(exercise, answer)
    verdicts = Counter(decision.is_right for decision in run)
    right, slips, undone = verdicts[True], verdicts[False], verdicts[None]
    reason = f"{right} of {count(len(run), 'decision')} right"
    if slips:
        first = next(place for place, decision in enumerate(run, 1) if decision.is_right is False)
        reason += f"; {count(slips, 'slip')}, {'in' if slips == 1 else 'the first in'} decision {first}"
    reason += f"; {undone} not made." if undone else "."
    each = 1 / max(1, len(run))
    return Mark(points_for(1 - undone * each - slips * max(each, _LEAST_SHARE_OF_A_SLIP)), reason, run)


def _primal_dual(exercise: Exercise, answer: Mapping[str, Sequence[Any]]) -> Iterator[Decision]:
    """The duals rise until the student's edge is tight, and no edge is paid more than its cost.

    ``js/homework/duals.js`` shows the student these same payments.
    """
    problem, tree, say = exercise.problem, exercise.start, Names(exercise.problem)
    family = define_family(problem, RootedTree(problem, tree), ignore)
    cost, paid = problem.edge_cost, defaultdict[int, Fraction](Fraction)
    overlooked: set[int] = set()  # Paid in full during a slip. To leave one again is no new slip.
    given, on_course = iter(answer["bought"]), True
    while family.cores:
        rates: Counter[int] = Counter()
        for members in (set(core.members()) for core in family.cores.values()):
            ways_out = (edge for v in members for end, edge in problem.adjacent[v] if end not in members)
            rates.update(edge for edge in ways_out if edge not in tree)
        rise = {edge: (cost[edge] - paid[edge]) / rates[edge] for edge in sorted(rates)}
        choice = next(given, -1)
        on_course = on_course and choice in rise
        edge = choice if on_course else min(rise, key=rise.__getitem__)
        rivals = {one: (paid[one], rates[one]) for one in rise if one == edge or one not in overlooked}
        first = min(rivals, key=rise.__getitem__)
        replies = next_tight(problem, rivals.copy, first, tree, ()).replies
        about = {one: reply for reply in replies for one in reply.answers}
        told = [edge] if about[edge].right else [edge, first]
        text = " ".join(about[one].text.replace("It", f"Edge {say.edge(one)}", 1) for one in told)
        before = {"purchases": list(family.bought)}
        yield Decision(
            f"Buy {say.edge(edge)}",
            about[edge].right if on_course else None,
            text,
            before | {"edge": {"route": [edge] if on_course else []}},
            before | {"edge": {"route": [one for one in rivals if about[one].right]}},
            is_real=0 < rise[edge] < max(rise.values()),
            twist="dearer edge" if rise[edge] and cost[edge] > min(cost[one] for one in rise) else "",
        )
        overlooked.update(one for one in rise if rise[one] < rise[edge])
        for one, rate in rates.items():
            paid[one] = min(paid[one] + rate * rise[edge], Fraction(cost[one]))
        family.add(edge)
    yield from _reverse_delete(exercise, family.bought, answer["stays"] if on_course else [])


def _reverse_delete(exercise: Exercise, bought: list[int], stays: Sequence[Any]) -> Iterator[Decision]:
    """After a slip, a decision is right if it fits the student's own edges, or those without the slip."""
    problem, say = exercise.problem, Names(exercise.problem)
    own, corrected = {*exercise.start, *bought}, {*exercise.start, *bought}
    for place, edge in enumerate(reversed(bought)):
        exposed = fatal_edges(problem, own - {edge}) - fatal_edges(problem, own)
        needed, needed_without_slips = bool(exposed), bool(fatal_edges(problem, corrected - {edge}))
        is_made = place < len(stays)
        kept = bool(stays[place]) if is_made else needed
        # Once a needed edge is gone, the family is not covered without any edge, so by the rule all stay.
        is_right = kept in (needed, needed_without_slips, bool(fatal_edges(problem, own - {edge})))
        text = f"It goes: without {say.edge(edge)}, no further edge of T becomes fatal."
        if exposed:
            text = f"It stays: without {say.edge(edge)}, losing {say.edge(min(exposed))} cuts a group off."
        if is_right and kept != needed:
            text = "That follows from your earlier slip, or from the run without it, so it counts as right."
        marks = {"tree": exercise.start, "route": [edge]}
        keeping = {"edge": marks | {"chosen": sorted(own)}}
        dropping = {"edge": marks | {"chosen": sorted(own - {edge}), "dropped": [edge]}}
        yours = keeping if kept or not is_made else dropping
        right = keeping if kept == is_right else dropping
        title = f"{'Keep' if kept else 'Drop'} {say.edge(edge)}"
        yield Decision(title, is_right if is_made else None, text, yours, right, twist="" if kept else "drop")
        if not kept:
            own.remove(edge)
        if not needed_without_slips:
            corrected.remove(edge)


def _path_greedy(exercise: Exercise, answer: Mapping[str, Sequence[Any]]) -> Iterator[Decision]:
    problem, say = exercise.problem, Names(exercise.problem)
    bought: set[int] = set()
    given, on_course = iter(answer["rounds"]), True
    for group in exercise.start:
        best, price = _cheapest_flow(problem, group, bought)
        right = set(best.edges) - bought
        listed = next(given, None)
        yours = set(listed or ()) - bought
        served = verify(exercise.instance, bought | yours).paths
        on_course = on_course and listed is not None and say.group(group) in served
        added, least = (problem.cost_of(bought | new) - problem.cost_of(bought) for new in (yours, right))
        is_right = added <= least
        if on_course and not is_right:
            # A flow pays twice for a vertex that both paths pass, so tied flows may add different costs.
            others = set(range(len(problem.ends))) - bought - yours
            flow, own_price = _cheapest_flow(problem, group, bought, others)
            is_right = flow.cost == added and own_price == price
        text = f"The cheapest two paths add {least}." + (f" Yours add {added}." if on_course else "")
        shown = (yours if on_course else set(), yours if on_course and is_right else right)
        views = [{"edge": {"chosen": sorted(bought | new), "route": sorted(new)}} for new in shown]
        verdict, twist = is_right if on_course else None, "reuse" * bool(right and bought & set(best.edges))
        yield Decision(f"Serve {say.group(group)}", verdict, text, views[0], views[1], least > 0, twist)
        bought |= yours if on_course else right


def _cheapest_flow(
    problem: Problem, group: int, bought: set[int], barred: Iterable[int] = ()
) -> tuple[TwoPaths, int]:
    """The flow that the algorithm finds, and its price: each new edge, and each passage of a new vertex."""
    router, left = Router(problem), problem.with_free(bought)
    router.buy(bought)
    too_dear = 2 * sum(router.edge_price + router.vertex_price)
    for edge in barred:
        router.edge_price[edge] = too_dear
    paths = router.serve(problem.groups[group])
    assert paths, "an exercise is feasible"
    starts = {route.vertices[0] for route in paths.routes}
    passed = [*starts, *(vertex for route in paths.routes for vertex in route.vertices[1:])]
    return paths, sum(left.edge_cost[edge] for edge in paths.edges) + sum(left.vertex_cost[v] for v in passed)
