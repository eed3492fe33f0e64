"""From one method's entries to its factors, rules and remarks."""

from collections.abc import Iterable, Iterator
from itertools import permutations

from configurator.errors import BadValueError, Faults, error_at, located, quoted
from configurator.rules import sorts
from configurator.rules.applications import Applications
from configurator.rules.book import REMARK_SECTIONS, Method, PlaceTerms, Remark, UsualTerms
from configurator.rules.method_rules import MethodRules
from configurator.rules.namespaces import Namespace, Registry
from configurator.rules.spec import Source
from configurator.rules.terms import Term
from configurator.rules.wording import Template
from configurator.scenario.model import KEYS
from configurator.spelling import suggestion


def compile_method(method_rules: MethodRules, faults: Faults) -> Method:
    """The method's factors, rules, designation and remarks, with every fault in them gathered."""
    names = method_rules.names
    _check_shorthands(names, faults)
    for factor in names.specs:
        with faults.gathering():
            names.factor(factor)
    rules = method_rules.all(faults)
    designation = Template(("",))
    for file, tree in names.sources:
        if file.designation:
            with faults.gathering():
                designation = names.template(file.designation, tree.place_of("designation"), "the designation")
    remarks = {section: tuple(_remarks(names, section, faults)) for section in REMARK_SECTIONS}
    return Method(names.name, names.sources[-1][0], rules, remarks, designation, names.words, names.keys)


def compile_places(train: Namespace, applications: Applications, faults: Faults) -> dict[str, PlaceTerms]:
    """The expressions of every place, which read the train's names."""
    compiled = {}
    for file, tree in train.sources:
        for name, spec in file.places.items():
            where, subject = tree.place_of("places", name), f"the place {name}"
            with faults.gathering():
                when = train.term(spec.when, sorts.CONDITION, where, subject) if spec.when else None
                if when is not None and when.places:
                    advice = f'Make it "optional: true", and add a rule on {name}.present.'
                    raise error_at(where, f"the when of {subject} depends on a part. {advice}")
                if when is not None:
                    with located(where, subject):
                        _check_words(when, applications)
                rating = bare_load = None
                if spec.bare_load is not None:
                    rating = train.term(spec.bare_load.rating, sorts.NUMBER, where, subject)
                    bare_load = train.term(spec.bare_load.load, rating.sort, where, subject)
                compiled[name] = PlaceTerms(when, rating, bare_load)
    return compiled


def compile_usual_values(train: Namespace) -> dict[str, UsualTerms]:
    """What the train's files assume for keys that a scenario leaves out."""
    compiled = {}
    for file, tree in train.sources:
        for key, spec in file.usual_values.items():
            where = tree.place_of("usual_values", key)
            when, formula = train.term(spec.when, sorts.CONDITION, where, key), train.bind(spec.formula, where)
            compiled[key] = UsualTerms(when, formula, train.template(spec.text, where, key))
    return compiled


def word_warnings(
    sources: Iterable[Source], methods: Iterable[Method], registry: Registry, applications: Applications
) -> Iterator[str]:
    """A sentence on each rule or factor of these files that compares a key with a word that it never has."""
    files = [file for file, _ in sources]
    rules = [rule for method in methods for rule in method.rules if any(rule.spec in file.rules for file in files)]
    factors = [
        one for one in registry.factors.values() if any(file.factors.get(one.name) is one.spec for file in files)
    ]
    named = [(f"rule {rule.id}", rule.terms) for rule in rules] + [(f"factor {one.name}", one.terms) for one in factors]
    for name, terms in named:
        try:
            for term in terms:
                _check_words(term, applications)
        except BadValueError as error:
            yield f"Your {name} {error}"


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


def _check_shorthands(names: Namespace, faults: Faults) -> None:
    """Each is bound by itself too, so that a fault in it is shown on its own line, whether or not it is used."""
    sound = names.registry.prepared.sound_shorthands
    for file, tree in names.sources:
        for name, spec in file.shorthands.items():
            if (tree.place.file, name) not in sound:
                with faults.gathering():
                    names.formula(spec, tree.at("shorthands", name), f"the shorthand {name}")
                    sound.add((tree.place.file, name))


def _remarks(names: Namespace, section: str, faults: Faults) -> Iterator[Remark]:
    for file, tree in names.sources:
        for number, remark in enumerate(getattr(file, section)):
            with faults.gathering():
                yield Remark(names.sentence(remark, tree.at(section, number), "the text"), remark.caution, remark.kind)
