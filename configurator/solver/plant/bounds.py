"""What no plant can cost less than. The shares only promise a bound; each one here is CP-SAT's, under every rule."""

import math
import time
from collections.abc import Iterator, Sequence
from dataclasses import replace

import numpy as np

from configurator.solver.deadline import Deadline, OutOfTimeError
from configurator.solver.engine import Engine
from configurator.solver.model import DriveModel
from configurator.solver.objective import sum_over_parts
from configurator.solver.plant.candidates import Stock
from configurator.solver.plant.fits import Fits
from configurator.solver.plant.model import PlantModel
from configurator.solver.plant.plans import Planner
from configurator.solver.problem import size_of

# These bear on the time and the gap alone.
_DEAREST, _MOST_GAIN = 20, 0.008  # so many drives are bounded together, and gain at most this share by it
_OPTIONS_A_SECOND = 400  # that the whole plant's model may have, for a proof to be within reach


class Bounds:
    """The greatest bound so far, in hundredths."""

    def __init__(self, planner: Planner) -> None:
        self._planner, self._shares = planner, planner.shares
        pairs = zip(planner.candidates, planner.members, strict=True)
        self._of_drives = [float(candidates.cost_of(member.alone)) for candidates, member in pairs]
        self._of_the_whole = sum(self._of_drives)  # with no spare at all
        self._of_the_dearest = 0.0

    @property
    def best(self) -> float:
        """No plant costs less. It is infinite where there is none."""
        dearest = sum(self._of_drives[drive] for drive in self._planner.drives[:_DEAREST])
        by_drive = sum(self._of_drives) + max(self._of_the_dearest - dearest, 0) - self._shares.overpaid
        return min(max(self._of_the_whole, by_drive), self._planner.cost)

    def by_drive(self) -> Iterator[None]:
        """Finds what each drive costs at least with its shares, a step at a time."""
        for drive in self._planner.drives:
            if self._planner.has_time():
                self._of_drives[drive] = max(self._of_drives[drive], self._least_with_its_shares(drive))
                yield

    def of_the_dearest(self, meanwhile: Iterator[None]) -> None:
        """Finds the same for the dearest drives together, who pay their shares of a part only if one takes it."""
        planner, group = self._planner, self._planner.drives[:_DEAREST]
        stock = self._shares.stock_for([planner.candidates[drive] for drive in group], planner.stock)
        apart = sum(self._shares.least[planner.candidates[drive]] for drive in group)
        room = min(planner.cost_of(group, stock) - apart, _MOST_GAIN * apart)
        if (model := self._model(group, stock, room)) is not None:
            answer = model.solve(planner.deadline, meanwhile=meanwhile, ends_with_them=True)
            if answer.choices or not answer.proven:
                self._of_the_dearest = min(answer.bound, apart + room)

    def is_a_proof_in_reach(self) -> bool:
        """Whether the whole plant is worth a model. It always is for a short list, and while there is no plan."""
        planner = self._planner
        if planner.cost == math.inf or len(planner.drives) <= _DEAREST:
            return True
        room = planner.cost - self._shares.estimate
        options = sum(size_of(self._within(drive, room)[1].options) for drive in planner.drives)
        return options <= _OPTIONS_A_SECOND * (planner.deadline - time.monotonic())

    def of_the_whole(self, meanwhile: Iterator[None]) -> None:
        """Solves the model of every plan that could match the planner's, and gives the planner the best of them."""
        planner = self._planner
        if (model := self._model(planner.drives, planner.stock, planner.cost - self._shares.estimate)) is None:
            return
        answer = model.solve(planner.deadline, meanwhile=meanwhile)
        if answer.choices is not None:
            planner.take(planner.drives, model, answer.choices, even_if_equal=answer.proven)
        elif answer.proven and planner.cost < math.inf:
            raise RuntimeError("the plant's model refuses a plan that is known; this is a fault in the program")
        has_no_plan = answer.proven and answer.choices is None
        self._of_the_whole = math.inf if has_no_plan else max(self._of_the_whole, answer.bound)

    @np.errstate(all="ignore")
    def _least_with_its_shares(self, drive: int) -> float:
        """What the shares promise, if no package costs the drive less; zero if the time runs out."""
        member, candidates = self._planner.members[drive], self._planner.candidates[drive]
        promised = self._shares.least[candidates]
        problem = replace(member.problem, deadline=Deadline(self._planner.deadline - time.monotonic()))
        try:
            model, weights = DriveModel(problem, candidates.cap.under(promised / member.quantity)), {}
            for place, choice in model.variables.items():
                weights[place] = member.quantity * problem.hundredths("cost", place, choice.options)
                _, here, there = np.intersect1d(choice.options, candidates.fits.options[place], return_indices=True)
                weights[place][here] += self._shares.shares[candidates][place][there]
            answer = Engine(model).minimise([sum_over_parts(model.train, "cost_with_shares", weights)])
        except OutOfTimeError:
            return 0
        if answer is None:
            return promised
        chosen = (weights[place][one.options == answer.choice[place]].item() for place, one in model.variables.items())
        return min(promised, float(sum(chosen))) if answer.proven else 0

    def _model(self, group: Sequence[int], stock: Stock, room: float) -> PlantModel | None:
        """The model of every plan that costs at most this much more than the shares promise; None if time runs out."""
        planner, model = self._planner, PlantModel(stock)
        for drive in group:
            if not planner.has_time():
                return None
            member, candidates = planner.members[drive], planner.candidates[drive]
            most, fits = self._within(drive, room)
            domains = candidates.cap.under(min(most / member.quantity, candidates.most_cost))
            model.add_drive(member.problem, domains, candidates, fits, planner.choices[drive])
        return model

    def _within(self, drive: int, room: float) -> tuple[float, Fits]:
        """The most that a drive's package may cost with its shares, and the parts that can stay within that."""
        candidates = self._planner.candidates[drive]
        regrets = self._shares.regrets[candidates]
        most = max(self._shares.least[candidates] + room, candidates.sum_of(regrets, self._planner.choices[drive])) + 1
        return most, candidates.fits.under(regrets, most)
