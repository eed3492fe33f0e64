"""The constraints: every rule, under its own id, whether or not it happens to forbid anything.

A rule with a demand and a capacity is linear in the catalogue's figures: Σ capacity[u]·x[u] ≥ Σ demand[m]·x[m].
A rule that is a condition, and a dash in a maker's table, are clauses.
"""

import math
from collections.abc import Iterator, Mapping, Sequence
from typing import Any

import numpy as np
from ortools.sat.python import cp_model
from ortools.sat.python.cp_model import LinearExpr

from configurator.rules.logic import anywhere, everywhere, negate
from configurator.rules.rule import Rule, RuleValues, without_noise
from configurator.rules.scope import Scope
from configurator.solver.cases import Case, Figures, Grid
from configurator.solver.points import at_any_point, at_worst_point
from configurator.solver.problem import HUNDREDTHS, Problem
from configurator.solver.reach import Reach
from configurator.solver.variables import Literal, PlaceVariables, Positions

_DIGITS = 8  # of a rule's largest figure, once scaled to an integer


class Constraints:
    """Posts constraints that carry one name, and hold only if some literals are true."""

    def __init__(self, model: cp_model.CpModel, name: str, only_if: Sequence[Literal] = ()) -> None:
        self.model, self.name, self.only_if = model, name, list(only_if)
        self.count = 0

    def add(self, constraint: cp_model.Constraint, only_if: Sequence[Literal] = ()) -> None:
        """Names a constraint of the model, and puts it under these literals too."""
        constraint.with_name(self.name)
        if self.only_if or only_if:
            constraint.only_enforce_if([*self.only_if, *only_if])
        self.count += 1

    def forbid(self, reach: Reach, where: Any) -> None:
        """Clauses against the options, or combinations of options, that are marked."""
        if not anywhere(where):
            return
        grid, figures = reach.grid_for([at_any_point(where, len(reach.variables))])
        for case in grid.cases(figures):
            axes, marked = case.figures[0]
            if not axes and marked:
                self.add(self.model.add_bool_or([]), case.only_if)
            elif axes:
                alternatives, possible = grid.axes[axes[0]], case.possible[axes[0]]
                forbidden, allowed = _marked(possible, marked), _marked(possible, ~marked)
                if len(allowed) < len(forbidden):
                    self.add(self.model.add_bool_or(alternatives.covering(allowed)), case.only_if)
                elif len(forbidden):
                    self.add(self.model.add_bool_and([~one for one in alternatives.covering(forbidden)]), case.only_if)

    def at_least(
        self, reach: Reach, capacity: Any, demand: Any, where: Sequence[Any] = (), slack: cp_model.IntVar | None = None
    ) -> None:
        """Linear constraints `capacity + slack ≥ demand` on integer figures, where all the conditions hold."""
        capacity, demand, where = at_worst_point(capacity, demand, where, len(reach.variables))
        grid, figures = reach.grid_for([capacity, -demand, *where])
        for case in grid.cases(figures):
            if (met := _under_its_conditions(grid, case, case.figures[2:])) is None:
                continue
            sums, least = [], 0
            for axes, values in case.figures[:2]:
                if axes:
                    positions = met.possible[axes[0]]
                    sums.append((grid.axes[axes[0]], positions, values[positions].tolist()))
                else:
                    least -= int(values)
            if self.count and sum([min(chosen) for _, _, chosen in sums]) >= least:
                continue  # this case follows from the variables' own constraints
            indices, coefficients = [], []
            for alternatives, positions, chosen in sums:
                if self.only_if:
                    # Just one of these is true, so counting from the greatest changes nothing, and lets CP-SAT rule out
                    # what falls short at once. Under a switch, where there is no cap, that is needed to finish.
                    greatest = max(chosen)
                    chosen, least = [value - greatest for value in chosen], least - greatest
                indices += alternatives.indices[positions].tolist()
                coefficients += chosen
            if slack is not None:
                indices.append(slack.index)
                coefficients.append(1)
            self.add_linear(indices, coefficients, least, met.only_if)

    def add_linear(
        self, indices: list[int], coefficients: list[int], least: int, only_if: Sequence[Literal] = ()
    ) -> None:
        """`model.add(Σ coefficient·variable ≥ least)`, written straight into the model, which takes a third as long."""
        constraint = self.model.proto.constraints.add()
        constraint.name = self.name
        constraint.enforcement_literal.extend([literal.index for literal in (*self.only_if, *only_if)])
        linear = constraint.linear
        linear.vars.extend(indices)
        linear.coeffs.extend(coefficients)
        linear.domain.extend([least, cp_model.INT_MAX])
        self.count += 1


def _marked(positions: Positions, marks: Any) -> Positions:
    marked: Positions = positions[marks[positions]]
    return marked


def _under_its_conditions(grid: Grid, case: Case, conditions: Sequence[Figures]) -> Case | None:
    """The case with a further literal for each condition that may not hold in it; None if one never does."""
    for axes, holds in conditions:
        if not axes:
            if not holds:
                return None
            continue
        positions = _marked(case.possible[axes[0]], holds)
        if not len(positions):
            return None
        if len(positions) < len(case.possible[axes[0]]):
            literal = grid.axes[axes[0]].any_of(holds.nonzero()[0])
            case = Case([*case.only_if, literal], case.figures, {**case.possible, axes[0]: positions})
    return case


def post_rule(constraints: Constraints, reach: Reach, rule: Rule, values: RuleValues) -> None:
    """One rule over one method's options."""
    strict = reach.problem.strict
    for where in (*barred(values, strict=strict), *unverified(reach.problem, rule, reach.scope, values)):
        constraints.forbid(reach, where)
    if len(values.sides) == 2:
        demand, capacity = known_figures(values)
        most_demand, least_capacity = demand.max(), capacity.min()
        if most_demand <= least_capacity:
            demand = most_demand  # nothing is forbidden, so one sum serves for every case
        scale = _scale(max(most_demand, capacity.max(), -least_capacity, -demand.min()))
        # Rounded so that no package that passes is lost. One that only passes by rounding is cut off later.
        demand, capacity = np.floor(without_noise(demand) * scale), np.ceil(capacity * scale)
        constraints.at_least(reach, capacity.astype(np.int64), demand.astype(np.int64), compared(values, strict=strict))


def _enforced(values: RuleValues, *, strict: bool) -> Any:
    """Where the rule may not apply, breaking it is only unverified."""
    return values.applies if strict else values.surely_applies


def barred(values: RuleValues, *, strict: bool) -> Iterator[Any]:
    """Where a package is shut out by something other than a demand above a capacity."""
    enforced = _enforced(values, strict=strict)
    yield values.condition_refused
    if len(values.sides) == 1:
        yield (values.sides[0].value == 0) & enforced
    for side in values.sides:
        if side.refused is not False:
            yield side.refused & enforced


def unverified(problem: Problem, rule: Rule, scope: Scope, values: RuleValues) -> list[Any]:
    """Where the rule is unverified in a way that the problem does not accept."""
    if problem.refusing == "guards" and rule.is_guard:
        return [values.applies]
    if not problem.strict and problem.refusing != "unconfirmed":
        return []
    points = rule.open_points(scope, values)
    return [where & values.applies for where in points.for_maker + (points.for_user if problem.strict else [])]


def compared(values: RuleValues, *, strict: bool) -> list[Any]:
    """The conditions under which demand is held against capacity: the rule applies, and neither figure is unknown."""
    conditions = [_enforced(values, strict=strict)]
    for side in values.sides:
        if side.missing is not False:
            conditions.append(negate(side.missing) | side.refused)
    return [condition for condition in conditions if not everywhere(condition)]


def known_figures(values: RuleValues) -> tuple[Any, Any]:
    """Demand and capacity, with zero where they are missing."""
    demand, capacity = (
        np.asarray(side.value) if side.missing is False else np.where(side.missing, 0.0, side.value)
        for side in values.sides
    )
    return demand, capacity


def _scale(largest: float) -> float:
    """A power of ten, so that the coefficients still read as the catalogue's figures."""
    return 10.0 ** (_DIGITS - 1 - math.floor(math.log10(max(largest, 1e-9))))


def total_of(problem: Problem, variables: Mapping[str, PlaceVariables], figure: str) -> LinearExpr:
    """The package's mass or cost, in hundredths."""
    literals, hundredths = [], []
    for place, choice in variables.items():
        literals += choice.by_option.literals.tolist()
        hundredths += problem.hundredths(figure, place, choice.options).tolist()
    return LinearExpr.weighted_sum(literals, hundredths)


def ceiling_of(problem: Problem, variables: Mapping[str, PlaceVariables], figure: str) -> LinearExpr:
    """At least the package's mass or cost, in hundredths.

    Each place has a variable of its own, so that CP-SAT learns "any motor this heavy" and not one motor at a time.
    """
    return LinearExpr.sum(
        [
            choice.ceiling(figure, problem.hundredths(figure, place, choice.options))
            for place, choice in variables.items()
        ]
    )


def post_limit_on_total(constraints: Constraints, reach: Reach, rule: Rule, values: RuleValues) -> None:
    """A rule on the package's total mass or cost. Nothing else in it depends on a part."""
    problem = reach.problem
    open_points = unverified(problem, rule, problem.scope_without_parts(), values)
    for where in (*barred(values, strict=problem.strict), *open_points):
        constraints.forbid(reach, where)
    limit = values.sides[1]
    if _enforced(values, strict=problem.strict) and not limit.missing:
        most = math.floor(np.clip(limit.value * (1 + 1e-8) * HUNDREDTHS + 1e-6, -1, 2.0**60))
        constraints.add(constraints.model.add(ceiling_of(problem, reach.variables, rule.total) <= most))
