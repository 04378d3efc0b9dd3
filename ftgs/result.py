"""What a solve returns."""

from collections.abc import Callable, Mapping
from copy import deepcopy
from dataclasses import asdict, dataclass, field
from functools import cached_property, partial
from typing import Any, NamedTuple

from ftgs.model.display import html_of
from ftgs.model.variant import Variant
from ftgs.run import BrokenClaim
from ftgs.trace import Trace
from ftgs.verifier import Cut


class Fault(NamedTuple):
    """How a plugin failed, such as ``KeyError`` or ``an infeasible answer``, and at which line."""

    kind: str
    line: int | None


@dataclass(frozen=True)
class Result:
    """A verified answer, or the reason that there is none.

    status: ``optimal`` (proven), ``feasible``, ``infeasible``, ``stopped`` (no answer in time), or
        ``failed`` (a plugin raised or gave a bad answer, and ``message`` says where).
    cost: None without an answer. ``unpruned_cost`` is the cost before ``prune``, if that ran.
    lower_bound: no solution costs less. None if the instance is infeasible.
    edges: indices into the instance's edges.
    guarantee: the ratio to the optimum that is proven for this run, or None. ``derivation`` argues it.
    paths: each group's two paths as vertex ids from a member to the root; ``path_edges`` as edges.
    cuts: for each group that no subgraph can serve, what cuts it off. ``message`` says it in words.
    routines: the subroutine that filled each slot.
    trace: the events and steps of the run, if it was traced.
    broken_claims: each of a plugin's claims that was false, as it first was.
    """

    status: str
    algorithm: str
    variant: Variant
    cost: float | None = None
    lower_bound: float | None = None
    edges: list[int] = field(default_factory=list)
    guarantee: float | None = None
    derivation: tuple[str, ...] = ()
    paths: Mapping[str, tuple[list[str], ...]] = field(default_factory=dict)
    path_edges: Mapping[str, tuple[list[int], ...]] = field(default_factory=dict)
    cuts: Mapping[str, tuple[Cut, ...]] = field(default_factory=dict)
    message: str = ""
    routines: Mapping[str, str] = field(default_factory=dict)
    unpruned_cost: float | None = None
    seconds: float = field(default=0, compare=False)
    trace: Trace | None = field(default=None, compare=False, repr=False)
    _certify: Callable[[], Any] | None = field(default=None, compare=False, repr=False)
    broken_claims: tuple[BrokenClaim, ...] = field(default=(), repr=False)
    _fault: Fault | None = field(default=None, compare=False, repr=False)

    @cached_property
    def certificate(self) -> Any:
        """Evidence for the lower bound, or None. For ``primal-dual``, the tree and the dual solution.

        For ``lp-rounding``, the LP's shares of ``edges`` and ``vertices``, and its ``lp_value``.
        It is written out on first use, because nested sets can be far larger than the graph.
        """
        return self._certify() if self._certify else None

    @property
    def lp_value(self) -> float | None:
        """The unrounded value of the LP that ``lp-rounding`` solved. None for any other algorithm."""
        return self.certificate["lp_value"] if self.algorithm == "lp-rounding" and self._certify else None

    def __getstate__(self) -> dict[str, Any]:
        """An algorithm's way of writing out its certificate need not pickle, so that is done now."""
        return vars(self) | {"_certify": self._certify and partial(deepcopy, self.certificate)}

    def _repr_html_(self) -> str | None:
        return html_of(self)

    def to_dict(self) -> dict[str, Any]:
        """The fields under their own names, ready for JSON, without trace and certificate.

        ``broken_claims`` is there only if there are any.
        """
        fields = {name: getattr(self, name) for name in self.__dataclass_fields__}
        del fields["trace"], fields["_certify"], fields["_fault"], fields["broken_claims"]
        if self.broken_claims:
            fields["broken_claims"] = list(map(asdict, self.broken_claims))
        return fields | {
            "variant": asdict(self.variant),
            "cuts": {group: [asdict(cut) for cut in cuts] for group, cuts in self.cuts.items()},
        }
