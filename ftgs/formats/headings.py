"""What people call their columns and attributes, and how they say yes and no."""

import re
import unicodedata
from collections.abc import Iterator, Sequence
from functools import lru_cache
from itertools import pairwise

from ftgs.formats.values import number


def _set(text: str) -> frozenset[str]:
    return frozenset(text.split())


_SUREST = ("cost", "costs", "weight", "weights", "length")
COST_NAMES = (*_SUREST, "distance", "dist", "len", "price", "value", "w")
"""The plainest names of a cost. Among headings of one rank, the first of these is taken."""

# What people put in a column that ticks some of its rows.
YES = {"true", "yes", "y", "x", "1", "1.0", "t", "ja", "wahr", "oui", "vrai", "si", "sí", "✓", "✔", "*"}
NOTHING = {"", "none", "null", "nan", "na", "n/a", "-", "–", "—", "-1", "false"}
NO = NOTHING | {"no", "n", "0", "0.0", "f", "nein", "falsch", "non", "faux"}
NO_LINK = NO | _set("closed inactive down off out disabled removed blocked unavailable")
# What people call the place that everything is served from.
ROOT_WORDS = _set("root source hub main depot hq headquarters origin centre center central core")

# A heading's rank is that of its best word.
_COST_WORDS = (
    _set("cost costs kosten baukosten cout couts costo coste custo koszt kostnad стоимость"),
    _set("weight weights wt gewicht poids peso waga вес"),
    _set("price quote quotation preis prix precio prezzo capex eur euro euros usd gbp chf € $ £ цена"),
    _set(
        """length distance dist len km kilometres kilometers mi miles metres meters lange laenge entfernung
        distanz longueur distancia distanza lunghezza длина расстояние"""
    ),
    _set("value w"),
    _set("time minutes mins hours seconds ms duration latency delay metric toll fare dauer"),
)
_OTHER_MEASURES = _set(
    """capacity cap kapazitat capacite capacidad bandwidth bw gbps mbps kbps gbit mbit speed limit
    wavelength voltage kv mw lanes flow load traffic demand utilization reliability probability
    betweenness sign fibres fibers frequency diameter"""
)
_BOUND = re.compile("max(?:imum)?.?(?:weight|length|height|width|speed|axle)")
_BOOKKEEPING = _set(
    """id fid gid oid uid suid osmid objectid index idx key no nr num number # year date timestamp unnamed
    x y z lat lon lng latitude longitude port"""
)
_ROW_NAMES = _set("edge link line row arc segment type kind class group start end")
_DRAWING = re.compile(
    r"model_.*|.*(?:size|width|color|colour|angle|opacity|alpha|thickness|curve.*|bend.*)|[rgb]|minlen|labeldistance"
)
_PAIRS = re.findall(
    r"(\w+)/(\w+)",
    """source/target source/destination source/dest source/sink src/dst src/dest src/tgt src/target from/to
    origin/destination orig/dest start/end tail/head parent/child first/second init/term u/v i/j 0/1 1/2 a/b
    a/z von/nach von/bis quelle/ziel start/ziel origen/destino desde/hasta origine/destination source/cible
    depart/arrivee de/vers van/naar откуда/куда""",
)
_TOTAL = re.compile(
    r"(?i)(?:grand |row |col(?:umn)? |sub-?)?(?:totals?(?: costs?)?|sums?|summe|gesamt|Σ|∑|all|degrees?):?"
)
_FILLER = _set("node vertex id")
_NEIGHBOURS = re.compile(
    r"neighbou?rs?|adj|adjacent|adjacency|nachbarn|voisins|successors|connections|connected|targets"
)
_VERTEX_WORDS = {
    "root": _set("root isroot wurzel racine raiz"),
    "group": _set("group groups gruppe gruppen groupe grupo gruppo группа"),
    "terminal": _set("terminal terminals isterminal"),
    "longitude": _set("longitude lon lng long langengrad"),
    "latitude": _set("latitude lat breitengrad"),
    "x": _set("x positionx xcoord"),
    "y": _set("y positiony ycoord"),
    "position": _set("pos"),
    "cost": _COST_WORDS[0] | {"weight", "price"},
    "label": _set("label name maintext"),
    "kind": _set("type role kind"),
}
_VERTEX_FILLER = _FILLER | _set("is site coord coordinate position deg degrees wgs 84 eur usd € $ £ no nr")
_PLACE_WORDS = _FILLER | _set("name label site city town station knoten members member nodes vertices")


@lru_cache(maxsize=4096)
def words(heading: str) -> tuple[str, ...]:
    """
    >>> words("fromBus_ID"), words("Länge (km)"), words("bus0")
    (('from', 'bus', 'id'), ('lange', 'km'), ('bus', '0'))
    """
    spaced = re.sub(r"(?<=[a-z])(?=[A-Z])", " ", heading[:100])
    plain = "".join(c for c in unicodedata.normalize("NFKD", spaced) if not unicodedata.combining(c))
    return tuple(re.findall(r"[^\W\d_]+|\d+|[€$£#]", plain.lower()))


def cost_rank(heading: str) -> int | None:
    """How strongly a heading says cost, 0 being the most. None if it does not."""
    found = set(words(heading))
    if found & {"id", "index"} or _DRAWING.fullmatch(heading.lower()):
        return None
    rank = next((rank for rank, known in enumerate(_COST_WORDS) if found & known), None)
    glued = re.search(r"(cost|kosten)|(weight)|length|distance", heading.lower())
    if rank is None and glued:
        rank = 0 if glued[1] else 1 if glued[2] else 3
    return None if rank and (is_other_measure(heading) or (rank > 3 and is_bookkeeping(heading))) else rank


def is_qualified(heading: str) -> bool:
    """Whether a cost is given for each unit of something, or a word such as 'cost' only qualifies the next.

    >>> [is_qualified(name) for name in ("Cost per km", "Cost centre", "Build cost (k€)", "Cost of link")]
    [True, True, False, False]
    """
    if {"per", "pro", "unit"} & set(words(heading)) or re.search(r"/\s*(?:k?m|mi|mile)\b", heading):
        return True
    pairs = pairwise(words(re.sub(r"[(\[].*", "", heading)))
    after = (last for first, last in pairs if any(first in known for known in _COST_WORDS[:4]) and last[3:])
    return any(not (w.isdigit() or is_total(w) or any(w in known for known in _COST_WORDS)) for w in after)


def is_other_measure(heading: str) -> bool:
    """Whether a heading or a unit names a quantity that is no cost, such as a capacity."""
    return any(word in _OTHER_MEASURES or _BOUND.match(word) for word in (*words(heading), heading.lower()))


def is_bookkeeping(heading: str) -> bool:
    """Whether a column numbers, dates, places or styles the rows."""
    lowered = heading.lower()
    return bool(_BOOKKEEPING & {*words(heading)} or lowered in _ROW_NAMES or _DRAWING.fullmatch(lowered))


def is_neighbours(heading: str) -> bool:
    """Whether a column lists a vertex's neighbours."""
    return any(map(_NEIGHBOURS.fullmatch, words(heading))) and cost_rank(heading) is None


def is_remark(heading: str) -> bool:
    """Whether a name ends as the heading of a column of remarks does."""
    return bool(re.search(r"(?i)\b(?:remarks?|notes?|comments?|bemerkung(?:en)?|remarques?)$", heading))


def is_total(name: str) -> bool:
    """Whether a row or column of this name adds up the others."""
    return bool(_TOTAL.fullmatch(name))


def vertex_role(heading: str) -> str | None:
    """The one of ``VERTEX_ROLES`` that a heading names."""
    found = [word for word in words(heading) if word not in _VERTEX_FILLER] or words(heading)
    for role, known in _VERTEX_WORDS.items():
        is_loose = role == "group" or (role == "cost" and not _COST_WORDS[0].isdisjoint(found))
        if known.intersection(found) and (len(found) == 1 or is_loose):
            return role
    return None


def heads_vertices(cells: Sequence[str]) -> bool:
    """Whether a row is the header of a table of vertices.

    >>> tuple(map(heads_vertices, (["node", "x", "y"], ["Id", "Label"], ["x", "y", "cost"])))
    (True, True, False)
    """
    cells = [cell for cell in cells[:100] if cell]
    if len(cells) < 2 or any(number(cell) is not None for cell in cells) or end_pairs(cells):
        return False
    roles = {vertex_role(cell) for cell in cells}
    places = [cell for cell in cells if words(cell) and _PLACE_WORDS.issuperset(words(cell))]
    if {"longitude", "latitude"} <= roles or ({"x", "y"} <= roles and (places or not vertex_role(cells[0]))):
        return True
    others = [cell for cell in cells if cell not in places and vertex_role(cell) is None]
    is_marked = bool(roles & {"group", "root", "terminal"})
    return bool(places) and (not others or (is_marked and len(others) < 2))


def end_pairs(cells: Sequence[str]) -> list[tuple[int, int]]:
    """The likeliest source and target columns, if these cells are a header that names them.

    >>> end_pairs(["Weight", "To", "From node"]), end_pairs(["line", "bus0", "bus1"]), end_pairs(["a", "b"])
    ([(2, 1)], [(1, 2)], [])
    """
    # A row with a number in it is data.
    if len(cells) > 200 or any(number(cell) is not None for cell in cells):
        return []
    ranked: dict[tuple[bool, int, bool], list[tuple[int, int]]] = {}
    for order, stem, source, target in twin_columns(cells):
        subject = " ".join(stem)
        is_detail = vertex_role(subject) not in (None, "label") or cost_rank(subject) is not None
        is_detail |= subject in ("date", "year", "port") or is_neighbours(subject)
        # Bare letters are as likely to be vertices.
        if not is_detail and len(cells[source]) > 1 and len(cells[target]) > 1:
            rank = (not _FILLER.issuperset(stem), order, "id" not in stem)
            ranked.setdefault(rank, []).append((source, target))
    return ranked[min(ranked)] if ranked else []


def end_keys(keys: Sequence[str]) -> list[str]:
    """The two of an edge's attributes that name its ends, if there are such. Here u and v are no data."""
    lettered = ([u, v] for u, v in ("uv", "ij") if u in keys and v in keys)
    return next(([keys[u], keys[v]] for u, v in end_pairs(keys)), None) or next(lettered, [])


def twin_columns(cells: Sequence[str]) -> Iterator[tuple[int, tuple[str, ...], int, int]]:
    """Headings alike but for a word such as 'from' and 'to': its rank, the rest, and both columns."""
    having: dict[str, dict[tuple[str, ...], tuple[tuple[str, ...], int]]] = {}
    for column, cell in enumerate(cells):
        parts = words(re.sub(r"(?i)^(from|to|source|target|start|end)(?=node|id$|bus)", r"\1 ", cell))
        for place, word in enumerate(parts):
            stem = parts[:place] + parts[place + 1 :]
            having.setdefault(word, {}).setdefault(tuple(w for w in stem if w not in _FILLER), (stem, column))
    for order, (first, second) in enumerate(_PAIRS):
        for key, (stem, source) in having.get(first, {}).items():
            # Numbers and letters that go on, as in "stop 1, stop 2, stop 3", make no pair.
            goes_on = key in having.get({"1": "2", "2": "3", "b": "c"}.get(second, ""), {})
            goes_on |= first == "1" and key in having.get("0", {})
            if key in having.get(second, {}) and not goes_on and having[second][key][1] != source:
                yield order, stem, source, having[second][key][1]
