"""What a column of a list can be, beside a scenario key. vocabulary/columns.csv and --column use these names."""

from typing import NamedTuple

from configurator.scenario.kinds import Number
from configurator.scenario.model import KEYS


class Role(NamedTuple):
    title: str
    unit: str = ""  # in which a bare figure is read


KEEP, UNREAD, DOUBT = "keep", "unread", "doubt"
NAME, DESCRIPTION, REMARK, DETAIL, FEATURES = "name", "description", "remark", "detail", "features"
QUANTITY, WORKING, STANDBY, DRIVES = "quantity", "working", "standby", "drives"
SPEED, LEAST_SPEED, TOP_SPEED, SPEED_RANGE = "speed", "least speed", "top speed", "speed range"
OWN_MASS = "own mass"
POWER, TOTAL_POWER, SUPPLY, UNITS, SIZE = "power", "total power", "supply", "units", "size"

ROLES = {
    KEEP: Role("kept, not read"),
    UNREAD: Role("not read; a cell that is filled is repeated beside its answer"),
    DOUBT: Role("not understood, and it may be a load; a row that fills it is refused"),
    NAME: Role("names the drive"),
    DESCRIPTION: Role("searched for the machine"),
    REMARK: Role("searched for what bears on the drive"),
    DETAIL: Role("how the drive is built; what is not understood is repeated beside the answer"),
    FEATURES: Role("how the drive is built or started"),
    SIZE: Role("free text, searched for figures with their units"),
    QUANTITY: Role("quantity"),
    WORKING: Role("quantity at work"),
    STANDBY: Role("quantity on standby"),
    DRIVES: Role("drives on one machine"),
    UNITS: Role("where a cell is a unit, that of the figure beside it"),
    SUPPLY: Role("the mains' voltage and frequency"),
    POWER: Role("the load's power or the motor's", "kW"),
    TOTAL_POWER: Role("power of all the row's motors", "kW"),
    SPEED: Role("the machine's speed, or the motor's where it is that of a motor", "rpm"),
    LEAST_SPEED: Role("the bottom of the speed range", "rpm"),
    TOP_SPEED: Role("the top of the speed range", "rpm"),
    SPEED_RANGE: Role("the speed range", "rpm"),
    "peak torque": Role("the machine's peak torque or the motor's, by its size", "N·m"),
    "starting torque": Role("the machine's starting torque or the motor's, by its size", "N·m"),
    "most torque": Role("the machine's peak beside another load, else its load", "N·m"),
    "mass": Role("the mass that a hoist lifts, or that a travel drive moves", "kg"),
    OWN_MASS: Role("a crane's own mass, or that of what hangs on its hook; on other machines not read", "kg"),
    "height": Role("a conveyor's or an elevator's lift", "m"),
    "elevation": Role("a conveyor's lift, else the site's altitude", "m"),
    "diameter": Role("that of the drum or the screw, by the machine", "mm"),
    "teeth": Role("those of a head sprocket, beside its pitch"),
    "pitch": Role("that of a chain, beside its sprocket's teeth", "mm"),
    "efficiency": Role("that of a machine whose load is worked out", "%"),
    "temperature": Role("the ambient where that is harsher", "°C"),
    "load factor": Role("the share of the motor's power that is drawn"),
}
LOADS = ("load.power", "load.torque", "load.force", "load.lifted_mass")
SIZES_OF_LOAD = (*LOADS, "driver.power", POWER, TOTAL_POWER, "most torque", "mass")
SPEEDS = ("load.speed", "load.linear_speed", "load.ratio", SPEED, LEAST_SPEED, TOP_SPEED, SPEED_RANGE)
NAMING = (NAME, DESCRIPTION, "load.application")
# Of two figures for one of these keys, the greater is the harsher.
HARSHER_IF_MORE = (
    *LOADS,
    *(f"load.{key}" for key in ("capacity", "lift", "length", "incline", "hours_per_day", "starts_per_hour")),
    *(f"load.{key}" for key in ("duty_cycle", "service_factor", "peak_torque", "breakaway_torque", "inertia")),
    *("load.radial_force", "load.axial_force", "load.moving_mass", "driver.power", "require.min_service_factor"),
    *("site.ambient", "site.altitude"),
)


def unit_of(key: str) -> str:
    """Returns the unit in which a key or a role reads a bare figure."""
    if key in ROLES:
        return ROLES[key].unit
    return KEYS[key].kind.unit if key in KEYS else ""


def is_figure(key: str) -> bool:
    """Returns whether a key or a role takes a number."""
    return bool(unit_of(key)) or (key in KEYS and isinstance(KEYS[key].kind, Number))


def is_known(means: str) -> bool:
    """Returns whether this is a key, a role, or a setting such as "driver.start=inverter" that a yes stands for."""
    return means in ROLES or means.partition("=")[0] in KEYS
