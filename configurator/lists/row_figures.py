"""Figures that a row states twice. A list holds more than a scenario needs, so each is checked against the other."""

import math
from collections.abc import Sequence

from configurator.lists import roles
from configurator.lists.motor_figures import is_motor_speed
from configurator.lists.row_reading import RowReading
from configurator.quantities.numbers import figure
from configurator.quantities.units import is_bare_ton
from configurator.scenario.mechanics import AGREEMENT, output_duty
from configurator.scenario.reader import DEFAULTS
from configurator.scenario.shorthand import in_unit, is_among_feet, unit_of

_SPEEDS = ("load.speed", "load.linear_speed", "load.ratio")  # the first has the last word
_BESIDE = ("load.drum_diameter", "load.falls", "load.rope_ends", "load.efficiency", "driver.speed")
_FIGURES = {key: value for key, value in DEFAULTS.items() if isinstance(value, float)}
_NOMINAL = 0.07  # by which a nominal ratio and a motor's slip may miss a speed
_MOST_BETWEEN_LOADS = 2.5  # beyond which one of two loads is likelier a slip than a margin
_AT_A_DRUM = ("load.force", "load.lifted_mass", "load.moving_mass")


def reconcile(row: RowReading) -> None:
    """Leaves one speed and one load, and takes out what cannot bear on this machine."""
    _name_the_tons(row)
    _one_speed(row)
    _the_drum(row)
    _one_load(row)
    _the_slope(row)
    _what_needs_another_key(row)


def machine_torque_nm(row: RowReading) -> float:
    """Returns the running torque that the row states, or NaN."""
    speed_key = next((key for key in _SPEEDS if _duty_by(row, [key])["duty.speed"] > 0), "load.speed")
    return _duty_by(row, [speed_key, *roles.LOADS])["duty.torque"]


def _duty_by(row: RowReading, keys: Sequence[str]) -> dict[str, float]:
    stated = {key: value for key in (*keys, *_BESIDE) if not math.isnan(value := row.figure(key))}
    return output_duty(_FIGURES | stated, row.context.vocabulary.machines, lambda key, message: None)


def _name_the_tons(row: RowReading) -> None:
    """Among feet the scenario's reader takes the short ton."""
    for key in ("load.capacity", "load.lifted_mass", "load.moving_mass"):
        if key in row.entries and is_bare_ton(unit_of(row.entries[key])):
            ton = "short ton" if is_among_feet(row.entries) else "t"
            row.say(f"{row.cells[key]} is read in {'metric' if ton == 't' else 'short'} tons.")
            row.entries[key] = in_unit(row.entries[key], f"{ton}/h" if key == "load.capacity" else ton)


def _one_speed(row: RowReading) -> None:
    stated = [key for key in _SPEEDS if key in row.entries]
    if len(stated) < 2 or any(math.isnan(row.figure(key)) for key in stated):
        return
    speeds = {key: rpm for key in stated if (rpm := _duty_by(row, [key])["duty.speed"]) > 0}
    if not speeds:
        return
    first, rpm = next(iter(speeds.items()))
    for key in (key for key in stated if key != first):
        if key in speeds:
            _check_against(row, first, rpm, key, speeds[key])
        elif key == "load.ratio":
            motor_rpm = rpm * row.figure(key)
            if not is_motor_speed(motor_rpm, _NOMINAL, row.figure("driver.poles")):
                row.refuse(f"{row.cells[key]} asks for a motor of {figure(motor_rpm)} rpm. {_A_FURTHER_STAGE}")
            row.drop(key)


_A_FURTHER_STAGE = "Correct one; or, for a belt or chain stage, state load.transmission."


def _check_against(row: RowReading, first: str, rpm: float, key: str, other_rpm: float) -> None:
    is_hooks_first = first == "load.linear_speed"
    falls = other_rpm / rpm if is_hooks_first else rpm / other_rpm
    is_a_hoist = "load.linear_speed" in (first, key) and row.facts.get("process") == "hoist"
    if (
        is_a_hoist
        and not row.has("load.falls")
        and round(falls) > 1
        and math.isclose(falls, round(falls), rel_tol=_NOMINAL)
    ):
        row.say(f"The drum's speed and the hook's imply {round(falls)} falls, which are taken.")
        row.write("load.falls", round(falls))
        rpm, other_rpm = (rpm * round(falls), other_rpm) if is_hooks_first else (rpm, other_rpm * round(falls))
    both = f"{row.cells[key]} gives {figure(other_rpm)} rpm, and {row.cells[first]} gives {figure(rpm)}"
    if not math.isclose(rpm, other_rpm, rel_tol=_NOMINAL) and not row.has("load.transmission.ratio"):
        row.refuse(f"{both}. {_A_FURTHER_STAGE}")
    elif not math.isclose(rpm, other_rpm, rel_tol=AGREEMENT):
        row.say(f"{both}, which is taken.")
    row.drop(key)


def _the_drum(row: RowReading) -> None:
    """Two speeds give the drum that a pull needs. Without one, a stated power or motor gives the load."""
    if row.has("load.drum_diameter", "load.pitch"):
        return
    has_load = row.has("load.power", "load.torque")
    is_belt = row.facts.get("process") == "belt" and row.has("load.capacity") and not has_load
    rpm = next((rpm for key in _SPEEDS[::2] if (rpm := _duty_by(row, [key])["duty.speed"]) > 0), math.nan)
    if row.figure("load.linear_speed") > 0 and (rpm > 0 or (row.has("load.ratio") and row.has("driver.poles"))):
        if rpm > 0 and (is_belt or row.has(*_AT_A_DRUM)):
            row.write("load.drum_diameter", 1000)
            diameter_mm = 1000 * _duty_by(row, ["load.linear_speed"])["duty.speed"] / rpm
            row.write("load.drum_diameter", diameter_mm)
            row.say(f"The two speeds imply a drum of {figure(diameter_mm)} mm.")
        row.drop("load.linear_speed")
    if row.has("load.drum_diameter") or not (has_load or row.has("driver.power")):
        return
    may_go = ["load.force", "load.moving_mass", *["load.capacity"] * is_belt]
    may_go += ["load.lifted_mass"] * (row.facts.get("process") == "hoist")  # which has its brake all the same
    for key in (key for key in may_go if key in row.entries and row.figure(key) > 0):
        row.leave_unread(row.cells[key], f"without a drum the {'power' if has_load else 'motor'} gives the load")
        row.drop(key)


def _one_load(row: RowReading) -> None:
    stated = [key for key in roles.LOADS if key in row.entries]
    speed_key = next((key for key in _SPEEDS if row.has(key)), "")
    if len(stated) < 2 or not speed_key:
        return
    torques = {key: _duty_by(row, [speed_key, key])["duty.torque"] for key in stated}
    if not all(torque > 0 for torque in torques.values()):
        return
    harshest, least_nm = max(stated, key=lambda key: torques[key]), min(torques.values())
    if (
        math.isclose(torques[harshest], least_nm, rel_tol=AGREEMENT)
        or torques[harshest] > _MOST_BETWEEN_LOADS * least_nm
    ):
        return  # they agree, or the scenario's reader says how far they differ
    for key in (key for key in stated if key != harshest):
        row.say(f"{row.cells[harshest]} is taken, being harsher than {row.cells[key]}.")
        if key == "load.lifted_mass" and harshest != "load.force":  # which must stay, for the brake
            efficiency = row.figure("load.efficiency") if row.has("load.efficiency") else 100
            row.write("load.efficiency", efficiency * torques[key] / torques[harshest])
        else:
            row.drop(key)


def _the_slope(row: RowReading) -> None:
    if row.facts.get("group") == "crane":
        row.drop("load.lift", "load.length")  # the height of the hook and the length of the runway
    if row.figure("load.lift") >= 0 and row.figure("load.incline") >= 0 and row.figure("load.length") > 0:
        by_the_incline_m = row.figure("load.length") * math.sin(math.radians(row.figure("load.incline")))
        if by_the_incline_m > (1 + _NOMINAL) * row.figure("load.lift"):
            row.leave_unread(row.cells["load.incline"], "the lift is stated, so it is that of the steepest part")
        row.drop("load.incline")
    is_worked_out = "load.capacity" in row.entries and not row.has(*roles.LOADS) and row.figure("load.capacity") > 0
    if is_worked_out and not row.has("load.lift", "load.incline"):
        if row.has("driver.power"):
            row.leave_unread(row.cells["load.capacity"], "without a lift the motor gives the load, which is harsher")
            row.drop("load.capacity")
        elif row.facts.get("process") in ("belt", "screw"):
            row.say("No lift is stated, so the conveyor is taken to be level.")


def _is_in_a_firms_words(row: RowReading, key: str) -> bool:
    return key in row.cells and row.cells[key].column.heading != key and not row.cells[key].column.is_chosen


def _what_needs_another_key(row: RowReading) -> None:
    if not row.has("driver.speed"):
        if row.figure("driver.brake_torque") > 0 and _is_in_a_firms_words(row, "driver.brake_torque"):
            row.say(
                f"{row.cells['driver.brake_torque']} asks for a brake, which is sized for the load; compare the two."
            )
            row.drop("driver.brake_torque")
            row.write("require.brake", "true")
        for key in ("driver.frame", "driver.shaft_diameter", "driver.inertia"):
            if key in row.entries:
                row.leave_unread(row.cells[key], "no motor speed is stated, so a motor is picked")
                row.drop(key)
    elif _is_in_a_firms_words(row, "driver.speed"):
        row.say("With its speed stated, the motor is taken to be yours, and is not in the package.")
    if not row.has(*_AT_A_DRUM, "load.linear_speed"):
        row.drop("load.falls", "load.rope_ends")
    if not row.has(*_AT_A_DRUM, "load.capacity", "load.impeller_diameter"):
        row.drop("load.efficiency")
