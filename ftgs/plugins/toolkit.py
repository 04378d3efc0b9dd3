"""What a plugin's algorithm is handed: a solution to build, and the paper's parts to build it with."""

from collections.abc import Iterable
from typing import Any

from ftgs.algorithms import registry
from ftgs.errors import InputError
from ftgs.events import Bought, Dropped, Event, routine
from ftgs.plugins import events
from ftgs.plugins.runs import RoutineRun
from ftgs.problem import Problem
from ftgs.run import Run
from ftgs.subroutines.cut_family import define_family
from ftgs.subroutines.dominators import Dominators
from ftgs.subroutines.helper_lemma import helpers_of
from ftgs.subroutines.rooted_tree import RootedTree
from ftgs.subroutines.weak_sets import weak_sets


class AlgorithmRun(RoutineRun):
    """One call of a plugin's algorithm, which builds its solution with `buy` and `drop`.

    `weak_sets`, `lca`, `helpers` and `blockers` make a step only when their answer is new.
    """

    def __init__(self, problem: Problem, run: Run, lines: int = 0, file: str = "") -> None:
        super().__init__(problem, run, lines, file)
        self._bought: dict[int, None] = {}  # in the order of purchase
        self._tree: RootedTree | None = None
        self._answers: dict[object, object] = {}  # the latest to each question

    @property
    def bought(self) -> frozenset[int]:
        """The edges now in the solution."""
        return frozenset(self._bought)

    def buy(self, edges: Iterable[int], reason: str = "", *, line: int | None = None) -> None:
        """Add edges to the solution, as one step. ``line`` counts the pseudocode's lines from 1."""
        place = self._place(line)
        new = [edge for edge in self._edges(edges) if edge not in self._bought]
        self._bought |= dict.fromkeys(new)
        self._run.emit(Bought(new, str(reason), **place))

    def drop(self, edges: Iterable[int], reason: str = "", *, line: int | None = None) -> None:
        """Take edges out of the solution, as one step."""
        place = self._place(line)
        old = [edge for edge in self._edges(edges) if edge in self._bought]
        for edge in old:
            del self._bought[edge]
        self._run.emit(Dropped(old, str(reason), **place))

    def steiner_tree(self, *, line: int | None = None) -> frozenset[int]:
        """Buy a tree T that joins every member to the root, by the routine that the user chose (§2.1).

        Returns its edges. Members that the graph does not join to the root are left out.
        """
        problem, run, place = self._problem, self._run, self._undirected(line)
        reached = RootedTree(problem, range(len(problem.ends)))
        terminals = [problem.root, *(member for member in problem.terminals if member in reached)]
        chosen = registry.slot("steiner").choose(problem, run.options.steiner)
        run.emit(events.TreeAsked(terminals, **place))
        with routine(run.emit, "steiner", chosen.name):
            self._tree = RootedTree(problem, chosen.call(problem, terminals, run).edges)
        run.emit(events.TreeBought(self._tree.edges, chosen.title, self.bought, **place))
        self._bought |= dict.fromkeys(self._tree.edges)
        self._answers.clear()
        return frozenset(self._tree.edges)

    def weak_sets(self, *, line: int | None = None) -> list[frozenset[str]]:
        """The minimal vertex sets that hold a whole group, leave out the root, and hang on one bought edge.

        While a group is not joined to the root at all, a set may also hang on none.
        """
        problem, tree, place = self._problem, self._tree, self._undirected(line)
        if tree and "sets" not in self._answers and self._has_a_family(tree):
            self._run.emit(events.FamilyAsked(**place))
            define_family(problem, tree, self._run.emit)
        found = weak_sets(problem, self._bought)
        self._tell("sets", found, events.WeakSetsFound(found, **place))
        return [frozenset(self._ids(members)) for members in found]

    def edges_leaving(self, vertices: Iterable[str]) -> list[int]:
        """The edges, not yet bought, that lead from these vertices to the others. Lowest index first."""
        self._place(None)
        inside, adjacent = set(self._vertices(vertices)), self._problem.adjacent
        leaving = (edge for vertex in inside for end, edge in adjacent[vertex] if end not in inside)
        return sorted(edge for edge in leaving if edge not in self._bought)

    def lca(self, group: str, *, line: int | None = None) -> str:
        """Where the members' paths in T meet. Without `steiner_tree`, T spans what is bought."""
        place, (number, tree, members) = self._undirected(line), self._in_tree(group)
        lca = tree.lca(members)
        self._tell(("lca", number), lca, events.LcaMarked(number, members, tree, lca, **place))
        return self._ids([lca])[0]

    def helpers(self, group: str, *, line: int | None = None) -> list[str]:
        """The group's LCA, or under vertex connectivity its children with a member below (Definition 13).

        There are none if the LCA is the root.
        """
        place, (number, tree, members) = self._undirected(line), self._in_tree(group)
        lca = tree.lca(members)
        helpers = [] if lca == tree.root else helpers_of(self._problem, tree, members)
        self._tell(("helpers", number), helpers, events.HelpersMarked(number, lca, helpers, **place))
        return self._ids(helpers)

    def blockers(self, group: str, *, line: int | None = None) -> list[str]:
        """The vertices but the root that every bought route from the group passes, the nearest first.

        A member counts only under ``distinct`` endpoints, as otherwise both paths may start at it.
        """
        problem, place, number = self._problem, self._place(line), self._group(group)
        dominators = Dominators(problem, self._bought)
        members = self._joined(group, dominators.routed(problem.groups[number]))
        exempt = () if problem.variant.endpoints == "distinct" else members
        found = [node for node in dominators.common(members) if node < problem.size and node not in exempt]
        self._tell(("blockers", number), found, events.BlockersFound(number, found, **place))
        return self._ids(found)

    def reverse_delete(self, *, line: int | None = None) -> None:
        """Go through the bought edges outside T, latest first, and drop each that no group needs."""
        problem, in_tree = self._problem, set(self._tree.edges if self._tree else ())
        if failure := next(Dominators(problem, self._bought).failures(), None):
            group = list(self.instance.groups)[failure.group]
            raise InputError(f"Reverse delete comes last, but group {group} does not have its two paths yet.")
        for edge in [edge for edge in reversed(self._bought) if edge not in in_tree]:
            place, rest = self._place(line), (other for other in self._bought if other != edge)
            if not (failure := next(Dominators(problem, rest).failures(), None)):
                del self._bought[edge]
            self._run.emit(events.EdgeReconsidered(edge, failure, **place))

    def _has_a_family(self, tree: RootedTree) -> bool:
        """Whether all that §2.1 says of T, its LCAs and its family is true of what is bought."""
        spans = all(member in tree for member in self._problem.terminals)
        return spans and self.bought == set(tree.edges) and self._problem.variant.endpoints != "single"

    def _tell(self, question: object, answer: object, event: Event) -> None:
        if self._answers.get(question) != answer:
            self._answers[question] = answer
            self._run.emit(event)

    def _undirected(self, line: int | None) -> dict[str, Any]:
        if self._problem.directed:
            raise InputError("Steiner trees, weak sets, LCAs and helpers need an undirected graph.")
        return self._place(line)

    def _in_tree(self, group: str) -> tuple[int, RootedTree, list[int]]:
        number, tree = self._group(group), self._tree or RootedTree(self._problem, self._bought)
        return number, tree, self._joined(group, [m for m in self._problem.groups[number] if m in tree])

    @staticmethod
    def _joined(group: str, members: list[int]) -> list[int]:
        if not members:
            raise InputError(
                f"No bought edges join group {group} to the root. Call run.steiner_tree() first."
            )
        return members

    def _ids(self, vertices: Iterable[int]) -> list[str]:
        return [self.instance.vertices[vertex].id for vertex in vertices]
