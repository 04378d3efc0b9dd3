"""Positions for vertices. The same instance always gets the same picture.

NumPy and SciPy load only when a vertex has to move, since they take longer to import than most runs take.
"""

from dataclasses import replace
from importlib import import_module

from ftgs.browser import IN_BROWSER
from ftgs.errors import InputError, quoted
from ftgs.model.instance import Instance

_POSITIONS = "ftgs.layout.without_numpy" if IN_BROWSER else "ftgs.layout.positions"

LAYOUTS = {
    "force": "Distances on the page follow distances in the graph",
    "layers": "Rows by the number of edges from the root, which is on top",
    "radial": "Rings by the number of edges from the root, which is in the middle",
    "circle": "One circle, with neighbours side by side where possible",
}


def arrange(instance: Instance, layout: str) -> Instance:
    """The instance with every vertex moved to its place in one of ``LAYOUTS``, and so off any map."""
    if layout not in LAYOUTS:
        raise InputError(f"There is no layout {quoted(layout)}; choose from {', '.join(LAYOUTS)}.")
    if not instance.vertices:
        return instance
    points = import_module(_POSITIONS).drawn_afresh(instance, layout)
    return _moved(replace(instance, geographic=False), dict(enumerate(points)))


def placed(instance: Instance) -> Instance:
    """The instance with every vertex visible. Given positions stay, unless an earlier vertex has the same.

    A vertex without a position goes beside its neighbours, and a component without any below the rest.
    """
    given = [None if v.x is None or v.y is None else complex(v.x, v.y) for v in instance.vertices]
    spots = set(given) - {None}
    if len(spots) == len(given):
        return instance
    if not spots:
        return arrange(instance, "force")
    points = import_module(_POSITIONS).filled_in(instance, given)
    return _moved(instance, {v: point for v, point in enumerate(points) if point != given[v]})


def _moved(instance: Instance, points: dict[int, complex]) -> Instance:
    vertices = list(instance.vertices)
    for v, point in points.items():
        vertices[v] = replace(vertices[v], x=point.real + 0.0, y=point.imag + 0.0)
    return replace(instance, vertices=tuple(vertices))
