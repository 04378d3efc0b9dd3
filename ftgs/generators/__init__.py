"""Seeded random instances, and the tight examples. All are 2-connected, so every variant is feasible."""

import math
from collections.abc import Callable
from dataclasses import dataclass
from itertools import pairwise
from numbers import Integral
from random import Random

from ftgs.errors import InputError, quoted
from ftgs.formats.limits import MAX_VERTICES
from ftgs.generators.tight import TIGHT_FAMILIES
from ftgs.model.instance import Edge, Instance, Vertex
from ftgs.model.variant import Variant

RANDOM_FAMILIES = {
    "planar": "Delaunay triangulation of random points, with lengths as costs and clustered groups",
    "sparse": "A ring with as many random chords, random costs and scattered groups",
    "grid": "A square grid with random costs and clustered groups",
    "tree": "A cheap random tree with dearer links across it, and groups among its leaves",
}
FAMILIES = RANDOM_FAMILIES | {name: family.summary for name, family in TIGHT_FAMILIES.items()}

_SPACING = 100
_TOP_COST = 20


@dataclass(frozen=True)
class _Shape:
    """A graph rooted at vertex 0. Groups are neighbours on the page, or are cut from ``scattered``."""

    points: list[tuple[float, float]]
    costs: dict[tuple[int, int], int]
    scattered: list[int] | None = None


def generate(
    family: str, size: int, *, groups: int | None = None, group_size: int = 2, seed: int = 0
) -> Instance:
    """An instance with ``size`` positioned vertices, costs on edges and vertices, and disjoint groups.

    By default there are about 0.8 √size groups. Groups of one vertex have no two distinct members,
    so they come with ``any`` endpoints. In a tight family the size alone decides the graph and its pairs.

    >>> instance = generate("grid", 9, groups=2)
    >>> len(instance.edges), instance.root, list(instance.groups)
    (12, '0', ['G1', 'G2'])
    """
    groups = group_count(family, size, groups, group_size)
    size, group_size = int(size), int(group_size)
    if not isinstance(seed, Integral):
        raise InputError(f"The seed is {quoted(seed)}; give a whole number.")
    if family in TIGHT_FAMILIES:
        return TIGHT_FAMILIES[family].instance(size, family)

    rng = Random(f"{family} {seed}")
    shape = _SHAPES[family](size, rng)
    vertices = tuple(
        Vertex(str(v), rng.randint(1, _TOP_COST) if v else 0, round(x), round(y))
        for v, (x, y) in enumerate(shape.points)
    )
    members = shape.scattered or _clustered(shape.points, groups, group_size, rng)
    return Instance(
        vertices,
        tuple(Edge(str(u), str(v), cost) for (u, v), cost in sorted(shape.costs.items())),
        root="0",
        groups={
            f"G{g + 1}": tuple(map(str, members[g * group_size : (g + 1) * group_size]))
            for g in range(groups)
        },
        name=f"{family}-{size}-{groups}x{group_size}-{seed}",
        description=f"{FAMILIES[family]}.",
        variant=Variant(endpoints="any" if group_size == 1 else "distinct"),
    )


def group_count(family: str, size: int, groups: int | None, group_size: int) -> int:
    """How many groups `generate` makes. Raises `InputError` if there is no such instance."""
    if family not in FAMILIES:
        raise InputError(f"There is no family {quoted(family)}; choose from {', '.join(FAMILIES)}.")
    if tight := TIGHT_FAMILIES.get(family):
        own = tight.pairs(_whole(f"The size of {family}", size, tight.size(1))) + 1
        if groups not in (None, own) or group_size != 2:
            raise InputError(
                f"{family} has its own groups: {own} pairs at size {size}. "
                "Leave out the number of groups and their size."
            )
        return own
    size = _whole("The size", size, 3)
    group_size = _whole("The group size", group_size, 1)
    if groups is None:
        groups = max(1, min(round(0.8 * math.sqrt(size)), (size - 1) // (2 * group_size)))
    groups = _whole("The number of groups", groups, 1)
    if groups * group_size >= size:
        raise InputError(
            f"The root and {groups} × {group_size} group members need {groups * group_size + 1} vertices, "
            f"but the size is {size}. Ask for more vertices, or for fewer or smaller groups."
        )
    return groups


def _whole(what: str, value: object, least: int) -> int:
    if isinstance(value, bool) or not isinstance(value, Integral) or not least <= int(value) <= MAX_VERTICES:
        raise InputError(f"{what} is {quoted(value)}; give a whole number from {least} to {MAX_VERTICES:,}.")
    return int(value)


def _planar(size: int, rng: Random) -> _Shape:
    from scipy.spatial import Delaunay

    # One point in each of some cells of a grid: random to the eye, yet never too close to read.
    columns = math.ceil(math.sqrt(2 * size))
    cells = rng.sample(range(columns * math.ceil(1.4 * size / columns)), size)
    points = [
        (
            (cell % columns + rng.uniform(0, 0.6)) * _SPACING,
            (cell // columns + rng.uniform(0, 0.6)) * _SPACING,
        )
        for cell in cells
    ]
    triangles = map(sorted, Delaunay(points).simplices.tolist())
    points = [(round(x), round(y)) for x, y in points]
    sides = (side for a, b, c in triangles for side in ((a, b), (b, c), (a, c)))
    return _Shape(points, {(u, v): round(math.dist(points[u], points[v])) for u, v in sides})


def _sparse(size: int, rng: Random) -> _Shape:
    pairs = {*pairwise(range(size)), (0, size - 1)}
    while len(pairs) < min(2 * size, math.comb(size, 2)):
        u, v = sorted(rng.sample(range(size), 2))
        pairs.add((u, v))
    radius, turn = size * _SPACING / math.tau, math.tau / size
    return _Shape(
        [(radius * (1 + math.sin(v * turn)), radius * (1 - math.cos(v * turn))) for v in range(size)],
        {pair: rng.randint(1, _TOP_COST) for pair in sorted(pairs)},
        rng.sample(range(1, size), size - 1),
    )


def _grid(size: int, rng: Random) -> _Shape:
    columns = math.ceil(math.sqrt(size))
    pairs = [(v - 1, v) for v in range(size) if v % columns] + [
        (v - columns, v) for v in range(columns, size)
    ]
    if size % columns == 1 or size < 2 * columns:  # a short last row leaves a corner with one edge
        pairs.append((size - columns, size - 1))
    return _Shape(
        [(v % columns * _SPACING, v // columns * _SPACING) for v in range(size)],
        {pair: rng.randint(1, _TOP_COST) for pair in pairs},
    )


def _tree(size: int, rng: Random) -> _Shape:
    from ftgs.layout import arrange

    parent = [0, 0, 0]
    tips = [1, 2]
    while len(parent) < size:
        tip = tips.pop(rng.randrange((len(tips) + 1) // 2))  # an older tip, so that the tree stays bushy
        for _ in range(min(rng.choice((1, 2, 2, 3)), size - len(parent))):
            tips.append(len(parent))
            parent.append(tip)
    costs = {(parent[v], v): rng.randint(1, 5) for v in range(1, size)}
    bare = Instance(
        tuple(Vertex(str(v)) for v in range(size)), tuple(Edge(str(u), str(v)) for u, v in costs), "0"
    )
    points = [(vertex.x or 0, vertex.y or 0) for vertex in arrange(bare, "layers").vertices]

    # The root has two subtrees, so a chain through the leaves, left to right, leaves no cut vertex.
    links = list(pairwise(sorted(tips, key=lambda v: points[v])))
    by_row = sorted(range(size), key=lambda v: points[v][::-1])
    links += [(u, v) for u, v in pairwise(by_row) if points[u][1] == points[v][1] and rng.random() < 0.3]
    costs |= {(min(link), max(link)): rng.randint(6, _TOP_COST) for link in links}
    inner = sorted(set(parent) - {0})
    return _Shape(points, costs, rng.sample(tips, len(tips)) + rng.sample(inner, len(inner)))


def _clustered(points: list[tuple[float, float]], groups: int, group_size: int, rng: Random) -> list[int]:
    """The members of one group after another: a random free vertex and the free vertices nearest to it."""
    from scipy.spatial import KDTree

    nearest = KDTree(points)
    taken = {0: None}
    for centre in rng.sample(range(1, len(points)), len(points) - 1):
        if len(taken) > groups * group_size:
            break
        if centre in taken:
            continue
        free: list[int] = []
        reach = group_size
        while len(free) < group_size:
            reach = min(2 * reach, len(points))
            free = [v for v in nearest.query(points[centre], reach)[1].tolist() if v not in taken]
        taken |= dict.fromkeys(free[:group_size])
    return list(taken)[1:]


_SHAPES: dict[str, Callable[[int, Random], _Shape]] = {
    "planar": _planar,
    "sparse": _sparse,
    "grid": _grid,
    "tree": _tree,
}
