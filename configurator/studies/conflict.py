"""Why nothing fits: minimal sets of rules that no package near the duty meets."""

from collections.abc import Sequence

import numpy as np

from configurator.evaluation.judging import Choice
from configurator.results.models import Conflict
from configurator.rules.places import GEAR
from configurator.solver.points import at_any_point
from configurator.solver.problem import SPEED_RULE, Problem
from configurator.solver.switches import SwitchedRules
from configurator.studies.conflict_wording import in_words, standing_aside

# What any package must do. These are rarely the news, but say why a smaller unit or another ratio is no way out.
_SIZE = ("gear.torque", "gear.power")
_BASIC = (SPEED_RULE, "motor.power", *_SIZE)
_ASKED_FOR = "gear.scope"  # a range that competes only where the user asks for it
_NEARLY_ALL = 0.9


class Diagnosis:
    """The conflicts of a problem that has no package."""

    def __init__(self, problem: Problem, most_conflicts: int = 3) -> None:
        self.problem, self.switched = problem, SwitchedRules(problem)
        self._in_reach = list(self.switched.model.rules_in_reach())
        self._rules = {rule.id: rule for rule, _ in reversed(self._in_reach)}
        self.near_misses: list[Choice] = []  # as `described` finds them
        self._last_core: list[str] = []  # with the granted rules that it needs
        self.granted = self._granted()
        candidates = sorted(set(self.switched.rule_ids) - set(self.granted), key=self._order_of_blame)
        if (first := self._minimal(candidates)) is None:
            raise RuntimeError("a package meets every rule although none was found; this is a fault in the program")
        # The scenario keys that the first conflict rests on.
        rules = [rule for rule, _ in self._in_reach if rule.id in self._last_core]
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
        library, structure, scopes = self.problem.library, [], []
        for name in self.switched.rule_ids:
            rule = self._rules[name]
            lacks_parts = any(not library.parts_at(place).families for place in rule.places if place in library.places)
            if rule.spec.role == "scope":
                scopes.append(name)
            elif rule.spec.role == "structure" and not name.endswith(".priced") and not lacks_parts:
                structure.append(name)
        if self._nearly_all_stand_aside():
            scopes = [name for name in scopes if name == _ASKED_FOR]
        return next((ids for ids in (structure + scopes, structure) if self.switched.core(ids) is None), [])

    @np.errstate(all="ignore")
    def _nearly_all_stand_aside(self) -> bool:
        """Of the gear units near the duty that the user could mean."""
        meant = np.ones(len(self.switched.model.variables[GEAR].options), bool)
        refused = np.zeros(len(meant), bool)
        for rule, reach in self._in_reach:
            if rule.id in (_ASKED_FOR, "require.series") or (rule.spec.role == "scope" and rule.place == GEAR):
                failed = at_any_point(rule.judge(reach.scope).failed, len(reach.variables))
                failed = np.array(failed, ndmin=len(reach.variables))
                by_gear = np.moveaxis(failed, self.problem.library.places[GEAR].axis, 0)
                always = by_gear.reshape(len(by_gear), -1).all(axis=1)
                if rule.id in (_ASKED_FOR, "require.series"):
                    meant[reach.positions(GEAR)] &= ~always
                else:
                    refused[reach.positions(GEAR)] |= always
        return bool(meant.any() and refused[meant].mean() >= _NEARLY_ALL)

    def _separate(self, first: list[str], candidates: list[str], most: int) -> list[list[str]]:
        """The first conflict, and those that would be left once it is mended."""
        conflicts = [first]
        # Where no unit is large enough, every other check on its load fails too, and that is no news.
        while len(conflicts) < most and conflicts[-1][0] not in _SIZE:
            mended = [name for name in conflicts[-1] if name not in _BASIC] or conflicts[-1][:1]
            candidates = [name for name in candidates if name not in mended]
            further = self._minimal(candidates) if self._core(candidates) is not None else None
            if not further or (first == [SPEED_RULE] and self._follows_from_the_ratio(further[0])):
                break
            conflicts.append(further)
        return conflicts

    def _follows_from_the_ratio(self, rule_id: str) -> bool:
        """A unit of the wrong ratio is not blamed for its size, nor a driver for the power of running fast."""
        driver_suffices = self.problem.duty.number("duty.power") <= self.problem.duty.number("driver.power")
        return rule_id in _SIZE or (rule_id == "motor.power" and driver_suffices)

    def _minimal(self, candidates: list[str]) -> list[str] | None:
        """CP-SAT's core among the rules that are blamed first, shrunk until every rule in it is needed."""
        tiers = sorted({self._order_of_blame(name)[0] for name in candidates})
        cores = (self._core([name for name in candidates if self._order_of_blame(name)[0] <= tier]) for tier in tiers)
        if (core := next(filter(None, cores), None)) is None:
            return None
        if SPEED_RULE in candidates and SPEED_RULE not in core and set(core) & set(_SIZE):
            # A unit of the wrong ratio is not blamed for its size.
            core = self._core([SPEED_RULE, *(name for name in core if name not in _SIZE)]) or core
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

    def _order_of_blame(self, rule_id: str) -> tuple[int, int, str]:
        """Of several conflicts, that of the earliest rules is found: a requirement is blamed only if it must be."""
        if rule_id in (SPEED_RULE, "motor.power") or self._rules[rule_id].spec.role == "scope":
            return 0, rule_id == "motor.power", rule_id
        if rule_id in _SIZE:
            return 1, _SIZE.index(rule_id), rule_id
        places, part = [GEAR, *self.problem.library.places], rule_id.partition(".")[0]
        return (2, places.index(part), rule_id) if part in places else (3, 0, rule_id)

    def _order_of_telling(self, rule_id: str) -> tuple[int, tuple[int, int, str]]:
        """A maker's own check, then a limit that the user set, the load and the speed, and last the user's lists."""
        rule, blame = self._rules[rule_id], self._order_of_blame(rule_id)
        if rule_id in _BASIC:
            return 3 if rule_id == SPEED_RULE else 2, blame
        if blame[0] < 3 and rule_id != _ASKED_FOR:
            return 0, blame
        return 1 if len(rule.sides) == 2 else 4, blame

    def _nearest_miss(self, rule_id: str, conflict: list[str]) -> Conflict:
        rule = self._rules[rule_id]
        if rule.spec.role == "scope" and (told := standing_aside(self.problem, rule)) is not None:
            return told
        needed = [name for name in (*self.granted, *conflict) if name != rule_id]
        # The more of the other rules a package meets, the more its figures mean.
        others = [name for name in self.switched.rule_ids if name not in (*needed, rule_id)]
        basic = [name for name in others if name in _BASIC or self._rules[name].spec.role == "scope"]
        evaluation = self.switched.nearest_miss(
            rule_id, needed, [basic, [name for name in others if name not in basic]]
        )
        self.near_misses.append(evaluation.choice)
        return in_words(evaluation, rule_id, strict=self.problem.strict)
