"""Narration of dual growth and reverse delete."""

from collections import Counter
from dataclasses import dataclass
from fractions import Fraction

from ftgs.names import LARGEST_SET_SPELT
from ftgs.narration.listing import Listing
from ftgs.narration.narrator import Narrator, tells
from ftgs.narration.narrators.algorithms.ties import Ties
from ftgs.narration.questions import Payments, does_it_stay, next_tight
from ftgs.narration.story import Story, few
from ftgs.subroutines.cut_family import Core
from ftgs.subroutines.dual_cover.events import (
    CoresFound,
    CoverFinished,
    EdgeBought,
    EdgeDeleted,
    EdgeKept,
    EdgeTightened,
    FamilyCovered,
)
from ftgs.words import count, figure, in_units, listing

LISTING = Listing(
    "Primal–dual",
    steiner="T ← Steiner tree on the terminals and r",
    family="F ← sets holding a group, one T-edge out",
    cores="while I leaves a set of F uncovered:",
    rise="  raise the minimal sets' duals together",
    buy="  add the first edge paid in full to I",
    review="for each edge of I, latest first:",
    drop="  drop it if F stays covered without it",
    end="return T ∪ I",
)

_MOST_PAYERS_NAMED = 3
_MOST_SETS_NAMED = 3
_MOST_TIES_NAMED = 2
_LARGEST_GRAPH_WITH_NESTING = 40  # beyond this, a set is no longer drawn once another has swallowed it


@dataclass(slots=True)
class _Set:
    """A core as the story knows it. Times are in the user's units."""

    number: int
    size: int
    first_members: list[int]
    name: str
    groups: list[int]  # that it holds whole
    border: set[int]
    start: float
    born: Fraction  # the start and the end again, exact and in whole units, to tell ties
    died: Fraction | None = None
    end: float | None = None
    parent: "_Set | None" = None
    outer: "_Set | None" = None  # some set around it, as a short cut through the parents


class PrimalDualNarrator(Narrator):
    """Keeps each dual and each edge's payment as a linear function of the clock.

    A mark then changes only when a rate does, not in every round.
    """

    def __init__(self, story: Story) -> None:
        super().__init__(story)
        self.tree_edges = set(story.chosen)
        self.sets: dict[Core, _Set] = {}
        self.smallest_around: dict[int, _Set] = {}
        self.paid: dict[int, list[float]] = {}
        self.ties = Ties(self.problem, 0)
        self.growing = 0
        self.time = self.total = Fraction(0)

    @tells
    def cores_found(self, event: CoresFound) -> None:
        self.story.phase = "Grow duals"
        if not event.cores:
            return
        self.ties = Ties(self.problem, len(event.cores))
        rates: dict[int, int] = {}
        found = [self._open(core, rates) for core in event.cores]
        self._change_rates(rates)
        numbers = [core.number for core in found]
        names = listing([self.story.label(number) for number in numbers[:_MOST_SETS_NAMED]])
        if len(found) == 1:
            text = f"Start with the one minimal uncovered set, {names}. Its dual pays for the edges out."
        elif len(found) <= _MOST_SETS_NAMED and all(len(core.groups) == 1 for core in found):
            text = f"Start with the minimal uncovered sets: {names}. Their duals pay for the edges out."
        else:
            text = f"Start with the {len(found)} minimal uncovered sets. Their duals pay for the edges out."
        detail = "A dual starts at 0, and pays towards every edge outside T that leaves its set."
        if len(found) > 1:
            detail = f"The sets are disjoint. {detail}"
        self.story.step(LISTING["cores"], text, detail=detail, cite="Theorem 2", sets=few(numbers))

    @tells
    def edge_tightened(self, event: EdgeTightened) -> None:
        # An edge that is tight already shows as such, which leaves nothing to predict.
        text = "No dual has to rise."
        if event.time != self.time:
            self.story.quiz.ask(next_tight, self._payments, event.edge, self.tree_edges, self.story.chosen)
            rise, self.time = event.time - self.time, event.time
            self.total += rise * self.growing
            self.story.clock = in_units(event.time, self.problem.scale)
            self.story.prove(self.total)
            text = f"{'The dual rises' if self.growing == 1 else 'The duals rise'} by {self.say.cost(rise)}."
        growing, payers = self._growing_at(event.edge), self._payers(event.edge)
        text += f" Edge {self.say.edge(event.edge)} is tight: {self._payment(event.edge, growing, payers)}."
        if tied := self.ties.reach(event.time, event.edge):
            names = self.say.edges(tied) if len(tied) <= _MOST_TIES_NAMED else f"{len(tied):,} more edges"
            text += f" {names} {'is' if len(tied) == 1 else 'are'} tight too."
        detail = ""
        if 1 < len(payers) <= _MOST_PAYERS_NAMED:
            detail = f"That is {listing([f'{figure(self._dual(one))} from {one.name}' for one in payers])}."
        sets = [one.number for one in growing]
        self.story.step(LISTING["rise"], text, detail=detail, cite="Theorem 2", edges=[event.edge], sets=sets)

    @tells
    def edge_bought(self, event: EdgeBought) -> None:
        covered, opened = event.change.covered, event.change.opened
        rates: dict[int, int] = {}
        new = self._open(opened, rates) if opened else None
        for core in covered:
            self._freeze(self.sets[core], rates)
        for core in opened.parts if opened else ():
            part = self.sets[core]
            part.parent, part.outer, part.border = new, new, set()
            if self.problem.size > _LARGEST_GRAPH_WITH_NESTING or not self._dual(part):
                self.marks.put("style", None, sets=[part.number])
        self._change_rates(rates)
        self.story.choose([event.edge])
        label, newcomers, shown = self.story.label, [], [new.number] if new else []
        if opened and new and opened.top == covered[0].top:
            newcomers = list(opened.added)
            effect = f"It closes no cycle, so {self.say.vertices(newcomers)} joins {label(new.number)}."
        elif new and len(new.groups) == len(self.sets[covered[0]].groups):
            effect = f"It closes a cycle, so {label(new.number)} spreads higher up T."
        else:
            numbers = [self.sets[core].number for core in covered]
            self.marks.put("style", "past", sets=numbers, brief=True)  # even those that are swallowed
            shown += numbers
            effect = f"It closes a cycle and covers {' and '.join(map(label, numbers))}."
            if new:
                effect += f" Now {label(new.number)} grows."
            elif self.growing:
                effect += f" {count(self.growing, 'set still grows', 'sets still grow')}."
        self.story.step(
            LISTING["buy"],
            f"Buy {self.say.edge(event.edge)}. {effect}",
            cite="Theorem 2",
            edges=[event.edge],
            vertices=newcomers,
            sets=shown,
        )

    @tells
    def family_covered(self, event: FamilyCovered) -> None:
        if self.sets:
            self.story.prove(event.total)
            total = self.say.cost(event.total)
            text = "Every set is covered, so every group is served. "
            text += f"The duals sum to {total}: no solution costs less."
            detail = "The duals overpay no edge, which makes their sum a lower bound."
            self.story.step(LISTING["cores"], text, detail=detail, cite="Lemma 4")
            self.marks.clear("edge", "paid")
        self.story.phase = "Reverse delete"

    @tells
    def edge_kept(self, event: EdgeKept) -> None:
        self._ask_about(event.edge, stays=True)
        text = (
            f"Keep {self.say.edge(event.edge)}. Without it, {self.say.edge(event.bridge)} "
            f"would be a bridge whose loss cuts group {self.say.group(event.group)} off."
        )
        self.marks.put("rejected", edges=[event.bridge], brief=True)
        self.marks.legend["rejected"] = "Would be a bridge"
        self.story.step(LISTING["review"], text, cite="Theorem 2", edges=[event.edge], groups=[event.group])

    @tells
    def edge_deleted(self, event: EdgeDeleted) -> None:
        self._ask_about(event.edge, stays=False)
        self.story.release([event.edge])
        self.marks.put("dropped", edges=[event.edge])
        reason = "It lies on no cycle, so it protects no tree edge."
        if not event.dead_end:
            reason = "Without it, every endangered edge still lies on a cycle."
        saved = self.say.cost(self.problem.edge_cost[event.edge])
        text = f"Drop {self.say.edge(event.edge)} and save {saved}. {reason}"
        self.story.step(LISTING["drop"], text, cite="Theorem 2", edges=[event.edge])

    @tells
    def cover_finished(self, event: CoverFinished) -> None:
        if self.sets:
            cost, total = self.say.cost(event.cost), self.say.cost(event.total)
            text = f"The edges added to T cost {cost}, at most twice the duals' sum of {total}."
            added = few(self.story.chosen - self.tree_edges)
            self.story.step(LISTING["end"], text, cite="Theorem 2", edges=added)
        self.marks.clear("edge", "dropped")

    def _ask_about(self, edge: int, *, stays: bool) -> None:
        prompt = f"Reverse delete drops bought edges that no group needs. Does {self.say.edge(edge)} stay?"
        self.story.quiz.ask(does_it_stay, self.say.plain(prompt), [edge], None, stays)

    def _payment(self, edge: int, growing: list[_Set], payers: list[_Set]) -> str:
        """Who has paid for a tight edge."""
        if not payers:
            return "it costs nothing"
        cost = self.say.cost(self.problem.edge_cost[edge])
        paying = [one for one in growing if self._dual(one)]
        names = [self.story.label(one.number) for one in paying]
        if len(paying) > 1 and any(one.groups[1:] for one in paying):
            names = ["two growing sets"]
        if earlier := sum(one.end is not None for one in payers):
            names.append("an earlier set" if earlier == 1 else "earlier sets")
        return f"{listing(names)} paid its cost of {cost}"

    def _growing_at(self, edge: int) -> list[_Set]:
        """The growing sets around the ends of an edge that lies inside none."""
        growing = []
        for end in self.problem.ends[edge]:
            if around := self.smallest_around.get(end):
                while around.outer:
                    around.outer = around.outer.outer or around.outer
                    around = around.outer
                if around.end is None:
                    growing.append(around)
        return growing

    def _payments(self) -> Payments:
        rates = Counter(edge for one in self.sets.values() if one.died is None for edge in one.border)
        grown: dict[int, Fraction] = {}  # by each set and those around it, which come later
        for one in reversed(self.sets.values()):
            dual = (self.time if one.died is None else one.died) - one.born
            grown[one.number] = dual + (grown[one.parent.number] if one.parent else 0)
        around = {vertex: grown[one.number] for vertex, one in self.smallest_around.items()}
        return {
            edge: (Fraction(sum(around.get(end, 0) for end in self.problem.ends[edge])), rate)
            for edge, rate in rates.items()
        }

    def _open(self, core: Core, rates: dict[int, int]) -> _Set:
        """Start a set's dual. An edge between two of its pieces is on both their borders, and cancels."""
        parts = [self.sets[part] for part in core.parts]
        first_members, size, numbers, heir = list[int](), len(core.added), [], None
        groups = [group for vertex in core.added for group in self.story.groups_at.get(vertex, ())]
        for part in parts:
            groups += part.groups
            first_members += part.first_members
            size += part.size
            numbers.append(part.number)
            if part.end is None and (heir is None or len(part.border) > len(heir.border)):
                heir = part
        first_members = [*first_members, *core.added][:LARGEST_SET_SPELT]
        name, border = self.say.set_from(first_members, size), set[int]()
        if heir:  # The longest border that is being paid for passes on whole, and its rates stay as they are.
            border, heir.border = heir.border, border
        groups.sort()
        number = self.marks.define_set(core.added, numbers, name, self.say.holder(groups))
        new = _Set(number, size, first_members, name, groups, border, self.story.clock, self.time)
        self.sets[core] = new
        crossed = [edge for part in parts for edge in part.border]
        for vertex in core.added:
            self.smallest_around[vertex] = new
            crossed += [edge for _, edge in self.problem.adjacent[vertex] if edge not in self.tree_edges]
        for edge in crossed:
            inside = edge in border
            (border.remove if inside else border.add)(edge)
            rates[edge] = rates.get(edge, 0) + (-1 if inside else 1)
        self.growing += 1
        self.marks.put("style", "active", sets=[number])
        self.marks.put("dual", [-new.start, 1], sets=[number])
        return new

    def _freeze(self, old: _Set, rates: dict[int, int]) -> None:
        old.end, old.died = self.story.clock, self.time
        for edge in old.border:
            rates[edge] = rates.get(edge, 0) - 1
        self.growing -= 1
        self.marks.put("style", "past", sets=[old.number])
        self.marks.put("dual", [self._dual(old), 0], sets=[old.number])

    def _change_rates(self, changes: dict[int, int]) -> None:
        changed, clock = {}, self.story.clock
        for edge, change in changes.items():
            if change:
                base, rate = self.paid.get(edge, (0, 0))
                changed[edge] = self.paid[edge] = [base - change * clock, rate + change]
        self.marks.put_each("paid", changed)
        self.ties.follow(changes)

    def _payers(self, edge: int) -> list[_Set]:
        """The sets around the edge's ends with a positive dual, or enough to know that they are many."""
        payers: list[_Set] = []
        for end in self.problem.ends[edge]:
            around = self.smallest_around.get(end)
            while around and len(payers) <= _MOST_PAYERS_NAMED:
                if self._dual(around):
                    payers.append(around)
                around = around.parent
        return payers

    def _dual(self, of: _Set) -> float:
        return (self.story.clock if of.end is None else of.end) - of.start
