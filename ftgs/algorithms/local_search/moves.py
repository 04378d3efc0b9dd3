"""One move of the search: ruin part of a solution, repair it by flows, and drop what is then spare."""

import random
from collections.abc import Collection, Iterable, Sequence
from dataclasses import dataclass

from ftgs.algorithms.local_search.needed import Needs
from ftgs.algorithms.local_search.subgraph import Chain, Subgraph
from ftgs.problem import Problem
from ftgs.run import Run
from ftgs.subroutines.flows import Router

Prices = tuple[list[int], list[int]]
"""What a `Router` is to pay for each edge and each vertex."""

_PRICE_LISTS = 24
_MOST_REMEMBERED = 400_000  # edges, over all the solutions whose pruned form is kept
_NOISE = 200  # a shaken price is up to this many 256ths off
# How often a move takes scattered chains, strips the dead ends that it leaves, shuns something that it
# took out, and makes a few edges nearby free.
_SCATTER, _STRIP, _SHUN, _LURE = 0.3, 0.3, 0.6, 0.3


@dataclass(frozen=True, slots=True)
class Move:
    """From ``before``, take out ``removed``, buy ``added`` for the groups ``cut_off``, and keep ``after``."""

    before: frozenset[int]
    removed: Sequence[int]
    cut_off: Sequence[int]
    added: Collection[int]
    after: frozenset[int]


class Moves:
    """Draws moves from one seeded stream. Raises `Stopped` in the middle of one if the run must stop."""

    def __init__(self, problem: Problem, run: Run) -> None:
        self.problem = problem
        self.random = random.Random(run.options.seed)
        self._run = run
        self._router = Router(problem, run.check)
        self.true_prices: Prices = (self._router.edge_price, self._router.vertex_price)
        self._price_lists = {0: self.true_prices}
        self._terminals = set(problem.terminals)
        self._needs = Needs(problem)
        self._pruned: dict[frozenset[int], frozenset[int]] = {}

    def draw(self, solution: frozenset[int], most_chains: int) -> Move:
        """A random move from a feasible solution to another."""
        self._run.check()
        part = Subgraph(self.problem, solution)
        removed = self._ruin(part, self.random.randint(1, most_chains))
        cut_off = list(part.unserved())
        kept = set(part.edges)
        self._repair(part, cut_off, self._shaken_prices(removed))
        added = part.edges - kept
        return Move(solution, removed, cut_off, added, self._prune(part))

    def build(self, edges: Iterable[int], prices: Prices | None = None) -> frozenset[int]:
        """Complete any set of edges to a solution at these prices, and drop what is spare."""
        part = Subgraph(self.problem, edges)
        self._repair(part, list(part.unserved()), prices or self._shaken_prices(()))
        return self._prune(part)

    def _ruin(self, part: Subgraph, count: int) -> list[int]:
        """Take out a few chains: scattered ones, or those nearest to a random vertex."""
        chains = part.chains(self._terminals)
        self.random.shuffle(chains)
        if self.random.random() > _SCATTER:
            chains = self._nearest(chains, part, count)
        removed = [edge for chain in chains[:count] for edge in chain]
        part.remove(removed)
        if self.random.random() < _STRIP:
            for vertex in [end for edge in removed for end in self.problem.ends[edge]]:
                while len(part.links[vertex]) == 1 and vertex != self.problem.root:
                    ((edge, vertex),) = part.links[vertex].items()
                    part.remove([edge])
                    removed.append(edge)
                    if vertex in self._terminals:
                        break
        return removed

    def _nearest(self, chains: list[Chain], part: Subgraph, count: int) -> list[Chain]:
        """The first chains that a breadth-first search meets, in the solution or in the whole graph."""
        chain_of = {edge: place for place, chain in enumerate(chains) for edge in chain}
        queue = [self.random.choice(self.problem.ends[self.random.choice(chains[0])])]
        seen, order, inside = set(queue), {}, self.random.random() < 0.5
        for vertex in queue:
            links = part.links.get(vertex, {})
            order.update(dict.fromkeys(chain_of[edge] for edge in links))
            if len(order) >= count:
                break
            around = links.values() if inside else [v for v, _ in self.problem.adjacent[vertex]]
            fresh = [neighbour for neighbour in around if neighbour not in seen]
            seen.update(fresh)
            queue += fresh
        return [chains[place] for place in order]

    def _shaken_prices(self, removed: Sequence[int]) -> Prices:
        """Noisy prices, at which a repair may find something other than what was just taken out."""
        rng, ends = self.random, self.problem.ends
        number = max(0, rng.randrange(-_PRICE_LISTS // 3, _PRICE_LISTS))
        if number not in self._price_lists:
            on_edges, on_vertices = (
                [price * (256 - _NOISE + int(2 * _NOISE * rng.random())) // 128 for price in prices]
                for prices in self.true_prices
            )
            self._price_lists[number] = (on_edges, on_vertices)
        edge_price, vertex_price = map(list, self._price_lists[number])
        if removed and rng.random() < _SHUN:
            edge = rng.choice(removed)
            edge_price[edge] *= 16
            vertex_price[rng.choice(ends[edge])] *= 16
        if removed and rng.random() < _LURE:
            vertex = rng.choice(ends[rng.choice(removed)])
            for _ in range(rng.randint(1, 3)):
                if self.problem.adjacent[vertex]:
                    vertex, edge = rng.choice(self.problem.adjacent[vertex])
                    edge_price[edge], vertex_price[vertex] = 1, 0
        return edge_price, vertex_price

    def _repair(self, part: Subgraph, groups: list[int], prices: Prices) -> None:
        router = self._router
        router.edge_price, router.vertex_price = prices
        router.buy(part.edges)
        while groups:
            paths = router.serve(self.problem.groups[self.random.choice(groups)])
            assert paths, "algorithms are called on feasible problems only"
            router.buy(paths.edges)
            part.add(paths.edges)
            groups = list(part.unserved())

    def _prune(self, part: Subgraph) -> frozenset[int]:
        """Drop each chain that no group needs, dearest first."""
        whole = frozenset(part.edges)
        if whole not in self._pruned:
            if len(self._pruned) * len(whole) > _MOST_REMEMBERED:
                self._pruned.clear()
            chains = self._needs.maybe_spare(part, part.chains(self._terminals))
            for chain in sorted(chains, key=self.problem.cost_of, reverse=True):
                self._run.check()
                part.remove(chain)
                if next(part.unserved(), None) is not None:
                    part.add(chain)
            self._pruned[whole] = frozenset(part.edges)
        return self._pruned[whole]
