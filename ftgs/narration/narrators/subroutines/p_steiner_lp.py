"""Narration of the LP routine for p-Steiner trees. Its steps buy nothing and leave no marks."""

from fractions import Fraction

from ftgs.narration.listing import Listing
from ftgs.narration.narrator import Narrator, tells
from ftgs.narration.narrators.subroutines.cutting_planes import show_levels, show_x, show_y
from ftgs.narration.narrators.subroutines.p_steiner import achievement
from ftgs.narration.story import few
from ftgs.subroutines.p_steiner.lp import KeptJoined, PathsTried, TerminalsKept, TooFewInReach, TreeLpSolved
from ftgs.subroutines.p_steiner.tree import PTree, Request
from ftgs.words import at_most

LISTING = Listing(
    "p-Steiner tree by LP",
    paths="if shortest paths cost ≤ Λ/p each: take them",
    reach="if fewer than p lie within Λ: too dear",
    relax="minimise c·x with Σ count(s)·y(s) = 1",
    flow="  where terminal s sends y(s) to r within x",
    refuse="if that costs more than Λ/p: too dear",
    threshold="θ ← maximiser of θ × count of {s : y(s) ≥ θ}",
    join="join those terminals by Klein–Ravi",
)


class TreeLpNarrator(Narrator):
    """Holds each tree, and then the LP, against Λ/p."""

    @tells
    def paths_tried(self, event: PathsTried) -> None:
        say, tree, rate = self.say, event.tree, self.say.cost(event.request.rate)
        new, reached = self._show(event.request, tree)
        detail = "Each path is the one that costs least for each terminal that it adds."
        if not reached:
            text, detail = "No path leads to a terminal.", ""
        elif tree.too_dear:
            text = f"A tree of shortest paths {achievement(say, tree, reached)}."
            detail = f"At no stage does it keep to Λ/p = {rate} a terminal. But another tree might."
        else:
            text = f"A tree of shortest paths {achievement(say, tree, reached)}: within Λ/p = {rate} each."
        self.story.step(LISTING["paths"], text, detail=detail, vertices=few(reached), edges=few(new))

    @tells
    def too_few_in_reach(self, event: TooFewInReach) -> None:
        budget = self.say.cost(event.request.budget)
        text = f"No terminal is within Λ = {budget} of H, so no tree is."
        if event.terminals:
            text = (
                f"Paths within Λ = {budget} reach only {self.say.vertices(event.terminals)}. "
                f"That counts {event.weight}, so no tree within Λ reaches p = {event.request.p}."
            )
        self.story.step(LISTING["reach"], text, vertices=few(event.terminals))

    @tells
    def solved(self, event: TreeLpSolved) -> None:
        say, shares, rate = self.say, event.shares, event.request.rate
        show_x(self.story, shares.on_edges, shares.on_vertices, brief=True)
        values = show_y(self.story, shares.y, brief=True)
        text = f"An LP buys fractions of a tree, and pays {say.cost(event.value)} for each terminal. "
        if refutes := event.value > rate:
            text += f"That is above Λ/p = {say.cost(rate)}, so no tree within Λ reaches p."
        else:
            text += f"That is within Λ/p = {say.cost(rate)}."
        self.story.step(
            LISTING["refuse" if refutes else "relax"],
            text,
            detail=f"The fractions x join each terminal to H to an extent y. The LP sets y to {values}.",
            vertices=few(shares.y),
            edges=few(shares.on_edges),
        )

    @tells
    def terminals_kept(self, event: TerminalsKept) -> None:
        kept = event.chosen.vertices
        reason = show_levels(self.story, event.levels, event.chosen, "count")
        self.story.step(
            LISTING["threshold"],
            f"Keep {self.say.vertices(kept)}. {reason}",
            detail=f"Scaled up by 1/θ, x joins {'it' if len(kept) == 1 else 'them'} to H in full.",
            vertices=few(kept),
        )

    @tells
    def kept_joined(self, event: KeptJoined) -> None:
        say, tree = self.say, event.tree
        assert tree.ratio
        new, reached = self._show(event.request, tree)
        self.story.step(
            LISTING["join"],
            f"Klein–Ravi's tree {achievement(say, tree, reached)}.",
            detail=f"That is {say.cost(Fraction(tree.cost, tree.weight))} for each terminal, and rounding is "
            f"proven to stay within {at_most(tree.ratio)} × Λ/p.",
            cite="Klein–Ravi",
            vertices=few(reached),
            edges=few(new),
        )

    def _show(self, request: Request, tree: PTree) -> tuple[list[int], list[int]]:
        """Mark the tree as a candidate. Returns its new edges and its terminals."""
        new = [edge for edge in tree.edges if edge not in self.story.chosen]
        self.marks.put("candidate", edges=new, brief=True)
        return new, sorted(request.weights.keys() & self.problem.vertices_of(tree.edges))
