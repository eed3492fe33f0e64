"""A sheet is read as a person sees it, or refused with the cause."""

import pytest
import xlsxwriter
from pytest import approx

import configurator
from configurator.files.number_formats import shown
from configurator.lists.equipment import EquipmentList, ListOptions
from tests.list_layouts import COLUMNS, DRIVES, SAVERS, saved
from tests.support import PUMP, refusal, written

HEADINGS = ["Tag", "Application", "Absorbed power (kW)", "Output RPM"]
CLEAN = [dict(zip(COLUMNS, drive, strict=True)) | {"load.torque": 1000 * drive[4]} for drive in DRIVES]


def duties(library, path, **options):
    return [library.read(drive.draft) for drive in EquipmentList(path, ListOptions(**options), None)]


def workbook(path, *rows, finish=None):
    with xlsxwriter.Workbook(path) as book:
        sheet = book.add_worksheet("Drives")
        for number, row in enumerate(rows):
            sheet.write_row(number, 0, row)
        if finish:
            finish(book, sheet)
    return path


@pytest.mark.parametrize("ending", SAVERS)
def test_a_list_in_any_layout_states_the_clean_lists_duties(library, tmp_path, ending):
    clean = [repr(library.read(drive).values) for drive in CLEAN]
    for seed in range(60):
        assert [repr(duty.values) for duty in duties(library, saved(seed, ending, tmp_path))] == clean, seed


@pytest.mark.parametrize("ending", SAVERS)
def test_a_list_in_any_layout_gives_the_clean_lists_packages(tmp_path, ending):
    packages = [row.package for row in configurator.batch(saved(3, ending, tmp_path))]
    assert packages == [configurator.solve(drive).package for drive in CLEAN]


@pytest.mark.parametrize(
    ("value", "number_format", "text"),
    [
        (250, '"Ø"0', "Ø250"),
        (25, '0":1"', "25:1"),
        (63, "000", "063"),
        (-5, "0.0_);\\(0.0\\)", "-5"),
        (1200.5, "#,##0.00\\ [$€-407]", "1200.5 €"),
        (1200, '_-* #,##0.00\\ _€_-;\\-* #,##0.00\\ _€_-;_-* "-"??\\ _€_-', "1200"),
        (1500, '[>=1000]0.0," MW";0" kW"', "1.5 MW"),
        (900, '[>=1000]0.0," MW";0" kW"', "900 kW"),
        (7.5, "# ?/?", "7.5"),
        (45659, "d-mmm", "2025-01-02"),
        (5 / 24 + 1 / 1440, "h:mm", "5:01:00"),
    ],
)
def test_a_number_is_read_with_what_its_format_shows(value, number_format, text):
    assert shown(value, number_format) == text


def test_a_formula_stored_as_zero_by_a_program_that_cannot_calculate_is_refused(tmp_path):
    path = workbook(tmp_path / "l.xlsx", [*HEADINGS, "Ambient"], ["A", "belt conveyor", 22, 60, "=40+5"])
    assert "formula" in configurator.batch(path)[0].error


def test_a_decimal_comma_holds_for_a_workbooks_texts_and_not_for_its_numbers(library, tmp_path):
    path = workbook(tmp_path / "l.xlsx", HEADINGS, ["A", "belt conveyor", "1.125", "62,5"], ["B", "auger", 1.125, 60])
    assert [duty.number("load.power") for duty in duties(library, path, decimal="comma")] == [1125, 1.125]
    assert "two ways" in configurator.batch(path)[0].error


def test_what_is_left_out_is_named(tmp_path, command):
    def finish(book, sheet):
        sheet.set_row(2, options={"hidden": True})
        book.add_worksheet("Area 2").write_row(0, 0, HEADINGS)

    rows = [[*HEADINGS, "Belt tension (kN)", "Vendor"], *[[tag, "belt conveyor", 22, 60, 40, "Acme"] for tag in "AB"]]
    workbook(tmp_path / "l.xlsx", *rows, finish=finish)
    written(tmp_path / "more.txt", "Tag,Power")
    done = command("batch", tmp_path)
    warnings = [line for line in done.stderr.split("\n") if line.startswith("Warning")]
    named = ['"Area 2"', "hidden rows are left out: 3", '"more.txt"']
    assert [name in line for name, line in zip(named, warnings, strict=True)] == [True] * 3
    unread = '"40" under "Belt tension (kN)" is not read.'
    assert unread in " ".join(done.stdout.split())
    assert unread in configurator.batch(tmp_path / "l.xlsx")[0].notes


def test_a_motors_figures_are_not_taken_for_the_machines(library, tmp_path):
    text = "Tag,Application,Output speed,Motor,,\n,,,Power (kW),Speed,Service factor\nA,stone crusher,60,30,980,1.15"
    (duty,) = duties(library, written(tmp_path / "l.csv", text))
    assert (duty.number("driver.power"), duty.number("driver.speed")) == (30, 980)
    assert not duty.states("load.service_factor") and not duty.states("load.power")


@pytest.mark.parametrize(
    ("units", "cause"), [(",,hp,rpm", '"kW or hp"'), (",,kW,furlongs", "not known"), (",,kW,m/s", "rpm")]
)
def test_a_row_of_units_that_contradicts_its_headings_is_refused(tmp_path, units, cause):
    text = f"Tag,Application,Absorbed power (kW),Output speed\n{units}\nA,belt conveyor,22,60"
    assert cause in refusal(configurator.batch, written(tmp_path / "l.csv", text))


def test_a_drive_without_figures_is_not_taken_for_a_note(tmp_path):
    path = workbook(tmp_path / "l.xlsx", HEADINGS, ["A", "auger", 5, 60], [], ["B", "belt conveyor", "TBD", "TBD"])
    assert [row.status for row in configurator.batch(path)] == ["optimal", "invalid"]


def test_a_price_list_is_read_without_its_struck_rows_and_with_its_currency_format(tmp_path):
    def finish(book, sheet):
        sheet.write_row(1, 0, ["SHC26-56", 1], book.add_format({"font_strikeout": True}))
        sheet.write(2, 1, 7000, book.add_format({"num_format": "#,##0 [$€-407]"}))

    path = workbook(tmp_path / "p.xlsx", ["item", "price"], [], ["SHC26-56"], finish=finish)
    result = configurator.solve(PUMP, prices=path, overrides={"require.couplings": "none"})
    assert (result.package.cost, result.package.currency) == (7000, "EUR")
    assert any("struck-out rows are left out: 2" in note for note in result.notes)
    thousands = written(tmp_path / "p.csv", "item,price [1000 EUR],currency\nSHC26-56,7,EUR")
    assert "1000 EUR" in refusal(configurator.solve, PUMP, prices=thousands)


def test_a_sheet_of_parts_takes_its_units_from_a_row_and_ends_at_its_notes(tmp_path):
    rows = [
        ["series", "size", "torque", "mass"],
        ["", "", "kNm", "kg"],
        ["XC", 1, 12, 9],
        ["Notes:"],
        [1, "Steel hubs"],
    ]
    audit = configurator.catalog_import(workbook(tmp_path / "c.xlsx", *rows), tmp_path / "xc")
    assert audit.warnings == ["the rows from 4 on are taken as notes"]
    result = configurator.check(PUMP, "SHC26-56", output_coupling="XC 1", catalogs=tmp_path / "xc")
    assert [check.capacity for check in result.checks if check.rule == "output_coupling.torque"] == [approx(12_000)]


@pytest.mark.parametrize("heading", ["UOM", "Unit", "Torque unit", ""])
def test_a_column_of_units_gives_the_unit_of_the_figure_beside_it(library, tmp_path, heading):
    text = f"Tag,Equipment,Output torque,{heading},Output RPM\nA,auger,5,kNm,60\nB,auger,500,Nm,60"
    assert [duty.number("load.torque") for duty in duties(library, written(tmp_path / "l.csv", text))] == [5000, 500]


@pytest.mark.parametrize(
    ("above", "below", "statuses"),
    [
        ("All torques in kNm\n", "", ["invalid"]),
        ("", "\nNote: all torques in kgf-m.", ["invalid"]),
        ("All torques in Nm and lengths in m\n", "", ["optimal"]),
        ("", "\nTag,Equipment,Output RPM,Output torque\nB,auger,60,500", ["optimal", "invalid"]),
        ("", "\n,,kNm,\nB,auger,5,60", ["optimal", "invalid"]),
    ],
)
def test_units_or_headings_stated_elsewhere_are_not_passed_over(tmp_path, above, below, statuses):
    text = f"{above}Tag,Equipment,Output torque,Output RPM\nA,auger,500,60{below}"
    assert [row.status for row in configurator.batch(written(tmp_path / "l.csv", text))] == statuses


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("All prices in thousands\nitem,price,currency\nSHB22,5.4,USD", "thousands"),
        ("item,price,per,currency\nGEAREX FA-20,2400,10,USD", "several parts"),
    ],
)
def test_a_price_that_is_not_for_one_part_in_whole_units_is_refused(tmp_path, text, cause):
    assert cause in refusal(configurator.solve, PUMP, prices=written(tmp_path / "p.csv", text))
