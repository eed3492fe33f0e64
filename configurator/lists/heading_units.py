"""Parting a column's heading into its words and its unit."""

import re
from typing import NamedTuple

from configurator.lists import roles
from configurator.quantities.units import as_kind, find_unit, is_bare_ton, known_unit
from configurator.vocabulary.lexicon import OTHER_UNIT, Lexicon

_WIDE_MARKS = str.maketrans("（）［］【】，／", "()[][],/")
_BRACKET = re.compile(r"[\[(]([^\[\]()]*)[\])]")
_LONGEST_UNIT_IN_WORDS = 5
# The term by which vocabulary/columns.csv knows each kind of unit.
_TERMS = {
    **{"power": "kW", "speed": "rpm", "linear speed": "m/s", "torque": "N·m", "force": "N", "mass": "kg"},
    **{"length": "m", "mass flow": "t/h", "temperature": "°C", "frequency": "Hz", "rate per hour": "/h"},
    **{"time": "h", "angle": "°", "percentage": "%", "inertia": "kg·m²"},
}
UNIT_TERMS = frozenset(_TERMS.values())
# Units that a key takes beside those of its own kind.
_ALSO_TAKES = {
    **dict.fromkeys(("load.peak_torque", "driver.peak_torque", "peak torque", "starting torque"), ("%",)),
    **dict.fromkeys((roles.LEAST_SPEED, roles.SPEED_RANGE), ("%", "m/s")),
    **{"load.breakaway_torque": ("%", "N"), "load.incline": ("%",), "load.capacity": ("kg",), "mass": ("N",)},
    **{"site.ambient": ("°",), "temperature": ("°",)},
}


class Parted(NamedTuple):
    words: str
    unit: str = ""  # as the program spells it
    is_set_apart: bool = False  # by brackets, a comma or a row of its own, so that it is surely meant as the unit


def unit_in(text: str, lexicon: Lexicon) -> str:
    """Returns the unit that a whole text spells, or nothing. A ton that does not say which is one too."""
    text = text.strip("[]() ")
    return text if is_bare_ton(text) else lexicon.unit(text) if text else ""


def term_of(unit: str) -> str:
    """Returns the term for a unit's kind, such as kW for hp; or nothing."""
    if is_bare_ton(unit):
        return {"h": "t/h", "m": "N·m"}.get(unit.casefold().rstrip("rou")[-1], "kg")
    found = find_unit(unit)
    return _TERMS.get(found.kind, "") if found else ""


def takes(key: str, unit: str) -> bool:
    """Returns whether a key or a role can be stated in this unit."""
    own, found = roles.unit_of(key), find_unit(unit)
    if own and found and as_kind(found, known_unit(own).kind):
        return True
    if key == "load.duty_cycle" and found == known_unit("min/h"):
        return True
    return term_of(unit) in _ALSO_TAKES.get(key, ()) or (is_bare_ton(unit) and term_of(unit) == term_of(own))


def part_heading(heading: str, lexicon: Lexicon) -> Parted:
    """Returns a heading's words and its unit, wherever that stands.

    >>> from configurator.vocabulary.lexicon import shipped_lexicon
    >>> [part_heading(text, shipped_lexicon())[:2] for text in ("Output RPM", "Мощность, кВт", "belt_speed_m_s")]
    [('Output', 'rpm'), ('Мощность', 'kW'), ('belt_speed', 'm/s')]
    """
    heading = " ".join(heading[:200].translate(_WIDE_MARKS).split())
    for bracket in list(_BRACKET.finditer(heading))[::-1]:
        words = " ".join(f"{heading[: bracket.start()]} {heading[bracket.end() :]}".split())
        if (unit := unit_in(bracket[1], lexicon)) and not _means_minimum(unit, words, lexicon):
            return Parted(words, unit, is_set_apart=True)
    if not _is_all_words(heading, lexicon) and (unit := unit_in(heading, lexicon)) and len(heading) > 1:
        return Parted("", unit)
    gaps = re.finditer(r"[\s,_/]+|(?<=[\u3400-\u9fff])(?=[A-Za-z°%℃])", heading)
    for gap in list(gaps)[-_LONGEST_UNIT_IN_WORDS:]:
        words, tail = heading[: gap.start()], heading[gap.end() :]
        unit = unit_in(tail.replace("_", " "), lexicon) or unit_in(tail.replace("_", "/"), lexicon)
        if words and unit and (not _is_all_words(tail, lexicon) or tail.casefold().startswith("shift")):
            return Parted(re.sub(r"[\s,_]+in$", "", words), unit, is_set_apart="," in gap[0])
    for word in re.finditer(r"[^\s,()\[\]]{2,}", heading):  # as in "kW absorbed"
        if word[0] != "in" and not _is_all_words(word[0], lexicon) and (unit := unit_in(word[0], lexicon)):
            if "(" in heading[: word.start()] and ")" not in heading[: word.start()] and _is_scaled(heading):
                break
            return Parted(f"{heading[: word.start()]} {heading[word.end() :]}".strip(), unit)
    return Parted(heading)


def unknown_unit(words: str, lexicon: Lexicon) -> str:
    """Returns what stands where a unit would, and is neither one nor words that are known; or a multiplier."""
    if _is_scaled(words):
        return next((bracket for bracket in _BRACKET.findall(words) if _is_scaled(bracket)), words)
    for text in (*_BRACKET.findall(words), *words.split(",")[1:]):
        pieces = lexicon.pieces("headings", text)
        if any(piece.is_unknown for piece in pieces) or ("/" in text and not all(piece.meaning for piece in pieces)):
            return str(text).strip()
    return ""


def is_other_unit(unit: str) -> bool:
    """Returns whether this is a unit in which no key is stated, such as m³/h."""
    return unit == OTHER_UNIT


def _is_scaled(text: str) -> bool:
    return re.search(r"(?i)(?:\b[x×]|×) ?10|10 ?[\^³]|'000|\b1,?000s?\b", text) is not None


def _is_all_words(text: str, lexicon: Lexicon) -> bool:
    return lexicon.meanings("headings", text) is not None


def _means_minimum(unit: str, words: str, lexicon: Lexicon) -> bool:
    is_of_time = any("hours" in piece.meaning for piece in lexicon.pieces("headings", words))
    return unit.casefold().strip(".") == "min" and not is_of_time
