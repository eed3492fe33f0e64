"""A gear unit's powers and torques, which must agree with each other and follow the speed."""

from collections import defaultdict
from collections.abc import Iterator
from itertools import pairwise
from statistics import median
from typing import NamedTuple

from configurator.catalog.cells import Cell
from configurator.catalog.family import Family
from configurator.catalog.index import Option, speed_of
from configurator.curation.audit.findings import Finding, amount, misses, numeric
from configurator.quantities.units import TORQUE_PER_KW_AT_1_RPM

RATING_TOLERANCE = 0.04
_MOSTLY = 0.85  # of a series' units; then power follows speed in all of them
_STEEPEST_FALL = 0.65  # torque falls with no higher a power of the speed than this
_WIDEST_GAP = 0.1  # between a power and a torque whose speeds are not known to be the same


class _Ratings(NamedTuple):
    ratio: float
    nominal_ratio: float
    powers: list[Cell]
    torques: list[Cell]
    efficiencies: list[Cell]

    def efficiency(self, speed_rpm: float) -> float:
        nearest = min(self.efficiencies, key=lambda cell: abs(speed_of(cell) - speed_rpm), default=None)
        return amount(nearest) / 100 if nearest else 1

    def torque_per_kw(self, power: Cell) -> float:
        return TORQUE_PER_KW_AT_1_RPM * self.ratio * self.efficiency(speed_of(power)) / speed_of(power)

    def slack(self, speed_rpm: float) -> float:
        """Some makers rate at the output without losses, and by the nominal ratio."""
        return min(1 - self.efficiency(speed_rpm), _WIDEST_GAP) + abs(self.ratio / self.nominal_ratio - 1)


def power_and_torque(family: Family) -> Iterator[Finding]:
    """Yields the ratings that are out of line. In a series of constant torque, that is the odd one out of a unit's."""
    by_series: dict[str, list[_Ratings]] = defaultdict(list)
    for option in {option.unit: option for option in family.options[:]}.values():
        by_series[option.series].append(_ratings_of(family, option))
    for units in by_series.values():
        odd_ones = [list(_odd_ones_out(unit)) for unit in units]
        is_constant = sum(not found for found in odd_ones) >= _MOSTLY * len(units) or len(units) == 1
        for unit, found in zip(units, odd_ones, strict=True):
            if is_constant and len({amount(cell) for cell in unit.torques}) < 2:
                yield from found
            else:
                yield from _against_torque(unit)
                yield from _along_the_speeds(unit)


def _ratings_of(family: Family, option: Option) -> _Ratings:
    powers, torques, efficiencies, exact = (
        numeric(family.cells_of(figure, option)) for figure in ("power", "torque", "efficiency", "exact_ratio")
    )
    # A power that was worked out from the torque is no witness against it.
    printed = [cell for cell in powers if cell.heading.table.status != "derived"]
    return _Ratings(amount(exact[0]) if exact else option.ratio, option.ratio, printed, torques, efficiencies)


def _odd_ones_out(unit: _Ratings) -> Iterator[Finding]:
    votes = [(cell, unit.torque_per_kw(cell)) for cell in unit.powers] + [(cell, 1.0) for cell in unit.torques[:1]]
    for cell, scale in votes:
        others = [(amount(other) * by, other.rounding * by) for other, by in votes if other is not cell]
        slack = 0.0 if len(others) > 1 else unit.slack(speed_of(votes[0][0]))
        off = [misses(cell, value / scale, RATING_TOLERANCE + slack, error / scale) for value, error in others]
        if sum(off) * 2 > len(off):
            test = "torque against power" if cell.heading.figure == "torque" else "power proportional to speed"
            yield Finding(cell, test, median(value for value, _ in others) / scale, "the unit's other ratings give")


def _against_torque(unit: _Ratings) -> Iterator[Finding]:
    """A torque agrees with the power at its speed; one without a speed, with that at some speed."""
    for torque in unit.torques:
        powers = [power for power in unit.powers if speed_of(torque) in (0, speed_of(power))]
        if not powers:
            continue
        power = min(powers, key=lambda cell: abs(amount(cell) * unit.torque_per_kw(cell) - amount(torque)))
        per_kw, tolerance = unit.torque_per_kw(power), RATING_TOLERANCE + unit.slack(speed_of(power))
        if not misses(torque, amount(power) * per_kw, tolerance, power.rounding * per_kw):
            continue
        # The higher of the two is the one that could pass a unit wrongly.
        if amount(torque) > amount(power) * per_kw:
            yield Finding(torque, "torque against power", amount(power) * per_kw, "its power gives")
        else:
            yield Finding(power, "torque against power", amount(torque) / per_kw, "its torque gives")


def _along_the_speeds(unit: _Ratings) -> Iterator[Finding]:
    """A unit carries no more torque at a higher speed, and not very much less."""
    for cells, exponent in ((unit.powers, 1), (unit.torques, 0)):
        for slower, faster in pairwise(cells):
            step = speed_of(faster) / speed_of(slower)
            most, least = (amount(slower) * step**power for power in (exponent, exponent - _STEEPEST_FALL))
            test, rounding = f"{faster.heading.figure} along the speeds", slower.rounding * step**exponent
            if amount(faster) > most and misses(faster, most, 2 * RATING_TOLERANCE, rounding):
                yield Finding(faster, test, most, "the next lower speed allows at most")
            elif amount(faster) < least and misses(faster, least, RATING_TOLERANCE, rounding):
                yield Finding(
                    slower, test, amount(slower) * amount(faster) / least, "the next higher speed allows at most"
                )
