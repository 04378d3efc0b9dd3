"""A sweep's CSV file. It is only ever added to, but for a last line that a kill has torn."""

import csv
import io
import sys
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager, suppress
from pathlib import Path
from typing import BinaryIO, Self

from ftgs.errors import InputError
from ftgs.experiments.csv_layout import MARK, CsvLayout, Outdated, column_name
from ftgs.experiments.plan import Plan
from ftgs.experiments.rows import Done, Row
from ftgs.formats.files import PathLike

_HEAD_BYTES = 20_000
_UNTOUCHED = "The file is left as it is."


class ResultsFile:
    """Opens or creates the file for one plan. ``done`` are the rows that it had.

    A file with anything else in it is an `InputError`. ``torn`` says that a part of a line was dropped.
    """

    def __init__(self, path: PathLike, plan: Plan) -> None:
        self._path, self.done = path, Done(plan)
        with _writing(path), ExitStack() as stack:
            if Path(path).exists() and not Path(path).is_file():
                raise InputError(f"Cannot keep rows in {path}: it is not a regular file.")
            self._file = stack.enter_context(Path(path).open("a+b"))
            _lock(self._file, path)
            self._reader = reader = _Reader(self._file, path, plan)
            for row in reader.rows():
                if row.algorithm not in self.done.missing(row.case):
                    raise InputError(f"Line {reader.line} of {path} repeats an earlier run. {_UNTOUCHED}")
                self.done.add(row)
            self.torn = reader.torn_at is not None
            if self.torn:
                self._file.truncate(reader.torn_at)
            self._write(reader.owed)
            stack.pop_all()

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        with suppress(OSError):  # `add` has reported it
            self._file.close()

    def add(self, row: Row) -> None:
        """Write a row through to the system, so that it outlives this process."""
        with _writing(self._path):
            self._write(self._reader.layout.line(row))

    def _write(self, text: str) -> None:
        self._file.write(text.encode(self._reader.encoding))
        self._file.flush()


def read_rows(path: PathLike, plan: Plan) -> Iterator[Row]:
    """The rows in a plan's file, one at a time."""
    with Path(path).open("rb") as file:
        yield from _Reader(file, path, plan).rows()


class _Reader:
    """One pass through a file. After it, ``owed`` is what must be written before the next row."""

    def __init__(self, file: BinaryIO, path: PathLike, plan: Plan) -> None:
        self._file, self._path = file, path
        self.layout, self.encoding, self.owed = CsvLayout.of(plan), "utf-8", ""
        self.line = self._offset = 0
        self.torn_at: int | None = None
        self._unended = ""

    def rows(self) -> Iterator[Row]:
        self._file.seek(0)
        head, header = self._file.read(_HEAD_BYTES), self.layout.header()
        if header.encode().startswith(head):
            self.owed = header[len(head) :]
            return
        self.encoding = self._encoding_of(head)
        self._file.seek(0)
        errors = "surrogateescape" if self.encoding == "utf-8" else "replace"
        text = io.TextIOWrapper(self._file, self.encoding, errors, newline="")
        try:
            lines = self._ended_lines(text, errors)
            header = next(filter(_is_header, lines), "") or self._unended
            self.layout = CsvLayout.under(header, self.layout.plan)
            yield from filter(None, map(self.layout.row, self._records(lines)))
            yield from self._last_row()
        except Outdated as error:
            raise InputError(f"Line {self.line} of {self._path} {error}. {_UNTOUCHED}") from None
        except (InputError, csv.Error) as error:
            fault = error if isinstance(error, InputError) else "is not CSV"
            raise InputError(
                f"Line {self.line} of {self._path} {fault}. "
                f"{_UNTOUCHED} Repeat the settings that made it, or choose another file."
            ) from None
        finally:
            text.detach()

    def _encoding_of(self, head: bytes) -> str:
        """The one that spells the header. What matters in a row is ASCII, so code pages pass for UTF-8."""
        wide = ("utf-16-be", "utf-16-le") if head[:1] in b"\xfe\x00" else ("utf-16-le", "utf-16-be")
        for encoding in ("utf-8", *wide):
            if any(map(_is_header, head.decode(encoding, "ignore").splitlines())):
                return encoding
        raise InputError(
            f"{self._path} is not a sweep's CSV: it has no column {MARK}. {_UNTOUCHED} Choose another."
        )

    def _ended_lines(self, text: Iterator[str], errors: str) -> Iterator[str]:
        for self.line, line in enumerate(text, 1):
            if line.endswith(("\r", "\n")):
                self._offset += len(line.encode(self.encoding, errors))
                yield line
            else:
                self._unended = line

    def _records(self, lines: Iterator[str]) -> Iterator[list[str]]:
        for cells in csv.reader(lines, delimiter=self.layout.delimiter, skipinitialspace=True):
            if any(cell.strip() for cell in cells) and MARK not in map(column_name, cells):
                yield cells

    def _last_row(self) -> Iterator[Row]:
        """A line without an end is whole if an editor saved it so, and torn if it is the start of a row."""
        if not self._unended:
            return
        line = self._unended.rstrip("\x00\x1a")  # left by a power cut, and by DOS
        cells = next(self._records(iter([line])), [])
        (start, names), marked = self.layout.first_cells, self.layout.columns.index(MARK)
        begun = "".join(cells[start : start + 1]).encode(errors="surrogateescape")  # perhaps half a letter
        if not "".join(cells[marked:]) and any(name.encode().startswith(begun) for name in names):
            if cells or line in ("", '"'):
                self.torn_at = self._offset
                return
        elif cells and (row := self.layout.row(cells)):
            yield row
        self.owed = self.layout.newline


def _is_header(line: str) -> bool:
    return MARK in column_name(line)


def _lock(file: BinaryIO, path: PathLike) -> None:
    """Two sweeps on one file would both run its missing rows."""
    if sys.platform != "win32":
        import fcntl

        with suppress(OSError):  # some network file systems have no locks
            try:
                fcntl.flock(file, fcntl.LOCK_EX | fcntl.LOCK_NB)
            except BlockingIOError:
                raise InputError(f"Another sweep is writing to {path}. {_UNTOUCHED}") from None


@contextmanager
def _writing(path: PathLike) -> Iterator[None]:
    try:
        yield
    except OSError as error:
        raise InputError(f"Cannot write {path}: {error.strerror}.") from None
