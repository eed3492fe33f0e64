"""A checked scenario: every key's value, and the duty at the gear unit's output shaft."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np
from numpy.typing import NDArray

from configurator.quantities.numbers import figure
from configurator.scenario.draft import Draft
from configurator.scenario.kinds import Flag, Number, Text, Value, WordList
from configurator.scenario.model import KEYS, as_text
from configurator.scenario.points import Point
from configurator.scenario.working import Working

# What the rules can read besides the keys, with the unit of each figure; None marks a text.
DERIVED: dict[str, str | None] = {
    "duty.speed": "rpm",
    "duty.torque": "N·m",
    "duty.power": "kW",
    # Of all the points together, and of the start, at the gear unit's output shaft.
    **dict.fromkeys(("duty.top_speed", "duty.least_speed"), "rpm"),
    **dict.fromkeys(
        ("duty.most_torque", "duty.equivalent_torque", "duty.rms_torque", "duty.peak", "duty.runback"), "N·m"
    ),
    **dict.fromkeys(("duty.breakaway", "duty.accelerating", "duty.start_torque"), "N·m"),
    "duty.process_torque": "N·m",  # that the tonnage, the mass or the impeller gives, beside a stated load
    "duty.slope": "",  # the sine of a conveyor's or a track's slope
    "duty.called_inclined": "",  # 1 where the machine's name says that it rises, else 0
    "duty.most_power": "kW",
    "duty.cycle_time": "s",  # unknown where the times are shares
    "duty.running_share": "%",  # of a cycle, beside its pauses
    "duty.inertia": "kg·m²",
    "duty.breakaway_share": "%",
    "duty.mean_power_share": "",  # over a cycle, of the greatest power
    "duty.speed_reach": "",  # the highest frequency over the mains'
    "duty.start": None,  # driver.start, or its default
    "duty.crane_load": None,
    "duty.crane_use": None,
    "duty.crane_group": "",  # 1 to 8, as in M1 to M8
    "duty.peak_share": "%",  # of the rated torque, where driver.peak_torque is so stated
    "duty.nema_frame": None,  # driver.frame is then unknown
    "duty.stated_frequency": "Hz",
    "duty.stated_starts": "/h",
    "duty.stated_margin": "%",
    "duty.stated_mounting": None,
    "duty.stated_couplings": None,
    "duty.stated_cycle": "%",  # unknown where load.duty_cycle is only its default
    "duty.paused_cycle": "%",  # the running share of a cycle that has pauses
}
# Keys that have a default, each with the name under which rules see it only where it is stated.
IF_STATED = {
    "load.duty_cycle": "duty.stated_cycle",
    "site.frequency": "duty.stated_frequency",
    "require.motor_margin": "duty.stated_margin",
    "require.mounting": "duty.stated_mounting",
    "require.couplings": "duty.stated_couplings",
}
POINT_KEYS = {"duty.speed": "speed_rpm", "duty.torque": "torque_nm", "duty.power": "power_kw"}
_GROWING_WITH_LOAD = [
    f"duty.{name}" for name in ("power", "torque", "most_power", "most_torque", "equivalent_torque", "rms_torque")
]


def inputs_at(points: Sequence[Point]) -> dict[str, NDArray[np.float64]]:
    """Returns the values in which operating points differ, each as an array over these points."""
    return {key: np.array([getattr(point, name) for point in points]) for key, name in POINT_KEYS.items()}


def absent(kind: Text) -> Value:
    """Returns what stands for a key that is left out and has no default."""
    if isinstance(kind, Number | Flag):
        return math.nan
    return () if isinstance(kind, WordList) else ""


@dataclass(frozen=True)
class Duty:
    draft: Draft
    values: Mapping[str, Value]
    defaults_used: tuple[str, ...] = ()  # in working out the duty; the rules use more
    points: tuple[Point, ...] = ()  # `values` are those at the one of greatest power
    workings: tuple[str, ...] = ()  # how the load was worked out, and what was assumed for it
    steps: tuple[Working, ...] = ()  # the same as lines of the calculation
    cautions: tuple[str, ...] = ()  # those of the workings that could change the reader's mind
    needs: tuple[str, ...] = ()  # those of the cautions that say what is assumed for the machine
    assumed_keys: frozenset[str] = frozenset()  # that took a usual value of the rule files, in place of their default

    @cached_property
    def distinct_points(self) -> list[Point]:
        """Returns the points that differ in speed or torque, with that of greatest power first."""
        distinct = {repr((point.speed_rpm, point.torque_nm)): point for point in reversed(self.points)}
        main = repr((self.values["duty.speed"], self.values["duty.torque"]))
        return [point for key, point in sorted(distinct.items(), key=lambda item: (item[0] != main, item[1].number))]

    @property
    def name(self) -> str:
        """Returns the scenario's stated name, or else that of its file or row."""
        return self.text("name") or self.draft.name

    def number(self, key: str) -> float:
        """Returns the value of a numeric key, which is NaN if it is not known."""
        value = self.values[key]
        if not isinstance(value, float):
            raise TypeError(f"{key} is not a number")
        return value

    def text(self, key: str) -> str:
        """Returns a key's value as text."""
        return as_text(self.values[key])

    def states(self, key: str) -> bool:
        """Returns whether the scenario itself gives this key."""
        return key in self.draft.entries

    def shown(self, key: str) -> str:
        """Returns a key's value for people to read, a figure rounded and with its unit."""
        value = self.values[key]
        return f"{figure(value)} {KEYS[key].kind.unit}".strip() if isinstance(value, float) else as_text(value)

    def at_load(self, power_kw: float, torque_nm: float) -> "Duty":
        """Returns the same duty with another power and torque at the output shaft."""
        share = power_kw / self.number("duty.power")
        if math.isnan(share):
            return replace(self, values={**self.values, "duty.power": power_kw, "duty.torque": torque_nm}, points=())
        grown = {key: self.number(key) * share for key in _GROWING_WITH_LOAD}
        points = [one._replace(torque_nm=one.torque_nm * share, power_kw=one.power_kw * share) for one in self.points]
        return replace(self, values={**self.values, **grown}, points=tuple(points))
