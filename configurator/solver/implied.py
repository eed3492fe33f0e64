"""Constraints that follow from a drive's rules, added beside them where many drives are solved together.

A plant is solved by linear programming, to which Σ capacity·x ≥ demand is weak: half of a large unit and half of one
that is too small meet it. "This gear unit needs one of these motors" leaves no such gap.
"""

import math

import numpy as np
from numpy.typing import NDArray
from ortools.sat.python.cp_model import LinearExpr

from configurator.rules.logic import anywhere
from configurator.rules.places import GEAR, MOTOR
from configurator.solver.model import DriveModel
from configurator.solver.variables import Alternatives


def post_implied(drive: DriveModel, cap: float) -> None:
    """For each part, the partners that some package within the cap, in hundredths, could give it."""
    problem, variables = drive.problem, drive.variables
    prices = {place: problem.hundredths("cost", place, choice.options) for place, choice in variables.items()}
    allowed = _allowed_beside_motor_and_gear(drive)
    # For each motor and gear option, the least that the package can cost, and how much more each other option does.
    least = prices[MOTOR][:, None] + prices[GEAR][None, :] + np.where(allowed.pop(GEAR)[:, :, 0], 0, math.inf)
    extras = {}
    for place, fits in allowed.items():
        costs = np.where(fits, prices[place], math.inf)
        cheapest = costs.min(axis=2, keepdims=True)
        least, extras[place] = least + cheapest[:, :, 0], costs - cheapest
    partners = {MOTOR: ((least <= cap) & np.isfinite(least)).T}
    for place, extra in extras.items():
        totals = least[:, :, None] + extra
        partners[place] = ((totals <= cap) & np.isfinite(totals)).any(axis=0)
    for place, pairs in partners.items():
        _needs(drive, pairs, variables[GEAR].by_option, variables[place].by_option)
        _needs(drive, pairs.T, variables[place].by_option, variables[GEAR].by_option)


def _allowed_beside_motor_and_gear(drive: DriveModel) -> dict[str, NDArray[np.bool_]]:
    """By place, an array of motors by gear options by its options. The gear unit's own entry has the pairs alone."""
    places, allowed = drive.problem.library.places, {}
    sizes = {place: len(choice.options) for place, choice in drive.variables.items()}
    for place in places.keys() - {MOTOR}:
        allowed[place] = np.ones((sizes[MOTOR], sizes[GEAR], 1 if place == GEAR else sizes[place]), bool)
    for rule, reach in drive.rules_in_reach():
        others = (rule.places | {rule.place or GEAR}) - {MOTOR, GEAR}
        if rule.total or len(others) > 1:
            continue
        forbidden = rule.judge(reach.scope).forbids(strict=drive.problem.strict)
        if anywhere(forbidden):
            place = next(iter(others), GEAR)
            axes = [places[name].axis for name in dict.fromkeys((MOTOR, GEAR, place))]
            forbidden = np.moveaxis(np.array(forbidden, ndmin=len(places)), axes, range(len(axes)))
            third = reach.positions(place) if others else np.array([0])
            cells = np.ix_(reach.positions(MOTOR), reach.positions(GEAR), third)
            allowed[place][cells] &= ~forbidden.reshape(*forbidden.shape[:2], -1)
    return {place: allowed[place] for place in places if place != MOTOR}


def _needs(drive: DriveModel, pairs: NDArray[np.bool_], options: Alternatives, others: Alternatives) -> None:
    """For each set of partners: the options that have no partner outside it need one inside it."""
    possible = pairs.any(axis=1)
    drive.cp.add_bool_and([~literal for literal in options.literals[~possible]]).with_name("implied")
    for partners in np.unique(pairs[possible], axis=0):
        if not partners.all():
            confined = options.literals[possible & ~(pairs & ~partners).any(axis=1)]
            needed = LinearExpr.sum(list(confined)) <= LinearExpr.sum(list(others.literals[partners]))
            drive.cp.add(needed).with_name("implied")
