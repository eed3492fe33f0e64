"""Running CP-SAT. No answer leaves here before every rule has judged it again in floats."""

import math
from collections.abc import Sequence
from typing import NamedTuple

from ortools.sat.python import cp_model

from configurator.evaluation.judging import Choice, Evaluation
from configurator.rules.places import GEAR, MOTOR
from configurator.rules.rule import Rule
from configurator.solver.deadline import OutOfTimeError
from configurator.solver.model import DriveModel
from configurator.solver.objective import Level, stages


class Answer(NamedTuple):
    evaluation: Evaluation
    proven: bool

    @property
    def choice(self) -> Choice:
        """The option at each place."""
        return self.evaluation.choice


def new_solver(time_limit_s: float) -> cp_model.CpSolver:
    """A solver that gives the same answer on every run, and stops at the optimum itself."""
    solver = cp_model.CpSolver()
    solver.parameters.num_workers = 1
    solver.parameters.catch_sigint_signal = False
    solver.parameters.max_time_in_seconds = max(time_limit_s, 0)
    solver.parameters.absolute_gap_limit = 0
    return solver


def solution_of(solver: cp_model.CpSolver) -> list[int]:
    """The value of each variable in the solver's solution."""
    return list(solver.response_proto.solution)


class Engine:
    """Solves one drive's model, as often as is asked."""

    def __init__(self, model: DriveModel) -> None:
        self.model, self.solver = model, new_solver(0)
        # On one drive's model these cost more than the search that they save.
        self.solver.parameters.cp_model_presolve = False
        self.solver.parameters.linearization_level = 0
        self.solver.parameters.cp_model_probing_level = 0
        self.solver.parameters.symmetry_level = 0
        self.solver.parameters.use_sat_inprocessing = False
        self.solver.parameters.new_linear_propagation = False
        # Trying an option rules out all its rivals at once, and the small parts come first.
        self.solver.parameters.initial_polarity = self.solver.parameters.POLARITY_TRUE

    def try_the_least_first(self) -> None:
        """Has CP-SAT try the cheapest or lightest motor first, then the gear unit, and so on."""
        problem, variables, parameters = self.model.problem, self.model.variables, self.solver.parameters
        strategy = self.model.cp.proto.search_strategy.add()
        for place in dict.fromkeys((MOTOR, GEAR, *reversed(variables))):
            choice = variables[place]
            order = problem.hundredths(problem.summed_figure, place, choice.options).argsort(kind="stable")
            strategy.variables.extend(choice.by_option.literals[order].tolist())
        strategy.variable_selection_strategy = cp_model.CHOOSE_FIRST
        strategy.domain_reduction_strategy = cp_model.SELECT_MAX_VALUE
        parameters.search_branching = cp_model.FIXED_SEARCH
        parameters.minimization_algorithm = parameters.NONE
        parameters.binary_minimization_algorithm = parameters.NO_BINARY_MINIMIZATION

    def solve(self) -> Answer | None:
        """A package that meets the model as it stands, or None if there is none."""
        while True:
            if (status := self._run()) == cp_model.INFEASIBLE:
                return None
            evaluation = self.model.problem.evaluate(self.model.choice(solution_of(self.solver)))
            if not self.model.tighten_against(evaluation, self._is_on):
                return Answer(evaluation, proven=status == cp_model.OPTIMAL)

    def has_no_solution(self) -> bool:
        """Whether CP-SAT proves that nothing meets the model."""
        return bool(self._run() == cp_model.INFEASIBLE)

    def best_within(self, effort: float) -> Answer | None:
        """The best package found with this effort, in CP-SAT's deterministic seconds; failing that, the first found."""
        parameters = self.solver.parameters
        parameters.max_deterministic_time = effort
        try:
            return self.solve()
        except OutOfTimeError:
            parameters.max_deterministic_time, parameters.stop_after_first_solution = math.inf, True
            return self.solve()
        finally:
            parameters.max_deterministic_time, parameters.stop_after_first_solution = math.inf, False

    def minimise(self, levels: Sequence[Level]) -> Answer | None:
        """The best package by each level in turn. Each stage is held at its optimum until the last is done."""
        first, *tie_breaks = stages(levels)
        self.model.cp.minimize(first.value)
        answer, held, holds = self.solve(), first, []
        for stage in tie_breaks:
            if answer is None or not answer.proven:
                break
            holds.append(self.model.cp.add(held.value <= self.solver.value(held.value)).with_name("objective.held"))
            self.model.cp.minimize(stage.value)
            # The objective is proven by now; the time limit can only cut the tie-break short.
            try:
                tied = self.solve()
            except OutOfTimeError:
                break
            if tied is None or not tied.proven:
                break
            answer, held = tied, stage
        for hold in holds:
            hold.proto.linear.domain[1] = cp_model.INT_MAX
        return answer

    def _run(self) -> cp_model.CpSolverStatus:
        problem = self.model.problem
        problem.check_time()
        self.solver.parameters.max_time_in_seconds = problem.deadline.left_s()
        with problem.deadline.stopping(self.solver.stop_search):
            status = self.solver.solve(self.model.cp)
        if status == cp_model.UNKNOWN:
            raise problem.out_of_time()
        if status == cp_model.MODEL_INVALID:
            raise RuntimeError(f"CP-SAT refused the model: {self.model.cp.validate()}")
        return status

    def _is_on(self, rule: Rule) -> bool:
        if not self.model.switched:
            return True
        # A rule has no switch while it applies at none of the model's points.
        return rule.id not in self.model.switches or self.solver.boolean_value(self.model.switches[rule.id])
