"""The load of a conveyor, an elevator, a travel drive or an agitator. The formulas are in rules/process.yaml."""

import math
from collections.abc import Collection, Mapping

from configurator.errors import listed
from configurator.scenario.machines import DRUM_SPEED, IS_OPEN, MACHINE_SPEED, SLOPE, Machines, WorkedLoad
from configurator.scenario.mechanics import AGREEMENT, Complain, drum_linear_speed_m_s, machine_speed_rpm


def process_load(
    name: str, figures: Mapping[str, float], stated: Collection[str], machines: Machines, complain: Complain
) -> WorkedLoad:
    """Returns the load that the named process gives; or an empty one, after a complaint."""
    cause = next(key for key in ("load.impeller_diameter", "load.capacity", "load.moving_mass") if key in stated)
    if (process := machines.processes.get(name)) is None:
        kinds = "a belt or screw conveyor or a bucket elevator" if cause == "load.capacity" else "a travelling gear"
        complain(cause, f"{cause} gives the load only for {kinds}. Name one as load.application, or add load.power.")
    elif missing := [key for key in process.needs if key not in stated]:
        complain(cause, f"the load of this machine needs {listed(missing, 'and')} too. Add that, or load.power.")
    elif name == "travel" and figures["load.lift"] > 0 and "load.length" not in stated:
        complain("load.lift", "the grade of a track needs load.length beside load.lift. Add that.")
    elif name in ("belt", "screw") and figures["duty.called_inclined"] and "load.lift" not in stated:
        complain(
            "load.application", "the conveyor is inclined, and its rise is missing. Add load.lift or load.incline."
        )
    elif name == "elevator" and figures["load.lift"] == 0:
        complain("load.lift", "load.lift is zero, which gives an elevator no load. Correct it, or add load.power.")
    elif figures["load.lift"] > figures["load.length"] and name != "elevator":
        complain("load.lift", "load.lift is more than load.length, which is measured along the conveyor.")
    elif "load.extra_force" in stated and name not in ("belt", "travel"):
        complain(
            "load.extra_force", "load.extra_force is for a belt or a travel drive, or adds to load.force. Leave it out."
        )
    else:
        inputs = {key: figures[key] for key in stated if key in figures}
        speeds = {
            DRUM_SPEED: drum_linear_speed_m_s(figures, machines),
            MACHINE_SPEED: machine_speed_rpm(figures, machines),
        }
        return process.load(inputs | speeds | {key: figures[key] for key in (IS_OPEN, SLOPE)})
    return WorkedLoad({}, [], [])


def slope_of(figures: Mapping[str, float]) -> float:
    """Returns the sine of the slope, from the incline or from the lift and the length."""
    if math.isnan(figures["load.incline"]):
        return figures["load.lift"] / figures["load.length"]
    return math.sin(math.radians(figures["load.incline"]))


def from_the_incline(figures: Mapping[str, float], complain: Complain) -> dict[str, float]:
    """Returns the lift that an incline gives with the length, or the length that it gives with the lift."""
    slope, length_m, lift_m = (
        math.sin(math.radians(figures["load.incline"])),
        figures["load.length"],
        figures["load.lift"],
    )
    if math.isnan(slope) or (math.isnan(length_m) and math.isnan(lift_m)):
        return {}
    if math.isnan(lift_m):
        return {"load.lift": slope * length_m}
    if math.isnan(length_m) and slope and lift_m:
        return {"load.length": lift_m / slope}
    if not math.isclose(lift_m, slope * length_m if slope else 0, rel_tol=AGREEMENT):
        complain("load.incline", "load.incline does not agree with load.lift and load.length. Leave one of them out.")
    return {}
