"""Run the code of plugins, which only the command line, a script or an installed package can name."""

import sys
import warnings
from collections.abc import Iterable
from functools import cache
from os import PathLike
from pathlib import Path
from threading import RLock
from types import ModuleType

from ftgs.plugins.decorators import FILES, all_or_nothing
from ftgs.plugins.faults import LoadError, describe, line_of

Sources = tuple[tuple[str, bytes], ...]

_loading = RLock()


def load(paths: Iterable[str | PathLike[str]] | str | PathLike[str] = ()) -> None:
    """Run the installed plugins and these files, each at most once in a process.

    A file that cannot be read, raises, or registers nothing is an `InputError`, and leaves no trace.
    A broken installed plugin is a warning, as it must not keep everything else from running.
    """
    _load_installed()
    for path in [paths] if isinstance(paths, str | PathLike) else paths:
        if (file := str(Path(path).resolve())) not in FILES:
            load_sources(((file, read(file)),))


def loaded() -> tuple[str, ...]:
    """The absolute paths of the files loaded so far. Hand them to `load` in a worker process."""
    return tuple(FILES)


def load_source(source: str | bytes, file: str) -> list[str]:
    """Run a plugin's text in place of any earlier text of that ``file``, and give its algorithms' names.

    The file need not exist. After a `LoadError`, what was loaded before still stands.
    """
    before, name = FILES.get(file), Path(file).name
    module = ModuleType(f"ftgs_plugin_{[*FILES, file].index(file)}")
    module.__file__ = file
    sys.modules[module.__name__] = module  # dataclasses and pickle look a class's module up there
    FILES[file] = source.encode(errors="replace") if isinstance(source, str) else source
    try:
        with all_or_nothing(file) as registered:
            try:
                exec(compile(source, file, "exec", dont_inherit=True), vars(module))
            except (Exception, SystemExit) as error:
                message = f"The plugin {name} cannot be loaded. {describe(error, file)}"
                raise LoadError(message, line_of(error, file)) from error
            if not registered():
                raise LoadError(
                    f"The plugin {name} registers nothing. Decorate a function with "
                    '@plugins.algorithm("name") or @plugins.routine("slot", "name").'
                )
            return [algorithm for kind, algorithm in registered() if kind == "algorithm"]
    except BaseException:
        if before is None:
            del FILES[file]
        else:
            FILES[file] = before
        raise


def sources() -> Sources:
    """Each loaded file with the text that last loaded without an error."""
    with _loading:
        return tuple(FILES.items())


def load_sources(wanted: Sources) -> None:
    """Catch up with the `sources` of another process, whatever the files hold by now."""
    for file, source in wanted:
        if FILES.get(file) != source:
            if str(Path(file).parent) not in sys.path:
                sys.path.append(str(Path(file).parent))  # for its own modules, which must shadow no other
            with _loading:
                load_source(source, file)


def read(file: str) -> bytes:
    """What a plugin's file holds now."""
    try:
        return Path(file).read_bytes()
    except OSError as error:
        raise LoadError(f"Cannot read the plugin {file}: {error.strerror}.") from None


@cache
def _load_installed() -> None:
    from importlib.metadata import entry_points

    for entry in entry_points(group="ftgs.plugins"):
        try:
            with all_or_nothing():
                entry.load()
        except (Exception, SystemExit) as error:
            warnings.warn(f"The installed plugin {entry.name} is left out. {describe(error)}", stacklevel=3)
