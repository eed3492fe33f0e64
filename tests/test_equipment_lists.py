"""Reading a list as it is, and writing the results."""

import csv
import json

import openpyxl
import pytest

import configurator
from configurator.lists.headings import meaning_of
from tests.support import SCENARIOS, refusal, run, written

LIST = (
    "Tag No.,Description,Service,Absorbed power (kW),Motor Rating [hp],Output RPM,Qty\n"
    "CV-1,Förderband,belt conveyor,18.5,30,59,2\n"
    "AG-2,Tank,slurry agitator,7500 W,,42.5,1\n"
)
DUTIES = [
    {"load": {"application": "belt conveyor", "power": 18.5, "speed": 59}, "driver.power": "30 hp"},
    {"load": {"application": "slurry agitator", "power": 7.5, "speed": 42.5}},
]
GERMAN = LIST.translate(str.maketrans(",.", ";,"))


def packages(rows):
    return [row.package for row in rows]


@pytest.fixture(scope="module")
def expected():
    return packages(map(configurator.solve, DUTIES))


@pytest.mark.parametrize(
    ("text", "encoding"),
    [
        *((LIST, encoding) for encoding in ("utf-8", "utf-8-sig", "cp1252")),
        (LIST.replace(",", "\t").replace("\n", "\r\n"), "utf-16"),
        (GERMAN, "cp1252"),
        ("sep=;\n" + GERMAN, "utf-8"),
        (
            "Plant 7, drive list\n\nRev. B,,,\n" + LIST.replace("\nAG", "\n,,,,,,\nMixing\nAG") + "Total,,,26,,,3\n",
            "utf-8",
        ),
        (LIST.replace(" (kW)", "").replace(" [hp]", "").replace("Qty\n", "Qty\n,,,kW,hp,,-\n"), "utf-8"),
        (
            LIST.replace("Absorbed power (kW)", "load.power").replace("Output RPM", " OUTPUT SPEED, r/min".join('""')),
            "utf-8",
        ),
    ],
)
def test_a_list_as_people_save_it_gives_the_same_as_solve(tmp_path, expected, text, encoding):
    rows = configurator.batch(written(tmp_path / "list.csv", text, encoding))
    assert packages(rows) == expected
    assert [(row.name, row.quantity) for row in rows] == [("CV-1", 2), ("AG-2", 1)]
    assert rows[0].columns["Description"] == "Förderband"


def test_a_workbook_is_read_past_its_cover_sheet_with_percent_cells(tmp_path, expected):
    workbook = openpyxl.Workbook()
    workbook.active["A1"] = "Drive list"
    sheet = workbook.create_sheet("Drives")
    for row, more in zip(csv.reader(LIST.splitlines()), ("Speed tolerance", 0.05, "=1/20"), strict=True):
        sheet.append([*row, more])
    sheet["H2"].number_format, sheet["D2"] = "0%", 18.5
    workbook.save(tmp_path / "list.xlsx")
    first, second = configurator.batch(tmp_path / "list.xlsx")
    assert (first.package, first.inputs["load.speed_tolerance"]) == (expected[0], "5 %")
    assert "open and save the workbook" in second.error


@pytest.mark.parametrize(
    ("heading", "key", "unit"),
    [
        ("Motor kW", "driver.power", "kW"),
        ("Motor RPM", "driver.speed", "rpm"),
        ("Output torque in lb-in", "load.torque", "lb-in"),
        ("Hours/day", "load.hours_per_day", ""),
        ("Ambient temp. (°F)", "site.ambient", "°F"),
        ("site.altitude", "site.altitude", ""),
        ("Absorbed power（kW）", "load.power", "kW"),
        ("Supplier", "keep", ""),
    ],
)
def test_headings_are_read_in_engineers_words(heading, key, unit):
    assert meaning_of(heading)[:2] == (key, unit)


@pytest.mark.parametrize("heading", ["Duty", "Load Factor"])
def test_an_ambiguous_column_is_never_guessed(tmp_path, expected, heading):
    text = LIST.replace("Description", heading).replace("Förderband", "2").replace("Tank", "1.5")
    path = written(tmp_path / "list.csv", text)
    assert f'"{heading}" is ambiguous' in refusal(configurator.batch, path)
    assert packages(configurator.batch(path, columns={heading: "keep"})) == expected


def test_column_overrides_a_heading_and_keeps_its_unit(tmp_path):
    path = written(tmp_path / "list.csv", "Tag,Service,Leistung (hp),Drehzahl\nA,belt conveyor,10,59")
    (row,) = configurator.batch(path, columns={"Leistung": "load.power", "drehzahl": "load.speed"})
    assert row.duty.power_kw == pytest.approx(7.457, abs=1e-3)
    assert "no column is headed" in refusal(configurator.batch, path, columns={"Drehzahl": "load.speed", "x": "keep"})


def test_a_bad_row_is_reported_with_its_number_and_the_rest_go_on(tmp_path):
    bad = 'B1,,belt conveyor,"1,191",,59,1\nB2,,belt conveyor,5,5,,59,1\nB3,,belt conveyor,5,,59,0\nAG'
    path = written(tmp_path / "list.csv", LIST.replace("AG", bad).replace("18.5", "18").replace("42.5", "42"))
    done = run("batch", path, "--json")
    rows = [json.loads(line) for line in done.stdout.splitlines()]
    assert [(row["name"], row["status"]) for row in rows] == [
        ("CV-1", "optimal"),
        ("B1", "invalid"),
        ("B2", "invalid"),
        ("B3", "invalid"),
        ("AG-2", "optimal"),
    ]
    for row, cause in zip(
        rows[1:],
        (':3: load.power is "1,191", which can be read two ways', ":4: the row has 8 cells", ":5: the quantity"),
        strict=False,
    ):
        assert cause in row["error"]
    assert rows[4]["package"] == configurator.solve(DUTIES[1], overrides={"load.speed": 42}).package.model_dump(
        mode="json"
    )
    assert done.returncode == 2
    assert "driver.power, in hp" in done.stderr
    assert configurator.batch(path, decimal="comma")[1].duty.power_kw == pytest.approx(1.191)


def test_an_open_quotation_mark_does_not_swallow_the_rows_below(tmp_path):
    assert "not closed" in refusal(
        configurator.batch, written(tmp_path / "list.csv", LIST.replace("Förder", '"Förder'))
    )


def test_prose_under_service_is_accepted_only_beside_a_factor_of_the_rows_own(tmp_path):
    path = written(tmp_path / "list.csv", "Tag,Service,Power,Speed,SF\nA,Ash to silo,10,59,1.5\nB,Ash to silo,10,59,")
    first, second = configurator.batch(path, defaults=written(tmp_path / "d.yaml", "load: {load_class: uniform}"))
    assert '"Ash to silo" under "Service" is not a listed application' in first.notes[0]
    assert second.status == "invalid"


def test_files_folders_and_defaults_come_together_in_input_order(tmp_path):
    written(tmp_path / "b.yaml", "load: {power: 10, speed: 59}\nsite: {ambient: 20}")
    written(tmp_path / "a.yaml", "load: [")
    defaults = written(tmp_path / "defaults.yaml", "load: {load_class: heavy}\nsite: {ambient: 45, altitude: 900}")
    rows = configurator.batch([SCENARIOS / "agitator.yaml", tmp_path], defaults=defaults)
    assert [(row.name, row.status) for row in rows] == [
        ("Slurry agitator", "optimal"),
        ("a", "invalid"),
        ("b", "optimal"),
    ]
    assert (rows[2].inputs["site.ambient"], rows[2].inputs["site.altitude"]) == ("20", "900")


def test_the_workbook_keeps_the_users_columns_and_sums_the_parts(tmp_path, expected):
    source = written(tmp_path / "list.csv", LIST + "X-3,,belt conveyor,9000,,59,1\n")
    configurator.batch(source, out=tmp_path / "out.xlsx")
    workbook = openpyxl.load_workbook(tmp_path / "out.xlsx")
    header, *rows = workbook["Drives"].values
    first, _, last = (dict(zip(header, row, strict=False)) for row in rows)
    assert list(header[:7]) == LIST.split("\n")[0].split(",")
    assert (first["Package: gear unit"], first["Package cost"]) == (expected[0].gear_unit.designation, expected[0].cost)
    assert (last["Status"], "allowed" in last["Reason"]) == ("infeasible", True)
    assert list(workbook["Bill of materials"].values)[-1][6] == 2 * expected[0].cost + expected[1].cost
    assert "one of the inputs" in refusal(configurator.batch, source, out=source)


def test_no_user_text_becomes_a_formula_or_a_path(tmp_path):
    source = written(
        tmp_path / "list.csv",
        LIST.replace("CV-1", "../../up").replace("AG-2", "=1+1").replace("Description", "@SUM(A1)"),
    )
    for name in ("out.csv", "out.xlsx"):
        configurator.batch(source, out=tmp_path / name, reports=tmp_path / "sheets")
    cells = [
        cell for row in csv.reader((tmp_path / "out.csv").read_text(encoding="utf-8-sig").splitlines()) for cell in row
    ]
    assert ("'=1+1" in cells, [cell for cell in cells if cell.startswith(("=", "@"))]) == (True, [])
    sheet = openpyxl.load_workbook(tmp_path / "out.xlsx")["Drives"]
    assert (sheet["A3"].value, sheet["A3"].data_type) == ("=1+1", "s")
    assert sorted(path.name for path in (tmp_path / "sheets").iterdir()) == ["0001-up.html", "0002-1-1.html"]
