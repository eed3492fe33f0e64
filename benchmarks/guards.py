"""How safe and how dear the guards are, with Hyosung's own figures hidden: python -m benchmarks.guards"""

import statistics
import sys
import tempfile
from pathlib import Path

from benchmarks.timing import verdict
from tests.reference.blanking import blanked_library, trials


def main() -> int:
    with tempfile.TemporaryDirectory() as scratch:
        library = blanked_library(Path(scratch, "blank"))
    found = list(trials(library, range(2000)))
    extras = [100 * trial.extra_cost for trial in found if trial.extra_cost is not None]
    print(f"{len(found)} packages; {sum(extra <= 0 for extra in extras)} cost no more than on the real figures")
    print(f"dearer by: mean {statistics.mean(extras):.0f} %, median {statistics.median(extras):.0f} %")
    print(f"nine in ten within {statistics.quantiles(extras, n=10)[-1]:.0f} %")
    share = 100 * statistics.mean(trial.passes_the_real_figures for trial in found)
    return not verdict("pass the real figures, %", share, at_least=95)


if __name__ == "__main__":
    sys.exit(main())
