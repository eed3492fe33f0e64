"""A file that keeps what was said of a firm's columns, for its next list."""

from collections.abc import Mapping
from pathlib import Path

from configurator.errors import Place, error_at
from configurator.files.sheets import Sheet
from configurator.files.writing import require_ending, write_sheets

_HEADINGS = ("heading", "read as")


def read_saved(path: Path, *, must_exist: bool) -> dict[str, str]:
    """Returns the choices in the file, as --column takes them."""
    require_ending(path, (".csv",))
    if not must_exist and not path.exists():
        return {}
    rows = Sheet(path).rows()
    header = next(rows, None)
    if header is None or tuple(cell.casefold() for cell in header.cells) != _HEADINGS:
        raise error_at(Place(str(path), 1), 'is no file of columns, which is headed "heading" and "read as".')
    saved = {}
    for row in rows:
        if len(row.cells) != len(_HEADINGS):
            raise error_at(row.place, "the row needs a heading and what to read it as.")
        saved[row.cells[0].removeprefix("'")] = row.cells[1]
    return saved


def write_saved(path: Path, choices: Mapping[str, str]) -> None:
    """Writes the choices as a table that a spreadsheet opens."""
    write_sheets(path, {"Columns": [list(_HEADINGS), *([heading, key or "keep"] for heading, key in choices.items())]})
