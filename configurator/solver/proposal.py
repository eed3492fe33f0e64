"""A good package, found with the sieve among the cheapest parts first. Its objective is the cap for CP-SAT's model."""

import math
from collections.abc import Iterator

import numpy as np

from configurator.evaluation.judging import Choice
from configurator.rules.places import GEAR, MOTOR
from configurator.solver.cap import Cap
from configurator.solver.objective import objective_of
from configurator.solver.points import leading_points
from configurator.solver.problem import Domains, Flags, Options, Problem
from configurator.solver.sieve import Rows, Sieve, in_chunks, taken

# So many of the cheapest gear options, and of the cheapest pairs, are tried first. These bear on the time alone.
_FIRST_GEARS, _FIRST_PAIRS, _GROWTH = 100, 20, 4


@np.errstate(all="ignore")
def propose(problem: Problem, cap: Cap, most: float = math.inf) -> Choice | None:
    """A package that passes in floats, with an objective of at most so many hundredths; None if there is none."""
    if cap.lowest > most or cap.lowest == math.inf:
        return None
    sieve, points = Sieve(problem, cap.under(most)), leading_points(problem.duty)
    parts = sieve.sound_parts(points)
    if not all(map(len, parts.values())):
        return None
    for ceiling in _rising_ceilings(cap, parts):
        best, cheapest = None, {place: parts[place][cap.floors(place, parts[place]) <= ceiling] for place in parts}
        if not len(cheapest[MOTOR]):
            continue
        for pairs in sieve.sound_pairs(cheapest, points, min(ceiling, most)):
            if (found := _best_package(sieve, pairs, parts, most)) is not None:
                best, most = found, float(objective_of(problem, found))
        if best is not None:
            return best
    return None


def _growing(first: int, whole: int) -> Iterator[int]:
    """Counts that grow from the first, and end with the whole."""
    count = first
    while 2 * count < whole:
        yield count
        count *= _GROWTH
    yield whole


def _rising_ceilings(cap: Cap, parts: Domains) -> Iterator[float]:
    """Objectives that take in the cheapest gear options, then more of them, and at last all."""
    floors = np.sort(cap.floors(GEAR, parts[GEAR]))
    for count in _growing(_FIRST_GEARS, len(floors)):
        yield floors[count] if count < len(floors) else math.inf


def _best_package(sieve: Sieve, pairs: Rows, parts: Domains, most: float) -> Choice | None:
    """The best package around one of the cheapest pairs that make one at all."""
    problem, start = sieve.problem, 0
    if not len(pairs[GEAR]):
        return None
    weights = objective_of(problem, pairs)
    order = np.argsort(weights, kind="stable")[: np.count_nonzero(weights <= most)]
    further = [place for place in parts if place not in pairs]
    for end in _growing(_FIRST_PAIRS, len(order)):
        for packages in _completed(sieve, taken(pairs, order[start:end]), parts, further):
            weights = objective_of(problem, packages)
            if weights.min() <= most:
                return {place: int(packages[place][weights.argmin()]) for place in parts}
        start = end
    return None


def _completed(sieve: Sieve, rows: Rows, parts: Domains, further: list[str]) -> Iterator[Rows]:
    """Packages that pass, made of these rows and a part at each further place. Each row that has one is among them."""
    points = sieve.problem.duty.distinct_points
    if not further:
        is_judged = len(points) == len(leading_points(sieve.problem.duty))
        for some in in_chunks(rows, len(points)):
            if len((packages := some if is_judged else sieve.hold_at(some, points))[GEAR]):
                yield packages
        return
    place, *later = further
    for some in in_chunks(rows, len(points) * len(parts[place])):
        allowed = sieve.partners(some, place, parts[place], points)
        if allowed.shape[1] > 1 and not sieve.is_read_with_another(place, later):
            allowed = _unbeaten(sieve.problem, place, parts[place], allowed)
        kept, joined = allowed.nonzero()
        longer = sieve.within_the_totals({**taken(some, kept), place: parts[place][joined]})
        yield from _completed(sieve, longer, parts, later)


def _unbeaten(problem: Problem, place: str, options: Options, allowed: Flags) -> Flags:
    """In each row, the options that are lighter than every cheaper one. No other can be needed for a total."""
    costs, masses = (problem.hundredths(figure, place, options) for figure in ("cost", "mass"))
    order = np.lexsort((masses, costs))
    lightest_yet = np.minimum.accumulate(np.where(allowed[:, order], masses[order], np.inf), axis=1)
    unbeaten = np.zeros_like(allowed)
    unbeaten[:, order] = np.diff(lightest_yet, axis=1, prepend=np.inf) < 0
    return unbeaten
