"""The preview's choices, one after another."""

from explorer.session.attempt import Attempt
from ftgs.formats import File
from tests.support.make_inputs import WORDS, workbook


def attempt(content):
    return Attempt.of((File("mine", content.encode() if isinstance(content, str) else content),))


def edges(read):
    return [(edge.source, edge.target, edge.cost) for edge in read.opened.instance.edges]


def test_an_empty_cost_is_a_question_with_the_rows_in_view():
    asked = attempt("from,to,cost\na,b,4\nb,c,")
    assert (asked.opened, asked.preview.edges.rows) == (None, [["a", "b", "4"], ["b", "c", ""]])
    answers = [edges(asked.answered(reading.choices))[1:] for reading in asked.readings]
    assert answers == [[], [("b", "c", 4)], [("b", "c", 1)], [("b", "c", 0)]]


def test_a_role_moves_from_column_to_column():
    read = attempt("from,to,via,cost,km\na,b,x,4,7\nb,c,y,5,9").answered({"cost": "unit"})
    for column, role in (("cost", "cost"), ("km", "cost"), ("to", "target"), ("via", "target")):
        read = read.answered({"columns": {column: role}})
    assert edges(read) == [("a", "x", 7), ("b", "y", 9)]
    assert list(read.preview.edges.roles.values()) == ["source", "ignored", "target", "ignored", "cost"]


def test_another_sheet_starts_without_the_roles_of_the_last():
    book = workbook(Now=[["From", "To", "Cost"], *WORDS], Before=[["From", "To", "km"], *WORDS[:3]])
    read = attempt(book).changed("sheet", "Now").answered({"columns": {"Cost": "cost"}})
    assert edges(read.changed("sheet", "Before")) == WORDS[:3]
