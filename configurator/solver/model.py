"""The CP-SAT model of one drive: a choice at each place, and every rule as constraints."""

from collections.abc import Iterator

import numpy as np
from numpy.typing import NDArray
from ortools.sat.python import cp_model

from configurator.evaluation.judging import Choice
from configurator.results.models import SolverModel
from configurator.rules.logic import anywhere, negate
from configurator.rules.places import GEAR, MOTOR
from configurator.rules.rule import Rule
from configurator.solver.constraints import Constraints, post_limit_on_total, post_rule, total_of
from configurator.solver.problem import HUNDREDTHS, SPEED_RULE, Domains, Problem
from configurator.solver.reach import Reach
from configurator.solver.variables import Literal, PlaceVariables

_WINDOW_MARGIN_PERCENT = 1e-3  # the speed rule's own constraints decide at the very edge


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
    ) -> None:
        """With `switched`, a rule holds only while its switch is on. The speed may miss by `beyond_percent` then."""
        self.problem, self.switched = problem, switched
        self.cp = cp_model.CpModel() if into is None else into
        self.switches: dict[str, Literal] = {}
        self.rule_ids: dict[str, None] = {}

        self.variables = {
            place: PlaceVariables(self.cp, place, problem.library.parts_at(place), options)
            for place, options in domains.items()
        }
        self.train = Reach(problem, self.variables, problem.scope_over(domains))
        if beyond_percent is not None and SPEED_RULE not in problem.without:
            self.train = self.train.in_window(self._post_speed_window(beyond_percent))
        self._methods = list(self.train.by_method())

        for rule, reach in self.rules_in_reach():
            self._post(rule, reach)
        if problem.lighter_than_kg is not None:
            most = round(problem.lighter_than_kg * HUNDREDTHS) - 1
            self.cp.add(total_of(problem, self.variables, "mass") <= most).with_name("lighter")

    def rules_in_reach(self) -> Iterator[tuple[Rule, Reach]]:
        """The train's rules, then those of each method that some option follows, with the options that each judges."""
        for method, reach in [(self.problem.library.book.train, self.train), *self._methods]:
            rules = [rule for rule in method.rules if rule.id not in self.problem.without]
            # A method that does not cover the duty has no factors for its other rules. Its refusal is the constraint.
            refusals = [] if self.switched else [rule for rule in rules if _refuses_the_duty(rule, reach)]
            for rule in refusals or rules:
                yield rule, reach

    def choice(self, solver: cp_model.CpSolver) -> Choice:
        """The package in the solver's solution."""
        return {place: variables.chosen(solver) for place, variables in self.variables.items()}

    def cut_off(self, rule: Rule, choice: Choice) -> None:
        """Forbids the parts that break a rule in floats although rounding let them through."""
        places = [place for place in choice if place in rule.places or place == rule.place]
        literals = [~self.variables[place].literal_of(choice[place]) for place in places]
        self._constraints(rule.id).add(self.cp.add_bool_or(literals))

    def summary(self) -> SolverModel:
        """The model's size, and the rules in it."""
        return SolverModel(
            variables=len(self.cp.proto.variables),
            constraints=len(self.cp.proto.constraints),
            rules=sorted(self.rule_ids),
            full_model=self.problem.full_model,
        )

    def _post_speed_window(self, beyond_percent: float) -> NDArray[np.bool_]:
        """Each motor speed needs a ratio that suits it. The other rules then need no terms for the other pairs."""
        reach_percent = self.problem.duty.number("load.speed_tolerance") + beyond_percent + _WINDOW_MARGIN_PERCENT
        miss_percent = abs(self.train.scope["speed_share"] - 1) * 100
        within = np.array(miss_percent <= reach_percent, ndmin=len(self.variables))
        if self.switched:
            # A ratio that suits no motor is in an explanation's domain as the nearest there is.
            within |= ~within.any(axis=self.problem.library.places[MOTOR].axis, keepdims=True)
        Constraints(self.cp, "near_the_duty" if self.switched else SPEED_RULE).forbid(self.train, ~within)
        return within.reshape(len(self.variables[MOTOR].options), len(self.variables[GEAR].options))

    def _post(self, rule: Rule, reach: Reach) -> None:
        if rule.total:
            values = rule.values(self.problem.scope_without_parts())
        else:
            reach.refuse_too_wide(rule)
            values = rule.values(reach.scope)
        if values is None:
            return
        self.rule_ids[rule.id] = None
        constraints = self._constraints(rule.id)
        if rule.total:
            post_limit_on_total(constraints, reach, rule, values)
        else:
            post_rule(constraints, reach, rule, values)
        if not constraints.count:
            constraints.add(self.cp.add_bool_and([]))  # it can forbid nothing, as where no figure is known

    def _constraints(self, rule_id: str) -> Constraints:
        if not self.switched:
            return Constraints(self.cp, rule_id)
        if rule_id not in self.switches:
            self.switches[rule_id] = self.cp.new_bool_var(f"rule {rule_id}")
        return Constraints(self.cp, rule_id, [self.switches[rule_id]])


def _refuses_the_duty(rule: Rule, reach: Reach) -> bool:
    if rule.is_guard and rule.when is None and rule.place is not None:
        return bool(reach.problem.refusing)
    if rule.spec.role != "scope" or rule.place is None:
        return False
    return not anywhere(negate(rule.judge(reach.scope).failed))
