"""GraphML that holds a whole instance, and that networkx and Gephi read."""

import re
from xml.sax.saxutils import escape

from ftgs.formats.records import Written
from ftgs.formats.writers import graph_attributes
from ftgs.model.instance import Instance, given

_NAMESPACE = "http://graphml.graphdrawing.org/xmlns"
_KEYS = {"node": ("label", "cost", "x", "y"), "edge": ("cost", "label")}
_NUMERIC = {"ftgs_format": "int", "cost": "double", "x": "double", "y": "double"}
_UNFIT = re.compile(r"[\x00-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]|_(?=x[0-9A-F]{4})")
# A parser would turn these into blanks or line feeds.
_REFERENCES = {'"': "&quot;", "\n": "&#10;", "\r": "&#13;", "\t": "&#9;"}


def render(instance: Instance) -> Written:
    """Nothing is lost."""
    described = graph_attributes(instance)
    lines = ['<?xml version="1.0" encoding="UTF-8"?>', f'<graphml xmlns="{_NAMESPACE}">']
    lines += [
        f' <key id="{domain[0]}_{key}" for="{domain}" attr.name="{key}" '
        f'attr.type="{_NUMERIC.get(key, "string")}"/>'
        for domain, keys in {"graph": tuple(described), **_KEYS}.items()
        for key in keys
    ]
    lines.append(f' <graph edgedefault="{"directed" if instance.directed else "undirected"}">')
    lines += [f'  <data key="g_{key}">{_text(value)}</data>' for key, value in described.items()]
    lines += [f'  <node id="{_text(v.id)}">{_data("node", v)}</node>' for v in instance.vertices]
    for index, e in enumerate(instance.edges):
        ends = f'source="{_text(e.source)}" target="{_text(e.target)}"'
        lines.append(f'  <edge id="e{index}" {ends}>{_data("edge", e)}</edge>')
    return Written("\n".join([*lines, " </graph>", "</graphml>", ""]), ())


def _data(domain: str, element: object) -> str:
    values = given(**{key: getattr(element, key) for key in _KEYS[domain]})
    return "".join(f'<data key="{domain[0]}_{key}">{_text(str(v))}</data>' for key, v in values.items())


def _text(text: str) -> str:
    return escape(_UNFIT.sub(lambda found: f"_x{ord(found[0]):04X}_", text), _REFERENCES)
