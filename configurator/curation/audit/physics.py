"""Figures of one unit that must agree with each other."""

from collections import defaultdict
from collections.abc import Iterator
from itertools import pairwise
from statistics import median

from configurator.catalog import figures
from configurator.catalog.cells import Cell
from configurator.catalog.family import Family
from configurator.catalog.index import Option, speed_of
from configurator.curation.audit.findings import Finding, amount, misses, numeric
from configurator.curation.audit.ratings import RATING_TOLERANCE
from configurator.quantities.units import TORQUE_PER_KW_AT_1_RPM

HOLLOW_SHARE = (0.85, 1.15)  # of the solid-shaft unit's mass
EXACT_RATIO_TOLERANCE = 0.08
EFFICIENCY_RISE = 5  # in points, from one ratio or speed to the next
FAN_GAIN = 2.5  # a fan rarely multiplies the thermal rating by more
_FEW, _ENOUGH_TO_TELL = 0.02, 100
_WEAKER = {
    "fan": ["none"],
    "coil": ["none"],
    "fan_coil": ["fan", "coil"],
    "plate_cooler": ["none"],
    "air_cooler": ["none"],
}


def _first(family: Family, figure: str, option: Option) -> Cell | None:
    return next(iter(numeric(family.cells_of(figure, option))), None)


def cooling(family: Family) -> Iterator[Finding]:
    """Yields the thermal ratings that fall with more cooling, or gain far more from a fan than their series does."""
    gains: dict[str, list[tuple[Cell, float]]] = defaultdict(list)
    for option in {option[:4]: option for option in family.options[:]}.values():
        for weaker in _WEAKER.get(option.cooling, []):
            without = {
                speed_of(c): amount(c) for c in numeric(family.cells_of("thermal", option._replace(cooling=weaker)))
            }
            for cell in numeric(family.cells_of("thermal", option)):
                base = without.get(speed_of(cell))
                if base is not None and amount(cell) < base:
                    yield Finding(cell, "cooling adds capacity", base, f"with cooling {weaker} it is already")
                elif base is not None and option.cooling == "fan":
                    gains[option.series].append((cell, base))
    for pairs in gains.values():
        doubtful = [(cell, base) for cell, base in pairs if amount(cell) > FAN_GAIN * base]
        # Where churning takes most of what a bare housing sheds, many units gain that much.
        if len(doubtful) <= max(1, _FEW * len(pairs)) or len(pairs) < _ENOUGH_TO_TELL:
            yield from (
                Finding(cell, "cooling adds capacity", base, "without a fan it is only") for cell, base in doubtful
            )


def overhung_falls(family: Family) -> Iterator[Finding]:
    """Yields the overhung loads that rise with speed, since bearings carry less as they turn faster."""
    curves = (cells for figure in ("overhung", "output_overhung") for cells in family.found.get(figure, ()))
    for cells in {id(cells): cells for cells in curves}.values():
        for slower, faster in pairwise(numeric(cells)):
            if amount(faster) - faster.rounding > amount(slower) + slower.rounding:
                yield Finding(faster, "overhung load falls with speed", amount(slower), "at a lower speed it is")


def efficiency_falls(family: Family) -> Iterator[Finding]:
    """Yields the efficiencies that break their fall with the ratio, by which a motor would be sized wrongly."""
    by_size: dict[object, dict[float, Cell]] = defaultdict(dict)
    for option in {option.unit: option for option in family.options[:]}.values():
        for cell in numeric(family.cells_of("efficiency", option)):
            by_size[option.series, option.size, speed_of(cell)][option.ratio] = cell
    for by_ratio in by_size.values():
        cells = [by_ratio[ratio] for ratio in sorted(by_ratio)]
        for number, (lower, higher) in enumerate(pairwise(cells)):
            if amount(higher) > amount(lower) + EFFICIENCY_RISE:
                if number and amount(higher) <= amount(cells[number - 1]):
                    yield Finding(lower, "efficiency falls with the ratio", amount(higher), "the next higher ratio has")
                else:
                    yield Finding(higher, "efficiency falls with the ratio", amount(lower), "the next lower ratio has")


def efficiency_rises(family: Family) -> Iterator[Finding]:
    """Yields the efficiencies that are well above those at a higher speed, as one from rest never is."""
    for option in {option.unit: option for option in family.options[:]}.values():
        for slower, faster in pairwise(numeric(family.cells_of("efficiency", option))):
            if amount(slower) > amount(faster) + EFFICIENCY_RISE:
                yield Finding(slower, "efficiency rises with speed", amount(faster), "at a higher speed it is")


def hollow_weights(family: Family) -> Iterator[Finding]:
    """Yields the masses that are far from that of the same unit with a solid shaft."""
    for option in family.options:
        mass = _first(family, "mass", option)
        solid = _first(family, "mass", option._replace(output=figures.PLAIN["output"]))
        if mass and solid and not HOLLOW_SHARE[0] <= amount(mass) / amount(solid) <= HOLLOW_SHARE[1]:
            yield Finding(mass, "hollow against solid weight", amount(solid), "with a solid shaft it is")


def exact_ratios(family: Family) -> Iterator[Finding]:
    """Yields the exact ratios that are far from the nominal ratio."""
    for option in family.options:
        if (cell := _first(family, "exact_ratio", option)) and misses(cell, option.ratio, EXACT_RATIO_TOLERANCE):
            yield Finding(cell, "exact against nominal ratio", option.ratio, "the nominal ratio is")


def motor_torques(family: Family) -> Iterator[Finding]:
    """Yields the motor figures that miss T = 9550 P / n, or a speed a little below synchronous at 50 or 60 Hz."""
    for option in family.options:
        power, speed, poles, torque = (_first(family, name, option) for name in ("power", "speed", "poles", "torque"))
        if power and speed and torque:
            expected = TORQUE_PER_KW_AT_1_RPM * amount(power) / amount(speed)
            if misses(torque, expected, RATING_TOLERANCE):
                yield Finding(
                    power, "torque against power", amount(power) * amount(torque) / expected, "its torque gives"
                )
        if speed and poles and not any(0.85 <= amount(speed) * amount(poles) / (120 * hz) <= 1 for hz in (50, 60)):
            yield Finding(speed, "speed against poles", 6000 / amount(poles), "the synchronous speed at 50 Hz is")


def coupling_peaks(family: Family) -> Iterator[Finding]:
    """Yields the rated torques that miss their series' usual ratio of peak to rated torque."""
    for series in family.series:
        options = [option for option in family.options if option.series == series]
        pairs = [(_first(family, "torque", option), _first(family, "peak_torque", option)) for option in options]
        known = [(rated, peak) for rated, peak in pairs if rated and peak]
        usual = median([amount(peak) / amount(rated) for rated, peak in known] or [0])
        for rated, peak in known:
            if misses(rated, amount(peak) / usual, 0.15):
                yield Finding(rated, "peak against rated torque", amount(peak) / usual, "its peak torque gives")
