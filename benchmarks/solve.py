"""A warm solve against a one-variable model, and against the full model: python -m benchmarks.solve"""

import statistics
import sys
from functools import partial

from ortools.sat.python import cp_model

import configurator
from benchmarks.timing import SCENARIOS, medians, verdict


def one_variable() -> None:
    model = cp_model.CpModel()
    model.minimize(model.new_int_var(0, 10, "x"))
    solver = cp_model.CpSolver()
    solver.parameters.num_workers = 1
    solver.solve(model)


def main() -> int:
    gains, costs = [], []
    for path in SCENARIOS:
        warm, least = medians([partial(configurator.solve, path), one_variable], repeats=10, block=5)
        (full,) = medians([partial(configurator.solve, path, full_model=True)], repeats=1)
        gains.append(full / warm)
        costs.append(warm / least)
        print(f"{path.stem:20} {warm * 1e3:5.1f} ms, {costs[-1]:4.1f} x {least * 1e3:.2f} ms; full {gains[-1]:4.0f} x")
    print(f"full model / warm solve, median: {statistics.median(gains):.0f}")
    print(f"warm solve / one-variable model, worst: {max(costs):.0f}")
    return not verdict("warm solve / one-variable model, median", statistics.median(costs), at_most=80)


if __name__ == "__main__":
    sys.exit(main())
