"""What a spreadsheet does to cells: numbers in the user's locale, and text that it would run or rewrite."""

import re
from collections.abc import Iterable

from ftgs.errors import quoted
from ftgs.formats.headings import cost_rank
from ftgs.formats.raw import Doubtful
from ftgs.formats.values import number

# A formula, a comment, padding, a quote or mark that we would strip, or digits that would turn into a date.
_AT_RISK = re.compile(
    r"[=+@#%＝＋－＠\ufeff\s-]|//|(?s:.*\s\Z)|(?![1-9][0-9]{0,14}\Z|0\Z)[0-9][0-9.,:/eE%-]*+\Z"
)
# A spreadsheet that splits at semicolons or tabs heeds no quotes inside a line, and starts a cell here.
_INNER_START = r"(?<=[;\t\n]){}(?=['\" ]*+[=+@-])"
_INNER_RISK, _INNER_GUARD = (re.compile(_INNER_START.format(mark)) for mark in ("", "'"))
_GROUPING = re.compile(r"(?<=[0-9])[ '’\u00a0\u202f\u2009](?=[0-9]{3}(?![0-9]))")
_EITHER = re.compile(r"[+-]?[1-9][0-9]{0,2}[.,][0-9]{3}")
_GROUPED = {
    ".": re.compile(r"[+-]?[0-9]{1,3}(?:(?:,[0-9]{2,3})*,[0-9]{3})(?:\.[0-9]*)?"),
    ",": re.compile(r"[+-]?[0-9]{1,3}(?:\.[0-9]{3})+(?:,[0-9]*)?"),
}
_WITH_UNIT = re.compile(
    r"([$€£¥]?)\s?([0-9](?:[0-9.,'\s]*[0-9])?)\s?([$€£¥%]|[^\W\d]{1,4}|miles|euros|hours|metres|meters|minutes|)"
)
_CODE = re.compile(r"[^\W\d]'?|[^\W\d]{1,3}[0-9]+")
_SHORT_UNITS = ("", "m", "cm", "ft", "yd", "s", "min", "h", "k")
_LONGEST = 400


def guarded(name: str) -> str:
    """A name that a spreadsheet will keep as text.

    >>> guarded("=1+1"), guarded("007"), guarded("7"), guarded("'t Zand")
    ("'=1+1", "'007", '7', "'t Zand")
    """
    name = _INNER_RISK.sub("'", name)
    return f"'{name}" if _AT_RISK.match(name.lstrip("'")) else name


def unguarded(cell: str) -> str:
    """The name in a cell: trimmed, unless it is guarded."""
    is_guarded = cell[:1] == "'" and _AT_RISK.match(cell.lstrip("'"))
    return _INNER_GUARD.sub("", cell[1:] if is_guarded else cell.strip())


def spells_number(cell: str) -> bool:
    """Whether a cell is a number in any locale."""
    return number(cell) is not None or _spelled(cell, ".") is not None or _spelled(cell, ",") is not None


def is_amount(cell: str) -> bool:
    """Whether a cell is a number, perhaps with a currency or a unit."""
    return spells_number(cell) or bool(_WITH_UNIT.fullmatch(cell))


def is_unit(word: str) -> bool:
    """Whether a cost could be given in this."""
    return word in _SHORT_UNITS or (" " not in word and cost_rank(word) is not None)


def shape_of(name: str) -> str:
    """A file's vertices are mostly named alike, and what else it says is not.

    >>> [shape_of(name) for name in ("12", "B", "v10", "Homework", "draft")]
    ['number', 'code', 'code', 'word', 'small word']
    """
    if spells_number(name):
        return "number"
    return "code" if _CODE.fullmatch(name) else "small word" if name.islower() else "word"


def amounts_in(cells: Iterable[str], delimiter: str) -> dict[str, object]:
    """`numbers_in`, for cells that may all have one currency or unit. A second unit is in doubt.

    >>> amounts_in(["2,5 km"], ";"), amounts_in(["2 km", "300 m"], ",")["300 m"].reason[:30]
    ({'2,5 km': 2.5}, "'300 m', though '2 km' above i")
    """
    parts = {}
    for cell in (cells := list(dict.fromkeys(cells))):
        if not (found := _WITH_UNIT.fullmatch(cell)):
            return numbers_in(cells, delimiter)
        parts[cell] = found[2], found[1] + found[3]
    units = {unit for _, unit in parts.values()}
    if len(units) > 1 and not all(map(is_unit, units)):
        return numbers_in(cells, delimiter)
    numbers = numbers_in((digits for digits, _ in parts.values()), delimiter)
    meaning = {cell: numbers[digits] for cell, (digits, _) in parts.items()}
    for cell in (cell for cell in cells if parts[cell][1] != parts[cells[0]][1]):
        text = f"{quoted(cell)}, though {quoted(cells[0])} above it has another unit"
        meaning[cell] = Doubtful(f"{text}. Use one, or choose another cost (--cost)")
    return meaning


def numbers_in(cells: Iterable[str], delimiter: str) -> dict[str, object]:
    """What each cell of a column means: a number, a ``Doubtful``, or else the cell itself.

    Whether 1,234 and 1.234 have a decimal mark is settled by the column's other cells. Failing that,
    the mark is a comma between semicolons and a point elsewhere, and the other spelling is in doubt.
    """
    meaning: dict[str, object] = {}
    open_cells, marks = [], set()
    for cell in set(cells):
        if _EITHER.fullmatch(cell):
            open_cells.append(cell)
            continue
        mark = "," if (value := _spelled(cell, ".")) is None else "."
        value = _spelled(cell, ",") if value is None else value
        meaning[cell] = cell if value is None else value
        if value is not None and ("." in cell or "," in cell):
            marks.add(mark)
    usual = "," if delimiter == ";" else "."
    for cell in open_cells:
        if len(marks) == 1 or (not marks and usual in cell):
            meaning[cell] = _spelled(cell, min(marks, default=usual))
        else:
            digits, fraction = cell.replace(",", "").replace(".", ""), cell.replace(",", ".")
            grouping, decimal = ("point", "comma") if "," in cell else ("comma", "point")
            reason = f"{cell}, which could mean {digits} or {fraction}. Write {digits} or {cell}0"
            meaning[cell] = Doubtful(reason, ((grouping, digits), (decimal, fraction)))
    return meaning


def _spelled(cell: str, mark: str) -> float | None:
    """The number in a cell, if its decimal mark is this one."""
    if len(cell) > _LONGEST:
        return None
    other = "," if mark == "." else "."
    if not cell.isalnum():
        cell = _GROUPING.sub("", cell)
    if other in cell:
        if not _GROUPED[mark].fullmatch(cell) or cell.lstrip("+-")[0] == "0":
            return None
        cell = cell.replace(other, "")
    return number(cell.replace(",", "."))
