"""One CP-SAT model over many drives that share their spares: each drive's own model, and a Boolean for each type."""

import math
import time
from collections import defaultdict
from collections.abc import Callable, Hashable, Sequence
from concurrent.futures import ThreadPoolExecutor, wait
from dataclasses import dataclass, field
from typing import Any, NamedTuple

import numpy as np
from ortools.sat.python import cp_model

from configurator.catalog.parts import ABSENT
from configurator.evaluation.judging import Choice
from configurator.rules.places import GEAR
from configurator.solver.domains import Cap, looked_up
from configurator.solver.engine import new_solver, solution_of
from configurator.solver.implied import post_implied
from configurator.solver.model import DriveModel
from configurator.solver.objective import objective_hundredths
from configurator.solver.posting import Constraints, Literal, new_booleans
from configurator.solver.problem import HUNDREDTHS, Problem

_HEAD_START_S = 0.5  # a short list is done by then

TypeOf = Callable[[Problem, str, int], Hashable]  # parts of one type can stand in for each other


class Member(NamedTuple):
    problem: Problem
    quantity: int
    alone: Choice  # its own optimum


class PlantAnswer(NamedTuple):
    choices: list[Choice] | None
    bound: float  # no plant costs less
    proven: bool


@dataclass
class _PartType:
    price: int = 0
    is_gear_unit: bool = False
    used_alone: bool = False  # in some drive's own optimum
    choosers: dict[tuple[int, str], list[Literal]] = field(default_factory=lambda: defaultdict(list))


class PlantModel:
    @np.errstate(all="ignore")
    def __init__(self, members: Sequence[Member], type_of: TypeOf, spares: int, most_gear_types: int | None) -> None:
        self.cp = cp_model.CpModel()
        self.drives = [_drive(self.cp, member, None if most_gear_types is not None else spares) for member in members]
        literals: list[Literal] = []
        costs: list[int] = []
        types: dict[Hashable, _PartType] = defaultdict(_PartType)
        for position, (member, drive) in enumerate(zip(members, self.drives, strict=True)):
            for place, choice in drive.variables.items():
                self._hint(choice.literal_of(member.alone[place]), True)
                prices = member.problem.hundredths("cost", place, choice.options).tolist()
                for number, literal, price in zip(
                    choice.options.tolist(), choice.by_option.literals.tolist(), prices, strict=True
                ):
                    if number != ABSENT:
                        literals.append(literal)
                        costs.append(price * member.quantity)
                        part_type = types[type_of(member.problem, place, number)]
                        part_type.price, part_type.is_gear_unit = price, place == GEAR
                        part_type.used_alone |= number == member.alone[place]
                        part_type.choosers[position, place].append(literal)
        stocked = [self._stocked(part_type) for part_type in types.values()]
        if most_gear_types is not None:
            gears = [
                literal for literal, part_type in zip(stocked, types.values(), strict=True) if part_type.is_gear_unit
            ]
            Constraints(self.cp, "most_gear_types").linear(gears, [-1] * len(gears), -most_gear_types)
        spare_costs = [part_type.price * spares for part_type in types.values()]
        self.cp.proto.objective.vars.extend([*literals, *stocked])
        self.cp.proto.objective.coeffs.extend([*costs, *spare_costs])

    def solve(self, deadline: float, meanwhile: Callable[[], bool] = lambda: False) -> PlantAnswer:
        """The cheapest plant found by the deadline, a reading of `time.monotonic`.

        A package that only passes by rounding is cut off. While CP-SAT runs, `meanwhile` is called for as long as it
        says that it has more to do.
        """
        while True:
            solver = new_solver(deadline - time.monotonic())
            status = self._run(solver, meanwhile)
            bound = solver.best_objective_bound / HUNDREDTHS
            if status not in (cp_model.OPTIMAL, cp_model.FEASIBLE):
                return PlantAnswer(None, bound, proven=status == cp_model.INFEASIBLE)
            values = solution_of(solver)
            choices, sound = [drive.choice(values) for drive in self.drives], True
            for drive, choice in zip(self.drives, choices, strict=True):
                for rule, _ in drive.problem.evaluate(choice).broken(strict=drive.problem.strict):
                    drive.cut_off(rule, choice)
                    sound = False
            if sound:
                return PlantAnswer(choices, bound, proven=status == cp_model.OPTIMAL)

    def _stocked(self, part_type: _PartType) -> Literal:
        """A Boolean that is true if any drive uses the type."""
        (stocked,) = new_booleans(self.cp, ["stocked"])
        self._hint(stocked, part_type.used_alone)
        for choosers in part_type.choosers.values():
            Constraints(self.cp, "spare").at_most_one([*choosers, ~stocked])
        return stocked

    def _hint(self, boolean: Literal, value: bool) -> None:
        self.cp.proto.solution_hint.vars.append(boolean)
        self.cp.proto.solution_hint.values.append(int(value))

    def _run(self, solver: cp_model.CpSolver, meanwhile: Callable[[], bool]) -> Any:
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
                pause_s = _HEAD_START_S
                while not wait([running], timeout=pause_s).done:
                    pause_s = 0 if meanwhile() else 0.2
            finally:
                while not running.done():
                    solver.stop_search()
                    wait([running], timeout=0.05)
        if running.result() == cp_model.MODEL_INVALID:
            raise RuntimeError(f"CP-SAT refused the model: {self.cp.validate()}")
        return running.result()


def _drive(model: cp_model.CpModel, member: Member, spares: int | None) -> DriveModel:
    """A drive never moves further from its own optimum than that optimum's spares cost, unless types are capped."""
    problem, cap = member.problem, math.inf
    if spares is not None:
        cap = objective_hundredths(problem, problem.evaluate(member.alone)) * (1 + spares / member.quantity) + 1
    drive = DriveModel(problem, Cap(problem, looked_up(problem)).under(cap), into=model)
    post_implied(drive, cap)
    return drive
