"""The objective and its tie-break: the objective asked for, cost, mass, the closest speed, the catalogue's order."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray
from ortools.sat.python import cp_model

from configurator.errors import error_at
from configurator.rules.scope import Scope
from configurator.solver.posting import Constraints
from configurator.solver.problem import HUNDREDTHS, Problem, runs_of
from configurator.solver.reach import Reach
from configurator.solver.sums import post_at_least

_LARGEST_OBJECTIVE = 2**60
_LARGEST_ENERGY = 2**48
_MANY_OPTIONS = 1500  # it bears on the time alone


class Level(NamedTuple):
    """Something to minimise, which takes whole values from zero to `most`."""

    value: Any
    most: int


def energy_hundredths(problem: Problem, scope: Scope) -> NDArray[np.int64]:
    """The present value of the energy, for the scope's motors and gear units."""
    costs = np.asarray(np.rint(scope["energy_cost"] * HUNDREDTHS))
    if not costs.max() < _LARGEST_ENERGY:
        raise error_at(problem.duty.draft.place, "the cost of energy is too large to work with. Check economics.")
    return costs.astype(np.int64)


def objective_of(problem: Problem, parts: Mapping[str, Any]) -> Any:
    """The objective in hundredths: of one package, or of many if each place has an array of options."""
    total = sum(problem.hundredths(problem.summed_figure, place, options) for place, options in parts.items())
    if problem.objective == "lifetime_cost":
        return total + energy_hundredths(problem, problem.constants.choosing(parts))
    return total


def levels_of(model: cp_model.CpModel, train: Reach, bands: Callable[[], Iterable[Reach]]) -> list[Level]:
    """What is minimised, the most important first."""
    problem = train.problem
    figures = {figure: _figures(train, figure) for figure in ("cost", "mass")}
    is_large = sum(len(choice.options) for choice in train.variables.values()) > _MANY_OPTIONS
    first = sum_over_parts(train, problem.summed_figure, figures[problem.summed_figure], step=1, one_by_one=is_large)
    levels = [first]
    if problem.objective == "lifetime_cost":
        energies = [(band.without_figures(), energy_hundredths(problem, band.scope)) for band in bands()]
        least = min((energy.min() for _, energy in energies), default=0)
        running = joint_figure(model, "energy_cost", [(band, energy - least) for band, energy in energies])
        levels.insert(0, Level(first.value + running.value, first.most + running.most))
    other = "cost" if problem.objective == "mass" else "mass"
    levels.append(sum_over_parts(train, other, figures[other]))
    levels.append(_speed_rank(model, bands()))
    ranks = {place: _among_its_twins(figures["cost"][place], figures["mass"][place]) for place in train.variables}
    return [*levels, sum_over_parts(train, "catalogue_order", ranks)]


def _speed_rank(model: cp_model.CpModel, bands: Iterable[Reach]) -> Level:
    """How many misses of the speed are smaller than the package's."""
    misses, possible = [], [np.zeros(1)]
    for band in bands:
        miss = np.round(abs(np.asarray(band.scope["speed_share"]) - 1), 9)
        misses.append((band.without_figures(), miss))
        if band.pairs is not None and miss.size == band.pairs.size:
            possible.append(np.unique(miss.reshape(band.pairs.shape)[band.pairs]))
        else:
            possible.append(np.unique(miss))
    ranks = np.unique(np.concatenate(possible))
    return joint_figure(model, "speed_rank", [(band, ranks.searchsorted(miss)) for band, miss in misses])


def _among_its_twins(costs: NDArray[np.int64], masses: NDArray[np.int64]) -> NDArray[np.int64]:
    """For each option, how many before it have the same price and mass. Only between those is there a tie to break."""
    ranks = np.zeros(len(costs), np.int64)
    if len(costs) > 1:
        order = np.lexsort((masses, costs))
        starts, run_of = runs_of(costs[order] + 1j * masses[order])
        ranks[order] = np.arange(len(order)) - starts[run_of]
    return ranks


def _figures(train: Reach, figure: str) -> dict[str, NDArray[np.int64]]:
    return {place: train.problem.hundredths(figure, place, one.options) for place, one in train.variables.items()}


def sum_of_figure(train: Reach, figure: str) -> Level:
    """The package's mass or cost."""
    return sum_over_parts(train, figure, _figures(train, figure))


def sum_over_parts(
    train: Reach, name: str, figures: Mapping[str, NDArray[np.int64]], *, step: int = 0, one_by_one: bool = False
) -> Level:
    """The sum of the chosen parts' figures above the least; in steps of their common divisor, unless one is given."""
    excess = {place: values - values.min() for place, values in figures.items() if values.max() > values.min()}
    step = step or int(np.gcd.reduce(np.concatenate([[0], *excess.values()])))
    terms = [train.variables[place].figure(name, excess[place] // step, one_by_one=one_by_one) for place in excess]
    return Level(sum(terms), sum(int(values.max()) // step for values in excess.values()))


def joint_figure(model: cp_model.CpModel, name: str, by_band: Sequence[tuple[Reach, Any]]) -> Level:
    """A variable that is at least a figure which depends on several parts. Minimised, it equals that figure."""
    most = max((int(np.max(figures)) for _, figures in by_band), default=0)
    figure = model.new_int_var(0, most, name)
    for band, figures in by_band:
        post_at_least(Constraints(model, f"objective.{name}"), band, 0, figures, slack=figure.index)
    return Level(figure, most)


def stages(levels: Sequence[Level]) -> list[Level]:
    """The levels packed into as few objectives as fit an integer, each to be minimised and then held."""
    packed = [levels[0]]
    for level in levels[1:]:
        weight = level.most + 1
        if (packed[-1].most + 1) * weight <= _LARGEST_OBJECTIVE:
            packed[-1] = Level(packed[-1].value * weight + level.value, packed[-1].most * weight + level.most)
        else:
            packed.append(level)
    return packed
