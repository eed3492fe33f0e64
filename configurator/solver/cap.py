"""The fourth look-up: which parts are too dear to be in any package whose objective is within a cap."""

import numpy as np

from configurator.rules.places import GEAR, MOTOR
from configurator.solver.objective import objective_of
from configurator.solver.problem import Domains, Floats, Options, Problem
from configurator.solver.window import bands_of


class Cap:
    """Each part has a floor: the least objective of any package with it, if only the speed had to be right.

    A motor and a gear unit are counted as a pair, with their energy. Every other place counts its least part.
    """

    @np.errstate(all="ignore")
    def __init__(self, problem: Problem, domains: Domains) -> None:
        self.domains = domains
        weights = {place: problem.hundredths(problem.summed_figure, place, domains[place]) for place in domains}
        further = [place for place in domains if place not in (MOTOR, GEAR)]
        least_of_the_further = sum(int(weights[place].min()) for place in further)
        self._floors = {place: np.full(len(domains[place]), np.inf) for place in (MOTOR, GEAR)}
        for band in bands_of(problem, domains):
            if band.pairs.any():
                pairs = {MOTOR: domains[MOTOR][band.motors, None], GEAR: domains[GEAR][band.gears]}
                of_pairs = np.where(band.pairs, objective_of(problem, pairs), np.inf)
                of_gears = of_pairs.min(axis=0) + least_of_the_further
                self._floors[MOTOR][band.motors] = of_pairs.min(axis=1) + least_of_the_further
                self._floors[GEAR][band.gears] = np.minimum(self._floors[GEAR][band.gears], of_gears)
        self.lowest = float(self._floors[MOTOR].min())  # no package is under this
        for place in further:
            self._floors[place] = self.lowest + (weights[place] - weights[place].min())

    def under(self, cap: float) -> Domains:
        """Domains that hold every package whose objective, in hundredths, is within the cap."""
        return {place: options[self._floors[place] <= cap] for place, options in self.domains.items()}

    def floors(self, place: str, options: Options) -> Floats:
        """The floor of each of these options."""
        return self._floors[place][self.domains[place].searchsorted(options)]
