"""The model with a switch on each rule: which rules conflict, what misses one most narrowly, what breaks fewest."""

import math
from collections.abc import Callable, Collection, Sequence

import numpy as np

from configurator.errors import error_at
from configurator.evaluation.judging import Evaluation
from configurator.rules.rule import Rule
from configurator.solver.constraints import barred, compared, forbid, known_figures
from configurator.solver.domains import NEAR_SPEED_PERCENT, near_the_duty
from configurator.solver.engine import Engine
from configurator.solver.model import MOST_PAIRS_IN_A_MODEL, DriveModel
from configurator.solver.objective import Level, stages, sum_of_figure
from configurator.solver.posting import Constraints
from configurator.solver.problem import Problem
from configurator.solver.search import Decision
from configurator.solver.sums import post_at_least
from configurator.solver.window import bands_of

# A miss is measured as the logarithm of demand over capacity, which keeps the two sides apart.
_STEPS_PER_E_FOLD = 10_000
_SMALLEST_FIGURE = 1e-9
_WIDEST_MISS = 100 * _STEPS_PER_E_FOLD
# A miss only illustrates a conflict that is proven already, and proving it the narrowest can take minutes.
_EFFORT_FOR_A_MISS = 0.25


class SwitchedRules:
    """The parts near a duty, and its rules, of which each question turns some on."""

    @np.errstate(all="ignore")
    def __init__(self, problem: Problem) -> None:
        domains = near_the_duty(problem)
        bands = bands_of(problem, domains, beyond_percent=NEAR_SPEED_PERCENT)
        if sum(np.count_nonzero(band.pairs) for band in bands) > MOST_PAIRS_IN_A_MODEL:
            raise error_at(
                problem.duty.draft.place, "too many parts are near this duty. Name fewer series under require."
            )
        self.model = DriveModel(problem, domains, switched=True, beyond_percent=NEAR_SPEED_PERCENT)
        self._engine = Engine(self.model)
        self._size = sum_of_figure(self.model.train, problem.summed_figure)
        self._broken_by_each: list[set[str]] = []  # of the packages found so far, which answer many later questions
        self._cores: list[set[str]] = []  # likewise
        if len(self.model.points) < len(problem.duty.distinct_points):
            self._take_in_the_points_that_count()

    @property
    def rule_ids(self) -> list[str]:
        """The rules that bear on this duty."""
        return list(self.model.rule_ids)

    def core(self, rule_ids: Sequence[str]) -> list[str] | None:
        """Some of these rules that no package meets together, not always the fewest; None if a package meets all."""
        if any(broken.isdisjoint(rule_ids) for broken in self._broken_by_each):
            return None
        self.model.cp.clear_objective()  # type: ignore[no-untyped-call]
        self._turn_on(rule_ids)
        if (answer := self._engine.solve()) is not None:
            broken = self.model.problem.broken_by(answer.evaluation)
            self._broken_by_each.append({rule.id for rule, _ in broken})
            return None
        needed = set(self._engine.solver.sufficient_assumptions_for_infeasibility())
        core = [rule_id for rule_id in rule_ids if self.model.switches[rule_id].index in needed]
        self._cores.append(set(core))
        return core

    def can_be_met(self, rule_ids: Sequence[str]) -> bool:
        """Whether some package meets all these rules."""
        return not any(core.issubset(rule_ids) for core in self._cores) and self.core(rule_ids) is None

    @np.errstate(all="ignore")
    def nearest_miss(self, rule_id: str, needed: Sequence[str], wanted: Sequence[Sequence[str]]) -> Evaluation:
        """The package that comes closest to meeting a rule, of those that meet the rules needed.

        Before that, it meets as many as it can of each group of rules wanted.
        """
        # A group that some package meets whole is simply required, which leaves far less to search.
        while wanted and self.can_be_met([*needed, *wanted[0]]):
            needed, wanted = [*needed, *wanted[0]], wanted[1:]
        self._turn_on(needed, free=[rule_id for group in wanted for rule_id in group])
        levels = [_broken_among(self.model, rule_ids) for rule_ids in wanted]
        # Only what fits one objective: a second stage would stay in the model, and bind the next question.
        self.model.cp.minimize(stages([*levels, self._miss(rule_id), self._size])[0].value)
        if (answer := self._engine.best_within(_EFFORT_FOR_A_MISS)) is None:
            raise RuntimeError(f"the conflict is none without {rule_id}; this is a fault in the program")
        return answer.evaluation

    def _take_in_the_points_that_count(self) -> None:
        """A rule that applies at none of the leading points gets its switch once a package is found to break it."""
        count = 0
        while count < len(self.model.switches):
            count = len(self.model.switches)
            self.core(self.rule_ids)

    def _turn_on(self, rule_ids: Collection[str], free: Collection[str] = ()) -> None:
        """The other switches are off, so that CP-SAT does not load their rules, unless they are left `free`."""
        for rule_id, switch in self.model.switches.items():
            switch.proto.domain[1] = int(rule_id in rule_ids or rule_id in free)
        self.model.cp.clear_assumptions()
        self.model.cp.add_assumptions([self.model.switches[rule_id] for rule_id in rule_ids])

    def _miss(self, rule_id: str) -> Level:
        """How far a package is from meeting a rule: nearest if only unverified, furthest if not offered."""
        cp = self.model.cp
        miss, has_figures = cp.new_int_var(0, _WIDEST_MISS, "miss"), cp.new_bool_var("has figures")
        cp.add(miss == _WIDEST_MISS).only_enforce_if(~has_figures)
        constraints = Constraints(cp, f"miss.{rule_id}", [has_figures.index])
        for rule, reach in self.model.rules_in_reach():
            if rule.id != rule_id:
                continue
            if rule.total:
                return sum_of_figure(reach, rule.total)
            if (values := rule.values(reach.scope)) is None:
                continue
            for where in barred(values, strict=False):
                forbid(constraints, reach, where)
            if len(rule.sides) == 1:
                continue
            demand, capacity = (
                np.rint(np.log(np.maximum(figures, _SMALLEST_FIGURE)) * _STEPS_PER_E_FOLD).astype(np.int64)
                for figures in known_figures(values)
            )
            post_at_least(constraints, reach, capacity, demand, compared(values, strict=False), slack=miss.index)
        return Level(miss, _WIDEST_MISS)


def _broken_among(model: DriveModel, rule_ids: Sequence[str]) -> Level:
    return Level(sum(~model.switches[rule_id] for rule_id in rule_ids), len(rule_ids))


@np.errstate(all="ignore")
def least_broken(problem: Problem, tier_of: Callable[[Rule], int]) -> Decision:
    """The package that breaks the fewest rules of the lowest tier, then of the next, and so on; then the optimum."""
    model = DriveModel(problem, problem.domains(), switched=True, beyond_percent=math.inf)
    tiers = {rule.id: tier_of(rule) for rule in model.rules}
    broken = [
        _broken_among(model, [name for name in tiers if tiers[name] == tier]) for tier in sorted({*tiers.values()})
    ]
    engine = Engine(model)
    return Decision(engine.minimise([*broken, *model.levels]), model.summary())
