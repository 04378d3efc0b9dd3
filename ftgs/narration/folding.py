"""On a large graph, leave only the steps that matter on the timeline.

No step is added, removed or reworded, so a step's number means the same with and without folding. A step
that is ``folded`` shows with the inner steps only. The one that ends a fold may have a ``summary``, which the
timeline shows in place of its own sentence. `RULES` says how each kind of step is folded.
"""

from collections import Counter
from collections.abc import Callable, Collection, Sequence
from functools import partial
from itertools import groupby
from typing import Any

from ftgs.events import Event
from ftgs.narration.story import Story
from ftgs.subroutines.union_find import UnionFind
from ftgs.words import count, figure

Step = dict[str, Any]

LARGEST_UNFOLDED_GRAPH = 30
_MOST_GROUPS_TOLD_APART = 4
_MOST_GROWTH_STEPS = 20


class Stretch:
    """Steps that follow one another on the timeline, and that one rule folds."""

    def __init__(self, story: Story, events: Sequence[Event], steps: list[Step], before: Step) -> None:
        self.story = story
        self.say = story.say
        self.steps = steps
        self.before = before
        self._events = events

    def event_of(self, step: Step) -> Any:
        """The event that a step tells."""
        return self._events[step["event"]]

    def sum_up(self, steps: Sequence[Step], text: str, detail: str = "", **focus: Collection[int]) -> None:
        """Show some steps as one. With a ``vertex``, ``edge`` or ``group``, those are its whole subject."""
        _fold(steps[:-1])
        text, mentions = self.say.spell(text)
        steps[-1].pop("folded", None)
        steps[-1]["summary"] = {"text": text, "mentions": mentions, "detail": self.say.plain(detail)}
        if focus:
            steps[-1]["summary"]["focus"] = {kind: sorted(elements) for kind, elements in focus.items()}


def fold_repetition(story: Story, events: Sequence[Event]) -> None:
    """Apply `RULES` to the finished steps, if the graph is beyond classroom size."""
    if len(story.problem.instance.vertices) <= LARGEST_UNFOLDED_GRAPH:
        return
    before = story.steps[0]
    for rule, steps in groupby((s for s in story.steps if not s["inner"]), lambda s: RULES.get(s["kind"])):
        stretch = Stretch(story, events, list(steps), before)
        if rule:
            rule(stretch)
        before = stretch.steps[-1]


def _fold(steps: Sequence[Step]) -> None:
    for step in steps:
        step["folded"] = True


def _edges_changed(steps: Sequence[Step], mark: str = "chosen") -> list[int]:
    return [edge for step in steps for _, edge, name, _ in step["changes"] if name == mark]


def _into_the_next(stretch: Stretch) -> None:
    """These steps only prepare the one that follows."""
    _fold(stretch.steps)


def _one_for_each_event(stretch: Stretch) -> None:
    for _, steps in groupby(stretch.steps, lambda step: step["event"]):
        _fold(list(steps)[:-1])


def _paths(stretch: Stretch) -> None:
    """The last step shows any group's paths on request."""
    if len(stretch.steps) > _MOST_GROUPS_TOLD_APART:
        _fold(stretch.steps)


def _lcas(stretch: Stretch) -> None:
    if len(stretch.steps) > _MOST_GROUPS_TOLD_APART:
        served = sum(stretch.event_of(step).lca == stretch.story.problem.root for step in stretch.steps)
        text = f"Each of the {len(stretch.steps)} groups has an LCA, where its paths in T meet. "
        if served == len(stretch.steps):
            text += "For all of them it is the root, so T serves them already."
        else:
            text += "Losing an edge above it would cut the group off"
            text += f", except for {count(served, 'group')} whose LCA is the root." if served else "."
        stretch.sum_up(stretch.steps, text, vertex=())


def _helpers(stretch: Stretch) -> None:
    blocked = len(stretch.event_of(stretch.steps[-1]).needs)
    if blocked > _MOST_GROUPS_TOLD_APART:
        text = (
            f"{blocked} groups are blocked at or above their LCAs. "
            "Each is served once one of its helpers has two disjoint paths."
        )
        stretch.sum_up(stretch.steps, text, vertex=())


def _heavy_members(stretch: Stretch) -> None:
    """The last step sums up the groups before it."""
    if len(stretch.steps[:-1]) > _MOST_GROUPS_TOLD_APART:
        _fold(stretch.steps[:-1])


def _targets(stretch: Stretch) -> None:
    """Where there are targets, the last step shows them all."""
    events = (stretch.event_of(step) for step in stretch.steps if step["kind"] == "TargetChosen")
    chosen = {event.group: event.target for event in events}
    if len(chosen) > _MOST_GROUPS_TOLD_APART:
        blocked = sum(target is not None for target in chosen.values())
        which = "its" if stretch.story.problem.variant.connectivity == "edge" else "a child of its"
        text = (
            f"T leaves {blocked} of the {len(chosen)} groups unserved. "
            f"Each gets a target, {which} LCA, whose two paths would serve it."
        )
        if blocked:
            stretch.sum_up(stretch.steps, text, stretch.steps[-1]["text"])
        else:
            stretch.sum_up(stretch.steps, "T serves every group.", vertex=(), group=())


def _cores_into_their_spiders(stretch: Stretch) -> None:
    _fold([next(steps) for _, steps in groupby(stretch.steps, lambda step: step["event"])])


def _growth(stretch: Stretch) -> None:
    """A purchase that closes a cycle is an event. All that leads up to it is one step."""
    problem, say, reached = stretch.story.problem, stretch.say, _vertices_of_tree(stretch.story)
    folds: list[tuple[list[Step], int, float]] = []
    start, joined, clock = 0, 0, stretch.before["clock"]
    for place, step in enumerate(stretch.steps):
        if step["kind"] not in ("EdgeBought", "TightEdgeBought"):
            continue
        ends = problem.ends[stretch.event_of(step).edge]
        if reached.issuperset(ends):
            folds.append((stretch.steps[start:place], joined, step["clock"] - clock))
            start, joined, clock = place + 1, 0, step["clock"]
        else:
            reached.update(ends)
            joined += 1
    for steps, _, _ in folds:
        _fold(steps)
    # In a very long run, the shortest growths are shown together with their purchases.
    for steps, joined, rise in sorted(folds, key=lambda fold: -fold[1])[:_MOST_GROWTH_STEPS]:
        if joined:
            # The rise is spread over a chain of nested sets. No one y on screen shows it, so it is not named.
            rising = "The duals rise and the" if rise else "The"
            tight = say.edge(stretch.event_of(steps[-1]).edge)
            text = f"{rising} sets take in {count(joined, 'vertex', 'vertices')}, until {tight} is tight."
            detail = (
                "Each came by a bought edge that closed no cycle, and made a new set whose y starts at 0."
            )
            stretch.sum_up(steps, text, detail)


def _vertices_of_tree(story: Story) -> set[int]:
    return story.problem.vertices_of(_edges_changed(story.steps, "tree"))


def _group_exposed(stretch: Stretch, event: Any) -> tuple[str, list[int]]:
    """What would happen without a kept edge, and to which groups."""
    bridge, group = stretch.say.edge(event.bridge), stretch.say.group(event.group)
    return f"{bridge} would be a bridge whose loss cuts group {group} off", [event.group]


def _target_exposed(stretch: Stretch, event: Any) -> tuple[str, list[int]]:
    side, say = event.exposed, stretch.say
    failure = say.edge(side.bridge) if side.cut_vertex is None else say.vertex(side.cut_vertex)
    return f"losing {failure} would cut a target off", []


def _reverse_delete(
    stretch: Stretch, without: Callable[[Stretch, Any], tuple[str, list[int]]] = _group_exposed
) -> None:
    """The edges that stay form paths off T. The first verdict on each path is an event."""
    problem, on_tree = stretch.story.problem, _vertices_of_tree(stretch.story)
    kept = [stretch.event_of(step).edge for step in stretch.steps if not _edges_changed([step])]
    paths, first_at = UnionFind(), dict[int, int]()
    for place, edge in enumerate(kept):
        for end in set(problem.ends[edge]) - on_tree:
            paths.join(place, first_at.setdefault(end, place))
    untold: dict[int, list[int]] = {}
    for place, edge in enumerate(kept):
        untold.setdefault(paths.find(place), []).append(edge)
    path_from = {edges[0]: edges for edges in untold.values()}
    start, cost = 0, stretch.before["cost"]
    for place, step in enumerate(stretch.steps):
        event = stretch.event_of(step)
        if event.edge not in path_from:
            continue
        _drop_together(stretch, stretch.steps[start:place], cost)
        start, cost = place + 1, step["cost"]
        if len(edges := path_from[event.edge]) > 1:
            harm, groups = without(stretch, event)
            text = f"Keep {_path_name(stretch, edges)}. Without it, {harm}."
            stretch.sum_up([step], text, edge=problem.own_edges(edges), group=groups)
    _drop_together(stretch, stretch.steps[start:], cost)


def _path_name(stretch: Stretch, edges: Sequence[int]) -> str:
    problem = stretch.story.problem
    degree = Counter(end for edge in edges for end in problem.ends[edge])
    tips = [vertex for vertex, touching in degree.items() if touching == 1]
    if len(tips) != 2 or max(degree.values()) > 2:
        return f"the branching path of {len(edges)} edges through {stretch.say.edge(edges[0])}"
    return (
        f"the path of {len(edges)} edges from {stretch.say.vertex(tips[0])} to {stretch.say.vertex(tips[1])}"
    )


def _pruning(stretch: Stretch) -> None:
    _drop_together(stretch, stretch.steps, stretch.before["cost"])


def _drop_together(stretch: Stretch, steps: Sequence[Step], cost_before: float) -> None:
    _fold(steps)
    drops = [step for step in steps if _edges_changed([step])]
    if len(drops) == 1:
        del drops[0]["folded"]
    elif drops:
        edges, saved = _edges_changed(drops), figure(cost_before - drops[-1]["cost"])
        text = f"Drop {count(len(edges), 'edge')} that no group needs, and save {saved}."
        stretch.sum_up(drops, text, edge=edges)


RULES: dict[str, Callable[[Stretch], None]] = {
    "LcaFound": _lcas,
    "HelpersFound": _helpers,
    "EdgeTightened": _growth,
    "EdgeBought": _growth,
    "EdgeKept": _reverse_delete,
    "EdgeDeleted": _reverse_delete,
    "CoresSurveyed": _into_the_next,
    "ProfitsCounted": _into_the_next,
    "HeavyMembers": _heavy_members,
    "TargetChosen": _targets,
    "Targets": _targets,
    "MoatsGrown": _growth,
    "TightEdgeBought": _growth,
    "EdgeReviewed": partial(_reverse_delete, without=_target_exposed),
    "SpiderChosen": _cores_into_their_spiders,
    "GroupRouted": _one_for_each_event,
    "RecordBroken": _one_for_each_event,
    "PartDropped": _pruning,
    "Paths": _paths,
}
"""By the step's ``kind``, which is the name of its event's class."""
