"""Constraints that follow from a drive's rules, added beside them where many drives are solved together.

A plant is solved by linear programming, to which Σ capacity·x ≥ demand is weak: half of a large unit and half of one
that is too small meet it. "This gear unit needs one of these motors" leaves no such gap.
"""

from collections import defaultdict

import numpy as np

from configurator.rules.places import GEAR, MOTOR
from configurator.solver.model import DriveModel
from configurator.solver.plant.fits import Fits
from configurator.solver.posting import Constraints
from configurator.solver.problem import Flags, Positions


def post_implied(drive: DriveModel, fits: Fits) -> None:
    """Each part needs one of the partners that it fits. The drive's domains hold all the options that fit."""
    positions = {place: choice.options.searchsorted(fits.options[place]) for place, choice in drive.variables.items()}
    for place, choice in drive.variables.items():
        Constraints(drive.cp, "implied").none_of(np.delete(choice.by_option.literals, positions[place]).tolist())
    pairs = np.zeros((len(positions[GEAR]), len(positions[MOTOR])), bool)
    pairs[fits.gears, fits.motors] = True
    _needs(drive, positions, pairs, GEAR, MOTOR)
    _needs(drive, positions, pairs.T, MOTOR, GEAR)
    for place, (sets, set_of) in fits.partners.items():
        # A part on the input shaft depends most on the motor, and any other on the gear unit.
        chosen = {GEAR: fits.gears}
        if drive.problem.library.places[place].spec.shaft == "input":
            chosen[MOTOR] = fits.motors
        for other, of_pairs in chosen.items():
            has_set = np.zeros((len(positions[other]), len(sets)), np.float32)
            has_set[of_pairs, set_of] = 1
            _needs(drive, positions, has_set @ sets > 0, other, place)


def _needs(drive: DriveModel, positions: dict[str, Positions], pairs: Flags, place: str, other: str) -> None:
    """For each set of partners: the options that have no partner outside it need one inside it."""
    if pairs.all():
        return
    # Options that have the same partners are spoken of as one, on both sides.
    rows, own = _alike(drive, place, positions[place], pairs)
    columns, others = _alike(drive, other, positions[other], rows.T)
    sets = columns.T
    for partners in sets:
        if not partners.all():
            confined, needed = own[~(sets & ~partners).any(axis=1)].tolist(), others[partners].tolist()
            Constraints(drive.cp, "implied").linear(needed + confined, [1] * len(needed) + [-1] * len(confined), 0)


def _alike(drive: DriveModel, place: str, positions: Positions, rows: Flags) -> tuple[Flags, Positions]:
    """The distinct rows, and a literal for the options that have each."""
    members: dict[bytes, list[int]] = defaultdict(list)
    for number, row in enumerate(rows):
        members[row.tobytes()].append(number)
    literals = [drive.variables[place].by_option.any_of(positions[numbers]) for numbers in members.values()]
    return rows[[numbers[0] for numbers in members.values()]], np.array(literals)
