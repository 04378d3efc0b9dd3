"""What a step shows, worked out again from its marks and the instance, without the narrators' bookkeeping."""

from dataclasses import replace

import networkx as nx

from ftgs.formats.native import from_document
from tests.ftgs.narration.test_document import members, played


def in_letters(instance):
    """The instance with no digit in any name, and costs in tenths, so that a slip of the units shows."""

    def spelt(number):
        return "".join(chr(ord("a") + int(digit)) for digit in str(number))

    return replace(
        instance,
        vertices=[
            replace(v, label=f"v{spelt(n)}", cost=v.cost / 10) for n, v in enumerate(instance.vertices)
        ],
        edges=[replace(edge, cost=edge.cost / 10) for edge in instance.edges],
        groups={spelt(n).upper(): group for n, group in enumerate(instance.groups.values())},
    )


class Shown:
    """One step, with its ``event`` and ``marks``. ``before`` is the last one, and ``H`` what is bought."""

    def __init__(self, run, step, marks, before):
        self.trace, self.document, self.instance = run
        self.step, self.kind, self.before = step, step["kind"], before
        self.event = self.trace.events[step["event"]] if step["event"] >= 0 else None
        self.marks = {key: dict(held) for key, held in marks.items()}
        self.variant = self.trace.result.variant
        self.H = self.marked("edge", "chosen")
        self.cost = self.cost_of(self.H)
        self.change = self.cost - (before.cost if before else 0)

    def marked(self, kind, name):
        return set(self.marks.get((kind, name), ()))

    def named(self, kind):
        return [element for *_, of, element in self.step["mentions"] if of == kind]

    def units(self, amount):
        return amount / self.trace.problem.scale

    def own(self, edges):
        """Without the free edges to pendant copies."""
        return {edge for edge in edges if edge < len(self.instance.edges)}

    def ends(self, edge):
        edge = self.instance.edges[edge]
        return self.instance.index[edge.source], self.instance.index[edge.target]

    def cost_of(self, edges):
        instance, edges = self.instance, self.own(edges)
        used = {instance.index[instance.root], *(end for edge in edges for end in self.ends(edge))}
        on_edges = sum(instance.edges[edge].cost for edge in edges) * (self.variant.costs != "vertex")
        return on_edges + sum(instance.vertices[v].cost for v in used) * (self.variant.costs != "edge")

    def price(self, edges):
        """What these edges would add to H."""
        return self.cost_of(self.H | set(edges)) - self.cost

    def value(self, kind, name, element):
        base, rate = self.marks.get((kind, name), {}).get(element, (0, 0))
        return base + rate * self.step["clock"]

    def duals(self):
        return {number: self.value("set", "dual", number) for number in self.marked("set", "dual")}

    def members(self, number):
        return members(self.document, number)

    def active(self):
        return [number for number, style in self.marks.get(("set", "style"), {}).items() if style == "active"]

    def earlier(self, kind):
        """The steps of a kind before this one, the latest first."""
        step = self
        while step := step.before:
            if step.kind == kind:
                yield step

    def last(self, kind):
        return next(self.earlier(kind))

    def graph(self, edges):
        graph = nx.MultiGraph()
        graph.add_nodes_from(range(len(self.instance.vertices)))
        graph.add_edges_from((*self.ends(edge), edge) for edge in edges)
        return graph


def shown_steps(result):
    document = result.trace.to_dict()
    run, shown = (result.trace, document, from_document(document["instance"])), None
    return [shown := Shown(run, step, marks, shown) for step, marks in played(document)]
