"""What the names in one method's expressions refer to."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field
from functools import partial

from configurator import limits
from configurator.catalog.parts import Parts
from configurator.errors import BadValueError, Place, error_at, located, quoted
from configurator.files.yaml_tree import Node
from configurator.rules import factors, sorts
from configurator.rules.factors import Factor
from configurator.rules.lookups import TableGrid
from configurator.rules.messages import Message, Sentence, Wording
from configurator.rules.places import GEAR, TrainPlace
from configurator.rules.references import REFERENCES, reference
from configurator.rules.rule import Doubt, Rule
from configurator.rules.scope import Definition
from configurator.rules.shorthands import Shorthands, within_limits
from configurator.rules.spec import ANY_PART, TRAIN, WORD_KEYS, FactorSpec, FormulaSpec, SentenceSpec, Source
from configurator.rules.tables import Table
from configurator.rules.terms import Term, bind, combined
from configurator.rules.wording import Template
from configurator.spelling import suggestion


@dataclass
class Prepared:
    """What compiling works out from the rule files alone, kept for the next time."""

    shorthands: Mapping[str, Shorthands]  # by file; they keep the expressions that they have parsed
    sound_shorthands: set[tuple[str, str]] = field(default_factory=set)  # by file and name; each is checked once
    grids: dict[tuple[object, ...], TableGrid] = field(default_factory=dict)  # by table and the way it is read


@dataclass
class Registry:
    """What all namespaces share while the rule files are compiled."""

    definitions: dict[str, Definition]
    tables: Mapping[str, Table]
    gears: Parts
    prepared: Prepared
    factors: dict[str, Factor] = field(default_factory=dict)
    namespaces: dict[tuple[str, TrainPlace | None], "Namespace"] = field(default_factory=dict)
    open_factors: list[str] = field(default_factory=list)
    depths: dict[str, int] = field(default_factory=dict)
    doubts: dict[str, list[Doubt]] = field(default_factory=dict)  # by the key of a factor that is only a floor


class Namespace:
    def __init__(self, registry: Registry, name: str, place: TrainPlace | None, sources: Sequence[Source]) -> None:
        """Of the sources, a later one replaces what an earlier one defines."""
        self.registry, self.name, self.place, self.sources = registry, name, place, sources
        self.specs = {
            factor: (spec, file.method, tree.at("factors", factor))
            for file, tree in sources
            for factor, spec in file.factors.items()
        }
        self.rules_with_id: Callable[[str], list[Rule]] = lambda rule_id: []  # until its rules are read
        self._prefix = "" if place is None else f"{name}@{place.name}:"
        self.keys = {factor: self._prefix + factor for factor in self.specs}
        self.words: dict[str, tuple[str, ...]] = dict.fromkeys(WORD_KEYS, ())
        for file, _ in sources:
            self.words.update({str(key): words for key, words in file.words.items()})

    def bind(self, text: str, place: Place) -> Term:
        """Returns the term of an expression that is written at a place, with its names resolved in this namespace."""
        return bind(self.registry.prepared.shorthands[place.file].parse(text), self._resolve)

    def term(self, text: str, sort: sorts.Sort, place: Place, subject: str) -> Term:
        """Returns an expression's term, which must be of this sort. A fault names the place and the subject."""
        with located(place, subject):
            term = self.bind(text, place)
            sorts.agreed(term.sort, sort)
            return term

    def formula(self, spec: FormulaSpec, node: Node, subject: str) -> Term:
        """Returns the term of a formula. Cases become a chain of if-else, so that only the one that holds is run."""
        with located(node.place, subject):
            if spec.formula:
                return self.bind(spec.formula, node.place)
            *earlier, last = spec.cases
            with located(node.place_of("cases", len(earlier), "formula"), f"the last case of {subject}"):
                term = self.bind(last.formula, node.place)
            for number, case in reversed(list(enumerate(earlier))):
                lines, of_case = node.at("cases", number), f"case {number + 1} of {subject}"
                when = self.term(case.when, sorts.CONDITION, lines.place_of("when"), f"the when of {of_case}")
                with located(lines.place_of("formula"), of_case):
                    term = combined("if", when, self.bind(case.formula, node.place), term)
            within_limits(term.syntax)
            return term

    def template(self, text: str, place: Place, subject: str) -> Template:
        """Returns a text with the expressions in its braces bound."""
        with located(place, subject):
            return Template.of(text, partial(self.bind, place=place))

    def sentence(self, spec: SentenceSpec, node: Node, subject: str) -> Sentence:
        """Returns a sentence with its condition, and with each of its cases."""

        def condition(when: str, lines: Node) -> Term | None:
            return self.term(when, sorts.CONDITION, lines.place_of("when"), "the when") if when else None

        cases = [(case.when, case.text, node.at("cases", number)) for number, case in enumerate(spec.cases)]
        wordings = (
            Wording(condition(when, lines), self.template(text, lines.place_of("text"), subject))
            for when, text, lines in cases or [("", spec.text, node)]
        )
        return Sentence(condition(spec.when, node), tuple(wordings))

    def message(self, specs: Sequence[SentenceSpec], node: Node, subject: str) -> Message:
        """Returns what a rule or a factor says, from one sentence or a list of them."""
        return Message(tuple(self.sentence(spec, node.at(number), subject) for number, spec in enumerate(specs)))

    @contextmanager
    def outside_factors(self) -> Iterator[None]:
        """A rule that a factor reads is compiled as if by itself, so that its own factors are no deeper for it."""
        open_factors, self.registry.open_factors = self.registry.open_factors, []
        try:
            yield
        finally:
            self.registry.open_factors = open_factors

    def factor(self, name: str) -> tuple[str, Definition]:
        """Returns the key and definition of a factor, which is built when it is first used."""
        key, registry = self.keys[name], self.registry
        spec, method, node = self.specs[name]
        place = node.place
        if key in registry.open_factors:
            circle = [*registry.open_factors[registry.open_factors.index(key) :], key]
            names = (open_key.rpartition(":")[2] for open_key in circle)
            raise error_at(place, f"the factor {name} is circular: {' needs '.join(names)}.")
        if key not in registry.factors:
            self._check_depth(len(registry.open_factors), place)
            if name in registry.definitions and name not in registry.factors:
                raise error_at(place, f"{quoted(name)} is the name of an input. Give the factor another name.")
            registry.open_factors.append(key)
            try:
                with located(place, f"the factor {name}"):
                    factor = self._build(name, spec, method, node)
                    if spec.incomplete or spec.unconfirmed:
                        registry.doubts[key] = self._doubts(name, spec, node)
            finally:
                registry.open_factors.pop()
            registry.factors[key], registry.definitions[key] = factor, factor.definition
        depth = registry.depths.setdefault(key, 1)
        self._check_depth(depth, place)
        if registry.open_factors:
            user = registry.open_factors[-1]  # the factor being built, which reads this one
            registry.depths[user] = max(registry.depths.get(user, 1), depth + 1)
        return key, registry.definitions[key]

    def _doubts(self, name: str, spec: FactorSpec, node: Node) -> list[Doubt]:
        text = self.message(spec.unverified, node.at("unverified"), f"the factor {name}")
        conditions = ((spec.incomplete, False), (spec.unconfirmed, True))
        return [
            Doubt(self.term(when, sorts.CONDITION, node.place, "the doubt"), for_maker, text)
            for when, for_maker in conditions
            if when
        ]

    def _check_depth(self, depth: int, place: Place) -> None:
        if depth > limits.FACTOR_DEPTH:
            raise error_at(place, f"factors build on each other deeper than the limit of {limits.FACTOR_DEPTH} levels.")

    def _build(self, name: str, spec: FactorSpec, method: str, node: Node) -> Factor:
        if spec.is_formula:
            return factors.formula_factor(name, spec, self.formula(spec, node, f"the factor {name}"))
        bind_here = partial(self.bind, place=node.place)
        if spec.curve:
            return factors.curve_factor(name, spec, bind_here(spec.at), self.registry.gears)
        tables = self.registry.tables
        if (table := tables.get(f"{method}.{spec.table}") or tables.get(spec.table)) is None:
            known = [table.removeprefix(f"{method}.") for table in tables]
            raise BadValueError(f"reads {quoted(spec.table)}, which is not a table. {suggestion(spec.table, known)}")
        return factors.table_factor(name, spec, table, bind_here, self.registry.prepared.grids)

    def _at_its_place(self, written: str) -> str:
        """A method reads its own part by the kind's name, and the shaft that the part sits on as "shaft"."""
        owner, dot, rest = written.partition(".")
        if self.place is None or not dot:
            return written
        if owner in (self.place.kind, ANY_PART):
            return f"{self.place.name}.{rest}"
        if owner == "shaft" and self.place.spec.shaft is not None:
            return f"{self.place.spec.shaft}_shaft.{rest}"
        return written

    def _resolve(self, written: str) -> tuple[str, Definition]:
        registry, (owner, _, rest) = self.registry, written.partition(".")
        if written in self.specs:
            return self.factor(written)
        if owner == "words" and rest in self.words:
            key, words = f"{self._prefix}:{written}", self.words[rest]
            return key, registry.definitions.setdefault(key, Definition(sorts.LIST, lambda scope: words))
        if owner in REFERENCES and "." in rest:
            key = self._prefix + f":{written}"
            if key not in registry.definitions:
                registry.definitions[key] = reference(owner, self.rules_with_id(self._at_its_place(rest)))
            return key, registry.definitions[key]
        name = self._at_its_place(written)
        train, other = registry.namespaces[TRAIN, None], registry.namespaces.get((owner, self.place))
        if name in train.specs:
            return train.factor(name)
        if name in registry.definitions:
            return name, registry.definitions[name]
        if other is not None and rest in other.specs:
            return other.factor(rest)
        if owner == GEAR and rest in registry.gears.kind.curves:
            raise BadValueError(f'uses {written}, which depends on speed. Define a factor with "curve: {written}".')
        known = [*self.specs, *(key for key in registry.definitions if ":" not in key), *train.specs]
        raise BadValueError(f"uses {quoted(written)}, which is not a name. {suggestion(name, known)}".strip())
