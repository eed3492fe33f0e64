"""The operating points against what the drive can give, laid out for an SVG."""

from typing import NamedTuple

from configurator.results.models import OperatingPoint, Result

_LEFT, _TOP, _WIDTH, _HEIGHT = 70, 20, 620, 200


class Plot(NamedTuple):
    envelope: str  # the points of a polyline
    spots: list[tuple[float, float]]
    most_speed_rpm: float
    most_torque_nm: float


def plot_of(result: Result) -> Plot | None:
    """Returns the plot of a duty with several points, or None if it has one or the driver's rating is not known."""
    if len(result.duty.points) < 2 or not result.envelope:
        return None
    everything = [*result.duty.points, *result.envelope]
    most_speed = 1.05 * max(point.speed_rpm for point in everything)
    most_torque = 1.1 * max(point.torque_nm or 0 for point in everything)

    def spot(point: OperatingPoint) -> tuple[float, float]:
        x, y = point.speed_rpm / most_speed, (point.torque_nm or 0) / most_torque
        return round(_LEFT + _WIDTH * x, 1), round(_TOP + _HEIGHT * (1 - y), 1)

    line = " ".join(f"{x},{y}" for x, y in map(spot, result.envelope))
    return Plot(line, [spot(point) for point in result.duty.points], most_speed, most_torque)
