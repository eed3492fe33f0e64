"""From one method's entries to its rules and remarks."""

import re
from collections.abc import Iterator
from itertools import permutations

from configurator.catalog.figures import STANDARD_KINDS
from configurator.errors import BadValueError, Faults, Place, error_at, located, quoted, suggestion
from configurator.files.yaml_tree import Node
from configurator.rules import sorts
from configurator.rules.applications import Applications
from configurator.rules.book import REMARK_KINDS, Method, PlaceTerms
from configurator.rules.inputs import PACKAGE, TOTALS
from configurator.rules.namespaces import Namespace
from configurator.rules.places import GEAR, MOTOR
from configurator.rules.rule import Rule
from configurator.rules.spec import ANY_PART, RuleSpec
from configurator.rules.terms import Term
from configurator.rules.wording import Template
from configurator.scenario.model import KEYS


def compile_method(names: Namespace, faults: Faults) -> Method:
    """At a place, a later file's rule replaces an earlier one's of the same id. The train's rules only add up."""
    for factor in names.specs:
        with faults.gathering():
            names.factor(factor)
    rules: list[Rule] = []
    designation = Template(("",))
    for file, tree in names.sources:
        added = []
        for number, spec in enumerate(file.rules):
            with faults.gathering():
                added.append(_rule(names, spec, tree, number))
        if names.place is None:
            rules += added
        else:
            replaced = {rule.id for rule in added}
            rules = [*added, *(rule for rule in rules if rule.id not in replaced)]
        if file.designation:
            with faults.gathering(), located(tree.place_of("designation"), "the designation"):
                designation = Template.of(file.designation, names.bind)
    remarks = {kind: tuple(_remarks(names, kind, faults)) for kind in REMARK_KINDS}
    return Method(names.name, names.sources[-1][0], tuple(rules), remarks, designation, names.words, names.keys)


def compile_places(train: Namespace, applications: Applications, faults: Faults) -> dict[str, PlaceTerms]:
    """The expressions of every place, which read the train's names."""
    compiled = {}
    for file, tree in train.sources:
        for name, spec in file.places.items():
            where, subject = tree.place_of("places", name), f"the place {name}"
            with faults.gathering():
                when = _term(train, spec.when, sorts.CONDITION, where, subject) if spec.when else None
                if when is not None and when.places:
                    advice = f'Make it "optional: true", and add a rule on {name}.present.'
                    raise error_at(where, f"the when of {subject} depends on a part. {advice}")
                if when is not None:
                    with located(where, subject):
                        _check_words(when, applications)
                rating = bare_load = None
                if spec.bare_load is not None:
                    rating = _term(train, spec.bare_load.rating, sorts.NUMBER, where, subject)
                    bare_load = _term(train, spec.bare_load.load, rating.sort, where, subject)
                compiled[name] = PlaceTerms(when, rating, bare_load)
    return compiled


def _check_words(term: Term, applications: Applications) -> None:
    """A key compared with a word that it never has would leave a part out without a trace."""
    for operand in term.operands:
        _check_words(operand, applications)
    if term.syntax.operator not in ("==", "!=", "in", "not in"):
        return
    for key, constant in permutations(term.operands):
        kind = KEYS[key.key].kind if key.key in KEYS else None
        words = applications.words if key.key == "load.application" else getattr(kind, "words", None)
        if words and constant.syntax.operator == "constant":
            value = constant.syntax.value
            for word in value if isinstance(value, tuple) else [str(value)]:
                if word not in words.values():
                    advice = suggestion(word, dict.fromkeys(words.values()))
                    raise BadValueError(f"compares {key.key} with {quoted(word)}, which it never is. {advice}".strip())


def _term(names: Namespace, text: str, sort: sorts.Sort, place: Place, subject: str) -> Term:
    with located(place, subject):
        term = names.bind(text)
        sorts.agreed(term.sort, sort)
        return term


def _rule(names: Namespace, spec: RuleSpec, tree: Node, number: int) -> Rule:
    def line_of(*key: str) -> Place:
        return tree.place_of("rules", number, *key)

    def term(key: str, sort: sorts.Sort) -> Term | None:
        text = getattr(spec, key)
        return _term(names, text, sort, line_of(key), f"the {key} of {spec.id}") if text else None

    with located(line_of("unit"), spec.id):
        measure = sorts.measured_in(spec.unit)
    when, incomplete = term("when", sorts.CONDITION), term("incomplete", sorts.CONDITION)
    sides = tuple(filter(None, (term("demand", measure), term("capacity", measure), term("holds", sorts.CONDITION))))
    others = [*sides[1:], *filter(None, (when, incomplete))]
    total = TOTALS.get(sides[0].key, "")
    places = frozenset[str]().union(*(part.places for part in (sides[0], *others)))
    with located(line_of(), spec.id):
        if not re.fullmatch(r"\w+(\.\w+)+", spec.id):
            raise BadValueError("is not an id. Write it as part.name, such as gear.torque.")
        owner = spec.id.partition(".")[0]
        if names.place is not None and names.place.kind not in STANDARD_KINDS and owner in (MOTOR, GEAR):
            raise BadValueError(f"has the id of another part's rule. Begin it with {names.place.kind}.")
        limits_a_total = bool(total) and names.place is None and not any(part.places for part in others)
        if PACKAGE in places and not limits_a_total:
            raise BadValueError("uses a total. Only a train rule can, as package.mass or package.cost against a limit.")
        unverified, otherwise = (Template.of(text, names.bind) for text in (spec.unverified, spec.otherwise))
    rule_id, title = _named_for_its_place(names, spec)
    place = None if names.place is None else names.place.name
    return Rule(
        rule_id,
        title,
        spec,
        place,
        places,
        when,
        sides,
        incomplete,
        unverified,
        otherwise,
        total,
    )


def _named_for_its_place(names: Namespace, spec: RuleSpec) -> tuple[str, str]:
    """The id and title of a rule, where a method serves several places: coupling.bore becomes input_coupling.bore."""
    place = names.place
    owner, _, name = spec.id.partition(".")
    if place is None or owner == place.name or owner not in (place.kind, ANY_PART):
        return spec.id, spec.title
    return f"{place.name}.{name}", f"{place.title.capitalize()}: {spec.title}"


def _remarks(names: Namespace, kind: str, faults: Faults) -> Iterator[tuple[Term | None, Template]]:
    for file, tree in names.sources:
        for number, remark in enumerate(getattr(file, kind)):
            place = tree.place_of(kind, number)
            with faults.gathering(), located(place, "the text"):
                when = _term(names, remark.when, sorts.CONDITION, place, "the when") if remark.when else None
                yield when, Template.of(remark.text, names.bind)
