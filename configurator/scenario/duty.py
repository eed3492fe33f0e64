"""A checked scenario: every key's value, and the duty at the gear unit's output shaft."""

import math
from collections.abc import Mapping
from dataclasses import dataclass, replace

from configurator.quantities.numbers import figure
from configurator.scenario.draft import Draft
from configurator.scenario.kinds import Flag, Number, Text, Value, WordList
from configurator.scenario.model import KEYS, as_text

# What the rules can read besides the keys, with the unit of each figure; None marks a text.
DERIVED: dict[str, str | None] = {
    "duty.speed": "rpm",
    "duty.torque": "N·m",
    "duty.power": "kW",
    "duty.crane_load": None,
    "duty.crane_use": None,
    "duty.peak_share": "%",  # of the rated torque, where driver.peak_torque is so stated
    "duty.nema_frame": None,  # driver.frame is then unknown
    "duty.stated_frequency": "Hz",
    "duty.stated_cycle": "%",  # unknown where load.duty_cycle is only its default
}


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
        return replace(self, values={**self.values, "duty.power": power_kw, "duty.torque": torque_nm})
