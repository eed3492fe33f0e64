"""The calculation as an engineer would write it: part by part, each figure once, ahead of the check that needs it."""

import math
import re
from collections.abc import Sequence
from typing import NamedTuple

from configurator.evaluation.checks import part_of
from configurator.evaluation.judging import Evaluation, known
from configurator.evaluation.reduction import reduced
from configurator.evaluation.sources import origin_of, source_in_words
from configurator.evaluation.trace import how_read, keys_of_the_duty
from configurator.quantities.numbers import figure
from configurator.results.models import Step
from configurator.rules.answers import answers_to
from configurator.rules.book import RuleBook
from configurator.rules.factors import Factor
from configurator.rules.machines import duty_term
from configurator.rules.places import MOTOR
from configurator.rules.rule import Outcome, Rule
from configurator.rules.symbols import Symbol, symbol_in_name
from configurator.rules.terms import Term
from configurator.scenario.duty import POINT_KEYS
from configurator.scenario.labels import LABELS
from configurator.scenario.mechanics import workings

_DUTY, _RUN_UP = "duty", "start.time"
_OPENING = ("n2", "T2", "P2", "n1", "i", "eta", "P1")
# Figures that are mostly just another, and then have no line of their own; some only where there is one point.
_MOSTLY = {"duty.breakaway": "duty.most_torque", "duty.start_torque": "duty.most_torque", "duty.power": "load.power"}
_AT_ONE_POINT = {"duty.top_speed": "duty.speed", "duty.most_torque": "duty.torque"}
_WORKED_OUT = {
    "duty.inertia": "that stated, and each moving mass times the square of its travel for one radian",
    "duty.runback": "from the load's weight, with no credit for friction",
    "duty.accelerating": "the running torque, and inertia times speed over the run-up time",
}
_RANKS = {"+": 1, "-": 1, "*": 2, "/": 2, "negative": 3, "**": 4}
_ATOM = 5
_FUNCTIONS = {"largest": "max", "smallest": "min"}


class _Expression(NamedTuple):
    formula: str
    figures: str
    rank: int = _ATOM

    def within(self, rank: int) -> "_Expression":
        return self if self.rank >= rank else _Expression(f"({self.formula})", f"({self.figures})")


def calculation_of(evaluation: Evaluation, listed: Sequence[tuple[Rule, Outcome]]) -> list[Step]:
    """The steps of the duty, and then those of each check on the sheet."""
    writer = _Writer(evaluation)
    writer.open()
    for number, (rule, outcome) in enumerate(listed):
        writer.check(number, rule, outcome)
        if rule.subject == MOTOR and not any(later.subject == MOTOR for later, _ in listed[number + 1 :]):
            writer.run_up()
    return writer.steps


class _Writer:
    def __init__(self, evaluation: Evaluation) -> None:
        self.steps: list[Step] = []
        self._evaluation, self._book, self._duty = evaluation, evaluation.library.book, evaluation.duty
        self._part, self._scope = _DUTY, evaluation.unrecorded
        self._point: int | None = None  # where it is not that of greatest power
        self._written: dict[tuple[int | None, str], _Expression] = {}
        self._meanings: dict[tuple[int | None, str], tuple[str, float]] = {}  # of a symbol: its part and value
        self._lines: set[tuple[int | None, str, str, float]] = set()
        self._of_the_duty = {
            name: duty_term(text) for name, (_, text) in workings(keys_of_the_duty(self._duty)).items()
        }

    def open(self) -> None:
        """Writes how the figures entered become the duty at the two shafts."""
        self._write_the_process()
        # Where the speed varies, the driver's rated speed needs a symbol of its own.
        first = ["drive.rated_speed"] if len(self._duty.distinct_points) > 1 else []
        if self._formula_of("duty.power") is duty_term("load.power"):
            first.append("P2")  # ahead of the torque, which follows from it
        for key in (*first, *_OPENING):
            if known(self._scope[key]) is not None and (key not in ("i", "eta") or self._scope["gear.present"]):
                self._name(key)

    def _write_the_process(self) -> None:
        digits: dict[str, str] = {}
        for line in self._duty.steps:
            figures = re.sub(r"[A-Za-z]\w*", lambda name: digits.get(name[0], name[0]), line.formula)
            digits[line.symbol] = figure(line.value).replace(",", "")
            fields = {**line._asdict(), "figures": figures, "value": known(float(line.value))}
            if key := fields.pop("key"):
                self._written[None, key] = _Expression(line.symbol, digits[line.symbol])
            self._meanings[None, line.symbol] = (_DUTY, line.value)
            self.steps.append(Step(part=_DUTY, kind="step" if line.formula else "given", **fields))

    def check(self, number: int, rule: Rule, outcome: Outcome) -> None:
        """Writes the steps that a check needs, and then the check."""
        point, scope = self._evaluation.worst_point(rule), self._evaluation.scope_of(rule)
        is_main = scope is self._evaluation.scope
        self._part, self._scope = part_of(self._evaluation, rule), self._evaluation.unrecorded if is_main else scope
        self._point = None if point is None or is_main else point.number
        demand = capacity = _Expression("", "")
        if known(outcome.demand) is not None:
            demand = self._expression(rule.sides[0])
        is_the_makers = answers_to(rule.id, scope.inputs) and outcome.capacity != rule.sides[-1].run(self._scope)
        if known(outcome.capacity) is not None and not is_the_makers:
            capacity = self._expression(rule.sides[1])
        self.steps.append(
            Step(
                part=self._part,
                kind="check",
                title=rule.spec.title,
                check=number,
                formula=demand.formula,
                figures=demand.figures,
                limit_formula=capacity.formula,
                limit_figures=capacity.figures,
            )
        )

    def run_up(self) -> None:
        """Writes how long the start takes, where that is known. No check needs it."""
        self._scope, self._point = self._evaluation.unrecorded, None
        if known(self._scope[_RUN_UP]) is not None:
            self._name(_RUN_UP)

    def _expression(self, term: Term) -> _Expression:
        term, operands = reduced(self._book, term, self._scope)
        operator = term.syntax.operator
        if term.key:
            return self._name(term.key)
        if operator == "constant":
            text = "pi" if term.syntax.value == math.pi else f"{term.syntax.value:g}"
            return _Expression(text, text)
        parts = [self._expression(operand) for operand in operands]
        if operator not in _RANKS:
            return _function(_FUNCTIONS.get(operator, operator), parts, term.run(self._scope))
        rank = _RANKS[operator]
        if operator == "negative":
            only = parts[0].within(rank)
            return _Expression(f"-{only.formula}", f"-{only.figures}", rank)
        left, right = parts[0].within(rank + (operator == "**")), parts[1].within(rank + (operator in ("-", "/")))
        return _Expression(
            f"{left.formula} {operator} {right.formula}", f"{left.figures} {operator} {right.figures}", rank
        )

    def _name(self, key: str) -> _Expression:
        """A name, and those that it only renames, are one step under one symbol."""
        chain, term = [key], None
        while self._slot(chain[-1]) not in self._written:
            term = self._formula_of(chain[-1])
            if term is None or not term.key:
                written = self._step(chain, term)
                break
            chain.append(term.key)
        else:
            written = self._written[self._slot(chain[-1])]
        for name in chain:
            self._written[self._slot(name)] = written
        return written

    def _slot(self, key: str) -> tuple[int | None, str]:
        """A figure that is the same at every operating point is written once."""
        if self._point is None:
            return None, key
        definition = self._book.definitions[key]
        varies = key in POINT_KEYS or definition.through_rules or not definition.reads.isdisjoint(POINT_KEYS)
        return self._point if varies else None, key

    def _formula_of(self, key: str) -> Term | None:
        factor = self._book.factors.get(key)
        if factor is not None and factor.spec.is_formula:
            return reduced(self._book, factor.terms[0], self._scope)[0]
        if self._point is not None and key in POINT_KEYS:
            return None
        other = _MOSTLY.get(key) or (_AT_ONE_POINT.get(key) if len(self._duty.distinct_points) < 2 else None)
        if other is not None and math.isclose(self._scope[key], self._scope[other]):
            return duty_term(other)
        return reduced(self._book, self._of_the_duty[key], self._scope)[0] if key in self._of_the_duty else None

    def _step(self, chain: list[str], term: Term | None) -> _Expression:
        """Writes the line of a name. One with neither a symbol nor a title is written out where it is used."""
        if (names := tuple(chain)) not in self._book.symbols_found:
            self._book.symbols_found[names] = _symbol_and_title(self._book, names)
        symbol, title = self._book.symbols_found[names]
        if term is not None and not (symbol or title):
            return self._expression(term)
        last, value = chain[-1], float(self._scope[chain[0]])
        point = self._slot(last)[0]
        factors = [self._book.factors[key] for key in chain if key in self._book.factors]
        worked, source, kind = _Expression("", ""), "", "step"
        if term is not None and (percentage := self._only_in_per_cent(term)):
            term, last = None, percentage
            factors += [self._book.factors[last]] if last in self._book.factors else []
        if term is not None:
            if (worked := self._expression(term)).formula.isidentifier():
                return worked
            source = next(filter(None, (factor.source_in(self._scope) for factor in reversed(factors))), "")
        elif last in self._book.factors and factors[-1].spec.curve and not self._varies_with_speed(factors[-1]):
            kind, source = "given", self._origin(factors[-1].spec.curve)
        elif last in self._book.factors:
            source = source_in_words(self._evaluation, factors[-1], self._scope)
        else:
            kind, source = "given", self._origin(last)
        symbol = self._unused(symbol or _written_name(self._book, last).replace(".", "_"), point, value)
        # What does not depend on the coupling is the same for both, and is written once.
        if kind == "given" or (point, symbol, worked.figures, value) not in self._lines:
            self._lines.add((point, symbol, worked.figures, value))
            unit = next(filter(None, (self._book.definitions[key].sort.unit for key in chain)), "")
            line = {"formula": worked.formula, "figures": worked.figures, "unit": unit, "source": source}
            step = {"part": self._part, "kind": kind, "symbol": symbol, "title": title or symbol.replace("_", " ")}
            self.steps.append(Step.model_validate({**step, **line, "value": known(value), "point": point}))
        digits = figure(value).replace(",", "")
        return _Expression(symbol, f"({digits})" if value < 0 else digits)

    def _unused(self, symbol: str, point: int | None, value: float) -> str:
        """A symbol that has another meaning already is numbered. Each coupling has the same symbols anew."""
        candidate, number = symbol, 1
        while True:
            part, earlier = self._meanings.get((point, candidate), (self._part, value))
            if earlier == value or (part != self._part and part.split()[-1] == self._part.split()[-1]):
                self._meanings[point, candidate] = (self._part, value)
                return candidate
            number += 1
            candidate = f"{symbol}_{number}"

    def _only_in_per_cent(self, term: Term) -> str:
        """The name of a figure that the term only turns from per cent into a share, if it does no more."""
        if term.syntax.operator != "/" or term.operands[1].syntax.value != 100 or term.operands[0].sort.unit != "%":
            return ""
        key = term.operands[0].key
        return key if key and self._formula_of(key) is None else ""

    def _varies_with_speed(self, factor: Factor) -> bool:
        return "rpm:" in how_read(self._evaluation, factor, self._scope)[1]

    def _origin(self, key: str) -> str:
        owner = key.partition(".")[0]
        if owner in self._evaluation.methods:
            return origin_of(self._evaluation, owner, key.partition(".")[2])
        if self._duty.states(key):
            return "stated"
        if key in _WORKED_OUT:
            return _WORKED_OUT[key]
        return "default" if key in LABELS and key not in keys_of_the_duty(self._duty) else ""


def _symbol_and_title(book: RuleBook, chain: tuple[str, ...]) -> Symbol:
    """Those of the outermost name that the rule files or a catalogue have a symbol for."""
    titles, spelt = list[str](), list[str]()
    for key in chain:
        factor, name = book.factors.get(key), _written_name(book, key)
        declared = book.symbols.get(name, Symbol(""))
        title = declared.title or (factor.spec.title if factor is not None else LABELS.get(key, ""))
        in_name = symbol_in_name(name) if title else None
        if symbol := declared.text or (in_name if name != key else None):
            return Symbol(symbol, title or next(iter(titles), ""))
        titles += [title] if title else []
        spelt += [in_name] if in_name else []
    return Symbol(next(iter(spelt), ""), next(iter(titles), ""))


def _written_name(book: RuleBook, key: str) -> str:
    """A name as a method writes it: coupling.torque for the input coupling's, and without the method's prefix."""
    if key in book.factors or ":" in key:
        return key.rpartition(":")[2]
    owner, _, rest = key.partition(".")
    place = book.places.get(owner)
    return key if place is None or key in book.symbols else f"{place.kind}.{rest}"


def _function(name: str, operands: list[_Expression], value: float) -> _Expression:
    if name in ("min", "max"):
        # A fixed bound that does not bind is left out.
        operands = [
            one for one in operands if not one.formula.replace(".", "").isdigit() or float(one.formula) == value
        ]
        if len(operands) == 1:
            return operands[0]
    formulas, figures = ", ".join(one.formula for one in operands), ", ".join(one.figures for one in operands)
    return _Expression(f"{name}({formulas})", f"{name}({figures})")
