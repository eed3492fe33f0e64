"""What reading a scenario asks of the rule files. They are loaded a layer above, where rules/machines.py answers."""

from collections.abc import Collection, Mapping
from typing import NamedTuple, Protocol

from configurator.scenario.working import Working

# Figures that a process reads or gives, beside the scenario's keys.
DRUM_SPEED = "drum.linear_speed"
MACHINE_SPEED = "machine.speed"
IS_OPEN = "site.is_open"
SLOPE = "duty.slope"
CONVEYED_MASS = "process.moving_mass"
LIFTING_POWER = "process.lifting_power"


class WorkedLoad(NamedTuple):
    figures: dict[str, float]  # load.force or load.power, and what else the process gives
    workings: list[str]  # a sentence on each thing assumed, and on the result
    steps: list[Working]  # the lines for the sheet
    assumed: tuple[str, ...] = ()  # a sentence on each allowance that could change the reader's mind


class UsualValue(NamedTuple):
    """What a key that is left out is taken to be for this machine."""

    key: str
    value: float
    text: str


class Process(Protocol):
    @property
    def needs(self) -> tuple[str, ...]:
        """Returns the keys that must be stated."""

    def load(self, stated: Mapping[str, float]) -> WorkedLoad:
        """Returns the load for the figures that are stated."""


class Machines(Protocol):
    @property
    def processes(self) -> Mapping[str, Process]:
        """Returns the processes that give a load, by name."""

    def process_name(self, application: str) -> str:
        """Returns belt, elevator, screw, travel or hoist, or nothing for any other machine."""

    def has_square_law(self, values: Mapping[str, object]) -> bool:
        """Returns whether the torque of a scenario's machine grows with the square of its speed."""

    def runs_back(self, values: Mapping[str, object]) -> bool:
        """Returns whether a scenario's machine runs back at rest."""

    def usual_values(self, values: Mapping[str, object], stated: Collection[str]) -> list[UsualValue]:
        """Returns the values that the rule files assume for keys that are not stated."""

    def lifting_power_kw(self, figures: Mapping[str, float]) -> float:
        """Returns the power that lifts a conveyor's load."""

    def value_of(self, formula: str, figures: Mapping[str, float]) -> float:
        """Returns the value of one of the duty's own formulas."""
