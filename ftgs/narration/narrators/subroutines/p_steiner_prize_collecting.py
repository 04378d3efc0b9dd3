"""Narration of the prize-collecting routine. Its steps buy nothing and leave no marks."""

from collections import Counter
from dataclasses import dataclass
from fractions import Fraction

from ftgs.narration.listing import Listing
from ftgs.narration.narrator import Narrator, tells
from ftgs.narration.narrators.subroutines.p_steiner import achievement
from ftgs.narration.story import Story, few
from ftgs.subroutines.p_steiner.prize_collecting import ForestPruned, MoatsMet, MoatStopped, PrizesSet
from ftgs.words import count

LISTING = Listing(
    "Prize-collecting p-Steiner tree",
    prizes="give each terminal a prize of 2Λ/p",
    loop="while a set without r has prize left:",
    grow="  such sets pay for edges out, at one rate",
    merge="  a paid edge merges its two sets",
    stop="  a set that has spent its prize stops",
    prune="keep r's tree, less stopped dead ends",
)


@dataclass(slots=True)
class _Moat:
    """A set as the story knows it. It has a ``number`` in the picture once it is drawn."""

    members: list[int]
    border: set[int]
    number: int | None = None
    growing: bool = False


class PrizeNarrator(Narrator):
    """Keeps each edge's payment as a linear function of the clock, which restarts with each call."""

    def __init__(self, story: Story) -> None:
        super().__init__(story)
        self.moats: dict[int, _Moat] = {}
        self.paid: dict[int, tuple[float, int]] = {}
        self.rates: Counter[int] = Counter()  # their changes in this step
        self.forest: list[int] = []
        self.terminals: set[int] = set()

    @tells
    def prizes_set(self, event: PrizesSet) -> None:
        problem, request = self.problem, event.request
        self.story.clock, self.terminals = 0.0, set(request.weights)
        self.marks.legend |= {"active": "Paying set", "past": "Stopped set"}
        for place, part in enumerate(event.parts):
            moat = self.moats[place] = _Moat(list(part), set())
            for vertex in part:
                moat.border ^= {edge for _, edge in problem.adjacent[vertex]}
            if problem.root not in part and not self.terminals.isdisjoint(part):
                namesake = self.say.vertex(min(self.terminals.intersection(part)))
                moat.number = self.marks.define_set(part, label=f"{namesake}’s set")
                self._set_growing(moat, True)
        self._update_payments()
        repeats = " for each of its groups" if max(request.weights.values(), default=0) > 1 else ""
        self.story.step(
            LISTING["prizes"],
            f"Give each terminal a prize of {self.say.cost(event.prize)}{repeats}, "
            "to spend on edges towards the root.",
            detail=f"The prize is 2Λ/p = 2 × {self.say.cost(request.budget)}/{request.p}. "
            "A set spends it on all the edges that leave it.",
            cite="Goemans–Williamson",
            vertices=few(request.weights),
        )

    @tells
    def moats_met(self, event: MoatsMet) -> None:
        meeting = event.meeting
        when = self._advance(meeting.time)
        pair = [self.moats.pop(place) for place in meeting.moats]
        paying = [moat.number for moat in pair if moat.growing and moat.number is not None]
        payers = " and ".join(map(self.story.label, paying))
        drawn = [moat.number for moat in pair if moat.number is not None]
        for moat in pair:
            self._set_growing(moat, False)
        self.marks.put("style", None, sets=drawn)
        merged = _Moat(pair[0].members + pair[1].members, pair[0].border ^ pair[1].border)
        self.moats[meeting.merged] = merged
        named = paying  # The sets that the sentence names stay drawn for this step.
        if meeting.holds_root:
            self.marks.put("style", "past", sets=paying, brief=True)
            outcome = f"{payers} reaches the root's set, and stops paying."
        else:
            undrawn = [vertex for moat in pair if moat.number is None for vertex in moat.members]
            label = self.say.verbatim(self.marks.sets[(paying or drawn)[0]]["label"])
            merged.number = self.marks.define_set(undrawn, drawn, label=label)
            self._set_growing(merged, True)
            if len(paying) > 1:
                self.marks.put("style", "active", sets=paying, brief=True)
                self.marks.put("style", None, sets=[merged.number], brief=True)
                outcome = f"{payers} merge, and pool their prizes."
            else:
                gained = self.say.vertices(undrawn) if undrawn else "a set that had stopped"
                outcome = f"{self.story.label(merged.number)} takes in {gained}."
                named = [merged.number]
        self._update_payments()
        self.forest.append(meeting.edge)
        self.marks.put("candidate", edges=[meeting.edge])
        cost = self.say.cost(self.problem.edge_cost[meeting.edge])
        self.story.step(
            LISTING["merge"],
            f"{when}, {self.say.edge(meeting.edge)} (cost {cost}) is paid for. So {outcome}",
            edges=[meeting.edge],
            sets=named,
        )

    @tells
    def moat_stopped(self, event: MoatStopped) -> None:
        when, moat = self._advance(event.exhaustion.time), self.moats[event.exhaustion.moat]
        self._set_growing(moat, False)
        self._update_payments()
        name = self.say.set(moat.members) if moat.number is None else self.story.label(moat.number)
        self.story.step(
            LISTING["stop"],
            f"{when}, {name} has spent its prize without reaching the root. It stops.",
            sets=[] if moat.number is None else [moat.number],
        )

    @tells
    def forest_pruned(self, event: ForestPruned) -> None:
        say, tree = self.say, event.tree
        self.marks.put("style", None, sets=[m.number for m in self.moats.values() if m.number is not None])
        self.marks.put("paid", None, edges=self.paid)
        self.marks.put("candidate", None, edges=self.forest)
        self.moats, self.paid, self.forest = {}, {}, []
        new = [edge for edge in tree.edges if edge not in self.story.chosen]
        reached = sorted(self.terminals & self.problem.vertices_of(tree.edges))
        self.marks.put("candidate", edges=new, brief=True)
        self.marks.put("dropped", edges=event.dropped, brief=True)
        text = "No set pays any more."
        if event.dropped:
            text += f" Drop {count(len(event.dropped), 'needless edge')}."
        if reached:
            text += f" The tree {achievement(say, tree, reached)}."
        else:
            text += " No terminal could pay its way to the root."
        self.story.step(
            LISTING["prune"], text, cite="Goemans–Williamson", vertices=few(reached), edges=few(new)
        )

    def _advance(self, time: Fraction) -> str:
        self.story.clock = float(time / self.problem.scale)
        return f"At time {self.say.cost(time)}"

    def _set_growing(self, moat: _Moat, growing: bool) -> None:
        if moat.number is not None and moat.growing != growing:
            moat.growing = growing
            self.rates.update(dict.fromkeys(moat.border, 1 if growing else -1))
            self.marks.put("style", "active" if growing else "past", sets=[moat.number])

    def _update_payments(self) -> None:
        for edge, change in self.rates.items():
            if change:
                base, rate = self.paid.get(edge, (0, 0))
                self.paid[edge] = (base - change * self.story.clock, rate + change)
                self.marks.put("paid", list(self.paid[edge]), edges=[edge])
        self.rates.clear()
