"""The one place where bytes become text."""

import codecs
import re
import unicodedata
from typing import Literal

from ftgs.errors import InputError, quoted

# The byte-order mark of UTF-32-LE starts with that of UTF-16-LE, so it goes first.
_MARKED = ("utf-32-le", "utf-32-be", "utf-16-le", "utf-16-be", "utf-8")
_BINARY = {
    b"Rar!\x1a": "a RAR archive. Unpack it first",
    b"SQLite format 3": "an SQLite database. Export its tables as CSV",
    b"MATLAB 5.0": "a MATLAB file. Save the matrix as CSV",
    b"\x00\x00\x27\x0a": "a shapefile. Export its lines as GeoJSON",
    b"BZh91AY": "compressed with bzip2. Unpack it first",
    b"\xfd7zXZ": "compressed with xz. Unpack it first",
    b"7z\xbc\xaf": "a 7z archive. Unpack it first",
    b"\x28\xb5\x2f\xfd": "compressed with zstd. Unpack it first",
    b"\x93NUMPY": "a NumPy array. Save it with numpy.savetxt",
    b"PAR1\x15": "a Parquet table. Save it as CSV",
    b"\x80\x04\x95": "a Python pickle, which is never opened. Save the graph as GraphML",
    b"\x80\x05\x95": "a Python pickle, which is never opened. Save the graph as GraphML",
    b"%PDF-": "a PDF document, not a graph file",
    b"\x89PNG": "a picture, not a graph file",
    b"\xff\xd8\xff": "a picture, not a graph file",
}
_DECLARED = re.compile(rb"""\s*<\?xml[^>]{0,100}?encoding\s*=\s*["']([\w.:-]{1,40})["']""", re.IGNORECASE)
# Python counts these among its codecs, but no file is saved in them, and some take quadratic time.
_NOT_ENCODINGS = {"idna", "punycode", "unicode-escape", "raw-unicode-escape", "undefined", "utf-7"}
# Western words have few accents in a row. Other scripts, read as Windows-1252, have nothing else.
_GARBLED = re.compile(r"[^\x00-\x7f\xa0]{4}")
_ACCENTED = re.compile(r"[\x00-\x7f]?[^\x00-\x7f]{1,100}")
_FENCED = re.compile(r"(\s*+)```[^\n`]*+(\n.*\n)```\s*+", re.DOTALL)
_DOT_LATIN_1 = re.compile(rb"""(?i)\bcharset\s*=\s*"?(?:latin-?1|l1|iso[-_]?8859-1)\b""")
_CHOOSE = "Save the file as UTF-8, or name its encoding (--encoding)."


def decode(data: bytes, encoding: str | None = None) -> tuple[str, list[str]]:
    """The text with ``\\n`` for every line end, and a notice if its encoding had to be guessed.

    A byte-order mark decides, then ``encoding``, then an XML declaration. Unmarked text is UTF-16 if
    it looks so, UTF-8 if it is valid as that, and otherwise Windows-1252.
    """
    for signature, kind in _BINARY.items():
        if data.startswith(signature):
            raise InputError(f"The file is {kind}.")
    if data[257:263] in (b"ustar\x00", b"ustar "):
        raise InputError("The file is a tar archive. Unpack it first.")
    marked = next((name for name in _MARKED if data.startswith("\ufeff".encode(name))), None)
    known = marked or encoding or _wide(data) or _declared(data) or _dot_charset(data)
    text, notices = (_strictly(data, known), []) if known else _guessed(data)
    # A joined file has a mark at the top of each part, and DOS ends a file with Ctrl-Z.
    text = _unix(text).replace("\n\ufeff", "\n").lstrip("\ufeff").rstrip("\x1a\x00")
    if (nul := text.find("\x00")) >= 0:
        raise InputError(f"Line {line_at(text, nul)} holds a zero byte, so this is not text. {_CHOOSE}")
    if fenced := _FENCED.fullmatch(text):  # as copied from Markdown
        text = fenced[1] + fenced[2]
    return text, notices


def line_at(text: str, offset: int) -> int:
    """The number of the line that holds this character."""
    return text.count("\n", 0, offset) + 1


def normalized(text: str, form: Literal["NFC", "NFKC"] = "NFC") -> str:
    """One spelling for each accent. It goes piece by piece, as a long run of accents takes quadratic time."""
    return text if text.isascii() else _ACCENTED.sub(lambda part: unicodedata.normalize(form, part[0]), text)


def _unix(text: str) -> str:
    # Python's csv module writes \r\r\n on Windows unless it is told not to.
    return text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace("\r", "\n")


def _wide(data: bytes) -> str | None:
    even, odd = data[0:2000:2], data[1:2000:2]
    if 4 * odd.count(0) > len(odd) > 4 * even.count(0):
        return "utf-16-le"
    return "utf-16-be" if 4 * even.count(0) > len(even) > 4 * odd.count(0) else None


def _declared(data: bytes) -> str | None:
    """Editors re-encode a file without mending its declaration, so Unicode is told from the bytes."""
    found = _DECLARED.match(data)
    return found[1].decode() if found and not found[1].lower().startswith((b"utf", b"ucs")) else None


def _dot_charset(data: bytes) -> str | None:
    """As with XML, a file that is valid UTF-8 has been saved again since it was declared."""
    is_declared = _DOT_LATIN_1.search(data, 0, 2**16)
    return "latin-1" if is_declared and data.decode(errors="ignore").encode() != data else None


def _strictly(data: bytes, encoding: str) -> str:
    try:
        if codecs.lookup(encoding).name in _NOT_ENCODINGS:
            raise LookupError
        return data.decode(encoding)
    except UnicodeDecodeError as error:
        line = _line_of_byte(data, error.start, encoding)
        raise InputError(f"Line {line} is not valid {encoding} text. {_CHOOSE}") from None
    except (LookupError, ValueError):
        raise InputError(f"There is no encoding {quoted(encoding)}; try utf-8, cp1252 or cp1251.") from None


def _guessed(data: bytes) -> tuple[str, list[str]]:
    try:
        return data.decode(), []
    except UnicodeDecodeError as error:
        line = _line_of_byte(data, error.start, "utf-8")
    if not data.decode(errors="ignore").isascii():
        raise InputError(f"Line {line} is not valid UTF-8, though other parts of the file are. {_CHOOSE}")
    text = _strictly(data, "cp1252")
    if garbled := _GARBLED.search(text):
        raise InputError(
            f"Line {_line_of_byte(data, garbled.start(), 'cp1252')} is neither UTF-8 nor Windows-1252 text. "
            "Save the file as UTF-8, or name its encoding, such as cp1251, gbk or shift_jis (--encoding)."
        )
    word = next(word for word in re.split(r"[\x00- ,;\"<>]", text) if not word.isascii())
    guess = f"Line {line} is not UTF-8, so the file is read as Windows-1252."
    return text, [f"{guess} If {quoted(word)} looks wrong, name the file's encoding (--encoding)."]


def _line_of_byte(data: bytes, offset: int, encoding: str) -> int:
    return _unix(data[:offset].decode(encoding, errors="replace")).count("\n") + 1
