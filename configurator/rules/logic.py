"""Arithmetic and three-valued logic, alike on single values and on NumPy arrays.

NaN is "unknown". It passes through comparisons too, so that a condition on a missing figure is never just false.

A result that is the same for every option comes back as one value. What follows from it then depends on fewer parts,
which makes for smaller arrays and fewer constraints.
"""

import math
import operator
from collections.abc import Callable
from functools import reduce
from typing import Any

import numpy as np

UNKNOWN = math.nan
Operation = Callable[..., Any]
_BOOL = np.dtype(bool)


def is_array(value: object) -> bool:
    """Returns whether the value is a NumPy array rather than a single value."""
    return type(value) is np.ndarray


def _as_bytes(flags: Any) -> bytes:
    """Searching an array's bytes takes a tenth of the time of any() or all()."""
    as_bytes: bytes = (flags if flags.dtype is _BOOL else flags != 0).tobytes()
    return as_bytes


def anywhere(flags: Any) -> bool:
    """Returns whether a flag, or any of an array of flags, is set."""
    return 1 in _as_bytes(flags) if type(flags) is np.ndarray else bool(flags)


def everywhere(flags: Any) -> bool:
    """Returns whether a flag, or every one of an array of flags, is set."""
    return 0 not in _as_bytes(flags) if type(flags) is np.ndarray else bool(flags)


def agreed(flags: Any) -> Any:
    """Returns the one flag that all of an array's are, or else the flags as they stand."""
    if type(flags) is not np.ndarray:
        return flags
    as_bytes = _as_bytes(flags)
    if 1 not in as_bytes:
        return False
    return flags if 0 in as_bytes else True


def given(value: Any) -> Any:
    """Returns where a value is known: neither NaN nor an empty text or list."""
    if type(value) is np.ndarray:
        return agreed(value != "" if value.dtype.kind == "U" else value == value)
    return bool(value) if isinstance(value, (str, tuple)) else value == value


def not_finite(value: Any) -> Any:
    """Returns where a number is unknown or infinite."""
    return ~np.isfinite(value) if type(value) is np.ndarray else not math.isfinite(value)


def choose(condition: Any, yes: Any, no: Any, unknown: Any) -> Any:
    """Returns `yes`, `no` or `unknown` for each element of an array of conditions."""
    if condition.dtype == bool:
        return np.where(condition, yes, no)
    return np.where(np.isnan(condition), unknown, np.where(condition == 1, yes, no))


def negate(value: Any) -> Any:
    """Returns the opposite of a condition; an unknown one stays unknown."""
    if type(value) is bool:
        return not value
    return ~value if is_array(value) and value.dtype == bool else 1 - value


def both(left: Any, right: Any) -> Any:
    """Returns "left and right": false where either is false, and otherwise unknown where either is unknown."""
    if left is True or right is False:
        return right
    if right is True or left is False:
        return left
    product = left * right
    if type(product) is not np.ndarray or product.dtype == bool:
        return agreed(product)
    return np.where((left == 0) | (right == 0), 0.0, product)


def either(left: Any, right: Any) -> Any:
    """Returns "left or right": true where either is true, and otherwise unknown where either is unknown."""
    return negate(both(negate(left), negate(right)))


def _comparison(compare: Operation) -> Operation:
    def run(left: Any, right: Any) -> Any:
        unknown = agreed(left != left) | agreed(right != right)
        if unknown is False:
            return agreed(compare(left, right))
        if is_array(unknown := agreed(unknown)):
            return np.where(unknown, UNKNOWN, compare(left, right))
        return UNKNOWN if unknown else compare(left, right)

    return run


def same_text(left: Any, right: Any) -> Any:
    """Returns where two texts are the same. An empty one is a text like any other."""
    return agreed(left == right)


def other_text(left: Any, right: Any) -> Any:
    """Returns where two texts differ."""
    return agreed(left != right)


def _among(value: Any, words: tuple[str, ...]) -> Any:
    if not words:
        return UNKNOWN
    if type(value) is str:
        return value in words
    return agreed(reduce(operator.or_, (value == word for word in words)))


def _finite(operation: Operation) -> Operation:
    """Dividing by zero or overflowing gives an unknown, never an infinite capacity."""

    def run(left: Any, right: Any) -> Any:
        try:
            result = operation(left, right)
        except (ZeroDivisionError, OverflowError):
            return UNKNOWN
        if type(result) is np.ndarray:
            if anywhere(infinite := np.isinf(result)):
                result[infinite] = UNKNOWN
            return result
        return result if isinstance(result, float) and math.isfinite(result) else UNKNOWN

    return run


def _pairwise(on_arrays: Operation, on_floats: Operation, *, skips_unknown: bool) -> Operation:
    def pair(left: Any, right: Any) -> Any:
        if type(left) is not np.ndarray and left != left:
            return right if skips_unknown else UNKNOWN
        if type(right) is not np.ndarray and right != right:
            return left if skips_unknown else UNKNOWN
        if type(left) is np.ndarray or type(right) is np.ndarray:
            return on_arrays(left, right)
        return on_floats(left, right)

    return lambda *values: reduce(pair, values)


_power = _finite(operator.pow)
OPERATIONS: dict[str, Operation] = {
    "+": operator.add,
    "-": operator.sub,
    "*": operator.mul,
    "/": _finite(operator.truediv),
    "**": lambda base, exponent: _power(base, exponent) + 0 * base * exponent,  # 1 ** NaN is 1 otherwise
    "negative": operator.neg,
    "<": _comparison(operator.lt),
    "<=": _comparison(operator.le),
    ">": _comparison(operator.gt),
    ">=": _comparison(operator.ge),
    "==": _comparison(operator.eq),
    "!=": _comparison(operator.ne),
    "in": _among,
    "not in": lambda value, words: negate(_among(value, words)),
    "not": negate,
    "given": given,
    "abs": abs,
    "bare": lambda value: value,
    "sqrt": lambda value: _power(value, 0.5),
    "min": _pairwise(np.minimum, min, skips_unknown=False),
    "max": _pairwise(np.maximum, max, skips_unknown=False),
    "largest": _pairwise(np.fmax, max, skips_unknown=True),
    "smallest": _pairwise(np.fmin, min, skips_unknown=True),
}
