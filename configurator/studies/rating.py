"""Rating named parts against a duty."""

import math
from collections.abc import Collection, Mapping
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from configurator.catalog.parts import ABSENT
from configurator.designations import identify
from configurator.errors import error_at, located, quoted
from configurator.evaluation.assembly import result_of
from configurator.evaluation.judging import Evaluation
from configurator.results.models import ResultStatus
from configurator.results.studies import MostLoad, Rating
from configurator.rules.places import MOTOR
from configurator.rules.rule import Rule
from configurator.solver.domains import on_the_users_lists
from configurator.solver.practice import settled
from configurator.solver.problem import Options, Problem
from configurator.solver.switches import least_broken
from configurator.spelling import suggestion
from configurator.studies.extras import Extras
from configurator.studies.selection import best_package

_LOAD_RANGE = 1e6
_SLIP_PERCENT = 4  # between motors of one pole number


class NamedPart(NamedTuple):
    designation: str
    option: str  # of the command, for a message


def rate(problem: Problem, named: Mapping[str, NamedPart]) -> Rating:
    """Rates the parts named, by place. The others are chosen to break as few rules as they can."""
    places, marks = problem.library.places, problem.library.book.marks
    fixed = _with_named_parts(problem, named)
    unnamed = [place for place in places if place not in (*named, MOTOR)]

    def tier_of(rule: Rule) -> int:
        """A part that is chosen for the user must be right, or else missing; the named parts take the blame."""
        if rule.is_practice:
            return 4
        if rule.subject in unnamed:
            return 2 if rule.id in marks.ids("fitted") else 0
        return 1 if rule.subject == MOTOR or rule.id == marks.speed_rule else 3

    decision = settled(fixed).decide()
    if decision.answer is None:
        decision = least_broken(replace(fixed, strict=False), tier_of)
    if decision.answer is None:
        raise RuntimeError("no choice is left although every rule may be broken; this is a fault in the program")
    # A part that nobody named, and that no catalogue has, is no fault of the unit.
    broken = [rule for rule, _ in decision.answer.evaluation.broken(strict=False)]
    unfitted = [rule for rule in broken if rule.id in marks.ids("fitted") and rule.subject in unnamed]
    missing = list(dict.fromkeys(rule.subject for rule in unfitted))
    # A departure from practice is reported, and is no failure.
    given_way = {*decision.answer.evaluation.without, *(rule.id for rule in broken if rule.is_practice)}
    excused = fixed.without | given_way | {rule.id for rule in unfitted}
    evaluation = Evaluation(fixed.library, fixed.duty, decision.answer.choice, excused)
    status: ResultStatus = "fail" if evaluation.broken(strict=problem.strict) else "pass"
    if status == "pass" and (missing or evaluation.broken(strict=True)):
        status = "fail" if problem.strict else "unverified"
    result = result_of(evaluation, status)
    notes = list(result.notes)
    if chosen := [places[place].title for place in evaluation.methods if place not in named]:
        notes.insert(0, f"Not named, and so chosen for you: {', '.join(chosen)}.")
    gaps = [f"The {places[place].title}: none that is loaded fits this duty." for place in missing]
    changes = {"notes": notes, "not_checked": gaps + result.not_checked, "stood_aside": [], "solver": decision.model}
    extras, optimum = Extras(), None
    with extras.attempt("the optimum for this duty"):
        optimum = best_package(problem)
    result = extras.noted_in(result.model_copy(update=changes))
    return Rating(**dict(result), most_load=most_load(evaluation, named), optimum=optimum)


def _with_named_parts(problem: Problem, named: Mapping[str, NamedPart]) -> Problem:
    library, duty, only = problem.library, problem.duty, {}
    for place, (text, option) in named.items():
        if place not in library.places:
            raise error_at(option, f"{quoted(place)} is not a place in the train. {suggestion(place, library.places)}")
        with located(option, f"the designation is {quoted(text)},"):
            number, words = identify(library, place, text, duty.values)
        if place == MOTOR and (number != ABSENT) == duty.states("driver.speed"):
            fix = "Leave out one of the two." if number != ABSENT else "Name a motor, or add driver.speed."
            raise error_at(option, f"either this names the driver or the scenario's driver.speed does. {fix}")
        for key in filter(duty.states, words):
            clash = f"{key} is {duty.text(key)}, but {quoted(text)} stands for {words[key]}"
            raise error_at(duty.draft.entries[key].place, f"{clash}. Make them agree, or leave the key out.")
        duty = library.read(duty.draft.changed(words, option)) if words else duty
        only[place] = np.array([number])
    # Who competes and what it costs have no bearing on a part that the user names.
    # A motor that is chosen for them must still be one that can be ordered.
    on_the_motor = () if MOTOR in only else library.places[MOTOR].spec.lists
    not_asked = frozenset(library.book.marks.ids("competes")).difference(on_the_motor)
    fixed = replace(problem, duty=duty, only=only, without=not_asked)
    domains = fixed.domains()
    chosen_from = {place: on_the_users_lists(fixed, domains, place) for place in domains if place not in only}
    if MOTOR not in only:
        chosen_from[MOTOR] = _sensible_motors(fixed, chosen_from[MOTOR])
    return replace(fixed, only={**only, **chosen_from})


def _sensible_motors(problem: Problem, motors: Options) -> Options:
    """Those that meet speed and power; where none does, those that come nearest, so that the checks mean something."""
    domains, marks = {**problem.domains(), MOTOR: motors}, problem.library.book.marks
    for rule in sorted(problem.library.book.train.rules, key=lambda rule: rule.id != marks.speed_rule):
        if rule.id in marks.ids("speed", "driver_power") and len(domains[MOTOR]) > 1:
            with np.errstate(all="ignore"):
                outcome = rule.judge(problem.scope_over(domains))
            if outcome.applies and np.all(outcome.failed):
                excess = (outcome.demand - outcome.capacity).ravel()
                near = _SLIP_PERCENT if rule.id == marks.speed_rule else 0
                domains[MOTOR] = domains[MOTOR][excess <= excess.min() + near]
    return domains[MOTOR]


def most_load(evaluation: Evaluation, parts: Collection[str]) -> MostLoad | None:
    """By the named parts' checks whose demand grows with the load. None if they fail at any load."""
    power_kw, torque_nm = evaluation.output_load()

    def at(share: float) -> Evaluation:
        duty = evaluation.duty.at_load(power_kw * share, torque_nm * share)
        return Evaluation(evaluation.library, duty, evaluation.choice, evaluation.without)

    light = {rule: outcome.demand for rule, outcome in at(1 / _LOAD_RANGE).outcomes}
    # A rule that repeats others applies only while those hold, so it is missing at a very high load.
    repeating = {rule for rule in light if rule.repeats_others and rule.subject in parts}
    growing = repeating | {
        rule
        for rule, outcome in at(_LOAD_RANGE).outcomes
        if (rule.subject in parts or rule.id in evaluation.library.book.marks.ids("limits_the_load"))
        and len(rule.sides) == 2
        and outcome.failed
        and outcome.demand != light.get(rule)
    }

    def failing(share: float) -> list[str]:
        return [rule.id for rule, _ in at(share).broken(strict=False) if rule in growing]

    low, high = 1 / _LOAD_RANGE, _LOAD_RANGE
    if failing(low) or not failing(high):
        return None
    while high / low > 1 + 1e-7:
        middle = math.sqrt(low * high)
        low, high = (low, middle) if failing(middle) else (middle, high)
    return MostLoad(power_kw=_down(power_kw * low), torque_nm=_down(torque_nm * low), limited_by=failing(high)[0])


def _down(value: float) -> float:
    """To four figures, never up."""
    step = 10.0 ** (math.floor(math.log10(value)) - 3)
    return float(f"{math.floor(value / step) * step:.4g}")
