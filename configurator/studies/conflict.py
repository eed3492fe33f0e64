"""A minimal set of rules that no package meets together, each with the nearest miss."""

import math
from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from configurator.catalog.parts import ABSENT
from configurator.evaluation.assembly import stood_aside
from configurator.evaluation.checks import check_of, utilisation
from configurator.evaluation.judging import Evaluation
from configurator.evaluation.packages import package_of
from configurator.quantities.numbers import figure
from configurator.results.models import Check, Conflict
from configurator.rules.rule import Rule
from configurator.rules.scope import GEAR, SLOTS
from configurator.solver.problem import Problem
from configurator.solver.search import search

_STEPS = 24
# Of several minimal sets, the one made of the earliest of these is found: a requirement is blamed only if it must be.
_BASIC = ("gear.speed", "gear.torque", "gear.power", "motor.power")
_PREFERRED = (*_BASIC, "gear.", "motor.", "input_coupling.", "output_coupling.", "site.")


def rules_by_id(problem: Problem) -> dict[str, Rule]:
    book = problem.library.book
    rules = [rule for method in (book.train, *book.methods.values()) for rule in method.rules]
    return {rule.id: rule for rule in reversed(rules) if rule.id not in problem.without}


def _preference(rule_id: str) -> tuple[int, str]:
    return next((n for n, start in enumerate(_PREFERRED) if rule_id.startswith(start)), len(_PREFERRED)), rule_id


def only_these(problem: Problem, rule_ids: Sequence[str]) -> Problem:
    """Any package will do here, and energy makes a slow objective once the speed is free."""
    without = problem.without | rules_by_id(problem).keys() - set(rule_ids)
    return replace(problem, without=without, narrow=True, objective=problem.figure)


def geared_if_needed(problem: Problem) -> Problem:
    """A direct drive meets every rule on gear units, so it is left out where its speed is plainly wrong."""
    direct = replace(only_these(problem, ["gear.speed"]), only={**problem.only, GEAR: np.array([ABSENT])})
    gears = problem.domains()[GEAR]
    return problem if search(direct) else replace(problem, only={**problem.only, GEAR: gears[gears != ABSENT]})


def minimal_conflict(problem: Problem) -> tuple[list[str], list[str]]:
    """The rules taken for granted, and those in conflict: with any one of these off, the others can be met."""
    rules = rules_by_id(problem)
    # What a package consists of, and which makers compete, is no news unless it is the very cause.
    granted = [name for name, rule in rules.items() if rule.spec.role in ("structure", "scope")]
    granted = [name for name in granted if not name.endswith(".priced")]
    candidates = sorted(rules.keys() - set(granted), key=_preference)

    def feasible(rule_ids: Sequence[str]) -> bool:
        return search(only_these(problem, rule_ids)) is not None

    def shrink(kept: list[str], rest: list[str], *, grown: bool) -> list[str]:
        """QuickXplain (Junker, 2004)."""
        if grown and not feasible(kept):
            return []
        if len(rest) <= 1:
            return rest
        early, late = rest[: len(rest) // 2], rest[len(rest) // 2 :]
        from_late = shrink(kept + early, late, grown=True)
        return shrink(kept + from_late, early, grown=bool(from_late)) + from_late

    scopes = [name for name in granted if rules[name].spec.role == "scope"]
    structure, asked = [name for name in granted if name not in scopes], ["gear.speed", "require.series"]
    if not feasible(granted + asked) and feasible(structure + asked):
        granted, candidates = structure, candidates[:1] + scopes + candidates[1:]
    return granted, shrink(granted, candidates, grown=False)


def describe_conflict(problem: Problem) -> list[Conflict]:
    problem = geared_if_needed(problem)
    granted, conflicting = minimal_conflict(problem)
    return [_nearest_miss(problem, granted, conflicting, rule_id) for rule_id in conflicting]


def _nearest_miss(problem: Problem, granted: list[str], conflicting: list[str], rule_id: str) -> Conflict:
    """Of the packages that meet the other rules, the one that comes closest to meeting this one."""
    rule = rules_by_id(problem)[rule_id]
    if rule.spec.role == "scope":
        reasons = [one.reason for one in stood_aside(problem.library, problem.duty) if one.rule == rule_id]
        return Conflict(rule=rule_id, title=rule.title, message=" ".join(reasons) or f"{rule.title}: not met.")
    # The more of the other rules a package meets, the more its figures mean.
    for kept in (list(rules_by_id(problem)), [*granted, *conflicting, *_BASIC], [*granted, *conflicting]):
        within = only_these(problem, kept)
        if nearest := _miss(replace(within, without=within.without | {rule_id}), rule_id):
            break
    else:
        return Conflict(rule=rule_id, title=rule.title, message=f"{rule.title}: not met.")
    # A package with figures to show says more than one that the maker does not offer.
    if nearest[1].utilisation is None and len(rule.sides) == 2:
        nearest = _miss(replace(within, stretch={rule_id: 1e9}), rule_id) or nearest
    low = 1.0
    for step in range(_STEPS):
        if (high := nearest[1].utilisation or 0) <= low * (1 + 1e-5):
            break
        # Halving the range narrows it quickly; asking for anything closer at all ends the search.
        trial = high * (1 - 1e-6) if step % 2 else math.sqrt(low * high)
        closer = _miss(replace(within, stretch={rule_id: trial}), rule_id)
        low, nearest = (trial, nearest) if closer is None else (low, closer)
    return _worded(*nearest)


def _miss(problem: Problem, rule_id: str) -> tuple[Evaluation, Check] | None:
    if (answer := search(problem)) is None:
        return None
    evaluation = Evaluation(problem.library, problem.duty, answer.choice)
    broken = [pair for pair in evaluation.broken(strict=problem.strict) if pair[0].id == rule_id]
    worst = max(broken, key=lambda pair: utilisation(pair[1]) or 0, default=None)
    return None if worst is None else (evaluation, check_of(evaluation, *worst))


def _worded(evaluation: Evaluation, check: Check) -> Conflict:
    part = check.rule.partition(".")[0]
    name = part.replace("_", " ") if part in SLOTS and part != SLOTS[GEAR] else "gear unit"
    found = package_of(evaluation).parts.get(name)
    subject = found.designation if found else {"gear unit": "a direct drive", "motor": "your driver"}.get(name, "none")
    if check.verdict == "unverified":
        said = f"unverified for {subject}, which --strict does not accept."
    elif check.demand is not None and check.capacity is not None:
        demand, capacity = (f"{figure(value)} {check.unit}".strip() for value in (check.demand, check.capacity))
        said = f"{demand} against {capacity} allowed, for {subject}, the nearest that meets the others."
    else:
        said = f"not met by {subject}, which meets the others."
    message = f"{check.title}: {said} {check.note}".strip()
    return Conflict(
        rule=check.rule,
        title=check.title,
        message=message,
        demand=check.demand,
        capacity=check.capacity,
        unit=check.unit,
    )
