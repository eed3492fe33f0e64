"""Why an optimum is far larger than its load."""

from dataclasses import replace

from configurator.catalog.parts import ABSENT
from configurator.evaluation.checks import utilisation
from configurator.evaluation.judging import Evaluation
from configurator.evaluation.packages import package_of
from configurator.rules.places import GEAR, MOTOR
from configurator.solver.problem import Problem
from configurator.solver.search import search_if_promising
from configurator.studies.obstacles import likely_obstacle

_LITTLE_USED = 0.25
_CLEARLY_LIGHTER = 0.85  # another version or series of the same size is no smaller unit


def oversizing_note(problem: Problem, optimum: Evaluation) -> str | None:
    """Why nothing smaller fits, where the gear unit's rating is used to under a quarter."""
    if not is_little_used(problem, optimum):
        return None
    percent = 100 * _use_of_rating(problem, optimum)
    return f"The gear unit's rating is used to only {percent:.0f} %. {_why_nothing_smaller(problem, optimum)}"


def is_little_used(problem: Problem, optimum: Evaluation) -> bool:
    """Whether the gear unit's rating is used to under a quarter."""
    return _use_of_rating(problem, optimum) < _LITTLE_USED


def _use_of_rating(problem: Problem, optimum: Evaluation) -> float:
    size = problem.library.book.marks.ids("size")
    uses = [utilisation(outcome) for rule, outcome in optimum.outcomes if rule.id in size]
    return max((share for share in uses if share is not None), default=1)


def _why_nothing_smaller(problem: Problem, optimum: Evaluation) -> str:
    library, domains = problem.library, problem.domains()
    masses = library.parts_at(GEAR).column("mass")
    gears = domains[GEAR][domains[GEAR] != ABSENT]
    lighter = gears[masses[gears] < _CLEARLY_LIGHTER * masses[optimum.choice[GEAR]]]
    if not len(lighter):
        return "No loaded catalogue has a smaller one."
    # A larger motor is no way to a smaller unit that anyone would take.
    powers = library.parts_at(MOTOR).column("power")
    motors = domains[MOTOR][~(powers[domains[MOTOR]] > powers[optimum.choice[MOTOR]])]
    smaller = replace(problem, only={**problem.only, GEAR: lighter, MOTOR: motors}, full_model=False)
    if (answer := search_if_promising(smaller)) is not None:
        unit = package_of(answer.evaluation).designation(library.places[GEAR].title)
        worse = {"cost": "costs more", "mass": "is heavier", "lifetime_cost": "costs more over its life"}
        return f"A smaller one fits, {unit}, but its package {worse[problem.objective]}."
    smaller = replace(smaller, without=problem.without | set(library.book.marks.ids("driver_power")))
    if search_if_promising(smaller) is not None:
        return "A smaller one would need a larger motor."
    if (obstacle := likely_obstacle(smaller)) is None:
        return "No smaller one makes a package with the other parts."
    return f"Every smaller one fails. {obstacle.reason}"
