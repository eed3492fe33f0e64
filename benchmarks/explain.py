"""The time to explain why nothing fits, on the seeded duties that have no package: python -m benchmarks.explain"""

import statistics
import sys
import time

import configurator
from benchmarks.timing import plain_solve_s, verdict
from tests.reference.duties import random_duty


def main() -> int:
    plain, times, without_advice = plain_solve_s(), [], 0
    for seed in range(300):
        start = time.perf_counter()
        result = configurator.solve(random_duty(seed))
        if result.package is None:
            times.append(time.perf_counter() - start)
            without_advice += not result.suggestions
    print(f"{len(times)} duties, {without_advice} without a suggestion; a plain solve takes {plain * 1e3:.0f} ms")
    print(f"explanation / plain solve: median {statistics.median(times) / plain:.1f}, longest {max(times) / plain:.0f}")
    return not verdict(
        "explanation / plain solve, nine in ten", statistics.quantiles(times, n=10)[-1] / plain, at_most=20
    )


if __name__ == "__main__":
    sys.exit(main())
