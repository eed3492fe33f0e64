"""A list as a firm writes it is read unedited, and no cell that could change the answer is dropped."""

import csv
import io

import openpyxl
import pytest
from hypothesis import Phase, given, settings
from hypothesis import strategies as st
from openpyxl.comments import Comment
from pytest import approx

import configurator
from configurator.lists.equipment import EquipmentList, ListOptions
from configurator.lists.own_words import faults_in
from configurator.vocabulary.lexicon import shipped_lexicon
from tests.reference.duties import random_duty
from tests.support import refusal, written

BELT = {"Tag": "CV-1", "Description": "Belt conveyor", "Absorbed power (kW)": "22", "Output RPM": "59"}


def as_csv(*rows):
    text = io.StringIO()
    csv.writer(text).writerows([rows[0], *(row.values() for row in rows)])
    return text.getvalue()


@pytest.fixture
def drives(tmp_path):
    def read(text, encoding="utf-8", **options):
        return list(EquipmentList(written(tmp_path / "l.csv", text, encoding), ListOptions(**options), None))

    return read


@pytest.fixture
def duty(drives, library):
    """The duty of a list's first drive."""
    return lambda text, **options: library.read(drives(text, **options)[0].draft)


@pytest.mark.parametrize(
    ("cells", "expected"),
    [
        ({"Motor kW": "30", "Speed": "1480"}, {"driver.speed": 1480, "duty.speed": 59}),
        ({"Motor kW": "30", "Motor RPM": "1480", "Service factor": "1.15"}, {"load.service_factor": None}),
        ({"Service factor": "1.15"}, {"load.service_factor": 1.15}),
        ({"Peak torque (Nm)": "9000"}, {"load.peak_torque": 9000, "driver.peak_torque": None}),
        ({"Starting torque (Nm)": "6000"}, {"load.breakaway_torque": 6000}),
        ({"Elevation (m)": "12"}, {"load.lift": 12}),
        ({"Elevation (m)": "1800"}, {"load.lift": None, "site.altitude": 1800}),
        ({"V/Ph/Hz": "460/3/60"}, {"site.frequency": 60}),
        ({"Juice": "460/3/60"}, {"site.frequency": 60}),
        ({"Hours/day (h/d)": "16"}, {"load.hours_per_day": 16}),
        ({"Service factor (min)": "1.5"}, {"require.min_service_factor": 1.5}),
        ({"Lift": "65'-6\""}, {"load.lift": 19.964}),
        ({"Lift (m)": "10-12"}, {"load.lift": 12}),
        ({"Motor kW": "2 x 15"}, {"driver.count": 2, "driver.power": 15}),
        ({"Starter": "Y-Δ"}, {"driver.start": "star_delta"}),
        ({"Juice": "VFD"}, {"driver.start": "inverter"}),
        ({"Couplings": "none"}, {"require.couplings": "none"}),
        ({"Starter": "VVFD"}, {"driver.start": "inverter"}),
        ({"Starter": "DOL + hydraulic coupling"}, {"driver.start": "fluid_coupling"}),
        ({"AGMA class": "II"}, {"load.load_class": "moderate", "require.min_service_factor": 1.4}),
        ({"GD² (kg·m²)": "40"}, {"load.inertia": 10}),
        ({"WK² (lb-ft²)": "100"}, {"load.inertia": 4.214}),
        ({"Brake": "Required"}, {"require.brake": True}),
        ({"Size": "900 BW, 14 m lift"}, {"load.lift": 14}),
        ({"Size": "no lift over 14 m"}, {"load.lift": None}),
        ({"Description": "Belt conveyor B800, H=9 m"}, {"load.lift": 9}),
        ({"Remarks": "c/w holdback"}, {"require.backstop": True}),
        ({"Remarks": "No backstop"}, {"require.backstop": None}),
        ({"Remarks": "SS"}, {"driver.start": None}),
        ({"Motor kW": "15 x 2"}, {"driver.count": 2, "driver.power": 15}),
        ({"Motor kW": "15+15"}, {"driver.count": 2, "driver.power": 15}),
        ({"Brake": "200 Nm"}, {"require.brake": True, "driver.brake_torque": None}),
        ({"Description": "Belt conveyor with brake"}, {"require.brake": True}),
        ({"Remarks": "must not roll back; ambient 50 C"}, {"require.backstop": True, "site.ambient": 50}),
        ({"Remarks": "SF 2.0 min"}, {"require.min_service_factor": 2}),
        ({"Remarks": "2 off"}, {"quantity": 2}),
        ({"Operating": "3", "Spare": "1"}, {"quantity": 4}),
        ({"Duty": "3", "Standby": "1"}, {"quantity": 4}),
        ({"Cycles/hr": "60"}, {"load.starts_per_hour": 60, "site.frequency": None}),
        ({"Head (m)": "12"}, {"load.lift": 12, "load.drum_diameter": None}),
        ({"Altitude (m a.s.l.)": "2400"}, {"site.altitude": 2400}),
        ({"Design °F": "450"}, {"site.ambient": None}),
    ],
)
def test_a_cell_is_read_by_its_heading_its_neighbours_and_its_value(duty, cells, expected):
    read = duty(as_csv(BELT | cells))
    found = {key: read.values[key] if read.states(key) or key == "duty.speed" else None for key in expected}
    assert {key: round(value, 3) if isinstance(value, float) else value for key, value in found.items()} == expected


def test_a_list_that_is_headed_by_the_keys_states_the_same_duty_as_a_scenario(duty, library):
    for seed in range(80):
        flat = random_duty(seed)
        cells = {key: ", ".join(value) if isinstance(value, list) else value for key, value in flat.items()}
        expected, found = library.read(flat).values, duty(as_csv(cells)).values
        assert {key: repr(found[key]) for key in flat} == {key: repr(expected[key]) for key in flat}, seed


def test_bare_figures_under_service_are_not_taken_for_a_duty_cycle(duty):
    assert "ambiguous" in refusal(duty, as_csv(BELT | {"Service": "2"}))


CRANE = (
    "Tag,Description,SWL (t),Grab weight (t),Crane weight (t),Speed (m/min),Drum dia (mm),Class\nA,{},8,5,40,20,500,M7"
)


def test_a_hoist_lifts_its_grab_too_and_a_travel_drive_moves_all_the_masses(duty):
    assert duty(CRANE.format("Grab hoist")).number("load.lifted_mass") == 13_000
    assert duty(CRANE.format("Long travel")).number("load.moving_mass") == 53_000


@pytest.mark.parametrize("cells", [{"Description": "Schrägförderband"}, {"Remarks": "uphill"}, {"Size": "at 18°"}])
def test_a_conveyor_that_is_said_to_rise_is_an_inclined_one(duty, cells):
    text = as_csv(BELT | cells)
    text = (
        text.replace("Description,Absorbed power (kW),Output RPM", "Benennung,Wellenleistung kW,Drehzahl 1/min")
        if "Description" in cells
        else text
    )
    assert duty(text).number("duty.called_inclined") == 1


@pytest.mark.parametrize(
    ("cells", "cause"),
    [
        ({"Remarks": "downhill"}, "not covered"),
        ({"Backstop": "No", "Remarks": "backstop required"}, "denies"),
        ({"Description": "Leach tank", "Absorbed power (kW)": "", "Output RPM": "", "Motor kW": "30"}, "speed"),
    ],
)
def test_a_row_is_refused_where_its_prose_leaves_no_safe_reading(duty, cells, cause):
    assert cause in refusal(duty, as_csv(BELT | cells))


def test_a_note_that_a_row_refers_to_is_read_as_its_remark(duty):
    read = duty(
        as_csv(BELT | {"Remarks": "See note 2"}) + "Notes:\n1. Minimum service factor 2.0\n2. Backstop required."
    )
    assert (read.values["require.backstop"], read.number("require.min_service_factor")) == (True, 2)


def test_a_cells_comment_and_any_remark_are_repeated(tmp_path):
    book = openpyxl.Workbook()
    for row in ([*BELT, "Remarks", "Wotsit"], [*BELT.values(), "ask Dave", "Yes"]):
        book.active.append(row)
    book.active["C2"].comment = Comment("Uprated to 30 kW", "")
    book.save(tmp_path / "l.xlsx")
    said = " ".join(configurator.batch(tmp_path / "l.xlsx")[0].cautions)
    assert [text in said for text in ("Uprated to 30 kW", "ask Dave", '"Yes" under "Wotsit"')] == [True] * 3


def test_a_lists_own_legend_says_what_its_abbreviations_mean(duty):
    text = as_csv(BELT | {"Starter": "FC"})
    assert "not known" in refusal(duty, text)
    assert duty(text + "FC = fluid coupling").text("driver.start") == "fluid_coupling"
    assert duty(text + "FC = frequency converter").text("driver.start") == "inverter"


def test_short_headings_count_machines_where_their_neighbours_or_values_say_so(drives):
    grouped = "Tag,Description,Qty,,Motor kW,Output rpm\n,,W,S,,\nA,Belt conveyor,2,1,15,60"
    numbered = as_csv(*(BELT | {"Tag": tag, "No.": count} for tag, count in zip("ABC", "313", strict=True)))
    assert [drives(text)[0].quantity for text in (grouped, numbered)] == [3, 3]


def test_tph_is_the_short_ton_among_feet_and_else_the_tonne(duty):
    headings = "Tag,Description,TPH,Length ({0}),Lift ({0}),Belt speed ({1}),Pulley dia ({2})\nA,Belt conveyor,"
    assert duty(headings.format("ft", "fpm", "in") + "100,300,30,400,24").number("load.capacity") == approx(90.72, 1e-3)
    assert duty(headings.format("m", "m/s", "mm") + "100,90,9,2,630").number("load.capacity") == 100


def test_a_ratio_with_only_the_motors_poles_gives_the_speed(duty):
    read = duty("Tag,Description,Motor kW,Poles,Ratio\nA,Screw conveyor,7.5,4,25")
    assert read.number("duty.speed") == approx(0.975 * 1500 / 25)


def test_figures_that_stand_in_one_cell_of_words_are_found(duty):
    read = duty('Plant ID,What it is,Qty,Drive details\nA,Peel waste auger,1,"1.5 kW, 55 rpm, VSD"')
    found = [read.values[key] for key in ("load.application", "driver.power", "duty.speed", "driver.start")]
    assert found == ["screw conveyor", 1.5, 55, "inverter"]


@pytest.mark.parametrize(
    ("description", "application"),
    [
        ("Leach Tank Agitator", "agitator for variable density"),
        ("Crusher Discharge Belt Conveyor", "belt conveyor"),
        ("Screw conveyor below bag filter", "screw conveyor"),
        ("Mill Feed Conveyor", "unevenly fed conveyor"),
        ("Elevator (belt type)", "bucket elevator"),
        ("Vis d'extraction sous trémie", "screw feeder"),
        ("Umlaufbecherwerk", "bucket elevator"),
    ],
)
def test_the_machine_is_found_in_a_description_and_named(drives, library, description, application):
    (drive,) = drives(as_csv(BELT | {"Description": description}))
    assert library.read(drive.draft).text("load.application") == application
    assert f'is taken for "{application}"' in drive.cautions[0]


def test_rows_that_are_no_drives_are_passed_over_and_a_machine_without_figures_is_refused(tmp_path, command):
    rows = "TK-1,Leach tank,,\nPP-2,Process water pump,45,\nCV-3,Belt conveyor,TBA,TBA\nAG-4,Agitator,,\n"
    path = written(tmp_path / "l.csv", as_csv(BELT) + rows)
    statuses = [(row.name, row.status) for row in configurator.batch(path)]
    assert statuses == [("CV-1", "optimal"), ("CV-3", "invalid"), ("AG-4", "invalid")]
    told = command("batch", path).stderr
    assert '"TK-1 Leach tank"' in told and '"PP-2 Process water pump"' in told


@pytest.mark.parametrize(("text", "count"), [("1+1", 2), ("1W+1S", 2), ("3 (2+1)", 3), ("01 No.", 1), ("2 x 100%", 2)])
def test_drives_on_standby_are_bought_too(drives, text, count):
    assert drives(as_csv(BELT | {"Qty": text}))[0].quantity == count


def test_a_ditto_mark_stands_for_the_cell_above(drives, library):
    second = {"Tag": "CV-2", "Description": "ditto, 28 m long", "Absorbed power (kW)": '"', "Output RPM": "do."}
    read = library.read(drives(as_csv(BELT | {"Description": "Belt conveyor H=9 m"}, second))[1].draft)
    assert (read.text("load.application"), read.number("load.power"), read.number("load.speed")) == (
        "belt conveyor",
        22,
        59,
    )
    assert not read.states("load.lift")


IN_OTHER_LANGUAGES = {
    "de": ("cp1252", "Pos.;Benennung;Wellenleistung [kW];Abtriebsdrehzahl [1/min];Anlauf", "Gurtförderer", "FU"),
    "es": ("cp850", "TAG;Descripción;Potencia absorbida (kW);Velocidad de salida (rpm);Partida", "Correa", "VDF"),
    "pt": ("cp1252", "TAG;Descrição;Potência consumida (kW);Rotação de saída (rpm);Partida", "Correia", "Inversor"),
    "fr": ("cp1252", "Repère;Désignation;Puissance absorbée (kW);Vitesse de sortie (tr/min);Démarrage", "Tapis", "VV"),
    "tr": ("cp1254", "Kod;Ekipman Adı;Çekilen Güç (kW);Çıkış Devri (d/dk);Yol Verme", "Bantlı konveyör", "İnvertör"),
    "ru": (
        "cp1251",
        "Поз.;Наименование;Мощность потребл., кВт;Частота вращения вых. вала, об/мин;Пуск",
        "Конвейер ленточный",
        "ЧРП",
    ),
    "zh": ("gbk", "位号;设备名称;轴功率(kW);输出转速(r/min);启动方式", "带式输送机", "变频"),
}


@pytest.mark.parametrize("language", IN_OTHER_LANGUAGES)
def test_a_list_is_read_in_its_own_language_and_code_page(duty, language):
    encoding, headings, machine, start = IN_OTHER_LANGUAGES[language]
    read = duty(f"{headings}\nA;{machine};18,5;59;{start}", encoding=encoding)
    found = [read.values[key] for key in ("load.application", "load.power", "load.speed", "driver.start")]
    assert found == ["belt conveyor", 18.5, 59, "inverter"]


def test_a_note_on_the_site_holds_for_every_row_where_it_is_harsher(duty):
    read = duty(as_csv(BELT) + '"Notes: Site elev. 4,850 ft. Ambient 10 to 113 deg F. 480 V, 60 Hz."')
    found = [read.number(key) for key in ("site.altitude", "site.ambient", "site.frequency")]
    assert found == approx([1478.3, 45, 60], rel=1e-4)
    assert not duty(as_csv(BELT) + "Notes: mean ambient 12 °C").states("site.ambient")


def test_a_remark_that_bears_on_the_drive_stands_beside_its_answer_everywhere(tmp_path, command):
    path = written(tmp_path / "l.csv", as_csv(BELT | {"Remarks": "ATEX zone 22; 5:1 turndown"}))
    done = command("batch", path, "--out", tmp_path / "out.xlsx")
    in_the_workbook = " ".join(map(str, list(openpyxl.load_workbook(tmp_path / "out.xlsx")["Drives"].values)[1][5:]))
    for text in (" ".join(done.stderr.split()), in_the_workbook, " ".join(configurator.batch(path)[0].cautions)):
        assert "5:1 turndown" in text and "None of these parts is certified for a hazardous area" in text


FULL_ROW = {
    **{"Tag": "CV-1", "Description": "Belt conveyor", "Qty": "2", "Capacity (t/h)": "400", "Length (m)": "100"},
    **{"Lift (m)": "20", "Belt speed (m/s)": "2", "Pulley dia (mm)": "630", "Motor kW": "45", "Starter": "VFD"},
    **{"Brake": "Yes", "Backstop": "Yes", "Ambient": "45", "Altitude (m)": "1500", "Service factor": "1.6"},
    **{"Hours/day": "16", "Starts/h": "20", "Peak torque (Nm)": "12000", "Mounting": "Foot", "V/Ph/Hz": "460/3/60"},
}
UNREADABLE = st.one_of(
    st.sampled_from(["#REF!", "#N/A", "TBA", "HOLD", "?", "see note 4", "by vendor", "=A1", "*", "12 13"]),
    st.builds("{} ({})".format, st.integers(1, 99), st.sampled_from(["HOLD", "TBC", "?"])),
    st.text("qzjk§¤", min_size=3, max_size=8),
)


@settings(max_examples=250, phases=[Phase.generate])
@given(heading=st.sampled_from(list(FULL_ROW)[1:]), text=UNREADABLE, has_other_rows=st.booleans())
def test_a_row_with_an_unreadable_cell_is_refused_or_states_the_same_duty(
    library, tmp_path_factory, heading, text, has_other_rows
):
    others = [FULL_ROW | {"Tag": tag} for tag in "AB"] * has_other_rows

    def stated(row):
        path = written(tmp_path_factory.getbasetemp() / "unreadable.csv", as_csv(row, *others))
        drive = next(iter(EquipmentList(path, ListOptions(), None, library)))
        return repr(library.read(drive.draft).values)

    try:
        with_the_cell = stated(FULL_ROW | {heading: text})
    except configurator.InputError:
        return
    assert with_the_cell == stated(FULL_ROW)


def test_choices_of_columns_are_saved_and_hold_for_the_next_list(tmp_path):
    first, saved = written(tmp_path / "a.csv", as_csv(BELT | {"Duty": "16"})), tmp_path / "acme.csv"
    assert "ambiguous" in refusal(configurator.batch, first)
    configurator.batch(first, columns={"Duty": "load.hours_per_day"}, columns_file=saved)
    second = written(tmp_path / "b.csv", as_csv(BELT | {"Duty": "8"}))
    assert configurator.batch(second, columns_file=saved)[0].inputs["load.hours_per_day"].startswith("8")


def test_a_user_adds_words_of_their_own_and_a_slip_in_them_is_named(tmp_path, duty):
    text, folder = as_csv(BELT | {"Description": "Fines mover"}), tmp_path / "words"
    folder.mkdir()
    assert "not known" in refusal(duty, text)
    written(folder / "machines.csv", "means,language,words\nscrew conveyor,en,mud hog|fines mover")
    assert duty(text, vocabulary=folder).text("load.application") == "screw conveyor"
    written(folder / "headings.csv", "means,language,words\nmotr,en,juice")
    assert 'headings.csv:2: "motr" is not made of terms' in refusal(duty, text, vocabulary=folder)


def test_every_row_of_the_shipped_vocabulary_means_something():
    assert [fault.message for fault in faults_in(shipped_lexicon().tables)] == []


def test_a_title_gives_the_mains_and_is_repeated_and_a_motors_minutes_are_no_hours_a_day(tmp_path):
    text = '"CMAA Class E, 460-3-60"\n\nTag,Service,Absorbed kW,Output rpm,Motor duty\nA,auger,3,50,60 min'
    (row,) = configurator.batch(written(tmp_path / "l.csv", text))
    assert (row.inputs["site.frequency"], row.inputs.get("load.hours_per_day")) == ("60 Hz", None)
    assert [said in " ".join(row.cautions) for said in ("CMAA Class E", "60 min")] == [True, True]
