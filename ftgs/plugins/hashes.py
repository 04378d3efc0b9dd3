"""Tell one version of a plugin's code from another."""

from collections.abc import Callable, Iterable, Mapping
from inspect import getsource, unwrap
from pathlib import Path
from typing import Any


def source_of(function: Callable[..., Any], loaded: Mapping[str, bytes]) -> bytes:
    """The function's whole file as it was ``loaded``, with any line ends alike. Empty if it has none.

    In a script or a notebook it is the function alone, as the rest changes with every call of `sweep`.
    """
    function = unwrap(function)
    try:
        if function.__module__ in ("__main__", "__mp_main__"):
            return getsource(function).encode()
        file = function.__code__.co_filename
        return b"\n".join((loaded.get(file) or Path(file).read_bytes()).splitlines())
    except OSError:
        return b""


def hash_of(sources: Iterable[bytes]) -> str:
    """A short text that no spreadsheet takes for a number. Empty without any source."""
    from hashlib import sha256  # It loads OpenSSL, which only a sweep needs.

    known = b"\0".join(filter(None, sources))
    return f"sha256:{sha256(known).hexdigest()[:12]}" if known else ""
