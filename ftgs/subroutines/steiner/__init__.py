"""The ``steiner`` slot: a tree T that joins the root and every terminal."""

from collections.abc import Sequence
from dataclasses import dataclass
from fractions import Fraction

from ftgs.events import Event, routine
from ftgs.problem import Problem
from ftgs.run import Run
from ftgs.subroutines.rooted_tree import RootedTree
from ftgs.subroutines.slot import Routine, Slot
from ftgs.subroutines.steiner.exact import exact
from ftgs.subroutines.steiner.klein_ravi import klein_ravi
from ftgs.subroutines.steiner.mehlhorn import mehlhorn
from ftgs.subroutines.steiner.robins_zelikovsky import robins_zelikovsky
from ftgs.subroutines.steiner.tree import SteinerRoutine
from ftgs.words import at_most

SLOT: Slot[SteinerRoutine] = Slot(
    "steiner",
    "Steiner tree",
    lambda problem: "mehlhorn" if problem.variant.costs == "edge" else "klein-ravi",
    Routine("mehlhorn", "Mehlhorn", "2", mehlhorn, costs=("edge",)),
    Routine(
        "robins-zelikovsky",
        "Robins–Zelikovsky",
        "1.947",
        robins_zelikovsky,
        costs=("edge",),
        needs_numpy=True,
    ),
    Routine("klein-ravi", "Klein–Ravi", "2 ln t", klein_ravi),
    Routine("exact", "Exact", "1", exact),
)


@dataclass(frozen=True, slots=True)
class TreeStarted(Event):
    """The routine called ``title`` is about to connect the terminals."""

    title: str
    terminals: Sequence[int]


@dataclass(frozen=True, slots=True)
class TreeBuilt(Event):
    """T, and what the routine that built it proves about it."""

    tree: RootedTree
    title: str
    cost: int
    ratio: Fraction | None

    @property
    def lower_bound(self) -> Fraction:
        """Every solution joins all members of pairs to the root, so it costs at least the best tree."""
        return self.cost / self.ratio if self.ratio else Fraction(0)

    @property
    def derivation(self) -> str:
        """T's part in the argument for a guarantee."""
        assert self.ratio, "a tree without a ratio is part of no guarantee"
        ratio = at_most(self.ratio)
        return f"An optimum joins every terminal to the root, so cost(T) ≤ {ratio} × OPT ({self.title})."


def build_tree(problem: Problem, run: Run) -> TreeBuilt:
    """Build T with the routine that the user chose. Every group must be a pair."""
    chosen = SLOT.choose(problem, run.options.steiner)
    terminals = [problem.root, *problem.terminals]
    run.emit(TreeStarted(chosen.title, terminals))
    with routine(run.emit, SLOT.name, chosen.name):
        found = chosen.call(problem, terminals, run)
    built = TreeBuilt(
        RootedTree(problem, found.edges), chosen.title, problem.cost_of(found.edges), found.ratio
    )
    run.emit(built)
    return built
