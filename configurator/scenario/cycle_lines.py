"""A cycle's equivalent and r.m.s. torque, as lines of the calculation that a checker can follow."""

import math
from collections.abc import Iterator, Sequence

from configurator.scenario.cycle import equivalent_torque_nm, rms_torque_nm
from configurator.scenario.points import Point
from configurator.scenario.working import Working

_MOST_WRITTEN_OUT = 8  # points and ramps


def cycle_lines(points: Sequence[Point], ramps: Sequence[Point], exponent: float, time_unit: str) -> Iterator[Working]:
    """Yields a line for each point and each change of speed, and then the two means. Without times there are none."""
    loads = [*points, *ramps]
    if len(loads) < 2 or math.isnan(sum(load.time * load.torque_nm for load in loads)):
        return
    titles = [f"at point {point.number}" for point in points] + [f"of speed change {n + 1}" for n in range(len(ramps))]
    is_short = len(loads) <= _MOST_WRITTEN_OUT
    for number, (title, load) in enumerate(zip(titles, loads, strict=True) if is_short else (), 1):
        yield Working(f"T_p{number}", f"Torque {title}", load.torque_nm, "N·m")
        yield Working(f"n_p{number}", "its speed", load.speed_rpm, "rpm")
        yield Working(f"t_p{number}", "its time", load.time, time_unit)
    yield Working("p", "Exponent of the spectrum", exponent)

    def summed(term: str, count: int) -> str:
        return " + ".join(term.replace("#", str(number)) for number in range(1, count + 1))

    damage, turns = summed("n_p# * t_p# * T_p# ** p", len(loads)), summed("n_p# * t_p#", len(points))
    heat, time = summed("t_p# * T_p# ** 2", len(loads)), summed("t_p#", len(points))
    yield Working(
        *("T_eq", "Equivalent torque of the cycle", equivalent_torque_nm(points, exponent, ramps), "N·m"),
        formula=f"(({damage}) / ({turns})) ** (1 / p)" if is_short else "",
        source="each torque to the power p, by the revolutions made under it",
        key="duty.equivalent_torque",
    )
    yield Working(
        *("T_rms", "R.m.s. torque of the cycle", rms_torque_nm(points, ramps), "N·m"),
        formula=f"sqrt(({heat}) / ({time}))" if is_short else "",
        source="over the running time",
        key="duty.rms_torque",
    )
