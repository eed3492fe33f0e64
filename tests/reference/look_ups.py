"""One seeded duty on a seeded share of a library's parts, solved with the look-ups and without."""

from dataclasses import replace

import numpy as np

from configurator.errors import InputError
from configurator.solver.practice import settled
from configurator.solver.problem import Problem
from tests.reference.any_duty import any_duty

SHIPPED_MOTORS, SHIPPED_GEARS_OF_ANY_RATIO, SHIPPED_GEARS_NEAR_THE_RATIO = 30, 100, 500


def problem_for(library, seed):
    """The duty on some of the parts, so that the full model is quick; None if the reader refuses it."""
    flat = any_duty(seed)
    try:
        whole = Problem(library, library.read(flat), flat["objective"], strict=seed % 25 == 0)
    except InputError:
        return None
    rng, domains = np.random.default_rng(seed), whole.domains()
    own = {place: _not_shipped(library, place, domains[place]) for place in ("motor", "gear")}
    motors = np.union1d(own["motor"] if seed % 2 else [], _some(rng, domains["motor"], SHIPPED_MOTORS)).astype(int)
    wanted = np.ravel(whole.scope_over({"motor": motors})["i_wanted"])
    misses = np.abs(np.log(library.parts_at("gear").column("ratio")[:, None] / wanted)).min(axis=1)
    gears = [[0], own["gear"], _some(rng, domains["gear"], SHIPPED_GEARS_OF_ANY_RATIO)]
    if seed % 3:  # else the shipped units would nearly always win
        gears.append(_some(rng, np.flatnonzero(misses < 0.15), SHIPPED_GEARS_NEAR_THE_RATIO))
    return replace(whole, only={"motor": motors, "gear": np.unique(np.concatenate(gears)).astype(int)})


def both_ways(problem):
    """The optimum's parts with the look-ups, and without; None for no package."""
    answers = (settled(one).optimum() for one in (problem, replace(problem, full_model=True)))
    return [answer and answer.choice for answer in answers]


def _not_shipped(library, place, options):
    return options[np.char.startswith(library.parts_at(place).column("family")[options], "odd")]


def _some(rng, options, count):
    return rng.choice(options, min(count, len(options)), replace=False)
