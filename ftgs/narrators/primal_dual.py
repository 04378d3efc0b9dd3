"""Narration of dual growth and reverse delete."""

from collections import Counter
from dataclasses import dataclass
from fractions import Fraction

from ftgs.algorithms.primal_dual.events import (
    CoresFound,
    CoverFinished,
    EdgeBought,
    EdgeDeleted,
    EdgeKept,
    EdgeTightened,
    FamilyCovered,
)
from ftgs.narration.listing import Listing
from ftgs.narration.narrator import Narrator, tells
from ftgs.narration.questions import Payments, does_it_stay, next_tight
from ftgs.narration.story import Story
from ftgs.narration.words import LARGEST_SET_SPELT, count, figure, in_units, listing
from ftgs.subroutines.cut_family import Core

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
_LARGEST_GRAPH_WITH_NESTING = 40  # beyond this, a set is no longer drawn once another has swallowed it


@dataclass(slots=True)
class _Set:
    """A core as the story knows it. Times are in the user's units."""

    number: int
    size: int
    first_members: list[int]
    name: str
    border: set[int]
    start: float
    born: Fraction  # the start and the end again, exact and in whole units, to tell ties
    died: Fraction | None = None
    end: float | None = None
    parent: "_Set | None" = None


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
        self.growing = 0
        self.time = self.total = Fraction(0)

    @tells
    def cores_found(self, event: CoresFound) -> None:
        self.story.phase = "Grow duals"
        if not event.cores:
            return
        rates: dict[int, int] = {}
        found = [self._open(core, rates) for core in event.cores]
        self._change_rates(rates)
        names = listing([core.name for core in found])
        text = (
            f"The minimal uncovered sets are {names}. They are disjoint. Each has a dual, which starts at 0"
        )
        if len(found) == 1:
            text = f"The one minimal uncovered set is {names}. Its dual starts at 0"
        text += " and pays towards every edge outside T that leaves the set."
        self.story.step(LISTING["cores"], text, cite="Theorem 2")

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
        edge, cost = self.say.edge(event.edge), self.say.cost(self.problem.edge_cost[event.edge])
        payers = self._payers(event.edge)
        if not payers:
            text += f" Edge {edge} leaves a minimal set and costs nothing, so it is tight."
        elif len(payers) > _MOST_PAYERS_NAMED:
            text += f" Edge {edge} is tight: the sets that it leaves have paid its cost of {cost}."
        else:
            shares = listing([f"{figure(self._dual(payer))} from {payer.name}" for payer in payers])
            text += f" Edge {edge} is tight: its cost of {cost} is paid, with {shares}."
        self.story.step(LISTING["rise"], text, cite="Theorem 2", edges=[event.edge])

    @tells
    def edge_bought(self, event: EdgeBought) -> None:
        covered, opened = event.change.covered, event.change.opened
        rates: dict[int, int] = {}
        names = listing([self.sets[core].name for core in covered])
        new = self._open(opened, rates) if opened else None
        for core in covered:
            self._freeze(self.sets[core], rates)
        for core in opened.parts if opened else ():
            part = self.sets[core]
            part.parent, part.border = new, set()
            if self.problem.size > _LARGEST_GRAPH_WITH_NESTING or not self._dual(part):
                self.marks.put("style", None, sets=[part.number])
        self._change_rates(rates)
        self.story.choose([event.edge])
        text, newcomers = f"Buy {self.say.edge(event.edge)}.", []
        if opened and new and opened.top == covered[0].top:
            newcomers = list(opened.added)
            text += (
                f" It covers {names} but closes no cycle, because {self.say.vertices(newcomers)} is outside "
                f"T. That vertex joins the set, and {new.name} grows in its place."
            )
        else:
            text += f" It closes a cycle and covers {names}."
            if new:
                text += f" Higher up T, {new.name} is now minimal and starts to grow."
            elif self.growing:
                text += f" That leaves {count(self.growing, 'minimal set')}."
        self.story.step(LISTING["buy"], text, cite="Theorem 2", edges=[event.edge], vertices=newcomers)

    @tells
    def family_covered(self, event: FamilyCovered) -> None:
        if self.sets:
            self.story.prove(event.total)
            total = self.say.cost(event.total)
            text = (
                f"Every set of F is covered, so every group is served. The duals sum to {total} "
                f"and overpay no edge, so no solution costs less than {total}."
            )
            self.story.step(LISTING["cores"], text, cite="Lemma 4")
            self.marks.clear("edge", "paid")
        self.story.phase = "Reverse delete"

    @tells
    def edge_kept(self, event: EdgeKept) -> None:
        self._ask_about(event.edge, stays=True)
        text = (
            f"Keep {self.say.edge(event.edge)}. Without it, {self.say.edge(event.bridge)} "
            f"would be a bridge again, and would cut group {self.say.group(event.group)} off."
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
            text = f"What is left of I costs {cost}, which is at most twice the duals' sum of {total}."
            self.story.step(LISTING["end"], text, cite="Theorem 2", edges=self.story.chosen - self.tree_edges)
        self.marks.clear("edge", "dropped")

    def _ask_about(self, edge: int, *, stays: bool) -> None:
        prompt = f"Reverse delete drops bought edges that no group needs. Does {self.say.edge(edge)} stay?"
        self.story.quiz.ask(does_it_stay, prompt, [edge], None, stays)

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
        for part in parts:
            first_members += part.first_members
            size += part.size
            numbers.append(part.number)
            if part.end is None and (heir is None or len(part.border) > len(heir.border)):
                heir = part
        first_members = [*first_members, *core.added][:LARGEST_SET_SPELT]
        name, border = self.say.set(first_members, size), set[int]()
        if heir:  # The longest border that is being paid for passes on whole, and its rates stay as they are.
            border, heir.border = heir.border, border
        number = self.marks.define_set(core.added, numbers, name)
        new = self.sets[core] = _Set(number, size, first_members, name, border, self.story.clock, self.time)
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
