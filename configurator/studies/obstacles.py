"""The one rule that shuts a choice out, found more quickly than a whole explanation."""

from collections.abc import Iterator
from typing import Any, NamedTuple

import numpy as np

from configurator.catalog.parts import ABSENT
from configurator.evaluation.checks import check_of, utilisation
from configurator.evaluation.judging import Choice
from configurator.rules.book import RuleBook
from configurator.rules.logic import anywhere, negate
from configurator.rules.places import GEAR, MOTOR
from configurator.rules.rule import Rule
from configurator.solver.domains import for_a_trial, looked_up
from configurator.solver.problem import Domains, Problem
from configurator.solver.search import shut_out_by
from configurator.studies.blame import Tier, order_of_blame

_MOST_PAIRS = 300_000


class Obstacle(NamedTuple):
    rule: str
    title: str
    reason: str
    rules: list[str]  # this one, and those that had shut out the other parts before it


@np.errstate(all="ignore")
def proven_obstacle(problem: Problem) -> Obstacle | None:
    """The rule that leaves no gear unit whatever the other parts, once CP-SAT has confirmed it; else None.

    This is far quicker than a search that finds nothing, and settles most choices that are shut out.
    """
    domains = looked_up(problem)
    obstacle = _last_straw(problem, domains, with_motor=len(domains[MOTOR]) == 1 or len(domains[GEAR]) < 20)
    if obstacle is None:
        return _without_a_brake_coupling(problem, domains)
    # These rules read no other place, so one option there serves.
    needed = {place: options if place in (MOTOR, GEAR) else options[:1] for place, options in domains.items()}
    if not any(MOTOR in rule.places for rule in problem.library.book.all_rules() if rule.id in obstacle.rules):
        needed[MOTOR] = needed[MOTOR][:1]
    return obstacle if shut_out_by(problem, needed, obstacle.rules) else None


def _without_a_brake_coupling(problem: Problem, domains: Domains) -> Obstacle | None:
    """A brake needs a coupling that carries its drum or disc, which most ranges of couplings have none of."""
    if not (problem.constants["braking.needed"] and problem.duty.states("require.coupling_series")):
        return None
    book = problem.library.book
    rule_ids = book.marks.ids("brake_coupling")
    named = next(rule for rule in book.train.rules if rule.id == rule_ids[0])
    needed = {place: options if place in (GEAR, named.subject) else options[:1] for place, options in domains.items()}
    if not shut_out_by(problem, needed, rule_ids):
        return None
    return Obstacle(named.id, named.title, "None of these couplings carries the brake's drum or disc.", [])


@np.errstate(all="ignore")
def likely_obstacle(problem: Problem) -> Obstacle | None:
    """For a problem without a package: the rule that leaves no motor and gear unit, or None if it is another part's."""
    return _last_straw(problem, for_a_trial(problem), with_motor=True)


def _last_straw(problem: Problem, domains: Domains, *, with_motor: bool) -> Obstacle | None:
    """Goes through the rules on the gear unit, and on its motor, until no pair of the two is left."""
    motors, gears = domains[MOTOR] if with_motor else domains[MOTOR][:1], domains[GEAR]
    if len(motors) * len(gears) > _MOST_PAIRS:
        return None
    left, spent = np.ones((len(motors), len(gears)), bool), []
    for rule, columns, scope in _rules_in_order(problem, motors, gears, {MOTOR, GEAR} if with_motor else {GEAR}):
        problem.check_time()
        before = left[:, columns]
        if not anywhere(before):
            continue
        after = before & negate(_by_pair(problem, rule.judge(scope).forbids(strict=problem.strict), before.shape))
        if np.count_nonzero(after) == np.count_nonzero(before):
            continue
        left[:, columns] = after
        spent.append(rule.id)
        if not anywhere(left):
            motor, gear = _nearest(problem, rule, scope, before)
            choice = {MOTOR: int(motors[motor]), GEAR: int(gears[columns[gear]])}
            return Obstacle(rule.id, rule.title, _reason(problem, rule, choice), spent)
    return None


def _rules_in_order(problem: Problem, motors: Any, gears: Any, places: set[str]) -> Iterator[tuple[Rule, Any, Any]]:
    """Each rule on just these places, with the positions of the gear units that it judges and its scope."""
    library = problem.library
    everything = problem.scope_over({MOTOR: motors, GEAR: gears})
    found = [(rule, np.arange(len(gears)), everything) for rule in library.book.train.rules]
    for method, columns in problem.methods_at(GEAR, gears):
        scope = everything.choosing({GEAR: problem.laid_out(GEAR, gears[columns])})
        found += [(rule, columns, scope) for rule in method.rules]
    usable = (one for one in found if one[0].places <= places and one[0].id not in problem.without)
    yield from sorted(usable, key=lambda one: _order_of_asking(library.book, one[0]))


def _order_of_asking(book: RuleBook, rule: Rule) -> tuple[int, ...]:
    """The user's choices, practice and the site say which units are meant. The rest follow in the order of blame."""
    if rule.id in book.marks.ids("choice") or (rule.is_practice and len(rule.sides) == 1):
        return (0,)
    if rule.spec.role == "scope" or rule.id in book.marks.ids("site"):
        return (1,)
    tier, within, _ = order_of_blame(book, rule)
    return (2, tier, within) if tier < Tier.PART else (3,)


def _by_pair(problem: Problem, values: Any, shape: tuple[int, ...]) -> Any:
    if np.ndim(values):
        axes = [problem.library.places[place].axis for place in (MOTOR, GEAR)]
        values = np.reshape(values, [np.shape(values)[axis] for axis in axes])
    return np.broadcast_to(values, shape)


def _nearest(problem: Problem, rule: Rule, scope: Any, left: Any) -> tuple[int, ...]:
    """The positions of the motor and gear unit that miss the rule by least, of those that were left."""
    outcome, misses = rule.judge(scope), np.zeros(left.shape)
    if outcome.demand is not None:
        misses = np.nan_to_num(
            _by_pair(problem, np.divide(outcome.demand, outcome.capacity), left.shape), nan=1e9, posinf=1e9
        )
    return tuple(map(int, np.unravel_index(np.where(left, misses, np.inf).argmin(), left.shape)))


def _reason(problem: Problem, rule: Rule, pair: Choice) -> str:
    evaluation = problem.evaluate({**dict.fromkeys(problem.library.places, ABSENT), **pair})
    outcome = rule.judge(evaluation.scope_of(rule))
    check = check_of(evaluation, rule, outcome)
    if check.verdict == "unverified":
        return f"{check.title}: unverified, which strict does not accept."
    if rule.id == problem.library.book.marks.speed_rule:
        return (
            f"No ratio of a unit that is large enough gives this speed; the nearest misses it by {check.demand:.1f} %."
        )
    if (use := utilisation(outcome)) is not None:
        return f"{check.title}: {100 * use:.0f} % of the limit at best."
    return check.note or f"{check.title}: not met."
