"""Edge lists and matrices as people type them and spreadsheets save them."""

import pytest

from tests.support.files import listed, opened, refusal, said

SPELLINGS = {
    "no header": "a,b,2.5\nb,c,3",
    "blanks": "a  b 2.5\n b\tc 3 # dear",
    "semicolons and decimal commas": "source;target;cost\na;b;2,5\nb;c;3",
    "blanks and decimal commas": "a b 2,5\nb c 3",
    "quoted decimal commas": 'source,target,cost\na,b,"2,5"\nb,c,3',
    "sep line": "sep=|\nsource|target|cost\na|b|2.5\nb|c|3",
    "case and column order": "WEIGHT,To,From\n2.5,b,a\n3,c,b",
    "title": "Links, as of May\n\nsource,target,cost\na,b,2.5\nb,c,3",
    "title without header": "My network\na b 2.5\nb c 3",
    "blank rows and margin": ",,,\n,source,target,cost\n,a,b,2.5\n,,,\n,b,c,3,,",
    "comments": "# it's \"odd\n% so\na b 2.5\n// and\nb c 3",
    "header in a comment": "# weight from to\n2.5 a b\n3 b c",
    "padded": 'source , target , cost\n"a" , "b" , 2.5\n b , c , 3',
    "repeated header": "source,target,cost\na,b,2.5\nsource,target,cost\nb,c,3",
    "unknown headings": "Town,Neighbour,km\na,b,2.5\nb,c,3",
    "currency": "source,target,cost\na,b,$2.50\nb,c,$3.00",
    "unit": "source;target;length\na;b;2,5 km\nb;c;3 km",
    "arrows": "a -> b : 2.5\nb -> c : 3",
    "arrows from a spreadsheet": "sep=,\na -> b, 2.5\n,\nb -> c, 3",
    "colons": "a b: 2.5\nb c: 3",
    "markdown": "| from | to | cost |\n|:--|---|--:|\n| a | b | 2.5 |\n| b | c | 3 |",
    "counts first": "3 2\na b 2.5\nb c 3",
    "networkx": "a b {'weight': 2.5, 'kind': 'x, y'}\nb c {'weight': np.float64(3)}",
    "gephi": "Source,Target,Type,Id,Label,timeset,Weight\na,b,Undirected,0,,,2.5\nb,c,Undirected,1,,,3",
    "pandas index": ",source,target,weight\n0,a,b,2.5\n1,b,c,3",
    "pandas index twice": ",Unnamed: 0,town,other,km\n0,0,a,b,2.5\n1,1,b,c,3",
    "pandas index, no header": "0,a,b,2.5\n1,b,c,3",
    "pandas numbered columns": ",0,1,2\n0,a,b,2.5\n1,b,c,3",
    "R": '"from" "to" "weight"\n"1" "a" "b" 2.5\n"2" "b" "c" 3',
    "edge names": "e1,a,b,2.5\ne2,b,c,3",
    "matrix": ",a,b,c\na,0,2.5,0\nb,2.5,0,3\nc,0,3,0",
    "matrix, upper half": "x;a;b;c\na;;2,5;\nb;;;3\nc;;;",
    "matrix, names above": "a,b,c\n0,2.5,inf\n2.5,0,3\ninf,3,0",
    "matrix, names beside": "a 0 2.5 -\nb 2.5 0 3\nc - 3 0",
    "matrix, names last": "c,b,a,\n0,2.5,0,a\n3,0,2.5,b\n0,3,0,c",
    "matrix, no corner": "Distances\na b c\na 0 2.5 0\nb 2.5 0 3\nc 0 3 0",
}


@pytest.mark.parametrize("spelling", SPELLINGS)
def test_every_spelling_gives_the_same_graph(spelling):
    assert listed(SPELLINGS[spelling]) == "a–b:2.5 b–c:3"
    assert len(opened(SPELLINGS[spelling]).instance.vertices) == 3


@pytest.mark.parametrize(
    ("text", "edges"),
    [
        ("1 2 5\n2 3 6\n1 3 7", "1–2:5 2–3:6 1–3:7"),
        ("0 1 1\n1 0 0\n1 0 0", "1–2:1 1–3:1"),
        ("4 3\n1 2\n2 3\n3 4", "1–2:1 2–3:1 3–4:1"),
        ("start end\nend b\nb start", "start–end:1 end–b:1 b–start:1"),
        ("SUID,interaction,name\n7,pp,a (pp) b", "a–b:1"),
        ("a pp b\nb pd c", "a–b:1 b–c:1"),
        ("source,target\n1.0,2\n2.000e+00,3", "1–2:1 2–3:1"),
        ("source,target\n1.1,1.10\n007,7", "1.1–1.10:1 007–7:1"),
        ('"New York" "St. Louis, MO" 2', "New York–St. Louis, MO:2"),
        ("é,b\ne\u0301,c", "é–b:1 é–c:1"),
        ("a;b;1.250,5\nb;c;1.250", "a–b:1250.5 b–c:1250"),
        ("source,target,year\na,b,2001", "a–b:1"),
    ],
)
def test_cells_mean_what_their_neighbours_show(text, edges):
    assert listed(text) == edges


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("source;target;cost\na;b;1.250\nb;c;3", "Line 2 .* could mean 1250 or 1.250"),
        ("source,target,cost\na,b,1,5", "Line 2 has 4 cells.*decimal comma"),
        ("a b 1\nc d 2\nNew York c 2", "Line 3 has 4 cells.*quotes"),
        ("a New York {'weight': 2}", "Line 1 has 'York' after the ends.*quotes"),
        ("a,b,1\nb,c,-2", "Line 2: .* negative"),
        ("a,b,1\nb,c,#N/A", "Line 2: .* not a"),
        ("source,target,cost\na,b,2 km\nb,c,300 m", "Line 3: .* has another unit"),
        ("a,b,2\nb,c,3\nTotal,,5", "Line 3 has 'Total 5', which lacks an end"),
        ('a,b,1\n"b,c,2\nc,d,3', "Line 2 has a quotation mark"),
        ("a b c\nb c", "Line 1 has 'a b c', so the rows could be an adjacency list or edges"),
        ("a-b 2\nc-d 3", "Line 1 could join"),
        ("0,5,6,2\n1,6,7,3", "Line 1 .* does not show which columns are the ends"),
        ("0 1 5\n2 0 6\n1 3 0", "Lines 1 to 3 could be a 3 × 3 matrix or a list of edges"),
        (",a,b,c\na,0,1,1\nb,1,0,1\nd,1,1,0", "'c' as a row or as a column, but not as both"),
        ("source,target,cost,Cost\na,b,1,2", "each of which could be the cost"),
        ("source,target", "a header but no edges"),
        ("Id,Label,x,y\na,Alpha,1,2\nb,Beta,3,4", "Line 1 heads a table of vertices"),
    ],
)
def test_an_ambiguous_or_faulty_table_is_refused_with_cause_and_line(text, cause):
    with pytest.raises(ValueError, match=cause):
        opened(text)


def test_naming_the_format_settles_an_ambiguous_table():
    text = "0 1 5\n2 0 6\n1 3 0"
    assert listed(text, format="csv") == "0–1:5 2–0:6 1–3:0"
    assert listed(text, format="matrix", directed=True) == "1→2:1 1→3:5 2→1:2 2→3:6 3→1:1 3→2:3"
    assert "not a square matrix" in refusal("a b 1\nb c 2\nc d 3\nd e 4\ne f 5", format="matrix")


@pytest.mark.parametrize(
    ("text", "notice"),
    [
        ("a,b,1\nb,c,2", "no header, so line 1 is an edge"),
        ("My network\na b 2\nb c 3", "above line 2 is taken for a title"),
        ("source,target\n#1,b\nb,c", "comment looks like an edge"),
        ("source,target,cost\na,b,2\nb,c,", "no 'cost', so 1 is used (first: line 3)"),
        ("source,target,cost\na,b,2k", "'2k' is 2"),
        ("Paris,Rome\nparis,Oslo", "'Paris' and 'paris' are two vertices"),
        ("from,to\na,b\n\nid,group\na,North\nb,north", "'North' and 'north' are two groups"),
    ],
)
def test_each_guess_is_said(text, notice):
    assert notice in said(text)
