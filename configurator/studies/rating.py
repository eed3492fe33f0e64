"""Rating named parts against a duty."""

import math
from collections.abc import Collection, Mapping
from dataclasses import replace

import numpy as np

from configurator.catalog.parts import ABSENT
from configurator.errors import error_at, located, quoted
from configurator.evaluation.assembly import result_of
from configurator.evaluation.judging import Evaluation
from configurator.results.models import ResultStatus
from configurator.results.studies import MostLoad, Rating
from configurator.rules.scope import GEAR, INPUT_COUPLING, MOTOR, OUTPUT_COUPLING, SLOTS
from configurator.solver.problem import Domain, Problem, scope_over
from configurator.solver.search import least_broken, search
from configurator.studies.designations import identify
from configurator.studies.selection import best_package

OPTIONS = {MOTOR: "--motor", GEAR: "--unit", INPUT_COUPLING: "--input-coupling", OUTPUT_COUPLING: "--output-coupling"}
# Who competes and what it costs have no bearing on a part that the user names.
_NOT_ASKED = frozenset({"gear.scope", *(f"{slot}.priced" for slot in SLOTS)})
_LOAD_RANGE = 1e4


def rate(problem: Problem, designations: Mapping[int, str]) -> Rating:
    """Parts that are not named are chosen to break as few rules as they can."""
    optimum = best_package(problem)
    fixed = _with_named_parts(problem, designations)
    unnamed = [SLOTS[slot] for slot in (INPUT_COUPLING, OUTPUT_COUPLING) if slot not in designations]

    def tier_of(rule_id: str) -> int:
        part, _, name = rule_id.partition(".")
        if part in unnamed:
            return 2 if name == "fitted" else 0
        return 1 if part == "motor" or rule_id == "gear.speed" else 3

    answer = search(fixed) or least_broken(replace(fixed, strict=False), tier_of)
    if answer is None:
        raise RuntimeError("no choice is left although every rule may be broken; this is a fault in the program")
    # A coupling that nobody named, and that no catalogue has, is no fault of the unit.
    whole = Evaluation(fixed.library, fixed.duty, answer.choice, fixed.without)
    missing = [slot for slot in unnamed if any(rule.id == f"{slot}.fitted" for rule, _ in whole.broken(strict=False))]
    evaluation = Evaluation(fixed.library, fixed.duty, answer.choice, fixed.without | {f"{s}.fitted" for s in missing})
    status: ResultStatus = "fail" if evaluation.broken(strict=problem.strict) else "pass"
    if status == "pass" and (missing or evaluation.broken(strict=True)):
        status = "fail" if problem.strict else "unverified"
    result = result_of(evaluation, status)
    chosen = [SLOTS[slot].replace("_", " ") for slot in evaluation.methods if slot not in designations]
    notes = [f"Not named, and so chosen for you: {', '.join(chosen)}."] * bool(chosen)
    gaps = [f"The {slot.replace('_', ' ')}: none that is loaded fits this duty." for slot in missing]
    return Rating(
        **{**dict(result), "notes": notes + result.notes, "not_checked": gaps + result.not_checked, "stood_aside": []},
        most_load=most_load(evaluation, [SLOTS[slot] for slot in designations]),
        optimum=optimum,
    )


def _with_named_parts(problem: Problem, designations: Mapping[int, str]) -> Problem:
    library, duty, only = problem.library, problem.duty, {}
    for slot, text in designations.items():
        with located(OPTIONS[slot], f"the designation is {quoted(text)},"):
            number, words = identify(library, slot, text, duty.values)
        if slot == MOTOR and (number != ABSENT) == duty.states("driver.speed"):
            fix = "Leave out one of the two." if number != ABSENT else "Name a motor, or add driver.speed."
            raise error_at(OPTIONS[slot], f"either this names the driver or the scenario's driver.speed does. {fix}")
        for key in filter(duty.states, words):
            clash = f"{key} is {duty.text(key)}, but {quoted(text)} stands for {words[key]}"
            raise error_at(duty.draft.entries[key].place, f"{clash}. Make them agree, or leave the key out.")
        duty = library.read(duty.draft.changed(words, OPTIONS[slot])) if words else duty
        only[slot] = np.array([number])
    fixed = replace(problem, duty=duty, only=only, without=_NOT_ASKED)
    return fixed if MOTOR in only else replace(fixed, only={**only, MOTOR: _sensible_motors(fixed)})


def _sensible_motors(problem: Problem) -> Domain:
    """Those that meet speed and power; where none does, those that come nearest, so that the checks mean something."""
    domains = list(problem.domains())
    for rule in problem.library.book.train.rules:
        if rule.id in ("gear.speed", "motor.power") and len(domains[MOTOR]) > 1:
            with np.errstate(all="ignore"):
                outcome = rule.judge(scope_over(tuple(domains), problem.constants()))
            if outcome.applies and np.all(outcome.failed):
                excess = (outcome.demand - outcome.capacity).ravel()
                near = 4 if rule.id == "gear.speed" else 0  # percent: the slip between motors of one pole number
                domains[MOTOR] = domains[MOTOR][excess <= excess.min() + near]
    return domains[MOTOR]


def most_load(evaluation: Evaluation, parts: Collection[str]) -> MostLoad | None:
    """By the named parts' checks whose demand grows with the load. None if they fail at any load."""
    power_kw, torque_nm = evaluation.aside["P2"], evaluation.aside["T2"]

    def at(share: float) -> Evaluation:
        duty = evaluation.duty.at_load(power_kw * share, torque_nm * share)
        return Evaluation(evaluation.library, duty, evaluation.choice, evaluation.without)

    light = {rule: outcome.demand for rule, outcome in at(1 / _LOAD_RANGE).outcomes}
    growing = {
        rule
        for rule, outcome in at(_LOAD_RANGE).outcomes
        if (rule.id.partition(".")[0] in parts or rule.id == "require.min_service_factor")
        and rule.spec.role == "capacity"
        and outcome.failed
        and outcome.demand != light.get(rule)
    }

    def failing(share: float) -> list[str]:
        return [rule.id for rule, _ in at(share).broken(strict=False) if rule in growing]

    low, high = 1 / _LOAD_RANGE, _LOAD_RANGE
    if not growing or failing(low):
        return None
    while high / low > 1 + 1e-7:
        middle = math.sqrt(low * high)
        low, high = (low, middle) if failing(middle) else (middle, high)
    return MostLoad(power_kw=_down(power_kw * low), torque_nm=_down(torque_nm * low), limited_by=failing(high)[0])


def _down(value: float) -> float:
    """To four figures, never up."""
    step = 10.0 ** (math.floor(math.log10(value)) - 3)
    return float(f"{math.floor(value / step) * step:.4g}")
