"""Which parts of one drive fit together, worked out in floats as a guide for the plant's search.

It passes over rules that join two further parts, and over all but the leading points, so it may list too much, and
never too little. Nothing is decided here: CP-SAT solves models that hold every rule.
"""

from collections.abc import Mapping
from typing import NamedTuple

import numpy as np

from configurator.rules.places import GEAR, MOTOR
from configurator.solver.points import leading_points
from configurator.solver.problem import Domains, Flags, Floats, Positions, Problem
from configurator.solver.sieve import Sieve, in_chunks

_ROUNDING = 0.01


class Partners(NamedTuple):
    """The options of a further place that may go with each pair of a motor and a gear unit."""

    sets: Flags  # each distinct set, by option
    set_of: Positions  # by pair

    @classmethod
    def of(cls, allowed: Flags) -> "Partners":
        """From a flag for each pair and option."""
        packed = np.ascontiguousarray(np.packbits(allowed, axis=1))
        _, firsts, set_of = np.unique(packed.view(f"V{packed.shape[1]}").ravel(), True, True)
        return cls(allowed[firsts], set_of)

    def least(self, weights: Floats) -> Floats:
        """For each pair, the least weight of a partner; infinite if it has none."""
        least: Floats = np.where(self.sets, weights, np.inf).min(axis=1)[self.set_of]
        return least


class Fits(NamedTuple):
    """Each pair of a motor and a gear unit that may be in a package, and its partners at the further places."""

    options: Domains
    motors: Positions  # by pair, among the options
    gears: Positions
    partners: Mapping[str, Partners]

    def least(self, weights: Mapping[str, Floats]) -> float:
        """The least sum of the weights of a package's parts."""
        of_partners = sum(partners.least(weights[place]) for place, partners in self.partners.items())
        return float(np.min(weights[MOTOR][self.motors] + weights[GEAR][self.gears] + of_partners))

    def under(self, weights: Mapping[str, Floats], cap: float) -> "Fits":
        """What is in some package whose parts' weights sum to no more than the cap. There must be such a package."""
        least_of = {place: partners.least(weights[place]) for place, partners in self.partners.items()}
        least = weights[MOTOR][self.motors] + weights[GEAR][self.gears] + sum(least_of.values())
        kept = (least <= cap) & np.isfinite(least)
        used, partners = {}, {}
        for place, (sets, set_of) in self.partners.items():
            room = cap - least[kept] + least_of[place][kept]
            allowed = sets[set_of[kept]] & (weights[place] <= room[:, None] + _ROUNDING)
            used[place] = np.flatnonzero(allowed.any(axis=0))
            partners[place] = Partners.of(allowed[:, used[place]])
        used[MOTOR], motors = np.unique(self.motors[kept], return_inverse=True)
        used[GEAR], gears = np.unique(self.gears[kept], return_inverse=True)
        return Fits({place: options[used[place]] for place, options in self.options.items()}, motors, gears, partners)


@np.errstate(all="ignore")
def fits_of(problem: Problem, domains: Domains, cap: float) -> Fits:
    """Among these parts, what may be in a package that costs no more than the cap, in hundredths."""
    sieve, points = Sieve(problem, domains), leading_points(problem.duty)
    sound = sieve.sound_parts(points)
    prices = {place: problem.hundredths("cost", place, options).astype(float) for place, options in sound.items()}
    found = list(sieve.sound_pairs(sound, points, most=cap))
    pairs = {place: np.concatenate([rows[place] for rows in found]) for place in (MOTOR, GEAR)}
    partners = {}
    for place, options in sound.items():
        if place not in pairs:
            chunks = in_chunks(pairs, len(points) * len(options))
            allowed = [sieve.partners(rows, place, options, points) for rows in chunks]
            partners[place] = Partners.of(np.concatenate(allowed))
    motors, gears = (sound[place].searchsorted(pairs[place]) for place in (MOTOR, GEAR))
    return Fits(sound, motors, gears, partners).under(prices, cap)
