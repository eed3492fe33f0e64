"""The torques at the gear unit's output shaft that start the machine, and that hold it at rest."""

import math
from collections.abc import Mapping

import numpy as np

from configurator.quantities.numbers import figure
from configurator.quantities.units import TORQUE_PER_KW_AT_1_RPM
from configurator.scenario.machines import CONVEYED_MASS
from configurator.scenario.mechanics import AGREEMENT, Complain

_BARE_BREAKAWAY_DOUBTED_BELOW = 0.25  # of the running torque


def _to_output(figures: Mapping[str, float]) -> float:
    """What a torque at the machine's shaft is at the output shaft of one drive."""
    return 100 / figures["load.transmission.efficiency"] / figures["load.transmission.ratio"] / figures["driver.count"]


def inertias(figures: Mapping[str, float], lifted_kg: float) -> dict[str, float]:
    """Returns the inertia that the makers' load classes go by, and all that the start must set moving."""
    radius_m = figures["load.drum_diameter"] / 2000 * figures["load.rope_ends"] / figures["load.falls"]
    stated = _sum_of_known(figures["load.inertia"], figures["load.moving_mass"] * radius_m**2)
    carried_kg = _sum_of_known(lifted_kg, figures.get(CONVEYED_MASS, math.nan))
    whole = _sum_of_known(stated, carried_kg * radius_m**2)
    return {
        "load.inertia": stated / figures["driver.count"],
        "duty.inertia": whole * _to_output(figures) / figures["load.transmission.ratio"],
    }


def torques(
    figures: Mapping[str, float], lifting_kw: float, *, square_law: bool, starts_loaded: bool, runs_back: bool
) -> dict[str, float]:
    """Returns the peak, the breakaway, the run-up and the runback torque. `lifting_kw` lifts a conveyor's load."""
    running_nm = figures["duty.most_torque"]
    breakaway_nm = _stated_torque(figures, "load.breakaway_torque")
    if starts_loaded or (math.isnan(breakaway_nm) and not square_law):
        breakaway_nm = float(np.fmax(breakaway_nm, running_nm))
    pace = figures["duty.top_speed"] * math.pi / 30 / figures["load.run_up_time"]
    accelerating_nm = running_nm + figures["duty.inertia"] * pace
    runback_nm = TORQUE_PER_KW_AT_1_RPM * (lifting_kw / figures["driver.count"]) / figures["duty.speed"]
    if math.isnan(runback_nm) and runs_back:
        runback_nm = running_nm  # the load cannot pull back harder than it takes to raise
    return {
        "duty.peak": _stated_torque(figures, "load.peak_torque"),
        "duty.breakaway": breakaway_nm,
        "duty.accelerating": accelerating_nm,
        "duty.start_torque": float(np.fmax(breakaway_nm, accelerating_nm)),
        "duty.runback": runback_nm,
    }


def breakaway_remarks(figures: Mapping[str, float], *, starts_loaded: bool) -> list[str]:
    """Returns what to say of a breakaway torque that is stated below the running torque."""
    if not _stated_torque(figures, "load.breakaway_torque") < figures["duty.most_torque"] * (1 - AGREEMENT):
        return []
    if starts_loaded:
        return [
            "This machine can stop loaded, so it is started at its running torque and not at load.breakaway_torque."
        ]
    return ["load.breakaway_torque is below the running torque, so the machine is taken to run up unloaded."]


def check_torques(figures: Mapping[str, float], breakaway_text: str, complain: Complain) -> None:
    """Complains of a peak or a breakaway torque that cannot be what was meant."""
    running_nm = figures["duty.most_torque"]
    for key in ("load.peak_torque", "load.breakaway_torque"):
        if f"{key}.share" in figures and math.isnan(running_nm):
            complain(key, f"{key} is a share of a load that is not stated. Add load.power or load.torque.")
    is_far_below = _stated_torque(figures, "load.breakaway_torque") < _BARE_BREAKAWAY_DOUBTED_BELOW * running_nm
    if is_far_below and breakaway_text[-1:].isdigit():
        stated = (
            f"load.breakaway_torque is {figure(figures['load.breakaway_torque'])} N·m, far below the running torque"
        )
        complain("load.breakaway_torque", f'{stated}. Write a share as "150 %" or "1.5 x", or add the unit.')
    if figures["duty.peak"] < running_nm * (1 - AGREEMENT):
        complain("load.peak_torque", "load.peak_torque is below the running torque. State the highest at that shaft.")
    elif figures["duty.peak"] < figures["duty.start_torque"] * (1 - AGREEMENT):
        start = "the torque that starts the machine"
        complain("load.peak_torque", f"load.peak_torque is below {start}. State the highest at that shaft.")


def _stated_torque(figures: Mapping[str, float], key: str) -> float:
    if f"{key}.share" in figures:
        return figures["duty.most_torque"] * figures[f"{key}.share"] / 100
    return figures[key] * _to_output(figures)


def _sum_of_known(*values: float) -> float:
    known = [value for value in values if not math.isnan(value)]
    return sum(known) if known else math.nan
