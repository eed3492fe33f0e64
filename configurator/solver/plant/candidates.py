"""What each drive of a plant can take, and the types of part that the plant would have to stock for it."""

import math
import time
from collections.abc import Callable, Collection, Hashable, Mapping, Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from configurator.catalog.parts import ABSENT
from configurator.evaluation.judging import Choice
from configurator.results.models import SolverModel
from configurator.rules.places import GEAR
from configurator.solver.cap import Cap
from configurator.solver.domains import looked_up
from configurator.solver.objective import objective_of
from configurator.solver.plant.fits import Fits, fits_of
from configurator.solver.problem import Flags, Positions, Problem

TypeOf = Callable[[Problem, str, int], Hashable]  # parts of one type can stand in for each other
NO_TYPE = 0  # of an empty place, which needs no spare


class Member(NamedTuple):
    problem: Problem
    quantity: int
    alone: Choice  # its own optimum
    model: SolverModel | None  # that proved it


@dataclass(frozen=True, eq=False)
class Candidates:
    """What one drive can take. Each array goes with the options in `fits`, and all costs are in hundredths."""

    cap: Cap
    most_cost: float  # of one package
    fits: Fits
    costs: Mapping[str, NDArray[np.int64]]  # for the drive's whole quantity
    types: Mapping[str, Positions]

    def sum_of(self, figures: Mapping[str, NDArray[Any]], choice: Choice) -> float:
        """The sum of a figure over the parts of a package."""
        return float(sum(self._of_parts(figures, choice)))

    def cost_of(self, choice: Choice) -> int:
        """What the drive's whole quantity of a package costs."""
        return int(sum(self._of_parts(self.costs, choice)))

    def types_in(self, choice: Choice) -> list[int]:
        """The type of each part of a package."""
        return self._of_parts(self.types, choice)

    def _of_parts(self, figures: Mapping[str, NDArray[Any]], choice: Choice) -> list[Any]:
        return [figures[place].item(self.fits.options[place].searchsorted(number)) for place, number in choice.items()]


class Stock(NamedTuple):
    """The types of part."""

    costs: NDArray[np.int64]  # of each one's spares, in hundredths
    is_gear_unit: Flags
    most_gear_types: int | None

    def worth_stocking(self, paid: NDArray[Any]) -> Flags:
        """The types for which more is paid than their spares cost, as far as the limit on gear units allows."""
        is_worth = paid > self.costs
        if self.most_gear_types is not None:
            gears = np.flatnonzero(is_worth & self.is_gear_unit)
            is_worth[gears[np.argsort((self.costs - paid)[gears])[self.most_gear_types :]]] = False
        return is_worth

    def beside(self, stocked: Collection[int]) -> "Stock":
        """What is left to decide once these types are in stock."""
        is_open = ~np.isin(np.arange(len(self.costs)), list(stocked))
        most = self.most_gear_types
        if most is not None:
            most -= int(np.count_nonzero(self.is_gear_unit & ~is_open))
        return Stock(self.costs * is_open, self.is_gear_unit & is_open, most)


@np.errstate(all="ignore")
def candidates_of(
    members: Sequence[Member], type_of: TypeOf, spares: int, most_gear_types: int | None, deadline: float
) -> tuple[list[Candidates], Stock] | None:
    """Each member's candidates, and the types among them; None if the deadline passes."""
    numbers: dict[Hashable, int] = {None: NO_TYPE}
    prices, gear_types, found = {NO_TYPE: 0}, set[int](), []
    for problem, quantity, alone, _ in members:
        if time.monotonic() > deadline:
            return None
        # A drive never moves further from its own optimum than that optimum's spares cost, unless types are limited.
        most_cost = math.inf
        if most_gear_types is None:
            most_cost = float(objective_of(problem, alone)) * (1 + spares / quantity) + 1
        cap = Cap(problem, looked_up(problem))
        fits, costs, types = fits_of(problem, cap.under(most_cost), most_cost), {}, {}
        for place, options in fits.options.items():
            names = (None if number == ABSENT else type_of(problem, place, number) for number in options.tolist())
            types[place] = np.array([numbers.setdefault(name, len(numbers)) for name in names])
            each = problem.hundredths("cost", place, options)
            prices.update(zip(types[place].tolist(), each.tolist(), strict=True))
            costs[place] = each * quantity
        gear_types.update(types[GEAR].tolist())
        found.append(Candidates(cap, most_cost, fits, costs, types))
    is_gear_unit = np.isin(np.arange(len(numbers)), list(gear_types - {NO_TYPE}))
    return found, Stock(
        spares * np.array([prices[number] for number in range(len(numbers))]), is_gear_unit, most_gear_types
    )
