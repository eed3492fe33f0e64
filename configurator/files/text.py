"""Bytes to text: the one place that knows about encodings."""

import codecs
import re
import unicodedata
from collections.abc import Callable
from pathlib import Path

from configurator.errors import Place, error_at
from configurator.limits import MEGABYTE

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
GUESSED = "cp1252"
_STRAY_BYTE = re.compile("[\udc80-\udcff]")
_INVISIBLE = re.compile("[\u200b\u200e\u200f\u2060\ufeff\u00ad\x1a]")
_CONTROL = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\x7f]")

CodePageOf = Callable[[bytes], str | None]  # given a file that is not UTF-8: the code page in which it makes sense


def guessed_note(encoding: str) -> str:
    """Returns what to say of a file that is read in a code page which nobody named."""
    return f"is not UTF-8, so it was read as {encoding.replace('cp125', 'Windows-125')}"


def checked_size(path: Path, limit_bytes: int) -> None:
    """Raises an input error unless the path is an existing file within the size limit."""
    try:
        size = path.stat().st_size
    except FileNotFoundError:
        raise error_at(str(path), "there is no such file. Check the name and the folder.") from None
    except OSError as error:
        raise error_at(str(path), f"cannot be read: {error.strerror}.") from None
    if path.is_dir():
        raise error_at(str(path), "is a folder. Name a file.")
    if size > limit_bytes:
        raise error_at(str(path), f"is larger than the limit of {limit_bytes // MEGABYTE} MB. Split it.")


def read_bytes(path: Path, limit_bytes: int) -> bytes:
    """Returns the contents of a file or pipe, which must be within the size limit."""
    checked_size(path, limit_bytes)
    try:
        with path.open("rb") as file:
            data = file.read(limit_bytes + 1)  # a pipe has no size to check beforehand
    except OSError as error:
        raise error_at(str(path), f"cannot be read: {error.strerror}.") from None
    if len(data) > limit_bytes:
        raise error_at(str(path), f"is larger than the limit of {limit_bytes // MEGABYTE} MB. Split it.")
    return data


def detect_encoding(data: bytes, code_page_of: CodePageOf | None = None) -> str:
    """Returns the encoding that a byte-order mark names, or else the likeliest for these bytes."""
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return encoding
    start = data[:400]
    if start[1::2].count(0) > len(start) // 4:
        return "utf-16-le"
    if start[::2].count(0) > len(start) // 4:
        return "utf-16-be"
    text = data.decode("utf-8", errors="surrogateescape")
    stray = len(_STRAY_BYTE.findall(text))
    if stray and code_page_of is not None and (code_page := code_page_of(data)):
        return code_page
    # Digits and keys are the same in every Windows code page; only free text and a unit's sign can differ.
    return GUESSED if stray and stray >= len(re.findall("[\x80-\ud7ff]", text)) else "utf-8"


def read_text(
    path: Path, limit_bytes: int, encoding: str | None = None, code_page_of: CodePageOf | None = None
) -> tuple[str, str]:
    """Returns the file's text with plain line ends and no invisible marks, and the encoding that it was read in."""
    data = read_bytes(path, limit_bytes)
    encoding = encoding or detect_encoding(data, code_page_of)
    try:
        text = data.decode(encoding)
    except LookupError:
        raise error_at("--encoding", f'"{encoding}" is not an encoding. Use a name such as cp1250.') from None
    except UnicodeError as error:
        line = data.count(b"\n", 0, getattr(error, "start", 0)) + 1
        raise error_at(
            Place(str(path), line), f"holds a byte that is not text in {encoding}. Save it as UTF-8."
        ) from None
    text = text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace("\r", "\n")
    text = _INVISIBLE.sub("", unicodedata.normalize("NFC", text))
    if control := _CONTROL.search(text):
        place = Place(str(path), text.count("\n", 0, control.start()) + 1)
        raise error_at(place, "holds a control character, so it is not plain text. Save it as UTF-8 text.")
    return text, encoding
