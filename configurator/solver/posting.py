"""Writing Booleans and constraints straight into CP-SAT's model, which takes a third as long as `model.add` does.

A literal is a plain number there: that of a Boolean, or `~number` for its negation.
"""

import weakref
from collections.abc import Iterable, Sequence
from functools import lru_cache
from typing import Any

from ortools.sat.python import cp_model, cp_model_helper

Literal = int


def new_model(owner: object) -> cp_model.CpModel:
    """An empty model that is freed with its owner.

    A CpModel holds references to itself, so it would wait for the garbage collector, which does not see its size.
    """
    model = cp_model.CpModel()
    weakref.finalize(owner, vars(model).clear)
    return model


@lru_cache(maxsize=2**16)
def _boolean(name: str) -> cp_model_helper.IntegerVariableProto:
    variable = cp_model_helper.IntegerVariableProto()
    variable.name = name
    variable.domain.extend([0, 1])
    return variable


def new_booleans(model: cp_model.CpModel, names: Iterable[str]) -> range:
    """Adds a Boolean of each name, and returns their literals."""
    variables = model.proto.variables
    first = len(variables)
    variables.extend(list(map(_boolean, names)))
    return range(first, len(variables))


class Constraints:
    """Posts constraints that carry one name, and hold only if some literals are true."""

    def __init__(self, model: cp_model.CpModel, name: str, only_if: Sequence[Literal] = ()) -> None:
        self.model, self.name, self.only_if = model, name, only_if
        self.count = 0
        self._all = model.proto.constraints

    def exactly_one(self, literals: list[Literal]) -> None:
        """Just one of the literals is true."""
        self._new(()).exactly_one.literals.extend(literals)

    def at_most_one(self, literals: list[Literal]) -> None:
        """No two of the literals are true."""
        self._new(()).at_most_one.literals.extend(literals)

    def any_of(self, literals: list[Literal], only_if: Sequence[Literal] = ()) -> None:
        """One of the literals at least is true."""
        self._new(only_if).bool_or.literals.extend(literals)

    def none_of(self, literals: Iterable[Literal], only_if: Sequence[Literal] = ()) -> None:
        """All the literals are false."""
        self._new(only_if).bool_and.literals.extend([~literal for literal in literals])

    def linear(
        self, variables: list[int], coefficients: list[int], least: int, only_if: Sequence[Literal] = ()
    ) -> None:
        """Σ coefficient·variable ≥ least."""
        linear = self._new(only_if).linear
        linear.vars.extend(variables)
        linear.coeffs.extend(coefficients)
        linear.domain.extend([least, cp_model.INT_MAX])

    def equals(self, variable: int, value: int, only_if: Sequence[Literal]) -> None:
        """A variable has this value."""
        linear = self._new(only_if).linear
        linear.vars.append(variable)
        linear.coeffs.append(1)
        linear.domain.extend([value, value])

    def _new(self, only_if: Sequence[Literal]) -> Any:
        constraint = self._all.add()
        constraint.name = self.name
        if only_if or self.only_if:
            constraint.enforcement_literal.extend([*self.only_if, *only_if])
        self.count += 1
        return constraint
