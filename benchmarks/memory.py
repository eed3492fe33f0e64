"""The peak memory of the hardest scenarios, and of the page's server as one edits: python -m benchmarks.memory"""

import json
import random
import subprocess
import sys
import tempfile
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress
from pathlib import Path
from urllib.request import ProxyHandler, Request, build_opener

import psutil
import yaml

from benchmarks.timing import COMMAND, run, verdict
from configurator import limits

# Each point is slower than the last and takes more torque, so that none is covered by another.
MOST_POINTS = [
    {"speed": round(60 - number / 4, 2), "torque": 2000 + 12 * number, "time": 5}
    for number in range(limits.OPERATING_POINTS)
]
CONVEYOR = {"load.application": "belt conveyor", "load.power": 7.5, "load.speed": 60}
WIDE = {"load.speed_tolerance": 50, "driver.start": "inverter", "driver.max_frequency": 85}
HOIST = {"load.application": "crane hoist", "load.crane_class": "Q2-U4", "load.lifted_mass": 5000}
HOIST |= {"load.linear_speed": "1 to 8 m/min", "load.drum_diameter": 320, "load.falls": 2}
HARDEST = {
    "the most points": {"load.application": "belt conveyor", "load.points": MOST_POINTS},
    "the most points, any ratio": {"load.application": "belt conveyor", "load.points": MOST_POINTS, **WIDE},
    "the most points, no package": {"load.service_factor": 1.25, "load.points": MOST_POINTS, "require.max_mass": 60},
    "any ratio, lifetime cost": {**CONVEYOR, **WIDE, "objective": "lifetime_cost"},
    "any ratio, a tiny load": {**CONVEYOR, **WIDE, "load.power": 0.05, "objective": "lifetime_cost"},
    "any ratio, no package": {**CONVEYOR, **WIDE, "require.max_mass": 20},
    "a travel drive, no package": {"load.application": "crane travelling gear", "load.power": 2.8, "load.speed": 136},
    "any ratio, a hoist with its brake": {**HOIST, **WIDE, "objective": "lifetime_cost"},
}
EDITS = {
    "load.power": (0.55, 3, 11, 45, 160),
    "load.speed": (8, 25, 60, 140, "10 to 60", "5 to 100"),
    "load.application": ("belt conveyor", "bucket elevator", "slurry agitator", "crusher"),
    "load.speed_tolerance": (1, 5, 15),
    "site.ambient": (20, 45, 55),
    "require.max_mass": (150, 2000, 50_000),
    "objective": ("cost", "mass", "lifetime_cost"),
}


def server_after(edits: int) -> float:
    """Its megabytes after so many edits. For each, the page asks for the answer, the choices and the chart."""
    rng, duty, direct = random.Random(0), dict(CONVEYOR), build_opener(ProxyHandler({}))
    with subprocess.Popen([*COMMAND, "serve", "--port", "0", "--no-open"], stdout=subprocess.PIPE, text=True) as server:
        assert server.stdout is not None
        address = server.stdout.readline().strip()

        def ask(route: str) -> None:
            with suppress(OSError):  # a user soon types on, and the browser then drops the request
                direct.open(Request(address + route, json.dumps(duty).encode()), timeout=2).read()

        try:
            with ThreadPoolExecutor() as browser:
                for _ in range(edits):
                    key = rng.choice(list(EDITS))
                    duty[key] = rng.choice(EDITS[key])
                    list(browser.map(ask, ("page/answer", "page/choices", "page/front")))
            return psutil.Process(server.pid).memory_info().rss / 2**20
        finally:
            server.terminate()


def main() -> int:
    peaks = []
    with tempfile.TemporaryDirectory() as scratch:
        path = Path(scratch, "duty.yaml")
        for name, duty in HARDEST.items():
            path.write_text(yaml.safe_dump(duty), encoding="utf-8")
            elapsed, peak = run(*COMMAND, "solve", path)
            peaks.append(peak)
            print(f"{name:36} {peak:4.0f} MB, {elapsed:4.1f} s", flush=True)
    met = [
        verdict("peak memory of a solve, MB", max(peaks), at_most=500),
        verdict("the server after 100 edits, MB", server_after(100), at_most=600),
    ]
    return not all(met)


if __name__ == "__main__":
    sys.exit(main())
