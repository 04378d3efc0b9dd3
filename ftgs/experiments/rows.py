"""The rows of a sweep, and the reference that their ratios are measured against."""

import math
from collections.abc import Collection
from dataclasses import dataclass
from fractions import Fraction

from ftgs.experiments.plan import Case, Plan
from ftgs.experiments.sources import one_line
from ftgs.run import BrokenClaim

STATUSES = ("optimal", "feasible", "infeasible", "stopped", "failed", "unfit", "unreadable")
CUT_SHORT = "The run reached its time limit"
"""How the message begins if more time might have given another answer."""


@dataclass(frozen=True, slots=True)
class Row:
    """One algorithm on one instance.

    family, file: where the instance is from. One of them is empty. An ``unreadable`` file has the size 0.
    status: a `Result`'s, ``unfit`` or ``unreadable``. ``failed`` covers a crash too.
    message: why there is no cost, that the run was `cut_short` or `breaks_a_claim`, and what was assumed
        in reading its file.
    reference: the optimum if it is ``proven``, else the best lower bound; None if there is none above 0.
    ratio: cost / reference. That is the true ratio if ``proven``, and otherwise at least the true ratio.
    guarantee: the worst ratio that is proven for this run, or None.
    seconds: the run's time with verification; None if it did not run or was killed.
    lp_value: the unrounded value of the LP, in the rows of ``lp-rounding``.
    """

    family: str
    size: int
    seed: int
    algorithm: str
    status: str
    cost: float | None
    reference: float | None
    proven: bool
    ratio: float | None
    guarantee: float | None
    seconds: float | None
    message: str
    lp_value: float | None = None
    file: str = ""

    @property
    def case(self) -> Case:
        """Its instance."""
        return Case(self.family, self.size, self.seed, self.file)

    @property
    def cut_short(self) -> bool:
        """Whether the run reached its time limit. If it has an answer, that may be a poorer one."""
        return self.message.startswith(CUT_SHORT)

    @property
    def breaks_a_claim(self) -> bool:
        """Whether a plugin gave an answer although one of its claims was false."""
        return self.message.startswith(BrokenClaim.OPENING)

    @property
    def lp_gap(self) -> float | None:
        """reference / lp_value. That is the integrality gap if ``proven``, and otherwise at most the gap."""
        return self.reference / self.lp_value if self.reference and self.lp_value else None


def ratio_of(cost: float | None, reference: float | None) -> float | None:
    """An answer that costs nothing needs no reference to be optimal."""
    return None if cost is None else cost / reference if reference else None if cost else 1.0


@dataclass(frozen=True, slots=True)
class Measurement:
    """The little of a `Result` that a worker sends back. Costs are multiples of 1 / ``scale``."""

    status: str
    message: str = ""
    cost: float | None = None
    lower_bound: float = 0
    guarantee: float | None = None
    seconds: float | None = None
    lp_value: float | None = None
    scale: int = 1

    @property
    def bound(self) -> float:
        """The lower bound, rounded up to the next cost that a solution can have."""
        least = Fraction(math.ceil(Fraction(str(self.lower_bound)) * self.scale), self.scale)
        return least.numerator if least.denominator == 1 else float(least)


@dataclass(frozen=True, slots=True)
class Reference:
    """The optimum if it is ``proven``, else a lower bound."""

    value: float | None
    proven: bool

    @classmethod
    def of(cls, measured: Collection[Measurement]) -> "Reference":
        """The most that the runs on one instance prove.

        >>> Reference.of([Measurement("feasible", cost=9, lower_bound=6.5), Measurement("stopped")])
        Reference(value=7, proven=False)
        """
        bound = max(one.bound for one in measured)
        return cls(bound or None, any(one.cost == bound for one in measured))

    def row(self, case: Case, algorithm: str, run: Measurement, note: str = "") -> Row:
        """The row of a run on this reference's instance. The ``note`` is about that instance."""
        ratio, message = ratio_of(run.cost, self.value), one_line(f"{run.message} {note}")
        named = case.family, case.size, case.seed, algorithm
        figures = run.cost, self.value, self.proven, ratio, run.guarantee, run.seconds
        known = (*named, run.status, *figures)
        return Row(*known, message, run.lp_value, case.file)


class Done:
    """Which of a plan's rows exist, at one byte each, and the reference of each instance that lacks some."""

    def __init__(self, plan: Plan) -> None:
        self.count = 0
        self.references: dict[Case, Reference] = {}
        self._plan = plan
        self._places = {source: place for place, source in enumerate(plan.sources)}
        self._marks = bytearray()

    def add(self, row: Row) -> None:
        """Note a row of the plan that is not noted yet."""
        place = self._start(row.case) + self._plan.runs[row.case.source].index(row.algorithm)
        self._marks.extend(bytes(max(0, place + 1 - len(self._marks))))
        self._marks[place] = 1
        self.count += 1
        self.references.setdefault(row.case, Reference(row.reference, row.proven))
        if not self.missing(row.case):
            del self.references[row.case]

    def missing(self, case: Case) -> list[str]:
        """The algorithms that have no row for this instance."""
        names = enumerate(self._plan.runs[case.source], self._start(case))
        return [name for place, name in names if place >= len(self._marks) or not self._marks[place]]

    def _start(self, case: Case) -> int:
        return (case.seed * len(self._places) + self._places[case.source]) * len(self._plan.plugin_hashes)
