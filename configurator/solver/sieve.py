"""The rules applied with NumPy, in floats: to single parts, to pairs of motor and gear unit, then to their partners.

The sieve only proposes. No part is left out of a model on its word.
"""

from collections import defaultdict
from collections.abc import Callable, Iterator, Mapping, Sequence
from typing import Any

import numpy as np

from configurator.catalog.parts import ABSENT
from configurator.rules.book import Method
from configurator.rules.logic import anywhere
from configurator.rules.places import GEAR, MOTOR
from configurator.rules.rule import Rule
from configurator.rules.scope import Scope
from configurator.scenario.points import Point
from configurator.solver.points import at_any_point, at_points
from configurator.solver.problem import FIGURES_AT_ONCE, HUNDREDTHS, Domains, Flags, Options, Positions, Problem
from configurator.solver.window import bands_of

Rows = Mapping[str, Options]  # packages in the making: at each place that is chosen so far, the option of each
Places = frozenset[str]


def taken(rows: Rows, kept: Positions | Flags | slice) -> Rows:
    """Some of the rows."""
    return {place: options[kept] for place, options in rows.items()}


class Sieve:
    """Each rule is applied at the step at which the last of the parts that it reads is chosen."""

    def __init__(self, problem: Problem, domains: Domains) -> None:
        self.problem, self._domains = problem, domains
        self._settled = {place: int(options[0]) for place, options in domains.items() if len(options) == 1}
        self._constants = problem.constants.choosing(self._settled)
        self._rules_of: dict[Method, dict[Places, list[Rule]]] = {}

    def sound_parts(self, points: Sequence[Point]) -> Domains:
        """At each place, the options that no rule shuts out by themselves; none at all if a place is left with none."""
        nothing = {place: options[:0] for place, options in self._domains.items()}
        if not self._allowed({}, points, _just()).all():
            return nothing
        sound = dict(self._domains)
        for place, options in self._domains.items():
            if place not in self._settled:
                sound[place] = options[self._allowed({place: options[:, None]}, points, _just(place))[:, 0]]
                if not len(sound[place]):
                    return nothing
        return sound

    def sound_pairs(self, domains: Domains, points: Sequence[Point], most: float) -> Iterator[Rows]:
        """The pairs of these motors and gear units that no rule on just the two shuts out, some at a time.

        Their price or mass alone is within `most`, in hundredths.
        """
        problem = self.problem
        for band in bands_of(problem, domains):
            options = band.of(domains)
            of_motors, of_gears = (
                problem.hundredths(problem.summed_figure, one, options[one]) for one in (MOTOR, GEAR)
            )
            motors, gears = (band.pairs & (of_gears <= most - of_motors[:, None])).nonzero()
            rows = self.within_the_totals({MOTOR: options[MOTOR][motors], GEAR: options[GEAR][gears]})
            for some in in_chunks(rows, len(points)):
                yield taken(some, self._allowed(_as_columns(some), points, _just(MOTOR, GEAR))[:, 0])

    def partners(self, rows: Rows, place: str, options: Options, points: Sequence[Point]) -> Flags:
        """Row by option: whether the rules let an option of a further place join a row."""
        if place in self._settled:
            return np.ones((len(rows[GEAR]), 1), bool)
        return self._allowed({**_as_columns(rows), place: options[None, :]}, points, lambda read: place in read)

    def hold_at(self, rows: Rows, points: Sequence[Point]) -> Rows:
        """The rows that the rules on their parts accept at these points too."""
        return taken(rows, self._allowed(_as_columns(rows), points, lambda read: True)[:, 0])

    def within_the_totals(self, rows: Rows) -> Rows:
        """The rows whose parts so far pass no limit on the package's mass or cost."""
        problem = self.problem
        scope = problem.constants.choosing({**dict.fromkeys(self._domains, ABSENT), **self._settled, **rows})
        is_over = np.zeros(len(rows[GEAR]), bool)
        for rule in problem.library.book.train.rules:
            if rule.total and rule.id not in problem.without:
                is_over |= problem.shuts_out(rule, scope)
        if problem.lighter_than_kg is not None:
            is_over |= scope["package.mass"] > problem.lighter_than_kg - 0.5 / HUNDREDTHS
        return taken(rows, ~is_over)

    def is_read_with_another(self, place: str, others: Sequence[str]) -> bool:
        """Whether some rule reads a place together with one of these others."""
        of_parts = [method for at in self._domains.items() for method, _ in self.problem.methods_at(*at)]
        needs = {places for method in (self.problem.library.book.train, *of_parts) for places in self._rules(method)}
        return any(place in places and not places.isdisjoint(others) for places in needs)

    def _allowed(self, chosen: Mapping[str, Any], points: Sequence[Point], is_due: Callable[[Places], bool]) -> Flags:
        """Where no rule shuts the choices out. Each place's options are a column or a row of the array.

        The rules are those that read no other parts, and that are due by the places that they read.
        """
        self.problem.check_time()
        is_allowed = np.ones(np.broadcast_shapes((1, 1), *(options.shape for options in chosen.values())), bool)
        whole = at_points(self._constants.choosing(chosen), points, place_count=2)

        def rules_of(method: Method) -> list[Rule]:
            due = []
            for places, rules in self._rules(method).items():
                if is_due(places) and places.issubset(chosen):
                    due += rules
            return due

        book = self.problem.library.book
        of_settled = [self.problem.library.method_of(*part) for part in self._settled.items() if part[1] != ABSENT]
        for method in (book.train, *of_settled):
            self._strike_out(is_allowed, rules_of(method), whole)
        for place, options in chosen.items():
            axis = 0 if options.shape[1] == 1 else 1
            for method, positions in self.problem.methods_at(place, options.ravel()):
                if place in self._settled or not (rules := rules_of(method)):
                    continue
                positions = positions[is_allowed.take(positions, axis).any(axis=1 - axis)]
                if len(positions):
                    along = {name: one.take(positions, axis) for name, one in chosen.items() if one.shape[axis] > 1}
                    part = is_allowed.take(positions, axis)
                    self._strike_out(part, rules, whole.choosing(along))
                    is_allowed.swapaxes(0, axis)[positions] = part.swapaxes(0, axis)
        return is_allowed

    def _strike_out(self, is_allowed: Flags, rules: Sequence[Rule], scope: Scope) -> None:
        for rule in rules:
            if anywhere(where := self.problem.shuts_out(rule, scope)):
                is_allowed &= np.logical_not(at_any_point(where, place_count=2))
                if not anywhere(is_allowed):
                    return

    def _rules(self, method: Method) -> dict[Places, list[Rule]]:
        """A method's rules, by the places that they read and that have more than one option."""
        if method not in self._rules_of:
            by_places: dict[Places, list[Rule]] = defaultdict(list)
            for rule in method.rules:
                if not rule.total and rule.id not in self.problem.without:
                    own = self.problem.places_of(rule) | ({rule.place} if rule.place else set())
                    by_places[own.difference(self._settled)].append(rule)
            self._rules_of[method] = by_places
        return self._rules_of[method]


def in_chunks(rows: Rows, figures_each: int) -> Iterator[Rows]:
    """The rows, as many at a time as memory allows where each has so many figures."""
    at_once = max(1, FIGURES_AT_ONCE // figures_each)
    for start in range(0, len(rows[GEAR]), at_once):
        yield taken(rows, slice(start, start + at_once))


def _just(*places: str) -> Callable[[Places], bool]:
    return lambda read: read == frozenset(places)


def _as_columns(rows: Rows) -> dict[str, Any]:
    return {place: options[:, None] for place, options in rows.items()}
