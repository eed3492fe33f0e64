"""Cheapest against lightest, the Pareto front between them, and each maker's best."""

from collections.abc import Iterator
from dataclasses import replace

from configurator.catalog.family import Family
from configurator.evaluation.assembly import stamp, stood_aside
from configurator.evaluation.packages import package_of
from configurator.evaluation.trace import defaults_read
from configurator.results.models import Conflict, Package, Result
from configurator.results.studies import Comparison, MakerOffer, Saving
from configurator.rules.places import GEAR
from configurator.scenario.model import KEYS
from configurator.solver.engine import Answer
from configurator.solver.practice import settled
from configurator.solver.problem import Problem
from configurator.solver.search import search
from configurator.studies.break_even import runner_up
from configurator.studies.conflict import Diagnosis
from configurator.studies.departures import savings
from configurator.studies.extras import Extras
from configurator.studies.selection import best_package, solve_problem, with_cost_objective


def pareto_front(problem: Problem) -> Iterator[tuple[Answer, Package]]:
    """The cheapest package, then the cheapest that is lighter, and so on. The tie-break leaves none dominated.

    The problem's practice is settled: none gives way for a lighter package.
    """
    problem = replace(problem, objective="cost")
    while (answer := search(problem)) is not None:
        package = package_of(answer.evaluation)
        yield answer, package
        problem = replace(problem, lighter_than_kg=package.mass_kg)


def compare_problem(problem: Problem) -> Comparison:
    """The result of `compare`. Its status is "feasible" where the front could not be followed to its end."""
    library, extras = problem.library, Extras()
    by_cost = replace(problem, objective="cost", duty=library.read(with_cost_objective(problem.duty.draft)))
    result = solve_problem(by_cost)
    given_way = frozenset(departure.rule for departure in result.departures)
    problem, without_practice = replace(problem, without=given_way), list[Saving]()
    front, thriftiest, makers = [result.package] if result.package else [], None, list[MakerOffer]()
    if result.package is not None:
        with extras.attempt("any lighter packages than those shown"):
            for _, package in pareto_front(replace(problem, lighter_than_kg=result.package.mass_kg)):
                front.append(package)
    is_whole = result.status != "feasible" and not extras.left_out
    if front and front[0].lifetime_cost is not None:
        with extras.attempt("the package of lowest lifetime cost"):
            thriftiest = best_package(replace(problem, objective="lifetime_cost"))
    for family in library.parts_at(GEAR).families:
        with extras.attempt(f"the best package of {family.name}"):
            makers.append(_offer(problem, family))
    if front:
        with extras.attempt("what leaving out practice would save"):
            without_practice += savings(
                replace(problem, objective="cost"), front[0], [one.rule for one in result.checks]
            )
    contenders = filter(None, (*front[-1:], thriftiest, *(offer.package for offer in makers)))
    rivals = {one.model_dump_json(): one for one in contenders if given_way.issuperset(one.departures)}
    runners_up = [
        runner_up(one, front[0], library.price_model.uncertainty.value) for one in rivals.values() if one != front[0]
    ]
    return Comparison(
        **stamp(library),
        name=result.name,
        status="infeasible" if not front else "optimal" if is_whole else "feasible",
        cheapest=front[0] if front else None,
        lightest=front[-1] if front else None,
        lowest_lifetime_cost=thriftiest,
        runners_up=sorted(runners_up, key=lambda rival: rival.extra_cost),
        front=front,
        differences=list(front[-1].changes_from(front[0])) if front else [],
        cost_per_kg_saved=front[-1].cost_per_kg_saved(front[0]) if len(front) > 1 else None,
        makers=makers,
        without_practice=without_practice,
        conflict=result.conflict,
        suggestions=result.suggestions,
        result=extras.noted_in(_with_economics(result, problem)),
    )


def _with_economics(result: Result, problem: Problem) -> Result:
    """The lifetime costs rest on defaults that the cheapest package's checks never read."""
    economics = defaults_read(problem.duty, (key for key in KEYS if key.startswith("economics.")))
    return result.model_copy(update={"assumptions": list(dict.fromkeys([*result.assumptions, *economics]))})


def _offer(problem: Problem, family: Family) -> MakerOffer:
    gears = problem.library.parts_at(GEAR)
    of_family = replace(problem, only={GEAR: (gears.column("family") == family.name).nonzero()[0]})
    searching, conflict = settled(of_family), list[Conflict]()
    package = None if (answer := searching.optimum()) is None else package_of(answer.evaluation)
    if package is None:
        standing_aside = [entry for entry in stood_aside(problem.library, problem.duty) if entry.family == family.name]
        conflict = [Conflict(rule=entry.rule, title="Stands aside", message=entry.reason) for entry in standing_aside]
        conflict = conflict or Diagnosis(searching.problem).described()
    return MakerOffer(family=family.name, maker=family.manifest.maker, package=package, conflict=conflict)
