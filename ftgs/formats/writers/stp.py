"""SteinLib's STP, with ``TG`` lines for groups and ``NW`` lines for vertex costs."""

from ftgs.formats.records import Written
from ftgs.formats.values import one_line
from ftgs.formats.writers import aligned_ends, losses
from ftgs.model.instance import Instance
from ftgs.model.variant import Variant


def render(instance: Instance) -> Written:
    """Vertices and groups are numbered from 1, in order. Groups of one vertex are plain terminals."""
    vertices, number = instance.vertices, {vertex: place + 1 for vertex, place in instance.index.items()}
    groups = [members for members in instance.groups.values() if members]
    plain = all(len(members) == 1 for members in groups) and len(set(groups)) == len(groups)
    terminals = [
        f"T {number[member]}" if plain else f"TG {number[member]} {place}"
        for place, members in enumerate(groups, 1)
        for member in members
    ]
    root = [] if instance.root is None else [f"Root {number[instance.root]}"]
    if plain and instance.root is not None:
        terminals.insert(0, f"T {number[instance.root]}")
    count, letter = ("Arcs", "A") if instance.directed else ("Edges", "E")
    weighted = any(vertex.cost for vertex in vertices)
    comments = {"Name": instance.name, "Remark": instance.description}
    ends = zip(aligned_ends(instance), instance.edges, strict=True)
    edges = [f"{letter} {number[u]} {number[v]} {edge.cost}" for (u, v), edge in ends]
    sections = {
        "Comment": [f'{key} "{_plain(text)}"' for key, text in comments.items() if text],
        "Graph": [f"Nodes {len(vertices)}", f"{count} {len(edges)}", *edges],
        "Terminals": [f"Terminals {len(terminals)}", *root, *terminals],
        "NodeWeights": [f"NW {vertex.cost}" for vertex in vertices if weighted],
        "Coordinates": [f"DD {number[v.id]} {v.x} {v.y}" for v in vertices if v.x is not None],
    }
    blocks = ["\n".join([f"SECTION {name}", *lines, "END"]) for name, lines in sections.items() if lines]

    names = [f"T{number[m[0]]}" if plain else f"G{place}" for place, m in enumerate(groups, 1)]
    implied = Variant("edge", "both" if weighted else "edge", "any" if 1 in map(len, groups) else "distinct")
    has_names = any(v.label or v.id != str(number[v.id]) for v in vertices)
    parts = {
        "vertex names: they become 1, 2, 3 and so on": has_names,
        "group names": names != [name for name, members in instance.groups.items() if members],
        "empty groups": len(groups) < len(instance.groups),
        "groups without a root: the first member opens as the root": groups and not root,
        "edge labels": any(edge.label for edge in instance.edges),
        "the variant": instance.variant != implied,
        "quotes or line breaks in the name and description": any(_plain(t) != t for t in comments.values()),
    }
    text = "\n\n".join(["33D32945 STP File, STP Format Version 1.0", *blocks, "EOF\n"])
    return Written(text, losses("STP", instance, parts))


def _plain(text: str) -> str:
    return one_line(text.replace('"', "'").replace("\0", " "))
