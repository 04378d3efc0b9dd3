"""A script that reads a workbook from standard input, and prints its cells as JSON text.

Its arguments are the most characters and the most cells. It imports nothing of ours, so it starts quickly.
"""

import datetime
import io
import json
import sys
from contextlib import suppress
from typing import Any

_MOST_MEMORY = 2**30


def _text(cell: object) -> str:
    if isinstance(cell, float) and cell.is_integer() and abs(cell) < 1e16:
        return str(int(cell))
    return cell.isoformat() if isinstance(cell, datetime.date | datetime.time) else str(cell).strip()


def _read(data: bytes, characters: int, cells: int) -> dict[str, Any]:
    from python_calamine import CalamineWorkbook, SheetTypeEnum, SheetVisibleEnum

    book = CalamineWorkbook.from_filelike(io.BytesIO(data))
    sheets: dict[str, list[tuple[int, list[str]]]] = {}
    hidden = []
    for about in book.sheets_metadata:
        if about.visible != SheetVisibleEnum.Visible:
            hidden.append(about.name)
        elif about.typ == SheetTypeEnum.WorkSheet and (sheet := book.get_sheet_by_name(about.name)).start:
            cells -= sheet.height * sheet.width
            if cells < 0:
                return {"fault": "size"}
            for line, row in enumerate(sheet.to_python(), sheet.start[0] + 1):
                texts = list(map(_text, row))
                while texts and not texts[-1]:
                    texts.pop()
                characters -= sum(map(len, texts)) + len(texts)
                if characters < 0:
                    return {"fault": "size"}
                if texts:
                    sheets.setdefault(about.name, []).append((line, texts))
    return {"sheets": sheets, "hidden": hidden}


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
