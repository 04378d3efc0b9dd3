"""The ordinary variants of Pajek's sections."""

import pytest

from tests.support.files import listed, opened, refusal, said

TOP = '*Vertices 3\n1 "a"\n2 "b"\n3 "c"\n'
EDGES = "*Edges\n1 2 4\n2 3 5\n"
VARIANTS = {
    "relations": f'{TOP}*Edges :1 "road"\n1 2 4\n*Arcs:2 "rail"\n2 3 5',
    "relations on the lines": f"{TOP}*Arcs\n1: 1 2 4\n2: 2 3 5",
    "times": '*Vertices 3\n1 "a" [1-*]\n2 "b" [1-3, 5]\n3 "c" [2]\n*Edges\n1 2 4 [1-3]\n2 3 5 [2]',
    "looks": f"{TOP}*Edges\n1 2 4 c Red W 3 s 9\n2 3 5 p Dots ap 0.5",
    "empty sections": f"*Network roads\n{TOP}*Arcs\n{EDGES}*Arcslist\n",
    "a project": f"{TOP}{EDGES}*Partition p\n*Vertices 3\n1\n1\n2\n*Vector v\n*Vertices 3\n.5\n.1\n.2",
    "a partition first": f"*Partition p\n*Vertices 3\n1\n1\n2\n*Network x\n{TOP}{EDGES}",
    "a matrix over any lines": f"{TOP}*Matrix\n0 4 0 4 0\n5 0 5 0",
    "two modes": '*Vertices 3 2\n1 "a"\n2 "c"\n3 "b"\n*Matrix\n4\n5',
}


@pytest.mark.parametrize("name", VARIANTS)
def test_every_variant_gives_the_same_graph(name):
    assert listed(VARIANTS[name]).replace("c–b", "b–c") == "a–b:4 b–c:5"
    assert opened(VARIANTS[name]).cost_choices == ("weight", "unit")


def test_a_neighbour_s_sign_is_only_a_style():
    assert listed(f"{TOP}*Edgeslist\n1 2 -3\n-2 3") == "a–b:1 a–c:1 b–c:1"


def test_what_is_not_read_is_named():
    assert "The section 'partition' on line 8 is ignored" in said(VARIANTS["a project"])
    assert "Line 8 starts the section 'network'" in refusal(f"{TOP}{EDGES}*Network second\n{TOP}")
    assert "Line 5 starts the section 'events'" in refusal(f"{TOP}*Events\nTI 1")
    assert "has 3 entries, not 3 × 3" in refusal(f"{TOP}*Matrix\n0 1 1")
