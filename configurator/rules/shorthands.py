"""Figures and shorthands: names that belong to one folder of rule files, and stand for a number or a formula.

They are written out as an expression is parsed. So they cost nothing when it is evaluated, and no other folder can read
one, replace it or clash with it.
"""

import re
from collections.abc import Sequence

from configurator import limits
from configurator.errors import BadValueError, Faults, Place, located, quoted
from configurator.rules import sorts
from configurator.rules.spec import FigureSpec, FormulaSpec, ShorthandSpec, Source
from configurator.rules.syntax import Syntax, parse

_TRUTHS = {"true": True, "false": False}
_WORDS_OF_THE_LANGUAGE = ("unknown", "not_offered", "unverified", "always", *_TRUTHS)


class Shorthands:
    """Parses the expressions of one folder."""

    def __init__(self, sources: Sequence[Source], faults: Faults) -> None:
        factors = {name: tree.place_of("factors", name) for file, tree in sources for name in file.factors}
        self._specs: dict[str, FigureSpec | ShorthandSpec] = {}
        self._parsed: dict[str, Syntax] = {}
        self._open: list[str] = []
        # A stored file may have a factor of such a name, and goes on reading it.
        self._meanings = {
            word: Syntax("constant", value=is_so) for word, is_so in _TRUTHS.items() if word not in factors
        }
        taken = dict(factors)
        for file, tree in sources:
            for key in ("figures", "shorthands"):
                for name, spec in getattr(file, key).items():
                    place = tree.place_of(key, name)
                    if problem := _problem_with(name, taken.get(name)):
                        faults.add(place, problem)
                    taken[name], self._specs[name] = place, spec
            for name, figure in file.figures.items():
                with faults.gathering(), located(tree.place_of("figures", name), f"the figure {name}"):
                    sorts.measured_in(figure.unit or "")

    def parse(self, text: str) -> Syntax:
        """Returns an expression's syntax, with each figure and shorthand written out."""
        if text not in self._parsed:
            self._parsed[text] = within_limits(self._written_out(parse(text)))
        return self._parsed[text]

    def _written_out(self, syntax: Syntax) -> Syntax:
        if syntax.operator == "name" and (syntax.value in self._specs or syntax.value in self._meanings):
            return self._meaning_of(str(syntax.value))
        return syntax._replace(operands=tuple(map(self._written_out, syntax.operands)))

    def _meaning_of(self, name: str) -> Syntax:
        if name in self._meanings:
            return self._meanings[name]
        if name in self._open:
            circle = [*self._open[self._open.index(name) :], name]
            raise BadValueError(f"is circular: {' needs '.join(circle)}.")
        if len(self._open) >= limits.EXPRESSION_DEPTH:
            raise BadValueError(f"has shorthands deeper than the limit of {limits.EXPRESSION_DEPTH} levels.")
        spec = self._specs[name]
        self._open.append(name)
        try:
            if isinstance(spec, FigureSpec):
                self._meanings[name] = Syntax("constant", value=spec.value, unit=spec.unit)
            else:
                self._meanings[name] = self._formula(spec)
        finally:
            self._open.pop()
        return self._meanings[name]

    def _formula(self, spec: FormulaSpec) -> Syntax:
        if spec.formula:
            return self.parse(spec.formula)
        *earlier, last = spec.cases
        syntax = self.parse(last.formula)
        for case in reversed(earlier):
            syntax = Syntax("if", (self.parse(case.when), self.parse(case.formula), syntax))
        return within_limits(syntax)


def within_limits(syntax: Syntax) -> Syntax:
    """Returns the syntax, unless its shorthands or cases make it larger than an expression may be written."""
    level, size = [syntax], 0
    for _ in range(limits.EXPRESSION_DEPTH + 1):  # a chain such as 0 < x < 1 is a level deeper than it is written
        size += len(level)
        if size > limits.EXPRESSION_CHARACTERS:
            raise BadValueError(f"passes the limit of {limits.EXPRESSION_CHARACTERS} when written out. Use factors.")
        if not (level := [operand for node in level for operand in node.operands]):
            return syntax
    raise BadValueError(
        f"is nested deeper than the limit of {limits.EXPRESSION_DEPTH} levels, with its cases and shorthands. "
        "Use factors or a table."
    )


def _problem_with(name: str, taken_at: Place | None) -> str:
    if not re.fullmatch(r"[A-Za-z]\w*", name) or name in _WORDS_OF_THE_LANGUAGE:
        return f"{quoted(name)} cannot name a figure or a shorthand. Write one word without a dot, such as low_voltage."
    return "" if taken_at is None else f"{name} is already in {taken_at}. Rename it."
