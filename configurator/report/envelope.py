"""The operating points against what the drive can give, laid out for an SVG."""

import math
from typing import NamedTuple

from configurator.report.measures import Measures
from configurator.results.models import OperatingPoint, Result

_LEFT, _TOP, _WIDTH, _HEIGHT = 70, 20, 620, 120


class Plot(NamedTuple):
    envelope: str  # the points of a polyline
    spots: list[tuple[float, float]]
    speed_ticks: list[tuple[float, float]]  # where on its axis, and the figure shown
    torque_ticks: list[tuple[float, float]]


def plot_of(result: Result, measures: Measures) -> Plot | None:
    """Returns the plot of a duty with several points, or None if it has one or the driver's rating is not known."""
    if len(result.duty.points) < 2 or not result.envelope:
        return None

    def torque(point: OperatingPoint) -> float:
        return measures.value(point.torque_nm or 0, "N·m")

    everything = [*result.duty.points, *result.envelope]
    speeds, torques = _ticks(max(point.speed_rpm for point in everything)), _ticks(max(map(torque, everything)))

    def across(speed: float) -> float:
        return round(_LEFT + _WIDTH * speed / speeds[-1], 1)

    def up(value: float) -> float:
        return round(_TOP + _HEIGHT * (1 - value / torques[-1]), 1)

    return Plot(
        " ".join(f"{across(point.speed_rpm)},{up(torque(point))}" for point in result.envelope),
        [(across(point.speed_rpm), up(torque(point))) for point in result.duty.points],
        [(across(speed), speed) for speed in speeds],
        [(up(value), value) for value in torques],
    )


def _ticks(most: float) -> list[float]:
    """Round figures from zero to just past the most.

    >>> _ticks(43)
    [0, 10, 20, 30, 40, 50]
    """
    power = 10 ** math.floor(math.log10(most / 5))
    step = next(power * digit for digit in (1, 2, 5, 10) if power * digit * 5 >= most)
    return [step * count for count in range(math.floor(most / step) + 2)]
