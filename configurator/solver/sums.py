"""`capacity ≥ demand` as linear constraints: Σ capacity[u]·x[u] ≥ Σ demand[m]·x[m], once for each case."""

from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

import numpy as np

from configurator.solver.cases import Case, Figures, Grid, Premise
from configurator.solver.points import at_worst_point
from configurator.solver.posting import Constraints, Literal
from configurator.solver.problem import Positions
from configurator.solver.reach import Reach


class _Side(NamedTuple):
    """A capacity or a demand in one case: a figure for each Boolean of one place, or a single figure."""

    figures: list[int]
    literals: Sequence[Literal] = ()
    axis: int | None = None


class _Comparison(NamedTuple):
    premises: list[Premise]
    capacity: _Side
    demand: _Side


def post_at_least(
    constraints: Constraints,
    reach: Reach,
    capacity: Any,
    demand: Any,
    where: Sequence[Any] = (),
    slack: int | None = None,
) -> None:
    """`capacity + slack ≥ demand` on integer figures, where all the conditions hold. `slack` is a variable's number."""
    capacity, demand, where = at_worst_point(capacity, demand, where, len(reach.variables))
    grid, (capacities, demands, *conditions) = reach.grid_for([capacity, demand, *where])
    fewer, more = sorted((capacities.axes, demands.axes), key=len)
    if len(more) > 1 and more[-len(fewer) :] == fewer:
        # Both sides would be sums over the same Booleans.
        capacities, demands = Figures(more, capacities.values - demands.values), Figures((), 0)
    cases = grid.cases([capacities, demands, *conditions])
    is_alone = len(cases) == 1 and not constraints.only_if
    for case in cases:
        if (comparison := _comparison(grid, case)) is None:
            continue
        if is_alone:
            _post_as_printed(constraints, comparison, slack)
        _post_the_shortfalls(constraints, comparison, slack)


def _comparison(grid: Grid, case: Case) -> _Comparison | None:
    """The two sides of a case, over the options that meet its conditions; None if none does."""
    (capacity, demand, *conditions), premises, possible = case.figures, case.premises, case.possible
    for axes, holds in conditions:
        if not axes:
            if not holds:
                return None
            continue
        (axis,) = axes
        positions = possible[axis][holds[possible[axis]]]
        if not len(positions):
            return None
        if len(positions) < len(possible[axis]):
            premises = [*premises, (axis, grid.axes[axis].any_of(np.flatnonzero(holds)))]
            possible = {**possible, axis: positions}
    return _Comparison(premises, _side(grid, capacity, possible), _side(grid, demand, possible))


def _side(grid: Grid, figures: Figures, possible: Mapping[int, Positions]) -> _Side:
    if not figures.axes:
        return _Side([int(figures.values)])
    (axis,) = figures.axes
    return _Side(figures.values[possible[axis]].tolist(), grid.axes[axis].literals[possible[axis]].tolist(), axis)


def _post_as_printed(constraints: Constraints, comparison: _Comparison, slack: int | None) -> None:
    """The one sum with the catalogue's own figures, under all its premises."""
    variables, coefficients = ([], []) if slack is None else ([slack], [1])
    least = 0
    for sign, side in ((1, comparison.capacity), (-1, comparison.demand)):
        if side.axis is None:
            least -= sign * side.figures[0]
        else:
            variables += side.literals
            coefficients += [sign * figure for figure in side.figures]
    constraints.linear(variables, coefficients, least, [literal for _, literal in comparison.premises])


def _post_the_shortfalls(constraints: Constraints, comparison: _Comparison, slack: int | None) -> None:
    """The same sum, with capacities counted down from the greatest demand, and demands up from the least capacity.

    In this form CP-SAT rules out at once what falls short, and an option that is enough needs no term. The sum also
    holds where none of its options is chosen, so it needs no premise on their place.
    """
    premises, capacity, demand = comparison
    least_capacity, greatest_demand = min(capacity.figures), max(demand.figures)
    if least_capacity >= greatest_demand:
        return
    variables, coefficients = ([], []) if slack is None else ([slack], [1])
    least = least_capacity - greatest_demand
    shortfalls = [greatest_demand - figure for figure in capacity.figures]
    excesses = [figure - least_capacity for figure in demand.figures]
    for side, amounts in ((capacity, shortfalls), (demand, excesses)):
        if side.axis is None:
            least += amounts[0]
        else:
            variables += [literal for literal, amount in zip(side.literals, amounts, strict=True) if amount > 0]
            coefficients += [-amount for amount in amounts if amount > 0]
    only_if = [literal for axis, literal in premises if axis not in (capacity.axis, demand.axis)]
    constraints.linear(variables, coefficients, least, only_if)
