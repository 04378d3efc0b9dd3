"""Whatever could change the graph is asked or said, and an answer settles its own doubt alone."""

import json
import random
from itertools import combinations

import pytest

from ftgs.formats import ReadOptions, Unclear, read
from ftgs.formats.doubts import CHECKS
from tests.support.files import listed, opened, refusal, said

RING = "Ash,Birch,4\nBirch,Cedar,7\nCedar,Ash,2\n"
HEADED = f"from,to,cost\n{RING}"
PAIRS = "i,j,cost\n" + "".join(
    f"{u},{v},{(u + v) * (abs(u - v) == 1)}\n" for u in range(1, 6) for v in range(1, 6)
)
DOUBTS = {
    "phrase": ("A - B: 4\nB - C: 5\nC - A is: 6", "more than a vertex's name"),
    "odd_neighbour": ("A -> B, C\nB -> C, later\nC -> A", "no line of its own"),
    "other_columns": (
        ",e1,e2,e3,e4\nA,1,1,0,0\nB,1,0,1,0\nC,0,1,1,1\nD,0,0,0,1",
        "not the names of the rows",
    ),
    "incidence": ("1 1 0 0\n1 0 1 0\n0 1 1 1\n0 0 0 1", "incidence matrix"),
    "huge_entry": (",a,b,c\na,0,2,999\nb,2,0,3\nc,999,3,0", "far above"),
    "two_marks": (",a,b,c\na,0,2,?\nb,2,0,-\nc,?,-,0", "both '?' and '-'"),
    "blanks_in_names": ("Town Hall Depot 7", "names with blanks"),
    "more_edges": ("From,To,Cost,,,\na,b,1,,a,c\nb,c,3,,c,d", "more edges right of column 4"),
    "points": ("1 565 575\n2 25 185\n3 345 750", "coordinates"),
    "number_before": ("4: a b\n7: b c\n2: c a", "a number before the ends"),
    "word_after": ("a b road\na c rail\nb c road", "'road' after the ends"),
    "no_heading": ("From,To,\na,b,c\nb,c,\nc,d,", "Column 3 has no heading"),
    "long_row": (f"{HEADED}Ash,Yew,1,5", "Line 5 has 4 cells"),
    "missing_end": (f"{HEADED},Yew,5", "nothing in 'from'"),
    "lone_name": (f"{HEADED}Yew", "a name alone on its line"),
    "punctuation": ("n = 3\n1 2 4\n2 3 5\n3 1 6", "hardly a name"),
    "unlike_row": (f"{HEADED}All,links,13", "unlike the edges"),
    "stand_in": (f"{HEADED}Ash,#NAME?,5", "'#NAME?' for an end"),
    "split_cost": ("From,To,Cost,Notes\nA,B,1,200\nA,C,950,", "the end of the cost"),
    "several_targets": ("From,To,Cost\nA,B/C,4\nB,C,5\nC,D,3", "the target 'B/C'"),
    "no_link": ("from,to,cost,status\na,b,4,open\nb,c,7,closed", "'closed' in 'status'"),
    "all_pairs": (PAIRS, "table of all pairs"),
    "unused_cost": ("Source,Target,Weight,km\na,b,1,4\nb,c,1,7\nc,a,1,2", "'Weight' is 1 throughout"),
    "mixed_units": ("a b 400 m\nb c 1.2 km\nc a 300 m", "Line 2 has the unit 'km', and others have 'm'"),
    "merged_links": ("id,from,to\n7,a,b\n9,b,a\n4,b,c\n5,c,d\n2,d,a", "opposite directions"),
    "unused_task": (
        f"{HEADED}\nId,Label,Zone\nAsh,,Up\nBirch,,Up\nCedar,,Down",
        "could give the root or groups",
    ),
}


def question(text, options=None):
    with pytest.raises(Unclear) as caught:
        read(text.encode(), options=options or ReadOptions())
    return caught.value


@pytest.mark.parametrize("name", [check.__name__ for checks in CHECKS.values() for check in checks])
def test_each_check_asks_and_each_of_its_answers_settles_it(name):
    text, words = DOUBTS[name]
    asked = question(text)
    assert words in str(asked)
    assert asked.readings
    for reading in asked.readings:
        assert "format" not in reading.choices
        try:
            read(text.encode(), options=ReadOptions().settled(reading.choices))
        except Unclear as further:
            assert further.doubt != asked.doubt


def test_an_answer_settles_its_own_doubt_and_the_format_csv_all():
    text = f"{HEADED}Ash,Yew,5\nYew,TBD,4\nAll,links,22"
    first = question(text)
    options = ReadOptions().settled(first.readings[-1].choices)
    second = question(text, options)
    assert (first.doubt[:6], second.doubt[:6]) == ("Line 7", "Line 6")
    answered = read(text.encode(), options=options.settled(second.readings[-1].choices))
    assert answered.instance == opened(text, format="csv").instance


def test_saying_what_a_table_is_accepts_nothing_else():
    text = "a b c\nb TBD"
    edges = question(text).readings[1].choices
    assert "'TBD' for an end" in question(text, ReadOptions().settled(edges)).doubt


def lists_of_numbers():
    chance = random.Random(26)
    for size in range(2, 13):
        for first in (0, 1):
            names = list(range(first, first + size))
            pairs = list(combinations(names, 2))
            yield from (
                [(u, v, chance.randint(1, dearest)) for u, v in ends]
                for dearest in (1, 3, 9, 100)
                for ends in (
                    zip(names, names[1:] + names[:1] * (size > 2), strict=False),
                    ((names[0], v) for v in names[1:]),
                    ((v, chance.choice(names[:place])) for place, v in enumerate(names) if place),
                    chance.sample(pairs, min(len(pairs), chance.randint(size, 2 * size))),
                )
            )


SEPARATORS = [" ", ",", ", ", "\t", ";", "|"]


@pytest.mark.parametrize("separator", SEPARATORS)
def test_three_columns_of_numbers_are_two_ends_and_a_cost(separator):
    for edges in list(lists_of_numbers())[SEPARATORS.index(separator) % 3 :: 3]:
        text = "\n".join(separator.join(map(str, edge)) for edge in edges)
        assert listed(text) == " ".join(f"{u}–{v}:{cost}" for u, v, cost in edges), text


def test_rows_that_say_no_link_can_be_left_out():
    text = "from,to,km,connected\na,b,4,yes\nb,c,7,no\nc,a,2,yes"
    assert listed(text, **question(text).readings[0].choices) == "a–b:4 c–a:2"
    assert listed(PAIRS, **question(PAIRS).readings[0].choices) == "1–2:3 2–3:5 3–4:7 4–5:9"
    half = "i,j,cost\na,b,4\na,c,9999\na,d,2\nb,c,7\nb,d,9999\nc,d,3"
    assert listed(half, **question(half).readings[0].choices) == "a–b:4 a–d:2 b–c:7 c–d:3"


@pytest.mark.parametrize(
    "text",
    [
        "a,b,4\nb,c,-1",
        "from,to,cost\na,b,4\nb,c,inf",
        ",a,b,c\na,0,4,closed\nb,4,0,0\nc,closed,0,0",
        "from,to,km,in_service\na,b,4,True\nb,c,7,False",
        '{"edges": [{"from": "a", "to": "b", "w": 4, "active": 1}, {"from": "b", "to": "c", "active": 0}]}',
    ],
)
def test_a_mark_for_no_link_is_offered_as_that(text):
    assert listed(text, **question(text).readings[0].choices) == "a–b:4"


def test_opposite_links_that_differ_in_a_word_may_be_two():
    text = "from,to,cost,carrier\na,b,4,North\nb,a,6,South\nb,c,2,North"
    both, one = (listed(text, **reading.choices) for reading in question(text).readings)
    assert (both, one) == ("a–b:4 b–a:6 b–c:2", "a–b:4 b–c:2")
    assert listed(text.replace("South", "North")) == one


@pytest.mark.parametrize(
    "cells", [("size", 4, 7), ("trip", "1h30", "45min"), ("effort", "4 days", "2 weeks")]
)
def test_no_file_with_amounts_is_said_to_name_no_costs(cells):
    text = "from,to,{}\na,b,{}\nb,c,{}".format(*cells)
    assert said(text) == f"Every edge costs 1. Not used: '{cells[0]}'. Choose a cost with --cost."
    assert f"--cost {cells[0]}" in refusal(text, empty_cost="ask")


def test_a_task_alone_names_known_vertices():
    instance = opened("root: a\ngroup Far: b, c", known=["a", "b", "c", "d"]).instance
    assert (instance.root, instance.groups, instance.edges) == ("a", {"Far": ("b", "c")}, ())
    assert refusal("root: a") == "The file has no edges."


def test_the_decimal_mark_also_settles_a_table_of_vertices():
    text = f'{HEADED}\nId,Label,Cost\nAsh,,"1,200"'
    costs = (opened(text, **one.choices).instance.vertices[0].cost for one in question(text).readings)
    assert list(costs) == [1200, 1.2]


def test_a_total_or_a_missing_value_is_no_numbered_vertex():
    top = "id,source,target,cost\n1,1,2,4\n2,2,3,5\n3,3,1,2\n"
    assert "Line 5 has 'Total 6 7 11'" in question(f"{top}Total,6,7,11").doubt
    assert "Line 5 has 'NaN' for an end" in question(f"{top}4,NaN,1,3").doubt


@pytest.mark.parametrize(
    "text",
    [
        "1,2,4\n2,3,7\n1,Ash\n2,Elm Hall\n3,Oak",
        "Towns\n1 Ash\n2 Elm Hall\n3 Oak\n\n1 2 4\n2 3 7",
        "No,Name,Ash,Elm Hall,Oak\n1,Ash,0,4,0\n2,Elm Hall,4,0,7\n3,Oak,0,7,0",
    ],
)
def test_numbered_vertices_keep_their_names(text):
    assert listed(text) == "Ash–Elm Hall:4 Elm Hall–Oak:7"


@pytest.mark.parametrize("times", [("From", "To", "06:00", "07:00"), ("Start", "End", "1990", "2005")])
def test_times_are_no_ends_if_other_columns_share_names(times):
    text = "Stop,Next,Fare,{0},{1}\na,b,4,{2},{3}\nb,c,7,{3},{3}".format(*times)
    assert listed(text, **question(text).readings[0].choices) == "a–b:4 b–c:7"


def test_tuples_are_names_between_commas_and_in_adjacency_lists():
    square = "(0, 0) (1, 0) (0, 1)\n(0, 1) (1, 1)\n(1, 0) (1, 1)\n(1, 1)"
    assert listed(square) == "(0, 0)–(1, 0):1 (0, 0)–(0, 1):1 (0, 1)–(1, 1):1 (1, 0)–(1, 1):1"
    assert listed("(0, 0),(1, 0),4\n(0, 0),(0, 1),3") == "(0, 0)–(1, 0):4 (0, 0)–(0, 1):3"


def test_links_with_ids_that_are_all_listed_both_ways_are_merged_without_a_question():
    assert listed("id,from,to,cost\n7,a,b,2\n9,b,a,2\n4,b,c,3\n5,c,b,3") == "a–b:2 b–c:3"


def test_a_reverse_cost_gives_the_other_arc():
    text = "source,target,cost,reverse_cost\na,b,4,6\nb,c,-1,2\nc,a,5,-1\nc,d,-1,-1"
    assert listed(text, directed=True) == "a→b:4 c→b:2 c→a:5 b→a:6"


def test_a_column_that_could_be_the_cost_is_named_and_in_the_app_asked_about():
    edges = [{"source": u, "target": v, "effort": c} for u, v, c in ("ab4", "bc7")]
    text = json.dumps({"edges": [*edges, {"source": "c", "target": "a"}]})
    assert said(text) == "Every edge costs 1. Not used: 'effort'. Choose a cost with --cost."
    assert "--cost effort" in refusal(text, empty_cost="ask")
    assert said("from,to,kind\na,b,road") == "The file names no costs. Every edge costs 1."


def test_a_reactance_is_a_rival_of_a_resistance_and_coordinates_are_none():
    assert "'r' and 'x', each of which" in refusal("from,to,r,x\na,b,0.2,0.6\nb,c,0.8,0.3")
    assert listed("from,to,x,y,effort\na,b,2,6,4\nb,c,8,3,7") == "a–b:4 b–c:7"


@pytest.mark.parametrize("options", [{}, {"cost": "column 3"}])
def test_a_second_unit_is_blamed_on_its_line(options):
    found = refusal("a,b,400 m\nb,c,1.2 km\nc,a,300 m", **options)
    assert found.startswith("Line 2")
    assert "'1.2 km', though '400 m' above it has another unit" in found


def test_names_with_blanks_are_offered_and_known_ones_need_no_question():
    text = "Town Hall Depot 7\nDepot School 3"
    assert [listed(text, **reading.choices).split(":")[0] for reading in question(text).readings] == [
        "Town–Hall Depot",
        "Town Hall–Depot",
    ]
    assert (
        listed(f"root: Town Hall\n{text}")
        == listed(text, known=["Town Hall"])
        == "Town Hall–Depot:7 Depot–School:3"
    )
    instance = opened("a b 2\nb c 3\ngroup Far: c Old Mill", known=["Old Mill"]).instance
    assert dict(instance.groups) == {"Far": ("c", "Old Mill")}


def test_a_misspelt_member_is_pointed_out():
    text = f"{HEADED}\nid,group\nAsh,\nBrich,North\nCedar,North"
    assert "1 listed vertex has no edge (first: 'Brich'). Is it 'Birch'?" in said(text)


@pytest.mark.parametrize(
    ("text", "option"),
    [
        ("a,b,1\nb,c,soon", "--cost"),
        ("Москва,Тверь,1".encode("cp1251"), "--encoding"),
        ("root: a\nroot: b\na b 1\nb c 2", "--skip 2"),
        ('{"nodes": [{"id": 1}, {"id": 2}], "edges": [{"p": 1, "q": 2, "r": 2}]}', "--ends"),
        ("graph { a [cost=high]; a -- b }", "--vertex-column cost=ignored"),
    ],
)
def test_a_refusal_names_the_option_that_settles_it(text, option):
    assert option in refusal(text)


def test_the_keys_of_the_ends_in_json_can_be_named():
    text = '{"nodes": [{"id": 1}, {"id": 2}], "edges": [{"p": 1, "q": 2, "cost": 2}]}'
    assert listed(text, columns={"p": "source", "q": "target"}) == "1–2:2"
