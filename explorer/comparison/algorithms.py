"""Several algorithms on one problem."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass

from explorer.comparison.table import ComparisonTable, duration, in_column, ratio
from ftgs import Result
from ftgs.words import at_most, figure


@dataclass(frozen=True)
class Yardstick:
    """What costs are measured against: the optimum if it is ``proven``, else the best lower bound."""

    value: float
    proven: bool

    @classmethod
    def of(cls, results: Iterable[Result]) -> "Yardstick":
        """The best that these results of one problem prove."""
        bound: float = 0
        for result in results:
            if result.status == "optimal" and result.cost is not None:
                return cls(result.cost, True)
            bound = max(bound, result.lower_bound or 0)
        return cls(bound, False)

    @property
    def name(self) -> str:
        """What to call it."""
        return "optimum" if self.proven else "bound"

    def ratio(self, cost: float) -> float | None:
        """The true ratio if the optimum is proven, else a number that the true ratio cannot exceed."""
        return ratio(cost, self.value)


def comparison(results: Mapping[str, Result]) -> ComparisonTable:
    """Cost, ratio, guarantee and time, by algorithm."""
    yardstick = Yardstick.of(results.values())
    costs = {name: result.cost for name, result in results.items() if result.cost is not None}
    cells = {}
    for name, cost in costs.items():
        found, promised = yardstick.ratio(cost), results[name].guarantee
        cells[name] = (
            figure(cost),
            "–" if found is None else in_column(found),
            "none" if promised is None else f"≤ {at_most(promised)}",
            duration(results[name].seconds),
        )
    columns = {
        "Algorithm": "",
        "Cost": "What the solution costs. The verifier has checked every solution.",
        f"Ratio to {yardstick.name}": "The cost divided by the proven optimum."
        if yardstick.proven
        else "The cost divided by the best lower bound of any row. The true ratio is at most this.",
        "Guarantee": "The ratio to the optimum that is proven for this run in the worst case.",
        "Time": "The time in its worker, with verification.",
    }
    relaxed = [_relaxation(result.lp_value, yardstick) for result in results.values() if result.lp_value]
    return ComparisonTable(columns, cells, " ".join([_summary(costs, yardstick), *relaxed]))


def _relaxation(value: float, yardstick: Yardstick) -> str:
    said = f"The LP's value is {figure(value)}"
    return f"{said}, a gap of {at_most(yardstick.value / value)}." if yardstick.proven else f"{said}."


def _summary(costs: Mapping[str, float], yardstick: Yardstick) -> str:
    if not costs:
        return ""
    if not yardstick.proven:
        low, high = figure(yardstick.value), figure(min(costs.values()))
        return f"The optimum is not proven. It lies between the bound {low} and the best cost {high}."
    dearest = max(costs, key=costs.__getitem__)
    optimum = f"The optimum is {figure(yardstick.value)}."
    if extra := costs[dearest] - yardstick.value:
        return f"{optimum} The furthest from it is {dearest}, which pays {figure(extra)} more."
    return f"{optimum} Every answer here reaches it." if len(costs) > 1 else optimum
