"""The calculation's formulas, set as MathML."""

import ast
import unicodedata
from contextlib import suppress

from markupsafe import Markup, escape

from configurator.quantities.numbers import figure

_GREEK = (
    "alpha",
    "beta",
    "gamma",
    "delta",
    "epsilon",
    "eta",
    "theta",
    "mu",
    "nu",
    "pi",
    "rho",
    "sigma",
    "tau",
    "omega",
)
_SIGNS: dict[type, str] = {ast.Add: "+", ast.Sub: "−", ast.Mult: "·"}


class Words(str):
    """A side of an equation that is no formula, such as a figure with its unit."""


def mathml(*pieces: str) -> Markup:
    """Returns formulas and the relations between them, given in turn, as one line of mathematics.

    >>> mathml("1 / 2", "=", "0.5").split("<wbr>")[1]
    Markup('<math><mo>=</mo><mn>0.5</mn></math>')
    """
    relations = ["", *map(_relation, pieces[1::2])]
    # Each is an element of its own, so that a long line can break ahead of a relation.
    sides = (f"<math>{sign}{_formula(text)}</math>" for sign, text in zip(relations, pieces[::2], strict=True))
    return Markup("<wbr>".join(sides))


def _relation(sign: str) -> str:
    return f"<mtext>&nbsp;{escape(sign)}&nbsp;</mtext>" if sign.isalpha() else f"<mo>{escape(sign)}</mo>"


def _formula(text: str) -> str:
    if not isinstance(text, Words):
        with suppress(SyntaxError, ValueError, RecursionError):  # in a stored result that was edited
            return _set(ast.parse(text, mode="eval").body)
    return f"<mtext>{escape(text)}</mtext>"


def _set(node: ast.expr) -> str:
    match node:
        case ast.Constant(value=int(number) | float(number)):
            return f"<mn>{figure(float(number), 6)}</mn>"
        case ast.Name(id=name):
            return _symbol(name)
        case ast.UnaryOp(op=ast.USub(), operand=operand):
            return f"<mrow><mo>−</mo>{_as_factor(operand)}</mrow>"
        case ast.BinOp(op=ast.Div() | ast.Mult()):
            return _product(node)
        case ast.BinOp(left=left, op=ast.Add() | ast.Sub() as sign, right=right):
            subtrahend = _as_factor(right) if isinstance(sign, ast.Sub) else _set(right)
            return f"<mrow>{_set(left)}<mo>{_SIGNS[type(sign)]}</mo>{subtrahend}</mrow>"
        case ast.BinOp(left=base, op=ast.Pow(), right=exponent):
            raised = _set(base) if isinstance(base, ast.Name | ast.Constant) else _bracketed(_set(base))
            return f"<msup>{raised}{_exponent(exponent)}</msup>"
        case ast.Call(func=ast.Name(id="sqrt"), args=[operand]):
            return f"<msqrt>{_set(operand)}</msqrt>"
        case ast.Call(func=ast.Name(id="abs"), args=[operand]):
            return _bracketed(_set(operand), "||")
        case ast.Call(func=ast.Name(id=name), args=operands):
            return f"<mrow><mtext>{escape(name)}</mtext>{_bracketed('<mo>;</mo>'.join(map(_set, operands)))}</mrow>"
    raise ValueError("not arithmetic")


def _product(node: ast.expr) -> str:
    """A chain of products and quotients is one fraction."""
    above, below = _factors(node)
    if not below:
        return _side(above)
    return f'<mfrac displaystyle="true">{_side(above)}{_side(below)}</mfrac>'


def _factors(node: ast.expr) -> tuple[list[ast.expr], list[ast.expr]]:
    if not isinstance(node, ast.BinOp) or not isinstance(node.op, ast.Mult | ast.Div):
        return [node], []
    (above, below), (times, over) = _factors(node.left), _factors(node.right)
    return (above + times, below + over) if isinstance(node.op, ast.Mult) else (above + over, below + times)


def _side(factors: list[ast.expr]) -> str:
    if len(factors) == 1:
        return _set(factors[0])
    return f"<mrow>{'<mo>·</mo>'.join(map(_as_factor, factors))}</mrow>"


def _as_factor(node: ast.expr) -> str:
    is_sum = isinstance(node, ast.BinOp) and isinstance(node.op, ast.Add | ast.Sub)
    return _bracketed(_set(node)) if is_sum or isinstance(node, ast.UnaryOp) else _set(node)


def _exponent(node: ast.expr) -> str:
    if isinstance(node, ast.BinOp) and isinstance(node.op, ast.Div):
        return f'<mrow>{_as_factor(node.left)}<mo lspace="0" rspace="0">/</mo>{_as_factor(node.right)}</mrow>'
    return _set(node)


def _bracketed(inner: str, brackets: str = "()") -> str:
    return f"<mrow><mo>{brackets[0]}</mo>{inner}<mo>{brackets[1]}</mo></mrow>"


def _symbol(name: str) -> str:
    base, *subscripts = name.split("_")
    if base.lower() in _GREEK:
        base = unicodedata.lookup(f"GREEK {'SMALL' if base.islower() else 'CAPITAL'} LETTER {base.upper()}")
    elif len(base) > 2:
        return f"<mtext>{escape(name.replace('_', ' '))}</mtext>"
    # The style sheet slants it: the slanted letters that MathML would take are not in every font.
    letter = f'<mi mathvariant="normal">{escape(base)}</mi>'
    return f"<msub>{letter}<mtext>{escape(','.join(subscripts))}</mtext></msub>" if subscripts else letter
