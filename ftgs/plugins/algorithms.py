"""A plugin's algorithm as a row of the table."""

from collections.abc import Callable
from dataclasses import dataclass

from ftgs.algorithms.registry import Algorithm
from ftgs.model.instance import Instance
from ftgs.model.variant import Variant
from ftgs.plugins.events import Returned
from ftgs.plugins.faults import Code
from ftgs.plugins.toolkit import AlgorithmRun
from ftgs.problem import Problem
from ftgs.run import Answer, Run, Stopped
from ftgs.verifier import verify


@dataclass(frozen=True, slots=True, kw_only=True)
class PluginAlgorithm(Algorithm):
    """Its answers carry no bound and no guarantee, and a bad one is a `PluginError`."""

    code: Code
    pseudocode: tuple[str, ...]
    endpoints: tuple[str, ...]
    directed: bool

    @property
    def solve(self) -> Callable[[Problem, Run], Answer]:
        """The plugin's function, in the problem's terms."""
        return self._solve

    def misfit(self, instance: Instance, variant: Variant) -> str | None:
        """Why the algorithm cannot run here, as a clause; None if it can."""
        if instance.directed and not self.directed:
            return "it takes undirected graphs only"
        if variant.endpoints not in self.endpoints:
            return f"it takes {' or '.join(self.endpoints)} endpoints only"
        return Algorithm.misfit(self, instance, variant)

    def _solve(self, problem: Problem, run: Run) -> Answer:
        handed = AlgorithmRun(problem, run, len(self.pseudocode), self.code.file)
        try:
            returned = self.code.call(handed)
        except Stopped:
            returned = None
        edges = handed.bought if returned is None else self.code.edges_in(returned, len(problem.ends))
        verdict = verify(handed.instance, edges)
        if verdict.feasible:
            run.emit(Returned())
            return Answer(edges)
        if run.should_stop():
            return Answer(None)
        # A reason's last sentence says how to mend the graph, which is not at fault here.
        reason, _, _ = next(iter(verdict.reasons.values())).rpartition(". ")
        raise self.code.fault(f"an infeasible answer. {reason}.", sorted(edges))
