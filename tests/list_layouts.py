"""One equipment list, laid out and saved in the ways that people do."""

import csv
import random
from dataclasses import dataclass, field

import xlsxwriter
import xlwt
from odf import opendocument, style, table, text

# The group over each column, its heading under that group and alone, and its unit.
COLUMNS = {
    "name": ("", "Tag", "Tag No.", ""),
    "load.application": ("", "Application", "Equipment", ""),
    "driver.power": ("Motor", "Power", "Motor rating", "kW"),
    "driver.speed": ("Motor", "Speed", "Motor speed", "rpm"),
    "load.torque": ("Driven machine", "Torque", "Output torque", "kNm"),
    "load.speed": ("Driven machine", "Speed", "Output speed", "rpm"),
    "site.ambient": ("Site", "Ambient", "Ambient temp.", "°C"),
    "load.duty_cycle": ("Site", "Duty cycle", "Duty cycle", "%"),
}
DRIVES = [
    ("CV-1", "belt conveyor", 30, 1480, 3.125, 60, 45, 80),
    ("CV-2", "screw conveyor", 11, 980, 1.5, 40.5, 45, 60),
    ("AG-3", "agitator", 110, 1480, 12, 74, -5, 100),
]


@dataclass
class Cell:
    value: object = ""
    number_format: str = "General"
    down: int = 1
    across: int = 1
    struck: bool = False
    struck_before: str = ""  # an earlier value in the same cell
    footnote: str = ""
    shown_as: str = ""

    @property
    def shown(self):
        if self.shown_as:
            return self.shown_as
        if self.number_format == "0%":
            return f"{self.value * 100:g}%"
        return f"{self.value}{self.number_format[4:-1] if self.number_format != 'General' else ''}"


@dataclass
class Layout:
    rows: list = field(default_factory=list)
    hidden: set = field(default_factory=set)
    cover: bool = False


def laid_out(rng, in_workbook):
    """A random layout of DRIVES."""
    layout = Layout(cover=rng.random() < 0.4)
    units = rng.choice(["heading", "snake", "row", "both", "cell", *["format"] * in_workbook])
    if rng.random() < 0.5:
        layout.rows += [[Cell("Mechanical equipment list", across=5)], [Cell("Project:"), Cell("North quarry")]]
        layout.rows += [[]] * rng.randrange(2)
    layout.rows += _headings(rng.random() < 0.5, units, rng)
    merges_ambient = in_workbook and rng.random() < 0.5
    for number, drive in enumerate(DRIVES):
        row = [_cell(value, COLUMNS[key][3], units) for key, value in zip(COLUMNS, drive, strict=True)]
        if merges_ambient and number < 2:
            row[6] = Cell() if number else Cell(row[6].value, row[6].number_format, down=2)
        if in_workbook and units != "format" and rng.random() < 0.3:
            row[2] = Cell(str(row[2].value), **rng.choice([{"struck_before": "75"}, {"footnote": "1"}]))
        layout.rows.append(row)
    for how in rng.sample(["hidden", "struck"], rng.randrange(3) * in_workbook):
        layout.hidden |= {len(layout.rows)} if how == "hidden" else set()
        layout.rows.append([Cell(value, struck=how == "struck") for value in DRIVES[0]])
    if rng.random() < 0.5:
        below = [
            ["Total installed", "", 151],
            [],
            ["Notes:"],
            [1, "All motors by the client"],
            ["Checked by:", "MK", "Date:", "1.3.2025"],
        ]
        layout.rows += [[Cell(value) for value in row] for row in below]
    return layout


def _headings(grouped, units, rng):
    groups, titles = [], []
    for group, under_group, alone, unit in COLUMNS.values():
        title = under_group if grouped else alone
        if unit and units in ("heading", "both"):
            title += rng.choice([" ({})", " [{}]", "\n({})", ", {}", " in {}"]).format(unit)
        elif unit and units == "snake":
            title = f"{title} {unit}".lower().replace(" ", "_").replace(".", "")
        is_first = all(cell.value != group for cell in groups)
        groups.append(Cell(title, down=2) if not group else Cell(group, across=2) if is_first else Cell())
        titles.append(Cell("" if grouped and not group else title))
    unit_row = [Cell(unit or rng.choice(["", "-"])) for *_, unit in COLUMNS.values()]
    return [*[groups] * grouped, titles, *[unit_row] * (units in ("row", "both"))]


def _cell(value, unit, units):
    if unit and units == "cell":
        return Cell(f"{value} {unit}")
    if unit and units == "format":
        return Cell(value / 100, "0%") if unit == "%" else Cell(value, f'0.0" {unit}"')
    return Cell(value)


def _filled(layout):
    for row, cells in enumerate(layout.rows):
        yield from ((row, column, cell) for column, cell in enumerate(cells) if cell.value != "")


COVER = [["Rev", "Date", "Description", "By"], [0, "2025-03-01", "Issued for tender", "JS"]]


def save_csv(layout, path):
    with path.open("w", encoding="utf-8-sig", newline="") as file:
        width = len(COLUMNS)
        csv.writer(file).writerows(([cell.shown for cell in row] + [""] * width)[:width] for row in layout.rows)


def save_xlsx(layout, path):
    with xlsxwriter.Workbook(path) as book:
        if layout.cover:
            cover = book.add_worksheet("Cover")
            for number, row in enumerate(COVER):
                cover.write_row(number, 0, row)
        sheet = book.add_worksheet("Drives")
        for row, column, cell in _filled(layout):
            look = book.add_format({"num_format": cell.number_format, "font_strikeout": cell.struck})
            if cell.down * cell.across > 1:
                sheet.merge_range(row, column, row + cell.down - 1, column + cell.across - 1, "")
            if cell.struck_before:
                sheet.write_rich_string(
                    row, column, book.add_format({"font_strikeout": 1}), cell.struck_before, cell.value
                )
            elif cell.footnote:
                sheet.write_rich_string(row, column, cell.value, book.add_format({"font_script": 1}), cell.footnote)
            else:
                sheet.write(row, column, cell.value, look)
        for row in layout.hidden:
            sheet.set_row(row, options={"hidden": True})


def save_xls(layout, path):
    book = xlwt.Workbook()
    if layout.cover:
        cover = book.add_sheet("Cover")
        for row, column, cell in _filled(Layout([[Cell(value) for value in row] for row in COVER])):
            cover.write(row, column, cell.value)
    sheet = book.add_sheet("Drives")
    for row, column, cell in _filled(layout):
        look = xlwt.easyxf(f"font: struck_out {cell.struck}", num_format_str=cell.number_format)
        if cell.struck_before:
            runs = [(cell.struck_before, xlwt.easyfont("struck_out true")), (cell.value, xlwt.easyfont(""))]
            sheet.write_rich_text(row, column, runs)
        elif cell.footnote:
            sheet.write_rich_text(row, column, [cell.value, (cell.footnote, xlwt.easyfont("escapement superscript"))])
        else:
            sheet.write_merge(row, row + cell.down - 1, column, column + cell.across - 1, cell.value, look)
    for row in layout.hidden:
        sheet.row(row).hidden = True
    book.save(str(path))


def save_ods(layout, path):
    book = opendocument.OpenDocumentSpreadsheet()
    for name, family, look in (
        ("gone", "table-cell", {"textlinethroughstyle": "solid"}),
        ("struck", "text", {"textlinethroughstyle": "solid"}),
        ("raised", "text", {"textposition": "super 58%"}),
    ):
        one = style.Style(name=name, family=family)
        one.addElement(style.TextProperties(**look))
        book.automaticstyles.addElement(one)
    sheets = {"Cover": Layout([[Cell(value) for value in row] for row in COVER])} if layout.cover else {}
    for name, content in {**sheets, "Drives": layout}.items():
        sheet = table.Table(name=name)
        for number, cells in enumerate(content.rows):
            row = table.TableRow(visibility="collapse" if number in content.hidden else "visible")
            for cell in cells:
                row.addElement(_ods_cell(cell))
            sheet.addElement(row)
        book.spreadsheet.addElement(sheet)
    book.save(str(path))


def _ods_cell(cell):
    kind = {"valuetype": "string"}
    if not isinstance(cell.value, str):
        kind = {"valuetype": "percentage" if cell.number_format == "0%" else "float", "value": cell.value}
    element = table.TableCell(numberrowsspanned=cell.down, numbercolumnsspanned=cell.across, **kind)
    if cell.struck:
        element.setAttribute("stylename", "gone")
    paragraph = text.P()
    paragraph.addElement(text.Span(stylename="struck", text=cell.struck_before))
    paragraph.addText(cell.shown)
    paragraph.addElement(text.Span(stylename="raised", text=cell.footnote))
    element.addElement(paragraph)
    return element


SAVERS = {"csv": save_csv, "xlsx": save_xlsx, "xls": save_xls, "ods": save_ods}


def saved(seed, ending, folder):
    path = folder / f"list-{seed}.{ending}"
    SAVERS[ending](laid_out(random.Random(seed), in_workbook=ending != "csv"), path)
    return path
