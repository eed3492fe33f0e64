"""Results to stdout and all else to stderr, on any console."""

import codecs
import io
import json
import sys
import unicodedata
from collections.abc import Iterable
from typing import Any

_PLAIN = {"·": ".", "×": "x", "≤": "<=", "≥": ">=", "−": "-", "±": "+/-", "°": "deg ", "Ø": "dia ", "–": "-"}


def _in_ascii(error: UnicodeError) -> tuple[str, int]:
    if not isinstance(error, UnicodeEncodeError):
        raise error
    chars = error.object[error.start : error.end]
    plain = (_PLAIN.get(c) or unicodedata.normalize("NFKD", c).encode("ascii", "ignore").decode() or "?" for c in chars)
    return "".join(plain), error.end


def prepare_streams() -> None:
    """Makes stdout and stderr spell in ASCII any character that the console lacks."""
    codecs.register_error("in_ascii", _in_ascii)
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="in_ascii")


def show(lines: Iterable[str]) -> None:
    """Prints the lines to stdout."""
    print("\n".join(lines))


def show_json(data: Any, *, indent: int | None = 2) -> None:
    """Prints JSON to stdout in ASCII, which every console and pipe carries unharmed."""
    print(json.dumps(data, indent=indent, default=lambda model: model.model_dump(mode="json")))


def tell(*lines: str) -> None:
    """Prints the lines to stderr."""
    for line in lines:
        print(line, file=sys.stderr)
