"""Why nothing fits: minimal sets of rules that no package near the duty meets, each rule with its nearest miss."""

from collections.abc import Sequence

from configurator.evaluation.assembly import stood_aside
from configurator.evaluation.checks import check_of, utilisation
from configurator.evaluation.judging import Choice, Evaluation
from configurator.evaluation.packages import package_of
from configurator.quantities.numbers import figure
from configurator.results.models import Check, Conflict
from configurator.rules.places import GEAR, MOTOR
from configurator.solver.problem import SPEED_RULE, Problem
from configurator.solver.switches import SwitchedRules

# What any package must do. These are rarely the news, but say why a smaller unit or another ratio is no way out.
_BASIC = (SPEED_RULE, "gear.torque", "gear.power", "motor.power")
_MOST_CONFLICTS = 3
_SERIES = "require.series"
_ASKED_FOR = "gear.scope"  # a range that competes only where the user asks for it
_ABSENT_PARTS = {GEAR: "a direct drive", MOTOR: "your driver"}


class Diagnosis:
    """The conflicts of a problem that has no package."""

    def __init__(self, problem: Problem) -> None:
        self.problem, self.switched = problem, SwitchedRules(problem)
        self._rules = {rule.id: rule for rule, _ in reversed(list(self.switched.model.rules_in_reach()))}
        self.near_misses: list[Choice] = []  # as `described` finds them
        self._last_core: list[str] = []  # with the granted rules that it needs
        self.granted, candidates = self._granted_and_candidates()
        if (first := self._minimal(candidates)) is None:
            raise RuntimeError("a package meets every rule although none was found; this is a fault in the program")
        rules = [rule for rule, _ in self.switched.model.rules_in_reach() if rule.id in self._last_core]
        # The scenario keys that the first conflict rests on.
        self.keys_read = problem.library.book.names_read(rules) & problem.duty.values.keys()
        # In each, with any one rule off the others can be met. The cause comes first.
        self.conflicts = sorted(self._independent(first, candidates), key=lambda ids: self._order_of_telling(ids[0]))

    def described(self) -> list[Conflict]:
        """Each rule of each conflict, in words and figures."""
        return [
            self._nearest_miss(rule_id, conflict).model_copy(update={"group": group})
            for group, conflict in enumerate(self.conflicts, 1)
            for rule_id in conflict
        ]

    def _independent(self, first: list[str], candidates: list[str]) -> list[list[str]]:
        """The first conflict, and those that would be left once it is mended, unless they only restate the load."""
        conflicts = [first]
        while len(conflicts) < _MOST_CONFLICTS:
            mended = [name for name in conflicts[-1] if name not in _BASIC] or conflicts[-1]
            candidates = [name for name in candidates if name not in mended]
            further = self._minimal(candidates) if self._core(candidates) is not None else None
            if not further or further[0] in _BASIC or any(further[0] in conflict for conflict in conflicts):
                break
            conflicts.append(further)
        return conflicts

    def _granted_and_candidates(self) -> tuple[list[str], list[str]]:
        """What a package consists of, and which makers compete, is no news unless it is the very cause."""
        ids = self.switched.rule_ids
        scopes = [name for name in ids if self._rules[name].spec.role == "scope"]
        structure = [
            name for name in ids if self._rules[name].spec.role == "structure" and not name.endswith(".priced")
        ]
        asked = [name for name in (SPEED_RULE, _SERIES) if name in ids]
        shut_out = self.switched.core([*structure, *scopes, *asked]) is not None
        granted = structure if shut_out and self.switched.core([*structure, *asked]) is None else structure + scopes
        if shut_out and self.switched.core(granted) is not None:
            granted = structure if self.switched.core(structure) is None else []
        return granted, sorted((name for name in ids if name not in granted), key=self._order_of_blame)

    def _minimal(self, candidates: list[str]) -> list[str] | None:
        """CP-SAT's core among the rules that are blamed first, shrunk until every rule in it is needed."""
        tiers = sorted({self._order_of_blame(name)[0] for name in candidates})
        cores = (self._core([name for name in candidates if self._order_of_blame(name)[0] <= tier]) for tier in tiers)
        if (core := next(filter(None, cores), None)) is None:
            return None
        if SPEED_RULE in candidates and SPEED_RULE not in core and set(core) & set(_BASIC):
            # A unit of the wrong ratio is not blamed for its size.
            core = self._core([SPEED_RULE, *(name for name in core if name not in _BASIC)]) or core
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

    def _order_of_blame(self, rule_id: str) -> tuple[int, int]:
        """Of several conflicts, that of the earliest rules is found: a requirement is blamed only if it must be."""
        if rule_id == SPEED_RULE or self._rules[rule_id].spec.role == "scope":
            return 0, 0
        if rule_id in _BASIC:
            return 1, _BASIC.index(rule_id)
        places = [GEAR, *self.problem.library.places]
        part = rule_id.partition(".")[0]
        return (2, places.index(part)) if part in places else (3, 0)

    def _order_of_telling(self, rule_id: str) -> tuple[int, tuple[int, int]]:
        """A maker's own check, then a limit that the user set, the load and the speed, and last the user's lists."""
        rule, blame = self._rules[rule_id], self._order_of_blame(rule_id)
        if rule_id in _BASIC:
            return 3 if rule_id == SPEED_RULE else 2, blame
        if blame[0] < 3 and rule_id != _ASKED_FOR:
            return 0, blame
        return 1 if len(rule.sides) == 2 else 4, blame

    def _nearest_miss(self, rule_id: str, conflict: list[str]) -> Conflict:
        rule, problem = self._rules[rule_id], self.problem
        if rule.spec.role == "scope":
            reasons = [one.reason for one in stood_aside(problem.library, problem.duty) if one.rule == rule_id]
            if reasons:
                return Conflict(rule=rule_id, title=rule.title, message=" ".join(dict.fromkeys(reasons)))
        # The more of the other rules a package meets, the more its figures mean.
        needed, ids = [*self.granted, *conflict], self.switched.rule_ids
        elsewhere = {name for other in self.conflicts if other is not conflict for name in other}
        basic = [name for name in _BASIC if name in ids and name not in elsewhere]
        for kept in ([*needed, *(name for name in ids if name not in elsewhere)], needed + basic, needed):
            evaluation = self.switched.nearest_miss(rule_id, [name for name in dict.fromkeys(kept) if name != rule_id])
            if evaluation is None:
                continue
            self.near_misses.append(evaluation.choice)
            broken = [pair for pair in evaluation.broken(strict=problem.strict) if pair[0].id == rule_id]
            worst = max(broken, key=lambda pair: utilisation(pair[1]) or 0)
            return _worded(evaluation, check_of(evaluation, *worst), worst[0].place)
        return Conflict(rule=rule_id, title=rule.title, message=f"{rule.title}: not met.")


def _worded(evaluation: Evaluation, check: Check, method_place: str | None) -> Conflict:
    places, part = evaluation.library.places, check.rule.partition(".")[0]
    place = places[part if part in places else method_place or GEAR]
    subject = package_of(evaluation).designation(place.title) or _ABSENT_PARTS.get(place.name, f"no {place.title}")
    if check.verdict == "unverified":
        finding = f"unverified for {subject}, which --strict does not accept."
    elif check.demand is not None and check.capacity is not None:
        demand, capacity = (f"{figure(value)} {check.unit}".strip() for value in (check.demand, check.capacity))
        finding = f"{demand} against {capacity} allowed, for {subject}, the nearest that meets the others."
    else:
        finding = f"not met by {subject}, which meets the others."
    return Conflict(
        rule=check.rule,
        title=check.title,
        message=f"{check.title}: {finding} {check.note}".strip(),
        demand=check.demand,
        capacity=check.capacity,
        unit=check.unit,
    )
