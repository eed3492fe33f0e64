"""The optimum of one drive. NumPy proposes a package, and CP-SAT solves the model of all that could match it."""

import math
from collections.abc import Collection, Iterator
from dataclasses import replace
from functools import cached_property
from itertools import groupby
from typing import NamedTuple

import numpy as np

from configurator.catalog.parts import ABSENT
from configurator.evaluation.judging import Choice
from configurator.results.models import SolverModel
from configurator.rules.places import GEAR, MOTOR
from configurator.solver.cap import Cap
from configurator.solver.deadline import OutOfTimeError
from configurator.solver.domains import for_a_trial, looked_up
from configurator.solver.engine import Answer, Engine
from configurator.solver.model import MOST_PAIRS_IN_A_MODEL, DriveModel
from configurator.solver.objective import objective_of
from configurator.solver.problem import Domains, Problem, Refusal
from configurator.solver.proposal import propose
from configurator.solver.window import bands_of

# Of the proposal's price or mass. The model then mostly holds the verified alternative too.
_ROOM_FOR_AN_ALTERNATIVE = 0.1


class Decision(NamedTuple):
    answer: Answer | None  # None where CP-SAT has proven that no package meets the rules
    model: SolverModel | None  # the last one solved; None where the time ran out before any was


def decide(problem: Problem) -> Decision:
    """The optimum, or the best package that was found by the deadline."""
    return Search(problem).decide()


def search(problem: Problem) -> Answer | None:
    """The proven optimum, or None if no package meets the rules. Raises an error if the deadline passes first."""
    return Search(problem).optimum()


def search_if_promising(problem: Problem, most: float = math.inf) -> Answer | None:
    """The same for a side question, on which nothing is said unless the sieve finds a package within this objective."""
    searching = Search(problem)
    if (proposal := propose(problem, searching.cap, most)) is None:
        return None
    return _proven(problem, searching.from_the_proposal(problem, proposal))


def any_package(problem: Problem) -> Choice | None:
    """Some package with a sensible motor that passes in floats, or None. CP-SAT is not asked."""
    problem = replace(problem, objective=problem.summed_figure)
    return propose(problem, Cap(problem, for_a_trial(problem)))


def _proven(problem: Problem, answer: Answer | None) -> Answer | None:
    if answer is not None and not answer.proven:
        raise problem.out_of_time()
    return answer


class Search:
    """The search for one problem's optimum, which can go on to the best package that lacks fewer figures."""

    def __init__(self, problem: Problem) -> None:
        self.problem = problem
        self.cap = Cap(problem, problem.domains() if problem.full_model else looked_up(problem))
        self._engine: Engine | None = None  # of the last model
        self._held_up_to = -math.inf  # that model holds every package of this objective or less
        self._decision: Decision | None = None

    @cached_property
    def proposal(self) -> Choice | None:
        """A package that the sieve accepts, if there is one."""
        return None if self.problem.full_model else propose(self.problem, self.cap)

    def decide(self, *, may_go_on: bool = False) -> Decision:
        """The optimum. With `may_go_on` the model is made a little wider, for the questions that follow."""
        if self._decision is None:
            answer = self.from_the_proposal(self.problem, self.proposal, _ROOM_FOR_AN_ALTERNATIVE if may_go_on else 0)
            self._decision = Decision(answer, None if self._engine is None else self._engine.model.summary())
            if answer is None:
                self._engine = None  # no question follows, and its model is large
        return self._decision

    def optimum(self) -> Answer | None:
        """The proven optimum, or None if there is no package. Raises an error if the deadline passes first."""
        return _proven(self.problem, self.decide().answer)

    def some_package(self) -> Choice | None:
        """A package that meets the rules. Only CP-SAT can say that none does."""
        if self.proposal is not None:
            return self.proposal
        answer = self.decide().answer
        return None if answer is None else answer.choice

    def refusing(self, refused: Refusal, *, proves_none: bool) -> Answer | None:
        """The proven optimum once these are refused too. Without `proves_none`, None is only the sieve's word."""
        problem, proposal = replace(self.problem, refusing=refused), None
        if self._engine is not None:
            self._engine.model.refuse(refused)
            if (answer := self._engine.minimise(self._engine.model.levels)) is not None:
                if objective_of(problem, answer.choice) <= self._held_up_to:
                    return _proven(problem, answer)
                proposal = answer.choice
        if proposal is None:
            if proves_none and _has_none_whatever_the_motor(problem, self.cap.domains):
                return None
            if (proposal := propose(problem, self.cap)) is None and not proves_none:
                return None
        return _proven(problem, self.from_the_proposal(problem, proposal))

    def from_the_proposal(self, problem: Problem, proposal: Choice | None, room: float = 0) -> Answer | None:
        """CP-SAT's optimum. The proposal only saves time: if it is wrong or missing, every part is in the model."""
        most = math.inf
        if proposal is not None:
            parts_alone = replace(problem, objective=problem.summed_figure)
            most = float(objective_of(problem, proposal) + room * objective_of(parts_alone, proposal))
        try:
            answer = self._best_under(problem, most)
            is_beyond = answer is None or (answer.proven and objective_of(problem, answer.choice) > most)
            return self._best_under(problem, math.inf) if is_beyond and most < math.inf else answer
        except OutOfTimeError:
            if proposal is None or not (evaluation := problem.evaluate(proposal)).passes(strict=problem.strict):
                raise
            return Answer(evaluation, proven=False)

    def _best_under(self, problem: Problem, most: float) -> Answer | None:
        """Where one model would be too large for memory, each part has its own, and a last one holds their winners."""
        parts = list(_in_parts(problem, self.cap.under(most)))
        if len(parts) == 1:
            return self._solved(problem, parts[0], held_up_to=most)
        answers = [_proven(problem, self._solved(problem, part)) for part in parts]
        winners = [answer.choice for answer in answers if answer is not None]
        if not winners:
            return None
        return self._solved(problem, {place: np.unique([one[place] for one in winners]) for place in winners[0]})

    def _solved(self, problem: Problem, domains: Domains, held_up_to: float = -math.inf) -> Answer | None:
        self._engine = None  # frees the last model first
        self._engine, self._held_up_to = Engine(DriveModel(problem, domains)), held_up_to
        self._engine.try_the_least_first()
        return self._engine.minimise(self._engine.model.levels)


def _in_parts(problem: Problem, domains: Domains) -> Iterator[Domains]:
    """The domains whole if one model can hold them; else some bands of motors at a time, with their gear options."""
    bands = list(bands_of(problem, domains))
    counts = np.cumsum([np.count_nonzero(band.pairs) for band in bands])
    if counts[-1] <= MOST_PAIRS_IN_A_MODEL:
        yield domains
        return
    for _, numbers in groupby(range(len(bands)), key=lambda number: counts[number] // MOST_PAIRS_IN_A_MODEL):
        in_part = [bands[number].of(domains) for number in numbers]
        part = {place: np.unique(np.concatenate([band[place] for band in in_part])) for place in domains}
        if len(part[GEAR]):
            yield part


def _has_none_whatever_the_motor(problem: Problem, domains: Domains) -> bool:
    """Whether the rules that do not read the motor leave no package, which CP-SAT proves at far less cost."""
    if len(domains[MOTOR]) == 1:
        return False
    without_speed = replace(problem, without=problem.without | {problem.library.book.marks.speed_rule})
    return Engine(DriveModel(without_speed, {**domains, MOTOR: np.array([ABSENT])}, blind_to=MOTOR)).has_no_solution()


def shut_out_by(problem: Problem, domains: Domains, rule_ids: Collection[str]) -> bool:
    """Whether CP-SAT finds that these rules alone leave no package in the domains."""
    others = frozenset(rule.id for rule in problem.library.book.all_rules()).difference(rule_ids)
    return Engine(DriveModel(replace(problem, without=others), domains)).solve() is None
