"""Telling a motor's figures from a machine's by their look."""

import math

from configurator.quantities.units import convert, known_unit

# The usual outputs of IEC 60072, NEMA MG 1 and their national variants.
_KILOWATTS = (
    "0.09 0.12 0.18 0.25 0.37 0.4 0.55 0.75 1.1 1.5 1.85 2.2 3 3.7 4 5.5 7.5 9.2 9.3 11 15 18.5 22 30 37 45 55 75 90 "
    "110 132 150 160 185 200 220 225 250 280 315 355 400 450 500 560 630 710 800 900 1000"
)
_HORSEPOWERS = (
    "0.25 0.33 0.5 0.75 1 1.5 2 3 4 5 6 7.5 10 12.5 15 20 25 30 40 50 60 75 100 125 150 175 200 250 300 350 400 450 500"
)
_RATINGS_KW = [
    convert(float(rating), known_unit(symbol), known_unit("kW"))
    for symbol, ratings in (("kW", _KILOWATTS), ("hp", _HORSEPOWERS), ("PS", _HORSEPOWERS))
    for rating in ratings.split()
]
_FIELD_SPEEDS_RPM = (3600, 3000, 1800, 1500, 1200, 1000, 900, 750, 720, 600)
_MOST_SLIP = 0.14


def is_motor_rating(power_kw: float) -> bool:
    """Returns whether motors are built for just this power.

    >>> is_motor_rating(18.5), is_motor_rating(17.5)
    (True, False)
    """
    return any(math.isclose(power_kw, rating, rel_tol=1e-4) for rating in _RATINGS_KW)


def is_motor_speed(speed_rpm: float, allowance: float = 0, poles: float = math.nan) -> bool:
    """Returns whether a motor on the mains turns at this speed, give or take a share of it.

    >>> is_motor_speed(1480), is_motor_speed(60), is_motor_speed(1480, poles=6)
    (True, False, False)
    """
    fields = _FIELD_SPEEDS_RPM if math.isnan(poles) else (6000 / poles, 7200 / poles)
    return any(1 - _MOST_SLIP <= speed_rpm / field <= 1 + allowance for field in fields)
