"""The constraints: every rule, under its own id, whether or not it happens to forbid anything.

A rule with a demand and a capacity is linear in the catalogue's figures: Σ capacity[u]·x[u] ≥ Σ demand[m]·x[m].
A rule that is a condition, and a dash in a maker's table, are clauses.
"""

import math
from collections.abc import Iterator, Mapping
from typing import Any

import numpy as np

from configurator.rules.logic import anywhere, everywhere, negate
from configurator.rules.rule import Rule, RuleValues, Side, without_noise
from configurator.rules.scope import Scope
from configurator.solver.points import at_any_point
from configurator.solver.posting import Constraints
from configurator.solver.problem import HUNDREDTHS, Problem
from configurator.solver.reach import Reach
from configurator.solver.sums import post_at_least
from configurator.solver.variables import PlaceVariables

_DIGITS = 8  # of a rule's largest figure, once scaled to an integer


def forbid(constraints: Constraints, reach: Reach, where: Any) -> None:
    """Clauses against the options, or combinations of options, that are marked."""
    if not anywhere(where):
        return
    grid, figures = reach.grid_for([at_any_point(where, len(reach.variables))])
    for premises, [(axes, marked)], possible in grid.cases(figures):
        if not axes:
            if marked:
                constraints.any_of([], [literal for _, literal in premises])
            continue
        alternatives, positions = grid.axes[axes[0]], possible[axes[0]]
        is_forbidden = marked[positions]
        forbidden = positions[is_forbidden]
        of_other_parts = [literal for axis, literal in premises if axis != axes[0]]
        if of_other_parts and 2 * len(forbidden) > len(positions):
            constraints.any_of(alternatives.covering(positions[~is_forbidden]), [literal for _, literal in premises])
        elif len(forbidden):
            constraints.none_of(alternatives.covering(forbidden), of_other_parts)


def post_rule(constraints: Constraints, reach: Reach, rule: Rule, values: RuleValues) -> None:
    """One rule over one method's options."""
    strict = reach.problem.strict
    for where in (*barred(values, strict=strict), *unverified(reach.problem, rule, reach.scope, values)):
        if where is not False:
            forbid(constraints, reach, where)
    if len(values.sides) == 2:
        demand, capacity = known_figures(values)
        (least_demand, most_demand), (least_capacity, most_capacity) = _extremes(demand), _extremes(capacity)
        if most_demand <= least_capacity:
            demand = most_demand  # nothing is forbidden, so one sum serves for every case
        scale = _scale(max(most_demand, most_capacity, -least_capacity, -least_demand))
        # Rounded so that no package that passes is lost. One that only passes by rounding is cut off later.
        demand, capacity = _rounded_down(without_noise(demand) * scale), -_rounded_down(capacity * -scale)
        if _depends_on_several_parts(capacity):
            capacity = np.clip(capacity, np.min(demand) - 1, np.max(demand))
        if _depends_on_several_parts(demand):
            demand = np.clip(demand, np.min(capacity), np.max(capacity) + 1)
        post_at_least(constraints, reach, capacity, demand, compared(values, strict=strict))


def _depends_on_several_parts(figures: Any) -> bool:
    """Such figures are cut to the other side's range. No verdict changes by that, and they fall into fewer cases."""
    return type(figures) is np.ndarray and sum(length > 1 for length in figures.shape) > 1


def _extremes(figures: Any) -> tuple[float, float]:
    if type(figures) is np.ndarray:
        return figures.item(figures.argmin()), figures.item(figures.argmax())  # a third of the time of min and max
    return figures, figures


def _rounded_down(figures: Any) -> Any:
    return np.floor(figures).astype(np.int64) if type(figures) is np.ndarray else math.floor(figures)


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
    if problem.refuses == "guards" and rule.is_guard:
        return [values.applies & negate(values.confirmed)]
    if not problem.strict and problem.refuses != "unconfirmed":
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
    demand, capacity = values.sides
    return _known(demand), _known(capacity)


def _known(side: Side) -> Any:
    if type(side.missing) is np.ndarray:
        return np.where(side.missing, 0.0, side.value)
    return 0.0 if side.missing else side.value


def _scale(largest: float) -> float:
    """A power of ten, so that the coefficients still read as the catalogue's figures."""
    return 10.0 ** (_DIGITS - 1 - math.floor(math.log10(max(largest, 1e-9))))


def post_most_total(
    constraints: Constraints, problem: Problem, variables: Mapping[str, PlaceVariables], figure: str, most: int
) -> None:
    """The package's mass or cost is at most this many hundredths.

    Each place has a variable of its own, so that CP-SAT learns "any motor this heavy" and not one motor at a time.
    """
    ceilings = [
        choice.ceiling(figure, problem.hundredths(figure, place, choice.options)) for place, choice in variables.items()
    ]
    constraints.linear(ceilings, [-1] * len(ceilings), -most)


def post_limit_on_total(constraints: Constraints, reach: Reach, rule: Rule, values: RuleValues) -> None:
    """A rule on the package's total mass or cost. Nothing else in it depends on a part."""
    problem = reach.problem
    open_points = unverified(problem, rule, problem.scope_without_parts(), values)
    for where in (*barred(values, strict=problem.strict), *open_points):
        forbid(constraints, reach, where)
    limit = values.sides[1]
    if _enforced(values, strict=problem.strict) and not limit.missing:
        most = math.floor(np.clip(limit.value * (1 + 1e-8) * HUNDREDTHS + 1e-6, -1, 2.0**60))
        post_most_total(constraints, problem, reach.variables, rule.total, most)
