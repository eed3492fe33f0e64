"""Finding the cells that hold for a unit."""

from collections import defaultdict
from collections.abc import Callable, Iterable, Sequence
from itertools import pairwise, product
from operator import itemgetter
from typing import NamedTuple

from configurator.catalog.cells import RPM, Atom, Band, Cell, KeyValue
from configurator.errors import Faults

Unit = tuple[str, int | str, float]


class Option(NamedTuple):
    """One thing that can be ordered. Motors and couplings have ratio 1 and the plain versions."""

    series: str
    size: int | str
    ratio: float
    cooling: str
    output: str
    input: str

    @property
    def unit(self) -> Unit:
        """Returns the series, size and ratio, which all versions of a unit share."""
        return self.series, self.size, self.ratio


Cells = list[Cell]  # one cell, or the points of a curve by rising speed
_Projection = Callable[[Sequence[object]], object]


def atoms(key: KeyValue, known: Iterable[Atom] = ()) -> list[Atom | None]:
    """Returns the single values that a key stands for; a band stands for those of `known` that lie in it."""
    if isinstance(key, Band):
        return [atom for atom in known if not isinstance(atom, str) and key.low <= atom <= key.high]
    return sorted(key, key=str) if isinstance(key, frozenset) else [key]


def speed_of(cell: Cell) -> float:
    """Returns the speed in rpm at which a cell holds, or zero if it holds at any."""
    rpm = cell.keys[RPM]
    return rpm if isinstance(rpm, float) else 0.0


class FigureIndex:
    """The cells of one figure. Where two cells hold for an option, the one with more keys counts."""

    def __init__(self, cells: Iterable[Cell], units: Sequence[Unit], faults: Faults) -> None:
        sizes, ratios = {size for _, size, _ in units}, {ratio for _, _, ratio in units}
        known: list[list[Atom]] = [[], list(sizes), list(ratios), [], [], []]  # by key: what a band can cover
        grouped: dict[tuple[KeyValue, ...], Cells] = defaultdict(list)
        for cell in cells:
            grouped[cell.keys[:RPM]].append(cell)
        layers: dict[tuple[int, ...], dict[object, Cells]] = defaultdict(dict)
        for keys, group in grouped.items():
            if len(group) > 1:
                group.sort(key=speed_of)
                _refuse_repeats(group, faults)
            used = tuple([position for position, key in enumerate(keys) if key is not None])
            for values in product(*[atoms(keys[position], known[position]) for position in used]):
                projected = values[0] if len(used) == 1 else values  # as itemgetter gives it
                other = layers[used].setdefault(projected, group)
                if other is not group:
                    _clash(group[0], other[0], faults)
        self._layers: list[tuple[_Projection, dict[object, Cells]]] = [
            (itemgetter(*used) if used else lambda _: (), layers[used])
            for used in sorted(layers, key=len, reverse=True)
        ]

    def find(self, option: Option) -> Cells:
        """Returns the cells that hold for an option, which may be none."""
        return self.find_all([option])[0] or []

    def find_all(self, options: Sequence[Option]) -> list[Cells | None]:
        """Returns the cells that hold for each option, with None for an option that has none."""
        found: list[Cells | None] = [None] * len(options)
        for number, (projection, layer) in enumerate(self._layers):
            here = map(layer.get, map(projection, options))
            found = [earlier or cells for earlier, cells in zip(found, here, strict=True)] if number else list(here)
        return found


def _refuse_repeats(group: Cells, faults: Faults) -> None:
    for earlier, cell in pairwise(group):
        if speed_of(earlier) == speed_of(cell):
            _clash(cell, earlier, faults)


def _clash(cell: Cell, other: Cell, faults: Faults) -> None:
    faults.add(cell.place, f"{cell.heading.figure} for {cell.label} is already given at {other.place}. Keep one.")
