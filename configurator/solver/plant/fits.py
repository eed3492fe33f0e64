"""Which parts of one drive fit together, worked out in floats as a guide for the plant's search.

It passes over rules on the package's total and those that join two further parts, so it may list too much, and never
too little. Nothing is decided here: CP-SAT solves models that hold every rule.
"""

from collections.abc import Iterable, Iterator, Mapping
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from configurator.catalog.parts import ABSENT
from configurator.evaluation.judging import Choice
from configurator.rules.logic import anywhere
from configurator.rules.places import GEAR, MOTOR
from configurator.rules.rule import Rule
from configurator.rules.scope import Scope
from configurator.scenario.duty import inputs_at
from configurator.solver.points import at_any_point
from configurator.solver.problem import Domains, Options, Problem
from configurator.solver.variables import Positions

Flags = NDArray[np.bool_]
Floats = NDArray[np.float64]

_FIGURES_AT_ONCE = 500_000
_SPEED_MARGIN_PERCENT = 1e-3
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
    further = {place: options for place, options in domains.items() if place not in (MOTOR, GEAR)}
    settled = {place: int(options[0]) for place, options in further.items() if len(options) == 1}
    motors, gears = _pairs_near_the_speed(problem, domains)
    is_under = problem.hundredths("cost", MOTOR, motors) + problem.hundredths("cost", GEAR, gears) <= cap
    motors, gears = _sound_pairs(problem, motors[is_under], gears[is_under], settled)
    partners = {place: _partners(problem, motors, gears, settled, place, further[place]) for place in further}
    fits = Fits(domains, domains[MOTOR].searchsorted(motors), domains[GEAR].searchsorted(gears), partners)
    prices = {place: problem.hundredths("cost", place, options).astype(float) for place, options in domains.items()}
    return fits.under(prices, cap)


def _pairs_near_the_speed(problem: Problem, domains: Domains) -> tuple[Options, Options]:
    scope = problem.scope_over({MOTOR: domains[MOTOR], GEAR: domains[GEAR]})
    miss_percent = 100 * problem.speed_miss(np.ravel(scope["i_wanted"])[:, None], np.ravel(scope["i"]))
    motors, gears = np.nonzero(miss_percent <= problem.duty.number("load.speed_tolerance") + _SPEED_MARGIN_PERCENT)
    return domains[MOTOR][motors], domains[GEAR][gears]


def _sound_pairs(problem: Problem, motors: Options, gears: Options, settled: Choice) -> tuple[Options, Options]:
    """The pairs that no rule on just those two shuts out."""
    known = {MOTOR, GEAR, *settled}
    for place in (None, GEAR, MOTOR):
        is_sound = np.ones(len(motors), bool)
        for rules, rows in _rules_by_method(problem, place, gears if place == GEAR else motors):
            scope = _at_every_point(problem, {**settled, MOTOR: motors[rows, None], GEAR: gears[rows, None]})
            own = [rule for rule in rules if rule.places <= known]
            is_sound[rows] = ~_shut_out(problem, own, scope, (len(rows), 1))[:, 0]
        motors, gears = motors[is_sound], gears[is_sound]
    return motors, gears


def _partners(
    problem: Problem, motors: Options, gears: Options, settled: Choice, place: str, options: Options
) -> Partners:
    """The options at one further place that no rule shuts out beside each pair."""
    allowed, known = np.ones((len(motors), len(options)), bool), {MOTOR, GEAR, place, *settled}
    of_the_train = [rule for rule in problem.library.book.train.rules if place in rule.places - settled.keys()]
    judged = [(of_the_train, np.arange(len(options))), *_rules_by_method(problem, place, options)]
    at_once = max(1, _FIGURES_AT_ONCE // len(problem.duty.distinct_points) // len(options))
    for start in range(0, len(motors), at_once):
        rows = slice(start, start + at_once)
        of_pairs = _at_every_point(problem, {**settled, MOTOR: motors[rows, None], GEAR: gears[rows, None]})
        for rules, columns in judged:
            scope = of_pairs.choosing({place: options[None, columns]})
            own = [rule for rule in rules if rule.places <= known]
            allowed[rows, columns] &= ~_shut_out(problem, own, scope, (len(motors[rows]), len(columns)))
    return Partners.of(allowed)


def _rules_by_method(problem: Problem, place: str | None, options: Options) -> Iterator[tuple[Iterable[Rule], Any]]:
    """The rules of each method at a place, or without one the train's, with the positions of the options judged."""
    book = problem.library.book
    if place is None:
        if len(options):
            yield book.train.rules, np.arange(len(options))
        return
    parts = problem.library.parts_at(place)
    numbers = parts.method_numbers[options]
    for number in np.unique(numbers[options != ABSENT]).tolist():
        yield book.methods[parts.methods[number], place].rules, np.flatnonzero(numbers == number)


def _at_every_point(problem: Problem, choices: Mapping[str, Any]) -> Scope:
    scope, points = problem.constants.choosing(choices), problem.duty.distinct_points
    if len(points) < 2:
        return scope
    return scope.at_point({key: values[:, None, None] for key, values in inputs_at(points).items()})


def _shut_out(problem: Problem, rules: Iterable[Rule], scope: Scope, shape: tuple[int, int]) -> Flags:
    shut_out = np.zeros(shape, bool)
    for rule in rules:
        if anywhere(where := rule.judge(scope).forbids(strict=problem.strict)):
            shut_out |= at_any_point(where, len(shape))
            if shut_out.all():
                break
    return shut_out
