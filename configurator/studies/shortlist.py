"""Good plans from a shortlist of parts, found while the whole plant's model is being solved.

On a long list that model gives a bound in time, but rarely a good plan. These plans come from the same model over fewer
parts, and so prove nothing.
"""

import time
from collections.abc import Iterator, Sequence
from dataclasses import replace

import numpy as np

from configurator.catalog.parts import ABSENT
from configurator.evaluation.judging import Choice
from configurator.rules.places import GEAR
from configurator.solver.engine import OutOfTimeError
from configurator.solver.plant_model import Member, PlantModel, TypeOf
from configurator.solver.search import search

_ROUNDS = 6
_SECONDS_FOR_A_PLAN = 8.0
_SECONDS_TO_BUILD = 4.0


def shortlisted_plans(
    members: Sequence[Member], type_of: TypeOf, spares: int, most_gear_types: int | None, deadline: float
) -> Iterator[list[Choice] | None]:
    """Yields a plan after each round, and None after each short step between, so that the caller can stop.

    The shortlist starts with the parts of every drive's own optimum, and each round adds those of its next best.
    """
    library = members[0].problem.library
    found = [[member.alone] for member in members]
    for _ in range(_ROUNDS):
        if time.monotonic() > deadline - _SECONDS_TO_BUILD:
            return
        choices = [choice for own in found for choice in own]
        listed = {place: np.unique([ABSENT, *(choice[place] for choice in choices)]) for place in library.places}
        narrowed = []
        for member in members:
            only = {
                place: np.intersect1d(options, listed[place]) for place, options in member.problem.domains().items()
            }
            narrowed.append(member._replace(problem=replace(member.problem, only=only)))
        model = PlantModel(narrowed, type_of, spares, most_gear_types)
        yield model.solve(min(deadline, time.monotonic() + _SECONDS_FOR_A_PLAN)).choices
        units = library.parts_at(GEAR).unit_numbers
        for member, own in zip(members, found, strict=True):
            gears = member.problem.domains()[GEAR]
            others = gears[~np.isin(units[gears], [units[choice[GEAR]] for choice in own])]
            try:
                answer = search(replace(member.problem, only={GEAR: others}, time_limit_s=1))
            except OutOfTimeError:
                continue
            own += [answer.choice] if answer else []
            yield None
