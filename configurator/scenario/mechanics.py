"""Speed and torque at the gear unit's output shaft, from whichever figures the scenario gives."""

import math
from collections.abc import Callable, Collection, Mapping

from configurator.quantities.numbers import figure
from configurator.quantities.units import GRAVITY, TORQUE_PER_KW_AT_1_RPM

AGREEMENT = 0.02  # two statements of one figure may differ by this much, for rounding
Complain = Callable[[str, str], None]  # a key and what is wrong with it


def drum_speed_rpm(linear_speed_m_s: float, diameter_mm: float, reeving: float) -> float:
    """n = 60 v r / (π D), where the reeving r is falls over rope ends.

    >>> round(drum_speed_rpm(2, 630, 1), 2)
    60.63
    """
    return 60_000 * linear_speed_m_s * reeving / (math.pi * diameter_mm)


def drum_torque_nm(force_n: float, diameter_mm: float, reeving: float, efficiency_percent: float) -> float:
    """T = F D / (2 r η).

    >>> drum_torque_nm(24_000, 630, 1, 100)
    7560.0
    """
    return force_n * diameter_mm / 2000 / reeving * 100 / efficiency_percent


def output_duty(figures: Mapping[str, float], complain: Complain) -> dict[str, float]:
    """Returns the speed, torque and power at the output shaft.

    Power and torque stay unknown where only the driver's power is given: they then depend on the gear unit.
    """
    reeving = figures["load.falls"] / figures["load.rope_ends"]
    diameter_mm, efficiency = figures["load.drum_diameter"], figures["load.efficiency"]
    speeds = _agreeing(
        {
            "load.speed": figures["load.speed"],
            "load.linear_speed": drum_speed_rpm(figures["load.linear_speed"], diameter_mm, reeving),
            "load.ratio": figures["driver.speed"] / figures["load.ratio"],
        },
        "rpm",
        complain,
    )
    speed_rpm = speeds[0] if speeds else math.nan
    torques = _agreeing(
        {
            "load.power": TORQUE_PER_KW_AT_1_RPM * figures["load.power"] / speed_rpm,
            "load.torque": figures["load.torque"],
            "load.force": drum_torque_nm(figures["load.force"], diameter_mm, reeving, efficiency),
            "load.lifted_mass": drum_torque_nm(figures["load.lifted_mass"] * GRAVITY, diameter_mm, reeving, efficiency),
        },
        "N·m",
        complain,
    )
    ratio = figures["load.transmission.ratio"]
    torque_nm = max(torques, default=math.nan) / ratio * 100 / figures["load.transmission.efficiency"]
    torque_nm /= figures["driver.count"]
    return {
        "duty.speed": speed_rpm * ratio,
        "duty.torque": torque_nm,
        "duty.power": torque_nm * speed_rpm * ratio / TORQUE_PER_KW_AT_1_RPM,
    }


def workings(stated: Collection[str]) -> dict[str, tuple[str, str]]:
    """Returns `output_duty` in words, for the calculation sheet: a title and a formula for each known figure."""
    reeving = "load.falls / load.rope_ends"
    drum = f"load.drum_diameter / 2000 / ({reeving}) / (load.efficiency / 100)"
    speeds = {
        "load.speed": "load.speed",
        "load.linear_speed": f"60000 × load.linear_speed × {reeving} / (π × load.drum_diameter)",
        "load.ratio": "driver.speed / load.ratio",
    }
    speed = next(formula for key, formula in speeds.items() if key in stated)
    torques = {
        "load.power": f"9550 × load.power / ({speed})" if " " in speed else f"9550 × load.power / {speed}",
        "load.torque": "load.torque",
        "load.force": f"load.force × {drum}",
        "load.lifted_mass": f"load.lifted_mass × {GRAVITY} × {drum}",
    }
    given = [formula for key, formula in torques.items() if key in stated]
    torque = f"max({', '.join(given)})" if len(given) > 1 else "".join(given)
    if "load.transmission.element" in stated:
        speed += " × load.transmission.ratio"
        torque += " / load.transmission.ratio / (load.transmission.efficiency / 100)"
    if "driver.count" in stated:
        torque += " / driver.count"
    steps = {
        "duty.speed": ("Speed at the output shaft", speed),
        "duty.torque": ("Torque at the output shaft", torque),
        "duty.power": ("Power at the output shaft", "duty.torque × duty.speed / 9550"),
    }
    return steps if given else {"duty.speed": steps["duty.speed"]}


def _agreeing(statements: Mapping[str, float], unit: str, complain: Complain) -> list[float]:
    known = [(key, value) for key, value in statements.items() if not math.isnan(value)]
    for key, value in known[1:]:
        first_key, first = known[0]
        if not math.isclose(value, first, rel_tol=AGREEMENT):
            both = f"gives {figure(value)} {unit}, but {first_key} gives {figure(first)} {unit}"
            complain(key, f"{key} {both}. Correct one, or leave one out.")
    return [value for _, value in known]
