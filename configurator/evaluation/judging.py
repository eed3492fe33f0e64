"""One package judged in plain floats, by the same rules that became the constraints."""

import math
from collections.abc import Collection, Mapping
from functools import cached_property

from configurator.catalog.parts import ABSENT
from configurator.library import Library
from configurator.rules.book import Method
from configurator.rules.places import GEAR
from configurator.rules.rule import Outcome, Rule
from configurator.rules.scope import Scope
from configurator.scenario.duty import Duty

Choice = Mapping[str, int]  # the number of the option at each place


class Evaluation:
    def __init__(self, library: Library, duty: Duty, choice: Choice, without: Collection[str] = ()) -> None:
        self.library, self.duty, self.choice, self.without = library, duty, choice, without
        # What this scope comes to hold is the record of what the checks read.
        self.scope = Scope(library.book.definitions, duty.values, choice)
        # For everything else, so that the record stays true.
        self.unrecorded = Scope(library.book.definitions, duty.values, choice)
        self._worst_points: dict[Rule, tuple[int, Scope]] = {}
        self._judged: dict[Rule, Outcome] = {}
        self._sheet_order = [GEAR, *(place for place in library.places if place != GEAR)]
        # The method of each part that is there, by its place.
        self.methods: dict[str, Method] = {
            place: library.method_of(place, choice[place]) for place in self._sheet_order if choice[place] != ABSENT
        }

    def like(self, other: "Evaluation") -> "Evaluation":
        """The same evaluation, with the other's verdicts on the parts that both have. It keeps no record."""
        changed = {place: number for place, number in self.choice.items() if other.choice[place] != number}
        evaluation = Evaluation(self.library, self.duty, self.choice, self.without)
        evaluation.scope = evaluation.unrecorded = other.unrecorded.choosing(changed)
        evaluation._judged = {rule: one for rule, one in other._judged.items() if rule.places.isdisjoint(changed)}
        return evaluation

    @cached_property
    def outcomes(self) -> list[tuple[Rule, Outcome]]:
        """Each rule that applies, with its verdict at its worst point: the gear unit's first, then from driver to machine."""
        positions = {place: position for position, place in enumerate(self._sheet_order)}
        rules = sorted(self._rules(), key=lambda rule: positions.get(rule.id.partition(".")[0], len(positions)))
        self._judged = {rule: self._judged.get(rule) or rule.judge(self.scope) for rule in rules}
        self.unrecorded.update(self.scope)
        worst = _lines(self._judged)
        for number, scope in self._at_other_points:
            for rule, outcome in _lines({rule: rule.judge(scope) for rule in rules if rule.depends_on_point}).items():
                rivals = [
                    other
                    for other in worst
                    if other is rule or rule.stands_in_for is other or other.stands_in_for is rule
                ]
                if all(_badness(outcome) > _badness(worst[other]) for other in rivals):
                    worst = {other: one for other, one in worst.items() if other not in rivals} | {rule: outcome}
                    self._worst_points[rule] = (number, scope)
        return [(rule, worst[rule]) for rule in rules if rule in worst]

    def worst_point(self, rule: Rule) -> tuple[int | None, Scope | None]:
        """The number of the point at which a rule was worst, if there are several, and its scope if not the main one."""
        is_one_of_several = rule.depends_on_point and len(self.duty.points) > 1
        return self._worst_points.get(rule, (self.duty.main_point if is_one_of_several else None, None))

    @cached_property
    def _at_other_points(self) -> list[tuple[int, Scope]]:
        return [(number, self.unrecorded.at_point(inputs)) for number, inputs in self.duty.other_points]

    def _rules(self) -> list[Rule]:
        methods = (self.library.book.train, *self.methods.values())
        return [rule for method in methods for rule in method.rules if rule.id not in self.without]

    def broken(self, *, strict: bool) -> list[tuple[Rule, Outcome]]:
        """The rules that shut this package out."""
        return [(rule, outcome) for rule, outcome in self.outcomes if outcome.forbids(strict=strict)]

    def passes(self, *, strict: bool) -> bool:
        """Whether no rule shuts this package out. It stops at the first that does, and keeps no record."""
        scopes = (self.unrecorded, *(scope for _, scope in self._at_other_points))
        return not any(rule.judge(scope).forbids(strict=strict) for scope in scopes for rule in self._rules())

    def remarks(self, kind: str) -> list[str]:
        """The assumptions, notes or unchecked points of the train and of every part."""
        methods = (self.library.book.train, *self.methods.values())
        return list(dict.fromkeys(text for method in methods for text in method.remarks_for(kind, self.unrecorded)))


def _lines(judged: Mapping[Rule, Outcome]) -> dict[Rule, Outcome]:
    """The rules that apply. A guard takes the line of the rule that it stands in for, unless that one fails by itself."""
    applying = {rule: outcome for rule, outcome in judged.items() if outcome.applies}
    for guard, rule in [(guard, guard.stands_in_for) for guard in applying if guard.stands_in_for is not None]:
        if rule in applying and not applying[rule].failed:
            del applying[rule]
        elif not applying[guard].failed:
            del applying[guard]
    return applying


def _badness(outcome: Outcome) -> tuple[bool, bool, float]:
    demand, capacity = known(outcome.demand), known(outcome.capacity)
    return bool(outcome.failed), bool(outcome.unknown), round(demand / capacity, 9) if demand and capacity else 0


def rounded(value: float) -> float:
    """The value without the noise in its last digits."""
    return float(f"{value:.10g}")


def known(value: object) -> float | None:
    """A figure for a result: rounded, and None where it is unknown."""
    return rounded(value) if isinstance(value, float) and math.isfinite(value) else None
