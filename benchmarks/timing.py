"""What the benchmarks share."""

import random
import statistics
import subprocess
import sys
import time
from collections.abc import Callable, Sequence
from functools import partial
from pathlib import Path

import configurator
from configurator.files.shipped import shipped

SCENARIOS = sorted(shipped("scenarios").glob("*.yaml"))
COMMAND = (sys.executable, "-m", "configurator")
# A child starts with its parent's peak memory, so a small process starts it.
_LAUNCHER = """
import resource, subprocess, sys, time
start = time.perf_counter()
code = subprocess.run(sys.argv[1:], stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL).returncode
print(time.perf_counter() - start, resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss)
sys.exit(code not in (0, 1))
"""


def seconds(work: Callable[[], object]) -> float:
    start = time.perf_counter()
    work()
    return time.perf_counter() - start


def medians(works: Sequence[Callable[[], object]], repeats: int, block: int = 1) -> list[float]:
    """Taken in turns, so that a busy moment on the machine falls on all alike."""
    times: list[list[float]] = [[] for _ in works]
    for _ in range(repeats):
        for own, work in zip(times, works, strict=True):
            own += [seconds(work) for _ in range(block)]
    return [statistics.median(own) for own in times]


def plain_solve_s() -> float:
    """The median of the examples' warm solves."""
    return statistics.median(medians([partial(configurator.solve, path) for path in SCENARIOS], repeats=7))


def run(*arguments: object) -> tuple[float, float]:
    """Seconds and peak megabytes of a process. Needs a Unix."""
    measured = subprocess.run([sys.executable, "-c", _LAUNCHER, *map(str, arguments)], capture_output=True, check=True)
    elapsed, peak = map(float, measured.stdout.split())
    return elapsed, peak / (2**20 if sys.platform == "darwin" else 2**10)


def verdict(name: str, value: float, *, at_least: float = 0, at_most: float = float("inf")) -> bool:
    met = at_least <= value <= at_most
    target = f"at least {at_least:g}" if at_least else f"at most {at_most:g}"
    print(f"{name}: {value:.3g} ({target}: {'met' if met else 'MISSED'})")
    return met


def write_equipment_list(path: Path, rows: int, seed: int = 0) -> Path:
    """Drives of 3 to 150 kW at 12 to 150 rpm, each with its motor left to the solver."""
    rng = random.Random(seed)
    services = ("belt conveyor", "screw conveyor", "bucket elevator", "slurry agitator", "apron feeder", "crusher")
    lines = ["Tag,Service,Absorbed power (kW),Output RPM,Hours/day"]
    for number in range(rows):
        power, speed = 3 * 50 ** rng.random(), 12 * 12.5 ** rng.random()
        lines.append(f"D{number},{rng.choice(services)},{power:.1f},{speed:.1f},{rng.choice((8, 16, 24))}")
    path.write_text("\n".join(lines), encoding="utf-8")
    return path
