"""Which rules range over which variables: the train's over all of them, a method's over the parts that follow it."""

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Any

import numpy as np

from configurator import limits
from configurator.errors import error_at
from configurator.rules.book import Method
from configurator.rules.logic import anywhere
from configurator.rules.places import GEAR, MOTOR
from configurator.rules.rule import Rule
from configurator.rules.scope import Scope
from configurator.scenario.points import Point
from configurator.solver.cases import Figures, Grid, Premise, Window
from configurator.solver.points import at_points
from configurator.solver.posting import Literal
from configurator.solver.problem import Flags, Positions, Problem, runs_of
from configurator.solver.variables import Alternatives, PlaceVariables

COMBINATIONS_AT_ONCE = 3_000_000  # of parts, in one expression; a rule on so many takes about 150 MB


@dataclass(frozen=True, eq=False)
class Reach:
    """The options that some rules judge: the scope in which those rules are evaluated, and the options' variables."""

    problem: Problem
    variables: Mapping[str, PlaceVariables]
    scope: Scope
    pairs: Flags | None = None  # those of its motors and gear options that can go together
    held: Mapping[str, Positions] = field(default_factory=dict)  # by place, the options in reach, if not all
    premises: Sequence[Premise] = ()  # one of those is chosen

    def in_window(self, pairs: Flags | None) -> "Reach":
        """The same options, where only these motors and gear options can go together."""
        return replace(self, pairs=pairs)

    def narrowed(self, place: str, kept: Positions, is_chosen: Literal | None = None) -> "Reach":
        """The reach of just some of its options at one place, which count from its own first."""
        positions, pairs = self.positions(place)[kept], self.pairs
        if pairs is not None and place in (MOTOR, GEAR):
            pairs = pairs[kept] if place == MOTOR else pairs[:, kept]
        scope = self.scope.choosing({place: self.problem.laid_out(place, self.variables[place].options[positions])})
        premises = list(self.premises)
        if is_chosen is not None:
            premises.append((self.problem.library.places[place].axis, is_chosen))
        return Reach(self.problem, self.variables, scope, pairs, {**self.held, place: positions}, premises)

    def at(self, points: Sequence[Point]) -> "Reach":
        """The same options, with these operating points along a further axis."""
        scope = at_points(self.scope, points, len(self.variables))
        return self if scope is self.scope else replace(self, scope=scope)

    def without_figures(self) -> "Reach":
        """The same options, without the arrays that have been worked out for them."""
        return replace(self, scope=self.problem.constants.choosing(self.scope.choices))

    def by_method(self) -> Iterator[tuple[Method, "Reach"]]:
        """The train's method, then each one that some option follows, with the reach of just those options."""
        yield self.problem.library.book.train, self
        for place, choice in self.variables.items():
            options = choice.options[self.positions(place)]
            for method, kept in self.problem.methods_at(place, options):
                is_followed = choice.methods[method.name]
                yield method, self if len(kept) == len(options) else self.narrowed(place, kept, is_followed)

    def positions(self, place: str) -> Positions:
        """Those of the place's options that are in reach."""
        return self.held[place] if place in self.held else self.variables[place].by_option.everywhere

    def grid_for(self, arrays: Sequence[Any]) -> tuple[Grid, list[Figures]]:
        """The arrays over gear units if they are the same for every version of a unit, else over the versions."""
        axis, (starts, first_of_unit) = self.problem.library.places[GEAR].axis, self._units
        by_unit = []
        for array in arrays:
            if isinstance(array, np.ndarray) and array.ndim and array.shape[axis] > 1:
                if anywhere(array.take(first_of_unit, axis) != array):
                    return self._option_grid, [Figures.of(array) for array in arrays]
                array = array.take(starts, axis)
            by_unit.append(Figures.of(array))
        return self._unit_grid, by_unit

    def narrow_enough_for(self, rule: Rule) -> Iterator["Reach"]:
        """Itself, or some of its motors at a time where one of the rule's expressions would take too much memory."""
        if rule.total or self._combinations(rule.places) <= COMBINATIONS_AT_ONCE:
            yield self
            return
        combinations, motors = max(self._combinations(term.places) for term in rule.terms), self.positions(MOTOR)
        if combinations > COMBINATIONS_AT_ONCE and MOTOR in rule.places and len(motors) > 1:
            for half in np.array_split(np.arange(len(motors)), 2):
                is_chosen = self.variables[MOTOR].by_option.any_of(motors[half])
                yield from self.narrowed(MOTOR, half, is_chosen).narrow_enough_for(rule)
        elif combinations <= limits.RULE_COMBINATIONS:
            yield self
        else:
            problem = f"the rule {rule.id} joins {combinations:,} combinations of parts"
            advice = f"the limit is {limits.RULE_COMBINATIONS:,}. Name fewer series under require, or split the rule."
            raise error_at(self.problem.duty.draft.place, f"{problem}; {advice}")

    def _combinations(self, places: frozenset[str]) -> int:
        return math.prod([len(self.positions(place)) for place in places])

    @cached_property
    def _units(self) -> tuple[Positions, Positions]:
        """Among the gear options in reach: where each unit starts, and for each option where its unit does."""
        starts, unit_of = runs_of(self.variables[GEAR].unit_of[self.positions(GEAR)])
        return starts, starts[unit_of]

    @cached_property
    def _option_grid(self) -> Grid:
        gears = self.variables[GEAR].by_option
        return self._grid(gears.subset(self.held[GEAR]) if GEAR in self.held else gears, slice(None))

    @cached_property
    def _unit_grid(self) -> Grid:
        gear, starts = self.variables[GEAR], self._units[0]
        units = gear.by_unit.subset(gear.unit_of[self.held[GEAR][starts]]) if GEAR in self.held else gear.by_unit
        return self._grid(units, starts)

    def _grid(self, gears: Alternatives, gear_columns: Positions | slice) -> Grid:
        axes = []
        for place, choice in self.variables.items():
            if place == GEAR:
                axes.append(gears)
            else:
                axes.append(choice.by_option.subset(self.held[place]) if place in self.held else choice.by_option)
        if self.pairs is None:
            return Grid(axes, self.premises, None)
        places = self.problem.library.places
        return Grid(axes, self.premises, Window(places[MOTOR].axis, places[GEAR].axis, self.pairs[:, gear_columns]))
