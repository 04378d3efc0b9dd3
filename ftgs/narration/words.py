"""The user's own names and numbers, as they appear in sentences."""

import math
from collections.abc import Iterable, Sequence
from fractions import Fraction

from ftgs.problem import Problem

_LISTED = 5
LARGEST_SET_SPELT = 9


def figure(value: float | Fraction) -> str:
    """A number to six significant digits, but never with its whole part rounded.

    >>> figure(3.0), figure(2 / 3), figure(116609813.5), figure(1e-9)
    ('3', '0.666667', '116609813.5', '1e-09')
    """
    value = float(value)
    return f"{value:.2f}".rstrip("0").rstrip(".") if 1e4 <= abs(value) < 1e15 else f"{value:.6g}"


def in_units(amount: int | Fraction | float, scale: int) -> float:
    """``amount / scale`` as the nearest float, without the cost of a `Fraction` in between."""
    top, bottom = amount.as_integer_ratio()
    return top / (bottom * scale)


def at_most(ratio: float | Fraction) -> str:
    """A ratio to three decimals, rounded up so that a claim made with it stays true.

    >>> at_most(4), at_most(3.947), at_most(10 / 3)
    ('4', '3.947', '3.334')
    """
    return figure(math.ceil(ratio * 1000 - 1e-9) / 1000)


def count(number: int, noun: str, plural: str = "") -> str:
    """``1 edge``, ``2,000 edges``."""
    return f"{number:,} {noun if number == 1 else plural or noun + 's'}"


def listing(items: Sequence[str]) -> str:
    """``a, b and c``. A long list is cut short."""
    if len(items) == 1:
        return items[0]
    if len(items) > _LISTED:
        items = [*items[: _LISTED - 1], f"{len(items) - _LISTED + 1} more"]
    return " and ".join(filter(None, [", ".join(items[:-1]), *items[-1:]]))


class Words:
    """Names for a problem's numbers. A pendant copy is called after the vertex that it stands for."""

    def __init__(self, problem: Problem) -> None:
        self._problem = problem
        own = [vertex.label or vertex.id for vertex in problem.instance.vertices]
        self._vertices = [own[vertex] for vertex in problem.stands_for]
        self._groups = list(problem.instance.groups)
        self._dash = "→" if problem.directed else "–"

    def vertex(self, vertex: int) -> str:
        """``a``."""
        return self._vertices[vertex]

    def vertices(self, vertices: Iterable[int]) -> str:
        """``a, b and c``."""
        return listing(list(dict.fromkeys(map(self.vertex, vertices))))

    def edge(self, edge: int) -> str:
        """``a–b``."""
        u, v = self._problem.ends[edge]
        return f"{self._vertices[u]}{self._dash}{self._vertices[v]}"

    def edges(self, edges: Iterable[int]) -> str:
        """``a–b and b–c``, without the edges that a reduction added."""
        return listing([self.edge(edge) for edge in self._problem.own_edges(edges)])

    def route(self, vertices: Sequence[int]) -> str:
        """``a–b–c``. A long route loses its middle."""
        names = list(map(self.vertex, vertices))
        return self._dash.join(names if len(names) <= 8 else [*names[:3], "…", *names[-3:]])

    def group(self, group: int) -> str:
        """The group's name."""
        return self._groups[group]

    def groups(self, groups: Iterable[int]) -> str:
        """``A and B``."""
        return listing([self._groups[group] for group in groups])

    def set(self, vertices: Iterable[int], size: int | None = None) -> str:
        """``{a, b}``. Give the ``size`` if ``vertices`` are only the first few."""
        own = self._problem.own_vertices(vertices)
        size = len(own) if size is None else size
        names = ", ".join(map(self._vertices.__getitem__, own[:LARGEST_SET_SPELT]))
        # Beyond a handful, only names as short as single letters are worth reading out.
        if size > _LISTED + 1 and (len(own) < size or len(names) > 3 * size or size > LARGEST_SET_SPELT):
            return "{" + ", ".join(map(self.vertex, own[:3])) + f" and {size - 3} more}}"
        return "{" + names + "}"

    def cost(self, amount: int | Fraction | float) -> str:
        """An amount in the problem's whole units, in the user's units."""
        return figure(in_units(amount, self._problem.scale))
