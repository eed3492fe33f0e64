"""One method's rules and guards, compiled as they are asked for: one rule can read how far another is used."""

import re
from collections.abc import Iterator
from dataclasses import replace
from itertools import groupby
from typing import NamedTuple

from configurator.catalog.figures import STANDARD_KINDS
from configurator.errors import BadValueError, Faults, Place, error_at, located, quoted
from configurator.files.yaml_tree import Node
from configurator.rules import sorts
from configurator.rules.inputs import PACKAGE, TOTALS
from configurator.rules.namespaces import Namespace
from configurator.rules.places import GEAR, MOTOR
from configurator.rules.rule import Doubt, Rule
from configurator.rules.spec import ANY_PART, RuleSpec
from configurator.rules.terms import Term, combined
from configurator.spelling import suggestion


class _Written(NamedTuple):
    """A rule or a guard, with the way to its lines."""

    spec: RuleSpec
    tree: Node
    path: tuple[str, int]

    def line_of(self, *key: str) -> Place:
        return self.tree.place_of(*self.path, *key)


class MethodRules:
    """At a place, a method's rule or guard replaces a shared one of the same id.

    The train's only add up, but a rule of practice is replaced by a later file's rule of its id.
    """

    def __init__(self, names: Namespace) -> None:
        self.names = names
        self._rules, self._guards = self._in_force("rules"), self._in_force("guards")
        self._compiled: dict[str, list[Rule]] = {}
        self._open: list[str] = []
        names.rules_with_id = self.with_id

    def all(self, faults: Faults) -> tuple[Rule, ...]:
        """The method's own rules first, then the shared ones. A guard follows the rule that it stands in for."""
        rules: list[Rule] = []
        for rule_id in dict.fromkeys(self._id_of(written.spec) for written in (*self._rules, *self._guards)):
            with faults.gathering():
                rules += self.with_id(rule_id)
        return tuple(rules)

    def with_id(self, rule_id: str) -> list[Rule]:
        """The rules of one id, with their guards."""
        if rule_id in self._compiled:
            return self._compiled[rule_id]
        written_rules = [written for written in self._rules if self._id_of(written.spec) == rule_id]
        written_guards = [written for written in self._guards if self._id_of(written.spec) == rule_id]
        if rule_id in self._open:
            raise error_at([*written_rules, *written_guards][0].line_of(), f"{rule_id} is circular: it reads itself.")
        self._open.append(rule_id)
        faults, rules = Faults(), []
        try:
            with self.names.outside_factors():
                for written in written_rules:
                    with faults.gathering():
                        rules.append(self._rule(written))
                faults.raise_any()
                guards = [guard for written in written_guards for guard in self._guard(written, rules)]
        finally:
            self._open.pop()
        self._compiled[rule_id] = rules + guards
        return self._compiled[rule_id]

    def _in_force(self, key: str) -> list[_Written]:
        in_force: list[_Written] = []
        for _, sources in groupby(self.names.sources, key=lambda source: (source[0].method, source[0].part)):
            added = [
                _Written(spec, tree, (key, number))
                for file, tree in sources
                for number, spec in enumerate(getattr(file, key))
            ]
            if self.names.place is None:
                in_force = _with_practice_replaced(in_force, added)
            else:
                replaced = {self._id_of(written.spec) for written in added}
                in_force = added + [written for written in in_force if self._id_of(written.spec) not in replaced]
        return in_force

    def _id_of(self, spec: RuleSpec) -> str:
        """Where a method serves several places, coupling.bore becomes input_coupling.bore."""
        place, (owner, _, name) = self.names.place, spec.id.partition(".")
        return f"{place.name}.{name}" if place is not None and owner in (place.kind, ANY_PART) else spec.id

    def _rule(self, written: _Written) -> Rule:
        names, spec, place = self.names, written.spec, self.names.place

        def term(key: str, sort: sorts.Sort) -> Term | None:
            text = getattr(spec, key)
            return names.term(text, sort, written.line_of(key), f"the {key} of {spec.id}") if text else None

        with located(written.line_of("unit"), spec.id):
            measure = sorts.measured_in(spec.unit)
        when = term("when", sorts.CONDITION)
        if spec.role == "practice":
            is_wanted = names.bind("require.practice", written.line_of())
            when = is_wanted if when is None else combined("and", is_wanted, when)
        sides = tuple(
            filter(None, (term("demand", measure), term("capacity", measure), term("holds", sorts.CONDITION)))
        )
        if not sides:  # it only waits for someone
            sides = (names.bind("unverified", written.line_of()),)
        unverified, otherwise, observe = (
            names.message(getattr(spec, key), written.tree.at(*written.path, key), spec.id)
            for key in ("unverified", "otherwise", "observe")
        )
        doubts = [
            Doubt(condition, key == "unconfirmed", unverified)
            for key in ("incomplete", "unconfirmed")
            if (condition := term(key, sorts.CONDITION)) is not None
        ]
        doubts += self._inherited_doubts(sides)
        rule_id, title = self._id_of(spec), spec.title
        if place is not None and rule_id != spec.id:
            title = f"{place.title.capitalize()}: {title}"
        total = TOTALS.get(sides[0].key, "")
        at = None if place is None else place.name
        rule = Rule(rule_id, title, spec, at, when, sides, tuple(doubts), unverified, otherwise, observe, total)
        with located(written.line_of(), spec.id):
            self._check(rule)
        return rule

    def _guard(self, written: _Written, rules: list[Rule]) -> Iterator[Rule]:
        """The guard by itself if no rule has its id; else for where each rule applies and lacks its capacity."""
        guard = replace(self._rule(written), is_guard=True)
        if not rules:
            yield guard
        for rule in rules:
            if len(rule.sides) == 2:
                lacking = combined("not", combined("published", rule.sides[1]))
                if also := getattr(written.spec, "also_when", ""):
                    also_when = self.names.term(also, sorts.CONDITION, written.line_of("also_when"), "also_when")
                    lacking = combined("or", lacking, also_when)
                when = combined("and", *filter(None, (rule.when, lacking, guard.when)))
                yield replace(guard, when=when, stands_in_for=rule)

    def _inherited_doubts(self, sides: tuple[Term, ...]) -> Iterator[Doubt]:
        """A factor that is only a floor leaves every rule that reads it unverified."""
        for key, doubts in self.names.registry.doubts.items():
            if any(key in side.reads for side in sides):
                yield from doubts

    def _check(self, rule: Rule) -> None:
        place = self.names.place
        if not re.fullmatch(r"\w+(\.\w+)+", rule.spec.id):
            raise BadValueError("is not an id. Write it as part.name, such as gear.torque.")
        if place is not None and place.kind not in STANDARD_KINDS and rule.id.partition(".")[0] in (MOTOR, GEAR):
            raise BadValueError(f"has the id of another part's rule. Begin it with {place.kind}.")
        if rule.is_practice and place is not None:
            raise BadValueError('is practice, which holds for all makers. Move it to a file with "part: train".')
        on_parts = [term for term in rule.terms if term.places]
        if PACKAGE in rule.places and not (rule.total and place is None and len(on_parts) == 1):
            raise BadValueError("uses a total. Only a train rule can, as package.mass or package.cost against a limit.")


def _with_practice_replaced(earlier: list[_Written], added: list[_Written]) -> list[_Written]:
    """Each added rule stands where the practice of its id stood, or before the one that it names, or else last."""
    rules, added_ids = list(earlier), {written.spec.id for written in added}
    replaced = [written for written in earlier if written.spec.role == "practice" and written.spec.id in added_ids]
    for written in added:
        ahead_of = written.spec.before or written.spec.id
        followers = [one for one in rules if one.spec.role == "practice" and one.spec.id == ahead_of]
        if written.spec.before and not followers:
            known = dict.fromkeys(one.spec.id for one in rules if one.spec.role == "practice")
            problem = f"{quoted(ahead_of)} is not an earlier rule of practice. {suggestion(ahead_of, known)}"
            raise error_at(written.line_of("before"), problem)
        if not written.spec.before:
            followers = [one for one in followers if one in replaced]
        rules.insert(rules.index(followers[0]) if followers else len(rules), written)
    return [written for written in rules if not any(written is one for one in replaced)]
