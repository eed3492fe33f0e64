"""The sheets of an OpenDocument spreadsheet, which stores the text that each cell shows beside its value."""

import re
from collections.abc import Iterator
from xml.etree.ElementTree import Element
from zipfile import ZipFile

from defusedxml.ElementTree import fromstring

from configurator import limits
from configurator.errors import error_at
from configurator.files.grid import UNCALCULATED, Area, ExactNumber, Grid, Run
from configurator.files.number_formats import clock

_OFFICE, _TABLE, _TEXT, _STYLE = (
    f"{{urn:oasis:names:tc:opendocument:xmlns:{name}:1.0}}" for name in ("office", "table", "text", "style")
)
_FIGURES = re.compile(r"[-−]?\d(?:[\d.,'\s/]*\d)?(?:E[-+]\d+)?")
_PLAIN = Run("")


class OdsBook:
    def __init__(self, archive: ZipFile, file: str) -> None:
        content, self._file = fromstring(archive.read("content.xml")), file
        self._styles = {style.get(f"{_STYLE}name"): style for style in content.iter(f"{_STYLE}style")}
        self._tables = {table.get(f"{_TABLE}name", ""): table for table in content.iter(f"{_TABLE}table")}
        self.sheets = {name: self._is_shown(table) for name, table in self._tables.items()}

    def grid(self, name: str) -> Grid:
        """Returns the named sheet."""
        grid, table = Grid(self._file, name), self._tables[name]
        column_styles: list[str | None] = []
        for column in table.iter(f"{_TABLE}table-column"):
            for _ in range(min(_count(column, "columns-repeated"), limits.SHEET_COLUMNS - len(column_styles))):
                if _is_hidden(column):
                    grid.hidden_columns.add(len(column_styles))
                column_styles.append(column.get(f"{_TABLE}default-cell-style-name"))
        number = 1
        for row in table.iter(f"{_TABLE}table-row"):
            repeats = _count(row, "rows-repeated")
            if any(len(cell) or cell.get(f"{_OFFICE}value") for cell in row):
                if repeats > limits.SHEET_ROWS:
                    raise error_at(self._file, f"has more than the limit of {limits.SHEET_ROWS} rows. Split it.")
                for repeat in range(repeats):
                    self._read_row(row, number + repeat, dict(enumerate(column_styles)), grid)
            number += repeats
        return grid

    def _read_row(self, row: Element, number: int, column_styles: dict[int, str | None], grid: Grid) -> None:
        if _is_hidden(row):
            grid.hidden_rows.add(number)
        column = 0
        for cell in row:
            repeats, down, across = (
                _count(cell, how) for how in ("columns-repeated", "rows-spanned", "columns-spanned")
            )
            if down > 1 or across > 1:
                grid.merges.append(Area(number, column, number + down - 1, column + across - 1))
            font = self._font(cell.get(f"{_TABLE}style-name", column_styles.get(column)), _PLAIN)
            if runs := self._runs(cell, font):
                for repeat in range(min(repeats, limits.SHEET_COLUMNS + 1)):
                    grid.put(number, column + repeat, runs)
            column += repeats

    def _runs(self, cell: Element, font: Run) -> list[Run]:
        runs: list[Run] = []
        for paragraph in cell.iterfind(f"{_TEXT}p"):
            if runs:
                runs.append(Run("\n"))
            runs += self._text(paragraph, font)
        kind, text = cell.get(f"{_OFFICE}value-type"), "".join(run.text for run in runs)
        if kind is None and cell.get(f"{_TABLE}formula"):
            return [font._replace(text=UNCALCULATED)]
        if kind in (None, "string") or text.startswith(("#", "Err:")):
            return runs
        return [font._replace(text=_value(cell, str(kind), text))]

    def _text(self, element: Element, font: Run) -> Iterator[Run]:
        yield font._replace(text=element.text or "")
        for child in element:
            if child.tag in (f"{_TEXT}s", f"{_TEXT}tab", f"{_TEXT}line-break"):
                yield font._replace(text=" ")
            else:
                yield from self._text(child, self._font(child.get(f"{_TEXT}style-name"), font))
            yield font._replace(text=child.tail or "")

    def _font(self, style_name: str | None, font: Run) -> Run:
        """Returns the font as a style changes it."""
        style = self._styles.get(style_name) if style_name else None
        properties = None if style is None else style.find(f"{_STYLE}text-properties")
        if properties is None:
            return font
        if line := properties.get(f"{_STYLE}text-line-through-style"):
            font = font._replace(struck=line != "none")
        if position := properties.get(f"{_STYLE}text-position"):
            font = font._replace(raised=not position.startswith(("sub", "-", "0")))
        return font

    def _is_shown(self, table: Element) -> bool:
        style = self._styles.get(table.get(f"{_TABLE}style-name", ""))
        return style is None or style.find(f"{_STYLE}table-properties[@{_TABLE}display='false']") is None


def _value(cell: Element, kind: str, text: str) -> str:
    """Returns a cell's value with all its digits, within the text that the cell shows around them."""
    if kind == "date":
        return cell.get(f"{_OFFICE}date-value", text)
    if kind == "boolean":
        return cell.get(f"{_OFFICE}boolean-value", text)
    if kind == "time":
        time = re.fullmatch(r"PT(\d+)H(\d+)M([\d.]+)S", cell.get(f"{_OFFICE}time-value", ""))
        return clock(3600 * int(time[1]) + 60 * int(time[2]) + float(time[3])) if time else text
    value = float(cell.get(f"{_OFFICE}value", "nan"))
    if kind == "percentage":
        return ExactNumber(f"{value * 100:.12g} %")
    figures = _FIGURES.search(text)
    if figures is None or value < 0:
        return ExactNumber(f"{value:.15g} {text[figures.end() :].strip(') ') if figures else ''}".strip())
    if figures[0].isdigit() and int(figures[0]) == value:
        return ExactNumber(text)
    if value >= 1000 and len(re.split(r"[.,]\d{0,2}$", figures[0])[0]) < len(f"{value:.0f}") - 1:
        return text  # shown in thousands, so only the text goes with the unit
    return ExactNumber(f"{text[: figures.start()]}{value:.15g}{text[figures.end() :]}")


def _count(element: Element, what: str) -> int:
    return int(element.get(f"{_TABLE}number-{what}", 1))


def _is_hidden(element: Element) -> bool:
    return element.get(f"{_TABLE}visibility", "visible") != "visible"
