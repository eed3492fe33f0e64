"""The optimum against an exhaustive search, with and without the look-ups: python -m benchmarks.exhaustive [DUTIES]

A fifth as many further duties are solved with prices that do not rise with size.
"""

import sys
import tempfile
from collections import Counter
from collections.abc import Iterable
from pathlib import Path

import configurator
from configurator.library import Library, load_library
from tests.reference.agreement import EXAMPLE_FAMILY, choices, write_noisy_prices

_DUTIES_PER_PRICE_LIST = 20


def agree(label: str, cases: Iterable[tuple[Library, int]]) -> bool:
    """Whether both models find the exhaustive optimum for every library and seed."""
    winners, differing = Counter[str](), 0
    for library, seed in cases:
        expected, *answers = choices(library, seed, full_model=True)
        if expected is None:
            winners["infeasible"] += 1
        else:
            winners[library.parts_at("gear").column("family").item(expected["gear"]) or "direct"] += 1
        if answers != [expected] * 2:
            differing += 1
            print(f"seed {seed}: exhaustive {expected}, looked up {answers[0]}, full {answers[1]}", flush=True)
    agreeing = winners.total() - differing
    print(f"{label}: {agreeing} of {winners.total()} duties agree; won by {dict(winners.most_common())}", flush=True)
    return not differing


def main(duties: int) -> int:
    with tempfile.TemporaryDirectory() as scratch:
        folder = Path(scratch, EXAMPLE_FAMILY)
        configurator.catalog_import(Path(__file__).parents[1] / "examples" / "made-up-hb-ratings.csv", folder)
        library = load_library(folder)

        def priced_for(seed: int) -> Library:
            prices = write_noisy_prices(library, Path(scratch, "prices.csv"), seed // _DUTIES_PER_PRICE_LIST)
            return load_library(folder, prices)

        noisy = agree("noisy prices", ((priced_for(seed), seed) for seed in range(duties, duties + duties // 5)))
        indicative = agree("indicative prices", ((library, seed) for seed in range(duties)))
    return not (noisy and indicative)


if __name__ == "__main__":
    sys.exit(main(int(sys.argv[1]) if sys.argv[1:] else 1000))
