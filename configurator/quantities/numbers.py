"""Numbers in the spellings that people use, without guessing at one that can be read two ways."""

import math
import re
from typing import Literal

from configurator.errors import BadValueError

# "unknown" is a file that may use either mark, so that 1.450 is as doubtful there as 1,450 is anywhere.
Mark = Literal["point", "comma", "unknown"] | None

NUMBER = r"[-+]?(?:\d+(?:[.,']\d+| \d{3}(?!\d))*\.?|[.,]\d+)(?:[eE][-+]?\d{1,3})?"
_GROUPED = {mark: re.compile(rf"[1-9]\d{{0,2}}(?:[{mark} ']\d{{3}})+") for mark in ".,"}


def readings(text: str, mark: Mark = None) -> tuple[float, ...]:
    """Returns what a text that matches NUMBER can mean: one value, or the decimal and the thousands reading."""
    if text.isdigit():
        return (float(text),)
    digits, _, exponent = text.lower().lstrip("+-").partition("e")
    with_point, with_comma = _read(digits, ".", ","), _read(digits, ",", ".")
    if with_point is None or with_comma is None or with_point == with_comma:
        found = [value for value in (with_point, with_comma) if value is not None][:1]
    elif mark == "comma":
        found = [with_comma]
    elif mark == "point" or (mark is None and ("." in digits or digits.endswith(",000"))):
        found = [with_point]
    else:
        found = sorted((with_point, with_comma), key=float)
    if not found:
        raise BadValueError("which is not a number. Write it with one decimal mark at most.")
    sign = "-" if text.startswith("-") else ""
    values = tuple(float(f"{sign}{value}e{exponent or 0}") for value in found)
    if not all(map(math.isfinite, values)):
        raise BadValueError("which is too large a number.")
    return values


def _read(digits: str, decimal: str, grouping: str) -> str | None:
    whole, _, fraction = digits.partition(decimal)
    if fraction and not fraction.isdigit():
        return None
    if whole and not whole.isdigit() and not _GROUPED[grouping].fullmatch(whole):
        return None
    return f"{re.sub(r'[^0-9]', '', whole) or 0}.{fraction or 0}"


def figure(value: float, digits: int = 4) -> str:
    """Returns a value to `digits` significant figures, never fewer than the whole part, with thousands grouped."""
    if 1e-3 <= value < 999:
        return f"{value:.{max(digits, 3)}g}"
    if value == 0 or not math.isfinite(value):
        return "0" if value == 0 else "?"
    decimals = max(0, min(9, digits - 1 - math.floor(math.log10(abs(value)))))
    text = f"{value:,.{decimals}f}" if abs(value) >= 10_000 else f"{value:.{decimals}f}"
    return text.rstrip("0").rstrip(".") if "." in text else text
