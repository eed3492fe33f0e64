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
        """Each rule that applies, with its verdict: the gear unit's first, then from driver to machine."""
        positions = {place: position for position, place in enumerate(self._sheet_order)}
        rules = [rule for method in (self.library.book.train, *self.methods.values()) for rule in method.rules]
        rules.sort(key=lambda rule: positions.get(rule.id.partition(".")[0], len(positions)))
        judged = [
            (rule, self._judged.get(rule) or rule.judge(self.scope)) for rule in rules if rule.id not in self.without
        ]
        self._judged = dict(judged)
        self.unrecorded.update(self.scope)
        applying = {rule: outcome for rule, outcome in judged if outcome.applies}
        # A guard takes the line of the rule that it stands in for, unless that one fails by itself.
        for guard, rule in [(guard, guard.stands_in_for) for guard in applying if guard.stands_in_for is not None]:
            if rule in applying and not applying[rule].failed:
                del applying[rule]
            elif not applying[guard].failed:
                del applying[guard]
        return list(applying.items())

    def broken(self, *, strict: bool) -> list[tuple[Rule, Outcome]]:
        """The rules that shut this package out."""
        return [(rule, outcome) for rule, outcome in self.outcomes if outcome.forbids(strict=strict)]

    def passes(self, *, strict: bool) -> bool:
        """Whether no rule shuts this package out. It stops at the first that does, and keeps no record."""
        rules = (rule for method in (self.library.book.train, *self.methods.values()) for rule in method.rules)
        return not any(r.judge(self.unrecorded).forbids(strict=strict) for r in rules if r.id not in self.without)

    def remarks(self, kind: str) -> list[str]:
        """The assumptions, notes or unchecked points of the train and of every part."""
        methods = (self.library.book.train, *self.methods.values())
        return list(dict.fromkeys(text for method in methods for text in method.remarks_for(kind, self.unrecorded)))


def rounded(value: float) -> float:
    """The value without the noise in its last digits."""
    return float(f"{value:.10g}")


def known(value: object) -> float | None:
    """A figure for a result: rounded, and None where it is unknown."""
    return rounded(value) if isinstance(value, float) and math.isfinite(value) else None
