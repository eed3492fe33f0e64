"""One random duty, solved by the product and by exhaustive search."""

import csv
import math
import random
from dataclasses import replace

from configurator.solver.practice import settled
from configurator.solver.problem import Problem
from tests.reference import exhaustive
from tests.reference.duties import for_strict, is_strict, random_duty, running_duty

EXAMPLE_FAMILY = "made-up"


def choices(library, seed, *, full_model, running=False):
    """The exhaustive optimum, then the solver's with the look-ups and, if asked, without."""
    strict, flat = is_strict(seed), running_duty(seed) if running else random_duty(seed, imported=EXAMPLE_FAMILY)
    flat = for_strict(flat) if strict else flat
    flat["require.practice"] = seed % 4 != 3
    problem = Problem(library, library.read(flat), flat["objective"], strict)
    answers = [settled(one).optimum() for one in (problem, replace(problem, full_model=True))[: 1 + full_model]]
    assert all(answer is None or answer.proven for answer in answers)
    expected = exhaustive.optimum(library, flat, strict=strict)
    return [expected and expected.by_place, *(answer and answer.choice for answer in answers)]


def write_noisy_prices(library, path, seed):
    """A price for every unit, drawn without regard to its size: the cheapest part is as likely large as small."""
    rng, rows = random.Random(seed), {}
    for parts in library.parts.values():
        for option in parts.options[1:]:
            ratio = f"-{option.ratio:g}" if parts.kind.name == "gear_unit" else ""
            rows.setdefault(f"{option.series} {option.size}{ratio}", round(math.exp(rng.uniform(5, 10.5)), 2))
    with path.open("w", newline="", encoding="utf-8") as file:
        csv.writer(file).writerows([("item", "price [USD]"), *rows.items()])
    return path
