"""Ten operating points against one: python -m benchmarks.points"""

import sys
from functools import partial

import configurator
from benchmarks.timing import medians, verdict

DRIVERS = {
    "picked motor": {"start": "inverter", "cooling": "forced"},
    "own motor": {"start": "inverter", "cooling": "forced", "speed": 1470},
}


def duty(power_kw: float, driver: dict[str, object], count: int) -> dict[str, object]:
    """The first point has the top speed and the greatest power; the others are slower, and some take more torque."""
    shares = [(1 - number / 12, 1 + (number % 3 - 1) / 10 if number else 1) for number in range(count)]
    points = [{"speed": 60 * speed, "power": power_kw * speed * torque} for speed, torque in shares]
    rating = {"power": 1.4 * power_kw} if "speed" in driver else {}
    return {"load": {"application": "belt conveyor", "points": points}, "driver": driver | rating}


def main() -> int:
    ratios = []
    for name, driver in DRIVERS.items():
        for power_kw in (1.5, 15, 150):
            solves = [partial(configurator.solve, duty(power_kw, driver, count)) for count in (1, 10)]
            one, ten = medians(solves, repeats=7)
            ratios.append(ten / one)
            print(f"{name}, {power_kw:g} kW: {one * 1e3:.0f} ms for one point, {ratios[-1]:.1f} times that for ten")
    return not verdict("ten points / one, worst", max(ratios), at_most=4)


if __name__ == "__main__":
    sys.exit(main())
