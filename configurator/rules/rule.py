"""A rule, its figures and its verdict. The solver's constraints and the calculation sheet both start from `values`."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property, reduce
from operator import or_
from typing import Any, Literal, NamedTuple

from configurator.rules.answers import Answer, among, answers_to, where
from configurator.rules.logic import UNKNOWN, anywhere, both, negate, not_finite
from configurator.rules.messages import Message
from configurator.rules.scope import Scope
from configurator.rules.spec import RuleSpec
from configurator.rules.terms import Term
from configurator.scenario.duty import POINT_KEYS
from configurator.scenario.model import KEYS

Verdict = Literal["pass", "fail", "unverified"]
_FLOAT_NOISE = 1e-9  # lets 400 × 1.05 equal 420


def without_noise(demand: Any) -> Any:
    """The demand, less what floating-point arithmetic may have added to it."""
    return demand - (abs(demand) + 1) * _FLOAT_NOISE


class Doubt(NamedTuple):
    """A condition under which a rule must still hold, but cannot pass."""

    when: Term
    for_maker: bool  # it is the maker's figure that is lacking, and not the user's input
    text: Message  # what to say, where the rule itself says nothing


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
    confirmed: Any = False  # by a maker's answer


class OpenPoints(NamedTuple):
    """Where a rule cannot pass, whether or not it applies."""

    for_user: list[Any]
    for_maker: list[Any]


class Outcome(NamedTuple):
    """Each field is one value or an array, as the scope's choices are."""

    applies: Any = False
    failed: Any = False
    unknown: Any = False
    demand: Any = None
    capacity: Any = None
    for_maker: Any = False  # unknown for want of a maker's figure
    confirmed: Any = False  # by a maker's answer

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
    when: Term | None
    sides: tuple[Term, ...]  # demand and capacity, or the one condition that must hold
    doubts: tuple[Doubt, ...]
    unverified: Message
    otherwise: Message
    observe: Message  # what to keep to, where that stands in for the user's input
    total: str = ""  # mass or cost, where the demand is the sum over the package
    is_guard: bool = False  # a cautious figure where the maker publishes none; within it the rule is unverified
    stands_in_for: "Rule | None" = None  # the maker's own rule, where a guard applies only as that lacks its figure

    @cached_property
    def subject(self) -> str:
        """What it is about, as its id begins: a place in the train, or a section of the scenario."""
        return self.id.partition(".")[0]

    @property
    def is_practice(self) -> bool:
        """Whether it gives way where no package can keep to it."""
        return self.spec.role == "practice"

    @property
    def has_a_figure(self) -> bool:
        """Whether a maker answers it with a figure. A share or a condition takes a yes or a no."""
        return len(self.sides) == 2 and self.spec.unit not in ("", "%")

    @property
    def spreads_answers(self) -> bool:
        """Whether a maker's no, or a lower figure, also holds for the parts that are akin to the one named."""
        return self.is_guard or (self.has_a_figure and self.spec.role == "capacity")

    @cached_property
    def terms(self) -> list[Term]:
        """The expressions that its verdict rests on."""
        return [term for term in (self.when, *self.sides, *(doubt.when for doubt in self.doubts)) if term is not None]

    @cached_property
    def places(self) -> frozenset[str]:
        """The places whose parts it can depend on."""
        return frozenset[str]().union(*(term.places for term in self.terms))

    def places_with(self, inputs: Mapping[str, object]) -> frozenset[str]:
        """The same for one duty, whose makers' answers may name further parts."""
        return self.places.union(*(answer.parts for answer in answers_to(self.id, inputs)))

    @cached_property
    def reads(self) -> frozenset[str]:
        """Every scenario key, figure and factor that it can read, itself or through a factor or rule."""
        return frozenset[str]().union(*(term.reads | term.through_rules for term in self.terms))

    @cached_property
    def repeats_others(self) -> bool:
        """Whether it rests on how far other rules are used."""
        return any(term.through_rules for term in self.terms)

    @cached_property
    def depends_on_point(self) -> bool:
        """Whether it must be judged at each operating point."""
        return not self.reads.isdisjoint(POINT_KEYS)

    def values(self, scope: Scope) -> RuleValues | None:
        """The rule's figures for the scope's choices, or None if it applies to none of them."""
        if self not in scope.of_rules:
            scope.of_rules[self] = self._values(scope)
        values: RuleValues | None = scope.of_rules[self]
        return values

    def _values(self, scope: Scope) -> RuleValues | None:
        applies = surely_applies = True
        condition_refused = False
        if self.when is not None and (condition := self.when.run(scope)) is not True:
            applies, surely_applies = condition != 0, condition == 1
            if not anywhere(applies):
                return None
            condition_refused = self.when.refused(scope)
        sides = tuple([_side(term, scope) for term in self.sides])
        values = RuleValues(applies, surely_applies, condition_refused, sides)
        answers = answers_to(self.id, scope.inputs)
        return self._answered(values, answers, scope) if answers else values

    def _answered(self, values: RuleValues, answers: Sequence[Answer], scope: Scope) -> RuleValues:
        """A figure replaces a guard, or one that is not published. A printed one it can only lower."""
        *demand, (limit, _, refused) = values.sides
        confirmed, applies = False, values.applies
        for answer in answers:
            is_named = among(answer.parts, scope)
            is_settled = both(is_named, answer.settles)
            is_lowered = among(answer.akin, scope) if self.spreads_answers else is_named
            if answer.allowed is False:
                limit, refused = where(is_lowered, UNKNOWN, limit), refused | is_lowered
            elif answer.allowed is True:
                limit = limit if demand else where(is_settled & (limit != limit), 1.0, limit)
            elif answer.unit == self.spec.unit and demand:
                is_open = True if self.is_guard else limit != limit
                limit = where(is_lowered & (limit > answer.allowed), answer.allowed, limit)
                limit = where(is_settled & is_open & negate(refused), answer.allowed, limit)
            elif not self.is_guard:  # its guard, which is in another unit, has the figure
                applies = applies & negate(is_settled & (limit != limit) & negate(refused))
                continue
            else:
                continue
            confirmed = confirmed | is_settled
        side = Side(limit, missing, refused) if anywhere(missing := not_finite(limit)) else Side(limit)
        surely_applies = values.surely_applies if applies is values.applies else values.surely_applies & applies
        return RuleValues(applies, surely_applies, values.condition_refused, (*demand, side), confirmed)

    def open_points(self, scope: Scope, values: RuleValues) -> OpenPoints:
        """Where a figure is lacking, by whose it is."""
        is_unanswered = negate(values.confirmed)
        points = OpenPoints([], [is_unanswered] if self.is_guard else [])
        for doubt in self.doubts:
            if doubt.for_maker:
                points.for_maker.append(both(doubt.when.run(scope) != 0, is_unanswered))
            else:
                points.for_user.append(doubt.when.run(scope) != 0)
        for term, side in zip(self.sides, values.sides, strict=True):
            if side.missing is not False:
                (points.for_user if self._is_the_users(term) else points.for_maker).append(side.missing)
        return points

    def _is_the_users(self, side: Term) -> bool:
        """Whether it is for the user to supply a side that is unknown."""
        if self.spec.waits_for is not None:
            return self.spec.waits_for == "user"
        # A maker's method has its capacities from the maker. All else that reads the scenario waits for it.
        is_capacity = len(self.sides) == 2 and side is self.sides[1] and self.place is not None
        return not is_capacity and not side.reads.isdisjoint(KEYS)

    def fails(self, scope: Scope) -> Any:
        """Where the verdict is "fail". This takes less time than the whole of it."""
        if (values := self.values(scope)) is None:
            return False
        return _failed(values, _unmet(values))

    def judge(self, scope: Scope) -> Outcome:
        """The verdict, in floats."""
        if (values := self.values(scope)) is None:
            return NOT_APPLICABLE
        demand, capacity = (side.value for side in values.sides) if len(values.sides) == 2 else (None, None)
        unmet = _unmet(values)
        points = self.open_points(scope, values)
        for_maker = reduce(or_, points.for_maker, False)
        unknown = reduce(or_, points.for_user, for_maker)
        if values.surely_applies is True:
            return Outcome(True, unmet, unknown, demand, capacity, for_maker, values.confirmed)
        unknown = (unknown | (unmet & negate(values.surely_applies))) & values.applies
        for_maker = for_maker & values.applies
        return Outcome(values.applies, _failed(values, unmet), unknown, demand, capacity, for_maker, values.confirmed)


def _unmet(values: RuleValues) -> Any:
    if len(values.sides) == 1:
        unmet = values.sides[0].value == 0
    else:
        demand, capacity = values.sides
        unmet = without_noise(demand.value) > capacity.value
    for side in values.sides:
        if side.refused is not False:
            unmet = unmet | side.refused
    return unmet


def _failed(values: RuleValues, unmet: Any) -> Any:
    """Where the rule may not apply, a failure is not certain; but a dash in the condition's table is."""
    return unmet if values.surely_applies is True else (unmet & values.surely_applies) | values.condition_refused


def _side(term: Term, scope: Scope) -> Side:
    value = term.run(scope)
    missing = not_finite(value)
    return Side(value, missing, term.refused(scope)) if anywhere(missing) else Side(value)
