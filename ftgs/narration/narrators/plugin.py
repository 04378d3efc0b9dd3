"""Narration of what a plugin buys, asks of the toolkit, shows and claims."""

from collections.abc import Iterable, Mapping, Sequence
from itertools import pairwise

from ftgs.events import Bought, Dropped, Noted
from ftgs.names import TableRow
from ftgs.narration.narrator import Narrator, tells
from ftgs.narration.narrators.subroutines.helper_lemma import show_climb
from ftgs.narration.questions import does_it_stay
from ftgs.narration.story import Story, few
from ftgs.plugins import events
from ftgs.words import count, figure, listing

_MOST_SETS_NAMED = 3

Members = frozenset[int]


class PluginNarrator(Narrator):
    """Keeps the weak sets and the plugin's own sets on the picture. One that is both is drawn once."""

    def __init__(self, story: Story) -> None:
        super().__init__(story)
        self.numbers: dict[Members, int] = {}
        self.weak: Sequence[Members] = ()  # as last found
        self.outgrown: set[Members] = set()  # those of them that have had an edge bought out of them since
        self.own: Mapping[Members, str] = {}

    @tells
    def bought(self, event: Bought) -> None:
        before = self.story.cost
        self.story.choose(event.edges)
        ends = [self.problem.ends[edge] for edge in event.edges]
        left = [s for s in self.weak if s not in self.outgrown and any((u in s) != (v in s) for u, v in ends)]
        self.outgrown.update(left)
        self._draw(left)
        numbers = [self.numbers[members] for members in left]
        self.marks.put("style", "past", sets=numbers, brief=True)
        price = self.say.cost(self.story.cost - before)
        text = f"Buy {self.say.edges(event.edges) or 'nothing'} for {price}."
        self.story.step(None, text + self._after(event.reason), edges=event.edges, sets=few(numbers))

    @tells
    def dropped(self, event: Dropped) -> None:
        self._drop(event.edges, self._after(event.reason))

    @tells
    def noted(self, event: Noted) -> None:
        self.story.step(None, self.say.verbatim(event.text), vertices=event.vertices, edges=event.edges)

    @tells
    def claimed(self, event: events.ClaimMade) -> None:
        """A claim that holds is no step. It is listed with the step before it."""
        if not event.holds:
            self.story.event = self.story.event[0], "ClaimBroken"
            self.story.step(
                None,
                f"A claim is false:{self._after(f'“{event.text}”')}",
                detail=self.say.verbatim(event.detail),
                vertices=few(event.vertices),
                edges=few(event.edges),
                groups=few(event.groups),
            )

    @tells
    def shown(self, event: events.Shown) -> None:
        if event.sets is not None:
            old, self.own = self.own, event.sets
            self._draw([*old, *self.own])
            self.marks.legend["region"] = "Shown set"
        if event.vertices is not None:
            self.marks.clear("vertex", "note")
            for vertex, value in event.vertices.items():
                self.marks.put("note", value or None, vertices=[vertex])
        if event.edges is not None:
            self.marks.clear("edge", "note")
            for edge, value in event.edges.items():
                # A note stands where the cost did, and a bare number must not be taken for that.
                cost = figure(self.problem.in_user_units(self.problem.edge_cost[edge]))
                before = "" if self.problem.variant.costs == "vertex" else f"{cost} "
                self.marks.put("note", f"{before}[{value}]" if value else None, edges=[edge])
        if event.variables is not None:
            rows = [TableRow(list(map(self.say.verbatim, row))) for row in event.variables.items()]
            self.marks.table("Variables", ["Name", "Value"], rows)
        self.story.step(
            None,
            self.say.verbatim(event.text),
            vertices=few(event.vertices or ()),
            edges=few(event.edges or ()),
            sets=few([self.numbers[members] for members in event.sets or ()]),
        )

    @tells
    def tree_asked(self, event: events.TreeAsked) -> None:
        self.story.phase = "Steiner tree"
        self._wipe()
        text = (
            f"Build a cheap tree T that joins the {count(len(event.terminals) - 1, 'terminal')} to the root."
        )
        self.story.step(None, text, cite="§2.1", vertices=few(event.terminals))

    @tells
    def tree_bought(self, event: events.TreeBought) -> None:
        from ftgs.narration.narrators.subroutines.steiner import show_tree_alone  # It loads the routines.

        show_tree_alone(self.story, event.edges)
        self.story.choose(event.before)
        cost = self.say.cost(self.problem.cost_of(event.edges))
        text = f"The Steiner tree T has {count(len(event.edges), 'edge')} and costs {cost}."
        self.story.step(None, text, cite=event.title)
        self.story.phase = "Run"

    @tells
    def family_asked(self, event: events.FamilyAsked) -> None:
        """The steps are those of the paper's algorithms."""

    @tells
    def weak_sets_found(self, event: events.WeakSetsFound) -> None:
        self.story.phase = "Run"
        old, self.weak, self.outgrown = self.weak, event.sets, set()
        for members in self.weak:
            self._number(members, old)
        self._draw([*old, *self.weak])
        self.marks.legend["active"] = "Weak set"
        numbers = [self.numbers[members] for members in self.weak]
        new = [members for members in self.weak if members not in old]
        names = listing([self.story.label(number) for number in numbers[:_MOST_SETS_NAMED]])
        text = f"There are {len(numbers):,} minimal weak sets"
        text += f": {names}." if len(numbers) <= _MOST_SETS_NAMED else "."
        if len(numbers) < 2:
            text = f"The one minimal weak set is {names}." if numbers else "No weak set is left."
        if len(new) == 1 and len(inside := [part for part in old if part < new[0]]) == 1:
            grown, joined = (
                self.story.label(self.numbers[new[0]]),
                self.say.vertices(sorted(new[0] - inside[0])),
            )
            text = f"Now {grown} takes in {joined}, and is still weak."
        detail = "A weak set holds a whole group but not the root, and at most one bought edge leaves it."
        self.story.step(
            None, text, detail=detail, cite="§2.1", sets=few([self.numbers[members] for members in new])
        )

    @tells
    def lca_marked(self, event: events.LcaMarked) -> None:
        self.marks.put("lca", vertices=[event.lca])
        show_climb(self.story, event.tree, event.members, event.lca)
        text = f"In T, the paths of group {self.say.group(event.group)} meet at {self.say.vertex(event.lca)}"
        about = [event.lca, *few(event.members)]
        self.story.step(None, f"{text}, their LCA.", cite="§2.1", vertices=about, groups=[event.group])

    @tells
    def helpers_marked(self, event: events.HelpersMarked) -> None:
        self.marks.put("lca", vertices=[event.lca])
        self.marks.put("helper", vertices=event.helpers)
        for pair in pairwise(event.helpers):
            self.marks.link(*pair, "pair", group=event.group)
        self.marks.legend["pair"] = "Helpers of one group"
        kind = "helpers" if event.helpers[1:] else "helper"
        helpers = f"the {kind} {self.say.vertices(event.helpers)}" if event.helpers else "no helper"
        text = f"Group {self.say.group(event.group)} has the LCA {self.say.vertex(event.lca)}, and {helpers}."
        about = [event.lca, *few(event.helpers)]
        self.story.step(None, text, cite="Definition 13", vertices=about, groups=[event.group])

    @tells
    def blockers_found(self, event: events.BlockersFound) -> None:
        group, through = self.say.group(event.group), self.say.vertices(event.vertices)
        text = f"Every bought route from group {group} passes through {through}."
        if not event.vertices:
            text = f"No vertex blocks group {group}."
        self.story.step(None, text, vertices=few(event.vertices), groups=[event.group])

    @tells
    def edge_reconsidered(self, event: events.EdgeReconsidered) -> None:
        story, say, name = self.story, self.say, self.say.edge(event.edge)
        story.phase = "Reverse delete"
        self._wipe()
        prompt = say.plain(f"Reverse delete drops bought edges that no group needs. Does {name} stay?")
        story.quiz.ask(does_it_stay, prompt, [event.edge], None, bool(event.failure))
        if failure := event.failure:
            self.marks.put("rejected", edges=failure.edges, brief=True)
            self.marks.legend["rejected"] = "Would cut a group off"
            text = f"Keep {name}. Without it, group {say.group(failure.group)} would not have two paths."
            story.step(None, text, edges=[event.edge], vertices=few(failure.vertices), groups=[failure.group])
        else:
            self._drop([event.edge], " Every group still has two paths without it.")
        story.phase = "Run"

    @tells
    def returned(self, event: events.Returned) -> None:
        self._wipe()

    def _drop(self, edges: Sequence[int], reason: str) -> None:
        before = self.story.cost
        self.story.release(edges)
        self.marks.put("tree", None, edges=edges)
        self.marks.put("dropped", edges=edges, brief=True)
        text = (
            f"Drop {self.say.edges(edges) or 'nothing'} and save {self.say.cost(before - self.story.cost)}."
        )
        self.story.step(None, text + reason, edges=edges)

    def _after(self, text: str) -> str:
        return self.say.verbatim(f" {text}".rstrip())

    def _number(self, members: Members, earlier: Iterable[Members] = ()) -> int:
        """A set is stored as the ``earlier`` ones inside it and the rest, so that a long run stays small."""
        if members not in self.numbers:
            parts = [part for part in earlier if part <= members]
            groups = [g for g, of in enumerate(self.problem.groups) if members.issuperset(of)]
            self.numbers[members] = self.marks.define_set(
                members.difference(*parts),
                [self.numbers[part] for part in parts],
                label=self.say.holder(groups) if groups else "",
            )
        return self.numbers[members]

    def _draw(self, sets: Iterable[Members]) -> None:
        for members in sets:
            is_weak = members in self.weak and members not in self.outgrown
            style = "active" if is_weak else "region" if members in self.own else None
            self.marks.put("style", style, sets=[self._number(members)])
            self.marks.put("note", self.own.get(members) or None, sets=[self._number(members)])

    def _wipe(self) -> None:
        """Take the sets and the plugin's numbers off the picture."""
        old, self.weak, self.own = [*self.weak, *self.own], (), {}
        self._draw(old)
        for kind in ("vertex", "edge"):
            self.marks.clear(kind, "note")
