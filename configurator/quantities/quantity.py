"""A number with its unit, as typed, turned into a value in the unit wanted."""

import math
import re
import unicodedata

from configurator import limits
from configurator.errors import BadValueError, listed
from configurator.quantities.numbers import NUMBER, Mark, readings
from configurator.quantities.units import Unit, as_kind, convert, find_unit, is_bare_ton, known_unit, symbols_of

_QUANTITY = re.compile(rf"({NUMBER}) ?(.*)", re.ASCII | re.DOTALL)
_FRACTION = re.compile(r"(?:(\d+)[ -])?(\d+)([/⁄])([1-9]\d*) ?([^\d.,/].*)?", re.ASCII)
_TWO_FIGURES = re.compile(
    r"(?i)(?:/|-|~|\.\.+|\bto\b|\bor\b|x|\+|&) ?[-+]?\d(?!$)|^(?:/|-|~|\.\.+|to|or|x|\+|&) ?[-+]?\d"
)
_DATE = re.compile(
    r"\d{4}-\d\d-\d\d.*|\d\d?[./]\d\d?[./]\d{4}|\d\d?[-. ]+(?i:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec).*"
)
_FEET_AND_INCHES = re.compile(
    r"""(?i)(\d{1,5}) ?(?:'|′|ft\.?|feet) ?-? ?(\d[\d./ -]*?) ?(?:"|”|′′|''|in\.?|inch(?:es)?)"""
)
_NOT_SETTLED = re.compile(r"(?i)\b(?:tb[acd]|hold|later|pending)\b")
_ROUGHLY = re.compile(r"(?i)^(?:~|≈|approx\b\.?|about\b|ca\b\.?) ?| ?\(?\bapprox\.?\)?$")
_DIAMETER = re.compile(r"(?i)^(?:[øϕφ⌀∅]|dia\b\.?) ?| ?(?:[øϕφ⌀∅]|\bdia\b\.?|\bdiameter)$")
_FIT = re.compile(r"(?<=[\dm]) ?[fghjkmnHJK](?:[5-9]|1[01])$")
_IN_BOTH_UNITS = re.compile(r"(.*\d.*[a-zA-Z]) ?\((\d[^()]*[a-zA-Z])\)")
_EITHER_WAY = re.compile(r"^(?:±|\+ ?/? ?-) ?")
_AT_MOST = re.compile(r"(?i)^(?:max\b\.?|up to|<=?|≤) ?| ?\(?\bmax\.?\)?$")
# The marks that leave a value in this unit as it is. "At most" does so only where more is harsher.
_MARKS = {
    "mm": (_DIAMETER, _EITHER_WAY, _FIT),
    **dict.fromkeys(("%", "°"), (_EITHER_WAY,)),
    **dict.fromkeys(("kW", "N·m", "N", "kN", "kg", "°C", "m", "h", "/h"), (_AT_MOST,)),
}
_MORE_THAN_ONE = "which holds more than one figure. State the one to size for, with decimals if it is a fraction."
_WRITTEN_IN_FRACTIONS = ("hp", "in", "ft", "h")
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


def unit_for(spelling: str, symbol: str) -> Unit:
    """Returns the unit so spelt, which must measure the same thing as `symbol`.

    A refusal names units and never a value: the same number in another unit is another load.
    """
    found = find_unit(spelling)
    if not symbol:
        raise BadValueError("but it takes no unit. Write a plain number.")
    wanted = known_unit(symbol)
    fix = f"State {_a(wanted.kind)}, in {listed(symbols_of(wanted.kind))}."
    if is_bare_ton(spelling) and wanted.kind in ("mass", "force", "torque", "mass flow"):
        raise BadValueError("which does not say which ton. Write t or tonne for metric ones, or short ton or long ton.")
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
    if text.endswith(")") and (both := _IN_BOTH_UNITS.fullmatch(text)):
        first, second = (read_quantity(one, symbol, mark=mark, bounds=bounds) for one in both.groups())
        if not math.isclose(first, second, rel_tol=0.03):
            raise BadValueError(_MORE_THAN_ONE)
        return first
    number, typed_unit, values = _split(_in_inches(_plain(text, symbol)), mark, default_unit)
    if symbol == "°C" and find_unit(typed_unit) == known_unit("°"):
        typed_unit = ""  # "40°" is on the scale of its column or key
    if spelling := typed_unit or default_unit:
        unit = unit_for(spelling, symbol)
        if mark is None and unit.symbol in _IMPERIAL:
            values = values[-1:]  # nobody writes pounds and inches with a decimal comma
        values = tuple(convert(value, unit, known_unit(symbol)) for value in values)
    if len(values) > 1:
        possible = [value for value in values if bounds[0] <= value <= bounds[1]]
        if len(possible) != 1:
            whole, decimal = re.sub("[.,]", "", number), number.replace(",", ".")
            decimal = decimal.rstrip("0").rstrip(".") if decimal.endswith("0") else f"{decimal}0"
            either = (f"{reading} {typed_unit}".strip() for reading in (whole, decimal))
            raise BadValueError(f"which can be read two ways. Write {listed(either)}.")
        return possible[0]
    if not math.isfinite(values[0]):
        raise BadValueError("which is too large a number.")
    return values[0]


def _plain(text: str, symbol: str) -> str:
    """Returns the text with plain characters and spaces, and without the marks that do not change its value."""
    if not text.isascii():
        # Superscripts and fraction signs are kept apart from the digits before them: 10³ is not 103.
        text = re.sub("([¼-¾⅐-⅞])", r" \1", re.sub(r"(?<=\d)(?=[⁰¹²³⁴-⁹])", "^", text))
        text = unicodedata.normalize("NFKC", text).translate({0x2212: "-", 0x2013: "-", 0x2019: "'"})
    text = " ".join(text.split())
    if not text.replace(".", "").isdigit():
        for marks in (_ROUGHLY, *_MARKS.get(symbol, ())):
            text = marks.sub("", text)
    return text


def _in_inches(text: str) -> str:
    """Returns feet and inches, such as 65'-6", as inches; and any other text as it is."""
    both = _FEET_AND_INCHES.fullmatch(text)
    if both is None or (inches := read_quantity(f"{both[2]} in", "in")) >= 12:
        return text
    return f"{12 * int(both[1]) + inches:.6f} in"


def _split(text: str, mark: Mark, default_unit: str) -> tuple[str, str, tuple[float, ...]]:
    if text.startswith("#"):
        raise BadValueError("which is a spreadsheet's error. Mend its formula, or open and save the workbook.")
    if _NOT_SETTLED.search(text):
        raise BadValueError("which is not settled yet. State the figure to size for.")
    if _DATE.fullmatch(text):
        raise BadValueError(
            "a date, which a spreadsheet may have made of it. Format the cell as text, and type it anew."
        )
    if fraction := _FRACTION.fullmatch(text):
        return _fraction(fraction, default_unit)
    if not (match := _QUANTITY.fullmatch(text)):
        raise BadValueError("which is not a number. Write it in figures.")
    if find_unit(match[2]) is None and _TWO_FIGURES.search(match[2]):
        raise BadValueError(_MORE_THAN_ONE)
    return match[1], match[2], readings(match[1], mark)


def _fraction(match: re.Match[str], default_unit: str) -> tuple[str, str, tuple[float, ...]]:
    """75/90 kW and 3/4 kW are two ratings each; 3/4 hp and 7 1/2 kW are one."""
    whole, above, stroke, below, spelling = match[1], int(match[2]), match[3], int(match[4]), match[5] or ""
    unit = find_unit(spelling or default_unit)
    is_usual = above < below and math.gcd(above, below) == 1 and below in (2, 3, 4, 6, 8, 12, 16, 32, 64)
    is_expected = whole is not None or (unit is not None and unit.symbol in _WRITTEN_IN_FRACTIONS)
    if stroke == "/" and not (is_usual and is_expected):
        raise BadValueError(_MORE_THAN_ONE)
    value = int(whole or 0) + above / below
    return f"{value:g}", spelling, (value,)


def _a(kind: str) -> str:
    return f"an {kind}" if kind[0] in "aeiou" else f"a {kind}"
