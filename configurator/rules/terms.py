"""Expressions with their names resolved, ready to evaluate."""

import operator
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from functools import lru_cache, reduce
from typing import Any

import numpy as np

from configurator.rules import logic, sorts
from configurator.rules.scope import Definition, Scope
from configurator.rules.sorts import Sort
from configurator.rules.syntax import Syntax

Run = Callable[[Scope], Any]
Resolver = Callable[[str], tuple[str, Definition]]  # from a name as written to its key and meaning

_ARITHMETIC = ("+", "-", "*", "/")
_SORTS_OF_CONSTANTS = {float: sorts.NUMBER, bool: sorts.CONDITION, str: sorts.TEXT, tuple: sorts.LIST}


@dataclass(slots=True, eq=False)  # thousands are made at each start, and a frozen one takes twice as long
class Term:
    syntax: Syntax
    operands: tuple["Term", ...]
    sort: Sort
    places: frozenset[str]
    run: Run
    key: str = ""  # of a name
    reads: frozenset[str] = frozenset()  # the keys of its names, and of all that those are worked out from
    through_rules: frozenset[str] = frozenset()  # the same, by way of another rule

    def refused(self, scope: Scope) -> Any:
        """Returns where the value is missing because a table has a dash or ends, not because an input is unknown."""
        known = logic.given(self.run(scope))
        if logic.everywhere(known):
            return False
        missing = logic.negate(known)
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
        sort = _SORTS_OF_CONSTANTS[type(value)] if syntax.unit is None else sorts.measured_in(syntax.unit)
        return Term(syntax, (), sort, frozenset(), lambda scope: value)
    if syntax.operator == "name":
        key, definition = resolve(str(value))
        run, reads = operator.itemgetter(key), _with_name(definition.reads, key)
        return Term(syntax, (), definition.sort, definition.places, run, key, reads, definition.through_rules)
    return _of_operands(syntax, tuple([bind(operand, resolve) for operand in syntax.operands]))


@lru_cache(maxsize=4096)
def _with_name(reads: frozenset[str], key: str) -> frozenset[str]:
    return reads | {key}


def combined(name: str, *operands: Term) -> Term:
    """Returns the term that applies an operator or function to terms."""
    return _of_operands(Syntax(name, tuple(operand.syntax for operand in operands)), operands)


def defined_by(sort: Sort, evaluate: Run, terms: Sequence[Term], refused: Run, *places: str) -> Definition:
    """Returns the definition of a name that is worked out from these terms, and from the parts at these places."""
    depends_on, reads, through_rules = _dependencies(terms)
    return Definition(sort, evaluate, depends_on.union(places), refused, reads, through_rules)


def _dependencies(terms: Sequence[Term]) -> tuple[frozenset[str], frozenset[str], frozenset[str]]:
    places = reads = through_rules = frozenset[str]()
    for term in terms:
        places, reads = _union(places, term.places), _union(reads, term.reads)
        through_rules = _union(through_rules, term.through_rules)
    return places, reads, through_rules


def _union(first: frozenset[str], second: frozenset[str]) -> frozenset[str]:
    """Mostly one of the two holds the other, and need not be copied."""
    return first if second <= first else second if first <= second else first | second


def _of_operands(syntax: Syntax, operands: tuple[Term, ...]) -> Term:
    sort = sorts.sort_of(syntax.operator, tuple([operand.sort for operand in operands]))
    places, reads, through_rules = _dependencies(operands)
    return Term(syntax, operands, sort, places, _runner(syntax.operator, operands, sort), "", reads, through_rules)


def _runner(name: str, operands: tuple[Term, ...], sort: Sort) -> Run:
    runs = [operand.run for operand in operands]
    if name == "if":
        return _if_else(runs[0], runs[1], runs[2], "" if sort == sorts.TEXT else logic.UNKNOWN)
    if name == "given" and operands[0].sort.name == "number":
        return _is_known(runs[0])
    if name in ("and", "or"):
        return _chain(runs, logic.both if name == "and" else logic.either, settled=name == "or")
    if name == "published":
        return _published(operands[0])
    if name == "first":
        return _first(runs)
    on_text = operands[0].sort == sorts.TEXT and name in ("==", "!=")
    operation = logic.OPERATIONS[name]
    if on_text:
        operation = logic.same_text if name == "==" else logic.other_text
    if len(runs) == 1:
        (only,) = runs
        return lambda scope: operation(only(scope))
    if len(runs) == 2:
        left, right = runs
        if operands[1].syntax.operator == "constant":
            constant = operands[1].syntax.value
            return lambda scope: operation(left(scope), constant)
        if name in _ARITHMETIC:
            return _arithmetic(operation, left, right)
        return lambda scope: operation(left(scope), right(scope))
    return lambda scope: operation(*[run(scope) for run in runs])


def _arithmetic(operation: logic.Operation, left: Run, right: Run) -> Run:
    def run(scope: Scope) -> Any:
        first, second = left(scope), right(scope)
        if (type(first) is float and first != first) or (type(second) is float and second != second):
            return logic.UNKNOWN  # whatever parts the other depends on
        return operation(first, second)

    return run


def _if_else(test: Run, yes: Run, no: Run, unknown: object) -> Run:
    def run(scope: Scope) -> Any:
        condition = test(scope)
        if condition is True:
            return yes(scope)
        if condition is False:
            return no(scope)
        if logic.is_array(condition):
            # Where every option takes one branch, the result need not depend on the condition's parts.
            first = condition.item(0)
            if not logic.everywhere(condition == first):
                return logic.choose(condition, yes(scope), no(scope), unknown)
            condition = first
        return unknown if condition != condition else yes(scope) if condition else no(scope)

    return run


def _chain(runs: list[Run], join: logic.Operation, *, settled: bool) -> Run:
    unsettled = not settled

    def run(scope: Scope) -> Any:
        result = unsettled
        for operand in runs:
            value = operand(scope)
            if value is settled:
                return settled
            if value is not unsettled and (result := join(result, value)) is settled:
                break
        return result

    return run


def _is_known(run: Run) -> Run:
    def is_known(scope: Scope) -> Any:
        value = run(scope)
        return value == value if type(value) is float else logic.agreed(value == value)

    return is_known


def _published(term: Term) -> Run:
    def run(scope: Scope) -> Any:
        known = logic.given(term.run(scope))
        if logic.everywhere(known):
            return True
        return known | term.refused(scope)

    return run


def _first(runs: list[Run]) -> Run:
    later = runs[1:]

    def run(scope: Scope) -> Any:
        result = runs[0](scope)
        for operand in later:
            if type(result) is float:
                result = result if result == result else operand(scope)
                continue
            known = logic.given(result)
            if logic.is_array(known):
                result = np.where(known, result, operand(scope))
            elif known:
                break
            else:
                result = operand(scope)
        return result

    return run
