"""Excel and ODS workbooks as tables.

calamine lays a sheet out in full, so two cells far apart make it ask for gigabytes, and it may abort.
It therefore runs in a process of its own, `workbook_process`.
"""

import json
import subprocess
import sys
from pathlib import Path
from typing import Any

from ftgs.errors import InputError, quoted
from ftgs.formats.limits import MAX_BYTES, MAX_EDGES, MAX_VALUES
from ftgs.formats.tables.rows import TextRow, TextRows, drop_margin
from ftgs.formats.text import normalized

_SCRIPT = Path(__file__).with_name("workbook_process.py")
_PATIENCE_SECONDS = 120
_FAULTS = {
    "size": f"The workbook unpacks to more than the limit of {MAX_BYTES >> 20} MB, {MAX_VALUES:,} cells or "
    f"{2 * MAX_EDGES:,} rows. Is there a stray cell far from the table?",
    "password": "The workbook is locked with a password. Save it without one.",
    "damage": "The file is a damaged workbook, or an Office document of another kind.",
    "library": "Reading a workbook needs the package python-calamine.",
}


def read_sheets(data: bytes, notices: list[str]) -> tuple[dict[str, TextRows], int]:
    """The visible sheets that have a cell, by name, and the size of their text."""
    command = [sys.executable, "-P", str(_SCRIPT), str(MAX_BYTES), str(MAX_VALUES), str(2 * MAX_EDGES)]
    try:
        done = subprocess.run(command, input=data, capture_output=True, timeout=_PATIENCE_SECONDS)
    except subprocess.TimeoutExpired:
        raise InputError(f"The workbook took more than {_PATIENCE_SECONDS} seconds to read.") from None
    answer: dict[str, Any] = json.loads(done.stdout) if done.returncode == 0 else {"fault": "size"}
    if "fault" in answer:
        raise InputError(_FAULTS[answer["fault"]])
    hidden = [f"The hidden sheet {quoted(n)} is not read. Unhide it to use it." for n in answer["hidden"][:5]]
    if hidden and not answer["sheets"]:
        raise InputError(hidden[0])
    notices += hidden + answer["notices"]
    sheets = {}
    for name, listed in answer["sheets"].items():
        rows = [TextRow(line, list(map(normalized, cells))) for line, cells in listed]
        drop_margin(rows)
        sheets[name] = TextRows(rows, [], ",", guarded=True, is_grid=True)
    return sheets, len(done.stdout)
