"""The optimum of one duty, and the next best."""

from collections.abc import Iterator
from dataclasses import replace

from configurator.evaluation.assembly import result_of
from configurator.evaluation.judging import Evaluation
from configurator.evaluation.packages import package_of
from configurator.results.models import Package, Result
from configurator.rules.scope import GEAR
from configurator.solver.engine import Answer
from configurator.solver.problem import Choice, Problem
from configurator.solver.search import search
from configurator.studies.explanation import explained


def verified(problem: Problem, choice: Choice) -> Evaluation:
    """The solver's answer, checked again in floats. A package that fails here is never shown."""
    evaluation = Evaluation(problem.library, problem.duty, choice, problem.without)
    if broken := evaluation.broken(strict=problem.strict):
        raise RuntimeError(f"the solver's answer breaks {broken[0][0].id}; this is a fault in the program")
    return evaluation


def result_for(problem: Problem, answer: Answer) -> Result:
    return result_of(verified(problem, answer.choice), "optimal" if answer.proven else "feasible")


def best_package(problem: Problem) -> Package | None:
    answer = search(problem)
    return None if answer is None else package_of(verified(problem, answer.choice))


def solve_problem(problem: Problem, top: int = 1) -> Result:
    if (answer := search(problem)) is None:
        return explained(problem)
    result = result_for(problem, answer)
    return result.model_copy(update={"alternatives": list(_next_best(problem, answer, top - 1))}) if top > 1 else result


def _next_best(problem: Problem, first: Answer, count: int) -> Iterator[Package]:
    """Each with another series, size or ratio: the same unit with a larger coupling is no alternative."""
    units, gears = problem.library.slots[GEAR].unit_numbers, problem.domains()[GEAR]
    choice = first.choice
    for _ in range(count):
        gears = gears[units[gears] != units[choice[GEAR]]]
        if (answer := search(replace(problem, only={**problem.only, GEAR: gears}))) is None:
            return
        choice = answer.choice
        yield package_of(verified(problem, choice))
