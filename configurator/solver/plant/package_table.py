"""The candidates of many drives in one table, from which every drive's cheapest package is read at once."""

from collections.abc import Sequence
from typing import Any

import numpy as np
from numpy.typing import NDArray

from configurator.rules.places import GEAR, MOTOR
from configurator.solver.plant.candidates import Candidates
from configurator.solver.problem import Floats, Positions, size_of


class PackageTable:
    """It has a slot for each option at each place of each drive."""

    def __init__(self, drives: Sequence[Candidates]) -> None:
        self.drives = drives
        self._slots: list[dict[str, slice]] = []
        motors, gears, members, sizes = [], [], [], []
        sets_of_pairs: dict[str, list[Positions]] = {place: [] for place in drives[0].fits.partners}
        slot_count = set_count = 0
        for fits in (one.fits for one in drives):
            slots = {}
            for place, options in fits.options.items():
                slots[place] = slice(slot_count, slot_count := slot_count + len(options))
            motors.append(slots[MOTOR].start + fits.motors)
            gears.append(slots[GEAR].start + fits.gears)
            for place, (sets, set_of) in fits.partners.items():
                sets_of_pairs[place].append(set_count + set_of)
                members.append(slots[place].start + sets.nonzero()[1])
                sizes.append(sets.sum(axis=1))
                set_count += len(sets)
            self._slots.append(slots)
        self.costs = np.concatenate([one.costs[place] for one in drives for place in one.fits.options]).astype(float)
        self.types = np.concatenate([one.types[place] for one in drives for place in one.fits.options])
        self._motors, self._gears = np.concatenate(motors), np.concatenate(gears)
        self._pairs_of_drives = _Runs(np.array([len(one.fits.motors) for one in drives]))
        self._sets_of_pairs = [np.concatenate(numbers) for numbers in sets_of_pairs.values()]
        self._members, self._members_of_sets = np.concatenate(members), _Runs(np.concatenate(sizes))

    def cheapest(self, weights: Floats) -> tuple[Floats, Floats]:
        """The least weight of each drive's packages, and a one at the slots of those packages."""
        of_members = weights[self._members]
        of_sets = self._members_of_sets.least(of_members)
        of_pairs = weights[self._motors] + weights[self._gears]
        for sets in self._sets_of_pairs:
            of_pairs += of_sets[sets]
        pairs = self._pairs_of_drives.where_least(of_pairs, np.arange(len(self._slots)))
        chosen = np.zeros(len(weights))
        chosen[self._motors[pairs]] = chosen[self._gears[pairs]] = 1
        sets = np.concatenate([sets[pairs] for sets in self._sets_of_pairs])
        chosen[self._members[self._members_of_sets.where_least(of_members, sets)]] = 1
        return of_pairs[pairs], chosen

    def by_drive(self, values: NDArray[Any]) -> dict[Candidates, dict[str, NDArray[Any]]]:
        """A value for each slot, by drive and place."""
        by_place = ({place: values[span] for place, span in slots.items()} for slots in self._slots)
        return dict(zip(self.drives, by_place, strict=True))

    def costs_by_type(self, type_count: int) -> Floats:
        """What each type costs some drive."""
        costs = np.zeros(type_count)
        costs[self.types] = self.costs
        return costs

    def places_of_its_type(self) -> Floats:
        """For each slot, how many slots of its drive have its type."""
        drives = np.repeat(np.arange(len(self.drives)), [size_of(one.fits.options) for one in self.drives])
        _, group, counts = np.unique(self.types * len(self._slots) + drives, return_inverse=True, return_counts=True)
        return counts[group].astype(float)


class _Runs:
    """An array's runs of given lengths, none of them empty."""

    def __init__(self, lengths: Positions) -> None:
        self._starts = np.cumsum(lengths) - lengths
        self._spans = list(zip(self._starts.tolist(), np.cumsum(lengths).tolist(), strict=True))

    def least(self, values: Floats) -> Floats:
        """The least value of each run."""
        return np.minimum.reduceat(values, self._starts)

    def where_least(self, values: Floats, runs: Positions) -> Positions:
        """The position of the least value in each of these runs."""
        spans = [self._spans[run] for run in runs.tolist()]
        return np.array([start + values[start:end].argmin() for start, end in spans])
