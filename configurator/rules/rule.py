"""A rule, its figures and its verdict. The solver's constraints and the calculation sheet both start from `values`."""

from dataclasses import dataclass
from typing import Any, Literal, NamedTuple

from configurator.rules.logic import anywhere, negate, not_finite
from configurator.rules.scope import Scope
from configurator.rules.spec import RuleSpec
from configurator.rules.terms import Term
from configurator.rules.wording import Template

Verdict = Literal["pass", "fail", "unverified"]
_FLOAT_NOISE = 1e-9  # lets 400 × 1.05 equal 420


def without_noise(demand: Any) -> Any:
    """The demand, less what floating-point arithmetic may have added to it."""
    return demand - (abs(demand) + 1) * _FLOAT_NOISE


class Side(NamedTuple):
    """A demand, a capacity or a condition. Each field is one value or an array, as the scope's choices are."""

    value: Any
    missing: Any = False
    refused: Any = False  # missing because the maker does not offer it


class RuleValues(NamedTuple):
    """A rule's expressions, worked out."""

    applies: Any  # it does, or it may
    surely_applies: Any
    condition_refused: Any  # its `when` met a dash in a table
    sides: tuple[Side, ...]  # demand and capacity, or the one condition that must hold
    incomplete: Any


class Outcome(NamedTuple):
    """Each field is one value or an array, as the scope's choices are."""

    applies: Any = False
    failed: Any = False
    unknown: Any = False
    demand: Any = None
    capacity: Any = None

    @property
    def verdict(self) -> Verdict:
        """Of a single package."""
        return "fail" if self.failed else "unverified" if self.unknown else "pass"

    def forbids(self, *, strict: bool) -> Any:
        """Whether the rule shuts the package out."""
        return self.failed | self.unknown if strict else self.failed


NOT_APPLICABLE = Outcome()


@dataclass(frozen=True, eq=False)
class Rule:
    id: str
    title: str
    spec: RuleSpec
    place: str | None  # of the method that it belongs to; None for a rule of the train
    places: frozenset[str]  # whose parts it can depend on
    when: Term | None
    sides: tuple[Term, ...]  # demand and capacity, or the one condition that must hold
    incomplete: Term | None
    unverified: Template
    otherwise: Template
    total: str = ""  # mass or cost, where the demand is the sum over the package

    @property
    def terms(self) -> list[Term]:
        """The expressions that its verdict rests on."""
        return [term for term in (self.when, *self.sides, self.incomplete) if term is not None]

    def values(self, scope: Scope) -> RuleValues | None:
        """The rule's figures for the scope's choices, or None if it applies to none of them."""
        applies = surely_applies = True
        condition_refused = False
        if self.when is not None and (condition := self.when.run(scope)) is not True:
            applies, surely_applies = condition != 0, condition == 1
            if not anywhere(applies):
                return None
            condition_refused = self.when.refused(scope)
        sides = tuple([_side(term, scope) for term in self.sides])
        incomplete = False if self.incomplete is None else self.incomplete.run(scope) != 0
        return RuleValues(applies, surely_applies, condition_refused, sides, incomplete)

    def judge(self, scope: Scope) -> Outcome:
        """The verdict, in floats."""
        if (values := self.values(scope)) is None:
            return NOT_APPLICABLE
        demand = capacity = None
        if len(values.sides) == 1:
            unmet = values.sides[0].value == 0
        else:
            demand, capacity = (side.value for side in values.sides)
            unmet = without_noise(demand) > capacity
        unknown = values.incomplete
        for side in values.sides:
            if side.missing is not False:
                unmet, unknown = unmet | side.refused, unknown | side.missing
        if values.surely_applies is True:
            return Outcome(True, unmet, unknown, demand, capacity)
        # Where the rule may not apply, a failure is not certain; but a dash in the condition's table is.
        failed = (unmet & values.surely_applies) | values.condition_refused
        unknown = (unknown | (unmet & negate(values.surely_applies))) & values.applies
        return Outcome(values.applies, failed, unknown, demand, capacity)


def _side(term: Term, scope: Scope) -> Side:
    value = term.run(scope)
    missing = not_finite(value)
    return Side(value, missing, term.refused(scope)) if anywhere(missing) else Side(value)
