"""The members on which the LP relies most. The tree is built on them alone."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from fractions import Fraction

from ftgs.events import Emit, Event

_SLACK = Fraction(1, 10**6)  # the supplies come from floating point


@dataclass(frozen=True, slots=True)
class HeavyMembers(Event):
    """For each group, the members that are ``kept`` and their supplies, largest first."""

    kept: Sequence[Mapping[int, Fraction]]

    @property
    def vertices(self) -> list[int]:
        """Every heavy member, once."""
        return list(dict.fromkeys(member for members in self.kept for member in members))

    @property
    def least_supply(self) -> Fraction:
        """The proof's θ."""
        return min(supply for members in self.kept for supply in members.values())

    def surplus(self, group: int) -> Fraction:
        """What the group's heavy members send beyond 1. That much gets past any one failure."""
        return sum(self.kept[group].values(), Fraction(-1))


def keep_heavy_members(
    groups: Sequence[Sequence[int]], supplies: Sequence[Mapping[int, Fraction]], emit: Emit
) -> HeavyMembers:
    """Of each group S, take members by falling supply until the j taken send 1 + j/|S| (our claim 1)."""
    heavy = HeavyMembers([_heaviest(sent, len(group)) for group, sent in zip(groups, supplies, strict=True)])
    emit(heavy)
    return heavy


def _heaviest(supplies: Mapping[int, Fraction], size: int) -> dict[int, Fraction]:
    taken: dict[int, Fraction] = {}
    for member in sorted(supplies, key=lambda member: -supplies[member]):
        taken[member] = supplies[member]
        if sum(taken.values()) + _SLACK >= 1 + Fraction(len(taken), size):
            break
    return taken
