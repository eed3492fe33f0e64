"""Opening a workbook of any type, and finding the sheet that holds the table."""

import re
from collections.abc import Callable, Sequence
from contextlib import ExitStack
from itertools import islice
from pathlib import Path
from typing import NamedTuple, Protocol
from zipfile import ZipFile

from configurator import limits
from configurator.errors import InputError, error_at, listed, quoted
from configurator.files.grid import Grid, Row
from configurator.files.text import checked_size
from configurator.spelling import suggestion

TOP_ROWS = 60  # within which a table's headings must stand
_OLD_EXCEL = b"\xd0\xcf\x11\xe0"

HoldsTable = Callable[[Sequence[Row]], bool]  # given the top rows of a sheet


class _Book(Protocol):
    sheets: dict[str, bool]  # whether each is visible

    def grid(self, name: str) -> Grid: ...


class ChosenSheet(NamedTuple):
    grid: Grid
    notes: list[str]
    warnings: list[str]
    beside: list[Row]  # the top rows of the sheets that hold no table, such as a cover


def is_text(path: Path) -> bool:
    """Returns whether a file that is named as a workbook holds text, as many programs' exports to "Excel" do."""
    checked_size(path, limits.SHEET_BYTES)
    try:
        with path.open("rb") as file:
            start = file.read(len(_OLD_EXCEL))
    except OSError as error:
        raise error_at(str(path), f"cannot be read: {error.strerror}.") from None
    return bool(start) and not start.startswith((_OLD_EXCEL, b"PK"))


def is_markup(text: str) -> bool:
    """Returns whether a text is a web page or Excel's XML, which hold their tables in tags."""
    return text.lstrip()[:1] == "<" and re.search(r"(?i)<(?:\w+:)?table\b", text) is not None


def read_workbook(path: Path, tab: str | None, holds_table: HoldsTable, markup: str = "") -> ChosenSheet:
    """Returns the named sheet or else the first that holds a table. `markup` is the file's text, if it is such."""
    try:
        with ExitStack() as files:
            book = _opened(path, files, markup)
            visible = [name for name, is_visible in book.sheets.items() if is_visible] or list(book.sheets)
            if tab is not None and tab not in book.sheets:
                raise error_at(str(path), f"has no sheet {quoted(tab)}. {suggestion(tab, visible)}")
            grids = [book.grid(name) for name in (visible if tab is None else [tab])]
    except InputError:
        raise
    except Exception as error:  # a damaged workbook fails in zip, XML or xlrd, each in its own way
        advice = "Save it again as XLSX, without a password."
        raise error_at(str(path), f"cannot be read as a workbook ({error}). {advice}") from None
    if not grids:
        raise error_at(str(path), "holds no sheet of cells. Save the table as XLSX or CSV.")
    tops = [list(islice(grid.rows(), TOP_ROWS)) for grid in grids]
    tables = [grid for grid, top in zip(grids, tops, strict=True) if holds_table(top)] or grids[:1]
    chosen, *others = sorted(tables, key=lambda grid: grid.too_large is not None)
    if chosen.too_large is not None:
        raise chosen.too_large
    notes, warnings = [], []
    if len(grids) > 1:
        notes.append(f"sheet {quoted(chosen.name)} is read, of {len(grids)}")
    if others:
        names = listed((quoted(grid.name) for grid in others), "and")
        warnings.append(f"only sheet {quoted(chosen.name)} is read, and not the table on {names}; see --sheet")
    beside = [row for grid, top in zip(grids, tops, strict=True) if grid not in tables for row in top]
    return ChosenSheet(chosen, notes, warnings, beside)


def _opened(path: Path, files: ExitStack, markup: str) -> _Book:
    """The content says what type a workbook is, since files get renamed."""
    if markup:
        from configurator.files.markup import MarkupBook

        return MarkupBook(markup, str(path))
    if files.enter_context(path.open("rb")).read(len(_OLD_EXCEL)) == _OLD_EXCEL:
        from configurator.files.xls import XlsBook

        return XlsBook(path)
    archive = files.enter_context(ZipFile(path))
    if sum(item.file_size for item in archive.infolist()) > limits.WORKBOOK_UNPACKED_BYTES:
        limit = limits.WORKBOOK_UNPACKED_BYTES // limits.MEGABYTE
        raise error_at(str(path), f"unpacks to more than the limit of {limit} MB. Save the list as CSV.")
    if "content.xml" in archive.namelist():
        from configurator.files.ods import OdsBook

        return OdsBook(archive, str(path))
    from configurator.files.xlsx import XlsxBook

    return XlsxBook(archive, str(path))
