"""Every algorithm, and the variants that it fits. ``auto`` is the first row that fits."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import cache
from importlib import import_module
from typing import Any

from ftgs.browser import IN_BROWSER, WITHOUT_NUMPY
from ftgs.errors import InputError, quoted
from ftgs.model.instance import Instance
from ftgs.model.variant import CHOICES, Variant
from ftgs.problem import Problem
from ftgs.run import Answer, Run
from ftgs.subroutines.slot import Slot


@dataclass(frozen=True, slots=True)
class Algorithm:
    """One row of the table.

    ``module`` has a function ``solve(problem, run) -> Answer`` and is imported on first use, so that
    a run loads only the solvers that it needs. The function is called on feasible problems only.
    With ``papers_variants_only`` it takes undirected graphs, and gets ``distinct`` endpoints or pendant
    copies. ``reach`` is the most that the number of groups times the number of edges may be.
    """

    name: str
    source: str
    summary: str
    module: str
    slots: tuple[str, ...] = ()
    connectivity: tuple[str, ...] = CHOICES["connectivity"]
    costs: tuple[str, ...] = CHOICES["costs"]
    pairs_only: bool = False
    papers_variants_only: bool = True
    reach: int | None = None
    needs_numpy: bool = False

    @property
    def solve(self) -> Callable[[Problem, Run], Answer]:
        """The algorithm itself."""
        function: Callable[[Problem, Run], Answer] = import_module(self.module).solve
        return function

    def misfit(self, instance: Instance, variant: Variant) -> str | None:
        """Why the algorithm cannot run here, as a clause; None if it can."""
        if self.needs_numpy and IN_BROWSER:
            return WITHOUT_NUMPY
        if self.papers_variants_only and instance.directed:
            return "it takes undirected graphs only"
        if variant.connectivity not in self.connectivity:
            return f"it finds {self.connectivity[0]}-disjoint paths only"
        if variant.costs not in self.costs:
            return f"it takes {' or '.join(self.costs)} costs only"
        if self.papers_variants_only and variant.endpoints == "single":
            return "it cannot make both paths start at one member"
        if self.papers_variants_only and variant.endpoints == "any" and variant.connectivity == "vertex":
            return "the pendant copies that allow any endpoints work for edge-disjoint paths only"
        if self.pairs_only and instance.largest_group > 2:
            return f"it takes pairs only, and a group has {instance.largest_group} members"
        if self.pairs_only and variant.endpoints == "any" and instance.largest_group > 1:
            return (
                "it takes pairs only, and the pendant copies that allow any endpoints turn a pair into four"
            )
        if self.reach and (size := len(instance.groups) * len(instance.edges)) > self.reach:
            return f"groups × edges is {size:,}, over the {self.reach:,} that its linear program takes"
        return None


_ROWS = (
    Algorithm(
        "primal-dual",
        "§2.1, Theorem 2",
        "A Steiner tree, then a primal–dual cover of the cuts that it crosses only once.",
        "ftgs.algorithms.primal_dual",
        slots=("steiner",),
        connectivity=("edge",),
        costs=("edge",),
        pairs_only=True,
    ),
    Algorithm(
        "spider-cover",
        "§2.1, Theorem 3",
        "A Steiner tree, then the cheapest spiders per covered set. It can pay for vertices.",
        "ftgs.algorithms.spider_cover",
        slots=("steiner",),
        connectivity=("edge",),
        pairs_only=True,
    ),
    Algorithm(
        "lca-density",
        "§3.1",
        "A Steiner tree, then the cheapest way per group to 2-connect a child of its LCA.",
        "ftgs.algorithms.lca_density",
        slots=("steiner", "density"),
        connectivity=("vertex",),
        pairs_only=True,
    ),
    Algorithm(
        "twin-pairs",
        "§3.2, Figure 1",
        "In phases: collect the members that an optimum uses, then 2-connect their helpers.",
        "ftgs.algorithms.twin_pairs",
        slots=("p_steiner", "density"),
    ),
    Algorithm(
        "split-by-size",
        "Theorem 1(ii)",
        "One flow for each large group, and twin-pairs for the rest.",
        "ftgs.algorithms.split_by_size",
        slots=("p_steiner", "density"),
    ),
    Algorithm(
        "lp-rounding",
        "this project's own: not peer-reviewed, novelty not established",
        "One LP picks the members to join by a tree, and one vertex for each group to 2-connect.",
        "ftgs.algorithms.lp_rounding",
        reach=40_000,
    ),
    Algorithm(
        "path-greedy",
        "heuristic",
        "Serve one group at a time by its cheapest two paths, with what is bought free.",
        "ftgs.algorithms.path_greedy",
        papers_variants_only=False,
    ),
    Algorithm(
        "local-search",
        "heuristic",
        "Start from path-greedy, then keep re-routing parts of the solution.",
        "ftgs.algorithms.local_search",
        papers_variants_only=False,
    ),
    Algorithm(
        "exact",
        "integer programming",
        "A proven optimum. Large instances can take very long.",
        "ftgs.algorithms.exact",
        needs_numpy=True,
        papers_variants_only=False,
    ),
)

ALGORITHMS = {row.name: row for row in _ROWS}
SLOTS = {
    "steiner": "ftgs.subroutines.steiner",
    "density": "ftgs.subroutines.density",
    "p_steiner": "ftgs.subroutines.p_steiner",
}


def choose(name: str, instance: Instance, variant: Variant) -> Algorithm:
    """The algorithm of this name, which must fit, or for ``auto`` the first that does."""
    fitting = [row.name for row in ALGORITHMS.values() if not row.misfit(instance, variant)]
    row = ALGORITHMS.get(next(iter(fitting or ALGORITHMS)) if name == "auto" else name)
    advice = f"These fit: {', '.join(fitting)}." if fitting else "No algorithm fits."
    if row is None:
        raise InputError(f"There is no algorithm {quoted(name)}. {advice}")
    if misfit := row.misfit(instance, variant):
        raise InputError(
            f"{row.name} does not fit {variant.name(instance.largest_group)}: {misfit}. {advice}"
        )
    return row


def slot(name: str) -> Slot[Any]:
    """The table of routines for one of an algorithm's ``slots``."""
    found: Slot[Any] = import_module(SLOTS[name]).SLOT
    return found


@cache
def preload() -> None:
    """Import every algorithm and routine now, so that no run's time includes an import."""
    from pkgutil import walk_packages

    for package in ("ftgs.algorithms", "ftgs.subroutines"):
        for module in walk_packages(import_module(package).__path__, f"{package}."):
            import_module(module.name)
