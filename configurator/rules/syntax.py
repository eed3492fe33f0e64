"""The expression language: the arithmetic of Python's grammar, parsed and never executed."""

import ast
import math
import warnings
from typing import NamedTuple

from configurator import limits
from configurator.errors import BadValueError, quoted
from configurator.spelling import suggestion

# Fewest and most arguments.
FUNCTIONS = {
    **dict.fromkeys(("abs", "sqrt", "bare", "given", "published"), (1, 1)),
    **dict.fromkeys(("min", "max", "largest", "smallest", "first"), (2, 10)),
}
_SYMBOLS: dict[type, str] = {
    **{ast.Add: "+", ast.Sub: "-", ast.Mult: "*", ast.Div: "/", ast.Pow: "**"},
    **{ast.USub: "negative", ast.Not: "not", ast.And: "and", ast.Or: "or"},
    **{ast.Lt: "<", ast.LtE: "<=", ast.Gt: ">", ast.GtE: ">=", ast.Eq: "==", ast.NotEq: "!="},
    **{ast.In: "in", ast.NotIn: "not in"},
}


class Syntax(NamedTuple):
    operator: str  # "constant", "name", "if", a symbol or a function
    operands: tuple["Syntax", ...] = ()
    value: float | bool | str | tuple[str, ...] = ""
    unit: str | None = None  # of a constant that is a named figure


def parse(text: str) -> Syntax:
    if len(text) > limits.EXPRESSION_CHARACTERS:
        raise BadValueError(f"is longer than the limit of {limits.EXPRESSION_CHARACTERS} characters. Use factors.")
    if "#" in text:
        raise BadValueError('holds a "#", which would hide what follows. Put the comment on its own line.')
    try:
        with warnings.catch_warnings(action="ignore"):
            tree = ast.parse(" ".join(text.split()), mode="eval")
    except (SyntaxError, ValueError, RecursionError, MemoryError):
        raise BadValueError("is not an expression. Check its brackets and operators.") from None
    return _convert(tree.body, 1)


def _convert(node: ast.expr, depth: int) -> Syntax:
    if depth > limits.EXPRESSION_DEPTH:
        raise BadValueError(f"is nested deeper than the limit of {limits.EXPRESSION_DEPTH} levels. Use factors.")

    def over(operator: str, *nodes: ast.expr) -> Syntax:
        return Syntax(operator, tuple(_convert(inner, depth + 1) for inner in nodes))

    match node:
        case ast.Constant(value=str(text)):
            return Syntax("constant", value=text)
        case ast.Constant(value=int(number) | float(number)) if not isinstance(number, bool) and abs(number) < 1e30:
            return Syntax("constant", value=float(number))
        case ast.Name(id=name):
            return Syntax("name", value=name)
        case ast.Attribute(value=ast.Name() | ast.Attribute() as owner, attr=name):
            return Syntax("name", value=f"{_convert(owner, depth + 1).value}.{name}")
        case ast.Tuple(elts=items) | ast.List(elts=items) if items and all(map(_is_text, items)):
            return Syntax("constant", value=tuple(str(_convert(item, depth).value) for item in items))
        case ast.BinOp(left=left, op=op, right=right) if type(op) in _SYMBOLS:
            return over(_SYMBOLS[type(op)], left, right)
        case ast.UnaryOp(op=op, operand=operand) if type(op) in _SYMBOLS:
            return over(_SYMBOLS[type(op)], operand)
        case ast.BoolOp(op=op, values=values):
            return over(_SYMBOLS[type(op)], *values)
        case ast.Compare(left=left, ops=ops, comparators=others) if all(type(op) in _SYMBOLS for op in ops):
            sides = zip(ops, [left, *others], others, strict=False)
            links = tuple(over(_SYMBOLS[type(op)], first, second) for op, first, second in sides)
            return links[0] if len(links) == 1 else Syntax("and", links)
        case ast.IfExp(test=test, body=yes, orelse=no):
            return over("if", test, yes, no)
        case ast.Call(func=ast.Name(id=name), args=arguments, keywords=[]):
            fewest, most = FUNCTIONS.get(name, (math.inf, 0))
            if name not in FUNCTIONS:
                raise BadValueError(f"calls {quoted(name)}, which is not a function. {suggestion(name, FUNCTIONS)}")
            if not fewest <= len(arguments) <= most:
                raise BadValueError(f"gives {name} {len(arguments)} value(s); it takes {fewest} to {most}.")
            return over(name, *arguments)
    hint = " Write a power as **." if isinstance(getattr(node, "op", None), ast.BitXor) else ""
    raise BadValueError(f"holds more than arithmetic. Use numbers, names, + - * / **, comparisons and if-else.{hint}")


def _is_text(node: ast.expr) -> bool:
    return isinstance(node, ast.Constant) and isinstance(node.value, str)
