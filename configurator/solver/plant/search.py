"""The cheapest plant, and a bound on what any other costs.

A long list is too much for one model in a minute. Plans then come from the model over a shortlist of parts, and the
bound from each drive's own model with its shares of the spares. Every one of these models holds every rule.
"""

import math
from collections.abc import Iterator, Sequence
from itertools import chain
from typing import NamedTuple

from configurator.evaluation.judging import Choice
from configurator.results.models import SolverModel
from configurator.solver.plant.bounds import Bounds
from configurator.solver.plant.candidates import Member, TypeOf, candidates_of
from configurator.solver.plant.plans import Planner

_GROUP_SIZES = (24, 40, 32, 48)  # of the drives that are planned anew together, in each round


class Found(NamedTuple):
    choices: list[Choice] | None
    bound: float  # in hundredths; no plant costs less
    proven: bool
    models: list[SolverModel | None]  # for each drive, the size of the model that chose its package, and its rules


def cheapest_plant(
    members: Sequence[Member], type_of: TypeOf, spares: int, most_gear_types: int | None, deadline: float
) -> Found | None:
    """The best plant found by the deadline, a reading of `time.monotonic`; None if there is no time to look for one."""
    if (candidates := candidates_of(members, type_of, spares, most_gear_types, deadline)) is None:
        return None
    planner = Planner(members, *candidates, deadline)
    planner.plan_afresh()
    first_round, *later_rounds = map(planner.replanned, _GROUP_SIZES)
    _finish(first_round)
    bounds = Bounds(planner)
    # These are for the other core, while a large model is being solved.
    steps = chain(bounds.by_drive(), *later_rounds)
    if not (is_in_reach := bounds.is_a_proof_in_reach()):
        bounds.of_the_dearest(meanwhile=steps)
        _finish(steps)
        is_in_reach = bounds.is_a_proof_in_reach()
    if is_in_reach:
        bounds.of_the_whole(meanwhile=steps)
    choices = planner.choices if planner.cost < math.inf else None
    return Found(choices, bounds.best, bounds.best == planner.cost, planner.models)


def _finish(steps: Iterator[None]) -> None:
    for _ in steps:
        pass
