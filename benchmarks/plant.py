"""The gap of a plant of 100 drives inside the default time limit: python -m benchmarks.plant [LISTS]"""

import sys
import tempfile
import time
from pathlib import Path

import configurator
from benchmarks.timing import verdict, write_equipment_list


def main(lists: int) -> int:
    gaps, times = [], []
    for seed in range(lists):
        with tempfile.TemporaryDirectory() as scratch:
            start = time.perf_counter()
            plant = configurator.plant(write_equipment_list(Path(scratch, "list.csv"), 100, seed))
        times.append(time.perf_counter() - start)
        gaps.append(100 * (1 if plant.gap is None else plant.gap))
        saved = (plant.saving or 0) / plant.independent_cost
        print(f"list {seed}: {plant.status}, gap {gaps[-1]:.2f} %, {saved:.1%} saved, {times[-1]:.1f} s", flush=True)
    return not all([verdict("worst gap, %", max(gaps), at_most=1), verdict("longest run, s", max(times), at_most=60)])


if __name__ == "__main__":
    sys.exit(main(int(sys.argv[1]) if sys.argv[1:] else 3))
