"""A script that reads a workbook from standard input, and prints its cells as JSON text.

Its arguments are the most characters, cells and rows. It imports nothing of ours, so it starts quickly.
"""

import datetime
import io
import json
import re
import sys
import zipfile
from contextlib import suppress
from typing import Any

_MOST_MEMORY = 2**30
_FORMULA = re.compile(
    rb'(<c r="\w++")[^<>]*+>\s*+<f\b[^<>]*+>(?:([^<]*+)</f>)?\s*+(?:<v ?/>|<v>([^<]*+)</v>)?\s*+</c>'
)
_HIDDEN_ROW = re.compile(rb'<row [^<>]*hidden="[1t][^<>]*(?<!/)>|<table:table-row [^<>]*visibility="[cf]')
_REPEATED_ROW = re.compile(rb"(?s)rows-repeated=.(\d{1,18})(?:(?!rows-repeated|table-row>).)*?value-type")


def _text(cell: object) -> str:
    if isinstance(cell, float) and cell.is_integer() and abs(cell) < 1e16:
        return str(int(cell))
    return cell.isoformat() if isinstance(cell, datetime.date | datetime.time) else str(cell).strip()


def _spelled_out(data: bytes, rows: int, notices: list[str]) -> bytes:
    """The workbook with text for errors and for formulas without a result, which calamine would hide."""
    with zipfile.ZipFile(io.BytesIO(data)) as book, zipfile.ZipFile(output := io.BytesIO(), "w") as copy:
        parts = {name: book.read(name) for name in book.namelist()}
        # A program that cannot calculate writes no result, or 0, and asks for a calculation on opening.
        unset = {b"", b"0"} if b"fullCalcOnLoad" in parts.get("xl/workbook.xml", b"") else set()
        for name, part in parts.items():
            if name.endswith(".xml"):
                if sum(map(int, _REPEATED_ROW.findall(part))) > rows:
                    raise MemoryError
                if {found[3] or b"" for found in _FORMULA.finditer(part)} <= unset:
                    part = _FORMULA.sub(rb'\1 t="str"><v>=\2</v></c>', part)
                part = re.sub(rb'(<c [^<>]*t=)"e"', rb'\1"str"', part)
                part = part.replace(b' office:string-value=""', b"")
                notices += ["Hidden rows are read like the others."] * bool(_HIDDEN_ROW.search(part))
            copy.writestr(name, part)
    return output.getvalue()


def _unmerged(sheet: Any, notices: list[str]) -> list[list[object]]:
    """A sheet's rows. Below the headings, a cell that is merged down a column counts in each of its rows."""
    rows: list[list[object]] = sheet.to_python()
    (top, left), merged = sheet.start, sheet.merged_cell_ranges or ()
    headings = {next((place for place, row in enumerate(rows, top) if row.count("") < len(row) - 1), top)}
    headings |= {first for (first, start), (_, end) in merged if start < end}
    for (first, column), (last, _) in merged:
        if first not in headings and 0 <= first - top < len(rows) and 0 <= column - left < len(rows[0]):
            for row in rows[first - top + 1 : last - top + 1]:
                row[column - left] = rows[first - top][column - left]
            notices.append("A cell that is merged over several rows counts in each.")
    return rows


def _read(data: bytes, characters: int, cells: int, rows: int) -> dict[str, Any]:
    from python_calamine import CalamineWorkbook, SheetTypeEnum, SheetVisibleEnum

    sheets: dict[str, list[tuple[int, list[str]]]] = {}
    hidden, notices = [], list[str]()
    data = _spelled_out(data, rows, notices) if data.startswith(b"PK") else data
    book = CalamineWorkbook.from_filelike(io.BytesIO(data))
    for about in book.sheets_metadata:
        if about.visible != SheetVisibleEnum.Visible:
            hidden.append(about.name)
        elif about.typ == SheetTypeEnum.WorkSheet and (sheet := book.get_sheet_by_name(about.name)).start:
            if (cells := cells - sheet.height * sheet.width) < 0:
                raise MemoryError
            for line, row in enumerate(_unmerged(sheet, notices), sheet.start[0] + 1):
                texts = list(map(_text, row))
                while texts and not texts[-1]:
                    texts.pop()
                if (characters := characters - sum(map(len, texts)) - len(texts)) < 0:
                    raise MemoryError
                if texts:
                    sheets.setdefault(about.name, []).append((line, texts))
    return {"sheets": sheets, "hidden": hidden, "notices": sorted(set(notices))}


def _main() -> None:
    with suppress(ImportError, ValueError, OSError):  # Windows has no such limits, and macOS not all
        import resource

        resource.setrlimit(resource.RLIMIT_CORE, (0, 0))
        resource.setrlimit(resource.RLIMIT_AS, (_MOST_MEMORY, _MOST_MEMORY))
    try:
        answer = _read(sys.stdin.buffer.read(), *map(int, sys.argv[1:]))
    except ImportError:
        answer = {"fault": "library"}
    except MemoryError:
        answer = {"fault": "size"}
    except BaseException as error:  # a panic in Rust is no Exception
        fault = "size" if "limit exceeded" in str(error) else "damage"
        answer = {"fault": "password" if type(error).__name__ == "PasswordError" else fault}
    json.dump(answer, sys.stdout)


if __name__ == "__main__":
    _main()
