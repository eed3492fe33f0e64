"""A number with its unit, as typed, turned into a value in the unit wanted."""

import math
import re
import unicodedata

from configurator import limits
from configurator.errors import BadValueError
from configurator.quantities.numbers import NUMBER, Mark, readings
from configurator.quantities.units import Unit, as_kind, convert, find_unit, known_unit

_QUANTITY = re.compile(rf"({NUMBER}) ?(.*)", re.ASCII | re.DOTALL)
_FRACTION = re.compile(r"(?:(\d+)[ -])?(\d+)/([1-9]\d*) ?(\D.*)", re.ASCII)
_HEADING = re.compile(r"(.*?)\s*[\[(]([^\[\]()]*)[\])]\s*", re.DOTALL)
_WIDE_BRACKETS = str.maketrans("（）［］", "()[]")
_IMPERIAL = frozenset({"hp", "lb-in", "lb-ft", "lbf", "kip", "lb", "in", "ft", "ft/min", "lb-ft²", "lb-in²"})


def split_heading(heading: str) -> tuple[str, str]:
    """Returns a heading's words, and the unit in brackets at its end, which may be empty.

    >>> split_heading("Motor Rating [hp]")
    ('Motor Rating', 'hp')
    """
    match = _HEADING.fullmatch(heading.translate(_WIDE_BRACKETS)) if len(heading) <= 200 else None
    return (match[1], match[2].strip()) if match else (heading.strip(), "")


def unit_for(spelling: str, symbol: str, example: str = "") -> Unit:
    """Returns the unit so spelt, which must measure the same thing as `symbol`."""
    found = find_unit(spelling)
    if not symbol:
        raise BadValueError("but it takes no unit. Write a plain number.")
    wanted = known_unit(symbol)
    fix = f'Write {_a(wanted.kind)}, such as "{example} {symbol}".' if example else f"Use a unit such as {symbol}."
    if found is None:
        raise BadValueError(f"whose unit is not known. {fix}")
    if (unit := as_kind(found, wanted.kind)) is None:
        raise BadValueError(f"{_a(found.kind)}. {fix}")
    return unit


def read_quantity(
    text: str,
    symbol: str = "",
    *,
    default_unit: str = "",
    mark: Mark = None,
    bounds: tuple[float, float] = (-math.inf, math.inf),
) -> float:
    """Returns the value in `symbol`. A bare number is in `default_unit`, or else in `symbol`.

    A message reads on from `<key> is "<text>",`.

    >>> read_quantity("5,5 kW", "kW"), read_quantity("104 °F", "°C"), read_quantity('3.500"', "mm")
    (5.5, 40.0, 88.9)
    """
    if len(text) > limits.QUANTITY_CHARACTERS:
        raise BadValueError(f"which is longer than the limit of {limits.QUANTITY_CHARACTERS} characters.")
    number, spelling, values = _split(text, mark)
    if spelling := spelling or default_unit:
        unit = unit_for(spelling, symbol, number)
        if mark is None and unit.symbol in _IMPERIAL:
            values = values[-1:]  # nobody writes pounds and inches with a decimal comma
        values = tuple(convert(value, unit, known_unit(symbol)) for value in values)
    if len(values) > 1:
        possible = [value for value in values if bounds[0] <= value <= bounds[1]]
        if len(possible) != 1:
            whole, decimal = re.sub("[.,]", "", number), number.replace(",", ".")
            decimal = decimal.rstrip("0").rstrip(".") if decimal.endswith("0") else f"{decimal}0"
            raise BadValueError(f"which can be read two ways. Write {whole} or {decimal}.")
        return possible[0]
    if not math.isfinite(values[0]):
        raise BadValueError("which is too large a number.")
    return values[0]


def _split(text: str, mark: Mark) -> tuple[str, str, tuple[float, ...]]:
    if not text.isascii():
        # Superscripts and fraction signs are kept apart from the digits before them: 10³ is not 103.
        text = re.sub("([¼-¾⅐-⅞])", r" \1", re.sub(r"(?<=\d)(?=[⁰¹²³⁴-⁹])", "^", text))
        text = unicodedata.normalize("NFKC", text).translate({0x2212: "-", 0x2013: "-", 0x2019: "'", 0x2044: "/"})
    clean = " ".join(text.split())
    if fraction := _FRACTION.fullmatch(clean):
        value = int(fraction[1] or 0) + int(fraction[2]) / int(fraction[3])
        return f"{value:g}", fraction[4], (value,)
    if not (match := _QUANTITY.fullmatch(clean)):
        raise BadValueError("which is not a number. Write it as 1450 or 5.5.")
    return match[1], match[2], readings(match[1], mark)


def _a(kind: str) -> str:
    return f"an {kind}" if kind[0] in "aeiou" else f"a {kind}"
