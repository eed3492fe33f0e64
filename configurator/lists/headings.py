"""What a column heading of an equipment list means."""

import re
from typing import NamedTuple

from configurator.quantities.quantity import split_heading
from configurator.quantities.units import find_unit
from configurator.scenario.kinds import folded
from configurator.scenario.model import KEYS

QUANTITY = "quantity"
KEEP = "keep"

_WORDS = {
    "name": "tag|tag no|tag number|equipment tag|equipment no|equipment number|item tag|drive no|drive name",
    QUANTITY: "qty|quantity|no off|number off|count|pcs",
    "load.application": "driven machine|driven equipment|machine type",
    "load.power": "absorbed power|absorbed|load power|shaft power|output power|demand power|required power",
    "load.torque": "output torque|load torque|shaft torque|required torque",
    "load.speed": "output speed|output|load speed|driven speed|machine speed|drum speed|n2",
    "load.ratio": "gear ratio|reduction|reduction ratio",
    "load.force": "belt pull|line pull|effective pull",
    "load.lifted_mass": "swl|hook load|lifting capacity",
    "load.linear_speed": "belt speed|hoisting speed|lifting speed|hook speed",
    "load.drum_diameter": "drum dia|pulley diameter|pulley dia",
    "load.speed_tolerance": "tolerance",
    "load.load_class": "load classification|load type|shock class",
    "load.service_factor": "sf|gearbox service factor|application factor",
    "load.hours_per_day": "hours/day|hrs/day|h/day|h/d|hours a day|daily hours|operating hours per day|operating hours",
    "load.starts_per_hour": "starts/hour|starts/hr|starts/h|starts",
    "load.peaks_per_hour": "peaks/hour|peaks/h",
    "load.duty_cycle": "ed|cyclic duration factor",
    "load.reversing": "reversible",
    "load.shaft_diameter": "machine shaft|driven shaft|machine shaft diameter|driven shaft diameter|driven shaft dia",
    "load.radial_force": "overhung load|radial load|ohl",
    "driver.type": "driver|prime mover",
    "driver.power": "motor|motor power|motor rating|motor size|rated power|installed power|nameplate power",
    "driver.speed": "motor speed|input speed|input|n1",
    "driver.poles": "motor poles",
    "driver.shaft_diameter": "motor shaft|motor shaft diameter|motor shaft dia",
    "driver.frame": "motor frame|iec frame",
    "driver.peak_torque": "starting torque|motor peak torque",
    "site.ambient": "ambient temperature|ambient temp|amb temp|max ambient|max ambient temperature|design ambient",
    "site.altitude": "elevation|site elevation",
    "require.output": "output type|output shaft type",
    "require.min_service_factor": "min sf|minimum service factor",
}
# Read as the key only where no other column says the same more plainly.
_WEAK = {
    "service": "load.application",
    "power": "load.power",
    "speed": "load.speed",
    "shaftdiameter": "load.shaft_diameter",
    "id": "name",
    "drive": "name",
    "equipment": "name",
}
# Columns that often hold prose: a cell that is none of the key's words is passed over, and the result says so.
PROSE = ("service", "location")
AMBIGUOUS = {
    "duty": ("load.hours_per_day", "load.duty_cycle", "load.load_class", "load.power"),
    "loadfactor": ("load.service_factor", "load.duty_cycle"),
    "factor": ("load.service_factor", "load.coupling_factor"),
    "safetyfactor": ("load.service_factor", "require.min_service_factor"),
    "load": ("load.power", "load.torque", "load.force", "load.lifted_mass"),
    "rating": ("driver.power", "load.power"),
    "inputpower": ("driver.power", "load.power"),
    "kw": ("driver.power", "load.power"),
    "hp": ("driver.power", "load.power"),
    "rpm": ("driver.speed", "load.speed"),
    "hours": ("load.hours_per_day",),
    "class": ("load.load_class", "load.crane_class"),
    "type": ("load.application", "driver.type"),
    "efficiency": ("load.efficiency", "load.transmission.efficiency"),
    "temperature": ("site.ambient",),
    "temp": ("site.ambient",),
    "diameter": ("load.drum_diameter", "load.shaft_diameter", "load.transmission.diameter"),
    "inertia": ("load.inertia", "driver.inertia"),
}
_BY_UNIT = {  # one word, and the unit says which figure
    "motor": {"power": "driver.power", "speed": "driver.speed"},
    "driver": {"power": "driver.power", "speed": "driver.speed"},
    "input": {"speed": "driver.speed"},
    "output": {"power": "load.power", "speed": "load.speed", "torque": "load.torque"},
    "load": {"power": "load.power", "torque": "load.torque"},
}
_LEAVES = [key.rpartition(".")[2] for key in KEYS]
_PLAIN = {
    **{folded(leaf): key for key, leaf in zip(KEYS, _LEAVES, strict=True) if _LEAVES.count(leaf) == 1},
    **{folded(word): key for key, words in _WORDS.items() for word in words.split("|") if word not in _BY_UNIT},
    **{folded(key): key for key in KEYS},
    "driver": "driver.type",
}
for _generic in ("years", "position", "frame", "element", "teeth", "radial", "angular", "axial"):
    del _PLAIN[_generic]
KNOWN_HEADINGS = (*KEYS, *(word for words in _WORDS.values() for word in words.split("|")))


class Meaning(NamedTuple):
    key: str = KEEP
    unit: str = ""
    weak: bool = False
    prose: bool = False
    choices: tuple[str, ...] = ()  # where the heading is ambiguous


def split_unit(heading: str) -> tuple[str, str]:
    """Returns a heading's words and its unit, whether that is in brackets or is the last word.

    >>> split_unit("Output RPM"), split_unit("Power, kW"), split_unit("Tag No.")
    (('Output', 'RPM'), ('Power', 'kW'), ('Tag No.', ''))
    """
    words, unit = split_heading(heading)
    tail = re.fullmatch(r"(.+?)(?:[\s,_]+in)?[\s,_]+(\S+)", words[:200], re.DOTALL)
    return (tail[1], tail[2]) if tail and not unit and find_unit(tail[2]) else (words, unit)


def meaning_of(heading: str) -> Meaning:
    """Returns the key and unit that a heading stands for, or the choices if it is ambiguous."""
    for words, unit in ((heading, ""), split_unit(heading)):
        word, measure = folded(words), find_unit(unit)
        if not unit and words.rstrip().endswith((")", "]")):
            continue
        if measure and measure.kind in _BY_UNIT.get(word, ()):
            return Meaning(_BY_UNIT[word][measure.kind], unit)
        if word in AMBIGUOUS:
            return Meaning(unit=unit, choices=AMBIGUOUS[word])
        if key := _WEAK.get(word) or _PLAIN.get(word):
            return Meaning(key, unit, weak=word in _WEAK, prose=word in PROSE)
    return Meaning(unit=split_unit(heading)[1])
