"""What sort of value an expression has, and in which unit: checked when a rule file is loaded."""

from functools import lru_cache, reduce
from typing import Literal, NamedTuple

from configurator.errors import BadValueError, quoted
from configurator.quantities.units import find_unit

Dimensions = tuple[int, ...]  # powers of mass, length, time and temperature
_NONE = (0, 0, 0, 0)
_DIMENSIONS = {
    "power": (1, 2, -3, 0),
    "torque": (1, 2, -2, 0),
    "speed": (0, 0, -1, 0),
    "force": (1, 1, -2, 0),
    "mass": (1, 0, 0, 0),
    "length": (0, 1, 0, 0),
    "linear speed": (0, 1, -1, 0),
    "temperature": (0, 0, 0, 1),
    "inertia": (1, 2, 0, 0),
}


class Sort(NamedTuple):
    """`dimensions` is None for a bare constant, which fits any unit. `unit` is None once a constant has scaled it."""

    name: Literal["number", "text", "list", "condition"]
    dimensions: Dimensions | None = None
    unit: str | None = None

    def __str__(self) -> str:
        kind = next((kind for kind, powers in _DIMENSIONS.items() if powers == self.dimensions), None)
        if self.unit or kind:
            return f"a figure in {self.unit}" if self.unit else f"a figure of {kind}"
        return f"a {self.name}" if self.dimensions in (None, _NONE) else "a figure of mixed units"


NUMBER, TEXT, LIST, CONDITION = Sort("number"), Sort("text"), Sort("list"), Sort("condition")


def measured_in(spelling: str) -> Sort:
    """Returns the sort of a number in this unit; an empty spelling gives a plain number."""
    if not spelling:
        return Sort("number", _NONE, "")
    if (unit := find_unit(spelling)) is None:
        raise BadValueError(f"has the unit {quoted(spelling)}, which is not known.")
    return Sort("number", _DIMENSIONS.get(unit.kind, _NONE), unit.symbol)


def agreed(left: Sort, right: Sort) -> Sort:
    """Returns the sort that fits both, and raises an error if their kinds, dimensions or units clash."""
    clash = left.name != right.name
    clash |= None not in (left.dimensions, right.dimensions) and left.dimensions != right.dimensions
    clash |= None not in (left.unit, right.unit) and left.unit != right.unit
    if clash:
        raise BadValueError(f"has {left} where {right} is needed. Check the names and units.")
    return Sort(left.name, left.dimensions or right.dimensions, right.unit if left.unit is None else left.unit)


@lru_cache(maxsize=1024)
def sort_of(operator: str, operands: tuple[Sort, ...]) -> Sort:
    """Returns the sort of an operator's result, and raises an error if the operands do not suit it."""
    if operator in ("given", "published"):
        return CONDITION
    if operator in ("and", "or", "not"):
        return reduce(agreed, operands, CONDITION)
    if operator in ("in", "not in"):
        agreed(operands[0], TEXT)
        agreed(operands[1], LIST)
        return CONDITION
    if operator == "if":
        agreed(operands[0], CONDITION)
        operands = operands[1:]
    if operator in ("if", "first", "==", "!="):
        if LIST in operands:
            raise BadValueError('uses a list as one value. Write "x in list".')
        result = reduce(agreed, operands)
        return CONDITION if operator in ("==", "!=") else result
    for operand in operands:
        agreed(operand, NUMBER)
    if operator in ("*", "/"):
        return _product(operands[0], operands[1], 1 if operator == "*" else -1)
    if operator == "bare":
        return NUMBER
    if operator in ("**", "sqrt"):
        return operands[0] if operands[0].unit == "" else NUMBER
    result = reduce(agreed, operands)
    return CONDITION if operator in ("<", "<=", ">", ">=") else result


def _product(left: Sort, right: Sort, sign: int) -> Sort:
    if left.dimensions is None and right.dimensions is None:
        return NUMBER
    powers = zip(left.dimensions or _NONE, right.dimensions or _NONE, strict=True)
    unit = left.unit if right.unit == "" else right.unit if left.unit == "" and sign == 1 else None
    return Sort("number", tuple(first + sign * second for first, second in powers), unit)
