"""A family's options and figures as arrays, which is all that solving needs of it."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import NDArray

from configurator.catalog import figures
from configurator.catalog.curves import Points, points_of
from configurator.catalog.figures import PartKind
from configurator.catalog.index import Cells, Option, Unit

Version = tuple[str, str, str]  # cooling, output and input


@dataclass(frozen=True)
class Columns(Sequence[Option]):
    """As a sequence, it holds the family's options."""

    units: list[Unit]
    versions: list[Version]
    unit_numbers: NDArray[np.intp]  # of each option
    version_numbers: NDArray[np.intp]
    values: Mapping[str, NDArray[Any]]  # NaN or an empty text where not published; the least, where it varies
    curves: Mapping[str, Points]

    def __len__(self) -> int:
        return len(self.unit_numbers)

    def __getitem__(self, number: Any) -> Any:
        if isinstance(number, slice):
            return [self[one] for one in range(*number.indices(len(self)))]
        return Option(*self.units[self.unit_numbers[number]], *self.versions[self.version_numbers[number]])

    def is_published(self, figure: str) -> NDArray[np.bool_]:
        """Returns whether each option has this figure, or a dash for it."""
        if figure in self.curves:
            return self.curves[figure].published[self.curves[figure].rows]
        values = self.values.get(figure, np.full(len(self), math.nan))
        published: NDArray[np.bool_] = values != "" if values.dtype.kind == "U" else ~np.isnan(values)
        return published


def columns_of(
    kind: PartKind, units: Mapping[str, str], options: Sequence[Option], found: Mapping[str, Sequence[Cells | None]]
) -> Columns:
    """Returns the arrays of these options. `found` holds, for each figure, the cells of each option."""
    unit_numbers: dict[Unit, int] = {}
    version_numbers: dict[Version, int] = {}
    of_units = np.array([unit_numbers.setdefault(option.unit, len(unit_numbers)) for option in options], np.intp)
    of_versions = np.array([version_numbers.setdefault(one[3:], len(version_numbers)) for one in options], np.intp)
    values, curves = {}, {}
    for figure, cells_by_option in found.items():
        if figure in (*kind.curves, *kind.may_vary):
            curves[figure] = points_of(cells_by_option)
        if figure in kind.may_vary:
            values[figure] = curves[figure].least()
        elif figure not in kind.curves:
            missing = "" if units[figure] == figures.TEXT else math.nan
            values[figure] = np.array([cells[0].value if cells else missing for cells in cells_by_option])
    return Columns(list(unit_numbers), list(version_numbers), of_units, of_versions, values, curves)
