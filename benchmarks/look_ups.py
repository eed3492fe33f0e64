"""The optimum with the look-ups against that without, on odd catalogues: python -m benchmarks.look_ups [DUTIES]"""

import sys
import tempfile
from pathlib import Path

from benchmarks.timing import verdict
from configurator.library import load_library
from tests.reference.look_ups import both_ways, problem_for
from tests.reference.odd_catalogues import write_odd_catalogues

FIRST_SEED, SEEDS_A_CATALOGUE = 1000, 50  # the tests have the seeds below


def main() -> int:
    count, solved, differing = int(sys.argv[1]) if sys.argv[1:] else 1000, 0, 0
    for first in range(FIRST_SEED, FIRST_SEED + count, SEEDS_A_CATALOGUE):
        with tempfile.TemporaryDirectory() as scratch:
            library = load_library(write_odd_catalogues(Path(scratch), first), is_temporary=True)
        for seed in range(first, first + SEEDS_A_CATALOGUE):
            if (problem := problem_for(library, seed)) is not None:
                looked_up_first, in_full = both_ways(problem)
                solved += 1
                if looked_up_first != in_full:
                    differing += 1
                    print(f"seed {seed}: {looked_up_first} with the look-ups, {in_full} without", flush=True)
    print(f"{solved} duties that the reader accepts")
    return not verdict("duties on which a look-up changes the answer", differing, at_most=0)


if __name__ == "__main__":
    sys.exit(main())
