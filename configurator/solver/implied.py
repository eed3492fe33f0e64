"""Constraints that follow from a drive's rules, added beside them where many drives are solved together.

A plant is solved by linear programming, to which Σ capacity·x ≥ demand is weak: half of a large unit and half of one
that is too small meet it. "This gear unit needs one of these motors" leaves no such gap.
"""

import math
from collections import defaultdict
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from configurator.rules.logic import anywhere
from configurator.rules.places import GEAR, MOTOR
from configurator.solver.model import DriveModel
from configurator.solver.points import at_any_point
from configurator.solver.posting import Constraints
from configurator.solver.reach import Reach
from configurator.solver.variables import Positions


def post_implied(drive: DriveModel, cap: float) -> None:
    """For each part, the partners that some package within the cap, in hundredths, could give it."""
    problem, variables = drive.problem, drive.variables
    prices = {place: problem.hundredths("cost", place, choice.options) for place, choice in variables.items()}
    forbidden = _forbidden(drive)
    pair_prices = prices[MOTOR][:, None] + prices[GEAR][None, :]
    motors, gears = ((pair_prices <= cap) & _allowed_pairs(drive, forbidden.pop(GEAR))).nonzero()
    # For each such pair, the least that the package can cost, and how much more each other option does.
    least, extras = pair_prices[motors, gears].astype(float), {}
    for place, marks in forbidden.items():
        costs = np.where(_allowed_beside(marks, motors, gears, len(prices[place])), prices[place], math.inf)
        cheapest = costs.min(axis=1, initial=math.inf)
        least, extras[place] = least + cheapest, costs - cheapest[:, None]
    is_within = (least <= cap) & np.isfinite(least)
    partners = np.zeros((len(prices[GEAR]), len(prices[MOTOR])), bool)
    partners[gears[is_within], motors[is_within]] = True
    _needs(drive, partners, GEAR, MOTOR)
    _needs(drive, partners.T, MOTOR, GEAR)
    for place, extra in extras.items():
        totals = least[:, None] + extra
        fits = (totals <= cap) & np.isfinite(totals)
        # A part on the input shaft depends most on the motor, and any other on the gear unit.
        chosen = {GEAR: gears}
        if problem.library.places[place].spec.shaft == "input":
            chosen[MOTOR] = motors
        for other, numbers in chosen.items():
            partners = np.zeros((len(prices[other]), len(prices[place])), bool)
            np.logical_or.at(partners, numbers, fits)
            _needs(drive, partners, other, place)
        _never(drive, place, ~np.asarray(fits.any(axis=0)))


class _Marks(NamedTuple):
    """Where a rule shuts a package out: motors by gear options by a third place's options, of those in its reach."""

    reach: Reach
    third: Positions
    where: NDArray[np.bool_]


def _forbidden(drive: DriveModel) -> dict[str, list[_Marks]]:
    """By third place; the gear unit's own entry has what depends on the pair alone."""
    places = drive.problem.library.places
    found: dict[str, list[_Marks]] = {place: [] for place in places if place != MOTOR}
    for rule, reach in drive.rules_in_reach():
        others = (rule.places | {rule.place or GEAR}) - {MOTOR, GEAR}
        if rule.total or len(others) > 1:
            continue
        where = at_any_point(rule.judge(reach.scope).forbids(strict=drive.problem.strict), len(places))
        if anywhere(where):
            place = next(iter(others), GEAR)
            axes = [places[name].axis for name in dict.fromkeys((MOTOR, GEAR, place))]
            where = np.moveaxis(np.array(where, ndmin=len(places), copy=None), axes, range(len(axes)))
            third = reach.positions(place) if others else np.array([0])
            found[place].append(_Marks(reach, third, where.reshape(*where.shape[:2], -1)))
    return found


def _allowed_pairs(drive: DriveModel, all_marks: list[_Marks]) -> NDArray[np.bool_]:
    allowed = np.zeros([len(drive.variables[place].options) for place in (MOTOR, GEAR)], bool)
    for band in drive.bands:
        allowed[np.ix_(band.positions(MOTOR), band.positions(GEAR))] = True
    for reach, _, where in all_marks:
        allowed[np.ix_(reach.positions(MOTOR), reach.positions(GEAR))] &= ~where[:, :, 0]
    return allowed


def _allowed_beside(all_marks: list[_Marks], motors: Positions, gears: Positions, count: int) -> NDArray[np.bool_]:
    """For each pair of a motor and a gear option, the options of a third place that may go with it."""
    allowed = np.ones((len(motors), count), bool)
    for reach, third, where in all_marks:
        rows = (np.isin(motors, reach.positions(MOTOR)) & np.isin(gears, reach.positions(GEAR))).nonzero()[0]
        at = [
            reach.positions(place).searchsorted(numbers[rows]) if where.shape[axis] > 1 else 0
            for axis, (place, numbers) in enumerate(((MOTOR, motors), (GEAR, gears)))
        ]
        allowed[np.ix_(rows, third)] &= ~where[at[0], at[1]]
    return allowed


def _never(drive: DriveModel, place: str, marked: NDArray[np.bool_]) -> None:
    Constraints(drive.cp, "implied").none_of(drive.variables[place].by_option.literals[marked].tolist())


def _needs(drive: DriveModel, pairs: NDArray[np.bool_], place: str, other: str) -> None:
    """For each set of partners: the options that have no partner outside it need one inside it."""
    possible = np.asarray(pairs.any(axis=1))
    _never(drive, place, ~possible)
    # Options that have the same partners are spoken of as one, on both sides.
    rows, own = _alike(drive, place, pairs, possible)
    columns, others = _alike(drive, other, rows.T, np.asarray(rows.any(axis=0)))
    sets = columns.T
    for partners in sets:
        if not partners.all():
            confined, needed = own[~(sets & ~partners).any(axis=1)].tolist(), others[partners].tolist()
            Constraints(drive.cp, "implied").linear(needed + confined, [1] * len(needed) + [-1] * len(confined), 0)


def _alike(drive: DriveModel, place: str, rows: NDArray[np.bool_], kept: NDArray[np.bool_]) -> tuple[Any, Any]:
    """The distinct rows among those kept, and a literal for the options that have each."""
    members: dict[bytes, list[int]] = defaultdict(list)
    for position in kept.nonzero()[0].tolist():
        members[rows[position].tobytes()].append(position)
    literals = (drive.variables[place].by_option.any_of(np.array(positions)) for positions in members.values())
    return rows[[positions[0] for positions in members.values()]], np.fromiter(literals, np.intp)
