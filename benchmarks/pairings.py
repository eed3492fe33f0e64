"""Our choice against a maker's own table of gearmotors: python -m benchmarks.pairings TABLE.csv [SERIES] [--list]

The table is not shipped. Its columns are "motor power [kW]", "ratio", "motor speed [rpm]", "service factor", "size" and
"motor", whose name ends in its poles. Each 4-pole row with a factor of 1 to 2.5 becomes a duty: a load that leaves that
motor its usual margin, the row's speed within 8 % (today's motors turn up to 6 % faster), and the row's factor less its
rounding. A choice counts if it is the maker's size, or has less torque, or weighs less.
"""

import csv
import sys
from collections.abc import Mapping
from pathlib import Path

import numpy as np

import configurator
from benchmarks.timing import verdict
from configurator.library import load_library
from configurator.rules.places import GEAR

FACTORS = (1, 2.5)
ROUNDING = 0.05  # of a factor that is printed with one decimal
LOAD_SHARE = 0.83  # of the motor's power: a margin of 10 %, the losses, and some overspeed
_MEASURES = ("highest_torque", "mass")


def is_in_scope(row: Mapping[str, str]) -> bool:
    """Whether a row is for a 4-pole motor at a usual factor, and is not flagged as a misprint."""
    return (
        row["motor"].endswith("4") and FACTORS[0] <= float(row["service factor"]) <= FACTORS[1] and not row.get("flag")
    )


def duty_of(row: Mapping[str, str], series: str) -> dict[str, object]:
    """The duty that the row is the maker's answer to."""
    load = {
        "power": LOAD_SHARE * float(row["motor power [kW]"]),
        "speed": float(row["motor speed [rpm]"]) / float(row["ratio"]),
        "speed_tolerance": 8,
        "service_factor": float(row["service factor"]) - ROUNDING,
        "hours_per_day": 8,
    }
    return {"load": load, "site.ambient": 20, "require": {"series": series, "couplings": "none"}}


def measures_by_size(series: str) -> dict[str, tuple[float, float]]:
    """The greatest rated torque and mass of each size, under its name with and without the series."""
    gears, measures = load_library().parts_at(GEAR), {}
    sizes, is_of_series = gears.column("size_name"), gears.column("series") == series
    for size in np.unique(sizes[is_of_series]):
        torque_nm, mass_kg = (gears.column(name)[is_of_series & (sizes == size)].max() for name in _MEASURES)
        measures[str(size)] = measures[f"{series}{size}"] = measures[size.lstrip("0")] = torque_nm, mass_kg
    return measures


def main() -> int:
    table, series, *_ = (*(word for word in sys.argv[1:] if word != "--list"), "RCV")
    with Path(table).open(encoding="utf-8") as file:
        rows = [row for row in csv.DictReader(file) if is_in_scope(row)]
    measures, counted = measures_by_size(series), 0
    for row in rows:
        package = configurator.solve(duty_of(row, series)).package
        unit = package.gear_unit if package else None
        if unit and np.less_equal(measures[str(unit.size)], measures[row["size"]]).any():
            counted += 1
        elif "--list" in sys.argv:
            print(list(row.values())[:7], package and [part.designation for part in package.parts.values()])
    print(f"{len(rows)} rows")
    return not verdict("the maker's size or a smaller one, %", 100 * counted / len(rows), at_least=90)


if __name__ == "__main__":
    sys.exit(main())
