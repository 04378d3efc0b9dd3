"""Cells that are hidden, merged or calculated."""

import io
import zipfile

from xlsxwriter import Workbook

from tests.support.files import listed, opened, refusal, said
from tests.support.make_inputs import ods, zipped

ROWS = [["From", "To", "Cost"], ["a", "b", 4], ["b", "c", 7], ["c", "a", 2]]


def workbook(change, rows=ROWS):
    with Workbook(data := io.BytesIO(), {"in_memory": True}) as book:
        sheet = book.add_worksheet("Links")
        for place, row in enumerate(rows):
            sheet.write_row(place, 0, row)
        change(sheet, book)
    return data.getvalue()


def edited(data, old, new):
    with zipfile.ZipFile(io.BytesIO(data)) as parts:
        return zipped({name: parts.read(name).replace(old, new) for name in parts.namelist()})


def test_a_formula_counts_by_its_result_even_if_that_is_0():
    def calculate(sheet, _):
        sheet.write_formula("C2", "=2-2", value=0)
        sheet.write_formula("C3", "=3+4", value=7)

    assert listed(workbook(calculate)) == "a–b:0 b–c:7 c–a:2"
    only_zero = workbook(lambda sheet, _: sheet.write_formula("C2", "=2-2"))
    assert listed(edited(only_zero, b' fullCalcOnLoad="1"', b"")) == "a–b:0 b–c:7 c–a:2"
    assert "'=2-2', which is a formula without a result" in refusal(
        edited(only_zero, b"<v>0</v></c></row>", b"<v/></c></row>")
    )


def test_hidden_rows_are_read_and_hidden_sheets_are_not_and_both_is_said():
    def hide(sheet, book):
        sheet.set_row(2, options={"hidden": True})
        other = book.add_worksheet("Old")
        other.write_row(0, 0, ["x", "y"])
        other.hide()

    found = opened(workbook(hide))
    assert len(found.instance.edges) == 3
    assert found.notices[:2] == (
        "The hidden sheet 'Old' is not read. Unhide it to use it.",
        "Hidden rows are read like the others.",
    )


def test_a_merged_end_counts_in_each_row_and_a_merged_heading_does_not():
    def merge(sheet, _):
        for cells, text in (("A1:A2", "From"), ("B1:B2", "To"), ("C1:D1", "Offer"), ("A3:A4", "a")):
            sheet.merge_range(cells, text)

    rows = [[], [None, None, "km", "Cost"], [None, "b", 1, 4], [None, "c", 3, 7], ["b", "c", 2, 5]]
    assert listed(workbook(merge, rows)) == "a–b:4 a–c:7 b–c:5"


def test_an_error_in_an_ods_cell_is_no_empty_cost():
    data = ods(Links=[*ROWS, ["c", "d", "#DIV/0!"]])
    data = edited(data, b'"string"><text:p>#', b'"string" office:string-value=""><text:p>#')
    assert "Line 5: the cost of the edge from 'c' to 'd', in 'Cost', is '#DIV/0!'" in refusal(data)


def test_an_ods_row_that_is_repeated_beyond_the_limit_is_refused_and_an_empty_one_is_not():
    row = b'<table:table-row table:number-rows-repeated="1000000000">'
    assert "1,000,000 rows" in refusal(edited(ods(Links=ROWS), b"<table:table-row>", row))
    padding = row.replace(b"1000000000", b"1048570") + b"<table:table-cell/></table:table-row></table:table>"
    assert "'Cost'" in said(edited(ods(Links=ROWS), b"</table:table>", padding))
