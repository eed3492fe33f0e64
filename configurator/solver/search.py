"""Finding the optimum of one drive: the model is solved under a cap that rises until the optimum lies under it."""

import math
import time
from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from configurator.results.models import SolverModel
from configurator.solver.constraints import total_of
from configurator.solver.domains import Cap, looked_up
from configurator.solver.engine import Answer, Engine, OutOfTimeError
from configurator.solver.model import DriveModel
from configurator.solver.objective import energy_hundredths, joint_figure, levels_of, objective_hundredths
from configurator.solver.problem import HUNDREDTHS, Domains, Problem

# Each cap is the lowest conceivable objective, plus this many times the least that the parts come to.
_ALLOWANCES = (1.2, 6.0)
_ALLOWANCES_BEYOND_THE_OPTIMUM = (2.5,)
# A smaller model is tried first only if it saves more than a solve costs by itself, counted in options.
_WORTH_A_SOLVE = 0.6
_OPTIONS_PER_SOLVE = 120


class Decision(NamedTuple):
    answer: Answer | None  # None where CP-SAT has proven that no package meets the rules
    model: SolverModel  # the last one solved, on which the proof rests


def search(problem: Problem) -> Answer | None:
    """The optimum, or None if no package meets the rules."""
    return decide(problem).answer


@np.errstate(all="ignore")
def decide(problem: Problem) -> Decision:
    """The optimum, with the size of the model that proved it."""
    deadline = time.monotonic() + problem.time_limit_s
    if problem.full_model:
        return _solve(problem, problem.domains(), deadline)
    cap = Cap(problem, looked_up(problem))
    for domains in _widening(cap, _ALLOWANCES_BEYOND_THE_OPTIMUM if problem.refusing else _ALLOWANCES):
        decision = _solve(problem, domains, deadline)
        if decision.answer is not None:
            break
    if decision.answer is None or not decision.answer.proven:
        return decision
    # This is the optimum of the whole catalogue only if no part that could match it was left out.
    rivals = cap.under(objective_hundredths(problem, decision.answer.evaluation))
    if _size(rivals) <= _size(domains):
        return decision
    try:
        return _solve(problem, rivals, deadline)
    except OutOfTimeError:
        return Decision(decision.answer._replace(proven=False), decision.model)


@np.errstate(all="ignore")
def any_package(problem: Problem) -> Answer | None:
    """Some package that meets the rules, or None. This is quicker than finding the best."""
    deadline = time.monotonic() + problem.time_limit_s
    cap = Cap(replace(problem, objective=problem.summed_figure), looked_up(problem))
    answers = (Engine(DriveModel(problem, domains), deadline).solve() for domains in _widening(cap, _ALLOWANCES[:1]))
    return next(filter(None, answers), None)


def _widening(cap: Cap, allowances: Sequence[float]) -> list[Domains]:
    """The domains under each cap in turn. The last has none."""
    steps = [cap.under(math.inf)]
    for allowance in reversed(allowances):
        domains = cap.under(cap.lowest + allowance * max(cap.least_parts, 1))
        if _size(domains) < _WORTH_A_SOLVE * _size(steps[0]) - _OPTIONS_PER_SOLVE:
            steps.insert(0, domains)
    return steps


def _size(domains: Domains) -> int:
    return sum(map(len, domains.values()))


def _solve(problem: Problem, domains: Domains, deadline: float) -> Decision:
    model = DriveModel(problem, domains)
    answer = Engine(model, deadline).minimise(levels_of(model.cp, model.train))
    return Decision(answer, model.summary())


@np.errstate(all="ignore")
def model_text(problem: Problem) -> str:
    """The model without the look-ups, in CP-SAT's text format. Its objective is in the result's own unit."""
    model = DriveModel(problem, problem.domains())
    objective = total_of(problem, model.variables, problem.summed_figure)
    if problem.objective == "lifetime_cost":
        objective += joint_figure(
            model.cp, model.train, "energy_cost", energy_hundredths(problem, model.train.scope)
        ).value
    model.cp.minimize(objective)
    model.cp.proto.objective.scaling_factor = 1 / HUNDREDTHS
    model.cp.name = f"least {problem.objective}"
    return str(model.cp.proto)
