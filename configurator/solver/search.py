"""Finding the optimum of one drive: the model is solved under a cap that rises until the optimum lies under it."""

import math
import time
from collections.abc import Collection, Sequence
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from configurator.results.models import SolverModel
from configurator.rules.places import MOTOR
from configurator.solver.constraints import total_of
from configurator.solver.domains import Cap, for_a_trial, looked_up
from configurator.solver.engine import Answer, Engine, OutOfTimeError
from configurator.solver.model import DriveModel
from configurator.solver.objective import energy_hundredths, joint_figure, objective_hundredths
from configurator.solver.problem import HUNDREDTHS, Domains, Problem, Refusal, size_of

# Each cap is the lowest conceivable objective, plus this many times the usual excess. They bear on the time alone.
# With one driver a larger model takes little longer, so the first cap is generous.
_ALLOWANCES, _ALLOWANCES_WITH_ONE_DRIVER = (1.15, 2.0, 6.0), (2.0, 6.0)
_FOR_A_TRIAL = (2.0,)
_ROOM = 0.1  # above a package that is known, so that the model may serve for the verified alternative too
# A smaller model is tried first only if it saves more than a solve costs by itself, counted in options.
_WORTH_A_SOLVE = 0.8
_OPTIONS_PER_SOLVE = 30
_MOST_OPTIONS_IN_ORDER = 1200  # with more, CP-SAT's own order of search is the quicker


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
        domains = problem.domains() if problem.full_model else looked_up(problem)
        self._cap = Cap(problem, domains)
        allowances = _ALLOWANCES if len(domains[MOTOR]) > 1 else _ALLOWANCES_WITH_ONE_DRIVER
        self._steps = [domains] if problem.full_model else _widening(self._cap, allowances)
        self._engine = self._engine_over(problem, self._steps[0])
        self.decision = Decision(self._widened_until_proven(self._minimised()), self._engine.model.summary())

    @np.errstate(all="ignore")
    def refusing(self, refused: Refusal) -> Answer | None:
        """The optimum once these are refused too. The model so far is kept, with those further constraints."""
        self._engine.model.refuse(refused)
        # Often there is no such package at all, which only the widest model can prove.
        wider = [domains for domains in self._steps if size_of(domains) > self._engine.model.size]
        self._steps = wider[:1] + wider[1:][-1:]
        return self._widened_until_proven(self._minimised())

    def _engine_over(self, problem: Problem, domains: Domains) -> Engine:
        engine = Engine(DriveModel(problem, domains), self._deadline)
        if size_of(domains) <= _MOST_OPTIONS_IN_ORDER:
            engine.try_the_least_first()
        return engine

    def _minimised(self) -> Answer | None:
        return self._engine.minimise(self._engine.model.levels)

    def _solved_over(self, domains: Domains) -> Answer | None:
        self._engine = self._engine_over(self._engine.model.problem, domains)
        return self._minimised()

    def _widened_until_proven(self, answer: Answer | None) -> Answer | None:
        for domains in self._steps:
            if answer is None and size_of(domains) > self._engine.model.size:
                answer = self._solved_over(domains)
        if answer is None or not answer.proven:
            return answer
        # This is the optimum of the whole catalogue only if no part that could match it was left out.
        objective = objective_hundredths(self._engine.model.problem, answer.evaluation)
        if size_of(self._cap.under(objective)) <= self._engine.model.size:
            return answer
        try:
            return self._solved_over(self._cap.under(objective + _ROOM * self._cap.least_parts))
        except OutOfTimeError:
            return answer._replace(proven=False)


@np.errstate(all="ignore")
def any_package(problem: Problem) -> Answer | None:
    """Some package with a sensible motor that meets the rules, or None. This is quicker than finding the best."""
    deadline = time.monotonic() + problem.time_limit_s
    cap = Cap(replace(problem, objective=problem.summed_figure), for_a_trial(problem))
    answers = (Engine(DriveModel(problem, domains), deadline).solve() for domains in _widening(cap, _FOR_A_TRIAL))
    return next(filter(None, answers), None)


@np.errstate(all="ignore")
def cheapest_under(problem: Problem, cost: float) -> Answer | None:
    """The cheapest package, if that costs less than this; else None."""
    problem = replace(problem, objective="cost")
    cap, limit = Cap(problem, looked_up(problem)), cost * HUNDREDTHS
    if cap.lowest >= limit:
        return None
    engine = Engine(DriveModel(problem, cap.under(limit)), time.monotonic() + problem.time_limit_s)
    answer = engine.minimise(engine.model.levels)
    return answer if answer is not None and objective_hundredths(problem, answer.evaluation) < limit else None


@np.errstate(all="ignore")
def shut_out_by(problem: Problem, domains: Domains, rule_ids: Collection[str]) -> bool:
    """Whether CP-SAT finds that these rules alone leave no package in the domains."""
    others = frozenset(rule.id for rule in problem.library.book.all_rules()).difference(rule_ids)
    model = DriveModel(replace(problem, without=others), domains)
    return Engine(model, time.monotonic() + problem.time_limit_s).solve() is None


def _widening(cap: Cap, allowances: Sequence[float]) -> list[Domains]:
    """The domains under each cap in turn. The last has none."""
    steps = [cap.under(math.inf)]
    for allowance in reversed(allowances):
        domains = cap.under(cap.lowest + allowance * cap.usual_excess)
        if size_of(domains) < _WORTH_A_SOLVE * size_of(steps[0]) - _OPTIONS_PER_SOLVE:
            steps.insert(0, domains)
    return steps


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
