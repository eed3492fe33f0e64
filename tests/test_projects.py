"""A project's file, the enquiries to its makers, their replies, and the workbook for purchasing."""

import openpyxl
import pytest
from openpyxl.comments import Comment
from pytest import approx

import configurator
from tests.replying import fill_in, lines_of
from tests.support import SCENARIOS, check_of, refusal, written

UNIT, MOTOR = "MT873-23.87", "1LE1503-2BB0"  # the unit takes 30 kW / 0.94 = 31.91 kW in
OURS = 33  # that at the 61.92 rpm which its ratio gives, rounded up
PROJECT = """
defaults:
  project: North
  site: {voltage: 400 V}
  require: {series: yilmaz, enclosure: IP66, shaft_side: left}
drives:
  - {tag: A, quantity: 2, load: {application: belt conveyor, power: 30, speed: 60, rotation: cw}}
  - {tag: "=B", load: {application: belt conveyor, power: 30, speed: 60}}
"""
OFFER = "Yılmaz's offer Q-1"
A_BAD_ROW = "  - {tag: C, load: {application: auger, power: TBA, speed: 50}}\n"


@pytest.fixture(scope="module")
def asked(tmp_path_factory):
    """The project, with its enquiries and its workbook beside it."""
    folder = tmp_path_factory.mktemp("project")
    path = written(folder / "project.yaml", PROJECT + A_BAD_ROW)
    configurator.batch(path, enquiry=folder, out=folder / "drives.xlsx")
    return path


def replied(asked, tmp_path, maker="Yılmaz", **replies):
    return fill_in(asked.with_name(f"enquiry-{maker}.xlsx"), tmp_path / "reply.xlsx", **replies)


def values(sheet, heading):
    return [{name: cell.value for name, cell in line.items()} for line in lines_of(sheet, heading)]


def on_heat(answer):
    return lambda line: answer if line["Tag"] == "A" and "gear.thermal" in line["Our reference"] else None


def test_a_projects_drives_take_its_defaults_and_a_fault_stays_with_its_drive(asked):
    first, _, bad = configurator.batch(asked)
    assert (first.name, first.quantity, first.inputs["site.voltage"]) == ("A", 2, "400 V")
    assert 'project.yaml:9: load.power is "TBA"' in bad.error
    assert configurator.plant(asked).total_cost == 4 * first.package.cost  # three drives and a spare of each part
    assert "batch and plant" in refusal(configurator.solve, asked)


@pytest.mark.parametrize(
    ("text", "cause"),
    [("drives: 3", "no list"), ("drives: []", "holds no drive"), ("site: {}\ndrives: []", "Move it under defaults")],
)
def test_a_faulty_project_is_refused_with_the_cause(tmp_path, text, cause):
    assert cause in refusal(configurator.batch, written(tmp_path / "p.yaml", text))


@pytest.mark.parametrize(
    "text",
    [
        (SCENARIOS / "first-plant" / "equipment-list.csv").read_text(encoding="utf-8"),
        "Tag;Service;Shaft kW;Output torque (Nm);Speed (rpm);Shock load (kN)\n"
        "A;auger;1,125;;40 to 62,5;\nA;auger;;1.250;22,5;\nC;auger;2;;50;9\nD;auger;TBA;;50;9",
    ],
)
def test_a_list_that_is_saved_as_a_project_gives_the_same_and_refuses_the_same_rows(tmp_path, text):
    of_the_list = configurator.batch(written(tmp_path / "l.csv", text), save=tmp_path / "p.yaml")
    of_the_project = configurator.batch(tmp_path / "p.yaml")
    assert [(row.tag, row.quantity, row.package) for row in of_the_project] == [
        (row.tag, row.quantity, row.package) for row in of_the_list
    ]
    assert "exists already" in refusal(configurator.batch, tmp_path / "l.csv", save=tmp_path / "p.yaml")
    if "Shock" in text:
        written(tmp_path / "p.yaml", (tmp_path / "p.yaml").read_text(encoding="utf-8").replace("TBA", "2"))
        assert "on hold" in configurator.batch(tmp_path / "p.yaml")[-1].error


def test_each_maker_gets_one_workbook_with_the_duty_and_no_price(asked):
    makers = sorted(path.stem.removeprefix("enquiry-") for path in asked.parent.glob("enquiry-*"))
    assert makers == ["GEAREX", "Renold", "Siemens", "Yılmaz"]
    book = openpyxl.load_workbook(asked.with_name("enquiry-Yılmaz.xlsx"))
    prices, duty = values(book["Prices"], "Price each"), values(book["Duties"], "Machine")[0]
    assert [(line["Tag"], line["Quantity"], line["Designation"], line["Price each"]) for line in prices] == [
        ("A", 2, UNIT, None),
        ("=B", 1, UNIT, None),
    ]
    told = [
        duty[name] for name in ("Power (kW)", "Voltage", "Enclosure", "Mounting position", "Shaft side", "Rotation")
    ]
    assert told == [30, "400 V", "IP66", "M1", "left", "cw"]
    heat = next(line for line in values(book["Questions"], "Your answer") if "thermal" in line["Question"])
    assert (heat["Our figure"], heat["Unit"], heat["Your answer"]) == (OURS, "kW", None)
    cells = [cell for sheet in book for row in sheet.iter_rows() for cell in row]
    assert ({cell.data_type for cell in cells}, [cell for cell in cells if MOTOR in str(cell.value)]) == (
        {"s", "n"},
        [],
    )


@pytest.mark.parametrize(
    ("answer", "allowed_kw"), [(40, 40), ("40,5", 40.5), ("50 hp", 37.285), ("Evet", OURS), ("±40", 40)]
)
def test_an_answer_holds_for_its_drive_alone_and_a_yes_only_for_our_figure(asked, tmp_path, answer, allowed_kw):
    first, second, _ = configurator.batch(asked, quotes=replied(asked, tmp_path, answer=on_heat(answer)))
    check = check_of(first, "gear.thermal")
    assert (check.verdict, check.capacity, check.source) == ("pass", approx(allowed_kw, 1e-4), OFFER)
    assert check_of(second, "gear.thermal").verdict == "unverified"


def test_a_price_holds_for_its_drive_and_the_saved_project_keeps_the_reply(asked, tmp_path):
    reply = replied(asked, tmp_path, price=lambda line: {"A": 5000, "=B": "5.100,00"}[line["Tag"]])
    rows = configurator.batch(asked, quotes=reply, save=tmp_path / "answered.yaml")
    assert [(row.package.gear_unit.cost, row.package.gear_unit.offer) for row in rows[:2]] == [
        (5000, OFFER),
        (5100, OFFER),
    ]
    again = configurator.batch(tmp_path / "answered.yaml", enquiry=tmp_path / "second")
    assert [row.package for row in again] == [row.package for row in rows]
    assert not (tmp_path / "second" / "enquiry-Yılmaz.xlsx").exists()


def test_each_cell_of_a_reply_that_cannot_be_used_is_named(asked, tmp_path, command):
    reply = replied(asked, tmp_path, price=lambda line: "on request", answer=on_heat("see our letter"))
    book = openpyxl.load_workbook(reply)
    lines_of(book["Prices"], "Price each")[1]["Offered instead"].value = "XY 12"
    book.save(reply)
    told = " ".join(command("batch", asked, "--quotes", reply).stderr.split())
    assert [text in told for text in ('"on request"', '"see our letter"', '"XY 12" is offered')] == [True] * 3
    assert "is no enquiry of ours" in refusal(configurator.batch, asked, quotes=asked.with_name("drives.xlsx"))


def test_an_enquiry_that_is_filled_in_is_not_written_over(asked, tmp_path):
    replied(asked, tmp_path).rename(tmp_path / "enquiry-Yılmaz.xlsx")
    assert "would be lost" in refusal(configurator.batch, asked, enquiry=tmp_path)


def test_purchasing_gets_makers_bores_and_tags_and_a_total_that_says_what_it_lacks(asked):
    book = openpyxl.load_workbook(asked.with_name("drives.xlsx"))
    *lines, total = values(book["Bill of materials"], "Designation")
    coupling = next(line for line in lines if line["Maker"] == "Renold")
    found = [coupling[name] for name in ("Quantity", "Drive power (kW)", "Bore 1 (mm)", "Tags")]
    assert found == [3, 37, 60, "A, =B"]  # a motor of frame 225 has a shaft of 60 mm
    assert (total["Cost"], total["Description"]) == (
        sum(line["Cost"] for line in lines),
        "It lacks 1 row(s) without a package: C.",
    )
    first = values(book["Open points"], "Tag")[0]
    assert "Gear unit: thermal rating" in first["For the maker to confirm"] and "Align within" in first["To observe"]
    assert [sheet.sheet_properties.pageSetUpPr.fitToPage for sheet in book] == [True] * 4
    packages = values(book["Packages"], "Tag")
    assert (packages[0]["Cost"], packages[2]["Cost"]) == (2 * packages[0]["Cost each"], None)
    assert sum(line["Cost"] or 0 for line in packages) == total["Cost"]
    assert next(line for line in lines if line["Designation"] == MOTOR)["Description"].endswith("400 V; IP66")


def test_what_a_maker_adds_to_the_form_is_kept_or_named(asked, tmp_path, command):
    reply = replied(asked, tmp_path, price=lambda line: 5000, answer=on_heat("1.200"))
    book = openpyxl.load_workbook(reply)
    first = lines_of(book["Prices"], "Price each")[0]
    first["Delivery (weeks)"].value = 8
    book["Prices"].cell(first["Tag"].row - 1, first["Price each"].column, "Price each (EUR)")
    book["Prices"].cell(first["Tag"].row + 3, 1, "Valid for 30 days")
    book.save(reply)
    told = " ".join(command("batch", asked, "--quotes", reply, "--save", tmp_path / "p.yaml").stderr.split())
    assert [text in told for text in ("Valid for 30 days", "may be thousands or a fraction")] == [True, True]
    saved = (tmp_path / "p.yaml").read_text(encoding="utf-8")
    assert "5000 EUR" in saved and "(delivery: 8 weeks)" in saved and "Valid for 30 days" in saved


def test_one_reply_closes_the_first_plant_and_moves_a_package_as_the_manual_says(tmp_path):
    text = (SCENARIOS / "first-plant" / "equipment-list.csv").read_text(encoding="utf-8")
    path = written(tmp_path / "l.csv", text.replace("TBA", "4.5").replace(" (HOLD)", ""))
    before = configurator.batch(path)
    after = configurator.batch(path, quotes=SCENARIOS / "first-plant" / "reply.xlsx")
    assert [[len(row.open_points) for row in rows] for rows in (before, after)] == [[0, 0, 0, 2], [0, 0, 0, 0]]
    assert [row.tag for row in after if "in place of" in row.changed_by_answers] == ["CV-102"]


def cell_of(book, sheet, heading):
    """In drive A's line; among the questions, in that on its heat."""
    lines = lines_of(book[sheet], "Tag")
    return next(line for line in lines if sheet != "Questions" or "thermal" in line["Question"].value)[heading]


ADDITIONS = {
    "a remark": lambda book: setattr(cell_of(book, "Questions", "Your remark"), "value", "with a fan"),
    "on the price": lambda book: setattr(cell_of(book, "Prices", "Your remark"), "value", "up to 30 °C"),
    "another part": lambda book: setattr(cell_of(book, "Prices", "Offered instead"), "value", "XY 12"),
    "a comment": lambda book: setattr(cell_of(book, "Questions", "Your answer"), "comment", Comment("at 20 °C", "")),
    "beside": lambda book: book["Questions"].cell(cell_of(book, "Questions", "Tag").row, 10, "synthetic oil"),
    "below": lambda book: book["Questions"].cell(30, 2, "All figures hold at 20 °C"),
    "in the answer": lambda book: setattr(cell_of(book, "Questions", "Your answer"), "value", "yes, with a fan only"),
    "a lower duty": lambda book: setattr(cell_of(book, "Duties", "Power (kW)"), "value", 15),
}


@pytest.fixture(scope="module")
def answered(asked):
    reply = fill_in(asked.with_name("enquiry-Yılmaz.xlsx"), asked.with_name("first.xlsx"), answer=on_heat("yes"))
    first, *_ = configurator.batch(asked, quotes=reply, save=asked.with_name("answered.yaml"))
    assert check_of(first, "gear.thermal").verdict == "pass"
    return asked.with_name("answered.yaml")


@pytest.mark.parametrize("addition", ADDITIONS)
def test_words_that_may_be_a_condition_hold_an_answer_back_and_stay_with_the_drive(answered, tmp_path, addition):
    book = openpyxl.load_workbook(answered.with_name("first.xlsx"))
    ADDITIONS[addition](book)
    book.save(tmp_path / "revised.xlsx")
    first, *_ = configurator.batch(answered, quotes=tmp_path / "revised.xlsx")
    assert check_of(first, "gear.thermal").verdict == "unverified"
    assert f"In {OFFER}: " in first.inputs["remarks"]


def test_a_reply_that_is_moved_down_and_across_still_gives_its_prices(asked, tmp_path):
    book = openpyxl.load_workbook(replied(asked, tmp_path, price=lambda line: 5000))
    book["Prices"].insert_rows(1, 2)
    book["Prices"].insert_cols(1)
    book.save(tmp_path / "moved.xlsx")
    first, *_ = configurator.batch(asked, quotes=tmp_path / "moved.xlsx")
    assert (first.package.gear_unit.cost, first.package.gear_unit.offer) == (5000, OFFER)
    assert check_of(first, "gear.thermal").verdict == "pass"
