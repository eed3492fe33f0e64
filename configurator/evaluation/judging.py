"""One package judged in plain floats, by the same rules that became the constraints."""

import math
from collections.abc import Collection, Sequence
from functools import cached_property

from configurator.catalog.parts import ABSENT
from configurator.library import Library
from configurator.rules.book import Method
from configurator.rules.rule import Outcome, Rule
from configurator.rules.scope import GEAR, INPUT_COUPLING, MOTOR, OUTPUT_COUPLING, Scope
from configurator.scenario.duty import Duty

_ORDER = ("gear", "motor", "input_coupling", "output_coupling")


class Evaluation:
    def __init__(self, library: Library, duty: Duty, choice: Sequence[int], without: Collection[str] = ()) -> None:
        self.library, self.duty, self.choice, self.without = library, duty, choice, without
        # What this scope comes to hold is the record of what the checks read.
        self.scope = Scope(library.book.definitions, duty.values, choice)
        # For everything else, so that the record stays true.
        self.aside = Scope(library.book.definitions, duty.values, choice)
        present = [slot for slot in (GEAR, MOTOR, INPUT_COUPLING, OUTPUT_COUPLING) if choice[slot] != ABSENT]
        self.methods: dict[int, Method] = {slot: library.method_of(slot, choice[slot]) for slot in present}

    @cached_property
    def outcomes(self) -> list[tuple[Rule, Outcome]]:
        rules = [rule for method in (self.library.book.train, *self.methods.values()) for rule in method.rules]
        judged = [
            (rule, rule.judge(self.scope)) for rule in sorted(rules, key=_position) if rule.id not in self.without
        ]
        return [(rule, outcome) for rule, outcome in judged if outcome.applies]

    def broken(self, *, strict: bool) -> list[tuple[Rule, Outcome]]:
        return [(rule, outcome) for rule, outcome in self.outcomes if outcome.failed or (strict and outcome.unknown)]

    def said(self, kind: str) -> list[str]:
        methods = (self.library.book.train, *self.methods.values())
        return list(dict.fromkeys(text for method in methods for text in method.said(kind, self.aside)))


def _position(rule: Rule) -> int:
    part = rule.id.partition(".")[0]
    return _ORDER.index(part) if part in _ORDER else len(_ORDER)


def rounded(value: float) -> float:
    """Without the noise in the last digits."""
    return float(f"{value:.10g}")


def known(value: object) -> float | None:
    return rounded(value) if isinstance(value, float) and math.isfinite(value) else None
