"""The npm packages that go into a live page: fetched once, checked, and kept in the user's cache."""

import base64
import hashlib
import shutil
import subprocess
import tarfile
import tempfile
from dataclasses import dataclass
from pathlib import Path

from platformdirs import user_cache_path

from ftgs import InputError

_SECONDS_TO_FETCH = 300


@dataclass(frozen=True)
class Package:
    """``sha512`` is that of its archive, as npm states it. ``files`` are those that the page needs."""

    name: str
    version: str
    sha512: str
    files: tuple[str, ...]

    @property
    def archive(self) -> Path:
        """Where it is kept. The name is the one that ``npm pack`` gives."""
        return user_cache_path("ftgs", appauthor=False) / f"{self.name}-{self.version}.tgz"

    def is_kept(self) -> bool:
        """Whether the cache has a sound copy."""
        return self._is_sound(self.archive)

    def read(self) -> dict[str, bytes]:
        """Its ``files`` by their paths. Fetches it first unless it `is_kept`."""
        if not self.is_kept():
            self._fetch()
        with tarfile.open(self.archive) as archive:
            streams = {name: archive.extractfile(f"package/{name}") for name in self.files}
            return {name: stream.read() for name, stream in streams.items() if stream}

    def _is_sound(self, path: Path) -> bool:
        return path.is_file() and hashlib.sha512(path.read_bytes()).digest() == base64.b64decode(self.sha512)

    def _fetch(self) -> None:
        wanted, cache = f"{self.name}@{self.version}", self.archive.parent
        advice = f"Or run “npm pack {' '.join(f'{p.name}@{p.version}' for p in PACKAGES)}” on another "
        advice += f"computer, and put the files in {cache}."
        if not (npm := shutil.which("npm")):
            raise InputError(f"A live page needs {wanted}, which npm fetches once. Install Node.js. {advice}")
        try:
            cache.mkdir(parents=True, exist_ok=True)
            with tempfile.TemporaryDirectory(dir=cache) as folder:
                command = [npm, "pack", "--ignore-scripts", "--fetch-retries=1", "--loglevel=error", wanted]
                subprocess.run(
                    command, cwd=folder, capture_output=True, timeout=_SECONDS_TO_FETCH, check=True
                )
                if not self._is_sound(fetched := Path(folder, self.archive.name)):
                    raise InputError(f"What npm gave for {wanted} has another hash than it should. {advice}")
                fetched.replace(self.archive)
        except subprocess.SubprocessError:
            raise InputError(
                f"npm could not fetch {wanted}. Connect to the network, once. {advice}"
            ) from None
        except OSError as error:
            raise InputError(f"{wanted} cannot be kept in {cache}: {error.strerror}.") from None


PYODIDE = Package(
    "pyodide",
    "314.0.8",
    "74Wq1kXOC+CCEzAfxuRAO701nAcCMLjf8NrwvWpu8S41dVMXwXmLQ05dYB+F4e46AdnGo0oq7YHSVUpHsoarLQ==",
    ("pyodide.mjs", "pyodide.asm.mjs", "pyodide.asm.wasm", "python_stdlib.zip", "pyodide-lock.json"),
)
HIGHS = Package(
    "highs",
    "1.15.4",
    "vsC03XHDqWAVrEFUt22h8e4CDDMb+LAFa0bycjPUq2kadRigK5pNLVIlwspKvMxxVtrr4NAucZHP/CAgigxiDQ==",
    ("build/highs.mjs", "build/highs.wasm", "LICENSE"),
)
CODEMIRROR = Package(
    "codemirror",
    "5.65.21",
    "6teYk0bA0nR3QP0ihGMoxuKzpl5W80FpnHpBJpgy66NK3cZv5b/d/HY8PnRvfSsCG1MTfr92u2WUl+wT0E40mQ==",
    ("lib/codemirror.js", "lib/codemirror.css", "mode/python/python.js", "LICENSE"),
)
PACKAGES = (PYODIDE, HIGHS, CODEMIRROR)
