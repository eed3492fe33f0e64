"""Each rule's line on the calculation sheet."""

import math
from collections.abc import Iterator

from configurator.evaluation.judging import Evaluation, known
from configurator.results.models import Check
from configurator.rules.answers import Answer, among, answers_to
from configurator.rules.book import RuleBook
from configurator.rules.logic import given
from configurator.rules.places import MOTOR
from configurator.rules.rule import Outcome, Rule
from configurator.rules.scope import Scope
from configurator.rules.terms import Term
from configurator.rules.wording import shown, written

_WITHIN_GUARD = "The catalogue has no figure; ask the maker. It is within the guard"
_WITHIN_GUARD_IN_SHORT = "Not published. Guard"


def listed_outcomes(evaluation: Evaluation) -> list[tuple[Rule, Outcome]]:
    """Rules that only shape the package, or say who may compete, are left off the sheet while they hold."""
    return [
        (rule, outcome)
        for rule, outcome in evaluation.outcomes
        if rule.spec.role in ("capacity", "limit", "practice") or outcome.verdict != "pass"
    ]


def part_of(evaluation: Evaluation, rule: Rule) -> str:
    """The title of the place that a rule's id names, or else "usual practice" or "requirements"."""
    if rule.is_practice:
        return "usual practice"
    place = evaluation.library.places.get(rule.id.partition(".")[0])
    return "requirements" if place is None else place.title


def checks_of(evaluation: Evaluation, listed: list[tuple[Rule, Outcome]]) -> list[Check]:
    """The line of each of these rules, with the one that governs marked."""
    loads = {rule: utilisation(outcome) or 0 for rule, outcome in listed if _can_govern(rule, outcome)}
    governing = max((rule for rule in loads if loads[rule]), key=lambda rule: round(loads[rule], 9), default=None)
    return [check_of(evaluation, rule, outcome, governing=rule is governing) for rule, outcome in listed]


def _can_govern(rule: Rule, outcome: Outcome) -> bool:
    """A maker who confirms just our figure has not said how much is left, so that check does not govern."""
    return rule.spec.role == "capacity" and (outcome.failed or not (rule.is_guard or outcome.confirmed))


def utilisation(outcome: Outcome) -> float | None:
    """Demand over capacity, where both are known."""
    demand, capacity = known(outcome.demand), known(outcome.capacity)
    return None if demand is None or capacity is None or capacity <= 0 else demand / capacity


def check_of(evaluation: Evaluation, rule: Rule, outcome: Outcome, *, governing: bool = False) -> Check:
    """One rule's line, with its formula in symbols and in figures."""
    point, scope = evaluation.worst_point(rule), evaluation.scope_of(rule)
    sides = [written(side, scope) for side in rule.sides]
    unrecorded = evaluation.unrecorded if scope is evaluation.scope else scope
    answer, is_guarded = _answer_to(rule, outcome, scope), rule.is_guard and not outcome.confirmed
    is_within_guard = is_guarded and outcome.verdict == "unverified"
    if answer is not None and len(sides) == 2 and outcome.capacity == answer.allowed:
        sides[1] = ("allowed", shown(outcome.capacity))
    waits_for_user = outcome.verdict == "unverified" and not outcome.for_maker
    book, is_open = evaluation.library.book, outcome.verdict == "unverified"
    to_confirm = _to_confirm(book, rule, outcome, unrecorded) if is_open else None
    return Check(
        rule=rule.id,
        title=rule.title,
        verdict=outcome.verdict,
        demand=known(outcome.demand),
        capacity=known(outcome.capacity),
        unit=rule.spec.unit,
        utilisation=known(utilisation(outcome)),
        governing=governing,
        role=rule.spec.role,
        formula=" ≤ ".join(symbols for symbols, _ in sides),
        figures=" ≤ ".join(figures for _, figures in sides),
        source=rule.spec.source if answer is None else answer.by,
        note=reason(book, rule, outcome, unrecorded),
        point=None if point is None else point.number,
        guard=is_guarded,
        to_confirm=to_confirm,
        rests_on_the_motor=is_open and not rule.has_a_figure and MOTOR in rule.places and rule.subject != MOTOR,
        confirmed=bool(outcome.confirmed),
        condition=_condition(rule, outcome, unrecorded) if waits_for_user else "",
        waits_for=None if outcome.verdict != "unverified" else "maker" if outcome.for_maker else "user",
        short_note=_why_unverified(rule, unrecorded, _WITHIN_GUARD_IN_SHORT) if is_within_guard else "",
        question=_question(book, rule, outcome, to_confirm, unrecorded) if is_open else "",
    )


def _condition(rule: Rule, outcome: Outcome, scope: Scope) -> str:
    """A text that ends in "within" is completed by the check's capacity, which may be a maker's answer."""
    text = rule.observe.fill(scope)
    return f"{text} {shown(outcome.capacity)} {rule.spec.unit}." if text.endswith(" within") else text


def _answer_to(rule: Rule, outcome: Outcome, scope: Scope) -> Answer | None:
    """The maker's answer that settles the check, or that sets its limit."""
    for answer in answers_to(rule.id, scope.inputs)[::-1]:
        is_named = among(answer.parts, scope)
        if is_named and ((outcome.confirmed and answer.settles) or answer.allowed is False):
            return answer
        sets_the_limit = rule.spreads_answers if answer.allowed is False else outcome.capacity == answer.allowed
        if sets_the_limit and among(answer.akin, scope):
            return answer
    return None


def _question(book: RuleBook, rule: Rule, outcome: Outcome, to_confirm: float | None, scope: Scope) -> str:
    if rule.spec.id not in book.questions and len(rule.sides) == 1 and (own_words := rule.unverified.fill(scope)):
        return own_words
    figure = ", at {demand}" if rule.has_a_figure else ""
    text = book.questions.get(rule.spec.id) or f"Do you confirm it for {_spoken(rule)}{figure}?"
    text = text.replace("{capacity}", f"{shown(outcome.capacity)} {rule.spec.unit}".strip())
    if "{demand}" not in text:
        return text
    unsettled = " Our own figure is not settled yet." if _lacks_an_input(rule, scope) else ""
    if to_confirm is None:
        return f"What does it allow for {_spoken(rule)}?{unsettled}"
    return text.replace("{demand}", f"{shown(to_confirm)} {rule.spec.unit}".strip()) + unsettled


def _to_confirm(book: RuleBook, rule: Rule, outcome: Outcome, scope: Scope) -> float | None:
    """While an input is missing the demand is only the least that it can be, so a maker is asked for the guard."""
    if not rule.has_a_figure:
        return None
    figure = known(outcome.demand)
    if figure is None or _lacks_an_input(rule, scope):
        figure = known(outcome.capacity) if rule.is_guard else None
    elif rule.spec.id in book.asked_at_the_speed_delivered:
        figure = known(figure * scope["speed.load_growth"])
    return rounded_up(figure) if figure else None


def rounded_up(value: float) -> float:
    """Returns three figures that are not below the value, so that a yes to them covers it."""
    step = 10.0 ** (math.floor(math.log10(abs(value))) - 2)
    return float(f"{math.ceil(round(value / step, 7)) * step:.3g}")


def _lacks_an_input(rule: Rule, scope: Scope) -> bool:
    return any(not doubt.for_maker and doubt.when.run(scope) != 0 for doubt in rule.doubts)


def _spoken(rule: Rule) -> str:
    return f'"{rule.spec.title[0].lower()}{rule.spec.title[1:]}"'


def reason(book: RuleBook, rule: Rule, outcome: Outcome, scope: Scope) -> str:
    """Why a check failed or is unverified, beyond its figures."""
    if outcome.verdict == "pass":
        return ""
    if outcome.verdict == "unverified":
        return _why_unverified(rule, scope, "" if outcome.confirmed else _WITHIN_GUARD)
    if (answer := _answer_to(rule, outcome, scope)) is not None:
        size = "" if among(answer.parts, scope) else " for another part of this range, which is no smaller"
        return f"{answer.by} {'says no' if answer.allowed is False else 'allows no more'}{size}."
    terms = (*rule.sides, *filter(None, [rule.when]))
    dashes = dict.fromkeys(text for term in terms for text in _not_offered(book, term, scope))
    why = f"Not offered: {'; '.join(dashes)}." if dashes else rule.otherwise.fill(scope)
    if rule.is_guard:
        return f"The catalogue has no figure, and this is beyond the guard: {rule.spec.source}. {why}".strip()
    return why


def _why_unverified(rule: Rule, scope: Scope, within_guard: str) -> str:
    texts = []
    if rule.is_guard and within_guard:
        texts.append(f"{within_guard}: {rule.spec.source}.")
    doubts = [doubt.text.fill(scope) for doubt in rule.doubts if doubt.when.run(scope) != 0]
    lacks_a_side = not all(given(side.run(scope)) for side in rule.sides)
    if lacks_a_side or not any(doubts):
        texts.append(rule.unverified.fill(scope))
    texts += doubts
    if rule.stands_in_for is not None and not within_guard:
        texts.append(rule.stands_in_for.unverified.fill(scope))
    return " ".join(dict.fromkeys(filter(None, texts))) or "A figure that it needs is not published or not stated."


def _not_offered(book: RuleBook, term: Term, scope: Scope) -> Iterator[str]:
    """The innermost factors that met a dash or the end of their table."""
    if not term.refused(scope):
        return
    for name in {name.key: name for name in term.names(scope)}.values():
        if name.key in book.factors and name.refused(scope):
            factor = book.factors[name.key]
            if deeper := [text for inner in factor.terms for text in _not_offered(book, inner, scope)]:
                yield from deeper
                continue
            keys = ", ".join(f"{written(key, scope)[0]} = {shown(key.run(scope))}" for key in factor.terms)
            beyond = f"outside its range ({factor.source_in(scope)})"
            where = beyond if factor.spec.is_formula else f"not given for {keys}"
            yield f"{factor.name} ({factor.spec.title or 'a factor'}) is {where}"
