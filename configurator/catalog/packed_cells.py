"""A family's cells as a snapshot holds them: packed by size, since a result quotes only a few sizes."""

import pickle
import zlib
from collections import defaultdict
from collections.abc import Iterable, Sequence
from operator import attrgetter

from configurator.catalog.cells import SIZE, Cell

_SEVERAL_SIZES = None  # a band, a list, or a table without sizes
_fields_of = attrgetter(*Cell.__match_args__)


class PackedCells:
    def __init__(self, cells: Sequence[Cell]) -> None:
        headings = {id(cell.heading): cell.heading for cell in cells}
        heading_numbers = {identity: number for number, identity in enumerate(headings)}
        rows = defaultdict(list)
        for number, cell in enumerate(cells):
            size = cell.keys[SIZE]
            heading, *fields = _fields_of(cell)
            group = size if isinstance(size, int | str) else _SEVERAL_SIZES
            rows[group].append((number, heading_numbers[id(heading)], fields))
        self._headings = list(headings.values())
        self._packs = {size: zlib.compress(pickle.dumps(own), level=1) for size, own in rows.items()}

    def all(self) -> list[Cell]:
        """Returns every cell, in the order of the tables."""
        return self._unpacked(self._packs)

    def of_size(self, size: int | str) -> list[Cell]:
        """Returns the cells of one size, and those that are not for one size alone."""
        return self._unpacked(self._packs.keys() & {size, _SEVERAL_SIZES})

    def _unpacked(self, sizes: Iterable[int | str | None]) -> list[Cell]:
        rows = sorted(row for size in sizes for row in pickle.loads(zlib.decompress(self._packs[size])))
        return [Cell(self._headings[heading], *fields) for _, heading, fields in rows]
