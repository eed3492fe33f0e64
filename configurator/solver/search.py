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
from configurator.solver.objective import energy_hundredths, joint_figure, objective_hundredths
from configurator.solver.problem import HUNDREDTHS, Domains, Problem, Refusal

# Each cap is the lowest conceivable objective, plus this many times the least that the parts come to.
_ALLOWANCES = (0.45, 1.3, 5.0)
_ROOM = 0.1  # above a package that is known, so that the model may serve for the verified alternative too
# A smaller model is tried first only if it saves more than a solve costs by itself, counted in options.
_WORTH_A_SOLVE = 0.6
_OPTIONS_PER_SOLVE = 60


class Decision(NamedTuple):
    answer: Answer | None  # None where CP-SAT has proven that no package meets the rules
    model: SolverModel  # the last one solved, on which the proof rests


def search(problem: Problem) -> Answer | None:
    """The optimum, or None if no package meets the rules."""
    return decide(problem).answer


def decide(problem: Problem) -> Decision:
    """The optimum, with the size of the model that proved it."""
    return Search(problem).decision


class Search:
    """The search for one problem's optimum, which can go on to the best package that lacks fewer figures."""

    @np.errstate(all="ignore")
    def __init__(self, problem: Problem) -> None:
        self._deadline = time.monotonic() + problem.time_limit_s
        self._cap = Cap(problem, problem.domains() if problem.full_model else looked_up(problem))
        self._steps = [problem.domains()] if problem.full_model else _widening(self._cap, _ALLOWANCES)
        self._engine = Engine(DriveModel(problem, self._steps[0]), self._deadline)
        self.decision = self._widened_until_proven(self._minimised())

    @np.errstate(all="ignore")
    def refusing(self, refused: Refusal) -> Answer | None:
        """The optimum once these are refused too. The model so far is kept, with those further constraints."""
        self._engine.model.refuse(refused)
        return self._widened_until_proven(self._minimised()).answer

    def _minimised(self) -> Decision:
        return Decision(self._engine.minimise(self._engine.model.levels), self._engine.model.summary())

    def _solved_over(self, domains: Domains) -> Decision:
        self._engine = Engine(DriveModel(self._engine.model.problem, domains), self._deadline)
        return self._minimised()

    def _widened_until_proven(self, decision: Decision) -> Decision:
        for domains in self._steps:
            if decision.answer is None and _size(domains) > self._engine.model.size:
                decision = self._solved_over(domains)
        if decision.answer is None or not decision.answer.proven:
            return decision
        # This is the optimum of the whole catalogue only if no part that could match it was left out.
        objective = objective_hundredths(self._engine.model.problem, decision.answer.evaluation)
        if _size(self._cap.under(objective)) <= self._engine.model.size:
            return decision
        try:
            return self._solved_over(self._cap.under(objective + _ROOM * self._cap.least_parts))
        except OutOfTimeError:
            return Decision(decision.answer._replace(proven=False), decision.model)


@np.errstate(all="ignore")
def any_package(problem: Problem) -> Answer | None:
    """Some package that meets the rules, or None. This is quicker than finding the best."""
    deadline = time.monotonic() + problem.time_limit_s
    cap = Cap(replace(problem, objective=problem.summed_figure), looked_up(problem))
    answers = (Engine(DriveModel(problem, domains), deadline).solve() for domains in _widening(cap, _ALLOWANCES[1:2]))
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


@np.errstate(all="ignore")
def model_text(problem: Problem) -> str:
    """The model without the look-ups, in CP-SAT's text format. Its objective is in the result's own unit."""
    model = DriveModel(problem, problem.domains())
    objective = total_of(problem, model.variables, problem.summed_figure)
    if problem.objective == "lifetime_cost":
        energies = [energy_hundredths(problem, band.scope) for band in model.bands]
        objective += joint_figure(model.cp, model.bands, "energy_cost", energies).value
    model.cp.minimize(objective)
    model.cp.proto.objective.scaling_factor = 1 / HUNDREDTHS
    model.cp.name = f"least {problem.objective}"
    return str(model.cp.proto)
