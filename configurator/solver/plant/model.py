"""One CP-SAT model over many drives that share their spares: each drive's own model, and a Boolean for each type."""

import math
import time
from collections import defaultdict
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor, wait
from typing import Any, NamedTuple

import numpy as np
from ortools.sat.python import cp_model

from configurator.evaluation.judging import Choice
from configurator.solver.engine import new_solver, solution_of
from configurator.solver.model import DriveModel
from configurator.solver.plant.candidates import NO_TYPE, Candidates, Stock
from configurator.solver.plant.fits import Fits
from configurator.solver.plant.implied import post_implied
from configurator.solver.posting import Constraints, Literal, new_booleans, new_model
from configurator.solver.problem import Domains, Problem

_HEAD_START_S = 0.5  # a short list is done by then
_DONE = object()


class PlantAnswer(NamedTuple):
    choices: list[Choice] | None
    bound: float  # in hundredths; no plant in the model costs less
    proven: bool


class PlantModel:
    def __init__(self, stock: Stock) -> None:
        self.cp, self._stock = new_model(self), stock
        self.drives: list[DriveModel] = []
        self._stocked: dict[int, Literal] = {}  # by type
        self._hinted_types: set[int] = set()

    @np.errstate(all="ignore")
    def add_drive(self, problem: Problem, domains: Domains, candidates: Candidates, fits: Fits, hint: Choice) -> None:
        """Adds a drive with every rule over these domains, and holds it to the candidates in `fits`."""
        drive = DriveModel(problem, domains, into=self.cp)
        post_implied(drive, fits)
        drive.forget_figures()
        self.drives.append(drive)
        for place, choice in drive.variables.items():
            literals = choice.by_option.literals[choice.options.searchsorted(fits.options[place])].tolist()
            positions = candidates.fits.options[place].searchsorted(fits.options[place])
            self._add_to_the_objective(literals, candidates.costs[place][positions].tolist())
            choosers: dict[int, list[Literal]] = defaultdict(list)
            for literal, part_type in zip(literals, candidates.types[place][positions].tolist(), strict=True):
                choosers[part_type].append(literal)
            choosers.pop(NO_TYPE, None)
            for part_type, of_type in choosers.items():
                Constraints(self.cp, "spare").at_most_one([*of_type, ~self._is_stocked(part_type)])
            if hint[place] in fits.options[place]:
                self._hint(choice.literal_of(hint[place]), True)
        self._hinted_types.update(candidates.types_in(hint))

    def solve(
        self,
        deadline: float,
        *,
        effort: float = math.inf,
        meanwhile: Iterator[None] | None = None,
        ends_with_them: bool = False,
    ) -> PlantAnswer:
        """The cheapest plant found by the deadline, a reading of `time.monotonic`, and with this deterministic effort.

        A package that fails in floats is cut off. While CP-SAT runs, the steps of `meanwhile` are taken, and
        with `ends_with_them` it is stopped after the last.
        """
        for part_type, is_stocked in self._stocked.items():
            self._hint(is_stocked, part_type in self._hinted_types)
        if (most := self._stock.most_gear_types) is not None:
            gears = [literal for part_type, literal in self._stocked.items() if self._stock.is_gear_unit[part_type]]
            Constraints(self.cp, "most_gear_types").linear(gears, [-1] * len(gears), -most)
        while True:
            solver = new_solver(deadline - time.monotonic())
            solver.parameters.max_deterministic_time = effort
            status = self._run(solver, meanwhile or iter(()), ends_with_them=ends_with_them)
            if status not in (cp_model.OPTIMAL, cp_model.FEASIBLE):
                return PlantAnswer(None, solver.best_objective_bound, proven=status == cp_model.INFEASIBLE)
            values = solution_of(solver)
            choices = [drive.choice(values) for drive in self.drives]
            pairs = zip(self.drives, choices, strict=True)
            is_tightened = [drive.tighten_against(drive.problem.evaluate(choice)) for drive, choice in pairs]
            if not any(is_tightened):
                return PlantAnswer(choices, solver.best_objective_bound, proven=status == cp_model.OPTIMAL)

    def _is_stocked(self, part_type: int) -> Literal:
        """A Boolean that is true if any drive uses the type."""
        if part_type not in self._stocked:
            (self._stocked[part_type],) = new_booleans(self.cp, ["stocked"])
            self._add_to_the_objective([self._stocked[part_type]], [int(self._stock.costs[part_type])])
        return self._stocked[part_type]

    def _add_to_the_objective(self, booleans: list[Literal], costs: list[int]) -> None:
        self.cp.proto.objective.vars.extend(booleans)
        self.cp.proto.objective.coeffs.extend(costs)

    def _hint(self, boolean: Literal, value: bool) -> None:
        self.cp.proto.solution_hint.vars.append(boolean)
        self.cp.proto.solution_hint.values.append(int(value))

    def _run(self, solver: cp_model.CpSolver, meanwhile: Iterator[None], *, ends_with_them: bool) -> Any:
        solver.parameters.linearization_level = 2
        solver.parameters.add_lp_constraints_lazily = False
        solver.parameters.cp_model_probing_level = 0
        # OR-Tools 9.15's search for constraints within others can call a sound model infeasible.
        solver.parameters.presolve_inclusion_work_limit = 0
        # On a model this large, these take longer than they save.
        solver.parameters.max_presolve_iterations = 2
        solver.parameters.find_big_linear_overlap = False
        solver.parameters.cp_model_use_sat_presolve = False
        solver.parameters.use_sat_inprocessing = False
        solver.parameters.merge_at_most_one_work_limit = 0
        solver.parameters.symmetry_level = 0
        solver.parameters.root_lp_iterations = 100_000
        solver.parameters.search_branching = cp_model.LP_SEARCH
        # In a thread, so that Ctrl-C reaches Python while the solver runs.
        with ThreadPoolExecutor(1) as pool:
            running = pool.submit(solver.solve, self.cp)
            try:
                wait([running], timeout=_HEAD_START_S)
                while not running.done() and next(meanwhile, _DONE) is not _DONE:
                    pass
                while not (ends_with_them or running.done()):
                    wait([running], timeout=0.2)
            finally:
                while not running.done():
                    solver.stop_search()
                    wait([running], timeout=0.05)
        if running.result() == cp_model.MODEL_INVALID:
            raise RuntimeError(f"CP-SAT refused the model: {self.cp.validate()}")
        return running.result()
