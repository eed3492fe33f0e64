"""Why nothing fits: minimal sets of rules that no package near the duty meets."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from configurator.evaluation.judging import Choice
from configurator.results.models import Conflict
from configurator.rules.places import GEAR
from configurator.rules.rule import Rule
from configurator.solver.points import at_any_point
from configurator.solver.problem import Problem
from configurator.solver.search import search_if_promising
from configurator.solver.switches import SwitchedRules
from configurator.studies.blame import Rank, basic_ids, order_of_blame, order_of_telling
from configurator.studies.conflict_wording import in_words, standing_aside

_NEARLY_ALL = 0.9


class Diagnosis:
    """The conflicts of a problem that has no package."""

    def __init__(self, problem: Problem, most_conflicts: int = 3) -> None:
        self.problem, self.switched = problem, SwitchedRules(problem)
        self._book, self._marks = problem.library.book, problem.library.book.marks
        self._size, self._basic = self._marks.ids("size"), basic_ids(self._book)
        self._rules = {rule.id: rule for rule in reversed(self.switched.model.rules)}
        self.near_misses: list[Choice] = []  # as `described` finds them
        self._last_core: list[str] = []  # with the granted rules that it needs
        self.granted = self._granted()
        candidates = sorted(set(self.switched.rule_ids) - set(self.granted), key=self._order_of_blame)
        if (first := self._minimal(candidates)) is None:
            raise RuntimeError("a package meets every rule although none was found; this is a fault in the program")
        # The scenario keys that the first conflict rests on.
        rules = [rule for rule in self.switched.model.rules if rule.id in self._last_core]
        self.keys_read = {key for rule in rules for key in rule.reads if key in problem.duty.values}
        separate = self._separate(first, candidates, most_conflicts)
        # In each, with any one rule off the others can be met. The cause comes first.
        self.conflicts = sorted(separate, key=lambda ids: self._order_of_telling(ids[0]))

    def described(self) -> list[Conflict]:
        """Each rule of each conflict, with the package that misses it most narrowly."""
        return [
            self._nearest_miss(rule_id, conflict).model_copy(update={"group": group})
            for group, conflict in enumerate(self.conflicts, 1)
            for rule_id in conflict
        ]

    def _granted(self) -> list[str]:
        """What a package consists of, and which makers compete, is no news unless it is the very cause."""
        structure, scopes = [], []
        for name in self.switched.rule_ids:
            rule = self._rules[name]
            if rule.spec.role == "scope":
                scopes.append(name)
            elif (
                rule.spec.role == "structure" and name not in self._marks.ids("priced") and not self._lacks_parts(name)
            ):
                structure.append(name)
        if self._nearly_all_stand_aside():
            scopes = [name for name in scopes if name in self._marks.ids("on_request")]
        return next((ids for ids in (structure + scopes, structure) if self.switched.can_be_met(ids)), [])

    @np.errstate(all="ignore")
    def _nearly_all_stand_aside(self) -> bool:
        """Of the gear units near the duty that the user could mean."""
        meant = np.ones(len(self.switched.model.variables[GEAR].options), bool)
        refused = np.zeros(len(meant), bool)
        asking = self._marks.ids("on_request", "series_asked_for")
        for rule, reach in self.switched.model.rules_in_reach():
            if rule.id in asking or (rule.spec.role == "scope" and rule.place == GEAR):
                failed = at_any_point(rule.judge(reach.scope).failed, len(reach.variables))
                failed = np.array(failed, ndmin=len(reach.variables))
                by_gear = np.moveaxis(failed, self.problem.library.places[GEAR].axis, 0)
                always = by_gear.reshape(len(by_gear), -1).all(axis=1)
                if rule.id in asking:
                    meant[reach.positions(GEAR)] &= ~always
                else:
                    refused[reach.positions(GEAR)] |= always
        return bool(meant.any() and refused[meant].mean() >= _NEARLY_ALL)

    def _separate(self, first: list[str], candidates: list[str], most: int) -> list[list[str]]:
        """The first conflict, and those that would be left once it is mended."""
        conflicts = [first]
        # Where no unit is large enough, every other check on its load fails too, and that is no news.
        while len(conflicts) < most and conflicts[-1][0] not in self._size:
            mended = [name for name in conflicts[-1] if name not in self._basic] or conflicts[-1][:1]
            candidates = [name for name in candidates if name not in mended]
            further = None if self.switched.can_be_met([*self.granted, *candidates]) else self._minimal(candidates)
            if not further or (first == [self._marks.speed_rule] and self._follows_from_the_ratio(further[0])):
                break
            conflicts.append(further)
        return conflicts

    def _follows_from_the_ratio(self, rule_id: str) -> bool:
        """A unit of the wrong ratio is not blamed for its size, nor a driver for the power of running fast."""
        driver_suffices = self.problem.duty.number("duty.power") <= self.problem.duty.number("driver.power")
        return rule_id in self._size or (rule_id in self._marks.ids("driver_power") and driver_suffices)

    def _minimal(self, candidates: list[str]) -> list[str] | None:
        """CP-SAT's core among the rules that are blamed first, shrunk until every rule in it is needed."""
        tiers = sorted({self._order_of_blame(name).tier for name in candidates})
        cores = (self._core([name for name in candidates if self._order_of_blame(name).tier <= tier]) for tier in tiers)
        if (core := next(filter(None, cores), None)) is None:
            return None
        speed = self._marks.speed_rule
        if speed in candidates and speed not in core and set(core) & set(self._size):
            # A unit of the wrong ratio is not blamed for its size.
            core = self._core([speed, *(name for name in core if name not in self._size)]) or core
        for name in reversed(core):
            if name in core and len(core) > 1:
                core = self._core([other for other in core if other != name]) or core
        return sorted(core, key=self._order_of_telling)

    def _core(self, rule_ids: Sequence[str]) -> list[str] | None:
        core = self.switched.core([*self.granted, *rule_ids])
        if core is None:
            return None
        self._last_core = core
        return [name for name in core if name not in self.granted]

    def _order_of_blame(self, rule_id: str) -> Rank:
        return order_of_blame(self._book, self._rules[rule_id])

    def _order_of_telling(self, rule_id: str) -> tuple[int, Rank]:
        turn, rank = order_of_telling(self._book, self._rules[rule_id])
        return -1 if self._lacks_parts(rule_id) else turn, rank

    def _lacks_parts(self, rule_id: str) -> bool:
        """Whether a rule reads a place for which no catalogue has a part."""
        library = self.problem.library
        return any(
            not library.parts_at(place).families for place in self._rules[rule_id].places & library.places.keys()
        )

    def _nearest_miss(self, rule_id: str, conflict: list[str]) -> Conflict:
        rule = self._rules[rule_id]
        if rule.spec.role == "scope" and (told := standing_aside(self.problem, rule)) is not None:
            return told
        if rule.total and (least := self._least_total(rule)) is not None:
            self.near_misses.append(least)
            return in_words(self.problem, self.problem.evaluate(least), rule_id)
        needed = [name for name in (*self.granted, *conflict) if name != rule_id]
        # The more of the other rules a package meets, the more its figures mean.
        others = [name for name in self.switched.rule_ids if name not in (*needed, rule_id)]
        basic = [name for name in others if name in self._basic or self._rules[name].spec.role == "scope"]
        evaluation = self.switched.nearest_miss(
            rule_id, needed, [basic, [name for name in others if name not in basic]]
        )
        self.near_misses.append(evaluation.choice)
        return in_words(self.problem, evaluation, rule_id)

    def _least_total(self, rule: Rule) -> Choice | None:
        """The cheapest or lightest package that meets all rules but this limit, if there is one."""
        answer = search_if_promising(
            replace(self.problem, objective=rule.total, without=self.problem.without | {rule.id})
        )
        return None if answer is None else answer.choice
