"""Narration of the guesses of OPT, and of the winning guess's phases and trees."""

from collections.abc import Mapping

from ftgs.algorithms.twin_pairs.events import (
    GuessChosen,
    GuessTried,
    OptimumBracketed,
    PhaseEnded,
    PhaseStarted,
    TerminalsWeighed,
    TreeRefused,
    TreeTaken,
)
from ftgs.names import TableRow
from ftgs.narration.listing import Listing
from ftgs.narration.narrator import Narrator, tells
from ftgs.narration.narrators.subroutines.helper_lemma import groups_named, show_needs
from ftgs.narration.story import Story, few
from ftgs.run import Run
from ftgs.subroutines.p_steiner import PTree
from ftgs.subroutines.p_steiner.greedy import greedy
from ftgs.subroutines.p_steiner.tree import Request
from ftgs.words import count

LISTING = Listing(
    "Twin pairs",
    guess="for each guess Λ of OPT, a power of two:",
    phase="  while q′ > 0 groups are unserved:",
    p_steiner="    find a tree to p = ⌈q′/4⌉ more terminals",
    take="    unless too dear for Λ, add it and repeat",
    helpers="    find the helpers in a spanning tree T of H",
    profits="    Cover, until half the q′ are served:",
    density="      F ← edges of least cost per profit",
    buy="      add F to H",
    choose="keep the cheapest guess's H",
    end="return H",
)

_MOST_ROWS = 12


class TwinPairsNarrator(Narrator):
    """Fills in a table of the guesses, then keeps one of the trees in each phase of the winner."""

    def __init__(self, story: Story) -> None:
        super().__init__(story)
        self.guesses: list[GuessTried] = []
        self.trees: list[TableRow] = []
        self.weights: Mapping[int, int] = {}
        self.budget = self.p = self.cost_at_start = self.least = 0

    @tells
    def bracketed(self, event: OptimumBracketed) -> None:
        story, say = self.story, self.say
        story.phase = "Guess OPT"
        self.least = event.low
        story.prove(event.low + self.problem.cost_of([]))
        what = (
            f"what OPT adds to the {say.cost(event.paid)} paid" if event.paid else "OPT, the optimum's cost,"
        )
        text = (
            f"Guess {what} by powers of two. Group {say.group(event.dearest)} "
            f"alone needs at least {say.cost(event.low)}, and {say.cost(event.high)} is enough for all."
        )
        detail = "The guesses start lower still, because a low guess buys fewer trees and may win."
        story.step(
            story.listing["guess"],
            text,
            detail=detail if event.low > 1 else "",
            cite="§3.2",
            groups=[event.dearest],
        )

    @tells
    def guess_tried(self, event: GuessTried) -> None:
        story, say = self.story, self.say
        self.guesses.append(event)
        self._show_guess(event)
        text = f"With Λ = {say.cost(event.budget)}, "
        if event.left:
            text += (
                f"phase {event.phases} gets stuck: the trees to {groups_named(story, event.left)} "
                "are too dear. Abandon this guess."
            )
        else:
            text += f"every group is served after {count(event.phases, 'phase')}, for {say.cost(event.cost)}."
        self.least = max(self.least, event.bound - self.problem.cost_of([]))
        detail = ""
        if proves := event.bound / self.problem.scale > story.steps[-1]["bound"]:
            story.prove(event.bound)
            detail = f"The attempt proves that no solution costs less than {say.cost(event.bound)}."
        repeats = [set(guess.edges) for guess in self.guesses[-2:-1]] == [set(event.edges)] and not proves
        story.step(
            story.listing["guess"],
            text,
            detail=detail,
            cite="Figure 1",
            groups=few(event.left),
            inner=repeats,
        )

    @tells
    def guess_chosen(self, event: GuessChosen) -> None:
        guess, say = event.guess, self.say
        self.budget = guess.budget
        self._show_guess(guess)
        tied = sum(not other.left and other.cost == guess.cost for other in self.guesses) > 1
        text = (
            f"Λ = {say.cost(guess.budget)} {'is the last to give' if tied else 'gives'} the cheapest "
            f"solution, at {say.cost(guess.cost)}. Here is that guess in full."
        )
        self.story.step(self.story.listing["choose"], text, cite="§3.2")

    @tells
    def phase_started(self, event: PhaseStarted) -> None:
        story, groups = self.story, len(event.groups)
        story.phase, self.p, self.cost_at_start = f"Phase {event.number}", event.p, story.cost
        self.marks.put("tree", edges=event.spanning)
        text = (
            f"Phase {event.number} must serve {groups - groups // 2} of {count(groups, 'unserved group')}. "
            f"Collect members with cheap trees, aiming for p = {event.p} at a time."
        )
        detail = f"With q′ = {groups}, p = ⌈{groups}/4⌉. "
        if event.number > 1:
            detail += f"H is free from now on. Unserved: {self.say.groups(event.groups)}."
        else:
            detail += (
                "An optimum serves each group from two members, its twin pair, but which two is unknown."
            )
        story.step(
            story.listing["phase"], text, detail=detail, cite="Figure 1, Lemma 12", groups=few(event.groups)
        )

    @tells
    def terminals_weighed(self, event: TerminalsWeighed) -> None:
        story, total = self.story, sum(event.weights.values())
        self.weights, terminals = event.weights, self.problem.own_vertices(event.weights)
        self.marks.put("candidate", vertices=terminals, brief=True)
        text = f"Outside H, the unserved groups have {self.say.vertices(terminals)}"
        if self.problem.size > len(self.problem.instance.vertices):
            text = f"Another path could still start at {self.say.vertices(terminals)}"
        detail = ""
        if total != len(terminals):
            detail = f"The count is {total}: one for each path of a group that may start there."
        if total >= event.p:
            text += f". Look for a cheap tree from H that counts p = {event.p}."
        elif total:
            text += f". That counts less than p = {event.p}, so H holds most twin pairs."
        else:
            text = "H now holds every member of the unserved groups, and so their twin pairs."
        line = story.listing["p_steiner"]
        story.step(
            line, text, detail=detail, cite="Lemma 12", vertices=few(terminals), inner=total >= event.p
        )

    @tells
    def tree_taken(self, event: TreeTaken) -> None:
        story, say, tree = self.story, self.say, event.tree
        edges = self.problem.own_edges(event.edges)
        story.choose(event.edges)
        self.marks.put("tree", edges=edges)
        if edges:
            self._list_tree(tree, say.vertices(event.reached), "taken")
            text = f"Add a tree that reaches {say.vertices(event.reached)} for {say.cost(tree.cost)}."
        else:
            text = (
                f"Both paths may start at one member, so count {say.vertices(event.reached)} again, for free."
            )
        if event.served:
            text += f" That serves {groups_named(story, event.served)}."
        story.step(
            story.listing["take"],
            text,
            detail=f"{self._limit(tree)}." if edges else "",
            cite="Lemma 12",
            vertices=few(event.reached),
            edges=edges,
            groups=few(event.served),
            inner=not edges and not event.served,
        )

    @tells
    def tree_refused(self, event: TreeRefused) -> None:
        story, say, tree, budget = self.story, self.say, event.tree, self.say.cost(self.budget)
        if falls_short := tree.weight < tree.needed:
            # There is nothing dear to point at, so show what reaching p would take.
            request = Request(self.weights, self.p, self.budget)
            tree = greedy(self.problem.with_free(story.chosen), request, Run())
        edges = self.problem.own_edges(set(tree.edges) - story.chosen)
        reached = sorted(self.weights.keys() & self.problem.vertices_of(tree.edges))
        self.marks.put("rejected", edges=edges, brief=True)
        self.marks.legend["rejected"] = "Too dear"
        self._list_tree(tree, say.vertices(reached) or "nothing", "too dear")
        price = f"{say.vertices(reached)} for {say.cost(tree.cost)}"
        if tree.weight < self.p and falls_short:
            text = f"No tree can reach p = {self.p} more terminals, at any price."
        elif falls_short:
            text = f"No tree for p = {self.p} is within Λ = {budget}. This one reaches {price}: too dear."
        else:
            text = f"The next tree reaches {price}. {self._limit(tree)}: too dear."
        story.step(
            story.listing["take"],
            text,
            detail=self._lesson(event.tree),
            cite="Lemma 12",
            vertices=few(reached),
            edges=edges,
        )

    @tells
    def phase_ended(self, event: PhaseEnded) -> None:
        story, say = self.story, self.say
        show_needs(story, [])
        self.trees = []
        text = (
            f"Phase {event.number} has served {groups_named(story, event.served)} for "
            f"{say.cost(story.cost - self.cost_at_start)}. "
        )
        text += f"That leaves {say.groups(event.left)}." if event.left else "No group is left."
        story.step(story.listing["phase"], text, cite="Figure 1", groups=few(event.served))

    def _lesson(self, refused: PTree) -> str:
        if not refused.ratio:
            return "A greedy tree proves nothing, but stop collecting."
        if self.budget < self.least:
            return "This Λ is below OPT, so twin pairs may be missing, but Cover tries with what H holds."
        if self.p == 1:
            return "So if Λ ≥ OPT, every unserved group has its twin pair in H."
        return (
            f"So if Λ ≥ OPT, all but at most {self.p - 1} of the unserved groups have their twin pairs in H."
        )

    def _limit(self, tree: PTree) -> str:
        budget = self.say.cost(self.budget)
        if tree.limit == self.budget:
            return f"The limit is Λ = {budget}"
        return f"Λ = {budget} allows {self.say.cost(tree.limit)} for {count(tree.weight, 'terminal')}"

    def _show_guess(self, shown: GuessTried) -> None:
        say = self.say
        rows = [
            TableRow(
                [
                    say.cost(guess.budget),
                    str(guess.phases),
                    "abandoned" if guess.left else say.cost(guess.cost),
                ],
                edges=guess.edges,
                lit=guess is shown,
            )
            for guess in self.guesses
        ]
        self.marks.table("Guesses of OPT", ["Λ", "Phases", "Cost"], rows, brief=True)
        self.marks.put("candidate", edges=set(shown.edges) - self.story.chosen, brief=True)

    def _list_tree(self, tree: PTree, reaches: str, verdict: str) -> None:
        cells = [reaches, self.say.cost(tree.cost), self.say.cost(tree.limit), verdict]
        self.trees.append(TableRow(cells, edges=tree.edges))
        rows = [*self.trees[-_MOST_ROWS:-1], TableRow(cells, edges=tree.edges, lit=True)]
        self.marks.table("Trees of this phase", ["Reaches", "Cost", "Limit", "Verdict"], rows, brief=True)
