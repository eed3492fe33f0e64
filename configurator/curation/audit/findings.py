"""What the audit reports."""

from collections.abc import Iterable
from typing import NamedTuple

from configurator.catalog.cells import Cell
from configurator.quantities.numbers import figure


class Finding(NamedTuple):
    cell: Cell
    test: str
    expected: float
    basis: str  # where the expected value comes from

    @property
    def message(self) -> str:
        """Returns the finding in words: what the cell holds, and what was expected."""
        cell, heading = self.cell, self.cell.heading
        expected = figure(self.expected / heading.scale)
        return (
            f"{heading.figure} of {cell.label} is {cell.used or cell.printed} {heading.unit}; {self.basis} {expected}"
        )


def amount(cell: Cell) -> float:
    """Returns a cell's number, or NaN if it holds none."""
    return cell.value if isinstance(cell.value, float) else float("nan")


def numeric(cells: Iterable[Cell] | None) -> list[Cell]:
    """Returns the cells that hold a number above zero."""
    return [cell for cell in cells or () if amount(cell) > 0]


def misses(cell: Cell, expected: float, tolerance: float, rounding: float = 0.0) -> bool:
    """Returns whether the cell is further from the expected value than the tolerance and its own rounding allow."""
    return abs(amount(cell) - expected) > expected * tolerance + cell.rounding + rounding
