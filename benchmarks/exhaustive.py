"""The optimum against an exhaustive search, with and without the look-ups: python -m benchmarks.exhaustive [DUTIES]

Half as many further duties have several points, a run-up, a belt ahead or thrust, and a fifth as many have prices that
do not rise with size. The model without the look-ups, which takes seconds, is solved for every tenth duty.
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


def agree(label: str, cases: Iterable[tuple[Library, int]], *, running: bool = False) -> bool:
    """Whether both models find the exhaustive optimum for every library and seed."""
    winners, differing = Counter[str](), 0
    for library, seed in cases:
        expected, *answers = choices(library, seed, full_model=seed % 10 == 1, running=running)
        if expected is None:
            winners["infeasible"] += 1
        else:
            winners[library.parts_at("gear").column("family").item(expected["gear"]) or "direct"] += 1
        if answers != [expected] * len(answers):
            differing += 1
            print(f"seed {seed}: exhaustive {expected}, solved {answers}", flush=True)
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
        running = agree("points and starts", ((library, seed) for seed in range(duties // 2)), running=True)
    return not (noisy and indicative and running)


if __name__ == "__main__":
    sys.exit(main(int(sys.argv[1]) if sys.argv[1:] else 1000))
