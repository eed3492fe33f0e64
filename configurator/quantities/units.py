"""The units that the program knows.

A table rather than a units library: engineers' spellings (kgm for torque, kg for a force) are most of the work,
and importing one would take more than the whole start-up budget.
"""

import re
import unicodedata
from functools import lru_cache
from typing import NamedTuple

GRAVITY = 9.80665
TORQUE_PER_KW_AT_1_RPM = 9550  # the makers' constant
_POUND_KG, _INCH_M, _FOOT_M = 0.45359237, 0.0254, 0.3048
_POUND_N = _POUND_KG * GRAVITY


class Unit(NamedTuple):
    symbol: str
    kind: str
    size: float  # in the first unit of its kind
    zero: float = 0.0


# kind: (symbol, size, other spellings). Units in words need no entry where _SHORT turns them into one of these.
_TABLE: dict[str, tuple[tuple[str, float, str], ...]] = {
    "power": (
        ("kW", 1, ""),
        ("W", 1e-3, ""),
        ("MW", 1e3, ""),
        ("hp", 550 * _FOOT_M * _POUND_N / 1e3, "bhp horsepower"),
        ("PS", 75 * GRAVITY / 1e3, "cv"),
    ),
    "torque": (
        ("N·m", 1, "n/m newtonmetre newtonmeter"),
        ("kN·m", 1e3, ""),
        ("daN·m", 10, "mdan"),
        ("kgf·m", GRAVITY, "kgm kpm mkg mkgf mkp"),
        ("kgf·cm", GRAVITY / 100, "kgcm"),
        ("tf·m", GRAVITY * 1e3, "tm"),
        ("lb-in", _POUND_N * _INCH_M, "lbfin inlb inlbf inlbs lbsin in/lb lb/in"),
        ("kip-in", _POUND_N * _INCH_M * 1e3, "inkip inkips kipsin"),
        ("lb-ft", _POUND_N * _FOOT_M, "lbfft ftlb ftlbf ftlbs lbsft ft/lb"),
    ),
    "speed": (("rpm", 1, "r/min 1/min min-1 /min u/min tr/min"), ("rad/s", 9.549296585513721, ""), ("r/s", 60, "rps")),
    "force": (
        ("N", 1, ""),
        ("kN", 1e3, ""),
        ("daN", 10, ""),
        ("kgf", GRAVITY, "kp"),
        ("tf", GRAVITY * 1e3, ""),
        ("lbf", _POUND_N, ""),
        ("kip", _POUND_N * 1e3, "kips"),
    ),
    "mass": (
        ("kg", 1, ""),
        ("g", 1e-3, ""),
        ("t", 1e3, "te mt metrict metricton"),
        ("short ton", 2000 * _POUND_KG, "uston"),
        ("long ton", 2240 * _POUND_KG, ""),
        ("lb", _POUND_KG, ""),
    ),
    "length": (
        ("mm", 1, ""),
        ("cm", 10, ""),
        ("m", 1e3, "masl mamsl mmsl mabovesealevel"),
        ("km", 1e6, ""),
        ("in", _INCH_M * 1e3, "\" '' ′′ ”"),
        ("ft", _FOOT_M * 1e3, "' ′ ftasl ftamsl ftmsl ftabovesealevel"),
    ),
    "linear speed": (
        ("m/s", 1, "mps"),
        ("m/min", 1 / 60, "mpm"),
        ("mm/s", 1e-3, ""),
        ("km/h", 1 / 3.6, "kph kmph"),
        ("ft/min", _FOOT_M / 60, "fpm"),
        ("ft/s", _FOOT_M, "fps"),
    ),
    "temperature": (("°C", 1, "c c° degc oc"), ("°F", 5 / 9, "f f° degf of"), ("K", 1, "kelvin")),
    "angle": (("°", 1, "o"), ("rad", 57.29577951308232, ""), ("mrad", 0.05729577951308232, "")),
    "percentage": (("%", 1, "pct %ed %cdf"),),
    "running share": (("min/h", 100 / 60, ""),),
    "time": (
        ("s", 1 / 3600, ""),
        ("h", 1, "h/day h/d hpd hdaily"),
        ("min", 1 / 60, "min/day"),
        ("shifts", 8, "shift shift/day shifts/day"),
    ),
    "rate per hour": (
        ("/h", 1, "1/h perhour sph starts/h start/h cycles/h times/h x/h peaks/h ops/h"),
        ("starts/min", 60, "cycles/min times/min"),
    ),
    "inertia": (("kg·m²", 1, ""), ("lb-ft²", _POUND_KG * _FOOT_M**2, ""), ("lb-in²", _POUND_KG * _INCH_M**2, "")),
    "mass flow": (
        ("t/h", 1, "tph mtph mt/h"),
        ("kg/h", 1e-3, ""),
        ("kg/s", 3.6, ""),
        ("short ton/h", 2 * _POUND_KG, "stph"),
        ("lb/h", _POUND_KG / 1e3, ""),
    ),
    "mass per length": (("kg/m", 1, ""), ("lb/ft", _POUND_KG / _FOOT_M, "")),
    "density": (
        ("kg/m³", 1, "g/l"),
        ("t/m³", 1e3, "kg/l kg/dm³ g/cm³ g/ml g/cc sg"),
        ("lb/ft³", _POUND_KG / _FOOT_M**3, "pcf"),
    ),
    "work": (("J", 1, "joule joules"), ("kJ", 1e3, "")),
    "frequency": (("Hz", 1, "hertz cps"),),
    "volume": (("l", 1, "litre litres liter liters"), ("gal", 3.785411784, "usgal")),
    "number of years": (("years", 1, "year y yr yrs a"),),
    "number of days": (("days", 1, "d day/year"),),
}
_RARE = (
    "kip-in",
    "r/s",
    "daN·m",
    "kgf·cm",
    "tf·m",
    "lb-in",
    "daN",
    "tf",
    "kip",
    "g",
    "long ton",
    "km",
    "cm",
    "mm/s",
    "km/h",
    "ft/s",
)
_ZEROS = {"°F": -32 * 5 / 9, "K": -273.15}
_LONG = {
    "kw": "kilowatt kilowatts kws",
    "w": "watt watts",
    "mw": "megawatt megawatts",
    "n": "newton newtons",
    "kn": "kilonewton kilonewtons",
    "k": "kilo",
    "kg": "kgs kilos kilogram kilograms kilogramme kilogrammes",
    "t": "tonne tonnes",
    "ton": "tons",
    "lb": "lbs pound pounds",
    "f": "force fahrenheit",
    "c": "celsius centigrade",
    "m": "metre metres meter meters mtr mtrs",
    "mm": "millimetre millimetres millimeter millimeters",
    "cm": "centimetre centimetres centimeter centimeters",
    "in": "inch inches ins",
    "ft": "foot feet",
    "r": "rev revs revolution revolutions",
    "rpm": "rpms",
    "s": "sec secs second seconds",
    "min": "mins minute minutes",
    "h": "hr hrs hour hours",
    "day": "days",
    "°": "deg degs degree degrees",
    "%": "percent",
    "/": "per",
}
_SHORT = {word: short for short, words in _LONG.items() for word in words.split()}


@lru_cache(maxsize=1024)
def _folded(spelling: str) -> str:
    text = unicodedata.normalize("NFKC", spelling).casefold().replace("−", "-").replace("˚", "°")
    text = re.sub(r"\ban? (?=hour|day|minute|year)", "/", text.replace("per cent", "%"))
    text = re.sub("[a-z]+", lambda word: _SHORT.get(word[0], word[0]), text)
    return re.sub(r"[\s·⋅•∙*×.^_]|-(?!1)", "", text)


_UNITS = {
    _folded(spelling): Unit(symbol, kind, size, _ZEROS.get(symbol, 0.0))
    for kind, rows in _TABLE.items()
    for symbol, size, others in rows
    for spelling in (symbol, *others.split())
}


@lru_cache(maxsize=512)
def find_unit(spelling: str) -> Unit | None:
    """Returns the unit so spelt, or None if it is not known."""
    # Letter case is ignored, but for the milliwatt, which is not a megawatt.
    return None if spelling.strip() == "mW" else _UNITS.get(_folded(spelling))


def as_kind(unit: Unit, kind: str) -> Unit | None:
    """Returns the unit if it is of this kind, the weight of a mass for a force (a pull of "500 kg"), or else None."""
    if unit.kind == "mass" and kind == "force":
        return Unit(unit.symbol, kind, unit.size * GRAVITY)
    if unit.symbol == "lb/ft" and kind == "torque":
        return known_unit("lb-ft")
    return unit if unit.kind == kind else None


def symbols_of(kind: str) -> list[str]:
    """Returns the symbols of the usual units of a kind."""
    return [symbol for symbol, _, _ in _TABLE[kind] if symbol not in _RARE]


def is_bare_ton(spelling: str) -> bool:
    """Returns whether this is a ton, or a ton-metre, that does not say which ton."""
    return _folded(spelling) in ("ton", "tonf", "tonm", "ton/h")


def convert(value: float, source: Unit, target: Unit) -> float:
    """Returns a value given in the source unit in the target unit."""
    if source == target:
        return value
    # Twelve figures, so that 104 °F is exactly 40 °C and stays on its table row.
    return float(f"{(value * source.size + source.zero - target.zero) / target.size:.12g}")


def known_unit(symbol: str) -> Unit:
    """Returns the unit for a symbol that the program itself uses."""
    return _UNITS[_folded(symbol)]
