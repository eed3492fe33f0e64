"""The load of a conveyor, an elevator or a travel drive, from what it moves. See rules/process.yaml."""

import math
from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, field
from itertools import pairwise

from configurator.errors import listed
from configurator.quantities.numbers import figure
from configurator.quantities.units import GRAVITY
from configurator.scenario.labels import LABELS
from configurator.scenario.mechanics import Complain, drum_speed_rpm
from configurator.scenario.model import KEYS
from configurator.scenario.working import Working

TONNE_METRES_PER_KWH = 3600 / GRAVITY  # the 367 of the handbooks
CONVEYED_MASS = "process.moving_mass"
_ROLLING = "m_R + (2 * m_B + m_G) * c"
# The symbols of the keys that may be assumed.
_SYMBOLS = {
    "load.friction": "f",
    "load.lift": "H",
    "load.efficiency": "eta_L",
    "load.belt_mass": "m_B",
    "load.idler_mass": "m_R",
}
_NEEDS = {
    "belt": ("load.capacity", "load.length"),
    "elevator": ("load.capacity", "load.lift"),
    "screw": ("load.capacity", "load.length", "load.screw_diameter"),
    "travel": ("load.moving_mass",),
}


@dataclass(frozen=True)
class Machines:
    """What the rule files say of each application, and the coefficients that are assumed where none is stated."""

    rows: Mapping[str, Mapping[str, str]] = field(default_factory=dict)
    coefficients: Mapping[str, float] = field(default_factory=dict)
    length_factors: Sequence[tuple[float, float]] = ()

    def process(self, application: str) -> str:
        """Returns belt, elevator, screw, travel or hoist, or nothing for any other machine."""
        return self.rows.get(application, {}).get("process", "")

    def has_square_law(self, application: str) -> bool:
        """Returns whether the machine's torque grows with the square of its speed."""
        row = self.rows.get(application, {})
        return row.get("group") == "centrifugal" or row.get("torque_law") == "square"


def belt_pull_n(
    load_kg_m: float, belt_kg_m: float, idlers_kg_m: float, length_m: float, lift_m: float, resistance: float
) -> float:
    """F = C f L g (m_idlers + (2 m_belt + m_load) cos δ) + m_load g H, after ISO 5048. `resistance` is C f.

    >>> round(belt_pull_n(45.76, 9, 12, 100, 8.716, 1.78 * 0.02))
    6548
    """
    rolling_kg = length_m * _rolling_kg_m(load_kg_m, belt_kg_m, idlers_kg_m, length_m, lift_m)
    return GRAVITY * (resistance * rolling_kg + load_kg_m * lift_m)


def _cosine(length_m: float, lift_m: float) -> float:
    return math.sqrt(1 - (lift_m / length_m) ** 2)


def _rolling_kg_m(load_kg_m: float, belt_kg_m: float, idlers_kg_m: float, length_m: float, lift_m: float) -> float:
    return idlers_kg_m + (2 * belt_kg_m + load_kg_m) * _cosine(length_m, lift_m)


def lifting_power_kw(capacity_t_h: float, lift_m: float) -> float:
    """P = Q H / 367.

    >>> round(lifting_power_kw(100, 36.71), 2)
    10.0
    """
    return capacity_t_h * lift_m / TONNE_METRES_PER_KWH


def screw_power_kw(capacity_t_h: float, length_m: float, lift_m: float, resistance: float, diameter_m: float) -> float:
    """P = Q (λ L + H) / 367 + D L / 20, after DIN 15262.

    >>> round(screw_power_kw(30, 12, 0, 4, 0.3), 2)
    4.1
    """
    return lifting_power_kw(capacity_t_h, resistance * length_m + lift_m) + diameter_m * length_m / 20


class Process:
    """Works out load.force or load.power.

    `workings` then holds a sentence on the result and on each thing assumed, and `steps` the lines for the sheet.
    """

    def __init__(self, figures: Mapping[str, float], stated: Collection[str], machines: Machines) -> None:
        self._figures, self._stated, self._machines = figures, stated, machines
        self.workings: list[str] = []
        self.steps: list[Working] = []

    def load(self, process: str, complain: Complain) -> dict[str, float]:
        """Returns the key that states the load, with its value; or nothing, after a complaint."""
        cause = "load.capacity" if "load.capacity" in self._stated else "load.moving_mass"
        if process not in _NEEDS:
            kinds = "a belt or screw conveyor, a bucket elevator or a travelling gear"
            complain(
                cause, f"{cause} gives the load only for {kinds}. Name one as load.application, or add load.power."
            )
        elif missing := [key for key in _NEEDS[process] if key not in self._stated]:
            complain(cause, f"the load of this machine needs {listed(missing, 'and')} too. Add that, or load.power.")
        elif process == "travel" and self._figures["load.lift"] > 0 and "load.length" not in self._stated:
            complain("load.lift", "the grade of a track needs load.length beside load.lift. Add that.")
        elif self._figures["load.lift"] > self._figures["load.length"] and process != "elevator":
            complain("load.lift", "load.lift is more than load.length, which is measured along the conveyor.")
        else:
            loads = {"belt": self._belt, "elevator": self._elevator, "screw": self._screw, "travel": self._travel}
            return loads[process]()
        return {}

    def _belt(self) -> dict[str, float]:
        figures, length_m = self._figures, self._figures["load.length"]
        speed_m_s = figures["load.linear_speed"]
        if math.isnan(speed_m_s):
            shaft_rpm = (
                figures["load.speed"]
                if "load.speed" in self._stated
                else figures["driver.speed"] / figures["load.ratio"]
            )
            speed_m_s = shaft_rpm / drum_speed_rpm(1, figures["load.drum_diameter"], 1)
        load_kg_m = figures["load.capacity"] / 3.6 / speed_m_s
        belt, idlers = self._mass_of("belt", load_kg_m), self._mass_of("idler", load_kg_m)
        friction, factor = self._or_assumed("load.friction", self._of("belt friction")), self._length_factor(length_m)
        lift_m = self._or_assumed("load.lift", 0, "m")
        pull_n = belt_pull_n(load_kg_m, belt, idlers, length_m, lift_m, factor * friction)
        self.workings.append(f"The belt pull is {figure(pull_n)} N by ISO 5048. Scrapers and skirts come on top.")
        self._enter(capacity="Q", length="L")
        speed_source = "stated" if "load.linear_speed" in self._stated else "from the drum's speed"
        self.steps += [
            Working("v", "Belt speed", speed_m_s, "m/s", source=speed_source, key="load.linear_speed"),
            Working("C", "Factor for secondary resistances", factor, source="by the length"),
            Working("m_G", "Load on the belt", load_kg_m, "kg/m", "Q / (3.6 * v)"),
            Working("c", "Cosine of the slope", _cosine(length_m, lift_m), "", "sqrt(1 - (H / L) ** 2)"),
            Working(
                "m_r", "Mass that rolls", _rolling_kg_m(load_kg_m, belt, idlers, length_m, lift_m), "kg/m", _ROLLING
            ),
            Working(
                "F", "Belt pull", pull_n, "N", f"{GRAVITY} * (C * f * L * m_r + m_G * H)", "ISO 5048", "load.force"
            ),
        ]
        if "load.moving_mass" in self._stated:
            return {"load.force": pull_n}
        moving_kg = length_m * (load_kg_m + 2 * belt + idlers)
        self.workings.append(f"Load, belt and idlers come to {figure(moving_kg)} kg, which the start must set moving.")
        self.steps.append(Working("m_c", "Mass to set moving", moving_kg, "kg", "L * (m_G + 2 * m_B + m_R)"))
        return {"load.force": pull_n, CONVEYED_MASS: moving_kg}

    def _elevator(self) -> dict[str, float]:
        efficiency = self._or_assumed("load.efficiency", self._of("elevator efficiency"), "%")
        power_kw = lifting_power_kw(self._figures["load.capacity"], self._figures["load.lift"]) * 100 / efficiency
        self.workings.append(f"The power is Q H / 367 over the efficiency, which is {figure(power_kw)} kW.")
        self._enter(capacity="Q", lift="H")
        formula = f"Q * H * {GRAVITY} / 3600 / (eta_L / 100)"
        self.steps.append(Working("P_L", "Power of the elevator", power_kw, "kW", formula, key="load.power"))
        return {"load.power": power_kw}

    def _screw(self) -> dict[str, float]:
        figures, resistance = self._figures, self._or_assumed("load.friction", self._of("screw resistance"))
        lift_m, diameter_m = self._or_assumed("load.lift", 0, "m"), figures["load.screw_diameter"] / 1000
        power_kw = screw_power_kw(figures["load.capacity"], figures["load.length"], lift_m, resistance, diameter_m)
        power_kw *= 100 / figures["load.efficiency"]
        self.workings.append(f"The power is Q (λ L + H) / 367 + D L / 20 = {figure(power_kw)} kW (DIN 15262).")
        self._enter(capacity="Q", length="L", screw_diameter="D_s")
        formula = f"Q * (f * L + H) * {GRAVITY} / 3600 + D_s * L / 20000"
        if "load.efficiency" in self._stated:
            self._enter(efficiency="eta_L")
            formula = f"({formula}) / (eta_L / 100)"
        self.steps.append(Working("P_L", "Power of the screw", power_kw, "kW", formula, "DIN 15262", "load.power"))
        return {"load.power": power_kw}

    def _travel(self) -> dict[str, float]:
        figures, friction = self._figures, self._or_assumed("load.friction", self._of("travel resistance"))
        grade = figures["load.lift"] / figures["load.length"] if figures["load.lift"] > 0 else 0
        force_n = (friction + grade) * figures["load.moving_mass"] * GRAVITY
        track = f"a grade of {figure(100 * grade)} %" if grade else "a level track"
        self.workings.append(f"The resistance to travel is {figure(force_n)} N, on {track} and without wind.")
        self._enter(moving_mass="m_t", **({"lift": "H", "length": "L"} if grade else {}))
        formula = f"{'(f + H / L)' if grade else 'f'} * m_t * {GRAVITY}"
        self.steps.append(Working("F", "Resistance to travel", force_n, "N", formula, key="load.force"))
        return {"load.force": force_n}

    def _mass_of(self, part: str, load_kg_m: float) -> float:
        usual_kg_m = max(self._of(f"least {part} mass"), self._of(f"{part} over load") * load_kg_m)
        return self._or_assumed(f"load.{part}_mass", usual_kg_m, "kg/m")

    def _of(self, coefficient: str) -> float:
        return self._machines.coefficients[coefficient]

    def _or_assumed(self, key: str, value: float, unit: str = "") -> float:
        if key in self._stated:
            self._enter(**{key.removeprefix("load."): _SYMBOLS[key]})
            return self._figures[key]
        self.workings.append(f"{key} is not stated; {f'{figure(value)} {unit}'.strip()} is assumed.")
        self.steps.append(Working(_SYMBOLS[key], LABELS[key], value, unit, source="assumed"))
        return value

    def _enter(self, **symbols: str) -> None:
        """Adds the lines of stated keys of the load, each under its symbol."""
        for name, symbol in symbols.items():
            key = f"load.{name}"
            self.steps.append(Working(symbol, LABELS[key], self._figures[key], KEYS[key].kind.unit, "", "stated", key))

    def _length_factor(self, length_m: float) -> float:
        points = self._machines.length_factors
        for (shorter, high), (longer, low) in pairwise(points):
            if length_m <= longer:
                return high + (low - high) * max(0, length_m - shorter) / (longer - shorter)
        return points[-1][1]
