"""The cells of an XLSX workbook as text."""

import warnings
import zipfile
from collections.abc import Iterator
from itertools import islice, pairwise
from pathlib import Path
from typing import Any

import openpyxl

from configurator import limits
from configurator.errors import InputError, error_at, quoted, suggestion
from configurator.files.text import checked_size

UNCALCULATED = "#FORMULA (open and save the workbook to calculate it)"


def workbook_cells(path: Path, tab: str | None, notes: list[str]) -> Iterator[tuple[int, list[str]]]:
    """Yields the number and the cell texts of each row of the named sheet, or else of the first with figures."""
    checked_size(path, limits.SHEET_BYTES)
    try:
        with zipfile.ZipFile(path) as archive:
            if sum(item.file_size for item in archive.infolist()) > limits.WORKBOOK_UNPACKED_BYTES:
                limit = limits.WORKBOOK_UNPACKED_BYTES // limits.MEGABYTE
                raise error_at(str(path), f"unpacks to more than the limit of {limit} MB. Save the list as CSV.")
        with path.open("rb") as first, path.open("rb") as second:
            with warnings.catch_warnings(action="ignore"):
                values = openpyxl.load_workbook(first, read_only=True, data_only=True)
                formulas = openpyxl.load_workbook(second, read_only=True)
            name = _tab_name(values, tab, path, notes)
            both = zip(_rows(values[name]), _rows(formulas[name]), strict=True)
            for number, (cells, written) in enumerate(both, 1):
                yield number, [_text(cell, source) for cell, source in zip(cells, written, strict=True)]
    except InputError:
        raise
    except Exception as error:  # a damaged workbook fails in zip, XML or openpyxl, each in its own way
        raise error_at(str(path), f"cannot be read as an XLSX workbook ({error}). Save it again as XLSX.") from None


def _tab_name(workbook: Any, tab: str | None, path: Path, notes: list[str]) -> str:
    names = [str(sheet.title) for sheet in workbook.worksheets if sheet.sheet_state == "visible"]
    if tab is not None:
        if tab not in workbook.sheetnames:
            raise error_at(str(path), f"has no sheet {quoted(tab)}. {suggestion(tab, names)}")
        return tab
    name = next((name for name in names if _holds_figures(workbook[name])), names[0])  # past a cover sheet
    note = f"sheet {quoted(name)} is read, of {len(names)}; --sheet names another"
    if len(names) > 1 and note not in notes:
        notes.append(note)
    return name


def _holds_figures(sheet: Any) -> bool:
    """Returns whether a row near the top has a figure, and the row above it more than two cells."""
    rows = [[cell.value for cell in row if cell.value is not None] for row in islice(_rows(sheet), 60)]
    pairs = pairwise(filter(None, rows))
    return any(len(above) > 2 and any(str(value)[:1].isdigit() for value in row) for above, row in pairs)


def _rows(sheet: Any) -> Iterator[Any]:
    sheet.reset_dimensions()  # some programs store a wrong size, which would cut rows off
    yield from sheet.iter_rows()


def _text(cell: Any, written: Any) -> str:
    value = cell.value
    if value is None:
        return UNCALCULATED if written.data_type == "f" and cell.data_type != "str" else ""
    if isinstance(value, bool):
        return str(value).lower()
    if isinstance(value, int | float):
        shown = "".join(cell.number_format.split('"')[::2]).replace("\\%", "")
        return f"{value * 100:.12g} %" if "%" in shown else f"{value:.15g}"
    return str(value)
