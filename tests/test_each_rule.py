"""For every rule there is a case in which it alone changes the answer."""

from dataclasses import replace

import numpy as np
import pytest
import yaml

from configurator.evaluation.judging import Evaluation
from configurator.library import load_library
from configurator.solver.problem import Problem
from configurator.solver.search import search
from tests.support import DATA, ROOT

CASES = yaml.safe_load((ROOT / "tests" / "cases" / "rules.yaml").read_text(encoding="utf-8"))
# With so many rivals few rules decide alone, so these compete only in the cases that name them.
LATER_FAMILIES = ("yilmaz", "yilmaz-industrial", "varmec", "motovario", "abb", "siemens", "gamak", "renold")
LATER_FAMILIES += ("motovario-h", "motovario-b", "motovario-sn", "motovario-hpl", "nord-brakes", "abm-brakes")
LATER_FAMILIES += ("motive-brakes", "motovario-backstops", "suma")


def names_of(library):
    """A rule that several methods share has the one name."""
    book, names = library.book, {}
    for method in (book.train, *book.methods.values()):
        for rule in method.rules:
            is_own = rule.spec in (*method.file.rules, *method.file.guards)
            owner = "train" if method is book.train else method.name if is_own else "every"
            names[rule] = f"{owner}, {rule.id}, {rule.spec.title}{' (guard)' if rule.is_guard else ''}"
    return names


def rules_that_decide(library, case):
    """The rules that the answer breaks once the case's rule is off; none if that changes nothing."""
    scenario = {"require.practice": ", practice." in case["rule"], **case["scenario"]}
    duty, strict = library.read(scenario), case.get("strict", False)
    problem = Problem(library, duty, duty.text("objective"), strict, without=frozenset(case.get("besides", ())))
    left_out = set(LATER_FAMILIES) - set(case.get("with", ()))
    families = {place: library.parts_at(place).column("family") for place in library.places}
    only = {
        place: options[~np.isin(families[place][options], list(left_out))]
        for place, options in problem.domains().items()
    }
    problem = replace(
        problem, only=only, without=problem.without | ({"motor.current"} if {"abb", "siemens"} <= left_out else set())
    )
    relaxed = search(replace(problem, without=problem.without | {case["rule"].split(", ")[1]}))
    answer = search(problem)
    if relaxed is None or (answer is not None and relaxed.choice == answer.choice):
        return []
    return [rule for rule, _ in Evaluation(library, duty, relaxed.choice, problem.without).broken(strict=strict)]


@pytest.mark.parametrize("case", CASES, ids=[case["rule"] for case in CASES])
def test_the_rule_alone_changes_the_answer(case, library, example_library, own_folder, bare_couplings):
    loaders = {
        "shipped": lambda: library,
        "example": lambda: example_library,
        "own": lambda: load_library(own_folder),
        "bare couplings": lambda: load_library(bare_couplings),
        "sixth maker": lambda: load_library(DATA / "sixth-maker"),
        "three prices": lambda: load_library(prices=DATA / "three-prices.csv"),
        "fluid prices": lambda: load_library(prices=DATA / "fluid-prices.csv"),
        "brake prices": lambda: load_library(prices=DATA / "brake-prices.csv"),
        "own, three prices": lambda: load_library(own_folder, DATA / "three-prices.csv"),
    }
    used = loaders[case.get("data", "shipped")]()
    assert [names_of(used)[rule] for rule in rules_that_decide(used, case)] == [case["rule"]]


def test_every_rule_has_a_case(library):
    # Every shipped method replaces some shared rules, which so come into play only for a further maker.
    shared = {name for name in names_of(load_library(DATA / "sixth-maker")).values() if name.startswith("every")}
    # No fluid coupling is on the output shaft, by a rule that has its case.
    never_reached = ("hydrastart, output_coupling.", "quoted-fluid-coupling, output_coupling.")
    names = {name for name in names_of(library).values() if not name.startswith(never_reached)}
    assert sorted(case["rule"] for case in CASES) == sorted(names | shared)
