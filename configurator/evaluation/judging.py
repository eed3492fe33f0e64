"""One package judged in plain floats, by the same rules that became the constraints."""

import math
from collections.abc import Collection, Mapping
from functools import cached_property
from typing import Any

import numpy as np

from configurator.catalog.parts import ABSENT
from configurator.library import Library
from configurator.rules.book import Method
from configurator.rules.logic import anywhere
from configurator.rules.places import GEAR
from configurator.rules.rule import Outcome, Rule
from configurator.rules.scope import Scope
from configurator.scenario.duty import POINT_KEYS, Duty, inputs_at
from configurator.scenario.points import Point

Choice = Mapping[str, int]  # the number of the option at each place


class Evaluation:
    def __init__(self, library: Library, duty: Duty, choice: Choice, without: Collection[str] = ()) -> None:
        self.library, self.duty, self.choice, self.without = library, duty, choice, without
        # What this scope comes to hold is the record of what the checks read.
        self.scope = Scope(library.book.definitions, duty.values, choice)
        # For everything else, so that the record stays true.
        self.unrecorded = Scope(library.book.definitions, duty.values, choice)
        self._at_other_points: dict[int, Scope] = {}  # by the number of each point that is a rule's worst
        self._worst_points: dict[Rule, Point] = {}
        self._sheet_order = [GEAR, *(place for place in library.places if place != GEAR)]
        # The method of each part that is there, by its place.
        self.methods: dict[str, Method] = {
            place: library.method_of(place, choice[place]) for place in self._sheet_order if choice[place] != ABSENT
        }

    @cached_property
    def outcomes(self) -> list[tuple[Rule, Outcome]]:
        """Each rule that applies, judged at its worst point: the gear unit's first, then from driver to machine."""
        positions = {place: position for position, place in enumerate(self._sheet_order)}
        rules = sorted(self.rules(), key=lambda rule: positions.get(rule.subject, len(positions)))
        judged = {rule: rule.judge(self.scope_of(rule)) for rule in rules}
        self.unrecorded.update(self.scope)
        return list(_lines(judged).items())

    def worst_point(self, rule: Rule) -> Point | None:
        """The operating point at which a rule is worst; None if there is but one, or the rule is the same at all."""
        points = self.duty.distinct_points
        if len(points) < 2 or not rule.depends_on_point:
            return None
        if rule not in self._worst_points:
            with np.errstate(all="ignore"):
                self._worst_points[rule] = points[int(np.argmax(_badness(rule.judge(self._at_every_point))))]
        return self._worst_points[rule]

    def scope_of(self, rule: Rule) -> Scope:
        """The values at a rule's worst point."""
        point = self.worst_point(rule)
        if point is None or point is self.duty.distinct_points[0]:
            return self.scope
        if point.number not in self._at_other_points:
            inputs = {key: getattr(point, name) for key, name in POINT_KEYS.items()}
            self._at_other_points[point.number] = self.scope.at_point(inputs)
        return self._at_other_points[point.number]

    @cached_property
    def _at_every_point(self) -> Scope:
        return self.unrecorded.at_point(inputs_at(self.duty.distinct_points))

    def rules(self) -> list[Rule]:
        """The train's rules, and those of each part's method."""
        methods = (self.library.book.train, *self.methods.values())
        return [rule for method in methods for rule in method.rules if rule.id not in self.without]

    def broken(self, *, strict: bool) -> list[tuple[Rule, Outcome]]:
        """The rules that shut this package out."""
        return [(rule, outcome) for rule, outcome in self.outcomes if outcome.forbids(strict=strict)]

    @cached_property
    def departures(self) -> list[Rule]:
        """The rules of practice that gave way, and that this package does not keep to."""
        scope = self._at_every_point if len(self.duty.distinct_points) > 1 else self.unrecorded
        given_way = (rule for rule in self.library.book.train.rules if rule.is_practice and rule.id in self.without)
        with np.errstate(all="ignore"):
            return [rule for rule in given_way if anywhere(rule.fails(scope))]

    def output_load(self) -> tuple[float, float]:
        """The power in kW and the torque in N·m: the duty's own, or where it states none, what the driver gives."""
        if math.isnan(self.duty.number("duty.power")):
            return self.unrecorded["P2"], self.unrecorded["T2"]
        return self.duty.number("duty.power"), self.duty.number("duty.torque")

    def at_each_point(self, name: str) -> Any:
        """A factor's value at each operating point, or just one where there is one."""
        with np.errstate(all="ignore"):
            return (self._at_every_point if len(self.duty.distinct_points) > 1 else self.unrecorded)[name]

    def passes(self, *, strict: bool) -> bool:
        """Whether no rule shuts this package out. It stops at the first that does, and keeps no record."""
        scope = self._at_every_point if len(self.duty.distinct_points) > 1 else self.unrecorded
        with np.errstate(all="ignore"):
            return not any(anywhere(rule.judge(scope).forbids(strict=strict)) for rule in self.rules())

    def remarks(self, section: str) -> list[str]:
        """The assumptions, notes or unchecked points of the train and of every part."""
        methods = (self.library.book.train, *self.methods.values())
        texts = (text for method in methods for text in method.remarks_for(section, self.unrecorded))
        return list(dict.fromkeys(texts))

    def cautions(self) -> list[str]:
        """The notes and then the assumptions that could change the reader's mind."""
        methods, sections = (self.library.book.train, *self.methods.values()), ("notes", "assumptions")
        texts = (text for one in sections for method in methods for text in method.cautions_for(one, self.unrecorded))
        return list(dict.fromkeys([*texts, *self.duty.cautions]))


def _lines(judged: Mapping[Rule, Outcome]) -> dict[Rule, Outcome]:
    """The rules that apply. A guard takes the line of the rule that it stands in for, unless that one fails."""
    applying = {rule: outcome for rule, outcome in judged.items() if outcome.applies}
    for guard, rule in [(guard, guard.stands_in_for) for guard in applying if guard.stands_in_for is not None]:
        if rule in applying and not applying[rule].failed:
            del applying[rule]
        elif not applying[guard].failed:
            del applying[guard]
    return applying


def _badness(outcome: Outcome) -> Any:
    """A figure for each point: failing is worse than being unverified, and that is worse than any use."""
    use = 0.0
    if outcome.demand is not None:
        use = np.round(np.nan_to_num(np.arctan2(outcome.demand, outcome.capacity)), 9)  # rises with the use, up to π
    return np.where(outcome.applies, 20 * (outcome.failed != 0) + 10 * (outcome.unknown != 0) + use, -10)


def rounded(value: float) -> float:
    """The value without the noise in its last digits."""
    return float(f"{value:.10g}")


def known(value: object) -> float | None:
    """A figure for a result: rounded, and None where it is unknown."""
    return rounded(value) if isinstance(value, float) and math.isfinite(value) else None
