"""The page's form: the fields of each kind of machine, those that all share, and examples to start from."""

from typing import Any, NamedTuple

from configurator.files.folders import visible_paths
from configurator.files.shipped import shipped
from configurator.library import Library
from configurator.quantities.units import convert, known_unit
from configurator.report.pages import environment
from configurator.report.sheet import POSITIONS
from configurator.scenario.draft import draft_of
from configurator.scenario.kinds import Flag, Word, WordList
from configurator.scenario.labels import LABELS
from configurator.scenario.model import KEYS


class Machine(NamedTuple):
    title: str
    application: str  # that choosing it enters; the user names one where this is empty
    needed: str  # the keys under `load` that give its duty
    further: str = ""


_POWER = "power speed"
MACHINES = {
    "belt-power": Machine("Belt conveyor, from its power", "belt conveyor", _POWER, "lift incline"),
    "belt-pull": Machine(
        "Belt conveyor, from its pull", "belt conveyor", "force linear_speed drum_diameter", "lift capacity extra_force"
    ),
    "belt-tonnage": Machine(
        "Belt conveyor, from its tonnage",
        "belt conveyor",
        "capacity length linear_speed drum_diameter",
        "lift incline extra_force friction belt_mass idler_mass",
    ),
    "chain": Machine("Chain conveyor", "chain conveyor", "force linear_speed teeth pitch", "lift"),
    "screw": Machine(
        "Screw conveyor", "screw conveyor", "capacity length screw_diameter speed", "lift friction axial_force"
    ),
    "elevator": Machine("Bucket elevator", "bucket elevator", "capacity lift speed", "efficiency"),
    "hoist": Machine(
        "Hoist",
        "crane hoist",
        "lifted_mass linear_speed drum_diameter crane_class",
        "falls rope_ends efficiency starts_per_hour",
    ),
    "travel": Machine(
        "Travel drive",
        "crane travelling gear",
        "moving_mass linear_speed drum_diameter crane_class",
        "friction extra_force run_up_time starts_per_hour",
    ),
    "agitator": Machine(
        "Agitator, from its impeller", "agitator for variable density", "impeller_diameter power_number density speed"
    ),
    "other": Machine("Mixer, pump, mill or any other", "", f"application {_POWER}", "torque load_class service_factor"),
    "cycle": Machine(
        "Any machine, by its operating points",
        "",
        "application points",
        "load_class service_factor inertia spectrum_exponent",
    ),
}
_SHARED = {
    "Running": "load.hours_per_day load.starts_per_hour load.duty_cycle load.reversing load.peaks_per_hour"
    " load.speed_tolerance load.application load.load_class load.service_factor load.reliability_factor",
    "Start": "driver.start load.breakaway_torque load.peak_torque load.run_up_time load.inertia driver.cooling"
    " driver.max_frequency driver.count driver.imbalance",
    "The machine's shaft": "load.shaft_diameter load.misalignment. load.radial_force load.radial_offset"
    " load.axial_force load.rotation load.coupling_factor load.transmission.",
    "Your own driver, or a belt ahead": "driver. load.ratio",
    "Mounting and order": "require.position require.mounting require.shaft_side require.enclosure site.voltage",
    "Site": "site.",
    "Requirements": "require.",
    "Economics": "economics.",
    "Title block": "name project tag revision remarks",
    "Makers' answers": "confirmed quoted",
}
_EXAMPLES = {
    "load.power": "45 kW, 60 hp",
    "load.speed": "60, or 5 to 60",
    "load.force": "24 kN",
    "load.linear_speed": "2 m/s",
    "load.drum_diameter": "630 mm, 24 in",
    "load.capacity": "400 t/h",
    "load.lifted_mass": "10 t",
    "load.moving_mass": "20 t",
    "load.crane_class": "M5 or Q2-U5",
    "load.breakaway_torque": "150 %",
    "load.peak_torque": "200 %",
    "driver.peak_torque": "250 %",
    "load.application": "slurry agitator",
    "economics.exchange_rates": "1 EUR = 1.08 USD",
}
# What a bare figure is under US units, by the unit of its key.
_US_UNITS = {
    **{"kW": "hp", "N·m": "lb-in", "kN": "lbf", "N": "lbf", "mm": "in", "m": "ft", "kg": "lb", "°C": "°F"},
    **{"m/s": "ft/min", "t/h": "short ton/h", "kg·m²": "lb-ft²", "kg/m": "lb/ft", "kg/m³": "lb/ft³"},
}


def form_of(library: Library) -> dict[str, Any]:
    """Returns all that the page needs to draw its form."""
    return {
        "machines": {
            name: {
                "title": machine.title,
                "application": machine.application,
                "needed": [f"load.{key}" for key in machine.needed.split()],
                "further": [f"load.{key}" for key in machine.further.split()],
            }
            for name, machine in MACHINES.items()
        },
        "groups": _groups(),
        "fields": {key: _field(library, key) for key in KEYS},
        "examples": _examples(),
        "positions": _positions(),
    }


def _positions() -> dict[str, dict[str, str]]:
    mounted = vars(environment().get_template("mounted.svg").module)["mounted"]
    return {code: {"title": title, "picture": str(mounted(code))} for code, title in POSITIONS.items()}


def _groups() -> list[dict[str, Any]]:
    """A name that ends in a dot stands for every key under it that no earlier group has."""
    groups, taken = [], set[str]()
    for title, names in _SHARED.items():
        keys = [
            key for name in names.split() for key in KEYS if key == name or (name[-1] == "." and key.startswith(name))
        ]
        groups.append({"title": title, "keys": [key for key in keys if key not in taken]})
        taken.update(keys)
    return groups


def _field(library: Library, key: str) -> dict[str, Any]:
    kind, default = KEYS[key]
    words = []
    if isinstance(kind, Word):
        words = list(dict.fromkeys((kind.words or library.vocabulary.words[key]).values()))
    elif isinstance(kind, Flag):
        words = ["true", "false"]
    shown_default = "" if default is None else f"{default:g}" if isinstance(default, float) else str(default).lower()
    us_unit, us_default = _US_UNITS.get(kind.unit, ""), shown_default
    if us_unit and isinstance(default, float):
        us_default = f"{convert(default, known_unit(kind.unit), known_unit(us_unit)):.4g}"
    return {
        "us_unit": us_unit,
        "us_default": us_default,
        "label": LABELS[key],
        "help": kind.doc,
        "unit": kind.unit,
        "default": shown_default,
        "example": _EXAMPLES.get(key, ""),
        "words": words,
        "is_choice": bool(words) and not isinstance(kind, WordList) and key != "load.application",
    }


def _examples() -> list[dict[str, Any]]:
    drafts = (draft_of(path) for path in visible_paths(shipped("scenarios"), "*.yaml") if path.stem != "starter")
    scenarios = [draft.texts for draft in drafts]
    return [
        {"title": scenario["name"], "scenario": scenario} for scenario in sorted(scenarios, key=lambda one: one["name"])
    ]
