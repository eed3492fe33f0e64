"""Splitting figures that depend on several parts into cases, in each of which they depend on one.

A gear unit's rated power depends on the unit and on the motor's speed. For each speed it is a plain sum over the units,
Σ P[u]·x[u], which holds under the literal "the motor has this speed".
"""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from configurator.solver.variables import Alternatives, Literal, Positions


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


class Case(NamedTuple):
    only_if: list[Literal]
    figures: list[Figures]  # each along one axis at most
    possible: Mapping[int, Positions]  # by axis, the alternatives that can occur in this case


class Window(NamedTuple):
    """Which motors and gear units can go together. Another constraint forbids the rest, so they need no terms."""

    motor_axis: int
    gear_axis: int
    pairs: NDArray[np.bool_]  # motor by gear unit


class Grid:
    """The alternatives that a method's rules range over, along an axis for each place."""

    def __init__(self, axes: Sequence[Alternatives], only_if: Sequence[Literal], window: Window | None) -> None:
        """`only_if` are the literals under which the method applies."""
        self.axes, self.only_if, self.window = axes, list(only_if), window
        self._everywhere = {number: axis.everywhere for number, axis in enumerate(axes)}
        self._groups: dict[tuple[int, ...], tuple[Literal, dict[int, Positions]]] = {}

    def cases(self, figures: Sequence[Figures]) -> Iterator[Case]:
        """Conditions on the parts nearest the driver, until no figure depends on more than one part."""
        return self._split(Case(self.only_if, list(figures), self._everywhere))

    def _split(self, case: Case) -> Iterator[Case]:
        joint = [figures.axes[0] for figures in case.figures if len(figures.axes) > 1]
        if not joint:
            yield case
            return
        axis = min(joint)
        split = [n for n, figures in enumerate(case.figures) if len(figures.axes) > 1 and figures.axes[0] == axis]
        # Alternatives that give the same figures, such as the motors of one speed, share a case.
        alike: dict[tuple[bytes, ...], list[int]] = defaultdict(list)
        for position in case.possible[axis].tolist():
            alike[tuple([case.figures[n].values[position].tobytes() for n in split])].append(position)
        for members in alike.values():
            literal, possible = self._group(axis, members)
            if not all(map(len, possible.values())):
                continue
            figures = list(case.figures)
            for n in split:
                figures[n] = Figures(figures[n].axes[1:], figures[n].values[members[0]])
            yield from self._split(Case([*case.only_if, literal], figures, {**case.possible, **possible}))

    def _group(self, axis: int, members: list[int]) -> tuple[Literal, dict[int, Positions]]:
        """The literal of some alternatives, and what is possible beside them."""
        key = (axis, *members)
        if key not in self._groups:
            possible = {axis: np.array(members)}
            if self.window is not None and axis == self.window.motor_axis:
                possible[self.window.gear_axis] = np.nonzero(self.window.pairs[members].any(axis=0))[0]
            self._groups[key] = (self.axes[axis].any_of(possible[axis]), possible)
        return self._groups[key]
