"""Why a rule of practice gave way, and what leaving out one that is kept would save."""

from collections.abc import Collection, Iterator
from dataclasses import replace

from configurator.errors import listed
from configurator.evaluation.packages import package_of
from configurator.results.models import Departure, Package, Result
from configurator.results.studies import Saving
from configurator.solver.practice import in_force
from configurator.solver.problem import Problem
from configurator.solver.search import Search, search
from configurator.studies.extras import Extras
from configurator.studies.obstacles import likely_obstacle


def with_causes(problem: Problem, result: Result) -> Result:
    """The result with each departure's reason completed by what shuts out the packages that would avoid it."""
    if not result.departures:
        return result
    extras, departures = Extras(), []
    for departure in result.departures:
        cause = ""
        with extras.attempt("why practice gave way"):
            cause = _cause(problem, departure.rule)
        departures.append(Departure(rule=departure.rule, reason=f"{departure.reason} {cause}".strip()))
    return extras.noted_in(result.model_copy(update={"departures": departures}))


def _cause(problem: Problem, rule_id: str) -> str:
    """It quotes no figure, since that would be of a part that the reader is not offered."""
    with_it_alone = replace(problem, without=problem.without.union(problem.library.book.practice_ids) - {rule_id})
    if (proposal := Search(with_it_alone).proposal) is not None:
        weightier = [
            rule.title for rule in with_it_alone.evaluate(proposal).departures if rule.id not in problem.without
        ]
        example = f", such as “{weightier[0]}”" if weightier else ""
        return f"Every package that avoids that departs from weightier practice{example}."
    obstacle = likely_obstacle(with_it_alone)
    if obstacle is None or obstacle.rule == rule_id:
        return "No package for this duty avoids that."
    return f"No package avoids that: the nearest fails the check “{obstacle.title}”."


def savings(problem: Problem, optimum: Package, checked: Collection[str]) -> Iterator[Saving]:
    """The optimum without each rule of practice, and then without all, if that is another package again.

    A rule that saves nothing is listed only if it is among those that the optimum is `checked` by.
    """
    ids, found = in_force(problem), [optimum]
    for rule_id in ids:
        package = _without(problem, [rule_id])
        if package is not None and (package.changes_from(optimum) or rule_id in checked):
            found.append(package)
            yield _saving(rule_id, _title(problem, rule_id), package, optimum)
    if ids and (package := _without(problem, ids)) is not None and all(map(package.changes_from, found)):
        yield _saving("require.practice", "All usual practice", package, optimum)


def _title(problem: Problem, rule_id: str) -> str:
    """The titles of the rules of one id; or, where they are many, the subject that the id names."""
    first, *others = (rule.title for rule in problem.library.book.train.rules if rule.id == rule_id)
    if len(others) > 1:
        return f"The usual {rule_id.partition('.')[2].replace('_', ' ')}"
    return listed([first, *(other[0].lower() + other[1:] for other in others)], "and")


def _without(problem: Problem, rule_ids: list[str]) -> Package | None:
    answer = search(replace(problem, without=problem.without.union(rule_ids)))
    return None if answer is None else package_of(answer.evaluation)


def _saving(rule_id: str, title: str, package: Package, optimum: Package) -> Saving:
    cost, mass_kg = round(optimum.cost - package.cost, 2), round(optimum.mass_kg - package.mass_kg, 2)
    return Saving(rule=rule_id, title=title, package=package, cost_saved=cost, mass_saved_kg=mass_kg)
