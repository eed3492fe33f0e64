"""The cases in tests/cases/figures, each judged for one package in floats and without a solve.

The package is that of tests/data/round-figures, which with DUTY comes to:

    motor      15 kW at 1432.5 rpm, so 100 N·m and 150 rad/s; starts with 2 and stalls at 3 times that; 80 %; 0.1 kg·m²
    gear unit  ratio 10 exactly, two stages, 95 %, 8000 N·m, 125 kg; no shafts, heat or overhung load published
    couplings  1000 N·m, 8 kg; nothing else published
    load       570 N·m at 143.25 rpm, so 8.55 kW at the output, and 9 kW and 60 N·m at the input

A case has a sentence for a name, and:

    given    scenario keys; or figures and factors, which then stand in for the package's own. null is "not known"
    empty    places that have no part. With a driver.speed, that of the motor has none
    expect   factors, and a check's demand, capacity or verdict, or "absent". A figure may be written as arithmetic
    says     for some words, whether a remark or a check's note has them
    up_to    a given whose values are the ends of a table's rows: each column then holds from just above the one before

A list has a value for each column, and the case is judged column by column.
"""

import math
from functools import cached_property
from typing import NamedTuple

import yaml

from configurator.catalog.parts import ABSENT
from configurator.evaluation.checks import reason
from configurator.evaluation.judging import Evaluation
from configurator.rules.logic import given
from configurator.scenario.model import KEYS
from tests.support import DATA, ROOT

CATALOGUE = DATA / "round-figures"
DUTY = {"load.torque": 570, "load.speed": 143.25, "load.service_factor": 1}
_PARTS = {
    "motor": ("round-motor", "RM"),
    "gear": ("round-gear", "RG"),
    "input_coupling": ("round-coupling", "RC"),
    "output_coupling": ("round-coupling", "RC"),
}
_ARITHMETIC = {"__builtins__": {}, "sqrt": math.sqrt, "pi": math.pi, "g": 9.80665}
_OF_A_CHECK = ("demand", "capacity", "verdict")


class Case(NamedTuple):
    case: str
    given: dict = {}
    empty: tuple = ()
    expect: dict = {}
    says: dict = {}
    up_to: str = ""

    def columns(self):
        """The case with one value in place of each list."""
        sections = {name: getattr(self, name) for name in ("given", "expect", "says")}
        (count,) = {len(v) for section in sections.values() for v in section.values() if _is_row(v)} or {1}
        for number in range(count):
            column = self._replace(
                **{
                    name: {key: value[number] if _is_row(value) else value for key, value in section.items()}
                    for name, section in sections.items()
                }
            )
            yield column
            if self.up_to and number:
                yield column._replace(given=column.given | {self.up_to: self.given[self.up_to][number - 1] * 1.001})


def _is_row(value):
    return isinstance(value, list) and not isinstance(value[0], dict)  # which is a list of operating points


def load_cases():
    """Every case, in the order of the files."""
    paths = sorted((ROOT / "tests" / "cases" / "figures").glob("*.yaml"))
    return [Case(**case) for path in paths for case in yaml.safe_load(path.read_text(encoding="utf-8"))]


def disagreements(library, case):
    """Yields a line for each value that the rules do not give as the case expects."""
    for column in case.columns():
        judged = _Judged(library, column)
        for name, expected in column.expect.items():
            if not _agree(found := judged.value_of(name), expected):
                yield f"{name} is {found}, and not {expected}, for {column.given}"
        for words, is_said in column.says.items():
            if (words in judged.all_said) != is_said:
                yield f'"{words}" is {"not " * is_said}said for {column.given}'


def _agree(found, expected):
    if expected is None:
        return not given(found)
    if not isinstance(found, float) or isinstance(expected, bool) or expected == "absent":
        return found == expected
    return math.isclose(found, eval(str(expected), _ARITHMETIC), rel_tol=1e-9, abs_tol=1e-9)


class _Judged:
    def __init__(self, library, case):
        stated = DUTY | {key: value for key, value in case.given.items() if key in KEYS}
        duty = library.read({key: value for key, value in stated.items() if value is not None})
        empty = {*case.empty, *(["motor"] if duty.states("driver.speed") else [])}
        choice = dict.fromkeys(library.places, ABSENT)
        choice |= {at: library.parts_at(at).first_number(*part) for at, part in _PARTS.items() if at not in empty}
        self._evaluation = Evaluation(library, duty, choice)
        figures = {self._key_of(name): _as_read(value) for name, value in case.given.items() if name not in KEYS}
        self._evaluation.scope.update(figures)
        self._evaluation.unrecorded.update(figures)

    def _key_of(self, name):
        methods = sorted(self._evaluation.methods.items(), key=lambda item: item[0] == "input_coupling")
        keys = (method.keys[name] for _, method in methods if name in method.keys)
        key = next(keys, name)
        assert key in self._evaluation.library.book.definitions, f"{name} is not a name"
        return key

    def value_of(self, name):
        rule_id, _, field = name.rpartition(".")
        if field not in _OF_A_CHECK or "." not in rule_id:
            return self._evaluation.scope[self._key_of(name)]
        outcomes = (getattr(outcome, field) for rule, outcome in self._evaluation.outcomes if rule.id == rule_id)
        return next(outcomes, "absent")

    @cached_property
    def all_said(self):
        evaluation, book = self._evaluation, self._evaluation.library.book
        notes = [reason(book, rule, outcome, evaluation.unrecorded) for rule, outcome in evaluation.outcomes]
        remarks = [text for section in book.train.remarks for text in evaluation.remarks(section)]
        return "\n".join([*notes, *remarks, *evaluation.duty.workings])


def _as_read(value):
    if value is None:
        return math.nan
    return float(value) if type(value) is int else value
