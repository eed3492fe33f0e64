"""The sheets of an Excel 97 workbook."""

import io
from collections.abc import Iterator
from itertools import pairwise
from pathlib import Path
from typing import Any

import xlrd

from configurator.files.grid import Area, Grid, Run
from configurator.files.number_formats import shown

_SUPERSCRIPT = 1


class XlsBook:
    def __init__(self, path: Path) -> None:
        self._file = str(path)
        self._book = xlrd.open_workbook(
            file_contents=path.read_bytes(), formatting_info=True, ragged_rows=True, logfile=io.StringIO()
        )
        self.sheets: dict[str, bool] = {sheet.name: sheet.visibility == 0 for sheet in self._book.sheets()}

    def grid(self, name: str) -> Grid:
        """Returns the named sheet."""
        sheet, grid = self._book.sheet_by_name(name), Grid(self._file, name)
        grid.merges = [Area(top + 1, left, bottom, right - 1) for top, bottom, left, right in sheet.merged_cells]
        grid.hidden_rows = {row + 1 for row, info in sheet.rowinfo_map.items() if info.hidden}
        grid.hidden_columns = {column for column, info in sheet.colinfo_map.items() if info.hidden}
        for (row, _), comment in sheet.cell_note_map.items():
            grid.attach(row + 1, comment.text)
        for row in range(sheet.nrows):
            for column, cell in enumerate(sheet.row(row)):
                if cell.value != "":
                    grid.put(row + 1, column, self._runs(cell, sheet.rich_text_runlist_map.get((row, column), [])))
        return grid

    def _runs(self, cell: Any, font_changes: list[tuple[int, int]]) -> Iterator[Run]:
        style = self._book.xf_list[cell.xf_index]
        struck = bool(self._book.font_list[style.font_index].struck_out)
        if cell.ctype == xlrd.XL_CELL_TEXT:
            for (start, number), (end, _) in pairwise([(0, style.font_index), *font_changes, (len(cell.value), 0)]):
                font = self._book.font_list[number]
                yield Run(cell.value[start:end], bool(font.struck_out), font.escapement == _SUPERSCRIPT)
        elif cell.ctype == xlrd.XL_CELL_BOOLEAN:
            yield Run("true" if cell.value else "false", struck)
        elif cell.ctype == xlrd.XL_CELL_ERROR:
            yield Run(xlrd.error_text_from_code[cell.value], struck)
        else:
            number_format = self._book.format_map[style.format_key].format_str or "General"
            yield Run(shown(cell.value, number_format, from_1904=bool(self._book.datemode)), struck)
