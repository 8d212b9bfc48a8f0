"""Reads files as editors and spreadsheets save them."""

import codecs
import re
import unicodedata
from pathlib import Path

from hullopt.gen.base.errors import Fault, InputError

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),  # before UTF-16, whose mark it starts with
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8"),
)
# Windows-1252 text read as Windows-1250 has "mł" for m³, "ń" before a vowel for ñ, and "Ł" before a figure for £.
_POLISH = re.compile(r"[ąćęśźżĄĆĘŚŹŻ]|(?<!m)ł|ł[a-zó]|Ł(?![\d\s])|[ńŃ](?![aeiouAEIOU])")


def read_bytes(path: Path, most: int) -> bytes:
    """The contents of a file of at most `most` bytes; raises InputError."""
    try:
        if path.is_dir():
            raise InputError(Fault("this is a folder, not a file", file=str(path)))
        with path.open("rb") as file:
            data = file.read(most + 1)
    except FileNotFoundError as error:
        raise InputError(Fault("there is no such file", file=str(path))) from error
    except (OSError, ValueError) as error:
        raise InputError(Fault(f"cannot be read: {getattr(error, 'strerror', error)}", file=str(path))) from error
    if len(data) > most:
        raise InputError(Fault(f"the file is larger than the limit of {most / 1e6:g} MB", file=str(path)))
    return data


def read_text(path: Path, most: int) -> str:
    return decode(read_bytes(path, most), str(path))


def decode(data: bytes, file: str) -> str:
    """Text with plain line ends and spaces, and no byte-order mark; raises InputError."""
    for encoding in _encodings(data):
        try:
            text = _mended_utf8(data) if encoding == "utf-8" else data.decode(encoding)
        except UnicodeDecodeError:
            continue
        if "\0" not in text:
            text = re.sub(r"\r\r?\n|\r", "\n", text.replace("\ufeff", "").rstrip("\x1a\r"))
            return re.sub("[\u00a0\u2009\u202f]", " ", unicodedata.normalize("NFC", text))
    raise InputError(Fault("this is not a text file, or its encoding is unknown; save it as UTF-8", file=file))


def _mended_utf8(data: bytes) -> str:
    """UTF-8 may hold a few letters pasted in from a code page; with many, it is not UTF-8."""
    text = data.decode("utf-8", "surrogateescape")
    stray = re.compile("[\udc80-\udcff]")
    if 2 * len(stray.findall(text)) >= len(re.findall("[^\0-\x7f]", text)):
        return data.decode("utf-8")
    return stray.sub(lambda found: bytes([ord(found[0]) & 0xFF]).decode("cp1252", "replace"), text)


def _encodings(data: bytes) -> tuple[str, ...]:
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return (encoding,)
    even, odd = data[:2000:2].count(0), data[1:2000:2].count(0)
    if max(even, odd) > min(len(data), 2000) / 4:
        return ("utf-16-le" if odd > even else "utf-16-be",)
    if data.isascii():
        return ("ascii",)
    if _POLISH.search(data.decode("cp1250", "replace")):
        return "utf-8", "cp1250", "cp1252"
    return "utf-8", "cp1252", "cp1250"
