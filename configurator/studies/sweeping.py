"""Where the answer changes as one or two keys vary, and which rule forces each change."""

from collections.abc import Iterator, Mapping, Sequence
from itertools import groupby, product
from typing import Literal, NamedTuple

from configurator.errors import Faults, InputError, Place
from configurator.evaluation.assembly import stamp
from configurator.evaluation.checks import check_of
from configurator.evaluation.judging import Choice
from configurator.library import Library
from configurator.results.models import Result
from configurator.results.studies import Sweep, SweepAxis, SweepPoint, SweepRange
from configurator.scenario.draft import Draft
from configurator.scenario.model import KEYS
from configurator.scenario.reader import read_entries
from configurator.solver.deadline import Deadline, OutOfTimeError
from configurator.solver.practice import settled
from configurator.solver.problem import Problem
from configurator.studies.conflict import Diagnosis
from configurator.studies.extras import Extras
from configurator.studies.selection import result_for

_OPTION = "--vary"


class Solved(NamedTuple):
    problem: Problem | None  # None where the point is invalid
    choice: Choice | None
    point: SweepPoint


def sweep_draft(
    library: Library, draft: Draft, values: Mapping[str, Sequence[str]], *, strict: bool, time_limit_s: float
) -> Sweep:
    """Solves the scenario at every combination of the values, which are by key. The time limit is for each point."""
    axes = _axes(library, draft, values)
    width = len(axes[0].values)
    solved: list[Solved] = []
    first_result, errors = None, []
    for combination in product(*(axis.values for axis in reversed(axes))):
        changes = dict(zip(values, reversed(combination), strict=True))
        # The first point of a row is held against the first of the row before.
        before = solved[-1] if len(solved) % width else solved[-width] if solved else None
        try:
            duty = library.read(draft.changed(changes, _OPTION))
        except InputError as error:
            errors.append(error)
            solved.append(Solved(None, None, _unsolved(changes, "invalid", str(error))))
            continue
        problem = Problem(library, duty, duty.text("objective"), strict, deadline=Deadline(time_limit_s))
        try:
            entry, result = _solve(problem, changes, before)
        except OutOfTimeError as error:
            errors.append(error)
            entry, result = Solved(None, None, _unsolved(changes, "unfinished", "The time limit ended.")), None
        solved.append(entry)
        first_result = first_result or result
    if len(errors) == len(solved):
        raise errors[0]
    duty = next(entry.problem.duty for entry in solved if entry.problem)
    points = [entry.point for entry in solved]
    return Sweep(
        **stamp(library),
        name=duty.name,
        objective=duty.text("objective"),
        axes=axes,
        points=points,
        ranges=[span for start in range(0, len(points), width) for span in _ranges(points[start : start + width])],
        inputs={key: str(entry) for key, entry in draft.entries.items() if key not in values},
        result=first_result,
    )


def _unsolved(changes: dict[str, str], status: Literal["invalid", "unfinished"], reason: str) -> SweepPoint:
    return SweepPoint(values=changes, status=status, package=None, governing=None, forced_by=[], reason=reason)


def _axes(library: Library, draft: Draft, values: Mapping[str, Sequence[str]]) -> list[SweepAxis]:
    faults, axes = Faults(draft.faults), []
    for key, texts in values.items():
        alone = (Draft("", Place(_OPTION)).changed({key: text}, _OPTION) for text in texts)
        read = [read_entries(one, library.vocabulary, faults).get(key) for one in alone]
        numbers = [value for value in read if isinstance(value, float)]
        axes.append(
            SweepAxis(
                key=key,
                values=list(texts),
                numbers=numbers if len(numbers) == len(texts) else None,
                unit=KEYS[key].kind.unit,
            )
        )
    faults.raise_any()
    return axes


def _solve(problem: Problem, changes: dict[str, str], before: Solved | None) -> tuple[Solved, Result | None]:
    searching = settled(problem)
    problem, decision = searching.problem, searching.decide()
    if (answer := decision.answer) is None:
        extras, rules, reason = Extras(), list[str](), "No package fits."
        with extras.attempt("the rules that conflict"):
            conflicts = Diagnosis(problem).conflicts
            rules = list(dict.fromkeys(rule for conflict in conflicts for rule in conflict))
            reason = f"No package meets {', nor '.join(' together with '.join(conflict) for conflict in conflicts)}."
        reason = " ".join([reason, *extras.left_out])
        point = SweepPoint(
            values=changes, status="infeasible", package=None, governing=None, forced_by=rules, reason=reason
        )
        return Solved(problem, None, point), None
    result = result_for(problem, decision)
    rules, reason = list[str](), ""
    if not answer.proven:
        reason = "It fits, but the time limit ended before it was proven the best."
    elif before is not None and before.choice != answer.choice and before.point.status != "feasible":
        rules, reason = _cause(problem, answer.choice, before)
    point = SweepPoint(
        values=changes,
        status="optimal" if answer.proven else "feasible",
        package=result.package,
        governing=result.governing.rule if result.governing else None,
        forced_by=rules,
        reason=reason,
    )
    return Solved(problem, answer.choice, point), result


def _cause(problem: Problem, choice: Choice, before: Solved) -> tuple[list[str], str]:
    """Either the package before fails here, or this one failed there, or neither and the objective decides."""
    trials = (
        (problem, before.choice, "The package before fails"),
        (before.problem, choice, "This one no longer fails"),
    )
    for where, package, wording in trials:
        if where is not None and package is not None:
            evaluation = where.evaluate(package)
            if checks := [check_of(evaluation, *pair) for pair in where.broken_by(evaluation)]:
                named = (check.rule + (f" ({check.utilisation:.0%})" if check.utilisation else "") for check in checks)
                return [check.rule for check in checks], f"{wording} {', '.join(named)}."
    return [], "" if before.problem is None else "Both packages pass; this one is better here."


def _ranges(row: Sequence[SweepPoint]) -> Iterator[SweepRange]:
    def answer(point: SweepPoint) -> object:
        if point.package is None:
            return point.reason
        return point.status, point.package.departures, [part.designation for part in point.package.parts.values()]

    for _, group in groupby(row, key=answer):
        first, *rest = group
        yield SweepRange(
            first=first.values,
            last=rest[-1].values if rest else first.values,
            status=first.status,
            package=first.package,
            forced_by=first.forced_by,
            reason=first.reason,
        )
