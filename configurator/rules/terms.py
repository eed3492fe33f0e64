"""Expressions with their names resolved, ready to evaluate."""

import operator
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import reduce
from typing import Any

import numpy as np

from configurator.rules import logic, sorts
from configurator.rules.scope import Definition, Scope
from configurator.rules.sorts import Sort
from configurator.rules.syntax import Syntax

Run = Callable[[Scope], Any]
Resolver = Callable[[str], tuple[str, Definition]]  # from a name as written to its key and meaning


@dataclass(frozen=True, slots=True)
class Term:
    syntax: Syntax
    operands: tuple["Term", ...]
    sort: Sort
    places: frozenset[str]
    run: Run
    key: str = ""  # of a name

    def refused(self, scope: Scope) -> Any:
        """Returns where the value is missing because a table has a dash or ends, not because an input is unknown."""
        missing = logic.negate(logic.given(self.run(scope)))
        if not logic.anywhere(missing):
            return False
        if self.key:
            return missing & scope.refused(self.key)
        if self.syntax.operator == "if" and logic.is_array(condition := self.operands[0].run(scope)):
            test, yes, no = (operand.refused(scope) for operand in self.operands)
            return missing & logic.choose(condition, yes, no, test)
        return missing & reduce(operator.or_, (operand.refused(scope) for operand in self.in_use(scope)), False)

    def in_use(self, scope: Scope) -> tuple["Term", ...]:
        """Returns the operands that decide the value: of an if-else, only the branch taken."""
        if self.syntax.operator != "if":
            return self.operands
        test, yes, no = self.operands
        condition = test.run(scope)
        if condition != condition:  # unknown, so neither branch is taken
            return (test,)
        return (yes if condition else no,)

    def names(self, scope: Scope) -> Iterator["Term"]:
        """Yields the term of each name that the value depends on in this scope."""
        if self.key:
            yield self
        for operand in self.in_use(scope):
            yield from operand.names(scope)


def bind(syntax: Syntax, resolve: Resolver) -> Term:
    """Returns the term for a parsed expression, with its names resolved and its sort checked."""
    value = syntax.value
    if syntax.operator == "constant":
        sort = sorts.NUMBER if isinstance(value, float) else sorts.TEXT if isinstance(value, str) else sorts.LIST
        return Term(syntax, (), sort, frozenset(), lambda scope: value)
    if syntax.operator == "name":
        key, definition = resolve(str(value))
        return Term(syntax, (), definition.sort, definition.places, operator.itemgetter(key), key)
    operands = tuple(bind(operand, resolve) for operand in syntax.operands)
    sort = sorts.sort_of(syntax.operator, [operand.sort for operand in operands])
    places = frozenset[str]().union(*(operand.places for operand in operands))
    return Term(syntax, operands, sort, places, _runner(syntax.operator, operands, sort))


def _runner(name: str, operands: tuple[Term, ...], sort: Sort) -> Run:
    runs = [operand.run for operand in operands]
    if name == "if":
        return _if_else(runs[0], runs[1], runs[2], "" if sort == sorts.TEXT else logic.UNKNOWN)
    if name in ("and", "or"):
        return _chain(runs, logic.both if name == "and" else logic.either, settled=name == "or")
    if name == "first":
        return _first(runs)
    on_text = operands[0].sort == sorts.TEXT and name in ("==", "!=")
    operation = (operator.eq if name == "==" else operator.ne) if on_text else logic.OPERATIONS[name]
    if len(runs) == 2:
        left, right = runs
        return lambda scope: operation(left(scope), right(scope))
    return lambda scope: operation(*[run(scope) for run in runs])


def _if_else(test: Run, yes: Run, no: Run, unknown: object) -> Run:
    def run(scope: Scope) -> Any:
        condition = test(scope)
        if logic.is_array(condition):
            return logic.choose(condition, yes(scope), no(scope), unknown)
        return unknown if condition != condition else yes(scope) if condition else no(scope)

    return run


def _chain(runs: list[Run], join: logic.Operation, *, settled: bool) -> Run:
    def run(scope: Scope) -> Any:
        result = not settled
        for operand in runs:
            if (result := join(result, operand(scope))) is settled:
                break
        return result

    return run


def _first(runs: list[Run]) -> Run:
    def run(scope: Scope) -> Any:
        result = runs[0](scope)
        for operand in runs[1:]:
            known = logic.given(result)
            if not logic.anywhere(logic.negate(known)):
                break
            result = np.where(known, result, operand(scope)) if logic.is_array(known) else operand(scope)
        return result

    return run
