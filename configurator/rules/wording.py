"""Expressions and text templates written out for people."""

import re
from collections.abc import Callable
from dataclasses import dataclass

from configurator.errors import listed
from configurator.quantities.numbers import figure
from configurator.rules import logic
from configurator.rules.scope import Scope
from configurator.rules.syntax import FUNCTIONS
from configurator.rules.terms import Term

_RANKS = {"or": 1, "and": 2, "not": 3, "+": 5, "-": 5, "*": 6, "/": 6, "negative": 7, "**": 8}
_COMPARISON_RANK = 4
_SIGNS = {"*": "×", "**": "^", "<=": "≤", ">=": "≥", "==": "=", "!=": "≠", "-": "−"}
_PREFIXES = {"not": "not ", "negative": "−"}
_PLACEHOLDER = re.compile(r"\{([^{}]*?)(?::(g|0?\d?\.\df))?\}")


def shown(value: object) -> str:
    """Returns a rule's value for people to read, with "?" for an unknown one."""
    if isinstance(value, float):
        return figure(value)
    if isinstance(value, bool):
        return "yes" if value else "no"
    return f"({', '.join(value)})" if isinstance(value, tuple) else str(value) or "?"


def written(term: Term, scope: Scope, around: int = 0) -> tuple[str, str]:
    """Returns the formula as it applies to this scope, in symbols and in figures, without branches not taken."""
    name, value = term.syntax.operator, term.syntax.value
    if name == "constant":
        text = f"{value:g}" if isinstance(value, float) else shown(value)
        return text, text
    if name == "name":
        return str(value), shown(term.run(scope))
    if name in ("if", "bare"):
        return written(term.in_use(scope)[0], scope, around)
    operands = term.operands
    if name in ("first", "largest", "smallest"):
        known = (operand for operand in operands if logic.given(operand.run(scope)))
        operands = (next(known, operands[-1]),) if name == "first" else tuple(known) or operands
        if len(operands) == 1:
            return written(operands[0], scope, around)
    if name in FUNCTIONS:
        symbols, figures = zip(*(written(operand, scope) for operand in operands), strict=True)
        return f"{name}({', '.join(symbols)})", f"{name}({', '.join(figures)})"
    rank = _RANKS.get(name, _COMPARISON_RANK)
    symbol, figure_text = written(operands[0], scope, rank + (name == "**"))
    if name in _PREFIXES:
        symbol, figure_text = _PREFIXES[name] + symbol, _PREFIXES[name] + figure_text
    for operand in operands[1:]:
        sign = _SIGNS.get(name, name)
        next_symbol, next_figure = written(operand, scope, rank + 1)
        symbol, figure_text = f"{symbol} {sign} {next_symbol}", f"{figure_text} {sign} {next_figure}"
    return (f"({symbol})", f"({figure_text})") if rank < around else (symbol, figure_text)


@dataclass(frozen=True)
class Template:
    """Text with expressions in braces: "Oil: {gear.oil} l"."""

    pieces: tuple[str | tuple[Term, str], ...]

    @classmethod
    def of(cls, text: str, bind: Callable[[str], Term]) -> "Template":
        """Returns the template for a text; `bind` resolves each expression in braces."""
        pieces: list[str | tuple[Term, str]] = []
        split = _PLACEHOLDER.split(" ".join(text.split()))
        for start in range(0, len(split) - 1, 3):
            literal, expression, form = split[start : start + 3]
            pieces += [literal, (bind(expression), form or "")]
        return cls((*pieces, split[-1]))

    @property
    def reads(self) -> set[str]:
        """Returns every name that its expressions can read."""
        return {name for piece in self.pieces if not isinstance(piece, str) for name in piece[0].reads}

    def fill(self, scope: Scope) -> str:
        """Returns the text with each expression replaced by its value in this scope."""
        return "".join(piece if isinstance(piece, str) else _filled(*piece, scope) for piece in self.pieces)


def _filled(term: Term, form: str, scope: Scope) -> str:
    value = term.run(scope)
    if isinstance(value, float) and form:
        return format(value, form)
    if isinstance(value, str):
        return value
    return listed(value) if isinstance(value, tuple) and value else shown(value)
