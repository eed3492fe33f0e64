"""A cold solve against importing cp_model alone: python -m benchmarks.startup"""

import compileall
import statistics
import sys
from pathlib import Path

import configurator
from benchmarks.timing import COMMAND, run, verdict
from configurator.files.shipped import shipped


def main() -> int:
    compileall.compile_dir(Path(configurator.__file__).parent, quiet=1)  # as pip does, and has done for OR-Tools
    commands = (
        (sys.executable, "-c", "from ortools.sat.python import cp_model"),
        (*COMMAND, "solve", shipped("scenarios") / "belt-conveyor.yaml"),
        (*COMMAND, "--help"),
    )
    rounds = [[run(*command) for command in commands] for _ in range(15)]
    importing, solving, helping = (statistics.median(time for time, _ in own) for own in zip(*rounds, strict=True))
    print(f"import cp_model {importing:.2f} s, solve {solving:.2f} s, --help {helping:.2f} s")
    met = verdict("cold solve / import", solving / importing, at_most=2)
    return not (verdict("peak memory, MB", max(own[1][1] for own in rounds), at_most=300) and met)


if __name__ == "__main__":
    sys.exit(main())
