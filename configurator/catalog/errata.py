"""errata.csv: printed values that are corrected, or accepted in spite of an audit finding, each with its reason."""

from collections.abc import Sequence
from pathlib import Path

from configurator.catalog.cells import Cell, read_value, row_keys
from configurator.catalog.figures import KEY_NAMES, column_name
from configurator.errors import Faults, error_at, located, quoted
from configurator.files.sheets import Sheet

COLUMNS = ("figure", *KEY_NAMES, "printed", "used", "reason")


def apply_errata(path: Path, cells: Sequence[Cell], faults: Faults) -> None:
    """Gives each cell that the errata name its value to use and the reason."""
    by_keys = {(cell.heading.figure, cell.keys): cell for cell in cells}
    sheet = Sheet(path)
    mark, rows = sheet.decimal_mark(), sheet.rows()
    header = next(rows, None)
    names = [column_name(text) for text in header.cells] if header else []
    if header and (unknown := [name for name in names if name not in COLUMNS]):
        raise error_at(header.place, f"{quoted(unknown[0])} is not a column. Use {', '.join(COLUMNS)}.")
    for row in rows:
        texts = dict.fromkeys(COLUMNS, "") | dict(zip(names, row.cells, strict=False))
        with faults.gathering():
            cell = by_keys.get((texts["figure"], row_keys(texts, row.place, mark)))
            if cell is None:
                raise error_at(row.place, "no cell has this figure and these keys. Write them as its table does.")
            if cell.printed != texts["printed"]:
                raise error_at(row.place, f"the table has {quoted(cell.printed)}, not {quoted(texts['printed'])}.")
            if not texts["used"] or not texts["reason"]:
                raise error_at(row.place, "an erratum needs the value used and a reason.")
            with located(row.place, f"used is {quoted(texts['used'])},"):
                cell.value = read_value(texts["used"], cell.heading)
            cell.used, cell.reason = texts["used"], texts["reason"]
