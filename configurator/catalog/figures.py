"""The figures that a catalogue can give for each kind of part, and the unit in which rules see them."""

import re
from collections.abc import Collection, Iterable, Mapping
from dataclasses import dataclass
from typing import Literal

from configurator.errors import BadValueError, quoted
from configurator.quantities.quantity import split_heading
from configurator.quantities.units import find_unit

Status = Literal["printed", "corrected", "derived", "estimated"]

TEXT = "text"
KEY_NAMES = ("series", "size", "ratio", "cooling", "output", "input", "rpm")
_COMMON_NAMES = ("cost", "family", "method", "present", "size_name")


@dataclass(frozen=True)
class PartKind:
    """A kind of part. Three are standard, and rule files can declare more."""

    name: str
    figures: Mapping[str, str]  # each with the unit in which rules see it
    required: tuple[str, ...]  # the first is what an imported sheet lists its parts by
    curves: tuple[str, ...] = ()  # given against a speed, in a column or heading named rpm
    may_vary: tuple[str, ...] = ()  # given against a speed or not; read by name, each is its least

    def __reduce__(self) -> tuple[object, ...]:
        """A standard kind stays the one object when it is stored and read back."""
        if STANDARD_KINDS.get(self.name) is self:
            return _standard_kind, (self.name,)
        return PartKind, (self.name, self.figures, self.required, self.curves, self.may_vary)


def _standard_kind(name: str) -> PartKind:
    return STANDARD_KINDS[name]


_FIGURES = {
    "gear_unit": {
        "layout": TEXT,
        "stages": "",
        "efficiency": "%",
        "exact_ratio": "",
        "ratio_tolerance": "%",
        "power": "kW",
        "torque": "N·m",
        "thermal": "kW",
        "overhung": "kN",  # against the output speed
        "output_overhung": "kN",  # the same against the input speed
        "input_overhung": "kN",
        "mass": "kg",
        "cooling_mass": "kg",
        "input_shaft": "mm",
        "output_shaft": "mm",
        "output_shaft_length": "mm",
        "adapter_frame": "",
        "center_distance": "mm",
        "length": "mm",
        "width": "mm",
        "height": "mm",
        "oil": "l",
    },
    "coupling": {
        "torque": "N·m",
        "peak_torque": "N·m",
        "max_speed": "rpm",
        "max_bore": "mm",
        "hub_length": "mm",
        "radial": "mm",
        "angular": "°",
        "axial": "mm",
        "mass": "kg",
    },
    "motor": {
        "poles": "",
        "power": "kW",
        "speed": "rpm",
        "torque": "N·m",
        "start_ratio": "",
        "breakdown_ratio": "",
        "efficiency": "%",
        "inertia": "kg·m²",
        "frame": "",
        "shaft": "mm",
        "mass": "kg",
    },
}
GEAR_UNIT = PartKind(
    "gear_unit",
    _FIGURES["gear_unit"],
    ("layout", "efficiency", "mass"),
    ("power", "thermal", "overhung", "output_overhung", "input_overhung"),
    ("torque", "efficiency"),
)
COUPLING = PartKind("coupling", _FIGURES["coupling"], ("torque", "mass"))
MOTOR = PartKind("motor", _FIGURES["motor"], ("power", "poles", "speed", "efficiency", "mass"))
STANDARD_KINDS = {kind.name: kind for kind in (GEAR_UNIT, COUPLING, MOTOR)}
PLAIN_NUMBERS = {name for kind in STANDARD_KINDS.values() for name, unit in kind.figures.items() if not unit}
MAY_BE_ZERO = ("ratio_tolerance", "adapter_frame", "cooling_mass", "radial", "angular", "axial")
MAY_BE_ESTIMATED = ("mass", "cooling_mass", "thruster_mass", "oil")
ADDED_MASSES = ("cooling_mass", "thruster_mass")  # that a maker's mass leaves out
LAYOUTS = ("parallel", "right_angle", "inline")
# The plain version comes first. A catalogue may name other outputs and inputs.
COOLERS = ("plate_cooler", "air_cooler")  # outside the unit, with a pump
COOLINGS = ("none", "fan", "coil", "fan_coil", *COOLERS)
WITH_BLOWER = " + blower"  # ends the designation of a motor that is cooled so
HOLLOW = ("hollow_keyed", "shrink_disk", "hollow_splined")
OUTPUTS = ("solid", "hollow_keyed", "shrink_disk", "hollow_splined", "solid_splined", "drum_gear")
PLAIN = {"cooling": COOLINGS[0], "output": OUTPUTS[0], "input": "shaft"}


def column_name(text: str) -> str:
    """Returns a heading as rules spell it."""
    return re.sub(r"[\s-]+", "_", text.strip().casefold())


def declared_figures(texts: Iterable[str], taken: Collection[str]) -> dict[str, str]:
    """Returns the name and unit of each figure that is written as "name [unit]"."""
    units = {}
    for text in texts:
        name, spelling = split_heading(text)
        unit = find_unit(spelling)
        if spelling and unit is None:
            raise BadValueError(f"has the unit {quoted(spelling)}, which is not known.")
        if column_name(name) in (*taken, *KEY_NAMES, *_COMMON_NAMES):
            raise BadValueError(f"has {quoted(name)}, which is a standard name. Take it out of the list.")
        units[column_name(name)] = unit.symbol if unit else ""
    return units
