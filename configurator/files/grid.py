"""One sheet of a workbook as a person sees it, whatever the file's type."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from typing import NamedTuple

from configurator import limits
from configurator.errors import InputError, Place, error_at

UNCALCULATED = "#FORMULA (never calculated)"
_MOST_NAMED = 30
# What a raised figure must follow to be part of a unit, as in kg·m² and min⁻¹.
_TAKES_A_POWER = re.compile(r"(?i)(?:m|ft|in|min|\bs|\bh|(?<![\d.,])10)$")
_FIGURE = re.compile(r"\d")
_CODE = re.compile(r"(?=.*\d)\S*[^\W\d_]\S*[^\W_]\S*|[^\W\d_]{1,4} \d\S*")
_NAME = re.compile(r"[^\W\d_].{2,}")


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
    follows_left_out: bool = False  # the row above is hidden or struck out
    comments: tuple[str, ...] = ()  # that are attached to its cells


@dataclass(eq=False)
class Grid:
    file: str
    name: str
    cells: dict[int, dict[int, str]] = field(default_factory=dict)  # by row and column
    merges: list[Area] = field(default_factory=list)
    hidden_rows: set[int] = field(default_factory=set)
    hidden_columns: set[int] = field(default_factory=set)
    struck: dict[int, list[int]] = field(default_factory=dict)  # the columns in each row whose whole text is struck
    trimmed: list[tuple[int, int]] = field(default_factory=list)  # cells of which a part is struck or raised
    comments: dict[int, list[str]] = field(default_factory=dict)  # by row
    too_large: InputError | None = None  # which matters only if this is the sheet to be read

    def put(self, row: int, column: int, runs: Iterable[Run]) -> None:
        """Enters what is left of a cell without its struck-out text and its footnote marks."""
        written = [run for run in runs if run.text]
        if not any(run.text.strip() for run in written):
            return
        if column >= limits.SHEET_COLUMNS:
            self.note_too_large(f"{limits.SHEET_COLUMNS} columns.", row)
            return
        if len(self.cells) > limits.SHEET_ROWS:
            self.note_too_large(f"{limits.SHEET_ROWS} rows. Split it.")
            return
        text, is_whole = _visible(written)
        self.cells.setdefault(row, {})
        if not text:
            self.struck.setdefault(row, []).append(column)
            return
        self.cells[row][column] = text
        if not is_whole:
            self.trimmed.append((row, column))

    def attach(self, row: int, comment: str) -> None:
        """Enters a comment on one of a row's cells."""
        if comment.strip():
            self.comments.setdefault(row, []).append(" ".join(comment.split()))

    def note_too_large(self, limit: str, row: int | None = None) -> None:
        """Keeps the error for the first limit that the sheet passes."""
        if self.too_large is None:
            self.too_large = error_at(Place(self.file, row), f"has more than the limit of {limit}")

    def rows(self) -> Iterator[Row]:
        """Yields the rows that are shown, with a cell that is merged down repeated in each."""
        waiting = sorted(self.merges, reverse=True)
        active: list[Area] = []
        follows_left_out, tag_column = False, self._tag_column()
        for number in sorted(self.cells):
            while waiting and waiting[-1].top <= number:
                active.append(waiting.pop())
            active = [area for area in active if area.bottom >= number]
            if number in self.hidden_rows or self._is_struck(number, tag_column):
                follows_left_out = True
                continue
            cells = dict(self.cells[number])
            for area in active:
                for covered in [column for column in cells if area.left <= column <= area.right]:
                    del cells[covered]
                if text := self.cells.get(area.top, {}).get(area.left):
                    cells[area.left] = text
            if cells:
                texts = tuple(cells.get(column, "") for column in range(max(cells) + 1))
                comments = tuple(self.comments.get(number, ()))
                yield Row(Place(self.file, number), texts, 0, tuple(active), follows_left_out, comments)
                follows_left_out = False

    def warnings(self) -> list[str]:
        """Returns a sentence on each kind of thing in the sheet that is not read as it is stored."""
        tag_column = self._tag_column()
        struck_rows = [number for number in self.struck if self._is_struck(number, tag_column)]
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

    def _is_struck(self, row: int, tag_column: int | None) -> bool:
        """A row is cancelled by striking most of it, its first cell or its tag."""
        struck, left = self.struck.get(row, []), self.cells[row]
        return bool(struck) and (len(struck) > len(left) or min(struck) < min(left) or tag_column in struck)

    def _tag_column(self) -> int | None:
        """The first column in which most cells are codes such as CV-101, or else the first of names."""
        if not self.struck:
            return None
        body = [cells for cells in self.cells.values() if len(cells) > 1 and any(map(_FIGURE.match, cells.values()))]
        for pattern in (_CODE, _NAME):
            for column in sorted({column for cells in body for column in cells}):
                texts = [cells[column] for cells in body if column in cells]
                if 2 * sum(bool(pattern.fullmatch(text)) for text in texts) > len(texts):
                    return column
        return None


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
