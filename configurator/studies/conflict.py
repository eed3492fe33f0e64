"""Why nothing fits: a minimal set of rules that no package near the duty meets, each with the nearest miss."""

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
_SERIES = "require.series"
_ASKED_FOR = "gear.scope"  # a range that competes only where the user asks for it
_ABSENT_PARTS = {GEAR: "a direct drive", MOTOR: "your driver"}


class Diagnosis:
    """The conflict of a problem that has no package."""

    def __init__(self, problem: Problem) -> None:
        self.problem, self.switched = problem, SwitchedRules(problem)
        self._rules = {rule.id: rule for rule, _ in reversed(list(self.switched.model.rules_in_reach()))}
        self.near_misses: list[Choice] = []  # as `described` finds them
        self._last_core: list[str] = []  # with the granted rules that it needs
        self.granted, candidates = self._granted_and_candidates()
        # With any one of these off, the others can be met. The cause comes first.
        self.conflicting = sorted(self._minimal(candidates), key=self._order_of_telling)

    def described(self) -> list[Conflict]:
        """Each rule of the conflict in words and figures."""
        return [self._nearest_miss(rule_id) for rule_id in self.conflicting]

    def keys_read(self) -> set[str]:
        """The scenario keys that the conflict rests on."""
        rules = (rule for rule, _ in self.switched.model.rules_in_reach() if rule.id in self._last_core)
        return self.problem.library.book.names_read(rules) & self.problem.duty.values.keys()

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

    def _minimal(self, candidates: list[str]) -> list[str]:
        """CP-SAT's core among the rules that are blamed first, shrunk until every rule in it is needed."""
        core = None
        for tier in sorted({self._order_of_blame(name)[0] for name in candidates}):
            core = self._core([name for name in candidates if self._order_of_blame(name)[0] <= tier])
            if core is not None:
                break
        if core is None:
            raise RuntimeError("a package meets every rule although none was found; this is a fault in the program")
        for name in reversed(core):
            if name in core and (smaller := self._core([other for other in core if other != name])) is not None:
                core = smaller
        return core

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

    def _nearest_miss(self, rule_id: str) -> Conflict:
        rule, problem = self._rules[rule_id], self.problem
        if rule.spec.role == "scope":
            reasons = [one.reason for one in stood_aside(problem.library, problem.duty) if one.rule == rule_id]
            if reasons:
                return Conflict(rule=rule_id, title=rule.title, message=" ".join(dict.fromkeys(reasons)))
        # The more of the other rules a package meets, the more its figures mean.
        needed, ids = [*self.granted, *self.conflicting], self.switched.rule_ids
        for kept in (ids, [*needed, *(name for name in _BASIC if name in ids)], needed):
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
