"""The variables: at each place in the train, one Boolean for each option, of which exactly one is true.

A gear unit's series, size, ratio, cooling, output and input are named choices of their own, and so is a motor's speed.
They are tied to the options, and through them to each other, by what the catalogue offers.
"""

from collections import defaultdict
from collections.abc import Iterable
from functools import cached_property
from itertools import pairwise
from typing import Any

import numpy as np
from numpy.typing import NDArray
from ortools.sat.python import cp_model

from configurator.catalog.parts import Parts
from configurator.rules.places import GEAR, MOTOR
from configurator.solver.problem import Options, runs_of

Literal = Any  # a Boolean variable or its negation
Positions = NDArray[np.intp]  # in a list of alternatives

_TRUE_OR_FALSE = cp_model.Domain(0, 1)
# Each named choice, with the catalogue's column that it is made in.
_UNIT_CHOICES = {GEAR: {"series": "series", "size": "size_name", "ratio": "ratio"}}
_OPTION_CHOICES = {
    GEAR: {"cooling": "cooling", "output": "output", "input": "input"},
    MOTOR: {"speed": "speed"},
}


def _new_boolean(model: cp_model.CpModel, name: str) -> cp_model.IntVar:
    """`model.new_bool_var`, which makes a domain anew each time."""
    return cp_model.IntVar(model.proto).with_name(name).with_domain(_TRUE_OR_FALSE)


class Alternatives:
    """Booleans of which at most one is true, with a literal for each group of them that a rule speaks of."""

    def __init__(self, model: cp_model.CpModel, name: str, literals: Iterable[Literal]) -> None:
        self.model, self.name = model, name
        self.literals = np.fromiter(literals, dtype=object)
        self.everywhere: Positions = np.arange(len(self.literals))
        self._groups: dict[bytes, Literal] = {}
        self._subsets: dict[bytes, Alternatives] = {}
        self._named: list[tuple[list[Positions], list[Literal]]] = []

    @cached_property
    def indices(self) -> NDArray[np.intp]:
        """The number that each Boolean has in the model."""
        return np.array([literal.index for literal in self.literals.tolist()], np.intp)

    def any_of(self, positions: Positions) -> Literal:
        """A literal that is true just when one of these is."""
        if len(positions) == 1:
            return self.literals[positions[0]]
        key = positions.tobytes()
        if key not in self._groups:
            self._groups[key] = self.new_group(f"{self.name} in group {len(self._groups)}", positions)
        return self._groups[key]

    def new_group(self, name: str, positions: Positions | slice) -> Literal:
        """A new Boolean, tied to be true just when one of these is."""
        group = _new_boolean(self.model, name)
        self.model.add_exactly_one([~group, *self.literals[positions].tolist()]).with_name(f"{self.name}.offered")
        return group

    def name_choice(self, name: str, values: NDArray[Any]) -> dict[Any, Literal]:
        """Adds a Boolean for each value that the alternatives have, such as "gear.cooling = fan"."""
        by_value: dict[Any, list[int]] = defaultdict(list)
        for position, value in enumerate(values.tolist()):
            if value == value and value != "":  # an empty place has no value
                by_value[value].append(position)
        groups, literals = [np.array(positions) for positions in by_value.values()], {}
        for value, positions in zip(by_value, groups, strict=True):
            shown = f"{value:g}" if isinstance(value, float) else value
            literals[value] = self.new_group(f"{self.name}.{name} = {shown}", positions)
            self._groups.setdefault(positions.tobytes(), literals[value])
        self._named.append((groups, list(literals.values())))
        return literals

    def covering(self, positions: Positions) -> list[Literal]:
        """Literals that stand for just these: the values of a named choice if they can, else one for each."""
        wanted = np.zeros(len(self.literals), bool)
        wanted[positions] = True
        for groups, literals in self._named:
            inside = [number for number, group in enumerate(groups) if wanted[group[0]]]
            as_many = sum(len(groups[number]) for number in inside) == len(positions)
            if as_many and all(wanted[groups[number]].all() for number in inside):
                return [literals[number] for number in inside]
        return list(self.literals[positions])

    def subset(self, positions: Positions) -> "Alternatives":
        """Some of them, by themselves."""
        key = positions.tobytes()
        if key not in self._subsets:
            self._subsets[key] = Alternatives(self.model, self.name, self.literals[positions])
        return self._subsets[key]


class PlaceVariables:
    """The choice at one place."""

    def __init__(self, model: cp_model.CpModel, place: str, parts: Parts, options: Options) -> None:
        self.options = options
        self._ceilings: dict[str, cp_model.IntVar] = {}
        literals = [_new_boolean(model, f"{place} = {parts.label(number)}") for number in options.tolist()]
        model.add_exactly_one(literals).with_name(f"{place}.one_of")
        self.by_option = Alternatives(model, place, literals)
        for name, column in _OPTION_CHOICES.get(place, {}).items():
            self.by_option.name_choice(name, parts.column(column)[options])

        # Most figures belong to a unit whatever its cooling, output and input, so most rules need only these.
        unit_starts, self.unit_of = runs_of(parts.unit_numbers[options])
        self.by_unit = self.by_option
        if place in _UNIT_CHOICES:
            units = options[unit_starts]
            versions = (slice(*ends) for ends in pairwise([*unit_starts.tolist(), len(options)]))
            names = (f"{place}.unit = {parts.unit_label(number)}" for number in units.tolist())
            self.by_unit = Alternatives(model, place, map(self.by_option.new_group, names, versions))
            for name, column in _UNIT_CHOICES[place].items():
                self.by_unit.name_choice(name, parts.column(column)[units])
            self.methods = self.by_unit.name_choice("method", parts.column("method")[units])
        else:
            self.methods = self.by_option.name_choice("method", parts.column("method")[options])

    def ceiling(self, name: str, figures: NDArray[np.int64]) -> Any:
        """A variable that is at least the chosen option's figure. Each name has just one."""
        if name not in self._ceilings:
            model, least = self.by_option.model, int(figures.min())
            variable = model.new_int_var(least, int(figures.max()), f"{name} of {self.by_option.name}")
            excess = cp_model.LinearExpr.weighted_sum(self.by_option.literals.tolist(), (figures - least).tolist())
            model.add(excess + least <= variable).with_name(f"objective.{name}")
            self._ceilings[name] = variable
        return self._ceilings[name]

    def chosen(self, solver: cp_model.CpSolver) -> int:
        """The number of the option in the solver's solution."""
        pairs = zip(self.options.tolist(), self.by_option.literals, strict=True)
        return next(int(number) for number, literal in pairs if solver.boolean_value(literal))

    def literal_of(self, number: int) -> Literal:
        """The Boolean of one option."""
        return self.by_option.literals[self.options.searchsorted(number)]
