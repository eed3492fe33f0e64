"""The tables of an enquiry's workbook as a maker sends them back, with whatever was added beside them."""

from collections import defaultdict
from itertools import zip_longest
from pathlib import Path
from typing import NamedTuple

from configurator.errors import InputError
from configurator.files.grid import Row
from configurator.files.sheets import Sheet
from configurator.ordering import enquiries as form
from configurator.quantities.numbers import Mark
from configurator.scenario.kinds import folded

_TO_FILL = (form.PRICE, form.DELIVERY, form.INSTEAD, form.ANSWER, form.REMARK)
_HEADINGS = (*_TO_FILL, form.TAG, form.QUANTITY, form.DESIGNATION, form.OURS, form.UNIT, form.REFERENCE)
_NOT_READ = (form.PART, form.DESCRIPTION, form.QUESTION, form.MACHINE)
_FIELDS = (folded(form.OFFER), folded(form.CURRENCY))


class Line(NamedTuple):
    row: Row
    cells: dict[str, str]  # by heading; empty under any other
    beside: str  # what stands under no heading of ours, or in a comment


class Table(NamedTuple):
    title: str
    fields: dict[str, str]  # the cells over the table, by their folded labels
    headings: tuple[str, ...]  # as they are written now
    lines: list[Line]
    loose: list[str]  # what is written over or under the lines
    mark: Mark


def table_in(path: Path, heading: str) -> Table | None:
    """Returns the table that has this heading, or None if the workbook has none."""

    def has_headings(row: Row) -> bool:
        return heading in map(_heading, row.cells)

    sheet = Sheet(path, holds_table=lambda rows: any(map(has_headings, rows)))
    mark, rows = sheet.decimal_mark(), list(sheet.rows())
    first = next((number for number, row in enumerate(rows) if has_headings(row)), None)
    if first is None:
        return None
    title, fields, loose = _above(rows[:first])
    lines = []
    for row in rows[first + 1 :]:
        line = _line(rows[first], row)
        if line.cells[form.TAG] and (line.cells[form.DESIGNATION] or line.cells[form.REFERENCE]):
            lines.append(line)
        else:
            loose.append(" ".join((*row.cells, *row.comments)).strip())
    return Table(title, fields, rows[first].cells, lines, [*filter(None, loose), *rows[first].comments], mark)


def _above(rows: list[Row]) -> tuple[str, dict[str, str], list[str]]:
    """Our title, which has our request under it; the fields; and all else."""
    title, fields, loose, follows_the_title = "", {}, [], False
    for row in rows:
        texts = [text for text in row.cells if text] or [""]
        is_title = not title and texts[0].startswith(form.TITLE)
        if is_title:
            title = texts.pop(0)
        elif folded(texts[0]) in _FIELDS:
            label = folded(texts.pop(0))
            fields[label] = texts.pop(0) if texts else ""
        elif follows_the_title:
            texts.pop(0)
        loose += [*texts, *row.comments]
        follows_the_title = is_title
    return title, fields, loose


def is_filled_in(path: Path) -> bool:
    """Returns whether a file is an enquiry with a price or an answer, or something else that must not be lost."""
    try:
        prices, questions = table_in(path, form.PRICE), table_in(path, form.ANSWER)
    except InputError:
        return True
    return prices is None or any(map(_has_more_than_ours, filter(None, (prices, questions))))


def _has_more_than_ours(table: Table) -> bool:
    return bool(table.loose) or any(line.beside or any(map(line.cells.get, _TO_FILL)) for line in table.lines)


def _heading(cell: str) -> str:
    """A maker may have added to one, as in "Price each (EUR)"."""
    return next((name for name in (*_HEADINGS, *_NOT_READ) if folded(cell).startswith(folded(name))), "")


def _line(headings: Row, row: Row) -> Line:
    cells, beside = defaultdict[str, str](str), []
    for written, cell in zip_longest(headings.cells, row.cells, fillvalue=""):
        if (name := _heading(written)) and name not in cells:
            cells[name] = cell
        else:
            beside.append(cell)
    return Line(row, cells, "; ".join(filter(None, (*beside, *row.comments))))
