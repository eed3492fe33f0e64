"""The sheets of an OpenDocument spreadsheet, which stores the text that each cell shows beside its value."""

import re
from collections.abc import Iterator
from xml.etree.ElementTree import Element
from zipfile import ZipFile

from defusedxml.ElementTree import fromstring

from configurator import limits
from configurator.files.grid import UNCALCULATED, Area, ExactNumber, Grid, Run
from configurator.files.number_formats import clock

_OFFICE, _TABLE, _TEXT, _STYLE, _NUMBER = (
    f"{{urn:oasis:names:tc:opendocument:xmlns:{name}:1.0}}"
    for name in ("office", "table", "text", "style", "datastyle")
)
_MOST_PARENTS = 20
_FIGURES = re.compile(r"[-−]?\d(?:[\d.,'\s/]*\d)?(?:E[-+]\d+)?")
_PLAIN = Run("")


class OdsBook:
    def __init__(self, archive: ZipFile, file: str) -> None:
        content, self._file = fromstring(archive.read("content.xml")), file
        # Named styles, and the number formats that they use, are in a part of their own.
        parts = [*(fromstring(archive.read(name)) for name in archive.namelist() if name == "styles.xml"), content]
        self._styles = {one.get(f"{_STYLE}name"): one for part in parts for one in part.iter(f"{_STYLE}style")}
        self._formats = {one.get(f"{_STYLE}name"): one for part in parts for one in part.iter(f"{_NUMBER}number-style")}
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
                    grid.note_too_large(f"{limits.SHEET_ROWS} rows. Split it.")
                    break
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
            for comment in cell.iterfind(f"{_OFFICE}annotation"):
                grid.attach(number, " ".join("".join(one.itertext()) for one in comment.iterfind(f"{_TEXT}p")))
            row_style = row.get(f"{_TABLE}default-cell-style-name", column_styles.get(column))
            style_name = cell.get(f"{_TABLE}style-name", row_style)
            if runs := self._runs(cell, self._font(style_name, _PLAIN), self._display_factor(style_name)):
                for repeat in range(min(repeats, limits.SHEET_COLUMNS + 1)):
                    grid.put(number, column + repeat, runs)
            column += repeats

    def _runs(self, cell: Element, font: Run, display_factor: float) -> list[Run]:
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
        return [font._replace(text=_value(cell, str(kind), text, display_factor))]

    def _text(self, element: Element, font: Run) -> Iterator[Run]:
        yield font._replace(text=element.text or "")
        for child in element:
            if child.tag in (f"{_TEXT}s", f"{_TEXT}tab", f"{_TEXT}line-break"):
                yield font._replace(text=" ")
            else:
                yield from self._text(child, self._font(child.get(f"{_TEXT}style-name"), font))
            yield font._replace(text=child.tail or "")

    def _lineage(self, style_name: str | None) -> list[Element]:
        """Returns a style behind those that it inherits from."""
        styles: list[Element] = []
        while style_name and style_name in self._styles and len(styles) < _MOST_PARENTS:
            styles.insert(0, self._styles[style_name])
            style_name = styles[0].get(f"{_STYLE}parent-style-name")
        return styles

    def _font(self, style_name: str | None, font: Run) -> Run:
        """Returns the font as a style changes it."""
        for style in self._lineage(style_name):
            for properties in style.iterfind(f"{_STYLE}text-properties"):
                if line := properties.get(f"{_STYLE}text-line-through-style"):
                    font = font._replace(struck=line != "none")
                if position := properties.get(f"{_STYLE}text-position"):
                    font = font._replace(raised=not position.startswith(("sub", "-", "0")))
        return font

    def _display_factor(self, style_name: str | None) -> float:
        """Returns what a style's number format divides a value by before it shows it."""
        names = [name for style in self._lineage(style_name) if (name := style.get(f"{_STYLE}data-style-name"))]
        number = self._formats[names[-1]].find(f"{_NUMBER}number") if names and names[-1] in self._formats else None
        return 1 if number is None else float(number.get(f"{_NUMBER}display-factor", 1))

    def _is_shown(self, table: Element) -> bool:
        style = self._styles.get(table.get(f"{_TABLE}style-name", ""))
        return style is None or style.find(f"{_STYLE}table-properties[@{_TABLE}display='false']") is None


def _value(cell: Element, kind: str, text: str, display_factor: float) -> str:
    """Returns a cell's value with all its digits, within the text that the cell shows around them."""
    if kind == "date":
        return cell.get(f"{_OFFICE}date-value", text)
    if kind == "boolean":
        return cell.get(f"{_OFFICE}boolean-value", text)
    if kind == "time":
        time = re.fullmatch(r"PT(\d+)H(\d+)M([\d.]+)S", cell.get(f"{_OFFICE}time-value", ""))
        return clock(3600 * int(time[1]) + 60 * int(time[2]) + float(time[3])) if time else text
    value = float(cell.get(f"{_OFFICE}value", "nan")) / display_factor
    if kind == "percentage":
        return ExactNumber(f"{value * 100:.12g} %")
    figures = _FIGURES.search(text)
    if figures is None or value < 0:
        return ExactNumber(f"{value:.15g} {text[figures.end() :].strip(') ') if figures else ''}".strip())
    if figures[0].isdigit() and int(figures[0]) == value:
        return ExactNumber(text)
    if not _shows(figures[0], value):  # then a format that is not at hand has scaled it, as to thousands
        scales = [scale for scale in (1e3, 1e6) if _shows(figures[0], value / scale)]
        if not scales:
            return text
        value /= scales[0]
    return ExactNumber(f"{text[: figures.start()]}{value:.15g}{text[figures.end() :]}")


def _shows(figures: str, value: float) -> bool:
    """Returns whether some figures are this value rounded, under either decimal mark. A fraction is taken to be."""
    if "/" in figures or "E" in figures:
        return True
    for mark in ".,":
        whole, _, decimals = re.sub(rf"[^\d{mark}]", "", figures).partition(mark)
        if mark not in decimals and abs(float(f"{whole}.{decimals}") - value) <= 0.51 * 10 ** -len(decimals):
            return True
    return False


def _count(element: Element, what: str) -> int:
    return int(element.get(f"{_TABLE}number-{what}", 1))


def _is_hidden(element: Element) -> bool:
    return element.get(f"{_TABLE}visibility", "visible") != "visible"
