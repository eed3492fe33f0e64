"""The optimum of one duty, and the next best."""

from collections.abc import Iterator
from dataclasses import replace

from configurator.evaluation.assembly import result_of, result_without_package
from configurator.evaluation.packages import package_of
from configurator.results.models import Package, Result
from configurator.rules.places import GEAR
from configurator.scenario.draft import Draft
from configurator.scenario.kinds import folded
from configurator.scenario.model import OBJECTIVES
from configurator.solver.engine import Answer, OutOfTimeError
from configurator.solver.problem import Problem
from configurator.solver.search import Decision, Search, search
from configurator.studies.break_even import runner_up
from configurator.studies.collector import collector_paused
from configurator.studies.conflict import Diagnosis
from configurator.studies.oversizing import oversizing_note
from configurator.studies.remedies import suggestions
from configurator.studies.soft_start import soft_start_note
from configurator.studies.trials import Trials


def with_cost_objective(draft: Draft) -> Draft:
    """Returns the draft without any objective but cost. Cost is the default, so no entry has to be made up."""
    entered = draft.entries.get("objective")
    if entered is None or OBJECTIVES.get(folded(entered.text)) == "cost":
        return draft
    return draft.changed({"objective": None})


def best_package(problem: Problem) -> Package | None:
    """The optimum's bill of materials, or None if nothing fits."""
    answer = search(problem)
    return None if answer is None else package_of(answer.evaluation)


def result_for(problem: Problem, decision: Decision) -> Result:
    """The calculation of the package found, or why there is none."""
    if (answer := decision.answer) is not None:
        result = result_of(answer.evaluation, "optimal" if answer.proven else "feasible")
        return result.model_copy(update={"solver": decision.model})
    problem = replace(problem, full_model=False)
    diagnosis = Diagnosis(problem)
    conflict = diagnosis.described()
    trials = Trials(problem, diagnosis.keys_read, diagnosis.near_misses)
    why = {"conflict": conflict, "suggestions": suggestions(trials), "solver": decision.model}
    return result_without_package(problem.library, problem.duty).model_copy(update=why)


@collector_paused()
def solve_problem(problem: Problem, top: int = 1) -> Result:
    """The result of `solve`, with `top` - 1 alternatives."""
    searched = Search(problem, may_go_on=True)
    decision = searched.decision
    result = result_for(problem, decision)
    if (answer := decision.answer) is None:
        return result
    verified, notes = None, list(result.notes)
    try:
        verified = _verified_alternative(searched, result)
        if verified is None and any(check.guard for check in result.unverified if check.waits_for == "maker"):
            notes.insert(0, "No package for this duty rests on published figures alone.")
    except OutOfTimeError:
        notes.insert(0, "The time limit ended before a package on published figures alone was found.")
    alternatives, runners_up = list(_next_best(problem, answer, top - 1)), []
    if problem.objective == "cost" and result.package:
        runners_up = [
            runner_up(package, result.package, problem.library.price_model.uncertainty.value)
            for package in alternatives
        ]
    return result.model_copy(
        update={
            "alternatives": alternatives,
            "runners_up": runners_up,
            "verified_alternative": verified,
            "notes": [
                *filter(None, [oversizing_note(problem, answer.evaluation), soft_start_note(problem, result)]),
                *notes,
            ],
        }
    )


def _verified_alternative(searched: Search, result: Result) -> Package | None:
    """The best package whose checks lack no maker's figure; where there is none, the best that rests on no guard."""
    open_checks = [check for check in result.unverified if check.waits_for == "maker"]
    if not open_checks:
        return None
    best = None
    if any(check.guard for check in open_checks):
        if (best := searched.refusing("guards")) is None:
            return None
        if not any(outcome.for_maker for _, outcome in best.evaluation.outcomes):
            return package_of(best.evaluation)
    best = searched.refusing("unconfirmed") or best
    return None if best is None else package_of(best.evaluation)


def _next_best(problem: Problem, first: Answer, count: int) -> Iterator[Package]:
    """Each with another series, size or ratio: the same unit with a larger coupling is no alternative."""
    if not count:
        return
    units, gears = problem.library.parts_at(GEAR).unit_numbers, problem.domains()[GEAR]
    choice = first.choice
    for _ in range(count):
        gears = gears[units[gears] != units[choice[GEAR]]]
        if not len(gears) or (answer := search(replace(problem, only={**problem.only, GEAR: gears}))) is None:
            return
        choice = answer.choice
        yield package_of(answer.evaluation)
