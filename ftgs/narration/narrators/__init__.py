"""What is said and marked for each event. A narrator loads on first need, as it may import a solver."""

from importlib import import_module
from types import ModuleType

NARRATORS = {
    "ftgs.events": ".common",
    "ftgs.plugins": ".plugin",
    "ftgs.algorithms.primal_dual": ".algorithms.primal_dual",
    "ftgs.algorithms.spider_cover": ".algorithms.spider_cover",
    "ftgs.algorithms.lca_density": ".algorithms.lca_density",
    "ftgs.algorithms.twin_pairs": ".algorithms.twin_pairs",
    "ftgs.algorithms.split_by_size": ".algorithms.split_by_size",
    "ftgs.algorithms.lp_rounding": ".algorithms.lp_rounding",
    "ftgs.subroutines.target_cover.moats": ".algorithms.lp_rounding.moats",
    "ftgs.subroutines.target_cover.spiders": ".algorithms.lp_rounding.spiders",
    "ftgs.algorithms.path_greedy": ".algorithms.path_greedy",
    "ftgs.algorithms.local_search": ".algorithms.local_search",
    "ftgs.algorithms.exact": ".algorithms.exact",
    "ftgs.subroutines.dual_cover": ".algorithms.primal_dual",
    "ftgs.subroutines.cut_family": ".subroutines.cut_family",
    "ftgs.subroutines.helper_lemma": ".subroutines.helper_lemma",
    "ftgs.subroutines.prune": ".subroutines.prune",
    "ftgs.subroutines.steiner": ".subroutines.steiner",
    "ftgs.subroutines.steiner.exact": ".subroutines.steiner_exact",
    "ftgs.subroutines.steiner.klein_ravi": ".subroutines.steiner_klein_ravi",
    "ftgs.subroutines.steiner.mehlhorn": ".subroutines.steiner_mehlhorn",
    "ftgs.subroutines.steiner.robins_zelikovsky": ".subroutines.steiner_robins_zelikovsky",
    "ftgs.subroutines.density": ".subroutines.density",
    "ftgs.subroutines.density.exact": ".subroutines.density_exact",
    "ftgs.subroutines.density.greedy": ".subroutines.density_greedy",
    "ftgs.subroutines.density.lp": ".subroutines.density_lp",
    "ftgs.subroutines.p_steiner": ".subroutines.p_steiner",
    "ftgs.subroutines.p_steiner.lp": ".subroutines.p_steiner_lp",
    "ftgs.subroutines.p_steiner.prize_collecting": ".subroutines.p_steiner_prize_collecting",
}
"""For each module or package that defines events, the module here that tells them."""


def narrator_of(source: str) -> ModuleType | None:
    """The narrator of a module, or else of the nearest package around it. A plugin's module has none."""
    while source and source not in NARRATORS:
        source = source.rpartition(".")[0]
    return import_module(NARRATORS[source], __name__) if source else None
