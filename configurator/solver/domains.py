"""The four look-ups that shrink the domains before the model is built. Without them the optimum is the same.

They drop what is not on the user's lists, ratios that no driver speed reaches, parts smaller than the bare load, and
parts dearer than a cap on the objective. None uses a maker's factor. The rules that the first three follow from are in
the model all the same, and no look-up empties a place: where nothing fits, it is CP-SAT that says so.
"""

import numpy as np
from numpy.typing import NDArray

from configurator.catalog.parts import ABSENT
from configurator.quantities.units import TORQUE_PER_KW_AT_1_RPM
from configurator.rules.places import GEAR, MOTOR
from configurator.solver.objective import energy_hundredths
from configurator.solver.problem import SPEED_RULE, Domains, Problem, runs_of

Weights = NDArray[np.int64]
Floats = NDArray[np.float64]

_SLACK = 1e-6  # a look-up is never tighter than its rule
NEAR_SPEED_PERCENT = 10  # beyond the tolerance: about one step of a range of ratios
_NEAR_LOAD_SHARE = 0.5
_FAR_LARGER_MOTOR, _FAR_LARGER_GEAR = 2.5, 10  # times the load


def looked_up(problem: Problem) -> Domains:
    """The domains after the first three look-ups."""
    domains = problem.domains()
    for place in domains:
        # The driver comes first, so that only its ratios are left for the other look-ups to go through.
        if place == GEAR:
            domains = _with_reachable_ratios(problem, domains, beyond_percent=0)
        options = _carrying_the_bare_load(problem, on_the_users_lists(problem, {place: domains[place]}), load_share=1)
        domains = {**domains, **options}
    return domains


def near_the_duty(problem: Problem) -> Domains:
    """The parts that an explanation may speak of: of roughly the right ratio and size, on the user's lists or not."""
    whole, near = problem.domains(), []
    listed = on_the_users_lists(problem, whole)
    if not problem.duty.states("require.motor_series"):
        whole = {**whole, MOTOR: listed[MOTOR]}  # a motor for another frequency is no way out
    for domains in (whole, listed):
        domains = _with_reachable_ratios(problem, domains, NEAR_SPEED_PERCENT)
        domains = _not_far_too_large(problem, _carrying_the_bare_load(problem, domains, _NEAR_LOAD_SHARE))
        near.append(_with_reachable_ratios(problem, domains, NEAR_SPEED_PERCENT))  # by the motors that are left
    return {place: np.union1d(near[0][place], near[1][place]) for place in whole}


def for_a_trial(problem: Problem) -> Domains:
    """The parts among which a suggested change must give a package. A motor that dwarfs the load is no advice."""
    domains = looked_up(problem)
    domains = {**domains, MOTOR: _not_far_too_large(problem, domains)[MOTOR]}
    return _with_reachable_ratios(problem, domains, beyond_percent=0)


def _not_far_too_large(problem: Problem, domains: Domains) -> Domains:
    """Of the motors and gear units that dwarf the load, each series keeps just its smallest.

    A limit on size is why a far larger unit is no way out, so under one all gear units stay.
    """
    kept, duty = dict(domains), problem.duty
    # A motor is sized by its torque, and more so by a start in star or by its own fan at a crawl.
    greatest_kw = duty.number("duty.top_speed") * np.fmax(
        duty.number("duty.most_torque"), duty.number("duty.start_torque")
    )
    power_kw = np.fmax(greatest_kw / TORQUE_PER_KW_AT_1_RPM, duty.number("driver.power"))
    ceilings = {MOTOR: ("power", _FAR_LARGER_MOTOR * power_kw)}
    if not any(key.startswith(("require.max_", "require.min_")) for key in duty.draft.entries):
        torque_nm = TORQUE_PER_KW_AT_1_RPM * power_kw / duty.number("duty.top_speed")
        ceilings[GEAR] = ("highest_torque", _FAR_LARGER_GEAR * torque_nm)
    for place, (figure, ceiling) in ceilings.items():
        parts, options = problem.library.parts_at(place), domains[place]
        ratings, series = parts.column(figure)[options], parts.column("series")[options]
        too_large = ratings > ceiling
        for name in np.unique(series[too_large]):
            too_large &= (series != name) | (ratings > np.nanmin(ratings[series == name]))
        kept[place] = options[~too_large]
    return kept


def on_the_users_lists(problem: Problem, domains: Domains) -> Domains:
    """The first look-up. A place that it would empty keeps its options."""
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
    # The versions of a unit share its ratio.
    starts, unit_of = runs_of(problem.library.parts_at(GEAR).unit_numbers[domains[GEAR]])
    scope = problem.scope_over({MOTOR: domains[MOTOR], GEAR: domains[GEAR][starts]})
    wanted, ratios = np.unique(scope["i_wanted"]), np.ravel(scope["i"])
    above = wanted.searchsorted(ratios)
    neighbours = wanted.take([above - 1, above], mode="clip")
    miss_percent = problem.speed_miss(neighbours, ratios).min(axis=0) * 100
    reach_percent = max(problem.duty.number("load.speed_tolerance") + beyond_percent, miss_percent.min())
    return {**domains, GEAR: domains[GEAR][(miss_percent <= reach_percent + _SLACK)[unit_of]]}


def _carrying_the_bare_load(problem: Problem, domains: Domains, load_share: float) -> Domains:
    """Where no part is large enough, the largest stays."""
    library, kept = problem.library, dict(domains)
    for name, options in domains.items():
        look_up, terms = library.places[name].spec.bare_load, library.book.place_terms[name]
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
    """The fourth look-up. A part is dearer than a cap if it passes it even beside the least of every other part.

    For a motor, the least gear unit is the least of those whose ratio it reaches, and the other way round.
    """

    def __init__(self, problem: Problem, domains: Domains) -> None:
        self._domains = domains
        weights = {place: problem.hundredths(problem.summed_figure, place, domains[place]) for place in domains}
        others = sum(int(values.min()) for place, values in weights.items() if place not in (MOTOR, GEAR))
        least_gears, least_motors = _least_partners(problem, domains, weights[MOTOR], weights[GEAR])
        least_motor = (weights[MOTOR] + least_gears).argmin()
        self.least_parts = others + int(weights[MOTOR][least_motor] + least_gears[least_motor])
        # What an optimum mostly takes beyond the least parts: as much gearing again, and a little more motor.
        self.usual_excess = max(self.least_parts - 0.8 * weights[MOTOR][least_motor], 1)
        self._floors = {place: values - values.min() + self.least_parts for place, values in weights.items()}
        self._floors |= {MOTOR: weights[MOTOR] + least_gears + others, GEAR: weights[GEAR] + least_motors + others}
        if problem.objective == "lifetime_cost":
            self._add_energy(problem)
        self.lowest = max(int(floors.min()) for floors in self._floors.values())  # no package is under this

    def under(self, cap: float) -> Domains:
        """Domains that hold every package whose objective, in hundredths, is within the cap."""
        return {place: options[self._floors[place] <= cap] for place, options in self._domains.items()}

    def _add_energy(self, problem: Problem) -> None:
        """The versions of a unit take the same energy, so one of each serves."""
        gears = self._domains[GEAR]
        _, firsts, unit_of = np.unique(problem.library.parts_at(GEAR).unit_numbers[gears], True, True)
        energy = energy_hundredths(problem, problem.scope_over({**self._domains, GEAR: gears[firsts]}))
        for name, place in problem.library.places.items():
            least = energy.min(axis=tuple(axis for axis in range(energy.ndim) if axis != place.axis))
            self._floors[name] = self._floors[name] + (least[unit_of] if name == GEAR and len(least) > 1 else least)


def _least_partners(
    problem: Problem, domains: Domains, of_motors: Weights, of_gears: Weights
) -> tuple[Weights, Weights]:
    """For each motor the least gear unit within reach, and for each gear unit the least such motor.

    One that has no partner is in no package, and counts as having the greatest.
    """
    if len(of_motors) == 1 or SPEED_RULE in problem.without:
        return np.full(len(of_motors), of_gears.min()), np.full(len(of_gears), of_motors.min())
    scope = problem.scope_over({MOTOR: domains[MOTOR], GEAR: domains[GEAR]})
    wanted, ratios = np.ravel(scope["i_wanted"]), np.ravel(scope["i"])
    reach = problem.duty.number("load.speed_tolerance") / 100 + _SLACK
    boost = problem.duty.number("duty.speed_reach")
    return (
        _least_between(ratios, of_gears, wanted / (1 + reach), wanted * boost / (1 - reach)),
        _least_between(wanted, of_motors, ratios * (1 - reach) / boost, ratios * (1 + reach)),
    )


def _least_between(keys: Floats, weights: Weights, lows: Floats, highs: Floats) -> Weights:
    """For each range, the least weight whose key lies in it."""
    order = keys.argsort()
    starts, ends = keys[order].searchsorted(lows), keys[order].searchsorted(highs, side="right")
    least = np.minimum.reduceat(np.append(weights[order], weights.max()), np.stack([starts, ends], axis=1).ravel())[::2]
    return np.where(starts < ends, least, weights.max())
