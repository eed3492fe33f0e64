"""Every option of one kind of part, from all families, as NumPy columns."""

import math
from collections.abc import Collection, Sequence
from functools import cached_property
from typing import Any

import numpy as np
from numpy.typing import NDArray

from configurator.catalog import figures
from configurator.catalog.curves import Between, Curve, Edge
from configurator.catalog.family import Family
from configurator.catalog.figures import PartKind
from configurator.catalog.index import Cells, Option

ABSENT = 0  # the first option of every part is to have none
_NOTHING = Option("", "", 1.0, figures.PLAIN["cooling"], "", "")
_WITHOUT_PART = {"mass": 0.0, "efficiency": 100.0}
# Columns that every part has beside its figures, with the unit of each; None marks a text.
COMMON: dict[str, str | None] = {
    **dict.fromkeys(("family", "method", "series", "size_name", "cooling", "output", "input")),
    **dict.fromkeys(("present", "size", "ratio", "cost"), ""),
}


class Parts:
    def __init__(self, kind: PartKind, families: Sequence[Family]) -> None:
        self.kind, self.families = kind, families
        self.options = [_NOTHING, *(option for family in families for option in family.options)]
        self._family_numbers = np.repeat(np.arange(-1, len(families)), [1, *(len(f.options) for f in families)])
        self.units = {name: unit for family in families for name, unit in family.units.items()} | dict(kind.figures)
        self.methods = list(dict.fromkeys(family.manifest.method for family in families))
        by_family = [self.methods.index(family.manifest.method) for family in families]
        self.method_numbers: NDArray[np.intp] = np.array([*by_family, -1])[self._family_numbers]
        self._columns: dict[str, NDArray[Any]] = {}
        self._curves: dict[tuple[str, ...], Curve] = {}
        self.price_sources = [""] * len(self)

    def __len__(self) -> int:
        return len(self.options)

    def family(self, number: int) -> Family:
        """Returns the family of the option with this number."""
        return self.families[int(self._family_numbers[number])]

    def column(self, name: str) -> NDArray[Any]:
        """Returns a figure of every option, with NaN or an empty text where it is not published."""
        if name not in self._columns:
            self._columns[name] = self._build(name)
        return self._columns[name]

    def curve(self, name: str, between: Between, below: Edge, above: Edge) -> Curve:
        """Returns a figure that depends on speed, read in the given ways between and beyond the printed speeds."""
        key = (name, between, below, above)
        if key not in self._curves:
            self._curves[key] = Curve(self._found(name), between, below, above)
        return self._curves[key]

    def set_prices(self, costs: NDArray[np.float64], sources: list[str]) -> None:
        """Stores every option's price and where that comes from."""
        self._columns["cost"], self.price_sources = np.round(costs, 2), sources

    @cached_property
    def unit_numbers(self) -> NDArray[np.intp]:
        """Returns each option's unit number. The versions of a family's unit share it, and stand together."""
        numbers: dict[object, int] = {}
        units = zip(self._family_numbers.tolist(), (option.unit for option in self.options), strict=True)
        return np.array([numbers.setdefault(unit, len(numbers)) for unit in units])

    @cached_property
    def solid_twins(self) -> NDArray[np.intp]:
        """For each option, the same unit with a solid output shaft; itself where there is none."""
        solid = np.nonzero(self.column("output") == figures.PLAIN["output"])[0]
        twins = dict(zip(self.unit_numbers[solid].tolist(), solid.tolist(), strict=True))
        return np.array([twins.get(unit, number) for number, unit in enumerate(self.unit_numbers.tolist())])

    @cached_property
    def unit_labels(self) -> list[str]:
        """Returns each option's series, size and ratio, whatever its maker calls it."""
        if self.kind is figures.GEAR_UNIT:
            return ["none", *(f"{option.series} {option.size} {option.ratio:g}" for option in self.options[1:])]
        return ["none", *(f"{option.series} {option.size}" for option in self.options[1:])]

    @cached_property
    def labels(self) -> list[str]:
        """Returns each option's keys as one text."""
        if self.kind is not figures.GEAR_UNIT:
            return self.unit_labels
        units = zip(self.unit_labels[1:], self.options[1:], strict=True)
        return ["none", *(f"{unit} {option.cooling} {option.output} {option.input}" for unit, option in units)]

    def follow(self, methods: Collection[str]) -> NDArray[np.bool_]:
        """Returns, for each option, whether it follows one of these methods."""
        return np.array([*(name in methods for name in self.methods), False])[self.method_numbers]

    @cached_property
    def first_numbers(self) -> dict[tuple[str, str], int]:
        """Returns the number of the first option of each family and series."""
        names = list(zip(self.column("family").tolist(), self.column("series").tolist(), strict=True))
        return {name: number for number, name in reversed(list(enumerate(names)))}

    def _found(self, name: str) -> list[Cells | None]:
        found: list[Cells | None] = [None]  # for ABSENT
        for family in self.families:
            found += family.found.get(name) or [None] * len(family.options)
        return found

    def _build(self, name: str) -> NDArray[Any]:
        if name == "present":
            return self._family_numbers >= 0
        if name == "family":
            return np.array([*(family.name for family in self.families), ""])[self._family_numbers]
        if name == "method":
            return np.array([*self.methods, ""])[self.method_numbers]
        if name == "size":
            return np.array([option.size if isinstance(option.size, int) else math.nan for option in self.options])
        if name == "size_name":
            return np.array([str(option.size) for option in self.options])
        if name in Option._fields:
            position = Option._fields.index(name)
            return np.array([option[position] for option in self.options])
        if name in self.kind.curves:
            raise KeyError(f"{name} is a curve")
        missing = "" if self.units[name] == figures.TEXT else math.nan
        column = np.array([cells[0].value if cells else missing for cells in self._found(name)])
        if name in _WITHOUT_PART:
            column[ABSENT] = _WITHOUT_PART[name]
        if name == "mass":
            added = np.nan_to_num(self.column("cooling_mass")) if self.kind is figures.GEAR_UNIT else 0
            column = np.round(column + added, 2)
        return column
