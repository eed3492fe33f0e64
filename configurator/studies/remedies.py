"""The smallest changes to a scenario that give a package. Each is found by solving it."""

import math
from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import reduce
from itertools import islice, pairwise
from operator import or_

from configurator.errors import InputError
from configurator.evaluation.packages import package_of
from configurator.results.models import Suggestion
from configurator.scenario.duty import Duty
from configurator.solver.problem import Problem
from configurator.solver.search import search
from configurator.studies.changes import (
    CONDITIONS,
    LOAD_KEYS,
    REQUIREMENTS,
    Change,
    Slider,
    other_premises,
    relaxations,
)

MOST_SUGGESTIONS = 5
_NOTHING = Change("", {})
Lever = Slider | list[Change]  # one thing to change: by degrees, or in steps from the smallest up


def suggestions(problem: Problem) -> list[Suggestion]:
    """Single changes if there are any; else several together, and a smaller load."""
    loosening: list[Lever] = [*relaxations(problem), *REQUIREMENTS, *CONDITIONS]
    premises = list(other_premises(problem))
    changes = list(
        islice(filter(None, (_least(problem, lever) for lever in (*loosening, *premises))), MOST_SUGGESTIONS)
    )
    return list(
        filter(None, (_try(problem, change) for change in changes or _larger_changes(problem, loosening, premises)))
    )


def _larger_changes(problem: Problem, loosening: list[Lever], premises: list[list[Change]]) -> list[Change]:
    key, *others = [key for key in LOAD_KEYS if problem.duty.states(key)] or ["driver.power"]
    load, stated_once = Slider(key, f"lower {key} to {{}}", 0.02), Change("", dict.fromkeys(others))
    attempts = (_together(problem, loosening, premise) for premise in (_NOTHING, *(own[0] for own in premises)))
    together, lower = next(filter(None, attempts), None), _least(problem, load, stated_once)
    found = list(filter(None, [together, lower and stated_once | lower]))
    return found or list(filter(None, [_together(problem, [*loosening, load], stated_once)]))


def _together(problem: Problem, levers: Sequence[Lever], premise: Change) -> Change | None:
    """Pulls every lever all the way, lets go of those that are not needed, and eases off the rest."""
    changes: dict[int, Change] = {}

    def others(number: int | None) -> Change:
        return reduce(or_, (change for own, change in changes.items() if own != number), premise)

    for number, lever in enumerate(levers):
        if (change := _furthest(problem, lever, others(None))) is not None:
            changes[number] = change
    if not _try(problem, others(None)):
        return None
    for number in reversed(list(changes)):
        if _try(problem, others(number)):
            del changes[number]
    for number in changes:
        changes[number] = _least(problem, levers[number], others(number)) or changes[number]
    return others(None)


def _furthest(problem: Problem, lever: Lever, given: Change) -> Change | None:
    if isinstance(lever, list):
        return lever[-1]
    stated, end = _span(problem, lever, given)
    return None if math.isnan(stated) or stated == end else lever.at(end)


def _changed(problem: Problem, change: Change) -> Duty | None:
    """None where the change contradicts the rest of the scenario."""
    try:
        return problem.library.read(problem.duty.draft.changed(change.keys))
    except InputError:
        return None


def _try(problem: Problem, change: Change) -> Suggestion | None:
    strict, duty = problem.strict and not change.lenient, _changed(problem, change)
    if duty is None or (answer := search(replace(problem, duty=duty, strict=strict))) is None:
        return None
    package = package_of(answer.evaluation)
    return Suggestion(message=change.message, changes=dict(change.keys), strict=strict, package=package)


def _least(problem: Problem, lever: Lever, given: Change = _NOTHING) -> Change | None:
    """The least pull on a lever that gives a package, beside the changes given."""
    if isinstance(lever, list):
        return next((change for change in lever if _try(problem, given | change)), None)
    stated, end = _span(problem, lever, given)
    if math.isnan(stated) or stated == end:
        return None

    def works(value: float) -> bool:
        return _try(problem, given | lever.at(value)) is not None

    # In steps, since going all the way can break another rule.
    steps = [stated, *(_between(lever, stated, end, share) for share in (0.05, 0.2, 0.5)), end]
    for bad, good in pairwise(steps if problem.duty.states(lever.key) else (stated, end)):
        if good != bad and works(good):
            return lever.at(_nearest(lever, bad, good, works))
    return None


def _span(problem: Problem, slider: Slider, given: Change) -> tuple[float, float]:
    """From the stated value to the furthest that does not contradict the rest of the scenario."""
    stated = problem.duty.number(slider.key)
    end = slider.furthest if slider.absolute else float(f"{slider.furthest * stated:.3g}")

    def valid(value: float) -> bool:
        return _changed(problem, given | slider.at(value)) is not None

    return stated, end if math.isnan(stated) or valid(end) else _nearest(slider, end, stated, valid)


def _between(slider: Slider, start: float, end: float, share: float) -> float:
    """To three figures, or to a tenth where the slider is absolute."""
    if slider.absolute:
        return round(start + (end - start) * share, 2 if slider.furthest == 0 and abs(start) < 10 else 1)
    return float(f"{start * (end / start) ** share:.3g}") if start else 0.0


def _nearest(slider: Slider, bad: float, good: float, test: Callable[[float], bool]) -> float:
    while min(bad, good) < (middle := _between(slider, bad, good, 0.5)) < max(bad, good):
        bad, good = (bad, middle) if test(middle) else (middle, good)
    return good
