"""The model with a switch on each rule: which rules conflict, what misses one most narrowly, what breaks fewest."""

import time
from collections.abc import Callable, Collection, Sequence

import numpy as np

from configurator.evaluation.judging import Evaluation
from configurator.solver.constraints import Constraints, barred, compared, known_figures
from configurator.solver.domains import NEAR_SPEED_PERCENT, near_the_duty
from configurator.solver.engine import Engine
from configurator.solver.model import DriveModel
from configurator.solver.objective import Level, levels_of, sum_of_figure
from configurator.solver.problem import Problem
from configurator.solver.search import Decision

# A miss is measured as the logarithm of demand over capacity, which keeps the two sides apart.
_STEPS_PER_E_FOLD = 10_000
_SMALLEST_FIGURE = 1e-9
_WIDEST_MISS = 100 * _STEPS_PER_E_FOLD


class SwitchedRules:
    """The parts near a duty, and its rules, of which each question turns some on."""

    @np.errstate(all="ignore")
    def __init__(self, problem: Problem) -> None:
        self.model = DriveModel(problem, near_the_duty(problem), switched=True, beyond_percent=NEAR_SPEED_PERCENT)
        self._engine = Engine(self.model, time.monotonic() + problem.time_limit_s)
        self._size = sum_of_figure(self.model.cp, self.model.train, problem.summed_figure)

    @property
    def rule_ids(self) -> list[str]:
        """The rules that bear on this duty."""
        return list(self.model.rule_ids)

    def core(self, rule_ids: Sequence[str]) -> list[str] | None:
        """Some of these rules that no package meets together, not always the fewest; None if a package meets all."""
        self.model.cp.clear_objective()  # type: ignore[no-untyped-call]
        self._turn_on(rule_ids)
        if self._engine.solve() is not None:
            return None
        needed = set(self._engine.solver.sufficient_assumptions_for_infeasibility())
        return [rule_id for rule_id in rule_ids if self.model.switches[rule_id].index in needed]

    @np.errstate(all="ignore")
    def nearest_miss(self, rule_id: str, others: Sequence[str]) -> Evaluation | None:
        """Of the packages that meet the other rules, the one that comes closest to meeting this one."""
        level = self._miss(rule_id)
        self._turn_on(others)
        # In one objective: a second stage would stay in the model, and bind the next question.
        self.model.cp.minimize(level.value * (self._size.most + 1) + self._size.value)
        answer = self._engine.solve()
        return None if answer is None else answer.evaluation

    def _turn_on(self, rule_ids: Collection[str]) -> None:
        self.model.cp.clear_assumptions()
        self.model.cp.add_assumptions([self.model.switches[rule_id] for rule_id in rule_ids])

    def _miss(self, rule_id: str) -> Level:
        """How far a package is from meeting a rule. One with no figures to show counts as furthest."""
        cp, strict = self.model.cp, self.model.problem.strict
        miss, has_figures = cp.new_int_var(0, _WIDEST_MISS, "miss"), cp.new_bool_var("has figures")
        cp.add(miss == _WIDEST_MISS).only_enforce_if(~has_figures)
        constraints = Constraints(cp, f"miss.{rule_id}", [has_figures])
        for rule, reach in self.model.rules_in_reach():
            if rule.id != rule_id or len(rule.sides) == 1:
                continue
            if rule.total:
                return sum_of_figure(cp, reach, rule.total)
            if (values := rule.values(reach.scope)) is None:
                continue
            for where in barred(values, strict=strict):
                constraints.forbid(reach, where)
            demand, capacity = (
                np.rint(np.log(np.maximum(figures, _SMALLEST_FIGURE)) * _STEPS_PER_E_FOLD).astype(np.int64)
                for figures in known_figures(values)
            )
            constraints.at_least(reach, capacity, demand, compared(values, strict=strict), slack=miss)
        return Level(miss, _WIDEST_MISS)


@np.errstate(all="ignore")
def least_broken(problem: Problem, tier_of: Callable[[str], int]) -> Decision:
    """The package that breaks the fewest rules of the lowest tier, then of the next, and so on; then the optimum."""
    model = DriveModel(problem, problem.domains(), switched=True, beyond_percent=None)
    broken = []
    for tier in sorted({tier_of(rule_id) for rule_id in model.switches}):
        switches = [switch for rule_id, switch in model.switches.items() if tier_of(rule_id) == tier]
        broken.append(Level(sum(~switch for switch in switches), len(switches)))
    engine = Engine(model, time.monotonic() + problem.time_limit_s)
    return Decision(engine.minimise([*broken, *levels_of(model.cp, model.train)]), model.summary())
