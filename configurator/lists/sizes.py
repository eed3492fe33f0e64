"""Free text under a heading such as "Size" or "Specification": "B800, L=45 m, 250 t/h"."""

from configurator.lists.remarks import read_remark
from configurator.lists.row_reading import Cell, RowReading


def read_size(row: RowReading, cell: Cell) -> None:
    """Repeats the text if it bears on the drive."""
    read_remark(row, cell)
