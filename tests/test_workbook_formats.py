"""The same cells give the same values in every format, and those that python-calamine reads."""

import datetime

import openpyxl
import pytest
from odf import opendocument, style
from openpyxl.utils.datetime import CALENDAR_MAC_1904
from python_calamine import CalamineWorkbook

import configurator
from configurator.files.sheets import Sheet
from tests.list_layouts import SAVERS, Cell, Layout
from tests.support import PUMP, refusal, written

WORKBOOKS = [ending for ending in SAVERS if ending != "csv"]
HEADINGS = ("Tag", "Application", "Absorbed power (kW)", "Output RPM")
# A value, its number format, and what a spreadsheet shows of it.
FORMATTED = [
    (3, "# ?/4", "3"),
    (0.75, "# ?/4", "3/4"),
    (7.5, "# ??/16", "7 8/16"),
    (1234.5678, "#,##0.00", "1,234.57"),
    (0.4, "0", "0"),
    (-12.25, "0.0;(0.0)", "(12.3)"),
    (1e-05, "0.00E+00", "1.00E-05"),
    (18.5, '0.0" kW"', "18.5 kW"),
]


def save(path, *rows):
    cells = [[cell if isinstance(cell, Cell) else Cell(cell) for cell in row] for row in rows]
    SAVERS[path.suffix[1:]](Layout(cells), path)
    return path


@pytest.mark.parametrize("ending", WORKBOOKS)
def test_a_number_keeps_its_value_under_any_format_as_python_calamine_reads_it(tmp_path, ending):
    cells = [Cell(value, number_format, shown_as=shown) for value, number_format, shown in FORMATTED]
    path = save(tmp_path / f"n.{ending}", ["value", "row"], *([cell, "x"] for cell in cells))
    ours = [float(row.cells[0].removesuffix(" kW")) for row in list(Sheet(path).rows())[1:]]
    theirs = [row[0] for row in CalamineWorkbook.from_path(path).get_sheet_by_index(0).to_python()[1:]]
    assert ours == theirs == [value for value, *_ in FORMATTED]


@pytest.mark.parametrize("ending", WORKBOOKS)
def test_watts_that_are_shown_as_kilowatts_are_read_as_shown(tmp_path, ending):
    row = ["A", "auger", Cell(750, '0.00," kW"', shown_as="0.75 kW"), 60]
    assert configurator.batch(save(tmp_path / f"l.{ending}", HEADINGS, row))[0].duty.power_kw == 0.75


@pytest.mark.parametrize("ending", WORKBOOKS)
def test_a_struck_tag_leaves_its_row_out_in_whichever_column_it_stands(tmp_path, ending):
    rows = [[1, "A-1", "auger", 5, 60], [2, Cell("A-2", struck=True), "auger", 5, 60]]
    path = save(tmp_path / f"l.{ending}", ["No.", *HEADINGS], *rows)
    assert [row.name for row in configurator.batch(path)] == ["A-1"]


def test_a_strike_by_a_named_style_counts_in_ods(tmp_path):
    rows = [["A", "auger", 5, 60], [Cell(value, struck=True) for value in ("B", "auger", 5, 60)]]
    book = opendocument.load(save(tmp_path / "l.ods", HEADINGS, *rows))
    struck = book.getStyleByName("gone")
    book.automaticstyles.removeChild(struck)
    named = style.Style(name="Deleted", family="table-cell")
    named.addElement(style.TextProperties(textlinethroughstyle="solid"))
    book.styles.addElement(named)
    book.automaticstyles.addElement(style.Style(name="gone", family="table-cell", parentstylename="Deleted"))
    book.save(str(tmp_path / "named.ods"))
    assert [row.name for row in configurator.batch(tmp_path / "named.ods")] == ["A"]


def test_a_date_is_that_of_the_workbooks_own_calendar(tmp_path):
    book = openpyxl.Workbook()
    book.epoch = CALENDAR_MAC_1904
    book.active.append(["issued", datetime.date(2025, 3, 1)])
    book.save(tmp_path / "d.xlsx")
    theirs = CalamineWorkbook.from_path(tmp_path / "d.xlsx").get_sheet_by_index(0).to_python()[0][1]
    assert next(Sheet(tmp_path / "d.xlsx").rows()).cells[1] == theirs.isoformat() == "2025-03-01"


def test_a_wide_sheet_beside_the_list_does_not_keep_it_from_being_read(tmp_path):
    book = openpyxl.Workbook()
    book.active.append(list(range(3000)))
    sheet = book.create_sheet("Drives")
    for row in (HEADINGS, ["A", "auger", 5, 60]):
        sheet.append(row)
    book.save(tmp_path / "l.xlsx")
    assert configurator.batch(tmp_path / "l.xlsx")[0].duty.power_kw == 5


@pytest.mark.parametrize(
    "text",
    [
        "\t".join(HEADINGS) + "\nA\tauger\t5\t60",
        f"<html><table><tr><th>{'<th>'.join(HEADINGS)}<tr><td>A<td>auger<td>5<td>60</table></html>",
    ],
)
def test_text_or_html_under_the_name_of_a_workbook_is_read(tmp_path, text):
    assert configurator.batch(written(tmp_path / "l.xls", text))[0].duty.power_kw == 5


def test_a_price_list_names_its_parts_in_any_letter_case(tmp_path):
    prices = written(tmp_path / "p.csv", "item,price [USD]\nshc26-56,7000")
    assert configurator.solve(PUMP, prices=prices).package.gear_unit.cost == 7000


def test_a_figure_that_may_be_thousands_is_not_read_as_a_small_one(tmp_path):
    scenario = written(tmp_path / "s.yaml", "load:\n  load_class: heavy\n  torque: 12.500 Nm\n  speed: 22,5 rpm")
    assert "two ways" in refusal(configurator.solve, scenario)
    prices = written(tmp_path / "p.csv", "item,price [USD]\nSHC26-56,5.400")
    assert configurator.solve(PUMP, prices=prices).package.gear_unit.cost == 5400
    assert "125:250" in refusal(configurator.solve, PUMP, overrides={"load.transmission.ratio": "125:250"})
    assert "furlongs" in refusal(
        configurator.batch, written(tmp_path / "l.csv", 'Tag,Service,Power,"Speed, furlongs"\nA,auger,5,60')
    )
