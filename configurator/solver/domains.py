"""Three look-ups that shrink the domains before the model is built; cap.py has the fourth. The optimum is the same.

They drop what the user's lists or practice exclude, ratios that no driver speed reaches, and parts below the bare load.
None uses a maker's factor. The rules that they follow from are in the model all the same, and no look-up empties a
place: where nothing fits, it is CP-SAT that says so.
"""

from collections.abc import Collection

import numpy as np

from configurator.catalog.parts import ABSENT
from configurator.quantities.units import TORQUE_PER_KW_AT_1_RPM
from configurator.rules.logic import anywhere
from configurator.rules.places import GEAR, MOTOR
from configurator.solver.problem import Domains, Flags, Options, Problem, runs_of
from configurator.solver.window import MARGIN_PERCENT, miss_percent, ratios_of

_ROUNDING = 1e-6  # a look-up is never tighter than its rule
NEAR_SPEED_PERCENT = 10  # beyond the tolerance: about one step of a range of ratios
_NEAR_LOAD_SHARE = 0.5
_FAR_LARGER_MOTOR, _FAR_LARGER_GEAR = 2.5, 10  # times the load


@np.errstate(all="ignore")
def looked_up(problem: Problem) -> Domains:
    """The domains after the first three look-ups."""
    domains = dict(problem.domains())
    for place in domains:
        # The driver comes first, so that only its ratios are left for the other look-ups to go through.
        if place == GEAR:
            domains = dict(_with_reachable_ratios(problem, domains, beyond_percent=0))
            domains[MOTOR] = _keeping_to_practice(problem, domains, MOTOR)
            domains = dict(_with_reachable_ratios(problem, domains, beyond_percent=0))
            domains[GEAR] = _keeping_to_practice(problem, domains, GEAR)
        domains[place] = on_the_users_lists(problem, domains, place)
        domains[place] = _carrying_the_bare_load(problem, domains, place, load_share=1)
    return domains


def _keeping_to_practice(problem: Problem, domains: Domains, place: str) -> Options:
    """The options of the motor or the gear unit that some partner makes good practice. If that is none, one stays."""
    options, is_out = domains[place], np.zeros(len(domains[place]), bool)
    scope, partner = problem.scope_over(domains), GEAR if place == MOTOR else MOTOR
    for rule in problem.library.book.train.rules:
        names_one_part = rule.is_practice and not any({place, partner} <= side.places for side in rule.sides)
        if names_one_part and rule.id not in problem.without and place in rule.places <= {place, partner}:
            is_out |= problem.least_by_option(place, rule.fails(scope))
    return options[-1:] if is_out.all() else options[~is_out]


@np.errstate(all="ignore")
def near_the_duty(problem: Problem) -> Domains:
    """The parts that an explanation may speak of: of roughly the right ratio and size, on the user's lists or not."""
    whole, near = problem.domains(), []
    listed = {place: on_the_users_lists(problem, whole, place) for place in whole}
    if not problem.duty.states("require.motor_series"):
        whole = {**whole, MOTOR: listed[MOTOR]}  # a motor for another frequency is no way out
    for domains in (whole, listed):
        domains = _with_reachable_ratios(problem, domains, NEAR_SPEED_PERCENT)
        for place in whole:
            domains = {**domains, place: _carrying_the_bare_load(problem, domains, place, _NEAR_LOAD_SHARE)}
        domains = _not_far_too_large(problem, domains)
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


@np.errstate(all="ignore")
def on_the_users_lists(problem: Problem, domains: Domains, place: str) -> Options:
    """The options of a place that the first look-up leaves. If it would leave no part, all stay."""
    options, ids = domains[place], set(problem.library.places[place].spec.lists) - problem.without
    unlisted = shut_out_alone(problem, domains, place, ids) & (options != ABSENT)
    return options[~unlisted] if (~unlisted & (options != ABSENT)).any() else options


def shut_out_alone(problem: Problem, domains: Domains, place: str, rule_ids: Collection[str]) -> Flags:
    """For each option of a place, whether one of these rules fails it whatever the other parts are."""
    options, whole = domains[place], problem.scope_over(domains)
    is_out = np.zeros(len(options), bool)
    for method, positions in [
        (problem.library.book.train, np.arange(len(options))),
        *problem.methods_at(place, options),
    ]:
        if rules := [rule for rule in method.rules if rule.id in rule_ids and rule.places <= {place, MOTOR}]:
            scope = whole.choosing({place: problem.laid_out(place, options[positions])})
            for rule in rules:
                if anywhere(failed := rule.fails(scope)):
                    is_out[positions] |= problem.least_by_option(place, failed)
    return is_out


def _with_reachable_ratios(problem: Problem, domains: Domains, beyond_percent: float) -> Domains:
    """Where no ratio is within reach, the nearest stays."""
    if not problem.minds_the_speed:
        return domains
    wanted, ratios = ratios_of(problem, domains)
    # Options that follow each other mostly have one ratio, since they are versions of one unit.
    starts, run_of = runs_of(ratios)
    wanted, ratios = np.unique(wanted), ratios[starts]
    above = wanted.searchsorted(ratios)
    misses = miss_percent(problem, wanted.take([above - 1, above], mode="clip"), ratios).min(axis=0)
    reach_percent = max(problem.duty.number("load.speed_tolerance") + beyond_percent, misses.min())
    return {**domains, GEAR: domains[GEAR][(misses <= reach_percent + MARGIN_PERCENT)[run_of]]}


def _carrying_the_bare_load(problem: Problem, domains: Domains, place: str, load_share: float) -> Options:
    """The load is the least beside any of the other parts. Where no part is large enough, the largest stays."""
    library, options = problem.library, domains[place]
    look_up, terms = library.places[place].spec.bare_load, library.book.place_terms[place]
    if look_up is None or terms.rating is None or terms.bare_load is None:
        return options
    if len(options) == 1 or problem.without.intersection(look_up.follows_from):
        return options
    scope = problem.scope_over(domains)
    ratings = np.ravel(terms.rating.run(scope))
    loads = np.minimum(problem.least_by_option(place, terms.bare_load.run(scope)), np.fmax.reduce(ratings))
    too_small = ratings < loads * load_share * (1 - _ROUNDING) - _ROUNDING
    if look_up.methods:
        too_small &= library.parts_at(place).follow(look_up.methods)[options]
    kept: Options = options[~too_small]
    return kept
