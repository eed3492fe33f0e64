"""The variables: at each place in the train, one Boolean for each option, of which exactly one is true.

A gear unit's series, size, ratio, cooling, output and input are named choices of their own, and so is a motor's speed.
They are tied to the options, and through them to each other, by what the catalogue offers.
"""

from collections import defaultdict
from collections.abc import Sequence
from itertools import pairwise
from typing import Any

import numpy as np
from numpy.typing import NDArray
from ortools.sat.python import cp_model

from configurator.catalog.parts import Parts
from configurator.rules.places import GEAR, MOTOR
from configurator.solver.posting import Constraints, Literal, new_booleans
from configurator.solver.problem import Options, Positions, runs_of

# Each named choice, with the catalogue's column that it is made in.
_UNIT_CHOICES = {GEAR: {"series": "series", "size": "size_name", "ratio": "ratio"}}
_OPTION_CHOICES = {
    GEAR: {"cooling": "cooling", "output": "output", "input": "input"},
    MOTOR: {"speed": "speed"},
}


class Alternatives:
    """Booleans of which at most one is true, with a literal for each group of them that a rule speaks of."""

    def __init__(self, model: cp_model.CpModel, name: str, literals: NDArray[np.intp]) -> None:
        self.model, self.name, self.literals = model, name, literals
        self.everywhere: Positions = np.arange(len(literals))
        self._groups: dict[tuple[Literal, ...], Literal] = {}  # by their members
        self._subsets: dict[bytes, Alternatives] = {}
        self._named: list[dict[Literal, list[Literal]]] = []  # for each named choice, the members of each value

    def any_of(self, positions: Positions) -> Literal:
        """A literal that is true just when one of these is."""
        members: list[Literal] = self.literals[positions].tolist()
        if len(members) == 1:
            return members[0]
        if (key := tuple(members)) not in self._groups:
            (self._groups[key],) = self.new_groups([f"{self.name} in group {len(self._groups)}"], [members])
        return self._groups[key]

    def new_groups(self, names: Sequence[str], members: Sequence[list[Literal]]) -> range:
        """A new Boolean of each name, tied to be true just when one of its members is."""
        groups, offered = new_booleans(self.model, names), Constraints(self.model, f"{self.name}.offered")
        for group, literals in zip(groups, members, strict=True):
            offered.exactly_one([~group, *literals])
        return groups

    def name_choice(self, name: str, values: NDArray[Any]) -> dict[Any, Literal]:
        """Adds a Boolean for each value that the alternatives have, such as "gear.cooling = fan"."""
        by_value: dict[Any, list[Literal]] = defaultdict(list)
        for value, literal in zip(values.tolist(), self.literals.tolist(), strict=True):
            by_value[value].append(literal)
        # An empty place has no value.
        members = {value: literals for value, literals in by_value.items() if value == value and value != ""}
        form = "g" if values.dtype.kind == "f" else ""
        groups = self.new_groups([f"{self.name}.{name} = {value:{form}}" for value in members], [*members.values()])
        self._named.append(dict(zip(groups, members.values(), strict=True)))
        for group, literals in self._named[-1].items():
            self._groups.setdefault(tuple(literals), group)
        return dict(zip(members, groups, strict=True))

    def covering(self, positions: Positions) -> list[Literal]:
        """Literals that stand for just these: the values of a named choice if they can, else one for each."""
        literals: list[Literal] = self.literals[positions].tolist()
        wanted = set(literals)
        for choice in self._named:
            inside = [group for group, members in choice.items() if wanted.issuperset(members)]
            if sum([len(choice[group]) for group in inside]) == len(literals):
                return inside
        return literals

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
        self._ceilings: dict[str, int] = {}
        literals = list(new_booleans(model, [f"{place} = {parts.label(number)}" for number in options.tolist()]))
        Constraints(model, f"{place}.one_of").exactly_one(literals)
        self.by_option = Alternatives(model, place, np.arange(literals[0], literals[-1] + 1))
        for name, column in _OPTION_CHOICES.get(place, {}).items():
            self.by_option.name_choice(name, parts.column(column)[options])
        self.by_unit, self.unit_of, units = self.by_option, self.by_option.everywhere, options

        # Most figures belong to a unit whatever its cooling, output and input, so most rules need only these.
        if place in _UNIT_CHOICES:
            starts, self.unit_of = runs_of(parts.unit_numbers[options])
            units = options[starts]
            versions = [literals[start:end] for start, end in pairwise([*starts.tolist(), len(options)])]
            names = [f"{place}.unit = {parts.unit_label(number)}" for number in units.tolist()]
            self.by_unit = Alternatives(model, place, np.array(self.by_option.new_groups(names, versions)))
            for name, column in _UNIT_CHOICES[place].items():
                self.by_unit.name_choice(name, parts.column(column)[units])
        self.methods = self.by_unit.name_choice("method", parts.column("method")[units])

    def ceiling(self, name: str, figures: NDArray[np.int64]) -> int:
        """The number of a variable that is at least the chosen option's figure. Each name has just one."""
        if name not in self._ceilings:
            self._ceilings[name] = self.figure(name, figures).index
        return self._ceilings[name]

    def figure(self, name: str, figures: NDArray[np.int64], *, one_by_one: bool = False) -> cp_model.IntVar:
        """A variable that is at least the chosen option's figure: CP-SAT then learns "any motor this dear".

        With `one_by_one`, each option sets the variable by a constraint of its own. That takes longer to write, but
        tells CP-SAT the least figure among the options that are left, which pays where there are very many.
        """
        model, least, literals = self.by_option.model, int(figures.min()), self.by_option.literals
        variable = model.new_int_var(least, int(figures.max()), f"{name} of {self.by_option.name}")
        constraints = Constraints(model, f"objective.{name}")
        if one_by_one:
            for literal, figure in zip(literals.tolist(), figures.tolist(), strict=True):
                constraints.equals(variable.index, figure, [literal])
        else:
            above = np.flatnonzero(figures > least)
            constraints.linear(
                [variable.index, *literals[above].tolist()], [1, *(least - figures[above]).tolist()], least
            )
        return variable

    def chosen(self, values: Sequence[int]) -> int:
        """The number of the option in a solution, which has a value for each of the model's variables."""
        return int(self.options[values.index(1, self.by_option.literals[0]) - self.by_option.literals[0]])

    def literal_of(self, number: int) -> Literal:
        """The Boolean of one option."""
        return int(self.by_option.literals[self.options.searchsorted(number)])
