"""What one rule can read of another: use_of.gear.power, awaits_user.gear.power and awaits_maker.gear.power."""

from collections.abc import Callable, Sequence
from functools import reduce
from operator import or_
from typing import Any

from configurator.rules import logic, sorts
from configurator.rules.rule import Rule
from configurator.rules.scope import Definition, Scope

REFERENCES = ("use_of", "awaits_user", "awaits_maker")


def reference(kind: str, rules: Sequence[Rule]) -> Definition:
    """The meaning of one such name, over all the rules of that id. Where there is none, nothing is used or open."""
    places = frozenset[str]().union(*(rule.places for rule in rules))
    reads = frozenset[str]().union(*(rule.reads for rule in rules))
    if kind == "use_of":
        return Definition(sorts.measured_in(""), _highest_use(rules), places, through_rules=reads)
    return Definition(sorts.CONDITION, _is_open(rules, for_maker=kind == "awaits_maker"), places, through_rules=reads)


def _highest_use(rules: Sequence[Rule]) -> Callable[[Scope], Any]:
    def evaluate(scope: Scope) -> Any:
        use = logic.UNKNOWN
        for rule in rules:
            if len(rule.sides) == 2 and (values := rule.values(scope)) is not None:
                share = logic.OPERATIONS["/"](values.sides[0].value, values.sides[1].value)
                if logic.is_array(values.surely_applies):
                    share = logic.choose(values.surely_applies, share, logic.UNKNOWN, logic.UNKNOWN)
                elif not values.surely_applies:
                    continue
                use = logic.OPERATIONS["largest"](use, share)
        return use

    return evaluate


def _is_open(rules: Sequence[Rule], *, for_maker: bool) -> Callable[[Scope], Any]:
    def evaluate(scope: Scope) -> Any:
        is_open = False
        for rule in rules:
            if (values := rule.values(scope)) is not None:
                points = rule.open_points(scope, values)
                is_open = is_open | (
                    reduce(or_, points.for_maker if for_maker else points.for_user, False) & values.applies
                )
        return is_open

    return evaluate
