"""The notation and the terms."""

import re
from dataclasses import dataclass

from explorer.lessons.model import unbroken


@dataclass(frozen=True)
class Term:
    """``pattern`` finds it in a lesson's text, where its name would not."""

    name: str
    meaning: str
    pattern: str = ""

    @property
    def markdown(self) -> str:
        """Its entry in a list of terms."""
        return f"**{self.name}**: {unbroken(self.meaning)}"

    def occurs_in(self, text: str) -> bool:
        """Whether a text uses the term."""
        return bool(re.search(rf"(?<![\w-])(?:{self.pattern or f'(?i:{self.name})s?'})(?![\w′])", text))


SECTIONS = {
    "The problem": (
        Term("root, r", "The vertex that every group must reach. It never fails.", "root"),
        Term("group, S", "A set of vertices that needs two paths to the root.", "groups?"),
        Term("terminal", "A member of a group."),
        Term("pair", "A group of two."),
        Term("served", "Said of a group that has its two paths. The paper says covered.", "(un)?serve[ds]?"),
        Term("EC", "Edge connectivity: the two paths share no edge.", "EC"),
        Term("VC", "Vertex connectivity: nor any vertex but the root and a common start.", "VC"),
        Term("FTGS-k", "Fault-Tolerant Group Steiner with groups of up to k members.", r"(\w+-)?FTGS"),
        Term("Single FTGS", "Both paths of a group start at one member.", "[Ss]ingle(?= FTGS|\\*)"),
        Term("n, q, k", "The number of vertices, the number of groups, and the size of the largest.", "[nk]"),
        Term("OPT", "The least cost of any solution.", "OPT"),
        Term(
            "ratio",
            "A proven factor: cost ≤ ratio × OPT on every input. Also guarantee.",
            "ratios?|guarantee",
        ),
        Term("O, Ω", "At most, and at least, up to a constant factor.", r"[OΩ](?=\()"),
    ),
    "Trees and cuts": (
        Term("Steiner tree, T", "A tree that joins the root and all terminals.", "T|Steiner tree"),
        Term("α", "The ratio of the routine that builds T.", "α"),
        Term("H, I", "All that is bought so far, and the part of it outside T.", "[HI]"),
        Term("bridge", "An edge on no cycle. Its loss splits the network."),
        Term("cut vertex", "A vertex whose loss splits the network."),
        Term("blocker", "A vertex or bridge whose loss cuts a whole group off.", "block(s|ers?)?"),
        Term(
            "LCA", "Lowest common ancestor: where members' paths in T meet on their way to the root.", "LCA"
        ),
        Term("endangered", "Said of an edge of T between a group's LCA and the root."),
        Term(
            "Menger's theorem", "There are two disjoint paths exactly when no single failure stops all paths."
        ),
        Term("F", "The sets that hold a group but not the root, and that one edge of T leaves.", "F"),
        Term(
            "cover",
            "An edge covers, or leaves, a set if just one of its ends is inside.",
            "(un)?cover(s|ed)?",
        ),
        Term(
            "uncrossable",
            "With any X and Y, the family has X ∩ Y and X ∪ Y, or X ∖ Y and Y ∖ X.",
            "uncross\\w*",
        ),
        Term("core", "An uncovered set of F with no smaller one inside."),
    ),
    "Algorithms and hardness": (
        Term(
            "dual, y", "What a set offers towards each edge that covers it. The sum is at most OPT.", "duals?"
        ),
        Term("tight", "Said of an edge whose cost the duals pay in full."),
        Term("spider", "A centre with disjoint legs to cores. Its rate is its cost for each core."),
        Term("territory", "The largest set that hangs on one bridge and holds just one core."),
        Term("2-connected", "Said of a vertex with two disjoint paths to the root.", r"2-connect\w*"),
        Term("helper, U(S)", "A vertex that serves a group once it is 2-connected.", "helpers?"),
        Term("profit", "The number of unserved groups that a helper helps."),
        Term("density", "Cost divided by profit."),
        Term("twin pair", "The two members of a group that a fixed optimum uses.", "twins?"),
        Term(
            "p-Steiner tree", "A tree from the root to at least p terminals, whichever they are.", "p-Steiner"
        ),
        Term("q′", "The number of groups still unserved.", "q′"),
        Term("B, θ", "A guess of OPT, and the size above which a group counts as large.", "guess B|θ"),
        Term(
            "reduction",
            "A source problem rewritten as a gadget, so that solving one solves the other.",
            "reduction|gadget",
        ),
        Term("Set Cover", "Choose the cheapest sets that hold every element between them."),
    ),
}


def terms_in(text: str) -> list[Term]:
    """The terms that a text uses."""
    flat = " ".join(text.split())
    return [term for terms in SECTIONS.values() for term in terms if term.occurs_in(flat)]
