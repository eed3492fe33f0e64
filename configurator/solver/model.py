"""The CP-SAT model of one drive: a choice at each place, and every rule as constraints."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import cached_property

import numpy as np
from numpy.typing import NDArray
from ortools.sat.python import cp_model

from configurator import limits
from configurator.evaluation.judging import Choice
from configurator.results.models import SolverModel
from configurator.rules.book import Method
from configurator.rules.logic import everywhere
from configurator.rules.places import GEAR, MOTOR
from configurator.rules.rule import Rule, RuleValues
from configurator.solver.constraints import forbid, post_limit_on_total, post_most_total, post_rule, unverified
from configurator.solver.objective import Level, levels_of
from configurator.solver.posting import Constraints
from configurator.solver.problem import HUNDREDTHS, SPEED_RULE, Domains, Problem, Refusal, size_of
from configurator.solver.reach import Reach
from configurator.solver.variables import PlaceVariables, Positions

_MOST_PAIRS_IN_ONE_BAND = 200_000
_MOST_PAIRS_IN_A_PART = 250_000
_GAP_BETWEEN_BANDS = 1.06
_WINDOW_MARGIN_PERCENT = 1e-3  # the speed rule's own constraints decide at the very edge


class _PlainModel(cp_model.CpModel):
    def _add_pre_pep8_methods(self) -> None:
        """Left out: making the old names, such as NewBoolVar, anew for each model takes a fiftieth of a solve."""


class DriveModel:
    """Variables and constraints. Whoever solves the model adds the objective."""

    def __init__(
        self,
        problem: Problem,
        domains: Domains,
        *,
        into: cp_model.CpModel | None = None,
        switched: bool = False,
        beyond_percent: float | None = 0,
        blind_to: str = "",
    ) -> None:
        """With `switched`, a rule holds only while its switch is on. The speed may miss by `beyond_percent` then.

        The rules that read the place `blind_to` are left out. Such a model can only prove that there is no package.
        """
        self.problem, self.switched, self._blind_to = problem, switched, blind_to
        self.cp = _PlainModel() if into is None else into
        self.switches: dict[str, cp_model.IntVar] = {}
        self.rule_ids: dict[str, None] = {}
        self.size = size_of(domains)
        self._posted: list[tuple[Rule, Reach, RuleValues]] = []

        self.variables = {
            place: PlaceVariables(self.cp, place, problem.library.parts_at(place), options)
            for place, options in domains.items()
        }
        self.train = Reach(problem, self.variables, problem.scope_over(domains))
        # Each package lies in just one of these.
        self.bands = [self.train]
        if beyond_percent is not None and SPEED_RULE not in problem.without:
            self.bands = list(self._post_speed_window(beyond_percent))
        train = problem.library.book.train
        reaches = self.bands if self._is_one_band() else [self.train, *self.bands]
        self._methods = [pair for reach in reaches for pair in [(train, reach), *reach.by_method()]]

        for rule, reach in self.rules_in_reach():
            self._post(rule, reach)
        if problem.lighter_than_kg is not None:
            most = round(problem.lighter_than_kg * HUNDREDTHS) - 1
            post_most_total(Constraints(self.cp, "lighter"), problem, self.variables, "mass", most)

    def rules_in_reach(self) -> Iterator[tuple[Rule, Reach]]:
        """The train's rules, then those of each method that some option follows, with the options that each judges."""
        without, is_one_band = self.problem.without, self._is_one_band()
        for method, reach in self._methods:
            rules = [rule for rule in method.rules if rule.id not in without and self._blind_to not in rule.places]
            # What does not depend on the motor is posted once, and not for each band of motor speeds.
            if not is_one_band and reach.pairs is None:
                rules = [rule for rule in rules if MOTOR not in rule.places]
            # A method that does not cover the duty has no factors for its other rules. Its refusal is the constraint.
            refusals = [] if self.switched else _refusals(method, reach, rules)
            if not is_one_band and reach.pairs is not None:
                rules = [rule for rule in rules if MOTOR in rule.places]
            varying = []
            if not refusals and len(self.problem.duty.distinct_points) > 1:
                varying = [rule for rule in rules if rule.depends_on_point and not rule.total]
            yield from [(rule, reach) for rule in refusals or rules if rule not in varying]
            for at_points in reach.at_every_point(varying) if varying else []:
                yield from ((rule, at_points) for rule in varying)

    @cached_property
    def levels(self) -> list[Level]:
        """What is minimised, the most important first. Its variables are added when it is first asked for."""
        return levels_of(self.cp, self.train, self.bands)

    def refuse(self, refused: Refusal) -> None:
        """Shuts out as well what rests on a guard, or on any figure that its maker does not give."""
        self.problem = replace(self.problem, refusing=refused)
        for rule, reach, values in self._posted:
            for where in unverified(self.problem, rule, reach.scope, values):
                forbid(self._constraints(rule.id), reach, where)

    def forget_figures(self) -> None:
        """Frees the arrays that the rules gave, once nothing further is to be posted from them."""
        self._posted, self._methods, self.bands = [], [], []
        self.train.scope.clear()
        self.train.scope.of_rules.clear()

    def choice(self, values: Sequence[int]) -> Choice:
        """The package in a solution, which has a value for each variable."""
        return {place: variables.chosen(values) for place, variables in self.variables.items()}

    def cut_off(self, rule: Rule, choice: Choice) -> None:
        """Forbids the parts that break a rule in floats although rounding let them through."""
        places = [place for place in choice if place in rule.places or place == rule.place]
        literals = [~self.variables[place].literal_of(choice[place]) for place in places]
        self._constraints(rule.id).any_of(literals)

    def summary(self) -> SolverModel:
        """The model's size, and the rules in it."""
        return SolverModel(
            variables=len(self.cp.proto.variables),
            constraints=len(self.cp.proto.constraints),
            rules=sorted(self.rule_ids),
            full_model=self.problem.full_model,
        )

    def _is_one_band(self) -> bool:
        return len(self.bands) == 1 and not self.bands[0].held

    def _post_speed_window(self, beyond_percent: float) -> Iterator[Reach]:
        """Each motor speed needs a ratio that suits it. The other rules then need no terms for the other pairs.

        Where there are very many pairs, each band of motor speeds is yielded apart, with the ratios that suit it.
        """
        constraints = Constraints(self.cp, "near_the_duty" if self.switched else SPEED_RULE)
        reach_percent = self.problem.duty.number("load.speed_tolerance") + beyond_percent + _WINDOW_MARGIN_PERCENT
        motors, gears = self.variables[MOTOR], self.variables[GEAR]
        wanted, ratios = (np.ravel(self.train.scope[name]) for name in ("i_wanted", "i"))
        distinct, distinct_of = np.unique(ratios, return_inverse=True)
        within = self.problem.speed_miss(wanted[:, None], distinct) * 100 <= reach_percent
        if self.switched:
            within |= ~within.any(axis=0)  # a ratio that suits no motor is there as the nearest there is
        # A rule may join a further part to each pair, and must still be within the limit.
        further = max(len(one.options) for place, one in self.variables.items() if place not in (MOTOR, GEAR))
        most_pairs = min(_MOST_PAIRS_IN_A_PART, limits.RULE_COMBINATIONS // further // 2)
        is_one_band = len(wanted) * len(ratios) <= min(most_pairs, _MOST_PAIRS_IN_ONE_BAND)
        bands = [motors.by_option.everywhere] if is_one_band else _speed_bands(wanted, within, distinct_of, most_pairs)
        for members in bands:
            band, pairs = self.train, within[members]
            if is_one_band:
                pairs = pairs[:, distinct_of]
            else:
                suited, is_in_band = pairs.any(axis=0)[distinct_of].nonzero()[0], motors.by_option.any_of(members)
                constraints.any_of(gears.by_option.covering(suited), [is_in_band])
                if not len(suited):
                    continue
                band = band.narrowed(MOTOR, members, is_in_band).narrowed(GEAR, suited)
                pairs = pairs[:, distinct_of[suited]]
            shape = [len(band.positions(place)) if place in (MOTOR, GEAR) else 1 for place in self.variables]
            forbid(constraints, band, ~pairs.reshape(shape))
            yield band.in_window(pairs)

    def _post(self, rule: Rule, reach: Reach) -> None:
        if rule.total:
            values = rule.values(self.problem.scope_without_parts())
        else:
            reach.refuse_too_wide(rule)
            values = rule.values(reach.scope)
        if values is None:
            return
        is_first = rule.id not in self.rule_ids
        self.rule_ids[rule.id] = None
        constraints = self._constraints(rule.id)
        if rule.total:
            post_limit_on_total(constraints, reach, rule, values)
        else:
            post_rule(constraints, reach, rule, values)
            self._posted.append((rule, reach, values))
        if is_first and not constraints.count:
            constraints.none_of([])  # it can forbid nothing, as where no figure is known

    def _constraints(self, rule_id: str) -> Constraints:
        if not self.switched:
            return Constraints(self.cp, rule_id)
        if rule_id not in self.switches:
            self.switches[rule_id] = self.cp.new_bool_var(f"rule {rule_id}")
        return Constraints(self.cp, rule_id, [self.switches[rule_id].index])


def _speed_bands(
    speeds: NDArray[np.float64], within: NDArray[np.bool_], ratio_of: Positions, most_pairs: int
) -> Iterator[Positions]:
    """The positions of the motors of each number of poles, told by the gaps between their speeds.

    An inverter lets them reach so many gear units that they may have to be taken in several parts.
    """
    order = np.argsort(speeds, kind="stable")
    gaps = (speeds[order][1:] > speeds[order][:-1] * _GAP_BETWEEN_BANDS).nonzero()[0]
    for members in np.split(order, gaps + 1):
        pairs = len(members) * int(np.count_nonzero(np.take(within[members].any(axis=0), ratio_of)))
        yield from map(np.sort, np.array_split(members, min(len(members), 1 + pairs // most_pairs)))


def _refusals(method: Method, reach: Reach, rules: list[Rule]) -> list[Rule]:
    """Those of these rules that shut out every part of a method, and its guards if the problem refuses them."""
    problem = reach.problem
    if method is problem.library.book.train:
        return []
    refusing = [rule for rule in method.scope_rules if rule in rules and everywhere(rule.judge(reach.scope).failed)]
    if problem.refusing:
        refusing += [rule for rule in method.standing_guards if rule.id not in problem.without]
    return refusing
