"""Duties on an inverter against a plain solve: python -m benchmarks.inverter"""

import statistics
import sys
from collections.abc import Iterator
from functools import partial
from itertools import product

import configurator
from benchmarks.timing import medians, plain_solve_s, verdict

LOADS = (("belt conveyor", 1.5, 60), ("apron feeder", 15, 12), ("centrifugal pump", 90, 150))  # kW and rpm
DRIVERS = ({}, {"cooling": "forced"}, {"max_frequency": 70, "poles": 4}, {"max_frequency": 85})


def duties() -> Iterator[dict[str, object]]:
    """Each load over a range of speed and through a cycle, with each way of running the motor."""
    for (application, power_kw, top_rpm), driver in product(LOADS, DRIVERS):
        cycle = [(1, 1, 40), (0.5, 0.6, 20), (0.2, 0.15, 10)]  # shares of the speed and the power, and seconds
        points = [{"speed": top_rpm * n, "power": power_kw * share, "time": time} for n, share, time in cycle]
        for load in ({"power": power_kw, "speed": f"20 % to {top_rpm} rpm"}, {"points": points}):
            yield {"load": {"application": application, **load}, "driver": {"start": "inverter", **driver}}


def main() -> int:
    plain, ratios = plain_solve_s(), []
    for duty in duties():
        ratios.append(medians([partial(configurator.solve, duty)], repeats=3)[0] / plain)
        print(f"{ratios[-1]:5.1f} {duty}"[:200])
    print(f"inverter duty / plain solve, median: {statistics.median(ratios):.1f}")
    return not verdict("inverter duty / plain solve, worst", max(ratios), at_most=10)


if __name__ == "__main__":
    sys.exit(main())
