"""An expression as it applies to one package: without the branches not taken, and the terms that change nothing."""

from configurator.rules.book import RuleBook
from configurator.rules.logic import given
from configurator.rules.scope import Scope
from configurator.rules.terms import Term

_NEUTRAL = {"*": 1, "/": 1, "+": 0, "-": 0}
_EXTREMES = ("min", "max", "largest", "smallest")
_OF_ONE_VALUE = ("negative", "abs", "sqrt")


def reduced(book: RuleBook, term: Term, scope: Scope) -> tuple[Term, tuple[Term, ...]]:
    """Returns the term that gives the value, and those of its operands that count. The value must be known."""
    while True:
        operands = _operands_that_count(book, term, scope)
        if len(operands) != 1 or term.syntax.operator in _OF_ONE_VALUE:
            return term, operands
        term = operands[0]


def _operands_that_count(book: RuleBook, term: Term, scope: Scope) -> tuple[Term, ...]:
    operator, operands = term.syntax.operator, term.operands
    if not operands:
        return operands
    if operator == "if":
        return term.in_use(scope)
    if operator == "first":
        return (next(operand for operand in operands if given(operand.run(scope))),)
    if operator in _EXTREMES:
        return _rivals(term, scope)
    if operator in _NEUTRAL:
        left, right = operands
        if operator == "/" and left.syntax.operator == "*" and left.operands[1].run(scope) == right.run(scope):
            return (left.operands[0],)
        if _changes_nothing(book, right, _NEUTRAL[operator], scope):
            return (left,)
        if operator in ("*", "+") and _changes_nothing(book, left, _NEUTRAL[operator], scope):
            return (right,)
    return operands


def _rivals(term: Term, scope: Scope) -> tuple[Term, ...]:
    """Of a least or a greatest: each known value once, and a fixed bound only where it binds."""
    result, by_value = term.run(scope), dict[float, Term]()
    for operand in sorted(term.operands, key=lambda operand: not operand.reads):
        value = operand.run(scope)
        if given(value) and (operand.reads or value == result):
            by_value.setdefault(value, operand)
    return tuple(by_value.values())


def _changes_nothing(book: RuleBook, operand: Term, neutral: float, scope: Scope) -> bool:
    """A maker's own factor or figure stays even where it is 1, as it does in the maker's examples."""
    if operand.run(scope) != neutral:
        return False
    if (factor := book.factors.get(operand.key)) is None:
        return operand.key.partition(".")[0] not in book.places
    return not factor.spec.title or factor.name == operand.key
