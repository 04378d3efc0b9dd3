from dataclasses import replace
from itertools import combinations
from random import Random

import networkx as nx
import pytest

import ftgs
from explorer.homework.decisions import decisions, mark_decisions
from explorer.homework.exercise import Exercise
from explorer.homework.failures import fatal_edges, fatal_vertices, mark_failures
from explorer.homework.instances import drawn
from explorer.homework.setting import with_algorithm
from explorer.homework.solutions import mark_solution
from ftgs import Variant, Vertex
from ftgs.algorithms.path_greedy import GroupRouted
from ftgs.model.variant import CHOICES
from ftgs.problem import Problem
from ftgs.subroutines.dual_cover.events import EdgeBought
from tests.support.cases import sketch
from tests.support.homework import carried_on, right_answers, stored_key


def exercises(number, variant=None):
    return [with_algorithm(drawn(12, variant or Variant(), Random(seed))) for seed in range(number)]


def slips(exercise, answer):
    run = decisions(exercise, answer)
    assert None not in [one.is_right for one in run]
    return [place for place, one in enumerate(run) if not one.is_right]


def test_the_real_run_of_primal_dual_has_no_slip():
    for exercise in exercises(25):
        result = ftgs.solve(exercise.instance, "primal-dual", trace=True)
        bought = [event.edge for event in result.trace.events if isinstance(event, EdgeBought)]
        answer = {"bought": bought, "stays": [edge in result.edges for edge in reversed(bought)]}
        assert slips(exercise, answer) == []


@pytest.mark.parametrize("costs", CHOICES["costs"])
@pytest.mark.parametrize("endpoints", CHOICES["endpoints"])
def test_the_real_run_of_path_greedy_has_no_slip(costs, endpoints):
    for connectivity in CHOICES["connectivity"]:
        for exercise in exercises(2, Variant(connectivity, costs, endpoints)):
            events = ftgs.solve(exercise.instance, "path-greedy", trace=True).trace.events
            routed = [event for event in events if isinstance(event, GroupRouted)]
            greedy = replace(exercise, algorithm="path-greedy", start=[event.group for event in routed])
            assert slips(greedy, {"rounds": [list(event.paths.edges) for event in routed]}) == []


def test_either_tied_edge_is_right_and_a_later_one_is_not():
    tied = with_algorithm(sketch("r-u u-a u-b a-r:5 b-r:5 u-r:7", {"A": "a b"}))
    assert [slips(tied, {"bought": [edge], "stays": [True]}) for edge in (3, 4, 5)] == [[], [], [0]]


def test_tied_flows_are_right_although_one_shares_a_vertex_and_adds_less():
    instance = sketch("a-s b-s s-r s-r a-p p-r b-q q-r", {"A": "a b"})
    vertices = [Vertex(v.id, 0 if v.id in "abr" else 2) for v in instance.vertices]
    exercise = Exercise(
        replace(instance, vertices=vertices, variant=Variant(costs="vertex")), "path-greedy", [0]
    )
    for edges in ([0, 1, 2, 3], [4, 5, 6, 7], [0, 2, 6, 7]):
        assert slips(exercise, {"rounds": [edges]}) == []
    assert slips(exercise, {"rounds": [list(range(8))]}) == [0]


def test_any_one_slip_is_charged_once():
    tried = 0
    for exercise in exercises(2):
        right = carried_on(exercise)
        bought, stays = right["bought"], right["stays"]
        for place in range(len(bought)):
            for edge in range(len(exercise.instance.edges)):
                start = [*bought[:place], edge]
                if decisions(exercise, {"bought": start})[place].is_right is False and edge % 3 == 0:
                    assert slips(exercise, carried_on(exercise, start)) == [place]
                    tried += 1
            flipped = [*stays[:place], not stays[place]]
            # Going on from the slip, going on as if it had not happened, or keeping all after a loss.
            answers = [carried_on(exercise, bought, flipped), right | {"stays": flipped + stays[place + 1 :]}]
            answers += [right | {"stays": flipped + [True] * len(stays)}] * stays[place]
            assert [slips(exercise, answer) for answer in answers] == [[len(bought) + place]] * len(answers)
    assert tried > 5


def test_an_overlooked_edge_may_be_overlooked_again():
    # The set {u, a} should buy a–x for 2. It pays 5 for a–y, and then y–r is the next to go tight.
    exercise = with_algorithm(sketch("r-u u-a u-b a-x:2 a-y:5 y-r:1 x-r:9 u-r:20", {"A": "a b"}))
    assert slips(exercise, {"bought": [4, 5], "stays": [True, True]}) == [0]
    assert slips(exercise, {"bought": [4, 3, 5], "stays": [True, False, True]}) == [0]


def test_a_dear_route_is_one_slip_and_then_free_to_use():
    (exercise,) = exercises(1, Variant("vertex"))
    answer = carried_on(exercise, rounds=[list(range(len(exercise.instance.edges)))])
    assert answer["rounds"][1:] == [[], [], []]
    assert (slips(exercise, answer), mark_decisions(exercise, answer).points) == ([0], 7)


def test_decisions_not_made_and_impossible_ones_earn_nothing():
    exercise = stored_key().entries[0].exercise
    right = carried_on(exercise)
    assert mark_decisions(exercise, right | {"stays": []}).points == 5
    assert mark_decisions(exercise, right | {"bought": [exercise.start[0], *right["bought"]]}).points == 0


@pytest.mark.parametrize("directed", [False, True])
def test_fatal_elements_are_those_that_networkx_finds(directed):
    instance = sketch("a-r b-a c-b c-d d-b e-c e-r f-d r-f", {"A": "c d", "B": "e f"})
    problem = Problem.of(replace(instance, directed=directed))

    def survives(edges):
        graph = (nx.DiGraph if directed else nx.Graph)([problem.ends[edge] for edge in edges])
        graph.add_nodes_from(range(problem.size))
        return all(any(nx.has_path(graph, v, problem.root) for v in group) for group in problem.groups)

    for edges in filter(survives, combinations(range(9), 6)):
        assert fatal_edges(problem, edges) == {e for e in edges if not survives(set(edges) - {e})}
        others = set(range(problem.size)) - {problem.root}
        lost = {v for v in others if not survives([e for e in edges if v not in problem.ends[e]])}
        assert fatal_vertices(problem, edges) == lost


def test_marking_everything_as_fatal_does_not_pay():
    exercise = stored_key().entries[0].exercise
    right = right_answers(exercise)["break"]
    everything = {
        "edges": exercise.fragile,
        "vertices": sorted(exercise.problem.vertices_of(exercise.fragile)),
    }
    assert mark_failures(exercise, right).points == 10
    assert mark_failures(exercise, everything).points <= 3


def test_feedback_names_the_group_that_each_loss_cuts_off():
    exercise = Exercise(sketch("r-u u-a u-b r-c r-d", {"A": "a b", "B": "c d"}), "", [], fragile=range(5))
    (comparison,) = mark_failures(exercise, {"edges": [0, 3], "vertices": []}).comparisons
    assert comparison.text == (
        "Not marked: u. Marked, but every group survives the loss: r–c. "
        "Losing r–u cuts off group A. Losing u cuts off group A."
    )


def test_a_solution_earns_by_its_cost():
    instance = sketch("r-a:5 r-b:5 r-a:7 r-a:15 r-a:25 r-a:35 r-a:5", {"A": "a b"})
    exercise = Exercise(instance, "primal-dual", [], algorithm_cost=20, optimum=[0, 1])
    points = [mark_solution(exercise, {"edges": [1, edge]}).points for edge in (0, 6, 2, 3, 4, 5, 1)]
    assert points == [10, 10, 9, 6, 3, 0, 0]
