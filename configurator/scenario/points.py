"""Operating points: as they are stated, and at the output shaft."""

import math
import re
from collections.abc import Mapping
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


def written_fields(text: str) -> list[tuple[str, str]]:
    """Returns the name and the value of each field of one point, as they are written."""
    items = re.split(r",\s*(?=[A-Za-z_ ]+[:=])", text.strip().strip("{}"))
    pairs = ([*re.split("[:=]", item, maxsplit=1), ""][:2] for item in items)
    return [(name.strip(), value.strip()) for name, value in pairs]


def _point(text: str, reading: Reading) -> StatedPoint:
    fields: dict[str, str] = {}
    for written, value in written_fields(text):
        name = "_".join(written.casefold().split())
        if name not in _FIELDS:
            raise BadValueError(
                f"{quoted(written)} is not known. {did_you_mean(name, _FIELDS) or f'Use {listed(_FIELDS)}.'}"
            )
        if name in fields:
            raise BadValueError(f"{name} is there twice.")
        fields[name] = value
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
