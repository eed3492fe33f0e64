"""Whether a change to a scenario gives a package, by the sieve. CP-SAT solves the change that is suggested."""

from collections.abc import Collection, Iterable
from dataclasses import replace

from configurator.errors import InputError
from configurator.evaluation.judging import Choice
from configurator.evaluation.packages import package_of
from configurator.results.models import Suggestion
from configurator.solver.practice import settled
from configurator.solver.problem import Problem
from configurator.solver.search import any_package
from configurator.studies.changes import Change

_PACKAGES_KEPT = 4
# These move the duty itself, and so the parts that the conflict was found among.
_MOVING_THE_DUTY = ("duty.speed", "duty.torque", "duty.power", "driver.speed")


class Trials:
    def __init__(
        self, problem: Problem, conflict_reads: Collection[str] | None = None, near_misses: Iterable[Choice] = ()
    ) -> None:
        """`conflict_reads` are the keys that the rules in conflict read, if known: a change to others cannot help."""
        self.problem = problem
        self._helpful_keys = (
            set(problem.duty.values) if conflict_reads is None else {*conflict_reads, *_MOVING_THE_DUTY}
        )
        self._packages = list(near_misses)  # the latest to have worked comes first

    def changed(self, change: Change) -> Problem | None:
        """The problem after a change, or None where the change contradicts the rest of the scenario."""
        problem = self.problem
        problem.check_time()
        try:
            duty = problem.library.read(problem.duty.draft.changed(change.keys))
        except InputError:
            return None
        return replace(problem, duty=duty, strict=problem.strict and not change.lenient)

    def works_for_a_known_package(self, change: Change) -> bool:
        """Whether a package that has come up before passes. That takes no search."""
        changed = self.changed(change)
        return changed is not None and self._may_help(changed) and self._known_package_passes(changed)

    def works(self, change: Change) -> bool:
        """Whether any package passes."""
        if (changed := self.changed(change)) is None or not self._may_help(changed):
            return False
        if self._known_package_passes(changed):
            return True
        if (choice := any_package(changed)) is not None:
            self._packages = [choice, *self._packages[: _PACKAGES_KEPT - 1]]
        return choice is not None

    def suggestion(self, change: Change) -> Suggestion | None:
        """The change with the optimum that it gives."""
        if (changed := self.changed(change)) is None or (answer := settled(changed).optimum()) is None:
            return None
        package = package_of(answer.evaluation)
        return Suggestion(message=change.message, changes=dict(change.keys), strict=changed.strict, package=package)

    def _may_help(self, changed: Problem) -> bool:
        before, after = self.problem.duty.values, changed.duty.values
        differs = (repr(before[key]) != repr(after[key]) for key in self._helpful_keys)  # NaN equals itself so
        accepts_more = changed.strict != self.problem.strict or changed.refuses != self.problem.refuses
        return accepts_more or any(differs)

    def _known_package_passes(self, changed: Problem) -> bool:
        domains = changed.domains()
        for choice in self._packages:
            offered = all(number in domains[place] for place, number in choice.items())
            if offered and changed.accepts(choice):
                self._packages = [choice, *(other for other in self._packages if other is not choice)]
                return True
        return False
