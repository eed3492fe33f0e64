"""Reading a factor from a table."""

import math
import re
from bisect import bisect_left
from collections.abc import Iterator, Sequence
from functools import reduce
from itertools import product
from operator import mul, or_
from typing import Any, NamedTuple

import numpy as np

from configurator import limits
from configurator.catalog.cells import DASHES
from configurator.errors import BadValueError, Place, error_at, located, quoted
from configurator.quantities.quantity import read_quantity
from configurator.rules import logic, sorts
from configurator.rules.scope import Scope
from configurator.rules.spec import AxisSpec, Correction, FactorSpec
from configurator.rules.tables import Table
from configurator.rules.terms import Term
from configurator.spelling import suggestion

_PLAIN_NUMBER = re.compile(r"-?\d{1,9}(\.\d+)?")


class TableCell(NamedTuple):
    """One cell of a rule file's table, with the headings of its row and column."""

    row: str
    column: str
    text: str
    place: Place


class Axis:
    """One key of a table. The position after the last stands for "outside the table"."""

    def __init__(self, spec: AxisSpec, sort: sorts.Sort, values: set[Any]) -> None:
        if sort.name not in ("text", "number") or (sort == sorts.TEXT and spec.read != "exact"):
            raise BadValueError(f"reads a table by {quoted(spec.by)}, {sort}, as {spec.read}. Only numbers can be.")
        self.spec, self.values = spec, sorted(values)
        self.outside = len(values)
        self.positions = {value: position for position, value in enumerate(self.values)}
        self._array = np.array(self.values)
        # For a key between two values, by the number of values below it: the rows before and after.
        first = 0 if spec.read == "next_higher" or spec.below == "hold" else self.outside
        last = self.outside - 1 if spec.read == "next_lower" or spec.above == "hold" else self.outside
        inner = range(1, self.outside)
        self._before = np.array([first, *(gap - (spec.read != "next_higher") for gap in inner), last])
        self._after = np.array([first, *(gap - (spec.read == "next_lower") for gap in inner), last])
        if spec.read == "exact":
            self._before[:] = self._after[:] = self.outside

    def corners(self, key: Any) -> list[tuple[Any, Any]]:
        """Returns the positions to read for a key, each with its weight."""
        if logic.is_array(key):
            return self._array_corners(key)
        if key in self.positions or not logic.given(key):
            return [(self.positions.get(key, self.outside), 1.0)]
        gap = bisect_left(self.values, key)
        before, after = int(self._before[gap]), int(self._after[gap])
        if before == after:
            return [(before, 1.0)]
        share = (key - self.values[before]) / (self.values[after] - self.values[before])
        return [(before, 1 - share), (after, share)]

    def _array_corners(self, key: Any) -> list[tuple[Any, Any]]:
        gap = self._array.searchsorted(key)
        hit = self._array.take(gap, mode="clip") == key
        before = np.where(hit, gap, np.where(logic.given(key), self._before[gap], self.outside))
        if self.spec.read != "interpolate":
            return [(before, 1.0)]
        after = np.where(hit, gap, self._after[gap])
        low, high = self._array.take(before, mode="clip"), self._array.take(after, mode="clip")
        share = np.where(high > low, (key - low) / np.where(high > low, high - low, 1), 0)
        return [(before, 1 - share), (after, share)]


class TableGrid:
    """A table's values along an axis for each key."""

    def __init__(self, table: Table, spec: FactorSpec, key_sorts: Sequence[sorts.Sort]) -> None:
        self.table = table
        specs = [*spec.row, *filter(None, [spec.column])]
        self.cells: dict[tuple[Any, ...], TableCell] = {}
        for keys, cell in _cells(table, spec, key_sorts):
            if self.cells.setdefault(keys, cell) is not cell:
                raise error_at(cell.place, f"the row {quoted(cell.row)} is in the table twice. Keep one.")
        self.axes = [Axis(specs[n], sort, {keys[n] for keys in self.cells}) for n, sort in enumerate(key_sorts)]
        shape = [axis.outside + 1 for axis in self.axes]
        if math.prod(shape) > limits.TABLE_CELLS:
            raise error_at(table.place, f"the table's keys span more than the limit of {limits.TABLE_CELLS} cells.")
        texts = {cell.text for cell in self.cells.values()} - {*DASHES}
        is_text = (spec.unit is None and not any(map(_PLAIN_NUMBER.match, texts))) or spec.unit == "text"
        if is_text and any(axis.read == "interpolate" for axis in specs):
            raise BadValueError("interpolates between texts. Use read: exact.")
        self.sort = sorts.TEXT if is_text else sorts.measured_in(spec.unit or "")
        self.values = np.full(shape, "", f"U{max(map(len, texts), default=1)}") if is_text else np.full(shape, math.nan)
        for keys, cell in self.cells.items():
            if cell.text not in DASHES:
                position = tuple(axis.positions[key] for axis, key in zip(self.axes, keys, strict=True))
                self.values[position] = cell.text if is_text else _number(cell.text, cell.place)
        self._check_corrections()

    def _check_corrections(self) -> None:
        rows = {cell.row for cell in self.cells.values()}
        for fix in self.table.spec.corrections:
            if fix.row not in rows or fix.column not in ("", *self.table.header.cells):
                raise error_at(
                    self.table.place, f"a correction names {quoted(fix.row)}, which is no cell of the table."
                )


class Lookup:
    """A table, and the expressions that give its keys."""

    def __init__(self, grid: TableGrid, terms: Sequence[Term]) -> None:
        self.grid, self.terms = grid, terms
        self.table, self.sort = grid.table, grid.sort

    def evaluate(self, scope: Scope) -> Any:
        """Returns the table's value at the scope's keys, which is unknown at a dash or outside the table."""
        by_axis = self._corners(scope)
        if max(map(len, by_axis)) == 1:
            value = self.grid.values[tuple([position for [(position, _)] in by_axis])]
        else:
            corners = (zip(*corner, strict=True) for corner in product(*by_axis))
            value = sum(self.grid.values[positions] * reduce(mul, weights) for positions, weights in corners)
        return value if logic.is_array(value) else value.item()

    def refused(self, scope: Scope) -> Any:
        """Returns where a missing value means "not offered": the keys are known, or are themselves refused."""
        unknown = reduce(or_, (logic.negate(logic.given(term.run(scope))) for term in self.terms))
        return reduce(or_, (term.refused(scope) for term in self.terms), logic.negate(unknown))

    def entries_read(self, scope: Scope) -> list[TableCell]:
        """Returns the cells that the value for this scope comes from."""
        keys = [
            [axis.values[at] for at, _ in corners if at != axis.outside]
            for axis, corners in zip(self.grid.axes, self._corners(scope), strict=True)
        ]
        return [self.grid.cells[key] for key in product(*keys) if key in self.grid.cells]

    def corrections_of(self, cell: TableCell) -> list[Correction]:
        """Returns the corrections that apply to a cell."""
        return [fix for fix in self.table.spec.corrections if fix.row == cell.row and fix.column in ("", cell.column)]

    def _corners(self, scope: Scope) -> list[list[tuple[Any, Any]]]:
        return [axis.corners(term.run(scope)) for axis, term in zip(self.grid.axes, self.terms, strict=True)]


def _cells(
    table: Table, spec: FactorSpec, key_sorts: Sequence[sorts.Sort]
) -> Iterator[tuple[tuple[Any, ...], TableCell]]:
    width, headings = len(spec.row), table.header.cells
    columns = [number for number in range(width, len(headings)) if spec.take in ("", headings[number])]
    if not columns:
        raise BadValueError(f"finds no column {quoted(spec.take)}. {suggestion(spec.take, headings[width:])}")
    if len(columns) > 1 and spec.column is None:
        raise BadValueError("reads a table of several columns. Say which, with column or take.")
    across = {n: [_keys(headings[n], key_sorts[-1], table.header.place)] if spec.column else [] for n in columns}
    for row in table.rows:
        down = [_keys(text, sort, row.place) for text, sort in zip(row.cells[:width], key_sorts, strict=False)]
        for number in columns:
            text = row.cells[number]
            if spec.part is not None and text not in DASHES:
                parts = text.split("/")
                if not 1 <= spec.part <= len(parts):
                    raise error_at(row.place, f"{quoted(text)} has no part {spec.part}. Write it as 1.0 / 0.")
                text = parts[spec.part - 1].strip()
            cell = TableCell(", ".join(row.cells[:width]), headings[number], text, row.place)
            if math.prod(map(len, (*down, *across[number]))) > limits.TABLE_CELLS // len(table.rows):
                raise error_at(row.place, f"the table's keys span more than the limit of {limits.TABLE_CELLS} cells.")
            yield from ((keys, cell) for keys in product(*down, *across[number]))


def _keys(text: str, sort: sorts.Sort, place: Place) -> list[Any]:
    items = [item.strip() for item in text.split("|")]
    if sort == sorts.TEXT:
        return items
    if band := re.fullmatch(r"([0-9]{1,3})\.\.([0-9]{1,3})", text):
        return [float(number) for number in range(int(band[1]), int(band[2]) + 1)]
    return [_number(item, place) for item in items]


def _number(text: str, place: Place) -> float:
    if _PLAIN_NUMBER.fullmatch(text):
        return float(text)
    with located(place, f"a cell is {quoted(text)},"):
        return read_quantity(text)
