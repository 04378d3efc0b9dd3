"""Random starts for the search, and the random changes that it tries.

The changes favour what the tight families are made of: free edges, costs that miss a tie by 1, and one part
of the graph many times over.
"""

from collections.abc import Collection, Iterator
from dataclasses import replace
from fractions import Fraction
from itertools import combinations, count, pairwise
from random import Random

from ftgs.model.instance import Edge, Instance, Vertex
from ftgs.model.variant import Variant

USUAL_COST = 100
"""Large enough that a difference of 1 breaks a tie, and hardly moves the ratio."""


def random_start(variant: Variant, size: int, group_size: int, rng: Random) -> Instance:
    """A ring with chords, which every variant can serve."""
    ids = ["r", *(f"v{number}" for number in range(1, size))]
    ring = rng.sample(ids, size)
    links = {tuple(sorted(ends)) for ends in pairwise([*ring, ring[0]])}
    links.update(rng.sample(list(combinations(sorted(ids), 2)), size * 2 // 3))
    members = rng.sample(ids[1:], size - 1)
    # Seldom just one group, as some algorithms are optimal on every such instance.
    groups = max(rng.randint(1, (size - 1) // group_size) for _ in range(2))

    def cost() -> int:
        return USUAL_COST * rng.choice((0, 1, 1, 2))

    return Instance(
        tuple(Vertex(v, cost() if v != "r" and variant.costs != "edge" else 0) for v in ids),
        tuple(Edge(u, v, cost() if variant.costs != "vertex" else 1) for u, v in sorted(links)),
        "r",
        {f"G{g + 1}": tuple(members[g * group_size : (g + 1) * group_size]) for g in range(groups)},
        variant=variant,
    )


def scaled_up(instance: Instance) -> Instance:
    """The instance with its costs times a power of ten, so that the largest is at least the usual one."""
    factor, top = 1, top_cost(instance)
    while 0 < top * factor < USUAL_COST:
        factor *= 10

    def scaled(cost: float) -> float:
        exact = Fraction(str(cost)) * factor
        return exact.numerator if exact.denominator == 1 else float(exact)

    return replace(
        instance,
        vertices=tuple(replace(vertex, cost=scaled(vertex.cost)) for vertex in instance.vertices),
        edges=tuple(replace(edge, cost=scaled(edge.cost)) for edge in instance.edges),
    )


def top_cost(instance: Instance) -> float:
    """The largest cost that the variant charges."""
    costs = instance.variant.costs
    on_edges = [edge.cost for edge in instance.edges if costs != "vertex"]
    return max(on_edges + [vertex.cost for vertex in instance.vertices if costs != "edge"])


class Change:
    """One random change to an instance, which may leave it infeasible.

    Each edge carries a flag that says whether a known solution uses it, so that most changes leave one
    of the new instance too. No change goes beyond ``most`` vertices, or the cost ``top``.
    """

    def __init__(
        self, instance: Instance, solution: Collection[int], most: int, top: float, rng: Random
    ) -> None:
        self._before, self._most, self._top, self._rng = instance, most, top, rng
        self._vertices = {vertex.id: vertex for vertex in instance.vertices}
        self._edges = [(edge, place in solution) for place, edge in enumerate(instance.edges)]
        self._groups = dict(instance.groups)
        self._others = [v for v in self._vertices if v != instance.root]
        kinds = {
            self._change_cost: 40,
            self._add_edge: 14,
            self._drop_edge: 6,
            self._move_edge: 12,
            self._split_edge: 4,
            self._merge_vertices: 4,
            self._swap_roles: 4,
            self._copy_group: 8,
            self._drop_group: 2,
            self._add_group: 2,
        }
        rng.choices(list(kinds), list(kinds.values()))[0]()

    def outcome(self) -> tuple[Instance, list[int]] | None:
        """The new instance, and what has become of the solution. None if nothing has changed."""
        before = self._before
        vertices, edges = tuple(self._vertices.values()), tuple(edge for edge, _ in self._edges)
        if not edges or (vertices, edges, self._groups) == (before.vertices, before.edges, before.groups):
            return None
        after = replace(before, vertices=vertices, edges=edges, groups=self._groups)
        return after, [place for place, (_, used) in enumerate(self._edges) if used]

    def _change_cost(self) -> None:
        """Of one element, or of all that cost the same: copies of a part should stay alike."""
        rng, costs = self._rng, self._before.variant.costs
        priced: list[Edge | Vertex] = [edge for edge, _ in self._edges if costs != "vertex"]
        priced += [self._vertices[v] for v in self._others if costs != "edge"]
        chosen, alike = rng.choice(priced), rng.random() < 0.3
        cost = self._cost(chosen.cost)
        hit = {id(one) for one in priced if one is chosen or (alike and one.cost == chosen.cost)}
        self._edges = [(replace(e, cost=cost) if id(e) in hit else e, used) for e, used in self._edges]
        self._vertices = {v: replace(x, cost=cost) if id(x) in hit else x for v, x in self._vertices.items()}

    def _cost(self, old: float) -> int:
        """Nothing, a little more or less, or near a tie with another cost, its half or its double."""
        rng, costs = self._rng, self._before.variant.costs
        on_edges = costs == "edge" or (costs == "both" and rng.random() < 0.5)
        other = (rng.choice(self._before.edges) if on_edges else rng.choice(self._before.vertices)).cost
        tie = (other or USUAL_COST) * rng.choice((1, 1, 2, 0.5)) + rng.choice((-1, 0, 1))
        cost = rng.choice((0, tie, tie, tie, old + rng.choice((-1, 1)), old * rng.uniform(0.6, 1.5)))
        return round(min(self._top, max(0, cost)))

    def _join(self, edge: Edge, used: bool) -> None:
        """Add the edge, unless it is a loop. If its ends are joined already, the cheaper edge stays."""
        ends = edge.source, edge.target
        same = {ends} if self._before.directed else {ends, ends[::-1]}
        for place, (other, was_used) in enumerate(self._edges):
            if (other.source, other.target) in same:
                self._edges[place] = other if other.cost <= edge.cost else edge, used or was_used
                return
        if edge.source != edge.target:
            self._edges.append((edge, used))

    def _add_edge(self) -> None:
        u, v = self._rng.sample(list(self._vertices), 2)
        self._join(
            Edge(u, v, 1 if self._before.variant.costs == "vertex" else self._cost(self._top / 2)), False
        )

    def _drop_edge(self) -> tuple[Edge, bool]:
        return self._edges.pop(self._rng.randrange(len(self._edges)))

    def _move_edge(self) -> None:
        (edge, used), end = self._drop_edge(), self._rng.choice(list(self._vertices))
        self._join(replace(edge, source=end) if self._rng.random() < 0.5 else replace(edge, target=end), used)

    def _split_edge(self) -> None:
        if len(self._vertices) < self._most:
            (edge, used), middle = self._drop_edge(), next(self._fresh("v", self._vertices))
            first = self._rng.choice((0, edge.cost // 2, edge.cost))
            self._vertices[middle] = Vertex(middle)
            self._join(Edge(edge.source, middle, first), used)
            self._join(Edge(middle, edge.target, round(edge.cost - first)), used)

    def _merge_vertices(self) -> None:
        """A vertex in no group hands its edges to a neighbour."""
        if not (free := self._free()):
            return
        gone = self._rng.choice(free)
        own = [(edge, used) for edge, used in self._edges if gone in (edge.source, edge.target)]
        self._remove({gone})
        if own:
            way = self._rng.choice(own)[0]
            for edge, used in own:
                self._join(_renamed(edge, {gone: way.target if way.source == gone else way.source}), used)

    def _swap_roles(self) -> None:
        u, v = self._rng.choices(self._others, k=2)
        swap = {u: v, v: u}
        self._groups = {name: tuple(swap.get(m, m) for m in group) for name, group in self._groups.items()}

    def _copy_group(self) -> None:
        """A twin of a group, with the same edges to the rest. It may take the place of another group."""
        name = self._rng.choice(list(self._groups))
        members = self._groups[name]
        if len(self._vertices) + len(members) > self._most:
            self._drop_group(but=name)
        if len(self._vertices) + len(members) > self._most:
            return
        twins = dict(zip(members, self._fresh("v", self._vertices), strict=False))
        self._vertices |= {twin: Vertex(twin, self._vertices[v].cost) for v, twin in twins.items()}
        own = [(edge, used) for edge, used in self._edges if edge.source in twins or edge.target in twins]
        self._edges += [(_renamed(edge, twins), used) for edge, used in own]
        self._groups[next(self._fresh("G", self._groups))] = tuple(twins.values())

    def _drop_group(self, but: str | None = None) -> None:
        if len(self._groups) > 1:
            members = self._groups.pop(self._rng.choice([name for name in self._groups if name != but]))
            if but or self._rng.random() < 0.5:
                self._remove(set(members) & set(self._free()))

    def _add_group(self) -> None:
        if len(free := self._free()) >= (size := self._before.largest_group):
            self._groups[next(self._fresh("G", self._groups))] = tuple(self._rng.sample(free, size))

    def _free(self) -> list[str]:
        return [v for v in self._others if not any(v in group for group in self._groups.values())]

    def _remove(self, gone: set[str]) -> None:
        self._vertices = {v: vertex for v, vertex in self._vertices.items() if v not in gone}
        self._edges = [
            (edge, used) for edge, used in self._edges if gone.isdisjoint((edge.source, edge.target))
        ]

    @staticmethod
    def _fresh(prefix: str, taken: Collection[str]) -> Iterator[str]:
        return (name for number in count(1) if (name := f"{prefix}{number}") not in taken)


def _renamed(edge: Edge, names: dict[str, str]) -> Edge:
    return Edge(names.get(edge.source, edge.source), names.get(edge.target, edge.target), edge.cost)
