"""One sheet of a workbook as a person sees it, whatever the file's type."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from typing import NamedTuple

from configurator import limits
from configurator.errors import Place, error_at

UNCALCULATED = "#FORMULA (never calculated)"
_MOST_NAMED = 30
# What a raised figure must follow to be part of a unit, as in kg·m² and min⁻¹.
_TAKES_A_POWER = re.compile(r"(?i)(?:m|ft|in|min|\bs|\bh|(?<![\d.,])10)$")


class ExactNumber(str):
    """The text of a numeric cell. Its point is a decimal point, whatever mark the sheet's texts use."""


class Run(NamedTuple):
    """A stretch of a cell's text in one font."""

    text: str
    struck: bool = False
    raised: bool = False


class Area(NamedTuple):
    """Merged cells. Rows count from 1 and columns from 0, and both ends belong to the area."""

    top: int
    left: int
    bottom: int
    right: int


class Row(NamedTuple):
    place: Place
    cells: tuple[str, ...]
    width: int = 0  # of a CSV row, with its empty cells at the end
    merges: tuple[Area, ...] = ()  # that reach into this row


@dataclass
class Grid:
    file: str
    name: str
    cells: dict[int, dict[int, str]] = field(default_factory=dict)  # by row and column
    merges: list[Area] = field(default_factory=list)
    hidden_rows: set[int] = field(default_factory=set)
    hidden_columns: set[int] = field(default_factory=set)
    struck: dict[int, list[int]] = field(default_factory=dict)  # the columns in each row whose whole text is struck
    trimmed: list[tuple[int, int]] = field(default_factory=list)  # cells of which a part is struck or raised

    def put(self, row: int, column: int, runs: Iterable[Run]) -> None:
        """Enters what is left of a cell without its struck-out text and its footnote marks."""
        written = [run for run in runs if run.text]
        if not any(run.text.strip() for run in written):
            return
        if column >= limits.SHEET_COLUMNS:
            raise error_at(Place(self.file, row), f"has more than the limit of {limits.SHEET_COLUMNS} columns.")
        if len(self.cells) > limits.SHEET_ROWS:
            raise error_at(self.file, f"has more than the limit of {limits.SHEET_ROWS} rows. Split it.")
        text, is_whole = _visible(written)
        self.cells.setdefault(row, {})
        if not text:
            self.struck.setdefault(row, []).append(column)
            return
        self.cells[row][column] = text
        if not is_whole:
            self.trimmed.append((row, column))

    def rows(self) -> Iterator[Row]:
        """Yields the rows that are shown, with a cell that is merged down repeated in each."""
        waiting = sorted(self.merges, reverse=True)
        active: list[Area] = []
        for number in sorted(self.cells):
            while waiting and waiting[-1].top <= number:
                active.append(waiting.pop())
            active = [area for area in active if area.bottom >= number]
            if number in self.hidden_rows or self._is_struck(number):
                continue
            cells = dict(self.cells[number])
            for area in active:
                for covered in [column for column in cells if area.left <= column <= area.right]:
                    del cells[covered]
                if text := self.cells.get(area.top, {}).get(area.left):
                    cells[area.left] = text
            if cells:
                texts = tuple(cells.get(column, "") for column in range(max(cells) + 1))
                yield Row(Place(self.file, number), texts, merges=tuple(active))

    def warnings(self) -> list[str]:
        """Returns a sentence on each kind of thing in the sheet that is not read as it is stored."""
        struck_rows = [number for number in self.struck if self._is_struck(number)]
        struck_cells = [(row, column) for row in self.struck if row not in struck_rows for column in self.struck[row]]
        filled_columns = {column for cells in self.cells.values() for column in cells}
        named = {
            "hidden rows are left out": list(map(str, sorted(self.hidden_rows & self.cells.keys()))),
            "struck-out rows are left out": list(map(str, struck_rows)),
            "struck-out text and raised footnote marks are left out": [
                f"{_letters(column)}{row}" for row, column in sorted(struck_cells + self.trimmed)
            ],
            "hidden columns are read like the others": list(
                map(_letters, sorted(self.hidden_columns & filled_columns))
            ),
        }
        return [f"{what}: {some_of(places)}" for what, places in named.items() if places]

    def _is_struck(self, row: int) -> bool:
        """A row is cancelled by striking most of it, or its tag."""
        struck, left = self.struck.get(row, []), self.cells[row]
        return bool(struck) and (len(struck) > len(left) or min(struck) < min(left))


def some_of(names: list[str]) -> str:
    """Returns the names as a list of readable length."""
    more = f" and {len(names) - _MOST_NAMED} more" if len(names) > _MOST_NAMED else ""
    return ", ".join(names[:_MOST_NAMED]) + more


def _visible(runs: list[Run]) -> tuple[str, bool]:
    """Returns the text that counts, and whether that is all of it."""
    if len(runs) == 1 and isinstance(runs[0].text, ExactNumber) and not runs[0].struck:
        return runs[0].text, True
    text, is_whole = "", True
    for run in runs:
        if run.struck:
            text, is_whole = f"{text} ", False
        elif not run.raised or len(runs) == 1:
            text += run.text
        elif run.text.strip() in ("o", "0", "°", "º"):
            text += "°"
        elif re.fullmatch(r"[2-9]|[-−–]1", run.text.strip()) and _TAKES_A_POWER.search(text):
            text += f"^{run.text}"
        else:
            is_whole = False
    return text.replace("\r", "").strip(), is_whole


def _letters(column: int) -> str:
    before, last = divmod(column, 26)
    return (_letters(before - 1) if before else "") + chr(ord("A") + last)
