"""The smallest changes to a scenario that give a package. Each is solved before it is suggested."""

import math
from collections.abc import Callable, Sequence
from functools import reduce
from itertools import islice
from operator import or_

from configurator.results.models import Suggestion
from configurator.studies.changes import (
    CONDITIONS,
    LOAD_KEYS,
    REQUIREMENTS,
    Change,
    Slider,
    other_premises,
    relaxations,
)
from configurator.studies.trials import Trials

MOST_SUGGESTIONS = 5
_USUAL_TOLERANCE, _FAR_DEARER = 5, 1.5
_SOME_ROOM = 1.12  # takes in both ends of the usual speed tolerance
_NEXT_DRIVER = 1.4  # the widest step between IEC outputs
_NOTHING = Change("", {})
Lever = Slider | list[Change]  # one thing to loosen: by degrees, or in steps of which the last takes in the others


def suggestions(trials: Trials) -> list[Suggestion]:
    """Single changes if there are any; else several together, and a smaller load."""
    levers: list[Lever] = [*relaxations(trials.problem), *REQUIREMENTS, *CONDITIONS]
    premises = list(other_premises(trials.problem))
    changes = list(islice(filter(None, (_least(trials, lever) for lever in levers)), MOST_SUGGESTIONS))
    modest = [change for change in changes if not _asks_for_a_far_larger_driver(trials, change)]
    for group in premises[: MOST_SUGGESTIONS - len(modest)]:
        modest += islice(filter(trials.works, group), 1)
    found = filter(None, map(trials.suggestion, modest or changes or _larger_changes(trials, levers, premises)))
    return _cheap_ones_first([_at_a_sensible_price(trials, suggestion) for suggestion in found])


def _asks_for_a_far_larger_driver(trials: Trials, change: Change) -> bool:
    """That is no advice while there is another way out."""
    asked = change.keys.get("driver.power")
    return bool(asked) and float(str(asked).split()[0]) > _NEXT_DRIVER * trials.problem.duty.number("driver.power")


def _cheap_ones_first(found: list[Suggestion]) -> list[Suggestion]:
    least = min((suggestion.package.cost for suggestion in found), default=0)
    return sorted(found, key=lambda suggestion: suggestion.package.cost > _FAR_DEARER * least)


def _at_a_sensible_price(trials: Trials, least: Suggestion) -> Suggestion:
    """The closest ratio may be that of a unit far too large; then a little more tolerance is the advice."""
    for slider in (*REQUIREMENTS, *CONDITIONS):
        if slider.rises and slider.can_overshoot and list(least.changes) == [slider.key]:
            return _with_some_room(trials, slider, least)
    slider = REQUIREMENTS[0]
    if list(least.changes) != [slider.key] or not (usual := trials.suggestion(slider.at(_USUAL_TOLERANCE))):
        return least
    if least.package.cost <= _FAR_DEARER * usual.package.cost:
        return least
    miss_percent = 100 * abs(usual.package.output_speed_rpm / trials.problem.duty.number("duty.speed") - 1)
    return trials.suggestion(slider.at(math.ceil(10 * miss_percent) / 10)) or least


def _with_some_room(trials: Trials, slider: Slider, least: Suggestion) -> Suggestion:
    """The least brake or driver that will do may do so only with a unit far too large."""
    value = float(str(least.changes[slider.key]).split()[0])
    roomy = trials.suggestion(slider.at(float(f"{value * _SOME_ROOM:.3g}")))
    return roomy if roomy and least.package.cost > _FAR_DEARER * roomy.package.cost else least


def _larger_changes(trials: Trials, levers: list[Lever], premises: list[list[Change]]) -> list[Change]:
    key, *restated = [key for key in LOAD_KEYS if trials.problem.duty.states(key)] or ["driver.power"]
    load = Slider(key, f"lower {key} to {{}}", 0.02, can_overshoot=True)
    stated_once = Change("", dict.fromkeys(restated))
    attempts = (_together(trials, levers, premise) for premise in (_NOTHING, *(group[0] for group in premises)))
    found = list(islice(filter(None, attempts), 1))
    if lower := _least(trials, load, stated_once):
        found.append(stated_once | lower)
    return found or list(filter(None, [_together(trials, [*levers, load], stated_once)]))


def _together(trials: Trials, levers: Sequence[Lever], premise: Change) -> Change | None:
    """Pulls every lever all the way, lets go of those that are not needed, and eases off the rest."""
    changes: dict[int, Change] = {}

    def all_but(left_out: int | None) -> Change:
        return reduce(or_, (change for number, change in changes.items() if number != left_out), premise)

    for number, lever in enumerate(levers):
        if (change := _furthest(trials, lever, all_but(None))) is not None:
            changes[number] = change
    if not trials.works(all_but(None)):
        return None
    for number in reversed(list(changes)):
        if trials.works(all_but(number)):
            del changes[number]
    for number in changes:
        changes[number] = _least(trials, levers[number], all_but(number)) or changes[number]
    return all_but(None)


def _furthest(trials: Trials, lever: Lever, given: Change) -> Change | None:
    if isinstance(lever, list):
        return lever[-1]
    span = _span(trials, lever, given)
    return None if span is None else lever.at(span[1])


def _least(trials: Trials, lever: Lever, given: Change = _NOTHING) -> Change | None:
    """The least pull on a lever that gives a package, beside the changes given."""
    if isinstance(lever, Slider):
        return _least_on_slider(trials, lever, given)
    *steps, furthest = lever
    if not trials.works(given | furthest):
        return None
    for test in (trials.works_for_a_known_package, trials.works):
        for step in steps:
            if test(given | step):
                return step
    return furthest


def _least_on_slider(trials: Trials, slider: Slider, given: Change) -> Change | None:
    if (span := _span(trials, slider, given)) is None:
        return None

    def works(value: float) -> bool:
        return trials.works(given | slider.at(value))

    def works_for_a_known_package(value: float) -> bool:
        return trials.works_for_a_known_package(given | slider.at(value))

    stated, end = span
    steps = [stated, end]
    if slider.can_overshoot:
        steps[1:1] = [_between(slider, stated, end, share) for share in (0.05, 0.2, 0.5)]
    working = (good for test in (works_for_a_known_package, works) for good in steps[1:] if test(good))
    if (good := next(working, None)) is None:
        return None
    bad = stated
    while True:
        # As far as the packages in hand go, and then one solve to see whether another goes further.
        just_beyond, good = _edge(slider, bad, good, works_for_a_known_package)
        if just_beyond == bad or not works(just_beyond):
            return slider.at(good)
        good = just_beyond
        if min(bad, good) < (middle := _between(slider, bad, good, 0.5)) < max(bad, good):
            bad, good = (bad, middle) if works(middle) else (middle, good)


def _span(trials: Trials, slider: Slider, given: Change) -> tuple[float, float] | None:
    """From the stated value to the furthest that does not contradict the rest of the scenario; None if no way."""
    stated = trials.problem.duty.number(slider.key)
    end = slider.furthest if slider.absolute else float(f"{slider.furthest * stated:.3g}")
    if math.isnan(stated) or stated == end or (end > stated) != slider.rises:
        return None

    def valid(value: float) -> bool:
        return trials.changed(given | slider.at(value)) is not None

    if not valid(end):
        end = _edge(slider, end, stated, valid)[1]
    return None if end == stated else (stated, end)


def _between(slider: Slider, start: float, end: float, share: float) -> float:
    """A value on the way, to three figures, or to a tenth where the slider is absolute."""
    if slider.absolute:
        return round(start + (end - start) * share, 2 if slider.furthest == 0 and abs(start) < 10 else 1)
    return float(f"{start * (end / start) ** share:.3g}") if start else 0.0


def _edge(slider: Slider, bad: float, good: float, test: Callable[[float], bool]) -> tuple[float, float]:
    """Two neighbouring values, of which the second passes the test and the first does not."""
    while min(bad, good) < (middle := _between(slider, bad, good, 0.5)) < max(bad, good):
        bad, good = (bad, middle) if test(middle) else (middle, good)
    return bad, good
