"""All loaded methods, compiled."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import NamedTuple

from configurator.rules.applications import Applications
from configurator.rules.factors import Factor
from configurator.rules.marks import Marks
from configurator.rules.messages import Sentence, holds
from configurator.rules.places import TrainPlace
from configurator.rules.rule import Rule
from configurator.rules.scope import Definition, Scope
from configurator.rules.spec import RemarkKind, RuleFile
from configurator.rules.symbols import Symbol
from configurator.rules.tables import Table
from configurator.rules.terms import Term
from configurator.rules.wording import Template

REMARK_SECTIONS = ("details", "assumptions", "notes", "not_checked")


class Remark(NamedTuple):
    text: Sentence
    is_caution: bool
    kind: RemarkKind | None

    def applies(self, scope: Scope) -> bool:
        """Whether it is to be said of the scope's package."""
        return holds(self.text.when, scope)


@dataclass(frozen=True, eq=False)
class Method:
    """A maker's method as it applies at one place in the train, or the rules that join the parts."""

    name: str
    file: RuleFile
    rules: tuple[Rule, ...]
    remarks: Mapping[str, tuple[Remark, ...]]
    designation: Template
    words: Mapping[str, tuple[str, ...]]
    keys: Mapping[str, str]  # of its factors, by the name that its own rules use

    @cached_property
    def scope_rules(self) -> list[Rule]:
        """Those that say which duties the method covers."""
        return [rule for rule in self.rules if rule.spec.role == "scope"]

    @cached_property
    def standing_guards(self) -> list[Rule]:
        """The guards that apply to every part, since the maker has no such figure at all."""
        return [rule for rule in self.rules if rule.is_guard and rule.when is None]

    def remarks_for(self, section: str, scope: Scope) -> list[str]:
        """The details, assumptions, notes or unchecked points that apply to the scope's package."""
        return [remark.text.fill(scope) for remark in self.remarks[section] if remark.applies(scope)]

    def cautions_for(self, section: str, scope: Scope) -> list[str]:
        """Those of such remarks that are marked as cautions."""
        return [one.text.fill(scope) for one in self.remarks[section] if one.is_caution and one.applies(scope)]


@dataclass(frozen=True)
class PlaceTerms:
    """The expressions in a place's declaration."""

    when: Term | None
    rating: Term | None  # with `bare_load`, for the look-up of parts that are too small
    bare_load: Term | None


class UsualTerms(NamedTuple):
    """When a key that is left out takes a value, which value, and what the result says of it."""

    when: Term
    formula: Term
    text: Template


@dataclass(frozen=True)
class RuleBook:
    definitions: Mapping[str, Definition]
    factors: Mapping[str, Factor]
    tables: Mapping[str, Table]  # by "method.table"
    train: Method
    methods: Mapping[tuple[str, str], Method]  # by name and place
    applications: Applications
    places: Mapping[str, TrainPlace]  # from driver to machine
    place_terms: Mapping[str, PlaceTerms]
    symbols: Mapping[str, Symbol]  # by name
    questions: Mapping[str, str]  # by the id of a rule, as it is written
    asked_at_the_speed_delivered: frozenset[str]  # the same
    marks: Marks
    usual_values: Mapping[str, UsualTerms]  # by scenario key
    warnings: tuple[str, ...]  # of what is probably a slip in a rule file
    symbols_found: dict[tuple[str, ...], Symbol] = field(default_factory=dict)  # for names that rename each other

    @cached_property
    def practice_ids(self) -> list[str]:
        """The ids of the rules of practice, the most important first."""
        return list(dict.fromkeys(rule.id for rule in self.train.rules if rule.is_practice))

    def all_rules(self) -> Iterator[Rule]:
        """The train's rules, then every method's at each of its places."""
        for method in (self.train, *self.methods.values()):
            yield from method.rules
