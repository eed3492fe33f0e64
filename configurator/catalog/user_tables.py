"""The headings and rows of a price list or a sheet of parts, among its titles, units and notes."""

import re
from collections.abc import Callable
from itertools import takewhile

from configurator.errors import error_at, quoted
from configurator.files.grid import Row
from configurator.files.sheets import Sheet
from configurator.quantities.quantity import split_heading

_ENDS_THE_TABLE = re.compile(r"(?i)(?:notes?|remarks?|legend)\s*:?|(?:prepared|checked|approved)(?: by)?:?")
_TOTAL = re.compile(r"(?i)(?:grand |sub-?)?totals?:?")


def table_of(
    sheet: Sheet, is_header: Callable[[Row], bool], is_unit: Callable[[str], bool]
) -> tuple[Row | None, list[Row]]:
    """Returns the heading row, with the units of a row under it, and the rows of the table itself."""
    rows = sheet.rows()
    header = next(filter(is_header, rows), None)
    if header is None:
        return None, []
    below = [row for row in rows if row.cells != header.cells and not _TOTAL.fullmatch(row.cells[0])]
    if below and (units := _units(below[0], header, is_unit)):
        titles = [_with_unit(title, units.get(column, ""), below[0]) for column, title in enumerate(header.cells)]
        header, below = header._replace(cells=tuple(titles)), [row for row in below if row.cells != below[0].cells]
    body = list(takewhile(lambda row: not _ENDS_THE_TABLE.fullmatch(next(filter(None, row.cells))), below))
    if len(body) < len(below):
        sheet.warnings.append(f"the rows from {below[len(body)].place.line} on are taken as notes")
    return header, body


def _units(row: Row, header: Row, is_unit: Callable[[str], bool]) -> dict[int, str]:
    """Returns the units by column if this is a row of units, which holds no figure."""
    texts = {column: cell.strip("[]() ") for column, cell in enumerate(row.cells) if cell not in header.cells}
    units = {column: text for column, text in texts.items() if is_unit(text)}
    has_figure = any(re.search(r"\d", text) for column, text in texts.items() if column not in units)
    return {} if has_figure else units


def _with_unit(title: str, unit: str, row: Row) -> str:
    stated = split_heading(title)[1]
    if unit and stated and re.sub(r"\W", "", stated).casefold() != re.sub(r"\W", "", unit).casefold():
        raise error_at(row.place, f"the column {quoted(title)} is also said to be in {quoted(unit)}. Keep one unit.")
    return f"{title} [{unit}]" if unit and not stated else title
