"""The CP-SAT model of one drive: a choice at each place, and every rule as constraints."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from functools import cached_property

import numpy as np
from ortools.sat.python import cp_model

from configurator.evaluation.judging import Choice, Evaluation
from configurator.results.models import SolverModel
from configurator.rules.answers import answers_to
from configurator.rules.book import Method
from configurator.rules.logic import everywhere
from configurator.rules.places import GEAR, MOTOR
from configurator.rules.rule import Rule
from configurator.scenario.points import Point
from configurator.solver.constraints import forbid, post_limit_on_total, post_most_total, post_rule, unverified
from configurator.solver.objective import Level, levels_of
from configurator.solver.points import at_points, leading_points
from configurator.solver.posting import Constraints, new_model
from configurator.solver.problem import FIGURES_AT_ONCE, HUNDREDTHS, Domains, Problem, Refusal
from configurator.solver.reach import Reach
from configurator.solver.variables import PlaceVariables
from configurator.solver.window import Band, bands_of

MOST_PAIRS_IN_A_MODEL = 1_000_000  # of a motor and a gear option that suit each other; this bounds the memory


class DriveModel:
    """Variables and constraints. Whoever solves the model adds the objective."""

    @np.errstate(all="ignore")
    def __init__(
        self,
        problem: Problem,
        domains: Domains,
        *,
        into: cp_model.CpModel | None = None,
        switched: bool = False,
        beyond_percent: float = 0,
        points: Sequence[Point] = (),
        blind_to: str = "",
    ) -> None:
        """With `switched`, a rule holds only while its switch is on. The speed may miss by `beyond_percent` then.

        The rules that read the place `blind_to` are left out. Such a model can only prove that there is no package.
        """
        self.problem, self.switched, self._blind_to = problem, switched, blind_to
        self.cp = new_model(self) if into is None else into
        self.points = list(points or leading_points(problem.duty))  # at which the rules are posted
        self.switches: dict[str, cp_model.IntVar] = {}
        self.rules: list[Rule] = []  # as they were posted; several methods have a rule of one id
        self.rule_ids: dict[str, None] = {}
        self.variables = {
            place: PlaceVariables(self.cp, place, problem.library.parts_at(place), options)
            for place, options in domains.items()
        }
        self.train = Reach(problem, self.variables, problem.scope_over(domains))
        most_pairs = FIGURES_AT_ONCE // len(self.points)
        self._bands = list(bands_of(problem, domains, most_pairs=most_pairs, beyond_percent=beyond_percent))
        self._is_one_band = self._bands[0].pairs.shape == (len(domains[MOTOR]), len(domains[GEAR]))

        for band in self._bands:
            self._post_speed_window(band)
        for rule, reach in self.rules_in_reach():
            self._post(rule, reach)
        if problem.lighter_than_kg is not None:
            most = round(problem.lighter_than_kg * HUNDREDTHS) - 1
            post_most_total(Constraints(self.cp, "lighter"), problem, self.variables, "mass", most)

    def bands(self) -> Iterator[Reach]:
        """Each package lies in just one of these. They are made anew each time, so that their figures are let go."""
        return (self._reach_of(band) for band in self._bands if len(band.gears))

    def rules_in_reach(self) -> Iterator[tuple[Rule, Reach]]:
        """The train's rules, then those of each method that some option follows, with the options that each judges."""
        for rule, reach in self._rules_band_by_band():
            for part in reach.narrow_enough_for(rule):
                yield rule, part

    def _rules_band_by_band(self) -> Iterator[tuple[Rule, Reach]]:
        if self._is_one_band:
            yield from self._of_the_one_band
            return
        # What does not depend on the motor is posted once, and not for each band.
        yield from self._rules_over(self.train, lambda rule: MOTOR not in self.problem.places_of(rule))
        for band in self.bands():
            yield from self._rules_over(band, lambda rule: MOTOR in self.problem.places_of(rule))

    @cached_property
    @np.errstate(all="ignore")
    def levels(self) -> list[Level]:
        """What is minimised, the most important first. Its variables are added when it is first asked for."""
        return levels_of(self.cp, self.train, self.bands)

    @np.errstate(all="ignore")
    def refuse(self, refused: Refusal) -> None:
        """Shuts out as well what rests on a guard, or on any figure that its maker does not give."""
        refusing = replace(self.problem, refusing=refused)
        for rule, reach in self.rules_in_reach():
            if not rule.total and (values := rule.values(reach.scope)) is not None:
                for where in unverified(refusing, rule, reach.scope, values):
                    forbid(self._constraints(rule.id), reach, where)
        self.problem = refusing

    def tighten_against(self, evaluation: Evaluation, is_on: Callable[[Rule], bool] = lambda rule: True) -> bool:
        """Adds constraints against a solution that breaks a rule in floats, and returns whether it does.

        It can do so at an operating point that is not in the model yet, or where rounding has let it through.
        """
        if (point := self._point_that_fails(evaluation, is_on)) is not None:
            self._add_point(point)
            return True
        broken = [rule for rule, _ in self.problem.broken_by(evaluation) if is_on(rule)]
        for rule in broken:
            read = self.problem.places_of(rule)
            places = [place for place in evaluation.choice if place in read or place == rule.place]
            literals = [~self.variables[place].literal_of(evaluation.choice[place]) for place in places]
            self._constraints(rule.id).any_of(literals)
        return bool(broken)

    def forget_figures(self) -> None:
        """Frees the arrays that the rules gave. They are worked out again if they are needed."""
        vars(self).pop("_of_the_one_band", None)
        self.train.scope.clear()
        self.train.scope.of_rules.clear()

    def choice(self, values: Sequence[int]) -> Choice:
        """The package in a solution, which has a value for each variable."""
        return {place: variables.chosen(values) for place, variables in self.variables.items()}

    def summary(self) -> SolverModel:
        """The model's size, and the rules in it."""
        return SolverModel(
            variables=len(self.cp.proto.variables),
            constraints=len(self.cp.proto.constraints),
            rules=sorted(self.rule_ids),
            full_model=self.problem.full_model,
        )

    @cached_property
    def _of_the_one_band(self) -> list[tuple[Rule, Reach]]:
        """A small model keeps its figures, for the questions that follow."""
        return list(self._rules_over(next(self.bands()), lambda rule: True))

    def _reach_of(self, band: Band) -> Reach:
        if self._is_one_band:
            return self.train.in_window(band.pairs)
        is_in_band = self.variables[MOTOR].by_option.any_of(band.motors)
        return self.train.narrowed(MOTOR, band.motors, is_in_band).narrowed(GEAR, band.gears).in_window(band.pairs)

    def _post_speed_window(self, band: Band) -> None:
        """Each motor needs a ratio that suits it. The other rules then need no terms for the other pairs."""
        name = "near_the_duty" if self.switched else self.problem.library.book.marks.speed_rule
        constraints, motors, gears = Constraints(self.cp, name), self.variables[MOTOR], self.variables[GEAR]
        if not self._is_one_band:
            constraints.any_of(gears.by_option.covering(band.gears), [motors.by_option.any_of(band.motors)])
        if not band.pairs.all():
            reach = self._reach_of(band).in_window(None)
            shape = [len(reach.positions(place)) if place in (MOTOR, GEAR) else 1 for place in self.variables]
            forbid(constraints, reach, ~band.pairs.reshape(shape))

    def _rules_over(self, whole: Reach, is_due: Callable[[Rule], bool]) -> Iterator[tuple[Rule, Reach]]:
        for method, reach in whole.by_method():
            rules = [rule for rule in method.rules if self._is_in_the_model(rule)]
            # A method that does not cover the duty has no factors for its other rules. Its refusal is the constraint.
            if not self.switched and (refusals := self._refusals(method, reach)):
                yield from ((rule, reach) for rule in refusals if is_due(rule))
                continue
            at_the_points = reach.at(self.points)
            for rule in filter(is_due, rules):
                self.problem.check_time()
                yield rule, at_the_points if rule.depends_on_point else reach

    def _is_in_the_model(self, rule: Rule) -> bool:
        return rule.id not in self.problem.without and self._blind_to not in self.problem.places_of(rule)

    def _refusals(self, method: Method, reach: Reach) -> list[Rule]:
        """The rules that shut out every part of a method, and its guards if the problem refuses them."""
        if method is self.problem.library.book.train:
            return []
        refusals = []
        if self.problem.refuses:
            guards = (guard for guard in method.standing_guards if guard.id not in self.problem.without)
            refusals += [guard for guard in guards if not answers_to(guard.id, self.problem.duty.values)]
        for rule in filter(self._is_in_the_model, method.scope_rules):
            can_be_judged = reach.pairs is not None or MOTOR not in rule.places
            if can_be_judged and everywhere(rule.fails(reach.scope)):
                refusals.append(rule)
        return refusals

    def _post(self, rule: Rule, reach: Reach) -> None:
        values = rule.values(self.problem.scope_without_parts() if rule.total else reach.scope)
        if values is None:
            return
        is_first = rule.id not in self.rule_ids
        self.rule_ids[rule.id] = None
        self.rules.append(rule)
        constraints = self._constraints(rule.id)
        if rule.total:
            post_limit_on_total(constraints, reach, rule, values)
        else:
            post_rule(constraints, reach, rule, values)
        if is_first and not constraints.count:
            constraints.none_of([])  # it can forbid nothing, as where no figure is known

    @np.errstate(all="ignore")
    def _point_that_fails(self, evaluation: Evaluation, is_on: Callable[[Rule], bool]) -> Point | None:
        """Of the points that are not in the model, the one at which the package breaks most rules, if it breaks any."""
        left_out = [point for point in self.problem.duty.distinct_points if point not in self.points]
        if not left_out:
            return None
        scope, broken = at_points(evaluation.unrecorded, left_out, place_count=0), np.zeros(len(left_out))
        for rule in evaluation.rules():
            if rule.depends_on_point and is_on(rule):
                broken += self.problem.shuts_out(rule, scope)
        return left_out[broken.argmax()] if broken.any() else None

    @np.errstate(all="ignore")
    def _add_point(self, point: Point) -> None:
        earlier, self.points = self.points, [point]
        self.forget_figures()
        for rule, reach in self.rules_in_reach():
            if rule.depends_on_point:
                self._post(rule, reach)
        self.points = [*earlier, point]
        self.forget_figures()

    def _constraints(self, rule_id: str) -> Constraints:
        if not self.switched:
            return Constraints(self.cp, rule_id)
        if rule_id not in self.switches:
            self.switches[rule_id] = self.cp.new_bool_var(f"rule {rule_id}")
        return Constraints(self.cp, rule_id, [self.switches[rule_id].index])
