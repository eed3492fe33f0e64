"""`capacity ≥ demand` as linear constraints: Σ capacity[u]·x[u] ≥ Σ demand[m]·x[m], once for each case.

A case's figures are its capacities, its demands with a minus sign, and then its conditions.
"""

from collections.abc import Sequence
from typing import Any

import numpy as np

from configurator.solver.cases import Case, Figures, Grid
from configurator.solver.points import at_worst_point
from configurator.solver.posting import Constraints
from configurator.solver.reach import Reach

_WORTH_A_VARIABLE = 3  # times that a sum would be written out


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
    grid, (capacities, demands, *conditions) = reach.grid_for([capacity, -demand, *where])
    fewer, more = sorted((capacities.axes, demands.axes), key=len)
    if len(more) > 1 and more[-len(fewer) :] == fewer:
        # Both sides would be sums over the same Booleans.
        capacities, demands = Figures(more, capacities.values + demands.values), Figures((), 0)
    cases = grid.cases([capacities, demands, *conditions])
    if len(cases) == 1 and not constraints.only_if:
        _post_plainly(constraints, grid, cases[0], slack)
    elif cases and _repeat_their_capacities(capacities, cases):
        _post_on_one_capacity(constraints, grid, cases, demands, slack)
    else:
        _post_from_the_greatest(constraints, grid, cases, slack)


def _post_plainly(constraints: Constraints, grid: Grid, whole: Case, slack: int | None) -> None:
    """The one sum as the catalogue has it, under all its premises."""
    if (case := _under_its_conditions(grid, whole, summed=())) is None:
        return
    variables, coefficients, least = _with_slack(slack)
    for axes, values in case.figures[:2]:
        if axes:
            positions = case.possible[axes[0]]
            variables += grid.axes[axes[0]].literals[positions].tolist()
            coefficients += values[positions].tolist()
        else:
            least -= int(values)
    constraints.linear(variables, coefficients, least, [literal for _, literal in case.premises])


def _post_from_the_greatest(constraints: Constraints, grid: Grid, cases: list[Case], slack: int | None) -> None:
    """Each sum with its figures counted down from one that is enough, which changes nothing as one option is chosen.

    CP-SAT then rules out at once what falls short. Such a sum also holds where none of its options is chosen, so it
    needs no premise on their place.
    """
    summed = [side.axes[0] for side in cases[0].figures[:2] if side.axes] if cases else []
    for whole in cases:
        if (case := _under_its_conditions(grid, whole, summed)) is None:
            continue
        capacities, demands = _figures_in(case, case.figures[0]), _figures_in(case, case.figures[1])
        least_capacity, least_demand = min(capacities), min(demands)
        # A rule's first sum always stands. A further one that no option can break follows from the variables alone.
        if constraints.count and least_capacity + least_demand >= 0:
            continue
        variables, coefficients, least = _with_slack(slack)
        for (axes, _), figures, other in zip(
            case.figures, (capacities, demands), (least_demand, least_capacity), strict=False
        ):
            if axes:
                enough = max(max(figures), -other)
                variables += grid.axes[axes[0]].literals[case.possible[axes[0]]].tolist()
                coefficients += [figure - enough for figure in figures]
                least -= enough
            else:
                least -= figures[0]
        only_if = [literal for axis, literal in case.premises if axis not in summed]
        constraints.linear(variables, coefficients, least, only_if)


def _repeat_their_capacities(capacities: Figures, cases: list[Case]) -> bool:
    if len(capacities.axes) != 1 or len(cases) < _WORTH_A_VARIABLE:
        return False
    terms = sum([len(case.possible[capacities.axes[0]]) for case in cases])
    return terms >= _WORTH_A_VARIABLE * len(capacities.values)


def _post_on_one_capacity(
    constraints: Constraints, grid: Grid, cases: list[Case], all_demands: Figures, slack: int | None
) -> None:
    """One variable is at most the chosen part's capacity, and each case holds that against its demands."""
    (own_axis,), capacities = cases[0].figures[0]
    least_capacity, enough = int(capacities.min()), int(max(capacities.max(), -np.min(all_demands.values)))
    capacity = constraints.model.new_int_var(least_capacity, enough, f"capacity for {constraints.name}").index
    literals = grid.axes[own_axis].literals.tolist()
    constraints.linear([capacity, *literals], [-1, *(capacities - enough).tolist()], -enough)
    summed = cases[0].figures[1].axes
    implied = [premise for premise in grid.premises if premise[0] == own_axis]
    for whole in cases:
        if (case := _under_its_conditions(grid, whole, summed)) is None:
            continue
        demands = _figures_in(case, case.figures[1])
        if least_capacity + min(demands) >= 0:
            continue
        variables, coefficients, _ = _with_slack(slack)
        least = -max(max(demands), -least_capacity) if summed else -demands[0]
        if summed:
            variables += grid.axes[summed[0]].literals[case.possible[summed[0]]].tolist()
            coefficients += [demand + least for demand in demands]
        only_if = [premise[1] for premise in case.premises if premise[0] not in summed and premise not in implied]
        constraints.linear([capacity, *variables], [1, *coefficients], least, only_if)


def _with_slack(slack: int | None) -> tuple[list[int], list[int], int]:
    """The variables, coefficients and bound that a constraint starts with."""
    return ([], [], 0) if slack is None else ([slack], [1], 0)


def _figures_in(case: Case, side: Figures) -> list[int]:
    figures: list[int] = side.values[case.possible[side.axes[0]]].tolist() if side.axes else [int(side.values)]
    return figures


def _under_its_conditions(grid: Grid, case: Case, summed: Sequence[int]) -> Case | None:
    """The case with a further premise for each condition that may not hold in it; None if one never does."""
    for axes, holds in case.figures[2:]:
        if not axes:
            if not holds:
                return None
            continue
        axis, premises = axes[0], case.premises
        positions = case.possible[axis][holds[case.possible[axis]]]
        if not len(positions):
            return None
        if len(positions) < len(case.possible[axis]):
            if axis not in summed:
                premises = [*premises, (axis, grid.axes[axis].any_of(np.nonzero(holds)[0]))]
            case = Case(premises, case.figures, {**case.possible, axis: positions})
    return case
