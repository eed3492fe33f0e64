"""What each choice under `require` would give: the best package with each value, or the rule that shuts it out."""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace

import numpy as np

from configurator.errors import InputError
from configurator.evaluation.assembly import stamp
from configurator.evaluation.packages import package_of
from configurator.results.models import Package
from configurator.results.studies import Option, Options, Saving
from configurator.rules.places import GEAR
from configurator.scenario.kinds import Word
from configurator.scenario.model import KEYS
from configurator.solver.deadline import OutOfTimeError
from configurator.solver.domains import shut_out_alone
from configurator.solver.engine import Answer
from configurator.solver.practice import settled
from configurator.solver.problem import Problem
from configurator.studies.conflict import Diagnosis
from configurator.studies.departures import savings
from configurator.studies.extras import why_unfinished
from configurator.studies.obstacles import likely_obstacle, proven_obstacle

_BY_FAMILY = {"require.series": "gear_unit", "require.coupling_series": "coupling"}
_KEYS = (
    *("require.series", "require.layout", "require.cooling", "require.output", "require.input"),
    *("require.couplings", "require.coupling_series"),
)


def options_of(problem: Problem) -> Options:
    """The result of `options`."""
    searching = settled(problem)
    answer = searching.optimum()
    package = None if answer is None else package_of(answer.evaluation)
    choices = {}
    for key in _KEYS:
        values = _values(problem, key)
        choices[key] = [_option(problem, answer, package, key, value, title) for value, title in values]
    without_practice = list[Saving]()
    if answer is not None and package is not None:
        with suppress(OutOfTimeError):  # the choices that are not worked out say so
            without_practice += savings(searching.problem, package, [rule.id for rule, _ in answer.evaluation.outcomes])
    return Options(
        **stamp(problem.library),
        name=problem.duty.name,
        package=package,
        choices=choices,
        without_practice=without_practice,
    )


def _values(problem: Problem, key: str) -> Iterator[tuple[str, str]]:
    """Each value of a key, with its title."""
    library = problem.library
    if key not in _BY_FAMILY:
        kind = KEYS[key].kind
        words = (kind.words if isinstance(kind, Word) else None) or library.vocabulary.words[key]
        yield from (
            (word, word.replace("fan_", "fan and ").replace("_", " ")) for word in dict.fromkeys(words.values())
        )
        return
    parts = library.parts[_BY_FAMILY[key]]
    makers = [family.manifest.maker for family in parts.families]
    for family, maker in zip(parts.families, makers, strict=True):
        # A fluid coupling goes by driver.start, and one that carries a drum or disc is no choice without a brake.
        lacks_its_brake = "brake_diameter" in family.units and not problem.constants["braking.needed"]
        if "fluid" not in family.units and not lacks_its_brake:
            yield family.name, f"{maker} {', '.join(family.series)}" if makers.count(maker) > 1 else maker


def _option(problem: Problem, best: Answer | None, optimum: Package | None, key: str, value: str, title: str) -> Option:
    try:
        changed = replace(problem, duty=problem.library.read(problem.duty.draft.changed({key: value})))
    except InputError as error:
        return Option(value=value, title=title, package=None, rule=key, reason=error.faults[0].message)
    if best is not None and _stays_the_optimum(problem, changed, best, key):
        return Option(value=value, title=title, package=optimum, extra_cost=0, extra_mass_kg=0)
    try:
        return _solved(_held_to_the_value(changed, key), optimum, value, title)
    except InputError as error:
        reason = f"This is not worked out, since {why_unfinished(error)}"
        return Option(value=value, title=title, package=None, reason=reason)


def _solved(changed: Problem, optimum: Package | None, value: str, title: str) -> Option:
    changed = replace(changed, without=frozenset(changed.library.book.practice_ids))  # practice shuts no choice out
    obstacle = proven_obstacle(changed)
    if obstacle is None and (answer := settled(changed).optimum()) is not None:
        option = Option(value=value, title=title, package=(package := package_of(answer.evaluation)))
        if optimum is None:
            return option
        extras = {"extra_cost": package.cost - optimum.cost, "extra_mass_kg": package.mass_kg - optimum.mass_kg}
        return option.model_copy(update={name: round(extra, 2) for name, extra in extras.items()})
    if obstacle := obstacle or likely_obstacle(changed):
        return Option(value=value, title=title, package=None, rule=obstacle.rule, reason=obstacle.reason)
    conflict = Diagnosis(changed, most_conflicts=1).described()[0]
    return Option(value=value, title=title, package=None, rule=conflict.rule, reason=conflict.message)


@np.errstate(all="ignore")
def _held_to_the_value(problem: Problem, key: str) -> Problem:
    """With just the gear units that have the value, so that what shuts it out is never the choice itself."""
    book, domains = problem.library.book, problem.domains()
    lists = book.places[GEAR].spec.lists
    on_the_key = [rule.id for rule in book.train.rules if rule.id in lists and key in rule.reads]
    gears = domains[GEAR][~shut_out_alone(problem, domains, GEAR, on_the_key)]
    return replace(problem, only={GEAR: gears}) if len(gears) else problem


def _stays_the_optimum(problem: Problem, changed: Problem, best: Answer, key: str) -> bool:
    """A value that the optimum has already, under a key that was open, only takes rivals away.

    That is not so where stating the key lifts a rule of practice.
    """
    if problem.duty.text(key) == changed.duty.text(key):
        return True
    if any(rule.is_practice and key in rule.reads for rule in problem.library.book.train.rules):
        return False
    changed = replace(changed, without=frozenset(best.evaluation.without))
    is_geared = GEAR in best.evaluation.methods
    return is_geared and not problem.duty.text(key) and changed.accepts(best.choice)
