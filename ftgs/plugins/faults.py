"""Say what a plugin did wrong, and on which of its lines."""

import traceback
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from inspect import unwrap
from numbers import Integral
from pathlib import Path
from typing import Any

from ftgs.errors import InputError, PluginError, quoted
from ftgs.result import Fault
from ftgs.run import Stopped

_MOST_CHARACTERS = 400


class LoadError(InputError):
    """A plugin's file cannot be loaded. ``line`` is the place in it that is to blame, if there is one."""

    def __init__(self, message: str, line: int | None = None) -> None:
        super().__init__(message)
        self.line = line


class RunError(PluginError):
    """A `PluginError` that knows its ``fault``."""

    def __init__(self, message: str, fault: Fault | None = None, edges: Sequence[int] | None = None) -> None:
        super().__init__(message, edges)
        self.fault = fault


@dataclass(frozen=True, slots=True)
class Code:
    """A plugin's function, under the name that the user knows it by, and its ``source`` as loaded."""

    name: str
    function: Callable[..., Any]
    source: bytes

    @property
    def file(self) -> str:
        """Where the function is defined."""
        return str(unwrap(self.function).__code__.co_filename)

    def call(self, *arguments: Any) -> Any:
        """Run the function, and a generator to its end. Whatever it raises becomes a `PluginError`."""
        try:
            returned = self.function(*arguments)
            return list(returned) if isinstance(returned, Iterator) else returned
        except (Stopped, RunError):  # The second is that of a routine which this function has called.
            raise
        except (Exception, SystemExit) as error:
            fault = Fault(type(error).__name__, line_of(error, self.file))
            raise RunError(f"{self.name} failed. {describe(error, self.file)}", fault) from error

    def edges_in(self, returned: Any, count: int) -> list[int]:
        """What the function returned, as indices of the ``count`` edges."""
        try:
            return edge_indices(returned, count)
        except InputError as error:
            raise self.fault(f"a malformed answer. {error}") from None

    def fault(self, what: str, edges: Sequence[int] | None = None) -> PluginError:
        """The error for having returned ``what``."""
        line = unwrap(self.function).__code__.co_firstlineno
        message = f"{self.name} ({Path(self.file).name}, line {line}) returned {what}"
        return RunError(
            message, Fault("a malformed answer" if edges is None else "an infeasible answer", line), edges
        )


def edge_indices(edges: Any, count: int) -> list[int]:
    """The distinct edge indices in a plugin's list, in its order."""
    if isinstance(edges, str | bytes) or not isinstance(edges, Iterable):
        raise InputError(f"{quoted(edges)} is no list of edge indices.")
    listed = list(edges)
    for edge in listed:
        if isinstance(edge, bool) or not isinstance(edge, Integral) or not 0 <= int(edge) < count:
            raise InputError(f"{quoted(edge)} is no edge index; they run from 0 to {count - 1}.")
    return list(dict.fromkeys(map(int, listed)))


def line_of(error: BaseException, file: str) -> int | None:
    """The line of the file that has the syntax error, or else the last one that ran."""
    if isinstance(error, SyntaxError) and error.filename == file:
        return error.lineno
    lines = [line for at, line in traceback.walk_tb(error.__traceback__) if at.f_code.co_filename == file]
    return lines[-1] if lines else None


def describe(error: BaseException, file: str | None = None) -> str:
    """The error, after the last line of ``file`` that ran. Without a file, the last line of any."""
    text = str(error) if isinstance(error, InputError) else f"{type(error).__name__}: {error}".rstrip(": ")
    frames = [f for f in traceback.extract_tb(error.__traceback__) if file in (None, f.filename)]
    place = ""
    if isinstance(error, SyntaxError) and error.filename and error.lineno:
        text, place = f"SyntaxError: {error.msg}", f"{Path(error.filename).name}, line {error.lineno}: "
    elif frames:
        place = f"{Path(frames[-1].filename).name}, line {frames[-1].lineno}: "
    return place + (text if len(text) <= _MOST_CHARACTERS else text[:_MOST_CHARACTERS] + "…")
