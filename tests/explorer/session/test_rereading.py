"""Change how it is read keeps every edit that still applies, and names the rest."""

import random
from dataclasses import replace

import pytest

from explorer.session.rereading import carried_over
from ftgs import Edge, Instance, Variant, Vertex
from ftgs.generators import generate
from ftgs.layout import placed


def graph(text, **others):
    """From words such as ``ab3``, the edge a–b of cost 3."""
    edges = [Edge(word[0], word[1], int(word[2:])) for word in text.split()]
    ids = dict.fromkeys(end for edge in edges for end in (edge.source, edge.target))
    return Instance([Vertex(id) for id in ids], edges, **others)


def renamed(instance, names):
    def name(id):
        return names.get(id, id)

    return replace(
        instance,
        vertices=[replace(vertex, id=name(vertex.id)) for vertex in instance.vertices],
        edges=[replace(edge, source=name(edge.source), target=name(edge.target)) for edge in instance.edges],
        root=name(instance.root),
        groups={group: [*map(name, members)] for group, members in instance.groups.items()},
    )


BY_KM, BY_TOLL = graph("ra1 rb2 ab3 bc4 ca5"), graph("ra6 rb7 ab8 bc9 ca5")
TASK = {"root": "r", "groups": {"G": ("a", "b"), "H": ("c",)}}


def test_every_kind_of_edit_survives_another_cost_column():
    others = {"name": "Mine", "description": "Typed", "variant": Variant("vertex"), "directed": True, **TASK}
    edited = renamed(placed(graph("ra1 rb2 bc4 ca0 cd7", **others)), {"a": "Alpha"})
    instance, lost = carried_over(BY_KM, edited, BY_TOLL)
    edges = renamed(graph("ra6 rb7 bc9 ca0 cd7"), {"a": "Alpha"}).edges
    assert (instance, lost) == (replace(edited, edges=edges), [])


@pytest.mark.parametrize("seed", range(20))
def test_renamed_vertices_get_the_new_costs_of_their_own_edges(seed):
    chance, before = random.Random(seed), generate("planar", 12, groups=2, seed=seed)
    fresh = replace(before, edges=[replace(e, cost=1000 + place) for place, e in enumerate(before.edges)])
    names = {id: f"new {id}" for id in chance.sample(list(before.index), chance.randint(1, 12))}
    assert carried_over(before, renamed(before, names), fresh) == (renamed(fresh, names), [])


def test_what_no_longer_applies_is_named_and_the_rest_is_kept():
    edited = graph("ra0 rb2 ab3 bc4 ca5 cd1", **TASK)
    instance, lost = carried_over(BY_KM, edited, graph("ra6 rb7 ab8"))
    assert lost == ["the cost of edge r–a", "c in group H", "edge c–d"]
    assert (instance.root, instance.groups, instance.edges[0].cost) == ("r", {"G": ("a", "b")}, 6)


def test_the_new_readings_own_root_and_positions_win():
    fresh = placed(replace(BY_KM, root="a"))
    edited = replace(BY_KM, vertices=[replace(v, x=n, y=0) for n, v in enumerate(BY_KM.vertices)], **TASK)
    instance, lost = carried_over(BY_KM, edited, fresh)
    assert instance == replace(fresh, groups={"G": ("b",), "H": ("c",)})
    assert lost == ["the root", "a in group G"]
