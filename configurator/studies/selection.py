"""The optimum of one duty, and the next best."""

from collections.abc import Iterator
from dataclasses import replace

from configurator.evaluation.assembly import result_of
from configurator.evaluation.packages import package_of
from configurator.results.models import MarkedRemark, Package, Result
from configurator.rules.places import GEAR
from configurator.scenario.draft import Draft
from configurator.scenario.kinds import folded
from configurator.scenario.model import OBJECTIVES
from configurator.solver.engine import Answer
from configurator.solver.practice import settled
from configurator.solver.problem import Problem
from configurator.solver.search import Decision, Search, search
from configurator.studies.answers import what_changed
from configurator.studies.break_even import runner_up
from configurator.studies.collector import collector_paused
from configurator.studies.departures import with_causes
from configurator.studies.explanation import explained
from configurator.studies.extras import Extras
from configurator.studies.oversizing import oversizing_note
from configurator.studies.ratio_gap import ratio_gap_note
from configurator.studies.soft_start import soft_start_note


def with_cost_objective(draft: Draft) -> Draft:
    """Returns the draft without any objective but cost. Cost is the default, so no entry has to be made up."""
    entered = draft.entries.get("objective")
    if entered is None or OBJECTIVES.get(folded(entered.text)) == "cost":
        return draft
    return draft.changed({"objective": None})


def best_package(problem: Problem) -> Package | None:
    """The optimum's bill of materials, with as much practice as can be kept; None if nothing fits."""
    answer = settled(problem).optimum()
    return None if answer is None else package_of(answer.evaluation)


def result_for(problem: Problem, decision: Decision) -> Result:
    """The calculation of the package found, or why there is none."""
    if (answer := decision.answer) is None:
        result = explained(problem)
    else:
        result = with_causes(problem, result_of(answer.evaluation, "optimal" if answer.proven else "feasible"))
    return result.model_copy(update={"solver": decision.model})


@collector_paused()
def solve_problem(problem: Problem, top: int = 1) -> Result:
    """The result of `solve`, with `top` - 1 alternatives."""
    searching = settled(problem)
    problem, decision = searching.problem, searching.decide(may_go_on=True)
    result = result_for(problem, decision)
    if (answer := decision.answer) is None or (optimum := result.package) is None:
        return result
    extras, alternatives, verified, notes = Extras(), list[Package](), None, list[str | None]()
    with extras.attempt("the next best packages"):
        for package in _next_best(problem, answer, top - 1):
            alternatives.append(package)
    with extras.attempt("what the makers' answers have changed"):
        if changed := what_changed(problem, optimum):
            result = result.model_copy(update={"cautions": [changed, *result.cautions], "changed_by_answers": changed})
            notes.append(changed)
    with extras.attempt("what a wider tolerance on speed would save"):
        if gap := ratio_gap_note(problem, answer.evaluation):
            result = result.model_copy(update={"cautions": [*result.cautions, gap]})
            notes.append(gap)
    with extras.attempt("why the gear unit is so large"):
        notes.append(oversizing_note(problem, answer.evaluation))
    with extras.attempt("what a gentler start would save"):
        notes.append(soft_start_note(problem, result))
    with extras.attempt("the best package on published figures"):
        if (on_figures := _verified_alternative(searching, result)) is not None:
            verified = package_of(on_figures.evaluation)
            lacks_a_figure = any(outcome.for_maker for _, outcome in on_figures.evaluation.outcomes)
            result = result.model_copy(update={"verified_by": "no_guard" if lacks_a_figure else "published"})
        if verified is None and any(check.guard for check in result.unverified if check.waits_for == "maker"):
            notes.append((remark := _none_verified(result)).text)
            result = result.model_copy(update={"marked_remarks": [*result.marked_remarks, remark]})
    uncertainty = problem.library.price_model.uncertainty.value
    runners_up = [runner_up(package, optimum, uncertainty) for package in alternatives]
    added = {
        "alternatives": alternatives,
        "runners_up": runners_up if problem.objective == "cost" else [],
        "verified_alternative": verified,
        "notes": [*filter(None, notes), *result.notes],
    }
    return extras.noted_in(result.model_copy(update=added))


def _none_verified(result: Result) -> MarkedRemark:
    which = "that keeps to usual practice" if any(one.role == "practice" for one in result.checks) else "for this duty"
    return MarkedRemark(text=f"No package {which} rests on published figures alone.", kind="routine")


def _verified_alternative(searching: Search, result: Result) -> Answer | None:
    """The best package whose checks lack no maker's figure; where there is none, the best that rests on no guard."""
    open_checks = [check for check in result.unverified if check.waits_for == "maker"]
    if not open_checks:
        return None
    best = None
    if any(check.guard for check in open_checks):
        if (best := searching.refusing("guards", proves_none=True)) is None:
            return None
        if not any(outcome.for_maker for _, outcome in best.evaluation.outcomes):
            return best
    return searching.refusing("unconfirmed", proves_none=False) or best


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
