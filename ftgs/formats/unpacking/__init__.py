"""Files inside files: gzip, zip and workbooks. The size limit applies to all that they unpack to."""

import gzip
import io
import re
import zipfile
import zlib
from collections.abc import Iterator
from itertools import islice
from pathlib import PurePosixPath
from typing import IO, NamedTuple

from ftgs.errors import InputError, quoted
from ftgs.formats.limits import MAX_BYTES, MAX_SHEETS
from ftgs.formats.records import File
from ftgs.formats.tables.rows import TextRows
from ftgs.formats.unpacking.workbook import read_sheets

_GZIP, _ZIP, _OLD_OFFICE = b"\x1f\x8b", (b"PK\x03\x04", b"PK\x05\x06"), b"\xd0\xcf\x11\xe0"
_DAMAGE = (OSError, EOFError, ValueError, OverflowError, NotImplementedError, zipfile.BadZipFile, zlib.error)
_DEEPEST = 3
_MOST_MEMBERS = 2_000
_WORKBOOK_PARTS = {"xl/workbook.xml", "xl/workbook.bin", "content.xml"}
_OTHER_DOCUMENTS = {
    "word/document.xml": "a Word document",
    "ppt/presentation.xml": "a PowerPoint presentation",
    "Index/Document.iwa": "a Numbers document. Export it for Excel",
    "doc.kml": "a KMZ map. Export its lines as GeoJSON",
}
_NOT_DATA = re.compile(r"(?i)\.|__macosx|readme|licen[sc]es?(?![a-z]|.+\.(?:[ct]sv|xlsx)$)")


class Part(NamedTuple):
    """A file that holds no others, or a sheet of a workbook."""

    name: str
    content: bytes | TextRows


def unpack(file: File, notices: list[str]) -> list[Part]:
    """The files or sheets inside a file, or the file itself."""
    parts = list(islice(_Unpacker(notices).parts(file, 0), MAX_SHEETS + 1))
    if len(parts) > MAX_SHEETS:
        raise InputError(f"The file holds more than the limit of {MAX_SHEETS} files or sheets.")
    if not parts:
        raise InputError("The file is empty.")
    return parts


class _Unpacker:
    def __init__(self, notices: list[str]) -> None:
        self.notices = notices
        self.room = MAX_BYTES

    def parts(self, file: File, depth: int) -> Iterator[Part]:
        if not file.data.startswith((_GZIP, *_ZIP, _OLD_OFFICE)):
            yield Part(*file)
        elif depth == _DEEPEST:
            raise InputError(f"The file is packed more than {_DEEPEST} times over.")
        elif file.data.startswith(_OLD_OFFICE) or (members := self._members(file)) is None:
            sheets, size = read_sheets(file.data, self.notices)
            self._spend(0 if file.data.startswith(_ZIP) else size)
            yield from (Part(name, rows) for name, rows in sheets.items())
        else:
            for member in members:
                yield from self.parts(member, depth + 1)

    def _members(self, file: File) -> list[File] | None:
        """What a gzip or zip file holds. None for a workbook, once its size has been checked."""
        try:
            if file.data.startswith(_GZIP):
                with gzip.open(io.BytesIO(file.data)) as stream:
                    return [File(file.name.removesuffix(".gz"), self._read(stream))]
            with zipfile.ZipFile(io.BytesIO(file.data)) as archive:
                return self._zipped(archive)
        except InputError:
            raise
        except _DAMAGE:
            kind = "gzip file" if file.data.startswith(_GZIP) else "zip archive or workbook"
            raise InputError(f"The {kind} is damaged or cut short.") from None

    def _zipped(self, archive: zipfile.ZipFile) -> list[File] | None:
        names = set(archive.namelist())
        for name in names & _OTHER_DOCUMENTS.keys():
            raise InputError(f"The file is {_OTHER_DOCUMENTS[name]}.")
        if len(archive.infolist()) > _MOST_MEMBERS:
            raise InputError(f"The archive holds more than the limit of {_MOST_MEMBERS:,} files.")
        is_workbook, members = bool(names & _WORKBOOK_PARTS), []
        for entry in archive.infolist():
            path = PurePosixPath(entry.filename)
            is_data = not any(map(_NOT_DATA.match, path.parts))
            if entry.filename.endswith("/") or not (is_data or is_workbook):
                continue
            if entry.flag_bits & 1:
                raise InputError(f"{quoted(path.name)} is locked with a password. Unpack it first.")
            # Python unpacks bzip2 and LZMA a whole block at a time, however large that turns out.
            if entry.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
                raise InputError(f"{quoted(path.name)} is compressed in an unusual way. Unpack it first.")
            with archive.open(entry) as stream:
                members.append(File(entry.filename, self._read(stream)))
        return None if is_workbook else members

    def _read(self, stream: IO[bytes] | gzip.GzipFile) -> bytes:
        self._spend(len(data := stream.read(self.room + 1)))
        return data

    def _spend(self, size: int) -> None:
        self.room -= size
        if self.room < 0:
            raise InputError(f"The file unpacks to more than the limit of {MAX_BYTES >> 20} MB.")
