"""Every option of one kind of part, from all families, as NumPy columns."""

import math
from collections.abc import Callable, Collection, Iterator, Mapping, Sequence
from functools import cached_property, lru_cache
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from configurator.catalog import figures
from configurator.catalog.curves import Between, Curve, Edge, Points, joined, no_points
from configurator.catalog.family import Family
from configurator.catalog.figures import PartKind
from configurator.catalog.index import Option

ABSENT = 0  # the first option of every part is to have none
_NOTHING = Option("", "", 1.0, figures.PLAIN["cooling"], "", "")
_WITHOUT_PART = {"mass": 0.0, "efficiency": 100.0}
# Columns that every part has beside its figures, with the unit of each; None marks a text.
COMMON: dict[str, str | None] = {
    **dict.fromkeys(("family", "method", "series", "size_name", "cooling", "output", "input")),
    **dict.fromkeys(("present", "size", "ratio", "cost", "on_price_list", "available"), ""),
    **dict.fromkeys(("family_is_priced", "kind_is_priced"), ""),  # some part of it is
}
CONDITIONS = ("present", "on_price_list", "available", "family_is_priced", "kind_is_priced")
# What a gear unit's curves say of themselves.
_OF_CURVES = {
    "highest_torque": "N·m",
    "first_rated_speed": "rpm",
    "last_rated_speed": "rpm",
    "first_refused_speed": "rpm",
    "first_efficiency_speed": "rpm",
}
_OF_UNIT: dict[str, Callable[[Any], object]] = {
    "series": lambda unit: unit[0],
    "size": lambda unit: unit[1] if isinstance(unit[1], int) else math.nan,
    "size_name": lambda unit: str(unit[1]),
    "ratio": lambda unit: unit[2],
}


QUOTED = "duty.quoted"  # among a duty's values: its Quoted, by the kind of part


class Quoted(NamedTuple):
    """The prices of one kind of part, for a duty for which some are quoted."""

    costs: NDArray[np.float64]
    offers: Mapping[int, str]  # whose offer it is, by the option's number
    raised: Mapping[str, float]  # by family, the factor on the indicative prices of those that are not quoted
    unused: Sequence[str]  # a sentence on each price that cannot be used


class Options(Sequence[Option]):
    """The options of several families, each made when it is asked for."""

    def __init__(self, families: Sequence[Family], family_numbers: NDArray[np.intp]) -> None:
        self._families, self._family_numbers = families, family_numbers
        self._firsts = np.searchsorted(family_numbers, range(len(families)))

    def __len__(self) -> int:
        return len(self._family_numbers)

    def __getitem__(self, number: Any) -> Any:
        if isinstance(number, slice):
            return self._all[number]
        family = self._family_numbers[number]
        return _NOTHING if family < 0 else self._families[family].options[number - self._firsts[family]]

    def __iter__(self) -> Iterator[Option]:
        return iter(self._all)

    @cached_property
    def _all(self) -> list[Option]:
        return [_NOTHING, *(option for family in self._families for option in family.options[:])]


class Parts:
    def __init__(self, kind: PartKind, families: Sequence[Family]) -> None:
        self.kind, self.families = kind, families
        self._family_numbers = np.repeat(np.arange(-1, len(families)), [1, *(len(f.options) for f in families)])
        self.options = Options(families, self._family_numbers)
        self.units = {name: unit for family in families for name, unit in family.units.items()} | dict(kind.figures)
        if kind is figures.GEAR_UNIT:
            self.units |= _OF_CURVES | {"base_mass": "kg"}
        self.methods = list(dict.fromkeys(family.manifest.method for family in families))
        by_family = [self.methods.index(family.manifest.method) for family in families]
        self.method_numbers: NDArray[np.intp] = np.array([*by_family, -1])[self._family_numbers]
        self._columns: dict[str, NDArray[Any]] = {}
        self._curves: dict[tuple[str, ...], Curve] = {}
        self.price_sources = [""] * len(self)
        self.label = lru_cache(maxsize=None)(self._label)
        self.unit_label = lru_cache(maxsize=None)(self._unit_label)
        self.first_number = lru_cache(maxsize=None)(self._first_number)

    def __len__(self) -> int:
        return len(self._family_numbers)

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
            self._curves[key] = Curve(self._points(name), between, below, above)
        return self._curves[key]

    def set_prices(self, costs: NDArray[np.float64], sources: list[str], listed: Collection[int]) -> None:
        """Stores every option's price, where that comes from, and which options the user's list has."""
        self._columns["cost"], self.price_sources = np.round(costs, 2), sources
        self._columns["on_price_list"] = np.isin(np.arange(len(self)), list(listed))
        priced_families = self._family_numbers[~np.isnan(costs) & self.column("present")]
        self._columns["family_is_priced"] = np.isin(self._family_numbers, priced_families)
        self._columns["kind_is_priced"] = np.full(len(self), len(priced_families) > 0)

    def set_base_masses(self, masses_kg: NDArray[np.float64]) -> None:
        """Stores what a swing base adds to each option."""
        self._columns["base_mass"], self._columns["whole_mass"] = (
            masses_kg,
            np.round(self.column("mass") + masses_kg, 2),
        )

    def summed(self, figure: str, inputs: Mapping[str, object]) -> NDArray[Any]:
        """Returns what each option adds to the package's mass or cost."""
        return self.column_for("whole_mass" if figure == "mass" else figure, inputs)

    def set_blower_prices(self, prices: NDArray[np.float64]) -> None:
        """Stores what a separate blower adds to each motor."""
        self._columns["cost_with_blower"] = self._columns["cost"] + prices

    def column_for(self, name: str, inputs: Mapping[str, object]) -> NDArray[Any]:
        """Returns a column as it is for a scenario's inputs, which may quote prices or ask for a motor's blower."""
        if name == "cost" and (quoted := self.quoted_in(inputs)):
            return quoted.costs
        return self.column("cost_with_blower" if name == "cost" and self.has_blower(inputs) else name)

    def quoted_in(self, inputs: Mapping[str, Any]) -> Quoted | None:
        """Returns the prices of these parts, if a scenario's inputs quote some."""
        return inputs[QUOTED].get(self.kind.name) if QUOTED in inputs else None

    def has_blower(self, inputs: Mapping[str, object]) -> bool:
        """Returns whether these are motors, and a scenario's inputs ask for a separate blower."""
        return self.kind is figures.MOTOR and inputs.get("driver.cooling") == "forced"

    @cached_property
    def unit_numbers(self) -> NDArray[np.intp]:
        """Returns each option's unit number. The versions of a family's unit share it, and stand together."""
        numbers, before = [np.array([0])], 1
        for family in self.families:
            numbers.append(family.options.unit_numbers + before)
            before += len(family.options.units)
        return np.concatenate(numbers)

    @cached_property
    def unit_starts(self) -> list[int]:
        """Returns the number of each unit's first option."""
        return [int(first) for first in np.unique(self.unit_numbers, return_index=True)[1][1:]]

    @cached_property
    def solid_twins(self) -> NDArray[np.intp]:
        """For each option, the same unit with a solid output shaft; itself where there is none."""
        solid = np.nonzero(self.column("output") == figures.PLAIN["output"])[0]
        by_unit = np.zeros(len(self), np.intp)
        by_unit[self.unit_numbers[solid]] = solid
        twins = by_unit[self.unit_numbers]
        return np.where(twins == ABSENT, np.arange(len(self)), twins)

    @cached_property
    def has_one_output(self) -> NDArray[np.bool_]:
        """Whether each option's output is the only one that its unit comes with, and so is part of the unit."""
        outputs, firsts = self.column("output"), self.unit_numbers.searchsorted(self.unit_numbers)
        return np.isin(self.unit_numbers, self.unit_numbers[outputs != outputs[firsts]], invert=True)

    @cached_property
    def needs_swing_base(self) -> NDArray[np.bool_]:
        """Whether each option hangs on the machine's shaft and has no motor flanged to it."""
        return np.isin(self.column("output"), figures.HOLLOW) & np.isin(self.column("input"), figures.PLAIN["input"])

    def follow(self, methods: Collection[str]) -> NDArray[np.bool_]:
        """Returns, for each option, whether it follows one of these methods."""
        return np.array([*(name in methods for name in self.methods), False])[self.method_numbers]

    def _first_number(self, family: str, series: str) -> int:
        """Returns the number of the first option of a family's series."""
        return int(((self.column("family") == family) & (self.column("series") == series)).argmax())

    def _unit_label(self, number: int) -> str:
        """Returns an option's series, size and ratio, whatever its maker calls it."""
        option = self.options[number]
        ratio = f" {option.ratio:g}" if self.kind is figures.GEAR_UNIT else ""
        return "none" if number == ABSENT else f"{option.series} {option.size}{ratio}"

    def _label(self, number: int) -> str:
        """Returns an option's keys as one text."""
        if self.kind is not figures.GEAR_UNIT or number == ABSENT:
            return self._unit_label(number)
        return " ".join((self._unit_label(number), *self.options[number][3:]))

    def _points(self, name: str) -> Points:
        by_family = (family.options.curves.get(name) or no_points(len(family.options)) for family in self.families)
        return joined([no_points(1), *by_family])

    def _build(self, name: str) -> NDArray[Any]:
        all_options = [family.options for family in self.families]
        if name == "present":
            return self._family_numbers >= 0
        if name == "available":
            return np.full(len(self), bool(self.families))
        if name == "family":
            return np.array([*(family.name for family in self.families), ""])[self._family_numbers]
        if name == "method":
            return np.array([*self.methods, ""])[self.method_numbers]
        if name in _OF_UNIT:
            units = [_NOTHING, *(unit for options in all_options for unit in options.units)]
            return np.array(list(map(_OF_UNIT[name], units)))[self.unit_numbers]
        if name in figures.PLAIN:
            axis = list(figures.PLAIN).index(name)
            words = (
                np.array([one[axis] for one in options.versions])[options.version_numbers] for options in all_options
            )
            return np.concatenate([[getattr(_NOTHING, name)], *words])
        if name in _OF_CURVES:
            return self._of_curves(name)
        if name in self.kind.curves:
            raise KeyError(f"{name} is a curve")
        missing = "" if self.units[name] == figures.TEXT else math.nan
        values = (options.values.get(name, np.full(len(options), missing)) for options in all_options)
        column: NDArray[Any] = np.concatenate([[_WITHOUT_PART.get(name, missing)], *values])
        if name == "mass":
            added = sum(np.nan_to_num(self.column(extra)) for extra in figures.ADDED_MASSES if extra in self.units)
            column = np.round(column + added, 2)
        return column

    def _of_curves(self, name: str) -> NDArray[np.float64]:
        power, torque = self._points("power"), self._points("torque")
        if name == "highest_torque":
            return torque.most()
        if name == "first_refused_speed":
            return power.last_dash()
        if name == "first_rated_speed":
            return np.fmin(power.first_speed(), torque.first_speed())
        if name == "first_efficiency_speed":
            printed = self._points("efficiency").first_speed()
            # An efficiency without a speed is that of the ratings.
            return np.where(np.isnan(printed), self.column("first_rated_speed"), printed)
        return np.where(power.rows > 0, power.last_speed(), torque.last_speed())
