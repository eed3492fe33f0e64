"""Finding the optimum of one drive: the model is solved under a cap that rises until the optimum lies under it."""

import math
import time
from collections.abc import Collection, Iterator
from dataclasses import replace
from itertools import chain
from typing import NamedTuple

import numpy as np

from configurator.catalog.parts import ABSENT
from configurator.results.models import SolverModel
from configurator.rules.places import GEAR, MOTOR
from configurator.solver.domains import Cap, for_a_trial, looked_up
from configurator.solver.engine import Answer, Engine, OutOfTimeError
from configurator.solver.model import DriveModel
from configurator.solver.objective import energy_hundredths, joint_figure, objective_hundredths
from configurator.solver.problem import HUNDREDTHS, Domains, Problem, Refusal, size_of

# Each cap is the lowest conceivable objective, plus this many times the usual excess. They bear on the time alone.
_ALLOWANCES = (1.15, 1.5, 2.0, 2.5, 3.2, 4.0, 6.0, 10.0)
_LEAST_WITH_ONE_DRIVER = _LEAST_FOR_A_TRIAL = 2.0  # where a larger model takes little longer
_ROOM = 0.1  # above a package that is known, so that the model may serve for the verified alternative too
# The work of a model is its gear options times its motors, and some motors more for what each option takes by itself.
_MOTORS_WORTH = 50
# Up to this much, most of the time goes on the rules, however few parts there are.
_SMALL_WORK = 11_000
_SMALL_WORK_TO_GO_ON = 20_000  # where a picked motor's model is to serve for the verified alternative too
_GROWTH = 2.5  # of the work, from one model to the next
_NEARLY_WHOLE = 1.5  # no model is tried first that has more than two thirds of the whole work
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
    def __init__(self, problem: Problem, *, may_go_on: bool = False) -> None:
        self._deadline = time.monotonic() + problem.time_limit_s
        domains = problem.domains() if problem.full_model else looked_up(problem)
        self._cap = Cap(problem, domains)
        if problem.full_model:
            self._steps = iter([domains])
        elif len(domains[MOTOR]) == 1:
            self._steps = _widening(self._cap, _LEAST_WITH_ONE_DRIVER, _SMALL_WORK)
        else:
            self._steps = _widening(self._cap, 0, _SMALL_WORK_TO_GO_ON if may_go_on else _SMALL_WORK)
        self._engine = self._engine_over(problem, next(self._steps))
        self.decision = Decision(self._widened_until_proven(self._minimised()), self._engine.model.summary())

    @np.errstate(all="ignore")
    def refusing(self, refused: Refusal) -> Answer | None:
        """The optimum once these are refused too. The model so far is kept, with those further constraints."""
        self._engine.model.refuse(refused)
        if (answer := self._minimised()) is None:
            wider = [domains for domains in self._steps if size_of(domains) > self._engine.model.size]
            if wider and _is_hopeless(self._engine.model.problem, wider[-1], self._deadline):
                return None
            # What the next model lacks too is mostly nowhere, which only the widest can prove.
            self._steps = iter(wider[:1] + wider[1:][-1:])
        return self._widened_until_proven(answer)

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
        while answer is None and (domains := next(self._steps, None)) is not None:
            if size_of(domains) > self._engine.model.size:
                answer = self._solved_over(domains)
        if answer is None or not answer.proven:
            return answer
        # This is the optimum of the whole catalogue only if no part that could match it was left out.
        objective = objective_hundredths(self._engine.model.problem, answer.evaluation)
        if size_of(self._cap.under(objective)) <= self._engine.model.size:
            return answer
        try:
            room = 0 if self._engine.model.problem.refusing else _ROOM * self._cap.least_parts
            return self._solved_over(self._cap.under(objective + room))
        except OutOfTimeError:
            return answer._replace(proven=False)


@np.errstate(all="ignore")
def any_package(problem: Problem) -> Answer | None:
    """Some package with a sensible motor that meets the rules, or None. This is quicker than finding the best."""
    deadline = time.monotonic() + problem.time_limit_s
    cap = Cap(replace(problem, objective=problem.summed_figure), for_a_trial(problem))
    first, *wider = _widening(cap, _LEAST_FOR_A_TRIAL, _SMALL_WORK)
    answer = Engine(DriveModel(problem, first), deadline).solve()
    if answer is None and wider and not _is_hopeless(problem, wider[-1], deadline):
        return Engine(DriveModel(problem, wider[-1]), deadline).solve()
    return answer


def _is_hopeless(problem: Problem, domains: Domains, deadline: float) -> bool:
    """Whether the rules that do not read the motor leave no package, which CP-SAT proves at far less cost."""
    if len(domains[MOTOR]) == 1:
        return False
    model = DriveModel(problem, {**domains, MOTOR: np.array([ABSENT])}, beyond_percent=None, blind_to=MOTOR)
    return Engine(model, deadline).has_no_solution()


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


def _widening(cap: Cap, least_allowance: float, most_work: float) -> Iterator[Domains]:
    """The domains under some of the caps in turn, each worth a model of its own. The last has no cap.

    The first is the widest within `most_work`, if any is.
    """
    whole = cap.under(math.inf)
    caps = [cap.lowest + allowance * cap.usual_excess for allowance in _ALLOWANCES if allowance >= least_allowance]
    candidates = chain(map(cap.under, caps), [whole])
    domains = next(candidates)
    for wider in candidates:
        if _work(wider) > most_work and _work(whole) > _NEARLY_WHOLE * _work(domains):
            yield domains
            most_work = _GROWTH * _work(domains)
        domains = wider
    yield whole


def _work(domains: Domains) -> int:
    return len(domains[GEAR]) * (len(domains[MOTOR]) + _MOTORS_WORTH)


@np.errstate(all="ignore")
def model_text(problem: Problem) -> str:
    """The model without the look-ups, in CP-SAT's text format. Its objective is in the result's own unit."""
    model = DriveModel(problem, problem.domains())
    terms: dict[int, int] = {}
    for place, choice in model.variables.items():
        figures = problem.hundredths(problem.summed_figure, place, choice.options)
        terms.update(zip(choice.by_option.literals.tolist(), figures.tolist(), strict=True))
    if problem.objective == "lifetime_cost":
        energies = [energy_hundredths(problem, band.scope) for band in model.bands]
        terms[joint_figure(model.cp, model.bands, "energy_cost", energies).value.index] = 1
    model.cp.proto.objective.vars.extend(list(terms))
    model.cp.proto.objective.coeffs.extend(list(terms.values()))
    model.cp.proto.objective.scaling_factor = 1 / HUNDREDTHS
    model.cp.name = f"least {problem.objective}"
    return str(model.cp.proto)
