"""A row as a line of CSV, and back. A file that a spreadsheet has saved is continued in its own dialect."""

import csv
import io
import math
from collections.abc import Container, Iterable, Mapping, Sequence
from dataclasses import asdict, dataclass, fields
from functools import cached_property
from typing import Any

from ftgs.errors import InputError, quoted
from ftgs.experiments.plan import Case, Plan
from ftgs.experiments.rows import STATUSES, Row, ratio_of
from ftgs.formats.tables.cells import guarded, numbers_in, unguarded
from ftgs.formats.text import normalized

MARK, VERSION = "ftgs_sweep", 2
"""The last column, and what it holds. It shows whose file this is, and that a line is whole."""
_HASH = "plugin_hash"  # A file may lack this column, and a row its value. Nothing is checked then.
_FILE_HASH = "file_hash"
_SINCE_2 = ("lp_value", "lp_gap")  # A file without these columns is continued in version 1.

# A spreadsheet writes truth values in its user's language.
_TRUE = ("true", "1", "yes", "wahr", "vrai", "verdadero", "verdadeiro", "vero", "waar")
_FALSE = ("false", "0", "no", "falsch", "faux", "falso", "onwaar")


class Outdated(InputError):
    """A row is from other code or another graph than the plan's. The message says what to do about that."""


@dataclass
class CsvLayout:
    """How a plan's rows are laid out. ``columns`` may include some that the user has added."""

    plan: Plan
    columns: Sequence[str]
    delimiter: str = ","
    newline: str = "\n"
    decimal: str = "."

    @classmethod
    def of(cls, plan: Plan) -> "CsvLayout":
        """The layout of a new file."""
        figures = [f.name for f in fields(Row) if f.name not in ("family", "file", *_SINCE_2)]
        first, hashes = ("file", [_HASH, _FILE_HASH]) if plan.on_files else ("family", [_HASH])
        return cls(plan, [first, *figures, *plan.settings(next(plan.cases())), *hashes, *_SINCE_2, MARK])

    @classmethod
    def under(cls, header: str, plan: Plan) -> "CsvLayout":
        """The layout that a file's header line announces."""
        delimiter = max(",;\t|", key=header.count)
        cells = next(csv.reader([header], delimiter=delimiter, skipinitialspace=True))
        columns = [column_name(cell) for cell in cells]
        for name in cls.of(plan).columns:
            if (count := columns.count(name)) != 1 and (count or name not in (_HASH, *_SINCE_2)):
                raise InputError(f"has {'no' if not count else 'more than one'} column {quoted(name)}")
        return cls(plan, columns, delimiter, header[len(header.rstrip("\r\n")) :] or "\n")

    @property
    def first_cells(self) -> tuple[int, list[str]]:
        """The column with which we begin a line, and all that we write in it."""
        names = [guarded(key.file or key.family) for key in self.plan.sources]
        return self.columns.index("file" if self.plan.on_files else "family"), names

    def header(self) -> str:
        """The first line."""
        return self._joined(self.columns)

    def line(self, row: Row) -> str:
        """A row with the settings that it was run under."""
        seconds = row.seconds and round(row.seconds, 6)
        values = asdict(row) | self.plan.settings(row.case)
        values |= {"size": row.size or None, "seconds": seconds, "lp_gap": row.lp_gap}
        values[_HASH] = self.plan.plugin_hashes[row.algorithm]
        if row.file:
            values[_FILE_HASH] = self.plan.sources[row.case.source].file_hash
        else:
            del values["file"]  # A column of that name is the user's own.
        values[MARK] = VERSION if _SINCE_2[0] in self.columns else 1
        return self._joined(self._cell(values.get(name)) for name in self.columns)

    def row(self, cells: Sequence[str]) -> Row | None:
        """The row in these cells. An `InputError` has a clause that says why it is no row of the plan.

        None if it only says that a file was unreadable, which has since been mended or taken away.
        """
        given = dict.fromkeys(self.columns, "") | dict(zip(self.columns, map(unguarded, cells), strict=False))
        if not given[MARK]:
            raise InputError("is not a whole row of a sweep")
        if self._whole(given, MARK) not in range(1, VERSION + 1):
            raise InputError(f"is in sweep format {quoted(given[MARK])}, and this is version {VERSION}")
        plan, seed = self.plan, self._whole(given, "seed")
        if not (source := self._file(given) if plan.on_files else self._family(given)):
            return None
        algorithms = {normalized(name): name for name in plan.runs[source]}
        _check_among(given, "seed", -1 if seed is None else seed, range(plan.seeds))
        _check_among(given, "algorithm", normalized(given["algorithm"]), algorithms)
        _check_among(given, "status", given["status"], STATUSES)
        assert seed is not None
        self._check_settings(given, source)
        algorithm = algorithms[normalized(given["algorithm"])]
        if given.get(_HASH) and given[_HASH] != plan.plugin_hashes[algorithm]:
            raise Outdated(
                f"was run with another version of the plugin. To run {algorithm} again, delete its rows. "
                f"To keep them, clear their cells under {_HASH}"
            )
        cost, reference = self._cost(given, "cost"), self._cost(given, "reference")
        if "," in given["seconds"]:
            self.decimal = ","
        return Row(
            *(source.family, source.size, seed, algorithm, given["status"]),
            *(cost, reference, _truth(given, "proven")),
            ratio_of(cost, reference),  # the cell may have been rounded
            *(_decimal(given, "guarantee"), _decimal(given, "seconds"), given["message"]),
            *(_decimal(given, "lp_value") if "lp_value" in given else None, source.file),
        )

    def _family(self, given: Mapping[str, str]) -> Case:
        source = Case(given["family"], self._whole(given, "size") or 0, 0)
        if source not in self.plan.sources:
            _check_among(given, "family", source.family, {key.family for key in self.plan.sources})
            _check_among(given, "size", source.size, ())
        return source

    def _file(self, given: Mapping[str, str]) -> Case | None:
        """By its name, or else by its content: it may have been renamed, or its name spoilt in saving."""
        key = self._files.get(given["file"]) or self._files.get(given[_FILE_HASH])
        source = self.plan.sources[key] if key else None
        was_unreadable = given["status"] == "unreadable"
        if source and given[_FILE_HASH] == source.file_hash and was_unreadable == source.unreadable:
            return key
        if was_unreadable:
            return None
        if not source:
            raise Outdated(
                f"is about {quoted(given['file'])}, which is not given. Put it back, or delete its rows"
            )
        raise Outdated(
            f"was run on {quoted(source.file)} before that changed. To run it again, delete its rows"
        )

    @cached_property
    def _files(self) -> dict[str, Case]:
        sources = self.plan.sources
        return {s.file_hash: key for key, s in sources.items() if s.packed} | {
            key.file: key for key in sources
        }

    def _check_settings(self, given: Mapping[str, str], case: Case) -> None:
        for name, wanted in self.plan.settings(case).items():
            if isinstance(wanted, bool):
                same = _truth(given, name) == wanted
            elif isinstance(wanted, int | float):
                same = (found := _decimal(given, name)) is not None and math.isclose(found, wanted)
            else:
                same = given[name] == (wanted or "")
            if not same:
                was, now = (quoted(cell) if cell else "unset" for cell in (given[name], self._cell(wanted)))
                raise InputError(f"was run with {name} {was}, and this sweep has {now}")

    def _cost(self, given: Mapping[str, str], name: str) -> float | None:
        """Generated costs are whole. In any other, the seconds show which mark is the decimal one."""
        if not (self.plan.on_files and (cell := given[name])):
            return self._whole(given, name)
        value = numbers_in([cell, given["seconds"]], self.delimiter)[cell]
        if not isinstance(value, int | float) or value < 0:
            raise InputError(f"has the {name} {quoted(cell)}, which is not plainly a number")
        return value

    def _whole(self, given: Mapping[str, str], name: str) -> int | None:
        if not (cell := given[name]):
            return None
        value = numbers_in([cell], self.delimiter)[cell]
        if not isinstance(value, int | float) or value % 1 or value < 0:
            raise InputError(f"has the {name} {quoted(cell)}, which is not plainly a whole number")
        return int(value)

    def _cell(self, value: Any) -> str:
        if isinstance(value, str):
            return guarded(value)
        if isinstance(value, float):
            return repr(value).removesuffix(".0").replace(".", self.decimal)
        return "" if value is None else str(value).lower()

    def _joined(self, cells: Iterable[str]) -> str:
        text = io.StringIO()
        csv.writer(text, delimiter=self.delimiter, lineterminator=self.newline).writerow(cells)
        return text.getvalue()


def column_name(cell: str) -> str:
    """A heading as it was written, before anyone changed its case or spacing."""
    return "_".join(cell.strip('\ufeff"').lower().split())


def _check_among(given: Mapping[str, str], name: str, value: object, wanted: Container[Any]) -> None:
    if value not in wanted:
        raise InputError(f"has the {name} {quoted(given[name])}, which this sweep does not have")


def _truth(given: Mapping[str, str], name: str) -> bool:
    if (word := given[name].lower()) not in _TRUE + _FALSE:
        raise InputError(f"has {quoted(given[name])} under {name}, which is neither true nor false")
    return word in _TRUE


def _decimal(given: Mapping[str, str], name: str) -> float | None:
    try:
        return float(given[name].replace(",", ".")) if given[name] else None
    except ValueError:
        raise InputError(f"has {quoted(given[name])} under {name}, which is not a number") from None
