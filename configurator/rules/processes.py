"""The processes of rules/process.yaml. A line's value and its formula on the sheet come from the same text."""

from collections.abc import Mapping
from typing import NamedTuple

from configurator.errors import BadValueError, located, quoted
from configurator.files.yaml_tree import Node
from configurator.quantities.numbers import figure
from configurator.quantities.units import GRAVITY
from configurator.rules import logic, sorts
from configurator.rules.factors import table_factor
from configurator.rules.process_spec import LineSpec, ProcessSpec
from configurator.rules.scope import Definition, Scope
from configurator.rules.spec import PROCESS, AxisSpec, FactorSpec
from configurator.rules.syntax import Syntax, parse
from configurator.rules.tables import Table
from configurator.rules.terms import Term, bind
from configurator.rules.wording import Template, written
from configurator.scenario.labels import LABELS
from configurator.scenario.machines import DRUM_SPEED, IS_OPEN, MACHINE_SPEED, SLOPE, WorkedLoad
from configurator.scenario.model import KEYS
from configurator.scenario.working import Working
from configurator.spelling import suggestion

_AS_TYPED = str.maketrans({"×": "*", "^": "**", "−": "-"})


class _Line(NamedTuple):
    spec: LineSpec
    term: Term | None  # the formula, what is assumed, or the key of the table
    when: Term | None


class Process:
    """One process, compiled. Its methods take the figures that the scenario states, by key."""

    def __init__(self, spec: ProcessSpec, tree: Node, tables: Mapping[str, Table]) -> None:
        self.needs = spec.needs
        self._specs, self._tables = spec.lines, tables
        rows = tables[f"{PROCESS}.coefficients"].rows
        self._constants = {"g": GRAVITY} | {row.cells[0].replace(" ", "_"): float(row.cells[1]) for row in rows}
        self._definitions: dict[str, Definition] = {}
        self._lines: dict[str, _Line] = {}
        for symbol, line in spec.lines.items():
            with located(tree.place_of("lines", symbol), f"the line {symbol}"):
                self._add(symbol, line)
        with located(tree.place_of("says"), "the text"):
            self._says = [
                (self._optional(one.when), Template.of(one.text, self._term), one.caution) for one in spec.says
            ]

    def load(self, stated: Mapping[str, float]) -> WorkedLoad:
        """Returns the figures that the process gives, with its sentences and its lines for the sheet."""
        scope = Scope(self._definitions, stated)
        results = {
            symbol: line.spec.gives
            for symbol, line in self._lines.items()
            if line.spec.gives and line.spec.is_shown and _holds(line.when, scope)
        }
        read = self._read_by(list(results), scope)
        steps = {symbol: self._step(symbol, scope) for symbol in self._lines if symbol in read}
        assumptions = [
            f"{spec.key} is not stated; {f'{figure(step.value)} {step.unit}'.strip()} is assumed."
            for symbol, step in steps.items()
            if (spec := self._specs[symbol]).assumed and spec.key not in stated
        ]
        said = [(text.fill(scope), is_caution) for when, text, is_caution in self._says if _holds(when, scope)]
        plain, cautions = ([text for text, is_caution in said if is_caution == wanted] for wanted in (False, True))
        figures = {str(key): scope[symbol] for symbol, key in results.items()}
        return WorkedLoad(figures, [*assumptions, *plain], list(steps.values()), tuple(cautions))

    def value_given_as(self, key: str, stated: Mapping[str, float]) -> float | None:
        """Returns the value of the line that gives this figure, or None if no line does."""
        symbol = next((symbol for symbol, spec in self._specs.items() if spec.gives == key), None)
        return None if symbol is None else float(Scope(self._definitions, stated)[symbol])

    def _read_by(self, symbols: list[str], scope: Scope) -> set[str]:
        """Returns these lines, and all that their values rest on."""
        read = set()
        while symbols:
            read.add(symbol := symbols.pop())
            spec, term, _ = self._lines[symbol]
            if term is not None and spec.key not in scope.inputs:
                symbols += {name.key for name in term.names(scope)} & self._lines.keys() - read
        return read

    def _step(self, symbol: str, scope: Scope) -> Working:
        spec, term, _ = self._lines[symbol]
        if not spec.key:
            formula = written(term, scope)[0].translate(_AS_TYPED) if term and spec.formula else ""
            return Working(symbol, spec.title, scope[symbol], spec.unit, formula, spec.source, spec.gives or "")
        step = Working(symbol, spec.title or LABELS[spec.key], scope[symbol], KEYS[spec.key].kind.unit)
        if spec.key in scope.inputs:
            return step._replace(source="stated", key=spec.key)
        return step._replace(source="assumed") if spec.assumed else step._replace(source=spec.source, key=spec.key)

    def _add(self, symbol: str, spec: LineSpec) -> None:
        if spec.key and spec.key not in KEYS:
            raise BadValueError(f"has {quoted(spec.key)}, which is not a key. {suggestion(spec.key, KEYS)}")
        term = self._optional(spec.formula or spec.assumed or spec.by)
        work_out = term.run if term else lambda scope: logic.UNKNOWN
        if spec.table:
            if (table := self._tables.get(f"{PROCESS}.{spec.table}")) is None:
                raise BadValueError(f"reads {quoted(spec.table)}, which is not a table of this file.")
            # Not validated, since building the validators would slow a command's start.
            row = AxisSpec.model_construct(by=spec.by, read="interpolate", below="hold", above="hold")
            look_up = FactorSpec.model_construct(table=spec.table, row=(row,))
            work_out = table_factor(symbol, look_up, table, self._term, {}).definition.evaluate
        self._lines[symbol] = _Line(spec, term, self._optional(spec.when))
        self._definitions[symbol] = Definition(
            sorts.NUMBER, lambda scope: scope.inputs[spec.key] if spec.key in scope.inputs else work_out(scope)
        )

    def _optional(self, text: str) -> Term | None:
        return self._term(text) if text else None

    def _term(self, text: str) -> Term:
        return bind(self._written_out(parse(text)), self._resolve)

    def _written_out(self, syntax: Syntax) -> Syntax:
        """Puts in the value of each coefficient, and the formula of each line that the sheet does not show."""
        if syntax.operator != "name":
            return syntax._replace(operands=tuple(map(self._written_out, syntax.operands)))
        name = str(syntax.value)
        if name in self._constants:
            return Syntax("constant", value=self._constants[name])
        if name not in self._specs or self._specs[name].is_shown:
            return syntax
        if name not in self._lines:
            raise BadValueError(f"uses {name}, which has no title and so must stand above it.")
        return self._written_out(parse(self._specs[name].formula))

    def _resolve(self, name: str) -> tuple[str, Definition]:
        definition = Definition(sorts.NUMBER, lambda scope: scope.inputs.get(name, logic.UNKNOWN))
        if name in KEYS or name in (DRUM_SPEED, MACHINE_SPEED, IS_OPEN, SLOPE):
            self._definitions[name] = definition
        elif name not in self._specs:
            known = [*self._specs, *self._constants, *KEYS]
            raise BadValueError(f"uses {quoted(name)}, which is not a name. {suggestion(name, known)}".strip())
        return name, definition


def _holds(condition: Term | None, scope: Scope) -> bool:
    return condition is None or bool(condition.run(scope) == 1)
