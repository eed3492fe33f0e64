"""Writing a workbook in which text stays text, laid out to be read, filled in and printed."""

import io
import re
from collections.abc import Collection, Iterable, Mapping, Sequence
from typing import Any, NamedTuple

Cell = str | float | int | None
Table = Iterable[Sequence[Cell]]
_NOT_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]")
_LETTERS_A_UNIT = 1.1  # of a column's width, which is that of a figure
_POINTS_A_LINE, _MOST_POINTS = 14.5, 409


class Page(NamedTuple):
    """A sheet whose text wraps, and which is printed one page wide."""

    rows: Table  # the headings first
    widths: Sequence[float]  # in characters
    above: Sequence[str] = ()  # lines over the table, of which the first is its title
    fields: Mapping[str, str] = {}  # cells to fill in over the table, by their labels
    to_fill: Collection[str] = ()  # the headings of the columns to fill in
    ends_in_a_total: bool = False


class Wide(NamedTuple):
    """A sheet of many columns, of which only some are printed."""

    rows: Table
    printed: tuple[int, int]  # the first and the last, counted from 1


Sheets = Mapping[str, Table | Page | Wide]


def rows_of(sheet: Table | Page | Wide) -> Table:
    """Returns a sheet's table, without its layout."""
    return sheet.rows if isinstance(sheet, Page | Wide) else sheet


def workbook_bytes(sheets: Sheets) -> bytes:
    """Returns an XLSX file of these sheets."""
    from openpyxl import Workbook

    workbook = Workbook(write_only=True)
    for title, content in sheets.items():
        sheet = workbook.create_sheet(title)
        sheet.page_setup.orientation, sheet.page_setup.fitToHeight = "landscape", 0
        sheet.sheet_properties.pageSetUpPr.fitToPage = True
        sheet.oddFooter.center.text = "&F: &A, page &P of &N"
        sheet.page_margins.left = sheet.page_margins.right = 0.4
        if isinstance(content, Page):
            _write_page(sheet, content)
        else:
            _write_plain(sheet, rows_of(content), content.printed if isinstance(content, Wide) else None)
    packed = io.BytesIO()
    workbook.save(packed)
    return packed.getvalue()


def _write_plain(sheet: Any, rows: Table, printed: tuple[int, int] | None) -> None:
    from openpyxl.utils import get_column_letter

    sheet.freeze_panes, sheet.print_title_rows, count = "A2", "1:1", 0
    for count, row in enumerate(rows, 1):
        for column, value in enumerate(row if count == 1 else (), 1):
            sheet.column_dimensions[get_column_letter(column)].width = max(18, min(60, len(str(value)) + 10))
        sheet.append([_cell(sheet, value, is_bold=count == 1) for value in row])
    if printed is not None:
        sheet.print_area = f"{get_column_letter(printed[0])}1:{get_column_letter(printed[1])}{count}"


def _write_page(sheet: Any, page: Page) -> None:
    from openpyxl.utils import get_column_letter

    headings, *rows = page.rows
    first = len(page.above) + len(page.fields) + 1 + bool(page.above or page.fields)
    sheet.freeze_panes, sheet.print_title_rows = f"A{first + 1}", f"{first}:{first}"
    for column, width in enumerate(page.widths, 1):
        sheet.column_dimensions[get_column_letter(column)].width = width
    for number, row in enumerate((headings, *rows), first):
        sheet.row_dimensions[number].height = min(_MOST_POINTS, 3 + _POINTS_A_LINE * _lines(row, page.widths))
    for number, line in enumerate(page.above):
        sheet.append([_cell(sheet, line, is_bold=number == 0)])
    for label, text in page.fields.items():
        sheet.append([_cell(sheet, label, is_bold=True), _boxed(_cell(sheet, text), "FFF9DB")])
    if first > 1:
        sheet.append([])
    sheet.append([_boxed(_cell(sheet, heading, is_bold=True), "DDE5EE") for heading in headings])
    for row in rows:
        cells = [_cell(sheet, value, is_bold=page.ends_in_a_total and row is rows[-1]) for value in row]
        colours = ["FFF9DB" if heading in page.to_fill else "" for heading in headings]
        sheet.append([_boxed(cell, colour) for cell, colour in zip(cells, colours, strict=True)])


def _lines(row: Sequence[Cell], widths: Sequence[float]) -> int:
    """Not every spreadsheet fits a row to its wrapped text, so the height is set."""
    from textwrap import wrap

    texts = (str(value) if isinstance(value, str) else "" for value in row)
    return max(
        1, *(len(wrap(text[:3000], int(_LETTERS_A_UNIT * width))) for text, width in zip(texts, widths, strict=True))
    )


def _cell(sheet: Any, value: Cell, *, is_bold: bool = False) -> Any:
    from openpyxl.cell import WriteOnlyCell
    from openpyxl.styles import Font

    cell = WriteOnlyCell(sheet, _NOT_XML.sub(" ", value) or None if isinstance(value, str) else value)
    if cell.data_type in ("f", "e"):
        cell.data_type = "s"
    if is_bold:
        cell.font = Font(name="Calibri", size=11, bold=True)
    return cell


def _boxed(cell: Any, colour: str) -> Any:
    from openpyxl.styles import Alignment, Border, PatternFill, Side

    line = Side("thin", color="B4BBC5")
    cell.border, side = Border(line, line, line, line), "center" if isinstance(cell.value, float | int) else "left"
    cell.alignment = Alignment(horizontal=side, vertical="top", wrap_text=True)
    if colour:
        cell.fill = PatternFill("solid", fgColor=colour)
    if isinstance(cell.value, float | int) and abs(cell.value) >= 1000:
        cell.number_format = "#,##0" if cell.value == round(cell.value) else "#,##0.00"
    return cell
