"""The objective and its tie-break: the objective asked for, cost, mass, the closest speed, the catalogue's order."""

from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray
from ortools.sat.python import cp_model

from configurator.errors import error_at
from configurator.evaluation.judging import Evaluation
from configurator.rules.scope import Scope
from configurator.solver.posting import Constraints
from configurator.solver.problem import HUNDREDTHS, Problem, runs_of
from configurator.solver.reach import Reach
from configurator.solver.sums import post_at_least

_LARGEST_OBJECTIVE = 2**60
_LARGEST_ENERGY = 2**48


class Level(NamedTuple):
    """Something to minimise, which takes whole values from zero to `most`."""

    value: Any
    most: int


def energy_hundredths(problem: Problem, scope: Scope) -> NDArray[np.int64]:
    """The present value of the energy, with an axis for each place."""
    costs = np.array(np.rint(scope["energy_cost"] * HUNDREDTHS), ndmin=len(problem.library.places))
    if not costs.max() < _LARGEST_ENERGY:
        raise error_at(problem.duty.draft.place, "the cost of energy is too large to work with. Check economics.")
    return costs.astype(np.int64)


def objective_hundredths(problem: Problem, evaluation: Evaluation) -> int:
    """The objective's value for one package."""
    total = 0
    for place, number in evaluation.choice.items():
        total += int(problem.hundredths(problem.summed_figure, place, np.array([number]))[0])
    if problem.objective == "lifetime_cost":
        total += int(energy_hundredths(problem, evaluation.unrecorded).item())
    return total


def levels_of(model: cp_model.CpModel, train: Reach, bands: Sequence[Reach]) -> list[Level]:
    """What is minimised, the most important first."""
    problem, levels = train.problem, []
    if problem.objective == "lifetime_cost":
        energies = [energy_hundredths(problem, band.scope) for band in bands]
        least = min((energy.min() for energy in energies), default=0)
        purchase = sum_of_figure(model, train, "cost", step=1)
        running = joint_figure(model, bands, "energy_cost", [energy - least for energy in energies])
        levels.append(Level(purchase.value + running.value, purchase.most + running.most))
    figures = {figure: _figures(train, figure) for figure in ("cost", "mass")}
    for figure in ("mass", "cost") if problem.objective == "mass" else ("cost", "mass"):
        levels.append(sum_over_parts(model, train, figure, figures[figure]))
    levels.append(_speed_rank(model, bands))
    ranks = {place: _among_its_twins(figures["cost"][place], figures["mass"][place]) for place in train.variables}
    return [*levels, sum_over_parts(model, train, "catalogue_order", ranks)]


def _speed_rank(model: cp_model.CpModel, bands: Sequence[Reach]) -> Level:
    """How many misses of the speed are smaller than the package's."""
    misses = [np.round(abs(np.asarray(band.scope["speed_share"]) - 1), 9) for band in bands]
    possible = [
        np.ravel(miss)
        if band.pairs is None or miss.size != band.pairs.size
        else miss.reshape(band.pairs.shape)[band.pairs]
        for band, miss in zip(bands, misses, strict=True)
    ]
    ranks = np.unique(np.concatenate([[0], *possible]))
    return joint_figure(model, bands, "speed_rank", [ranks.searchsorted(miss) for miss in misses])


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


def sum_of_figure(model: cp_model.CpModel, train: Reach, figure: str, step: int | None = None) -> Level:
    """A variable for the package's mass or cost."""
    return sum_over_parts(model, train, figure, _figures(train, figure), step)


def sum_over_parts(
    model: cp_model.CpModel, train: Reach, name: str, figures: Mapping[str, NDArray[np.int64]], step: int | None = None
) -> Level:
    """The sum of the chosen parts' figures above the least, in steps of their common divisor.

    Each place has a variable of its own, so that CP-SAT learns "any motor this dear" and not one motor at a time.
    """
    excess = {place: values - values.min() for place, values in figures.items() if len(values) > 1}
    step = step or max(1, int(np.gcd.reduce(np.concatenate([[0], *excess.values()]))))
    terms, most = [], 0
    for place, values in excess.items():
        if len(above := values.nonzero()[0]):
            coefficients = (values[above] // -step).tolist()
            largest = -min(coefficients)
            terms.append(model.new_int_var(0, largest, f"{name} of {place}"))
            variables = [terms[-1].index, *train.variables[place].by_option.literals[above].tolist()]
            Constraints(model, f"objective.{name}").linear(variables, [1, *coefficients], least=0)
            most += largest
    return Level(sum(terms), most)


def joint_figure(model: cp_model.CpModel, bands: Sequence[Reach], name: str, values: Sequence[Any]) -> Level:
    """A variable that is at least a figure which depends on several parts. Minimised, it equals that figure."""
    most = max((int(np.max(in_band)) for in_band in values), default=0)
    figure = model.new_int_var(0, most, name)
    for band, in_band in zip(bands, values, strict=True):
        post_at_least(Constraints(model, f"objective.{name}"), band, 0, in_band, slack=figure.index)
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
