"""Whether an awkward package comes only from a gap between two ratios, and our default tolerance on speed."""

from dataclasses import replace

from configurator.evaluation.judging import Evaluation
from configurator.evaluation.packages import package_of
from configurator.solver.problem import HUNDREDTHS, Problem
from configurator.solver.search import search_if_promising
from configurator.studies.oversizing import is_little_used

_TOLERANCE = "load.speed_tolerance"
_WIDER_PERCENT = 10  # half of the widest usual step between two ratios of a gearmotor
_WORTH_SAYING = 0.15  # of the cost


def ratio_gap_note(problem: Problem, optimum: Evaluation) -> str | None:
    """What a wider tolerance would give, where the user stated none and the optimum is oversized or unusual.

    It is only offered, since whether the machine may run that much slower or faster is for the user to say.
    """
    if problem.objective != "cost" or problem.duty.states(_TOLERANCE):
        return None
    if not optimum.departures and not is_little_used(problem, optimum):
        return None
    wider = problem.library.read(problem.duty.draft.changed({_TOLERANCE: _WIDER_PERCENT}))
    with_all_practice = problem.without.difference(problem.library.book.practice_ids)
    trial = replace(problem, duty=wider, without=with_all_practice, full_model=False)
    package = package_of(optimum)
    answer = search_if_promising(trial, (1 - _WORTH_SAYING) * package.cost * HUNDREDTHS)
    if answer is None or (other := package_of(answer.evaluation)).gear_unit is None:
        return None
    saved = f"{package.cost - other.cost:,.0f} {package.currency}"
    return (
        f"If {other.output_speed_rpm:.3g} rpm will do, {other.gear_unit.designation} makes a package for {saved} less; "
        f"state {_TOLERANCE}: {_WIDER_PERCENT}."
    )
