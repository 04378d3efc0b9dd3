"""An instance is valid from the moment it exists."""

import copy
import json
import operator
import pickle
import re
from dataclasses import asdict, replace
from fractions import Fraction

import networkx as nx
import numpy as np
import pytest

from ftgs import Edge, InputError, Instance, Variant, Vertex
from tests.support.cases import sketch

TRIANGLE = sketch("r-a:2 a-b b-r:4", {"A": "a b"})


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"vertices": [Vertex("")]}, "Vertex 0 has the id ''"),
        ({"vertices": [Vertex("r", label=5), Vertex("a"), Vertex("b")]}, "The label 5 is not a string"),
        ({"edges": [Edge("r", "a", 10**400)]}, "a cost is a finite number"),
        ({"edges": [Edge("r", "a"), Edge("z", "a")]}, "Edge 1 .* unknown vertex 'z'"),
        ({"groups": {"A": "ab"}}, "Group 'A' is 'ab'; give a list"),
        ({"groups": {"A": ["a", "a"]}}, "lists 'a' twice"),
        ({"groups": {"": ["a"]}}, "A group is named ''"),
        ({"root": "a"}, "Group 'A' holds the root 'a'"),
    ],
)
def test_a_faulty_instance_cannot_be_made(change, message):
    with pytest.raises(InputError, match=message):
        replace(TRIANGLE, **change)


@pytest.mark.parametrize(
    ("change", "lack"),
    [
        ({"root": None}, "no root"),
        ({"groups": {}}, "no groups"),
        ({"groups": {"B": []}}, "'B' has no members"),
    ],
)
def test_a_draft_says_what_it_lacks(change, lack):
    assert lack in replace(TRIANGLE, **change).missing


def test_zero_costs_parallel_edges_overlapping_groups_and_isolated_vertices_are_valid():
    instance = sketch("r-a:0 r-a:0 a-b", {"A": "a b", "B": "a b stray"})
    assert (instance.missing, instance.largest_group, instance.index["stray"]) == (None, 3, 3)


def test_a_set_of_members_gets_a_fixed_order():
    assert replace(TRIANGLE, groups={"A": {"b", "a"}}) == TRIANGLE


@pytest.mark.parametrize(
    "change",
    [
        lambda groups: operator.setitem(groups, "A", ("a", "a")),
        lambda groups: operator.delitem(groups, "A"),
        lambda groups: operator.ior(groups, {"B": ("r",)}),
        lambda groups: groups.update(B=("r",)),
        lambda groups: groups.setdefault("B", ("r",)),
        lambda groups: groups.pop("A"),
        lambda groups: groups.popitem(),
        lambda groups: groups.clear(),
    ],
)
def test_groups_cannot_be_changed_behind_the_checks(change):
    for instance in (TRIANGLE, pickle.loads(pickle.dumps(TRIANGLE)), copy.deepcopy(TRIANGLE)):
        with pytest.raises(TypeError, match="replace"):
            change(instance.groups)
        assert instance.groups == {"A": ("a", "b")}


def test_groups_read_as_a_dictionary_and_their_copies_are_plain_ones():
    groups = TRIANGLE.groups
    assert isinstance(groups, dict) and json.dumps(groups) == '{"A": ["a", "b"]}'
    copies = [groups.copy(), groups | {}, copy.copy(groups), copy.deepcopy(groups)]
    copies += [pickle.loads(pickle.dumps(groups)), asdict(TRIANGLE)["groups"]]
    assert all(type(other) is dict and other == groups for other in copies)


def test_from_networkx_takes_any_nodes_and_numbers():
    graph = nx.DiGraph()
    graph.add_node((0, 0), pos=np.array([1.5, 2]), cost=np.int64(3))
    graph.add_weighted_edges_from([((0, 0), 1, Fraction(1, 2)), (1, 1, 9)], km=np.float32(7))
    instance = Instance.from_networkx(graph, root=(0, 0), groups=[[1]])
    assert instance == Instance(
        [Vertex("(0, 0)", 3, 1.5, 2), Vertex("1")], [Edge("(0, 0)", "1", 0.5)], "(0, 0)", {"G1": ["1"]}, True
    )
    assert Instance.from_networkx(graph, cost="km").edges[0].cost == 7
    with pytest.raises(InputError, match="'miles'"):
        Instance.from_networkx(graph, cost="miles")


@pytest.mark.parametrize(
    ("first", "second", "cost", "costs", "warning"),
    [
        ({"weight": 4}, {}, None, [4, 1], r"1 edge has no 'weight', so 1 is used \(first: \(1, 2\)\).*cost="),
        ({"km": 4}, {}, "km", [4, 1], "1 edge has no 'km'"),
        ({"Distance": 4}, {"Distance": 7}, None, [1, 1], "Not used: 'Distance'.*cost='Distance'"),
        ({"cost": 4, "km": 2}, {"km": 7}, None, [4, 1], "no 'cost'.*cost='km'"),
        ({"Distance": 4}, {"Distance": 7}, "Distance", [4, 7], None),
        ({"weight": 4, "year": 1990}, {"weight": 7}, None, [4, 7], None),
        ({"kind": "road", "open": True}, {}, None, [1, 1], None),
        ({}, {}, None, [1, 1], None),
    ],
)
def test_from_networkx_warns_where_1_stands_in_for_a_cost(first, second, cost, costs, warning, recwarn):
    instance = Instance.from_networkx(nx.Graph([(0, 1, first), (1, 2, second)]), cost=cost)
    assert [edge.cost for edge in instance.edges] == costs
    assert len(recwarn) == bool(warning)
    if warning:
        assert re.search(warning, str(recwarn[0].message))
        assert recwarn[0].filename == __file__


def test_from_networkx_takes_equal_nodes_for_one_however_they_are_spelt():
    instance = Instance.from_networkx(nx.Graph([(0, 1), (1.0, 2), (2.0, 0.0)]), root=0.0, groups=[[1.0, 2]])
    assert (list(instance.index), instance.root, instance.groups) == (
        ["0", "1", "2"],
        "0",
        {"G1": ("1", "2")},
    )
    assert len(instance.edges) == 3


def test_an_instance_comes_back_from_networkx():
    edges = [Edge("r", "a", 2, "old"), Edge("r", "a", 3), Edge("a", "b")]
    instance = replace(TRIANGLE, edges=edges, description="Three", variant=Variant("vertex"))
    assert [key for *_, key in instance.to_networkx().edges(keys=True)] == [0, 1, 2]
    assert Instance.from_networkx(instance.to_networkx()) == instance
