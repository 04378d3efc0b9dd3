"""Every vertex gets a place of its own, and nothing else changes."""

import math
from dataclasses import replace
from itertools import combinations

import networkx as nx
import pytest

from ftgs import InputError, Instance
from ftgs.generators import generate
from ftgs.layout import LAYOUTS, arrange, placed

GRAPHS = {
    "nothing": nx.empty_graph(0),
    "isolated": nx.empty_graph(5),
    "edge": nx.path_graph(2),
    "path": nx.path_graph(9),
    "star": nx.star_graph(30),
    "clique": nx.complete_graph(12),
    "tree": nx.balanced_tree(3, 3),
    "pieces": nx.gnm_random_graph(60, 45, seed=1, directed=True),
}


@pytest.fixture(autouse=True, params=["positions", "without_numpy"])
def with_and_without_numpy(request, monkeypatch):
    monkeypatch.setattr("ftgs.layout._POSITIONS", f"ftgs.layout.{request.param}")


def points(instance):
    return [(vertex.x, vertex.y) for vertex in instance.vertices]


def closest(instance):
    return min((math.dist(a, b) for a, b in combinations(points(instance), 2)), default=math.inf)


def positioned(graph, positions):
    nx.set_node_attributes(graph, positions, "pos")
    return Instance.from_networkx(graph)


@pytest.mark.parametrize("layout", LAYOUTS)
@pytest.mark.parametrize("name", GRAPHS)
def test_a_layout_repeats_keeps_vertices_apart_and_changes_only_positions(layout, name):
    instance = Instance.from_networkx(GRAPHS[name])
    drawn = arrange(instance, layout)
    assert closest(drawn) > 25
    assert drawn == arrange(instance, layout)
    assert replace(drawn, vertices=[replace(v, x=None, y=None) for v in drawn.vertices]) == instance


@pytest.mark.parametrize("side", [6, 25])
def test_force_unfolds_a_grid(side):
    grid = nx.convert_node_labels_to_integers(nx.grid_2d_graph(side, side))
    drawn = arrange(Instance.from_networkx(grid), "force")
    at = dict(zip(drawn.index, points(drawn), strict=True))
    lengths = [math.dist(at[edge.source], at[edge.target]) for edge in drawn.edges]
    assert max(lengths) < 1.6 * min(lengths)
    assert closest(drawn) == pytest.approx(min(lengths))


def test_layers_and_rings_follow_the_hops_from_the_root():
    instance = Instance.from_networkx(nx.path_graph(4), root=2)
    far, left, root, right = points(arrange(instance, "layers"))
    assert root[1] < left[1] == right[1] < far[1]
    rings = points(arrange(instance, "radial"))
    assert [round(math.dist(point, rings[2]) / 100) for point in rings] == [2, 1, 0, 1]


@pytest.mark.parametrize("scale", [1e-6, 1, 1e9])
def test_placed_keeps_given_positions_and_fills_gaps_at_their_scale(scale):
    graph = nx.path_graph(3)
    graph.add_edge(3, 4)
    drawn = placed(positioned(graph, {0: (0, 0), 2: (2 * scale, 0)}))
    first, middle, last, *_ = points(drawn)
    assert (first, last) == ((0, 0), (2 * scale, 0))
    assert math.dist(middle, (scale, 0)) < 1.5 * scale
    assert closest(drawn) > 0.3 * scale
    assert placed(drawn) is drawn


def test_placed_separates_vertices_on_one_spot():
    drawn = placed(positioned(nx.path_graph(6), dict.fromkeys(range(6), (5, 5))))
    assert points(drawn)[0] == (5, 5)
    assert closest(drawn) > 10


def test_an_unknown_layout_is_refused():
    with pytest.raises(InputError, match="choose from force"):
        arrange(Instance([], []), "spiral")


def test_forces_leave_long_names_a_wide_place_each():
    bare = generate("sparse", 60, groups=2)
    named = replace(bare, vertices=[replace(v, label=f"Neustadt {v.id}") for v in bare.vertices])

    def least_room(instance):
        """For a place 1.7 times as wide as high, as a share of the drawing's size on a wide screen."""
        points = [(v.x, v.y) for v in arrange(instance, "force").vertices]
        width, height = (max(values) - min(values) for values in zip(*points, strict=True))
        gaps = (math.hypot((x1 - x2) / 1.7, y1 - y2) for (x1, y1), (x2, y2) in combinations(points, 2))
        return min(gaps) / max(width / 1.7, height)

    assert least_room(named) > max(0.06, 1.3 * least_room(bare))
