"""What the makers' answers have changed, against the package that the duty gets without them."""

from collections.abc import Iterator
from dataclasses import replace

from configurator.evaluation.checks import check_of
from configurator.evaluation.judging import Evaluation
from configurator.evaluation.packages import package_of
from configurator.quantities.numbers import figure
from configurator.results.models import Package
from configurator.scenario.model import OF_MAKERS
from configurator.solver.practice import settled
from configurator.solver.problem import Problem


def what_changed(problem: Problem, package: Package) -> str | None:
    """Returns a few sentences, or None if the duty has no answers or they leave its parts and price as they were."""
    draft = problem.duty.draft
    if not any(map(problem.duty.states, OF_MAKERS)):
        return None
    bare = problem.library.read(draft.changed(dict.fromkeys(OF_MAKERS)))
    answer = settled(replace(problem, duty=bare, without=frozenset())).optimum()
    if answer is None:
        return "Without the makers' answers no package would fit."
    before = package_of(answer.evaluation)
    changes = package.changes_from(before).values()
    if not changes and package.cost == before.cost:
        return None
    price = f"The price goes from {before.cost:,.0f} to {package.cost:,.0f} {package.currency}."
    if not changes:
        return f"The makers' answers leave the parts as they were. {price}"
    why = " ".join(dict.fromkeys(_why_not(problem.evaluate(answer.choice))))
    old, new = (
        ", ".join(name for name in names if name != "none") or "nothing" for names in zip(*changes, strict=True)
    )
    change = f"The makers' answers give {new} in place of {old}. {why}"
    return change if package.cost == before.cost else f"{change} {price}"


def _why_not(earlier: Evaluation) -> Iterator[str]:
    """The earlier package, judged with the answers."""
    failed = [check_of(earlier, rule, outcome) for rule, outcome in earlier.broken(strict=False)]
    for check in {check.rule: check for check in failed}.values():
        figures = ""
        if check.demand is not None and check.capacity is not None:
            figures = f", with {figure(check.demand)} of {figure(check.capacity)} {check.unit}".rstrip()
        yield f'The earlier package fails "{check.title}"{figures} ({check.source}).'
    if not failed:
        package = package_of(earlier)
        yield f"The earlier package would now cost {package.cost:,.0f} {package.currency}."
