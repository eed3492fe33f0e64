"""The cheapest plant, and a bound on what any other costs.

A long list is too much for one model in a minute. Plans then come from the model over a shortlist of parts, and the
bound from each drive's own model with its shares of the spares. Every one of these models holds every rule.
"""

import math
import time
from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

import numpy as np

from configurator.evaluation.judging import Choice
from configurator.results.models import SolverModel
from configurator.solver.candidates import Candidates, Member, Stock, TypeOf, candidates_of
from configurator.solver.engine import Engine, OutOfTimeError
from configurator.solver.fits import Fits
from configurator.solver.model import DriveModel
from configurator.solver.objective import sum_over_parts
from configurator.solver.plant_model import PlantModel
from configurator.solver.problem import size_of
from configurator.solver.shares import Shares, shared_out

# These bear on the time and the gap alone.
_STEPS_FOR_THE_PLANT, _STEPS_FOR_A_GROUP = 1000, 300
_GROUP_SIZES = (24, 40, 32, 48)  # of the drives whose plan is made anew together, in each round
_OFTEN, _AT_TIMES = 0.25, 0.05  # how often the shares must lead to a type, for it to be on a shortlist
_REGRET_ON_A_SHORTLIST = 0.1  # of a drive's cost with its shares
_EFFORT_FOR_A_PLAN = 3.0  # CP-SAT's deterministic seconds
_DEAREST, _MOST_GAIN = 20, 0.008  # so many drives are bounded together, and gain at most this share by it
_OPTIONS_A_SECOND = 400  # that the whole plant's model may have, for a proof to be within reach


class Found(NamedTuple):
    choices: list[Choice] | None
    bound: float  # in hundredths; no plant costs less
    proven: bool
    models: list[SolverModel]  # the size of the last model that each drive was in, with its rules


class PlantSearch:
    def __init__(
        self, members: Sequence[Member], candidates: Sequence[Candidates], stock: Stock, deadline: float
    ) -> None:
        self._members, self._candidates, self._stock, self._deadline = members, candidates, stock, deadline
        self._plan, self._models = [member.alone for member in members], [member.model for member in members]
        # Dearest first, so that drives which can share parts are neighbours.
        self._bounds = [float(one.cost_of(member.alone)) for member, one in zip(members, candidates, strict=True)]
        self._drives = sorted(range(len(members)), key=lambda drive: -self._bounds[drive])
        self._purchase = sum(self._bounds)
        self._cost = self._cost_of(self._plan) if self._is_allowed(self._plan) else math.inf
        self._shares = shared_out(candidates, stock, self._cost_of(self._plan), _STEPS_FOR_THE_PLANT, deadline)

    def run(self) -> Found:
        """The best plant that is found by the deadline."""
        self._replan(self._drives, self._stock, self._shares, _OFTEN, keeps_the_plan=False)
        for _ in self._replanned(_GROUP_SIZES[:1]):
            pass
        chores = self._chores()
        bound = self._purchase
        if not self._is_within_reach():
            dearest = self._drives[:_DEAREST]
            together = self._bound_of(dearest, chores)
            for _ in chores:
                pass
            bound = max(bound, self._bound_by_drive() + together - sum(self._bounds[drive] for drive in dearest))
        if self._is_within_reach() and (model := self._exact_model(self._drives, self._stock, self._room())):
            answer = model.solve(self._deadline, meanwhile=chores)
            if answer.choices is None and answer.proven and self._cost < math.inf:
                raise RuntimeError("the plant's model refuses a plan that is known; this is a fault in the program")
            self._take(self._drives, model, answer.choices, even_if_equal=answer.proven)
            bound = math.inf if answer.proven and not answer.choices else max(bound, answer.bound)
        bound = min(max(bound, self._bound_by_drive()), self._cost)
        return Found(self._plan if self._cost < math.inf else None, bound, bound == self._cost, self._models)

    def _chores(self) -> Iterator[None]:
        """Short steps, for the other core while a large model is being solved."""
        for drive in self._drives:
            if self._has_time():
                self._bounds[drive] = max(self._bounds[drive], self._least_with_its_shares(drive))
                yield
        yield from self._replanned(_GROUP_SIZES[1:])

    def _replanned(self, sizes: Sequence[int]) -> Iterator[None]:
        """Makes the plan anew for each group of neighbours in turn. What the others stock costs them nothing."""
        for size in sizes:
            for first in range(0, max(1, len(self._drives) - size // 2), size // 2):
                if not self._has_time():
                    return
                group = self._drives[first : first + size] if self._cost < math.inf else self._drives
                stock = self._stock.beside(self._types_of(set(self._drives) - set(group), self._plan))
                shares = self._shares
                if len(group) < len(self._drives):
                    known = self._cost_of(self._plan, group, stock)
                    candidates = [self._candidates[drive] for drive in group]
                    shares = shared_out(candidates, stock, known, _STEPS_FOR_A_GROUP, self._deadline)
                self._replan(group, stock, shares, _AT_TIMES, keeps_the_plan=True)
                yield
                if len(group) == len(self._drives):
                    return

    def _replan(self, group: list[int], stock: Stock, shares: Shares, usage: float, *, keeps_the_plan: bool) -> None:
        """Solves the group over a shortlist: the types that the shares lead to, and if asked those of the plan."""
        is_listed = (shares.usage > usage) | (stock.costs == 0)
        if keeps_the_plan:
            is_listed[list(self._types_of(group, self._plan))] = True
        model = PlantModel(stock)
        for drive in group:
            if not self._has_time():
                return
            candidates = self._candidates[drive]
            regrets = {
                place: np.where(is_listed[candidates.types[place]], regret, regret + 100 * shares.least[candidates])
                for place, regret in shares.regrets[candidates].items()
            }
            most = candidates.fits.least(regrets) + _REGRET_ON_A_SHORTLIST * shares.least[candidates]
            if keeps_the_plan:
                most = max(most, candidates.sum_of(regrets, self._plan[drive]))
            fits = candidates.fits.under(regrets, most + 1)
            model.add_drive(self._members[drive].problem, fits.options, candidates, fits, self._plan[drive])
        self._take(group, model, model.solve(self._deadline, effort=_EFFORT_FOR_A_PLAN).choices)

    def _take(
        self, group: list[int], model: PlantModel, choices: list[Choice] | None, *, even_if_equal: bool = False
    ) -> None:
        """Keeps the group's new packages if the plant is the cheaper for them."""
        plan = list(self._plan)
        for drive, choice in zip(group, choices or (), strict=False):
            plan[drive] = choice
        cost = self._cost_of(plan)
        if choices and (cost < self._cost or (even_if_equal and cost == self._cost)):
            self._plan, self._cost = plan, cost
            for drive, in_model in zip(group, model.drives, strict=True):
                self._models[drive] = in_model.summary()

    @np.errstate(all="ignore")
    def _least_with_its_shares(self, drive: int) -> float:
        """CP-SAT's proof that no package costs the drive less than the shares promise; else what one does cost."""
        member, candidates = self._members[drive], self._candidates[drive]
        promised = self._shares.least[candidates]
        model = DriveModel(member.problem, candidates.cap.under(promised / member.quantity))
        weights = {}
        for place, choice in model.variables.items():
            weights[place] = member.quantity * member.problem.hundredths("cost", place, choice.options)
            _, here, there = np.intersect1d(choice.options, candidates.fits.options[place], return_indices=True)
            weights[place][here] += self._shares.shares[candidates][place][there]
        engine = Engine(model, self._deadline)
        try:
            answer = engine.minimise([sum_over_parts(model.cp, model.train, "cost_with_shares", weights)])
        except OutOfTimeError:
            return 0
        if answer is None:
            return promised
        positions = {
            place: choice.options.searchsorted(answer.choice[place]) for place, choice in model.variables.items()
        }
        return min(promised, sum(int(weights[place][at]) for place, at in positions.items())) if answer.proven else 0

    def _bound_by_drive(self) -> float:
        return sum(self._bounds) - self._shares.overpaid

    def _bound_of(self, group: list[int], chores: Iterator[None]) -> float:
        """What some drives cost at least with their shares, each of which is due once if any of them takes the part."""
        stock = self._shares.stock_for([self._candidates[drive] for drive in group], self._stock)
        apart = sum(self._shares.least[self._candidates[drive]] for drive in group)
        room = min(self._cost_of(self._plan, group, stock) - apart, _MOST_GAIN * apart)
        if (model := self._exact_model(group, stock, room)) is None:
            return 0
        answer = model.solve(self._deadline, meanwhile=chores, ends_with_them=True)
        return min(answer.bound, apart + room) if answer.choices or not answer.proven else 0

    def _exact_model(self, group: list[int], stock: Stock, room: float) -> PlantModel | None:
        """The model of every plan that costs at most this much more than the shares promise. None if time runs out."""
        model = PlantModel(stock)
        for drive in group:
            if not self._has_time():
                return None
            member, candidates = self._members[drive], self._candidates[drive]
            most, fits = self._within(drive, room)
            domains = candidates.cap.under(min(most / member.quantity, candidates.most_cost))
            model.add_drive(member.problem, domains, candidates, fits, self._plan[drive])
        return model

    def _within(self, drive: int, room: float) -> tuple[float, Fits]:
        """The most that a drive's package may cost with its shares, and the parts that can stay within that."""
        candidates = self._candidates[drive]
        regrets = self._shares.regrets[candidates]
        most = max(self._shares.least[candidates] + room, candidates.sum_of(regrets, self._plan[drive])) + 1
        return most, candidates.fits.under(regrets, most)

    def _room(self) -> float:
        return self._cost - self._shares.estimate

    def _is_within_reach(self) -> bool:
        """Whether the whole plant is worth a model. It always is for a short list, and while there is no plan."""
        if self._cost == math.inf or len(self._drives) <= _DEAREST:
            return True
        options = sum(size_of(self._within(drive, self._room())[1].options) for drive in self._drives)
        return options <= _OPTIONS_A_SECOND * (self._deadline - time.monotonic())

    def _has_time(self) -> bool:
        return time.monotonic() < self._deadline

    def _types_of(self, group: Iterable[int], plan: Sequence[Choice]) -> set[int]:
        return {part_type for drive in group for part_type in self._candidates[drive].types_in(plan[drive])}

    def _is_allowed(self, plan: Sequence[Choice]) -> bool:
        gear_types = self._stock.is_gear_unit[list(self._types_of(self._drives, plan))].sum()
        return self._stock.most_gear_types is None or bool(gear_types <= self._stock.most_gear_types)

    def _cost_of(self, plan: Sequence[Choice], group: Sequence[int] = (), stock: Stock | None = None) -> float:
        """In hundredths: of the whole plant, or of a group with its own stock."""
        group, stock = group or self._drives, stock or self._stock
        purchase = sum(self._candidates[drive].cost_of(plan[drive]) for drive in group)
        return purchase + int(stock.costs[list(self._types_of(group, plan))].sum())


def cheapest_plant(
    members: Sequence[Member], type_of: TypeOf, spares: int, most_gear_types: int | None, deadline: float
) -> Found | None:
    """The best plant found by the deadline, a reading of `time.monotonic`; None if there is no time to look for one."""
    if (found := candidates_of(members, type_of, spares, most_gear_types, deadline)) is None:
        return None
    return PlantSearch(members, *found, deadline).run()
