"""The options of a duty against one solve of it: python -m benchmarks.options"""

import sys
from functools import partial

import configurator
from benchmarks.timing import medians, verdict
from configurator.files.shipped import shipped


def main() -> int:
    ratios = []
    for path in sorted(shipped("scenarios").glob("*.yaml")):
        values = sum(map(len, configurator.options(path).choices.values()))
        solving, all_options = medians(
            [partial(configurator.solve, path), partial(configurator.options, path)], repeats=3
        )
        ratios.append(all_options / solving)
        print(f"{path.stem:20} {values} values in {all_options * 1e3:4.0f} ms, {ratios[-1]:4.1f} solves")
    return not verdict("options / solve, worst", max(ratios), at_most=15)


if __name__ == "__main__":
    sys.exit(main())
