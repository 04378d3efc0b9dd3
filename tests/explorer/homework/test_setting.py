import math
from dataclasses import replace
from itertools import combinations
from random import Random

import networkx as nx

import ftgs
from explorer.homework.decisions import decisions
from explorer.homework.instances import SIZES, drawn, varied
from explorer.homework.setting import Setter
from ftgs import Variant
from tests.support.cases import sketch
from tests.support.homework import right_answers, stored_key


def test_every_size_is_drawn_two_connected_with_small_costs_and_room_between_edges():
    for size in SIZES:
        instance = drawn(size, Variant(), Random(size))
        graph = nx.Graph((edge.source, edge.target) for edge in instance.edges)
        assert len(graph) == size
        assert nx.is_biconnected(graph)
        assert {edge.cost for edge in instance.edges} <= set(range(1, 10))
        at = {vertex.id: complex(vertex.x, vertex.y) for vertex in instance.vertices}
        for vertex in graph:
            for one, other in combinations(graph[vertex], 2):
                turn = (at[one] - at[vertex]) / (at[other] - at[vertex])
                assert abs(math.atan2(turn.imag, turn.real)) > math.radians(30)


def test_exercises_differ_and_are_as_hard_as_each_other():
    setter = Setter(stored_key().settings)
    found = [setter.exercise(str(number), set()) for number in range(3)]
    assert [faults for _, faults in found] == [[]] * 3
    assert len({exercise.instance for exercise, _ in found}) == 3
    for exercise, _ in found:
        run, answers = decisions(exercise, {}), right_answers(exercise)
        assert len(run) == 10
        assert {"drop", "dearer edge"} <= {decision.twist for decision in run}
        assert 1 < ftgs.solve(exercise.instance).cost / exercise.problem.cost_of(exercise.optimum) <= 1.25
        assert {len(elements) for elements in answers["break"].values()} <= {2, 3}
    assert setter.exercise("0", {found[0][0].instance})[0].instance != found[0][0].instance


def test_own_costs_become_small_and_whole_and_the_description_goes():
    own = replace(sketch("r-a:1200.5 a-b:90000 b-r:300 a-r:0", {"A": "a b"}), description="The optimum is …")
    for seed in range(20):
        instance = varied(own, Random(seed))
        *costs, free = (edge.cost for edge in instance.edges)
        assert set(costs) <= set(range(1, 30))
        assert (free, instance.description) == (0, "")
