"""Opening a workbook of any type, and finding the sheet that holds the table."""

from collections.abc import Callable, Sequence
from contextlib import ExitStack
from itertools import islice
from pathlib import Path
from typing import Protocol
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


def read_workbook(path: Path, tab: str | None, holds_table: HoldsTable) -> tuple[Grid, list[str], list[str]]:
    """Returns the named sheet or else the first that holds a table, with notes and warnings on that choice."""
    checked_size(path, limits.SHEET_BYTES)
    try:
        with ExitStack() as files:
            book = _opened(path, files)
            visible = [name for name, is_visible in book.sheets.items() if is_visible] or list(book.sheets)
            if tab is not None:
                if tab not in book.sheets:
                    raise error_at(str(path), f"has no sheet {quoted(tab)}. {suggestion(tab, visible)}")
                return book.grid(tab), [], []
            grids = [book.grid(name) for name in visible]
    except InputError:
        raise
    except Exception as error:  # a damaged workbook fails in zip, XML or xlrd, each in its own way
        advice = "Save it again as XLSX, without a password."
        raise error_at(str(path), f"cannot be read as a workbook ({error}). {advice}") from None
    chosen, *others = [grid for grid in grids if holds_table(list(islice(grid.rows(), TOP_ROWS)))] or grids[:1]
    notes, warnings = [], []
    if len(grids) > 1:
        notes.append(f"sheet {quoted(chosen.name)} is read, of {len(grids)}")
    if others:
        names = listed((quoted(grid.name) for grid in others), "and")
        warnings.append(f"only sheet {quoted(chosen.name)} is read, and not the table on {names}; see --sheet")
    return chosen, notes, warnings


def _opened(path: Path, files: ExitStack) -> _Book:
    """The content says what type a workbook is, since files get renamed."""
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
