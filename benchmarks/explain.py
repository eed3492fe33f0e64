"""The time to explain why nothing fits, on the seeded duties that have no package: python -m benchmarks.explain"""

import statistics
import sys
import time

import configurator
from benchmarks.timing import verdict
from tests.reference.duties import random_duty


def main() -> int:
    times, without_advice = [], 0
    for seed in range(300):
        start = time.perf_counter()
        result = configurator.solve(random_duty(seed))
        if result.package is None:
            times.append(time.perf_counter() - start)
            without_advice += not result.suggestions
    print(f"{len(times)} duties, {without_advice} without a suggestion; median {statistics.median(times):.2f} s")
    print(f"nine in ten within {statistics.quantiles(times, n=10)[-1]:.2f} s")
    return not verdict("longest explanation, s", max(times), at_most=2)


if __name__ == "__main__":
    sys.exit(main())
