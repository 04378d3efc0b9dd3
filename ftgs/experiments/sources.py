"""Where a sweep's instances come from: a family at one size, or a graph of the user's own."""

import hashlib
import os
import pickle
import zlib
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, field, replace
from pathlib import Path, PurePath

from ftgs.errors import InputError, quoted
from ftgs.formats import Unclear, read, write
from ftgs.formats.files import PathLike, check_path, read_bytes
from ftgs.generators import generate
from ftgs.model.instance import Instance, check_instance
from ftgs.model.variant import Variant
from ftgs.suggest import suggest

Files = PathLike | Iterable[PathLike] | Mapping[str, Instance]
Choices = Mapping[str, str | None]
"""What overrides a graph's own variant."""


@dataclass(frozen=True)
class Source:
    """A ``family`` or else a ``file``, with the figures of its instances.

    A file's instance is ``packed``, since thousands may wait for their turn. ``note`` says what was assumed
    in reading it. If it could not be read, nothing is packed and the note says why.
    """

    family: str = ""
    size: int = 0
    groups: int = 0
    group_size: int = 0
    variant: Variant = field(default_factory=Variant)
    file: str = ""
    file_hash: str = ""
    note: str = ""
    packed: bytes = field(default=b"", repr=False)

    @property
    def unreadable(self) -> bool:
        """Whether it is a file that holds no instance."""
        return not (self.family or self.packed)

    def instance(self, seed: int) -> Instance:
        """A file has one instance, whatever the seed."""
        if self.packed:
            made: Instance = pickle.loads(zlib.decompress(self.packed))
        else:
            made = generate(self.family, self.size, groups=self.groups, group_size=self.group_size, seed=seed)
        return replace(made, variant=self.variant)


def own_source(name: str, content: bytes | Instance | Path, choices: Choices) -> Source:
    """A graph that lacks a root or groups gets those that `suggest` finds."""
    source = Source(file=one_line(name) or "unnamed")
    try:
        if isinstance(content, Instance):
            source = replace(source, file_hash=_hash(write(content, "json").text.encode()))
            instance, notes = content, []
        else:
            data = read_bytes(content) if isinstance(content, Path) else content
            source = replace(source, file_hash=_hash(data))
            opened = read(data, PurePath(source.file).name)
            instance, notes = opened.instance, list(opened.notices)
        instance = replace(instance, variant=instance.variant.overridden(**choices))
        if instance.missing:
            instance = suggest(instance)
            notes.append("It lacks a root or groups, so those of Suggest are used.")
    except Unclear as error:
        return replace(source, note=f"{error} Settle that with ftgs convert, and sweep the file it writes.")
    except InputError as error:
        return replace(source, note=str(error))
    return replace(
        source,
        size=len(instance.vertices),
        groups=len(instance.groups),
        group_size=instance.largest_group,
        variant=instance.variant,
        note=" ".join(notes),
        packed=zlib.compress(pickle.dumps(instance), 1),
    )


def own_sources(files: Files, choices: Choices, out: PathLike | None = None) -> list[Source]:
    """Read files and folders, or take instances by name. The sweep's own file ``out`` is passed over."""
    Variant().overridden(**choices)  # A wrong choice is no fault of a file.
    if isinstance(files, Mapping):
        for instance in files.values():
            check_instance(instance)
        return [own_source(str(name), instance, choices) for name, instance in files.items()]
    given = files if isinstance(files, Iterable) and not isinstance(files, str) else [files]
    results = None if out is None else Path(out).resolve()
    found = [(name, path) for one in given for name, path in _named(one) if path.resolve() != results]
    return [own_source(name, path, choices) for name, path in found]


def one_line(text: str) -> str:
    """Text that fits one cell on one line of a file."""
    return " ".join("".join(c if c.isprintable() else " " for c in text).split())


def _named(given: PathLike) -> Iterator[tuple[str, Path]]:
    """A file under its name, or a folder's files under their paths in it. Hidden ones are left out."""
    check_path(given)
    if not (top := Path(given)).exists():
        raise InputError(f"There is no file or folder {quoted(str(given))}.")
    if not top.is_dir():
        yield top.name, top
    for folder, inner, names in os.walk(top):
        inner[:] = sorted(name for name in inner if not name.startswith("."))
        for path in (Path(folder, name) for name in sorted(names) if not name.startswith(".")):
            if path.is_file() or not path.exists():  # A broken link gets its row; a pipe would never end.
                yield path.relative_to(top).as_posix(), path


def _hash(data: bytes) -> str:
    return f"sha256:{hashlib.sha256(data).hexdigest()[:16]}"
