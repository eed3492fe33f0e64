"""A catalogue ten times the size: python -m benchmarks.scale"""

import re
import shutil
import statistics
import sys
import tempfile
from functools import partial
from pathlib import Path

from benchmarks.timing import SCENARIOS, medians, run, verdict
from configurator.catalog.data_files import family_folders
from configurator.files.shipped import shipped
from configurator.library import Library, load_library
from configurator.solver.problem import Problem
from configurator.studies.selection import solve_problem

_LOAD = "import sys, configurator.library as l; sys.argv[1:] and l.load_library(sys.argv[2:])"


def write_copies(root: Path) -> None:
    """Nine more of every family: gear units, motors and couplings. Each copy is a little heavier, so none ties."""
    for copy in range(1, 10):
        for source in family_folders(shipped("catalog")):
            folder = Path(shutil.copytree(source, root / f"{source.name}-{copy}"))
            manifest = folder / "family.yaml"
            manifest.write_text(
                re.sub(r"(?m)^family: .*", f"family: {folder.name}", manifest.read_text("utf-8")), "utf-8"
            )
            errata = "".join(path.read_text("utf-8") for path in folder.glob("errata.csv"))
            corrected = set(re.findall(r"[\d.]+", errata))
            for table in folder.glob("*.csv"):
                table.write_text(_heavier(table.read_text("utf-8"), 1 + copy / 150, corrected), "utf-8")


def _heavier(text: str, factor: float, corrected: set[str]) -> str:
    header, *rows = ([cell.strip() for cell in line.split(",")] for line in text.splitlines())
    if "mass [kg]" not in header:
        return text
    column = header.index("mass [kg]")
    for row in rows:
        if row[column] not in corrected:  # errata name a cell by its value
            row[column] = f"{float(row[column]) * factor:.2f}"
    return "\n".join(",".join(row) for row in (header, *rows))


def _solve(library: Library, path: Path) -> None:
    duty = library.read(path)
    solve_problem(Problem(library, duty, duty.text("objective")))


def main() -> int:
    with tempfile.TemporaryDirectory() as scratch:
        write_copies(Path(scratch))
        rounds = [
            [run(sys.executable, "-c", _LOAD, *more) for more in ((), ("load",), ("load", scratch))] for _ in range(3)
        ]
        libraries = load_library(), load_library(scratch)
    bare, small, large = (
        [statistics.median(figure) for figure in zip(*own, strict=True)] for own in zip(*rounds, strict=True)
    )
    print(f"gear options: {len(libraries[0].parts_at('gear'))} and {len(libraries[1].parts_at('gear'))}")
    ratios = []
    for path in SCENARIOS:
        before, after = medians([partial(_solve, library, path) for library in libraries], repeats=3)
        ratios.append(after / before)
        print(f"{path.stem:20} {before * 1e3:5.1f} ms to {after * 1e3:5.1f} ms")
    print(f"load from the cache, large / shipped: time {(large[0] - bare[0]) / (small[0] - bare[0]):.1f}", end=", ")
    print(f"memory {(large[1] - bare[1]) / (small[1] - bare[1]):.1f}")
    # Ten times the motors and gear units are a hundred times the pairs.
    print(f"warm solve, large / shipped, worst: {max(ratios):.1f}")
    return not verdict("warm solve, large / shipped, median", statistics.median(ratios), at_most=15)


if __name__ == "__main__":
    sys.exit(main())
