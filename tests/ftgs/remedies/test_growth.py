"""What makes the remedies fast, each against the plain way, and the work that they do on large graphs."""

import math
import random
import subprocess
import sys
from dataclasses import replace

import pytest

from explorer.cli import main, repair
from explorer.samples import FOLDER
from ftgs.problem import Problem
from ftgs.remedies import cut_off
from ftgs.remedies.links import add_links
from ftgs.remedies.nearest import Box
from ftgs.remedies.remedy import whole_graph
from ftgs.remedies.root import move_root
from ftgs.remedies.root_counts import groups_served
from tests.benchmarks.repair import network, path, tree
from tests.ftgs.remedies.test_properties import every_rule
from tests.support.cases import random_instance


@every_rule
def test_the_count_for_each_root_is_exact_and_with_arcs_an_upper_bound(variant):
    for seed in range(30):
        size, directed = 12 + seed % 5, seed % 3 == 0
        instance = random_instance(seed, size, seed % 4 * size // 3 + 5, 4, 1 + seed % 4 % 3, directed)
        problem = Problem.of(instance, variant)
        for root, counted in enumerate(groups_served(problem)):
            if root not in problem.terminals:
                served = 4 - len(list(whole_graph(replace(problem, root=root)).failures()))
                assert served <= counted if directed else served == counted, (seed, root)


@pytest.mark.parametrize("axes", [2, 3])
def test_the_tree_finds_the_nearest_point_of_another_colour(axes):
    rng = random.Random(axes)
    points = [tuple(rng.randrange(30) for _ in range(axes)) for _ in range(400)]
    box = Box(points, list(range(400)))
    for width in (4, 16, 99):
        colours = {place: point[0] // width for place, point in enumerate(points) if point[1] > 9}
        box.paint(colours)
        for point in points[:60]:
            own = point[0] // width
            distances = {p: math.dist(point, points[p]) for p, colour in colours.items() if colour != own}
            least, found = min(distances.values(), default=math.inf), box.nearest(point, own, 12)
            assert (found[0] == distances[found[1]] == least) if least < 12 else found is None


def test_the_common_dominators_are_counted_without_listing_them():
    rng, dominators = random.Random(0), whole_graph(Problem.of(network(tree, 400)))
    for _ in range(200):
        vertices = rng.sample(range(400), rng.randint(1, 3))
        assert dominators.count_common(vertices) == len(dominators.common(vertices))


@pytest.mark.parametrize("shape", [tree, path])
def test_a_large_graph_takes_few_passes(shape):
    instance, tries, rounds = network(shape, 1500, "vertex"), [], []
    move_root(instance, tries.append)
    assert not cut_off(add_links(instance, rounds.append).instance)
    assert len(tries) == 2 and 1 <= len(rounds) <= 8


@pytest.mark.parametrize(("name", "told"), [("links", "0 links so far, "), ("root", "0 of ")])
def test_a_slow_repair_tells_how_far_it_has_come(name, told, monkeypatch, capsys):
    monkeypatch.setattr(repair, "_SECONDS_BETWEEN_REPORTS", 0)
    main(["solve", str(FOLDER / "05-infeasible.json"), "--repair", name])
    assert f"--repair {name}: {told}" in capsys.readouterr().err


def test_links_by_distance_need_no_numpy():
    program = """
import sys; sys.modules["numpy"] = None
from ftgs import Edge, Instance, Vertex
from ftgs.remedies.links import add_links
sites = [Vertex("r", 0, 0, 0), Vertex("a", 0, 3, 0), Vertex("b", 0, 3, 4)]
print(add_links(Instance(sites, [Edge("r", "a", 3), Edge("a", "b", 4)], "r", {"A": ("a", "b")})).change)
"""
    printed = subprocess.run([sys.executable, "-c", program], capture_output=True, text=True).stdout
    assert printed.startswith("Adds 1 proposed link for 3: a") and "by distance" in printed
