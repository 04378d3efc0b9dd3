"""How the time of `--repair root` and `--repair links` grows from 10,000 to 100,000 vertices.

There is a pair of vertices for every 50. The aim is that ten times the size takes at most about 15 times as
long. The baseline is one check of which groups are cut off, which takes linear time.
"""

import math
import random
from contextlib import suppress
from dataclasses import replace

from ftgs import Edge, Instance, Variant, Vertex
from ftgs.remedies import REMEDIES, NoRemedyError, cut_off
from tests.benchmarks.workload import print_table, timed

SIZES = (10_000, 100_000)


def tree(size, rng):
    """Points of a jittered grid, each joined to the one on its left or the one above."""
    side = math.isqrt(size)
    points = [(v % side + rng.random() / 2, v // side + rng.random() / 2) for v in range(size)]
    up = [v - 1 if v < side or (v % side and rng.random() < 0.5) else v - side for v in range(size)]
    return points, [(v, up[v]) for v in range(1, size)]


def scatter(size, rng):
    """Random points, each joined to any earlier one. So the tree is shallow, and its parts mingle."""
    return [(rng.random(), rng.random()) for _ in range(size)], [
        (v, rng.randrange(v)) for v in range(1, size)
    ]


def path(size, rng):
    """A random walk that drifts east."""
    points = [(0.0, 0.0)]
    for _ in range(size - 1):
        points.append((points[-1][0] + rng.uniform(-0.5, 1), points[-1][1] + rng.uniform(-1, 1)))
    return points, [(v, v - 1) for v in range(1, size)]


def network(shape, size, connectivity="edge", *, by_distance=True, directed=False, nearby=False):
    rng = random.Random(0)
    points, ends = shape(size, rng)
    costs = [1000 * math.dist(points[u], points[v]) if by_distance else rng.randint(1, 99) for u, v in ends]
    members = [str(member) for member in rng.sample(range(1, size), size // 25)]
    if nearby:  # Each pair is the two ends of an edge, and needs a link of its own.
        members = [
            str(end) for pair in rng.sample([e for e in ends if 0 not in e], size // 50) for end in pair
        ]
    instance = Instance(
        [Vertex(str(vertex), 0, *point) for vertex, point in enumerate(points)],
        [Edge(str(u), str(v), math.ceil(cost)) for (u, v), cost in zip(ends, costs, strict=True)],
        "0",
        {f"G{pair}": members[2 * pair : 2 * pair + 2] for pair in range(size // 50)},
    )
    return replace(instance, directed=directed, variant=Variant(connectivity))


def repair(name, instance):
    with suppress(NoRemedyError):
        REMEDIES[name].apply(instance)


RUNS = (
    ("root", tree, "edge", {}),
    ("root", path, "vertex", {}),
    ("root", tree, "edge", {"directed": True}),
    ("links", tree, "edge", {}),
    ("links", tree, "vertex", {}),
    ("links", tree, "edge", {"nearby": True}),
    ("links", scatter, "vertex", {"nearby": True}),
    ("links", path, "edge", {}),
    ("links", tree, "edge", {"by_distance": False}),
)


def growth(name, shape, connectivity, options):
    both = [network(shape, size, connectivity, **options) for size in SIZES]
    small, large = (timed(repair, name, instance)[1] for instance in both)
    check = [timed(cut_off, instance)[1] for instance in both]
    notes = {"directed": "directed", "by_distance": "random costs", "nearby": "adjacent pairs"}
    graph = ", ".join([shape.__name__, *map(notes.get, options)])
    figures = f"{small:.2f}", f"{large:.1f}", f"{large / small:.0f}", f"{check[1] / check[0]:.0f}"
    return name, graph, connectivity, *figures


def main():
    columns = ["repair", "graph", "connectivity", "CPU s at 10,000", "at 100,000", "growth", "baseline's"]
    print_table(columns, (growth(*run) for run in RUNS))


if __name__ == "__main__":
    main()
