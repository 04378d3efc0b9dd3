"""The claims of docs/mathematics/lp-rounding.md, which are the project's own and not the paper's."""

from collections.abc import Collection, Iterable, Mapping, Sequence
from fractions import Fraction

from ftgs.algorithms.lp_rounding.events import HeavyMembersJoined, Rounded, SharesFound
from ftgs.algorithms.lp_rounding.heavy_members import HeavyMembers
from ftgs.algorithms.lp_rounding.relaxation import LpOptimum
from ftgs.algorithms.lp_rounding.targets import Targets
from ftgs.invariants.answers import SERVED, check_built, unserved_witness
from ftgs.invariants.audit import Audit, Claim, Witness
from ftgs.invariants.subgraph import Subgraph
from ftgs.problem import Problem
from ftgs.subroutines.harmonic import harmonic
from ftgs.subroutines.max_flow import max_flow
from ftgs.subroutines.target_cover.moats import (
    EdgeReviewed,
    MoatsFinished,
    MoatsGrown,
    MoatsStarted,
    TightEdgeBought,
)
from ftgs.subroutines.target_cover.sides import Side
from ftgs.subroutines.target_cover.spiders import SpiderChosen
from ftgs.words import at_most, count, fraction

SHARES = Claim("lp-shares", "The shares carry 2 from each group to the root", "Our proof")
HEAVY = Claim("lp-heavy", "A group's j heavy members each send 1/k, and together 1 + j/k", "Our claim 1")
TREE = Claim("lp-tree", "T joins the heavy members, and cost(T) ≤ σa × L/θ", "Our claim 3")
MARGIN = Claim("lp-margin", "The shares carry φ ≥ 1/k from each target past any failure", "Our claim 4")
CORES = Claim("lp-cores", "The cores are the smallest sides that hold a target", "Our proof")
TIGHT = Claim("lp-tight", "The duals overpay no edge, and pay in full for each that is bought", "Our claim 5")
MOATS = Claim("lp-moats", "cost(I) ≤ 2 × the duals ≤ 2 × L/φ", "Our claim 5")
RATE = Claim("lp-rate", "Among p cores, a spider costs at most σ × L/(pφ) for each", "Our claim 6")
PROGRESS = Claim("lp-progress", "A spider removes at least half the cores that it touches", "Our claim 6")

_PARTS = 10**8  # flows are worked out in whole numbers
_SLACK = Fraction(1, 10**5)  # shares come from floating point


def check(audit: Audit) -> None:
    """Follow H, and judge each event on H as it then stands."""
    run = _Rounding(audit)
    for place, event in audit.outer_events:
        match event:
            case SharesFound():
                run.shares_found(place, event.shares)
            case HeavyMembers():
                run.heavy_members(place, event)
            case HeavyMembersJoined():
                run.joined(place, event)
            case Targets():
                run.targets_chosen(place, event)
            case MoatsStarted():
                run.cores_listed(place, event.cores)
            case MoatsGrown():
                run.moats_grown(event)
            case TightEdgeBought():
                run.edge_bought(place, event)
            case EdgeReviewed(exposed=None):
                run.edges.discard(event.edge)
            case MoatsFinished():
                run.moats_finished(place)
            case SpiderChosen():
                run.spider_chosen(place, event)
            case Rounded():
                audit.retire(place, CORES, RATE, PROGRESS)
                audit.record(SERVED, place, unserved_witness(audit, Subgraph(audit.problem, run.edges)))
    check_built(audit, run.edges)


class _Rounding:
    """H, its cores, and the LP's numbers that later events must agree with."""

    def __init__(self, audit: Audit) -> None:
        self.audit, self.problem, self.say = audit, audit.problem, audit.say
        self.by_vertices = self.problem.variant.connectivity == "vertex"
        self.sigma = 1 if self.by_vertices or self.problem.variant.costs == "edge" else 2
        self.largest = max(map(len, self.problem.groups))
        self.shares = LpOptimum({}, {}, [], Fraction(0), 0)
        self.theta = self.phi = Fraction(1)
        self.heavy: set[int] = set()
        self.targets: Sequence[int] = ()
        self.edges: set[int] = set()
        self.cores: set[Side] = set()
        self.paid: dict[int, Fraction] = {}
        self.tree_cost, self.duals = 0, Fraction(0)

    def shares_found(self, place: int, shares: LpOptimum) -> None:
        self.shares, witness = shares, None
        network = _Network(self.problem, shares, free=())
        for group, supplies in enumerate(shares.supplies):
            members = self.problem.groups[group]
            sent = {
                member: min(supplies.get(member, 0), shares.vertices.get(member, 0)) for member in members
            }
            if (flow := network.flow(sent)) < 2 - _SLACK:
                witness = Witness(f"Group {self.say.group(group)} sends {fraction(flow)}.", groups=[group])
        self.audit.record(SHARES, place, witness)

    def heavy_members(self, place: int, event: HeavyMembers) -> None:
        witness = None
        for group, kept in enumerate(event.kept):
            sent = [self.shares.supplies[group].get(member, Fraction(0)) for member in kept]
            self.heavy.update(kept)
            self.theta = min([self.theta, *filter(None, sent)])
            least = Fraction(1, self.largest)
            if sum(sent) + _SLACK < 1 + len(sent) * least or min(sent) + _SLACK < least:
                text = f"Those of group {self.say.group(group)} send {' + '.join(map(fraction, sent))}."
                witness = Witness(text, kept, groups=[group])
        self.audit.record(HEAVY, place, witness, f"θ = {fraction(self.theta)}, k = {self.largest}")

    def joined(self, place: int, event: HeavyMembersJoined) -> None:
        self.edges = set(event.tree.edges)
        self.tree_cost = self.problem.cost_of(self.edges)
        if missing := self.heavy.difference(Subgraph(self.problem, self.edges).rank):
            self.audit.record(
                TREE, place, Witness(f"T does not reach {self.say.vertices(missing)}.", missing)
            )
            return
        ratio = 2 if self.problem.variant.costs == "edge" else 2 * (harmonic(len(self.heavy) + 1) - 1)
        self._compare(TREE, place, self.tree_cost - self.problem.cost_of([]), ratio / self.theta)

    def targets_chosen(self, place: int, event: Targets) -> None:
        """Every failure that could cut a target off in T is tried, one flow each."""
        self.targets, self.phi = event.vertices, max(event.margin, _SLACK)
        tree, witness = Subgraph(self.problem, self.edges), None
        network = _Network(self.problem, self.shares, self.edges)
        if self.phi + _SLACK < Fraction(1, self.largest):
            witness = Witness(f"φ is {fraction(self.phi)}, and k is {self.largest}.")
        for target in self.targets:
            for vertex, edge in self._failures_above(tree, target):
                flow = network.flow({target: 1}, vertex, edge)
                if flow + _SLACK < self.phi:
                    vertices, edges = ([] if one is None else [one] for one in (vertex, edge))
                    failure = self.say.vertices(vertices) or self.say.edges(edges)
                    text = f"From {self.say.vertex(target)} they carry {fraction(flow)} past {failure}."
                    witness = Witness(text, [target, *vertices], edges)
        if self.targets:
            self.audit.record(MARGIN, place, witness, f"φ = {fraction(self.phi)}, k = {self.largest}")

    def cores_listed(self, place: int, listed: Iterable[Side]) -> None:
        self.cores = self._cores()
        if wrong := self.cores.symmetric_difference(listed):
            vertices = min(sorted(side.vertices) for side in wrong)
            self.audit.record(CORES, place, Witness(f"They differ in {self.say.set(vertices)}.", vertices))
        elif self.cores:
            self.audit.record(CORES, place, None, count(len(self.cores), "core"))
        else:
            self.audit.retire(place, CORES)

    def moats_grown(self, event: MoatsGrown) -> None:
        self.duals += len(self.cores) * event.rise
        for core in self.cores:
            touching = {edge for vertex in core.vertices for _, edge in self.problem.adjacent[vertex]}
            for edge in self.problem.own_edges(touching - self.edges):
                if set(self.problem.ends[edge]) - core.vertices - {core.cut_vertex}:
                    self.paid[edge] = self.paid.get(edge, 0) + event.rise

    def edge_bought(self, place: int, event: TightEdgeBought) -> None:
        costs, say, witness = self.problem.edge_cost, self.say, None
        overpaid = [edge for edge, paid in self.paid.items() if paid > costs[edge]]
        for edge in overpaid or [event.edge]:
            if (paid := self.paid.get(edge, 0)) != costs[edge]:
                text = f"They pay {say.cost(paid)} for {say.edge(edge)}, which costs {say.cost(costs[edge])}."
                witness = Witness(text, edges=[edge])
        self.audit.record(TIGHT, place, witness)
        self.edges.add(event.edge)
        self.cores_listed(place, event.cores)

    def moats_finished(self, place: int) -> None:
        if self.paid:
            cost, most = self.problem.cost_of(self.edges) - self.tree_cost, self.shares.value / self.phi
            text = f"{self.say.cost(cost)} ≤ 2 × {self.say.cost(self.duals)} ≤ 2 × {self.say.cost(most)}"
            holds = cost <= 2 * self.duals <= 2 * most * (1 + _SLACK)
            self.audit.record(MOATS, place, None if holds else Witness(f"It is false that {text}."), text)

    def spider_chosen(self, place: int, event: SpiderChosen) -> None:
        self.cores_listed(place, (chain.core for chain in event.chains))
        spider, before, paid = event.best[0], len(self.cores), self.problem.cost_of(self.edges)
        self.edges.update(spider.edges)
        rate = Fraction(self.problem.cost_of(self.edges) - paid, len(spider.legs))
        self._compare(RATE, place, rate, 1 / (max(before, 1) * self.phi))
        after = len(self._cores())
        text = f"It touches {len(spider.legs)}, and {count(before, 'core')} become {after}."
        slow = 2 * (before - after) < len(spider.legs)
        self.audit.record(PROGRESS, place, Witness(text, edges=spider.edges) if slow else None, text)

    def _compare(self, claim: Claim, place: int, amount: int | Fraction, factor: Fraction) -> None:
        """Judge that the amount is at most σ × factor × L."""
        factor, value = self.sigma * factor, self.shares.value
        holds = amount <= factor * value * (1 + _SLACK)
        text = f"{self.say.cost(amount)} {'≤' if holds else '>'} {at_most(factor)} × {self.say.cost(value)}"
        self.audit.record(claim, place, None if holds else Witness(text), text)

    def _failures_above(self, solution: Subgraph, vertex: int) -> Iterable[tuple[int | None, int | None]]:
        """What may fail on one path from the vertex to the root, nearest first: a vertex, or an edge."""
        while vertex in solution.above:
            vertex, edge = solution.above[vertex]
            if not self.by_vertices:
                yield None, edge
            elif vertex != self.problem.root:
                yield vertex, None

    def _cores(self) -> set[Side]:
        """Let one thing after another fail, and look at what each target still reaches."""
        solution, adjacent = Subgraph(self.problem, self.edges), self.problem.adjacent_in(self.edges)
        nearest = set()
        for target in self.targets:
            for failure in () if solution.two_connects(target) else self._failures_above(solution, target):
                reached, pending = {target}, [target]
                while pending and self.problem.root not in reached:
                    for neighbour, edge in adjacent[pending.pop()]:
                        if neighbour not in reached and neighbour != failure[0] and edge != failure[1]:
                            reached.add(neighbour)
                            pending.append(neighbour)
                if self.problem.root not in reached:
                    nearest.add(Side(frozenset(reached), *failure))
                    break
        return {side for side in nearest if not any(other.vertices < side.vertices for other in nearest)}


class _Network:
    """Each vertex and edge as an arc whose capacity comes from its share. The ``free`` edges carry 2."""

    def __init__(self, problem: Problem, shares: LpOptimum, free: Collection[int]) -> None:
        passages = 1 if problem.variant.connectivity == "vertex" else 2
        vertices = {vertex: passages * share for vertex, share in shares.vertices.items()}
        self._size, self._sink = problem.size, 2 * problem.root
        self._source = 2 * (problem.size + len(problem.ends))
        # Vertex v is element v, and edge e is element size + e. Element i is an arc from node 2i to 2i + 1.
        elements = vertices | dict.fromkeys(problem.vertices_of(free), 2)
        links = []
        for edge, share in ({**shares.edges, **dict.fromkeys(free, Fraction(2))}).items():
            elements[own := problem.size + edge] = share
            links += [
                arc for end in problem.ends[edge] for arc in ((2 * end + 1, 2 * own), (2 * own + 1, 2 * end))
            ]
        self._arcs = {(2 * i, 2 * i + 1): round(size * _PARTS) for i, size in elements.items()}
        self._arcs |= dict.fromkeys(links, 2 * _PARTS)

    def flow(
        self, supplies: Mapping[int, Fraction | int], vertex: int | None = None, edge: int | None = None
    ) -> Fraction:
        """How much of the supplies gets to the root, once the vertex or the edge has failed."""
        arcs = self._arcs | {(self._source, 2 * at): round(sent * _PARTS) for at, sent in supplies.items()}
        if (lost := vertex if edge is None else self._size + edge) is not None:
            arcs[2 * lost, 2 * lost + 1] = 0
        return Fraction(max_flow(arcs, self._source, self._sink), _PARTS)
