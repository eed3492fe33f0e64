"""CSV files and workbooks as numbered rows of text."""

import csv
import re
from collections import Counter
from collections.abc import Iterator
from itertools import islice
from pathlib import Path
from typing import Literal

from configurator import limits
from configurator.errors import Place, error_at
from configurator.files.decimal_marks import DECIMAL_COMMA, DECIMAL_POINT
from configurator.files.grid import ExactNumber, Row
from configurator.files.text import CodePageOf, guessed_note, read_text
from configurator.files.workbooks import HoldsTable, is_markup, is_text, read_workbook

WORKBOOK_ENDINGS = (".xlsx", ".xlsm", ".xls", ".ods")
DecimalMark = Literal["point", "comma", "unknown"]


class Sheet:
    """A table that can be read any number of times, a row at a time. Blank rows are left out.

    `notes` say how it was read, and `warnings` what of it was left out.
    """

    def __init__(
        self,
        path: Path,
        encoding: str | None = None,
        tab: str | None = None,
        holds_table: HoldsTable = bool,
        code_page_of: CodePageOf | None = None,
    ) -> None:
        self.path = path
        self.notes: list[str] = []
        self.warnings: list[str] = []
        self.beside: list[Row] = []  # the top rows of a workbook's sheets that hold no table
        if path.suffix.lower() in (".xlsb", ".numbers", ".pdf", ".docx"):
            raise error_at(str(path), f"{path.suffix} files are not read. Save the table as XLSX or CSV.")
        self._text, self._separator, self._skipped = "", ",", 0
        self._workbook_rows: list[Row] = []
        self.is_workbook = path.suffix.lower() in WORKBOOK_ENDINGS and not is_text(path)
        if not self.is_workbook:
            self._text, found = read_text(path, limits.SHEET_BYTES, encoding, code_page_of)
            if encoding is None and not found.startswith("utf"):
                self.notes.append(f"it {guessed_note(found)}")
            self.is_workbook = is_markup(self._text)
        if self.is_workbook:
            chosen = read_workbook(path, tab, holds_table, self._text)
            self._workbook_rows, self.beside = list(chosen.grid.rows()), chosen.beside
            self.notes += chosen.notes
            self.warnings += [*chosen.warnings, *chosen.grid.warnings()]
        elif declared := re.match(r'"?sep=(.)"?\n', self._text):
            self._separator, self._skipped = declared[1], 1
        else:
            self._separator = self._likeliest_separator()

    def rows(self) -> Iterator[Row]:
        """Yields each row that is not blank, with its cells stripped and the empty ones at its end left off."""
        if self.is_workbook:
            yield from self._workbook_rows
            return
        file = str(self.path)
        for count, (number, cells) in enumerate(self._cells()):
            if count > limits.SHEET_ROWS:
                raise error_at(file, f"has more than the limit of {limits.SHEET_ROWS} rows. Split it.")
            texts = [cell.strip() for cell in cells]
            while texts and not texts[-1]:
                texts.pop()
            if len(texts) > limits.SHEET_COLUMNS:
                raise error_at(Place(file, number), f"has more than the limit of {limits.SHEET_COLUMNS} columns.")
            if texts:
                yield Row(Place(file, number), tuple(texts), len(cells))

    def decimal_mark(self, stated: DecimalMark | None = None) -> DecimalMark | None:
        """Returns the mark that is stated or that the file shows, or None where nothing speaks against the point.

        A workbook's numeric cells read the same under either mark from then on.
        """
        mark = stated or self._mark_shown()
        if mark in ("comma", "unknown"):
            self._workbook_rows = [row._replace(cells=tuple(map(_one_way, row.cells))) for row in self._workbook_rows]
        return mark

    def shows_decimal_points(self) -> bool:
        """Returns whether some text in the sheet has a point that can only be a decimal one."""
        return self._shows(DECIMAL_POINT)

    def _shows(self, figure: re.Pattern[str]) -> bool:
        typed = (cell for row in self.rows() for cell in row.cells if not isinstance(cell, ExactNumber))
        return any(map(figure.fullmatch, typed))

    def _mark_shown(self) -> DecimalMark | None:
        if not self.is_workbook and self._separator == "," and '"' not in self._text:
            return None
        commas, points = self._shows(DECIMAL_COMMA), self.shows_decimal_points()
        if commas:
            return "comma" if self._separator != "," and not points else "unknown"
        if points and self._separator == "," and not self.is_workbook:
            return "point"
        return "unknown" if self._separator == ";" and not points else None

    def _cells(self) -> Iterator[tuple[int, list[str]]]:
        reader = csv.reader(self._lines_with_dittos_quoted(), delimiter=self._separator, skipinitialspace=True)
        start = 1
        try:
            for number, cells in enumerate(reader, 1):
                if reader.line_num > start and self._swallows_rows(cells):
                    raise csv.Error("a quotation mark is not closed")
                start = reader.line_num + 1
                if number > self._skipped:
                    yield number, cells
        except csv.Error as error:
            raise error_at(Place(str(self.path), start), f"this is not valid CSV: {error}.") from None

    def _swallows_rows(self, cells: list[str]) -> bool:
        """An open quote takes the rows below it into one cell, where they would be lost without a word."""
        width = max(2, len(cells) - 1)
        return any(line.count(self._separator) >= width for line in cells[-1].split("\n")[1:])

    def _lines_with_dittos_quoted(self) -> Iterator[str]:
        """A ditto mark that is typed into the text would open a quoted cell, and shift the cells behind it."""
        widths = Counter(line.count(self._separator) for line in islice(self._lines(), 60) if '"' not in line)
        usual = max(widths.keys() - {0}, key=lambda width: (widths[width], width), default=None)
        for line in self._lines():
            cells = line.rstrip("\n").split(self._separator) if '"' in line else []
            if len(cells) - 1 == usual and all(cell.strip() == '"' or '"' not in cell for cell in cells):
                yield line.replace('"', '""""')
            else:
                yield line

    def _lines(self) -> Iterator[str]:
        return (match[0] for match in re.finditer(r"[^\n]*\n|[^\n]+", self._text))

    def _likeliest_separator(self) -> str:
        """Returns the separator that splits the most rows into the same number of cells."""
        lines = list(islice(self._lines(), 60))

        def score(separator: str) -> tuple[int, int]:
            try:
                widths = Counter(len(row) for row in csv.reader(lines, delimiter=separator) if len(row) > 1)
            except csv.Error:
                return 0, 0
            return max(((rows, width) for width, rows in widths.items()), default=(0, 0))

        present = [separator for separator in "\t;,|" if any(separator in line for line in lines)] or [","]
        return present[0] if len(present) == 1 else max(present, key=score)


def _one_way(cell: str) -> str:
    """Returns 1.191 as 1.1910 if it is a numeric cell, so that it cannot pass for thousands."""
    return ExactNumber(re.sub(r"(\.\d{3})(?!\d)", r"\g<1>0", cell)) if isinstance(cell, ExactNumber) else cell
