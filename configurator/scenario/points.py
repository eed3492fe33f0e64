"""Operating points: a list of them or a range of speeds, and what they come to over a cycle."""

import math
import re
from collections.abc import Mapping, Sequence
from typing import NamedTuple

from configurator import limits
from configurator.errors import BadValueError, listed, quoted
from configurator.quantities.quantity import read_quantity
from configurator.scenario.kinds import Number, Reading
from configurator.scenario.model import KEYS
from configurator.spelling import did_you_mean

LOADS = ("load.power", "load.torque", "load.force", "load.lifted_mass")
SPEEDS = ("load.speed", "load.linear_speed")
_FIELDS = [*(key.removeprefix("load.") for key in (*LOADS, *SPEEDS)), "time"]


class StatedPoint(NamedTuple):
    figures: Mapping[str, float]  # by scenario key; none for a pause
    time: float = math.nan  # in seconds, or in per cent
    time_unit: str = ""


class Point(NamedTuple):
    """At the gear unit's output shaft."""

    speed_rpm: float
    torque_nm: float
    power_kw: float
    time: float = math.nan
    number: int = 1  # among the points at which the machine runs


def stated_points(text: str, reading: Reading) -> list[StatedPoint]:
    """Returns the points of a text such as "torque: 150, speed: 10, time: 2 s; torque: 80, speed: 20, time: 5 s"."""
    texts = [one for one in text.split(";") if one.strip()]
    if len(texts) > limits.OPERATING_POINTS:
        raise BadValueError(f"has {len(texts)} points; the limit is {limits.OPERATING_POINTS}. Group like ones.")
    points = []
    for number, one in enumerate(texts, 1):
        try:
            points.append(_point(one, reading))
        except BadValueError as error:
            raise BadValueError(f"is wrong at point {number}: {error}") from None
    if not any(point.figures for point in points):
        raise BadValueError("holds no point at which the machine runs.")
    if len({point.time_unit for point in points}) > 1:
        raise BadValueError("must give every point a time or none, and either all in per cent or none.")
    if points[0].time_unit == "%" and sum(point.time for point in points) > 101:
        raise BadValueError("has times that add up to more than the whole.")
    return points


def _point(text: str, reading: Reading) -> StatedPoint:
    fields: dict[str, str] = {}
    for item in re.split(r",\s*(?=[A-Za-z_ ]+[:=])", text.strip().strip("{}")):
        written, value = [*re.split("[:=]", item, maxsplit=1), ""][:2]
        name = "_".join(written.casefold().split())
        if name not in _FIELDS:
            raise BadValueError(
                f"{quoted(written)} is not known. {did_you_mean(name, _FIELDS) or f'Use {listed(_FIELDS)}.'}"
            )
        if name in fields:
            raise BadValueError(f"{name} is there twice.")
        fields[name] = value.strip()
    time, time_unit, figures = math.nan, "", {}
    for name, value in fields.items():
        try:
            if name == "time":
                time_unit = "%" if value.endswith("%") else "s"
                time = Number("", unit=time_unit).checked(read_quantity(value, time_unit, mark=reading.mark))
            elif isinstance(kind := KEYS[f"load.{name}"].kind, Number):
                figure = Number.number(kind, value, Reading(mark=reading.mark))
                figures[f"load.{name}"] = figure and kind.checked(figure)
        except BadValueError as error:
            raise BadValueError(f"{name} is {quoted(value)}, {error}") from None
    if not any(figures.values()) and time_unit:
        return StatedPoint({}, time, time_unit)
    if not all(figures.values()):
        raise BadValueError("a load or a speed is zero. For a pause give just its time; for idling, the idling load.")
    return StatedPoint(figures, time, time_unit)


def equivalent_torque_nm(points: Sequence[Point], exponent: float) -> float:
    """T = (Σ n t T^p / Σ n t)^(1/p): each torque counts by the revolutions made under it.

    >>> round(equivalent_torque_nm([Point(10, 150, 0, 0.2), Point(20, 82, 0, 3), Point(10, 130, 0, 0.3)], 3), 1)
    89.4
    """
    greatest = max(point.torque_nm for point in points)
    damage = sum(point.speed_rpm * point.time * (point.torque_nm / greatest) ** exponent for point in points)
    return float(greatest * (damage / sum(point.speed_rpm * point.time for point in points)) ** (1 / exponent))


def mean_over_time(points: Sequence[Point], values: Sequence[float]) -> float:
    """Returns the mean of a value of each point over the running time, which is NaN if the points have no times."""
    return sum(point.time * value for point, value in zip(points, values, strict=True)) / sum(p.time for p in points)


def spectrum_class(points: Sequence[Point]) -> str:
    """Returns Q1 to Q4 by km = Σ (T / T_max)³ t / Σ t, after FEM 1.001; nothing if the points have no times."""
    greatest = max(point.torque_nm for point in points)
    km = mean_over_time(points, [(point.torque_nm / greatest) ** 3 for point in points])
    return "" if math.isnan(km) else f"Q{1 + sum(km > bound for bound in (0.125, 0.25, 0.5))}"
