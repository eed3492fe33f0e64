"""The four look-ups that shrink the domains before the model is built. Without them the optimum is the same.

They drop what is not on the user's lists, ratios that no driver speed reaches, parts smaller than the bare load, and
parts dearer than a cap on the objective. None uses a maker's factor. The rules that the first three follow from are in
the model all the same, and no look-up empties a place: where nothing fits, it is CP-SAT that says so.
"""

import numpy as np

from configurator.catalog.parts import ABSENT
from configurator.rules.places import GEAR, MOTOR
from configurator.solver.objective import energy_hundredths
from configurator.solver.problem import SPEED_RULE, Domains, Problem

_SLACK = 1e-6  # a look-up is never tighter than its rule
NEAR_SPEED_PERCENT = 10  # beyond the tolerance: about one step of a range of ratios
_NEAR_LOAD_SHARE = 0.5


def looked_up(problem: Problem) -> Domains:
    """The domains after the first three look-ups."""
    domains = _on_the_users_lists(problem, problem.domains())
    domains = _with_reachable_ratios(problem, domains, beyond_percent=0)
    return _carrying_the_bare_load(problem, domains, load_share=1)


def near_the_duty(problem: Problem) -> Domains:
    """The parts that an explanation may speak of: of roughly the right ratio and size, on the user's lists or not."""
    whole, near = problem.domains(), []
    for domains in (whole, _on_the_users_lists(problem, whole)):
        domains = _with_reachable_ratios(problem, domains, NEAR_SPEED_PERCENT)
        domains = _carrying_the_bare_load(problem, domains, _NEAR_LOAD_SHARE)
        near.append(_with_reachable_ratios(problem, domains, NEAR_SPEED_PERCENT))  # by the motors that are left
    return {place: np.union1d(near[0][place], near[1][place]) for place in whole}


def _on_the_users_lists(problem: Problem, domains: Domains) -> Domains:
    library, kept = problem.library, dict(domains)
    for name, options in domains.items():
        alone = dict.fromkeys(library.places, ABSENT) | {name: problem.laid_out(name, options)}
        scope, unlisted = problem.constants.choosing(alone), np.zeros(len(options), bool)
        for rule in library.book.list_rules[name]:
            if rule.id not in problem.without:
                unlisted |= np.ravel(rule.judge(scope).failed)
        if (~unlisted & (options != ABSENT)).any():
            kept[name] = options[~unlisted | (options == ABSENT)]
    return kept


def _with_reachable_ratios(problem: Problem, domains: Domains, beyond_percent: float) -> Domains:
    """Where no ratio is within reach, the nearest stays."""
    if SPEED_RULE in problem.without:
        return domains
    scope = problem.scope_over({MOTOR: domains[MOTOR], GEAR: domains[GEAR]})
    wanted, ratios = np.unique(scope["i_wanted"]), np.ravel(scope["i"])
    above = wanted.searchsorted(ratios)
    neighbours = wanted.take([above - 1, above], mode="clip")
    miss_percent = abs(neighbours / ratios - 1).min(axis=0) * 100
    reach_percent = max(problem.duty.number("load.speed_tolerance") + beyond_percent, miss_percent.min())
    return {**domains, GEAR: domains[GEAR][miss_percent <= reach_percent + _SLACK]}


def _carrying_the_bare_load(problem: Problem, domains: Domains, load_share: float) -> Domains:
    """Where no part is large enough, the largest stays."""
    library, kept = problem.library, dict(domains)
    for name, place in library.places.items():
        look_up, terms, options = place.spec.bare_load, library.book.place_terms[name], domains[name]
        if look_up is None or terms.rating is None or terms.bare_load is None:
            continue
        if len(options) == 1 or problem.without.intersection(look_up.follows_from):
            continue
        scope = problem.scope_over({name: options})
        ratings = np.ravel(terms.rating.run(scope))
        loads = np.minimum(np.ravel(terms.bare_load.run(scope)), np.fmax.reduce(ratings))
        too_small = ratings < loads * load_share * (1 - _SLACK) - _SLACK
        if look_up.methods:
            too_small &= library.parts_at(name).follow(look_up.methods)[options]
        kept[name] = options[~too_small]
    return kept


class Cap:
    """The fourth look-up. A part is dearer than a cap if it passes it even beside the least of every other part."""

    def __init__(self, problem: Problem, domains: Domains) -> None:
        self._domains = domains
        weights = {place: problem.hundredths(problem.summed_figure, place, domains[place]) for place in domains}
        self.least_parts = sum(int(values.min()) for values in weights.values())
        self._floors = {place: values - values.min() + self.least_parts for place, values in weights.items()}
        if problem.objective == "lifetime_cost":
            energy = energy_hundredths(problem, problem.scope_over(domains))
            for name, place in problem.library.places.items():
                others = tuple(axis for axis in range(energy.ndim) if axis != place.axis)
                self._floors[name] = self._floors[name] + energy.min(axis=others)
        self.lowest = max(int(floors.min()) for floors in self._floors.values())  # no package is under this

    def under(self, cap: float) -> Domains:
        """Domains that hold every package whose objective, in hundredths, is within the cap."""
        return {place: options[self._floors[place] <= cap] for place, options in self._domains.items()}
