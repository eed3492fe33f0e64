"""Good plans for a plant, from its model over a shortlist of parts. They prove nothing."""

import math
import time
from collections.abc import Iterable, Iterator, Sequence

import numpy as np

from configurator.evaluation.judging import Choice
from configurator.solver.plant.candidates import Candidates, Member, Stock
from configurator.solver.plant.model import PlantModel
from configurator.solver.plant.shares import Shares, shared_out
from configurator.solver.problem import Flags

# These bear on the time and the gap alone.
_STEPS_FOR_THE_PLANT, _STEPS_FOR_A_GROUP = 1000, 300
_OFTEN, _AT_TIMES = 0.25, 0.05  # how often the shares must lead to a type, for it to be on a shortlist
_REGRET_ON_A_SHORTLIST = 0.1  # of a drive's cost with its shares
_UNLISTED = 100  # times that cost, so that such a type is taken only where no listed one fits
_EFFORT_FOR_A_PLAN = 3.0  # CP-SAT's deterministic seconds


class Planner:
    """The cheapest plan so far. Drives are numbered as the members are, and costs are in hundredths."""

    def __init__(
        self, members: Sequence[Member], candidates: Sequence[Candidates], stock: Stock, deadline: float
    ) -> None:
        self.members, self.candidates, self.stock, self.deadline = members, candidates, stock, deadline
        self.choices, self.models = [member.alone for member in members], [member.model for member in members]
        # Dearest first, so that drives which can share parts are neighbours.
        self.drives = sorted(range(len(members)), key=lambda drive: -candidates[drive].cost_of(self.choices[drive]))
        independent = self.cost_of(self.drives, stock)
        gear_types = np.count_nonzero(stock.is_gear_unit[list(self._types_of(self.drives, self.choices))])
        is_allowed = stock.most_gear_types is None or gear_types <= stock.most_gear_types
        self.cost = independent if is_allowed else math.inf
        self.shares = shared_out(candidates, stock, independent, _STEPS_FOR_THE_PLANT, deadline)

    def has_time(self) -> bool:
        """Whether the deadline is still ahead."""
        return time.monotonic() < self.deadline

    def cost_of(self, group: Sequence[int], stock: Stock, choices: Sequence[Choice] = ()) -> float:
        """What some drives cost with the spares of a stock, in the plan or with other choices."""
        choices = choices or self.choices
        purchase = sum(self.candidates[drive].cost_of(choices[drive]) for drive in group)
        return purchase + int(stock.costs[list(self._types_of(group, choices))].sum())

    def plan_afresh(self) -> None:
        """Plans all drives over the few types that the shares lead to most often."""
        self._plan(self.drives, self.stock, self.shares, self.shares.usage > _OFTEN, keeps_the_plan=False)

    def replanned(self, size: int) -> Iterator[None]:
        """Plans each group of so many neighbours anew, a step at a time. What the others stock costs them nothing."""
        is_whole = self.cost == math.inf or len(self.drives) <= size
        firsts = range(0, len(self.drives) - size // 2, size // 2)
        for group in [self.drives] if is_whole else [self.drives[first : first + size] for first in firsts]:
            if not self.has_time():
                return
            stock, shares = self.stock.beside(self._types_of(set(self.drives) - set(group), self.choices)), self.shares
            if not is_whole:
                candidates = [self.candidates[drive] for drive in group]
                shares = shared_out(candidates, stock, self.cost_of(group, stock), _STEPS_FOR_A_GROUP, self.deadline)
            is_listed = shares.usage > _AT_TIMES
            is_listed[list(self._types_of(group, self.choices))] = True
            self._plan(group, stock, shares, is_listed, keeps_the_plan=True)
            yield

    def take(
        self, group: Sequence[int], model: PlantModel, packages: Sequence[Choice], *, even_if_equal: bool = False
    ) -> None:
        """Keeps the packages that a model has given to a group, if the plant is the cheaper for them."""
        choices = list(self.choices)
        for drive, package in zip(group, packages, strict=True):
            choices[drive] = package
        cost = self.cost_of(self.drives, self.stock, choices)
        if cost < self.cost or (even_if_equal and cost == self.cost):
            self.choices, self.cost = choices, cost
            for drive, in_model in zip(group, model.drives, strict=True):
                self.models[drive] = in_model.summary()

    def _plan(self, group: list[int], stock: Stock, shares: Shares, is_listed: Flags, *, keeps_the_plan: bool) -> None:
        is_unlisted, model = ~is_listed & (stock.costs > 0), PlantModel(stock)
        for drive in group:
            if not self.has_time():
                return
            candidates = self.candidates[drive]
            least = shares.least[candidates]
            regrets = {
                place: regret + is_unlisted[candidates.types[place]] * _UNLISTED * least
                for place, regret in shares.regrets[candidates].items()
            }
            most = candidates.fits.least(regrets) + _REGRET_ON_A_SHORTLIST * least
            if keeps_the_plan:
                most = max(most, candidates.sum_of(regrets, self.choices[drive]))
            fits = candidates.fits.under(regrets, most + 1)
            model.add_drive(self.members[drive].problem, fits.options, candidates, fits, self.choices[drive])
        if (packages := model.solve(self.deadline, effort=_EFFORT_FOR_A_PLAN).choices) is not None:
            self.take(group, model, packages)

    def _types_of(self, group: Iterable[int], choices: Sequence[Choice]) -> set[int]:
        return {part_type for drive in group for part_type in self.candidates[drive].types_in(choices[drive])}
