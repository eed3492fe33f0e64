"""The whole model as text, for whoever wants to read it or solve it elsewhere."""

import numpy as np

from configurator.solver.model import DriveModel
from configurator.solver.objective import energy_hundredths, joint_figure
from configurator.solver.problem import HUNDREDTHS, Problem


@np.errstate(all="ignore")
def model_text(problem: Problem) -> str:
    """The model without the look-ups, in CP-SAT's text format. Its objective is in the result's own unit."""
    model = DriveModel(problem, problem.domains(), points=problem.duty.distinct_points)
    terms: dict[int, int] = {}
    for place, choice in model.variables.items():
        figures = problem.hundredths(problem.summed_figure, place, choice.options)
        terms.update(zip(choice.by_option.literals.tolist(), figures.tolist(), strict=True))
    if problem.objective == "lifetime_cost":
        energies = [(band, energy_hundredths(problem, band.scope)) for band in model.bands()]
        terms[joint_figure(model.cp, "energy_cost", energies).value.index] = 1
    model.cp.proto.objective.vars.extend(list(terms))
    model.cp.proto.objective.coeffs.extend(list(terms.values()))
    model.cp.proto.objective.scaling_factor = 1 / HUNDREDTHS
    model.cp.name = f"least {problem.objective}"
    return str(model.cp.proto)
