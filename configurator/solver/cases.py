"""Splitting figures that depend on several parts into cases, in each of which they depend on one.

A gear unit's rated power depends on the unit and on the motor's speed. For each speed it is a plain sum over the units,
Σ P[u]·x[u], which holds under the literal "the motor has this speed".
"""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from configurator.solver.posting import Literal
from configurator.solver.problem import Flags, Positions
from configurator.solver.variables import Alternatives


class Figures(NamedTuple):
    """An expression's values, with an axis for just the places that they depend on."""

    axes: tuple[int, ...]
    values: Any

    @classmethod
    def of(cls, values: Any) -> "Figures":
        """From one value, or from an array that has an axis for every place."""
        if not isinstance(values, np.ndarray):
            return cls((), values)
        return cls(tuple([axis for axis, length in enumerate(values.shape) if length > 1]), values.squeeze())


Premise = tuple[int, Literal]  # an axis, and a literal for some of its alternatives


class Case(NamedTuple):
    premises: list[Premise]
    figures: list[Figures]  # each along one axis at most
    possible: Mapping[int, Positions]  # by axis, the alternatives that can occur in this case


class Window(NamedTuple):
    """Which motors and gear units can go together. Another constraint forbids the rest, so they need no terms."""

    motor_axis: int
    gear_axis: int
    pairs: Flags  # motor by gear unit

    def gears_beside(self, motors: list[int]) -> Positions:
        """The gear units that one of these motors at least can go with."""
        is_possible = self.pairs[motors[0]] if len(motors) == 1 else np.logical_or.reduce(self.pairs.take(motors, 0))
        positions: Positions = is_possible.nonzero()[0]
        return positions


_Group = tuple[Literal, dict[int, Positions]]


class Grid:
    """The alternatives that a method's rules range over, along an axis for each place."""

    def __init__(self, axes: Sequence[Alternatives], premises: Sequence[Premise], window: Window | None) -> None:
        """`premises` are those under which the method applies."""
        self.axes, self.premises, self.window = axes, list(premises), window
        self._everywhere = {number: axis.everywhere for number, axis in enumerate(axes)}
        self._groups: dict[tuple[int, ...], _Group | None] = {}

    def cases(self, figures: list[Figures]) -> list[Case]:
        """Conditions on the parts nearest the driver, until no figure depends on more than one part."""
        cases = [Case(self.premises, figures, self._everywhere)]
        while cases and (joint := [one.axes[0] for one in cases[0].figures if len(one.axes) > 1]):
            cases = [narrower for case in cases for narrower in self._split(case, min(joint))]
        return cases

    def _split(self, case: Case, axis: int) -> list[Case]:
        premises, figures, possible = case
        split = [(n, one.axes[1:], one.values) for n, one in enumerate(figures) if one.axes[1:] and one.axes[0] == axis]
        # Alternatives that give the same figures, such as the motors of one speed, share a case.
        rows = list(zip(*[_rows_as_bytes(values) for _, _, values in split], strict=True))
        alike: dict[tuple[bytes, ...], list[int]] = defaultdict(list)
        for position in possible[axis].tolist():
            alike[rows[position]].append(position)
        cases = []
        for members in alike.values():
            if (group := self._group(axis, members)) is not None:
                narrowed = figures.copy()
                for n, axes, values in split:
                    narrowed[n] = Figures(axes, values[members[0]])
                cases.append(Case([*premises, (axis, group[0])], narrowed, {**possible, **group[1]}))
        return cases

    def _group(self, axis: int, members: list[int]) -> _Group | None:
        """The literal of some alternatives, and what is possible beside them; None if nothing is."""
        key = (axis, *members)
        if key not in self._groups:
            possible = {axis: np.array(members)}
            if self.window is not None and axis == self.window.motor_axis:
                possible[self.window.gear_axis] = self.window.gears_beside(members)
            is_empty = not all(map(len, possible.values()))
            self._groups[key] = None if is_empty else (self.axes[axis].any_of(possible[axis]), possible)
        return self._groups[key]


def _rows_as_bytes(values: NDArray[Any]) -> list[bytes]:
    """What lies at each position of the first axis, in a form that can be compared at once."""
    rows: list[bytes] = np.frombuffer(values.tobytes(), f"V{values.nbytes // len(values)}").tolist()
    return rows
