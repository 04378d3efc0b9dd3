"""Checks on the file that a command is to write. They come first, as the work may take long."""

from pathlib import Path

from ftgs import InputError


def check_out(out: Path, *read: str | None, called: str = "the instance") -> None:
    """Refuse a place that holds one of the files that are ``read``, or that is in no folder."""
    if any(file and out.resolve() == Path(file).resolve() for file in read):
        raise InputError(f"--out {out} would overwrite {called}. Choose another name.")
    if not out.parent.is_dir():
        raise InputError(f"--out {out} is in no existing folder.")
