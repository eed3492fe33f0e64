"""One rule of a conflict, in words and figures."""

from configurator.evaluation.assembly import stood_aside
from configurator.evaluation.checks import check_of, utilisation
from configurator.evaluation.judging import Evaluation
from configurator.evaluation.packages import package_of
from configurator.quantities.numbers import figure
from configurator.results.models import Conflict
from configurator.rules.places import GEAR, MOTOR
from configurator.rules.rule import Rule
from configurator.solver.problem import Problem

_ABSENT_PARTS = {GEAR: "a direct drive", MOTOR: "your driver"}


def standing_aside(problem: Problem, rule: Rule) -> Conflict | None:
    """The reasons of the makers that this rule shuts out, or None if it shuts none out whole."""
    reasons = [family.reason for family in stood_aside(problem.library, problem.duty) if family.rule == rule.id]
    return Conflict(rule=rule.id, title=rule.title, message=" ".join(dict.fromkeys(reasons))) if reasons else None


def in_words(problem: Problem, evaluation: Evaluation, rule_id: str) -> Conflict:
    """How the package that comes nearest misses the rule."""
    broken = problem.broken_by(evaluation)
    rule, outcome = max((pair for pair in broken if pair[0].id == rule_id), key=lambda pair: utilisation(pair[1]) or 0)
    check, library = check_of(evaluation, rule, outcome), evaluation.library
    place = library.places[rule.subject if rule.subject in library.places else rule.place or GEAR]
    subject = package_of(evaluation).designation(place.title)
    subject = subject or _ABSENT_PARTS.get(place.name, f"a package with no {place.title}")
    meets_the_rest = all(other.id == rule_id for other, _ in broken)
    if not library.parts_at(place.name).families:
        finding = f"no catalogue has a {place.title}. Import one, starting from catalog template {place.kind}."
    elif check.verdict == "unverified":
        refuser = "--strict" if problem.strict else "require.figures"
        finding = f"unverified for {subject}, which {refuser} does not accept."
    elif check.demand is not None and check.capacity is not None:
        demand, capacity = (f"{figure(value)} {check.unit}".strip() for value in (check.demand, check.capacity))
        nearest = "the nearest that meets the others" if meets_the_rest else "which comes nearest"
        finding = f"{demand} against {capacity} allowed, for {subject}, {nearest}."
    else:
        finding = f"not met by {subject}, which meets the others." if meets_the_rest else f"not met by {subject}."
    return Conflict(
        rule=check.rule,
        title=check.title,
        message=f"{check.title}: {finding} {check.note}".strip(),
        demand=check.demand,
        capacity=check.capacity,
        unit=check.unit,
    )
