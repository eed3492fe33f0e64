"""Speed and torque at the gear unit's output shaft, from whichever figures the scenario gives.

Each formula is a text, which gives both the number and the line on the calculation sheet.
"""

import math
from collections.abc import Callable, Collection, Mapping

from configurator.quantities.numbers import figure
from configurator.quantities.units import GRAVITY, TORQUE_PER_KW_AT_1_RPM
from configurator.scenario.machines import Machines

AGREEMENT = 0.02  # two statements of one figure may differ by this much, for rounding
Complain = Callable[[str, str], None]  # a key and what is wrong with it

_REEVING = "load.falls / load.rope_ends"
_AT_THE_DRUM = f"load.drum_diameter / 2000 / ({_REEVING}) / (load.efficiency / 100)"
# The machine's speed in rpm, by the key that states it.
_SPEEDS = {
    "load.speed": "load.speed",
    "load.linear_speed": f"60000 × load.linear_speed × {_REEVING} / (π × load.drum_diameter)",
    "load.ratio": "driver.speed / load.ratio",
}
_TRANSMISSION, _COUNT = "load.transmission.element", "driver.count"


def _torques(speed: str) -> dict[str, str]:
    """Returns the machine's torque in N·m, by the key that states it."""
    return {
        "load.power": f"{TORQUE_PER_KW_AT_1_RPM} × load.power / {f'({speed})' if ' ' in speed else speed}",
        "load.torque": "load.torque",
        "load.force": f"load.force × {_AT_THE_DRUM}",
        "load.lifted_mass": f"load.lifted_mass × {GRAVITY} × {_AT_THE_DRUM}",
    }


def workings(stated: Collection[str]) -> dict[str, tuple[str, str]]:
    """Returns a title and a formula for each figure at the output shaft that these keys give.

    >>> workings(["load.speed", "load.power", "driver.count"])["duty.torque"]
    ('Torque at the output shaft', '9550 × load.power / load.speed / driver.count')
    """
    speed = _speed_by(stated)
    given = [formula for key, formula in _torques(speed).items() if key in stated]
    torque = f"max({', '.join(given)})" if len(given) > 1 else "".join(given)
    if _TRANSMISSION in stated:
        speed += " × load.transmission.ratio"
        torque += " / load.transmission.ratio / (load.transmission.efficiency / 100)"
    if _COUNT in stated:
        torque += " / driver.count"
    steps = {
        "duty.speed": ("Speed at the output shaft", speed),
        "duty.torque": ("Torque at the output shaft", torque),
        "duty.power": ("Power at the output shaft", f"duty.torque × duty.speed / {TORQUE_PER_KW_AT_1_RPM}"),
    }
    return steps if given else {"duty.speed": steps["duty.speed"]}


def output_duty(figures: Mapping[str, float], machines: Machines, complain: Complain) -> dict[str, float]:
    """Returns the speed, torque and power at the output shaft.

    Power and torque stay unknown where only the driver's power is given: they then depend on the gear unit.
    """
    speed_keys = _agreeing(_SPEEDS, "rpm", figures, machines, complain)
    torque_keys = _agreeing(_torques(_speed_by(speed_keys)), "N·m", figures, machines, complain)
    duty = dict.fromkeys(("duty.speed", "duty.torque", "duty.power"), math.nan)
    # Where the last two are not stated, their defaults change nothing.
    for name, (_, formula) in workings([*speed_keys, *torque_keys, _TRANSMISSION, _COUNT]).items():
        duty[name] = machines.value_of(formula, {**figures, **duty})
    return duty


def machine_speed_rpm(figures: Mapping[str, float], machines: Machines) -> float:
    """Returns the speed of the machine's shaft, where that or the ratio is stated."""
    return machines.value_of(_SPEEDS["load.ratio" if math.isnan(figures["load.speed"]) else "load.speed"], figures)


def torque_of_force_nm(force_n: float, figures: Mapping[str, float], machines: Machines) -> float:
    """Returns the torque at the machine's shaft that a force at the drum gives."""
    return machines.value_of(_torques("")["load.force"], {**figures, "load.force": force_n})


def drum_linear_speed_m_s(figures: Mapping[str, float], machines: Machines) -> float:
    """Returns the speed of the drum's surface, where the speed of its shaft is stated."""
    at_1_m_s = {**figures, "load.linear_speed": 1.0, "load.falls": 1.0, "load.rope_ends": 1.0}
    return machine_speed_rpm(figures, machines) / machines.value_of(_SPEEDS["load.linear_speed"], at_1_m_s)


def _speed_by(keys: Collection[str]) -> str:
    return next((formula for key, formula in _SPEEDS.items() if key in keys), _SPEEDS["load.speed"])


def _agreeing(
    formulas: Mapping[str, str], unit: str, figures: Mapping[str, float], machines: Machines, complain: Complain
) -> list[str]:
    """Returns the keys whose formulas give a value, and complains of each that differs from the first."""
    values = {key: machines.value_of(text, figures) for key, text in formulas.items() if not math.isnan(figures[key])}
    known = [(key, value) for key, value in values.items() if not math.isnan(value)]
    for key, value in known[1:]:
        first_key, first = known[0]
        if not math.isclose(value, first, rel_tol=AGREEMENT):
            both = f"gives {figure(value)} {unit}, but {first_key} gives {figure(first)} {unit}"
            complain(key, f"{key} {both}. Correct one, or leave one out.")
    return [key for key, _ in known]
