"""The speed window: which motors and gear units can give the speed together, in bands that are small enough to hold."""

from collections.abc import Iterator
from typing import Any, NamedTuple

import numpy as np

from configurator.rules.places import GEAR, MOTOR
from configurator.solver.problem import FIGURES_AT_ONCE, Domains, Flags, Floats, Positions, Problem

MARGIN_PERCENT = 1e-3  # the speed rule's own constraints decide at the very edge
_GAP_BETWEEN_POLES = 1.06  # motors of one number of poles are closer in speed than this


class Band(NamedTuple):
    """Motors of about one speed, and the gear options that suit one of them at least."""

    motors: Positions
    gears: Positions
    pairs: Flags  # motor by gear option: whether the two suit each other

    def of(self, domains: Domains) -> Domains:
        """The domains with just its motors and gear options."""
        return {**domains, MOTOR: domains[MOTOR][self.motors], GEAR: domains[GEAR][self.gears]}


def ratios_of(problem: Problem, domains: Domains) -> tuple[Floats, Floats]:
    """The ratio that each motor asks for, and the ratio that each gear option has."""
    scope = problem.scope_over({MOTOR: domains[MOTOR], GEAR: domains[GEAR]})
    return np.ravel(scope["i_wanted"]), np.ravel(scope["i"])


def miss_percent(problem: Problem, wanted: Any, ratios: Any) -> Any:
    """By how much ratios miss those wanted. An inverter makes up for a higher one as far as it may."""
    share = wanted / ratios
    return 100 * np.maximum(np.maximum(share - 1, 1 - share * problem.duty.number("duty.speed_reach")), 0)


def bands_of(
    problem: Problem, domains: Domains, *, most_pairs: int = FIGURES_AT_ONCE, beyond_percent: float = 0
) -> Iterator[Band]:
    """Bands that hold each motor once. Where all the pairs are few enough, there is one band, with every gear option.

    The speed may miss by `beyond_percent` more than its tolerance. A ratio that suits no motor even so is then in the
    domains as the nearest there is, and goes with every motor.
    """
    wanted, ratios = ratios_of(problem, domains)
    (speeds, speed_of), (distinct, ratio_of) = (np.unique(one, return_inverse=True) for one in (wanted, ratios))
    reach_percent = problem.duty.number("load.speed_tolerance") + beyond_percent + MARGIN_PERCENT
    suits = (miss_percent(problem, speeds[:, None], distinct) <= reach_percent) | (not problem.minds_the_speed)
    if beyond_percent:
        suits |= ~suits.any(axis=0)
    if len(wanted) * len(ratios) <= most_pairs:
        yield Band(np.arange(len(wanted)), np.arange(len(ratios)), suits[speed_of].take(ratio_of, axis=1))
        return

    def gears_for(motors: Positions) -> Positions:
        return np.flatnonzero(suits[speed_of[motors]].any(axis=0)[ratio_of])

    by_speed = np.argsort(wanted, kind="stable")
    gaps = np.flatnonzero(wanted[by_speed][1:] > wanted[by_speed][:-1] * _GAP_BETWEEN_POLES)
    for of_like_poles in np.split(by_speed, gaps + 1):
        count = 1 + len(of_like_poles) * len(gears_for(of_like_poles)) // most_pairs
        for motors in map(np.sort, np.array_split(of_like_poles, min(count, len(of_like_poles)))):
            problem.check_time()
            gears = gears_for(motors)
            yield Band(motors, gears, suits[speed_of[motors]].take(ratio_of[gears], axis=1))
